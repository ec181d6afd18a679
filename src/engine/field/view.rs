//! An antenna, seen from the frame that cells or points are given in.

use super::four::Four;
use super::scene::Emitter;
use super::shape::Built;
use crate::engine::frame::Frame;
use crate::engine::population::Both;

/// The offset between the frames is taken in double precision, so that national grid coordinates cost nothing.
pub struct View<'a> {
    pub emitter: &'a Emitter,
    pub(super) rotation: [[f32; 3]; 3],
    pub(super) offset: [f32; 3],
    /// The rotation's entries as weights on a cell's low and high corner, which give [least, most, least, most].
    pub(super) weights: [[[Four; 2]; 3]; 3],
    /// Of the part that radiates.
    pub(super) half: [f32; 3],
    pub(super) bands: Vec<BandView<'a>>,
}

/// A source in single precision.
pub(super) struct BandView<'a> {
    pub shape: &'a Built,
    pub strength: Both<f32>,
    pub floor: f32,
    pub nearest_squared: f32,
}

impl<'a> View<'a> {
    pub fn new(emitter: &'a Emitter, from: &Frame) -> Self {
        let columns = from.axes.map(|axis| emitter.frame.turn_to_local(axis));
        let rotation = [0, 1, 2].map(|row| columns.map(|column| column[row] as f32));
        let weights = |entry: f32| {
            let (up, down) = (entry.max(0.0), entry.min(0.0));
            [[up, down, up, down], [down, up, down, up]].map(Four::new)
        };
        let bands = emitter.sources.iter().map(|source| BandView {
            shape: source.shape(),
            strength: source.strength().ratio,
            floor: source.shape().envelope.floor as f32,
            nearest_squared: source.nearest_squared as f32,
        });
        Self {
            emitter,
            rotation,
            offset: emitter.frame.to_local(from.origin).map(|value| value as f32),
            weights: rotation.map(|row| row.map(weights)),
            half: emitter.radiating_half_m().map(|value| value as f32),
            bands: bands.collect(),
        }
    }
}

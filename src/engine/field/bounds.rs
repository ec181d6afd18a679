//! Bounds on an antenna's exposure ratio over a whole cell, by interval arithmetic on the tables.
//! A search that trusts only these cannot step over a lobe, however narrow.

use super::envelope::pole;
use super::order::{max, min, pick};
use super::scene::Emitter;
use super::tables::{AZIMUTH_BINS, AZIMUTH_QUADRANT, BORESIGHT_BIN, ELEVATION_BINS, ELEVATION_QUADRANT, bin};
use crate::engine::frame::Frame;
use crate::engine::population::Population;

/// Keeps 0 / 0 out of the angles.
pub const TINY: f32 = 1e-12;
/// Keeps the pole term from becoming subnormal, which is very slow.
pub const LEAST_SINE_SQUARED: f32 = 1e-3;

/// A box along the axes of some frame.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub low: [f32; 3],
    pub high: [f32; 3],
}

impl Cell {
    pub fn point(point: [f32; 3]) -> Self {
        Self { low: point, high: point }
    }

    pub fn contains(&self, point: [f32; 3]) -> bool {
        (0..3).all(|k| (self.low[k]..=self.high[k]).contains(&point[k]))
    }

    pub fn centre(&self) -> [f32; 3] {
        std::array::from_fn(|k| (self.low[k] + self.high[k]) / 2.0)
    }

    pub fn halves(&self, axis: usize) -> [Self; 2] {
        let (mut lower, mut upper) = (*self, *self);
        let middle = self.centre()[axis];
        (lower.high[axis], upper.low[axis]) = (middle, middle);
        [lower, upper]
    }

    pub fn half(&self) -> [f32; 3] {
        std::array::from_fn(|k| (self.high[k] - self.low[k]) / 2.0)
    }
}

/// An antenna, seen from the frame that cells or points are given in. The offset between the two is taken
/// in double precision, so that national grid coordinates cost nothing.
pub struct View<'a> {
    pub emitter: &'a Emitter,
    pub(super) rotation: [[f32; 3]; 3],
    pub(super) offset: [f32; 3],
    /// Of the part that radiates.
    pub(super) half: [f32; 3],
    own_frame: bool,
}

/// Least and largest magnitude in a range.
#[inline(always)]
fn magnitude([low, high]: [f32; 2]) -> [f32; 2] {
    [max(max(low, -high), 0.0), max(-low, high)]
}

/// The azimuth bins of a rectangle: one range, or two where it lies across the rear axis or around the origin.
#[inline(always)]
fn azimuth_bins(x: [f32; 2], y: [f32; 2]) -> [[usize; 2]; 2] {
    let turn = |x: f32, y: f32| AZIMUTH_QUADRANT * (1.0 - (x + TINY) / (x.abs() + TINY + y));
    let side = |[near, far]: [f32; 2], sign: f32| {
        let least = turn(x[1], if x[1] >= 0.0 { near } else { far });
        let most = turn(x[0], if x[0] < 0.0 { near } else { far });
        let (a, b) = (
            bin::<AZIMUTH_BINS>(BORESIGHT_BIN + sign * least),
            bin::<AZIMUTH_BINS>(BORESIGHT_BIN + sign * most),
        );
        [a.min(b), a.max(b)]
    };
    if y[0] >= 0.0 {
        [side(y, 1.0); 2]
    } else if y[1] < 0.0 {
        [side([-y[1], -y[0]], -1.0); 2]
    } else {
        [side([0.0, y[1]], 1.0), side([0.0, -y[0]], -1.0)]
    }
}

impl<'a> View<'a> {
    pub fn new(emitter: &'a Emitter, from: &Frame) -> Self {
        let columns = from.axes.map(|axis| emitter.frame.turn_to_local(axis));
        Self {
            emitter,
            rotation: [0, 1, 2].map(|row| columns.map(|column| column[row] as f32)),
            offset: emitter.frame.to_local(from.origin).map(|value| value as f32),
            half: emitter.radiating_half_m().map(|value| value as f32),
            own_frame: emitter.frame == *from,
        }
    }

    /// The ranges of x, y and z that the cell covers in the antenna's frame.
    #[inline(always)]
    fn ranges(&self, cell: &Cell) -> [[f32; 2]; 3] {
        let range = |k: usize| {
            if self.own_frame {
                return [cell.low[k], cell.high[k]];
            }
            let mut range = [self.offset[k]; 2];
            for j in 0..3 {
                let (a, b) = (self.rotation[k][j] * cell.low[j], self.rotation[k][j] * cell.high[j]);
                range = [range[0] + min(a, b), range[1] + max(a, b)];
            }
            range
        };
        [range(0), range(1), range(2)]
    }

    /// The same, measured from the nearest point of the body.
    #[inline(always)]
    fn gaps(&self, ranges: &[[f32; 2]; 3]) -> [[f32; 2]; 3] {
        let beyond = |value: f32, half: f32| value - min(max(value, -half), half);
        let gap = |k: usize| [beyond(ranges[k][0], self.half[k]), beyond(ranges[k][1], self.half[k])];
        [gap(0), gap(1), gap(2)]
    }

    /// At least 1 if the cell reaches into the body or its quarter wavelength, and falling smoothly outside.
    pub fn reactive(&self, cell: &Cell) -> f32 {
        let (ranges, half) = (self.ranges(cell), self.emitter.half_size_m);
        let gap = |k: usize| magnitude(ranges[k])[0] - half[k] as f32;
        let quarter_wave = self.emitter.quarter_wave_m as f32;
        let gap = max(max(gap(0), gap(1)), max(gap(2), quarter_wave / 2.0));
        (quarter_wave / gap).powi(2)
    }

    /// No point of the cell has a larger ratio from this antenna.
    pub fn most(&self, cell: &Cell, population: Population) -> f32 {
        self.bound::<true>(cell, population)
    }

    /// That, or (not `UPPER`) a ratio that no point of the cell is under.
    pub fn bound<const UPPER: bool>(&self, cell: &Cell, population: Population) -> f32 {
        let ranges = self.ranges(cell);
        let ([x, y, z], [gap_x, gap_y, gap_z]) = (ranges, self.gaps(&ranges));
        // Which end of a distance's range makes the bound.
        let (close, distant) = if UPPER { (0, 1) } else { (1, 0) };
        let level = |x, y| {
            let (x, y) = (magnitude(x), magnitude(y));
            [x[0] * x[0] + y[0] * y[0], x[1] * x[1] + y[1] * y[1]]
        };
        let (axis_squared, body_squared, rise) = (level(x, y), level(gap_x, gap_y), magnitude(gap_z));
        let rho = [axis_squared[0].sqrt(), axis_squared[1].sqrt()];
        let gap_squared = body_squared[close] + rise[close] * rise[close];
        let sine_squared = |rise: f32, axis_squared: f32| rise * rise / (rise * rise + axis_squared + TINY);
        let steep = [sine_squared(rise[0], axis_squared[1]), sine_squared(rise[1], axis_squared[0])];
        let pole = pole(max(steep[distant], LEAST_SINE_SQUARED));

        let elevation = |rise: f32, highest: bool| {
            let rho = if (rise > 0.0) == highest { rho[0] } else { rho[1] };
            bin::<ELEVATION_BINS>(ELEVATION_QUADRANT * (1.0 + rise / (rise.abs() + rho + TINY)))
        };
        let from_top = elevation(z[close] - self.half[2], !UPPER);
        let from_bottom = elevation(z[distant] + self.half[2], UPPER);
        let cosine = [(1.0 - steep[1]).sqrt(), (1.0 - steep[0]).sqrt()];
        let aside = [min(y[0] * cosine[0], y[0] * cosine[1]), max(y[1] * cosine[0], y[1] * cosine[1])];
        let (centre, nearest) = (azimuth_bins(x, aside), azimuth_bins(gap_x, gap_y));

        let mut total = 0.0;
        for source in &self.emitter.sources {
            let shape = source.shape();
            let tables = &shape.tables;
            let across = |[a, b]: [[usize; 2]; 2]| {
                let gain = tables.horizontal_bound::<UPPER>(a);
                if a == b { gain } else { pick::<UPPER>(gain, tables.horizontal_bound::<UPPER>(b)) }
            };
            let across = max(across(centre), across(nearest));
            let (across, floor) = (max(across, pole), shape.envelope.floor as f32);
            let gap_squared = max(gap_squared, source.nearest_squared as f32);
            let relative = match &shape.aperture {
                None => {
                    let (peak, gain) = (tables.peak_bin, &tables.vertical);
                    let vertical = if UPPER {
                        gain[peak.max(from_top).min(from_bottom)]
                    } else {
                        min(gain[peak.max(from_top)], gain[peak.min(from_bottom)])
                    };
                    max(across * vertical, floor) / gap_squared
                }
                Some(aperture) => {
                    let body = [body_squared[0].sqrt(), body_squared[1].sqrt()];
                    let (a, b) = (rho[0] * aperture.slope, rho[1] * aperture.slope);
                    let beam = aperture.bound::<UPPER>(body, [z[0] + min(a, b), z[1] + max(a, b)]);
                    max(
                        beam * max(across, aperture.leak(body[close])),
                        floor / aperture.line_spread(gap_squared, body[close]),
                    )
                }
            };
            total += source.strength().ratio[population] * relative;
        }
        total
    }
}

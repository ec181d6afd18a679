//! An envelope as look-up tables. Each bin holds the largest gain in it, so a table is never under its envelope.
//!
//! Bins are even in y / (|x| + |y|) rather than in angle, which takes one division in place of an arctangent.

use std::cell::OnceCell;

use super::curve::Curve;
use super::envelope::Envelope;
use super::four::Four;
use super::order::{max, min, pick};
use crate::engine::units::from_db;

pub const ELEVATION_BINS: usize = 2048;
pub const AZIMUTH_BINS: usize = 1024;
/// Bins in a right angle; also, for elevation, the horizon's bin.
const ELEVATION_QUADRANT: f32 = 1023.0;
const AZIMUTH_QUADRANT: f32 = 255.0;
const BORESIGHT_BIN: f32 = 2.0 * AZIMUTH_QUADRANT;
pub const LAST_AZIMUTH_BIN: usize = 2 * BORESIGHT_BIN as usize;
/// Adding 2^23 to a position leaves the nearest integer in the low bits.
pub const ROUNDER: f32 = 8_388_608.0;
/// Keeps 0 / 0 out of the angles.
pub const TINY: f32 = 1e-12;

/// Bins overlap by this share of their width, to cover single-precision error in finding one.
const OVERLAP: f64 = 0.1;

pub struct Tables {
    pub vertical: Box<[f32; ELEVATION_BINS]>,
    pub peak_bin: usize,
    strongest: Runs,
    /// Needed only where antennas compete for a point.
    weakest: OnceCell<Runs>,
}

/// Level n holds the extreme of each run of 2^n azimuth bins, so that any range takes two look-ups.
struct Runs(Vec<[f32; AZIMUTH_BINS]>);

impl Runs {
    fn new(bins: [f32; AZIMUTH_BINS], pick: impl Fn(f32, f32) -> f32) -> Self {
        let mut levels = vec![bins];
        for level in 0..AZIMUTH_BINS.ilog2() as usize - 1 {
            let (below, run) = (&levels[level], 1 << level);
            levels.push(std::array::from_fn(|k| pick(below[k], below[(k + run).min(AZIMUTH_BINS - 1)])));
        }
        Self(levels)
    }
}

/// A range of azimuth bins, as two runs that together cover it.
#[derive(Clone, Copy)]
pub struct Span {
    level: usize,
    starts: [usize; 2],
}

impl Span {
    #[inline(always)]
    pub fn new(first: usize, last: usize) -> Self {
        let level = ((last - first + 1) | 1).ilog2() as usize;
        Self { level, starts: [first, last + 1 - (1 << level)] }
    }
}

#[inline(always)]
pub fn azimuth_bin(x: Four, y: Four) -> Four {
    let turn = AZIMUTH_QUADRANT - AZIMUTH_QUADRANT * (x + TINY) / (x.abs() + TINY + y.abs());
    turn.flip(y) + (BORESIGHT_BIN + ROUNDER)
}

#[inline(always)]
pub fn elevation_bin(rise: Four, rho: Four) -> Four {
    ELEVATION_QUADRANT * rise / (rise.abs() + rho + TINY) + (ELEVATION_QUADRANT + ROUNDER)
}

/// The indices in what [`azimuth_bin`] or [`elevation_bin`] gave.
#[inline(always)]
pub fn bins<const BINS: usize>(rounded: Four) -> [usize; 4] {
    let [a, b, c, d] = rounded.to_array();
    let index = |bin: f32| bin.to_bits() as usize % BINS;
    [index(a), index(b), index(c), index(d)]
}

/// The angle, in degrees, that lies `quadrants` right angles from 0 on the tables' scale.
fn degrees(quadrants: f64) -> f64 {
    let along = 1.0 - quadrants.abs().min(2.0);
    (1.0 - along.abs()).atan2(along).to_degrees().copysign(quadrants)
}

fn tabulate<const BINS: usize>(curve: &Curve, zero_bin: f32, quadrant: f32) -> [f32; BINS] {
    let edge = |position: f64| degrees((position - f64::from(zero_bin)) / f64::from(quadrant));
    let reach = 0.5 + OVERLAP;
    std::array::from_fn(|k| from_db(-curve.least(edge(k as f64 - reach), edge(k as f64 + reach))) as f32)
}

impl Tables {
    pub fn new(envelope: &Envelope) -> Self {
        let vertical: Box<[f32; ELEVATION_BINS]> =
            Box::new(tabulate(&envelope.vertical, ELEVATION_QUADRANT, ELEVATION_QUADRANT));
        let peak_bin =
            (0..ELEVATION_BINS).fold(0, |best, k| if vertical[k] > vertical[best] { k } else { best });
        let strongest = Runs::new(tabulate(&envelope.horizontal, BORESIGHT_BIN, AZIMUTH_QUADRANT), max);
        Self { vertical, peak_bin, strongest, weakest: OnceCell::new() }
    }

    pub fn horizontal(&self) -> &[f32; AZIMUTH_BINS] {
        &self.strongest.0[0]
    }

    /// The largest (`UPPER`) or least horizontal gain in a span.
    #[inline(always)]
    pub fn horizontal_bound<const UPPER: bool>(&self, span: Span) -> f32 {
        let runs = if UPPER {
            &self.strongest
        } else {
            self.weakest.get_or_init(|| Runs::new(*self.horizontal(), min))
        };
        let runs = &runs.0[span.level];
        pick::<UPPER>(runs[span.starts[0] % AZIMUTH_BINS], runs[span.starts[1] % AZIMUTH_BINS])
    }
}

//! The field at many points, four at a time, with no trigonometry and no powers: the tuned form of the model.

use wide::f32x4;

use super::bounds::{LEAST_SINE_SQUARED, TINY, View};
use super::envelope::pole;
use super::tables::{AZIMUTH_QUADRANT, BORESIGHT_BIN, ELEVATION_QUADRANT, ROUNDER};
use crate::engine::population::{Both, Population};

/// Points in the frame of a [`View`], and the exposure ratios summed at them.
#[derive(Default)]
pub struct Batch {
    points: Vec<[f32x4; 3]>,
    sights: Vec<Sight>,
    sums: Vec<Both<f32x4>>,
    /// The largest coordinate, which sets the rounding error.
    extent: f32,
}

/// Four points as one antenna sees them; shared by its bands. Bins are offset by [`ROUNDER`].
#[derive(Clone, Copy)]
struct Sight {
    body_squared: f32x4,
    gap_squared: f32x4,
    rho: f32x4,
    z: f32x4,
    pole: f32x4,
    centre_bin: f32x4,
    nearest_bin: f32x4,
    from_top_bin: f32x4,
    from_bottom_bin: f32x4,
}

#[inline(always)]
fn gather<const BINS: usize>(table: &[f32; BINS], bins: f32x4) -> f32x4 {
    let [a, b, c, d] = bins.to_array();
    let at = |bin: f32| table[bin.to_bits() as usize % BINS];
    f32x4::from_array([at(a), at(b), at(c), at(d)])
}

#[inline(always)]
fn azimuth_bin(x: f32x4, y: f32x4) -> f32x4 {
    let turn = AZIMUTH_QUADRANT - AZIMUTH_QUADRANT * (x + TINY) / (x.abs() + TINY + y.abs());
    turn.flipsign(y) + (BORESIGHT_BIN + ROUNDER)
}

#[inline(always)]
fn elevation_bin(rise: f32x4, rho: f32x4) -> f32x4 {
    ELEVATION_QUADRANT * rise / (rise.abs() + rho + TINY) + (ELEVATION_QUADRANT + ROUNDER)
}

impl Batch {
    /// Replaces the points, and clears the sums.
    pub fn load(&mut self, count: usize, point: impl Fn(usize) -> [f32; 3]) {
        self.points.clear();
        let mut extent = f32x4::ZERO;
        self.points.extend((0..count).step_by(4).map(|first| {
            let (a, b, c, d) = (point(first), point(first + 1), point(first + 2), point(first + 3));
            let axis = |k: usize| f32x4::from_array([a[k], b[k], c[k], d[k]]);
            let axes = [axis(0), axis(1), axis(2)];
            extent = extent.fast_max(axes[0].abs() + axes[1].abs() + axes[2].abs());
            axes
        }));
        self.extent = extent.to_array().into_iter().fold(0.0, f32::max);
        self.clear();
    }

    pub fn clear(&mut self) {
        self.sums.clear();
        self.sums.resize(self.points.len(), Both::default());
    }

    /// Raises each of `values` to the sum at its point.
    pub fn raise(&self, population: Population, values: &mut [f32]) {
        let (fours, rest) = values.as_chunks_mut::<4>();
        for (four, sum) in fours.iter_mut().zip(&self.sums) {
            *four = sum[population].fast_max(f32x4::from_array(*four)).to_array();
        }
        for (value, sum) in
            rest.iter_mut().zip(self.sums.last().into_iter().flat_map(|sum| sum[population].to_array()))
        {
            *value = value.max(sum);
        }
    }

    /// Adds an antenna's bands to the sums.
    pub fn add(&mut self, view: &View) {
        self.look(view);
        for source in &view.emitter.sources {
            let (shape, strength) = (source.shape(), source.strength().ratio);
            let (horizontal, vertical) = (shape.tables.horizontal(), &*shape.tables.vertical);
            let peak = f32x4::splat(shape.tables.peak_bin as f32 + ROUNDER);
            let floor = f32x4::splat(shape.envelope.floor as f32);
            let nearest_squared = f32x4::splat(source.nearest_squared as f32);
            for (sight, sum) in self.sights.iter().zip(&mut self.sums) {
                let across =
                    gather(horizontal, sight.centre_bin).fast_max(gather(horizontal, sight.nearest_bin));
                let across = across.fast_max(sight.pole);
                let gap_squared = sight.gap_squared.fast_max(nearest_squared);
                let relative = match &shape.aperture {
                    None => {
                        let bin = peak.fast_max(sight.from_top_bin).fast_min(sight.from_bottom_bin);
                        (across * gather(vertical, bin)).fast_max(floor) / gap_squared
                    }
                    Some(aperture) => {
                        let (rho, off) = (sight.body_squared.sqrt(), sight.z + sight.rho * aperture.slope);
                        let (rho, off, gap_squared) =
                            (rho.as_array(), off.as_array(), gap_squared.as_array());
                        let lanes = |value: &dyn Fn(usize) -> f32| {
                            f32x4::from_array([value(0), value(1), value(2), value(3)])
                        };
                        let across = across.fast_max(lanes(&|k| aperture.leak(rho[k])));
                        let beam = across * lanes(&|k| aperture.at(rho[k], off[k]));
                        beam.fast_max(floor / lanes(&|k| aperture.line_spread(gap_squared[k], rho[k])))
                    }
                };
                sum.public += relative * strength.public;
                sum.occupational += relative * strength.occupational;
            }
        }
    }

    fn look(&mut self, view: &View) {
        // The body grows by the rounding error of the coordinates, so that no distance comes out too long.
        let error =
            2.0 * f32::EPSILON * (self.extent + view.offset.iter().map(|value| value.abs()).sum::<f32>());
        let half = view.half.map(|half| f32x4::splat(half + error));
        let (rotation, offset) =
            (view.rotation.map(|row| row.map(f32x4::splat)), view.offset.map(f32x4::splat));
        self.sights.clear();
        self.sights.extend(self.points.iter().map(|point| {
            let local = |k: usize| {
                offset[k] + rotation[k][0] * point[0] + rotation[k][1] * point[1] + rotation[k][2] * point[2]
            };
            let (x, y, z) = (local(0), local(1), local(2));
            let beyond = |value: f32x4, half: f32x4| value - value.fast_max(-half).fast_min(half);
            let (gap_x, gap_y, gap_z) = (beyond(x, half[0]), beyond(y, half[1]), beyond(z, half[2]));
            let (axis_squared, body_squared, rise_squared) =
                (x * x + y * y, gap_x * gap_x + gap_y * gap_y, gap_z * gap_z);
            let rho = axis_squared.sqrt();
            let sine_squared = rise_squared / (rise_squared + axis_squared + TINY);
            Sight {
                body_squared,
                gap_squared: body_squared + rise_squared,
                rho,
                z,
                pole: pole(sine_squared.fast_max(f32x4::splat(LEAST_SINE_SQUARED))),
                centre_bin: azimuth_bin(x, y * (1.0 - sine_squared).sqrt()),
                nearest_bin: azimuth_bin(gap_x, gap_y),
                from_top_bin: elevation_bin(z - half[2], rho),
                from_bottom_bin: elevation_bin(z + half[2], rho),
            }
        }));
    }
}

//! The field at many points, four at a time, with no trigonometry and no powers: the tuned form of the model.

use super::envelope::{LEAST_SINE_SQUARED, pole};
use super::four::Four;
use super::tables::{ROUNDER, TINY, azimuth_bin, bins, elevation_bin};
use super::view::{BandView, View};
use crate::engine::population::{Both, Population};

/// Points in the frame of a [`View`], and the exposure ratios summed at them.
#[derive(Default)]
pub struct Batch {
    points: Vec<[Four; 3]>,
    sights: Vec<Sight>,
    sums: Vec<Both<Four>>,
    /// The largest coordinate, which sets the rounding error.
    extent: f32,
}

/// Four points as one antenna sees them; shared by its bands. Bins are offset by [`ROUNDER`].
#[derive(Clone, Copy)]
struct Sight {
    body_squared: Four,
    gap_squared: Four,
    rho: Four,
    z: Four,
    pole: Four,
    centre_bin: Four,
    nearest_bin: Four,
    from_top_bin: Four,
    from_bottom_bin: Four,
}

#[inline(always)]
fn gather<const BINS: usize>(table: &[f32; BINS], rounded: Four) -> Four {
    let [a, b, c, d] = bins::<BINS>(rounded);
    Four::new([table[a], table[b], table[c], table[d]])
}

impl Batch {
    /// Replaces the points, and clears the sums.
    pub fn load(&mut self, count: usize, point: impl Fn(usize) -> [f32; 3]) {
        self.points.clear();
        let mut extent = Four::ZERO;
        self.points.extend((0..count).step_by(4).map(|first| {
            let (a, b, c, d) = (point(first), point(first + 1), point(first + 2), point(first + 3));
            let axis = |k: usize| Four::new([a[k], b[k], c[k], d[k]]);
            let axes = [axis(0), axis(1), axis(2)];
            extent = extent.max(axes[0].abs() + axes[1].abs() + axes[2].abs());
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
            *four = sum[population].max(Four::new(*four)).to_array();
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
        for band in &view.bands {
            let floor = Four::from(band.floor);
            match &band.shape.aperture {
                None => {
                    let vertical = &*band.shape.tables.vertical;
                    let peak = Four::from(band.shape.tables.peak_bin as f32 + ROUNDER);
                    self.add_band(
                        band,
                        #[inline(always)]
                        |sight, across, gap_squared| {
                            let bin = peak.max(sight.from_top_bin).min(sight.from_bottom_bin);
                            (across * gather(vertical, bin)).max(floor) / gap_squared
                        },
                    );
                }
                Some(aperture) => self.add_band(
                    band,
                    #[inline(always)]
                    |sight, across, gap_squared| {
                        let (rho, off) = (sight.body_squared.sqrt(), sight.z + sight.rho * aperture.slope);
                        let beam = across.max(aperture.leak(rho)) * aperture.at(rho, off);
                        beam.max(floor / aperture.line_spread(gap_squared, rho))
                    },
                ),
            }
        }
    }

    /// `relative` is given the gain in azimuth and the squared distance.
    #[inline(always)]
    fn add_band(&mut self, band: &BandView, relative: impl Fn(&Sight, Four, Four) -> Four) {
        let (horizontal, nearest_squared) =
            (band.shape.tables.horizontal(), Four::from(band.nearest_squared));
        let (public, occupational) =
            (Four::from(band.strength.public), Four::from(band.strength.occupational));
        for (sight, sum) in self.sights.iter().zip(&mut self.sums) {
            let across = gather(horizontal, sight.centre_bin).max(gather(horizontal, sight.nearest_bin));
            let relative = relative(sight, across.max(sight.pole), sight.gap_squared.max(nearest_squared));
            sum.public += relative * public;
            sum.occupational += relative * occupational;
        }
    }

    fn look(&mut self, view: &View) {
        // The body grows by the rounding error of the coordinates, so that no distance comes out too long.
        let error =
            2.0 * f32::EPSILON * (self.extent + view.offset.iter().map(|value| value.abs()).sum::<f32>());
        let half = view.half.map(|half| Four::from(half + error));
        let (rotation, offset) = (view.rotation.map(|row| row.map(Four::from)), view.offset.map(Four::from));
        self.sights.clear();
        self.sights.extend(self.points.iter().map(|point| {
            let local = |k: usize| {
                offset[k] + rotation[k][0] * point[0] + rotation[k][1] * point[1] + rotation[k][2] * point[2]
            };
            let (x, y, z) = (local(0), local(1), local(2));
            let (gap_x, gap_y, gap_z) = (x.beyond(half[0]), y.beyond(half[1]), z.beyond(half[2]));
            let (axis_squared, body_squared, rise_squared) =
                (x * x + y * y, gap_x * gap_x + gap_y * gap_y, gap_z * gap_z);
            let rho = axis_squared.sqrt();
            let sine_squared = rise_squared / (rise_squared + axis_squared + TINY);
            Sight {
                body_squared,
                gap_squared: body_squared + rise_squared,
                rho,
                z,
                pole: pole(sine_squared.max(LEAST_SINE_SQUARED)),
                centre_bin: azimuth_bin(x, y * (1.0 - sine_squared).sqrt()),
                nearest_bin: azimuth_bin(gap_x, gap_y),
                from_top_bin: elevation_bin(z - half[2], rho),
                from_bottom_bin: elevation_bin(z + half[2], rho),
            }
        }));
    }
}

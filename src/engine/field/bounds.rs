//! Bounds on an antenna's exposure ratio over a whole cell, by interval arithmetic on the tables.
//! A search that trusts only these cannot step over a lobe, however narrow.

use super::cell::Cell;
use super::envelope::{LEAST_SINE_SQUARED, pole};
use super::four::Four;
use super::order::{max, min, pick};
use super::tables::{
    AZIMUTH_BINS, ELEVATION_BINS, LAST_AZIMUTH_BIN, Span, TINY, Tables, azimuth_bin, bins, elevation_bin,
};
use super::view::View;
use crate::engine::population::Population;

/// The least and largest magnitude in each of two ranges.
#[inline(always)]
fn magnitudes(ranges: Four) -> Four {
    ranges.max(-ranges.lanes([1, 0, 3, 2])).max(Four::ZERO).abs()
}

/// The azimuths of a rectangle: one span, or two where it lies across the rear axis.
struct Azimuths(Span, Option<Span>);

impl Azimuths {
    /// From its corners, with x as [low, high, low, high] and y as [low, low, high, high].
    #[inline(always)]
    fn new(x: Four, y: Four) -> Self {
        // Adding 0 turns -0 into 0, which lies on the left.
        let [a, b, c, d] = bins::<AZIMUTH_BINS>(azimuth_bin(x, y + 0.0));
        let (x, y) = (x.to_array(), y.to_array());
        if !((x[0] < 0.0) & (y[0] < 0.0) & (y[2] >= 0.0)) {
            Self(Span::new(a.min(b).min(c.min(d)), a.max(b).max(c.max(d))), None)
        } else if x[1] < 0.0 {
            Self(Span::new(0, b), Some(Span::new(d, LAST_AZIMUTH_BIN)))
        } else {
            Self(Span::new(0, LAST_AZIMUTH_BIN), None)
        }
    }

    #[inline(always)]
    fn gain<const UPPER: bool>(&self, tables: &Tables) -> f32 {
        let gain = tables.horizontal_bound::<UPPER>(self.0);
        match self.1 {
            None => gain,
            Some(other) => pick::<UPPER>(gain, tables.horizontal_bound::<UPPER>(other)),
        }
    }
}

impl View<'_> {
    /// The range that the cell covers along one of the antenna's axes, then the same from the body's surface.
    #[inline(always)]
    fn ranges(&self, cell: &Cell, axis: usize, half: f32) -> Four {
        let [x, y, z] = &self.weights[axis];
        let ranges = (x[0] * cell.low[0] + x[1] * cell.high[0])
            + (y[0] * cell.low[1] + y[1] * cell.high[1])
            + (z[0] * cell.low[2] + z[1] * cell.high[2])
            + self.offset[axis];
        let half = Four::new([0.0, 0.0, half, half]);
        ranges.beyond(half)
    }

    /// At least 1 if the cell reaches into the body or its quarter wavelength, and falling smoothly outside.
    pub fn reactive(&self, cell: &Cell) -> f32 {
        let gap =
            |k: usize| magnitudes(self.ranges(cell, k, self.emitter.half_size_m[k] as f32)).to_array()[2];
        let quarter_wave = self.emitter.quarter_wave_m as f32;
        let share = quarter_wave / max(max(gap(0), gap(1)), max(gap(2), quarter_wave / 2.0));
        share * share
    }

    /// No point of the cell has a larger (`UPPER`) or a smaller ratio from this antenna.
    pub fn bound<const UPPER: bool>(&self, cell: &Cell, population: Population) -> f32 {
        // Which end of a distance's range makes the bound.
        let (close, distant) = if UPPER { (0, 1) } else { (1, 0) };
        let (x, y, z) = (
            self.ranges(cell, 0, self.half[0]),
            self.ranges(cell, 1, self.half[1]),
            self.ranges(cell, 2, self.half[2]),
        );
        let (ahead, aside, rise) = (magnitudes(x), magnitudes(y), magnitudes(z).lanes([2, 3, 2, 3]));
        // Level distances: from the axis, then from the body.
        let (rho_squared, rise_squared) = (ahead * ahead + aside * aside, rise * rise);
        let rho = rho_squared.sqrt();
        let gap_squared = (rho_squared + rise_squared).to_array()[2 + close];
        let sine_squared = rise_squared / (rise_squared + rho_squared.lanes([1, 0, 1, 0]) + TINY);
        let pole = pole(max(sine_squared.to_array()[distant], LEAST_SINE_SQUARED));

        let ends = Four::new([-self.half[2], -self.half[2], self.half[2], self.half[2]]);
        let elevations =
            elevation_bin(z.lanes([close, close, distant, distant]) + ends, rho.lanes([0, 1, 0, 1]));
        let [a, b, c, d] = bins::<ELEVATION_BINS>(elevations);
        let (from_top, from_bottom) = if UPPER { (a.min(b), c.max(d)) } else { (a.max(b), c.min(d)) };

        let one = y.lanes([0, 0, 1, 1]) * (1.0 - sine_squared).sqrt();
        let other = one.lanes([1, 0, 3, 2]);
        let ([low, ..], [.., high]) = (one.min(other).to_array(), one.max(other).to_array());
        let centre = Azimuths::new(x.lanes([0, 1, 0, 1]), Four::new([low, low, high, high]));
        let nearest = Azimuths::new(x.lanes([2, 3, 2, 3]), y.lanes([2, 2, 3, 3]));

        let mut total = 0.0;
        for band in &self.bands {
            let tables = &band.shape.tables;
            let across = max(max(centre.gain::<UPPER>(tables), nearest.gain::<UPPER>(tables)), pole);
            let gap_squared = max(gap_squared, band.nearest_squared);
            let relative = match &band.shape.aperture {
                None => {
                    let (peak, gain) = (tables.peak_bin % ELEVATION_BINS, &tables.vertical);
                    let vertical = if UPPER {
                        gain[peak.max(from_top).min(from_bottom)]
                    } else {
                        min(gain[peak.max(from_top)], gain[peak.min(from_bottom)])
                    };
                    max(across * vertical, band.floor) / gap_squared
                }
                Some(aperture) => {
                    let fall =
                        if aperture.slope < 0.0 { rho.lanes([1, 0, 1, 0]) } else { rho } * aperture.slope;
                    let beam =
                        aperture.bound::<UPPER>(rho.lanes([2, 3, 2, 3]), (z + fall).lanes([0, 0, 1, 1]));
                    let rho = rho.to_array()[2 + close];
                    max(
                        beam * max(across, aperture.leak(rho)),
                        band.floor / aperture.line_spread(gap_squared, rho),
                    )
                }
            };
            total += band.strength[population] * relative;
        }
        total
    }
}

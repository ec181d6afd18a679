//! The near-field method's vertical part: what replaces V(elevation) / r^2 close to an array.
//!
//! It is a table over `rho`, the level distance from the antenna's body, and `off`, the height above the beam's axis.

use std::ops::{Add, Div, Mul};

use super::array::Array;
use super::curve::fill_valleys;
use super::envelope::Envelope;
use super::feed::Feed;
use super::four::Four;
use super::lobes::Lobes;
use super::order::{max, min, pick};
use super::tables::{ROUNDER, bins};

const ROWS_PER_OCTAVE: f32 = 4.0;
const ROWS: usize = 73;
const COLUMNS: usize = 160;
const MIDDLE: f32 = (COLUMNS - 1) as f32 / 2.0;

/// Behind a reflector, close in, gain in azimuth is at least this: 13 dB down.
const EDGE_LEAK: f32 = 0.05;

pub struct Aperture {
    /// Density times [`Self::spread`], which leaves it smooth. Every row has a single peak.
    rows: Vec<Row>,
    nearest_m: f32,
    half_height_m: f32,
    /// Columns are even in off / (|off| + half height + `opening` x rho), so they follow the widening beam.
    opening: f32,
    /// Where cylindrical spreading gives way to spherical.
    turn_m: f32,
    wavelength_m: f32,
    /// Fall of the beam's axis per metre.
    pub slope: f32,
}

struct Row {
    values: [f32; COLUMNS],
    peak: usize,
}

impl Row {
    #[inline(always)]
    fn pair(&self, left: usize) -> (f32, f32) {
        let left = left.min(COLUMNS - 2);
        (self.values[left], self.values[left + 1])
    }

    #[inline(always)]
    fn at(&self, left: usize, share: f32) -> f32 {
        let (left, right) = self.pair(left);
        left + (right - left) * share
    }
}

/// One number or four.
pub trait Lanes: Copy + Add<Output = Self> + Mul<Output = Self> + Div<Output = Self> + From<f32> {}
impl Lanes for f32 {}
impl Lanes for Four {}

/// Positions in the table as the index before each, and the share of the way to the next.
#[inline(always)]
fn split(positions: Four) -> ([usize; 4], Four) {
    let whole = positions.floor();
    (bins::<256>(whole + ROUNDER), positions - whole)
}

impl Aperture {
    pub fn new(array: &Array, envelope: &Envelope) -> Self {
        let mut aperture = Self {
            rows: Vec::new(),
            nearest_m: (array.wavelength_m / 8.0) as f32,
            half_height_m: (array.height_m / 2.0) as f32,
            opening: (2.0 * array.beamwidth) as f32,
            turn_m: (0.5 * array.length_m / array.beamwidth) as f32,
            wavelength_m: array.wavelength_m as f32,
            slope: array.tilt.tan() as f32,
        };
        let (feeds, lobes) = (array.feeds(), Lobes::new(envelope, array.length_m));
        aperture.rows = (0..ROWS).map(|row| aperture.solve_row(row, array, &feeds, &lobes)).collect();
        aperture
    }

    fn solve_row(&self, row: usize, array: &Array, feeds: &[Feed], lobes: &Lobes) -> Row {
        let octaves = row as f32 / ROWS_PER_OCTAVE;
        let rho = self.nearest_m * octaves.floor().exp2() * (1.0 + octaves.fract());
        let offs: [f32; COLUMNS] = std::array::from_fn(|column| {
            let share = ((column as f32 - MIDDLE) / MIDDLE).clamp(-0.9995, 0.9995);
            share / (1.0 - share.abs()) * (self.half_height_m + self.opening * rho)
        });
        let height = |off: f32, length_m| array.nearest(off.into(), length_m) - f64::from(rho * self.slope);

        // The feeds are guesses, trusted for the main beam only, and only until the far field has formed.
        let mut values = [0f32; COLUMNS];
        let beam = self.half_height_m + self.wavelength_m + rho * array.beamwidth as f32;
        if f64::from(rho) < 4.0 * array.length_m.powi(2) / array.wavelength_m {
            let (first, end) =
                (offs.partition_point(|&off| off < -beam), offs.partition_point(|&off| off <= beam));
            for (feed, start) in
                feeds.iter().flat_map(|feed| (first..end).step_by(4).map(move |start| (feed, start)))
            {
                let columns = [0, 1, 2, 3].map(|lane| (start + lane).min(end - 1));
                let z = Four::new(columns.map(|column| height(offs[column], feed.length_m) as f32));
                for (column, density) in columns.into_iter().zip(feed.density(rho, z).to_array()) {
                    values[column] = values[column].max(density);
                }
            }
        }
        let strongest = values.iter().copied().fold(0.0, f32::max);
        let ceiling = if strongest > 0.0 { strongest } else { f32::INFINITY };
        for (value, off) in values.iter_mut().zip(offs) {
            let lobes = lobes.at(rho.into(), height(off, array.length_m));
            // The envelope holds more power than the antenna radiates, so it may not outdo the beam itself.
            // At the beam's edge, the wave from an end has half the beam's field (Fresnel).
            let off_beam =
                (lobes.spread as f32).min(ceiling).max((lobes.from_ends as f32).min(ceiling / 4.0));
            *value = value.max(off_beam) * self.spread(rho, off);
        }
        fill_valleys(&mut values, |value| value, f32::max);
        let peak = (0..COLUMNS).fold(0, |best, k| if values[k] > values[best] { k } else { best });
        Row { values, peak }
    }

    #[inline(always)]
    fn spread<T: Lanes>(&self, rho: T, off: T) -> T {
        rho * (rho + self.turn_m.into()) + off * off + (self.half_height_m * self.half_height_m).into()
    }

    /// A float's bits rise by 2^23 each octave, evenly within it: a logarithm for the price of a subtraction.
    #[inline(always)]
    fn rows(&self, rho: Four) -> ([usize; 4], Four) {
        let [a, b, c, d] = (rho / self.nearest_m).to_array();
        let octaves = |value: f32| (value.to_bits() - 1f32.to_bits()).cast_signed() as f32;
        let rows = Four::new([octaves(a), octaves(b), octaves(c), octaves(d)]) * (ROWS_PER_OCTAVE / ROUNDER);
        split(rows.min(ROWS as f32 - 1.001))
    }

    #[inline(always)]
    fn columns(&self, rho: Four, off: Four) -> Four {
        let columns = MIDDLE + MIDDLE * off / (off.abs() + self.half_height_m + self.opening * rho);
        columns.max(Four::ZERO).min(COLUMNS as f32 - 1.001)
    }

    #[inline(always)]
    fn along(&self, rows: [usize; 4], down: usize, columns: [usize; 4], share: Four) -> Four {
        let (a, b) = (self.rows[rows[0] + down].pair(columns[0]), self.rows[rows[1] + down].pair(columns[1]));
        let (c, d) = (self.rows[rows[2] + down].pair(columns[2]), self.rows[rows[3] + down].pair(columns[3]));
        let left = Four::new([a.0, b.0, c.0, d.0]);
        left + (Four::new([a.1, b.1, c.1, d.1]) - left) * share
    }

    /// Bilinear in the table.
    #[inline(always)]
    pub fn at(&self, rho: Four, off: Four) -> Four {
        let rho = rho.max(self.nearest_m);
        let ((rows, down), (columns, across)) = (self.rows(rho), split(self.columns(rho, off)));
        let (low, high) = (self.along(rows, 0, columns, across), self.along(rows, 1, columns, across));
        (low + (high - low) * down) / self.spread(rho, off)
    }

    /// The largest (`UPPER`) or least of [`Self::at`] over a rectangle, erring away from the values inside.
    /// Its corners have `rho` as [low, high, low, high] and `off` as [low, low, high, high].
    pub fn bound<const UPPER: bool>(&self, rho: Four, off: Four) -> f32 {
        let rho = rho.max(self.nearest_m);
        let [a, b, c, d] = self.columns(rho, off).abs().to_array();
        let (first, last) = (min(a, b), max(c, d));
        let ([first, last, ..], shares) = split(Four::new([first, last, first, last]));
        let (([top, bottom, ..], down), [first_share, last_share, ..]) = (self.rows(rho), shares.to_array());
        let rows = &self.rows[top..bottom + 2];
        let along = |row: &Row| {
            let ends = pick::<UPPER>(row.at(first, first_share), row.at(last, last_share));
            let holds_peak = UPPER & (first < row.peak) & (row.peak <= last);
            if holds_peak { row.values[row.peak] } else { ends }
        };
        let [top_share, bottom_share, ..] = down.to_array();
        let (mut before, mut after) = (along(&rows[0]), along(&rows[1]));
        let mut value = before + (after - before) * top_share;
        for row in &rows[2..] {
            value = pick::<UPPER>(value, after);
            (before, after) = (after, along(row));
        }
        value = pick::<UPPER>(value, before + (after - before) * bottom_share);
        let ([low, _, high, _], [near, far, ..]) = (off.to_array(), rho.to_array());
        let spread = if UPPER {
            self.spread(near, if (low < 0.0) & (high > 0.0) { 0.0 } else { min(low.abs(), high.abs()) })
        } else {
            self.spread(far, max(low.abs(), high.abs()))
        };
        value / spread
    }

    /// No value exceeds this over (rho^2 + off^2).
    pub fn most(&self) -> f32 {
        self.rows.iter().map(|row| row.values[row.peak]).fold(0.0, f32::max)
    }

    /// The least gain in azimuth: within a few wavelengths the reflector's edges light up its shadow.
    #[inline(always)]
    pub fn leak<T: Lanes>(&self, rho: T) -> T {
        T::from(EDGE_LEAK * self.wavelength_m) / (rho + self.wavelength_m.into())
    }

    /// What a source with no pattern, spread along the body, has in place of r^2.
    #[inline(always)]
    pub fn line_spread<T: Lanes>(&self, gap_squared: T, rho: T) -> T {
        gap_squared + rho * (self.half_height_m * std::f32::consts::FRAC_2_PI).into()
    }
}

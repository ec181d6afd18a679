//! The near-field method's vertical part: what replaces V(elevation) / r^2 close to an array.
//!
//! It is a table over `rho`, the level distance from the antenna's body, and `off`, the height above the beam's axis.

use wide::f32x4;

use super::curve::fill_valleys;
use super::envelope::Envelope;
use super::feed::{Feed, stretch, taper_for, uniform_length_m};
use super::lobes::Lobes;
use super::order::{max, min, pick};

const ROWS_PER_OCTAVE: f32 = 4.0;
const ROWS: usize = 73;
const COLUMNS: usize = 160;
const MIDDLE: f32 = (COLUMNS - 1) as f32 / 2.0;

/// Row spacings, in wavelengths, between which real arrays lie. The wider one concentrates power at each element.
const PITCHES: [f64; 2] = [0.5, 0.98];
/// The feed of the end elements is at least a fifth of the middle ones'.
const MOST_TAPER: f64 = 0.8;
/// Behind a reflector, close in, gain in azimuth is at least this: 13 dB down.
const EDGE_LEAK: f32 = 0.05;

/// An antenna that the near-field method can treat as a vertical array.
#[derive(Clone, Copy)]
pub struct Array {
    wavelength_m: f64,
    height_m: f64,
    /// Of the uniform aperture that has the beamwidth.
    length_m: f64,
    /// Of the longest aperture that the body can hold.
    longest_m: f64,
    beamwidth: f64,
    /// Radians, positive down.
    tilt: f64,
}

impl Array {
    /// The error says why the method does not apply.
    pub fn fit(envelope: &Envelope, wavelength_m: f64, height_m: f64) -> Result<Self, &'static str> {
        let (low, high) = envelope.vertical.half_power_angles();
        let (right, left) = envelope.horizontal.half_power_angles();
        let tilt = -((low + high) / 2.0).to_radians();
        let length_m = uniform_length_m(wavelength_m, high - low) / tilt.cos();
        if high - low < 2.0 || (high - low).max(left - right) < 9.0 {
            Err("its pencil beam is that of a dish")
        } else if length_m < 2.0 * wavelength_m || height_m < 1.5 * wavelength_m {
            Err("it is too short to be an array")
        } else if length_m > 1.15 * height_m + wavelength_m / 2.0 {
            Err("its vertical beam is narrower than an array of its height can make")
        } else if tilt.abs() > 30f64.to_radians() {
            Err("its beam is tilted by more than 30°")
        } else {
            // An aperture ends half a pitch past its last element. Only a bare collinear's body stops well short of that.
            let longest_m = height_m + wavelength_m * if left - right > 270.0 { 0.5 } else { 0.15 };
            Ok(Self {
                wavelength_m,
                height_m,
                length_m,
                longest_m,
                beamwidth: (high - low).to_radians(),
                tilt,
            })
        }
    }

    /// The extremes that the data leave open: even or tapered, and rows close together or far apart.
    fn feeds(&self) -> Vec<Feed> {
        let taper = taper_for(self.longest_m / self.length_m).min(MOST_TAPER);
        let [dense, sparse] = PITCHES;
        let feed = |(pitch, taper)| {
            Feed::new(self.wavelength_m, self.length_m * stretch(taper), pitch, taper, self.tilt)
        };
        [(dense, 0.0), (sparse, 0.0), (sparse, taper)].map(feed).into()
    }

    /// An aperture shorter than the body may sit anywhere in it: `off` from where it comes nearest.
    fn nearest(&self, off: f64, length_m: f64) -> f64 {
        let play = ((self.height_m - length_m) / 2.0).max(0.0);
        off - off.clamp(-play, play)
    }
}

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
    peak: f32,
}

impl Row {
    fn at(&self, column: f32) -> f32 {
        let left = (column as usize).min(COLUMNS - 2);
        self.values[left] + (self.values[left + 1] - self.values[left]) * (column - left as f32)
    }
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
                let z = f32x4::from_array(columns.map(|column| height(offs[column], feed.length_m) as f32));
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
        Row { values, peak: peak as f32 }
    }

    fn spread(&self, rho: f32, off: f32) -> f32 {
        rho * (rho + self.turn_m) + off * off + self.half_height_m * self.half_height_m
    }

    /// A float's bits rise by 2^23 each octave, evenly within it: a logarithm for the price of a subtraction.
    fn row(&self, rho: f32) -> f32 {
        let octaves = ((rho / self.nearest_m).to_bits() - 1f32.to_bits()) as f32 / 8_388_608.0;
        min(octaves * ROWS_PER_OCTAVE, ROWS as f32 - 1.001)
    }

    fn column(&self, rho: f32, off: f32) -> f32 {
        MIDDLE + MIDDLE * off / (off.abs() + self.half_height_m + self.opening * rho)
    }

    /// Bilinear in the table.
    pub fn at(&self, rho: f32, off: f32) -> f32 {
        let rho = max(rho, self.nearest_m);
        let (row, column) = (self.row(rho), self.column(rho, off));
        self.between(row, |row| row.at(column)) / self.spread(rho, off)
    }

    fn between(&self, row: f32, value: impl Fn(&Row) -> f32) -> f32 {
        let below = row as usize;
        let (low, high) = (value(&self.rows[below]), value(&self.rows[below + 1]));
        low + (high - low) * (row - below as f32)
    }

    /// The largest (`UPPER`) or least of [`Self::at`] over two ranges, erring away from the values inside.
    pub fn bound<const UPPER: bool>(&self, rho: [f32; 2], off: [f32; 2]) -> f32 {
        let [near, far] = rho.map(|rho| max(rho, self.nearest_m));
        let first = self.column(if off[0] < 0.0 { near } else { far }, off[0]);
        let last = self.column(if off[1] > 0.0 { near } else { far }, off[1]);
        let along = |row: &Row| {
            if UPPER { row.at(min(max(row.peak, first), last)) } else { min(row.at(first), row.at(last)) }
        };
        let pick = pick::<UPPER>;
        let (top, bottom) = (self.row(near), self.row(far));
        let ends = pick(self.between(top, along), self.between(bottom, along));
        let value = self.rows[top as usize + 1..=bottom as usize].iter().map(along).fold(ends, pick);
        if UPPER {
            value / self.spread(near, min(max(0.0, off[0]), off[1]))
        } else {
            value / self.spread(far, max(off[0].abs(), off[1].abs()))
        }
    }

    /// No value exceeds this over (rho^2 + off^2).
    pub fn most(&self) -> f32 {
        self.rows.iter().map(|row| row.at(row.peak)).fold(0.0, f32::max)
    }

    /// The least gain in azimuth: within a few wavelengths the reflector's edges light up its shadow.
    pub fn leak(&self, rho: f32) -> f32 {
        EDGE_LEAK * self.wavelength_m / (self.wavelength_m + rho)
    }

    /// What a source with no pattern, spread along the body, has in place of r^2.
    pub fn line_spread(&self, gap_squared: f32, rho: f32) -> f32 {
        gap_squared + rho * self.half_height_m * std::f32::consts::FRAC_2_PI
    }
}

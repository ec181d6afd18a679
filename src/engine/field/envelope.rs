//! The pattern that the methods use: an envelope over the cuts, because nulls fill in near an antenna.

use super::curve::Curve;
use super::datasheet;
use crate::engine::pattern::Cut;
use crate::engine::site::Radiation;
use crate::engine::units::from_db;

/// Nulls in azimuth narrower than twice this are filled; wider valleys, as between two beams, stay.
const NULL_HALF_WIDTH_DEG: i32 = 20;

pub struct Envelope {
    /// Against azimuth from -180 to 180, positive to the left.
    pub horizontal: Curve,
    /// Against elevation from -90 to 90, positive up. Single-lobed.
    pub vertical: Curve,
    /// Elevation of the vertical peak, degrees.
    pub peak_deg: f64,
    /// The least relative gain in any direction.
    pub floor: f64,
    /// From a pattern file. One made from datasheet values has its allowance for side lobes built in.
    pub measured: bool,
}

impl Envelope {
    pub fn new(radiation: &Radiation, max_attenuation_db: f64) -> Self {
        let (horizontal, vertical) = match radiation {
            Radiation::Datasheet(sheet) => (datasheet::horizontal(sheet), datasheet::vertical(sheet)),
            Radiation::Pattern(pattern) => (horizontal(&pattern.horizontal), vertical(&pattern.vertical)),
        };
        let vertical = vertical.single_lobed();
        let most_loss_db = match radiation {
            Radiation::Datasheet(_) => max_attenuation_db,
            Radiation::Pattern(pattern) => {
                max_attenuation_db.min(uncovered_db(&pattern.vertical, &horizontal, &vertical))
            }
        };
        let measured = matches!(radiation, Radiation::Pattern(_));
        Self { peak_deg: vertical.peak().0, horizontal, vertical, floor: from_db(-most_loss_db), measured }
    }
}

/// Keeps [`pole`] from becoming subnormal in single precision, which is very slow.
pub const LEAST_SINE_SQUARED: f32 = 1e-3;

/// Relative gain in azimuth is at least this: towards the poles all azimuths meet, so none may take anything off.
/// The argument is the squared sine of the elevation seen from the antenna's nearer end.
#[inline(always)]
pub fn pole<T: Copy + std::ops::Mul<Output = T>>(sine_squared: T) -> T {
    let fourth = sine_squared * sine_squared;
    fourth * fourth
}

/// Each cut is shifted to its own peak: where a cut misses the beam, its loss is already in the other cut.
fn horizontal(cut: &Cut) -> Curve {
    let to_left = |clockwise: f64| if clockwise > 180.0 { 360.0 - clockwise } else { -clockwise };
    let degrees = || (-180..=180).map(f64::from);
    let angles = || cut.samples().iter().map(|sample| to_left(sample.0));
    let raw = Curve::sample(180.0, angles(), |azimuth| cut.loss_db(-azimuth));
    // A morphological closing on a 1-degree grid: it fills narrow dips and leaves flanks where they are.
    let round = |values: &[f64], k: i32, pick: fn(f64, f64) -> f64| {
        let window =
            (k - NULL_HALF_WIDTH_DEG..=k + NULL_HALF_WIDTH_DEG).map(|k| values[k.rem_euclid(360) as usize]);
        window.reduce(pick).unwrap_or(0.0)
    };
    let grid: Vec<f64> = degrees().map(|azimuth| raw.at(azimuth)).collect();
    let widened: Vec<f64> = (0..360).map(|k| round(&grid, k, f64::min)).collect();
    let closed = Curve::sample(180.0, degrees(), |azimuth| round(&widened, azimuth as i32 + 180, f64::max));
    Curve::sample(180.0, angles().chain(degrees()), |azimuth| raw.at(azimuth).min(closed.at(azimuth)))
        .normalised()
}

/// The stronger of the front and rear halves. Their difference is already in the horizontal cut.
fn vertical(cut: &Cut) -> Curve {
    let elevations = cut.samples().iter().map(|sample| elevation_deg(sample.0));
    Curve::sample(90.0, elevations, |elevation| cut.loss_db(-elevation).min(cut.loss_db(180.0 + elevation)))
        .normalised()
}

fn elevation_deg(cut_angle: f64) -> f64 {
    match cut_angle {
        ..=90.0 => -cut_angle,
        270.0.. => 360.0 - cut_angle,
        _ => cut_angle - 180.0,
    }
}

/// The strongest sample in the rear half of the vertical cut that the product of the envelopes would understate.
fn uncovered_db(cut: &Cut, horizontal: &Curve, vertical: &Curve) -> f64 {
    // Many files only copy the front half to the rear, and leave the front-to-back ratio to the horizontal cut.
    let beam = vertical.peak().0;
    if cut.loss_db(180.0 + beam).min(cut.loss_db(180.0 - beam)) < cut.least_loss_db() + 3.0 {
        return f64::INFINITY;
    }
    let understated = |&&(angle, loss): &&(f64, f64)| {
        let elevation = elevation_deg(angle);
        let across = from_db(-horizontal.at(180.0)).max(pole(elevation.to_radians().sin().powi(2)));
        // Files round to a tenth of a dB, and their cuts are measured separately.
        across * from_db(-vertical.at(elevation)) < from_db(-loss - 0.3)
    };
    let rear = cut.samples().iter().filter(|sample| (90.0..270.0).contains(&sample.0));
    rear.filter(understated).map(|sample| sample.1.max(0.0)).fold(f64::INFINITY, f64::min)
}

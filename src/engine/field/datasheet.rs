//! Pattern cuts made from datasheet values, drawn to lie outside those of real antennas.

use std::f64::consts::FRAC_PI_2;

use super::curve::Curve;
use crate::engine::site::Datasheet;
use crate::engine::units::to_db;

/// A uniform array's first side lobe is 13.3 dB down; real feeds are not exact.
const SIDE_LOBE_DB: f64 = 12.0;
/// The widest row spacings in use, in wavelengths. They bring the grating lobe nearest to the beam.
const WIDEST_PANEL_PITCH: f64 = 0.97;
const WIDEST_COLLINEAR_PITCH: f64 = 1.0;
/// Side lobes fade towards the poles by at most this: vendors' panels measure as little as 17 dB down there.
const MOST_FADE_DB: f64 = 5.0;
/// A beam wider than this, as of a small patch, is often lopsided and has no null above or below.
const NO_NULL_DEG: f64 = 90.0;
/// A sector no wider than this has a full reflector behind its elements.
const REFLECTOR_DEG: f64 = 110.0;
/// A sector narrower than this has several columns, and so side lobes in azimuth.
const ONE_COLUMN_DEG: f64 = 50.0;

/// Knots every 2 degrees, and finely across a main lobe.
fn angles(peak: f64, beamwidth: f64) -> impl Iterator<Item = f64> {
    let lobe = (-32..=32).map(move |k| peak + f64::from(k) * beamwidth / 16.0);
    (-90..=90).map(|k| 2.0 * f64::from(k)).chain(lobe)
}

/// A main lobe, `x` beamwidths from its peak.
fn parabola_db(x: f64) -> f64 {
    12.0 * x * x
}

pub fn horizontal(sheet: &Datasheet) -> Curve {
    let width = sheet.h_beamwidth_deg;
    Curve::sample(180.0, angles(0.0, width), |azimuth| {
        if width >= 360.0 {
            return 0.0;
        }
        let x = azimuth.abs() / width;
        // The shoulders of ITU-R F.1336's sector pattern, with its k_h = 0.8.
        let mut loss =
            if x <= 0.5 { parabola_db(x) } else { 12.0 * x.powf(1.2) + 3.0 * (1.0 - 2f64.powf(0.8)) };
        // Side walls narrow a column's beam but not its shoulders, which NEC-2 shows falling by only 0.17 dB a degree
        // until the reflector begins to shade them.
        let slope = 0.17 * (55.0 / width).max(1.0).powi(2);
        let past = |angle: f64| (azimuth.abs() - angle).max(0.0);
        loss = loss.min(3.0 + slope * past(width / 2.0) + 0.08 * past(75.0));
        if width < ONE_COLUMN_DEG {
            // A uniform aperture's lobes stay under 1 / (0.886 pi x)^2; the reflector shades those behind it.
            let lobes = (2.0 * to_db(2.78 * x) - 1.0).max(SIDE_LOBE_DB);
            loss = loss.min(lobes + 0.2 * past(90.0));
        }
        loss.min(sheet.front_to_back_db)
    })
}

/// Against elevation, positive up.
pub fn vertical(sheet: &Datasheet) -> Curve {
    let (peak, width) = (-sheet.electrical_tilt_deg, sheet.v_beamwidth_deg);
    let (sine, cosine) = peak.to_radians().sin_cos();
    // A beam this wide comes from too few elements for their side lobes to be low.
    let side_lobe_db = (SIDE_LOBE_DB - 0.8 * (width - 18.0)).clamp(4.0, SIDE_LOBE_DB);
    let fade_db = |elevation: f64| (-2.0 * to_db(elevation.to_radians().cos())).min(MOST_FADE_DB);
    let panel = sheet.h_beamwidth_deg <= REFLECTOR_DEG;
    let pitch = if panel { WIDEST_PANEL_PITCH } else { WIDEST_COLLINEAR_PITCH };
    let element_db = |elevation: f64| element_db(elevation, panel);
    Curve::sample(90.0, angles(peak, width), |elevation| {
        // An array's pattern repeats in the sine of elevation, every 1 / pitch.
        let from_grating = (1.0 / pitch - (elevation.to_radians().sin() - sine).abs()).max(0.0);
        let grating = parabola_db(from_grating / (width.to_radians() * cosine));
        let grating = grating + element_db(elevation) - element_db(peak);
        let side_lobes =
            if width > NO_NULL_DEG { 3.0 } else { side_lobe_db + fade_db(elevation) - fade_db(peak) };
        parabola_db((elevation - peak) / width).min(grating.min(side_lobes).max(0.0))
    })
}

/// An upright half-wave dipole, alone or a quarter wavelength before a reflector.
fn element_db(elevation: f64, reflector: bool) -> f64 {
    let (sine, cosine) = elevation.clamp(-89.0, 89.0).to_radians().sin_cos();
    let image = if reflector { (FRAC_PI_2 * cosine).sin() } else { 1.0 };
    -2.0 * to_db((FRAC_PI_2 * sine).cos() / cosine * image)
}

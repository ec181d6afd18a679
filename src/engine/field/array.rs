//! What an antenna's beam and size tell of the array inside it.

use super::envelope::Envelope;
use super::feed::{Feed, stretch, taper_for, uniform_length_m};

/// Row spacings, in wavelengths, between which real arrays lie. A wide one concentrates power at each element.
const DENSE_PITCH: f64 = 0.5;
const SPARSE_PANEL_PITCH: f64 = 0.98;
/// Stacked dipoles are often a whole wavelength apart, and a beamwidth gives the length only to a few percent.
const SPARSE_COLLINEAR_PITCH: f64 = 1.05;
/// The feed of the end elements is at least a fifth of the middle ones'.
const MOST_TAPER: f64 = 0.8;

/// An antenna that the near-field method can treat as a vertical array.
#[derive(Clone, Copy)]
pub struct Array {
    pub wavelength_m: f64,
    pub height_m: f64,
    /// Of the uniform aperture that has the beamwidth.
    pub length_m: f64,
    /// Bare dipoles, with no reflector.
    collinear: bool,
    pub beamwidth: f64,
    /// Radians, positive down.
    pub tilt: f64,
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
            let collinear = left - right > 140.0;
            Ok(Self {
                wavelength_m,
                height_m,
                length_m,
                collinear,
                beamwidth: (high - low).to_radians(),
                tilt,
            })
        }
    }

    /// The extremes that the data leave open: even or tapered, and rows close together or far apart.
    pub fn feeds(&self) -> Vec<Feed> {
        // An aperture ends half a pitch past its last element. Only a collinear's body stops well short of that.
        let (overhang, sparse) =
            if self.collinear { (0.5, SPARSE_COLLINEAR_PITCH) } else { (0.15, SPARSE_PANEL_PITCH) };
        let taper = taper_for((self.height_m + overhang * self.wavelength_m) / self.length_m).min(MOST_TAPER);
        let feed = |(pitch, taper)| {
            Feed::new(self.wavelength_m, self.length_m * stretch(taper), pitch, taper, self.tilt)
        };
        [(DENSE_PITCH, 0.0), (sparse, 0.0), (sparse, taper)].map(feed).into()
    }

    /// An aperture shorter than the body may sit anywhere in it: `off` from where it comes nearest.
    pub fn nearest(&self, off: f64, length_m: f64) -> f64 {
        let play = ((self.height_m - length_m) / 2.0).max(0.0);
        off - off.clamp(-play, play)
    }
}

//! Vertical arrays that would give a stated beamwidth and tilt, and their fields added with phase.

use std::f64::consts::TAU;

use super::four::Four;

/// A uniform aperture's half-power beamwidth is this many radians per wavelength of length.
const UNIFORM_BEAMWIDTH: f64 = 0.886;

/// Length of the shortest aperture that has this beamwidth.
pub fn uniform_length_m(wavelength_m: f64, beamwidth_deg: f64) -> f64 {
    UNIFORM_BEAMWIDTH * wavelength_m / beamwidth_deg.to_radians()
}

/// How much longer an aperture fed as 1 - taper x^2 must be than a uniform one. Beamwidth goes with the feed's
/// second moment: this gives 1.29 for a full parabola, whose exact figure is 1.30.
pub fn stretch(taper: f64) -> f64 {
    ((1.0 - taper / 3.0) / (1.0 - 0.6 * taper)).sqrt()
}

/// The inverse of [`stretch`]; 0 for a stretch under 1.
pub fn taper_for(stretch: f64) -> f64 {
    let squared = stretch.max(1.0).powi(2);
    (squared - 1.0) / (0.6 * squared - 1.0 / 3.0)
}

pub struct Feed {
    pub length_m: f64,
    wavenumber: f32,
    /// Height, amplitude and phase of each element.
    elements: Vec<[f32; 3]>,
}

impl Feed {
    /// Elements at most `pitch` wavelengths apart, phased to point `tilt` radians down.
    pub fn new(wavelength_m: f64, length_m: f64, pitch: f64, taper: f64, tilt: f64) -> Self {
        let count = (length_m / (pitch * wavelength_m)).ceil().max(2.0);
        let positions = (0..count as usize).map(|k| (2 * k + 1) as f64 / count - 1.0);
        let amplitude = |x: f64| 1.0 - taper * x * x;
        // Far away, on the beam, the elements add to the field of a point source.
        let sum = positions.clone().map(amplitude).sum::<f64>() * tilt.cos();
        let wavenumber = TAU / wavelength_m;
        let element = |x: f64| {
            let z = x * length_m / 2.0;
            [z, amplitude(x) / sum, wavenumber * z * tilt.sin()].map(|value| value as f32)
        };
        Self { length_m, wavenumber: wavenumber as f32, elements: positions.map(element).collect() }
    }

    /// The squared field at four heights, `rho` from the axis, scaled so that a point source gives 1 / r^2.
    /// Each element radiates as a short dipole.
    pub fn density(&self, rho: f32, z: Four) -> Four {
        let (mut real, mut imaginary) = (Four::ZERO, Four::ZERO);
        for &[height, amplitude, phase] in &self.elements {
            let rise = z - height;
            let squared = rise * rise + rho * rho;
            // r - rho, written so that the phase keeps its precision far away.
            let extra_path = rise * rise / (squared.sqrt() + rho);
            let (sine, cosine) = (phase - extra_path * self.wavenumber).0.sin_cos();
            let field = amplitude * rho / squared;
            real += field * Four(cosine);
            imaginary += field * Four(sine);
        }
        real * real + imaginary * imaginary
    }
}

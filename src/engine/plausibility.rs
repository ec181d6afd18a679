//! Warnings about inputs that are allowed but probably not what was meant.

use super::field::uniform_length_m;
use super::problem::{Place, Warning};
use super::site::{Antenna, Band, Datasheet, Radiation, Site};
use super::units::{to_db, wavelength_m};

/// Square degrees in a sphere: directivity is about this over the product of the beamwidths (Kraus).
const SPHERE_DEG2: f64 = 41_253.0;

/// "A1, 900 MHz", to begin a message with.
pub(super) fn band_label(antenna: &Antenna, index: usize, band: &Band) -> String {
    format!("{}, {} MHz", antenna_label(antenna, index), band.frequency_mhz)
}

pub(super) fn antenna_label(antenna: &Antenna, index: usize) -> String {
    if antenna.name.trim().is_empty() { format!("Antenna {}", index + 1) } else { antenna.name.clone() }
}

pub(super) fn warnings(site: &Site) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if site.max_attenuation_db > 30.0 {
        let message = "Over 30 dB of pattern attenuation is seldom reached on a real site, where masts and brackets scatter.";
        warnings.push(Warning::new("high-attenuation", message).at(Place::Site.field("max_attenuation_db")));
    }
    if site.limits.set().is_none() && limits_swapped(site) {
        let message =
            "The custom limit for the public is higher than the one for workers. They may be swapped.";
        warnings.push(Warning::new("limits-swapped", message).at(Place::Site.field("custom_limits.public")));
    }
    let mut patterns_seen = Vec::new();
    for (a, antenna) in site.antennas.iter().enumerate() {
        let mut doubts =
            Doubts { place: Place::Antenna(a), label: antenna_label(antenna, a), warnings: &mut warnings };
        doubts.antenna(antenna);
        for (b, band) in antenna.bands.iter().enumerate() {
            (doubts.place, doubts.label) = (Place::Band(a, b), band_label(antenna, a, band));
            doubts.band(band);
            match &band.radiation {
                Radiation::Datasheet(sheet) => doubts.datasheet(antenna, band, sheet),
                Radiation::Pattern(pattern) => {
                    if let Some(f) =
                        pattern.frequency_mhz.filter(|f| (f / band.frequency_mhz).ln().abs() > 0.12)
                    {
                        let message =
                            format!("its pattern was measured at {f} MHz. Load the file for this band.");
                        doubts.add("pattern-frequency", "pattern", &message);
                    }
                    if !patterns_seen.contains(&&pattern.name) {
                        patterns_seen.push(&pattern.name);
                        for warning in &pattern.warnings {
                            doubts.add(
                                &warning.code,
                                "pattern",
                                &format!("pattern {}: {}", pattern.name, warning.message),
                            );
                        }
                    }
                }
            }
        }
    }
    warnings
}

fn limits_swapped(site: &Site) -> bool {
    let [public, workers] =
        super::population::Population::ALL.map(|p| site.limits.at(p, 1e3).map(|limit| limit.density_w_m2));
    public > workers
}

struct Doubts<'a> {
    place: Place,
    label: String,
    warnings: &'a mut Vec<Warning>,
}

impl Doubts<'_> {
    fn add(&mut self, code: &str, key: &'static str, message: &str) {
        self.warnings
            .push(Warning::new(code, format!("{}: {message}", self.label)).at(self.place.field(key)));
    }

    fn antenna(&mut self, antenna: &Antenna) {
        // Below 300 MHz, antennas many metres long are usual.
        if antenna.bands.iter().any(|band| band.frequency_mhz >= 300.0) {
            if antenna.height_m > 7.0 {
                let message = format!(
                    "a body {} m tall is unusual. It may be the mounting height, or in centimetres.",
                    antenna.height_m
                );
                self.add("large-body", "height_m", &message);
            }
            for (key, size) in
                [("width_m", antenna.width_m), ("depth_m", antenna.depth_m)].into_iter().filter(|s| s.1 > 4.0)
            {
                self.add(
                    "large-body",
                    key,
                    &format!("a body {size} m across is unusual. It may be in centimetres or inches."),
                );
            }
        }
        if antenna.mechanical_tilt_deg < 0.0 {
            self.add(
                "uptilt",
                "mechanical_tilt_deg",
                "a negative tilt points the antenna up. Downtilt is positive.",
            );
        }
    }

    fn band(&mut self, band: &Band) {
        if band.frequency_mhz < 80.0 {
            let message = format!(
                "that is low for a base station. If it is in GHz, enter {}.",
                (band.frequency_mhz * 1e3).round()
            );
            self.add("low-frequency", "frequency_mhz", &message);
        }
        if band.power_w > 1000.0 {
            self.add(
                "high-power",
                "power_w",
                "over 1 kW from one transmitter is unusual. It may be ERP or EIRP, which include the gain.",
            );
        }
        if band.loss_db() > 10.0 {
            self.add(
                "high-loss",
                "cable_loss_db",
                "a loss of over 10 dB shrinks the boundary a lot. It may be the figure per 100 m.",
            );
        }
        if band.power_reduction_factor <= 0.25 && band.duty_factor < 1.0 {
            let message = "a reduction factor of 0.25 or less usually includes the TDD downlink share already, so the duty factor may count it twice.";
            self.add("duty-counted-twice", "duty_factor", message);
        }
        if band.power_reduction_factor < 1.0 {
            let message = "a power reduction factor holds only if the base station enforces it, and the gain and pattern are \
                           the envelope of its traffic beams, not the broadcast beam.";
            self.add("reduction-factor", "power_reduction_factor", message);
        }
    }

    fn datasheet(&mut self, antenna: &Antenna, band: &Band, sheet: &Datasheet) {
        let (h, v, gain) = (sheet.h_beamwidth_deg, sheet.v_beamwidth_deg, sheet.gain_dbi);
        let expected = to_db(SPHERE_DEG2 / (h * v)).max(0.0);
        if gain > expected + 2.0 {
            let message = format!(
                "beamwidths of {h}° × {v}° can give about {expected:.1} dBi at most, not {gain:.1}. Check the gain and \
                 both beamwidths; only a beam-steering antenna's envelope may look like this."
            );
            self.add("gain-too-high", "gain_dbi", &message);
        } else if gain < expected - 3.5 {
            let message = format!(
                "beamwidths of {h}° × {v}° suggest about {:.0} dBi, not {gain:.1}. If the figure is in dBd, add 2.15: \
                 too low a gain makes the boundary too small.",
                expected - 1.0
            );
            self.add("gain-too-low", "gain_dbi", &message);
        }
        let needed_m = uniform_length_m(wavelength_m(band.frequency_mhz), v);
        if v < 25.0 && needed_m > 1.5 * antenna.height_m {
            let message = format!(
                "a {v}° vertical beam needs an antenna about {needed_m:.2} m tall, not {} m. Check the frequency and \
                 the height, and that the beamwidths are not swapped.",
                antenna.height_m
            );
            self.add("body-too-short", "v_beamwidth_deg", &message);
        }
        if h < 25.0 && v > 2.0 * h && antenna.height_m > 2.0 * antenna.width_m {
            self.add(
                "beamwidths-swapped",
                "h_beamwidth_deg",
                "a tall antenna is narrow vertically. The two beamwidths may be swapped.",
            );
        }
        if sheet.electrical_tilt_deg < 0.0 {
            self.add(
                "uptilt",
                "electrical_tilt_deg",
                "a negative tilt points the beam up. Downtilt is positive.",
            );
        }
    }
}

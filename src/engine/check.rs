//! What a site may contain. Ranges are checked here, once, and the rest of the engine relies on them.

use super::limits::{FREQUENCY_RANGE_MHZ, Level, Limits};
use super::population::Population;
use super::problem::{Place, Problem};
use super::published;
use super::site::{Antenna, Band, Method, Radiation, Site};

pub const MOST_ANTENNAS: usize = 200;
/// On the whole site.
pub const MOST_BANDS: usize = 1000;
pub const MOST_POINTS: usize = 100_000;
pub const MOST_NAME_CHARS: usize = 200;
pub(super) const POWER_RANGE_W: (f64, f64) = (1e-6, 1e6);
/// Ten gigawatts: past any transmitter this is meant for, and well inside single precision.
const MOST_EIRP_W: f64 = 1e10;

/// The least and the most that a key allows, and its unit.
fn range(key: &str) -> Option<(f64, f64, &'static str)> {
    Some(match key {
        "reflection_factor" => (1.0, 4.0, ""),
        "max_attenuation_db" => (0.0, 100.0, " dB"),
        "custom_limits.percent" => (0.01, 100.0, " %"),
        "custom_limits.public" | "custom_limits.occupational" => (1e-4, 1e4, ""),
        "height_m" | "width_m" | "depth_m" => (0.001, 30.0, " m"),
        "x_m" | "y_m" => (-1e8, 1e8, " m"),
        "z_m" | "floor_z_m" => (-1e4, 1e4, " m"),
        "azimuth_deg" => (-360.0, 360.0, "°"),
        "mechanical_tilt_deg" => (-90.0, 90.0, "°"),
        "space.front_m" | "space.rear_m" | "space.side_m" | "space.up_m" | "space.down_m" => {
            (0.01, 1e4, " m")
        }
        "frequency_mhz" => (FREQUENCY_RANGE_MHZ.0, FREQUENCY_RANGE_MHZ.1, " MHz"),
        "power_w" => (POWER_RANGE_W.0, POWER_RANGE_W.1, " W"),
        "transmitters" => (1.0, 1000.0, ""),
        "cable_loss_db" | "connector_loss_db" => (0.0, 40.0, " dB"),
        "duty_factor" | "power_reduction_factor" => (0.001, 1.0, ""),
        "gain_dbi" => (-20.0, 60.0, " dBi"),
        "h_beamwidth_deg" => (0.2, 360.0, "°"),
        "v_beamwidth_deg" => (0.2, 180.0, "°"),
        "electrical_tilt_deg" => (-60.0, 60.0, "°"),
        "front_to_back_db" => (0.0, 80.0, " dB"),
        _ => return None,
    })
}

/// What a key allows, as in "from 10 to 300000 MHz".
pub fn allowed(key: &str) -> Option<String> {
    range(key).map(|(least, most, unit)| format!("from {least} to {most}{unit}"))
}

/// The likely cause of a value that is out of range.
fn slip(key: &str, value: f64) -> Option<String> {
    Some(match (key, value) {
        ("frequency_mhz", 0.1..10.0) => {
            format!("If that is {value} GHz, enter {}.", (value * 1e6).round() / 1e3)
        }
        ("frequency_mhz", 3e5..) => "It may be in Hz or kHz.".to_owned(),
        ("height_m" | "width_m" | "depth_m", 30.0..3e4) => format!(
            "If that is in millimetres, enter {}.{}",
            (value * 1e3).round() / 1e6,
            if key == "height_m" {
                " This is the antenna's own length, not its mounting height."
            } else {
                ""
            }
        ),
        ("duty_factor" | "power_reduction_factor", 1.0..=100.0) => {
            format!("If that is {value} %, enter {}.", (value * 1e3).round() / 1e5)
        }
        ("cable_loss_db" | "connector_loss_db" | "front_to_back_db", ..0.0) => {
            "Enter it as a positive number.".to_owned()
        }
        ("power_w", ..0.0) => "If it is in dBm, convert it to watts.".to_owned(),
        ("gain_dbi", 60.0..) => "It may be a plain ratio rather than decibels.".to_owned(),
        _ => return None,
    })
}

#[derive(Default)]
struct Checker(Vec<Problem>);

impl Checker {
    fn refuse(&mut self, place: Place, key: &'static str, message: String) {
        self.0.push(Problem { field: place.field(key), message });
    }

    fn numbers(&mut self, place: Place, values: &[(&'static str, f64)]) {
        for &(key, value) in values {
            if !range(key).is_some_and(|(least, most, _)| (least..=most).contains(&value)) {
                let hint = slip(key, value).map(|hint| format!(" {hint}")).unwrap_or_default();
                self.refuse(place, key, format!("Must be {}.{hint}", allowed(key).unwrap_or_default()));
            }
        }
    }

    fn text(&mut self, place: Place, key: &'static str, text: &str) {
        if text.chars().nth(MOST_NAME_CHARS).is_some() {
            self.refuse(place, key, format!("Must be at most {MOST_NAME_CHARS} characters long."));
        }
    }

    fn sizes(&mut self, site: &Site) {
        let bands = site.antennas.iter().map(|antenna| antenna.bands.len()).sum();
        for (key, what, count, most) in [
            ("antennas", "antennas", site.antennas.len(), MOST_ANTENNAS),
            ("antennas", "bands", bands, MOST_BANDS),
            ("points", "points", site.points.len(), MOST_POINTS),
        ] {
            if count > most {
                self.refuse(
                    Place::Site,
                    key,
                    format!("A site may have at most {most} {what}; this one has {count}."),
                );
            }
        }
    }

    fn settings(&mut self, site: &Site) {
        let place = Place::Site;
        self.text(place, "name", &site.name);
        self.text(place, "author", &site.author);
        self.numbers(
            place,
            &[("reflection_factor", site.reflection_factor), ("max_attenuation_db", site.max_attenuation_db)],
        );
        self.numbers(place, site.floor_z_m.map(|z| ("floor_z_m", z)).as_slice());
        match site.limits {
            Limits::Set(_) => {}
            Limits::Share { percent, .. } => self.numbers(place, &[("custom_limits.percent", percent)]),
            Limits::Flat(levels) => {
                for (population, key) in
                    Population::ALL.into_iter().zip(["custom_limits.public", "custom_limits.occupational"])
                {
                    let (Level::FieldVM(value) | Level::DensityWM2(value)) = levels[population];
                    self.numbers(place, &[(key, value)]);
                }
            }
        }
        if site.antennas.is_empty() {
            self.refuse(place, "antennas", "A site needs at least one antenna.".to_owned());
        }
    }

    fn antenna(&mut self, index: usize, antenna: &Antenna) {
        let (place, space) = (Place::Antenna(index), &antenna.space);
        self.text(place, "name", &antenna.name);
        self.numbers(
            place,
            &[("height_m", antenna.height_m), ("width_m", antenna.width_m), ("depth_m", antenna.depth_m)],
        );
        self.numbers(place, &[("x_m", antenna.x_m), ("y_m", antenna.y_m), ("z_m", antenna.z_m)]);
        self.numbers(
            place,
            &[("azimuth_deg", antenna.azimuth_deg), ("mechanical_tilt_deg", antenna.mechanical_tilt_deg)],
        );
        for (key, room) in [
            ("space.front_m", space.front_m),
            ("space.rear_m", space.rear_m),
            ("space.side_m", space.side_m),
            ("space.up_m", space.up_m),
            ("space.down_m", space.down_m),
        ] {
            self.numbers(place, room.map(|room| (key, room)).as_slice());
        }
        if antenna.bands.is_empty() {
            self.refuse(place, "bands", "An antenna needs at least one band.".to_owned());
        }
    }

    fn band(&mut self, place: Place, band: &Band, limits: &Limits) {
        let (before, (lowest, highest)) = (self.0.len(), limits.frequency_range_mhz());
        self.numbers(place, &[("frequency_mhz", band.frequency_mhz)]);
        if self.0.len() == before && !(lowest..=highest).contains(&band.frequency_mhz) {
            let message = format!("Must be from {lowest} to {highest} MHz, the range of {}.", limits.label());
            self.refuse(place, "frequency_mhz", message);
        }
        self.numbers(
            place,
            &[
                ("power_w", band.power_w),
                ("transmitters", band.transmitters.into()),
                ("cable_loss_db", band.cable_loss_db),
                ("connector_loss_db", band.connector_loss_db),
                ("duty_factor", band.duty_factor),
                ("power_reduction_factor", band.power_reduction_factor),
            ],
        );
        match &band.radiation {
            Radiation::Datasheet(sheet) => self.numbers(
                place,
                &[
                    ("gain_dbi", sheet.gain_dbi),
                    ("h_beamwidth_deg", sheet.h_beamwidth_deg),
                    ("v_beamwidth_deg", sheet.v_beamwidth_deg),
                    ("electrical_tilt_deg", sheet.electrical_tilt_deg),
                    ("front_to_back_db", sheet.front_to_back_db),
                ],
            ),
            Radiation::Pattern(pattern) => {
                if !range("gain_dbi")
                    .is_some_and(|(least, most, _)| (least..=most).contains(&pattern.gain_dbi))
                {
                    let message =
                        format!("The pattern's gain must be {}.", allowed("gain_dbi").unwrap_or_default());
                    self.refuse(place, "pattern", message);
                }
            }
        }
        if self.0.len() == before && band.eirp_w() > MOST_EIRP_W {
            let message =
                "With this gain the EIRP is over 10 GW. Enter one transmitter's output, not ERP or EIRP.";
            self.refuse(place, "power_w", message.to_owned());
        }
    }
}

/// Everything that keeps a site from being assessed.
pub fn check(site: &Site) -> Vec<Problem> {
    let mut checker = Checker::default();
    checker.sizes(site);
    if !checker.0.is_empty() {
        return checker.0;
    }
    checker.settings(site);
    for (a, antenna) in site.antennas.iter().enumerate() {
        checker.antenna(a, antenna);
        for (b, band) in antenna.bands.iter().enumerate() {
            checker.band(Place::Band(a, b), band, &site.limits);
        }
    }
    for (p, point) in site.points.iter().enumerate() {
        checker.text(Place::Point(p), "name", &point.name);
        checker.numbers(Place::Point(p), &[("x_m", point.x_m), ("y_m", point.y_m), ("z_m", point.z_m)]);
    }
    if checker.0.is_empty()
        && site.method == Method::Published
        && let Err(reason) = published::row_for(site)
    {
        let message = format!(
            "Table 2 has no row for this: {reason}. Recalculate with the far-field or near-field method."
        );
        checker.refuse(Place::Site, "method", message);
    }
    checker.0
}

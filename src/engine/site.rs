//! What is assessed: antennas, their bands, and the questions asked of them.
//!
//! Site frame: x east, y north, z up, metres. Azimuth is clockwise from north; downtilt is positive.

use std::rc::Rc;

use super::limits::Limits;
use super::pattern::Pattern;
use super::units::{from_db, wavelength_m};

#[derive(Clone, Debug, PartialEq)]
pub struct Site {
    pub name: String,
    /// Who prepared the assessment, for the report.
    pub author: String,
    pub limits: Limits,
    pub method: Method,
    /// Multiplies power density: 1 in free space, 2.56 over typical ground, 4 over a perfect reflector.
    pub reflection_factor: f64,
    /// The most that the horizontal and vertical pattern together may take off.
    pub max_attenuation_db: f64,
    /// Height of a floor that people stand on. Asks for the barrier and the mounting height.
    pub floor_z_m: Option<f64>,
    pub antennas: Vec<Antenna>,
    pub points: Vec<Point>,
}

impl Default for Site {
    fn default() -> Self {
        Self {
            name: String::new(),
            author: String::new(),
            limits: Limits::default(),
            method: Method::default(),
            reflection_factor: 1.0,
            max_attenuation_db: 30.0,
            floor_z_m: None,
            antennas: Vec::new(),
            points: Vec::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    FarField,
    NearField,
    Published,
}

impl Method {
    pub const ALL: [Self; 3] = [Self::FarField, Self::NearField, Self::Published];

    pub fn id(self) -> &'static str {
        match self {
            Self::FarField => "far-field",
            Self::NearField => "near-field",
            Self::Published => "published",
        }
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|method| method.id() == id)
    }

    /// The method in one sentence.
    pub fn summary(self) -> &'static str {
        match self {
            Self::FarField => {
                "Equation 1 in every direction, measured from the antenna's body: simple to audit, generous close in."
            }
            Self::NearField => {
                "The antenna as an array of small elements whose fields add with phase: tighter close to a long antenna."
            }
            Self::Published => {
                "A row of Table 2 of the Flexi Multiradio compliance document, as printed: only for the configurations it lists."
            }
        }
    }

    /// Where the method comes from.
    pub fn source(self) -> &'static str {
        match self {
            Self::FarField => {
                "Far-field model of EN 50383, as Annex B of the Flexi Multiradio compliance document gives it"
            }
            Self::NearField => {
                "Sub-element (synthetic) approach of EN 50383 and IEC 62232, with feeds fitted to the beamwidth"
            }
            Self::Published => {
                "Nokia Siemens Networks, Flexi Multiradio RF exposure compliance document, Table 2"
            }
        }
    }

    /// What the method does not cover.
    pub fn caveat(self) -> &'static str {
        match self {
            Self::FarField => {
                "Not valid within a quarter wavelength of the antenna, so that space is always inside the boundary. \
                 Walls, masts and roofs count only through the reflection factor."
            }
            Self::NearField => {
                "For antennas that are a vertical array; others get the far-field result. Not valid within a quarter \
                 wavelength of the antenna, so that space is always inside the boundary. Walls, masts and roofs count \
                 only through the reflection factor."
            }
            Self::Published => {
                "Holds for the document's own antenna, power and limits in free space. Anything else must be recalculated."
            }
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Antenna {
    pub name: String,
    /// The body's size, not its mounting height.
    pub height_m: f64,
    pub width_m: f64,
    pub depth_m: f64,
    /// The centre of the body.
    pub x_m: f64,
    pub y_m: f64,
    pub z_m: f64,
    pub azimuth_deg: f64,
    pub mechanical_tilt_deg: f64,
    pub bands: Vec<Band>,
    /// Asks for the most power that fits.
    pub space: Space,
}

impl Antenna {
    /// Half the depth, width and height: the body's reach along the antenna's own x, y and z.
    pub fn half_size_m(&self) -> [f64; 3] {
        [self.depth_m / 2.0, self.width_m / 2.0, self.height_m / 2.0]
    }

    /// A quarter of the longest wavelength: the reactive near field, where no method here is valid.
    pub fn quarter_wave_m(&self) -> f64 {
        self.bands.iter().map(|band| wavelength_m(band.frequency_mhz) / 4.0).fold(0.0, f64::max)
    }
}

/// Room available from an antenna's centre, in its own frame. `None` is unlimited.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Space {
    pub front_m: Option<f64>,
    pub rear_m: Option<f64>,
    pub side_m: Option<f64>,
    pub up_m: Option<f64>,
    pub down_m: Option<f64>,
}

impl Space {
    pub fn is_unlimited(&self) -> bool {
        *self == Self::default()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    pub frequency_mhz: f64,
    /// Output of one transmitter.
    pub power_w: f64,
    pub transmitters: u32,
    pub cable_loss_db: f64,
    pub connector_loss_db: f64,
    pub duty_factor: f64,
    /// The actual-maximum factor of a massive-MIMO antenna (IEC 62232).
    pub power_reduction_factor: f64,
    pub radiation: Radiation,
}

impl Band {
    /// One transmitter, always on, with no losses.
    pub fn new(frequency_mhz: f64, power_w: f64, radiation: Radiation) -> Self {
        Self {
            frequency_mhz,
            power_w,
            transmitters: 1,
            cable_loss_db: 0.0,
            connector_loss_db: 0.0,
            duty_factor: 1.0,
            power_reduction_factor: 1.0,
            radiation,
        }
    }

    pub fn loss_db(&self) -> f64 {
        self.cable_loss_db + self.connector_loss_db
    }

    /// Pout x N x 10^(-L/10): Table 3 of the Flexi document.
    pub fn input_power_w(&self) -> f64 {
        self.power_w * f64::from(self.transmitters) * from_db(-self.loss_db())
    }

    pub fn gain_dbi(&self) -> f64 {
        match &self.radiation {
            Radiation::Datasheet(sheet) => sheet.gain_dbi,
            Radiation::Pattern(pattern) => pattern.gain_dbi,
        }
    }

    pub fn eirp_w(&self) -> f64 {
        self.input_power_w() * from_db(self.gain_dbi())
    }

    /// EIRP after the duty and reduction factors.
    pub fn average_eirp_w(&self) -> f64 {
        self.eirp_w() * self.duty_factor * self.power_reduction_factor
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Radiation {
    Datasheet(Datasheet),
    Pattern(Rc<Pattern>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Datasheet {
    pub gain_dbi: f64,
    /// 360 for an omni.
    pub h_beamwidth_deg: f64,
    pub v_beamwidth_deg: f64,
    pub electrical_tilt_deg: f64,
    pub front_to_back_db: f64,
}

impl Datasheet {
    /// No tilt, and the default front-to-back ratio.
    pub const fn new(gain_dbi: f64, h_beamwidth_deg: f64, v_beamwidth_deg: f64) -> Self {
        Self { gain_dbi, h_beamwidth_deg, v_beamwidth_deg, electrical_tilt_deg: 0.0, front_to_back_db: 25.0 }
    }
}

/// A named spot at which to report exposure.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Point {
    pub name: String,
    pub x_m: f64,
    pub y_m: f64,
    pub z_m: f64,
}

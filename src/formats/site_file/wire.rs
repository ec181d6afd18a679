//! Format 1, key for key. The doc comments become the descriptions in the JSON Schema.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{Error as _, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::engine;
use crate::formats::error::quoted;

/// An rf-boundary site: antennas, their bands, and the questions asked of them.
#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Site {
    /// Where an editor finds this schema. Not otherwise used.
    #[serde(rename = "$schema", default, skip_serializing_if = "String::is_empty")]
    pub schema: String,
    #[serde(deserialize_with = "whole")]
    #[cfg_attr(test, schemars(extend("const" = 1)))]
    pub format: u32,
    #[serde(default)]
    pub name: String,
    /// Who prepared the assessment, for the report.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub author: String,
    /// The set of exposure limits. By default eu-1999-519.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    #[cfg_attr(test, schemars(extend("enum" = engine::LimitSet::ALL.map(engine::LimitSet::id))))]
    pub limits: Given<String>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub custom_limits: Given<CustomLimits>,
    #[serde(default = "default_method")]
    #[cfg_attr(test, schemars(extend("enum" = engine::Method::ALL.map(engine::Method::id))))]
    pub method: String,
    /// Multiplies power density: 2.56 over typical ground, 4 over a perfect reflector.
    #[serde(default = "one::<f64>")]
    pub reflection_factor: f64,
    /// The most that the horizontal and vertical pattern together may take off.
    #[serde(default = "default_attenuation")]
    pub max_attenuation_db: f64,
    /// Height of a floor that people stand on. Asks for the barrier and the mounting height.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub floor_z_m: Given<f64>,
    pub antennas: Vec<Antenna>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub points: Vec<Point>,
    /// Embedded patterns, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty", deserialize_with = "unique_names")]
    pub patterns: BTreeMap<String, Pattern>,
}

/// Either a percentage of the set named by `limits`, or a flat level for both populations.
#[derive(Default, Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct CustomLimits {
    /// Of the set's power density.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub percent: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub public: Given<Level>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub occupational: Given<Level>,
}

/// A field strength or a power density, not both.
#[derive(Default, Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Level {
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub e_v_m: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub power_density_w_m2: Given<f64>,
}

#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Antenna {
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub name: Given<String>,
    /// The body's size, not its mounting height.
    pub height_m: f64,
    pub width_m: f64,
    pub depth_m: f64,
    /// The centre of the body, east.
    #[serde(default)]
    pub x_m: f64,
    /// The centre of the body, north.
    #[serde(default)]
    pub y_m: f64,
    /// The centre of the body, up.
    #[serde(default)]
    pub z_m: f64,
    /// Clockwise from north.
    #[serde(default)]
    pub azimuth_deg: f64,
    /// Downtilt is positive.
    #[serde(default)]
    pub mechanical_tilt_deg: f64,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub space: Given<Space>,
    pub bands: Vec<Band>,
}

/// Room available from the antenna's centre. Asks for the most power that fits.
#[derive(Default, Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Space {
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub front_m: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub rear_m: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub side_m: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub up_m: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub down_m: Given<f64>,
}

/// Needs either `pattern`, or `gain_dbi` and both beamwidths.
#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Band {
    pub frequency_mhz: f64,
    /// Output of one transmitter.
    pub power_w: f64,
    #[serde(default = "one::<u32>", deserialize_with = "whole")]
    pub transmitters: u32,
    #[serde(default)]
    pub cable_loss_db: f64,
    #[serde(default)]
    pub connector_loss_db: f64,
    #[serde(default = "one::<f64>")]
    pub duty_factor: f64,
    /// The actual-maximum factor of a massive-MIMO antenna.
    #[serde(default = "one::<f64>")]
    pub power_reduction_factor: f64,
    /// An embedded pattern's name or, on the command line, a path from the site file's folder.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub pattern: Given<String>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub gain_dbi: Given<f64>,
    /// 360 for an omni.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub h_beamwidth_deg: Given<f64>,
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub v_beamwidth_deg: Given<f64>,
    /// Downtilt is positive. By default 0.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub electrical_tilt_deg: Given<f64>,
    /// By default 25.
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub front_to_back_db: Given<f64>,
}

/// A spot at which to report exposure.
#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Point {
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub name: Given<String>,
    pub x_m: f64,
    pub y_m: f64,
    pub z_m: f64,
}

#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Pattern {
    #[serde(default, skip_serializing_if = "Given::is_absent")]
    pub frequency_mhz: Given<f64>,
    /// Peak gain.
    pub gain_dbi: f64,
    /// 0 is boresight; angles run clockwise seen from above.
    pub horizontal: Cut,
    /// 0 is the front horizon, 90 straight down, 180 the rear horizon, 270 straight up.
    pub vertical: Cut,
    /// What was odd about the file that the pattern came from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Warning>,
}

/// Two lists of equal length, around the full circle.
#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Cut {
    pub angles_deg: Vec<f64>,
    /// Below peak gain: 0 or more.
    pub loss_db: Vec<f64>,
}

#[derive(Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Warning {
    pub code: String,
    pub message: String,
}

/// A key that may be left out, but may not be null: JavaScript writes NaN as null, and that must not become a default.
#[derive(Serialize)]
#[serde(transparent)]
pub struct Given<T>(pub Option<T>);

impl<T> Given<T> {
    fn is_absent(&self) -> bool {
        self.0.is_none()
    }
}

impl<T> Default for Given<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Given<T> {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        T::deserialize(reader).map(|value| Self(Some(value)))
    }
}

fn one<T: From<u8>>() -> T {
    T::from(1)
}

fn default_method() -> String {
    engine::Method::default().id().to_owned()
}

fn default_attenuation() -> f64 {
    engine::Site::default().max_attenuation_db
}

/// Takes 2.0 as well as 2, since many programs write every number that way.
fn whole<'de, D: Deserializer<'de>>(reader: D) -> Result<u32, D::Error> {
    let value = f64::deserialize(reader)?;
    if f64::from(value as u32) != value {
        return Err(D::Error::custom(format!("expected a whole number of 1 or more, but found {value:?}.")));
    }
    Ok(value as u32)
}

/// A plain map would let the last of two patterns with one name win.
fn unique_names<'de, D: Deserializer<'de>>(reader: D) -> Result<BTreeMap<String, Pattern>, D::Error> {
    struct Patterns;

    impl<'de> Visitor<'de> for Patterns {
        type Value = BTreeMap<String, Pattern>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an object of named patterns")
        }

        fn visit_map<M: MapAccess<'de>>(self, mut entries: M) -> Result<Self::Value, M::Error> {
            let mut patterns = BTreeMap::new();
            while let Some(name) = entries.next_key::<String>()? {
                if patterns.contains_key(&name) {
                    return Err(M::Error::custom(format!("the pattern {} is given twice.", quoted(&name))));
                }
                patterns.insert(name, entries.next_value()?);
            }
            Ok(patterns)
        }
    }

    reader.deserialize_map(Patterns)
}

//! Every typed input: its label, its kind of unit, where it sits on the page and where its value lives.

use super::units::Quantity::{self, Fixed, Gain, Length, Power, Text};
use crate::engine::{Antenna, Band, Field, Level, Limits, Place, Point, Radiation, Site};

/// Inputs that are shown, or folded away, together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    Title,
    Author,
    CustomLimits,
    Surroundings,
    Floor,
    Body,
    Mounting,
    Space,
    Signal,
    Feed,
    Point,
}

#[derive(Debug)]
pub struct Spec {
    pub group: Group,
    pub key: &'static str,
    pub label: &'static str,
    pub quantity: Quantity,
    pub hint: &'static str,
}

const fn spec(
    group: Group,
    key: &'static str,
    label: &'static str,
    quantity: Quantity,
    hint: &'static str,
) -> Spec {
    Spec { group, key, label, quantity, hint }
}

#[rustfmt::skip]
pub(super) static SPECS: &[Spec] = &[
    spec(Group::Title, "name", "Site name", Text, ""),
    spec(Group::Author, "author", "Prepared by", Text, ""),
    spec(Group::CustomLimits, "custom_limits.percent", "Share of its power density", Fixed("%"), ""),
    spec(Group::CustomLimits, "custom_limits.public", "Public limit", Fixed("W/m²"), ""),
    spec(Group::CustomLimits, "custom_limits.occupational", "Workers' limit", Fixed("W/m²"), ""),
    spec(Group::Surroundings, "reflection_factor", "Reflection factor", Fixed("×"), "1 in free space, 2.56 over typical ground, 4 over metal"),
    spec(Group::Surroundings, "max_attenuation_db", "Deepest pattern loss", Fixed("dB"), "The most credit taken for pointing away"),
    spec(Group::Floor, "floor_z_m", "Floor level (z)", Length, "Empty for no floor"),
    spec(Group::Body, "height_m", "Height", Length, ""),
    spec(Group::Body, "width_m", "Width", Length, ""),
    spec(Group::Body, "depth_m", "Depth", Length, ""),
    spec(Group::Mounting, "name", "Antenna name", Text, ""),
    spec(Group::Mounting, "z_m", "Level of its centre (z)", Length, ""),
    spec(Group::Mounting, "x_m", "East (x)", Length, ""),
    spec(Group::Mounting, "y_m", "North (y)", Length, ""),
    spec(Group::Mounting, "azimuth_deg", "Azimuth", Fixed("°"), "Clockwise from north"),
    spec(Group::Mounting, "mechanical_tilt_deg", "Mechanical tilt", Fixed("°"), "Down is positive"),
    spec(Group::Space, "space.front_m", "Room in front", Length, ""),
    spec(Group::Space, "space.rear_m", "Room behind", Length, ""),
    spec(Group::Space, "space.up_m", "Room above", Length, ""),
    spec(Group::Space, "space.down_m", "Room below", Length, ""),
    spec(Group::Space, "space.side_m", "Room to each side", Length, ""),
    spec(Group::Signal, "frequency_mhz", "Frequency", Fixed("MHz"), ""),
    spec(Group::Signal, "power_w", "Power per transmitter", Power, ""),
    spec(Group::Signal, "transmitters", "Transmitters", Fixed(""), ""),
    spec(Group::Signal, "gain_dbi", "Gain", Gain, ""),
    spec(Group::Signal, "h_beamwidth_deg", "Horizontal beamwidth", Fixed("°"), "360 for an omni"),
    spec(Group::Signal, "v_beamwidth_deg", "Vertical beamwidth", Fixed("°"), ""),
    spec(Group::Feed, "cable_loss_db", "Cable loss", Fixed("dB"), ""),
    spec(Group::Feed, "connector_loss_db", "Connector loss", Fixed("dB"), ""),
    spec(Group::Feed, "electrical_tilt_deg", "Electrical tilt", Fixed("°"), "Down is positive"),
    spec(Group::Feed, "front_to_back_db", "Front-to-back ratio", Fixed("dB"), ""),
    spec(Group::Feed, "duty_factor", "Duty factor", Fixed("×"), "Share of the time on air: 0.75 for typical TDD"),
    spec(Group::Feed, "power_reduction_factor", "Massive-MIMO factor", Fixed("×"), "Often 0.32, with the traffic beams' envelope"),
    spec(Group::Point, "name", "Point name", Text, ""),
    spec(Group::Point, "x_m", "East (x)", Length, ""),
    spec(Group::Point, "y_m", "North (y)", Length, ""),
    spec(Group::Point, "z_m", "Level (z)", Length, ""),
];

impl Group {
    pub fn specs(self) -> impl Iterator<Item = &'static Spec> {
        SPECS.iter().filter(move |spec| spec.group == self)
    }

    fn is_at(self, place: Place) -> bool {
        match self {
            Self::Title | Self::Author | Self::CustomLimits | Self::Surroundings | Self::Floor => {
                place == Place::Site
            }
            Self::Body | Self::Mounting | Self::Space => matches!(place, Place::Antenna(_)),
            Self::Signal | Self::Feed => matches!(place, Place::Band(..)),
            Self::Point => matches!(place, Place::Point(_)),
        }
    }
}

impl Spec {
    /// `None` for what is chosen rather than typed, such as the method.
    pub fn find(place: Place, key: &str) -> Option<&'static Self> {
        SPECS.iter().find(|spec| spec.key == key && spec.group.is_at(place))
    }

    pub fn of(field: Field) -> Option<&'static Self> {
        Self::find(field.place, field.key)
    }

    /// A phone's number pad has no minus key, so these get the full keyboard.
    pub fn may_be_negative(&self) -> bool {
        matches!(self.group, Group::Mounting | Group::Floor | Group::Point)
            || matches!(self.key, "electrical_tilt_deg" | "gain_dbi")
    }
}

/// Where an input's value lives.
pub(super) enum Slot<'a> {
    Text(&'a mut String),
    Number(&'a mut f64),
    /// May be left empty.
    Optional(&'a mut Option<f64>),
    Count(&'a mut u32),
}

pub(super) fn site_slot<'a>(site: &'a mut Site, key: &str) -> Option<Slot<'a>> {
    let level = |level: &'a mut Level| match level {
        Level::FieldVM(value) | Level::DensityWM2(value) => Slot::Number(value),
    };
    Some(match (key, &mut site.limits) {
        ("name", _) => Slot::Text(&mut site.name),
        ("author", _) => Slot::Text(&mut site.author),
        ("reflection_factor", _) => Slot::Number(&mut site.reflection_factor),
        ("max_attenuation_db", _) => Slot::Number(&mut site.max_attenuation_db),
        ("floor_z_m", _) => Slot::Optional(&mut site.floor_z_m),
        ("custom_limits.percent", Limits::Share { percent, .. }) => Slot::Number(percent),
        ("custom_limits.public", Limits::Flat(levels)) => level(&mut levels.public),
        ("custom_limits.occupational", Limits::Flat(levels)) => level(&mut levels.occupational),
        _ => return None,
    })
}

pub(super) fn antenna_slot<'a>(antenna: &'a mut Antenna, key: &str) -> Option<Slot<'a>> {
    Some(match key {
        "name" => Slot::Text(&mut antenna.name),
        "height_m" => Slot::Number(&mut antenna.height_m),
        "width_m" => Slot::Number(&mut antenna.width_m),
        "depth_m" => Slot::Number(&mut antenna.depth_m),
        "x_m" => Slot::Number(&mut antenna.x_m),
        "y_m" => Slot::Number(&mut antenna.y_m),
        "z_m" => Slot::Number(&mut antenna.z_m),
        "azimuth_deg" => Slot::Number(&mut antenna.azimuth_deg),
        "mechanical_tilt_deg" => Slot::Number(&mut antenna.mechanical_tilt_deg),
        "space.front_m" => Slot::Optional(&mut antenna.space.front_m),
        "space.rear_m" => Slot::Optional(&mut antenna.space.rear_m),
        "space.side_m" => Slot::Optional(&mut antenna.space.side_m),
        "space.up_m" => Slot::Optional(&mut antenna.space.up_m),
        "space.down_m" => Slot::Optional(&mut antenna.space.down_m),
        _ => return None,
    })
}

pub(super) fn band_slot<'a>(band: &'a mut Band, key: &str) -> Option<Slot<'a>> {
    Some(Slot::Number(match (key, &mut band.radiation) {
        ("transmitters", _) => return Some(Slot::Count(&mut band.transmitters)),
        ("frequency_mhz", _) => &mut band.frequency_mhz,
        ("power_w", _) => &mut band.power_w,
        ("cable_loss_db", _) => &mut band.cable_loss_db,
        ("connector_loss_db", _) => &mut band.connector_loss_db,
        ("duty_factor", _) => &mut band.duty_factor,
        ("power_reduction_factor", _) => &mut band.power_reduction_factor,
        ("gain_dbi", Radiation::Datasheet(sheet)) => &mut sheet.gain_dbi,
        ("h_beamwidth_deg", Radiation::Datasheet(sheet)) => &mut sheet.h_beamwidth_deg,
        ("v_beamwidth_deg", Radiation::Datasheet(sheet)) => &mut sheet.v_beamwidth_deg,
        ("electrical_tilt_deg", Radiation::Datasheet(sheet)) => &mut sheet.electrical_tilt_deg,
        ("front_to_back_db", Radiation::Datasheet(sheet)) => &mut sheet.front_to_back_db,
        _ => return None,
    }))
}

pub(super) fn point_slot<'a>(point: &'a mut Point, key: &str) -> Option<Slot<'a>> {
    Some(match key {
        "name" => Slot::Text(&mut point.name),
        "x_m" => Slot::Number(&mut point.x_m),
        "y_m" => Slot::Number(&mut point.y_m),
        "z_m" => Slot::Number(&mut point.z_m),
        _ => return None,
    })
}

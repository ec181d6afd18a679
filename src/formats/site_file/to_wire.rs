//! The engine's types to the file's.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::FORMAT;
use super::wire::{self, Given};
use crate::engine::{Antenna, Band, Cut, Level, Limits, Pattern, Radiation, Site};

type Embedded = BTreeMap<String, Rc<Pattern>>;

pub fn site(site: &Site) -> wire::Site {
    let mut embedded = Embedded::new();
    let antennas = site.antennas.iter().map(|each| antenna(each, &mut embedded)).collect();
    let points = site.points.iter().map(|point| wire::Point {
        name: Given(Some(point.name.clone())),
        x_m: point.x_m,
        y_m: point.y_m,
        z_m: point.z_m,
    });
    let mut patterns = BTreeMap::new();
    for (name, each) in embedded {
        patterns.insert(name, pattern(&each));
    }
    wire::Site {
        schema: String::new(),
        format: FORMAT,
        name: site.name.clone(),
        author: site.author.clone(),
        limits: Given(site.limits.set().map(|set| set.id().to_owned())),
        custom_limits: Given(custom_limits(site.limits)),
        method: site.method.id().to_owned(),
        reflection_factor: site.reflection_factor,
        max_attenuation_db: site.max_attenuation_db,
        floor_z_m: Given(site.floor_z_m),
        antennas,
        points: points.collect(),
        patterns,
    }
}

fn custom_limits(limits: Limits) -> Option<wire::CustomLimits> {
    let level = |level| {
        Given(Some(match level {
            Level::FieldVM(e) => wire::Level { e_v_m: Given(Some(e)), ..Default::default() },
            Level::DensityWM2(s) => wire::Level { power_density_w_m2: Given(Some(s)), ..Default::default() },
        }))
    };
    match limits {
        Limits::Set(_) => None,
        Limits::Share { percent, .. } => {
            Some(wire::CustomLimits { percent: Given(Some(percent)), ..Default::default() })
        }
        Limits::Flat(both) => Some(wire::CustomLimits {
            percent: Given(None),
            public: level(both.public),
            occupational: level(both.occupational),
        }),
    }
}

fn antenna(antenna: &Antenna, embedded: &mut Embedded) -> wire::Antenna {
    let space = antenna.space;
    wire::Antenna {
        name: Given(Some(antenna.name.clone())),
        height_m: antenna.height_m,
        width_m: antenna.width_m,
        depth_m: antenna.depth_m,
        x_m: antenna.x_m,
        y_m: antenna.y_m,
        z_m: antenna.z_m,
        azimuth_deg: antenna.azimuth_deg,
        mechanical_tilt_deg: antenna.mechanical_tilt_deg,
        space: Given((!space.is_unlimited()).then_some(wire::Space {
            front_m: Given(space.front_m),
            rear_m: Given(space.rear_m),
            side_m: Given(space.side_m),
            up_m: Given(space.up_m),
            down_m: Given(space.down_m),
        })),
        bands: antenna.bands.iter().map(|each| band(each, embedded)).collect(),
    }
}

fn band(band: &Band, embedded: &mut Embedded) -> wire::Band {
    let (pattern, sheet) = match &band.radiation {
        Radiation::Pattern(pattern) => (Some(embed(pattern, embedded)), None),
        Radiation::Datasheet(sheet) => (None, Some(sheet)),
    };
    wire::Band {
        frequency_mhz: band.frequency_mhz,
        power_w: band.power_w,
        transmitters: band.transmitters,
        cable_loss_db: band.cable_loss_db,
        connector_loss_db: band.connector_loss_db,
        duty_factor: band.duty_factor,
        power_reduction_factor: band.power_reduction_factor,
        pattern: Given(pattern),
        gain_dbi: Given(sheet.map(|sheet| sheet.gain_dbi)),
        h_beamwidth_deg: Given(sheet.map(|sheet| sheet.h_beamwidth_deg)),
        v_beamwidth_deg: Given(sheet.map(|sheet| sheet.v_beamwidth_deg)),
        electrical_tilt_deg: Given(sheet.map(|sheet| sheet.electrical_tilt_deg)),
        front_to_back_db: Given(sheet.map(|sheet| sheet.front_to_back_db)),
    }
}

/// Vendors give every tilt and frequency of a model one name, so patterns that differ get a number.
fn embed(pattern: &Rc<Pattern>, embedded: &mut Embedded) -> String {
    let (mut name, mut count) = (pattern.name.clone(), 1);
    while embedded.entry(name.clone()).or_insert_with(|| pattern.clone()) != pattern {
        count += 1;
        name = format!("{} ({count})", pattern.name);
    }
    name
}

pub fn pattern(pattern: &Pattern) -> wire::Pattern {
    let cut = |cut: &Cut| {
        let (angles_deg, loss_db) = cut.samples().iter().copied().unzip();
        wire::Cut { angles_deg, loss_db }
    };
    let warnings = pattern.warnings.iter();
    wire::Pattern {
        frequency_mhz: Given(pattern.frequency_mhz),
        gain_dbi: pattern.gain_dbi,
        horizontal: cut(&pattern.horizontal),
        vertical: cut(&pattern.vertical),
        warnings: warnings
            .map(|w| wire::Warning { code: w.code.clone(), message: w.message.clone() })
            .collect(),
    }
}

//! Names and verdicts that the page, the drawings and the report share.

use crate::engine::{Exposure, Site};

fn name_or(name: Option<&String>, kind: &str, index: usize) -> String {
    match name.map(|name| name.trim()) {
        Some(name) if !name.is_empty() => name.to_owned(),
        _ => format!("{kind} {}", index + 1),
    }
}

pub fn antenna_name(site: &Site, index: usize) -> String {
    name_or(site.antennas.get(index).map(|antenna| &antenna.name), "Antenna", index)
}

pub fn point_name(site: &Site, index: usize) -> String {
    name_or(site.points.get(index).map(|point| &point.name), "Point", index)
}

pub fn verdict(exposure: &Exposure) -> &'static str {
    match (exposure.reactive, exposure.ratio.public < 1.0, exposure.ratio.occupational < 1.0) {
        (true, ..) => "Too close to an antenna: keep out",
        (_, true, true) => "Within both limits",
        (_, false, true) => "Over the public limit",
        (_, true, false) => "Over the workers' limit",
        (_, false, false) => "Over both limits",
    }
}

//! Names and verdicts that the page, the drawings and the report share.

use super::numbers::plain;
use crate::engine::{Assessment, Exposure, Method, Population, Share, Site};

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

/// A barrier's corner: the antenna's number, then a capital for the public or a small letter for workers.
pub fn corner_name(antenna: usize, population: Population, corner: usize) -> String {
    let first = if population == Population::Public { b'A' } else { b'a' };
    format!("{}{}", antenna + 1, char::from(first + (corner % 26) as u8))
}

pub fn share_name(site: &Site, share: &Share) -> String {
    let band = site.antennas.get(share.antenna).and_then(|antenna| antenna.bands.get(share.band));
    let frequency = band.map(|band| format!(", {} MHz", plain(band.frequency_mhz))).unwrap_or_default();
    antenna_name(site, share.antenna) + &frequency
}

/// The method behind maps, points and answers. Table 2 holds none, and near-field may apply to no antenna.
pub fn field_method(site: &Site, assessment: Option<&Assessment>) -> Method {
    let near =
        |assessment: &Assessment| assessment.antennas.iter().any(|found| found.method == Method::NearField);
    if assessment.map_or(site.method == Method::NearField, near) {
        Method::NearField
    } else {
        Method::FarField
    }
}

pub fn barrier_name(site: &Site, population: Population, antenna: usize) -> String {
    let whose = if population == Population::Public { "Public" } else { "Workers'" };
    format!("{whose} barrier at {}", antenna_name(site, antenna))
}

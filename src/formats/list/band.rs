//! One row to one band.

use std::rc::Rc;

use super::Row;
use super::cells::{Cells, significant};
use super::keys::{Key, POWERS};
use super::units::words;
use crate::engine::units::{Erp, from_db, to_db};
use crate::engine::{Band, Datasheet, Limits, Pattern, Radiation, Site};
use crate::formats::error::quoted;
use crate::formats::number::MINUS_SIGNS;
use crate::formats::pattern_file::PatternFile;

/// The patterns that a list may name.
pub struct Shelf(Vec<Shelved>);

pub struct Shelved {
    pattern: Rc<Pattern>,
    file_name: String,
    pub size_m: [Option<f64>; 3],
}

impl Shelf {
    pub fn new(files: &[PatternFile], base: &Site) -> Self {
        let supplied = files.iter().map(|file| Shelved {
            pattern: Rc::new(file.pattern.clone()),
            file_name: file.file_name.to_lowercase(),
            size_m: file.size_m,
        });
        let in_use = base.antennas.iter().flat_map(|antenna| &antenna.bands).filter_map(|band| {
            match &band.radiation {
                Radiation::Pattern(pattern) => {
                    Some(Shelved { pattern: pattern.clone(), file_name: String::new(), size_m: [None; 3] })
                }
                Radiation::Datasheet(_) => None,
            }
        });
        Self(supplied.chain(in_use).collect())
    }

    /// By file name, with or without its folder and extension, or else by the name inside the file.
    pub fn find(&self, name: &str) -> Vec<&Shelved> {
        let name = name.to_lowercase();
        let last = |path: &str| path.rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
        let stem = |path: &str| last(path.rsplit_once('.').map_or(path, |(stem, _)| stem));
        let inner = |entry: &Shelved| entry.pattern.name.to_lowercase();
        let rules: [&dyn Fn(&Shelved) -> bool; 5] = [
            &|entry| entry.file_name == name || format!("{}#{}", entry.file_name, inner(entry)) == name,
            &|entry| !entry.file_name.is_empty() && last(&entry.file_name) == last(&name),
            &|entry| !entry.file_name.is_empty() && inner(entry) == name,
            &|entry| stem(&entry.file_name) == name,
            &|entry| inner(entry) == name,
        ];
        let mut found =
            rules.iter().map(|rule| self.0.iter().filter(|entry| rule(entry)).collect::<Vec<_>>());
        found.find(|entries| !entries.is_empty()).unwrap_or_default()
    }
}

impl Cells<'_, '_> {
    /// `tilt_sign` turns the list's electrical tilt into downtilt.
    pub(super) fn band(&mut self, row: &Row, limits: &Limits, shelf: &Shelf, tilt_sign: f64) -> Band {
        let frequency_mhz = self.frequency(row, limits);
        let radiation = match self.text(row, Key::Pattern) {
            Some(name) => self.pattern(row, name, shelf),
            None => Radiation::Datasheet(self.datasheet(row, tilt_sign)),
        };
        let mut band = Band::new(frequency_mhz, 1.0, radiation);
        let transmitters = self.optional(row, Key::Transmitters, 1.0);
        band.transmitters = transmitters as u32;
        if f64::from(band.transmitters) != transmitters && !transmitters.is_nan() {
            self.error(
                row,
                Key::Transmitters,
                "the number of transmitters must be a whole number, 1 or more.",
            );
        }
        band.cable_loss_db = self.number(row, Key::CableLoss).unwrap_or(band.cable_loss_db);
        band.connector_loss_db = self.number(row, Key::ConnectorLoss).unwrap_or(band.connector_loss_db);
        band.duty_factor = self.number(row, Key::Duty).unwrap_or(band.duty_factor);
        band.power_reduction_factor = self.number(row, Key::Reduction).unwrap_or(band.power_reduction_factor);
        band.power_w = self.power_w(row, &band);
        band
    }

    /// For a default that does not err outward: a blank among filled cells is worth a note.
    pub(super) fn optional(&mut self, row: &Row, key: Key, default: f64) -> f64 {
        self.number(row, key).unwrap_or_else(|| {
            if self.has(key) && self.rows.iter().any(|other| self.cell(other, key).is_some()) {
                self.note("list-blank", row, key, &format!("the cell is empty, and is taken as {default}."));
            }
            default
        })
    }

    fn frequency(&mut self, row: &Row, limits: &Limits) -> f64 {
        let text = self.text(row, Key::Frequency).unwrap_or_default().to_lowercase();
        let dashed = text
            .replace(MINUS_SIGNS, "-")
            .replace("to", "-")
            .replace("...", "-")
            .replace("..", "-")
            .replace(['…', '~'], "-");
        let Some((from, to)) =
            dashed.split_once('-').filter(|(from, _)| !from.is_empty() && !from.ends_with('e'))
        else {
            return self.required(row, Key::Frequency);
        };
        let ends = (
            self.quantity(row, Key::Frequency, from.trim(), to),
            self.quantity(row, Key::Frequency, to.trim(), from),
        );
        let (Some(from), Some(to)) = ends else { return f64::NAN };
        let (low, high) = (from.min(to), from.max(to));
        let Some(strictest) = limits.strictest_mhz(low, high) else {
            let (least, most) = limits.frequency_range_mhz();
            self.error(row, Key::Frequency, &format!("the range must lie within {least} to {most} MHz."));
            return f64::NAN;
        };
        let remark = format!(
            "the range {low} to {high} MHz is assessed at {strictest} MHz, where the limits are strictest."
        );
        self.note("list-frequency-range", row, Key::Frequency, &remark);
        strictest
    }

    fn datasheet(&mut self, row: &Row, tilt_sign: f64) -> Datasheet {
        let gain_dbi = self.required(row, Key::Gain);
        let is_omni =
            self.text(row, Key::HBeamwidth).is_some_and(|text| text.to_lowercase().starts_with("omni"));
        let h_beamwidth_deg = if is_omni { 360.0 } else { self.required(row, Key::HBeamwidth) };
        let plain = Datasheet::new(gain_dbi, h_beamwidth_deg, self.required(row, Key::VBeamwidth));
        Datasheet {
            electrical_tilt_deg: tilt_sign
                * self.optional(row, Key::ElectricalTilt, plain.electrical_tilt_deg)
                + 0.0,
            front_to_back_db: self.optional(row, Key::FrontToBack, plain.front_to_back_db),
            ..plain
        }
    }

    fn pattern(&mut self, row: &Row, name: &str, shelf: &Shelf) -> Radiation {
        let found = shelf.find(name);
        let Some(first) =
            found.first().filter(|first| found.iter().all(|other| other.pattern == first.pattern))
        else {
            let reason = if found.is_empty() {
                let missing = &mut self.dialogue.import.missing_patterns;
                if !missing.iter().any(|earlier| earlier == name) {
                    missing.push(name.to_owned());
                }
                format!("the pattern {} is not loaded. Supply its file.", quoted(name))
            } else {
                format!(
                    "{} fits {} different patterns. Give a name that only one has.",
                    quoted(name),
                    found.len()
                )
            };
            self.error(row, Key::Pattern, &reason);
            return Radiation::Datasheet(Datasheet::new(f64::NAN, f64::NAN, f64::NAN));
        };
        // The pattern holds the tilt and the gain. The list's are only compared with it, never added.
        let tilt_deg = first.pattern.measure().electrical_tilt_deg;
        if self
            .number(row, Key::ElectricalTilt)
            .is_some_and(|listed| (listed.abs() - tilt_deg.abs()).abs() > 1.0)
        {
            let remark = format!(
                "the pattern is tilted by {tilt_deg}°, and that is used. Is it the file for this tilt?"
            );
            self.note("list-tilt-differs", row, Key::ElectricalTilt, &remark);
        }
        let gain_dbi = first.pattern.gain_dbi;
        if self.number(row, Key::Gain).is_some_and(|listed| (listed - gain_dbi).abs() > 0.5) {
            let remark = format!("the pattern has {gain_dbi} dBi, and that is used. Is it the right file?");
            self.note("list-gain-differs", row, Key::Gain, &remark);
        }
        Radiation::Pattern(first.pattern.clone())
    }

    /// The output of one transmitter. Radiated power already holds the gain and the losses.
    fn power_w(&mut self, row: &Row, band: &Band) -> f64 {
        let (count, to_eirp) =
            (f64::from(band.transmitters.max(1)), from_db(band.gain_dbi() - band.loss_db()));
        let mut stated: Option<f64> = None;
        for column in POWERS {
            let Some(watts) = self.number(row, column) else { continue };
            let written = words(
                self.text(row, column).unwrap_or_default().trim_start_matches(|c: char| !c.is_alphabetic()),
            );
            let key = match written.iter().find(|word| word.ends_with("rp")).map(String::as_str) {
                Some("eirp") => Key::Eirp,
                Some("erp") => Key::Erp,
                _ => column,
            };
            let output_w = match key {
                Key::Eirp => watts / to_eirp,
                Key::Erp => Erp(watts).eirp_w() / to_eirp,
                _ => watts,
            };
            let agrees = |each_w: f64| stated.is_some_and(|earlier| to_db(each_w / earlier).abs() <= 0.2);
            if agrees(output_w) || agrees(output_w / count) {
                continue;
            }
            let choices = [("each", "Of each transmitter"), ("total", "Of all together")];
            let text =
                "there are several transmitters. Is this the radiated power of each, or of all together?";
            let is_total = match key {
                Key::Eirp | Key::Erp => {
                    count > 1.0 && self.ask("radiated-power", row, column, text, &choices) == "total"
                }
                _ => key == Key::TotalPower,
            };
            if stated.is_some() && output_w.is_finite() {
                self.note(
                    "list-power-differs",
                    row,
                    column,
                    "this disagrees with the row's other power. The larger is used.",
                );
            }
            let each_w = if is_total { output_w / count } else { output_w };
            stated = Some(stated.map_or(each_w, |earlier| earlier.max(each_w)));
        }
        stated.map(significant).unwrap_or_else(|| {
            self.missing(row, POWERS.into_iter().find(|&key| self.has(key)).unwrap_or(Key::Power));
            f64::NAN
        })
    }
}

//! Files and pasted text on their way in. Nothing here changes the site until the user accepts it.

use std::rc::Rc;

use super::draft::{Draft, Origin};
use super::fields::Group;
use super::{Dialog, State};
use crate::engine::{Place, Radiation, Warning, estimate_size};
use crate::formats::list::{self, Choices, Import, Table};
use crate::formats::pattern_file::{self, PatternFile};
use crate::formats::{self, Kind, site_file};

#[derive(Clone)]
pub struct Upload {
    pub name: String,
    pub bytes: Rc<[u8]>,
}

/// Where the antenna's size comes from, which a pattern file seldom gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// From the file as far as it goes; the rest is asked for.
    Ask,
    Keep,
    Estimate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PatternChoice {
    pub pattern: usize,
    /// Of the chosen antenna.
    pub band: usize,
    pub size: Size,
    /// Also for the other antennas' bands of the same frequency.
    pub everywhere: bool,
}

/// An antenna list, as read with the answers so far.
#[derive(Clone)]
pub struct Listing {
    pub name: String,
    pub import: Rc<Import>,
    pub patterns: Rc<Vec<PatternFile>>,
    table: Rc<Table>,
    choices: Choices,
}

impl State {
    /// `band` is set where the user asked for a pattern for that band, whatever the files turn out to hold.
    pub(super) fn receive(&mut self, uploads: &[Upload], band: Option<usize>) -> Result<(), String> {
        let (mut patterns, mut others) = (Vec::new(), Vec::new());
        let failed =
            |upload: &Upload, error: formats::Error| format!("Could not read {}. {error}", upload.name);
        for upload in uploads {
            match if band.is_some() { Kind::Pattern } else { formats::kind(&upload.bytes) } {
                Kind::Pattern => {
                    patterns.extend(
                        pattern_file::read(&upload.bytes, &upload.name).map_err(|e| failed(upload, e))?,
                    );
                }
                kind => others.push((kind, upload)),
            }
        }
        match (&others[..], &self.dialog) {
            ([], _) if patterns.is_empty() => {}
            ([], Some(Dialog::Import(listing))) => {
                // A corrected file takes the place of one with the same name.
                let fresh = |old: &&PatternFile| patterns.iter().all(|new| new.file_name != old.file_name);
                let kept: Vec<_> = listing.patterns.iter().filter(fresh).cloned().collect();
                patterns.extend(kept);
                self.read_list(
                    listing.name.clone(),
                    listing.table.clone(),
                    listing.choices.clone(),
                    patterns.into(),
                );
            }
            ([], _) => self.offer_patterns(patterns, band)?,
            ([(Kind::Site, upload)], _) if patterns.is_empty() => {
                let site = site_file::read(&upload.bytes).map_err(|e| failed(upload, e))?;
                self.open(Draft::new(site, Origin::Opened));
            }
            ([(Kind::List, upload)], _) => {
                let table = list::open(&upload.bytes).map_err(|e| failed(upload, e))?;
                self.read_list(upload.name.clone(), Rc::new(table), Choices::new(), patterns.into());
            }
            _ => return Err("Open one site file, or one antenna list with its pattern files.".to_owned()),
        }
        Ok(())
    }

    pub(super) fn answer(&mut self, question: &str, choice: String) {
        let Some(Dialog::Import(mut listing)) = self.dialog.clone() else { return };
        listing.choices.insert(question.to_owned(), choice);
        self.read_list(listing.name, listing.table, listing.choices, listing.patterns);
    }

    pub(super) fn accept(&mut self) {
        match self.dialog.clone() {
            Some(Dialog::Import(listing)) => {
                let Some(mut site) = listing.import.site.clone() else { return };
                let stem = listing.name.rsplit_once('.').map_or(listing.name.as_str(), |parts| parts.0);
                if site.name == self.draft.site.name {
                    site.name = stem.chars().take(100).collect();
                }
                let mut draft = Draft::new(site, Origin::Opened);
                // The site's settings carry over, so any that are half typed must stay so.
                draft.typed.extend(self.draft.typed.iter().filter(|t| t.field.place == Place::Site).cloned());
                self.open(draft);
            }
            Some(Dialog::Pattern(files, choice)) => self.use_pattern(&files, choice),
            Some(Dialog::Link(draft)) => self.open(Draft::clone(&draft)),
            _ => {}
        }
    }

    /// The bands, as (antenna, band), that have this one's frequency on other antennas.
    pub fn bands_like(&self, band: usize) -> Vec<(usize, usize)> {
        let frequency =
            self.antenna().and_then(|antenna| antenna.bands.get(band)).map(|band| band.frequency_mhz);
        let others = self.draft.site.antennas.iter().enumerate().filter(|(a, _)| *a != self.layout.antenna);
        others
            .filter_map(|(a, other)| {
                Some((a, other.bands.iter().position(|b| Some(b.frequency_mhz) == frequency)?))
            })
            .collect()
    }

    /// Height, width and depth that this pattern suggests on that band.
    pub fn estimated_size(&self, file: &PatternFile, band: usize) -> Option<[f64; 3]> {
        let mut band = self.antenna()?.bands.get(band)?.clone();
        band.radiation = Radiation::Pattern(Rc::new(file.pattern.clone()));
        band.frequency_mhz = file.pattern.frequency_mhz.unwrap_or(band.frequency_mhz);
        Some(estimate_size(&band))
    }

    /// One for each antenna whose size is still an estimate.
    pub fn estimate_warnings(&self) -> Vec<Warning> {
        let mut fields: Vec<_> = self.draft.estimates().collect();
        fields.dedup_by_key(|field| field.place);
        let warning = |field: crate::engine::Field| {
            let Place::Antenna(a) = field.place else { return None };
            let name = crate::views::antenna_name(&self.draft.site, a);
            let message =
                format!("The size of {name} is an estimate from its beamwidths. Enter the datasheet's.");
            Some(Warning::new("size-estimated", message))
        };
        fields.into_iter().filter_map(warning).collect()
    }

    fn read_list(
        &mut self,
        name: String,
        table: Rc<Table>,
        choices: Choices,
        patterns: Rc<Vec<PatternFile>>,
    ) {
        let import = Rc::new(table.import(&choices, &self.draft.site, &patterns));
        self.dialog = Some(Dialog::Import(Listing { name, import, patterns, table, choices }));
    }

    fn offer_patterns(&mut self, files: Vec<PatternFile>, band: Option<usize>) -> Result<(), String> {
        let bands = self.antenna().map_or(&[][..], |antenna| &antenna.bands);
        let gap = |&(p, b): &(usize, usize)| {
            files[p].pattern.frequency_mhz.map_or(f64::MAX, |f| (f - bands[b].frequency_mhz).abs())
        };
        let (pattern, band) = (0..files.len())
            .flat_map(|p| (0..bands.len()).map(move |b| (p, b)))
            .filter(|pair| band.is_none_or(|band| band == pair.1))
            .min_by(|a, b| gap(a).total_cmp(&gap(b)))
            .ok_or("Add an antenna with a band first: a pattern belongs to a band.")?;
        // A preset's body is some other antenna's; with several bands the user has described this one already.
        let size = if bands.len() > 1 { Size::Keep } else { Size::Ask };
        self.dialog =
            Some(Dialog::Pattern(files.into(), PatternChoice { pattern, band, size, everywhere: false }));
        Ok(())
    }

    fn use_pattern(&mut self, files: &[PatternFile], choice: PatternChoice) {
        let Some(file) = files.get(choice.pattern) else { return };
        let Some(estimate) = self.estimated_size(file, choice.band) else { return };
        let (a, pattern) = (self.layout.antenna, Rc::new(file.pattern.clone()));
        let others = if choice.everywhere { self.bands_like(choice.band) } else { Vec::new() };
        let draft = self.edit(None);
        for (a, b) in others.into_iter().chain([(a, choice.band)]) {
            draft.use_pattern(a, b, pattern.clone());
        }
        let mut asked = None;
        for (k, spec) in Group::Body.specs().enumerate() {
            let field = Place::Antenna(a).field(spec.key);
            match (choice.size, file.size_m[k]) {
                (Size::Keep, _) => {}
                (_, Some(size)) => draft.set(field, size),
                (Size::Estimate, None) => draft.estimate(field, estimate[k]),
                (Size::Ask, None) => {
                    draft.demand(field);
                    asked = asked.or(Some(field));
                }
            }
        }
        self.dialog = None;
        if let Some(field) = asked {
            self.layout.reveal(field);
        }
    }
}

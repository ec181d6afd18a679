//! A site being edited: its values, and over them the text as it was typed.
//!
//! Text that is not a number leaves the last value in place and a fault beside it, so the values can always be saved.

use std::rc::Rc;

use super::fields::{Slot, Spec, antenna_slot, band_slot, point_slot, site_slot};
use super::units::{Quantity, Scale, Units};
use crate::engine::{Antenna, Field, Level, Limits, Place, Point, Problem, Site, allowed};
use crate::formats::number::{self, NumberError};

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    /// Without its points.
    pub(super) site: Site,
    /// Shared with the undo history, since there may be 100,000.
    pub(super) points: Rc<Vec<Rc<Point>>>,
    pub(super) typed: Vec<Typed>,
    /// The same through all edits of one site, which therefore autosave to one entry.
    pub lineage: u32,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A preset, as it comes: nothing to lose.
    Preset,
    /// A file, link or stored site, as it was opened.
    Opened,
    Edited,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Typed {
    pub field: Field,
    pub text: String,
    pub scale: Scale,
    pub fault: Option<String>,
    /// Filled in by an estimate, and not corrected since.
    pub estimate: bool,
}

impl Draft {
    pub fn new(mut site: Site, origin: Origin) -> Self {
        let points = Rc::new(std::mem::take(&mut site.points).into_iter().map(Rc::new).collect());
        Self { site, points, typed: Vec::new(), lineage: 0, origin }
    }

    /// Everything but the points.
    pub fn outline(&self) -> &Site {
        &self.site
    }

    pub fn points(&self) -> &[Rc<Point>] {
        &self.points
    }

    pub fn band_count(&self) -> usize {
        self.site.antennas.iter().map(|antenna| antenna.bands.len()).sum()
    }

    /// More than one antenna in free space: there is something to see on a plan.
    pub fn has_layout(&self) -> bool {
        self.site.antennas.len() > 1 || self.site.floor_z_m.is_some() || !self.points.is_empty()
    }

    /// Small enough to be recalculated in well under a second.
    pub fn is_quick(&self) -> bool {
        self.band_count() <= 24 && !self.is_heavy()
    }

    /// So large that copying it on every keystroke would be felt.
    pub fn is_heavy(&self) -> bool {
        self.points.len() > 2_000
    }

    pub fn to_site(&self) -> Site {
        Site { points: self.points.iter().map(|point| Point::clone(point)).collect(), ..self.site.clone() }
    }

    /// Fields whose text is not a number.
    pub fn faults(&self) -> Vec<Problem> {
        let problem = |typed: &Typed| Some(Problem { field: typed.field, message: typed.fault.clone()? });
        self.typed.iter().filter_map(problem).collect()
    }

    pub fn is_estimate(&self, field: Field) -> bool {
        self.typed_at(field).is_some_and(|typed| typed.estimate)
    }

    pub fn estimates(&self) -> impl Iterator<Item = Field> {
        self.typed.iter().filter(|typed| typed.estimate).map(|typed| typed.field)
    }

    pub fn quantity(&self, field: Field) -> Quantity {
        let level = match (field.key, self.site.limits) {
            ("custom_limits.public", Limits::Flat(levels)) => Some(levels.public),
            ("custom_limits.occupational", Limits::Flat(levels)) => Some(levels.occupational),
            _ => None,
        };
        match level {
            Some(Level::FieldVM(_)) => Quantity::Fixed("V/m"),
            _ => Spec::of(field).map_or(Quantity::Text, |spec| spec.quantity),
        }
    }

    /// What the input shows. `None` if the site has no such input, as a band with a pattern has no gain.
    pub fn text(&self, field: Field, units: Units) -> Option<String> {
        let scale = units.scale(self.quantity(field));
        let show = |slot: Slot| match slot {
            Slot::Text(text) => text.clone(),
            Slot::Number(value) => scale.show(*value),
            Slot::Optional(value) => value.map(|value| scale.show(value)).unwrap_or_default(),
            Slot::Count(count) => count.to_string(),
        };
        // Slots are for writing. Reading through a copy of the one part keeps a single table of them.
        let (site, key) = (&self.site, field.key);
        let shown = match field.place {
            Place::Site => {
                let (name, author) = (site.name.clone(), site.author.clone());
                let mut part = Site { name, author, antennas: Vec::new(), points: Vec::new(), ..*site };
                site_slot(&mut part, key).map(show)
            }
            Place::Antenna(a) => {
                let antenna = site.antennas.get(a)?;
                let mut part = Antenna { name: antenna.name.clone(), bands: Vec::new(), ..*antenna };
                antenna_slot(&mut part, key).map(show)
            }
            Place::Band(a, b) => band_slot(&mut site.antennas.get(a)?.bands.get(b)?.clone(), key).map(show),
            Place::Point(p) => point_slot(&mut Point::clone(self.points.get(p)?), key).map(show),
        }?;
        let typed = self.typed_at(field).filter(|typed| typed.scale == scale || typed.fault.is_some());
        Some(typed.map_or(shown, |typed| typed.text.clone()))
    }

    pub(super) fn type_in(&mut self, field: Field, text: String, scale: Scale) {
        self.forget(field);
        let Some(slot) = self.slot(field) else { return };
        let read = || read_number(field.key, &text, scale);
        let outcome = match slot {
            Slot::Text(value) => return *value = text,
            Slot::Optional(value) if text.trim().is_empty() => {
                *value = None;
                Ok(())
            }
            Slot::Optional(value) => read().map(|number| *value = Some(number)),
            Slot::Number(value) => read().map(|number| *value = number),
            Slot::Count(value) => read().and_then(|number| {
                let whole = f64::from(number as u32) == number;
                whole.then(|| *value = number as u32).ok_or_else(|| ask(field.key, "Enter a whole number"))
            }),
        };
        self.typed.push(Typed { field, text, scale, fault: outcome.err(), estimate: false });
    }

    /// Sets a number that did not come from the keyboard.
    pub(super) fn set(&mut self, field: Field, number: f64) {
        if let Some(Slot::Number(value)) = self.slot(field)
            && std::mem::replace(value, number) == number
            && self.typed_at(field).is_none_or(|typed| typed.fault.is_none() && !typed.estimate)
        {
            return;
        }
        self.forget(field);
    }

    pub(super) fn estimate(&mut self, field: Field, number: f64) {
        self.type_in(field, number.to_string(), Scale::Site);
        self.mark_estimate(field);
    }

    pub(super) fn mark_estimate(&mut self, field: Field) {
        self.typed.iter_mut().filter(|typed| typed.field == field).for_each(|typed| typed.estimate = true);
    }

    /// Empties a field, so that there is no result until the user has filled it.
    pub(super) fn demand(&mut self, field: Field) {
        self.type_in(field, String::new(), Scale::Site);
    }

    pub(super) fn forget(&mut self, field: Field) {
        self.typed.retain(|typed| typed.field != field);
    }

    fn typed_at(&self, field: Field) -> Option<&Typed> {
        self.typed.iter().find(|typed| typed.field == field)
    }

    fn slot(&mut self, Field { place, key }: Field) -> Option<Slot<'_>> {
        match place {
            Place::Site => site_slot(&mut self.site, key),
            Place::Antenna(a) => antenna_slot(self.site.antennas.get_mut(a)?, key),
            Place::Band(a, b) => band_slot(self.site.antennas.get_mut(a)?.bands.get_mut(b)?, key),
            Place::Point(p) => point_slot(Rc::make_mut(Rc::make_mut(&mut self.points).get_mut(p)?), key),
        }
    }
}

fn read_number(key: &str, text: &str, scale: Scale) -> Result<f64, String> {
    match number::parse(text).map(|typed| scale.site_value(typed)) {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) => Err(ask(key, "Too large. Enter a number")),
        Err(NumberError::Empty) => Err(ask(key, "Enter a number")),
        Err(NumberError::NotANumber) => Err(ask(key, "Not a number. Enter one")),
        Err(ambiguous) => Err(ambiguous.to_string()),
    }
}

fn ask(key: &str, request: &str) -> String {
    allowed(key).map_or_else(|| format!("{request}."), |range| format!("{request} {range}."))
}

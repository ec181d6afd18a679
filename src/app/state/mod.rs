//! The page's state and its one reducer. No browser here, so all of it is tested on the host.

mod action;
mod draft;
mod fields;
mod history;
mod intake;
mod layout;
mod parts;
pub mod stored;
#[cfg(test)]
mod tests;
mod units;

use std::rc::Rc;

pub use action::{Action, Dialog, Notice, Order, Paper};
pub use draft::{Draft, Origin};
pub use fields::{Group, Spec};
use history::History;
pub use intake::{Listing, PatternChoice, Size, Upload};
pub use layout::{Fold, Landmark, Layout, List};
pub use parts::LimitKind;
pub use units::{Quantity, Scale, Units};

use crate::engine::{Antenna, Field, Frame, Model, Place, Problem, Site, presets};
use crate::views::Theme;

#[derive(Clone)]
pub struct State {
    pub draft: Rc<Draft>,
    pub checked: Checked,
    /// Rises with every change of the site.
    pub revision: u32,
    pub history: History,
    pub units: Units,
    /// `None` follows the device.
    pub theme: Option<Theme>,
    pub layout: Layout,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// An edit cancels it: the paper would be of a site that is no longer the one on show.
    pub order: Option<Order>,
    /// Kept through bad input for its tables, which the next model reuses.
    last_model: Option<Model>,
    lineages: u32,
}

/// Whether the draft can be calculated.
#[derive(Clone, PartialEq)]
pub enum Checked {
    /// A heavy draft waits for a pause in the typing, and then for [`Action::Check`].
    Waiting,
    Valid(Model),
    Invalid(Rc<[Problem]>),
    /// The host page or a link gave a site that cannot be read, so the draft is not the site that was meant.
    Refused(Rc<str>),
}

/// The ready-made sites, the typical configuration first.
pub fn starters() -> Vec<Site> {
    presets::presets().into_iter().chain([presets::three_sectors()]).collect()
}

impl Default for State {
    fn default() -> Self {
        Self::new(Draft::new(starters().into_iter().next().unwrap_or_default(), Origin::Preset))
    }
}

impl State {
    pub fn new(draft: Draft) -> Self {
        let mut state = Self {
            draft: Rc::new(draft),
            checked: Checked::Waiting,
            revision: 0,
            history: History::default(),
            units: Units::default(),
            theme: None,
            layout: Layout::default(),
            dialog: None,
            notice: None,
            order: None,
            last_model: None,
            lineages: 0,
        };
        state.layout.set_open(Fold::Plan, state.draft.has_layout());
        state.check();
        state
    }

    pub fn model(&self) -> Option<&Model> {
        if let Checked::Valid(model) = &self.checked { Some(model) } else { None }
    }

    pub fn problems(&self) -> &[Problem] {
        if let Checked::Invalid(problems) = &self.checked { problems } else { &[] }
    }

    /// The chosen one. A site file may have none.
    pub fn antenna(&self) -> Option<&Antenna> {
        self.draft.site.antennas.get(self.layout.antenna)
    }

    pub fn apply(&mut self, action: Action) {
        let (revision, had_layout) = (self.revision, self.draft.has_layout());
        let renames = match &action {
            Action::Type(field, _) => Spec::of(*field).is_some_and(|spec| spec.quantity != Quantity::Text),
            Action::Undo | Action::Redo | Action::Preset(_) | Action::Open(_) | Action::Receive(..) => false,
            _ => true,
        };
        if let Err(message) = self.reduce(action) {
            self.notice = Some(Notice::Failed(message));
        }
        self.layout.antenna = self.layout.antenna.min(self.draft.site.antennas.len().saturating_sub(1));
        if self.revision != revision {
            // Or a report would carry a preset's name over figures that are not the preset's.
            if renames && starters().iter().any(|site| site.name == self.draft.site.name) {
                Rc::make_mut(&mut self.draft).site.name += " (edited)";
            }
            if self.draft.has_layout() != had_layout {
                self.layout.set_open(Fold::Plan, !had_layout);
            }
            (self.checked, self.order) = (Checked::Waiting, None);
            if !self.draft.is_heavy() {
                self.check();
            }
        }
    }

    fn reduce(&mut self, action: Action) -> Result<(), String> {
        let a = self.layout.antenna;
        match action {
            Action::Type(field, text) => {
                let scale = self.units.scale(self.draft.quantity(field));
                self.edit(Some(field)).type_in(field, text, scale);
            }
            Action::EndTyping => self.history.end_run(),
            Action::Method(method) => self.edit(None).site.method = method,
            Action::Limits(kind) => self.edit(None).choose_limits(kind),
            Action::AddAntenna => self.add(&|draft| draft.add_antenna(a), Some("frequency_mhz"))?,
            Action::AddBand => self.add(&|draft| draft.add_band(a), Some("frequency_mhz"))?,
            Action::AddPoint(Some(at)) => self.add(&|draft| draft.add_point(at), None)?,
            Action::AddPoint(None) => {
                let ahead =
                    self.antenna().map_or([0.0; 3], |antenna| Frame::of(antenna).to_site([10.0, 0.0, 0.0]));
                self.add(
                    &|draft| draft.add_point(ahead.map(|m| (m * 100.0).round() / 100.0 + 0.0)),
                    Some("name"),
                )?;
            }
            Action::Duplicate(place) => {
                let next = if matches!(place, Place::Antenna(_)) { "azimuth_deg" } else { "frequency_mhz" };
                self.add(&|draft| draft.duplicate(place), Some(next))?;
            }
            Action::Remove(place) => {
                self.edit(None).remove(place);
                self.layout.after_removing(place);
            }
            Action::DropPattern(b) => {
                self.edit(None).drop_pattern(a, b);
                self.layout.reveal(Place::Band(a, b).field("gain_dbi"));
            }
            Action::Move { antenna, to, continues } => {
                if !continues {
                    self.history.end_run();
                }
                let place = Place::Antenna(antenna);
                let draft = self.edit(Some(place.field("position")));
                for (key, value) in ["x_m", "y_m", "azimuth_deg"].into_iter().zip(to) {
                    draft.set(place.field(key), value);
                }
            }
            Action::Undo => self.revision += u32::from(self.history.step(&mut self.draft, true)),
            Action::Redo => self.revision += u32::from(self.history.step(&mut self.draft, false)),
            Action::Check if self.checked == Checked::Waiting => self.check(),
            Action::Check => {}
            Action::Resume => self.check(),
            Action::Preset(index) => {
                if let Some(site) = starters().into_iter().nth(index) {
                    self.open(Draft::new(site, Origin::Preset));
                }
            }
            Action::Open(draft) => self.open(Rc::unwrap_or_clone(draft)),
            Action::Refuse(message) => (self.checked, self.order) = (Checked::Refused(message.into()), None),
            Action::Receive(uploads, band) => {
                self.notice = None;
                self.receive(&uploads, band)?;
            }
            Action::Answer(question, choice) => self.answer(question, choice),
            Action::Accept => self.accept(),
            Action::Dialog(dialog) => (self.dialog, self.notice) = (dialog, None),
            Action::Notice(notice) => self.notice = notice,
            Action::Order(order) => self.order = order,
            Action::Units(units) => self.units = units,
            Action::Theme(theme) => self.theme = Some(theme),
            Action::Select(antenna) => {
                self.layout.antenna = antenna;
                self.unfold_problems();
            }
            Action::Editing(editing) => self.layout.editing = editing,
            Action::Fold(fold, open) => self.layout.set_open(fold, open),
            Action::TurnTo(list, item) => self.layout.turn_to(list, item),
            Action::Reveal(field) => {
                self.layout.reveal(field);
                self.unfold_problems();
            }
            Action::Show(landmark) => self.layout.show(landmark),
            Action::DrawRow(row) => self.layout.published_row = row,
        }
        Ok(())
    }

    /// The draft, to change, with an undo step behind it.
    fn edit(&mut self, run: Option<Field>) -> &mut Draft {
        self.history.record(self.draft.clone(), run);
        self.revision += 1;
        let draft = Rc::make_mut(&mut self.draft);
        draft.origin = Origin::Edited;
        draft
    }

    /// Adds a part if there is room, and goes to the key of it that the user will want to fill next.
    fn add(
        &mut self,
        add: &dyn Fn(&mut Draft) -> Result<Place, String>,
        next: Option<&'static str>,
    ) -> Result<(), String> {
        let mut draft = Draft { origin: Origin::Edited, ..Draft::clone(&self.draft) };
        let place = add(&mut draft)?;
        *self.edit(None) = draft;
        if let Some(key) = next {
            self.layout.reveal(place.field(key));
        }
        Ok(())
    }

    fn open(&mut self, mut draft: Draft) {
        // An untouched preset is not worth an entry among the recent sites, so its successor takes that over.
        self.lineages += 1;
        draft.lineage = if self.draft.origin == Origin::Preset { self.draft.lineage } else { self.lineages };
        *self.edit(None) = draft;
        (self.layout.antenna, self.dialog, self.notice) = (0, None, None);
    }

    fn check(&mut self) {
        let mut problems = self.draft.faults();
        let site = self.draft.to_site();
        let model = match &self.last_model {
            Some(model) => model.revise(site),
            None => Model::new(site),
        };
        self.checked = match model {
            Ok(model) if problems.is_empty() => Checked::Valid(self.last_model.insert(model).clone()),
            model => {
                // Under a fault lies an old value, which the user can no longer see.
                let faulty: Vec<_> = problems.iter().map(|problem| problem.field).collect();
                problems
                    .extend(model.err().into_iter().flatten().filter(|found| !faulty.contains(&found.field)));
                Checked::Invalid(problems.into())
            }
        };
        self.unfold_problems();
    }

    fn unfold_problems(&mut self) {
        if let Checked::Invalid(problems) = &self.checked {
            problems.iter().take(1_000).for_each(|problem| self.layout.unfold(problem.field));
        }
    }
}

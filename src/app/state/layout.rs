//! What is on show: the chosen antenna, open sections, pages of long lists and the keyboard's focus.

use super::fields::{Group, Spec};
use super::parts::after_removing;
use crate::engine::{Field, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    Inputs(Group),
    Band(usize),
    Feed(usize),
    Pattern(usize),
    Shares(usize),
    Dimensions,
    Plan,
    Explanation,
    Screening,
    Table2,
}

/// A part of the results that can be jumped to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landmark {
    Plan,
    Points,
    Barrier,
    Height,
    Power,
}

impl Landmark {
    pub fn label(self) -> &'static str {
        match self {
            Self::Plan => "Site plan",
            Self::Points => "Points",
            Self::Barrier => "Barrier",
            Self::Height => "Mounting height",
            Self::Power => "Most power",
        }
    }
}

/// A list that can be too long to show at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    Bands,
    PointInputs,
    Points,
    Antennas,
    Barriers,
    Heights,
    Warnings,
    ImportErrors,
    Preview,
    Recent,
}

impl List {
    pub const PAGE: usize = 12;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub antenna: usize,
    /// A narrow page shows either the inputs or the drawings, under the answer.
    pub editing: bool,
    pub published_row: usize,
    /// The `name` of a control or the label of a landmark to focus, with a count so that asking twice works.
    pub focus: Option<(String, u32)>,
    open: Vec<Fold>,
    pages: [usize; List::Recent as usize + 1],
}

impl Default for Layout {
    fn default() -> Self {
        let open = vec![Fold::Band(0)];
        Self { antenna: 0, editing: false, published_row: 0, focus: None, open, pages: Default::default() }
    }
}

impl Layout {
    pub fn is_open(&self, fold: Fold) -> bool {
        self.open.contains(&fold)
    }

    /// The items to show, of `count`.
    pub fn page(&self, list: List, count: usize) -> std::ops::Range<usize> {
        let start = self.pages[list as usize].min(count.saturating_sub(1) / List::PAGE) * List::PAGE;
        start..count.min(start + List::PAGE)
    }

    pub(super) fn set_open(&mut self, fold: Fold, open: bool) {
        self.open.retain(|other| *other != fold);
        self.open.extend(open.then_some(fold));
    }

    pub(super) fn turn_to(&mut self, list: List, item: usize) {
        self.pages[list as usize] = item / List::PAGE;
    }

    pub(super) fn focus_on(&mut self, name: String) {
        self.focus = Some((name, self.focus.as_ref().map_or(0, |focus| focus.1.wrapping_add(1))));
    }

    /// Opens the sections around a field, without moving away from what the user is looking at.
    pub(super) fn unfold(&mut self, field: Field) {
        let group = Spec::of(field).map(|spec| spec.group);
        match (field.place, group) {
            (Place::Antenna(a) | Place::Band(a, _), _) if a != self.antenna => {}
            (Place::Band(_, b), _) => {
                self.set_open(Fold::Band(b), true);
                if group == Some(Group::Feed) {
                    self.set_open(Fold::Feed(b), true);
                }
            }
            (_, Some(group)) => self.set_open(Fold::Inputs(group), true),
            _ => {}
        }
    }

    /// Brings a field into view and focuses it.
    pub(super) fn reveal(&mut self, field: Field) {
        match field.place {
            Place::Site => {}
            Place::Antenna(a) => self.antenna = a,
            Place::Band(a, b) => {
                self.antenna = a;
                self.turn_to(List::Bands, b);
            }
            Place::Point(p) => self.turn_to(List::PointInputs, p),
        }
        // The author is entered beside the report.
        self.editing = Spec::of(field).is_none_or(|spec| spec.group != Group::Author);
        self.unfold(field);
        self.focus_on(field.to_string());
    }

    pub(super) fn show(&mut self, landmark: Landmark) {
        self.editing = false;
        if landmark == Landmark::Plan {
            self.set_open(Fold::Plan, true);
        }
        self.focus_on(landmark.label().to_owned());
    }

    pub(super) fn after_removing(&mut self, gone: Place) {
        if let Some(Place::Antenna(a)) = after_removing(gone, Place::Antenna(self.antenna)) {
            self.antenna = a;
        }
        // The button that had the focus has gone with its part.
        let neighbour = match gone {
            Place::Band(..) => "add-band",
            Place::Point(_) => "add-point",
            _ => "add-antenna",
        };
        self.focus_on(neighbour.to_owned());
    }
}

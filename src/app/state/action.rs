//! Everything that can happen to the page, and what those messages carry.

use std::rc::Rc;

use super::{Draft, Fold, Landmark, LimitKind, List, Listing, PatternChoice, Units, Upload};
use crate::engine::{Field, Method, Place};
use crate::formats::pattern_file::PatternFile;
use crate::views::Theme;

#[derive(Clone)]
pub enum Dialog {
    Open,
    Save,
    Pattern(Rc<Vec<PatternFile>>, PatternChoice),
    Import(Listing),
    /// A link's site, held back because opening it would lose work.
    Link(Rc<Draft>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Done(String),
    Failed(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Report,
    Sign,
}

impl Paper {
    pub fn name(self) -> &'static str {
        match self {
            Self::Report => "report",
            Self::Sign => "sign",
        }
    }
}

/// A paper to make, and then to print or else download.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    pub paper: Paper,
    pub print: bool,
}

#[derive(Clone)]
pub enum Action {
    Type(Field, String),
    /// The user has left a field: further typing is a new undo step.
    EndTyping,
    Method(Method),
    Limits(LimitKind),
    AddAntenna,
    AddBand,
    /// At these site coordinates, or in front of the chosen antenna.
    AddPoint(Option<[f64; 3]>),
    Duplicate(Place),
    Remove(Place),
    DropPattern(usize),
    /// East, north and azimuth from the plan; `continues` joins the undo step of the same gesture.
    Move {
        antenna: usize,
        to: [f64; 3],
        continues: bool,
    },
    Undo,
    Redo,
    Check,
    Preset(usize),
    Open(Rc<Draft>),
    Refuse(String),
    /// Goes back to the draft after a refusal.
    Resume,
    /// With a band, they are to be read as its pattern.
    Receive(Vec<Upload>, Option<usize>),
    Answer(&'static str, String),
    Accept,
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
    Order(Option<Order>),
    Units(Units),
    Theme(Theme),
    Select(usize),
    Editing(bool),
    Fold(Fold, bool),
    TurnTo(List, usize),
    Reveal(Field),
    Show(Landmark),
    DrawRow(usize),
}

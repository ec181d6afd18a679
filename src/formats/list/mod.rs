//! Antenna lists from a planner's spreadsheet: one row for each band. What is ambiguous is asked, never guessed.

mod band;
mod build;
mod cells;
mod columns;
mod delimited;
mod dialogue;
mod keys;
mod units;
mod xlsx;

use std::collections::BTreeMap;

use super::Error;
use super::error::check_size;
use super::pattern_file::PatternFile;
use crate::engine::{Site, Warning};
use dialogue::Dialogue;

pub use dialogue::QUESTION_IDS;

pub const TEMPLATE: &str = include_str!("template.csv");

const MOST_BYTES: usize = 8 << 20;
/// Room for 1,000 bands beside a planner's own columns, or for many points.
const MOST_CELLS: usize = 1_000_000;
const MOST_COLUMNS: usize = 256;
/// More than any name may have, so that cutting a longer cell short hides nothing.
const MOST_CELL_CHARS: usize = 300;

/// A file's cells, not yet interpreted.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// Those that have a header: at least one.
    sheets: Vec<Sheet>,
}

#[derive(Clone, Debug, PartialEq)]
struct Sheet {
    name: String,
    /// Only those that are not empty.
    rows: Vec<Row>,
    /// `None` in a workbook.
    delimiter: Option<u8>,
}

#[derive(Clone, Debug, PartialEq)]
struct Row {
    /// From 1, as a spreadsheet shows it.
    number: usize,
    cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Cell {
    text: String,
    /// Stored as a number, so its point is a decimal point.
    numeric: bool,
}

impl Cell {
    fn text(text: &str) -> Self {
        // Names that look the same must be the same, or one antenna becomes two.
        let visible = text.trim().chars().filter(|c| !"\u{ad}\u{200b}\u{200e}\u{200f}\u{2060}".contains(*c));
        let plain: String =
            visible.map(|c| if c.is_whitespace() { ' ' } else { c }).take(MOST_CELL_CHARS).collect();
        Self { text: plain.trim().to_owned(), numeric: false }
    }
}

/// From a question's id to a choice's.
pub type Choices = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Import {
    pub columns: Vec<Column>,
    pub questions: Vec<Question>,
    pub errors: Vec<String>,
    pub notes: Vec<Warning>,
    pub missing_patterns: Vec<String>,
    /// Only if there is no error and every question is answered. It passes `engine::check`.
    pub site: Option<Site>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub letter: String,
    pub header: String,
    /// `None` if it is not used.
    pub read_as: Option<String>,
    pub sample: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub id: &'static str,
    pub text: String,
    pub choices: Vec<Choice>,
    pub chosen: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub id: String,
    pub label: String,
}

/// Reads CSV, TSV, xlsx, or text pasted from a spreadsheet.
pub fn open(bytes: &[u8]) -> Result<Table, Error> {
    check_size(bytes, MOST_BYTES, "an antenna list")?;
    let mut sheets = match bytes {
        [b'P', b'K', 3, 4, ..] => xlsx::read(bytes)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(Error::new(
                "This is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.",
            ));
        }
        _ => vec![delimited::read(bytes)?],
    };
    sheets.retain(|sheet| columns::find_header(&sheet.rows).is_some());
    if sheets.is_empty() {
        return Err(Error::new(
            "This is neither a site file nor an antenna list: no row near the top names the columns, such as \
             Antenna, Frequency (MHz), Power (W), Gain (dBi). Start from the template.",
        ));
    }
    Ok(Table { sheets })
}

impl Table {
    /// `base` gives the settings that the list does not, and the patterns of its bands count as loaded.
    pub fn import(&self, choices: &Choices, base: &Site, patterns: &[PatternFile]) -> Import {
        let mut dialogue = Dialogue::new(choices);
        let sheet = if let [only] = &self.sheets[..] {
            only
        } else {
            let names: Vec<_> =
                self.sheets.iter().map(|sheet| (sheet.name.as_str(), sheet.name.as_str())).collect();
            let name = dialogue.ask(
                "sheet",
                "Several sheets look like antenna lists. Which is this site's?",
                &names,
            );
            match self.sheets.iter().find(|sheet| sheet.name == name) {
                Some(sheet) if dialogue.is_settled() => sheet,
                _ => return dialogue.import,
            }
        };
        let site = build::site(sheet, base, patterns, &mut dialogue);
        let site = site.filter(|_| dialogue.is_settled());
        Import { site, ..dialogue.import }
    }
}

fn too_large() -> Error {
    Error::new(format!(
        "The list is too large: it may have up to {MOST_COLUMNS} columns and {MOST_CELLS} cells."
    ))
}

/// A, B, ... Z, AA, as a spreadsheet names its columns.
fn letter(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letter(column / 26 - 1)) }
}

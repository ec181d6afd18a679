//! Cells to values in the site file's units.

use super::columns::{Heading, has};
use super::dialogue::Dialogue;
use super::keys::Key;
use super::units::{Measure, Unit, words};
use super::{Cell, Column, Row, letter};
use crate::formats::error::quoted;
use crate::formats::number::with_decimal_mark;

pub struct Cells<'a, 'd> {
    pub headings: Vec<Heading>,
    pub rows: Vec<&'a Row>,
    pub dialogue: &'a mut Dialogue<'d>,
    /// Nothing suggests that `1.125` could be a thousand and more.
    point_is_decimal: bool,
}

/// A cell's number, and the words after it.
fn split(text: &str) -> (&str, &str) {
    let is_unit = |(at, c): &(usize, char)| {
        let exponent =
            "eE".contains(*c) && text[at + 1..].starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c));
        c.is_alphabetic() && !exponent
    };
    let digits = &text[..text.char_indices().find(is_unit).map_or(text.len(), |(at, _)| at)];
    text.split_at(digits.rfind(|c: char| c.is_ascii_digit()).map_or(0, |at| at + 1))
}

impl<'a, 'd> Cells<'a, 'd> {
    pub fn new(
        headings: Vec<Heading>,
        rows: Vec<&'a Row>,
        delimiter: Option<u8>,
        dialogue: &'a mut Dialogue<'d>,
    ) -> Self {
        let has_numbers =
            |heading: &Heading| heading.key.is_some_and(|key| key.spec().measure != Measure::Text);
        let shows = |mark, other| {
            let cells = rows.iter().flat_map(|row| row.cells.iter().zip(&headings));
            let mut numbers = cells
                .filter(|(cell, heading)| !cell.numeric && has_numbers(heading))
                .map(|(cell, _)| split(&cell.text).0);
            numbers.any(|text| {
                with_decimal_mark(text, mark).is_some() && with_decimal_mark(text, other).is_none()
            })
        };
        let point_is_decimal = !shows(',', '.') && (delimiter == Some(b',') || shows('.', ','));
        Self { headings, rows, dialogue, point_is_decimal }
    }

    pub fn has(&self, key: Key) -> bool {
        has(&self.headings, key)
    }

    fn column(&self, key: Key) -> Option<usize> {
        self.headings.iter().position(|heading| heading.key == Some(key))
    }

    /// Decides what an ambiguous column holds.
    pub fn rename(&mut self, from: Key, to: Key) {
        let Some(column) = self.column(from) else { return };
        if let Some(other) = self.column(to) {
            let (one, other) = (self.headings[column].place(column), self.headings[other].place(other));
            self.dialogue.error(format!(
                "Columns {one} and {other} both give \"{}\". Remove or rename one.",
                to.spec().label
            ));
        }
        self.headings[column].key = Some(to);
    }

    pub fn place(&self, row: &Row, key: Key) -> String {
        match self.column(key) {
            Some(column) => format!("Row {}, column {}", row.number, self.headings[column].place(column)),
            None => format!("Row {} ({})", row.number, key.spec().label),
        }
    }

    pub fn error(&mut self, row: &Row, key: Key, reason: &str) {
        self.dialogue.error(format!("{}: {reason}", self.place(row, key)));
    }

    pub fn note(&mut self, code: &str, row: &Row, key: Key, remark: &str) {
        self.dialogue.note(code, format!("{}: {remark}", self.place(row, key)));
    }

    pub fn ask<'c>(
        &mut self,
        id: &'static str,
        row: &Row,
        key: Key,
        text: &str,
        choices: &[(&'c str, &str)],
    ) -> &'c str {
        self.dialogue.ask(id, &format!("{}: {text}", self.place(row, key)), choices)
    }

    /// `None` if it is blank, or has only a placeholder for a number or pattern.
    pub fn cell<'r>(&self, row: &'r Row, key: Key) -> Option<&'r Cell> {
        let cell = row.cells.get(self.column(key)?)?;
        let is_placeholder =
            ["-", "–", "—", "n/a", "none"].iter().any(|mark| cell.text.eq_ignore_ascii_case(mark));
        let is_name = key.spec().measure == Measure::Text && key != Key::Pattern;
        (!cell.text.is_empty() && (is_name || !is_placeholder)).then_some(cell)
    }

    pub fn text<'r>(&self, row: &'r Row, key: Key) -> Option<&'r str> {
        self.cell(row, key).map(|cell| cell.text.as_str())
    }

    /// `None` if it is blank. An unreadable one is reported, and gives NaN so that the rest of the row is read.
    pub fn number(&mut self, row: &Row, key: Key) -> Option<f64> {
        let cell = self.cell(row, key)?;
        // Datasheets give this one as a least value, which is the one that errs outward.
        let signs: &[char] = if key == Key::FrontToBack { &['>', '≥', '=', ' '] } else { &[] };
        Some(self.quantity(row, key, cell.text.trim_start_matches(signs), "").unwrap_or(f64::NAN))
    }

    pub fn required(&mut self, row: &Row, key: Key) -> f64 {
        self.number(row, key).unwrap_or_else(|| {
            self.missing(row, key);
            f64::NAN
        })
    }

    pub fn missing(&mut self, row: &Row, key: Key) {
        if self.has(key) {
            self.error(row, key, "the cell is empty, and a value is needed.");
        } else {
            self.dialogue.error(format!(
                "The header has no column for \"{}\". Add one, as in the template.",
                key.spec().label
            ));
        }
    }

    /// The unit in the cell, or else in the header.
    pub fn unit(&self, row: &Row, key: Key) -> Option<&'static Unit> {
        let written = words(split(self.text(row, key)?).1);
        let in_cell = written.iter().find_map(|word| Unit::find(word, key.spec().measure));
        in_cell.or(self.headings[self.column(key)?].unit)
    }

    /// Reads `text`, which is all or part of the cell. `other` is the part whose unit stands in for a missing one.
    pub fn quantity(&mut self, row: &Row, key: Key, text: &str, other: &str) -> Option<f64> {
        let (measure, (digits, suffix)) = (key.spec().measure, split(text));
        let (point, comma) = (with_decimal_mark(digits, '.'), with_decimal_mark(digits, ','));
        let Some(value) = point.or(comma) else {
            self.error(row, key, &format!("{} is not a number.", quoted(text)));
            return None;
        };
        let mut written = words(if suffix.trim().is_empty() { split(other).1 } else { suffix });
        written.retain(|word| {
            !matches!((measure, word.as_str()), (Measure::Power, "erp" | "eirp") | (Measure::Gain, "db"))
        });
        let unit = match &written[..] {
            [] if suffix.contains(|c: char| !c.is_alphabetic() && !" .()".contains(c)) => Err(()),
            [] => Ok(self.implied_unit(row, key, value)),
            [word] => Unit::find(word, measure).map(Some).ok_or(()),
            _ => Err(()),
        };
        let Ok(unit) = unit else {
            self.error(
                row,
                key,
                &format!("{} is not a number with a unit that suits this column.", quoted(text)),
            );
            return None;
        };
        let convert = |value| significant(unit.map_or(value, |unit| (unit.convert)(value)));
        let numeric = self.cell(row, key).is_some_and(|cell| cell.numeric);
        Some(match comma.filter(|&comma| comma != value && !numeric) {
            None => convert(value),
            Some(comma) if key.could_be(convert(comma)) != key.could_be(convert(value)) => {
                convert(if key.could_be(convert(comma)) { comma } else { value })
            }
            Some(_) if digits.contains('.') && self.point_is_decimal => convert(value),
            Some(comma) => {
                let text =
                    format!("{} could be {value} or {comma}. Which is the decimal mark?", quoted(digits));
                let labels =
                    [format!("The point: {digits} is {value}"), format!("The comma: {digits} is {comma}")];
                let mark =
                    self.ask("decimal", row, key, &text, &[("point", &labels[0]), ("comma", &labels[1])]);
                convert(if mark == "point" { value } else { comma })
            }
        })
    }

    /// The unit of a bare number: the header's, or the user's answer.
    fn implied_unit(&mut self, row: &Row, key: Key, value: f64) -> Option<&'static Unit> {
        let (measure, stated) = (key.spec().measure, self.headings[self.column(key)?].unit);
        let (id, text, choices): (_, _, &[_]) = match (measure, stated) {
            // A spreadsheet stores 75 % as 0.75.
            (Measure::Fraction, Some(unit)) if unit.symbol() == "%" && value <= 1.0 => (
                "percent",
                "the header says %, but the value is 1 or less. What is it?",
                &[("fraction", "A fraction: 1 is 100 %"), ("percent", "A percentage: 1 is 1 %")],
            ),
            (_, Some(unit)) => return Some(unit),
            (Measure::Gain, _) => (
                "gain-unit",
                "the gain has no unit. Is it in dBi or dBd?",
                &[("dbi", "dBi"), ("dbd", "dBd (2.15 dB more)")],
            ),
            (Measure::Power, _) => (
                "power-unit",
                "the power has no unit. Which is it?",
                &[("w", "W"), ("dbm", "dBm"), ("kw", "kW"), ("dbw", "dBW")],
            ),
            (Measure::Length, _) => (
                "length-unit",
                "the length has no unit. Which is it, here and in every other column without one?",
                &[
                    ("m", "Metres"),
                    ("cm", "Centimetres"),
                    ("mm", "Millimetres"),
                    ("ft", "Feet"),
                    ("in", "Inches"),
                ],
            ),
            (Measure::Level, _) => {
                self.error(row, key, "the limit needs a unit: V/m or W/m².");
                return None;
            }
            _ => return None,
        };
        Unit::find(self.ask(id, row, key, text, choices), measure)
    }

    /// How each column was read.
    pub fn preview(&self) -> Vec<Column> {
        let width = self.rows.iter().map(|row| row.cells.len()).fold(self.headings.len(), usize::max);
        let column = |column: usize| {
            let heading = self.headings.get(column);
            let filled =
                self.rows.iter().find(|row| row.cells.get(column).is_some_and(|cell| !cell.text.is_empty()));
            let read_as = heading.and_then(|heading| heading.key).map(|key| {
                let spec = key.spec();
                let stated =
                    filled.and_then(|row| self.unit(row, key)).or(heading.and_then(|heading| heading.unit));
                let mut answers =
                    self.dialogue.import.questions.iter().filter(|question| question.id.ends_with("-unit"));
                let unit = stated.or_else(|| {
                    answers.find_map(|question| Unit::find(question.chosen.as_ref()?, spec.measure))
                });
                let unit = unit
                    .or_else(|| ["MHz", "degrees"].iter().find_map(|usual| Unit::find(usual, spec.measure)));
                unit.map_or(spec.label.to_owned(), |unit| format!("{}, in {}", spec.label, unit.symbol()))
            });
            Column {
                letter: letter(column),
                header: heading.map(|heading| heading.text.clone()).unwrap_or_default(),
                read_as,
                sample: filled.map(|row| row.cells[column].text.clone()).unwrap_or_default(),
            }
        };
        (0..width)
            .map(column)
            .filter(|column| !(column.header.is_empty() && column.sample.is_empty()))
            .collect()
    }
}

/// Thirteen digits: 2.1 GHz must be 2100 MHz exactly, and 2300 mm the same as 2.3 m.
pub fn significant(value: f64) -> f64 {
    format!("{value:.12e}").parse().unwrap_or(value)
}

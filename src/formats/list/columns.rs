//! Finding the header, and what each column holds.

use super::dialogue::Dialogue;
use super::keys::{HINTS, Key, POWERS, SPECS};
use super::units::{Measure, Unit, is_unit, words};
use super::{Row, letter};
use crate::formats::error::quoted;

/// Rows that may stand above the header.
pub const MOST_TITLE_ROWS: usize = 40;

#[derive(Clone)]
pub struct Heading {
    pub text: String,
    /// `None` if the column is not used.
    pub key: Option<Key>,
    pub unit: Option<&'static Unit>,
    /// Gives way to a column with a plainer header.
    weak: bool,
}

impl Heading {
    fn unused(text: &str) -> Self {
        Self {
            text: text.split_whitespace().collect::<Vec<_>>().join(" "),
            key: None,
            unit: None,
            weak: false,
        }
    }

    /// Recognised if its name is known, and its unit, if any, suits it.
    fn exact(text: &str) -> Option<Self> {
        Self::matching(text, text, |name, known| name == known)
    }

    /// Recognised by a telling word or unit among others.
    fn hinted(text: &str) -> Option<Self> {
        let words = words(text);
        let has = |stems: &str| stems.split('|').any(|stem| words.iter().any(|word| is_like(word, stem)));
        let &(key, _) = HINTS.iter().find(|(_, hint)| hint.split(' ').all(has))?;
        let unit = words.iter().rev().find_map(|word| Unit::find(word, key.spec().measure));
        Some(Self { key: Some(key), unit, ..Self::unused(text) })
    }

    /// Recognised but for a slip of the keyboard, a remark in brackets, or other words.
    fn similar(text: &str) -> Option<Self> {
        let slip = |name: &str, known: &str| {
            known.len() >= 6 && strsim::osa_distance(name, known) <= known.len() / 6
        };
        let bare = text.split(['(', '[']).next().unwrap_or(text);
        let found = Self::matching(text, text, slip)
            .or_else(|| Self::matching(text, bare, |name, known| name == known))
            .or_else(|| Self::hinted(text))?;
        // A remark on a unit can change it altogether: W per port, dB per 100 m.
        let remarked = text.len() > bare.len() && found.unit.is_none();
        let scaled = found.key.is_some_and(|key| {
            !matches!(key.spec().measure, Measure::Text | Measure::Count | Measure::Angle)
        });
        Some(Self { weak: true, ..found }).filter(|_| !(remarked && scaled && text.contains('/')))
    }

    fn matching(text: &str, part: &str, is_match: fn(&str, &str) -> bool) -> Option<Self> {
        let words = words(part);
        let (first, rest) = words.split_first().filter(|_| part.len() <= 80)?;
        let (mut units, name): (Vec<_>, Vec<_>) =
            rest.iter().map(String::as_str).partition(|word| is_unit(word));
        // A row of units may repeat those in the header.
        units.dedup();
        // "Height in m".
        if units.len() == 2 && units[0] == "in" {
            units.remove(0);
        }
        let (name, whole) = (format!("{first}{}", name.concat()), words.concat());
        SPECS.iter().find_map(|spec| {
            let mut headers = spec.headers.split(' ');
            let header = headers.find(|h| is_match(&name, h.trim_end_matches('?')) || *h == whole)?;
            let unit = match units[..] {
                _ if header == whole => None,
                [] => None,
                ["db"] if spec.measure == Measure::Gain => None,
                [word] => Some(Unit::find(word, spec.measure)?),
                _ => return None,
            };
            // Without a unit, a band is a number such as 20, not a frequency.
            let is_band_number = header.ends_with("band?") && unit.is_none();
            (!is_band_number).then(|| Self {
                key: Some(spec.key),
                unit,
                weak: header.ends_with('?'),
                ..Self::unused(text)
            })
        })
    }

    pub fn place(&self, column: usize) -> String {
        format!("{} ({})", letter(column), self.text)
    }
}

fn is_like(word: &str, stem: &str) -> bool {
    stem.strip_suffix('*').map_or(word == stem, |start| word.starts_with(start))
}

/// The header's index, and how many of its columns are known.
pub fn find_header(rows: &[Row]) -> Option<(usize, usize)> {
    let known = |row: &Row| row.cells.iter().filter(|cell| Heading::exact(&cell.text).is_some()).count();
    let counts = rows.iter().take(MOST_TITLE_ROWS).map(known).enumerate();
    counts.rev().max_by_key(|(_, known)| *known).filter(|(_, known)| *known >= 2)
}

/// The headings, and the rows under them.
pub fn read<'a>(rows: &'a [Row], dialogue: &mut Dialogue) -> Option<(Vec<Heading>, Vec<&'a Row>)> {
    let (at, _) = find_header(rows)?;
    let header = &rows[at];
    for row in &rows[..at] {
        if row.cells.iter().filter(|cell| crate::formats::number::parse(&cell.text).is_ok()).count() >= 4 {
            dialogue.error(format!("Row {}: this row of numbers stands above the header.", row.number));
        }
    }
    // A header cell that is merged downward stands in that row too.
    let is_units = |row: &&Row| {
        let mut own = row.cells.iter().filter(|cell| !header.cells.contains(cell));
        own.all(|cell| words(&cell.text).iter().all(|word| is_unit(word)))
    };
    let units = rows.get(at + 1).filter(is_units);
    let texts = header.cells.iter().enumerate().map(|(column, cell)| {
        match units.and_then(|row| row.cells.get(column)) {
            Some(unit) if unit.text != cell.text => format!("{} {}", cell.text, unit.text),
            _ => cell.text.clone(),
        }
    });
    let mut headings: Vec<_> =
        texts.map(|text| Heading::exact(&text).unwrap_or_else(|| Heading::unused(&text))).collect();
    adopt_similar(&mut headings, dialogue);
    settle_heights(&mut headings, dialogue);
    settle_rivals(&mut headings, header.number, dialogue);
    let is_rule = |row: &Row| row.cells.iter().all(|cell| cell.text.chars().all(|c| "-=:".contains(c)));
    let body = rows[at + 1 + usize::from(units.is_some())..].iter();
    Some((headings, body.filter(|row| row.cells != header.cells && !is_rule(row)).collect()))
}

pub fn has(headings: &[Heading], key: Key) -> bool {
    headings.iter().any(|heading| heading.key == Some(key))
}

/// A misspelt Transmitters, left unused, would shrink the boundary.
fn adopt_similar(headings: &mut [Heading], dialogue: &mut Dialogue) {
    let is_needed = |key: Key| {
        let alike = if POWERS.contains(&key) { &POWERS[..] } else { &[key] };
        !alike.iter().any(|&other| has(headings, other))
    };
    let unused = headings.iter().enumerate().filter(|(_, heading)| heading.key.is_none());
    let similar = unused.filter_map(|(column, heading)| Some((column, Heading::similar(&heading.text)?)));
    let similar: Vec<_> = similar.filter(|(_, heading)| heading.key.is_some_and(is_needed)).collect();
    if similar.is_empty() {
        return;
    }
    let pairs = similar.iter().map(|(column, heading)| {
        let label = heading.key.map_or("", |key| key.spec().label);
        format!("column {}, {}, as \"{label}\"", letter(*column), quoted(&heading.text))
    });
    let text =
        format!("Some headers are not quite known ones. Read {}?", pairs.collect::<Vec<_>>().join("; "));
    if dialogue.ask(
        "similar-columns",
        &text,
        &[("use", "Yes, read them so"), ("ignore", "No, leave them unused")],
    ) == "use"
    {
        for (column, heading) in similar {
            headings[column] = heading;
        }
    }
}

/// Of Height and Antenna height, one is the body's and the other the mounting height.
fn settle_heights(headings: &mut [Heading], dialogue: &mut Dialogue) {
    let heights: Vec<_> =
        (0..headings.len()).filter(|&column| headings[column].key == Some(Key::AnyHeight)).collect();
    let [first, second] = heights[..] else { return };
    let [one, other] = [first, second].map(|column| (letter(column), headings[column].place(column)));
    let text = "Two columns give a height. Which is the mounting height? The other is the body's.";
    let is_first = dialogue.ask("mounting-column", text, &[(&one.0, &one.1), (&other.0, &other.1)]) == one.0;
    let (mounting, body) = if is_first { (first, second) } else { (second, first) };
    (headings[mounting].key, headings[body].key) = (Some(Key::Z), Some(Key::Height));
}

fn settle_rivals(headings: &mut [Heading], row: usize, dialogue: &mut Dialogue) {
    for column in 0..headings.len() {
        let outranked = headings.iter().any(|other| other.key == headings[column].key && !other.weak);
        if headings[column].weak && outranked {
            headings[column].key = None;
        }
    }
    for (column, heading) in headings.iter().enumerate() {
        if let Some(key) = heading.key
            && let Some(first) = headings[..column].iter().position(|other| other.key == heading.key)
        {
            let (one, other, label) = (headings[first].place(first), heading.place(column), key.spec().label);
            dialogue.error(format!(
                "Row {row}, columns {one} and {other}: both give \"{label}\". Remove or rename one."
            ));
        }
    }
}

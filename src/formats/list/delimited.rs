//! CSV and TSV to cells.

use super::{Cell, MOST_CELLS, MOST_COLUMNS, Row, Sheet, columns, too_large};
use crate::formats::Error;
use crate::formats::text::{decode, records};

pub fn read(bytes: &[u8]) -> Result<Sheet, Error> {
    let text = decode(bytes)?;
    // Counting marks would be fooled by decimal commas; the right delimiter is the one that reveals a header.
    let known_columns = |&delimiter: &u8| {
        let top: Vec<_> =
            rows(&text, delimiter).take(columns::MOST_TITLE_ROWS).map_while(Result::ok).collect();
        columns::find_header(&top).map(|(_, known)| known)
    };
    let delimiter = (*b"|;\t,").into_iter().max_by_key(known_columns).unwrap_or(b',');
    let mut cells = 0;
    let counted = rows(&text, delimiter).map(|row| {
        cells += row.as_ref().map_or(0, |row| row.cells.len());
        if cells > MOST_CELLS { Err(too_large()) } else { row }
    });
    Ok(Sheet { name: String::new(), rows: counted.collect::<Result<_, _>>()?, delimiter: Some(delimiter) })
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Result<Row, Error>> {
    let filled =
        records(text, delimiter).filter(|(_, record)| record.iter().any(|cell| !cell.trim().is_empty()));
    filled.map(move |(number, record)| {
        if record.iter().skip(MOST_COLUMNS).any(|cell| !cell.trim().is_empty()) {
            return Err(too_large());
        }
        let is_row = |line: &str| line.matches(char::from(delimiter)).count() >= (record.len() - 1).max(3);
        if record.iter().any(|cell| cell.lines().skip(1).any(is_row)) {
            return Err(Error::new(format!(
                "Row {number}: a quotation mark is not closed, and hides the rows after it."
            )));
        }
        // The reader takes a quotation mark after a space for part of the text.
        let cell = |text: &str| {
            Cell::text(text.strip_prefix(" \"").and_then(|t| t.trim_end().strip_suffix('"')).unwrap_or(text))
        };
        Ok(Row { number, cells: record.iter().take(MOST_COLUMNS).map(cell).collect() })
    })
}

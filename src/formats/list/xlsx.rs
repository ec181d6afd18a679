//! A workbook to cells. Sizes that the file claims are never trusted.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, Xlsx, XlsxError};

use super::{Cell, MOST_CELLS, MOST_COLUMNS, Row, Sheet, too_large};
use crate::formats::{Error, MOST_FILE_BYTES};

const MOST_PARTS: usize = 1_000;
const MOST_SHEETS: usize = 50;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub fn read(bytes: &[u8]) -> Result<Vec<Sheet>, Error> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let worksheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let names: Vec<_> = worksheets.map(|sheet| sheet.name.clone()).collect();
    if names.len() > MOST_SHEETS {
        return Err(Error::new(format!(
            "The workbook is too large: it may have up to {MOST_SHEETS} sheets."
        )));
    }
    let mut room = MOST_CELLS;
    let sheet =
        |name: String| Ok(Sheet { rows: rows(&mut workbook, &name, &mut room)?, name, delimiter: None });
    names.into_iter().map(sheet).collect()
}

impl From<XlsxError> for Error {
    fn from(_: XlsxError) -> Self {
        unreadable()
    }
}

fn unreadable() -> Error {
    Error::new("This is a damaged workbook, or a zip archive of another kind. Save the list as .xlsx or CSV.")
}

/// Unpacks every part once, keeping nothing, before the workbook reader unpacks any into memory.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Error> {
    let too_large =
        || Error::new(format!("The workbook is too large: it may unpack to {} MB.", MOST_FILE_BYTES >> 20));
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| unreadable())?;
    if archive.len() > MOST_PARTS {
        return Err(too_large());
    }
    let mut room = MOST_FILE_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| unreadable())?;
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| unreadable())?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// Streams the cells, because one stray value in a far corner would make a dense range of billions.
fn rows(workbook: &mut Workbook, name: &str, room: &mut usize) -> Result<Vec<Row>, Error> {
    let mut rows: Vec<Row> = Vec::new();
    let mut spend = |cells| room.checked_sub(cells).map(|left| *room = left).ok_or_else(too_large);
    let mut reader = workbook.worksheet_cells_reader(name)?;
    while let Some(found) = reader.next_cell_with_formula_metadata()? {
        let cell = match found.value {
            DataRef::Int(value) => Cell { text: value.to_string(), numeric: true },
            DataRef::Float(value) => Cell { numeric: true, ..Cell::text(&value.to_string()) },
            DataRef::String(text) => Cell::text(&text),
            DataRef::SharedString(text) => Cell::text(text),
            DataRef::Bool(value) => Cell::text(&value.to_string()),
            DataRef::Error(error) => Cell::text(&error.to_string()),
            DataRef::Empty if found.formula.is_some() => Cell::text("(a formula with no saved value)"),
            DataRef::Empty => continue,
            DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
                Cell::text("(a date)")
            }
        };
        let (number, column) = ((found.pos.0 as usize).saturating_add(1), found.pos.1 as usize);
        if cell.text.is_empty() {
            continue;
        }
        if rows.last().is_some_and(|row| row.number > number) {
            return Err(unreadable());
        }
        if rows.last().is_none_or(|row| row.number < number) {
            rows.push(Row { number, cells: Vec::new() });
        }
        let last = rows.len() - 1;
        spend(put(&mut rows[last], column, cell)?)?;
    }
    drop(reader);
    // A cell merged downward holds for all its rows, though only the first stores it.
    for region in workbook.merge_cells_by_sheet_name(name)? {
        let (top, bottom, column) = (region.start.0 as usize, region.end.0 as usize, region.start.1 as usize);
        let mut covered = rows.partition_point(|row| row.number <= top)
            ..rows.partition_point(|row| row.number - 1 <= bottom);
        let first = covered.next().map(|k| &rows[k]).filter(|row| row.number - 1 == top);
        if let Some(cell) = first.and_then(|row| row.cells.get(column)).cloned() {
            covered.try_for_each(|k| spend(put(&mut rows[k], column, cell.clone())?))?;
        }
    }
    Ok(rows)
}

/// Gives the number of cells that it cost.
fn put(row: &mut Row, column: usize, cell: Cell) -> Result<usize, Error> {
    if column >= MOST_COLUMNS {
        return Err(too_large());
    }
    let added = (column + 1).saturating_sub(row.cells.len());
    row.cells.resize(row.cells.len() + added, Cell::default());
    row.cells[column] = cell;
    Ok(added.max(1))
}

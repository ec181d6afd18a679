//! Rows to a site.

use super::band::Shelf;
use super::cells::Cells;
use super::dialogue::Dialogue;
use super::keys::{Key, POWERS, SPECS};
use super::{Row, Sheet, columns, letter};
use crate::engine::units::field_v_m;
use crate::engine::{self, Antenna, Both, Level, Limits, MOST_BANDS, Place, Point, Site, Space};
use crate::formats::error::quoted;
use crate::formats::pattern_file::PatternFile;
use crate::formats::site_file::{limit_set, method};

/// Few panels are longer, and few antennas are mounted lower.
const LONGEST_PANEL_M: f64 = 3.0;

pub fn site(sheet: &Sheet, base: &Site, patterns: &[PatternFile], dialogue: &mut Dialogue) -> Option<Site> {
    let (headings, rows) = columns::read(&sheet.rows, dialogue)?;
    let mut cells = Cells::new(headings, rows, sheet.delimiter, dialogue);
    if sheet.delimiter.is_some() {
        cells.check_widths();
    }
    let site = cells.site(base, &Shelf::new(patterns, base));
    let columns = cells.preview();
    let unused = columns.iter().filter(|column| column.read_as.is_none() && !column.sample.is_empty());
    let unused: Vec<_> =
        unused.map(|column| format!("{} {}", column.letter, quoted(&column.header))).collect();
    if !unused.is_empty() {
        dialogue.note("list-unused-columns", format!("These columns are not used: {}.", unused.join(", ")));
    }
    dialogue.import.columns = columns;
    site
}

/// A name without its letter case and spaces.
fn folded(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| *c != ' ').flat_map(char::to_lowercase)
}

impl<'a> Cells<'a, '_> {
    /// An unquoted decimal comma shifts every later cell of its row into the wrong column.
    fn check_widths(&mut self) {
        let (width, shortest) =
            (self.headings.len(), self.rows.iter().map(|row| row.cells.len()).min().unwrap_or(0));
        for row in self.rows.iter().filter(|row| row.cells.len() > width) {
            if row.cells[width..].iter().any(|cell| !cell.text.is_empty()) || shortest == width {
                self.dialogue.error(format!(
                    "Row {}, column {}: the row has more cells than the header. Does a value hold the delimiter, without quotation marks?",
                    row.number,
                    letter(width)
                ));
            }
        }
    }

    fn site(&mut self, base: &Site, shelf: &Shelf) -> Option<Site> {
        let is_point =
            |row: &&Row| self.text(row, Key::Point).is_some() && self.cell(row, Key::Frequency).is_none();
        let (point_rows, mut band_rows): (Vec<&Row>, Vec<&Row>) =
            self.rows.iter().copied().partition(is_point);
        if !(1..=MOST_BANDS).contains(&band_rows.len()) {
            let count = band_rows.len();
            self.dialogue.error(format!(
                "The list has {count} rows of bands under its header; it needs 1 to {MOST_BANDS}."
            ));
            return None;
        }
        band_rows.retain(|row| self.is_band(row));
        if band_rows.is_empty() {
            return None;
        }
        self.settle_height(&band_rows);
        self.settle_tilt(&band_rows);
        let mut site = self.settings(base);
        let datasheet_rows: Vec<_> =
            band_rows.iter().copied().filter(|row| self.cell(row, Key::Pattern).is_none()).collect();
        let electrical_sign = self.tilt_sign(&datasheet_rows, Key::ElectricalTilt);
        let mechanical_sign = self.tilt_sign(&band_rows, Key::MechanicalTilt);
        let groups = self.group(&band_rows);
        for (name, rows) in &groups {
            let bands = rows.iter().map(|row| self.band(row, &site.limits, shelf, electrical_sign)).collect();
            let mut antenna = Antenna { name: name.clone(), bands, ..self.placed(rows) };
            antenna.mechanical_tilt_deg = mechanical_sign * antenna.mechanical_tilt_deg + 0.0;
            [antenna.height_m, antenna.width_m, antenna.depth_m] = self.size(rows, &antenna, shelf);
            site.antennas.push(antenna);
        }
        for row in &point_rows {
            let [x_m, y_m, z_m] = [Key::X, Key::Y, Key::Z].map(|key| self.required(row, key));
            site.points.push(Point {
                name: self.text(row, Key::Point).unwrap_or_default().to_owned(),
                x_m,
                y_m,
                z_m,
            });
            if let Some(key) = POWERS.into_iter().find(|&key| self.cell(row, key).is_some()) {
                self.error(row, key, "a point has no power. If this row is a band, give its frequency.");
            }
        }
        if self.dialogue.is_settled() {
            self.check(&site, &groups, &point_rows);
        }
        Some(site)
    }

    /// A remark or a sum gets one error, in place of one for each of its cells or a phantom antenna.
    fn is_band(&mut self, row: &Row) -> bool {
        let mut filled = row.cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty());
        let Some((column, first)) = filled.next() else { return false };
        let label = first.text.trim_end_matches(':').to_lowercase();
        let fault = if ["total", "totals", "sum", "subtotal", "summe", "gesamt"].contains(&label.as_str()) {
            "seems to start a row of sums. Delete the row, or rename the antenna"
        } else if filled.next().is_none() {
            "is all that the row holds. Complete the row, or delete it"
        } else {
            return true;
        };
        self.dialogue.error(format!(
            "Row {}, column {}: {} {fault}.",
            row.number,
            letter(column),
            quoted(&first.text)
        ));
        false
    }

    fn settle_height(&mut self, rows: &[&Row]) {
        if !self.has(Key::AnyHeight) {
            return;
        }
        let tall =
            rows.iter().find(|row| self.number(row, Key::AnyHeight).is_some_and(|m| m > LONGEST_PANEL_M));
        let among_sizes = self.has(Key::Width) && !self.has(Key::Height);
        let is_placed = rows.iter().all(|row| self.cell(row, Key::Z).is_some());
        let text = "is this the height of the antenna's body, or its mounting height?";
        let choices =
            [("body", "The body's, top to bottom"), ("mounting", "The mounting height of its centre")];
        let choices = if self.has(Key::Height) { [choices[1], choices[0]] } else { choices };
        let doubtful = !is_placed && (tall.is_some() || !among_sizes);
        let mounting = doubtful
            && self.ask("height", tall.unwrap_or(&rows[0]), Key::AnyHeight, text, &choices) == "mounting";
        self.rename(Key::AnyHeight, if mounting { Key::Z } else { Key::Height });
    }

    fn settle_tilt(&mut self, rows: &[&Row]) {
        let Some(row) =
            rows.iter().find(|row| self.number(row, Key::AnyTilt).is_some_and(|tilt| tilt != 0.0))
        else {
            return;
        };
        let both = [
            ("mechanical", "Mechanical"),
            ("electrical", "Electrical"),
            ("unused", "Neither: leave it unused"),
        ];
        let open = [!self.has(Key::MechanicalTilt), !self.has(Key::ElectricalTilt), true];
        let choices: Vec<_> =
            both.into_iter().zip(open).filter_map(|(choice, open)| open.then_some(choice)).collect();
        match self.ask("tilt", row, Key::AnyTilt, "is this tilt mechanical or electrical?", &choices) {
            "mechanical" => self.rename(Key::AnyTilt, Key::MechanicalTilt),
            "electrical" => self.rename(Key::AnyTilt, Key::ElectricalTilt),
            _ => self
                .headings
                .iter_mut()
                .for_each(|heading| _ = heading.key.take_if(|key| *key == Key::AnyTilt)),
        }
    }

    /// Planners differ on the sign of downtilt, so a column with a negative value is asked about.
    fn tilt_sign(&mut self, rows: &[&Row], key: Key) -> f64 {
        let Some(row) = rows.iter().find(|row| self.number(row, key).is_some_and(|tilt| tilt < 0.0)) else {
            return 1.0;
        };
        let choices = [("down", "Down; in such a column positive is up"), ("up", "Up; positive is down")];
        if self.ask("negative-tilt", row, key, "does a negative tilt point down or up?", &choices) == "down" {
            -1.0
        } else {
            1.0
        }
    }

    /// Rows that share a name, in the order in which the names first appear.
    fn group(&mut self, rows: &[&'a Row]) -> Vec<(String, Vec<&'a Row>)> {
        let mut groups: Vec<(String, Vec<&Row>)> = Vec::new();
        let mut above = None;
        for &row in rows {
            let name = self.text(row, Key::Antenna);
            let known = match name {
                Some(name) => groups.iter().position(|(known, _)| folded(known).eq(folded(name))),
                None => above.filter(|_| {
                    let choices =
                        [("above", "The antenna of the row above"), ("own", "An antenna of its own")];
                    self.ask(
                        "blank-name",
                        row,
                        Key::Antenna,
                        "the row names no antenna. Which is it?",
                        &choices,
                    ) == "above"
                }),
            };
            let index = known.unwrap_or_else(|| {
                groups.push((name.map_or_else(|| format!("Row {}", row.number), str::to_owned), Vec::new()));
                groups.len() - 1
            });
            groups[index].1.push(row);
            above = Some(index);
        }
        groups
    }

    /// A value of a whole antenna or site: given in one of its rows, or the same in several.
    fn shared<T: PartialEq>(
        &mut self,
        rows: &[&Row],
        key: Key,
        read: impl Fn(&mut Self, &Row) -> Option<T>,
    ) -> Option<T> {
        let mut first: Option<(T, usize)> = None;
        for row in rows {
            match (read(self, row), &first) {
                (Some(value), None) => first = Some((value, row.number)),
                // While a question is open, the difference may come from the answer that stands in.
                (Some(value), Some((earlier, number)))
                    if value != *earlier && self.dialogue.is_answered() =>
                {
                    let whole = if key as usize >= Key::Site as usize {
                        "site"
                    } else {
                        "antenna. If they are two, give each a name of its own"
                    };
                    self.error(
                        row,
                        key,
                        &format!("this differs from row {number}, but the two rows are of one {whole}."),
                    );
                }
                _ => {}
            }
        }
        first.map(|(value, _)| value)
    }

    fn shared_number(&mut self, rows: &[&Row], key: Key) -> Option<f64> {
        let value =
            self.shared(rows, key, |cells, row| cells.number(row, key).filter(|value| !value.is_nan()));
        value.or_else(|| rows.iter().any(|row| self.cell(row, key).is_some()).then_some(f64::NAN))
    }

    fn placed(&mut self, rows: &[&Row]) -> Antenna {
        let [x_m, y_m, z_m, azimuth_deg, mechanical_tilt_deg] =
            [Key::X, Key::Y, Key::Z, Key::Azimuth, Key::MechanicalTilt]
                .map(|key| self.shared_number(rows, key).unwrap_or_else(|| self.optional(rows[0], key, 0.0)));
        let [front_m, rear_m, side_m, up_m, down_m] =
            [Key::SpaceFront, Key::SpaceRear, Key::SpaceSide, Key::SpaceUp, Key::SpaceDown]
                .map(|key| self.shared_number(rows, key));
        let space = Space { front_m, rear_m, side_m, up_m, down_m };
        Antenna { x_m, y_m, z_m, azimuth_deg, mechanical_tilt_deg, space, ..Antenna::default() }
    }

    /// From the list, else from a pattern file, else estimated if the user agrees.
    fn size(&mut self, rows: &[&Row], antenna: &Antenna, shelf: &Shelf) -> [f64; 3] {
        std::array::from_fn(|axis| {
            let key = [Key::Height, Key::Width, Key::Depth][axis];
            let files =
                rows.iter().filter_map(|row| self.text(row, Key::Pattern)).flat_map(|name| shelf.find(name));
            let in_file = files.filter_map(|file| file.size_m[axis]).reduce(f64::max);
            self.shared_number(rows, key).or(in_file).unwrap_or_else(|| {
                let text = "the body's size is not given. Add it to the list, or have it estimated.";
                self.ask("size", rows[0], key, text, &[("estimate", "Estimate it from the beamwidths")]);
                let name = quoted(&antenna.name);
                let remark = format!(
                    "The size of {name} is an estimate from its beamwidths. Check it against the datasheet."
                );
                self.dialogue.note("list-size-estimated", remark);
                antenna.bands.iter().map(|band| engine::estimate_size(band)[axis]).fold(0.0, f64::max)
            })
        })
    }

    fn settings(&mut self, base: &Site) -> Site {
        let rows = self.rows.clone();
        let [name, author, limits, method_id] = [Key::Site, Key::Author, Key::Limits, Key::Method]
            .map(|key| self.shared(&rows, key, |cells, row| cells.text(row, key).map(str::to_owned)));
        let as_id = |text: String| text.to_lowercase().replace([' ', '_', '/'], "-");
        let set = limits.and_then(|id| {
            limit_set(&as_id(id)).map_err(|e| self.fault(&rows, Key::Limits, &e.to_string())).ok()
        });
        let method = method_id.and_then(|id| {
            method(&as_id(id)).map_err(|e| self.fault(&rows, Key::Method, &e.to_string())).ok()
        });
        let [public, occupational] = [Key::PublicLimit, Key::OccupationalLimit].map(|key| {
            let is_field =
                rows.iter().any(|row| self.unit(row, key).is_some_and(|unit| unit.symbol() == "V/m"));
            let level = |s| {
                if is_field {
                    Level::FieldVM((field_v_m(s) * 1e6).round() / 1e6)
                } else {
                    Level::DensityWM2(s)
                }
            };
            self.shared_number(&rows, key).map(level)
        });
        let limits = match (self.shared_number(&rows, Key::LimitPercent), public, occupational) {
            (None, None, None) => set.map_or(base.limits, Limits::Set),
            (Some(percent), None, None) => {
                Limits::Share { set: set.or(base.limits.set()).unwrap_or_default(), percent }
            }
            (None, Some(public), Some(occupational)) if set.is_none() => {
                Limits::Flat(Both { public, occupational })
            }
            _ => {
                let key = if public.is_some() { Key::PublicLimit } else { Key::OccupationalLimit };
                self.fault(
                    &rows,
                    key,
                    "flat limits need a level for both populations, and no limit set or percentage.",
                );
                base.limits
            }
        };
        Site {
            name: name.unwrap_or_else(|| base.name.clone()),
            author: author.unwrap_or_else(|| base.author.clone()),
            limits,
            method: method.unwrap_or(base.method),
            reflection_factor: self.shared_number(&rows, Key::Reflection).unwrap_or(base.reflection_factor),
            max_attenuation_db: self
                .shared_number(&rows, Key::MaxAttenuation)
                .unwrap_or(base.max_attenuation_db),
            floor_z_m: self.shared_number(&rows, Key::Floor).or(base.floor_z_m),
            ..Site::default()
        }
    }

    /// An error at the first of the rows that gives the value.
    fn fault(&mut self, rows: &[&Row], key: Key, reason: &str) {
        self.error(rows.iter().find(|row| self.cell(row, key).is_some()).unwrap_or(&rows[0]), key, reason);
    }

    /// The engine's problems, by row and column.
    fn check(&mut self, site: &Site, groups: &[(String, Vec<&Row>)], points: &[&Row]) {
        let all = self.rows.clone();
        for problem in engine::check(site) {
            let (rows, named_by) = match problem.field.place {
                Place::Site => (&all[..], Key::Site),
                Place::Antenna(a) => (&groups[a].1[..], Key::Antenna),
                Place::Band(a, b) => (&groups[a].1[b..=b], Key::Antenna),
                Place::Point(p) => (&points[p..=p], Key::Point),
            };
            let mut keys =
                SPECS.iter().filter(|spec| spec.site_key == problem.field.key).map(|spec| spec.key);
            let key = if problem.field.key == "name" {
                Some(named_by)
            } else {
                keys.find(|&key| rows.iter().any(|row| self.cell(row, key).is_some()))
            };
            match key {
                Some(key) => self.fault(rows, key, &problem.message),
                None if problem.field.place == Place::Site => self.dialogue.error(problem.to_string()),
                None => self
                    .dialogue
                    .error(format!("Row {} ({}): {}", rows[0].number, problem.field.key, problem.message)),
            }
        }
    }
}

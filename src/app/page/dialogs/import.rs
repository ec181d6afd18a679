//! An antenna list before it is imported: its questions, its errors, and how it was read.

use yew::prelude::*;

use crate::app::page::View;
use crate::app::page::widgets::{group, head, hint, join, keyed, row, table, text, when, wrap};
use crate::app::state::{Action, List, Listing};
use crate::engine::{Radiation, Site};
use crate::formats::list::{Column, Import, Question};
use crate::views::antenna_name;
use crate::views::numbers::plain;

/// What stands between a list and its import.
pub(super) fn obstacle(import: &Import) -> Option<&'static str> {
    import.site.is_none().then(|| {
        if import.questions.iter().any(|question| question.chosen.is_none()) {
            "Answer the questions first."
        } else if import.missing_patterns.is_empty() {
            "Correct the list and open it again."
        } else {
            "Add the pattern files first."
        }
    })
}

impl View<'_> {
    pub(super) fn import(&self, listing: &Listing) -> Html {
        let import = &listing.import;
        let (shown, pager) = self.pages(List::ImportErrors, import.errors.len(), "errors");
        let errors = import.errors[shown].iter().map(|error| text("li", "remark error", error.as_str()));
        let notes = import.notes.iter().map(|note| text("p", "remark caution", note.message.as_str()));
        let missing = when(!import.missing_patterns.is_empty(), || {
            let names = text(
                "p",
                "",
                format!("The list needs these patterns: {}.", import.missing_patterns.join(", ")),
            );
            group(
                "div",
                "drop-zone",
                [names, self.picker("primary", "list-patterns".to_owned(), "Add pattern files…", None)],
            )
        });
        let column = |column: &Column| {
            let read_as = column.read_as.as_deref().unwrap_or("Not used");
            row(format!("{}: {}", column.letter, column.header).into(), &[read_as, &column.sample])
        };
        let columns = table(
            "How each column was read",
            head(&["Column", "Read as", "First value"]),
            import.columns.iter().map(column).collect(),
        );
        join(vec![
            hint(format!(
                "{}. It opens as a new site, with the present limits and method. Undo brings the present site back.",
                listing.name
            )),
            missing,
            import
                .questions
                .iter()
                .enumerate()
                .map(|(k, question)| keyed(k, self.question(question)))
                .collect(),
            wrap("ul", "errors", errors.collect()),
            pager,
            notes.collect(),
            import.site.as_ref().map(|site| self.preview(site)).unwrap_or_default(),
            text("h3", "", "How each column was read"),
            wrap("div", "prose", columns),
        ])
    }

    fn question(&self, question: &Question) -> Html {
        let choices = question.choices.iter().map(|choice| {
            let chosen = question.chosen.as_ref() == Some(&choice.id);
            self.option(
                "radio",
                question.id,
                [&choice.label, ""],
                chosen,
                Action::Answer(question.id, choice.id.clone()),
            )
        });
        let class = if question.chosen.is_some() { "question" } else { "question open" };
        group("fieldset", class, [text("legend", "", question.text.as_str()), choices.collect()])
    }

    fn preview(&self, site: &Site) -> Html {
        let unit = self.state.units.length();
        let bands: Vec<_> = site
            .antennas
            .iter()
            .enumerate()
            .flat_map(|(a, of)| of.bands.iter().map(move |band| (a, of, band)))
            .collect();
        let (shown, pager) = self.pages(List::Preview, bands.len(), "rows");
        let rows = bands[shown].iter().map(|&(a, antenna, band)| {
            let pattern = if matches!(band.radiation, Radiation::Pattern(_)) { " (pattern)" } else { "" };
            let cells: [&str; 7] = [
                &plain(band.frequency_mhz),
                &format!("{} × {}", band.transmitters, plain(band.power_w)),
                &format!("{}{pattern}", plain(band.gain_dbi())),
                &format!("{}°", plain(antenna.azimuth_deg)),
                &format!("{}°", plain(antenna.mechanical_tilt_deg)),
                &unit.length(antenna.height_m),
                &unit.length(antenna.z_m),
            ];
            row(antenna_name(site, a).into(), &cells)
        });
        let count = |count: usize, what: &str| format!("{count} {what}{}", if count == 1 { "" } else { "s" });
        join(vec![
            text(
                "h3",
                "",
                format!("{}, {}", count(site.antennas.len(), "antenna"), count(bands.len(), "band")),
            ),
            table(
                "The bands to import",
                head(&["Antenna", "MHz", "W", "dBi", "Azimuth", "Downtilt", "Body height", "Level (z)"]),
                rows.collect(),
            ),
            pager,
        ])
    }
}

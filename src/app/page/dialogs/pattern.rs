//! A pattern file before it is used: what was read, for which band, and the size of its antenna.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::drawings::PatternPlots;
use crate::app::page::View;
use crate::app::page::widgets::{group, hint, join, text, when, wrap};
use crate::app::state::{Action, Dialog, PatternChoice, Size};
use crate::engine::{Pattern, Place};
use crate::formats::pattern_file::PatternFile;
use crate::views::antenna_name;
use crate::views::numbers::plain;

/// The values read from a pattern, and what was odd about its file.
pub fn pattern_facts(pattern: &Pattern) -> Html {
    let measured = pattern.measure();
    let degrees = |value: f64| format!("{}°", plain((value * 10.0).round() / 10.0 + 0.0));
    let facts = [
        ("Gain", format!("{} dBi", plain(pattern.gain_dbi))),
        ("Frequency", pattern.frequency_mhz.map_or("not given".to_owned(), |f| format!("{} MHz", plain(f)))),
        ("Electrical tilt", degrees(measured.electrical_tilt_deg)),
        ("Horizontal beamwidth", degrees(measured.h_beamwidth_deg)),
        ("Vertical beamwidth", degrees(measured.v_beamwidth_deg)),
        ("Front-to-back", format!("{:.1} dB", measured.front_to_back_db)),
    ];
    let facts = facts.map(|(label, value)| group("div", "", [text("dt", "", label), text("dd", "", value)]));
    let warnings =
        pattern.warnings.iter().map(|warning| text("p", "remark caution", warning.message.as_str()));
    join(vec![wrap("dl", "facts", join(facts.into())), warnings.collect()])
}

impl View<'_> {
    pub(super) fn pattern_choice(&self, files: &Rc<Vec<PatternFile>>, choice: PatternChoice) -> Html {
        let (Some(file), Some(antenna)) = (files.get(choice.pattern), self.state.antenna()) else {
            return Html::default();
        };
        let (a, unit) = (self.state.layout.antenna, self.state.units.length());
        let name = antenna_name(self.state.draft.outline(), a);
        let shared = files.clone();
        let change = move |choice| Action::Dialog(Some(Dialog::Pattern(shared.clone(), choice)));

        let which = when(files.len() > 1, || {
            let label = |file: &PatternFile| match file.pattern.frequency_mhz {
                Some(f) => format!("{} ({} MHz)", file.pattern.name, plain(f)),
                None => file.pattern.name.clone(),
            };
            let change = change.clone();
            let choose = Rc::new(move |pattern| Some(change(PatternChoice { pattern, ..choice })));
            self.select(
                ["which-pattern", "Pattern", ""],
                files.iter().map(label).collect(),
                Some(choice.pattern),
                choose,
            )
        });
        let band = when(antenna.bands.len() > 1, || {
            let labels = (0..antenna.bands.len())
                .map(|b| format!("{name}, band {}: {}", b + 1, self.band_note(Place::Band(a, b))));
            let change = change.clone();
            let choose = Rc::new(move |band| Some(change(PatternChoice { band, ..choice })));
            self.select(["which-band", "Use it for", ""], labels.collect(), Some(choice.band), choose)
        });
        let others = self.state.bands_like(choice.band).len();
        let everywhere = when(others > 0, || {
            let about = format!("{others} more. Their sizes stay as they are.");
            let action = change(PatternChoice { everywhere: !choice.everywhere, ..choice });
            self.option(
                "checkbox",
                "everywhere",
                ["Also for the other antennas with this frequency", &about],
                choice.everywhere,
                action,
            )
        });

        let sizes =
            |sizes: [Option<f64>; 3]| sizes.map(|m| m.map_or("?".to_owned(), |m| unit.length(m))).join(" × ");
        let estimate = self.state.estimated_size(file, choice.band).unwrap_or_default();
        let size = |size, labels: [&str; 2]| {
            self.option(
                "radio",
                "size",
                labels,
                choice.size == size,
                change(PatternChoice { size, ..choice }),
            )
        };
        let given = file.size_m.iter().flatten().count();
        let ask = match given {
            0 => size(Size::Ask, ["Enter it from the datasheet", "The form asks for it next."]),
            3 => size(Size::Ask, ["As the file gives it", &sizes(file.size_m)]),
            _ => size(Size::Ask, ["As the file gives it, and enter the rest", &sizes(file.size_m)]),
        };
        let estimated = sizes(std::array::from_fn(|k| file.size_m[k].or(Some(estimate[k]))));
        let size_choice = [
            text("legend", "", "Size of the antenna's body (height × width × depth)"),
            ask,
            size(Size::Keep, [&format!("Keep the size of {name}"), &self.typed_size(a)]),
            when(given < 3, || {
                size(
                    Size::Estimate,
                    [
                        "Estimate it from the beamwidths",
                        &format!("About {estimated}. It is marked as an estimate."),
                    ],
                )
            }),
        ];
        join(vec![
            which,
            group(
                "div",
                "",
                [
                    text("h3", "", file.pattern.name.as_str()),
                    hint(format!("{}, read as {}", file.file_name, file.format)),
                ],
            ),
            html! { <PatternPlots pattern={Rc::new(file.pattern.clone())} theme={self.theme} /> },
            pattern_facts(&file.pattern),
            band,
            everywhere,
            group("fieldset", "", size_choice),
        ])
    }

    fn typed_size(&self, a: usize) -> String {
        let units = self.state.units;
        let text = |key| self.state.draft.text(Place::Antenna(a).field(key), units).unwrap_or_default();
        ["height_m", "width_m", "depth_m"]
            .map(|key| format!("{} {}", text(key), units.length().symbol()))
            .join(" × ")
    }
}

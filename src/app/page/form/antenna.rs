//! The chosen antenna and its bands.

use std::rc::Rc;

use yew::prelude::*;

use super::field::{listed, summary};
use crate::app::drawings::PatternPlots;
use crate::app::page::View;
use crate::app::page::dialogs::pattern_facts;
use crate::app::page::widgets::{card, group, hint, join, keyed, text, when};
use crate::app::state::{Action, Fold, Group, List};
use crate::engine::{Antenna, Band, Pattern, Place, Radiation};
use crate::views::antenna_name;
use crate::views::numbers::plain;

/// More than this many are chosen from a list.
const MOST_TABS: usize = 6;

impl View<'_> {
    pub(super) fn antenna_card(&self) -> Html {
        let (site, a) = (self.state.draft.outline(), self.state.layout.antenna);
        let (place, name) = (Place::Antenna(a), antenna_name(site, a));
        let buttons = [
            self.button("quiet", "add-antenna", "Add antenna", Action::AddAntenna),
            when(!site.antennas.is_empty(), || self.button_for("Duplicate", &name, Action::Duplicate(place))),
            when(site.antennas.len() > 1, || self.button_for("Remove", &name, Action::Remove(place))),
        ];
        let parts = [
            self.antenna_choice("antenna"),
            self.remarks(Place::Site.field("antennas")),
            self.state.antenna().map(|antenna| self.antenna_inputs(a, antenna)).unwrap_or_default(),
            group("div", "row actions", buttons),
        ];
        card(if site.antennas.len() > 1 { "Antennas" } else { "Antenna" }, group("div", "stack", parts))
    }

    /// Nothing for a site with one antenna.
    pub fn antenna_choice(&self, name: &'static str) -> Html {
        let (site, chosen) = (self.state.draft.outline(), self.state.layout.antenna);
        let names: Vec<_> = (0..site.antennas.len()).map(|a| antenna_name(site, a)).collect();
        match names.len() {
            0 | 1 => Html::default(),
            2..=MOST_TABS => {
                let tab = |(a, name)| keyed(a, self.toggle(name, a == chosen, Action::Select(a)));
                self.segments("segments tabs", "Antenna", names.into_iter().enumerate().map(tab).collect())
            }
            _ => {
                self.select([name, "Antenna", ""], names, Some(chosen), Rc::new(|a| Some(Action::Select(a))))
            }
        }
    }

    fn antenna_inputs(&self, a: usize, antenna: &Antenna) -> Html {
        let (place, unit) = (Place::Antenna(a), self.state.units.length());
        let (shown, pager) = self.pages(List::Bands, antenna.bands.len(), "bands");
        let bands = shown.map(|b| keyed(b, self.band(a, b, &antenna.bands[b], antenna.bands.len() > 1)));
        let mounting = listed(&[
            (antenna.z_m != 0.0, format!("z {}", unit.length(antenna.z_m))),
            (antenna.azimuth_deg != 0.0, format!("azimuth {}°", plain(antenna.azimuth_deg))),
            (antenna.mechanical_tilt_deg != 0.0, format!("tilt {}°", plain(antenna.mechanical_tilt_deg))),
        ]);
        join(vec![
            group("div", "bands", [bands.collect()]),
            pager,
            self.remarks(place.field("bands")),
            when(antenna.bands.len() != 1, || group("div", "row actions", [self.add_band()])),
            group(
                "fieldset",
                "",
                [text("legend", "", "Size of the antenna's body"), self.inputs(place, Group::Body)],
            ),
            self.folded(Group::Mounting, "Name, position and direction", mounting, &|| {
                self.inputs(place, Group::Mounting)
            }),
        ])
    }

    fn add_band(&self) -> Html {
        self.button("quiet", "add-band", "Add band", Action::AddBand)
    }

    fn band(&self, a: usize, b: usize, band: &Band, several: bool) -> Html {
        let (place, title) = (Place::Band(a, b), format!("Band {}", b + 1));
        let content = || {
            let tilt = if let Radiation::Datasheet(sheet) = band.radiation {
                sheet.electrical_tilt_deg
            } else {
                0.0
            };
            let feed = listed(&[
                (band.loss_db() != 0.0, format!("{} dB loss", plain(band.loss_db()))),
                (tilt != 0.0, format!("tilt {}°", plain(tilt))),
                (band.duty_factor != 1.0, format!("duty {}", plain(band.duty_factor))),
                (band.power_reduction_factor != 1.0, format!("MIMO {}", plain(band.power_reduction_factor))),
            ]);
            let (pattern, pick) = match &band.radiation {
                Radiation::Pattern(pattern) => (self.pattern(b, pattern), "Another pattern…"),
                Radiation::Datasheet(_) => (Html::default(), "Use a pattern file…"),
            };
            let picker = self.picker("quiet", place.field("pattern").to_string(), pick, Some(b));
            let buttons = [
                when(!several, || self.add_band()),
                self.button_for("Duplicate band", &(b + 1).to_string(), Action::Duplicate(place)),
                when(several, || self.button_for("Remove band", &(b + 1).to_string(), Action::Remove(place))),
            ];
            join(vec![
                self.inputs(place, Group::Signal),
                pattern,
                self.remarks(place.field("pattern")),
                group("div", "row actions", [picker]),
                self.fold("fold", Fold::Feed(b), summary("Losses, tilt and duty", feed), &|| {
                    self.inputs(place, Group::Feed)
                }),
                group("div", "row actions", buttons),
            ])
        };
        let band = if several {
            self.fold("fold band", Fold::Band(b), summary(title.clone(), self.band_note(place)), &content)
        } else {
            group("div", "stack", [content()])
        };
        html! { <div data-band={b.to_string()}>{band}</div> }
    }

    /// As typed, so that it never shows a value that the field has lost.
    pub fn band_note(&self, place: Place) -> String {
        let (draft, units) = (&self.state.draft, self.state.units);
        let part = |key| {
            let text = draft.text(place.field(key), units).unwrap_or_default();
            (!text.is_empty(), format!("{text} {}", units.symbol(draft.quantity(place.field(key)))))
        };
        let mut parts = ["frequency_mhz", "power_w", "gain_dbi"].map(part);
        let count = draft.text(place.field("transmitters"), units).filter(|count| count != "1");
        if let Some(count) = count {
            parts[1].1.insert_str(0, &format!("{count} × "));
        }
        listed(&parts)
    }

    fn pattern(&self, b: usize, pattern: &Rc<Pattern>) -> Html {
        let note = format!("{} · {} dBi", pattern.name, plain(pattern.gain_dbi));
        self.fold("fold", Fold::Pattern(b), summary("Pattern", note), &|| {
            join(vec![
                html! { <PatternPlots pattern={pattern.clone()} theme={self.theme} /> },
                pattern_facts(pattern),
                hint("Gain, beamwidths and electrical tilt come from the pattern."),
                group(
                    "div",
                    "row",
                    [self.button("", "", "Use datasheet values instead", Action::DropPattern(b))],
                ),
            ])
        })
    }
}

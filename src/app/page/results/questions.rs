//! Where does the barrier go, how high must the antennas be, and how much power fits?

use yew::prelude::*;

use crate::app::page::View;
use crate::app::page::widgets::{card, group, head, hint, join, row, table, text, when};
use crate::app::state::List;
use crate::engine::units::{dbm_from_watts, round_down, round_up};
use crate::engine::{Barrier, Both, Floor, Model, Population, PowerFit, Site};
use crate::views::numbers::{down, plain};
use crate::views::{Unit, antenna_name};

impl View<'_> {
    pub(super) fn questions(&self, model: &Model) -> Html {
        let (site, a) = (model.site(), self.state.layout.antenna);
        let Some(answers) = &self.outcome.answers else {
            let asked =
                site.floor_z_m.is_some() || site.antennas.iter().any(|antenna| !antenna.space.is_unlimited());
            let value = self.outcome.answers_progress.to_string();
            return when(asked, || {
                card("Working out the answers…", html! { <progress {value} aria-label="Answering" /> })
            });
        };
        let fit = answers.power.iter().find(|fit| fit.antenna == a);
        join(vec![
            answers.floor.as_ref().map(|floor| self.barriers(site, floor)).unwrap_or_default(),
            answers.floor.as_ref().map(|floor| self.heights(site, floor)).unwrap_or_default(),
            fit.map(|fit| self.most_power(site, fit)).unwrap_or_default(),
        ])
    }

    fn barriers(&self, site: &Site, floor: &Both<Floor>) -> Html {
        let unit = self.state.units.length();
        let all: Vec<_> = Population::ALL
            .iter()
            .flat_map(|&who| floor[who].barriers.iter().map(move |barrier| (who, barrier)))
            .collect();
        let (shown, pager) = self.pages(List::Barriers, all.len(), "barriers");
        let clear = |who: Population| {
            when(floor[who].barriers.is_empty(), || {
                text("p", "verdict", format!("{}: the floor is clear, no barrier is needed.", who.label()))
            })
        };
        let outlines = all[shown].iter().map(|(who, barrier)| outline(site, *who, barrier, unit));
        let about = format!(
            "For the floor at z = {}, up to {} above it, by the {} method.{}",
            unit.length(site.floor_z_m.unwrap_or_default()),
            unit.length(Floor::HEADROOM_M),
            site.method.id(),
            if all.is_empty() {
                ""
            } else {
                " Measure from the spot under the antenna, facing along its azimuth."
            }
        );
        let parts = [
            join(Population::ALL.map(clear).into()),
            group("div", "outlines", [outlines.collect()]),
            pager,
            hint(about),
        ];
        card("Where does the barrier go?", group("div", "stack tight", parts))
    }

    fn heights(&self, site: &Site, floor: &Both<Floor>) -> Html {
        let (unit, level) = (self.state.units.length(), site.floor_z_m.unwrap_or_default());
        let advice = |who: Population| {
            let (raise_m, them) =
                (floor[who].raise_m, if site.antennas.len() > 1 { "all antennas" } else { "the antenna" });
            let advice = if raise_m > 0.0 {
                format!(": raise {them} by {} to clear the floor.", unit.at_least(raise_m))
            } else {
                format!(": high enough, with {} to spare.", unit.at_most(-raise_m))
            };
            group("p", "", [text("b", "", who.label()), advice.into()])
        };
        let (shown, pager) = self.pages(List::Heights, site.antennas.len(), "mounting heights");
        let line = |a: usize| {
            let least = |who: Population| {
                floor[who].mounting_heights_m.get(a).map(|m| unit.at_least(*m)).unwrap_or_default()
            };
            let [public, workers] = Population::ALL.map(least);
            row(
                antenna_name(site, a).into(),
                &[&unit.length(site.antennas[a].z_m - level), &public, &workers],
            )
        };
        let titles = head(&["Antenna", "Now", "Least for public", "Least for workers"]);
        let parts = [
            join(Population::ALL.map(advice).into()),
            table("Height of each antenna's centre above the floor", titles, shown.map(line).collect()),
            pager,
            hint("Heights are from the floor to the centre of the antenna."),
        ];
        card("How high must it be mounted?", group("div", "stack tight", parts))
    }

    fn most_power(&self, site: &Site, fit: &PowerFit) -> Html {
        let power = |watts: f64| {
            if self.state.units.dbm {
                format!("{:.2} dBm", round_down(dbm_from_watts(watts)))
            } else {
                format!("{} W", down(watts))
            }
        };
        let bands = &site.antennas[fit.antenna].bands;
        let line = |b: usize| {
            let most = |who: Population| {
                fit.most[who].as_ref().map_or("None fits".to_owned(), |most| power(most.power_w[b]))
            };
            let [public, workers] = Population::ALL.map(most);
            row(
                format!("{} MHz", plain(bands[b].frequency_mhz)).into(),
                &[&power(bands[b].power_w), &public, &workers],
            )
        };
        let titles = head(&["Band", "Now", "Most for public", "Most for workers"]);
        let none_fits = Population::ALL.iter().any(|&who| fit.most[who].is_none());
        let parts = [
            table(
                "Most power per transmitter",
                titles,
                self.state.layout.page(List::Bands, bands.len()).map(line).collect(),
            ),
            hint(format!(
                "Per transmitter, with all bands scaled together and other antennas as they are, by the {} method.",
                site.method.id()
            )),
            when(none_fits, || hint("None fits: the boundary leaves this space however low the power is.")),
        ];
        card(
            format!("The most power that fits {}", antenna_name(site, fit.antenna)),
            group("div", "stack tight", parts),
        )
    }
}

fn outline(site: &Site, who: Population, barrier: &Barrier, unit: Unit) -> Html {
    // Away from the antenna, whichever side that is.
    let offset = |m: f64, [plus, minus]: [&str; 2]| {
        format!("{} {}", unit.at_least(m.abs()), if m < 0.0 { minus } else { plus })
    };
    let line = |(k, corner): (usize, &crate::engine::Corner)| {
        let (along, across) =
            (offset(corner.ahead_m, ["ahead", "behind"]), offset(corner.left_m, ["left", "right"]));
        row((k + 1).to_string().into(), &[&along, &across, &unit.at_least(corner.to_next_m)])
    };
    let title = format!("{} barrier at {}", who.label(), antenna_name(site, barrier.antenna));
    let tape = unit.at_least(barrier.corners.iter().map(|corner| corner.to_next_m).sum());
    let area = round_up(barrier.area_m2 / unit.metres().powi(2));
    let parts = [
        text("h3", if who == Population::Public { "public" } else { "workers" }, title.clone()),
        hint(format!("{tape} of tape around {} {}²", plain(area), unit.symbol())),
        table(
            title,
            head(&["Corner", "Along", "Across", "To next"]),
            barrier.corners.iter().enumerate().map(line).collect(),
        ),
    ];
    group("div", "", parts)
}

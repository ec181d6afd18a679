//! Where does the barrier go, how high must the antennas be, and how much power fits?

use std::ops::Range;

use yew::prelude::*;

use crate::app::drawings::BarrierView;
use crate::app::page::View;
use crate::app::page::widgets::{card, group, head, hint, join, marked, row, table, text, when};
use crate::app::state::{Landmark, List};
use crate::engine::{Both, Floor, Model, Population, PowerFit, Site};
use crate::views::field_method;
use crate::views::findings::{self, Table};

/// The rows `shown` of a table.
fn grid(Table { title, headings, rows, .. }: &Table, shown: Range<usize>) -> Html {
    let line = |cells: &Vec<String>| {
        row(cells[0].as_str().into(), &cells[1..].iter().map(String::as_str).collect::<Vec<_>>())
    };
    table(title.as_str(), head(headings), rows[shown].iter().map(line).collect())
}

/// One line for the public and one for workers.
fn advice(floor: &Both<Floor>, words: &dyn Fn(&Floor) -> String) -> Html {
    let line = |who: Population| {
        let class = if floor[who].barriers.is_empty() { "advice clear" } else { "advice" };
        group("p", class, [text("b", "", format!("{}: ", who.label())), words(&floor[who]).into()])
    };
    join(Population::ALL.map(line).into())
}

impl View<'_> {
    pub(super) fn questions(&self) -> Html {
        let (site, waiting) = (self.state.draft.outline(), self.outcome.answers.is_none());
        let asked =
            site.floor_z_m.is_some() || site.antennas.iter().any(|antenna| !antenna.space.is_unlimited());
        let progress = when(asked && waiting && self.outcome.latest.is_some(), || {
            let value = self.outcome.answers_progress.to_string();
            html! { <progress {value} aria-label="Working out the answers" /> }
        });
        let Some(((model, assessment), answers)) = &self.outcome.latest_answers else {
            return group("div", "questions", [progress, Html::default()]);
        };
        let (site, floor) = (model.site(), answers.floor.as_ref());
        let method = format!("By the {} method.", field_method(site, Some(assessment)).id());
        let fit = answers.power.iter().find(|fit| fit.antenna == self.state.layout.antenna);
        let cards = vec![
            floor.map(|floor| self.barriers(model, floor, &method)).unwrap_or_default(),
            floor.map(|floor| self.heights(site, floor, &method)).unwrap_or_default(),
            fit.map(|fit| self.most_power(site, fit, &method)).unwrap_or_default(),
        ];
        group("div", "questions", [progress, self.calculated(waiting, join(cards))])
    }

    fn barriers(&self, model: &Model, floor: &Both<Floor>, method: &str) -> Html {
        let (site, unit, theme) = (model.site(), self.state.units.length(), self.theme);
        let of = |&who: &Population| floor[who].barriers.iter().map(move |barrier| (who, barrier));
        let all: Vec<_> = Population::ALL.iter().flat_map(of).collect();
        let (shown, pager) = self.pages(List::Barriers, all.len(), "barriers");
        let outlines = all[shown].iter().map(|&(who, barrier)| {
            let found = findings::barrier(site, who, barrier, unit);
            let class = if who == Population::Public { "public" } else { "workers" };
            let corners = grid(&found, 0..found.rows.len());
            let drawing = html! { <BarrierView model={model.clone()} {who} barrier={barrier.clone()} {unit} {theme} /> };
            let title = group("div", "", [text("h3", class, found.title), hint(found.note)]);
            group("div", "outline", [title, drawing, corners])
        });
        let parts = [
            advice(floor, &findings::floor_verdict),
            group("div", "outlines", [outlines.collect()]),
            pager,
            hint(format!("{} {method}", findings::floor_basis(site, floor, unit))),
        ];
        marked(Landmark::Barrier, card("Where does the barrier go?", group("div", "stack tight", parts)))
    }

    fn heights(&self, site: &Site, floor: &Both<Floor>, method: &str) -> Html {
        let unit = self.state.units.length();
        let found = findings::heights(site, floor, unit);
        let (shown, pager) = self.pages(List::Heights, found.rows.len(), "mounting heights");
        let parts = [
            advice(floor, &|floor| findings::height_advice(site, floor, unit)),
            grid(&found, shown),
            pager,
            hint(format!("{} {method}", found.note)),
        ];
        marked(Landmark::Height, card("How high must it be mounted?", group("div", "stack tight", parts)))
    }

    fn most_power(&self, site: &Site, fit: &PowerFit, method: &str) -> Html {
        let units = self.state.units;
        let found = findings::most_power(site, fit, units.length(), units.dbm);
        let (shown, pager) = self.pages(List::Bands, found.rows.len(), "bands' powers");
        let parts = [
            text("h3", "", found.title.as_str()),
            grid(&found, shown),
            pager,
            hint(format!("{} {method}", found.note)),
        ];
        marked(Landmark::Power, card("What is the most power that fits?", group("div", "stack tight", parts)))
    }
}

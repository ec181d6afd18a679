//! Everything under the answer: drawings, tables, answers to the questions, and the reasoning.

mod answer;
mod dimensions;
mod plan;
mod points;
mod questions;
mod reference;

use std::rc::Rc;

use yew::prelude::*;

use super::View;
use super::widgets::{group, join, text, when, wrap};
use crate::app::drawings::{BoundaryViews, Explanation};
use crate::app::state::{Action, Fold, Landmark, List};
use crate::engine::{Assessment, Model, Place, SAFETY_NOTICES};
use crate::views::antenna_name;

impl View<'_> {
    pub fn results(&self) -> Html {
        let (unit, theme, full) = (self.state.units.length(), self.theme, !self.options.compact);
        let views = self.of_latest(&|model, assessment, antenna| {
            let views = html! {
                <BoundaryViews model={model.clone()} assessment={assessment.clone()} {antenna} {unit} {theme} compact={!full} />
            };
            let title = match assessment.antennas.len() {
                1 => text("h2", "visually-hidden", "Boundary"),
                _ => text("h2", "", format!("Boundary of {}", antenna_name(model.site(), antenna))),
            };
            join(vec![
                self.warnings(),
                self.overview(model, assessment),
                group("section", "card drawn", [title, views]),
                self.dimensions(&assessment.antennas[antenna], model.site().antennas[antenna].mechanical_tilt_deg),
            ])
        });
        let reasoning = self.of_latest(&|model, assessment, antenna| {
            let explanation = || html! { <Explanation model={model.clone()} assessment={assessment.clone()} {antenna} {unit} /> };
            join(vec![
                self.panel(Fold::Explanation, "How this was calculated", &explanation),
                self.panel(Fold::Screening, "SAR screening", &|| reference::screening(&assessment.antennas[antenna].sar)),
            ])
        });
        let notices = wrap("ul", "notices", join(SAFETY_NOTICES.map(|notice| text("li", "", notice)).into()));
        let parts = [
            self.problems(),
            when(full, || self.jumps()),
            views,
            when(full, || self.plan()),
            self.of_latest(&|model, assessment, _| self.points(model, assessment)),
            self.questions(),
            group("section", "card safety", [text("h2", "", "Stay safe"), notices]),
            when(full, || self.papers_card()),
            when(full, || reasoning),
            when(full, || self.panel(Fold::Table2, "Published boundaries (Table 2)", &|| self.table_2())),
        ];
        group("div", "results", parts)
    }

    /// Results fade once a newer calculation has begun. Putting them out of reach too restyles every element, which
    /// is not worth it for a moment.
    fn calculated(&self, stale: bool, content: Html) -> Html {
        let (class, inert) =
            (if stale { "calculated stale" } else { "calculated" }, stale && !self.state.draft.is_quick());
        html! { <div {class} {inert}>{content}</div> }
    }

    /// Builds from the latest calculation, for the chosen antenna.
    fn of_latest(&self, build: &dyn Fn(&Model, &Rc<Assessment>, usize) -> Html) -> Html {
        let Some((model, assessment)) = &self.outcome.latest else { return Html::default() };
        let Some(last) = assessment.antennas.len().checked_sub(1) else { return Html::default() };
        self.calculated(
            self.outcome.assessment.is_none(),
            build(model, assessment, self.state.layout.antenna.min(last)),
        )
    }

    /// Short cuts to what a site has beyond one antenna's boundary.
    fn jumps(&self) -> Html {
        let draft = &self.state.draft;
        let floor = draft.outline().floor_z_m.is_some();
        let landmarks = [
            (Landmark::Plan, draft.has_layout()),
            (Landmark::Points, !draft.points().is_empty()),
            (Landmark::Barrier, floor),
            (Landmark::Height, floor),
            (Landmark::Power, self.state.antenna().is_some_and(|antenna| !antenna.space.is_unlimited())),
        ];
        when(self.outcome.latest.is_some() && landmarks.iter().any(|landmark| landmark.1), || {
            let jump = |(landmark, there): (Landmark, bool)| match (there, landmark) {
                (true, _) => self.button("", "", landmark.label(), Action::Show(landmark)),
                (false, Landmark::Barrier) => {
                    self.button("", "", "Find the barrier…", Action::Reveal(Place::Site.field("floor_z_m")))
                }
                _ => Html::default(),
            };
            self.segments("row jumps", "Go to", landmarks.map(jump).into())
        })
    }

    fn panel(&self, fold: Fold, title: &'static str, content: &dyn Fn() -> Html) -> Html {
        self.fold("card", fold, text("h2", "", title), content)
    }

    fn warnings(&self) -> Html {
        let estimates = self.state.estimate_warnings();
        let warnings: Vec<_> = estimates.iter().chain(self.outcome.warnings()).collect();
        when(!warnings.is_empty(), || {
            let (shown, pager) = self.pages(List::Warnings, warnings.len(), "warnings");
            let items = warnings[shown].iter().map(|warning| text("li", "", warning.message.as_str()));
            group(
                "section",
                "card warnings",
                [text("h2", "", "Warnings"), wrap("ul", "", items.collect()), pager],
            )
        })
    }
}

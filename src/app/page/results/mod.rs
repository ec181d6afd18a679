//! Everything under the answer: drawings, tables, answers to the questions, and the reasoning.

mod answer;
mod dimensions;
mod points;
mod questions;
mod reference;

use std::rc::Rc;

use yew::prelude::*;

use super::View;
use super::widgets::{card, group, join, text, when, wrap};
use crate::app::drawings::{BoundaryViews, Explanation, Placement, ReportButtons, SitePlan};
use crate::app::state::{Action, Fold, List};
use crate::engine::{Assessment, Model, SAFETY_NOTICES};
use crate::views::antenna_name;

impl View<'_> {
    pub fn results(&self) -> Html {
        let (unit, theme, full) = (self.state.units.length(), self.theme, !self.options.compact);
        let views = self.of_latest(&|model, assessment, antenna| {
            let views = html! {
                <BoundaryViews model={model.clone()} assessment={assessment.clone()} {antenna} {unit} {theme} compact={!full} />
            };
            let title = if assessment.antennas.len() > 1 { format!("Boundary of {}", antenna_name(model.site(), antenna)) } else { "Boundary".into() };
            join(vec![
                self.warnings(),
                self.overview(model, assessment),
                card(title, views),
                self.dimensions(&assessment.antennas[antenna]),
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
            views,
            when(full, || self.plan()),
            self.of_latest(&|model, assessment, _| {
                join(vec![self.points(model, assessment), self.questions(model)])
            }),
            group("section", "card safety", [text("h2", "", "Stay safe"), notices]),
            when(full, || {
                card("Report", html! { <ReportButtons model={self.state.model().cloned()} {unit} /> })
            }),
            when(full, || reasoning),
            when(full, || self.panel(Fold::Table2, "Published boundaries (Table 2)", &|| self.table_2())),
        ];
        group("div", "results", parts)
    }

    /// Builds from the latest calculation, which is faded and out of reach once a newer one has begun.
    fn of_latest(&self, build: &dyn Fn(&Model, &Rc<Assessment>, usize) -> Html) -> Html {
        let Some((model, assessment)) = &self.outcome.latest else { return Html::default() };
        let Some(last) = assessment.antennas.len().checked_sub(1) else { return Html::default() };
        let stale = self.outcome.assessment.is_none();
        html! {
            <div class={if stale { "calculated stale" } else { "calculated" }} inert={stale}>
                {build(model, assessment, self.state.layout.antenna.min(last))}
            </div>
        }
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

    fn plan(&self) -> Html {
        let outcome = self.outcome;
        let plan = || {
            let on_place = self.send.reform(|Placement { antenna, x_m, y_m, azimuth_deg, continues }| {
                Action::Move { antenna, to: [x_m, y_m, azimuth_deg], continues }
            });
            html! {
                <SitePlan model={self.state.model().cloned()} assessment={outcome.assessment.clone()}
                    answers={outcome.answers.clone()} selected={self.state.layout.antenna}
                    unit={self.state.units.length()} theme={self.theme}
                    on_select={self.send.reform(Action::Select)} {on_place}
                    on_keep={self.send.reform(|at| Action::AddPoint(Some(at)))} />
            }
        };
        self.panel(Fold::Plan, "Site plan", &plan)
    }
}

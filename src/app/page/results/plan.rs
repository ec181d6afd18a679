//! The site plan's place among the results, and which calculation it shows.

use yew::prelude::*;

use crate::app::drawings::{Placement, SitePlan};
use crate::app::page::View;
use crate::app::page::widgets::marked;
use crate::app::state::{Action, Fold, Landmark};

impl View<'_> {
    pub(super) fn plan(&self) -> Html {
        let (outcome, live) = (self.outcome, self.state.model());
        // A heavy site has no model until a pause in the typing, and keeps its last plan meanwhile.
        let held = outcome.latest.as_ref().filter(|_| live.is_none());
        let (model, assessment, answers) = match held {
            Some((model, assessment)) => {
                let answered = outcome.latest_answers.as_ref().filter(|((of, _), _)| of == model);
                (Some(model.clone()), Some(assessment.clone()), answered.map(|(_, answers)| answers.clone()))
            }
            None => (live.cloned(), outcome.assessment.clone(), outcome.answers.clone()),
        };
        let plan = || {
            let on_place = self.send.reform(|Placement { antenna, x_m, y_m, azimuth_deg, continues }| {
                Action::Move { antenna, to: [x_m, y_m, azimuth_deg], continues }
            });
            let plan = html! {
                <SitePlan model={model.clone()} assessment={assessment.clone()}
                    answers={answers.clone()} selected={self.state.layout.antenna} quick={self.state.draft.is_quick()}
                    unit={self.state.units.length()} theme={self.theme}
                    on_select={self.send.reform(Action::Select)} {on_place}
                    on_keep={self.send.reform(|at| Action::AddPoint(Some(at)))} />
            };
            html! { <div class={held.map(|_| "stale")}>{plan}</div> }
        };
        marked(Landmark::Plan, self.panel(Fold::Plan, "Site plan", &plan))
    }
}

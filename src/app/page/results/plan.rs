//! The site plan's place among the results, and which calculation it shows.

use yew::prelude::*;

use crate::app::drawings::{Placement, SitePlan};
use crate::app::page::View;
use crate::app::page::widgets::marked;
use crate::app::state::{Action, Fold, Landmark};
use crate::engine::{Antenna, Site};

/// A site of this many bands is recalculated in well under a second.
const QUICK_BANDS: usize = 24;

fn same_places(a: &Site, b: &Site) -> bool {
    let place = |antenna: &Antenna| [antenna.x_m, antenna.y_m, antenna.azimuth_deg];
    a.antennas.iter().map(place).eq(b.antennas.iter().map(place))
}

impl View<'_> {
    pub(super) fn plan(&self) -> Html {
        let (outcome, live) = (self.outcome, self.state.model());
        // A quick recalculation keeps the last plan until it is done. A slow one, or a drag, shows its work.
        let quick = self.state.draft.band_count() <= QUICK_BANDS;
        let held = outcome.latest.as_ref().filter(|(last, _)| {
            outcome.assessment.is_none()
                && live.is_none_or(|live| quick && same_places(last.site(), live.site()))
        });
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
                    answers={answers.clone()} selected={self.state.layout.antenna}
                    unit={self.state.units.length()} theme={self.theme}
                    on_select={self.send.reform(Action::Select)} {on_place}
                    on_keep={self.send.reform(|at| Action::AddPoint(Some(at)))} />
            };
            html! { <div class={held.map(|_| "stale")}>{plan}</div> }
        };
        marked(Landmark::Plan, self.panel(Fold::Plan, "Site plan", &plan))
    }
}

//! Makes the report or the warning sign that has been ordered, and prints or downloads it.

use yew::prelude::*;

use super::View;
use super::outcome::Outcome;
use super::widgets::{button, card, group, hint};
use crate::app::browser::print::print;
use crate::app::download;
use crate::app::pacing::{Progress, Work, use_job};
use crate::app::state::{Action, Group, Notice, Order, Paper, State};
use crate::engine::Place;
use crate::views::{Document, Preparation, sign};

const SLICE_MS: f64 = 10.0;

impl Work for Preparation {
    type Output = Document;

    fn step(&mut self) -> Option<Document> {
        self.step()
    }

    fn progress(&self) -> f64 {
        self.progress()
    }
}

/// In the user's own time zone.
fn today() -> String {
    let now = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// What there is to tell the user afterwards.
fn deliver(document: &Document, order: Order, site_name: &str) -> Option<Notice> {
    if order.print && print(document).is_ok() {
        return None;
    }
    let name = format!("{}-{}.html", download::file_stem(site_name), order.paper.name());
    download::save(&name, "text/html", document.html().as_bytes());
    let advice = "This page may not print from where it is embedded. Print the download, or open the page in its own tab.";
    order.print.then(|| Notice::Done(advice.to_owned()))
}

/// How far the paper on order has got, from 0 to 1.
#[hook]
pub fn use_papers(state: &State, outcome: &Outcome, send: &Callback<Action>) -> f64 {
    let unit = state.units.length();
    let ready = state.order.zip(state.model().cloned()).filter(|_| outcome.answers.is_some());
    let report = use_job(ready.clone(), SLICE_MS, |ready| {
        let (_, model) = ready.as_ref().filter(|(order, _)| order.paper == Paper::Report)?;
        let mut assessment = outcome.complete()?();
        assessment.warnings.splice(..0, state.estimate_warnings());
        Some(Preparation::new(model, assessment, unit, &today()))
    });
    let share = report.share();
    let ready = ready.filter(|_| !matches!(report, Progress::Working(_)));
    let (assessment, send) = (outcome.assessment.clone(), send.clone());
    use_effect_with(ready, move |ready| {
        let (Some((order, model)), Some(assessment)) = (ready, assessment) else { return };
        let document = report.done().unwrap_or_else(|| sign(model, &assessment, unit, &today()).into());
        send.emit(Action::Order(None));
        send.emit(Action::Notice(deliver(&document, *order, &model.site().name)));
    });
    share
}

impl View<'_> {
    /// `None` while there is no result to put on paper.
    pub(super) fn order(&self, paper: Paper, print: bool) -> Option<Action> {
        self.state.model().map(|_| Action::Order(Some(Order { paper, print })))
    }

    pub(super) fn papers_card(&self) -> Html {
        let offer = |class, name, label: &str, paper, print| {
            button(class, name, label.into(), self.order(paper, print).map(|action| self.on(action)))
        };
        let report = [
            offer("primary", "print-report", "Print report", Paper::Report, true),
            offer("", "save-report", "Download report", Paper::Report, false),
            hint(
                "Every input, the method, the drawings and the answers, for the site's papers. Printing also saves it as a PDF.",
            ),
        ];
        let sign = [
            offer("", "print-sign", "Print sign", Paper::Sign, true),
            offer("", "save-sign", "Download sign", Paper::Sign, false),
            hint("One page with this site's distances, to put up where people come near."),
        ];
        let papers = group("div", "papers", [report, sign].map(|parts| group("div", "row", parts)));
        card(
            "Report and warning sign",
            group("div", "stack", [self.inputs(Place::Site, Group::Author), papers]),
        )
    }

    pub(super) fn order_banner(&self) -> Option<Html> {
        let label = format!("Preparing the {}…", self.state.order?.paper.name());
        Some(html! {
            <div class="banner preparing" aria-busy="true">
                <p>{label.clone()}</p>
                <progress value={self.paper_progress.to_string()} aria-label={label} />
                {self.button("", "cancel-paper", "Cancel", Action::Order(None))}
            </div>
        })
    }
}

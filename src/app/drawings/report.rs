//! Buttons for the report and the warning sign.

use yew::prelude::*;

use super::print::print;
use crate::app::download;
use crate::app::pacing::use_job;
use crate::engine::{Assessment, Model};
use crate::views::{Document, Unit, report_sheets, report_with_maps, sign};

const SLICE_MS: f64 = 10.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` while the input is bad.
    pub model: Option<Model>,
    pub unit: Unit,
}

#[derive(Clone, Copy, PartialEq)]
enum Paper {
    Report,
    Sign,
}

#[derive(Clone, Copy, PartialEq)]
enum Delivery {
    Print,
    Download,
}

/// In the user's own time zone.
fn today() -> String {
    let now = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// Works towards a paper in slices, and gives it in the render in which the last of them ends.
#[hook]
fn use_document(order: Option<(Model, Paper, Unit)>) -> Option<Document> {
    let model = order.as_ref().map(|order| order.0.clone());
    let report = order.clone().filter(|order| order.1 == Paper::Report);
    let assessment = use_job(model, SLICE_MS, |model| model.as_ref().map(Model::assess)).done();
    let answers =
        use_job(report.clone(), SLICE_MS, |order| order.as_ref().map(|order| order.0.answer())).done();
    let sheets = report
        .zip(assessment.as_ref())
        .map(|((model, _, unit), assessment)| (report_sheets(model.site(), assessment, unit), model));
    let job = |k: usize| {
        move |wanted: &Option<([_; 2], Model)>| wanted.as_ref().map(|(sheets, model)| model.map(sheets[k]))
    };
    let plan = use_job(sheets.clone(), SLICE_MS, job(0)).done();
    let section = use_job(sheets, SLICE_MS, job(1)).done();

    let ((model, paper, unit), assessment) = order.zip(assessment)?;
    if paper == Paper::Sign {
        return Some(sign(&model, &assessment, unit, &today()));
    }
    let (answers, plan, section) = (answers?, plan?, section?);
    let assessment = Assessment { answers: (*answers).clone(), ..(*assessment).clone() };
    Some(report_with_maps(&model, &assessment, [&plan, &section], unit, &today()))
}

#[component]
pub fn ReportButtons(props: &Props) -> Html {
    let (order, notice) = (use_state(|| None::<(Model, Paper, Delivery)>), use_state_eq(|| ""));
    // An edit cancels an order: the paper would be of a site that is no longer the one on show.
    let current = (*order).clone().filter(|order| Some(&order.0) == props.model.as_ref());
    let document = use_document(current.clone().map(|(model, paper, _)| (model, paper, props.unit)));
    use_effect({
        let (ready, order, notice) = (document.zip(current.clone()), order.setter(), notice.setter());
        move || {
            let Some((document, (model, paper, delivery))) = ready else { return };
            order.set(None);
            if delivery == Delivery::Print && print(&document).is_ok() {
                return;
            }
            let kind = if paper == Paper::Report { "report" } else { "sign" };
            let name = format!("{}-{kind}.html", download::file_stem(&model.site().name));
            download::save(&name, "text/html", document.html().as_bytes());
            if delivery == Delivery::Print {
                notice.set("This page may not print from where it is embedded. Print the download, or open the page in its own tab.");
            }
        }
    });
    let button = |label: &'static str, class: Option<&'static str>, paper, delivery| {
        let (model, order, notice) = (props.model.clone(), order.setter(), notice.setter());
        let onclick = move |_| {
            notice.set("");
            order.set(model.clone().map(|model| (model, paper, delivery)));
        };
        html! { <button type="button" {class} disabled={props.model.is_none()} {onclick}>{ label }</button> }
    };
    html! {
        <div aria-busy={current.is_some().to_string()}>
            <div class="row">
                { button("Print report or save as PDF", Some("primary"), Paper::Report, Delivery::Print) }
                { button("Download report", None, Paper::Report, Delivery::Download) }
                { button("Print warning sign", None, Paper::Sign, Delivery::Print) }
                { button("Download sign", None, Paper::Sign, Delivery::Download) }
            </div>
            <p class="hint" role="status">{ if current.is_some() { "Preparing…" } else { *notice } }</p>
        </div>
    }
}

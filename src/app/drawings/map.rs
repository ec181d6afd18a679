//! One heat-map drawing, plan or section: its view, its coarse and fine maps, its tools and its probe.

use std::rc::Rc;

use yew::prelude::*;

use super::figure::{Shown, export_buttons};
use super::gesture::zoomed;
use super::memory::Memory;
use super::probe;
use super::stage::{Editing, Stage, ZOOM_STEP};
use crate::app::pacing::{Progress, use_job};
use crate::engine::{Answers, Assessment, Map, Model, Site};
use crate::views::geometry::{Viewport, Xy};
use crate::views::heat::{COARSE_PX, FINE_PX, Heat, Plane, map_area};
use crate::views::plan::{Scene, Slice, site_plan};
use crate::views::section::{section, section_plane};
use crate::views::{Look, Theme, Unit};

const COARSE_SLICE_MS: f64 = 8.0;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// The plan's height; `None` for the section.
    pub slice: Option<Slice>,
    pub model: Option<Model>,
    pub assessment: Option<Rc<Assessment>>,
    pub answers: Option<Rc<Answers>>,
    pub editing: Editing,
    pub boxes: bool,
    /// The site is small enough to be recalculated in a moment.
    pub quick: bool,
    /// In CSS pixels.
    pub size: Xy,
    pub density: f64,
    pub unit: Unit,
    pub theme: Theme,
    pub on_keep: Callback<[f64; 3]>,
}

/// The best map so far, and how far the next one has got. `stages` says whether the coarse and the fine one are due.
#[hook]
fn use_map(
    wanted: Option<(Model, Plane, Viewport, Xy)>,
    look: Look,
    stages: [bool; 2],
) -> (Rc<Option<Heat>>, Option<f64>) {
    let job = move |cell_px: f64| {
        move |wanted: &Option<(Model, Plane, Viewport, Xy)>| {
            wanted.as_ref().map(|(model, plane, view, _)| model.map(plane.sheet(view, look, cell_px)))
        }
    };
    let coarse = use_job(wanted.clone().filter(|_| stages[0]), COARSE_SLICE_MS, job(COARSE_PX));
    let refine = stages[1] && !matches!(coarse, Progress::Working(_));
    let fine = use_job(wanted.clone().filter(|_| refine), 0.0, job(FINE_PX));
    let progress =
        (wanted.is_some() && fine.done().is_none()).then(|| 0.1 * coarse.share() + 0.9 * fine.share());
    let heat =
        use_memo(fine.done().or(coarse.done()).map(Same), |map| map.as_ref().map(|map| Heat::of(&map.0)));
    (heat, progress)
}

/// Compares by identity: a map has too many cells to compare at every render.
struct Same(Rc<Map>);

impl PartialEq for Same {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

fn draw(props: &Props, site: &Site, map: Option<&Heat>, view: Viewport, look: Look) -> Shown {
    let floor = props.answers.as_ref().and_then(|answers| answers.floor.as_ref());
    let scene = Scene {
        site,
        assessment: props.assessment.as_deref(),
        floor: floor.filter(|_| matches!(props.slice, Some(Slice::Floor(_)))),
        map,
        selected: Some(props.editing.selected),
        boxes: props.boxes,
    };
    let (name, picture) = match props.slice {
        Some(slice) => ("site-plan", site_plan(&scene, slice, view, look)),
        None => ("section", section(&scene, view, look)),
    };
    Shown { picture: Rc::new(picture), density: props.density, name }
}

#[component]
pub fn MapFigure(props: &Props) -> Html {
    let (memory, redraw) = (use_mut_ref(Memory::default), use_force_update());
    let Props { slice, unit, theme, size, .. } = *props;
    let look = Look { size, unit, theme };
    let antenna = props.model.as_ref().and_then(|model| model.site().antennas.get(props.editing.selected));
    let plane = slice.map(Slice::plane).or(antenna.map(section_plane));
    let wanted = plane.and_then(|plane| {
        Some((props.model.clone()?, plane, memory.borrow_mut().view(props, look, &plane)?, look.size))
    });
    let held = memory.borrow_mut().held(props, plane);
    let (map, progress) = use_map(wanted.clone(), look, [held.is_none(), props.assessment.is_some()]);
    let Some((model, plane, view, _)) = wanted else { return Html::default() };

    let finished = progress.is_none() && props.answers.is_some();
    let held = held.filter(|_| !finished);
    let stale = held.is_some();
    let shown = held.unwrap_or_else(|| draw(props, model.site(), Option::as_ref(&map), view, look));
    if finished {
        memory.borrow_mut().finish(&model, plane, &shown);
    }

    let (probe, title) = (memory.borrow().probe, shown.name.replace('-', " "));
    let remember = Callback::from(move |change: Change| {
        match change {
            Change::View(Some(view)) => memory.borrow_mut().chosen = Some(view),
            Change::View(None) => memory.borrow_mut().refit(),
            Change::Probe(at) => memory.borrow_mut().probe = at,
        }
        redraw.force_update();
    });
    let tool = |face: &'static str, label: String, factor: Option<f64>| {
        let to = factor.map(|factor| zoomed(&view, map_area(look).centre(), factor));
        let onclick = remember.reform(move |_| Change::View(to));
        html! { <button type="button" class="dw-tool" aria-label={label.clone()} title={label} {onclick}>{ face }</button> }
    };
    let reading = probe.map(|at| plane.probe(&model, at));
    html! {
        <div class={if stale { "dw-map stale" } else { "dw-map" }} aria-busy={progress.is_some().to_string()}>
            <Stage shown={shown.clone()} model={model.clone()} {plane} {probe}
                editing={slice.map(|_| props.editing.clone())}
                on_probe={remember.reform(Change::Probe)} on_view={remember.reform(|view| Change::View(Some(view)))} />
            <div class="dw-tools">
                { tool("+", format!("Zoom in on the {title}"), Some(ZOOM_STEP)) }
                { tool("−", format!("Zoom out of the {title}"), Some(1.0 / ZOOM_STEP)) }
                { tool("Fit", format!("Fit the {title}"), None) }
                <progress class={classes!("dw-progress", progress.is_some().then_some("dw-running"))}
                    aria-label="Refining the map" value={progress.unwrap_or(1.0).to_string()} />
                { export_buttons(&shown, &model.site().name) }
            </div>
            if let Some(reading) = reading {
                <div class="dw-readout">
                    { probe::readout(model.site(), &reading, plane.rise_m > 0.0, unit, &props.on_keep) }
                    <button type="button" class="quiet" onclick={remember.reform(|_| Change::Probe(None))}>
                        { "Close" }
                    </button>
                </div>
            }
        </div>
    }
}

enum Change {
    /// `None` fits the view to the site again.
    View(Option<Viewport>),
    Probe(Option<Xy>),
}

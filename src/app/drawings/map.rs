//! One heat-map drawing, plan or section: its view, its coarse and fine maps, its tools and its probe.

use std::rc::Rc;

use yew::prelude::*;

use super::figure::{Shown, export_buttons};
use super::gesture::zoomed;
use super::probe;
use super::stage::{Editing, Stage, ZOOM_STEP};
use crate::app::pacing::{Progress, use_job};
use crate::engine::{Answers, Assessment, Map, Model};
use crate::views::geometry::{Rect, Viewport, Xy};
use crate::views::heat::{COARSE_PX, FINE_PX, FIT_MARGIN_PX, Heat, Plane, map_area};
use crate::views::plan::{Scene, Slice, fit_plan, site_plan};
use crate::views::section::{fit_section, section, section_plane};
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
    /// In CSS pixels.
    pub size: Xy,
    pub density: f64,
    pub unit: Unit,
    pub theme: Theme,
    pub on_keep: Callback<[f64; 3]>,
}

/// The best map so far, and how far the next one has got. The fine one waits until `refine`.
#[hook]
fn use_map(
    wanted: Option<(Model, Plane, Viewport, Xy)>,
    look: Look,
    refine: bool,
) -> (Rc<Option<Heat>>, Option<f64>) {
    let job = move |cell_px: f64| {
        move |wanted: &Option<(Model, Plane, Viewport, Xy)>| {
            wanted.as_ref().map(|(model, plane, view, _)| model.map(plane.sheet(view, look, cell_px)))
        }
    };
    let coarse = use_job(wanted.clone(), COARSE_SLICE_MS, job(COARSE_PX));
    let fine = use_job(wanted.filter(|_| refine && coarse.done().is_some()), 0.0, job(FINE_PX));
    let progress = match (&coarse, &fine) {
        (Progress::Idle, _) | (_, Progress::Done(_)) => None,
        _ => Some(0.1 * coarse.share() + 0.9 * fine.share()),
    };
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

/// What a drawing remembers between results.
#[derive(Default)]
struct Memory {
    /// The view that fitted the last result, for use until the next.
    fitted: Option<Viewport>,
    /// The user's own view, which stands until they ask for a fit.
    chosen: Option<Viewport>,
    /// The selected antenna and where it was, on the plane.
    subject: Option<(usize, Xy)>,
    probe: Option<Xy>,
}

/// Whether a view shows nearly what a fresh fit would. Keeping it holds the map still, and saves mapping it twice.
fn serves_for(old: &Viewport, new: &Viewport, area: Rect) -> bool {
    let wanted = area.grown(-FIT_MARGIN_PX).corners().map(|corner| old.px(new.metres(corner)));
    new.px_per_m < 1.15 * old.px_per_m && wanted.iter().all(|&corner| area.grown(-8.0).contains(corner))
}

impl Memory {
    fn view(&mut self, props: &Props, look: Look, plane: &Plane) -> Option<Viewport> {
        let (site, selected) = (props.model.as_ref()?.site(), props.editing.selected);
        let fitted = match (props.slice, props.assessment.as_deref()) {
            (Some(_), None) => self.fitted.or_else(|| Some(fit_plan(site, None, look))),
            (Some(_), assessment) => Some(fit_plan(site, assessment, look)),
            (None, assessment) => assessment.and_then(|found| fit_section(site, found, selected, look)),
        };
        let keep = |old: &Viewport| fitted.is_none_or(|new| serves_for(old, &new, map_area(look)));
        self.fitted = self.fitted.filter(keep).or(fitted);
        // An antenna that turns up far out of view was typed or loaded there: follow it.
        let subject = site.antennas.get(selected).map(|a| (selected, plane.project([a.x_m, a.y_m, a.z_m])));
        if let (Some((_, at)), Some(view)) = (subject, self.chosen)
            && subject != self.subject
            && !map_area(look).grown(look.size[0]).contains(view.px(at))
        {
            self.chosen = None;
        }
        self.subject = subject;
        let (view, centre) = (self.chosen.or(self.fitted)?, map_area(look).centre());
        Some(if view.anchor_px == centre { view } else { zoomed(&view, centre, 1.0) })
    }
}

#[component]
pub fn MapFigure(props: &Props) -> Html {
    let (memory, redraw) = (use_mut_ref(Memory::default), use_force_update());
    let Props { slice, unit, theme, size, density, .. } = *props;
    let look = Look { size, unit, theme };
    let antenna = props.model.as_ref().and_then(|model| model.site().antennas.get(props.editing.selected));
    let plane = slice.map(Slice::plane).or(antenna.map(section_plane));
    let wanted = plane.and_then(|plane| {
        Some((props.model.clone()?, plane, memory.borrow_mut().view(props, look, &plane)?, look.size))
    });
    let (map, progress) = use_map(wanted.clone(), look, props.assessment.is_some());
    let Some((model, plane, view, _)) = wanted else { return Html::default() };

    let floor = props.answers.as_ref().and_then(|answers| answers.floor.as_ref());
    let scene = Scene {
        site: model.site(),
        assessment: props.assessment.as_deref(),
        floor: floor.filter(|_| matches!(slice, Some(Slice::Floor(_)))),
        map: Option::as_ref(&map),
        selected: Some(props.editing.selected),
        boxes: props.boxes,
    };
    let (name, picture) = match slice {
        Some(slice) => ("site-plan", site_plan(&scene, slice, view, look)),
        None => ("section", section(&scene, view, look)),
    };
    let shown = Shown { picture: Rc::new(picture), density, name };

    let (probe, title) = (memory.borrow().probe, name.replace('-', " "));
    let remember = Callback::from(move |change: Change| {
        match change {
            Change::View(view) => memory.borrow_mut().chosen = view,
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
        <div class="dw-map" aria-busy={progress.is_some().to_string()}>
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

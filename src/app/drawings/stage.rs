//! A map under the pointer, the finger and the keyboard.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::figure::{Canvas, Shown};
use super::gesture::{Gesture, Grip, Outcome, Placement, zoomed};
use super::handles::{arrow, handles, pin};
use super::probe;
use crate::engine::Model;
use crate::views::antenna_name;
use crate::views::geometry::{Viewport, Xy};
use crate::views::heat::{Plane, map_area};
use crate::views::plan::antenna_at;

pub const ZOOM_STEP: f64 = 1.5;
const KEY_STEP_PX: f64 = 8.0;

/// What a map needs for its antennas to be moved.
#[derive(Clone, PartialEq)]
pub struct Editing {
    pub selected: usize,
    pub on_select: Callback<usize>,
    pub on_place: Callback<Placement>,
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub shown: Shown,
    pub model: Model,
    pub plane: Plane,
    pub editing: Option<Editing>,
    /// Where the probe has been left, on the plane.
    pub probe: Option<Xy>,
    pub on_probe: Callback<Option<Xy>>,
    pub on_view: Callback<Viewport>,
}

/// All that the event handlers share.
struct Input {
    props: Props,
    node: NodeRef,
    gesture: Rc<RefCell<Gesture>>,
    hover: UseStateSetter<Option<Xy>>,
}

impl Input {
    fn view(&self) -> Viewport {
        self.props.shown.picture.view
    }

    /// The picture's pixel under an event, if that is on the map or `anywhere` will do.
    fn pixel(&self, event: &MouseEvent, anywhere: bool) -> Option<Xy> {
        let (frame, look) =
            (self.node.cast::<Element>()?.get_bounding_client_rect(), self.props.shown.picture.look);
        let scale = look.size[0] / frame.width().max(1.0);
        let px = [f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top()];
        Some(px.map(|k| k * scale)).filter(|px| anywhere || map_area(look).contains(*px))
    }

    fn grip(&self, event: &PointerEvent, px: Xy) -> Option<Grip> {
        let (editing, site) = (self.props.editing.as_ref()?, self.props.model.site());
        let placement = |index: usize| Some(Placement::of(index, site.antennas.get(index)?));
        match event
            .target_dyn_into::<Element>()
            .and_then(|target| target.get_attribute("data-grip"))
            .as_deref()
        {
            Some("knob") => placement(editing.selected).map(Grip::Knob),
            Some(_) => placement(editing.selected).map(Grip::Body),
            None => {
                let reach = if event.pointer_type() == "touch" { 22.0 } else { 10.0 };
                let index = antenna_at(site, &self.view(), px, reach)?;
                editing.on_select.emit(index);
                placement(index).map(Grip::Body)
            }
        }
    }

    fn down(&self, event: &PointerEvent) {
        let on_handle =
            event.target_dyn_into::<Element>().is_some_and(|target| target.has_attribute("data-grip"));
        let Some(px) = self.pixel(event, on_handle).filter(|_| event.button() == 0) else { return };
        let first = !self.gesture.borrow().is_active();
        let grip = first.then(|| self.grip(event, px)).flatten().unwrap_or_default();
        self.gesture.borrow_mut().press(event.pointer_id(), px, grip, self.view());
        self.node.cast::<Element>().map(|stage| stage.set_pointer_capture(event.pointer_id()));
        self.hover.set(None);
    }

    fn moved(&self, event: &PointerEvent) {
        if !self.gesture.borrow().is_active() {
            return self.hover.set(self.pixel(event, false).filter(|_| event.pointer_type() != "touch"));
        }
        let outcome =
            self.pixel(event, true).and_then(|px| self.gesture.borrow_mut().drag(event.pointer_id(), px));
        match (outcome, &self.props.editing) {
            (Some(Outcome::View(view)), _) => self.props.on_view.emit(view),
            (Some(Outcome::Place(placement)), Some(editing)) => {
                // The view must stop fitting itself to the site, or it would slide under the pointer.
                self.props.on_view.emit(self.view());
                editing.on_place.emit(placement);
            }
            _ => {}
        }
    }

    fn up(&self, event: &PointerEvent) {
        let tap = self.gesture.borrow_mut().release(event.pointer_id(), self.view());
        if let Some(px) = tap.filter(|_| event.type_() == "pointerup") {
            self.props.on_probe.emit(Some(self.view().metres(px)));
        }
    }

    /// The wheel scrolls the page, unless the map has been clicked or Ctrl is held (as a touchpad's pinch does).
    fn wheel(&self, event: &WheelEvent) {
        let focused =
            self.node.cast::<Element>().is_some_and(|stage| stage.matches(":focus-within") == Ok(true));
        if let Some(px) = self.pixel(event, false).filter(|_| focused || event.ctrl_key()) {
            event.prevent_default();
            let pixels =
                event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
            self.props.on_view.emit(zoomed(
                &self.view(),
                px,
                ZOOM_STEP.powf((-pixels / 60.0).clamp(-0.5, 0.5)),
            ));
        }
    }

    fn key(&self, event: &KeyboardEvent) {
        if event.target_dyn_into::<HtmlElement>() != self.node.cast() || event.ctrl_key() || event.meta_key()
        {
            return;
        }
        let (view, area, props) = (self.view(), map_area(self.props.shown.picture.look), &self.props);
        match (arrow(event), event.key().as_str()) {
            (Some([right, up]), _) => {
                let step = |[x, y]: Xy, by: f64| [x + right * by, y - up * by];
                let pan =
                    |by: f64| props.on_view.emit(Viewport { anchor_px: step(view.anchor_px, -by), ..view });
                if event.shift_key() {
                    pan(5.0 * KEY_STEP_PX);
                } else {
                    let from = props.probe.map(|at| view.px(at)).filter(|px| area.contains(*px));
                    let px = step(from.unwrap_or(area.centre()), KEY_STEP_PX);
                    props.on_probe.emit(Some(view.metres(px)));
                    if !area.grown(-KEY_STEP_PX).contains(px) {
                        pan(KEY_STEP_PX);
                    }
                }
            }
            (_, "+" | "=") => props.on_view.emit(zoomed(&view, area.centre(), ZOOM_STEP)),
            (_, "-") => props.on_view.emit(zoomed(&view, area.centre(), 1.0 / ZOOM_STEP)),
            (_, "Escape") => props.on_probe.emit(None),
            _ => return,
        }
        event.prevent_default();
    }
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let (node, gesture, hover) = (use_node_ref(), use_mut_ref(Gesture::default), use_state_eq(|| None));
    use_effect_with(node.clone(), {
        let gesture = gesture.clone();
        // Yew's own touch listeners are passive, and so cannot stop the page from scrolling.
        move |node: &NodeRef| {
            let options = EventListenerOptions::enable_prevent_default();
            let hold = move |event: &Event| {
                if gesture.borrow().holds_page() && event.cancelable() {
                    event.prevent_default();
                }
            };
            let listener =
                node.get().map(|stage| EventListener::new_with_options(&stage, "touchmove", options, hold));
            move || drop(listener)
        }
    });
    let input = Rc::new(Input { props: props.clone(), node: node.clone(), gesture, hover: hover.setter() });
    fn on<E: 'static>(input: &Rc<Input>, handle: fn(&Input, &E)) -> Callback<E> {
        let input = input.clone();
        Callback::from(move |event| handle(&input, &event))
    }

    let (picture, site) = (&props.shown.picture, props.model.site());
    let handles = props.editing.as_ref().and_then(|Editing { selected, on_place, .. }| {
        let placement = Placement::of(*selected, site.antennas.get(*selected)?);
        Some(handles(picture, &antenna_name(site, *selected), placement, on_place))
    });
    let left = props.probe.map(|at| pin(picture, picture.view.px(at), html! { <div class="dw-cross" /> }));
    let tooltip = hover.map(|px| {
        let (_, exposure) = props.plane.probe(&props.model, picture.view.metres(px));
        pin(picture, px, probe::tooltip(site, &exposure))
    });
    let label = format!(
        "Probe on the {}. Arrow keys move it, with Shift they pan, and plus and minus zoom",
        props.shown.name.replace('-', " ")
    );
    html! {
        <div ref={node} class="dw-stage" tabindex="0" role="application" aria-label={label}
            onpointerdown={on(&input, Input::down)} onpointermove={on(&input, Input::moved)}
            onpointerup={on(&input, Input::up)} onpointercancel={on(&input, Input::up)}
            onpointerleave={on(&input, |input, _| input.hover.set(None))}
            onwheel={on(&input, Input::wheel)} onkeydown={on(&input, Input::key)}>
            <Canvas ..props.shown.clone() />
            { for [left, handles, tooltip].map(Option::unwrap_or_default) }
        </div>
    }
}

//! The site plan and the section, with the choice of what they show.

use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::figure::{columns, use_room};
use super::gesture::Placement;
use super::map::{self, MapFigure};
use super::stage::Editing;
use crate::engine::{Answers, Assessment, Floor, Model};
use crate::formats::number;
use crate::views::plan::Slice;
use crate::views::{Theme, Unit};

/// Beyond this a height is a slip of the keyboard.
const HIGHEST_M: f64 = 10_000.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` while the input is bad.
    pub model: Option<Model>,
    /// `None` until they are ready for that model.
    pub assessment: Option<Rc<Assessment>>,
    pub answers: Option<Rc<Answers>>,
    pub selected: usize,
    pub quick: bool,
    pub unit: Unit,
    pub theme: Theme,
    pub on_select: Callback<usize>,
    pub on_place: Callback<Placement>,
    pub on_keep: Callback<[f64; 3]>,
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    Floor,
    Antenna,
    Typed,
}

#[component]
pub fn SitePlan(props: &Props) -> Html {
    let (ruler, room) = use_room();
    let (chosen, boxes, list) = (use_state_eq(|| Level::Floor), use_state_eq(|| true), use_node_ref());
    // The text keeps the unit it was typed in.
    let typed = use_state_eq(|| (String::new(), props.unit));
    let site = props.model.as_ref().map(Model::site);
    let floor_m = site.and_then(|site| site.floor_z_m);
    let antenna_m =
        site.and_then(|site| site.antennas.get(props.selected)).map_or(0.0, |antenna| antenna.z_m);

    let mut levels = vec![
        (Level::Antenna, "At the antenna's height".to_owned()),
        (Level::Typed, "At another height".to_owned()),
    ];
    if floor_m.is_some() {
        levels.insert(
            0,
            (Level::Floor, format!("0 to {} above the floor", props.unit.length(Floor::HEADROOM_M))),
        );
    }
    let index = levels.iter().position(|(level, _)| *level == *chosen).unwrap_or(0);
    // `selected` on an option is only its default, which a list ignores once the user has changed it.
    use_effect({
        let list = list.clone();
        move || drop(list.cast::<HtmlSelectElement>().inspect(|list| list.set_selected_index(index as i32)))
    });
    let slice = match levels[index].0 {
        Level::Floor => floor_m.map(Slice::Floor),
        Level::Antenna => Some(Slice::At(antenna_m)),
        Level::Typed => {
            let height_m = number::parse(&typed.0).ok().map(|height| height * typed.1.metres());
            height_m.filter(|height_m| height_m.abs() <= HIGHEST_M).map(Slice::At)
        }
    };

    let on_level = {
        let (levels, typed, unit) = (levels.clone(), typed.setter(), props.unit);
        move |event: Event| {
            let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
            chosen.set(levels.get(index as usize).map_or(Level::Floor, |(level, _)| *level));
            typed.set((unit.figure(antenna_m), unit));
        }
    };
    let on_height = {
        let typed = typed.clone();
        move |event: InputEvent| {
            typed.set((event.target_unchecked_into::<HtmlInputElement>().value(), typed.1))
        }
    };
    let figures = room.map_or_else(Html::default, |room| {
        let (width, class) = columns(room, 420.0);
        let beside = width < room.width;
        let plan_height = (width + 110.0).min(620.0);
        let (on_select, on_place) = (props.on_select.clone(), props.on_place.clone());
        let section = map::Props {
            slice: None,
            model: props.model.clone(),
            assessment: props.assessment.clone(),
            answers: props.answers.clone(),
            quick: props.quick,
            editing: Editing { selected: props.selected, on_select, on_place },
            boxes: *boxes,
            size: [width, if beside { plan_height } else { (250.0 + width / 4.0).round().min(440.0) }],
            density: room.density,
            unit: props.unit,
            theme: props.theme,
            on_keep: props.on_keep.clone(),
        };
        let model = props.model.clone().filter(|_| slice.is_some());
        let plan = map::Props { slice, model, size: [width, plan_height], ..section.clone() };
        html! { <div {class}><MapFigure ..plan /><MapFigure ..section /></div> }
    });
    let range = format!("Type a height from −{0} to {0}.", typed.1.length(HIGHEST_M));
    html! {
        <div class="dw-plan">
            { ruler }
            if site.is_some() {
                <div class="dw-choices">
                    <label>
                        { "Exposure" }
                        <select ref={list} name="map-level" onchange={on_level}>
                            { for levels.iter().map(|(_, name)| html! { <option>{ name.clone() }</option> }) }
                        </select>
                    </label>
                    if levels[index].0 == Level::Typed {
                        <label>
                            { format!("Height ({})", typed.1.symbol()) }
                            <input name="map-height" autocomplete="off" value={typed.0.clone()} oninput={on_height}
                                aria-invalid={slice.is_none().to_string()} />
                        </label>
                    }
                    <label>
                        <input type="checkbox" checked={*boxes} onchange={move |_| boxes.set(!*boxes)} />{ "Boxes" }
                    </label>
                </div>
                if slice.is_none() { <p class="dw-problem" role="alert">{ range }</p> }
                <p class="hint">{ "Tap a spot to read it. Drag an antenna to move it, or its knob to turn it." }</p>
            } else {
                <p class="hint">{ "The plan returns when the inputs are valid." }</p>
            }
            { figures }
        </div>
    }
}

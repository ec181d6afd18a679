//! Elements laid over a map: the selected antenna's two handles, and pins for the probe.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::gesture::Placement;
use crate::views::geometry::{Xy, towards};
use crate::views::heat::map_area;
use crate::views::plan::KNOB_PX;
use crate::views::{Picture, numbers};

#[derive(PartialEq, Properties)]
struct PinProps {
    /// As shares of the picture's width and height.
    at: Xy,
    children: Html,
}

#[component]
fn Pin(props: &PinProps) -> Html {
    let node = use_node_ref();
    // Through the object model: a strict content security policy ignores a style attribute.
    use_effect_with((node.clone(), props.at), |(node, at)| {
        if let Some(element) = node.cast::<HtmlElement>() {
            for (side, share) in ["left", "top"].into_iter().zip(at) {
                let _ = element.style().set_property(side, &format!("{}%", share * 100.0));
            }
        }
    });
    let (east, south) =
        ((props.at[0] > 0.5).then_some("dw-east"), (props.at[1] > 0.45).then_some("dw-south"));
    html! { <div ref={node} class={classes!("dw-pin", east, south)}>{ props.children.clone() }</div> }
}

/// Centres `children` on a pixel of a map. Nothing shows if that is off the map.
pub fn pin(picture: &Picture, px: Xy, children: Html) -> Html {
    let at = [0, 1].map(|k| px[k] / picture.look.size[k]);
    html! { if map_area(picture.look).contains(px) { <Pin {at}>{ children }</Pin> } }
}

/// The direction of an arrow key, as right and up.
pub fn arrow(event: &KeyboardEvent) -> Option<Xy> {
    let keys = [
        ("ArrowLeft", [-1.0, 0.0]),
        ("ArrowRight", [1.0, 0.0]),
        ("ArrowUp", [0.0, 1.0]),
        ("ArrowDown", [0.0, -1.0]),
    ];
    let (_, direction) = keys.into_iter().find(|(key, _)| *key == event.key())?;
    (!event.alt_key() && !event.meta_key() && !event.ctrl_key()).then_some(direction)
}

/// The handles take keys themselves. The stage under them follows pointers, and knows them by `data-grip`.
pub fn handles(picture: &Picture, name: &str, placement: Placement, on_place: &Callback<Placement>) -> Html {
    let on_keys = |change: fn(Placement, Xy) -> Placement| {
        let on_place = on_place.clone();
        move |event: KeyboardEvent| {
            if let Some(direction) = arrow(&event) {
                event.prevent_default();
                let steps = direction.map(|k| if event.shift_key() { 10.0 * k } else { k });
                on_place.emit(Placement { continues: event.repeat(), ..change(placement, steps) });
            }
        }
    };
    let (centre, unit) = (picture.view.px([placement.x_m, placement.y_m]), picture.look.unit);
    let (east, north) = (unit.length(placement.x_m), unit.length(placement.y_m));
    let body = html! {
        <div class="dw-handle dw-body" data-grip="body" tabindex="0" role="application"
            aria-label={format!("Move {name} with the arrow keys. It is {east} east, {north} north")}
            onkeydown={on_keys(|from, steps| from.moved(steps.map(|k| k * 0.1)))} />
    };
    let azimuth = numbers::plain(placement.azimuth_deg.rem_euclid(360.0));
    let knob = html! {
        <div class="dw-handle dw-knob" data-grip="knob" tabindex="0" role="slider" aria-label={format!("Turn {name}")}
            aria-valuemin="0" aria-valuemax="360" aria-valuetext={format!("{azimuth}° from north")} aria-valuenow={azimuth}
            onkeydown={on_keys(|from, [right, up]| from.turned(right + up))} />
    };
    html! { <>{ pin(picture, centre, body) }{ pin(picture, towards(centre, placement.azimuth_deg, KNOB_PX), knob) }</> }
}

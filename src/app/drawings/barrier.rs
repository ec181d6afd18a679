//! The drawing of one barrier.

use std::rc::Rc;

use yew::prelude::*;

use super::figure::{Canvas, Shown, use_room};
use crate::engine::{Barrier, Model, Population};
use crate::views::{Look, Theme, Unit, barrier_view};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub model: Model,
    pub who: Population,
    pub barrier: Barrier,
    pub unit: Unit,
    pub theme: Theme,
}

#[component]
pub fn BarrierView(props: &Props) -> Html {
    let (ruler, room) = use_room();
    let view = room.map_or_else(Html::default, |room| {
        let look = Look { size: [room.width, Look::SMALLEST[1]], unit: props.unit, theme: props.theme };
        let picture = Rc::new(barrier_view(props.model.site(), props.who, &props.barrier, look));
        let shown = Shown { picture, density: room.density, name: "barrier" };
        html! { <Canvas ..shown /> }
    });
    html! { <div class="dw-views">{ ruler }{ view }</div> }
}

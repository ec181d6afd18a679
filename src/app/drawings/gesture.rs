//! Turns pointers on a map into taps, pans, pinches, and moves and turns of an antenna.

use crate::engine::Antenna;
use crate::views::geometry::{Viewport, Xy, bearing_deg, between, distance};

/// A finger that strays less than this has tapped.
const SLOP_PX: f64 = 5.0;
/// From a whole country down to a connector.
const PX_PER_M: (f64, f64) = (1e-4, 2e3);

/// Where a gesture has put an antenna.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub antenna: usize,
    pub x_m: f64,
    pub y_m: f64,
    pub azimuth_deg: f64,
    /// False on a gesture's first message, which starts an undo step.
    pub continues: bool,
}

impl Placement {
    pub(super) fn of(index: usize, antenna: &Antenna) -> Self {
        Self {
            antenna: index,
            x_m: antenna.x_m,
            y_m: antenna.y_m,
            azimuth_deg: antenna.azimuth_deg,
            continues: false,
        }
    }

    /// To the centimetre, but a coordinate that does not change stays exactly as it was typed.
    pub(super) fn moved(self, [east_m, north_m]: Xy) -> Self {
        let shift =
            |from: f64, by: f64| if by == 0.0 { from } else { ((from + by) * 100.0).round() / 100.0 + 0.0 };
        Self { x_m: shift(self.x_m, east_m), y_m: shift(self.y_m, north_m), ..self }
    }

    pub(super) fn turned(self, by_deg: f64) -> Self {
        Self { azimuth_deg: (self.azimuth_deg + by_deg).round().rem_euclid(360.0) + 0.0, ..self }
    }
}

/// The view magnified about a pixel.
pub fn zoomed(view: &Viewport, about: Xy, factor: f64) -> Viewport {
    let px_per_m = (view.px_per_m * factor).clamp(PX_PER_M.0, PX_PER_M.1);
    Viewport { anchor_m: view.metres(about), anchor_px: about, px_per_m }
}

/// What the first pointer came down on.
#[derive(Clone, Copy, Default)]
pub enum Grip {
    #[default]
    Map,
    Body(Placement),
    Knob(Placement),
}

pub enum Outcome {
    View(Viewport),
    Place(Placement),
}

struct Pointer {
    id: i32,
    start: Xy,
    now: Xy,
}

#[derive(Default)]
pub struct Gesture {
    pointers: Vec<Pointer>,
    grip: Grip,
    /// As it was when the pointers came down.
    view: Viewport,
    moved: bool,
}

impl Gesture {
    pub fn is_active(&self) -> bool {
        !self.pointers.is_empty()
    }

    /// Whether the page must hold still. One finger on the open map leaves it free to scroll.
    pub fn holds_page(&self) -> bool {
        self.pointers.len() > 1 || (self.is_active() && !matches!(self.grip, Grip::Map))
    }

    pub fn press(&mut self, id: i32, at: Xy, grip: Grip, view: Viewport) {
        self.pointers.retain(|pointer| pointer.id != id);
        if self.is_active() {
            self.restart(view);
        } else {
            *self = Self { grip, view, ..Self::default() };
        }
        self.pointers.push(Pointer { id, start: at, now: at });
    }

    /// When a finger joins or leaves, the rest carry on from where they are, moving the map.
    fn restart(&mut self, view: Viewport) {
        (self.grip, self.view, self.moved) = (Grip::Map, view, true);
        for pointer in &mut self.pointers {
            pointer.start = pointer.now;
        }
    }

    pub fn drag(&mut self, id: i32, at: Xy) -> Option<Outcome> {
        let pointer = self.pointers.iter_mut().find(|pointer| pointer.id == id)?;
        pointer.now = at;
        let (start, continues, view) = (pointer.start, self.moved, self.view);
        if !continues && distance(start, at) < SLOP_PX {
            return None;
        }
        self.moved = true;
        Some(match (&self.pointers[..], self.grip) {
            ([a, b, ..], _) => {
                let factor = distance(a.now, b.now).max(1.0) / distance(a.start, b.start).max(1.0);
                let anchor_px = between(a.now, b.now, 0.5);
                Outcome::View(Viewport { anchor_px, ..zoomed(&view, between(a.start, b.start, 0.5), factor) })
            }
            (_, Grip::Map) => Outcome::View(Viewport { anchor_px: at, ..zoomed(&view, start, 1.0) }),
            (_, Grip::Body(from)) => {
                let by = [at[0] - start[0], start[1] - at[1]].map(|px| px / view.px_per_m);
                Outcome::Place(Placement { continues, ..from.moved(by) })
            }
            (_, Grip::Knob(from)) => {
                let centre = view.px([from.x_m, from.y_m]);
                Outcome::Place(Placement {
                    continues,
                    ..from.turned(bearing_deg(centre, at) - bearing_deg(centre, start))
                })
            }
        })
    }

    /// Gives the pixel tapped, if the gesture was a tap on the open map.
    pub fn release(&mut self, id: i32, view: Viewport) -> Option<Xy> {
        let index = self.pointers.iter().position(|pointer| pointer.id == id)?;
        let pointer = self.pointers.remove(index);
        let tapped = !self.moved && matches!(self.grip, Grip::Map);
        self.restart(view);
        tapped.then_some(pointer.start)
    }
}

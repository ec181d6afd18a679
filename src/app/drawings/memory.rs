//! What a map remembers between results: its view, its probe and its last finished picture.

use super::figure::Shown;
use super::gesture::zoomed;
use super::map::Props;
use crate::engine::{Antenna, Model};
use crate::views::Look;
use crate::views::geometry::{Rect, Viewport, Xy};
use crate::views::heat::{FIT_MARGIN_PX, Plane, map_area};
use crate::views::plan::fit_plan;
use crate::views::section::fit_section;

#[derive(Default)]
pub struct Memory {
    /// The view that fitted the last result, for use until the next.
    fitted: Option<Viewport>,
    /// The user's own view, which stands until they ask for a fit.
    pub chosen: Option<Viewport>,
    /// The selected antenna and where it was, on the plane.
    subject: Option<(usize, Xy)>,
    pub probe: Option<Xy>,
    finished: Option<Finished>,
}

struct Finished {
    model: Model,
    plane: Plane,
    chosen: Option<Viewport>,
    shown: Shown,
}

/// Whether a view shows nearly what a fresh fit would. Keeping it holds the map still, and saves mapping it twice.
fn serves_for(old: &Viewport, new: &Viewport, area: Rect) -> bool {
    let wanted = area.grown(-FIT_MARGIN_PX).corners().map(|corner| old.px(new.metres(corner)));
    new.px_per_m < 1.15 * old.px_per_m && wanted.iter().all(|&corner| area.grown(-8.0).contains(corner))
}

impl Memory {
    pub fn refit(&mut self) {
        (self.fitted, self.chosen) = (None, None);
    }

    pub fn finish(&mut self, model: &Model, plane: Plane, shown: &Shown) {
        self.finished =
            Some(Finished { model: model.clone(), plane, chosen: self.chosen, shown: shown.clone() });
    }

    /// The last picture, to keep up through a quick recalculation rather than flicker through rough ones.
    /// A slow recalculation, a drag or a pan shows its work instead.
    pub fn held(&mut self, props: &Props, plane: Option<Plane>) -> Option<Shown> {
        let place = |antenna: &Antenna| [antenna.x_m, antenna.y_m, antenna.azimuth_deg];
        self.finished = self.finished.take().filter(|last| {
            let same_places = |model: &Model| {
                last.model.site().antennas.iter().map(place).eq(model.site().antennas.iter().map(place))
            };
            (Some(last.plane), last.chosen, last.shown.picture.look.size) == (plane, self.chosen, props.size)
                && props.model.as_ref().is_some_and(same_places)
        });
        self.finished.as_ref().filter(|_| props.quick).map(|last| last.shown.clone())
    }

    pub fn view(&mut self, props: &Props, look: Look, plane: &Plane) -> Option<Viewport> {
        let (site, selected) = (props.model.as_ref()?.site(), props.editing.selected);
        let shows_all =
            |view: &Viewport| site.antennas.iter().all(|a| map_area(look).contains(view.px([a.x_m, a.y_m])));
        let fitted = match (props.slice, props.assessment.as_deref()) {
            (Some(_), None) => self.fitted.filter(shows_all).or_else(|| Some(fit_plan(site, None, look))),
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

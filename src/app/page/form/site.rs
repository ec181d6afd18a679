//! What holds for the whole site: limits, method, and the questions asked of it.

use std::rc::Rc;

use yew::prelude::*;

use super::field::listed;
use crate::app::page::View;
use crate::app::page::widgets::{card, group, hint, join, keyed, text, when};
use crate::app::state::{Action, Group, LimitKind, List};
use crate::engine::{Floor, LimitSet, Limits, Method, Place};
use crate::views::antenna_name;
use crate::views::numbers::plain;

impl View<'_> {
    pub(super) fn basis_card(&self) -> Html {
        let site = self.state.draft.outline();
        let method = |method: Method| {
            let title = match method {
                Method::FarField => "Far-field",
                Method::NearField => "Near-field",
                Method::Published => "Published",
            };
            self.option(
                "radio",
                "method",
                [title, method.summary()],
                method == site.method,
                Action::Method(method),
            )
        };
        let surroundings =
            listed(&[(site.reflection_factor != 1.0, format!("× {}", plain(site.reflection_factor)))]);
        let parts = [
            self.limits(),
            group("fieldset", "", [text("legend", "", "Method"), join(Method::ALL.map(method).into())]),
            self.remarks(Place::Site.field("method")),
            self.folded(Group::Surroundings, "Reflection and pattern depth", surroundings, &|| {
                self.inputs(Place::Site, Group::Surroundings)
            }),
        ];
        card("Limits and method", group("div", "stack", parts))
    }

    fn limits(&self) -> Html {
        let limits = self.state.draft.outline().limits;
        let custom = [
            (LimitKind::Share(limits.set().unwrap_or_default()), "Custom: a percentage of a set"),
            (LimitKind::FlatField, "Custom: field strength (V/m)"),
            (LimitKind::FlatDensity, "Custom: power density (W/m²)"),
        ];
        let sets = LimitSet::ALL.map(|set| (LimitKind::Set(set), set.label()));
        let (kinds, labels): (Vec<_>, Vec<_>) =
            sets.into_iter().chain(custom).map(|(kind, label)| (kind, label.to_owned())).unzip();
        let chosen = kinds.iter().position(|kind| *kind == LimitKind::of(limits));
        let base = when(matches!(limits, Limits::Share { .. }), || {
            let chosen = LimitSet::ALL.iter().position(|set| Some(*set) == limits.set());
            let choose = |k: usize| Some(Action::Limits(LimitKind::Share(*LimitSet::ALL.get(k)?)));
            self.select(
                ["base-limits", "Based on", ""],
                labels[..sets.len()].to_vec(),
                chosen,
                Rc::new(choose),
            )
        });
        let choose = Rc::new(move |k: usize| kinds.get(k).copied().map(Action::Limits));
        join(vec![
            self.select(["limits", "Exposure limits", ""], labels, chosen, choose),
            self.remarks(Place::Site.field("limits")),
            base,
            self.inputs(Place::Site, Group::CustomLimits),
        ])
    }

    pub(super) fn questions_card(&self) -> Html {
        let (site, unit, a) =
            (self.state.draft.outline(), self.state.units.length(), self.state.layout.antenna);
        let points = match self.state.draft.points().len() {
            0 => String::new(),
            1 => "1 point".to_owned(),
            count => format!("{count} points"),
        };
        let floor = site.floor_z_m.map(|z| format!("floor at {}", unit.length(z))).unwrap_or_default();
        let limited = self.state.antenna().is_some_and(|antenna| !antenna.space.is_unlimited());
        let parts = [
            self.folded(Group::Point, "Is this spot safe?", points, &|| self.point_inputs()),
            self.folded(Group::Floor, "Where does the barrier go, and how high to mount?", floor, &|| {
                let level = self.state.antenna().map(|antenna| unit.length(antenna.z_m)).unwrap_or_default();
                let about = format!(
                    "Give the level of the floor that people stand on. Everything up to {} above it is checked. \
                     The centre of {} is at z = {level}.",
                    unit.length(Floor::HEADROOM_M),
                    antenna_name(site, a),
                );
                join(vec![hint(about), self.inputs(Place::Site, Group::Floor)])
            }),
            self.folded(Group::Space, "What is the most power that fits?", listed(&[(limited, "space set".into())]), &|| {
                let about = format!("Room from the centre of {}. Leave a side empty if it is open.", antenna_name(site, a));
                join(vec![hint(about), self.inputs(Place::Antenna(a), Group::Space)])
            }),
        ];
        card("Questions", group("div", "", parts))
    }

    fn point_inputs(&self) -> Html {
        let (shown, pager) = self.pages(List::PointInputs, self.state.draft.points().len(), "point inputs");
        let point = |p: usize| {
            let title = format!("Point {}", p + 1);
            let remove = self.button_for("Remove", &title, Action::Remove(Place::Point(p)));
            let parts = [
                text("legend", "visually-hidden", title),
                self.inputs(Place::Point(p), Group::Point),
                remove,
            ];
            keyed(p, group("fieldset", "point", parts))
        };
        join(vec![
            hint("Name a window, a hatch or a walkway here, or probe any spot on the site plan."),
            self.remarks(Place::Site.field("points")),
            shown.map(point).collect(),
            pager,
            group("div", "row", [self.button("", "add-point", "Add point", Action::AddPoint(None))]),
        ])
    }
}

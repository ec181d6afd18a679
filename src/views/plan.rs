//! The site from above, north up.

use super::furniture::{CHAIN_LINE, Swatch, line_pen, zone_pen};
use super::geometry::{Rect, Viewport, Xy, distance, hull, towards};
use super::heat::{FIT_MARGIN_PX, Heat, Plane, map_area};
use super::lettering::{Align, Font};
use super::numbers::{Unit, percent, plain};
use super::picture::{Look, Pen, Picture};
use super::wording::{antenna_name, field_method, point_name};
use super::zones::{body_box, prism};
use crate::engine::{Antenna, Assessment, Barrier, Both, Boundary, Floor, Frame, Population, Site};

/// The length of the arrow that shows an antenna's azimuth.
pub const ARROW_PX: f64 = 34.0;
/// From the selected antenna to the knob that turns it: two touch targets side by side.
pub const KNOB_PX: f64 = 58.0;
/// A barrier drawn smaller than this is not lettered: its own drawing has the names and lengths.
const LETTERED_PX: f64 = 200.0;
/// More would hide the map, and labelling them would take seconds.
const MOST_POINTS_DRAWN: usize = 500;
const MOST_POINTS_LABELLED: usize = 40;

/// The height that a plan's heat map is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slice {
    At(f64),
    /// The worst of every height that a person standing on this floor reaches.
    Floor(f64),
}

impl Slice {
    pub fn plane(self) -> Plane {
        let (z, rise_m) = match self {
            Self::At(z) => (z, 0.0),
            Self::Floor(z) => (z, Floor::HEADROOM_M),
        };
        Plane { origin: [0.0, 0.0, z], right: [1.0, 0.0, 0.0], up: [0.0, 1.0, 0.0], rise_m }
    }

    fn describe(self, unit: Unit) -> String {
        match self {
            Self::At(z) => format!("at height {}", unit.length(z)),
            Self::Floor(_) => format!("0 to {} above the floor", unit.length(Floor::HEADROOM_M)),
        }
    }
}

/// What a plan or a section shows. What is still being calculated is `None`, and is left out.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub site: &'a Site,
    pub assessment: Option<&'a Assessment>,
    pub floor: Option<&'a Both<Floor>>,
    pub map: Option<&'a Heat>,
    pub selected: Option<usize>,
    pub boxes: bool,
}

/// A box about `antenna` as seen square on to `plane`.
pub(super) fn silhouette(plane: &Plane, antenna: &Antenna, boundary: &Boundary) -> Vec<Xy> {
    let frame = Frame::of(antenna);
    // The hull is taken about the antenna, where grid coordinates cannot swamp its tolerance.
    let (local, centre) = (Plane { origin: frame.origin, ..*plane }, plane.project(frame.origin));
    let ring = hull(&prism(boundary).map(|corner| local.project(frame.to_site(corner))));
    ring.into_iter().map(|[x, y]| [centre[0] + x, centre[1] + y]).collect()
}

/// A view of every antenna's boxes, and of the named points near them.
pub fn fit_plan(site: &Site, assessment: Option<&Assessment>, look: Look) -> Viewport {
    let plane = Slice::At(0.0).plane();
    let mut spots = Vec::new();
    for (index, antenna) in site.antennas.iter().enumerate() {
        let found = assessment.and_then(|assessment| assessment.antennas.get(index));
        let boxes =
            found.map_or([body_box([10.0; 3]); 2], |found| Population::ALL.map(|p| found.boundary[p]));
        spots.extend(boxes.iter().flat_map(|boundary| silhouette(&plane, antenna, boundary)));
    }
    let zones = Rect::around(&spots);
    let near = zones.grown(zones.size()[0].max(zones.size()[1]));
    spots.extend(site.points.iter().map(|point| [point.x_m, point.y_m]).filter(|&spot| near.contains(spot)));
    Viewport::fitting(Rect::around(&spots), map_area(look).grown(-FIT_MARGIN_PX))
}

/// The antenna whose body or arrow is nearest to a pixel, if one is within `reach`.
pub fn antenna_at(site: &Site, view: &Viewport, px: Xy, reach: f64) -> Option<usize> {
    let away = |antenna: &Antenna| {
        let centre = view.px([antenna.x_m, antenna.y_m]);
        let along = |share: f64| distance(px, towards(centre, antenna.azimuth_deg, ARROW_PX * share));
        [0.0, 0.33, 0.67, 1.0].map(along).into_iter().fold(f64::INFINITY, f64::min)
    };
    let within = site.antennas.iter().map(away).enumerate().filter(|(_, away)| *away <= reach);
    within.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}

impl Scene<'_> {
    /// The map's method, then `more`.
    pub(super) fn subtitle(&self, more: &str) -> String {
        format!("{} method · {more}", field_method(self.site, self.assessment).id())
    }

    pub(super) fn draw_boxes(&self, picture: &mut Picture, plane: &Plane, index: usize) {
        let found =
            self.assessment.filter(|_| self.boxes).and_then(|assessment| assessment.antennas.get(index));
        let (Some(antenna), Some(found)) = (self.site.antennas.get(index), found) else { return };
        for population in Population::ALL {
            let ring = picture.view.ring(&silhouette(plane, antenna, &found.boundary[population]));
            picture.outline(&ring, zone_pen(picture.palette(), population, 1.3));
        }
    }

    pub(super) fn box_key(&self, picture: &Picture) -> Option<(Swatch, &'static str)> {
        self.boxes.then(|| (Swatch::Line(zone_pen(picture.palette(), Population::Public, 1.3)), "Box"))
    }

    /// Those of the named points that `shown` accepts and that are in view.
    pub(super) fn draw_points(&self, picture: &mut Picture, plane: &Plane, shown: &dyn Fn([f64; 3]) -> bool) {
        let (view, area) = (picture.view, map_area(picture.look));
        let spots = self.site.points.iter().map(|point| [point.x_m, point.y_m, point.z_m]).enumerate();
        let placed =
            spots.filter(|(_, spot)| shown(*spot)).map(|(index, spot)| (index, view.px(plane.project(spot))));
        let seen: Vec<_> = placed.filter(|(_, px)| area.contains(*px)).take(MOST_POINTS_DRAWN).collect();
        let exposure = |index: usize| self.assessment.and_then(|assessment| assessment.points.get(index));
        for &(index, px) in &seen {
            picture.spot(px, exposure(index));
        }
        let font = Font::regular(12.0, picture.palette().ink);
        for &(index, px) in seen.iter().take(MOST_POINTS_LABELLED) {
            let reading = match exposure(index) {
                Some(exposure) if exposure.reactive => ": keep out".to_owned(),
                Some(exposure) => format!(": {}", percent(exposure.ratio.public)),
                None => String::new(),
            };
            picture.label(&(font.fit(&point_name(self.site, index), 110.0) + &reading), px, 90.0, 8.0, font);
        }
    }

    fn barriers(&self) -> impl Iterator<Item = (Population, &Barrier)> {
        let floors =
            self.floor.into_iter().flat_map(|floor| Population::ALL.map(|p| (p, &floor[p].barriers)));
        floors.flat_map(|(population, barriers)| barriers.iter().map(move |barrier| (population, barrier)))
    }

    fn describe_plan(&self, slice: Slice, unit: Unit) -> String {
        let antennas = &self.site.antennas;
        let mut text = format!("Site plan, north up, with exposure {}.", slice.describe(unit));
        for (index, antenna) in antennas.iter().enumerate().take(12) {
            let found = self.assessment.and_then(|assessment| assessment.antennas.get(index));
            let reach = found.map(|found| {
                let [public, workers] = Population::ALL.map(|p| unit.at_least(found.boundary[p].front_m));
                format!("; the public must stay {public} ahead of it and workers {workers}")
            });
            text += &format!(
                " {} is {} east and {} north, facing {}°{}.",
                antenna_name(self.site, index),
                unit.length(antenna.x_m),
                unit.length(antenna.y_m),
                plain(antenna.azimuth_deg),
                reach.unwrap_or_default()
            );
        }
        let (barriers, points) = (self.barriers().count(), self.site.points.len());
        text + &format!(" In all: antennas {}, barriers {barriers}, named points {points}.", antennas.len())
    }
}

pub fn site_plan(scene: &Scene, slice: Slice, view: Viewport, look: Look) -> Picture {
    let mut picture = Picture::new(look, view, scene.describe_plan(slice, look.unit));
    let (palette, plane, site) = (picture.palette(), slice.plane(), scene.site);
    picture.heading("Site plan", &scene.subtitle(&slice.describe(look.unit)));
    picture.begin_map(scene.map);
    for index in 0..site.antennas.len() {
        scene.draw_boxes(&mut picture, &plane, index);
    }
    let corners =
        |barrier: &Barrier| barrier.corners.iter().map(|c| view.px([c.x_m, c.y_m])).collect::<Vec<_>>();
    for (population, barrier) in scene.barriers() {
        picture.outline(&corners(barrier), line_pen(palette.accent, population, 2.4));
        for corner in corners(barrier) {
            picture.dot(corner, 2.6, palette.accent);
        }
    }
    north(&mut picture);
    for (index, antenna) in site.antennas.iter().enumerate() {
        draw_antenna(&mut picture, &plane, antenna, scene.selected == Some(index));
    }
    for (index, antenna) in site.antennas.iter().enumerate() {
        let selected = scene.selected == Some(index);
        let font = Font::bold(12.0, if selected { palette.accent } else { palette.ink });
        let (out, gap) = if selected { (KNOB_PX, 14.0) } else { (ARROW_PX, 3.0) };
        let tip = towards(view.px([antenna.x_m, antenna.y_m]), antenna.azimuth_deg, out);
        picture.label(&font.fit(&antenna_name(site, index), 110.0), tip, antenna.azimuth_deg, gap, font);
    }
    scene.draw_points(&mut picture, &plane, &|_| true);
    for (population, barrier) in scene.barriers() {
        let corners = corners(barrier);
        if Rect::around(&corners).size().iter().any(|&side| side >= LETTERED_PX) {
            picture.letter_barrier(barrier, population, &corners, palette.ink);
        }
    }
    let barrier_key =
        scene.barriers().next().map(|_| (Swatch::Line(Pen::new(palette.accent, 2.4)), "Barrier"));
    let key: Vec<_> = scene.box_key(&picture).into_iter().chain(barrier_key).collect();
    picture.finish_map(&key);
    picture
}

fn draw_antenna(picture: &mut Picture, plane: &Plane, antenna: &Antenna, selected: bool) {
    let (palette, view, azimuth) = (picture.palette(), picture.view, antenna.azimuth_deg);
    let centre = view.px([antenna.x_m, antenna.y_m]);
    let colour = if selected { palette.accent } else { palette.ink };
    if selected {
        // Where the section is cut.
        let ends = [-1e4, 1e4].map(|along| towards(centre, azimuth, along));
        picture.line(&ends, Pen::new(palette.ink.faded(0.45), 1.0).dashed(CHAIN_LINE));
        picture.reserve(Rect::centred(towards(centre, azimuth, KNOB_PX), [24.0; 2]));
    }
    let shaft = [centre, towards(centre, azimuth, ARROW_PX - 6.0)];
    picture.line(&shaft, Pen::new(palette.paper.faded(0.8), 4.5));
    picture.line(&shaft, Pen::new(colour, 2.0));
    picture.arrowhead(towards(centre, azimuth, ARROW_PX), azimuth, 12.0, colour);
    // Never so small that it cannot be seen or grabbed.
    let [depth, width, height] = antenna.half_size_m();
    let half = [depth.max(2.5 / view.px_per_m), width.max(6.0 / view.px_per_m), height];
    let body = view.ring(&silhouette(plane, antenna, &body_box(half)));
    picture.fill(&body, colour);
    picture.outline(&body, Pen::new(palette.paper, 1.0));
    picture.reserve(Rect::centred(centre, [14.0; 2]));
    picture.reserve(Rect::centred(shaft[1], [8.0; 2]));
}

fn north(picture: &mut Picture) {
    let (palette, area) = (picture.palette(), map_area(picture.look));
    let [x, y] = [area.max[0] - 20.0, area.min[1] + 22.0];
    let plate = Rect::new(x - 13.0, y - 17.0, x + 13.0, y + 28.0);
    let needle = [[x, y], [x + 7.0, y + 23.0], [x, y + 17.0], [x - 7.0, y + 23.0]];
    picture.clear(plate);
    picture.fill(&needle[..3], palette.ink);
    picture.outline(&needle, Pen::new(palette.ink, 1.2));
    picture.text("N", [x, y - 8.0], Align::Middle, Font::bold(12.0, palette.ink));
    picture.reserve(plate);
}

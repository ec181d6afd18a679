//! An upright cut through one antenna, along its azimuth.

use super::geometry::{Rect, Viewport};
use super::heat::{FIT_MARGIN_PX, Plane, map_area};
use super::lettering::Font;
use super::numbers::plain;
use super::picture::{Look, Pen, Picture};
use super::plan::{Scene, silhouette};
use super::wording::antenna_name;
use super::zones::body_box;
use crate::engine::{Antenna, Assessment, Floor, Frame, Population, Site};

/// A named point this close to the cut is drawn on it.
const ON_PLANE_M: f64 = 0.25;

/// Across is the distance ahead of the antenna; up is the site's own height.
pub fn section_plane(antenna: &Antenna) -> Plane {
    let [right, _, up] = Frame::new([0.0; 3], antenna.azimuth_deg, 0.0).axes;
    Plane { origin: [antenna.x_m, antenna.y_m, 0.0], right, up, rise_m: 0.0 }
}

/// A view of the antenna's boxes, and of the floor unless it is so far off that they would vanish.
pub fn fit_section(site: &Site, assessment: &Assessment, index: usize, look: Look) -> Option<Viewport> {
    let (antenna, found) = (site.antennas.get(index)?, assessment.antennas.get(index)?);
    let plane = section_plane(antenna);
    let mut spots = Population::ALL.map(|p| silhouette(&plane, antenna, &found.boundary[p])).concat();
    let reach = 3.0 * Rect::around(&spots).size()[0].max(Floor::HEADROOM_M);
    if let Some(z) = site.floor_z_m.filter(|z| (z - antenna.z_m).abs() < reach) {
        spots.extend([[0.0, z], [0.0, z + Floor::HEADROOM_M]]);
    }
    Some(Viewport::fitting(Rect::around(&spots), map_area(look).grown(-FIT_MARGIN_PX)))
}

/// Through the scene's selected antenna, or its first.
pub fn section(scene: &Scene, view: Viewport, look: Look) -> Picture {
    let (index, site, unit) = (scene.selected.unwrap_or(0), scene.site, look.unit);
    let name = antenna_name(site, index);
    let mut picture = Picture::new(look, view, format!("Vertical section through {name}."));
    let Some(antenna) = site.antennas.get(index) else { return picture };
    let (palette, plane, area) = (picture.palette(), section_plane(antenna), map_area(look));
    picture.heading("Section", &scene.subtitle(&format!("along {}° · {name}", plain(antenna.azimuth_deg))));
    picture.begin_map(scene.map);
    scene.draw_boxes(&mut picture, &plane, index);

    let body =
        silhouette(&plane, antenna, &body_box(antenna.half_size_m().map(|h| h.max(1.5 / view.px_per_m))));
    picture.fill(&view.ring(&body), palette.body);
    picture.reserve(Rect::around(&view.ring(&body)));
    picture.description += &format!(" Its centre is at height {}.", unit.length(antenna.z_m));
    if let Some(found) = scene.assessment.and_then(|assessment| assessment.antennas.get(index)) {
        for population in Population::ALL {
            let lowest_m = Rect::around(&silhouette(&plane, antenna, &found.boundary[population])).min[1];
            let (who, height) = (population.label(), unit.at_most(lowest_m));
            picture.description += &format!(" {who}: the box reaches down to height {height}.");
        }
    }

    let font = Font::regular(12.0, palette.ink);
    if let Some(floor_m) = site.floor_z_m {
        let [floor, head] = [floor_m, floor_m + Floor::HEADROOM_M].map(|z| view.px([0.0, z])[1]);
        let across = |y: f64| [[area.min[0], y], [area.max[0], y]];
        picture.hatch(&Rect::new(area.min[0], floor, area.max[0], floor + 7.0).corners(), 7.0, palette.ink);
        picture.line(&across(floor), Pen::new(palette.ink, 2.0));
        picture.line(&across(head), Pen::new(palette.accent, 1.4).dashed(&[2.0, 3.0]));
        let headroom = format!("{} above the floor", unit.length(Floor::HEADROOM_M));
        for (words, y, font) in
            [("Floor", floor, font), (&headroom, head, Font { colour: palette.accent, ..font })]
        {
            picture.label(words, [area.max[0] - font.width(words) / 2.0 - 8.0, y], 0.0, 2.0, font);
        }
        picture.description += &format!(" The floor is at height {}.", unit.length(floor_m));
    }
    let left = Frame::new(plane.origin, antenna.azimuth_deg, 0.0);
    scene.draw_points(&mut picture, &plane, &|spot| left.to_local(spot)[1].abs() <= ON_PLANE_M);
    let key = scene.box_key(&picture);
    picture.finish_map(key.as_slice());
    picture
}

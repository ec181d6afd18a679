//! The report and the warning sign, as HTML that prints on A4 and on Letter.

mod answers;
mod antenna;
mod inputs;
mod markup;
mod preparation;
mod sign;
mod summary;

pub use markup::Document;
pub use preparation::{Preparation, report};
pub use sign::sign;

use super::explain::method_chapter;
use super::geometry::Viewport;
use super::heat::{COARSE_PX, FINE_PX, Heat, Plane};
use super::plan::{Scene, Slice, fit_plan, site_plan};
use super::section::{fit_section, section, section_plane};
use super::{Look, Theme, Unit};
use crate::engine::{Assessment, Both, Contours, Map, Method, Sheet, Site};
use markup::Markup;

/// The width of the text on A4, the narrower paper, in CSS pixels.
const PAGE_PX: f64 = 680.0;
/// Antennas after these keep their rows in every table, but get no pages of their own.
const MOST_DETAILED: usize = 12;

/// What every part of a report draws on.
struct Record<'a> {
    site: &'a Site,
    assessment: &'a Assessment,
    /// Of the plan, then the section.
    maps: &'a [Map],
    /// Of each antenna that has pages of its own.
    contours: &'a [Both<Contours>],
    unit: Unit,
}

fn look(unit: Unit, width: f64, height: f64) -> Look {
    Look { size: [width, height], unit, theme: Theme::Light }
}

fn site_name(site: &Site) -> &str {
    if site.name.trim().is_empty() { "Unnamed site" } else { &site.name }
}

fn slice(site: &Site) -> Slice {
    site.floor_z_m.map_or(Slice::At(site.antennas.first().map_or(0.0, |antenna| antenna.z_m)), Slice::Floor)
}

/// The plan and the section through the first antenna.
fn framing(site: &Site, assessment: &Assessment, unit: Unit) -> [(Plane, Viewport, Look); 2] {
    let (plan, cut) = (look(unit, PAGE_PX, 530.0), look(unit, PAGE_PX, 340.0));
    let plan = (slice(site).plane(), fit_plan(site, Some(assessment), plan), plan);
    let section = site.antennas.first().zip(fit_section(site, assessment, 0, cut));
    [plan, section.map_or(plan, |(antenna, view)| (section_plane(antenna), view, cut))]
}

/// The heat maps that a report needs. Their cells grow with the site, which bounds the work.
fn sheets(site: &Site, assessment: &Assessment, unit: Unit) -> [Sheet; 2] {
    let cell_px = match site.antennas.iter().map(|antenna| antenna.bands.len()).sum() {
        0..=60usize => FINE_PX,
        61..=240 => 2.0 * FINE_PX,
        _ => COARSE_PX,
    };
    framing(site, assessment, unit).map(|(plane, view, look)| plane.sheet(&view, look, cell_px))
}

impl Record<'_> {
    /// The findings come first, then what they rest on.
    fn write(&self, date: &str) -> Document {
        let mut page = Markup::default();
        page.within("main", &mut |page| {
            self.summary(page, date);
            for index in 0..self.contours.len() {
                self.drawings(page, index);
            }
            if self.site.antennas.len() > MOST_DETAILED {
                let note = format!(
                    "Only the first {MOST_DETAILED} antennas are drawn singly. The tables and the plan hold them all."
                );
                page.text("p.note", &note);
            }
            page.within("div.site", &mut |page| self.maps(page));
            self.answers(page);
            self.inputs(page);
            self.patterns(page);
            self.limits(page);
            for index in 0..self.contours.len() {
                self.working(page, index);
            }
            self.basis(page);
        });
        let title = format!("RF compliance boundary: {}", site_name(self.site));
        Document { title, style: include_str!("report.css"), body: page.0 }
    }

    fn maps(&self, page: &mut Markup) {
        let (site, floor) = (self.site, self.assessment.answers.floor.as_ref());
        let [(_, plan_view, plan_look), (_, section_view, section_look)] =
            framing(site, self.assessment, self.unit);
        let scene =
            |map| Scene { site, assessment: Some(self.assessment), floor, map, selected: None, boxes: true };
        let heat: Vec<_> = self.maps.iter().map(Heat::of).collect();
        page.text("h2.new-page", "The whole site");
        page.figure(&site_plan(&scene(heat.first()), slice(site), plan_view, plan_look));
        page.figure(&section(&scene(heat.last()), section_view, section_look));
    }

    fn basis(&self, page: &mut Markup) {
        page.text("h2", "Method and assumptions");
        for method in Method::ALL {
            let mut bands = self.assessment.antennas.iter().flat_map(|found| &found.bands);
            if method == self.site.method || bands.any(|band| band.method == method) {
                page.chapter(method_chapter(method));
            }
        }
    }
}

//! The report and the warning sign, as HTML that prints on A4 and on Letter.

mod answers;
mod antenna;
mod inputs;
mod markup;
mod sign;

pub use markup::Document;
pub use sign::sign;

use super::explain::method_chapter;
use super::geometry::Viewport;
use super::heat::{COARSE_PX, FINE_PX, Plane};
use super::plan::{Scene, Slice, fit_plan, site_plan};
use super::section::{fit_section, section, section_plane};
use super::{Look, Theme, Unit, antenna_name};
use crate::engine::{
    Assessment, Boundary, DISCLAIMER, Map, Method, Model, Population, SAFETY_NOTICES, Sheet, Site, VERSION,
};
use markup::Markup;

/// The width of the text on A4, the narrower paper, in CSS pixels.
const PAGE_PX: f64 = 680.0;
/// Antennas after these keep their rows in every table, but get no pages of their own.
const MOST_DETAILED: usize = 12;

/// What every part of a report draws on.
struct Record<'a> {
    model: &'a Model,
    site: &'a Site,
    assessment: &'a Assessment,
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
pub fn report_sheets(site: &Site, assessment: &Assessment, unit: Unit) -> [Sheet; 2] {
    let cell_px = match site.antennas.iter().map(|antenna| antenna.bands.len()).sum() {
        0..=60usize => FINE_PX,
        61..=240 => 2.0 * FINE_PX,
        _ => COARSE_PX,
    };
    framing(site, assessment, unit).map(|(plane, view, look)| plane.sheet(&view, look, cell_px))
}

/// `assessment` is the model's, with its answers.
pub fn report(model: &Model, assessment: &Assessment, unit: Unit, date: &str) -> Document {
    let maps = report_sheets(model.site(), assessment, unit).map(|sheet| model.map(sheet).finish());
    report_with_maps(model, assessment, maps.each_ref(), unit, date)
}

/// For a caller that has made the maps of [`report_sheets`] at its own pace.
pub fn report_with_maps(
    model: &Model,
    assessment: &Assessment,
    maps: [&Map; 2],
    unit: Unit,
    date: &str,
) -> Document {
    let record = Record { model, site: model.site(), assessment, unit };
    let mut page = Markup::default();
    page.within("main", &mut |page| {
        record.front_page(page, date);
        record.inputs(page);
        for index in 0..record.site.antennas.len().min(MOST_DETAILED) {
            record.antenna(page, index);
        }
        if record.site.antennas.len() > MOST_DETAILED {
            let note = format!("Only the first {MOST_DETAILED} antennas are drawn singly. The tables and the plan hold them all.");
            page.text("p.note", &note);
        }
        record.maps(page, maps);
        record.answers(page);
        record.basis(page);
    });
    let title = format!("RF compliance boundary: {}", site_name(record.site));
    Document { title, style: include_str!("report.css"), body: page.0 }
}

impl Record<'_> {
    fn front_page(&self, page: &mut Markup, date: &str) {
        let (site, unit, found) = (self.site, self.unit, &self.assessment.antennas);
        page.text("p.kicker", "Radio-frequency compliance boundary");
        page.text("h1", site_name(site));
        page.facts(&[
            ("Prepared by", if site.author.trim().is_empty() { "Not stated" } else { &site.author }),
            ("Date", date),
            ("Limits", &site.limits.label()),
            ("Method", site.method.id()),
            ("Calculated with", &format!("rf-boundary {VERSION}")),
        ]);
        page.text("p.disclaimer", DISCLAIMER);
        page.within("div.headline", &mut |page| {
            for (population, tag) in Population::ALL.into_iter().zip(["p.public", "p.workers"]) {
                let front_m =
                    found.iter().map(|found| found.boundary[population].front_m).fold(0.0, f64::max);
                page.within(tag, &mut |page| {
                    page.text("b", population.label());
                    page.text("strong", &unit.at_least(front_m));
                    page.text(
                        "span",
                        if found.len() > 1 {
                            "ahead of the antenna that reaches furthest"
                        } else {
                            "ahead of the antenna"
                        },
                    );
                });
            }
        });

        page.text("h2", &format!("Dimensions ({})", unit.symbol()));
        let mut rows = Vec::new();
        for (index, found) in found.iter().enumerate() {
            let name = antenna_name(site, index);
            let published = found.published.filter(|_| found.method != Method::Published);
            for population in Population::ALL {
                let labels =
                    |method: &str| vec![name.clone(), population.label().to_owned(), method.to_owned()];
                let ours = &found.boundary[population];
                rows.push([labels(found.method.id()), unit.dimensions(ours).into()].concat());
                rows.extend(
                    published.map(|row| {
                        [labels("Table 2"), beside(unit, &row.boundary[population], ours)].concat()
                    }),
                );
            }
        }
        page.table(
            "table.figures three-labels",
            &[&["Antenna", "For", "Method"][..], &Boundary::LABELS].concat(),
            &rows,
        );
        let mut note = "From the centre of each antenna, along its own axes, rounded outward.".to_owned();
        if rows.iter().flatten().any(|cell| cell.starts_with(LARGER)) {
            note += &format!(" {LARGER} marks a published value that is larger than the calculated one.");
        }
        page.text("p.note", &note);

        page.text("h2", "Safety");
        page.list("ul", &SAFETY_NOTICES);
        page.text("h2", "Warnings");
        let warnings: Vec<_> =
            self.assessment.warnings.iter().map(|warning| warning.message.as_str()).collect();
        if warnings.is_empty() { page.text("p", "None.") } else { page.list("ul.warnings", &warnings) }
    }

    fn maps(&self, page: &mut Markup, [plan_map, section_map]: [&Map; 2]) {
        let (site, floor) = (self.site, self.assessment.answers.floor.as_ref());
        let [(_, plan_view, plan_look), (_, section_view, section_look)] =
            framing(site, self.assessment, self.unit);
        let scene = |map| Scene {
            site,
            assessment: Some(self.assessment),
            floor,
            map: Some(map),
            selected: None,
            boxes: true,
        };
        page.text("h2.new-page", "The whole site");
        page.figure(&site_plan(&scene(plan_map), slice(site), plan_view, plan_look));
        page.figure(&section(&scene(section_map), section_view, section_look));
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

const LARGER: char = '▲';

/// Published dimensions, marked where they reach further than ours. Dfront triangle is a position, not a reach.
fn beside(unit: Unit, published: &Boundary, ours: &Boundary) -> Vec<String> {
    let mark = |(k, figure): (usize, String)| {
        if k != 1 && published.values()[k] > ours.values()[k] { format!("{LARGER} {figure}") } else { figure }
    };
    unit.dimensions(published).into_iter().enumerate().map(mark).collect()
}

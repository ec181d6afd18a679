//! An antenna's own pages in the report: its drawings, its working and its SAR screening.

use super::markup::Markup;
use super::{PAGE_PX, Record, look};
use crate::engine::Population;
use crate::engine::sar::{Condition, SarScreening};
use crate::views::explain::{band_chapter, boundary_chapter};
use crate::views::{Zones, antenna_name, oblique_view, side_view, top_view};

impl Record<'_> {
    pub(super) fn drawings(&self, page: &mut Markup, index: usize) {
        let (unit, contours) = (self.unit, self.contours[index].clone());
        let zones = Zones { contours, ..Zones::of(self.site, index, &self.assessment.antennas[index]) };
        page.text("h2.new-page", &format!("Boundary of {}", zones.name));
        page.within("div.views", &mut |page| {
            page.figure(&top_view(&zones, look(unit, PAGE_PX, 380.0)));
            page.figure(&side_view(&zones, look(unit, PAGE_PX, 350.0)));
            page.figure(&oblique_view(&zones, "Oblique view", look(unit, PAGE_PX, 270.0)));
        });
    }

    pub(super) fn working(&self, page: &mut Markup, index: usize) {
        let (site, unit) = (self.site, self.unit);
        let (antenna, found) = (&site.antennas[index], &self.assessment.antennas[index]);
        page.text("h2", &format!("How {} was calculated", antenna_name(site, index)));
        if let (Some(band), Some(result)) = (antenna.bands.first(), found.bands.first()) {
            page.chapter(band_chapter(site, band, result, unit));
        }
        if antenna.bands.len() > 1 {
            page.text(
                "p.note",
                "The other bands follow the same steps. Their figures are under “Limits and Equation 1”.",
            );
        }
        page.chapter(boundary_chapter(site, antenna, found, unit));
        screening(page, &found.sar);
    }
}

fn screening(page: &mut Markup, sar: &SarScreening) {
    let row = |label: String, condition: &Condition| {
        vec![
            label,
            format!("{} {}", condition.question, condition.reason),
            if condition.met { "Yes" } else { "No" }.to_owned(),
        ]
    };
    let whole_body = Population::ALL
        .map(|p| row(format!("Whole body, {}", p.label().to_lowercase()), &sar.whole_body_excluded[p]));
    let localized = sar.localized.each_ref().map(|condition| row("Localized".to_owned(), condition));
    page.text("h3", "SAR screening");
    page.table("table.steps", &[], &[&whole_body[..], &localized].concat());
    let applies = if sar.localized_applies() { "applies" } else { "does not apply" };
    page.text(
        "p.note",
        &format!("A localized SAR measurement needs all three conditions, so it {applies} here."),
    );
}

//! A one-page warning sign with the site's distances.

use super::markup::{Document, Markup};
use super::{PAGE_PX, look, site_name};
use crate::engine::{
    Assessment, Both, Boundary, DISCLAIMER, Method, Model, Population, SAFETY_NOTICES, Site, VERSION,
};
use crate::views::{Unit, Zones, field_method, oblique_view};

/// A mast and its waves in a warning triangle, the usual sign for non-ionising radiation.
const SYMBOL: &str = r##"<svg viewBox="0 0 120 106" role="img" aria-label="Non-ionising radiation">
<path d="M60 5 115 101H5z" fill="#ffd200" stroke="#000" stroke-width="7" stroke-linejoin="round"/>
<circle cx="60" cy="62" r="4.5"/><path d="M60 62 68 93H52z"/>
<path d="M53 55a10 10 0 0 0 0 14M67 55a10 10 0 0 1 0 14M49 51a15.5 15.5 0 0 0 0 22M71 51a15.5 15.5 0 0 1 0 22M45 47a21 21 0 0 0 0 30M75 47a21 21 0 0 1 0 30" fill="none" stroke="#000" stroke-width="2.6"/>
</svg>"##;

/// One level box that holds the zone of every antenna. A reader of a sign measures level and plumb, so a tilted
/// zone counts for its full reach that way.
fn envelope(site: &Site, assessment: &Assessment, population: Population) -> Boundary {
    let zones = site.antennas.iter().zip(&assessment.antennas);
    Boundary::furthest(
        zones.map(|(antenna, found)| {
            found.boundary[population].level_box(antenna.mechanical_tilt_deg).values()
        }),
    )
}

pub fn sign(model: &Model, assessment: &Assessment, unit: Unit, date: &str) -> Document {
    let site = model.site();
    let boundary = Both::from_fn(|population| envelope(site, assessment, population));
    let which = if site.antennas.len() > 1 { "every antenna" } else { "the antenna" };
    let method =
        if site.method == Method::Published { site.method } else { field_method(site, Some(assessment)) };
    let body_m = site.antennas.first().map(|antenna| antenna.half_size_m());
    let zones = Zones { name: which.to_owned(), method, boundary, body_m, ..Zones::default() };
    let direction = |name: &str, length: fn(&Boundary) -> f64| {
        vec![
            name.to_owned(),
            unit.at_least(length(&boundary.public)),
            unit.at_least(length(&boundary.occupational)),
        ]
    };
    let rows = [
        direction("In front", |b| b.front_m),
        direction("To each side", |b| b.side_front_m),
        direction("Behind", |b| b.rear_m),
        direction("Above", |b| b.up_m),
        direction("Below", |b| b.down_m),
    ];
    let mut page = Markup::default();
    page.within("main", &mut |page| {
        page.within("header", &mut |page| {
            page.0 += SYMBOL;
            page.within("div", &mut |page| {
                page.text("h1", "Warning");
                page.text("p", "Strong radio-frequency fields");
            });
        });
        page.text("h2", &format!("Stay this far from the centre of {which}"));
        page.table("table", &["Direction", "Public", "Workers"], &rows);
        page.figure(&oblique_view(&zones, "Keep out of this space", look(unit, PAGE_PX, 250.0)));
        page.list("ul", &SAFETY_NOTICES);
        page.within("footer", &mut |page| {
            page.text("b", site_name(site));
            let basis =
                format!("{} · {} method · {date} · rf-boundary {VERSION}.", site.limits.label(), method.id());
            page.text("span", &format!("{basis} {DISCLAIMER}"));
        });
    });
    Document {
        title: format!("Warning sign: {}", site_name(site)),
        style: include_str!("sign.css"),
        body: page.0,
    }
}

//! The explanation, the report and the sign: what they say, and that names stay text in them.

use rf_boundary::engine::{
    Assessment, DISCLAIMER, Method, Model, Point, SAFETY_NOTICES, Site, VERSION, assess, presets,
};
use rf_boundary::views::{Unit, explain, report, sign};

fn assessed(site: Site) -> (Model, Assessment) {
    let assessment = assess(&site).unwrap();
    (Model::new(site).unwrap(), assessment)
}

fn typical() -> Site {
    presets::presets().remove(0)
}

fn papers(site: Site) -> [String; 2] {
    let (model, assessment) = assessed(site);
    [report, sign].map(|paper| paper(&model, &assessment, Unit::Metres, "2030-01-02").html())
}

#[test]
fn the_chain_carries_the_users_numbers() {
    let mut site = typical();
    let band = &mut site.antennas[0].bands[0];
    (band.transmitters, band.cable_loss_db, band.connector_loss_db, band.duty_factor) = (3, 2.5, 0.5, 0.75);
    let (model, assessment) = assessed(site);
    let steps: Vec<_> =
        explain(model.site(), &assessment, 0, Unit::Metres).into_iter().flat_map(|c| c.steps).collect();
    let step = |label: &str| steps.iter().find(|step| step.label == label).unwrap();
    // 120 W less 3 dB is 60.14 W; 18 dBi makes that 3795 W; sqrt(2846 / (4 pi 4.5)) is 7.094 m.
    assert_eq!(step("Power at the antenna").result, "60.14 W (47.8 dBm)");
    assert_eq!(step("EIRP").result, "3795 W (65.8 dBm)");
    assert_eq!(step("Limit S, public").working, "Council Recommendation 1999/519/EC, averaged over 6 min");
    assert!(step("Equation 1, public").working.ends_with("√(2846 W / (4π × 4.5 W/m²))"));
    assert_eq!(step("Equation 1, public").result, "7.10 m");
    let front_m = assessment.antennas[0].boundary.public.front_m;
    assert!(
        step("Dfront, public")
            .working
            .starts_with(&format!("7.10 m from Equation 1 + {:.2} m", front_m - 7.1))
    );
    assert_eq!(step("Dfront, public").result, format!("{front_m:.2} m"));
}

#[test]
fn the_report_holds_the_whole_record() {
    let mut site = Site { author: "R. Rigger".to_owned(), ..presets::three_sectors() };
    site.points.push(Point { name: "Stair door".to_owned(), x_m: 3.25, y_m: 7.0, z_m: 1.5 });
    site.antennas[2].bands[3].cable_loss_db = 1.234;
    site.antennas[0].space.front_m = Some(6.0);
    let (model, assessment) = assessed(site);
    let html = report(&model, &assessment, Unit::Metres, "2030-01-02").html();
    let facts = [
        "Three-sector roof",
        "R. Rigger",
        "2030-01-02",
        VERSION,
        DISCLAIMER,
        "1.234",
        "Stair door",
        "3.25, 7, 1.5",
    ];
    let parts = [
        "1999/519/EC",
        "EN 50383",
        "SAR screening",
        "Barriers on the floor",
        "Mounting height",
        "with 6 m in front",
    ];
    for expected in [&facts[..], &parts, &SAFETY_NOTICES].concat() {
        assert!(html.contains(expected), "{expected} is missing");
    }
    for (view, count) in
        [("Top view", 3), ("Side view", 3), ("Oblique view", 3), ("Site plan", 1), ("Vertical section", 1)]
    {
        assert_eq!(html.matches(&format!("<title>{view}")).count(), count, "{view}");
    }
    for found in &assessment.antennas {
        let cells = found.boundary.public.values().map(|value| format!("<td>{value:.2}</td>\n")).concat();
        assert!(html.contains(&cells));
    }
}

#[test]
fn the_sign_names_the_method_that_was_used() {
    let mut site = Site { method: Method::NearField, ..typical() };
    // Too short to be an array.
    site.antennas[0].height_m = 0.1;
    let [_, html] = papers(site);
    assert!(html.contains("far-field method") && !html.contains("near-field"));
}

#[test]
fn a_published_report_repeats_its_warnings() {
    let (model, assessment) = assessed(Site { method: Method::Published, ..typical() });
    let html = report(&model, &assessment, Unit::Feet, "").html();
    assert!(html.contains("22.97 ft"), "7 m, rounded up");
    assert!(!assessment.warnings.is_empty());
    assert!(assessment.warnings.iter().all(|warning| html.contains(&warning.message)));
}

#[test]
fn markup_in_names_stays_text_and_nothing_is_fetched() {
    let name = "</title></svg><script>alert(\"&\")</script>\u{1}";
    let mut site =
        Site { name: name.to_owned(), author: name.to_owned(), floor_z_m: Some(-1.0), ..typical() };
    site.antennas[0].name = name.to_owned();
    site.points.push(Point { name: name.to_owned(), ..Point::default() });
    for html in papers(site) {
        assert!(html.contains("&lt;script&gt;alert(&quot;&amp;&quot;)"));
        assert_eq!(html.matches("<svg").count(), html.matches("</svg>").count());
        for forbidden in ["<script", "\u{1}", "src=", "href=", "url(", "style="] {
            assert!(!html.contains(forbidden), "{forbidden}");
        }
    }
}

#[test]
fn the_sign_measures_a_tilted_zone_level_and_plumb() {
    let mut site = typical();
    site.antennas[0].mechanical_tilt_deg = 20.0;
    let zone = assess(&site).unwrap().antennas[0].boundary.public;
    let (sin, cos) = 20f64.to_radians().sin_cos();
    let [_, html] = papers(site);
    for (direction, length_m) in [
        ("Below", zone.front_m * sin + zone.down_m * cos),
        ("In front", zone.front_m * cos + zone.up_m * sin),
    ] {
        assert!(
            html.contains(&format!("<th>{direction}</th>\n<td>{}</td>", Unit::Metres.at_least(length_m))),
            "{direction}"
        );
    }
}

#[test]
fn a_very_large_site_gives_a_bounded_report_that_keeps_the_worst_point() {
    let mut site = typical();
    let antenna = site.antennas.remove(0);
    for k in 0..30 {
        site.antennas.push(antenna.clone());
        site.antennas[k].x_m = 200.0 * k as f64;
    }
    site.points = (0..5000).map(|k| Point { x_m: f64::from(k), y_m: -50.0, ..Point::default() }).collect();
    site.points.push(Point { name: "Balcony".to_owned(), y_m: 3.0, ..Point::default() });
    let [html, _] = papers(site);
    assert_eq!(html.matches("<title>Top view").count(), 12);
    assert!(html.contains("Closed to the public: 1 of 5001 points") && html.contains("<th>Balcony</th>"));
    assert!(html.len() < 3_000_000, "{} bytes", html.len());
}

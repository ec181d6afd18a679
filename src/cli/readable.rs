//! Results as plain-text tables.

use crate::engine::{Assessment, Boundary, DISCLAIMER, Population, Site, Warning};
use crate::formats::list::Column;
use crate::formats::pattern_file::PatternFile;
use crate::views::{Unit, antenna_name, numbers, point_name, verdict};

/// A name must not be able to steer the terminal.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() && c != '\n' && c != '\t' { ' ' } else { c }).collect()
}

#[derive(Default)]
struct Page(String);

impl Page {
    fn heading(&mut self, text: &str) {
        self.0.push_str(if self.0.is_empty() { "" } else { "\n" });
        self.line(text);
    }

    fn line(&mut self, text: &str) {
        self.0.extend([printable(text).replace('\n', " ").trim_end(), "\n"]);
    }

    fn table<const N: usize>(&mut self, header: [&str; N], rows: impl IntoIterator<Item = [String; N]>) {
        let rows: Vec<_> = [header.map(str::to_owned)].into_iter().chain(rows).collect();
        let widths: [usize; N] =
            std::array::from_fn(|k| rows.iter().map(|row| row[k].chars().count()).max().unwrap_or(0));
        for row in rows {
            self.line(
                &row.iter().zip(widths).map(|(cell, width)| format!("  {cell:width$}")).collect::<String>(),
            );
        }
    }

    fn warnings(&mut self, warnings: &[Warning]) {
        for warning in warnings {
            self.line(&format!("  Warning ({}): {}", warning.code, warning.message));
        }
    }
}

pub fn assessment(site: &Site, assessment: &Assessment, columns: &[Column], unit: Unit) -> String {
    let mut page = Page::default();
    if !site.name.is_empty() {
        page.line(&site.name);
    }
    page.line(&format!("Limits: {}", site.limits.label()));
    if !columns.is_empty() {
        page.heading("How the list was read");
        let read_as = |column: &Column| column.read_as.clone().unwrap_or("not used".into());
        page.table(
            ["Column", "Header", "Read as"],
            columns.iter().map(|c| [c.letter.clone(), c.header.clone(), read_as(c)]),
        );
    }
    for a in 0..site.antennas.len() {
        antenna(&mut page, site, assessment, a, unit);
    }
    if !site.points.is_empty() {
        page.heading("Points");
        let rows = assessment.points.iter().enumerate().map(|(p, found)| {
            let [public, workers] =
                Population::ALL.map(|population| numbers::percent(found.ratio[population]));
            [point_name(site, p), numbers::up(found.e_v_m), public, workers, verdict(found).to_owned()]
        });
        page.table(["Name", "V/m", "Of public limit", "Of workers' limit", ""], rows);
    }
    floor(&mut page, site, assessment, unit);
    most_power(&mut page, site, assessment);
    if !assessment.warnings.is_empty() {
        page.heading("Warnings");
        page.warnings(&assessment.warnings);
    }
    page.heading(&format!("Method, {}: {}", site.method.id(), site.method.summary()));
    page.line(site.method.caveat());
    page.line(DISCLAIMER);
    page.0
}

fn antenna(page: &mut Page, site: &Site, assessment: &Assessment, a: usize, unit: Unit) {
    let found = &assessment.antennas[a];
    let (name, method, symbol) = (antenna_name(site, a), found.method.id(), unit.symbol());
    page.heading(&format!("{name}: {method} method, in {symbol} from the antenna's centre"));
    let row = |label: &str, boundary: &Boundary| {
        let [a, b, c, d, e, f, g] = unit.dimensions(boundary);
        [label.to_owned(), a, b, c, d, e, f, g]
    };
    let calculated = Population::ALL.map(|p| row(p.label(), &found.boundary[p]));
    let published = found
        .published
        .map(|table| Population::ALL.map(|p| row(&format!("{}, Table 2", p.label()), &table.boundary[p])));
    let header: [_; 8] = std::array::from_fn(|k| if k == 0 { "" } else { Boundary::LABELS[k - 1] });
    page.table(header, calculated.into_iter().chain(published.into_iter().flatten()));
    page.line("");
    let bands = site.antennas[a].bands.iter().zip(&found.bands).map(|(band, found)| {
        let both = |each: &dyn Fn(Population) -> String| Population::ALL.map(each).join(" / ");
        [
            band.frequency_mhz.to_string(),
            numbers::plain(found.input_power_w),
            numbers::plain(found.eirp_w),
            both(&|p| numbers::down(found.limit[p].density_w_m2)),
            both(&|p| unit.at_least(found.r_min_m[p])),
        ]
    });
    page.table(["MHz", "Input (W)", "EIRP (W)", "Limits (W/m²)", "Equation 1 alone"], bands);
}

fn floor(page: &mut Page, site: &Site, assessment: &Assessment, unit: Unit) {
    let Some(floors) = &assessment.answers.floor else { return };
    for population in Population::ALL {
        let (floor, who) = (&floors[population], population.label());
        if floor.barriers.is_empty() {
            page.heading(&format!("{who}: the floor is clear"));
        }
        for barrier in &floor.barriers {
            page.heading(&format!(
                "{who}: barrier corners, from the spot under {}",
                antenna_name(site, barrier.antenna)
            ));
            let corners = barrier
                .corners
                .iter()
                .map(|c| [c.ahead_m, c.left_m, c.to_next_m, c.x_m, c.y_m].map(|m| unit.length(m)));
            page.table(["Ahead", "Left", "To the next", "x", "y"], corners);
        }
    }
    page.heading("Least height of the centre above the floor, for a clear floor");
    let heights = (0..site.antennas.len()).map(|a| {
        let [public, workers] = Population::ALL.map(|p| unit.at_least(floors[p].mounting_heights_m[a]));
        [antenna_name(site, a), public, workers]
    });
    page.table(["Antenna", "Public", "Workers"], heights);
}

fn most_power(page: &mut Page, site: &Site, assessment: &Assessment) {
    for fit in &assessment.answers.power {
        page.heading(&format!(
            "Most power per transmitter that fits the space of {}",
            antenna_name(site, fit.antenna)
        ));
        let bands = site.antennas[fit.antenna].bands.iter().enumerate().map(|(b, band)| {
            let watts = |p| {
                fit.most[p]
                    .as_ref()
                    .map_or("none fits".into(), |most| format!("{} W", numbers::down(most.power_w[b])))
            };
            [band.frequency_mhz.to_string(), watts(Population::Public), watts(Population::Occupational)]
        });
        page.table(["MHz", "Public", "Workers"], bands);
    }
}

pub fn patterns(files: &[PatternFile]) -> String {
    let mut page = Page::default();
    for PatternFile { pattern, format, .. } in files {
        let measured = pattern.measure();
        page.heading(&format!("{} ({format})", pattern.name));
        let row = [
            pattern.frequency_mhz.map_or("not given".into(), |mhz| format!("{mhz} MHz")),
            format!("{:.2} dBi", pattern.gain_dbi),
            format!("{:.1}°", measured.h_beamwidth_deg),
            format!("{:.1}°", measured.v_beamwidth_deg),
            format!("{:.1}°", measured.electrical_tilt_deg),
            format!("{:.1} dB", measured.front_to_back_db),
        ];
        page.table(["Frequency", "Gain", "H beamwidth", "V beamwidth", "Downtilt", "Front-to-back"], [row]);
        page.warnings(&pattern.warnings);
    }
    page.0
}

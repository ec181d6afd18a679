//! The result for a spreadsheet: a table for each kind of result, with an empty row between them.

use crate::engine::{Assessment, Boundary, DISCLAIMER, Population, Site, VERSION};

/// UTF-8 with a byte-order mark, without which Excel takes the local code page.
pub fn write(site: &Site, assessment: &Assessment) -> String {
    let mut sheet = Sheet("\u{feff}".to_owned());
    let limits = site.limits.label();
    let antennas = || site.antennas.iter().zip(&assessment.antennas);

    let dimensions = Boundary::LABELS.map(|label| format!("{label} (m)")).join(",");
    sheet.header(&format!("Antenna,Population,Method,Limits,{dimensions}"));
    for (antenna, found) in antennas() {
        for p in Population::ALL {
            sheet.row(&[&antenna.name, p.label(), found.method.id(), &limits], &found.boundary[p].values());
        }
    }

    sheet.header(
        "Antenna,Population,Frequency (MHz),Input power (W),EIRP (W),Limit (W/m2),Equation 1 distance (m)",
    );
    for (antenna, found) in antennas() {
        for (band, found) in antenna.bands.iter().zip(&found.bands) {
            for p in Population::ALL {
                let (limit, distance) = (found.limit[p].density_w_m2, found.r_min_m[p]);
                let values = [band.frequency_mhz, found.input_power_w, found.eirp_w, limit, distance];
                sheet.row(&[&antenna.name, p.label()], &values);
            }
        }
    }

    if !site.points.is_empty() {
        sheet.header("Point,x (m),y (m),z (m),Power density (W/m2),E (V/m),Public ratio,Workers ratio");
    }
    for (at, found) in site.points.iter().zip(&assessment.points) {
        let (density, ratio) = (found.power_density_w_m2, found.ratio);
        sheet.row(
            &[&at.name],
            &[at.x_m, at.y_m, at.z_m, density, found.e_v_m, ratio.public, ratio.occupational],
        );
    }

    write_answers(&mut sheet, site, assessment);

    sheet.header("Note,Text");
    sheet.row(&["site", &site.name], &[]);
    for warning in &assessment.warnings {
        sheet.row(&[&warning.code, &warning.message], &[]);
    }
    sheet.row(&[&format!("rf-boundary {VERSION}"), DISCLAIMER], &[]);
    sheet.0
}

fn write_answers(sheet: &mut Sheet, site: &Site, assessment: &Assessment) {
    if let Some(floors) = &assessment.answers.floor {
        sheet.header("Barrier of,Population,Corner,x (m),y (m),Ahead (m),Left (m),To next corner (m)");
        for p in Population::ALL {
            for barrier in &floors[p].barriers {
                for (number, c) in (1u32..).zip(&barrier.corners) {
                    let values = [number.into(), c.x_m, c.y_m, c.ahead_m, c.left_m, c.to_next_m];
                    sheet.row(&[&site.antennas[barrier.antenna].name, p.label()], &values);
                }
            }
        }
        sheet.header("Antenna,Population,Mounting height for a clear floor (m)");
        for p in Population::ALL {
            for (antenna, &height) in site.antennas.iter().zip(&floors[p].mounting_heights_m) {
                sheet.row(&[&antenna.name, p.label()], &[height]);
            }
        }
    }
    if !assessment.answers.power.is_empty() {
        sheet.header("Antenna,Population,Frequency (MHz),Most power that fits (W per transmitter)");
    }
    for fit in &assessment.answers.power {
        let antenna = &site.antennas[fit.antenna];
        for p in Population::ALL {
            for (b, band) in antenna.bands.iter().enumerate() {
                let power_w = fit.most[p].as_ref().map_or(0.0, |most| most.power_w[b]);
                sheet.row(&[&antenna.name, p.label()], &[band.frequency_mhz, power_w]);
            }
        }
    }
}

struct Sheet(String);

impl Sheet {
    fn header(&mut self, header: &str) {
        if self.0.ends_with('\n') {
            self.0.push_str("\r\n");
        }
        self.0.extend([header, "\r\n"]);
    }

    fn row(&mut self, texts: &[&str], numbers: &[f64]) {
        let cells: Vec<_> =
            texts.iter().map(|text| cell(text)).chain(numbers.iter().map(f64::to_string)).collect();
        self.0.extend([&cells.join(","), "\r\n"]);
    }
}

/// An apostrophe keeps a spreadsheet from running text as a formula. One that splits at semicolons or tabs would
/// start a cell in the middle of the text, so a formula there gets one too.
fn cell(text: &str) -> String {
    let mut cell = String::new();
    for part in text.split_inclusive([';', '\t', '\r', '\n']) {
        if part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(['=', '+', '-', '@'])
        {
            cell.push('\'');
        }
        cell.push_str(part);
    }
    if cell.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

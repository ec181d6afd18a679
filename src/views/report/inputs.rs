//! The report's record of every input, exactly as it was given.

use super::markup::Markup;
use super::{PAGE_PX, Record, look};
use crate::engine::{Band, Population, Radiation};
use crate::views::numbers::{down, plain, trimmed};
use crate::views::{antenna_name, horizontal_cut, vertical_cut};

/// Plots of more would swamp the record, and the table of bands names them all.
const MOST_PATTERNS: usize = 12;

/// Enough places for anything typed, without the noise of a conversion from dBm.
fn exact(value: f64) -> String {
    trimmed(value, 6)
}

fn radiation(band: &Band) -> Vec<String> {
    match &band.radiation {
        Radiation::Datasheet(sheet) => {
            let values = [
                sheet.gain_dbi,
                sheet.h_beamwidth_deg,
                sheet.v_beamwidth_deg,
                sheet.electrical_tilt_deg,
                sheet.front_to_back_db,
            ];
            ["Datasheet".to_owned()].into_iter().chain(values.map(exact)).collect()
        }
        Radiation::Pattern(pattern) => {
            let cuts = pattern.measure();
            let values = [
                pattern.gain_dbi,
                cuts.h_beamwidth_deg,
                cuts.v_beamwidth_deg,
                cuts.electrical_tilt_deg,
                cuts.front_to_back_db,
            ];
            [format!("Pattern {}", pattern.name)]
                .into_iter()
                .chain(values.map(|value| trimmed(value, 2)))
                .collect()
        }
    }
}

impl Record<'_> {
    /// One row for each band of the site: its antenna and frequency, then `cells`.
    fn band_table(
        &self,
        page: &mut Markup,
        headings: &[&str],
        cells: &dyn Fn(usize, usize, &Band) -> Vec<String>,
    ) {
        let mut rows = Vec::new();
        for (index, antenna) in self.site.antennas.iter().enumerate() {
            for (k, band) in antenna.bands.iter().enumerate() {
                rows.push(
                    [vec![antenna_name(self.site, index), exact(band.frequency_mhz)], cells(index, k, band)]
                        .concat(),
                );
            }
        }
        page.table(
            if rows.len() > 20 { "table.figures" } else { "table.figures whole" },
            &[&["Antenna", "Band (MHz)"], headings].concat(),
            &rows,
        );
    }

    pub(super) fn inputs(&self, page: &mut Markup) {
        let (site, unit) = (self.site, self.unit);
        page.text("h2", "Inputs");
        page.facts(&[
            ("Reflection factor", &exact(site.reflection_factor)),
            ("Most attenuation", &format!("{} dB", exact(site.max_attenuation_db))),
            ("Floor height", &site.floor_z_m.map_or("Not given".to_owned(), |z| unit.length(z))),
        ]);
        page.text("h3", &format!("Antennas: size and position of the centre ({})", unit.symbol()));
        let rows = site.antennas.iter().enumerate().map(|(index, a)| {
            let lengths =
                [a.height_m, a.width_m, a.depth_m, a.x_m, a.y_m, a.z_m].map(|length| unit.figure(length));
            let angles = [a.azimuth_deg, a.mechanical_tilt_deg].map(exact);
            [antenna_name(site, index)].into_iter().chain(lengths).chain(angles).collect()
        });
        let headings = [
            "Antenna",
            "Height",
            "Width",
            "Depth",
            "East",
            "North",
            "Up",
            "Azimuth (°)",
            "Mechanical tilt (°)",
        ];
        page.table("table.figures", &headings, &rows.collect::<Vec<_>>());

        page.text("h3", "Bands: power");
        let headings = [
            "Power (W)",
            "Transmitters",
            "Cable loss (dB)",
            "Connector loss (dB)",
            "Duty factor",
            "Reduction factor",
        ];
        self.band_table(page, &headings, &|_, _, band| {
            let (count, losses) =
                (f64::from(band.transmitters), [band.cable_loss_db, band.connector_loss_db]);
            [band.power_w, count, losses[0], losses[1], band.duty_factor, band.power_reduction_factor]
                .map(exact)
                .into()
        });
        page.text("h3", "Bands: radiation");
        let headings =
            ["From", "Gain (dBi)", "H beam (°)", "V beam (°)", "Electrical tilt (°)", "Front to back (dB)"];
        self.band_table(page, &headings, &|_, _, band| radiation(band));
    }

    /// Each once, however many bands use it.
    pub(super) fn patterns(&self, page: &mut Markup) {
        let mut patterns = Vec::new();
        for band in self.site.antennas.iter().flat_map(|antenna| &antenna.bands) {
            if let Radiation::Pattern(pattern) = &band.radiation
                && patterns.len() < MOST_PATTERNS
                && !patterns.contains(&pattern)
            {
                patterns.push(pattern);
            }
        }
        for pattern in patterns {
            page.text("h3", &format!("Pattern {}", pattern.name));
            page.within("div.pair", &mut |page| {
                for cut in [horizontal_cut, vertical_cut] {
                    page.figure(&cut(pattern, look(self.unit, PAGE_PX / 2.0, 290.0)));
                }
            });
        }
    }

    pub(super) fn limits(&self, page: &mut Markup) {
        page.text("h2", "Limits and Equation 1");
        let headings = [
            "At antenna (W)",
            "EIRP (W)",
            "Public limit (W/m²)",
            "Workers' limit (W/m²)",
            "Averaged over (min)",
            "Public r",
            "Workers' r",
        ];
        self.band_table(page, &headings, &|antenna, band, _| {
            let Some(found) = self.assessment.antennas.get(antenna).and_then(|found| found.bands.get(band))
            else {
                return Vec::new();
            };
            let mut minutes =
                Population::ALL.map(|p| found.limit[p].averaging_min.map_or("–".to_owned(), plain)).to_vec();
            minutes.dedup();
            let limits = Population::ALL.map(|p| down(found.limit[p].density_w_m2));
            let radii = Population::ALL.map(|p| self.unit.at_least(found.r_min_m[p]).replace(' ', "\u{a0}"));
            [&[found.input_power_w, found.eirp_w].map(plain)[..], &limits, &[minutes.join(" / ")], &radii]
                .concat()
        });
        if let Some(band) = self.assessment.antennas.first().and_then(|found| found.bands.first()) {
            let note = format!(
                "Limits: {}. Public: {}. Workers: {}. The radius r is bare Equation 1 for that band alone: it is not the boundary.",
                self.site.limits.label(),
                band.limit.public.source,
                band.limit.occupational.source
            );
            page.text("p.note", &note);
        }
    }
}

//! The report's answers: named points, barriers, mounting heights and the most power that fits.

use super::Record;
use super::markup::Markup;
use crate::engine::{Barrier, Both, Floor, Population, PowerFit};
use crate::views::numbers::{down, percent, plain, up};
use crate::views::{antenna_name, corner_name, point_name, share_name, verdict};

/// About twenty pages.
const MOST_POINTS_LISTED: usize = 500;

impl Record<'_> {
    pub(super) fn answers(&self, page: &mut Markup) {
        self.points(page);
        if let Some(floor) = &self.assessment.answers.floor {
            self.barriers(page, floor);
            self.mounting(page, floor);
        }
        if !self.assessment.answers.power.is_empty() {
            page.text("h2", "The most power that fits");
            self.assessment.answers.power.iter().for_each(|fit| self.power(page, fit));
        }
    }

    fn points(&self, page: &mut Markup) {
        let (site, unit, found) = (self.site, self.unit, &self.assessment.points);
        if found.is_empty() {
            return;
        }
        page.text("h2", "Named points");
        let mut listed: Vec<usize> = (0..found.len().min(site.points.len())).collect();
        if listed.len() > MOST_POINTS_LISTED {
            let danger = |k: usize| if found[k].reactive { f64::INFINITY } else { found[k].ratio.public };
            let over = listed.iter().filter(|&&k| danger(k) >= 1.0).count();
            listed.sort_unstable_by(|&a, &b| danger(b).total_cmp(&danger(a)));
            listed.truncate(MOST_POINTS_LISTED);
            let note = format!(
                "Closed to the public: {over} of {} points. These are the {MOST_POINTS_LISTED} most exposed; the CSV export has them all.",
                found.len()
            );
            page.text("p", &note);
        }
        let row = |index: usize| {
            let (point, exposure) = (&site.points[index], &found[index]);
            vec![
                point_name(site, index),
                verdict(exposure).to_owned(),
                exposure.shares.first().map(|share| share_name(site, share)).unwrap_or_default(),
                [point.x_m, point.y_m, point.z_m].map(|length| unit.figure(length)).join(", "),
                percent(exposure.ratio.public),
                percent(exposure.ratio.occupational),
                up(exposure.e_v_m),
            ]
        };
        let place = format!("East, north, up ({})", unit.symbol());
        let headings = [
            "Point",
            "Result",
            "Largest source",
            &place,
            "Of public limit",
            "Of workers' limit",
            "Field (V/m)",
        ];
        page.table("table.figures three-labels", &headings, &listed.into_iter().map(row).collect::<Vec<_>>());
    }

    fn barriers(&self, page: &mut Markup, floor: &Both<Floor>) {
        page.text("h2", "Barriers on the floor");
        let headroom = self.unit.length(Floor::HEADROOM_M);
        for population in Population::ALL {
            let finding = match floor[population].barriers.len() {
                0 => format!("no barrier is needed. The floor is within the limit up to {headroom} above it"),
                _ => format!(
                    "the outlines below enclose all of the floor that is over the limit up to {headroom} above it"
                ),
            };
            page.text("p", &format!("{}: {finding}.", population.label()));
            floor[population].barriers.iter().for_each(|barrier| self.barrier(page, barrier, population));
        }
    }

    fn barrier(&self, page: &mut Markup, barrier: &Barrier, population: Population) {
        let (unit, name) = (self.unit, antenna_name(self.site, barrier.antenna));
        let area = up(barrier.area_m2 / unit.metres().powi(2));
        page.text("h3", &format!("{}, around {name}: {area} {}²", population.label(), unit.symbol()));
        let rows = barrier.corners.iter().enumerate().map(|(k, corner)| {
            let places =
                [corner.ahead_m, corner.left_m, corner.x_m, corner.y_m].map(|length| unit.length(length));
            [&[corner_name(barrier.antenna, population, k)][..], &places, &[unit.at_least(corner.to_next_m)]]
                .concat()
        });
        let headings = ["Corner", "Ahead of the antenna", "To its left", "East", "North", "Tape to the next"];
        page.table("table.figures whole", &headings, &rows.collect::<Vec<_>>());
    }

    fn mounting(&self, page: &mut Markup, floor: &Both<Floor>) {
        let unit = self.unit;
        page.text("h2", "Mounting height for a clear floor");
        for population in Population::ALL {
            let finding = match floor[population].raise_m {
                raise_m if raise_m > 0.0 => format!("raise every antenna by {}", unit.at_least(raise_m)),
                raise_m => format!("high enough, with {} to spare", unit.at_most(-raise_m)),
            };
            page.text("p", &format!("{}: {finding}.", population.label()));
        }
        let rows = self.site.antennas.iter().enumerate().map(|(index, antenna)| {
            let needed =
                |p: Population| floor[p].mounting_heights_m.get(index).map(|&height| unit.at_least(height));
            let [public, workers] = Population::ALL.map(|p| needed(p).unwrap_or_default());
            let now = unit.length(antenna.z_m - self.site.floor_z_m.unwrap_or_default());
            vec![antenna_name(self.site, index), now, public, workers]
        });
        let headings = ["Antenna", "Centre above the floor now", "Least for the public", "Least for workers"];
        page.table("table.figures", &headings, &rows.collect::<Vec<_>>());
    }

    fn power(&self, page: &mut Markup, fit: &PowerFit) {
        let Some(antenna) = self.site.antennas.get(fit.antenna) else { return };
        let space = antenna.space;
        let sides = [
            (space.front_m, "ahead"),
            (space.rear_m, "behind"),
            (space.side_m, "to each side"),
            (space.up_m, "above"),
            (space.down_m, "below"),
        ];
        let room: Vec<_> = sides
            .iter()
            .filter_map(|(room, side)| Some(format!("{} {side}", self.unit.length((*room)?))))
            .collect();
        page.text("h3", &format!("{}, with {}", antenna_name(self.site, fit.antenna), room.join(", ")));
        let rows = antenna.bands.iter().enumerate().map(|(k, band)| {
            let most = |p: Population| {
                fit.most[p].as_ref().and_then(|most| most.power_w.get(k)).map(|&watts| down(watts))
            };
            let [public, workers] =
                Population::ALL.map(|p| most(p).unwrap_or_else(|| "None fits".to_owned()));
            vec![format!("{} MHz", plain(band.frequency_mhz)), plain(band.power_w), public, workers]
        });
        let headings =
            ["Band", "Each transmitter now (W)", "Most for the public (W)", "Most for workers (W)"];
        page.table("table.figures", &headings, &rows.collect::<Vec<_>>());
    }
}

//! Exposure limits, as tables. f is in MHz, S in W/m2, E in V/m.

use super::population::{Both, Population};
use super::units::density_w_m2;

/// The frequencies the product covers. Below 10 MHz, ratios of power density no longer simply add.
pub const FREQUENCY_RANGE_MHZ: (f64, f64) = (10.0, 300_000.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limits {
    Set(LimitSet),
    /// The same level at every frequency.
    Flat(Both<Level>),
    /// A percentage of a set's power density.
    Share {
        set: LimitSet,
        percent: f64,
    },
}

impl Default for Limits {
    fn default() -> Self {
        Self::Set(LimitSet::default())
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    FieldVM(f64),
    DensityWM2(f64),
}

impl Level {
    pub fn density_w_m2(self) -> f64 {
        match self {
            Self::FieldVM(e) => density_w_m2(e),
            Self::DensityWM2(s) => s,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LimitSet {
    #[default]
    Eu1999,
    Eu2013,
    Icnirp2020,
    Arpansa,
    Fcc,
    Canada,
}

/// The limit for one population at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub density_w_m2: f64,
    /// `None` for a flat custom limit.
    pub averaging_min: Option<f64>,
    /// The document that sets it.
    pub source: &'static str,
}

/// From `.0` to `.1` MHz inclusive, the level is `.2` x f^`.3`.
struct Row(f64, f64, Level, f64);

/// The averaging time at a frequency.
type Minutes = fn(f64) -> f64;

struct Table {
    source: &'static str,
    rows: &'static [Row],
    averaging_min: Minutes,
}

use Level::{DensityWM2 as S, FieldVM as E};

const PUBLIC_1998: &[Row] =
    &[Row(10.0, 400.0, S(2.0), 0.0), Row(400.0, 2e3, S(1.0 / 200.0), 1.0), Row(2e3, 3e5, S(10.0), 0.0)];
const WORKERS_1998: &[Row] =
    &[Row(10.0, 400.0, S(10.0), 0.0), Row(400.0, 2e3, S(1.0 / 40.0), 1.0), Row(2e3, 3e5, S(50.0), 0.0)];
// The Directive has no power-density level below 6 GHz.
const WORKERS_2013: &[Row] = &[
    Row(10.0, 400.0, E(61.0), 0.0),
    Row(400.0, 2e3, E(3.0), 0.5),
    Row(2e3, 6e3, E(140.0), 0.0),
    Row(6e3, 3e5, S(50.0), 0.0),
];
const PUBLIC_2020: &[Row] =
    &[Row(30.0, 400.0, S(2.0), 0.0), Row(400.0, 2e3, S(1.0 / 200.0), 1.0), Row(2e3, 3e5, S(10.0), 0.0)];
const WORKERS_2020: &[Row] =
    &[Row(30.0, 400.0, S(10.0), 0.0), Row(400.0, 2e3, S(1.0 / 40.0), 1.0), Row(2e3, 3e5, S(50.0), 0.0)];
const PUBLIC_FCC: &[Row] = &[
    Row(10.0, 30.0, S(1800.0), -2.0),
    Row(30.0, 300.0, S(2.0), 0.0),
    Row(300.0, 1500.0, S(1.0 / 150.0), 1.0),
    Row(1500.0, 1e5, S(10.0), 0.0),
];
const WORKERS_FCC: &[Row] = &[
    Row(10.0, 30.0, S(9000.0), -2.0),
    Row(30.0, 300.0, S(10.0), 0.0),
    Row(300.0, 1500.0, S(1.0 / 30.0), 1.0),
    Row(1500.0, 1e5, S(50.0), 0.0),
];
const PUBLIC_CANADA: &[Row] = &[
    Row(10.0, 20.0, S(2.0), 0.0),
    Row(20.0, 48.0, S(8.944), -0.5),
    Row(48.0, 300.0, S(1.291), 0.0),
    Row(300.0, 6e3, S(0.02619), 0.6834),
    Row(6e3, 1.5e5, S(10.0), 0.0),
];
const WORKERS_CANADA: &[Row] = &[
    Row(10.0, 20.0, S(10.0), 0.0),
    Row(20.0, 48.0, S(44.72), -0.5),
    Row(48.0, 100.0, S(6.455), 0.0),
    Row(100.0, 6e3, S(0.6455), 0.5),
    Row(6e3, 1.5e5, S(50.0), 0.0),
];

fn averaging_1998(f: f64) -> f64 {
    if f > 1e4 { 68.0 / (f / 1e3).powf(1.05) } else { 6.0 }
}

fn averaging_canada(f: f64) -> f64 {
    if f > 1.5e4 { 616_000.0 / f.powf(1.2) } else { 6.0 }
}

impl LimitSet {
    pub const ALL: [Self; 6] =
        [Self::Eu1999, Self::Eu2013, Self::Icnirp2020, Self::Arpansa, Self::Fcc, Self::Canada];

    pub fn id(self) -> &'static str {
        self.names().0
    }

    pub fn label(self) -> &'static str {
        self.names().1
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|set| set.id() == id)
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Eu1999 => ("eu-1999-519", "EU 1999/519/EC, ICNIRP 1998"),
            Self::Eu2013 => ("eu-2013-35", "EU 2013/35/EU, 1999/519/EC"),
            Self::Icnirp2020 => ("icnirp-2020", "ICNIRP 2020"),
            Self::Arpansa => ("arpansa-s1", "Australia, ARPANSA RPS S-1"),
            Self::Fcc => ("fcc", "USA, FCC 47 CFR 1.1310"),
            Self::Canada => ("canada-sc6", "Canada, Safety Code 6"),
        }
    }

    fn table(self, population: Population) -> Table {
        use Population::{Occupational, Public};
        let table = |source, rows, averaging_min| Table { source, rows, averaging_min };
        let (six, thirty): (Minutes, Minutes) = (|_| 6.0, |_| 30.0);
        match (self, population) {
            (Self::Eu1999 | Self::Eu2013, Public) => {
                table("Council Recommendation 1999/519/EC", PUBLIC_1998, averaging_1998 as Minutes)
            }
            (Self::Eu1999, Occupational) => table("ICNIRP 1998, occupational", WORKERS_1998, averaging_1998),
            (Self::Eu2013, Occupational) => table("Directive 2013/35/EU", WORKERS_2013, averaging_1998),
            (Self::Icnirp2020, Public) => table("ICNIRP 2020, whole body", PUBLIC_2020, thirty),
            (Self::Icnirp2020, Occupational) => table("ICNIRP 2020, whole body", WORKERS_2020, thirty),
            (Self::Arpansa, Public) => table("ARPANSA RPS S-1, whole body", PUBLIC_2020, thirty),
            (Self::Arpansa, Occupational) => table("ARPANSA RPS S-1, whole body", WORKERS_2020, thirty),
            (Self::Fcc, Public) => table("47 CFR 1.1310, uncontrolled", PUBLIC_FCC, thirty),
            (Self::Fcc, Occupational) => table("47 CFR 1.1310, controlled", WORKERS_FCC, six),
            (Self::Canada, Public) => {
                table("Safety Code 6 (2015), uncontrolled", PUBLIC_CANADA, averaging_canada)
            }
            (Self::Canada, Occupational) => {
                table("Safety Code 6 (2015), controlled", WORKERS_CANADA, averaging_canada)
            }
        }
    }

    /// At a band edge two rows apply, and the stricter one stands.
    fn at(self, population: Population, f: f64) -> Option<Limit> {
        let table = self.table(population);
        let levels = table.rows.iter().filter(|row| (row.0..=row.1).contains(&f)).map(|row| match row.2 {
            S(s) => s * f.powf(row.3),
            E(e) => density_w_m2(e * f.powf(row.3)),
        });
        levels.reduce(f64::min).map(|density_w_m2| Limit {
            density_w_m2,
            averaging_min: Some((table.averaging_min)(f)),
            source: table.source,
        })
    }
}

impl Limits {
    /// The built-in set behind these limits, if there is one.
    pub fn set(&self) -> Option<LimitSet> {
        match *self {
            Self::Set(set) | Self::Share { set, .. } => Some(set),
            Self::Flat(_) => None,
        }
    }

    pub fn label(&self) -> String {
        let level = |level| match level {
            E(e) => format!("{e} V/m"),
            S(s) => format!("{s} W/m²"),
        };
        match *self {
            Self::Set(set) => set.label().to_owned(),
            Self::Share { set, percent } => format!("{percent} % of {}", set.label()),
            Self::Flat(both) => {
                format!("Custom: public {}, workers {}", level(both.public), level(both.occupational))
            }
        }
    }

    pub fn frequency_range_mhz(&self) -> (f64, f64) {
        self.set().map_or(FREQUENCY_RANGE_MHZ, |set| {
            let rows = set.table(Population::Public).rows;
            (rows[0].0, rows[rows.len() - 1].1)
        })
    }

    /// `None` outside the frequency range.
    pub fn at(&self, population: Population, frequency_mhz: f64) -> Option<Limit> {
        match *self {
            Self::Set(set) => set.at(population, frequency_mhz),
            Self::Share { set, percent } => set
                .at(population, frequency_mhz)
                .map(|limit| Limit { density_w_m2: limit.density_w_m2 * percent / 100.0, ..limit }),
            Self::Flat(levels) => {
                (FREQUENCY_RANGE_MHZ.0..=FREQUENCY_RANGE_MHZ.1).contains(&frequency_mhz).then(|| Limit {
                    density_w_m2: levels[population].density_w_m2(),
                    averaging_min: None,
                    source: "Custom limit",
                })
            }
        }
    }

    /// The frequency in a range at which the limits are lowest; of equals, the lowest frequency.
    /// `None` if the range leaves the limits' own.
    pub fn strictest_mhz(&self, low_mhz: f64, high_mhz: f64) -> Option<f64> {
        // Each row is monotonic, so the least value is at an end of the range or at a band edge.
        let rows =
            self.set().into_iter().flat_map(|set| Population::ALL.map(|p| set.table(p).rows)).flatten();
        let mut candidates: Vec<f64> =
            rows.map(|row| row.0).filter(|f| (low_mhz..high_mhz).contains(f)).collect();
        candidates.extend([low_mhz, high_mhz]);
        let mut best = (f64::INFINITY, f64::INFINITY);
        for f in candidates {
            let product = self.at(Population::Public, f)?.density_w_m2
                * self.at(Population::Occupational, f)?.density_w_m2;
            if (product, f) < best {
                best = (product, f);
            }
        }
        Some(best.1)
    }
}

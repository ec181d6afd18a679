//! The result as JSON. Keys may be added, never renamed; `static/js/rf-boundary.d.ts` declares them.

use serde::Serialize;
use serde_json::{Map, Value};

use super::json;
use super::pattern_file::PatternFile;
use crate::engine::sar::{Condition, SarScreening};
use crate::engine::{
    Antenna, AntennaResult, Assessment, Band, BandResult, Barrier, Both, Boundary, Exposure, Floor,
    MostPower, Point, PowerFit, Site, VERSION, Warning,
};

/// With more points than this each lists only its largest share, or the result would run to hundreds of megabytes.
const MOST_POINTS_WITH_ALL_SHARES: usize = 10_000;

/// Points are typed, not [`Value`]s, because there may be 100,000 of them.
#[derive(Serialize)]
struct Outcome<'a> {
    engine_version: &'a str,
    name: &'a str,
    method: &'a str,
    limits: &'a str,
    limits_label: String,
    antennas: Value,
    floor: Value,
    most_power: Value,
    points: Vec<PointOutcome<'a>>,
    warnings: Value,
}

#[derive(Serialize)]
struct PointOutcome<'a> {
    name: &'a str,
    power_density_w_m2: f64,
    e_v_m: f64,
    public_ratio: f64,
    occupational_ratio: f64,
    reactive: bool,
    shares: Vec<ShareOutcome>,
}

#[derive(Serialize)]
struct ShareOutcome {
    antenna: usize,
    band: usize,
    power_density_w_m2: f64,
    public_ratio: f64,
    occupational_ratio: f64,
}

pub fn write(site: &Site, assessment: &Assessment) -> String {
    let shares = if site.points.len() > MOST_POINTS_WITH_ALL_SHARES { 1 } else { Exposure::MOST_SHARES };
    let answers = &assessment.answers;
    json::pretty(&Outcome {
        engine_version: VERSION,
        name: &site.name,
        method: site.method.id(),
        limits: site.limits.set().map_or("custom", |set| set.id()),
        limits_label: site.limits.label(),
        antennas: site.antennas.iter().zip(&assessment.antennas).map(antenna).collect(),
        floor: answers.floor.as_ref().map(|floors| both([], floors, floor)).into(),
        most_power: answers.power.iter().map(power_fit).collect(),
        points: site
            .points
            .iter()
            .zip(&assessment.points)
            .map(|(at, found)| point(at, found, shares))
            .collect(),
        warnings: warnings(&assessment.warnings),
    })
}

/// What `rf-boundary pattern --json` prints.
pub fn write_patterns(files: &[PatternFile]) -> String {
    let entry = |file: &PatternFile| {
        let (pattern, measured) = (&file.pattern, file.pattern.measure());
        let hundredths = |value: f64| Value::from((value * 100.0).round() / 100.0);
        object([
            ("name", pattern.name.as_str().into()),
            ("format", file.format.into()),
            ("frequency_mhz", pattern.frequency_mhz.into()),
            ("gain_dbi", pattern.gain_dbi.into()),
            ("h_beamwidth_deg", hundredths(measured.h_beamwidth_deg)),
            ("v_beamwidth_deg", hundredths(measured.v_beamwidth_deg)),
            ("electrical_tilt_deg", hundredths(measured.electrical_tilt_deg)),
            ("h_peak_deg", hundredths(measured.h_peak_deg)),
            ("front_to_back_db", hundredths(measured.front_to_back_db)),
            ("warnings", warnings(&pattern.warnings)),
        ])
    };
    json::pretty(&files.iter().map(entry).collect::<Value>())
}

fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    let mut object = Value::Object(Map::new());
    for (key, value) in entries {
        object[key] = value;
    }
    object
}

/// An object with `public` and `occupational` beside its other keys.
fn both<T, const N: usize>(others: [(&str, Value); N], both: &Both<T>, each: fn(&T) -> Value) -> Value {
    let mut object = object(others);
    object["public"] = each(&both.public);
    object["occupational"] = each(&both.occupational);
    object
}

fn antenna((antenna, found): (&Antenna, &AntennaResult)) -> Value {
    let published = found.published.map(|row| {
        let row_keys =
            [("frequency_mhz", row.frequency_mhz.into()), ("input_power_w", row.input_power_w.into())];
        both(row_keys, &row.boundary, boundary)
    });
    let others = [
        ("name", antenna.name.as_str().into()),
        ("method", found.method.id().into()),
        ("bands", antenna.bands.iter().zip(&found.bands).map(band).collect()),
        ("published", published.into()),
        ("sar", sar(&found.sar)),
    ];
    both(others, &found.boundary, boundary)
}

fn boundary(boundary: &Boundary) -> Value {
    const KEYS: [&str; 7] =
        ["front_m", "front_triangle_m", "rear_m", "side_back_m", "side_front_m", "up_m", "down_m"];
    let values = boundary.values();
    object(std::array::from_fn::<_, 7, _>(|k| (KEYS[k], values[k].into())))
}

fn band((band, found): (&Band, &BandResult)) -> Value {
    let others = [
        ("frequency_mhz", band.frequency_mhz.into()),
        ("gain_dbi", band.gain_dbi().into()),
        ("input_power_w", found.input_power_w.into()),
        ("eirp_w", found.eirp_w.into()),
        ("method", found.method.id().into()),
        ("margin_db", found.margin_db.into()),
    ];
    both(others, &Both::from_fn(|p| (found.limit[p], found.r_min_m[p])), |(limit, r_min_m)| {
        object([
            ("limit_w_m2", limit.density_w_m2.into()),
            ("r_min_m", (*r_min_m).into()),
            ("averaging_min", limit.averaging_min.into()),
            ("source", limit.source.into()),
        ])
    })
}

fn sar(screening: &SarScreening) -> Value {
    fn condition(Condition { question, met, reason }: &Condition) -> Value {
        object([("question", (*question).into()), ("met", (*met).into()), ("reason", reason.as_str().into())])
    }
    object([
        ("whole_body_excluded", both([], &screening.whole_body_excluded, condition)),
        ("localized_applies", screening.localized_applies().into()),
        ("localized", screening.localized.iter().map(condition).collect()),
    ])
}

fn point<'a>(point: &'a Point, found: &Exposure, most_shares: usize) -> PointOutcome<'a> {
    let shares = found.shares.iter().take(most_shares).map(|share| ShareOutcome {
        antenna: share.antenna,
        band: share.band,
        power_density_w_m2: share.power_density_w_m2,
        public_ratio: share.ratio.public,
        occupational_ratio: share.ratio.occupational,
    });
    PointOutcome {
        name: &point.name,
        power_density_w_m2: found.power_density_w_m2,
        e_v_m: found.e_v_m,
        public_ratio: found.ratio.public,
        occupational_ratio: found.ratio.occupational,
        reactive: found.reactive,
        shares: shares.collect(),
    }
}

fn floor(floor: &Floor) -> Value {
    object([
        ("barriers", floor.barriers.iter().map(barrier).collect()),
        ("raise_m", floor.raise_m.into()),
        ("mounting_heights_m", floor.mounting_heights_m.as_slice().into()),
    ])
}

fn barrier(barrier: &Barrier) -> Value {
    let corners = barrier.corners.iter().map(|corner| {
        object([
            ("x_m", corner.x_m.into()),
            ("y_m", corner.y_m.into()),
            ("ahead_m", corner.ahead_m.into()),
            ("left_m", corner.left_m.into()),
            ("to_next_m", corner.to_next_m.into()),
        ])
    });
    object([
        ("antenna", barrier.antenna.into()),
        ("area_m2", barrier.area_m2.into()),
        ("corners", corners.collect()),
    ])
}

fn power_fit(fit: &PowerFit) -> Value {
    both([("antenna", fit.antenna.into())], &fit.most, |most| {
        let entry = |MostPower { factor, power_w }: &MostPower| {
            object([("factor", (*factor).into()), ("power_w", power_w.as_slice().into())])
        };
        most.as_ref().map(entry).into()
    })
}

fn warnings(warnings: &[Warning]) -> Value {
    let entry = |warning: &Warning| {
        object([
            ("code", warning.code.as_str().into()),
            ("message", warning.message.as_str().into()),
            ("field", warning.field.map(|field| field.to_string()).into()),
        ])
    };
    warnings.iter().map(entry).collect()
}

//! Expected levels are worked out by hand from each document's formula.

use rf_boundary::engine::*;

use crate::fixtures::*;

fn levels(id: &str, f: f64) -> Option<[f64; 2]> {
    let limits = Limits::Set(LimitSet::from_id(id).unwrap());
    Some([
        limits.at(Population::Public, f)?.density_w_m2,
        limits.at(Population::Occupational, f)?.density_w_m2,
    ])
}

/// A set, an edge in MHz, and the public and occupational levels just below and just above it.
const EDGES: [(&str, f64, [f64; 2], [f64; 2]); 17] = [
    ("eu-1999-519", 400.0, [2.0, 10.0], [2.0, 10.0]),
    ("eu-1999-519", 2000.0, [10.0, 50.0], [10.0, 50.0]),
    ("eu-2013-35", 400.0, [2.0, 9.8771], [2.0, 9.5559]),
    ("eu-2013-35", 2000.0, [10.0, 47.780], [10.0, 52.027]),
    ("eu-2013-35", 6000.0, [10.0, 52.027], [10.0, 50.0]),
    ("icnirp-2020", 400.0, [2.0, 10.0], [2.0, 10.0]),
    ("icnirp-2020", 2000.0, [10.0, 50.0], [10.0, 50.0]),
    ("arpansa-s1", 400.0, [2.0, 10.0], [2.0, 10.0]),
    ("arpansa-s1", 2000.0, [10.0, 50.0], [10.0, 50.0]),
    ("fcc", 30.0, [2.0, 10.0], [2.0, 10.0]),
    ("fcc", 300.0, [2.0, 10.0], [2.0, 10.0]),
    ("fcc", 1500.0, [10.0, 50.0], [10.0, 50.0]),
    ("canada-sc6", 20.0, [2.0, 10.0], [1.99994, 9.9997]),
    ("canada-sc6", 48.0, [1.29096, 6.4548], [1.291, 6.455]),
    ("canada-sc6", 100.0, [1.291, 6.455], [1.291, 6.455]),
    ("canada-sc6", 300.0, [1.291, 11.1804], [1.29122, 11.1804]),
    ("canada-sc6", 6000.0, [10.0029, 50.0002], [10.0, 50.0]),
];

#[test]
fn both_sides_of_every_edge_and_the_stricter_on_it() {
    for (id, edge, below, above) in EDGES {
        let on = [below[0].min(above[0]), below[1].min(above[1])];
        for (f, expected) in [(edge - 1e-6, below), (edge, on), (edge + 1e-6, above)] {
            println!("{id} at {f}");
            let found = levels(id, f).unwrap();
            (0..2).for_each(|k| assert_close(found[k], expected[k], 3e-5));
        }
    }
}

#[test]
fn levels_inside_the_sloping_rows() {
    for (id, f, expected) in [
        ("eu-1999-519", 900.0, [4.5, 22.5]),
        ("eu-2013-35", 900.0, [4.5, 21.501]),
        ("icnirp-2020", 1800.0, [9.0, 45.0]),
        ("arpansa-s1", 700.0, [3.5, 17.5]),
        ("fcc", 15.0, [8.0, 40.0]),
        ("fcc", 900.0, [6.0, 30.0]),
        ("canada-sc6", 25.0, [1.7888, 8.944]),
        ("canada-sc6", 900.0, [2.7357, 19.365]),
    ] {
        let found = levels(id, f).unwrap();
        (0..2).for_each(|k| assert_close(found[k], expected[k], 1e-4));
    }
}

#[test]
fn a_frequency_outside_a_set_is_an_error() {
    for (id, lowest, highest) in [
        ("eu-1999-519", 10.0, 3e5),
        ("eu-2013-35", 10.0, 3e5),
        ("icnirp-2020", 30.0, 3e5),
        ("arpansa-s1", 30.0, 3e5),
        ("fcc", 10.0, 1e5),
        ("canada-sc6", 10.0, 1.5e5),
    ] {
        for (f, allowed) in [(lowest - 0.01, false), (lowest, true), (highest, true), (highest + 0.01, false)]
        {
            let mut site = Site { limits: Limits::Set(LimitSet::from_id(id).unwrap()), ..typical() };
            site.antennas[0].bands[0].frequency_mhz = f;
            assert_eq!((levels(id, f).is_some(), assess(&site).is_ok()), (allowed, allowed), "{id} at {f}");
        }
    }
}

#[test]
fn averaging_times() {
    for (set, f, expected) in [
        (LimitSet::Eu1999, 1e4, [6.0, 6.0]),
        (LimitSet::Eu1999, 26e3, [2.2222, 2.2222]),
        (LimitSet::Icnirp2020, 900.0, [30.0, 30.0]),
        (LimitSet::Fcc, 900.0, [30.0, 6.0]),
        (LimitSet::Canada, 15e3, [6.0, 6.0]),
        (LimitSet::Canada, 1e5, [0.616, 0.616]),
    ] {
        for (population, expected) in Population::ALL.into_iter().zip(expected) {
            assert_close(Limits::Set(set).at(population, f).unwrap().averaging_min.unwrap(), expected, 1e-4);
        }
    }
}

#[test]
fn custom_limits() {
    let flat = Limits::Flat(Both { public: Level::FieldVM(6.0), occupational: Level::DensityWM2(1.0) });
    let tenth = Limits::Share { set: LimitSet::Eu1999, percent: 10.0 };
    for (limits, expected) in [(flat, [0.095_559, 1.0]), (tenth, [0.45, 2.25])] {
        let limit = assessed(&Site { limits, ..typical() }).antennas[0].bands[0].limit;
        assert_close(limit.public.density_w_m2, expected[0], 1e-5);
        assert_close(limit.occupational.density_w_m2, expected[1], 1e-5);
    }
}

/// The file's last column credits each figure.
#[test]
fn distances_that_others_published() {
    let rows = rows(include_str!("published-distances.csv"));
    assert_eq!(rows.len(), 26);
    for row in rows {
        let [f, power_w, gain_dbi, duty_factor, reflection_factor, r_min_m, tolerance_m] =
            std::array::from_fn(|k| row[k + 2].parse::<f64>().unwrap());
        let antenna =
            antenna([1.0, 0.3, 0.1], Band { duty_factor, ..band(f, power_w, gain_dbi, 65.0, 10.0) });
        let limits = Limits::Set(LimitSet::from_id(row[0]).unwrap());
        let result = assessed(&Site { limits, reflection_factor, ..site([antenna]) });
        let found = result.antennas[0].bands[0].r_min_m[population(row[1])];
        assert_within(found, r_min_m - tolerance_m, r_min_m + tolerance_m);
    }
}

//! Checks on vendors' pattern files, which may not be redistributed. RF_BOUNDARY_SHARED names their folder.

use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

use rf_boundary::engine::*;
use rf_boundary::formats::{pattern_file, site_file};

use crate::fixtures::*;

fn shared(folder: &str) -> Option<PathBuf> {
    let root = std::env::var_os("RF_BOUNDARY_SHARED");
    if root.is_none() {
        // Written past the test harness, which hides what a passing test prints.
        _ = writeln!(
            std::io::stderr(),
            "skipped a check on vendors' patterns: RF_BOUNDARY_SHARED is not set"
        );
    }
    Some(PathBuf::from(root?).join(folder))
}

/// The field values are those of a Swiss operator's exercise, from the houtl/OMEN repository.
#[test]
fn three_sectors_give_their_published_fields() {
    let Some(folder) = shared("examples") else { return };
    let read = |name: &str| std::fs::read(folder.join(name)).unwrap();
    let mut fetch = |name: &str| Ok(pattern_file::read(&read(name), name)?.remove(0).pattern);
    let result = assessed(&site_file::read_with(&read("three-sectors.json"), &mut fetch).unwrap());
    let published = String::from_utf8(read("three-sectors.expected.csv")).unwrap();
    let pairs = rows(&published).into_iter().zip(result.points);
    let mut ratios: Vec<f64> =
        pairs.map(|(row, found)| found.e_v_m / row[1].parse::<f64>().unwrap()).collect();
    ratios.sort_by(f64::total_cmp);
    println!("{ratios:.3?}");
    assert_eq!(ratios.len(), 10);
    assert!(ratios[0] >= 0.99 && ratios[4].midpoint(ratios[5]) <= 1.15);
}

/// Someone who types a datasheet's figures must be safe from the lobes that the real antenna has.
#[test]
fn a_box_from_datasheet_values_holds_the_measured_cuts() {
    let Some(folder) = shared("patterns") else { return };
    let mut tried = 0;
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        let Ok(mut files) = pattern_file::read(&std::fs::read(&path).unwrap(), "file") else { continue };
        let pattern = Rc::new(files.remove(0).pattern);
        let (measured, f) = (pattern.measure(), pattern.frequency_mhz.unwrap_or(1800.0));
        // Datasheet values cannot describe a beam that points 10 degrees or more aside.
        if measured.h_beamwidth_deg < 360.0 && measured.h_peak_deg.abs() >= 10.0 {
            continue;
        }
        let mut typed = band(f, 200.0, pattern.gain_dbi, measured.h_beamwidth_deg, measured.v_beamwidth_deg);
        sheet(&mut typed).electrical_tilt_deg = measured.electrical_tilt_deg;
        let site = site([antenna(estimate_size(&typed), typed)]);
        let result = assessed(&site).antennas.remove(0);
        let reach = |loss_db: f64| result.bands[0].r_min_m.public * units::from_db(-loss_db / 2.0);
        let found = result.boundary.public;
        let [mut side, mut up, mut down] = [0.0f64; 3];
        for &(angle, loss_db) in pattern.horizontal.samples() {
            side = side.max(reach(loss_db) * angle.to_radians().sin().abs());
        }
        for &(angle, loss_db) in pattern.vertical.samples() {
            let drop = reach(loss_db) * angle.to_radians().sin();
            (up, down) = (up.max(-drop), down.max(drop));
        }
        let margins = [found.side_front_m / side, found.up_m / up, found.down_m / down];
        assert!(margins.iter().all(|&margin| margin >= 1.0), "{path:?}: {margins:?}");
        tried += 1;
    }
    assert!(tried >= 20);
}

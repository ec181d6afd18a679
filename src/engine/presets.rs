//! Ready-made sites: the configurations of the Flexi document's section 3.3, and a three-sector starter.

use super::site::{Antenna, Band, Datasheet, Radiation, Site};

/// The document's typical antenna at 900 or 1800 MHz, with one transmitter.
pub fn typical_antenna(frequency_mhz: f64, power_w: f64) -> Option<Antenna> {
    let (sheet, [height_m, width_m, depth_m]) = match frequency_mhz {
        900.0 => (Datasheet::new(18.0, 60.0, 8.0), [2.3, 0.5, 0.2]),
        1800.0 => (Datasheet::new(17.2, 68.0, 10.0), [1.0, 0.2, 0.1]),
        _ => return None,
    };
    let bands = vec![Band::new(frequency_mhz, power_w, Radiation::Datasheet(sheet))];
    Some(Antenna { name: "A1".to_owned(), height_m, width_m, depth_m, bands, ..Antenna::default() })
}

/// The document's configurations, each named. The first is the typical one at 900 MHz.
pub fn presets() -> Vec<Site> {
    const CASES: [(&str, f64, u32); 5] = [
        ("typical", 40.0, 1),
        ("GSM/EDGE worst case (3 × 40 W)", 40.0, 3),
        ("LTE/WCDMA/Multiradio worst case (40 W)", 40.0, 1),
        ("LTE/WCDMA/Multiradio worst case (60 W)", 60.0, 1),
        ("LTE/WCDMA/Multiradio worst case (80 W)", 80.0, 1),
    ];
    let preset = |frequency_mhz: f64, (case, power_w, transmitters): (&str, f64, u32)| {
        let mut antenna = typical_antenna(frequency_mhz, power_w)?;
        antenna.bands[0].transmitters = transmitters;
        Some(Site {
            name: format!("Flexi {frequency_mhz} MHz, {case}"),
            antennas: vec![antenna],
            ..Site::default()
        })
    };
    [900.0, 1800.0]
        .into_iter()
        .flat_map(|f| CASES.into_iter().filter_map(move |case| preset(f, case)))
        .collect()
}

/// Three four-band panels around a pole on a roof. The figures are illustrative, not a product's.
pub fn three_sectors() -> Site {
    let band = |frequency_mhz, gain_dbi, v_beamwidth_deg, electrical_tilt_deg| {
        let sheet = Datasheet { electrical_tilt_deg, ..Datasheet::new(gain_dbi, 65.0, v_beamwidth_deg) };
        Band::new(frequency_mhz, 40.0, Radiation::Datasheet(sheet))
    };
    let sector = |(name, x_m, y_m, azimuth_deg): (&str, f64, f64, f64)| Antenna {
        name: name.to_owned(),
        height_m: 2.0,
        width_m: 0.38,
        depth_m: 0.17,
        x_m,
        y_m,
        z_m: 3.6,
        azimuth_deg,
        bands: vec![
            band(800.0, 15.8, 10.5, 4.0),
            band(900.0, 16.2, 9.5, 4.0),
            band(1800.0, 17.5, 6.5, 3.0),
            band(2100.0, 18.0, 5.8, 3.0),
        ],
        ..Antenna::default()
    };
    let sectors = [("S1", 0.0, 0.6, 0.0), ("S2", 0.52, -0.3, 120.0), ("S3", -0.52, -0.3, 240.0)];
    Site {
        name: "Three-sector roof".to_owned(),
        floor_z_m: Some(0.0),
        antennas: sectors.map(sector).into(),
        ..Site::default()
    }
}

//! Seeded mutation of good files. Nothing may panic, and what is accepted must be sound and survive saving.
//! RF_BOUNDARY_FUZZ sets the number of rounds for a longer run.

use rf_boundary::engine::{self, Site};
use rf_boundary::formats::{self, list, pattern_file, site_file};

use crate::fixtures::*;

const SPLICES: [&str; 32] = [
    "",
    "-",
    "0",
    "-0",
    "360",
    "-180",
    "1e308",
    "-1e308",
    "1e-320",
    "NaN",
    "4294967296",
    "99999999999999999999",
    ",",
    ".",
    ";",
    "\t",
    "\n",
    "\"",
    " ",
    "°",
    "−",
    "İ",
    "e",
    "(",
    "%",
    "dBm",
    "\nVERTICAL 3\n",
    "\nHORIZONTAL 3600 0\n",
    "\nPATCUT:,V\n",
    "\nPATFRE:,1\n",
    "null",
    "ZZZZZZZZ",
];

fn mutated(random: &mut fastrand::Rng, seed: &[u8]) -> Vec<u8> {
    let mut bytes = seed.to_vec();
    for _ in 0..random.usize(1..5) {
        // Headers are short, and hold most of the logic.
        let reach = if random.bool() { bytes.len().min(200) } else { bytes.len() };
        let at = random.usize(..=reach);
        let longest = [0, 1, 4, 3000][random.usize(..4)];
        let end = (at + random.usize(..=longest)).min(bytes.len());
        let insert = match random.u8(..8) {
            0 => vec![random.u8(..)],
            1 => bytes[at..end].repeat(2),
            _ => SPLICES[random.usize(..SPLICES.len())].into(),
        };
        bytes.splice(at..end, insert);
    }
    bytes
}

/// `accepts` checks one input, and says whether it was read.
fn fuzz(seeds: &[String], accepts: impl Fn(&[u8]) -> bool + std::panic::RefUnwindSafe) {
    let rounds = std::env::var("RF_BOUNDARY_FUZZ").map_or(2_000, |rounds| rounds.parse().unwrap());
    let mut random = fastrand::Rng::with_seed(1);
    let accepted = (0..rounds).filter(|round| {
        let bytes = mutated(&mut random, seeds[round % seeds.len()].as_bytes());
        formats::kind(&bytes);
        std::panic::catch_unwind(|| accepts(&bytes)).unwrap_or_else(|_| panic!("{}", bytes.escape_ascii()))
    });
    assert!((1..rounds).contains(&accepted.count()), "the mutations must reach both outcomes");
}

fn survives_saving(site: &Site) {
    assert_eq!(site_file::read(site_file::write(site).as_bytes()).as_ref(), Ok(site));
}

fn list_is_accepted(bytes: &[u8]) -> bool {
    let Ok(table) = list::open(bytes) else { return false };
    let mut choices = list::Choices::new();
    loop {
        let import = table.import(&choices, &Site::default(), &[]);
        let Some(open) = import.questions.iter().find(|question| question.chosen.is_none()) else {
            assert_eq!(import.site.is_some(), import.errors.is_empty());
            return import
                .site
                .inspect(survives_saving)
                .inspect(|site| assert_eq!(engine::check(site), []))
                .is_some();
        };
        choices.insert(open.id.into(), open.choices[bytes.len() % open.choices.len()].id.clone());
    }
}

#[test]
fn pattern_files() {
    let sparse = format!(
        "{PANEL}\nTILT 4\nHORIZONTAL 3\n0 0\n120 9\n240 9\nVERTICAL 5\n-90 20\n-9 9\n0 0\n9 9\n90 20\n"
    );
    fuzz(&[panel(PANEL), sparse, adf("DBI/DBR", &adf_panel(|loss| -loss)), atoll("\t")], |bytes| {
        let read = pattern_file::read(bytes, "fuzz");
        for pattern in read.iter().flatten().map(|file| &file.pattern) {
            let measured = pattern.measure();
            assert!(measured.h_beamwidth_deg > 0.0 && measured.h_beamwidth_deg <= 360.0);
            assert!(measured.v_beamwidth_deg > 0.0 && measured.electrical_tilt_deg.abs() <= 90.0);
            assert_eq!(
                site_file::read_pattern(&pattern.name, site_file::write_pattern(pattern)).as_ref(),
                Ok(pattern)
            );
        }
        read.is_ok()
    });
}

#[test]
fn site_files() {
    fuzz(&[SITE.into(), include_str!("../format1/every-key.json").into()], |bytes| {
        site_file::read(bytes).inspect(survives_saving).is_ok()
    });
}

#[test]
fn lists() {
    let untidy = "Sector;Freq;ERP;Gain;HBW;VBW;Height;Tilt;TRX\nA;700-900 MHz;1.125;17,5;65°;8;25;-2;2\n;1,8 GHz;40;17;omni;8;;;";
    fuzz(&[list::TEMPLATE.into(), untidy.into()], list_is_accepted);
}

#[test]
fn workbooks() {
    let merged = r#"<mergeCells><mergeCell ref="A2:A3"/></mergeCells><dimension ref="A1:I3"/>"#;
    let sheet = sheet_data(&format!("{HEADER}\n{ROW}\n{ROW}")) + merged;
    fuzz(std::slice::from_ref(&sheet), |xml| {
        list_is_accepted(&zipped(&workbook_parts(&[&String::from_utf8_lossy(xml)])))
    });
    let (archive, mut random) = (zipped(&workbook_parts(&[&sheet])), fastrand::Rng::with_seed(1));
    assert!((0..2_000).filter(|_| !list_is_accepted(&mutated(&mut random, &archive))).count() > 0);
}

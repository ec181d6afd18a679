use rf_boundary::formats::pattern_file::read;
use rf_boundary::formats::{Kind, kind};

use crate::fixtures::*;

#[test]
fn every_adf_unit_gives_the_same_panel() {
    assert_panel(&pattern(adf("DBI/DBR", &adf_panel(|loss| -loss))), &[]);
    assert_panel(&pattern(adf("DBI/DBI", &adf_panel(|loss| 17.5 - loss))), &[]);
    assert_panel(
        &pattern(adf("DBD/DBD", &adf_panel(|loss| 15.35 - loss)).replace("MDGAIN:,17.5", "MDGAIN:,15.35")),
        &[],
    );
    assert_panel(&pattern(adf("DBI/LIN", &adf_panel(|loss| 10f64.powf(-loss / 20.0)))), &[]);
}

#[test]
fn mislabelled_adf_samples_do_not_count_the_gain_twice() {
    assert_panel(&pattern(adf("DBI/DBR", &adf_panel(|loss| 17.5 - loss))), &["absolute"]);
    assert_panel(&pattern(adf("DBI/DBR", &adf_panel(|loss| loss))), &["sign"]);
}

#[test]
fn adf_takes_the_worse_of_left_and_right() {
    let cuts = adf_cut("AZ", "V/V", |a| -lobe(30.0, 40.0)(a)) + &adf_cut("EL", "V/V", |a| -lobe(0.0, 8.0)(a));
    let found = pattern(adf("DBI/DBR", &cuts));
    assert_eq!([30.0, -30.0].map(|angle| found.horizontal.loss_db(angle)), [0.0; 2]);
}

#[test]
fn a_cross_polar_cut_counts_only_where_it_is_stronger() {
    let co_polar = adf_panel(|loss| -loss);
    let found = pattern(adf("DBI/DBR", &(adf_cut("H", "V/H", |_| -22.0) + &co_polar)));
    assert_panel(&found, &[]);
    assert_eq!(found.horizontal.loss_db(180.0), 22.0);
    assert_panel(&pattern(adf("DBI/DBR", &(co_polar + &adf_cut("H", "V/H", |_| 0.0)))), &["cross-polar"]);
}

#[test]
fn each_adf_frequency_is_a_pattern_with_its_own_gain() {
    let cuts = adf_panel(|loss| -loss);
    let header = "LOWFRQ:,840\nHGHFRQ:,960\nHGGAIN:,18\nANTLEN:,2.3\nMDGAIN";
    let found = files(adf("DBI/DBR", &format!("{cuts}PATFRE:,960\n{cuts}")).replace("MDGAIN", header));
    let summary: Vec<_> =
        found.iter().map(|f| (f.pattern.name.as_str(), f.pattern.gain_dbi, f.size_m[0])).collect();
    assert_eq!(summary, [("Panel 900", 17.5, Some(2.3)), ("Panel 960", 18.0, Some(2.3))]);
}

#[test]
fn bad_adf_files_are_refused() {
    let clean = adf("DBI/DBR", &adf_panel(|loss| -loss));
    for (text, parts) in [
        (clean.replace("GUNITS:,DBI/DBR\n", ""), &["GUNITS"][..]),
        (clean.replace("DBI/DBR", "DBI"), &["Line 4", "GUNITS"]),
        (clean.replace("MDGAIN:,17.5\n", ""), &["MDGAIN"]),
        (clean.replace("V/V", "V/H"), &["cross-polar"]),
        (clean.replace("PATCUT:,H", "PATCUT:,0").replace("PATCUT:,V", "PATCUT:,90"), &["spherical"]),
        (clean.replace("\n-179,", "\n-179,x"), &["Line 12"]),
        (clean.split_inclusive('\n').take(600).collect(), &["Line 600", "cut short"]),
    ] {
        assert_refused(read(text.as_bytes(), ""), parts);
    }
}

#[test]
fn an_atoll_table_gives_a_pattern_for_each_row() {
    let shift_jis = atoll("\t").split('°').map(str::as_bytes).collect::<Vec<_>>().join(&b"\x81\x8b"[..]);
    let decimal_commas = atoll(";").replace('.', ",").into_bytes();
    for bytes in [atoll("\t").into_bytes(), atoll(",").into_bytes(), decimal_commas, shift_jis] {
        let found = files(bytes);
        assert_panel(&found[0].pattern, &[]);
        assert_eq!((found.len(), found[1].pattern.measure().electrical_tilt_deg), (2, 6.0));
        assert_eq!(found[1].size_m, [2.032, 0.508, 0.254].map(Some));
    }
}

#[test]
fn a_bad_atoll_row_is_refused_with_its_line() {
    let table = atoll("\t");
    assert_refused(read(&table.as_bytes()[..table.len() - 500], ""), &["Line 3", "cut short"]);
    assert_refused(read(table.replace("T6\t17.5", "T6\t").as_bytes(), ""), &["Line 3", "no gain"]);
    assert_refused(read(table.replacen("2 0 0 360", "2 0 0 350", 1).as_bytes(), ""), &["Line 2", "count"]);
}

#[test]
fn content_tells_the_kind_of_file() {
    for (text, expected) in [
        (format!("\u{feff}\n{SITE}"), Kind::Site),
        (panel(PANEL), Kind::Pattern),
        (atoll(","), Kind::Pattern),
        (adf("DBI/DBR", ""), Kind::Pattern),
        (format!("{HEADER},Pattern\n{ROW},742 265"), Kind::List),
        (format!("Frequency 900 MHz plan\nGain 2030\n{HEADER}\n{ROW}"), Kind::List),
    ] {
        assert_eq!(kind(text.as_bytes()), expected, "{text:.60}");
    }
}

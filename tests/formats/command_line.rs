use std::path::PathBuf;
use std::process::{Command, Stdio};

use rf_boundary::formats::list::QUESTION_IDS;
use serde_json::Value;

use crate::fixtures::*;

/// A folder of a test's own, under Cargo's scratch folder.
struct Folder(PathBuf);

impl Folder {
    fn with(name: &str, files: &[(&str, &str)]) -> Self {
        let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        for (name, text) in files {
            std::fs::create_dir_all(folder.join(name).parent().unwrap()).unwrap();
            std::fs::write(folder.join(name), text).unwrap();
        }
        Self(folder)
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rf-boundary"));
        command.current_dir(&self.0).args(arguments.split_whitespace());
        command
    }

    #[track_caller]
    fn text(&self, arguments: &str) -> String {
        let output = self.command(arguments).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    fn json(&self, arguments: &str) -> Value {
        self.text(arguments).parse().unwrap()
    }

    #[track_caller]
    fn assert_refused(&self, arguments: &str, parts: &[&str]) {
        let output = self.command(arguments).output().unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{arguments}");
        assert_says(String::from_utf8_lossy(&output.stderr), parts);
    }
}

fn with_pattern(name: &str) -> String {
    SITE.replace(
        r#""gain_dbi": 17.5, "h_beamwidth_deg": 65, "v_beamwidth_deg": 8"#,
        &format!(r#""pattern": "{name}""#),
    )
}

#[test]
fn assess_gives_the_library_result_in_three_forms() {
    let site = include_str!("../format1/every-key.json");
    let folder = Folder::with("forms", &[("site.json", site)]);
    assert_eq!(folder.text("assess site.json --json"), rf_boundary::assess(site).unwrap());
    let front_m =
        folder.json("assess --json site.json")["antennas"][0]["public"]["front_m"].as_f64().unwrap();
    assert_says(
        folder.text("assess site.json"),
        &["Dfront", &format!("{front_m:.2}"), "Window", "quarter wavelength", "not a certification"],
    );
    assert_says(folder.text("assess site.json --csv"), &["Dfront (m)", &format!(",{front_m},")]);
    let piped = folder
        .command("assess - --json")
        .stdin(std::fs::File::open(folder.0.join("site.json")).unwrap())
        .output();
    assert_eq!(piped.unwrap().stdout, folder.text("assess site.json --json").into_bytes());
}

#[test]
fn report_and_sign_are_whole_pages_with_the_sites_distances() {
    let folder = Folder::with("report", &[("site.json", &SITE.replace("A1", "<b>A1"))]);
    let front_m =
        folder.json("assess site.json --json")["antennas"][0]["public"]["front_m"].as_f64().unwrap();
    let report = folder.text("report site.json --date 2030-01-31");
    assert_says(&report, &["<!doctype html>", "<svg", &format!("{front_m:.2}"), "2030-01-31", "&lt;b&gt;A1"]);
    assert!(!report.contains("<b>A1"));
    let sign = folder.text("report site.json --sign");
    assert!(sign.contains(&format!("{front_m:.2}")) && sign.len() < report.len());
    folder.assert_refused("report site.json --date 2030-02-30", &["--date"]);
}

#[test]
fn options_set_the_limits_method_and_floor() {
    let folder = Folder::with("options", &[("site.json", SITE), ("list.csv", &format!("{HEADER}\n{ROW}"))]);
    for input in ["site.json", "list.csv"] {
        let result =
            folder.json(&format!("assess {input} --json --limits fcc --method=near-field --floor -2"));
        assert_near(
            result["antennas"][0]["bands"][0]["public"]["limit_w_m2"].as_f64().unwrap(),
            900.0 / 150.0,
            1e-12,
        );
        assert!(result["method"] == "near-field" && result["floor"].is_object());
    }
}

#[test]
fn pattern_paths_start_from_the_input_and_convert_embeds_them() {
    let folder = Folder::with(
        "paths",
        &[
            ("sites/site.json", &with_pattern("../vendor/panel.msi")),
            ("sites/list.csv", &format!("{HEADER},Pattern\n{ROW},..\\vendor\\panel.msi")),
            ("named.csv", &format!("{HEADER},Pattern\n{ROW},T2")),
            ("one.json", &with_pattern("vendor/table.txt#T2")),
            ("which.json", &with_pattern("vendor/table.txt")),
            ("vendor/panel.msi", &panel(PANEL)),
            ("vendor/table.txt", &atoll("\t")),
        ],
    );
    let expected = folder.json("assess sites/site.json --json");
    folder.text("convert sites/site.json -o alone.json");
    for input in ["alone.json", "sites/list.csv", "one.json", "named.csv --pattern vendor/table.txt"] {
        assert_eq!(folder.json(&format!("assess {input} --json")), expected, "{input}");
    }
    folder.assert_refused("assess which.json", &["bands[0].pattern", "2 patterns", "FILE#NAME"]);
    folder.assert_refused("assess named.csv", &["Row 2", "\"T2\" is not loaded"]);
    assert_refused(rf_boundary::assess(&with_pattern("Cargo.toml")), &["not embedded"]);
}

#[test]
fn pattern_lists_what_a_file_holds() {
    let folder = Folder::with("pattern", &[("table.txt", &atoll("\t")), ("bare.msi", &panel("GAIN 15"))]);
    let list = folder.json("pattern table.txt --json");
    assert_eq!(
        (&list[1]["name"], &list[1]["electrical_tilt_deg"], &list[1]["v_beamwidth_deg"]),
        (&"T6".into(), &6.into(), &8.into())
    );
    assert_eq!(folder.json("pattern bare.msi --json")[0].get("frequency_mhz"), Some(&Value::Null));
    assert_says(folder.text("pattern bare.msi"), &["17.15 dBi", "65.0°", "has no unit"]);
}

#[test]
fn an_ambiguity_names_the_option_that_settles_it() {
    let folder = Folder::with(
        "ambiguous",
        &[("list.csv", &format!("{HEADER},Owner\n{},Acme", ROW.replace("40", "\"1,125\"")))],
    );
    folder.assert_refused(
        "assess list.csv",
        &["Row 2, column C", "1,125", "--decimal point", "--decimal comma"],
    );
    let result = folder.json("assess list.csv --json --decimal point");
    assert_eq!(result["antennas"][0]["bands"][0]["input_power_w"], 1125);
    assert_says(&result["warnings"], &["list-unused-columns", "Owner"]);
    assert_says(folder.text("--help"), &QUESTION_IDS);
}

#[test]
fn bad_input_exits_with_2() {
    let folder =
        Folder::with("bad", &[("site.json", &SITE.replace("40", "-40")), ("panel.msi", &panel(PANEL))]);
    for (arguments, parts) in [
        ("", &["--help"][..]),
        ("asses site.json", &["Did you mean \"assess\""]),
        ("assess", &["one file"]),
        ("assess site.json --jsn", &["Did you mean --json"]),
        ("assess site.json --limits eu", &["--limits", "eu-1999-519"]),
        ("pattern panel.msi --csv", &["--csv"]),
        ("assess absent.json", &["absent.json", "cannot be read"]),
        ("assess .", &["cannot be read"]),
        ("assess site.json", &["site.json", "antennas[0].bands[0].power_w"]),
        ("assess panel.msi", &["pattern file"]),
        ("pattern panel.msi -o ./panel.msi", &["--output", "lost"]),
        ("pattern site.json", &["Line 1"]),
    ] {
        folder.assert_refused(arguments, parts);
    }
    assert_eq!(folder.text("--version"), format!("rf-boundary {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_name_cannot_steer_the_terminal() {
    let folder = Folder::with("escape", &[("site.json", &SITE.replace("A1", "\\u001b[2J"))]);
    assert!(!folder.text("assess site.json").contains('\u{1b}'));
}

#[test]
fn a_closed_pipe_is_not_an_error() {
    let (_, writer) = std::io::pipe().unwrap();
    let folder = Folder::with("pipe", &[("site.json", SITE)]);
    let output =
        folder.command("assess site.json --json").stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

use rf_boundary::formats::list;

use crate::fixtures::*;

fn workbook(sheets: &[&str]) -> Vec<u8> {
    zipped(&workbook_parts(sheets))
}

fn text() -> String {
    format!(
        "Roof plan\n\n{HEADER},Transmitters\n{},2\n{},2",
        ROW.replace("40", "1.125"),
        ROW.replace("900", "700-900")
    )
}

#[test]
fn a_workbook_gives_the_same_site_as_its_text() {
    assert_eq!(listed(workbook(&[&sheet_data("Cover page"), &sheet_data(&text())])), listed(text()));
}

#[test]
fn a_merged_cell_holds_for_all_its_rows() {
    let cells = sheet_data(text().replace("\nA1,700", "\n,700").trim_end_matches('2'));
    let merged = r#"<mergeCells><mergeCell ref="A4:A5"/><mergeCell ref="J4:J1048576"/><mergeCell ref="A1:J1"/></mergeCells>"#;
    assert_eq!(listed(workbook(&[&(cells + merged)])), listed(text()));
}

#[test]
fn of_several_lists_the_user_chooses() {
    let bytes = workbook(&[&sheet_data(&text()), &sheet_data(&format!("{HEADER}\n{ROW}"))]);
    assert_eq!(import(&bytes, &[], &[]).site, None);
    assert_eq!(import(&bytes, &[("sheet", "Sheet2")], &[]).site, Some(listed(format!("{HEADER}\n{ROW}"))));
}

#[test]
fn a_cell_without_a_value_is_not_a_blank() {
    for cell in [r#"<c r="J4"><f>1+1</f></c>"#, r#"<c r="J4" t="e"><v>#REF!</v></c>"#] {
        let cells = sheet_data(&text()).replace(r#"<c r="J4"><v>2</v></c>"#, cell);
        assert_says(import(workbook(&[&cells]), &[], &[]).errors.concat(), &["Row 4, column J"]);
    }
}

#[test]
fn bombs_and_far_corners_are_refused() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    assert_refused(
        list::open(&workbook(&[&sheet_data(&text()).replace("</sheetData>", far)])),
        &["too large"],
    );
    let wide: String =
        (1..5000).map(|row| format!(r#"<row r="{row}"><c r="IV{row}"><v>1</v></c></row>"#)).collect();
    assert_refused(list::open(&workbook(&[&format!("<sheetData>{wide}</sheetData>")])), &["too large"]);
    assert_refused(list::open(&workbook(&[&" ".repeat(33 << 20)])), &["too large", "unpack"]);
    assert_refused(list::open(&workbook(&[&sheet_data(&text())])[..500]), &["damaged"]);
}

use rf_boundary::formats::number::{NumberError, parse};

#[test]
fn reads_numbers_as_people_write_them() {
    for (text, value) in [
        ("1,5", 1.5),
        (" 1.5 ", 1.5),
        ("1.", 1.0),
        (",5", 0.5),
        ("0,125", 0.125),
        ("1.125", 1.125),
        ("1234,567", 1234.567),
        ("1'125", 1125.0),
        ("1’125.5", 1125.5),
        ("1 125", 1125.0),
        ("1\u{202f}125,5", 1125.5),
        ("1,125.5", 1125.5),
        ("1.125,5", 1125.5),
        ("5,400,000", 5.4e6),
        ("5.400.000", 5.4e6),
        ("−3", -3.0),
        ("+3", 3.0),
        ("1,5E+03", 1500.0),
    ] {
        assert_eq!(parse(text), Ok(value), "{text}");
    }
}

#[test]
fn refuses_what_is_not_one_finite_number() {
    for text in [
        "-",
        ".",
        "e5",
        "1e",
        "NaN",
        "inf",
        "1e999",
        "0x10",
        "1 2",
        "1,2,3",
        "12'5",
        "1.2.3",
        "4O",
        "40 W",
        "--1",
        "1,125 000",
    ] {
        assert_eq!(parse(text), Err(NumberError::NotANumber), "{text}");
    }
    assert_eq!(parse(" "), Err(NumberError::Empty));
    assert_eq!(parse("1,125"), Err(NumberError::Ambiguous { decimal: 1.125, thousands: 1125.0 }));
}

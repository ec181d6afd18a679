//! Entries that browsers already hold must open in every later version. Never edit the samples.

use rf_boundary::app::state::{State, Units, stored};
use rf_boundary::engine::Place;

const PLAIN: &str = include_str!("format1/plain.stored");
const HALF_TYPED: &str = include_str!("format1/half-typed.stored");

#[test]
fn a_plain_entry_opens_ready_to_calculate() {
    let state = State::new(stored::read(PLAIN).unwrap());
    let site = state.model().unwrap().site();
    assert_eq!((site.name.as_str(), site.antennas[0].bands[0].power_w), ("Water tower", 40.0));
    assert_eq!(stored::saved_ms(PLAIN), Ok(1_797_829_200_000.0));
}

#[test]
fn a_half_typed_entry_opens_as_it_was_left() {
    let draft = stored::read(HALF_TYPED).unwrap();
    let units = Units { feet: true, dbm: true, dbd: true };
    assert_eq!(draft.text(Place::Antenna(0).field("height_m"), units).unwrap(), "7,5");
    assert_eq!(draft.text(Place::Band(0, 0).field("power_w"), units).unwrap(), "46");
    assert_eq!(draft.text(Place::Point(0).field("x_m"), Units::default()).unwrap(), "12.");
    assert!(draft.is_estimate(Place::Antenna(0).field("width_m")));
    let faults: Vec<_> = draft.faults().iter().map(|fault| fault.field.key).collect();
    assert_eq!(faults, ["floor_z_m", "gain_dbi"]);
}

#[test]
fn a_later_format_is_refused_by_name() {
    let error = stored::read(&PLAIN.replacen("\"format\":1", "\"format\":2", 1)).unwrap_err();
    assert!(error.contains("format 2"), "{error}");
}

#[test]
fn a_cut_entry_is_refused() {
    for end in 0..HALF_TYPED.trim_end().len() {
        assert!(stored::read(&HALF_TYPED[..end]).is_err(), "{end}");
    }
}

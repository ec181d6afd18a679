//! The report's date, as YYYY-MM-DD.

use std::time::{SystemTime, UNIX_EPOCH};

use crate::formats::Error;

/// Every day from 1970 to 9999.
fn days() -> impl Iterator<Item = (u32, u32, u32)> {
    let months = (1970..=9999u32).flat_map(|year| (1..=12).map(move |month| (year, month)));
    months.flat_map(|(year, month)| {
        let leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = match month {
            2 => 28 + u32::from(leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        (1..=length).map(move |day| (year, month, day))
    })
}

fn written((year, month, day): (u32, u32, u32)) -> String {
    format!("{year}-{month:02}-{day:02}")
}

fn at(unix_seconds: u64) -> String {
    days().nth((unix_seconds / 86_400) as usize).map(written).unwrap_or_default()
}

pub fn today() -> String {
    at(SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs())
}

pub fn checked(text: String) -> Result<String, Error> {
    let parts: Vec<u32> = text.split('-').map(|part| part.parse().unwrap_or(0)).collect();
    let date = days().find(|&(year, month, day)| parts == [year, month, day]);
    date.map(written).ok_or_else(|| Error::new("expected a date such as 2030-01-31."))
}

#[test]
fn dates_follow_the_calendar() {
    // Unix time reached 10^9 on 9 September 2001.
    assert_eq!(at(1_000_000_000), "2001-09-09");
    assert!(checked("2000-02-29".into()).is_ok() && checked("2100-02-29".into()).is_err());
}

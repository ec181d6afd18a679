//! Header values, which are free text in every format.

use super::{Draft, tidy};
use crate::engine::units::Dbd;
use crate::formats::error::{Error, quoted};
use crate::formats::number::scan;

pub fn first_number(text: &str) -> Option<f64> {
    scan(text).first().map(|(value, _)| *value)
}

impl Draft {
    /// Of several gains, on one line or more, the largest stands.
    pub(super) fn read_gain(&mut self, line: usize, text: &str) -> Result<(), Error> {
        let lower = text.to_lowercase();
        let numbers = scan(text);
        if numbers.is_empty() {
            return Err(Error::on_line(line, format!("the gain {} is not a number.", quoted(text.trim()))));
        }
        for (value, word) in numbers {
            let has = |unit: &str| {
                if word.len() > 2 && word.starts_with("db") {
                    word.starts_with(unit)
                } else {
                    lower.contains(unit)
                }
            };
            let dbi = if has("dbi") && !has("dbd") { value } else { tidy(Dbd(value).dbi()) };
            if self.gain_dbi.is_some_and(|earlier| (earlier - dbi).abs() > 0.1) {
                self.warn("pattern-gain-twice", "The file gives more than one gain. The largest is used.");
            }
            if self.gain_dbi.is_some_and(|earlier| earlier >= dbi) {
                continue;
            }
            self.gain_dbi = Some(dbi);
            self.warnings.retain(|warning| warning.code != "pattern-gain-unit");
            if !has("dbi") && !has("dbd") {
                let message = format!(
                    "The gain {value} has no unit. It is taken as dBd, which makes {dbi} dBi and the larger distance."
                );
                self.warn("pattern-gain-unit", message);
            }
        }
        Ok(())
    }

    /// The middle of a range: this frequency only tells whether the pattern suits a band.
    pub(super) fn read_frequency(&mut self, text: &str) {
        let numbers = scan(text);
        let (Some((low, _)), Some((high, _))) = (numbers.first(), numbers.get(1).or(numbers.first())) else {
            return;
        };
        let middle = if high > low && *high < low * 5.0 { low.midpoint(*high) } else { *low };
        let lower = text.to_lowercase();
        let stated = [("mhz", 1.0), ("ghz", 1e3), ("khz", 1e-3), ("hz", 1e-6)]
            .into_iter()
            .find(|u| lower.contains(u.0));
        let scale = match stated {
            Some((_, scale)) => scale,
            None if middle > 0.0 && middle < 10.0 => {
                self.warn(
                    "pattern-frequency-unit",
                    format!("The frequency {middle} has no unit. It is taken as GHz."),
                );
                1e3
            }
            None => 1.0,
        };
        self.frequency_mhz = Some(tidy(middle * scale)).filter(|mhz| (1.0..=1e6).contains(mhz));
    }
}

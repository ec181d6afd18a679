//! Vendors' pattern files. Each format's reader gives a [`Draft`]; one set of repairs makes it safe to use.

mod adf;
mod atoll;
mod coverage;
mod detect;
mod header;
mod levels;
mod msi;
mod repair;
mod review;

use super::error::check_size;
use super::{Error, text};
use crate::engine::{Pattern, Warning};
use detect::Format;

/// An Atoll table can hold a vendor's whole catalogue.
const MOST_BYTES: usize = 16 << 20;
const MOST_PATTERNS: usize = 5_000;
/// Steps of 0.05°, with both ends.
pub(super) const MOST_SAMPLES: usize = 7_201;

#[derive(Clone, Debug, PartialEq)]
pub struct PatternFile {
    pub pattern: Pattern,
    pub format: &'static str,
    pub file_name: String,
    /// The body's height, width and depth, where the file gives them.
    pub size_m: [Option<f64>; 3],
}

/// Every pattern in a file: at least one. The name only stands in for a pattern that has none.
pub fn read(bytes: &[u8], file_name: &str) -> Result<Vec<PatternFile>, Error> {
    check_size(bytes, MOST_BYTES, "a pattern file")?;
    let (format, drafts) = match detect::format(bytes, &text::opening(bytes)) {
        Some(Format::Msi) => ("MSI/Planet", msi::read(&text::decode(bytes)?)?),
        Some(Format::Adf) => ("NSMA ADF", adf::read(&text::decode(bytes)?)?),
        Some(Format::Atoll(delimiter)) => ("Atoll table", atoll::read(&text::decode(bytes)?, delimiter)?),
        Some(Format::Unusable(what)) => return Err(detect::refusal(what)),
        None => return Err(detect::unrecognised(bytes)),
    };
    let finish = |mut draft: Draft| {
        if draft.name.is_empty() {
            draft.name = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem).to_owned();
        }
        draft.name = draft.name.chars().take(120).map(|c| if c.is_control() { ' ' } else { c }).collect();
        let (size_m, line) = (draft.size_m, draft.line);
        let mut pattern = repair::pattern(&mut draft).map_err(|reason| Error::on_line(line, reason))?;
        review::doubts(&pattern, &mut draft, file_name);
        pattern.warnings = draft.warnings;
        Ok(PatternFile { pattern, format, file_name: file_name.to_owned(), size_m })
    };
    drafts.into_iter().map(finish).collect()
}

pub(super) fn is_recognised(bytes: &[u8], opening: &str) -> bool {
    detect::format(bytes, opening).is_some()
}

/// A pattern as its file has it, in the angles of [`Pattern`].
#[derive(Clone, Default)]
struct Draft {
    /// Where it starts.
    line: usize,
    name: String,
    comment: String,
    frequency_mhz: Option<f64>,
    gain_dbi: Option<f64>,
    /// Several where the file has a cut for each polarisation.
    cuts: Vec<RawCut>,
    /// The format leaves open which way its azimuth runs.
    either_hand: bool,
    stated_h_width_deg: Option<f64>,
    stated_v_width_deg: Option<f64>,
    stated_tilt_deg: Option<f64>,
    size_m: [Option<f64>; 3],
    warnings: Vec<Warning>,
}

impl Draft {
    fn warn(&mut self, code: &str, message: impl Into<String>) {
        let warning = Warning::new(code, message);
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    fn add_cut(&mut self, cut: RawCut) -> Result<(), Error> {
        const MOST_CUTS: usize = 16;
        if self.cuts.len() == MOST_CUTS {
            return Err(Error::on_line(cut.line, format!("a pattern may have up to {MOST_CUTS} cuts.")));
        }
        self.cuts.push(cut);
        Ok(())
    }
}

fn add_draft(drafts: &mut Vec<Draft>, draft: Draft) -> Result<(), Error> {
    if drafts.len() == MOST_PATTERNS {
        return Err(Error::on_line(draft.line, format!("a file may hold up to {MOST_PATTERNS} patterns.")));
    }
    drafts.push(draft);
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Plane {
    Horizontal,
    Vertical,
}

impl Plane {
    fn name(self) -> &'static str {
        match self {
            Self::Horizontal => "horizontal",
            Self::Vertical => "vertical",
        }
    }
}

#[derive(Clone)]
struct RawCut {
    plane: Plane,
    /// The last line read of it.
    line: usize,
    declared: Option<usize>,
    /// Degrees, and what should be dB of loss.
    samples: Vec<(f64, f64)>,
}

impl RawCut {
    fn new(plane: Plane, line: usize, declared: Option<usize>) -> Self {
        Self { plane, line, declared, samples: Vec::new() }
    }

    fn push(&mut self, line: usize, angle_deg: f64, loss_db: f64) -> Result<(), Error> {
        if angle_deg.abs() > 360.0 {
            return Err(Error::on_line(
                line,
                format!("the angle {angle_deg:?} is outside -360 to 360 degrees."),
            ));
        }
        if self.samples.len() == MOST_SAMPLES {
            return Err(Error::on_line(line, format!("a cut may have up to {MOST_SAMPLES} samples.")));
        }
        self.line = line;
        // Simulators write a perfect null as 999 or more.
        self.samples.push((angle_deg, loss_db.clamp(-200.0, 200.0)));
        Ok(())
    }
}

/// Clears the noise that arithmetic leaves on a decimal figure, so that it is saved short.
fn tidy(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}

//! Warnings about a pattern that is used as it stands.

use super::coverage::gaps;
use super::{Draft, Plane};
use crate::engine::Pattern;
use crate::engine::units::to_db;

pub fn doubts(pattern: &Pattern, draft: &mut Draft, file_name: &str) {
    let measured = pattern.measure();
    for (plane, cut, width, stated) in [
        (Plane::Horizontal, &pattern.horizontal, measured.h_beamwidth_deg, draft.stated_h_width_deg),
        (Plane::Vertical, &pattern.vertical, measured.v_beamwidth_deg, draft.stated_v_width_deg),
    ] {
        let (name, least) = (plane.name(), cut.least_loss_db());
        if least > 1.0 {
            let message = format!(
                "The {name} cut misses the peak: it stays {least:.1} dB under the gain. It is raised to reach it."
            );
            draft.warn("pattern-off-peak", message);
        }
        if let Some(stated) =
            stated.filter(|&stated| stated > 0.0 && (stated - width).abs() > (0.25 * width).max(2.0))
        {
            let message = format!(
                "The header gives a {name} beamwidth of {stated:.1}°, but the cut has {width:.1}°. The cut is used."
            );
            draft.warn("pattern-width-differs", message);
        }
        if gaps(cut)
            .any(|(from, to, gap)| from.1.min(to.1) == least && (from.1 - to.1).abs() > 3.0 && gap > 2.0)
        {
            draft.warn(
                "pattern-coarse",
                format!("The {name} cut has too few samples to show the main lobe, which may be wider."),
            );
        }
    }

    // Some vendors write downtilt negative, so only the size is compared.
    let (tilt, slack) = (measured.electrical_tilt_deg, (measured.v_beamwidth_deg / 8.0).max(1.5));
    if let Some(stated) = draft.stated_tilt_deg.filter(|stated| (stated.abs() - tilt.abs()).abs() > slack) {
        draft.warn(
            "pattern-tilt-differs",
            format!("The header gives a tilt of {stated:.1}°, but the cut has {tilt:.1}°. The cut is used."),
        );
    }

    // The sphere has 41,253 square degrees. Side lobes and losses seldom take more than 6 dB of that ideal.
    let ideal_dbi = to_db(41_253.0 / (measured.h_beamwidth_deg * measured.v_beamwidth_deg));
    if pattern.gain_dbi < ideal_dbi - 6.0 {
        let message = format!(
            "The gain of {:.1} dBi is low for these beamwidths, which allow {ideal_dbi:.1} dBi. If it is wrong, the \
             boundary is too small: check it against the datasheet.",
            pattern.gain_dbi
        );
        draft.warn("pattern-gain-low", message);
    }

    if pattern.frequency_mhz.is_none() {
        draft.warn(
            "pattern-no-frequency",
            "The file gives no frequency. Check that it is the pattern for this band.",
        );
    }

    let words = format!("{} {} {file_name}", pattern.name, draft.comment).to_lowercase();
    let named_beam =
        ["broadcast", "traffic", "ssb", "dlmacro", "service beam"].iter().any(|word| words.contains(word));
    let mid_band_5g = pattern.frequency_mhz.is_some_and(|mhz| (3300.0..=4200.0).contains(&mhz));
    if (named_beam || mid_band_5g) && !words.contains("envelope") {
        let message = "If this antenna steers its beams (5G massive MIMO), this file may hold only one beam, and the \
                       boundary is then too small. Use the envelope of all traffic beams.";
        draft.warn("pattern-single-beam", message);
    }
}

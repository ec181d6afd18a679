//! The targets of docs/validation.md.

use rf_boundary::engine::Method;

use crate::reference::{Score, VARIANTS, score};

/// The most median volume and Dfront, over the true ones, for each of the variants.
const TARGETS: [(f64, f64); 4] = [(8.0, 1.45), (6.5, 1.45), (2.5, 1.3), (2.0, 1.25)];

fn safe_score(set: &str, variant: (Method, bool), cases: usize) -> Score {
    let score = score(set, variant);
    assert_eq!(score.cases.len(), cases);
    assert_eq!(score.misses(), [""; 0], "{variant:?}");
    assert!(score.low_share() <= 0.02, "{variant:?}: {}", score.low_share());
    score
}

#[test]
fn ordinary_antennas_are_safe_and_tight() {
    for (variant, (most_volume, most_front)) in VARIANTS.into_iter().zip(TARGETS) {
        for score in [safe_score("core", variant, 28), safe_score("varied", variant, 59)] {
            assert!(score.median_volume() <= most_volume, "{variant:?}: {}", score.median_volume());
            assert!(score.median_front() <= most_front, "{variant:?}: {}", score.median_front());
        }
    }
}

/// Their tightness is reported, not tuned for.
#[test]
fn extreme_and_held_out_antennas_are_safe() {
    for variant in VARIANTS {
        safe_score("extreme", variant, 89);
        safe_score("held-out", variant, 36);
    }
}

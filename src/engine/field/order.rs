//! `f32::max` and `min` sort out NaN, which makes them several times slower. The field's inner loops have none.

#[inline(always)]
pub fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

#[inline(always)]
pub fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// The larger for an upper bound, the smaller for a lower one.
#[inline(always)]
pub fn pick<const UPPER: bool>(a: f32, b: f32) -> f32 {
    if UPPER { max(a, b) } else { min(a, b) }
}

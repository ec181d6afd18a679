//! Assessment to pictures, explanations and the report. Knows nothing of Yew or storage.

pub mod numbers;
mod theme;
mod wording;

pub use numbers::Unit;
pub use theme::{Colour, Theme};
pub use wording::{antenna_name, point_name, verdict};

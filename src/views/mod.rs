//! Assessment to pictures, explanations and the report. Knows nothing of Yew or storage.

mod barrier;
mod dimension;
mod explain;
pub mod findings;
mod furniture;
pub mod geometry;
pub mod heat;
mod lettering;
pub mod numbers;
mod oblique;
mod orthographic;
mod picture;
pub mod plan;
mod polar;
mod render;
mod report;
pub mod section;
mod theme;
mod wording;
mod yardstick;
mod zones;

pub use barrier::barrier_view;
pub use explain::{Chapter, Step, explain};
pub use numbers::Unit;
pub use oblique::oblique_view;
pub use orthographic::{side_view, top_view};
pub use picture::{Look, Mark, Picture, Raster};
pub use polar::{horizontal_cut, vertical_cut};
pub use render::SUBPIXELS;
pub use report::{Document, Preparation, report, sign};
pub use theme::{Colour, Theme};
pub use wording::{antenna_name, field_method, point_name, share_name, verdict};
pub use zones::Zones;

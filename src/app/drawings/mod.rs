//! Components that put the pictures of `crate::views` on the page. Their styles are in `static/drawings.css`.
//!
//! Yew matches children by position, so an absent one is an empty `Html`, never a `None` that would shift the rest.

mod barrier;
mod boundary;
mod canvas;
mod explanation;
mod figure;
mod gesture;
mod handles;
mod map;
mod memory;
mod pattern;
mod plan;
mod probe;
mod stage;

pub use barrier::BarrierView;
pub use boundary::{BoundaryViews, PublishedViews};
pub use explanation::Explanation;
pub use gesture::Placement;
pub use pattern::PatternPlots;
pub use plan::SitePlan;

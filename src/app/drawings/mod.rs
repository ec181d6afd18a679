//! Components that put the pictures of `crate::views` on the page. Their styles are in `static/drawings.css`.

mod boundary;
mod canvas;
mod explanation;
mod figure;
mod gesture;
mod handles;
mod map;
mod pattern;
mod plan;
mod print;
mod probe;
mod report;
mod stage;

pub use boundary::{BoundaryViews, PublishedViews};
pub use explanation::Explanation;
pub use gesture::Placement;
pub use pattern::PatternPlots;
pub use plan::SitePlan;
pub use report::ReportButtons;

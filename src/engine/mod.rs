//! Site in, assessment out. Knows nothing of file formats, drawing, the browser or the clock.

mod assessment;
mod boundary;
mod frame;
mod job;
mod limits;
mod pattern;
mod population;
pub mod presets;
mod problem;
mod published;
mod safety;
pub mod sar;
mod site;
pub mod units;

pub use assessment::*;
pub use boundary::Boundary;
pub use frame::Frame;
pub use job::Job;
pub use limits::{Level, Limit, LimitSet, Limits};
pub use pattern::{Cut, Pattern};
pub use population::{Both, Population};
pub use problem::{Field, Place, Problem, Warning};
pub use published::{PublishedRow, TABLE_2};
pub use safety::{DISCLAIMER, SAFETY_NOTICES};
pub use site::{Antenna, Band, Datasheet, Method, Point, Radiation, Site, Space};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

//! Site in, assessment out. Knows nothing of file formats, drawing, the browser or the clock.

mod assessment;
mod boundary;
mod check;
mod contours;
mod estimate;
mod field;
mod frame;
mod job;
mod limits;
mod map;
mod model;
mod pattern;
mod pattern_measure;
mod plausibility;
mod population;
pub mod presets;
mod problem;
mod published;
mod safety;
pub mod sar;
mod search;
mod site;
pub mod units;

pub use assessment::*;
pub use boundary::Boundary;
pub use check::{MOST_ANTENNAS, MOST_BANDS, MOST_NAME_CHARS, MOST_POINTS, allowed, check};
pub use contours::{Contours, Ring};
pub use estimate::estimate_size;
pub use frame::Frame;
pub use job::Job;
pub use limits::{FREQUENCY_RANGE_MHZ, Level, Limit, LimitSet, Limits};
pub use map::{Map, Sheet};
pub use model::{Model, assess};
pub use pattern::{Cut, Pattern};
pub use pattern_measure::Measured;
pub use population::{Both, Population};
pub use problem::{Field, Place, Problem, Warning};
pub use published::{PublishedRow, TABLE_2};
pub use safety::{ASSUMPTIONS, DISCLAIMER, SAFETY_NOTICES};
pub use search::TOLERANCE;
pub use site::{Antenna, Band, Datasheet, Method, Point, Radiation, Site, Space};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

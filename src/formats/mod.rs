//! Bytes to engine types and back. Knows nothing of drawing, the browser or the file system.

mod error;
mod json;
pub mod link;
pub mod list;
pub mod number;
pub mod pattern_file;
pub mod result;
pub mod results_csv;
pub mod site_file;
mod text;

pub use error::Error;
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use error::{nearest, quoted};

/// The largest file that any reader takes: room for the largest site with a pattern for every band.
pub const MOST_FILE_BYTES: usize = 32 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Site,
    Pattern,
    List,
}

/// Which reader a file is for, going by its content. That reader says what is wrong with it.
pub fn kind(bytes: &[u8]) -> Kind {
    let start = text::opening(bytes);
    let json = start.trim_start();
    if json.starts_with('{') || json.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'))
    {
        Kind::Site
    } else if pattern_file::is_recognised(bytes, &start) {
        Kind::Pattern
    } else {
        Kind::List
    }
}

//! The page: Yew components and every browser API.

pub mod download;
pub mod pacing;

//! The engine against closed forms, published tables, a full-wave solver and brute force.

mod closed_forms;
mod fixtures;
mod fullwave;
mod input;
mod limits;
mod properties;
mod questions;
mod reference;
mod search;
mod sites;
mod table2;
mod vendors;

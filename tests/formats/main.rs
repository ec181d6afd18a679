//! Files in and out, and the command line. One binary, because each would be linked separately.

mod command_line;
mod documents;
mod fixtures;
mod format1;
mod fuzz;
mod list_questions;
mod lists;
mod mistakes;
mod numbers;
mod patterns_adf_atoll;
mod patterns_msi;
mod site_files;
mod vendor_files;
mod workbooks;

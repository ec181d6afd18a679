//! The command line.

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    rf_boundary::cli::run(std::env::args_os().skip(1))
}

/// Cargo builds every binary for the page's target too.
#[cfg(target_arch = "wasm32")]
fn main() {}

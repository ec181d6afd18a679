//! Radio-frequency compliance boundaries around base-station antennas.

// The layers are public only so that the binaries, tests and benchmarks can reach them.
#[doc(hidden)]
pub mod engine;
#[doc(hidden)]
pub mod views;

#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod app;

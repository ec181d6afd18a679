//! Radio-frequency compliance boundaries around base-station antennas.

// The layers are public only so that the binaries, tests and benchmarks can reach them.
#[doc(hidden)]
pub mod engine;

//! The page's entry point. The script that loads it calls `mount` or `assess`.

fn main() {
    #[cfg(target_arch = "wasm32")]
    rf_boundary::app::mount::report_crashes();
}

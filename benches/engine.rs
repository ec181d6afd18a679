//! The engine alone, natively (`cargo bench`) and as WebAssembly. scripts/bench runs both.

use std::hint::black_box;

use rf_boundary::engine::{Method, Model, Point, Radiation, Sheet, Site, assess, presets};
use rf_boundary::formats::site_file;

#[cfg(not(target_arch = "wasm32"))]
mod host {
    use std::sync::LazyLock;
    use std::time::Instant;

    pub fn now_ms() -> f64 {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_secs_f64() * 1e3
    }

    pub fn say(line: &str) {
        println!("{line}");
    }
}

#[cfg(target_arch = "wasm32")]
mod host {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = performance, js_name = now)]
        pub fn now_ms() -> f64;
        #[wasm_bindgen(js_namespace = console, js_name = log)]
        pub fn say(line: &str);
    }
}

const SIDE: usize = 501;
/// Far enough for each mast's zone to stay much as it is alone. At 30 m they nearly merge.
const APART_M: f64 = 150.0;

/// After one run that is not counted.
fn median_ms<T>(runs: usize, work: impl Fn() -> T) -> f64 {
    let time = |_| {
        let start = host::now_ms();
        black_box(work());
        host::now_ms() - start
    };
    let mut times: Vec<f64> = (0..=runs).map(time).skip(1).collect();
    times.sort_by(f64::total_cmp);
    times[runs / 2]
}

/// Three-sector masts of four bands, in rows of five. No two share their tables.
fn masts(count: u8, apart_m: f64) -> Site {
    let mut site = Site { antennas: Vec::new(), ..presets::three_sectors() };
    for (mast, mut antenna) in
        (0..count).flat_map(|k| presets::three_sectors().antennas.into_iter().map(move |a| (k, a)))
    {
        antenna.name += &format!(" of mast {mast}");
        antenna.x_m += apart_m * f64::from(mast % 5);
        antenna.y_m += apart_m * f64::from(mast / 5);
        for band in &mut antenna.bands {
            if let Radiation::Datasheet(sheet) = &mut band.radiation {
                sheet.electrical_tilt_deg += 0.01 * f64::from(mast);
            }
        }
        site.antennas.push(antenna);
    }
    site
}

fn field(site: Site) {
    let sources: usize = site.antennas.iter().map(|antenna| antenna.bands.len()).sum();
    let (corner, column_step, row_step) = ([-25.05, 25.05, 3.0], [0.1, 0.0, 0.0], [0.0, -0.1, 0.0]);
    let sheet = Sheet { corner, column_step, row_step, columns: SIDE, rows: SIDE, rise_m: 0.0 };
    let model = Model::new(site).expect("a valid site");
    let centre = |cell: usize| [(cell % SIDE) as f64 * 0.1 - 25.0, 25.0 - (cell / SIDE) as f64 * 0.1, 3.0];
    let plain =
        || (0..SIDE * SIDE).map(|cell| model.reference_ratio(centre(cell)).public).collect::<Vec<_>>();
    let tuned = || model.map(sheet).finish().ratio.public;
    let least = tuned().into_iter().zip(plain()).map(|(a, b)| f64::from(a) / b).fold(f64::MAX, f64::min);
    let [plain_ns, tuned_ns] =
        [median_ms(3, plain), median_ms(15, tuned)].map(|ms| 1e6 * ms / (SIDE * SIDE * sources) as f64);
    host::say(&format!(
        "{} field, {sources} sources, ns per point and source: plain {plain_ns:.1}, tuned {tuned_ns:.2} \
         ({:.1} times faster, at least {least:.4} of the reference)",
        model.site().method.id(),
        plain_ns / tuned_ns
    ));
}

fn assessment(name: &str, runs: usize, site: &Site) {
    let ms = median_ms(runs, || assess(site).expect("a valid site"));
    host::say(&format!("{} assessment, {name}: {ms:.1} ms", site.method.id()));
}

fn main() {
    // The page's benchmark opens the same sites.
    if let Some(count) = std::env::args().nth(1).and_then(|count| count.parse().ok()) {
        return host::say(&site_file::write(&masts(count, APART_M)));
    }
    for method in [Method::FarField, Method::NearField] {
        field(Site { method, ..masts(1, 0.0) });
        assessment("1 source", 15, &Site { method, ..presets::presets().remove(0) });
        assessment("12 sources and a floor", 7, &Site { method, ..masts(1, 0.0) });
        assessment("120 sources and a floor", 3, &Site { method, ..masts(10, APART_M) });
    }
    field(masts(10, APART_M));
    assessment("120 sources and a floor, masts 30 m apart", 1, &masts(10, 30.0));
    assessment("198 antennas, 792 sources and a floor", 1, &masts(66, APART_M));
    let point = |k: u32| Point { x_m: f64::from(k % 400), y_m: f64::from(k / 400), ..Point::default() };
    assessment(
        "12 sources and 100,000 points",
        3,
        &Site { points: (0..100_000).map(point).collect(), ..masts(1, 0.0) },
    );
}

//! The exposure ratio over a plane, for heat maps.

use std::ops::Range;

use super::contours::{Ring, rings};
use super::field::{Batch, Cell, Scene, View};
use super::frame::Frame;
use super::job::Pace;
use super::population::{Both, Population};

/// A doubtful cell is halved this many times before it is taken to be over the limit.
const MOST_SPLITS: u8 = 8;

/// A grid of cells on a plane, in the site frame.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sheet {
    /// The outer corner of the first cell.
    pub corner: [f64; 3],
    /// One cell right and one cell down. They must be at right angles.
    pub column_step: [f64; 3],
    pub row_step: [f64; 3],
    pub columns: usize,
    pub rows: usize,
    /// Each cell also stands for this much height above it: head height for a floor, 0 for a plain cut.
    pub rise_m: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    pub sheet: Sheet,
    /// Row by row, the ratio at each cell's centre; but at least 1 if any spot of the cell is over the limit.
    pub ratio: Both<Vec<f32>>,
}

impl Map {
    /// Around the cells that are over the limit, in cells from the sheet's corner.
    pub fn contours(&self, population: Population) -> Vec<Ring> {
        rings(&self.ratio[population], self.sheet.columns, 1.0, false)
    }
}

/// A sheet in a frame of its own: x along a row, y down a column.
struct Grid {
    frame: Frame,
    step: [f32; 2],
    rise: [f32; 3],
}

impl Grid {
    fn new(sheet: &Sheet) -> Self {
        let length =
            |v: [f64; 3]| v.iter().map(|value| value * value).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
        let [u, v] = [sheet.column_step, sheet.row_step].map(|step| step.map(|value| value / length(step)));
        let normal = [0, 1, 2].map(|k| u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
        let frame = Frame { origin: sheet.corner, axes: [u, v, normal] };
        Self {
            step: [sheet.column_step, sheet.row_step].map(|step| length(step) as f32),
            rise: frame.turn_to_local([0.0, 0.0, sheet.rise_m]).map(|value| value as f32),
            frame,
        }
    }

    fn cell(&self, columns: &Range<usize>, rows: &Range<usize>) -> Cell {
        let corner = |column: usize, row: usize, pick: fn(f32, f32) -> f32| {
            let flat = [column as f32 * self.step[0], row as f32 * self.step[1], 0.0];
            std::array::from_fn(|k| flat[k] + pick(self.rise[k], 0.0))
        };
        Cell {
            low: corner(columns.start, rows.start, f32::min),
            high: corner(columns.end, rows.end, f32::max),
        }
    }
}

pub(super) async fn map(scene: &Scene, sheet: Sheet, pace: &Pace) -> Map {
    scene.prepare(pace).await;
    let grid = Grid::new(&sheet);
    let views: Vec<_> = scene.emitters.iter().map(|emitter| View::new(emitter, &grid.frame)).collect();
    let mut map = Map { sheet, ratio: Both::from_fn(|_| vec![0.0; sheet.columns * sheet.rows]) };
    sample(&mut map, &grid, &views, pace).await;
    for population in Population::ALL {
        reveal(&mut map, &grid, &views, population, pace).await;
    }
    map
}

async fn sample(map: &mut Map, grid: &Grid, views: &[View<'_>], pace: &Pace) {
    let Sheet { columns, rows, rise_m, .. } = map.sheet;
    let levels: &[f32] = if rise_m == 0.0 { &[0.0] } else { &[0.0, 0.5, 1.0] };
    let mut batch = Batch::default();
    for row in 0..rows {
        pace.report(row, rows);
        for level in levels {
            let [x, y, z] = grid.rise.map(|rise| rise * level);
            let y = y + (row as f32 + 0.5) * grid.step[1];
            batch.load(columns, |column| [x + (column as f32 + 0.5) * grid.step[0], y, z]);
            for view in views {
                batch.add(view);
                pace.spend(columns * view.emitter.sources.len() / 4).await;
            }
            for population in Population::ALL {
                batch.raise(population, &mut map.ratio[population][row * columns..][..columns]);
            }
        }
    }
}

/// Raises to 1 every cell that may hold an over-limit spot which its centre missed.
async fn reveal(map: &mut Map, grid: &Grid, views: &[View<'_>], population: Population, pace: &Pace) {
    let (width, ratio) = (map.sheet.columns, &mut map.ratio[population]);
    let mut blocks = vec![(0..width, 0..map.sheet.rows)];
    while let Some((columns, rows)) = blocks.pop() {
        if rows.clone().all(|row| ratio[row * width..][columns.clone()].iter().all(|&value| value >= 1.0)) {
            continue;
        }
        let cell = grid.cell(&columns, &rows);
        pace.spend(4 * views.len()).await;
        if is_clear(&cell, views, population) {
            continue;
        }
        let halves = |range: &Range<usize>| {
            [range.start..range.start.midpoint(range.end), range.start.midpoint(range.end)..range.end]
        };
        if columns.len() > rows.len() {
            blocks.extend(halves(&columns).map(|half| (half, rows.clone())));
        } else if rows.len() > 1 {
            blocks.extend(halves(&rows).map(|half| (columns.clone(), half)));
        } else {
            // Beside a cell whose centre is over the limit, a closer look would move the edge by one cell at most.
            let at = rows.start * width + columns.start;
            let sides = [at.wrapping_sub(width), at.wrapping_sub(1), at + 1, at + width];
            let on_edge = sides.iter().any(|&side| ratio.get(side).is_some_and(|&value| value > 1.0));
            if on_edge || !parts_are_clear(&cell, views, population, pace).await {
                ratio[at] = 1.0;
            }
        }
    }
}

fn is_clear(cell: &Cell, views: &[View<'_>], population: Population) -> bool {
    views.iter().map(|view| view.bound::<true>(cell, population)).sum::<f32>() < 1.0
        && views.iter().all(|view| view.reactive(cell) < 1.0)
}

/// One bound is loose over a cell as tall as a person, and would mark floor that is well under the limit.
async fn parts_are_clear(cell: &Cell, views: &[View<'_>], population: Population, pace: &Pace) -> bool {
    let mut doubtful = vec![(*cell, 0)];
    while let Some((cell, splits)) = doubtful.pop() {
        if splits == MOST_SPLITS {
            return false;
        }
        let half = cell.half();
        let longest = (0..3).max_by(|&a, &b| half[a].total_cmp(&half[b])).unwrap_or(0);
        let parts = cell.halves(longest).into_iter().filter(|part| !is_clear(part, views, population));
        doubtful.extend(parts.map(|part| (part, splits + 1)));
        pace.spend(16 * views.len()).await;
    }
    true
}

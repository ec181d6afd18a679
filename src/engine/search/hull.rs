//! Branch and bound for the planes that enclose a zone.
//!
//! Each wall stands just outside the furthest point found in the zone. A cell is dropped only when it lies inside
//! every wall or its upper bound is under the limit, and walls only move outward. So when no cell is left, the
//! whole zone is proven to be inside, and each wall is within its tolerance of a point of the zone.

use std::collections::VecDeque;
use std::rc::Rc;

use super::crowd::Crowd;
use super::zone::Zone;
use crate::engine::field::Cell;
use crate::engine::job::Pace;

const RELATIVE_TOLERANCE: f32 = 0.01;
const TOLERANCE_M: f32 = 0.005;
/// A cell is probed once in this many splits; in between, the last probe is trusted to choose the axis.
const SPLITS_PER_PROBE: u32 = 4;
/// After this many cells the rest are taken to be over the limit: safe, but no longer within the tolerance.
const MOST_CELLS: usize = 400_000;

#[derive(Clone, Copy)]
pub struct Wall {
    /// Outward, of unit length.
    pub normal: [f32; 3],
    /// From the origin along the normal; minus infinity while no point is known.
    pub distance: f32,
    /// The relative tolerance applies to the distance, or to this if it is larger.
    pub scale: f32,
    /// The share of the tolerance that it uses.
    pub(super) leeway: f32,
}

impl Wall {
    pub fn new(normal: [f32; 3], zone: &Zone) -> Self {
        // The front, which people read first, is more exact, and so are a lone antenna's other sides. Top and
        // bottom are not: an omni's zone touches them all round, which makes them slow.
        let exact = normal[0] == 1.0 || !(zone.has_neighbours() || normal[2].abs() == 1.0);
        let leeway = if exact { 0.4 } else { 1.0 };
        Self { normal, distance: f32::NEG_INFINITY, scale: 0.0, leeway }
    }

    /// Moves out, if need be, to stand its tolerance beyond a point.
    pub fn include(&mut self, point: [f32; 3]) {
        let distance = dot(self.normal, point);
        self.distance = self.distance.max(distance + self.tolerance(distance));
    }

    fn tolerance(&self, distance: f32) -> f32 {
        self.leeway * (TOLERANCE_M + RELATIVE_TOLERANCE * distance.abs().max(self.scale))
    }
}

pub fn dot(a: [f32; 3], b: [f32; 3]) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// A cell that has still to be cleared.
#[derive(Clone)]
struct Open {
    cell: Cell,
    crowd: Rc<Crowd>,
    splits: u32,
    /// How much the width along each axis loosens the bound. Beams are flat, so cubes would take far more cells.
    looseness: [f32; 3],
}

pub struct Hull<'a> {
    zone: &'a Zone<'a>,
    pub walls: Vec<Wall>,
    /// Whether each wall also stands reflected in y.
    mirrored: bool,
    /// The points of the zone found so far; with y >= 0 if mirrored.
    pub points: Vec<[f32; 3]>,
    /// False if the search ran out of cells.
    pub tight: bool,
}

impl<'a> Hull<'a> {
    pub fn new(zone: &'a Zone<'a>, walls: Vec<Wall>, mirrored: bool) -> Self {
        Self { zone, walls, mirrored, points: Vec::new(), tight: true }
    }

    /// Moves the walls out to enclose a point of the zone.
    pub fn include(&mut self, mut point: [f32; 3]) {
        if self.mirrored {
            point[1] = point[1].abs();
        }
        self.walls.iter_mut().for_each(|wall| wall.include(point));
        self.points.push(point);
    }

    /// From a point of the zone, follows a direction to the zone's edge, staying `within` a cell.
    pub fn climb(&mut self, start: [f32; 3], direction: [f32; 3], within: &Cell, crowd: &Crowd) {
        let at = |t: f32| -> [f32; 3] { std::array::from_fn(|k| start[k] + t * direction[k]) };
        let inside = |t: f32| within.contains(at(t)) && self.zone.admits(at(t), crowd);
        let tolerance = Wall::new(direction, self.zone).tolerance(dot(start, direction));
        let (mut reached, mut step) = (0.0, tolerance);
        while inside(reached + step) {
            reached += step;
            step *= 2.0;
        }
        while step > tolerance / 4.0 {
            step /= 2.0;
            if inside(reached + step) {
                reached += step;
            }
        }
        self.include(at(reached));
    }

    /// Moves the walls out until they enclose all of the zone that lies in `root`.
    pub async fn enclose(&mut self, root: Cell, pace: &Pace) {
        let open = |cell| Open { cell, crowd: self.zone.everyone(), splits: 0, looseness: [0.0; 3] };
        let mut queue = VecDeque::from(root.halves(1).map(open));
        if self.mirrored && self.zone.is_symmetric() {
            queue.pop_front();
        }
        let mut visited = 0;
        while let Some(mut open) = queue.pop_front() {
            pace.spend(self.zone.take_effort()).await;
            let Some(wall) = self.trim(&mut open.cell) else { continue };
            let cell = open.cell;
            if !self.zone.may_reach(&cell, &open.crowd) {
                continue;
            }
            visited += 1;
            self.tight &= visited <= MOST_CELLS;
            if self.tight && open.splits.is_multiple_of(SPLITS_PER_PROBE) {
                open.crowd = self.zone.narrow(&cell, open.crowd);
                let anchor = anchor(&cell, &wall);
                if self.zone.admits(anchor, &open.crowd) {
                    self.climb(anchor, wall.normal, &root, &open.crowd);
                    queue.push_back(open);
                    continue;
                }
                open.looseness = self.looseness(&open, anchor);
            }
            if let Some(axis) = axis_to_split(&open).filter(|_| self.tight) {
                open.looseness[axis] /= 2.0;
                open.splits += 1;
                queue.extend(cell.halves(axis).map(|cell| Open { cell, ..open.clone() }));
            } else {
                for corner in 0..8 {
                    self.include(std::array::from_fn(|k| {
                        if corner >> k & 1 == 0 { cell.low[k] } else { cell.high[k] }
                    }));
                }
            }
        }
    }

    /// The wall that the cell passes furthest, if any. Where it passes only one, the part inside is cut away.
    fn trim(&self, cell: &mut Cell) -> Option<Wall> {
        let (centre, half) = (cell.centre(), cell.half());
        let (mut worst, mut passed) = (None::<(Wall, f32)>, 0);
        for mut wall in self.walls.iter().copied() {
            // No cell lies across y = 0, as the root is first split there.
            if self.mirrored && centre[1] < 0.0 {
                wall.normal[1] = -wall.normal[1];
            }
            let excess = dot(wall.normal, centre) + dot(wall.normal.map(f32::abs), half) - wall.distance;
            if excess > 0.0 {
                passed += 1;
                worst = worst.filter(|worst| worst.1 >= excess).or(Some((wall, excess)));
            }
        }
        let (wall, excess) = worst?;
        for k in (0..3).filter(|&k| passed == 1 && wall.normal[k] != 0.0) {
            let depth = excess / wall.normal[k];
            if depth > 0.0 {
                cell.low[k] = cell.low[k].max(cell.high[k] - depth);
            } else {
                cell.high[k] = cell.high[k].min(cell.low[k] - depth);
            }
        }
        Some(wall)
    }

    /// By how much the bound falls when the cell is flattened along each axis in turn.
    fn looseness(&self, open: &Open, anchor: [f32; 3]) -> [f32; 3] {
        let flat = |k: usize| {
            let mut flat = open.cell;
            (flat.low[k], flat.high[k]) = (anchor[k], anchor[k]);
            flat
        };
        let (relief, half) =
            (self.zone.relief(&open.cell, [0, 1, 2].map(flat), &open.crowd), open.cell.half());
        let size = half[0] + half[1] + half[2] + f32::MIN_POSITIVE;
        // Width breaks ties, as where the bound is the larger of two terms and no one axis lowers both.
        std::array::from_fn(|k| relief[k] + 0.1 * half[k] / size)
    }
}

/// `None` if the cell is too small to split.
fn axis_to_split(open: &Open) -> Option<usize> {
    let (centre, half) = (open.cell.centre(), open.cell.half());
    // Well inside the tolerance. It ends the splitting where the field jumps, as at a neighbour's casing.
    let smallest = TOLERANCE_M / 4.0 + 2e-4 * dot(centre.map(f32::abs), [1.0; 3]);
    (0..3).filter(|&k| half[k] > smallest).max_by(|&a, &b| open.looseness[a].total_cmp(&open.looseness[b]))
}

/// A central point of the cell on the wall, or as near to it as the cell comes.
fn anchor(cell: &Cell, wall: &Wall) -> [f32; 3] {
    let (centre, half) = (cell.centre(), cell.half());
    if wall.distance == f32::NEG_INFINITY {
        return centre;
    }
    let reach = dot(wall.normal.map(f32::abs), half).max(f32::MIN_POSITIVE);
    let along = ((wall.distance - dot(wall.normal, centre)) / reach).clamp(-1.0, 1.0);
    std::array::from_fn(|k| {
        let side = if wall.normal[k] == 0.0 { 0.0 } else { wall.normal[k].signum() };
        (centre[k] + along * side * half[k]).max(cell.low[k]).min(cell.high[k])
    })
}

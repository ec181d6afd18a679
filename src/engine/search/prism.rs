//! An antenna's boundary: the prism of least area around its zone, body and quarter wavelength.

use std::f32::consts::TAU;

use super::hull::{Hull, Wall, dot};
use super::zone::Zone;
use crate::engine::boundary::Boundary;
use crate::engine::field::{Cell, Scene};
use crate::engine::job::Pace;
use crate::engine::population::Population;

/// Front, rear, side, up and down. The flare, from Dside back to Dside front, is the wall after them.
const NORMALS: [[f32; 3]; 5] =
    [[1.0, 0.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.0, 0.0, -1.0]];
const SCOUT_RAYS: usize = 60;

#[derive(Clone, Copy)]
pub struct Found {
    pub boundary: Boundary,
    /// False if it is safe but may be further out than the tolerance says.
    pub tight: bool,
}

pub async fn boundary(scene: &Scene, emitter: usize, population: Population, pace: &Pace) -> Found {
    let own = &scene.emitters[emitter];
    let zone = Zone::new(scene, emitter, &own.frame, population).field_only();
    let least = own.half_size_m.map(|half| half + own.quarter_wave_m);
    let around_body = |normal: [f32; 3]| Wall {
        distance: dot(normal.map(f32::abs), least.map(|value| value as f32)),
        ..Wall::new(normal, &zone)
    };
    let mut hull = Hull::new(&zone, NORMALS.map(around_body).into(), true);
    // A steeply tilted beam ends short of Equation 1's distance, but Dfront must bear the simplest audit.
    let audit = own.plain_r_min_m(population) + own.half_size_m[0];
    hull.walls[0].distance = hull.walls[0].distance.max(audit as f32);
    scout(&zone, &mut hull, pace).await;

    // The search proves any flare safe. It is repeated only if the points it finds call for another angle.
    let mut best: Option<(Wall, f32)> = None;
    for _ in 0..4 {
        let (flare, cut) = best_flare(&hull, around_body);
        let area = (hull.walls[0].distance + hull.walls[1].distance) * hull.walls[2].distance;
        if best.is_some_and(|best| cut < best.1 + 0.01 * area) {
            break;
        }
        // After the first round, the other walls are proven.
        let settled = if best.is_some() { std::mem::take(&mut hull.walls) } else { Vec::new() };
        hull.walls.push(flare);
        hull.enclose(zone.cube(), pace).await;
        let proven = hull.walls.pop().unwrap_or(flare);
        hull.walls.extend(settled);
        let cut = corner_cut(&hull, &proven);
        best = best.filter(|best| best.1 >= cut).or(Some((proven, cut)));
    }

    let [front, rear, side, up, down] = [0, 1, 2, 3, 4].map(|k| f64::from(hull.walls[k].distance));
    let (side_back, front_triangle) = best.map_or((side, -rear), |(flare, _)| {
        let [back, out, distance] = [-flare.normal[0], flare.normal[1], flare.distance].map(f64::from);
        ((distance - back * rear) / out, (out * side - distance) / back)
    });
    // The walls are in single precision, which may fall a hair inside the body's quarter wavelength.
    let [front, rear, side, up, down] =
        [(front, 0), (rear, 0), (side, 1), (up, 2), (down, 2)].map(|(reach, k)| reach.max(least[k]));
    let exact =
        [front, front_triangle.clamp(-rear, front), rear, side_back.max(least[1]).min(side), side, up, down];
    let mut boundary = Boundary::from_values(Boundary::from_values(exact).rounded_outward(1.0));
    boundary.front_triangle_m = boundary.front_triangle_m.max(-boundary.rear_m);
    Found { boundary, tight: hull.tight }
}

/// Finds the zone's edge along rays in the beams. It proves nothing, but starts the walls close to their places.
async fn scout(zone: &Zone<'_>, hull: &mut Hull<'_>, pace: &Pace) {
    let (cube, near) = (zone.cube(), zone.cube_holding(0.5));
    let crowd = zone.narrow(&near, zone.everyone());
    for slope in zone.emitter().beam_slopes() {
        for ray in 0..SCOUT_RAYS {
            let (left, ahead) = (TAU * ray as f32 / SCOUT_RAYS as f32).sin_cos();
            let direction = [ahead, left, -slope as f32].map(|value| value / slope.hypot(1.0) as f32);
            let inward = std::iter::successors(Some(near.high[0]), |r| Some(r * 0.8)).take(60);
            let start = inward
                .map(|r| direction.map(|value| value * r))
                .find(|&p| zone.alone(&Cell::point(p)) >= 1.0);
            if let Some(start) = start {
                hull.climb(start, direction, &cube, &crowd);
            }
            pace.spend(zone.take_effort()).await;
        }
    }
}

/// The area that a flare cuts from the rear corner of the half outline.
fn corner_cut(hull: &Hull, flare: &Wall) -> f32 {
    let corner = [-hull.walls[1].distance, hull.walls[2].distance, 0.0];
    let depth = (dot(flare.normal, corner) - flare.distance).max(0.0);
    depth * depth / (2.0 * -flare.normal[0] * flare.normal[1])
}

/// Of the flares that enclose the points found so far, the one that cuts most, and that area.
fn best_flare(hull: &Hull, around_body: impl Fn([f32; 3]) -> Wall) -> (Wall, f32) {
    let (length, side) = (hull.walls[0].distance + hull.walls[1].distance, hull.walls[2].distance);
    let flare = |step: u8| {
        // Angles are spread as the outline is stretched, so that a long thin zone gets enough shallow ones.
        let (back, out) = (2.0 * f32::from(step)).to_radians().sin_cos();
        let size = (back * side).hypot(out * length);
        let mut wall =
            Wall { scale: side / 2.0, ..around_body([-back * side / size, out * length / size, 0.0]) };
        hull.points.iter().for_each(|&point| wall.include(point));
        (wall, corner_cut(hull, &wall))
    };
    (2..45).map(flare).fold(flare(1), |best, other| if other.1 > best.1 { other } else { best })
}

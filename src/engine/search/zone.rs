//! The part of the over-limit region that belongs to one antenna: where it contributes most, and wherever it is
//! over the limit alone, so that switching a neighbour off never makes its zone grow.

use std::rc::Rc;

use super::crowd::Crowd;
use crate::engine::field::{Cell, Emitter, Scene, View};
use crate::engine::frame::Frame;
use crate::engine::population::Population;

/// A point belongs to every antenna within this ratio of the strongest, which covers the tables' rounding.
const TIE: f32 = 1.03;
/// The search may also take in a point that is this near to a tie, or to the limit. Without that leeway it would
/// split cells without end where the field is nearly flat, as it is under a mast.
const NEAR_TIE: f32 = 1.25;
const NEAR_LIMIT: f32 = 0.99;
/// With no more neighbours than this, keeping their bounds costs what it saves.
const TOO_FEW_TO_NARROW: usize = 2;

/// At least 1 where a point belongs to the antenna that gives `own`; `rival` is the strongest other antenna.
pub fn claim(own: f32, total: f32, rival: f32) -> f32 {
    if own * TIE >= total * rival { total } else { own.max(own * TIE / rival) }
}

pub struct Zone<'a> {
    own: View<'a>,
    neighbours: Vec<View<'a>>,
    population: Population,
    /// Whether the body and its quarter wavelength count, whatever the field there.
    with_body: bool,
    effort: std::cell::Cell<usize>,
}

impl<'a> Zone<'a> {
    /// Cells are then given in `frame`, whose origin must be the antenna's centre.
    pub fn new(scene: &'a Scene, emitter: usize, frame: &Frame, population: Population) -> Self {
        let mut neighbours: Vec<_> = scene.emitters.iter().map(|emitter| View::new(emitter, frame)).collect();
        Self { own: neighbours.remove(emitter), neighbours, population, with_body: true, effort: 0.into() }
    }

    /// For a caller that encloses the body itself, and so can do it exactly.
    pub fn field_only(self) -> Self {
        Self { with_body: false, ..self }
    }

    pub fn has_neighbours(&self) -> bool {
        !self.neighbours.is_empty()
    }

    /// Whether the right half, in the antenna's frame, is sure to mirror the left.
    pub fn is_symmetric(&self) -> bool {
        !self.has_neighbours()
            && self.emitter().sources.iter().all(|source| !source.shape().envelope.measured)
    }

    pub fn emitter(&self) -> &'a Emitter {
        self.own.emitter
    }

    /// The owner of a point gives at least this much of the limit.
    fn even_share(&self) -> f32 {
        1.0 / (TIE * (self.neighbours.len() + 1) as f32)
    }

    /// A cube that holds the whole zone.
    pub fn cube(&self) -> Cell {
        let reach = self.emitter().reach_m(self.population, self.even_share().into()) as f32;
        Cell { low: [-reach; 3], high: [reach; 3] }
    }

    pub fn everyone(&self) -> Rc<Crowd> {
        Crowd::everyone(self.neighbours.len())
    }

    /// The field evaluations made since the last call.
    pub fn take_effort(&self) -> usize {
        self.effort.take()
    }

    fn bound<const UPPER: bool>(&self, view: &View, cell: &Cell) -> f32 {
        self.effort.update(|effort| effort + 1 + view.emitter.sources.len());
        view.bound::<UPPER>(cell, self.population)
    }

    /// The antenna's own ratio, as if it stood alone.
    pub fn alone(&self, cell: &Cell) -> f32 {
        self.bound::<true>(&self.own, cell)
    }

    /// False only if no point of the cell is in the zone.
    pub fn may_reach(&self, cell: &Cell, crowd: &Crowd) -> bool {
        self.reaches(cell, crowd, TIE, 1.0)
    }

    /// True for every point of the zone, and for those within the leeway of it.
    pub fn admits(&self, point: [f32; 3], crowd: &Crowd) -> bool {
        self.reaches(&Cell::point(point), crowd.around(point), NEAR_TIE, NEAR_LIMIT)
    }

    fn reaches(&self, cell: &Cell, crowd: &Crowd, tie: f32, level: f32) -> bool {
        let own = self.alone(cell);
        if own >= level || self.body(cell) >= level {
            return true;
        }
        if own < self.even_share() {
            return false;
        }
        let mut total = own + crowd.steady;
        for (position, member) in crowd.members.iter().enumerate() {
            if total + member.rest[1] < level || (position >= crowd.rivals && total + member.rest[0] >= level)
            {
                return total + member.rest[1] >= level;
            }
            let neighbour = &self.neighbours[member.neighbour];
            let most = self.bound::<true>(neighbour, cell);
            if most > own * tie && self.bound::<false>(neighbour, cell) > own * tie {
                return false;
            }
            total += most;
        }
        total >= level
    }

    fn body(&self, cell: &Cell) -> f32 {
        if self.with_body { self.own.reactive(cell) } else { 0.0 }
    }

    /// Falls as a cell comes nearer to being cleared. It only guides the search, so distant neighbours are left out.
    pub fn doubt(&self, cell: &Cell, crowd: &Crowd) -> f32 {
        let own = self.alone(cell);
        let (near, far) = crowd.members.split_at(crowd.guides());
        let (mut total, mut strongest) =
            (own + crowd.steady + far.first().map_or(0.0, |far| far.rest[0]), None);
        for neighbour in near.iter().map(|member| &self.neighbours[member.neighbour]) {
            let most = self.bound::<true>(neighbour, cell);
            total += most;
            strongest = strongest.filter(|&(ratio, _)| ratio >= most).or(Some((most, neighbour)));
        }
        let rival = strongest.filter(|&(ratio, _)| own * TIE < total * ratio);
        claim(own, total, rival.map_or(0.0, |(_, rival)| self.bound::<false>(rival, cell)))
            .max(self.body(cell))
    }

    /// The crowd for a cell and all its parts.
    pub fn narrow(&self, cell: &Cell, crowd: Rc<Crowd>) -> Rc<Crowd> {
        if self.neighbours.len() <= TOO_FEW_TO_NARROW {
            return crowd;
        }
        let least_to_own = self.bound::<false>(&self.own, cell).max(self.even_share());
        crowd.narrowed(*cell, least_to_own, |k| {
            [self.bound::<false>(&self.neighbours[k], cell), self.bound::<true>(&self.neighbours[k], cell)]
        })
    }
}

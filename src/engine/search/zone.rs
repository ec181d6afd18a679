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
/// A neighbour's share of the total, below which it does not guide the splitting of a cell.
const WORTH_A_LOOK: f32 = 0.12;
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
        self.cube_holding(self.even_share())
    }

    /// A cube that holds every point where the antenna alone gives `ratio`.
    pub fn cube_holding(&self, ratio: f32) -> Cell {
        let reach = self.emitter().reach_m(self.population, ratio.into()) as f32;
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

    /// By what share a cell's bound falls in each of three parts of it. This only guides the search, so neighbours
    /// that give little are not looked at again.
    pub fn relief(&self, cell: &Cell, parts: [Cell; 3], crowd: &Crowd) -> [f32; 3] {
        let (near, far) = crowd.members.split_at(crowd.guides());
        let mut held = crowd.steady + far.first().map_or(0.0, |far| far.rest[0]);
        let mut strongest = [None::<(f32, &View)>; 2];
        for neighbour in near.iter().map(|member| &self.neighbours[member.neighbour]) {
            let mut weaker = Some((self.bound::<true>(neighbour, cell), neighbour));
            for place in &mut strongest {
                if weaker.map(|it| it.0) > place.map(|it| it.0) {
                    weaker = std::mem::replace(place, weaker);
                }
            }
            held += weaker.map_or(0.0, |it| it.0);
        }
        let own = self.alone(cell);
        let whole = own + held + strongest.iter().flatten().map(|it| it.0).sum::<f32>();
        let doubt = |part: &Cell, own: f32, is_whole: bool| {
            let (mut total, mut rival) = (own + held, None);
            for &(most, neighbour) in strongest.iter().flatten() {
                let most = if is_whole || most < WORTH_A_LOOK * whole {
                    most
                } else {
                    self.bound::<true>(neighbour, part)
                };
                total += most;
                rival = rival.filter(|&(ratio, _)| ratio >= most).or(Some((most, neighbour)));
            }
            let rival = rival.filter(|&(ratio, _)| own * TIE < total * ratio);
            claim(own, total, rival.map_or(0.0, |(_, rival)| self.bound::<false>(rival, part)))
                .max(self.body(part))
        };
        let before = doubt(cell, own, true);
        parts.map(|part| (1.0 - doubt(&part, self.alone(&part), false) / before).max(0.0))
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

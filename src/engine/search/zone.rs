//! The part of the over-limit region that belongs to one antenna: where it contributes most, and wherever it is
//! over the limit alone, so that switching a neighbour off never makes its zone grow.

use std::rc::Rc;

use crate::engine::field::{Cell, Emitter, Scene, View};
use crate::engine::frame::Frame;
use crate::engine::population::Population;

/// A point belongs to every antenna within this ratio of the strongest, which covers the tables' rounding.
const TIE: f32 = 1.03;
/// The search may also take in a point that is this near to a tie, or to the limit. Without that leeway it would
/// split cells without end where the field is nearly flat, as it is under a mast.
const NEAR_TIE: f32 = 1.25;
const NEAR_LIMIT: f32 = 0.99;
/// How much of the limit may be given away by holding distant neighbours at their upper bound.
const MOST_SLACK: f32 = 0.004;

/// At least 1 where a point belongs to the antenna that gives `own`; `rival` is the strongest other antenna.
pub fn claim(own: f32, total: f32, rival: f32) -> f32 {
    claim_within(TIE, own, total, rival)
}

fn claim_within(tie: f32, own: f32, total: f32, rival: f32) -> f32 {
    if own * tie >= total * rival { total } else { own.max(own * tie / rival) }
}

pub struct Zone<'a> {
    own: View<'a>,
    neighbours: Vec<View<'a>>,
    population: Population,
    /// Whether the body and its quarter wavelength count, whatever the field there.
    with_body: bool,
}

/// The neighbours that still vary over a cell, and the upper bound of the rest. Without this, the work would
/// grow with the square of the number of antennas.
pub struct Crowd {
    varying: Vec<u16>,
    steady: f32,
    slack: f32,
}

impl<'a> Zone<'a> {
    /// Cells are then given in `frame`, whose origin must be the antenna's centre.
    pub fn new(scene: &'a Scene, emitter: usize, frame: &Frame, population: Population) -> Self {
        let mut neighbours: Vec<_> = scene.emitters.iter().map(|emitter| View::new(emitter, frame)).collect();
        Self { own: neighbours.remove(emitter), neighbours, population, with_body: true }
    }

    /// For a caller that encloses the body itself, and so can do it exactly.
    pub fn field_only(self) -> Self {
        Self { with_body: false, ..self }
    }

    pub fn emitter(&self) -> &'a Emitter {
        self.own.emitter
    }

    /// A cube that holds the whole zone: an owner gives at least an even share of the limit.
    pub fn cube(&self) -> Cell {
        let share = 1.0 / (f64::from(TIE) * (self.neighbours.len() + 1) as f64);
        let reach = self.emitter().reach_m(self.population, share) as f32;
        Cell { low: [-reach; 3], high: [reach; 3] }
    }

    pub fn everyone(&self) -> Rc<Crowd> {
        Rc::new(Crowd { varying: (0..self.neighbours.len() as u16).collect(), steady: 0.0, slack: 0.0 })
    }

    /// Field evaluations in one call of [`Self::most`].
    pub fn effort(&self, crowd: &Crowd) -> usize {
        (1 + crowd.varying.len()) * (1 + self.emitter().sources.len())
    }

    /// The antenna's own ratio, as if it stood alone.
    pub fn alone(&self, cell: &Cell) -> f32 {
        self.own.most(cell, self.population)
    }

    /// Under 1 only if no point of the cell is in the zone.
    pub fn most(&self, cell: &Cell, crowd: &Crowd) -> f32 {
        self.claim(TIE, cell, crowd)
    }

    /// True for every point of the zone, and for those within the leeway of it.
    pub fn admits(&self, point: [f32; 3], crowd: &Crowd) -> bool {
        self.claim(NEAR_TIE, &Cell::point(point), crowd) >= NEAR_LIMIT
    }

    fn claim(&self, tie: f32, cell: &Cell, crowd: &Crowd) -> f32 {
        let own = self.own.most(cell, self.population);
        let (mut total, mut strongest) = (own + crowd.steady, (0.0, 0));
        for &index in &crowd.varying {
            let ratio = self.neighbours[usize::from(index)].most(cell, self.population);
            total += ratio;
            if ratio > strongest.0 {
                strongest = (ratio, usize::from(index));
            }
        }
        let contested = own < 1.0 && total >= NEAR_LIMIT && own * tie < total * strongest.0;
        let rival = if contested { self.neighbours[strongest.1].least(cell, self.population) } else { 0.0 };
        claim_within(tie, own, total, rival).max(if self.with_body { self.own.reactive(cell) } else { 0.0 })
    }

    /// The crowd for a cell and all its parts.
    pub fn thin(&self, cell: &Cell, crowd: Rc<Crowd>) -> Rc<Crowd> {
        if crowd.varying.len() < 3 {
            return crowd;
        }
        let allowance = (MOST_SLACK - crowd.slack) / crowd.varying.len() as f32;
        let mut thinned = Crowd { varying: Vec::new(), ..*crowd };
        for &index in &crowd.varying {
            let neighbour = &self.neighbours[usize::from(index)];
            let most = neighbour.most(cell, self.population);
            let slack = if most < allowance { most } else { most - neighbour.least(cell, self.population) };
            // One that may own points here has to stay, to be weighed as a rival.
            if slack < allowance && most * (self.neighbours.len() as f32) < 1.0 {
                thinned.steady += most;
                thinned.slack += slack;
            } else {
                thinned.varying.push(index);
            }
        }
        Rc::new(thinned)
    }
}

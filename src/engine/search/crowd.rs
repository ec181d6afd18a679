//! What is known of an antenna's neighbours over a cell, and so over all its parts.
//!
//! Most questions about a part are settled by the nearest few neighbours and these bounds on the rest. Without
//! that, the work would grow with the square of the number of antennas.

use std::rc::Rc;

use crate::engine::field::Cell;

/// How much of the limit may be given away by holding neighbours at their upper bound for good.
const MOST_SLACK: f32 = 0.01;

#[derive(Clone, Copy)]
pub struct Member {
    pub neighbour: usize,
    /// The least and the most ratio that it gives.
    range: [f32; 2],
    /// The same, summed over it and all later members.
    pub rest: [f32; 2],
}

impl Member {
    fn slack(&self) -> f32 {
        self.range[1] - self.range[0]
    }
}

pub struct Crowd {
    /// First the rivals, then the others with the least known first.
    pub members: Vec<Member>,
    /// How many members may be the strongest antenna somewhere in the cell.
    pub rivals: usize,
    /// The upper bound of the neighbours that are no longer members.
    pub steady: f32,
    slack: f32,
    /// The cell, and the crowd of a larger one. `None` for all space.
    within: Option<(Cell, Rc<Crowd>)>,
}

impl Crowd {
    /// Knows nothing yet.
    pub fn everyone(neighbours: usize) -> Rc<Self> {
        let range = [0.0, f32::INFINITY];
        let members = (0..neighbours).map(|neighbour| Member { neighbour, range, rest: range }).collect();
        Rc::new(Self { members, rivals: neighbours, steady: 0.0, slack: 0.0, within: None })
    }

    /// How many members matter to the choice of how to split a cell: the rivals, and up to two that vary much.
    pub fn guides(&self) -> usize {
        self.rivals
            + self.members[self.rivals..].iter().take(2).take_while(|member| member.slack() > 0.05).count()
    }

    /// This crowd or, for a point outside its cell, that of a larger one.
    pub fn around(&self, point: [f32; 3]) -> &Self {
        match &self.within {
            Some((cell, wider)) if !cell.contains(point) => wider.around(point),
            _ => self,
        }
    }

    /// The crowd for a part of this one's cell. An antenna under `least_to_own` owns no point there, and
    /// `range` bounds a neighbour's ratio over the part.
    pub fn narrowed(
        self: Rc<Self>,
        part: Cell,
        least_to_own: f32,
        range: impl Fn(usize) -> [f32; 2],
    ) -> Rc<Self> {
        let mut members = self.members.clone();
        let others = &members[self.rivals..];
        let worth_renewing = others.iter().map(Member::slack).sum::<f32>() / (2 * others.len().max(1)) as f32;
        for (position, member) in members.iter_mut().enumerate() {
            if position < self.rivals || member.slack() >= worth_renewing {
                member.range = range(member.neighbour);
            }
        }
        let least_to_own = members.iter().map(|member| member.range[0]).fold(least_to_own, f32::max);
        let is_rival = |member: &Member| member.range[1] >= least_to_own;
        members.sort_by(|a, b| is_rival(b).cmp(&is_rival(a)).then(b.slack().total_cmp(&a.slack())));
        let rivals = members.partition_point(is_rival);

        // Half of what may still be given away is left for smaller parts.
        let (budget, mut steady, mut slack) = (self.slack.midpoint(MOST_SLACK), self.steady, self.slack);
        while let Some(last) = members.pop_if(|last| !is_rival(last) && slack + last.slack() < budget) {
            steady += last.range[1];
            slack += last.slack();
        }
        let mut rest = [0.0; 2];
        for member in members.iter_mut().rev() {
            rest = [rest[0] + member.range[0], rest[1] + member.range[1]];
            member.rest = rest;
        }
        Rc::new(Self { members, rivals, steady, slack, within: Some((part, self)) })
    }
}

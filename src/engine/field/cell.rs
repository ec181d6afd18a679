//! A box along the axes of some frame.

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub low: [f32; 3],
    pub high: [f32; 3],
}

impl Cell {
    pub fn point(point: [f32; 3]) -> Self {
        Self { low: point, high: point }
    }

    pub fn contains(&self, point: [f32; 3]) -> bool {
        (0..3).all(|k| (self.low[k]..=self.high[k]).contains(&point[k]))
    }

    pub fn centre(&self) -> [f32; 3] {
        std::array::from_fn(|k| (self.low[k] + self.high[k]) / 2.0)
    }

    pub fn halves(&self, axis: usize) -> [Self; 2] {
        let (mut lower, mut upper) = (*self, *self);
        let middle = self.centre()[axis];
        (lower.high[axis], upper.low[axis]) = (middle, middle);
        [lower, upper]
    }

    pub fn half(&self) -> [f32; 3] {
        std::array::from_fn(|k| (self.high[k] - self.low[k]) / 2.0)
    }
}

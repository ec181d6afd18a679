//! Four numbers at once. It wraps `wide` for one reason: `wide` spreads a number over the lanes with `[x; 4]`,
//! which a build optimised for size turns into a loop through memory.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use wide::f32x4;

#[derive(Clone, Copy, Default)]
pub struct Four(pub f32x4);

impl From<f32> for Four {
    #[inline(always)]
    fn from(value: f32) -> Self {
        Self::new([value, value, value, value])
    }
}

impl Four {
    pub const ZERO: Self = Self(f32x4::ZERO);

    #[inline(always)]
    pub fn new(values: [f32; 4]) -> Self {
        Self(f32x4::from_array(values))
    }

    #[inline(always)]
    pub fn to_array(self) -> [f32; 4] {
        self.0.to_array()
    }

    #[inline(always)]
    pub fn lanes(self, [a, b, c, d]: [usize; 4]) -> Self {
        let values = self.to_array();
        Self::new([values[a], values[b], values[c], values[d]])
    }

    /// Neither may be NaN.
    #[inline(always)]
    pub fn max(self, other: impl Into<Self>) -> Self {
        Self(self.0.fast_max(other.into().0))
    }

    #[inline(always)]
    pub fn min(self, other: impl Into<Self>) -> Self {
        Self(self.0.fast_min(other.into().0))
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    pub fn floor(self) -> Self {
        Self(self.0.floor())
    }

    /// Negated where `sign` is negative.
    #[inline(always)]
    pub fn flip(self, sign: Self) -> Self {
        Self(self.0 ^ (sign.0 & Self::from(-0.0).0))
    }

    /// How far each lies outside ±`half`, with its sign.
    #[inline(always)]
    pub fn beyond(self, half: Self) -> Self {
        self - self.max(-half).min(half)
    }
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident),*) => {$(
        impl<T: Into<Four>> $operator<T> for Four {
            type Output = Four;

            #[inline(always)]
            fn $method(self, other: T) -> Four {
                Four(self.0.$method(other.into().0))
            }
        }

        impl $operator<Four> for f32 {
            type Output = Four;

            #[inline(always)]
            fn $method(self, other: Four) -> Four {
                Four::from(self).$method(other)
            }
        }
    )*};
}

arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl AddAssign for Four {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Neg for Four {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.flip((-1.0).into())
    }
}

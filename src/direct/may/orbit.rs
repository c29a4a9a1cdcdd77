//! Follows z → c − z² with its derivatives, and takes a step of Newton's method from them.

use std::ops::{Add, Mul};

use super::fixed_width::FixedWidth;
use crate::direct::ball::Ball;
use crate::direct::error::Outcome;
use crate::direct::progress::Portion;

/// Steps of fixed width between two looks at the watcher.
const WATCHED: usize = 1 << 16;

/// A parameter, and a point on its cycle. Both are taken as exact.
#[derive(Clone)]
pub(super) struct Point {
    pub(super) c: Ball,
    pub(super) z: Ball,
}

/// How the end of an orbit, and its slope, change with the start z and with c.
struct Derivatives<T> {
    slope: T,
    end_by_c: T,
    slope_by_z: T,
    slope_by_c: T,
}

impl<T> Derivatives<T>
where
    for<'a> &'a T: Add<&'a T, Output = T> + Mul<&'a T, Output = T>,
{
    fn new(number: impl Fn(i8) -> T) -> Self {
        Self {
            slope: number(1),
            end_by_c: number(0),
            slope_by_z: number(0),
            slope_by_c: number(0),
        }
    }

    /// The chain rule for one step from z, whose own slope is −2z.
    #[inline]
    fn step(&mut self, z: &T, one: &T, minus_two: &T) {
        let (factor, bend) = (minus_two * z, minus_two * &self.slope);
        self.slope_by_z = &(&factor * &self.slope_by_z) + &(&bend * &self.slope);
        self.slope_by_c = &(&factor * &self.slope_by_c) + &(&bend * &self.end_by_c);
        self.end_by_c = &(&factor * &self.end_by_c) + one;
        self.slope = &factor * &self.slope;
    }
}

impl Point {
    /// Moves nearer to where the cycle of `period` steps has the slope −1, and gives the move.
    pub(super) fn newton_step(
        &mut self,
        period: usize,
        bits: usize,
        portion: Portion,
    ) -> Outcome<Self> {
        self.c = self.c.with_bits(bits).middle();
        self.z = self.z.with_bits(bits).middle();
        let (end, by) = match bits {
            _ if bits <= FixedWidth::<3>::PLACES => self.follow_quickly::<3>(period, portion)?,
            _ if bits <= FixedWidth::<4>::PLACES => self.follow_quickly::<4>(period, portion)?,
            _ if bits <= FixedWidth::<8>::PLACES => self.follow_quickly::<8>(period, portion)?,
            _ => self.follow(period, portion)?,
        };
        let one = Ball::from(1);
        let (miss, tilt) = ((&end - &self.z).middle(), (&by.slope + &one).middle());
        let miss_by_z = &by.slope - &one;
        let cross = |a: &Ball, b: &Ball, c: &Ball, d: &Ball| (&(a * b) - &(c * d)).middle();
        let determinant = cross(&miss_by_z, &by.slope_by_c, &by.end_by_c, &by.slope_by_z);
        let moved = Self {
            z: cross(&by.end_by_c, &tilt, &miss, &by.slope_by_c).over(&determinant)?,
            c: cross(&miss, &by.slope_by_z, &miss_by_z, &tilt).over(&determinant)?,
        };
        self.c = (&self.c + &moved.c.middle()).middle();
        self.z = (&self.z + &moved.z.middle()).middle();
        Ok(moved)
    }

    fn follow(&self, period: usize, portion: Portion) -> Outcome<(Ball, Derivatives<Ball>)> {
        let (one, minus_two) = (Ball::from(1), Ball::from(-2));
        let mut by = Derivatives::<Ball>::new(|n| Ball::from(i64::from(n)));
        let mut z = self.z.clone();
        for step in 0..period {
            portion.part(step, period).begin()?;
            by.step(&z, &one, &minus_two);
            z = (&self.c - &(&z * &z)).middle();
        }
        Ok((z, by))
    }

    /// Only the two values that are solved for need every bit. The other derivatives just steer.
    fn follow_quickly<const WORDS: usize>(
        &self,
        period: usize,
        portion: Portion,
    ) -> Outcome<(Ball, Derivatives<Ball>)> {
        let (c, mut z) = (FixedWidth::<WORDS>::new(&self.c), FixedWidth::new(&self.z));
        let mut slope = FixedWidth::new(&Ball::from(1));
        let mut by = Derivatives::<f64>::new(f64::from);
        for step in 0..period {
            if step.is_multiple_of(WATCHED) {
                portion.part(step, period).begin()?;
            }
            by.step(&z.to_f64(), &1.0, &-2.0);
            slope = slope.times(&z.times_minus_two());
            z = c.less_square(&z);
        }
        let by = Derivatives {
            slope: slope.to_ball(),
            end_by_c: Ball::near(by.end_by_c),
            slope_by_z: Ball::near(by.slope_by_z),
            slope_by_c: Ball::near(by.slope_by_c),
        };
        Ok((z.to_ball(), by))
    }
}

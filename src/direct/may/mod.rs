//! May's equation x → a·x(1 − x): the parameter a(n) at which a cycle of period 2^n appears.
//!
//! With z = a(x − ½) and c = a(a − 2)/4 the equation is z → c − z², which takes one multiplication.
//! At a(n) the cycle of m = 2^(n−1) steps has the slope −1, and Newton's method solves "back at z
//! after m steps" and "slope −1" for z and c together.
//!
//! The error is not proved but observed: each step gains over 20 bits, and the last one is smaller
//! than the radius given.

mod fixed_width;
mod orbit;
#[cfg(test)]
mod tests;

use super::ball::Ball;
use super::bits_for;
use super::error::{DirectError, Outcome, Problem};
use super::progress::Portion;
use crate::expr::{Function, LAST_DOUBLING};
use crate::watch::Watcher;
use crate::words::Style;
use orbit::Point;

/// The largest n.
pub(crate) const LAST: usize = LAST_DOUBLING as usize;
/// Feigenbaum's δ: each gap between parameters is about this many times the next.
pub(crate) const FEIGENBAUM: f64 = 4.669_201_609_102_99;
/// Feigenbaum's α: each cycle passes about this many times nearer to z = 0, on the other side.
const SHRINKING: f64 = -2.502_907_875_095_893;
/// The bits of c that are enough to start the next search from, since gaps fall to 2^−52.
const ROUGH_BITS: usize = 72;
/// Rounding errors grow by up to 2^33 along the longest orbit.
const GUARD_BITS: usize = 56;
const MOST_STEPS: usize = 64;

/// One line of the table.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Doubling {
    /// a(n), cut to the places asked for.
    pub(crate) text: String,
    pub(crate) a: f64,
    /// The point nearest to ½ on the cycle that splits here.
    pub(crate) x: f64,
    /// (a(n−1) − a(n−2)) / (a(n) − a(n−1)), from n = 3 on.
    pub(crate) ratio: Option<f64>,
}

/// a(1) to a(`count`).
pub(crate) fn table(
    count: usize,
    places: u64,
    watcher: &dyn Watcher,
) -> Result<Vec<Doubling>, DirectError> {
    let style = Style::places(places);
    style.check()?;
    if count > LAST {
        return Err(Problem::Domain(Function::May, 0).into());
    }
    let mut cascade = Cascade::default();
    let (mut lines, mut earlier) = (Vec::new(), Vec::<Ball>::new());
    for n in 1..=count {
        let portion = Portion::whole(watcher).doubling(n - 1, count);
        let (a, text) = cascade.written(n, &style, portion)?;
        let ratio = match earlier.as_slice() {
            [.., first, second] => Some((second - first).to_f64() / (&a - second).to_f64()),
            _ => None,
        };
        lines.push(Doubling {
            text,
            a: a.to_f64(),
            x: 0.5 + cascade.points[n - 1].0.z.to_f64() / a.to_f64(),
            ratio,
        });
        earlier.push(a);
    }
    Ok(lines)
}

/// Where x goes in the long run: a column of the bifurcation diagram. It never ends.
pub(crate) fn attractor(a: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(0.5), move |x| Some(a * x * (1.0 - x))).skip(2_000)
}

/// The doublings found so far, each with the bits of c that are known.
pub(super) struct Cascade {
    points: Vec<(Point, usize)>,
}

impl Default for Cascade {
    /// The first is exact, and the second is the start of a search.
    fn default() -> Self {
        let point = |c, z| Point {
            c: Ball::near(c),
            z: Ball::near(z),
        };
        Self {
            points: vec![(point(0.75, 0.5), usize::MAX), (point(1.25, -0.2), 0)],
        }
    }
}

impl Cascade {
    /// a(n) = 1 + √(1 + 4c).
    pub(super) fn parameter(&mut self, n: usize, bits: usize, portion: Portion) -> Outcome<Ball> {
        let (first, bits) = (self.points.len().min(n), bits.max(ROUGH_BITS));
        for level in first..=n {
            if level > self.points.len() {
                self.points.push((self.guess()?, 0));
            }
            let wanted = if level == n { bits } else { ROUGH_BITS };
            self.improve(
                level,
                wanted,
                portion.doubling(level - first, n + 1 - first),
            )?;
        }
        let c = &self.points[n - 1].0.c.with_bits(bits + 8) + &Ball::error(-(bits as i64));
        let one = Ball::from(1);
        Ok(&one + &(&one + &c.shifted(2)).root(2)?)
    }

    /// a(n), and its text.
    fn written(&mut self, n: usize, style: &Style, portion: Portion) -> Outcome<(Ball, String)> {
        if n == 1 {
            return Ok((Ball::from(3), style.write_exact(&3.into())?));
        }
        let mut bits = bits_for(style.digits.unwrap_or(0)) + 20;
        loop {
            let a = self.parameter(n, bits, portion)?;
            match style.cut_ends(&a)? {
                [inner, outer] if inner == outer => return Ok((a, style.write(&outer))),
                _ => bits += 64,
            }
        }
    }

    fn guess(&self) -> Outcome<Point> {
        let [.., (before, _), (last, _)] = self.points.as_slice() else {
            return Err(Problem::Vague);
        };
        let gap = (&last.c - &before.c).over(&Ball::near(FEIGENBAUM))?;
        Ok(Point {
            c: (&last.c + &gap).middle(),
            z: last.z.over(&Ball::near(SHRINKING))?.middle(),
        })
    }

    fn improve(&mut self, n: usize, bits: usize, portion: Portion) -> Outcome<()> {
        let (point, known) = &mut self.points[n - 1];
        for step in 0..MOST_STEPS {
            if *known >= bits {
                return Ok(());
            }
            // The number of steps is not known beforehand, so each takes a third of what is left.
            let left = |step: usize| 1.0 - (2f64 / 3.0).powi(step as i32);
            let portion = portion.between(left(step), left(step + 1));
            let moved = point.newton_step(1 << (n - 1), bits + GUARD_BITS, portion)?;
            // z moves about 2^n times as far as c does.
            if moved.c.top().max(moved.z.top() - n as i64) < -(bits as i64) {
                *known = bits;
            }
        }
        Err(Problem::Vague)
    }
}

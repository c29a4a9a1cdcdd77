//! The exponential, the sine and cosine, and their inverses, to the precision of the argument.
//!
//! An argument below 1 is cut into chunks, each with twice the bits of the one before and so much
//! smaller that its Taylor series is half as long. The inverses come from Newton's method.

use std::f64::consts::LN_2;

use super::ball::Ball;
use super::error::{Outcome, Problem};
use super::progress::Portion;
use super::series::{Terms, sum};

const GUARD_BITS: usize = 24;
/// The bits of the first chunk.
const FIRST_CHUNK: i64 = 8;
/// A first guess from `f64` is good for this many bits after one step of Newton's method.
const FIRST_STEP_BITS: usize = 36;

/// e^x is the square of e^(x/2), and the product of the exponentials of the chunks.
pub(super) fn exp(x: &Ball, portion: Portion) -> Outcome<Ball> {
    if x.blur() > -1 {
        return Err(Problem::Vague);
    }
    let halvings = x.top().max(0);
    let bits = x.bits() + halvings as usize + GUARD_BITS;
    let chunks = chunks(x.middle().shifted(-halvings), bits);
    // e^r lies within 2|r| of 1.
    let (one, drift) = (Ball::from(1), Ball::error(x.blur() + 1));
    let mut power = Ball::integer(1, bits);
    for (index, chunk) in chunks.iter().enumerate() {
        let term = |k| Terms::ratio(chunk.clone(), Ball::integer(k, bits));
        let rest = sum(
            terms(chunk.top(), bits),
            &term,
            portion.part(index, chunks.len()),
        )?;
        power = &power * &(&(&one + &rest) + &Ball::error(-(bits as i64)));
    }
    for _ in 0..halvings {
        portion.between(1.0, 1.0).begin()?;
        power = &power * &power;
    }
    Ok((&power + &(&power * &drift)).with_bits(x.bits()))
}

/// The sine and the cosine of a small angle: the turns by the chunks are added, then doubled.
pub(super) fn sin_cos(x: &Ball, portion: Portion) -> Outcome<(Ball, Ball)> {
    if x.blur() > -1 {
        return Err(Problem::Vague);
    }
    let halvings = x.top().max(0);
    let bits = x.bits() + GUARD_BITS;
    let chunks = chunks(x.middle().shifted(-halvings), bits);
    let one = Ball::integer(1, bits);
    let mut turn = (Ball::from(0), one.clone());
    for (index, chunk) in chunks.iter().enumerate() {
        let square = -(chunk * chunk);
        let term = |k| Terms::ratio(square.clone(), Ball::integer(2 * k * (2 * k + 1), bits));
        let rest = sum(
            terms(chunk.top(), bits) / 2 + 1,
            &term,
            portion.part(index, chunks.len()),
        )?;
        let sin = chunk * &(&(&one + &rest) + &Ball::error(-(bits as i64)));
        let cos = (&one - &(&sin * &sin)).root(2)?;
        turn = add_angles(&turn, &(sin, cos));
    }
    for _ in 0..halvings {
        turn = add_angles(&turn, &turn);
    }
    // Neither function changes faster than its argument.
    let widened = |value: Ball| (&value + &Ball::error(x.blur())).with_bits(x.bits());
    Ok((widened(turn.0), widened(turn.1)))
}

fn add_angles((sin_a, cos_a): &(Ball, Ball), (sin_b, cos_b): &(Ball, Ball)) -> (Ball, Ball) {
    (
        &(sin_a * cos_b) + &(cos_a * sin_b),
        &(cos_a * cos_b) - &(sin_a * sin_b),
    )
}

/// Exact numbers that add up to the exact `x`, which is below 1 in magnitude.
fn chunks(x: Ball, bits: usize) -> Vec<Ball> {
    let negative = x.sign() == Some(dashu_base::Sign::Negative);
    let mut rest = x.abs().with_bits(bits);
    let mut chunks = Vec::new();
    while !rest.is_zero() {
        let top = rest.top();
        let unit = (2 * top).min(-FIRST_CHUNK).max(top - bits as i64);
        let chunk = Ball::integer(rest.in_units(unit).0, bits).shifted(unit);
        rest = &rest - &chunk;
        chunks.push(if negative { -chunk } else { chunk });
    }
    chunks
}

/// A k for which |x|^k / k! is below 2^−bits, if |x| ≤ 2^top ≤ 1. All later terms add up to less.
pub(super) fn terms(top: i64, bits: usize) -> u64 {
    let (mut k, mut gained) = (0u64, 0.0);
    while gained < bits as f64 + 1.0 {
        k += 1;
        gained += (k as f64).log2() - top as f64;
    }
    k
}

/// For a positive x and a guess y, ln x = y + ln(1 + d), where d = x e^−y − 1.
pub(super) fn ln(x: &Ball, portion: Portion) -> Outcome<Ball> {
    newton(x.log2() * LN_2, x.bits(), portion, &|guess, portion| {
        let ratio = &x.with_bits(guess.bits()) * &exp(&-guess.clone(), portion)?;
        Ok(&ratio - &Ball::from(1))
    })
}

/// The angle of the point (x, y). Turned back by a guess, the point has the slope d.
pub(super) fn angle(y: &Ball, x: &Ball, portion: Portion) -> Outcome<Ball> {
    let guess = y.to_f64().atan2(x.to_f64());
    newton(guess, y.bits().max(x.bits()), portion, &|guess, portion| {
        let point = (y.with_bits(guess.bits()), x.with_bits(guess.bits()));
        let (up, along) = add_angles(&point, &sin_cos(&-guess.clone(), portion)?);
        up.over(&along)
    })
}

/// Adds `correction` to a guess, at twice the precision each time. While |d| ≤ ½, both ln(1 + d) and
/// atan d lie within d² of d, so only the last step needs to be exact about its error.
fn newton(
    guess: f64,
    bits: usize,
    portion: Portion,
    correction: &dyn Fn(&Ball, Portion) -> Outcome<Ball>,
) -> Outcome<Ball> {
    let halved = |&bits: &usize| (bits > FIRST_STEP_BITS).then_some(bits / 2 + 4);
    let steps: Vec<_> = std::iter::successors(Some(bits), halved).collect();
    let whole_bits = guess.abs().log2().max(0.0) as usize;
    let mut value = Ball::near(guess);
    for (index, step) in steps.iter().rev().enumerate() {
        let guess = value
            .middle()
            .with_bits(step + whole_bits + GUARD_BITS)
            .middle();
        let d = correction(&guess, portion.doubling(index, steps.len()))?;
        if d.top() > -1 {
            return Err(Problem::Vague);
        }
        value = &(&guess + &d) + &Ball::error(2 * d.top());
    }
    Ok(value.with_bits(bits))
}

//! The constants, each from a series whose tail is bounded.

use std::f64::consts::LN_2;

use super::ball::Ball;
use super::error::Outcome;
use super::progress::Portion;
use super::series::{Terms, fraction, sum};
use super::{SHARED_BITS, elementary};
use crate::expr::Constant;

pub(super) fn constant(constant: Constant, bits: usize, portion: Portion) -> Outcome<Ball> {
    let wide = bits + 32;
    let value = match constant {
        Constant::E => e(wide, portion)?,
        Constant::Pi => pi(wide, portion)?,
        Constant::Ln2 => arcoths(&[(4, 6), (2, 99)], wide, portion)?,
        Constant::Ln10 => arcoths(&[(12, 6), (2, 9), (6, 99)], wide, portion)?,
        Constant::Gamma => gamma(wide, portion)?,
    };
    Ok(value.with_bits(bits))
}

/// 1 + 1/1! + 1/2! + …, five terms at a time, which fit a `u128` while k < 2^25.
fn e(bits: usize, portion: Portion) -> Outcome<Ball> {
    let term = |five: u64| {
        let join = |(sum, below): (u128, u128), k: u128| (sum * k + 1, below * k);
        let (sum, below) = (5 * five - 4..=5 * five).map(u128::from).fold((0, 1), join);
        Terms::ratio(Ball::from(1), Ball::integer(below, bits)).weighted(&Ball::integer(sum, bits))
    };
    let rest = sum(elementary::terms(0, bits).div_ceil(5), &term, portion)?;
    Ok(&(&rest + &Ball::from(1)) + &Ball::error(-(bits as i64)))
}

/// The Chudnovskys' series: 426880 √10005 / π = Σ (−1)^k (6k)! (13591409 + 545140134k) /
/// ((3k)! k!³ 640320^3k). It alternates, and but for its weight a term falls by over 47 bits.
fn pi(bits: usize, portion: Portion) -> Outcome<Ball> {
    let term = |k: u64| {
        let k = i128::from(k);
        let above = Ball::integer(-(6 * k - 5) * (2 * k - 1) * (6 * k - 1), bits);
        let below = Ball::integer(k * k * k * 10_939_058_860_032_000, bits);
        Terms::ratio(above, below).weighted(&Ball::integer(13_591_409 + 545_140_134 * k, bits))
    };
    let (above, below) = fraction(bits as u64 / 47 + 1, &term, portion.between(0.0, 0.85))?;
    let rest = &Ball::integer(13_591_409, bits) * &below;
    let total = &(&above + &rest) + &Ball::error(below.top() - bits as i64 + 8);
    portion.between(0.85, 1.0).begin()?;
    let (inverse, root) = portion.both(
        bits >= SHARED_BITS,
        |_| below.over(&total),
        |_| Ball::integer(10_005, bits).root(2),
    )?;
    Ok(&inverse * &(&root * &Ball::from(426_880)))
}

/// Σ weight × arcoth(n), where arcoth(n) = 1/n + 1/3n³ + 1/5n⁵ + …
fn arcoths(parts: &[(i64, i64)], bits: usize, portion: Portion) -> Outcome<Ball> {
    let mut total = Ball::from(0);
    for (index, &(weight, n)) in parts.iter().enumerate() {
        let term = |k: u64| {
            let below = Ball::integer((2 * k as i64 + 1) * n * n, bits);
            Terms::ratio(Ball::integer(2 * k - 1, bits), below)
        };
        let count = (bits as f64 / (2.0 * (n as f64).log2())) as u64 + 1;
        let rest = sum(count, &term, portion.part(index, parts.len()))?;
        let series = &(&rest + &Ball::from(1)) + &Ball::error(-(bits as i64));
        total = &total + &(&series * &Ball::from(weight)).over(&Ball::from(n))?;
    }
    Ok(total)
}

/// Sweeney's way: γ = Σ (−1)^(k−1) n^k / (k·k!) − ln n, to within e^−n. After 3.6n terms the tail is
/// below e^−n as well. The terms rise to e^n before they cancel, which takes twice the bits.
fn gamma(bits: usize, portion: Portion) -> Outcome<Ball> {
    let n = (bits as f64 * LN_2) as u64 + 1;
    let term = |k: u64| {
        let above = -Ball::integer(n * k, 2 * bits);
        Terms::ratio(above, Ball::integer((k + 1) * (k + 1), 2 * bits))
    };
    let rest = sum(n * 18 / 5 + 1, &term, portion.between(0.0, 0.85))?;
    let n = Ball::integer(n, bits);
    let logarithm = elementary::ln(&n, portion.between(0.85, 1.0))?;
    let series = &(&rest + &Ball::from(1)) * &n;
    Ok(&(&series - &logarithm) + &Ball::error(1 - bits as i64))
}

//! Bernoulli numbers by the zeta function, a way that shares nothing with the grid's.
//!
//! For even n, |B(n)| = 2·n!·ζ(n) / (2π)^n. Its denominator is the product of the primes p for which
//! p − 1 divides n (von Staudt and Clausen), so the numerator is the one integer in a narrow ball.

use std::f64::consts::TAU;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::ball::Ball;
use super::constants::constant;
use super::error::{Outcome, Problem};
use super::integers::{count, falling, log2, log2_factorial, within_limit};
use super::progress::Portion;
use crate::expr::Constant;

pub(super) fn bernoulli(n: &UBig, portion: Portion) -> Outcome<RBig> {
    match u8::try_from(n) {
        Ok(0) => Ok(RBig::ONE),
        Ok(1) => Ok(RBig::from_parts((-1).into(), 2u8.into())),
        _ if n % 2u8 == 1 => Ok(RBig::ZERO),
        _ => even(count(n)?, portion),
    }
}

fn even(n: u64, portion: Portion) -> Outcome<RBig> {
    let size = log2_factorial(n) - n as f64 * TAU.log2();
    within_limit(size)?;
    let primes = (1..=n).filter(|&d| n.is_multiple_of(d) && is_prime(d + 1));
    let denominator: UBig = primes.map(|d| UBig::from(d + 1)).product();
    // The numerator is below 2^(length − 4), so the primes left out of ζ cost it less than ¼.
    let length = (size + log2(&denominator)).max(0.0) as usize + 8;
    let bits = length + 64;
    let factorial = falling(&n.into(), n, portion.between(0.0, 0.05))?;
    let turn = constant(Constant::Pi, bits, portion.between(0.05, 0.1))?.shifted(1);
    let below = &turn.power(n as u32) * &inverse_zeta(n, length, portion.between(0.1, 1.0))?;
    let numerator = Ball::integer(factorial * &denominator * 2u8, bits).over(&below)?;
    let [low, high] = (&numerator + &Ball::from(1).shifted(-1)).floors();
    if low != high {
        return Err(Problem::Vague);
    }
    let numerator = if n.is_multiple_of(4) { -low } else { low };
    Ok(RBig::from_parts(numerator, denominator))
}

/// Π (1 − p^−n) over the primes, within 2^−length. Those past K change it by less than K^(1−n).
fn inverse_zeta(n: u64, length: usize, portion: Portion) -> Outcome<Ball> {
    let last = (length as f64 / (n - 1) as f64).exp2() as u64 + 1;
    let mut product = Ball::integer(1, length + 64);
    for prime in (2..=last).filter(|&p| is_prime(p)) {
        portion.part(prime as usize - 1, last as usize).begin()?;
        let bits = (length + 64).saturating_sub((n as f64 * (prime as f64).log2()) as usize);
        let power = Ball::integer(prime, bits + 32).power(n as u32);
        product = &product - &product.with_bits(bits).over(&power)?;
    }
    Ok(&product + &Ball::error(-(length as i64)))
}

pub(crate) fn is_prime(n: u64) -> bool {
    (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

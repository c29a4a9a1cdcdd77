//! Functions of whole numbers. Each one estimates its result's length before it starts.

use std::f64::consts::{LOG2_E, TAU};
use std::iter::successors;

use dashu_base::{BitTest, DivRem, Gcd, Sign, UnsignedAbs};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};

use super::ball::Ball;
use super::error::{Outcome, Problem};
use super::progress::Portion;
use super::{MAX_BITS, SHARED_BITS, digits, long};

/// Runs of fewer factors are multiplied one by one.
const SHORT_RUN: u64 = 16;
/// log₂ of the golden ratio.
const BITS_PER_FIBONACCI: f64 = 0.694_241_913_630_617_3;

pub(super) fn log2(n: &UBig) -> f64 {
    Ball::integer(n.clone(), 0).log2()
}

/// By Stirling's formula, which is a little low.
pub(super) fn log2_factorial(n: u64) -> f64 {
    let n = n.max(1) as f64;
    n * (n.log2() - LOG2_E) + (TAU * n).log2() / 2.0
}

pub(super) fn within_limit(bits: f64) -> Outcome<()> {
    if bits > MAX_BITS as f64 {
        return Err(Problem::TooLarge);
    }
    Ok(())
}

/// A number of factors or steps, each of which makes the result longer.
pub(super) fn count(n: &UBig) -> Outcome<u64> {
    let n = u32::try_from(n).map_err(|_| Problem::TooLarge)?;
    Ok(n.into())
}

pub(super) fn permutations(n: &UBig, r: &UBig, portion: Portion) -> Outcome<UBig> {
    if r > n {
        return Ok(UBig::ZERO);
    }
    let r = count(r)?;
    within_limit(log2_permutations(n, r))?;
    match *n == r.into() {
        true => factorial(r as usize, portion),
        false => falling(n, r, portion),
    }
}

pub(super) fn combinations(n: &UBig, r: &UBig, portion: Portion) -> Outcome<UBig> {
    if r > n {
        return Ok(UBig::ZERO);
    }
    let r = count(r.min(&(n - r)))?;
    within_limit(log2_permutations(n, r) - log2_factorial(r))?;
    let above = falling(n, r, portion.part(0, 3))?;
    Ok(long::div_rem(&above, &falling(&r.into(), r, portion.part(1, 3))?).0)
}

fn log2_permutations(n: &UBig, r: u64) -> f64 {
    match u64::try_from(n) {
        Ok(n) if n < 1 << 40 => log2_factorial(n) - log2_factorial(n - r),
        _ => r as f64 * log2(n),
    }
}

/// The prime p goes into n! n/p + n/p² + … times. Going down the bits of those exponents, each
/// step squares, and multiplies by the primes that have that bit. The twos are a shift.
fn factorial(n: usize, portion: Portion) -> Outcome<UBig> {
    let times = |p: usize| successors(Some(n / p), |&m| (m > 0).then(|| m / p)).sum::<usize>();
    let (mut is_composite, mut primes) = (vec![false; n + 1], Vec::new());
    for p in (3..=n).step_by(2) {
        if !is_composite[p] {
            (p.saturating_mul(p)..=n)
                .step_by(2 * p)
                .for_each(|m| is_composite[m] = true);
            primes.push((p, times(p)));
        }
    }
    let (mut odd, steps) = (UBig::ONE, times(3).bit_len());
    for (index, place) in (0..steps).rev().enumerate() {
        let step = portion.doubling(index, steps);
        step.begin()?;
        let own = primes.iter().filter(|(_, times)| times >> place & 1 == 1);
        let own = Vec::from_iter(own.map(|&(p, _)| p));
        let (square, own) = step.between(0.0, 0.0).both(
            odd.bit_len() >= SHARED_BITS,
            |_| Ok(long::square(&odd)),
            |portion| product(&own, portion),
        )?;
        odd = long::times(&square, &own);
    }
    Ok(odd << times(2))
}

fn product(factors: &[usize], portion: Portion) -> Outcome<UBig> {
    if factors.len() < SHORT_RUN as usize {
        return Ok(factors.iter().map(|&factor| UBig::from(factor)).product());
    }
    let (lower, upper) = factors.split_at(factors.len() / 2);
    portion.begin()?;
    Ok(long::times(
        &product(lower, portion)?,
        &product(upper, portion)?,
    ))
}

/// n(n − 1)…, with `count` factors, by halves so that the long products are even.
pub(super) fn falling(n: &UBig, count: u64, portion: Portion) -> Outcome<UBig> {
    if count < SHORT_RUN {
        return Ok((0..count).map(|k| n - k).product());
    }
    let half = count / 2;
    let (upper, lower) = portion.between(0.0, 0.84).both(
        count as usize * n.bit_len() >= SHARED_BITS,
        |portion| falling(n, half, portion),
        |portion| falling(&(n - half), count - half, portion),
    )?;
    portion.between(0.84, 1.0).begin()?;
    Ok(long::times(&upper, &lower))
}

/// F(2k) = F(k)(2F(k+1) − F(k)) and F(2k+1) = F(k)² + F(k+1)².
pub(super) fn fibonacci(n: &UBig, portion: Portion) -> Outcome<UBig> {
    within_limit(count(n)? as f64 * BITS_PER_FIBONACCI - 2.0)?;
    let (mut this, mut next) = (UBig::ZERO, UBig::ONE);
    for (index, place) in (0..n.bit_len()).rev().enumerate() {
        portion.doubling(index, n.bit_len()).begin()?;
        (this, next) = (
            long::times(&this, &((&next << 1) - &this)),
            long::square(&this) + long::square(&next),
        );
        if n.bit(place) {
            this += &next;
            std::mem::swap(&mut this, &mut next);
        }
    }
    Ok(this)
}

pub(super) fn gcd(a: &IBig, b: &IBig) -> UBig {
    if a.is_zero() && b.is_zero() {
        return UBig::ZERO;
    }
    a.gcd(b)
}

/// The quotient rounded down, and the remainder, which has the sign of the nonzero divisor.
pub(super) fn divide_down(dividend: &IBig, divisor: &IBig) -> (IBig, IBig) {
    let (quotient, remainder) = dividend.div_rem(divisor);
    if remainder.is_zero() || remainder.sign() == divisor.sign() {
        (quotient, remainder)
    } else {
        (quotient - 1, remainder + divisor)
    }
}

pub(super) fn modular_power(
    base: &IBig,
    exponent: &UBig,
    modulus: &IBig,
    portion: Portion,
) -> Outcome<IBig> {
    if modulus.is_zero() {
        return Err(Problem::DivisionByZero);
    }
    if modulus.unsigned_abs().is_one() {
        return Ok(IBig::ZERO);
    }
    let ring = ConstDivisor::new(modulus.unsigned_abs());
    let (base, mut power) = (ring.reduce(base.clone()), ring.reduce(1u8));
    for (index, place) in (0..exponent.bit_len()).rev().enumerate() {
        portion.part(index, exponent.bit_len()).begin()?;
        power = power.sqr();
        if exponent.bit(place) {
            power *= &base;
        }
    }
    Ok(divide_down(&IBig::from_parts(Sign::Positive, power.residue()), modulus).1)
}

pub(super) fn digit_sum(n: &IBig) -> UBig {
    let digits = digits::of_integer(&n.unsigned_abs(), 10);
    let sum: u64 = digits.bytes().map(|digit| u64::from(digit - b'0')).sum();
    sum.into()
}

/// A number of m digits that ends in d is n-parasitic when it equals d(10^m − 1) / (10n − 1).
/// The multiplier is from 2 to 9, and a last digit below it would put a zero in front.
pub(super) fn parasitic(n: u8, last_digit: Option<u8>) -> Outcome<UBig> {
    let digits = last_digit.map_or(n..=9, |digit| digit..=digit);
    let smallest = |digit: u8| {
        let repeated = (1..).map(|length| (UBig::from(10u8).pow(length) - 1u8) * digit);
        let mut divided = repeated.map(|number| number.div_rem(10 * n - 1));
        divided.find_map(|(quotient, remainder)| (remainder == 0).then_some(quotient))
    };
    let numbers = digits.filter(|&digit| digit >= n).filter_map(smallest);
    numbers.min().ok_or(Problem::LastDigit)
}

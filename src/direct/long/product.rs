//! A product of long integers as one of polynomials, whose coefficients are digits of 88 bits.
//!
//! A coefficient of the product is below 2^21 × 2^176, an eighth of the four primes' product, so its
//! residues determine it.

use std::array::from_fn;
use std::sync::LazyLock;

use dashu_base::BitTest;
use dashu_int::UBig;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x4};

use super::residues::{Moduli, PRIMES, ROUNDER, Residues, power, times};
use super::transform::{self, LONGEST};

const DIGIT_BYTES: usize = 11;
/// Half a digit, which a float holds and an `i128` can multiply by a residue.
const HALF_BITS: usize = 4 * DIGIT_BYTES;
const HALF: i128 = (1 << HALF_BITS) - 1;

/// For each prime, the product of the other three, in half digits from the lowest.
static OTHERS: LazyLock<[[i64; 4]; 4]> = LazyLock::new(|| {
    let all: UBig = PRIMES.into_iter().map(UBig::from).product();
    PRIMES.map(|prime| {
        let half = |place: usize| ((&all / prime) >> (place * HALF_BITS)) & HALF as u64;
        from_fn(|place| half(place) as i64)
    })
});

/// `None` if it is too long for the transform. Neither is zero, and one number twice is squared.
pub(super) fn by_transform(level: Level, a: &UBig, b: &UBig) -> Option<UBig> {
    let digits = |n: &UBig| n.bit_len().div_ceil(8 * DIGIT_BYTES);
    let count = digits(a) + digits(b);
    let length = Some(count.next_power_of_two()).filter(|&length| length <= LONGEST)?;
    let mut product = residues(level, a, length);
    match std::ptr::eq(a, b) {
        true => transform::multiply(level, &mut product, &mut [], 0),
        false => transform::multiply(level, &mut product, &mut residues(level, b, length), 0),
    }
    Some(carried(level, &product[..count], length))
}

/// Those of each digit, and zeros up to `length`.
fn residues(level: Level, n: &UBig, length: usize) -> Vec<Residues> {
    let (mut bytes, mut all) = (n.to_le_bytes().into_vec(), Vec::with_capacity(length));
    bytes.resize(bytes.len().next_multiple_of(DIGIT_BYTES), 0);
    dispatch!(level, simd => {
        let (moduli, unit) = (Moduli::new(simd), f64x4::splat(simd, (HALF + 1) as f64));
        for own in bytes.as_chunks::<DIGIT_BYTES>().0 {
            let mut digit = [0; 16];
            digit[..DIGIT_BYTES].copy_from_slice(own);
            let digit = i128::from_le_bytes(digit);
            let high = f64x4::splat(simd, (digit >> HALF_BITS) as i64 as f64);
            all.push(Residues(*(moduli.times(high, unit) + (digit & HALF) as i64 as f64)));
        }
    });
    all.resize(length, Residues::default());
    all
}

/// The number with these `coefficients`, which are `length` times too large.
///
/// By the Chinese remainder theorem a coefficient is Σ y × (the other primes), less as many times
/// all four as Σ y/p is near to. Each y is the residue divided by the other primes.
fn carried(level: Level, coefficients: &[Residues], length: usize) -> UBig {
    let scale = Residues::of(|_, prime| {
        let others = PRIMES.into_iter().filter(|&other| other != prime);
        let divisor = others.fold(length as u64, |all, other| times(all, other, prime));
        power(divisor, prime - 2, prime)
    });
    let (others, mut carry) = (&*OTHERS, [0i128; 2]);
    let mut bytes = vec![0; coefficients.len() * DIGIT_BYTES];
    let digits = bytes.as_chunks_mut::<DIGIT_BYTES>().0;
    dispatch!(level, simd => {
        let moduli = Moduli::new(simd);
        for (coefficient, digit) in coefficients.iter().zip(digits) {
            let y = moduli.times(moduli.load(coefficient), moduli.load(&scale));
            let [y, shares] = [*y, *(y * moduli.inverses)];
            let mut y = [nearest(y[0]), nearest(y[1]), nearest(y[2]), nearest(y[3])];
            y[0] -= nearest(shares[0] + shares[1] + shares[2] + shares[3]) * PRIMES[0] as i64;
            let mut halves = [carry[0], carry[1], 0, 0];
            for (y, others) in y.into_iter().zip(others) {
                for (half, &other) in halves.iter_mut().zip(others) {
                    *half += i128::from(y) * i128::from(other);
                }
            }
            let second = halves[1] + (halves[0] >> HALF_BITS);
            let both = halves[0] & HALF | (second & HALF) << HALF_BITS;
            digit.copy_from_slice(&both.to_le_bytes()[..DIGIT_BYTES]);
            carry = [halves[2] + (second >> HALF_BITS), halves[3]];
        }
    });
    UBig::from_le_bytes(&bytes)
}

/// For less than 2^51.
#[inline(always)]
fn nearest(number: f64) -> i64 {
    (number + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64
}

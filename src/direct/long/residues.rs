//! A number's remainders by four primes p just under 2^50, one in each lane of a vector of floats.
//!
//! Every step is exact. A product a × b is its rounded value h and the rest, which a fused
//! multiply-add gives without error. Taking the nearest multiple of p from h leaves an integer below
//! 2^53, so that is without error too. Bounds below are in units of p.

use std::array::from_fn;

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

/// Each is one more than a multiple of 2^[`ORDER`].
pub(super) const PRIMES: [u64; 4] = [
    0x3_ffff_e400_0001,
    0x3_ffff_dc00_0001,
    0x3_ffff_db00_0001,
    0x3_ffff_d500_0001,
];
pub(super) const ORDER: u32 = 24;
/// For each prime, a number that is no square, and so gives roots of unity of that whole order.
pub(super) const NO_SQUARES: [u64; 4] = [5, 3, 5, 5];
/// Adding this to less than 2^51 rounds it to an integer.
pub(super) const ROUNDER: f64 = (3u64 << 51) as f64;

/// They may be negative, and need not be the least.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub(super) struct Residues(pub(super) [f64; 4]);

impl Residues {
    /// From what `own` gives for each lane and its prime. They are within 0.5.
    pub(super) fn of(own: impl Fn(usize, u64) -> u64) -> Self {
        Self(from_fn(|lane| {
            let (prime, residue) = (PRIMES[lane], own(lane, PRIMES[lane]) % PRIMES[lane]);
            residue as f64 - if residue > prime / 2 { prime } else { 0 } as f64
        }))
    }
}

pub(super) fn times(a: u64, b: u64, prime: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(prime)) as u64
}

pub(super) fn power(base: u64, exponent: u64, prime: u64) -> u64 {
    let places = (0..u64::BITS - exponent.leading_zeros()).rev();
    places.fold(1, |power, place| match times(power, power, prime) {
        square if exponent >> place & 1 == 1 => times(square, base, prime),
        square => square,
    })
}

#[derive(Clone, Copy)]
pub(super) struct Moduli<S: Simd> {
    simd: S,
    minus_primes: f64x4<S>,
    pub(super) inverses: f64x4<S>,
}

impl<S: Simd> Moduli<S> {
    #[inline(always)]
    pub(super) fn new(simd: S) -> Self {
        let primes = f64x4::load_array(simd, PRIMES.map(|prime| prime as f64));
        Self {
            simd,
            minus_primes: -primes,
            inverses: f64x4::splat(simd, 1.0) / primes,
        }
    }

    #[inline(always)]
    pub(super) fn load(self, residues: &Residues) -> f64x4<S> {
        f64x4::load_array_ref(self.simd, &residues.0)
    }

    /// `a` less about the nearest multiple: within 0.51, if `a` is a sum of a few residues.
    #[inline(always)]
    pub(super) fn reduced(self, a: f64x4<S>) -> f64x4<S> {
        let multiple = a.mul_add_precise(self.inverses, ROUNDER) - ROUNDER;
        multiple.mul_add_precise(self.minus_primes, a)
    }

    /// Within 0.5 + |a||b|/4, which is what two roundings of the multiple allow. |a||b| must be below 2.
    #[inline(always)]
    pub(super) fn times(self, a: f64x4<S>, b: f64x4<S>) -> f64x4<S> {
        let rounded = a * b;
        self.reduced(rounded) + a.mul_sub_precise(b, rounded)
    }
}

//! The Napier grid by one hand-fused SIMD kernel: what the engine would reach if it knew the method.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

const LANES: usize = 256;

#[repr(align(64))]
struct Lanes([f64; LANES]);

/// The last row and the column sums, for the first `terms` terms, a multiple of 256. Zeros are not
/// skipped and nothing is guarded.
pub fn napier(terms: usize, width: usize) -> (Vec<f64>, Vec<f64>) {
    // Zeros before the row, and room after it, let every diagonal be whole.
    let mut row = vec![0.0; width + 2 * LANES];
    let mut sums = row.clone();
    row[LANES] = 1.0;
    for done in (0..terms).step_by(LANES) {
        dispatch!(Level::new(), simd => band(simd, done, &mut row, &mut sums));
    }
    (
        row[LANES..][..width].to_vec(),
        sums[LANES..][..width].to_vec(),
    )
}

/// The lane furthest right divides first.
#[inline(always)]
fn band<S: Simd>(simd: S, done: usize, row: &mut [f64], sums: &mut [f64]) {
    let divisors = Lanes(std::array::from_fn(|lane| (done + LANES - lane) as f64));
    let inverses = Lanes(divisors.0.map(f64::recip));
    let mut remainders = Lanes([0.0; LANES]);
    for start in 1..row.len() - LANES {
        let (row, sums) = (&mut row[start..][..LANES], &mut sums[start..][..LANES]);
        for first in (0..LANES).step_by(S::f64s::LEN) {
            let at = first..first + S::f64s::LEN;
            let digit = S::f64s::from_slice(simd, &row[at.clone()]);
            let x = S::f64s::from_slice(simd, &remainders.0[at.clone()]).mul_add(1e8, digit);
            let quotient = ((x + 0.5) * S::f64s::from_slice(simd, &inverses.0[at.clone()])).floor();
            let remainder =
                (-quotient).mul_add(S::f64s::from_slice(simd, &divisors.0[at.clone()]), x);
            remainder.store_slice(&mut remainders.0[at.clone()]);
            quotient.store_slice(&mut row[at.clone()]);
            (quotient + S::f64s::from_slice(simd, &sums[at.clone()])).store_slice(&mut sums[at]);
        }
    }
}

/// How many cells [`napier`] evaluates.
pub fn cells(terms: usize, width: usize) -> usize {
    2 * terms * (width + LANES - 1)
}

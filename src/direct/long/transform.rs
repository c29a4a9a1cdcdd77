//! The product of two polynomials by the number-theoretic transform.
//!
//! A polynomial modulo x^2n − w² is known by its remainders modulo x^n − w and x^n + w. Block j parts
//! so into the blocks 2j and 2j + 1, down to single numbers, which are multiplied. Then the blocks
//! are joined again. Residues stay within 1.2 primes on the way down, and 0.7 on the way up.

use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f64x4};

use super::residues::{Moduli, NO_SQUARES, ORDER, Residues, power};
use crate::platform;

/// The bits of a block's number that each of the two tables of roots stands for.
const TABLE_BITS: u32 = 11;
/// The most coefficients.
pub(super) const LONGEST: usize = 1 << (2 * TABLE_BITS);
/// Two blocks of this length fit the nearest cache.
const CACHED: usize = 256;
/// A shorter block takes less time than a thread takes to start.
const SHARED: usize = 8192;

/// The w of each block, or its inverse. It is the product of one root for each bit of the block's number.
struct Roots([Vec<Residues>; 2]);

static ROOTS: LazyLock<[Roots; 2]> = LazyLock::new(|| [false, true].map(Roots::new));

impl Roots {
    fn new(inverse: bool) -> Self {
        let of_bit = |bit: u32| {
            Residues::of(|lane, prime| {
                let exponent = (prime - 1) >> (bit + 2);
                let exponent = if inverse {
                    prime - 1 - exponent
                } else {
                    exponent
                };
                power(NO_SQUARES[lane], exponent, prime)
            })
        };
        const { assert!(2 * TABLE_BITS < ORDER) };
        Self([0, TABLE_BITS].map(|lowest| {
            let mut table = vec![Residues([1.0; 4]); 1 << TABLE_BITS];
            for bit in 0..TABLE_BITS {
                let (root, (known, new)) = (of_bit(lowest + bit), table.split_at_mut(1 << bit));
                dispatch!(Level::new(), simd => {
                    let moduli = Moduli::new(simd);
                    for (known, new) in known.iter().zip(new) {
                        new.0 = *moduli.reduced(moduli.times(moduli.load(known), moduli.load(&root)));
                    }
                });
            }
            table
        }))
    }

    /// Within 0.57.
    #[inline(always)]
    fn of<S: Simd>(&self, moduli: Moduli<S>, block: usize) -> f64x4<S> {
        let (low, high) = (block % (1 << TABLE_BITS), block >> TABLE_BITS);
        moduli.times(moduli.load(&self.0[0][low]), moduli.load(&self.0[1][high]))
    }
}

/// Leaves in `a` its product with `b`, times their length, which is a power of two. An empty `b`
/// stands for `a` again.
pub(super) fn multiply(level: Level, a: &mut [Residues], b: &mut [Residues], block: usize) {
    let ([roots, inverses], length) = (&*ROOTS, a.len());
    if length <= CACHED {
        return dispatch!(level, simd => {
            let (moduli, depths) = (Moduli::new(simd), 0..length.ilog2());
            for depth in depths.clone() {
                part(moduli, roots, a, length >> depth, block << depth);
                part(moduli, roots, b, length >> depth, block << depth);
            }
            for (index, a) in a.iter_mut().enumerate() {
                let other = moduli.reduced(moduli.load(b.get(index).unwrap_or(a)));
                a.0 = *moduli.times(moduli.load(a), other);
            }
            for depth in depths.rev() {
                join(moduli, inverses, a, length >> depth, block << depth);
            }
        });
    }
    dispatch!(level, simd => {
        part(Moduli::new(simd), roots, a, length, block);
        part(Moduli::new(simd), roots, b, length, block);
    });
    let ((a0, a1), (b0, b1)) = (a.split_at_mut(length / 2), b.split_at_mut(b.len() / 2));
    let mut first = || multiply(level, a0, b0, 2 * block);
    let mut second = || multiply(level, a1, b1, 2 * block + 1);
    match length >= SHARED {
        true => platform::both(first, second),
        false => (first(), second()),
    };
    dispatch!(level, simd => join(Moduli::new(simd), inverses, a, length, block));
}

/// Parts each block of this `length`, numbered from `first`, into two.
#[inline(always)]
fn part<S: Simd>(
    moduli: Moduli<S>,
    roots: &Roots,
    all: &mut [Residues],
    length: usize,
    first: usize,
) {
    for (number, block) in (first..).zip(all.chunks_exact_mut(length)) {
        let (root, (low, high)) = (roots.of(moduli, number), block.split_at_mut(length / 2));
        for (low, high) in low.iter_mut().zip(high) {
            let x = moduli.reduced(moduli.load(low));
            let y = moduli.times(moduli.load(high), root);
            (low.0, high.0) = (*(x + y), *(x - y));
        }
    }
}

/// Undoes [`part`], but for a factor of 2.
#[inline(always)]
fn join<S: Simd>(
    moduli: Moduli<S>,
    inverses: &Roots,
    all: &mut [Residues],
    length: usize,
    first: usize,
) {
    for (number, block) in (first..).zip(all.chunks_exact_mut(length)) {
        let (root, (low, high)) = (inverses.of(moduli, number), block.split_at_mut(length / 2));
        for (low, high) in low.iter_mut().zip(high) {
            let (x, y) = (moduli.load(low), moduli.load(high));
            (low.0, high.0) = (*moduli.reduced(x + y), *moduli.times(x - y, root));
        }
    }
}

//! Fixed-point numbers of a few words, for orbits of millions of steps: nothing is allocated.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::UBig;

use crate::direct::ball::Ball;

/// The bits before the point. An orbit stays below 2, and its slope so far below 16.
const WHOLE_BITS: u32 = 8;

/// Sign and magnitude, the lowest word first. Too large a result wraps round.
#[derive(Clone, Copy)]
pub(super) struct FixedWidth<const WORDS: usize> {
    negative: bool,
    words: [u64; WORDS],
}

impl<const WORDS: usize> FixedWidth<WORDS> {
    /// The bits after the point.
    pub(super) const PLACES: usize = 64 * WORDS - WHOLE_BITS as usize;

    pub(super) fn new(value: &Ball) -> Self {
        let units = value.in_units(-(Self::PLACES as i64)).0;
        let magnitude = (&units).unsigned_abs();
        Self {
            negative: units.sign() == Sign::Negative,
            words: std::array::from_fn(|index| (&magnitude >> (64 * index)) & u64::MAX),
        }
    }

    pub(super) fn to_ball(self) -> Ball {
        let bytes: Vec<u8> = self.words.into_iter().flat_map(u64::to_le_bytes).collect();
        let units = Sign::from(self.negative) * UBig::from_le_bytes(&bytes);
        Ball::integer(units, 64 * WORDS).shifted(-(Self::PLACES as i64))
    }

    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        const WORD: f64 = (1u128 << 64) as f64;
        const UNIT: f64 = (1u64 << (64 - WHOLE_BITS)) as f64;
        let magnitude = (self.words[WORDS - 1] as f64 + self.words[WORDS - 2] as f64 / WORD) / UNIT;
        if self.negative { -magnitude } else { magnitude }
    }

    #[inline]
    pub(super) fn times(&self, other: &Self) -> Self {
        // Each row of the long multiplication drops its lowest word.
        let (mut upper, mut dropped) = ([0u64; WORDS], 0);
        for &multiplier in &self.words {
            let mut carry;
            (dropped, carry) = multiplier.carrying_mul_add(other.words[0], upper[0], 0);
            for index in 1..WORDS {
                (upper[index - 1], carry) =
                    multiplier.carrying_mul_add(other.words[index], upper[index], carry);
            }
            upper[WORDS - 1] = carry;
        }
        Self {
            negative: self.negative != other.negative,
            words: shifted(upper, dropped, WHOLE_BITS),
        }
    }

    #[inline]
    pub(super) fn times_minus_two(&self) -> Self {
        Self {
            negative: !self.negative,
            words: shifted(self.words, 0, 1),
        }
    }

    /// This positive number, less the square of `z`.
    #[inline]
    pub(super) fn less_square(&self, z: &Self) -> Self {
        let square = z.times(z).words;
        let (words, negative) = difference(self.words, square);
        let words = if negative {
            difference(square, self.words).0
        } else {
            words
        };
        Self { negative, words }
    }
}

/// Shifts left by less than a word, taking the new bits from the top of `below`.
#[inline]
fn shifted<const WORDS: usize>(mut words: [u64; WORDS], mut below: u64, by: u32) -> [u64; WORDS] {
    for word in &mut words {
        (*word, below) = ((*word << by) | (below >> (64 - by)), *word);
    }
    words
}

/// a − b, and whether it borrowed.
#[inline]
fn difference<const WORDS: usize>(mut a: [u64; WORDS], b: [u64; WORDS]) -> ([u64; WORDS], bool) {
    let mut borrow = false;
    for (word, taken) in a.iter_mut().zip(b) {
        (*word, borrow) = word.borrowing_sub(taken, borrow);
    }
    (a, borrow)
}

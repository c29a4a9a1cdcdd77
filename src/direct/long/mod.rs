//! Products, quotients and roots of long integers, on two threads where there are two.
//!
//! dashu has a transform in SIMD, but only for builds that older processors cannot run. This one is
//! chosen at run time. Shorter numbers, and processors without a fused multiply-add, go to dashu.

mod product;
mod residues;
#[cfg(test)]
mod tests;
mod transform;

use dashu_base::{BitTest, DivRem, DivRemEuclid, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use fearless_simd::Level;

/// With a factor of fewer bits dashu is faster.
const LONG_FACTOR: usize = 20_000;
/// The same for a divisor or a quotient.
const LONG_QUOTIENT: usize = 100_000;
/// The bits that Newton's method keeps beyond those that it needs.
const GUARD: usize = 32;

/// The processor's widest SIMD, if it has a fused multiply-add.
fn fused() -> Option<Level> {
    #[cfg(target_arch = "x86_64")]
    return Some(Level::new()).filter(|level| level.as_avx2().is_some());
    #[cfg(not(target_arch = "x86_64"))]
    return cfg!(target_arch = "aarch64").then(Level::new);
}

#[inline]
pub(super) fn times(a: &UBig, b: &UBig) -> UBig {
    let is_long = a.bit_len().min(b.bit_len()) >= LONG_FACTOR;
    let long = is_long.then(|| product::by_transform(fused()?, a, b));
    long.flatten().unwrap_or_else(|| a * b)
}

pub(super) fn square(n: &UBig) -> UBig {
    times(n, n)
}

#[inline]
pub(super) fn signed_times(a: &IBig, b: &IBig) -> IBig {
    if a.bit_len().min(b.bit_len()) < LONG_FACTOR {
        return a * b;
    }
    let product = match (a.unsigned_abs(), std::ptr::eq(a, b)) {
        (a, true) => square(&a),
        (a, false) => times(&a, &b.unsigned_abs()),
    };
    IBig::from_parts(a.sign() * b.sign(), product)
}

/// Long division with two or more long digits, each guessed by a reciprocal. A poor guess would
/// cost only time, since the remainder is kept exactly.
pub(super) fn div_rem(dividend: &UBig, divisor: &UBig) -> (UBig, UBig) {
    let length = divisor.bit_len();
    let wanted = dividend.bit_len().saturating_sub(length);
    if wanted.min(length) < LONG_QUOTIENT || fused().is_none() {
        return dividend.div_rem(divisor);
    }
    let digit = wanted.div_ceil(wanted.div_ceil(length).max(2)) + GUARD;
    let (inverse, divisor) = (reciprocal(divisor, digit), IBig::from(divisor.clone()));
    let (mut quotient, mut rest) = (IBig::ZERO, IBig::from(dividend.clone()));
    while rest.bit_len() > length + 2 * GUARD {
        let place = (rest.bit_len() - length).saturating_sub(digit);
        let guess = signed_times(&(&rest >> (length + place)), &inverse) >> digit;
        rest -= signed_times(&guess, &divisor) << place;
        quotient += guess << place;
    }
    let (last, rest) = rest.div_rem_euclid(divisor);
    ((quotient + last).unsigned_abs(), rest)
}

/// About 2^`bits` ÷ `divisor`, where that is scaled to lie between ½ and 1. By Newton's method.
fn reciprocal(divisor: &UBig, bits: usize) -> IBig {
    let leading = IBig::from(divisor >> divisor.bit_len().saturating_sub(bits + GUARD));
    let (length, half) = (leading.bit_len(), bits / 2 + GUARD);
    if bits < LONG_QUOTIENT / 2 {
        return (IBig::ONE << (length + bits)) / leading;
    }
    let rough = reciprocal(divisor, half);
    let lack = (IBig::ONE << (length + half)) - signed_times(&leading, &rough);
    let dropped = (length + half - bits).saturating_sub(GUARD);
    let correction = signed_times(&rough, &(lack >> dropped));
    (rough << (bits - half)) + (correction >> (length + 2 * half - bits - dropped))
}

/// The root rounded down, and what is left. As on paper, with half of the root for a digit.
pub(super) fn sqrt_rem(n: &UBig) -> (UBig, UBig) {
    let bits = n.bit_len().saturating_sub(1) / 4;
    if bits < LONG_QUOTIENT || fused().is_none() {
        return n.sqrt_rem();
    }
    let (low, high) = n.clone().split_bits(2 * bits);
    let ((first, rest), (last, next)) = (sqrt_rem(&high), low.split_bits(bits));
    let (digit, rest) = div_rem(&(rest << bits | next), &(&first << 1));
    let (mut rest, square) = (rest << bits | last, square(&digit));
    let mut root = (first << bits) + digit;
    while rest < square {
        root -= 1u8;
        rest += &root << 1 | 1u8;
    }
    (root, rest - square)
}

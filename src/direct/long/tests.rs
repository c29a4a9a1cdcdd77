use std::num::NonZeroUsize;

use super::residues::{NO_SQUARES, ORDER, PRIMES, power};
use super::*;
use crate::platform;
use crate::seeded::simd_levels;

fn random(rng: &mut fastrand::Rng, bits: usize) -> UBig {
    let bytes = Vec::from_iter((0..bits.div_ceil(8)).map(|_| rng.u8(..)));
    (UBig::from_le_bytes(&bytes) | UBig::ONE << (bits - 1))
        .split_bits(bits)
        .0
}

fn ones(bits: usize) -> UBig {
    (UBig::ONE << bits) - 1u8
}

/// A random number, the largest and the smallest, and one with a long run of zeros.
fn kinds(rng: &mut fastrand::Rng, bits: usize) -> [UBig; 4] {
    let least = UBig::ONE << (bits - 1);
    let gap = &least | random(rng, bits.div_ceil(3));
    [random(rng, bits), ones(bits), least, gap]
}

#[test]
fn the_primes_have_the_roots_of_unity() {
    for (prime, no_square) in PRIMES.into_iter().zip(NO_SQUARES) {
        assert!(prime < 1 << 50 && prime % (1 << ORDER) == 1);
        // With a factor 2^24 in p − 1, this leaves only divisors of the same form.
        assert_eq!(power(no_square, prime / 2, prime), prime - 1);
        assert!((1..3).all(|k| prime % (k << ORDER | 1) != 0));
    }
}

#[test]
fn a_product_is_dashus_at_every_length_and_simd_level() {
    let levels = simd_levels();
    let mut rng = fastrand::Rng::with_seed(1);
    for digits in (0..11).map(|power| 1 << power) {
        // The product just fills its transform, just misses it, and lies anywhere.
        let lengths = [88 * digits, 88 * digits + 1, rng.usize(1..88 * digits)];
        for (bits, &level) in lengths
            .iter()
            .flat_map(|&n| levels.iter().map(move |l| (n, l)))
        {
            for (a, b) in kinds(&mut rng, 88 * digits)
                .iter()
                .zip(kinds(&mut rng, bits))
            {
                assert!(
                    product::by_transform(level, a, &b) == Some(a * &b),
                    "{bits}"
                );
                assert!(
                    product::by_transform(level, &b, &b) == Some(b.sqr()),
                    "{bits}"
                );
            }
        }
    }
}

/// No product of its length has larger coefficients than such a square.
#[test]
fn the_largest_coefficients_come_out_on_any_number_of_threads() {
    for (bits, threads) in [(88 << 14, 1), (88 << 14, 5), (88 << 20, 2)] {
        let (n, truth) = (ones(bits), (ones(bits) - 1u8) << bits | 1u8);
        let square = || product::by_transform(Level::new(), &n, &n);
        assert!(platform::with_threads(NonZeroUsize::new(threads), square) == Some(truth));
    }
    let long = UBig::ONE << (88 * transform::LONGEST);
    assert!(product::by_transform(Level::new(), &long, &UBig::ONE).is_none());
}

#[test]
fn a_product_keeps_its_sign() {
    let n = IBig::from(random(&mut fastrand::Rng::with_seed(2), 2 * LONG_FACTOR));
    for (a, b) in [(&n, &-&n), (&-&n, &-&n), (&n, &IBig::ZERO)] {
        assert!(signed_times(a, b) == a * b && signed_times(a, a) == a * a);
    }
}

#[test]
fn a_quotient_is_exact_at_and_beside_a_multiple() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (length, wanted) in [(1, 1), (2, 5), (6, 1)].map(|(a, b)| (a * 100_050, b * 100_050)) {
        let (divisors, quotients) = (kinds(&mut rng, length), kinds(&mut rng, wanted));
        for (divisor, quotient) in divisors.iter().zip(quotients) {
            for rest in [UBig::ZERO, divisor - 1u8, random(&mut rng, length - 1)] {
                let dividend = times(&quotient, divisor) + &rest;
                assert!(div_rem(&dividend, divisor) == (quotient.clone(), rest));
            }
        }
    }
}

#[test]
fn a_root_is_exact_at_and_beside_a_square() {
    let mut rng = fastrand::Rng::with_seed(4);
    for root in [200_003, 450_000]
        .map(|bits| kinds(&mut rng, bits))
        .concat()
    {
        for rest in [UBig::ZERO, root.clone(), &root << 1] {
            assert!(sqrt_rem(&(times(&root, &root) + &rest)) == (root.clone(), rest));
        }
    }
}

//! Check digits. Weights run from the right, so zeros in front of a code change nothing.

use dashu_int::{IBig, UBig};

/// The most characters in an IBAN.
const LONGEST_IBAN: usize = 34;

fn from_the_right(code: &UBig) -> impl Iterator<Item = u64> + use<> {
    let digits = code.to_string().into_bytes();
    digits.into_iter().rev().map(|digit| (digit - b'0').into())
}

/// Every other digit is doubled, beginning with the last, and the digits of all are added.
pub(super) fn luhn(code: &UBig) -> u64 {
    let products = from_the_right(code).zip([2, 1].into_iter().cycle());
    to_next_ten(
        products
            .map(|(digit, weight)| digit * weight % 10 + digit * weight / 10)
            .sum(),
    )
}

pub(super) fn gs1(code: &UBig) -> u64 {
    let products = from_the_right(code).zip([3, 1].into_iter().cycle());
    to_next_ten(products.map(|(digit, weight)| digit * weight).sum())
}

fn to_next_ten(sum: u64) -> u64 {
    (10 - sum % 10) % 10
}

/// Whether the last digit of `code` is the one that `scheme` gives for the rest.
pub(super) fn ends_well(code: &UBig, scheme: fn(&UBig) -> u64) -> bool {
    scheme(&(code / 10u8)) == code % 10u64
}

pub(super) fn weighted_sum(code: &UBig, weights: &[&IBig]) -> IBig {
    let mut sums = vec![0; weights.len()];
    for (place, digit) in from_the_right(code).enumerate() {
        sums[place % weights.len()] += digit;
    }
    sums.iter()
        .zip(weights)
        .map(|(sum, &weight)| weight * sum)
        .sum()
}

/// The number that ISO 7064 divides by 97: the country and the check digits move to the end, and A
/// to Z become 10 to 35. It is 0 for what has not the shape of an IBAN.
pub(super) fn iban_number(code: &str) -> UBig {
    let has_shape = matches!(
        code.as_bytes(),
        [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', _, ..]
    );
    if !has_shape || code.len() > LONGEST_IBAN {
        return UBig::ZERO;
    }
    let moved = code[4..].chars().chain(code[..4].chars());
    let values = moved.filter_map(|c| c.to_digit(36));
    values.fold(UBig::ZERO, |number, value| {
        number * if value < 10 { 10u8 } else { 100 } + value
    })
}

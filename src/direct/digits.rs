//! Long numbers into digits, by halves, on two threads where there are two.
//!
//! An integer is halved by dividing. A fraction needs only products: its first k places are those
//! of its leading bits, and the rest are the places of what is left after multiplying by 10^k.

use std::collections::HashMap;
use std::f64::consts::LOG10_2;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{SHARED_BITS, bits_for, long};
use crate::platform;

/// The bits that a fraction keeps beyond its last place.
const GUARD: usize = 64;
/// A fraction may lie so many bits beyond its last place below the true one, with all that is cut
/// off on the way: half of that at the start, and 2^−[`GUARD`] for each halving.
pub(super) const SLACK: usize = 22;
/// So few places are left to dashu.
const SHORT: usize = 300;

/// Digits past 9 are capital letters.
pub(super) fn of_integer(n: &UBig, base: u8) -> String {
    if base != 10 || n.bit_len() < SHARED_BITS {
        return format!("{:#}", n.in_radix(base));
    }
    let mut digits = vec![b'0'; (n.bit_len() as f64 * LOG10_2) as usize + 2];
    write_integer(n.clone(), &mut digits, &mut HashMap::new());
    let digits = digits.into_iter().skip_while(|&digit| digit == b'0');
    digits.map(char::from).collect()
}

/// `digits` are zeros, and enough for `n`.
fn write_integer(n: UBig, digits: &mut [u8], fives: &mut HashMap<usize, UBig>) {
    let k = digits.len() / 2;
    if n.bit_len() < SHARED_BITS {
        return put_at_end(&n, digits);
    }
    // Dividing by 2^k first leaves the shorter divisor 5^k.
    let (low_bits, high_bits) = n.split_bits(k);
    let (high, rest) = long::div_rem(&high_bits, power(k, fives));
    let (low, (first, second)) = (rest << k | low_bits, digits.split_at_mut(digits.len() - k));
    if platform::threads() > 1 {
        let mut own = fives.clone();
        platform::both(
            || write_integer(high, first, fives),
            || write_integer(low, second, &mut own),
        );
    } else {
        write_integer(high, first, fives);
        write_integer(low, second, fives);
    }
}

fn put_at_end(n: &UBig, digits: &mut [u8]) {
    let own = n.to_string();
    let start = digits.len() - own.len();
    digits[start..].copy_from_slice(own.as_bytes());
}

/// The first `count` decimal places of `fraction` ÷ 2^`bits`, and of all that is up to half of the
/// [`SLACK`] above it. `None` if a run of nines leaves one in doubt.
pub(super) fn of_fraction(fraction: UBig, bits: usize, count: usize) -> Option<String> {
    let mut places = vec![b'0'; count];
    write(fraction, bits, &mut places, &mut HashMap::new())?;
    String::from_utf8(places).ok()
}

fn write(
    fraction: UBig,
    bits: usize,
    places: &mut [u8],
    fives: &mut HashMap<usize, UBig>,
) -> Option<()> {
    let (count, kept) = (places.len(), bits_for(places.len() as u64) + GUARD);
    let fraction = resized(&fraction, bits, kept);
    if count <= SHORT {
        let (rest, digits) = (fraction * power(count, fives)).split_bits(kept - count);
        let next = rest >> (kept - count - SLACK);
        put_at_end(&digits, places);
        return (next.count_ones() < SLACK).then_some(());
    }
    let shared = kept >= SHARED_BITS && platform::threads() > 1;
    // The thread with the first part has no product to wait for, and so takes more.
    let k = if shared { count * 9 / 16 } else { count / 2 };
    let (first, second) = places.split_at_mut(k);
    let mut write_second = |fives: &mut HashMap<usize, UBig>| {
        // 10^k is 5^k × 2^k, and whatever passes the point is dropped.
        let below_point = |n: UBig| n.split_bits(kept - k).0;
        let rest = below_point(long::times(&below_point(fraction.clone()), power(k, fives)));
        write(rest, kept - k, second, fives)
    };
    let mut write_first = |fives: &mut _| write(fraction.clone(), kept, first, fives);
    match shared {
        true => {
            let (first, second) =
                platform::both(|| write_first(fives), || write_second(&mut HashMap::new()));
            first.and(second)
        }
        false => write_first(fives).and_then(|()| write_second(fives)),
    }
}

/// A fraction of `bits` binary places, cut or padded to `wanted`.
fn resized(fraction: &UBig, bits: usize, wanted: usize) -> UBig {
    match wanted.checked_sub(bits) {
        Some(more) => fraction << more,
        None => fraction >> (bits - wanted),
    }
}

/// 5^k. Each level of halving asks for at most two powers.
fn power(k: usize, known: &mut HashMap<usize, UBig>) -> &UBig {
    if !known.contains_key(&k) {
        let power = match k {
            ..=SHORT => UBig::from(5u8).pow(k),
            _ => long::square(power(k / 2, known)) * 5u8.pow(k as u32 % 2),
        };
        known.insert(k, power);
    }
    &known[&k]
}

#[cfg(test)]
mod tests {
    use std::num::NonZeroUsize;

    use super::*;

    fn on_each_count_of_threads(check: impl Fn()) {
        for threads in [1, 2, 5] {
            platform::with_threads(NonZeroUsize::new(threads), &check);
        }
    }

    #[test]
    fn an_integer_keeps_its_zeros_where_it_is_cut() {
        let ten = UBig::from(10u8).pow(70_000);
        let numbers = [&ten - 1u8, &ten + 7u8, UBig::from(7u8).pow(90_000), ten];
        on_each_count_of_threads(|| {
            (numbers.iter()).for_each(|n| assert!(of_integer(n, 10) == n.to_string()));
        });
    }

    #[test]
    fn a_fraction_gives_the_places_of_its_product_with_a_power_of_ten() {
        for count in [1, 300, 301, 1203, 70_001] {
            let bits = bits_for(count as u64) + 30;
            let fraction = UBig::from(3u8).pow(bits).split_bits(bits - 20).0;
            let scaled = ((&fraction * UBig::from(10u8).pow(count)) >> bits).to_string();
            let truth = "0".repeat(count - scaled.len()) + &scaled;
            on_each_count_of_threads(|| {
                assert!(of_fraction(fraction.clone(), bits, count).as_ref() == Some(&truth));
            });
        }
    }

    #[test]
    fn a_run_of_nines_or_zeros_where_it_is_cut_is_not_guessed() {
        let bits = 4100;
        for nudge in [0u8, 1] {
            let tenth = (UBig::ONE << bits) / 10u8 + nudge;
            assert_eq!(of_fraction(tenth, bits, 1200), None);
        }
    }
}

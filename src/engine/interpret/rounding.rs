//! Numbers as spreadsheets have them: to 15 digits.

/// Whether `number` is an integer that an `f64` holds along with all smaller ones.
pub(super) fn is_whole(number: f64) -> bool {
    number.abs() <= 2f64.powi(53) && number as i64 as f64 == number
}

/// Spreadsheets round to 15 digits before they cut, so that INT(4.35*100) is 435. From 10^15 on
/// that would change the whole part.
pub(super) fn settled(number: f64) -> f64 {
    if number.abs() >= 1e15 {
        number
    } else {
        to_15_digits(number)
    }
}

pub(super) fn to_15_digits(number: f64) -> f64 {
    if is_whole(number) {
        return number;
    }
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// `round` applied to the magnitude, at `places` after the point.
pub(super) fn rounded(number: f64, places: f64, round: fn(f64) -> f64) -> f64 {
    let places = places.clamp(-308.0, 308.0) as i32;
    let scale = 10f64.powi(places.abs());
    let magnitude = match places {
        1.. if number.abs() * scale >= 1e15 => number.abs(),
        0.. => round(settled(number.abs() * scale)) / scale,
        _ if number.abs() / scale >= 2f64.powi(53) => number.abs(),
        _ => round(settled(number.abs() / scale)) * scale,
    };
    magnitude.copysign(number)
}

/// Fractions that agree to 15 digits cancel to exactly 0.
pub(super) fn add(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let dust = sum.abs() < a.abs() * 2f64.powi(-50) && !(is_whole(a) && is_whole(b));
    if dust { 0.0 } else { sum }
}

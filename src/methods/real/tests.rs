//! The error bounds themselves. Guard digits would hide one that is a little too small.

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::lay;
use crate::expr;
use crate::methods::fixed::Precision;
use crate::methods::layout::Grid;
use crate::methods::tests::outcome;
use crate::methods::tests::reals::{decimal, printed, random_expression, request};
use crate::methods::{Radix, integer};

fn rational(decimal: &str) -> RBig {
    let (whole, places) = decimal.split_once('.').unwrap_or((decimal, ""));
    let fraction = format!("{whole}{places}/1{}", "0".repeat(places.len()));
    fraction.parse().unwrap()
}

/// The true error as a share of the bound, unless the places are too few or the value is exact.
fn share_of_bound(text: &str, options: &str, radix: Radix) -> Option<f64> {
    let (expr, request) = (expr::parse(text).unwrap(), request(options));
    printed(text, "").filter(|_| !integer::is_integer(&expr, &()).unwrap())?;
    let mut grid = Grid::new(&expr, &request, radix, &());
    grid.precision = Precision {
        places: grid.whole_cells(60),
        ..Precision::default()
    };
    let value = lay(&mut grid, &expr).ok()?.fixed(&mut grid);
    if value.is_exact() || grid.precision.shortfall > 0 || !(0..500).contains(&value.places) {
        return None;
    }
    let places = value.places as u64;
    grid.write_decimal(value.number, places, places, None);
    let computed = outcome(grid.finish().ok()?.book).ok()?;
    let truth = printed(text, &format!("digits={}", places + 10))?;
    let error = (rational(&computed) - rational(&truth)).abs();
    let units = (error * rational(&format!("1{}", "0".repeat(places as usize)))).to_f64();
    let share = units.value() / 10f64.powf(value.error.log10() + places as f64);
    assert!(
        share <= 1.0,
        "{text} {options} at {radix}: {share} of the bound"
    );
    Some(share)
}

#[test]
fn constants_come_near_their_bounds_and_stay_within() {
    for radix in (1..=10).filter_map(Radix::new) {
        for method in ["series", "horner", "grouped", "wheeler"] {
            share_of_bound("e", &format!("method={method}"), radix).unwrap();
        }
        share_of_bound("pi", "", radix).unwrap();
        for constant in ["e", "ln2", "ln10"] {
            assert!(
                share_of_bound(constant, "", radix).unwrap() > 0.2,
                "{constant} at {radix}"
            );
        }
    }
}

#[test]
fn every_error_is_within_its_bound() {
    let mut rng = fastrand::Rng::with_seed(64);
    let mut measured = 0;
    for _ in 0..80 {
        let text = random_expression(&mut rng, 2, &mut |rng| decimal(rng, 1, 8));
        let radix = Radix::new([4, 6, 7, 8, 8, 9, 10][rng.usize(..7)]).unwrap();
        measured += u32::from(share_of_bound(&text, "", radix).is_some());
    }
    assert!(measured >= 40, "{measured}");
}

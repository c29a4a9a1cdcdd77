//! The error bounds themselves. Guard digits would hide one that is a little too small.

use std::cell::Cell;

use dashu_base::Abs;
use dashu_ratio::RBig;
use proptest::sample::select;

use super::outcome;
use super::reals::{TOO_CLOSE, agrees_or_refuses, printed, request};
use super::strategies::{decimal, expression};
use crate::expr;
use crate::methods::layout::{Grid, Precision};
use crate::methods::stages::Stages;
use crate::seeded::for_all;
use crate::sheet::Radix;

fn rational(decimal: &str) -> RBig {
    let (whole, places) = decimal.split_once('.').unwrap_or((decimal, ""));
    let fraction = format!("{whole}{places}/1{}", "0".repeat(places.len()));
    fraction.parse().unwrap()
}

/// The true error as a share of the bound. There is none to measure if the value is exact, or if the
/// places are too few to pin it down.
fn share_of_bound(text: &str, options: &str, radix: Radix) -> Option<f64> {
    let (binding, request) = (expr::bind(&expr::parse(text).unwrap()), request(options));
    let mut grid = Grid::of(&binding, &request, radix, &());
    grid.precision = Precision {
        places: grid.whole_cells(60),
        ..Precision::default()
    };
    let stages = Stages::of(&binding.tree, &()).unwrap();
    let value = stages
        .lay(&mut grid, &binding.tree)
        .unwrap()
        .fixed(&mut grid);
    if value.is_exact() || grid.precision.shortfall > 0 || !(0..500).contains(&value.places) {
        return None;
    }
    let places = value.places as u64;
    grid.write_decimal(value.number, places, places, None);
    let computed = outcome(grid.finish().unwrap().book)
        .inspect_err(|status| assert!(status.starts_with(TOO_CLOSE), "{text}: {status}"))
        .ok()?;
    let truth = printed(text, &format!("digits={}", places + 10)).unwrap();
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
    let measured = Cell::new(0);
    let cases = (
        expression(decimal(1, 8)),
        select(&[8, 8, 4, 6, 7, 9, 10][..]),
    );
    for_all(90, cases, |(text, decimals)| {
        if printed(&text, "").is_none() {
            return agrees_or_refuses(&text, "");
        }
        let share = share_of_bound(&text, "", Radix::new(decimals).unwrap());
        measured.set(measured.get() + u32::from(share.is_some()));
    });
    assert!(measured.get() >= 40, "{measured:?}");
}

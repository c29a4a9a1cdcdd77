//! Sizes, radices and refusals.

use super::*;
use crate::methods::Limit;
use crate::methods::layout::Grid;
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{Remedy, Setting};

fn limit(text: &str, options: &str) -> Option<Limit> {
    match try_plan(text, options) {
        Ok(_) => None,
        Err(PlanError::TooMuchWork(limit)) => Some(limit),
        Err(other) => panic!("{text}: {other}"),
    }
}

#[test]
fn everyday_workbooks_stay_small() {
    let (long, short) = ("9".repeat(100), "9".repeat(20));
    let cases = [
        format!("{long} * {long}"),
        format!("{long} div {long}"),
        format!("{long}{long} div {long}"),
        format!("powmod({short}, {short}, {short})"),
    ];
    for text in cases {
        let formulas = book(&text, "").formulas();
        assert!(formulas < 100_000, "{text}: {formulas}");
    }
}

#[test]
fn the_radix_is_lowered_only_when_it_must_be() {
    let decimals = |text| radix_of(&try_plan(text, "").unwrap()).decimals();
    assert_eq!(decimals("10000!"), 10);
    assert_eq!(decimals("10001!"), 9);
    assert_eq!(decimals("100000!"), 9);
    assert_eq!(decimals("10001! + 1"), 8);
}

#[test]
fn an_unsafe_radix_is_refused_with_one_that_is_safe() {
    let error = try_plan("10001!", "radix=1e10").unwrap_err();
    let safe = Radix::new(9).unwrap();
    assert!(matches!(error, PlanError::UnsafeRadix { safe: named, .. } if named == safe));
    assert!(error.to_string().contains("use radix 10^9"), "{error}");
    let remedy = Remedy::Set(Setting::Radix, "10^9".into());
    assert_eq!(error.message().remedies(), [remedy]);
}

#[test]
fn a_method_for_another_constant_is_to_be_left_out() {
    let error = try_plan("pi", "method=horner").unwrap_err();
    let remedy = Remedy::LeaveOut(Setting::Method);
    assert_eq!(error.message().remedies(), [remedy]);
}

#[test]
fn too_many_cells_are_refused() {
    assert_eq!(limit("1000000!", ""), None);
    assert_eq!(limit("1300000!", ""), Some(Limit::Cells));
    assert_eq!(limit("(10^30)!", ""), Some(Limit::Cells));
    assert_eq!(limit("9^9^9", ""), Some(Limit::Cells));
    assert_eq!(limit("gcd(1e9999, 1e9999)", ""), None);
    assert_eq!(limit("powmod(1e719, 1e719, 1e719)", ""), None);
    assert_eq!(
        limit("powmod(1e19999, 1e19999, 1e19999)", ""),
        Some(Limit::Cells)
    );
    assert_eq!(limit("fib(1e11)", ""), Some(Limit::Cells));
    assert_eq!(
        limit("comb(1e6, 5e5) + comb(1e6, 1e18)", ""),
        Some(Limit::Cells)
    );
    assert!(matches!(
        try_plan("9^9^9^9", ""),
        Err(PlanError::Invalid(_))
    ));
}

#[test]
fn too_many_fills_are_refused() {
    assert_eq!(limit("sum(k=1..9000, sqrt(k))", ""), Some(Limit::Fills));
    assert_eq!(limit("perm(1e20, 1e5)", ""), Some(Limit::Fills));
}

#[test]
fn the_limits_are_where_the_manual_puts_them() {
    let (expr, request) = (expr::bind(&expr::parse("1").unwrap()), Request::default());
    let fits = |cells, fills| {
        let mut grid = Grid::of(&expr, &request, Radix::USUAL, &());
        grid.expect(cells, fills).is_ok()
    };
    assert!(fits(1e12, 300_000.0));
    assert!(!fits(1e12 + 1.0, 0.0) && !fits(0.0, 300_001.0));
}

#[test]
fn an_input_must_fit_one_cell() {
    assert_eq!(answer("1e31999 mod 7", ""), truth("1e31999 mod 7").unwrap());
    assert_eq!(limit("1e32000 mod 7", ""), Some(Limit::InputDigits));
    assert_eq!(limit("1 + 1", "room=32000"), None);
    assert!(Request::default().set(Setting::Room, "32001").is_err());
}

#[test]
fn what_has_no_value_is_refused_for_both_engines() {
    let cases = [
        "(-1)!",
        "1 div 0",
        "1 mod (2 - 2)",
        "isqrt(-1)",
        "powmod(2, 3, 0)",
    ];
    for text in cases.into_iter().chain(["parasitic(12)", "comb(5, -1)"]) {
        let error = try_plan(text, "").unwrap_err();
        assert!(!error.direct_may_answer(), "{text}: {error}");
    }
}

#[test]
fn options_are_read_as_they_are_recorded() {
    let request = reals::request("digits=0 group=5 method=horner room=40");
    assert_eq!(Request::recorded(&request.recipe(None)), request);
    for (setting, typed, remedy) in [
        (
            Setting::Digits,
            "-5",
            "use a whole number from 0 to 10000000",
        ),
        (Setting::Sig, "0", "use a whole number from 1 to 10000000"),
        (Setting::Base, "37", "use a whole number from 2 to 36"),
        (Setting::Fraction, "2", "use true or false"),
    ] {
        let error = Request::default().set(setting, typed).unwrap_err();
        let name = crate::words::Message::from(setting);
        assert_eq!(
            error.to_string(),
            format!("`{typed}` will not do for {name}: {remedy}")
        );
    }
}

#[test]
fn planning_can_be_cancelled() {
    struct Stop;
    impl Watcher for Stop {
        fn update(&self, _: Progress) -> Result<(), Cancelled> {
            Err(Cancelled)
        }
    }
    let planned = plan(&expr::parse("1 + 2").unwrap(), &Request::default(), &Stop);
    assert!(matches!(planned, Err(PlanError::Cancelled(_))));
}

pub(crate) mod reference;
mod typed;

use std::sync::Mutex;

use super::*;
use crate::expr::parse;
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{Certainty, Language, Origin, Remedy, Setting, Style};

/// Runs an expression followed by options, as on the command line.
fn run(call: &str, watcher: &dyn Watcher) -> Result<Answer, DirectError> {
    let (text, options) = call.split_at(call.find(" --").unwrap_or(call.len()));
    answer(&parse(text).unwrap(), &styled(options), watcher)
}

fn styled(options: &str) -> Style {
    let mut style = Style::default();
    for option in options.split("--").skip(1).map(str::trim) {
        match option.split_once(' ').unwrap_or((option, "")) {
            ("digits", value) => style.digits = value.parse().ok(),
            ("sig", value) => style.sig = value.parse().ok(),
            ("base", value) => style.base = value.parse().ok(),
            ("group", value) => style.group = value.parse().ok(),
            ("fraction", _) => style.fraction = true,
            ("repeating", _) => style.repeating = true,
            ("round", _) => style.round = true,
            _ => panic!("no option {option}"),
        }
    }
    style
}

fn assert_prints(certainty: Certainty, cases: &[(&str, &str)]) {
    for &(call, text) in cases {
        let printed = run(call, &()).map(|answer| (answer.text, answer.certainty, answer.origin));
        assert_eq!(
            printed,
            Ok((text.into(), certainty, Origin::Direct)),
            "{call}"
        );
    }
}

#[test]
fn agrees_with_mpmath() {
    assert!(reference::cases().count() > 250);
    for case in reference::cases() {
        let printed = answer(&parse(case.text).unwrap(), &case.style, &()).unwrap();
        let printed = (&*printed.text, printed.certainty);
        assert_eq!(printed, (case.value, Certainty::Proved), "{}", case.text);
    }
}

#[test]
fn a_remedy_is_data() {
    let remedies = run("pi --fraction", &()).unwrap_err().message().remedies();
    assert_eq!(remedies, [Remedy::LeaveOut(Setting::Fraction)]);
}

#[test]
fn prints_in_every_style() {
    assert_prints(
        Certainty::Proved,
        &[
            ("1/8", "0.125"),
            ("1/8 --digits 5", "0.12500"),
            ("-7/2 --digits 0", "-3"),
            ("-1/3 --digits 0", "0"),
            ("-1e-9 --digits 3", "0.000"),
            ("-exp(-99) --digits 3", "0.000"),
            (
                "2/3",
                "0.66666666666666666666666666666666666666666666666666",
            ),
            (
                "2^-60",
                "0.000000000000000000867361737988403547205962240695953369140625",
            ),
            ("1234 --sig 2", "1.2e3"),
            ("-0.00999 --sig 1", "-9e-3"),
            ("1000 --sig 6", "1.00000e3"),
            ("0 --sig 3", "0.00e0"),
            ("1234567.891011 --group 5", "12 34567.89101 1"),
            ("-123456 --group 3", "-123 456"),
            ("pi --sig 7 --group 3", "3.141 592e0"),
            ("-6/4 --fraction", "-3/2"),
            ("6/3 --fraction", "2"),
            ("1000/1001 --fraction --group 3", "1 000/1 001"),
            ("268435457800737937 --base 16", "3B9ACA06B551491"),
            ("-37 --base 2 --group 4", "-10 0101"),
            ("0 --base 36", "0"),
        ],
    );
}

#[test]
fn integers_are_exact() {
    assert_prints(
        Certainty::Proved,
        &[
            ("-7 div 2", "-4"),
            ("-7 mod 2", "1"),
            ("7 mod -2", "-1"),
            ("QUOTIENT(-7,2)", "-3"),
            ("3214282912345698765432161182 mod 97", "1"),
            ("=MOD(13^271;162653)", "102308"),
            ("7^(10^100) mod 13", "9"),
            ("powmod(-2,5,-7)", "-4"),
            ("powmod(5,0,1)", "0"),
            ("9^20", "12157665459056928801"),
            ("0^0 + (-1)^(10^30+1) + 0!", "1"),
            ("fib(0) + fib(74)", "1304969544928657"),
            ("FACT(23)", "25852016738884976640000"),
            ("digitsum(-(1000!))", "10539"),
            ("comb(100,50)", "100891344545564193334812497256"),
            (
                "comb(10^30,10^30-1) - perm(10^30,1) + comb(3,4) + perm(3,4)",
                "0",
            ),
            ("gcd(-12,18) + gcd(0,0) + gcd(0,-5)", "11"),
            ("isqrt(10^20-1)", "9999999999"),
            ("parasitic(2)", "105263157894736842"),
            ("parasitic(5)", "142857"),
            (
                "parasitic(6,8)",
                "1355932203389830508474576271186440677966101694915254237288",
            ),
            ("trunc(-1000*pi)", "-3141"),
            ("-1000*pi div 1", "-3142"),
            ("sum(j=1..3, sum(k=1..j, j*k)) + sum(k=1..0, k)", "25"),
        ],
    );
}

#[test]
fn rational_values_are_exact() {
    assert_prints(
        Certainty::Proved,
        &[
            ("1/3*3", "1"),
            ("5.5 mod -2", "-0.5"),
            ("sqrt(4) + cbrt(-27/8) + root(2^35,7)", "32.5"),
            ("0.0016^-0.75", "125"),
            ("(-8)^(2/3)", "4"),
            (
                "exp(0) + ln(1) + sin(0) + cos(0) + tan(0) + asin(0) + acos(1) + atan(0)",
                "2",
            ),
            (
                "log10(0.001) + exp10(2) + 0*pi + pi^0 + 1^e + may(1)",
                "102",
            ),
            (
                "sum(k=0..20, 1/k!) --digits 29",
                "2.71828182845904523533978449066",
            ),
            ("sum(k=1..30000, 1/k) - sum(k=1..30000, 1/k)", "0"),
            ("(1/3)^30000*3^30000 --digits 2", "1.00"),
            ("(1+1e-30)^(10^30) --digits 10", "2.7182818284"),
            (
                "-5.2345654329087111111 - -5.2345654329087657689 --sig 8",
                "5.4657800e-14",
            ),
            ("bernoulli(0) + bernoulli(1) + bernoulli(10^30+1)", "0.5"),
            ("bernoulli(20) --fraction", "-174611/330"),
        ],
    );
}

#[test]
fn bernoulli_numbers_satisfy_their_recurrence() {
    for n in [3, 11, 64, 301] {
        let sum = format!("sum(k=0..{n}-1, comb({n},k)*bernoulli(k))");
        assert_prints(Certainty::Proved, &[(&sum, "0")]);
    }
}

#[test]
fn a_value_near_a_boundary_is_told_from_it() {
    assert_prints(
        Certainty::Proved,
        &[
            ("exp(-1e-1900) --digits 5", "0.99999"),
            ("exp(1e-1900) --sig 3", "1.00e0"),
            ("1/(exp(1e-3000)-1) + 0.75 - 10^3000 --digits 1", "0.2"),
            ("sin(pi) --digits 4", "0.0000"),
            ("exp(-10^20) --digits 4", "0.0000"),
            ("exp(-10^6) --sig 4", "3.296e-434295"),
            ("sin(1e-5000) / 3 --sig 3", "3.33e-5001"),
            ("sin(10^1000) --digits 8", "0.65335979"),
        ],
    );
}

#[test]
fn a_value_on_a_boundary_is_printed_but_unproved() {
    assert_prints(
        Certainty::Unproved,
        &[
            ("exp(ln(2)) --digits 3", "2.000"),
            ("-sqrt(2)^2 --digits 0", "-2"),
            ("exp(-1e-2100) --digits 5", "1.00000"),
            ("exp(ln(10)) --sig 3", "1.00e1"),
            ("sin(pi) --sig 2", "0.0e0"),
            ("trunc(exp(ln(7)))", "7"),
            ("sqrt(sin(pi))", "0"),
            ("asin(sin(pi/2)) --digits 4", "1.5707"),
        ],
    );
}

#[test]
fn refusals_give_the_reason_and_the_place() {
    for (call, place, words) in [
        ("1+1/0", "1/0", "division by zero"),
        ("5 mod 0", "5 mod 0", "division by zero"),
        ("0^-1", "0^-1", "division by zero"),
        ("powmod(2,3,0)", "powmod(2,3,0)", "division by zero"),
        ("ln(0)", "ln(0)", "positive"),
        ("sqrt(-1)", "sqrt(-1)", "negative"),
        ("root(2,0)", "root(2,0)", "index"),
        ("root(-4,2)", "root(-4,2)", "even root"),
        ("(-2)^pi", "(-2)^pi", "not a real number"),
        ("acos(1.1)", "acos(1.1)", "-1 to 1"),
        ("2*tan(pi/2) --digits 9000000", "tan(pi/2)", "pi/2"),
        ("1/sin(pi)", "1/sin(pi)", "divides by zero"),
        ("(-1)!", "(-1)!", "not negative"),
        ("2.5!", "2.5!", "whole number"),
        ("parasitic(4,3)", "parasitic(4,3)", "from n to 9"),
        ("may(25)", "may(25)", "1 to 24"),
        ("may(0)", "may(0)", "1 to 24"),
        ("sum(k=1..pi,k)", "sum(k=1..pi,k)", "whole numbers"),
        ("sum(k=0..10^7,k)", "sum(k=0..10^7,k)", "limit"),
        (
            "sum(j=1..10^4,sum(k=1..10^4,k))",
            "sum(k=1..10^4,k)",
            "limit",
        ),
        ("9^9^9^9", "9^9^9", "limit"),
        ("(10^30)!", "(10^30)!", "limit"),
        ("1723508!", "1723508!", "limit"),
        ("fib(10^8)", "fib(10^8)", "limit"),
        ("comb(10^9,10^8)", "comb(10^9,10^8)", "limit"),
        ("bernoulli(10^7)", "bernoulli(10^7)", "limit"),
        ("exp(10^20)", "exp(10^20)", "limit"),
        ("exp(23025852) --sig 3", "exp(23025852)", "limit"),
        ("exp(-10^20) --sig 3", "exp(-10^20)", "too small"),
        ("pi --fraction", "pi", "no exact fraction"),
        ("1/2 --base 2", "1/2", "integer"),
        ("1 --base 37", "", "2 to 36"),
        ("1 --sig 0", "", "from 1"),
        ("1 --group 0", "", "from 1"),
        ("1 --digits 10000001", "", "10000000"),
        ("1 --digits 1 --sig 1", "", "together"),
        ("1 --sig 1 --base 2", "", "together"),
        ("1 --repeating --round", "", "together"),
        ("1+round(1, 10^8)", "round(1, 10^8)", "limit"),
        ("dec2hex(1, 10^8)", "dec2hex(1, 10^8)", "limit"),
        ("(1+4^-1) mod 6", "4^-1", "common factor 2"),
    ] {
        let error = run(call, &()).unwrap_err();
        assert_eq!(&call[error.span().unwrap_or(0..0)], place, "{call}");
        assert!(error.to_string().contains(words), "{call}: {error}");
        assert!(!error.message().text(Language::japanese()).is_ascii());
    }
}

#[test]
fn values_just_inside_the_limits_are_accepted() {
    assert!(Style::places(MAX_DIGITS).check().is_ok());
    assert_prints(
        Certainty::Proved,
        &[
            ("ln(exp(23025850)) + 0.5 --digits 0", "23025850"),
            ("2^33219280 div 2^33219279", "2"),
        ],
    );
    // Being cancelled shows that the work had begun.
    for call in ["1723507!", "sum(k=1..10^7,k)", "may(24)"] {
        assert!(
            run(call, &Patience::new(50)).unwrap_err().is_cancelled(),
            "{call}"
        );
    }
}

#[test]
fn sizes_come_exact_or_estimated() {
    let exact = |text| exact(&parse(text).unwrap(), &()).unwrap();
    assert_eq!(exact("sqrt(9/4)*2"), Some(3.into()));
    assert_eq!((exact("pi"), exact("trunc(exp(ln(2)))")), (None, None));
    let estimate = |text| estimate(&parse(text).unwrap(), &()).unwrap();
    let tiny = estimate("1-exp(1e-500)");
    assert!(tiny.negative && (tiny.log10 + 500.0).abs() < 1e-9);
    assert!((estimate("22/7").value - 22.0 / 7.0).abs() < 1e-12);
    assert_eq!(estimate("sin(pi)").log10, f64::NEG_INFINITY);
    assert!(estimate("exp(-10^20)").log10 < -1e8);
}

/// Records so many reports, and then cancels.
struct Patience(usize, Mutex<Vec<Progress>>);

impl Patience {
    fn new(reports: usize) -> Self {
        Self(reports, Mutex::default())
    }
}

impl Watcher for Patience {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        let mut seen = self.1.lock().unwrap();
        seen.push(progress);
        if seen.len() > self.0 {
            Err(Cancelled)
        } else {
            Ok(())
        }
    }
}

#[test]
fn long_jobs_report_progress_and_can_be_cancelled() {
    let watcher = Patience::new(usize::MAX);
    run("pi --digits 20000", &watcher).unwrap();
    let seen = watcher.1.into_inner().unwrap();
    assert!(seen.len() > 100 && seen.is_sorted_by_key(|progress| progress.done));
    assert!(seen.last().is_some_and(|last| last.done > last.total / 2));
    for text in ["pi", "e", "gamma", "ln(3)", "sin(1)", "bernoulli(10^5)"] {
        let error = run(&format!("{text} --digits 10000000"), &Patience::new(500));
        assert!(error.unwrap_err().is_cancelled(), "{text}");
    }
}

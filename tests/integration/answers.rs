//! What `calc` prints, and which engine it takes.

use dashu_int::UBig;

use crate::program::{Folder, run};

const E_50: &str = "2.71828182845904523536028747135266249775724709369995";

#[test]
fn both_engines_print_the_table_of_the_contract() {
    for (call, printed) in [
        ("sqrt(4)", "2"),
        ("1/8", "0.125"),
        ("1/8 --digits 5", "0.12500"),
        ("-7/2 --digits 0", "-3"),
        ("1234 --sig 2", "1.2e3"),
        ("0 --sig 3", "0.00e0"),
        ("1234567.891011 --group 5", "12 34567.89101 1"),
        ("'-7 div 2'", "-4"),
        ("'-7 mod 2'", "1"),
        ("QUOTIENT(-7,2)", "-3"),
        ("1/3*3", "1"),
        ("6/4 --fraction", "3/2"),
        ("268435457800737937 --base 16", "3B9ACA06B551491"),
        ("-1/3 --digits 0", "0"),
        ("e", E_50),
    ] {
        for engine in ["grid --verify", "direct"] {
            assert_eq!(
                run(&format!("calc {call} --engine {engine}")).ok(),
                printed,
                "{call}"
            );
        }
    }
}

#[test]
fn a_leading_minus_is_no_flag() {
    for (call, printed) in [
        ("-678+676", "-2"),
        ("-1!", "-1"),
        ("-2^2", "-4"),
        ("-(3)", "-3"),
        ("--5", "5"),
        ("-- -5", "-5"),
        ("-e --digits 2", "-2.71"),
        ("--digits 2 -pi", "-3.14"),
    ] {
        assert_eq!(run(&format!("calc {call}")).ok(), printed);
    }
}

#[test]
fn the_quotes_that_windows_passes_on_are_dropped() {
    assert_eq!(run("calc \"'5!'\"").ok(), "120");
}

#[test]
fn a_dash_reads_standard_input_in_any_encoding() {
    let utf16: Vec<u8> = "\u{feff}12 345\r\n678×2\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for input in [b"12345\n678 * 2\n", &utf16[..]] {
        let joined = Folder::new().run_with("calc -", input);
        assert_eq!(joined.says(0, "read as one number").stdout, "24691356\n");
    }
    run("calc -").refused("the expression is empty");
}

#[test]
fn factorials_are_right_where_the_classic_formula_loses_a_carry() {
    for (n, radix) in [
        (7, "10"),
        (12, "100"),
        (67, "1e4"),
        (1279, "10^8"),
        (5188, "10000000000"),
    ] {
        let product: UBig = (1..=n).map(|factor: u32| UBig::from(factor)).product();
        assert_eq!(
            run(&format!("calc {n}! --radix {radix} --engine grid")).ok(),
            product.to_string()
        );
    }
}

#[test]
fn pi_is_true_where_six_nines_follow() {
    for places in 761..=768 {
        let run = run(&format!("calc pi --digits {places} --engine grid --stats"));
        let ending = &"18707211349999998"[..places - 751];
        assert!(run.stdout.ends_with(&format!("{ending}\n")), "{run:?}");
        assert_eq!((run.status, &run.stats()["engine"]), (0, &"grid".into()));
    }
}

#[test]
fn a_value_on_a_digit_boundary_is_printed_as_unproved() {
    for engine in ["grid", "direct"] {
        let run = run(&format!("calc exp(ln(2)) --digits 5 --engine {engine}"));
        assert_eq!(run.says(3, "unproved").stdout, "2.00000\n");
    }
}

#[test]
fn stats_describe_the_grid() {
    let stats = run("calc 100! --stats --threads 1").stats();
    let keys: Vec<_> = stats.as_object().unwrap().keys().collect();
    assert_eq!(
        keys,
        [
            "engine",
            "radix",
            "rows",
            "columns",
            "cells",
            "cells_evaluated",
            "seconds",
            "certainty"
        ]
    );
    assert_eq!(
        (&stats["engine"], &stats["radix"]),
        (&"grid".into(), &10u64.pow(10).into())
    );
    let grid = run("show 100! --format csv");
    let rows = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(grid.stdout.as_bytes());
    let rows: Vec<_> = rows.into_records().map(Result::unwrap).collect();
    assert_eq!(
        (&stats["rows"], &stats["columns"]),
        (&rows.len().into(), &rows[0].len().into())
    );
    assert!(
        (1..=stats["cells"].as_u64().unwrap())
            .contains(&stats["cells_evaluated"].as_u64().unwrap())
    );

    assert_eq!(run("calc e --stats").stats()["radix"], 100_000_000);
    assert_eq!(
        run("calc e --stats --engine direct").stats()["engine"],
        "direct"
    );
}

#[test]
fn direct_stands_in_for_a_grid_and_says_so() {
    let past_the_limit = "'2^3000000 div 3^1000000 mod 1000'";
    let answer = (UBig::from(2u8).pow(3_000_000) / UBig::from(3u8).pow(1_000_000)) % 1000u16;
    let done = run(&format!("calc {past_the_limit} --stats"));
    assert_eq!(
        done.says(0, "computed by the direct engine").stdout,
        format!("{answer}\n")
    );
    assert_eq!(done.stats()["engine"], "direct");
    run("calc pi --digits 1000000 --verify").refused("--engine grid");
    run("calc pi --digits 9000000 --engine grid").refused("10^12");

    assert_eq!(
        run("calc may(1) --digits 2").says(0, "direct").stdout,
        "3.00\n"
    );
    run("calc may(2) --engine grid").refused("direct engine alone");
    run("calc 5! --engine direct --verify").refused("no grid");
}

#[test]
fn an_answer_says_how_sure_it_is() {
    for (what, engine, certainty, status, words) in [
        ("70!", "grid", "proved", 0, ""),
        ("classic-napier", "grid", "unproved", 0, ""),
        (
            "may(5)",
            "direct",
            "observed",
            0,
            "note: the error bound of may(n) is observed",
        ),
        (
            "may(5) --engine direct",
            "direct",
            "observed",
            0,
            "observed, not proved",
        ),
        (
            "exp(ln(2))",
            "direct",
            "unproved",
            3,
            "note: the last digit is unproved",
        ),
    ] {
        let stats = run(&format!("calc {what} --stats"))
            .says(status, words)
            .stats();
        assert_eq!([&stats["engine"], &stats["certainty"]], [engine, certainty]);
    }
    run("stack '5 may .'").says(0, "observed, not proved");
}

#[test]
fn a_forced_grid_that_is_too_close_to_call_owns_up() {
    run("calc exp(ln(2)) --engine grid --verify")
        .says(3, "the digits come from the direct engine")
        .says(3, "warning: nothing was verified");
}

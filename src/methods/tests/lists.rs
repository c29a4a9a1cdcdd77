//! Sums, products, extremes and common multiples of lists.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, agrees_or_refuses, retypes};
use super::strategies::{decimal, positive, signed};
use super::{answer, book};
use crate::seeded::for_all;
use crate::sheet::{Content, Role};

const OF_ANY: &[&str] = &["sum", "product", "min", "max"];

#[test]
fn the_values_are_a_spreadsheets() {
    for (text, value) in [
        ("sum(123\n456)", "579"),
        ("SUM(99999999999999999,1,0.25)", "100000000000000000.25"),
        ("sum(-5)", "-5"),
        ("sum(1/3,0.5,1/6)", "1"),
        ("sum(sqrt(4),-2)", "0"),
        ("product(1.5,-2,1/3)", "-1"),
        ("max(2^64,10^19)", "18446744073709551616"),
        ("min(0,-0.5,1/3)", "-0.5"),
        ("max(sqrt(2),2)", "2"),
        ("min(7)", "7"),
        ("LCM(21,77,40000000)", "9240000000"),
        ("lcm(0,0,5)", "0"),
        ("lcm(-4)", "4"),
    ] {
        for radix in ["", "radix=10"] {
            assert_eq!(answer(text, radix), value, "{text} {radix}");
        }
    }
}

#[test]
fn every_number_may_be_retyped_as_long_as_the_longest() {
    for name in OF_ANY {
        let pattern = format!("{name}(#,#,#,#)");
        let (long, decimals) = ("9".repeat(17), "99999.99999");
        let others = |own| if *name == "product" { own } else { "1" };
        for radix in ["", "radix=10"] {
            let first = [&long, others(&long), others(&long), others(&long)];
            retypes(&pattern, radix, &first, 20, vec![signed(17); 4]);
            let first = [
                decimals,
                others(decimals),
                others(decimals),
                others(decimals),
            ];
            retypes(&pattern, radix, &first, 20, vec![decimal(5, 5); 4]);
        }
        let fractions = format!("{name}(#/#,#,#/#)");
        retypes(
            &fractions,
            "",
            &["1", "3", "2", "1", "7"],
            20,
            vec![signed(2); 5],
        );
    }
    retypes(
        "lcm(#,#,#)",
        "",
        &["999", "999", "999"],
        30,
        vec![signed(3); 3],
    );
}

#[test]
fn real_numbers_and_fractions_mix() {
    let item = prop_oneof![
        decimal(3, 3),
        (signed(2), positive(2)).prop_map(|(a, b)| format!("{a}/{b}")),
        (select(&["sqrt", "-sqrt", "ln"][..]), positive(1))
            .prop_map(|(name, x)| format!("{name}({x})")),
        Just("pi".to_owned()),
    ];
    let style = select(&["", "digits=12", "sig=5 radix=1e4"][..]);
    for_all(
        40,
        (select(OF_ANY), vec(item, 1..5), style),
        |(name, items, options)| {
            agrees_or_refuses(&format!("{name}({})", items.join(", ")), options);
        },
    );
}

#[test]
fn values_too_near_to_tell_apart_give_the_same_digits() {
    agrees("max(sqrt(2), sqrt(8)/2)", "digits=30");
    agrees("min(pi, pi+1e-80)", "digits=10");
    agrees("max(1/3, sqrt(0.01))", "fraction=true");
}

#[test]
fn a_long_column_carries_no_more_often_than_a_short_one() {
    let column = |count: usize| format!("sum({})", vec!["99999999.99"; count].join("\n"));
    let passes = |count| {
        let book = book(&column(count), "");
        let fills = book.sheets[book.working].fills();
        fills
            .filter(|fill| fill.role == Role::Carry && matches!(fill.content, Content::Formula(_)))
            .count()
    };
    assert_eq!((passes(3), passes(300)), (3, 3));
    assert_eq!(answer(&column(300), ""), "29999999997");
    let roots = format!("sum({})", vec!["sqrt(4)"; 70].join(", "));
    assert_eq!(answer(&roots, ""), "140");
}

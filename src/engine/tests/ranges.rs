//! Formulas over long ranges, filled down: their values, and how their work grows.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::fast_paths::{assert_same, plain};
use super::*;
use crate::formula::Formula;
use crate::internals::engine::{FILLED_DOWN, Table};
use crate::seeded::for_all;

/// Going through each range would take a hundred times the work. Sorting adds a logarithm to the
/// ten, which at these sizes is worth more than it is in time.
#[test]
fn ten_times_the_rows_take_about_ten_times_the_work() {
    let mut slow = Vec::new();
    for formula in FILLED_DOWN {
        let [few, many] =
            [400, 4000].map(|rows| Table::new(formula, rows).evaluate().0.stats().work);
        assert!(few >= 400, "{formula}: {few}");
        slow.extend((many > 20 * few).then(|| format!("{formula}: {few}, {many}")));
    }
    assert!(slow.is_empty(), "{slow:#?}");
}

#[test]
fn those_formulas_give_what_going_through_each_range_gives() {
    FILLED_DOWN
        .iter()
        .for_each(|formula| Table::new(formula, 150).check());
}

/// `{a}` and `{b}` are ranges of one size, and `{x}` a cell in the formula's own row or column.
const FORMULAS: &str = r#"SUM({a}) MIN({a})&MAX({a}) COUNT({a})&COUNTA({a})&COUNTBLANK({a})
    AND({a})&OR({a})&XOR({a}) GCD({a}) AVERAGE({a}) LEN(TEXTJOIN("-",FALSE,{a})) COUNTIF({a},{x})
    COUNTIF({a},"<"&{x}) COUNTIF({a},"<>"&{x}) COUNTIF({a},{x}&"*") COUNTIF({a},"<>"&{x}&"?")
    SUMIF({a},{x},{b}) SUMIF({a},">="&{x},{b}) SUMIF({a},"<>"&{x}) MATCH({x},{a},0) MATCH({x},{a})
    XMATCH({x},{a},-1) XMATCH({x},{a},1,-1) SUMPRODUCT({a},{b}) SUMPRODUCT(--({a}={x}))
    SUMPRODUCT(({x}<{a})*ISNUMBER({b})) SUMPRODUCT(--({a}<>{x}),{b}) SUMPRODUCT(ROW({a}))
    SUMPRODUCT(({a}={b})*ROW({a})) MAX(IF(ISNUMBER({a}),{a},-9)) AVERAGE(LEN({a})) SUM({a}*1E13)"#;

/// Quarters add up exactly, in any order.
fn cells() -> impl Strategy<Value = String> {
    let others = vec!["", "", "'1", "'2", "a", "A", "ab", "b", "=TRUE()", "=\"\""];
    prop_oneof![
        300 => (-4..12i32).prop_map(|n| n.to_string()),
        50 => (0..40i32).prop_map(|n| (f64::from(n) / 4.0).to_string()),
        150 => select(others).prop_map(String::from),
        1 => select(vec!["=1/0", "=NA()", "=\"1/2\"+0"]).prop_map(String::from),
    ]
}

#[test]
fn ranges_of_every_shape_agree_with_going_through_them() {
    let formulas = select(FORMULAS.split_whitespace().collect::<Vec<_>>());
    // Fixed, growing, shrinking and sliding, as the lines that they span from the first cell.
    let shapes = select(vec![
        ("$1", "$200"),
        ("$1", "1"),
        ("1", "$200"),
        ("1", "70"),
    ]);
    let cases = (
        vec([cells(), cells()], 0..200),
        vec((formulas, shapes), 1..3),
        any::<bool>(),
    );
    for_all(150, cases, |(table, formulas, across)| {
        let mut sheet = Sheet::new("Working");
        let place = |line: u32, list: u32| {
            if across {
                Pos::new(list, line)
            } else {
                Pos::new(line, list)
            }
        };
        for (line, both) in (0..).zip(&table) {
            for (list, typed) in (0..).zip(both) {
                put(&mut sheet, &place(line, list).to_string(), typed);
            }
        }
        for (list, (formula, (from, to))) in (2..).zip(formulas) {
            let end = |line: &str, list: u32| {
                let number: u32 = line.trim_start_matches('$').parse().unwrap();
                let pin = if line.starts_with('$') { "$" } else { "" };
                let Pos { row, col } = place(number - 1, list);
                let (row, col) = (row + 1, crate::formula::column_name(col));
                if across {
                    format!("{pin}{col}{row}")
                } else {
                    format!("{col}{pin}{row}")
                }
            };
            let range = |list| format!("{}:{}", end(from, list), end(to, list));
            let text = formula.replace("{a}", &range(0)).replace("{b}", &range(1));
            let text = format!("{{={}}}", text.replace("{x}", &end("1", 1)));
            let rect = Rect::new(place(0, list), place(199, list));
            sheet.put(Fill::new(
                rect,
                Formula::parse(&text, rect.first()).unwrap(),
                Role::Plain,
            ));
        }
        assert_same(
            &evaluated(sheet.clone()),
            &plain(&sheet),
            sheet.extent().unwrap(),
        );
    });
}

/// A balance that comes back to nothing is all dust, and a file stores that dust.
#[test]
fn fractions_that_cancel_are_added_in_reading_order() {
    let sheet = sheet(&[
        ("A1:A400", "=INT((ROW()-1)/4)"),
        (
            "B1:B400",
            "=(A1+1)*CHOOSE(MOD(ROW(),4)+1,-1000.6,1000.1,0.2,0.3)",
        ),
        ("C1:C400", "=SUM(B$1:B1)"),
        ("D1:D400", "=SUMIF(A:A,A1,B:B)"),
        ("E1:E400/4", "=SUM(B1:B$400)"),
    ]);
    assert_same(
        &evaluated(sheet.clone()),
        &plain(&sheet),
        sheet.extent().unwrap(),
    );
}

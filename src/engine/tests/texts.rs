//! Holds the shortcut to the interpreter, on random formulas of texts, numbers and conditions.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;

use super::fast_paths::{assert_same, plain, run};
use super::*;
use crate::engine::shortcut;
use crate::engine::store::{Reader, Store};
use crate::engine::tiles::{Tile, Tiles};
use crate::formula::Value;
use crate::seeded::for_all;

/// What column A holds, a row each. The last row stays empty.
#[rustfmt::skip]
const TYPED: &[&str] = &[
    "'007", "'-12", "'+3", "'1,5", "' 1 2", "'１２ ３", "'－5", "'ok", "'OK", "'É", "'é", "'", "'1e3",
    "'99999999999999", "'100000000000000", "12", "-3", "0", "2.5", "TRUE", "=1/0", "=REPT(\"1\",20000)",
];

fn formulas() -> impl Strategy<Value = String> {
    #[rustfmt::skip]
    const LEAVES: &[&str] = &[
        "A1", "A1", "A1", "B1", "\"\"", "\"OK\"", "\"1\"", "\"é\"", "0", "1", "2", "-1",
    ];
    #[rustfmt::skip]
    const STEPS: &[&str] = &[
        "({a})&({b})", "({a})&({b})&({c})", "LEN({a})", "VALUE({a})", "({a})+({b})", "MAX({a},{b})",
        "LEFT({a},2)", "LEFT({a})", "RIGHT({a},2)", "RIGHT({a},LEN({b})-1)", "MID({a},2,3)",
        "MID({a},{b},{c})", "REPT({a},2)", "REPT({a},{b})", "IFERROR({a},{b})",
        "SUBSTITUTE({a},\"1\",\"\")", "SUBSTITUTE(SUBSTITUTE({a},\" \",\"\"),\"12\",\"1\")",
        "SUBSTITUTE(SUBSTITUTE(SUBSTITUTE({a},\"１\",\"1\"),\"1\",\"\"),\"0\",\"\")",
        "SUBSTITUTE({a},\"－\",\"-\")", "SUBSTITUTE({a},\"0\",\"11\")", "SUBSTITUTE({a},{b},{c})",
        "TEXT({a},\"000\")", "TEXT({a},\"0.0\")", "TEXT(LEN({a})*4321,\"0000\")",
        "IF(({a})=\"OK\",{b},{c})", "IF(({a})<>\"é\",{b},{c})", "IF(({a})=\"12\",{b})",
        "IF(({a})<({b}),{c},)", "IF(ISNUMBER({a}),{b},{c})", "IF(ISNUMBER(FIND({a},{b})),{c},1)",
        "IF(OR(LEN({a})=0,({b})>0,FALSE),{c},0)", "IF(AND(TRUE,LEN({a})>2),{b},{c})",
        "IF(IF(ISNUMBER({a}),({a})>=1,FALSE),{b},{c})", "IF(({a})&({b}),1,{c})",
    ];
    let leaf = select(LEAVES).prop_map(str::to_owned);
    leaf.prop_recursive(3, 12, 3, |inner| {
        let parts = (select(STEPS), inner.clone(), inner.clone(), inner);
        parts.prop_map(|(step, a, b, c)| {
            let step = step.replace("{a}", &a);
            step.replace("{b}", &b).replace("{c}", &c)
        })
    })
}

#[test]
fn random_formulas_of_text_agree_with_the_interpreter() {
    let (taken, rows) = (Cell::new(0), TYPED.len() + 1);
    for_all(1500, formulas(), |formula| {
        let mut sheet = sheet(&[(&format!("B1:B{rows}"), "=A1&\"\"")]);
        for (row, typed) in (1..).zip(TYPED) {
            put(&mut sheet, &format!("A{row}"), typed);
        }
        // A cell each, so that giving up on some does not spare the others the shortcut.
        for row in 1..=rows {
            let own = formula.replace("A1", &format!("A{row}"));
            let own = own.replace("B1", &format!("B{row}"));
            put(&mut sheet, &format!("C{row}"), &format!("={own}"));
        }
        let all = sheet.extent().unwrap();
        assert_same(&run(&sheet, None, false), &plain(&sheet), all);

        let book = book(sheet);
        let store = Store::new(book.clone(), Tiles::new(Tile::of_book(&book)));
        let tile = store.tile(store.tiles.at(at("C1")).unwrap());
        let value = shortcut::value(&mut Reader::new(&store), tile.expr().unwrap(), at("C1"));
        taken.set(taken.get() + u32::from(value.is_some()));
    });
    assert!(taken.get() > 400, "the shortcut took only {taken:?}");
}

/// The shortcut and the interpreter share their way through a nest, so it has a judge of its own.
#[test]
fn a_nest_of_substitutions_is_each_in_turn() {
    const PARTS: &[&str] = &["", "", "1", "2", "q", " ", "12", "１", "é"];
    let steps = proptest::collection::vec((select(&PARTS[2..]), select(PARTS)), 1..5);
    let cases = (proptest::collection::vec(select(PARTS), 0..6), steps);
    for_all(3000, cases, |(parts, steps)| {
        let (mut text, mut formula) = (parts.concat(), format!("\"{}\"", parts.concat()));
        for (old, new) in steps {
            text = text.replace(old, new);
            formula = format!("SUBSTITUTE({formula},\"{old}\",\"{new}\")");
        }
        let sheet = sheet(&[("A1", &format!("={formula}"))]);
        for values in [run(&sheet, None, false), plain(&sheet)] {
            assert_eq!(values.get(at("A1")), Value::from(&*text), "{formula}");
        }
    });
}

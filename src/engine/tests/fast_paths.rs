//! Holds the fast paths to the interpreter, cell by cell, on random fills.

use std::cell::Cell;
use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::sync::Mutex;
use std::thread::{self, ThreadId};
use std::time::Duration;

use proptest::prelude::any;
use proptest::sample::Index;

use super::random::blocks;
use super::*;
use crate::engine::values::Stats;
use crate::seeded::for_all;
use crate::sheet::Area;

/// Whether blocks are sparse and wild, and how many in every twenty are so.
const KINDS: [(bool, bool, u32); 4] = [
    (false, false, 8),
    (true, false, 4),
    (false, true, 5),
    (true, true, 3),
];

pub(super) fn run(sheet: &Sheet, before: Option<&Values>, forgetting: bool) -> Values {
    let settings = Settings {
        threads: NonZeroUsize::new(3),
        ..Settings::default()
    };
    let most_kept = if forgetting { 0 } else { u64::MAX };
    Values::new(book(sheet.clone()), before, settings, most_kept, &()).unwrap()
}

pub(super) fn plain(sheet: &Sheet) -> Values {
    let settings = Settings {
        plain: true,
        ..Settings::default()
    };
    evaluate(book(sheet.clone()), &settings, &()).unwrap()
}

pub(super) fn assert_same(fast: &Values, plain: &Values, rect: Rect) {
    let area = Area { sheet: 0, rect };
    let pairs = fast.window(area).into_iter().zip(plain.window(area));
    for (pos, (found, expected)) in rect.positions().zip(pairs) {
        // Only a total of fractions over a block that is not kept may differ, in its last bits.
        let close = |(a, b): (f64, f64)| b.fract() != 0.0 && (a - b).abs() <= b.abs() * 1e-12;
        let close = !fast.is_whole()
            && found
                .as_number()
                .zip(expected.as_number())
                .is_some_and(close);
        let formula = || {
            plain
                .book()
                .fill_at(area.at(pos))
                .map(|fill| fill.content.print(pos))
        };
        assert!(
            found == expected || close,
            "{pos} {:?}: {found:?}, not {expected:?}",
            formula()
        );
    }
    for (found, expected) in fast.faults().iter().zip(plain.faults()) {
        assert_eq!(found, expected);
    }
    assert_eq!(fast.faults().len(), plain.faults().len());
}

#[test]
fn random_fills_agree_with_the_interpreter_before_and_after_edits() {
    let skipped = Cell::new(0);
    for (sparse, wild, share) in KINDS {
        let widths = 8..if sparse { 150 } else { 40 };
        for_all(12 * share, blocks(1..130, widths, sparse, wild), |random| {
            let mut sheet = random.sheet();
            let mut values = run(&sheet, None, false);
            let Stats {
                evaluated, cells, ..
            } = values.stats();
            assert!(evaluated <= cells, "{evaluated} of {cells}");
            skipped.set(skipped.get() + u32::from(evaluated < cells));
            assert_same(&values, &plain(&sheet), sheet.extent().unwrap());
            for edit in &random.edits {
                random.edit(&mut sheet, edit);
                values = run(&sheet, Some(&values), false);
                assert_same(&values, &plain(&sheet), sheet.extent().unwrap());
            }
        });
    }
    assert!(
        skipped.get() >= 10,
        "zeros were skipped in only {skipped:?} sheets"
    );
}

#[test]
fn cells_computed_again_from_checkpoints_agree_too() {
    for (sparse, wild, share) in KINDS {
        let cases = (blocks(500..800, 8..24, sparse, wild), any::<[Index; 4]>());
        for_all(2 * share, cases, |(random, tops)| {
            let mut sheet = random.sheet();
            for edit in random.edits.iter().skip(2) {
                random.edit(&mut sheet, edit);
            }
            let (fast, plain) = (run(&sheet, None, true), plain(&sheet));
            let all = sheet.extent().unwrap();
            for top in tops.map(|top| top.index(all.bottom as usize) as u32) {
                assert_same(&fast, &plain, all.in_rows(top, top + 9));
            }
            assert_same(&fast, &plain, all);
        });
    }
}

/// Short divisions, as on the Napier sheet, or short multiplications, with the columns added up.
fn long_sheet(dividing: bool, last_column: &str, last_row: u32) -> Sheet {
    let (x, start, by) = match dividing {
        true => ("C1+100000000*B4", "C1".to_owned(), "$A3"),
        false => ("C2*$A3+D3", format!("{last_column}2"), "100000000"),
    };
    let total = format!("=SUMIF($A$3:$A${last_row},\">0\",C$3:C${last_row})");
    sheet(&[
        (&start, "1"),
        (&format!("A3:A{last_row}/2"), "=A1+1"),
        (
            &format!("C3:{last_column}{last_row}/2"),
            &format!("=QUOTIENT({x},{by})"),
        ),
        (
            &format!("C4:{last_column}{last_row}/2"),
            &format!("=MOD({x},{by})"),
        ),
        (&format!("C{0}:{last_column}{0}", last_row + 2), &total),
    ])
}

/// Notes which threads report progress.
#[derive(Default)]
struct Threads(Mutex<HashSet<ThreadId>>);

impl Watcher for Threads {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        self.0.lock().unwrap().insert(thread::current().id());
        // So that no thread takes every band before another has started.
        thread::sleep(Duration::from_millis(5));
        Ok(())
    }
}

#[test]
fn threads_follow_each_other_in_both_directions() {
    let settings = Settings {
        threads: NonZeroUsize::new(2),
        ..Settings::default()
    };
    for dividing in [true, false] {
        let (sheet, threads) = (long_sheet(dividing, "BTZ", 3200), Threads::default());
        let fast = evaluate(book(sheet.clone()), &settings, &threads).unwrap();
        assert_eq!(threads.0.into_inner().unwrap().len(), 2);
        assert!(!fast.is_whole());
        assert!(fast.stats().evaluated < fast.stats().cells);
        let plain = plain(&sheet);
        for window in ["A3190:BTZ3202", "C2500:K2510", "BTK900:BTZ905"] {
            assert_same(&fast, &plain, Rect::parse(window).unwrap());
        }
    }
}

#[test]
fn random_fills_agree_across_many_batches_of_columns() {
    for sparse in [false, true] {
        for_all(5, blocks(100..130, 500..1100, sparse, false), |random| {
            let sheet = random.sheet();
            let all = sheet.extent().unwrap();
            assert_same(&run(&sheet, None, false), &plain(&sheet), all);
        });
    }
}

#[test]
fn whole_numbers_agree_at_the_edges_of_the_safe_range() {
    let operands = "0 1 2 7 -1 -9999999 0.5 9999999 10000000 1125899999999 1125900000000 99999999999999 1e14 text =1/0 =TRUE() ";
    let formulas = "A1+B1 A1-B1 A1*B1+1 QUOTIENT(A1,B1) MOD(A1,B1) MIN(A1,B1) MAX(A1,B1) \
        IF(A1<B1,A1,B1-1) IF(A1=B1,1,2) INDEX($A$1:$A$7,B1) INDEX(A1:B1,B1) INDEX($A$1:$B$2,B1) \
        A1/B1 A1^B1 -A1^2 INT(A1/B1) ABS(A1) LEN(A1) SUM(A1,B1) SUM(A1:B1) MAX(A1:B1,1) \
        IF(AND(A1,B1>0),1,2) IF(OR(A1<1,B1*B1>4),1,2) IF(NOT(A1),1,2) IF(A1<B1<1,1,2) (A1<B1)+1 A1<B1";
    let mut sheet = Sheet::new("Working");
    let mut rows = 0;
    for a in operands.split(' ') {
        for b in operands.split(' ') {
            rows += 1;
            put(&mut sheet, &format!("A{rows}"), a);
            put(&mut sheet, &format!("B{rows}"), b);
        }
    }
    // Each stands as a column of lone cells, and as a block that is evaluated by rows.
    for (left, formula) in (2..).step_by(9).zip(formulas.split(' ')) {
        let formula = format!("={}", formula.replace("A1", "$A1").replace("B1", "$B1"));
        for (first, last) in [(left, left), (left + 1, left + 8)] {
            let cells = Rect::new(Pos::new(0, first), Pos::new(rows - 1, last));
            put(&mut sheet, &cells.to_string(), &formula);
        }
    }
    assert_same(
        &run(&sheet, None, false),
        &plain(&sheet),
        sheet.extent().unwrap(),
    );
}

#[test]
fn an_edit_leaves_alone_what_is_upstream() {
    let mut sheet = long_sheet(true, "CZ", 200);
    let before = run(&sheet, None, false);
    put(&mut sheet, "BZ191", "5");
    let after = run(&sheet, Some(&before), false);
    assert!(after.stats().evaluated < 1200, "{after:?}");
    assert_same(&after, &plain(&sheet), sheet.extent().unwrap());
}

#[test]
fn one_thread_starts_no_other() {
    let settings = Settings {
        threads: NonZeroUsize::new(1),
        ..Settings::default()
    };
    let threads = Threads::default();
    evaluate(book(long_sheet(true, "BTZ", 3200)), &settings, &threads).unwrap();
    let own = HashSet::from([thread::current().id()]);
    assert_eq!(threads.0.into_inner().unwrap(), own);
}

/// Totals of fractions are added twice, out of sight, and the subtraction makes the diagonals give
/// up half way. Neither may count.
#[test]
fn each_cell_that_is_evaluated_counts_once() {
    for block in ["=MOD(B1+A2+1,7)", "=B1+0.5", "=150-ROW()+B1*0"] {
        let mut sheet = sheet(&[("B2:U301", block), ("B303:U303", "=SUM(B2:B301)")]);
        let before = run(&sheet, None, false);
        assert_eq!(
            (before.stats().evaluated, before.stats().cells),
            (6020, 6020)
        );
        put(&mut sheet, "A305", "=B303+1");
        assert_eq!(run(&sheet, Some(&before), false).stats().evaluated, 1);
    }
}

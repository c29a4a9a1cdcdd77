//! Holds the fast paths to the plain evaluator, on random fills.

use std::collections::HashSet;
use std::sync::Mutex;
use std::thread::{self, ThreadId};
use std::time::Duration;

use fastrand::Rng;

use super::*;
use crate::formula::column_name;
use crate::sheet::Area;

const TOP: u32 = 12;
const LEFT: u32 = 7;

/// A block of lines with their surroundings, and totals of its rows and columns.
struct Random {
    rng: Rng,
    sheet: Sheet,
    period: u32,
    count: u32,
    width: u32,
    /// 1 if cells read their neighbours on the right, −1 for the left.
    side: i32,
    /// Whether formulas are such that zeros stay zeros.
    sparse: bool,
    /// Whether to use what only the slower paths can do.
    wild: bool,
}

impl Random {
    fn new(seed: u64, counts: std::ops::Range<u32>, widths: std::ops::Range<u32>) -> Self {
        let mut rng = Rng::with_seed(seed);
        let mut random = Self {
            sheet: Sheet::new("Working"),
            period: rng.u32(1..5),
            count: rng.u32(counts),
            width: rng.u32(widths),
            side: if seed.is_multiple_of(2) { 1 } else { -1 },
            sparse: seed.is_multiple_of(3),
            wild: seed % 5 >= 3,
            rng,
        };
        random.surround();
        (0..random.period).for_each(|line| random.line(line));
        random.total();
        random
    }

    fn bottom(&self) -> u32 {
        TOP + self.period * self.count - 1
    }

    fn right(&self) -> u32 {
        LEFT + self.width - 1
    }

    fn put(&mut self, first: (u32, u32), last: (u32, u32), period: u32, typed: &str) {
        let (first, last) = (Pos::new(first.0, first.1), Pos::new(last.0, last.1));
        put(&mut self.sheet, &format!("{first}:{last}/{period}"), typed);
    }

    fn surround(&mut self) {
        let (bottom, right) = (self.bottom(), self.right());
        self.put((0, 0), (bottom, 0), 1, "=MOD(ROW()*7,11)+1");
        self.put((0, 1), (0, right + 4), 1, "=MOD(COLUMN()*5,13)");
        let filler = if self.sparse {
            "0"
        } else {
            "=MOD(ROW()*COLUMN(),97)"
        };
        self.put((1, 2), (TOP - 1, right + 4), 1, filler);
        if self.rng.bool() {
            self.put((TOP, 2), (bottom, LEFT - 1), 1, filler);
            self.put((TOP, right + 1), (bottom, right + 4), 1, filler);
        }
        for _ in 0..2 {
            let col = LEFT + self.rng.u32(..self.width);
            self.put((TOP - 4, col), (TOP - 1, col), 1, "87654321");
        }
    }

    /// A cell that `line` can read without making a cycle.
    fn cell(&mut self, line: u32) -> String {
        let (row, period) = ((TOP + line) as i32, self.period as i32);
        let (down, across) = match self.rng.u32(..if self.wild { 12 } else { 8 }) {
            0..3 => (-period, 0),
            3..5 => (self.rng.i32(0..period) - line as i32, self.side),
            5 => (-self.rng.i32(1..=period), 0),
            6 | 7 => (
                -self.rng.i32(1..=2 * period),
                self.side * self.rng.i32(0..3),
            ),
            8 => (-period, -self.side),
            9 => (-1, 5 * self.side),
            10 => return format!("${}{}", column_name(LEFT + 1), row - period + 1),
            _ => (-10, 0),
        };
        Pos::new((row + down) as u32, (LEFT as i32 + across) as u32).to_string()
    }

    fn factor(&mut self, line: u32) -> String {
        match self.rng.u32(..5) {
            0 => format!("$A{}", TOP + line + 1),
            1 => format!("({}$1+1)", column_name(LEFT)),
            2 => "MOD(ROW(),5)+2".into(),
            3 => "LEN(COLUMN())".into(),
            _ => self.rng.u32(1..2000).to_string(),
        }
    }

    fn term(&mut self, line: u32, depth: u32) -> String {
        if depth == 0 {
            return self.cell(line);
        }
        let [a, b] = [(); 2].map(|()| self.term(line, depth - 1));
        let (factor, cell) = (self.factor(line), self.cell(line));
        match self.rng.u32(..if self.sparse { 7 } else { 11 }) {
            0 | 1 => format!("{a}+{b}*{}", self.rng.u32(2..300)),
            2 => format!("QUOTIENT({a}+{b},{factor})"),
            3 => format!("MIN({a},{b})+MAX({b},{cell})"),
            4 => format!(
                "IF({a}{}{b},{cell},{b})",
                ["<", ">=", "=", "<>"][self.rng.usize(..4)]
            ),
            5 => format!("IF($A{}>5,{a},{b})", TOP + line + 1),
            6 => format!("INT(({a})/({factor}))"),
            7 => format!("{a}+(99999999-{cell})"),
            8 => format!("MOD({a},{cell}+1)+{factor}"),
            9 if self.wild => format!("{a}-{b}"),
            _ => format!("{a}+{cell}*({factor})"),
        }
    }

    fn line(&mut self, line: u32) {
        let depth = self.rng.u32(0..3);
        let term = self.term(line, depth);
        let formula = match self.rng.u32(..6) {
            _ if depth == 0 => format!("={term}"),
            0 => format!("=MOD({term},$A{}*1000)", TOP + line + 1),
            1 => format!("=QUOTIENT(MOD({term},1000000000),10)"),
            _ => format!("=MOD({term},100000000)"),
        };
        self.put(
            (TOP + line, LEFT),
            (self.bottom(), self.right()),
            self.period,
            &formula,
        );
    }

    fn total(&mut self) {
        let (bottom, right) = (self.bottom(), self.right());
        let (first, last, column) = (TOP + self.rng.u32(..4), bottom + 1, column_name(LEFT));
        let down = format!("{column}{first}:{column}{last}");
        let formula = format!("=SUMIF($A{first}:$A{last},\">4\",{down})+SUM({down})");
        self.put((bottom + 2, LEFT), (bottom + 2, right), 1, &formula);
        let (from, to) = (LEFT + self.rng.u32(..3), right + self.rng.u32(..2));
        let across = format!("=SUM({}:{})", Pos::new(TOP, from), Pos::new(TOP, to));
        let period = self.rng.u32(1..4);
        self.put((TOP, right + 7), (bottom, right + 7), period, &across);
        let last_row = format!("={}+1", Pos::new(bottom, LEFT));
        self.put((bottom + 3, LEFT), (bottom + 3, right), 1, &last_row);
    }

    /// Types over a cell, a part of a row or a part of a column.
    fn edit(&mut self) {
        let (row, col) = (
            self.rng.u32(TOP - 1..=self.bottom()),
            self.rng.u32(LEFT - 1..=self.right()),
        );
        let col = if self.rng.u32(..8) == 0 { 0 } else { col };
        let last =
            [(row, col), (row, col), (row, col + 5), (self.bottom(), col)][self.rng.usize(..4)];
        let [above, below] = [row - 1, row + 3].map(|row| format!("={}+1", Pos::new(row, col)));
        let tame = ["12345", "0", "", &above];
        let odd = [
            "-3",
            "0.1",
            "text",
            "=1/0",
            "99999999999999",
            "=TRUE()",
            &below,
        ];
        let typed = match self.wild || self.rng.u32(..4) == 0 {
            true => odd[self.rng.usize(..odd.len())],
            false => tame[self.rng.usize(..tame.len())],
        };
        self.put((row, col), last, 1, typed);
    }
}

fn run(sheet: &Sheet, before: Option<&Values>, streaming: bool) -> Values {
    let settings = Settings {
        threads: NonZeroUsize::new(3),
        ..Settings::default()
    };
    schedule::evaluate_as(book(sheet.clone()), before, &settings, streaming, &()).unwrap()
}

fn plain(sheet: &Sheet) -> Values {
    let settings = Settings {
        plain: true,
        ..Settings::default()
    };
    evaluate(book(sheet.clone()), &settings, &()).unwrap()
}

fn assert_same(fast: &Values, plain: &Values, rect: Rect, seed: u64) {
    let area = Area { sheet: 0, rect };
    let pairs = fast.window(area).into_iter().zip(plain.window(area));
    for (pos, (found, expected)) in rect.positions().zip(pairs) {
        // Only a streamed total of fractions may differ, in its last bits.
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
            "seed {seed}, {pos} {:?}: {found:?}, not {expected:?}",
            formula()
        );
    }
    for (found, expected) in fast.faults().iter().zip(plain.faults()) {
        assert_eq!(found, expected, "seed {seed}");
    }
    assert_eq!(fast.faults().len(), plain.faults().len(), "seed {seed}");
}

#[test]
fn random_fills_agree_with_the_plain_evaluator_before_and_after_edits() {
    let mut skipped = 0;
    for seed in 0..240 {
        let mut random = Random::new(
            seed,
            1..130,
            8..if seed.is_multiple_of(3) { 150 } else { 40 },
        );
        let mut values = run(&random.sheet, None, false);
        skipped += u32::from(values.stats().evaluated < values.stats().cells);
        for _ in 0..3 {
            let all = random.sheet.extent().unwrap();
            assert_same(&values, &plain(&random.sheet), all, seed);
            random.edit();
            values = run(&random.sheet, Some(&values), false);
        }
    }
    assert!(skipped >= 10, "zeros were skipped in only {skipped} sheets");
}

#[test]
fn cells_computed_again_from_checkpoints_agree_too() {
    for seed in 0..40 {
        let mut random = Random::new(seed, 500..800, 8..24);
        if seed % 4 == 1 {
            random.edit();
        }
        let (fast, plain) = (run(&random.sheet, None, true), plain(&random.sheet));
        for _ in 0..4 {
            let top = random.rng.u32(..random.bottom());
            let rect = Rect::new(Pos::new(top, 0), Pos::new(top + 9, random.right()));
            assert_same(&fast, &plain, rect, seed);
        }
        assert_same(&fast, &plain, random.sheet.extent().unwrap(), seed);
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
            assert_same(&fast, &plain, Rect::parse(window).unwrap(), 0);
        }
    }
}

#[test]
fn random_fills_agree_across_many_batches_of_columns() {
    for seed in [0, 1, 2, 5, 6, 7, 10, 11, 12, 15] {
        let random = Random::new(seed, 100..130, 500..1100);
        let (fast, plain) = (run(&random.sheet, None, false), plain(&random.sheet));
        assert_same(&fast, &plain, random.sheet.extent().unwrap(), seed);
    }
}

#[test]
fn lone_cells_agree_at_the_edges_of_the_safe_range() {
    let operands = "0 1 2 7 -1 0.5 9999999 10000000 1125899999999 1125900000000 99999999999999 1e14 text =1/0 =TRUE() ";
    let formulas = "A1+B1 A1-B1 A1*B1+1 QUOTIENT(A1,B1) MOD(A1,B1) MIN(A1,B1) MAX(A1,B1) \
        IF(A1<B1,A1,B1-1) IF(A1=B1,1,2) INDEX($A$1:$A$7,B1) INDEX(A1:B1,B1) INDEX($A$1:$B$2,B1)";
    let mut sheet = Sheet::new("Working");
    let mut rows = 0;
    for a in operands.split(' ') {
        for b in operands.split(' ') {
            rows += 1;
            put(&mut sheet, &format!("A{rows}"), a);
            put(&mut sheet, &format!("B{rows}"), b);
        }
    }
    for (column, formula) in ('C'..).zip(formulas.split(' ')) {
        put(
            &mut sheet,
            &format!("{column}1:{column}{rows}"),
            &format!("={formula}"),
        );
    }
    assert_same(
        &run(&sheet, None, false),
        &plain(&sheet),
        sheet.extent().unwrap(),
        0,
    );
}

#[test]
fn an_edit_leaves_alone_what_is_upstream() {
    let mut sheet = long_sheet(true, "CZ", 200);
    let before = run(&sheet, None, false);
    put(&mut sheet, "BZ191", "5");
    let after = run(&sheet, Some(&before), false);
    assert!(after.stats().evaluated < 1200, "{after:?}");
    assert_same(&after, &plain(&sheet), sheet.extent().unwrap(), 0);
}

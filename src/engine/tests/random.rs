//! Random blocks of fills, with their surroundings and with totals of their rows and columns.
//! A failing one shrinks to fewer lines, simpler formulas, fewer edits and fewer cells.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::put;
use crate::formula::{Pos, column_name};
use crate::sheet::Sheet;

const TOP: u32 = 12;
const LEFT: u32 = 7;

/// Where a formula looks. None of these makes a cycle in a tame block.
#[derive(Clone, Debug)]
enum Look {
    PeriodAbove,
    /// The neighbour upstream, in this line of the period.
    Upstream(Index),
    Above(Index),
    /// Up to two periods above, and so many columns upstream.
    Aslant(Index, i32),
    Downstream,
    FarUpstream,
    PinnedColumn,
    FarAbove,
}

#[derive(Clone, Debug)]
enum Term {
    Cell(Look),
    /// A formula in which `{a}` and `{b}` are the terms, `{c}` the cell and `{f}` the factor.
    Step(&'static str, Box<[Term; 2]>, Look, String),
}

/// Types over a cell, five more to its right, or the rest of its column.
#[derive(Clone, Debug)]
pub(super) struct Edit {
    row: Index,
    /// `None` is the column of divisors.
    col: Option<Index>,
    reach: (u32, u32),
    typed: &'static str,
}

#[derive(Clone, Debug)]
pub(super) struct Random {
    count: u32,
    width: u32,
    /// 1 if cells read their neighbours on the right, −1 for the left.
    side: i32,
    /// What stands above the block, and whether it stands at its sides too.
    filler: (&'static str, bool),
    /// The columns where something other than 0 comes in.
    starts: [Index; 2],
    /// Each with the formula that cuts it down to a digit.
    lines: Vec<(Term, &'static str)>,
    /// How far the totals start within the block, from the top and left; how far they go past its
    /// right; and the period of the row totals.
    totals: (u32, u32, u32, u32),
    pub(super) edits: Vec<Edit>,
}

/// In a sparse block zeros stay zeros. A wild one has what only the slower paths can do.
pub(super) fn blocks(
    counts: Range<u32>,
    widths: Range<u32>,
    sparse: bool,
    wild: bool,
) -> impl Strategy<Value = Random> {
    let digits = vec![
        "MOD({a},100000000)",
        "MOD({a},$A{row}*1000)",
        "QUOTIENT(MOD({a},1000000000),10)",
    ];
    let filler = ["=MOD(ROW()*COLUMN(),97)", "0"][usize::from(sparse)];
    let frame = (counts, widths, select(vec![1, -1]), any::<bool>());
    let lines = vec((terms(sparse, wild), select(digits)), 1..5);
    let totals = (0..4u32, 0..3u32, 0..2u32, 1..4u32);
    (
        frame,
        any::<[Index; 2]>(),
        lines,
        totals,
        vec(edits(wild), 0..4),
    )
        .prop_map(
            move |((count, width, side, flanked), starts, lines, totals, edits)| Random {
                count,
                width,
                side,
                filler: (filler, flanked),
                starts,
                lines,
                totals,
                edits,
            },
        )
}

fn looks(wild: bool) -> BoxedStrategy<Look> {
    let tame = prop_oneof![
        3 => Just(Look::PeriodAbove),
        2 => any::<Index>().prop_map(Look::Upstream),
        1 => any::<Index>().prop_map(Look::Above),
        2 => (any::<Index>(), 0..3).prop_map(|(up, across)| Look::Aslant(up, across)),
    ];
    let odd = vec![
        Look::Downstream,
        Look::FarUpstream,
        Look::PinnedColumn,
        Look::FarAbove,
    ];
    match wild {
        true => prop_oneof![2 => tame, 1 => select(odd)].boxed(),
        false => tame.boxed(),
    }
}

fn terms(sparse: bool, wild: bool) -> impl Strategy<Value = Term> {
    let mut steps = vec![
        "{a}+{b}*7",
        "{a}+{b}*299",
        "QUOTIENT({a}+{b},{f})",
        "INT(({a})/({f}))",
        "MIN({a},{b})+MAX({b},{c})",
        "IF({a}<{b},{c},{b})",
        "IF({a}>={b},{c},{b})",
        "IF({a}={b},{c},{b})",
        "IF({a}<>{b},{c},{b})",
        "IF($A{row}>5,{a},{b})",
    ];
    if !sparse {
        steps.extend(["{a}+(99999999-{c})", "MOD({a},{c}+1)+{f}", "{a}+{c}*({f})"]);
        let signed = [
            "{a}-{b}",
            "ABS(INT(({a}-{b})/({f})))+LEN({c})",
            "IF(OR({a}<{b},{c}=0),MOD(-{c},{f}),{b})",
            "INDEX($H$1:$N$1,MOD({a},7)+1)+2^MOD({b},9)",
        ];
        steps.extend(signed.iter().filter(|_| wild));
    }
    looks(wild)
        .prop_map(Term::Cell)
        .prop_recursive(2, 6, 2, move |term| {
            let varying = vec!["$A{row}", "(H$1+1)", "MOD(ROW(),5)+2", "LEN(COLUMN())"];
            let factors = prop_oneof![
                1 => (1..2000u32).prop_map(|factor| factor.to_string()),
                4 => select(varying).prop_map(String::from),
            ];
            (
                select(steps.clone()),
                [term.clone(), term],
                looks(wild),
                factors,
            )
                .prop_map(|(step, terms, cell, factor)| {
                    Term::Step(step, Box::new(terms), cell, factor)
                })
        })
}

fn edits(wild: bool) -> impl Strategy<Value = Edit> {
    let tame = select(vec!["12345", "0", "", "={above}+1"]);
    let odd = vec![
        "-3",
        "0.1",
        "text",
        "=1/0",
        "99999999999999",
        "=TRUE()",
        "={below}+1",
    ];
    let typed = prop_oneof![3 => tame, if wild { 20 } else { 1 } => select(odd)];
    let col = proptest::option::weighted(0.875, any::<Index>());
    let reach = select(vec![(0, 0), (0, 0), (0, 5), (u32::MAX, 0)]);
    (any::<Index>(), col, reach, typed).prop_map(|(row, col, reach, typed)| Edit {
        row,
        col,
        reach,
        typed,
    })
}

fn below(index: &Index, count: u32) -> u32 {
    index.index(count as usize) as u32
}

fn fill(sheet: &mut Sheet, first: (u32, u32), last: (u32, u32), period: u32, typed: &str) {
    let (first, last) = (Pos::new(first.0, first.1), Pos::new(last.0, last.1));
    put(sheet, &format!("{first}:{last}/{period}"), typed);
}

impl Random {
    fn period(&self) -> u32 {
        self.lines.len() as u32
    }

    fn last(&self) -> (u32, u32) {
        (TOP + self.period() * self.count - 1, LEFT + self.width - 1)
    }

    pub(super) fn sheet(&self) -> Sheet {
        let mut sheet = Sheet::new("Working");
        self.surround(&mut sheet);
        for (line, (term, digit)) in (0..).zip(&self.lines) {
            let digit = if let Term::Cell(_) = term {
                "{a}"
            } else {
                digit
            };
            let formula = digit.replace("{a}", &self.term(term, line));
            let formula = format!("={formula}").replace("{row}", &(TOP + line + 1).to_string());
            fill(
                &mut sheet,
                (TOP + line, LEFT),
                self.last(),
                self.period(),
                &formula,
            );
        }
        self.add_totals(&mut sheet);
        sheet
    }

    fn surround(&self, sheet: &mut Sheet) {
        let ((bottom, right), (filler, flanked)) = (self.last(), self.filler);
        fill(sheet, (0, 0), (bottom, 0), 1, "=MOD(ROW()*7,11)+1");
        fill(sheet, (0, 1), (0, right + 4), 1, "=MOD(COLUMN()*5,13)");
        fill(sheet, (1, 2), (TOP - 1, right + 4), 1, filler);
        if flanked {
            fill(sheet, (TOP, 2), (bottom, LEFT - 1), 1, filler);
            fill(sheet, (TOP, right + 1), (bottom, right + 4), 1, filler);
        }
        for start in &self.starts {
            let col = LEFT + below(start, self.width);
            fill(sheet, (TOP - 4, col), (TOP - 1, col), 1, "87654321");
        }
    }

    fn cell(&self, look: &Look, line: u32) -> String {
        let (row, period, side) = ((TOP + line) as i32, self.period(), self.side);
        let (up, across) = match look {
            Look::PeriodAbove => (period as i32, 0),
            Look::Upstream(other) => (line as i32 - below(other, period) as i32, side),
            Look::Above(rows) => (1 + below(rows, period) as i32, 0),
            Look::Aslant(rows, across) => (1 + below(rows, 2 * period) as i32, side * across),
            Look::Downstream => (period as i32, -side),
            Look::FarUpstream => (1, 5 * side),
            Look::PinnedColumn => return format!("$I{}", row - period as i32 + 1),
            Look::FarAbove => (10, 0),
        };
        Pos::new((row - up) as u32, (LEFT as i32 + across) as u32).to_string()
    }

    fn term(&self, term: &Term, line: u32) -> String {
        match term {
            Term::Cell(look) => self.cell(look, line),
            Term::Step(step, terms, cell, factor) => step
                .replace("{a}", &self.term(&terms[0], line))
                .replace("{b}", &self.term(&terms[1], line))
                .replace("{c}", &self.cell(cell, line))
                .replace("{f}", factor),
        }
    }

    fn add_totals(&self, sheet: &mut Sheet) {
        let ((bottom, right), (down, within, past, period)) = (self.last(), self.totals);
        let (first, last, column) = (TOP + down, bottom + 1, column_name(LEFT));
        let added = format!("{column}{first}:{column}{last}");
        let formula = format!("=SUMIF($A{first}:$A{last},\">4\",{added})+SUM({added})");
        fill(sheet, (bottom + 2, LEFT), (bottom + 2, right), 1, &formula);
        let (from, to) = (Pos::new(TOP, LEFT + within), Pos::new(TOP, right + past));
        let across = format!("=SUM({from}:{to})");
        fill(
            sheet,
            (TOP, right + 7),
            (bottom, right + 7),
            period,
            &across,
        );
        let last_row = format!("={}+1", Pos::new(bottom, LEFT));
        fill(sheet, (bottom + 3, LEFT), (bottom + 3, right), 1, &last_row);
    }

    pub(super) fn edit(&self, sheet: &mut Sheet, edit: &Edit) {
        let (bottom, _) = self.last();
        let row = TOP - 1 + below(&edit.row, bottom - TOP + 2);
        let col = edit
            .col
            .map_or(0, |col| LEFT - 1 + below(&col, self.width + 1));
        let last = (
            row.saturating_add(edit.reach.0).min(bottom),
            col + edit.reach.1,
        );
        let typed = edit
            .typed
            .replace("{above}", &Pos::new(row - 1, col).to_string());
        let typed = typed.replace("{below}", &Pos::new(row + 3, col).to_string());
        fill(sheet, (row, col), last, 1, &typed);
    }
}

//! Marks an exercise against its hidden key. Any formula that gives the right value is right.

use super::finding::{Findings, Kind};
use super::odd_formula;
use crate::engine::Values;
use crate::formula::{Pos, Value};
use crate::sheet::{Address, Book, Content, Fill};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{message, shortened};
use crate::xlsx::{Exercise, Shift, ValueReader, formula_key};

/// Gives the cells that are right and the cells to be filled in; `None` if it cannot be marked.
pub(super) fn mark(
    values: &Values,
    findings: &mut Findings,
    watcher: &dyn Watcher,
) -> Result<Option<(u64, u64)>, Cancelled> {
    let book = values.book();
    let placed = |e: Exercise| Some((e, Shift::between(e.key.rect, e.working.rect)?));
    let Some((exercise, shift)) = Exercise::of(book).and_then(placed) else {
        add_unmarkable(book, findings);
        return Ok(None);
    };
    let [key, marks] = [exercise.key.sheet, exercise.marks].map(|sheet| &book.sheets[sheet]);
    let unmoved = |name: &str| Some((name.to_owned(), Shift::default()));
    let moved = |fill: &Fill| match fill.formula().and_then(|f| shift.formula(f, unmoved)) {
        Some(formula) => Fill::new(fill.region, formula, fill.role),
        None => fill.clone(),
    };
    let fixed = key.fills().filter(|fill| odd_formula::is_fixed(fill));
    let fills: Vec<Fill> = fixed.map(moved).collect();
    let mut cells: Vec<(Pos, &Fill)> = Vec::new();
    for fill in &fills {
        let within = fill.region.clip(exercise.key.rect).into_iter();
        cells.extend(within.flat_map(|region| region.positions().map(|pos| (pos, fill))));
    }
    cells.sort_unstable_by_key(|&(pos, _)| pos);

    let mut truth = ValueReader::new(values, exercise.key.sheet);
    let mut given = ValueReader::new(values, exercise.working.sheet);
    let (mut right, mut asked) = (0, 0);
    for (done, &(pos, wanted)) in (0..).zip(&cells) {
        watcher.update(Progress::of(done, cells.len() as u64))?;
        let cell = exercise.working.at(shift.pos(pos));
        let content = book.fill_at(cell).map(|fill| &fill.content);
        let content = content.unwrap_or(&Content::Value(Value::Blank));
        let value = held(content, cell.pos, &mut given);
        let is_right = same(&value, &held(&wanted.content, pos, &mut truth));
        let is_asked = marks.fill_at(pos).is_some();
        asked += u64::from(is_asked);
        right += u64::from(is_asked && is_right);
        if is_right {
            continue;
        }
        if is_asked && value == Value::Blank {
            add_blank(cell, wanted, findings);
        } else if !wanted
            .formula()
            .is_some_and(|f| same(&values.compute(f, cell), &value))
        {
            // Otherwise the cell does the right thing with the wrong numbers that it was handed.
            odd_formula::add(findings, (cell.sheet, cell.pos.into()), content, wanted);
        }
    }
    Ok(Some((right, asked)))
}

fn held(content: &Content, pos: Pos, computed: &mut ValueReader) -> Value {
    match content {
        Content::Formula(_) => computed.get(pos).clone(),
        Content::Value(value) | Content::Stored { value, .. } => value.clone(),
    }
}

/// As the workbook's own marks compare: as text, so digits typed as text count.
fn same(a: &Value, b: &Value) -> bool {
    a == b || a.to_string() == b.to_string()
}

fn add_blank(cell: Address, wanted: &Fill, findings: &mut Findings) {
    let class = wanted.formula().map(formula_key).unwrap_or_default();
    let (place, reach) = ((cell.sheet, cell.pos.into()), wanted.region.period());
    findings.add(Kind::Blank, place, reach, class, || {
        let expected = shortened(&wanted.content.print(cell.pos), 200);
        message!(audit_blank, expected)
    });
}

fn add_unmarkable(book: &Book, findings: &mut Findings) {
    let (sheet, pos) = (book.working, Pos::default());
    findings.add_cell(Kind::Error, book, Address { sheet, pos }, || {
        message!(audit_unmarkable)
    });
}

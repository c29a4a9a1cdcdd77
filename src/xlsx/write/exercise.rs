//! Turns a book into an exercise: blanks, a hidden key, marks and a score.

use std::collections::HashMap;
use std::sync::Arc;

use super::WriteError;
use super::cover::with_cover;
use crate::engine::{self, Settings, Values};
use crate::formula::{
    Coord, Expr, Formula, FormulaError, Function, Pos, Rect, Reference, SheetRef, Value,
    quote_sheet,
};
use crate::sheet::{Area, Book, Content, Fill, Role, Sheet, SheetName};
use crate::watch::Watcher;
use crate::words::{Language, message};
use crate::xlsx::ValueReader;
use crate::xlsx::exercise::{Exercise, KEY, MARKS, WORKING};
use crate::xlsx::shift::formula_shape;

const SCORE: &str = "score";

/// The refusals that need no values.
pub(super) fn can_make(book: &Book) -> Result<(), WriteError> {
    if Exercise::was(book) {
        return Err(WriteError::AlreadyExercise);
    }
    match book.sheets.get(book.working).map(blanks) {
        Some(blanks) if !blanks.is_empty() => Ok(()),
        _ => Err(WriteError::NoWorking),
    }
}

/// The book of `original` as an exercise, evaluated.
pub(super) fn make(
    original: &Values,
    language: Language,
    watcher: &dyn Watcher,
) -> Result<Values, WriteError> {
    let mut book = with_cover(original.book(), language);
    let (sheet, grid) = (book.working, book.sheets.get(book.working).cloned());
    let grid = grid.unwrap_or_default();
    let mut truth = ValueReader::new(original, original.book().working);
    let mut gaps = Sheet::of_fills("", blanks(&grid));
    // A step that these numbers do not need is empty already.
    for pos in positions(gaps.fills()) {
        if truth.get(pos).as_text() == Some("") {
            gaps.clear(pos.into());
        }
    }
    let blanks: Vec<Fill> = gaps.fills().cloned().collect();
    let rect = grid.extent().filter(|_| !blanks.is_empty());
    let rect = rect.ok_or(WriteError::NoWorking)?;
    book.define(WORKING, Area { sheet, rect });
    let key_fills = key(&book, &grid)?;
    let key_sheet = book.sheets.len();
    let title = |name: SheetName| name.message().text(language);
    let key = add_hidden(&mut book, &title(SheetName::Key), KEY, key_fills, rect);
    // INDEX keeps to its place when a student cuts and pastes, which a plain reference does not.
    let mark = format!("IFERROR(IF(INDEX({WORKING},ROW(),COLUMN())&\"\"={key}!A1&\"\",1,0),0)");
    let mark = Formula::parse(&mark, Pos::default())?;
    let marking = |blank: &Fill| Fill::new(blank.region, mark.clone(), Role::Plain);
    let marks = blanks.iter().map(marking).collect();
    add_hidden(&mut book, &title(SheetName::Marks), MARKS, marks, rect);
    let cells = blanks.iter().map(|blank| blank.region.cells()).sum();
    add_name_line(&mut book.sheets[0], language);
    add_score(&mut book, cells, language)?;
    for blank in &blanks {
        book.sheets[sheet].put(blank.clone());
    }
    let values = engine::evaluate(Arc::new(book), &Settings::default(), watcher)?;

    let mut key = ValueReader::new(&values, key_sheet);
    let asked = positions(blanks.iter());
    if asked.iter().any(|&pos| truth.get(pos) != key.get(pos)) {
        return Err(WriteError::Entangled);
    }
    Ok(values)
}

/// In reading order.
fn positions<'a>(fills: impl Iterator<Item = &'a Fill>) -> Vec<Pos> {
    let mut all: Vec<Pos> = fills.flat_map(|fill| fill.region.positions()).collect();
    all.sort_unstable();
    all
}

/// The cells to leave blank, in their colours. The rows that set the numbers out stay. So does the
/// first row of each kind of formula, or, if that is its only row, the cell where the work begins.
fn blanks(grid: &Sheet) -> Vec<Fill> {
    use Role::{Answer, Carry, Digit, Remainder, Sum};
    let worked = |fill: &&Fill| matches!(fill.role, Digit | Carry | Remainder | Sum | Answer);
    let fills = grid
        .fills()
        .filter(worked)
        .filter_map(|fill| Some((fill, fill.formula()?)));
    let mut fills: Vec<_> = fills
        .filter(|(_, formula)| !only_fetches(formula))
        .collect();
    fills.sort_by_key(|(fill, _)| fill.region.rect().first());
    let first_step = fills.iter().find(|(_, formula)| divides(formula));
    let start = first_step.map_or(0, |(fill, _)| fill.region.rect().top);
    fills.retain(|(fill, _)| fill.region.rect().bottom >= start);

    let mut rows: HashMap<String, Rect> = HashMap::new();
    for (fill, formula) in &fills {
        let rect = fill.region.rect();
        let all = rows.entry(formula_shape(formula)).or_insert(rect);
        *all = all.union(rect);
    }
    let mut blanks = Vec::new();
    for (fill, formula) in fills {
        let all = rows[&formula_shape(formula)];
        let example = match (all.height(), reads_rightward(formula)) {
            (1, true) => all.last().into(),
            (1, false) => all.first().into(),
            _ => Rect {
                bottom: all.top,
                ..all
            },
        };
        // The answer's own colour is a green, which would look like a mark.
        let role = if fill.role == Answer {
            Digit
        } else {
            fill.role
        };
        let blank = |region| Fill::new(region, Value::Blank, role).padded(fill.pad);
        blanks.extend(fill.region.without(example.into()).into_iter().map(blank));
    }
    blanks
}

fn divides(formula: &Formula) -> bool {
    let mut found = false;
    formula.expr().walk(&mut |part| {
        found |= matches!(part, Expr::Call(Function::Quotient | Function::Mod, _));
    });
    found
}

/// Bringing an input in from another sheet is no part of the working.
fn only_fetches(formula: &Formula) -> bool {
    let references = formula.references();
    let nearby = |r: &&Reference| r.sheet == SheetRef::Own && r.first.row.is_relative();
    references.iter().any(|r| r.sheet != SheetRef::Own) && !references.iter().any(nearby)
}

fn reads_rightward(formula: &Formula) -> bool {
    let right = |r: &&Reference| matches!(r.first.col, Coord::Relative(1..));
    formula.references().iter().any(right)
}

/// A copy of the grid that shares its inputs.
fn key(book: &Book, grid: &Sheet) -> Result<Vec<Fill>, FormulaError> {
    let input = Formula::parse(&format!("{}!A1", quote_sheet(&grid.name)), Pos::default())?;
    let mut stay = |expr: &Expr| {
        let expr = match expr {
            Expr::Name(name) => book.definition(name)?.expr().bare(),
            other => other,
        };
        let Expr::Ref(reference) = expr else {
            return None;
        };
        let own = matches!(&reference.sheet, SheetRef::Named(name)
            if book.sheet_named(name) == Some(book.working));
        own.then(|| {
            Expr::Ref(Reference {
                sheet: SheetRef::Own,
                ..reference.clone()
            })
        })
    };
    let copy = |fill: &Fill| Fill {
        content: match &fill.content {
            Content::Formula(formula) => Formula::new(formula.expr().rewrite(&mut stay)).into(),
            _ if fill.role == Role::Input => input.clone().into(),
            other => other.clone(),
        },
        ..fill.clone()
    };
    Ok(grid.fills().map(copy).collect())
}

/// Adds a hidden sheet with `name` over `rect`, and gives the sheet as a formula spells it.
fn add_hidden(book: &mut Book, title: &str, name: &str, fills: Vec<Fill>, rect: Rect) -> String {
    let title = book.free_name(title);
    let mut hidden = Sheet::of_fills(&title, fills);
    hidden.hidden = true;
    let sheet = book.sheets.len();
    book.sheets.push(hidden);
    book.define(name, Area { sheet, rect });
    quote_sheet(&title).into_owned()
}

/// Under the title, where that row is free.
fn add_name_line(cover: &mut Sheet, language: Language) {
    let at = Pos::new(1, 0);
    if cover
        .fills_in(Rect::new(at, Pos::new(1, 2)))
        .next()
        .is_none()
    {
        let label = message!(front_name).text(language);
        cover.put(Fill::new(at, label, Role::Label));
    }
}

/// Adds the score to the first sheet, and holds `status` back until it is full.
fn add_score(book: &mut Book, cells: u64, language: Language) -> Result<(), FormulaError> {
    let row = book.sheets[0].extent().map_or(0, |used| used.bottom + 2);
    let (label, at) = (Pos::new(row, 0), Pos::new(row, 1));
    let sum = Formula::parse(&format!("SUM({MARKS})"), at)?;
    let [score, out_of] = [message!(exercise_score), message!(exercise_out_of, cells)];
    let cover = &mut book.sheets[0];
    cover.put(Fill::new(label, score.text(language), Role::Label));
    cover.put(Fill::new(at, sum, Role::Check));
    cover.put(Fill::new(
        Pos::new(row, 2),
        out_of.text(language),
        Role::Note,
    ));
    let rect = at.into();
    book.define(SCORE, Area { sheet: 0, rect });

    let Some(status) = book.interface().status else {
        return Ok(());
    };
    if let Some(own) = book.fill_at(status).and_then(Fill::formula) {
        let own = own.print(status.pos);
        let count = format!("\"&({cells}-{SCORE})&\"");
        let unfinished = message!(exercise_unfinished, count).text(language);
        let text = format!("IF({SCORE}<{cells},\"{unfinished}\",{})", &own[1..]);
        let held_back = Formula::parse(&text, status.pos)?;
        book.sheets[status.sheet].put(Fill::new(status.pos, held_back, Role::Check));
    }
    Ok(())
}

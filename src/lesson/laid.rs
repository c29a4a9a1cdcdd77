//! Turns the fills of a lesson file into a book.

use toml::Spanned;

use super::error::{Mistake, Problem};
use super::file::{AnswerKeys, File, FillKeys, SheetKeys, StageKeys};
use super::{Lesson, front};
use crate::formula::{Expr, Formula, Pos, Rect, Value};
use crate::sheet::{Area, Book, Content, DigitRow, Fill, Region, Sheet, Stage};
use crate::words::Style;

pub(super) const MAX_ENTRIES: usize = 2_000;
/// Each listed or counted value is a fill of its own, and so is each piece of an overlaid fill.
pub(super) const MAX_PIECES: u64 = 100_000;
pub(super) const MAX_PERIOD: u32 = 100;

pub(super) fn book(file: &File, lesson: &Lesson) -> Result<Book, Mistake> {
    let working = working_sheet(file)?;
    let mut book = Book {
        title: lesson.title.clone(),
        notes: lesson.notes.clone(),
        ..Book::of_sheet(working)
    };
    if file.answer.is_some() {
        book.sheets.insert(0, Sheet::new(front::NAME));
        book.working = 1;
    }
    for (name, target) in &file.names {
        if !is_name(name) {
            return Err(Problem::Name(name.clone()).at(target.span()));
        }
        let (sheet, rect) = (book.working, range(target)?);
        book.define(name, Area { sheet, rect });
    }
    if let Some(answer) = &file.answer {
        let row = digit_row(answer, lesson, book.working)?;
        let status = answer.status.as_ref().map(cell).transpose()?;
        book.digits = Some(row);
        let laid = front::lay(&mut book, row, status, lesson.expression.as_deref());
        laid.map_err(|error| Problem::Formula(error).at(answer.row.span()))?;
    }
    book.recipe = recipe(lesson, book.digits);
    Ok(book)
}

fn recipe(lesson: &Lesson, row: Option<DigitRow>) -> crate::sheet::Recipe {
    let mut request = lesson.request.clone();
    if let Some(row) = row {
        // A row of digits is a decimal with just so many places.
        request.style = Style {
            digits: Some(row.places),
            group: request.style.group,
            ..Style::default()
        };
    }
    request.recipe(lesson.expression.clone())
}

fn working_sheet(file: &File) -> Result<Sheet, Mistake> {
    let mut sheet = empty_sheet(file.sheet.as_ref().unwrap_or(&SheetKeys::default()))?;
    sheet.stages = file.stage.iter().map(stage).collect::<Result<_, _>>()?;
    let mut laid = 0;
    for (index, keys) in file.fill.iter().enumerate() {
        let fills = fills(keys, file)?;
        laid += fills.len();
        if index >= MAX_ENTRIES || laid.max(sheet.fills().count()) as u64 > MAX_PIECES {
            return Err(Problem::TooMany.at(keys.range.span()));
        }
        fills.into_iter().for_each(|fill| sheet.put(fill));
    }
    Ok(sheet)
}

fn empty_sheet(keys: &SheetKeys) -> Result<Sheet, Mistake> {
    let mut sheet = Sheet::new("Working");
    if let Some(name) = &keys.name {
        sheet.name = name.get_ref().trim().to_owned();
        let sound = (1..=31).contains(&sheet.name.chars().count())
            && !sheet
                .name
                .contains(['[', ']', ':', '*', '?', '/', '\\', '\''])
            && !sheet.name.eq_ignore_ascii_case(front::NAME);
        if !sound {
            return Err(Problem::SheetName(sheet.name).at(name.span()));
        }
    }
    sheet.frozen = keys
        .freeze
        .as_ref()
        .map(cell)
        .transpose()?
        .unwrap_or_default();
    for (letters, width) in &keys.widths {
        let top = Pos::parse(&format!("{letters}1")).filter(|pos| pos.row == 0);
        let top = top.ok_or_else(|| Problem::Column(letters.clone()).at(width.span()))?;
        sheet.widths.insert(top.col, (*width.get_ref()).into());
    }
    Ok(sheet)
}

fn stage(keys: &StageKeys) -> Result<Stage, Mistake> {
    let typed = keys.rows.get_ref();
    let (first, last) = typed.split_once(':').unwrap_or((typed, typed));
    let rect = Rect::parse(&format!("A{}:A{}", first.trim(), last.trim()));
    let rect = rect.filter(|rect| rect.right == 0);
    let rect = rect.ok_or_else(|| Problem::Rows(typed.clone()).at(keys.rows.span()))?;
    Ok(Stage {
        label: keys.label.clone().into(),
        top: rect.top,
        bottom: rect.bottom,
    })
}

fn fills(keys: &FillKeys, file: &File) -> Result<Vec<Fill>, Mistake> {
    let region = Region::new(range(&keys.range)?, period(keys)?);
    let fill =
        |region: Region, content: Content| Fill::new(region, content, keys.role).padded(keys.pad);
    let each = |values: Vec<Value>| {
        let cells = region.positions().zip(values);
        cells
            .map(|(pos, value)| fill(pos.into(), value.into()))
            .collect()
    };
    Ok(
        match (&keys.formula, &keys.value, &keys.values, keys.count_from) {
            (Some(text), None, None, None) => {
                let at = keys.at.as_ref().map(cell).transpose()?;
                let formula = formula(text.get_ref(), at.unwrap_or(region.rect().first()), file);
                vec![fill(region, formula.map_err(|p| p.at(text.span()))?.into())]
            }
            (None, Some(value), None, None) => vec![fill(region, constant(value)?.into())],
            (None, None, Some(list), None) => {
                let (cells, values) = (region.cells(), list.get_ref().len());
                if cells != values as u64 {
                    return Err(Problem::Count { cells, values }.at(list.span()));
                }
                each(
                    list.get_ref()
                        .iter()
                        .map(constant)
                        .collect::<Result<_, _>>()?,
                )
            }
            (None, None, None, Some(_)) if region.cells() > MAX_PIECES => {
                return Err(Problem::TooMany.at(keys.range.span()));
            }
            (None, None, None, Some(first)) => {
                let counted = |step| Value::Number(f64::from(first) + step as f64);
                each((0..region.cells()).map(counted).collect())
            }
            _ => return Err(Problem::Content.at(keys.range.span())),
        },
    )
}

fn period(keys: &FillKeys) -> Result<u32, Mistake> {
    match &keys.every {
        None => Ok(1),
        Some(every) if (1..=MAX_PERIOD).contains(every.get_ref()) => Ok(*every.get_ref()),
        Some(every) => Err(Problem::Period.at(every.span())),
    }
}

fn formula(text: &str, at: Pos, file: &File) -> Result<Formula, Problem> {
    let formula = Formula::parse(text, at).map_err(Problem::Formula)?;
    if let Some(name) = formula.unknown_function() {
        return Err(Problem::Function(name.to_owned()));
    }
    let defined = |name: &str| file.names.keys().any(|key| key.eq_ignore_ascii_case(name));
    let mut unknown = None;
    formula.expr().walk(&mut |part| match part {
        Expr::Name(name) if !defined(name) => unknown = Some(name.to_string()),
        _ => {}
    });
    unknown.map_or(Ok(formula), |name| Err(Problem::UnknownName(name)))
}

/// A whole number of more than 15 digits becomes text, so that no digit is lost.
fn constant(value: &Spanned<toml::Value>) -> Result<Value, Mistake> {
    Ok(match value.get_ref() {
        toml::Value::Integer(n) if n.unsigned_abs() < 10u64.pow(15) => Value::Number(*n as f64),
        toml::Value::Integer(n) => n.to_string().into(),
        toml::Value::Float(n) if n.is_finite() => Value::Number(*n),
        toml::Value::String(text) if text.is_empty() => Value::Blank,
        toml::Value::String(text) => text.as_str().into(),
        toml::Value::Boolean(truth) => Value::Bool(*truth),
        _ => return Err(Problem::Value.at(value.span())),
    })
}

fn digit_row(keys: &AnswerKeys, lesson: &Lesson, sheet: usize) -> Result<DigitRow, Mistake> {
    let rect = range(&keys.row)?;
    if rect.height() > 1 || keys.cells_after_point > rect.width() {
        return Err(Problem::AnswerRow.at(keys.row.span()));
    }
    let radix = lesson.request.radix;
    let decimals = radix
        .ok_or_else(|| Problem::NoRadix.at(keys.row.span()))?
        .decimals();
    let room = u64::from(keys.cells_after_point) * u64::from(decimals);
    Ok(DigitRow {
        area: Area { sheet, rect },
        digits_per_cell: decimals as u8,
        fraction_cells: keys.cells_after_point,
        places: lesson
            .request
            .style
            .digits
            .map_or(room, |places| room.min(places)),
    })
}

fn is_name(text: &str) -> bool {
    let parsed = Formula::parse(text, Pos::default());
    parsed.is_ok_and(|formula| matches!(formula.expr(), Expr::Name(name) if **name == *text))
}

fn range(text: &Spanned<String>) -> Result<Rect, Mistake> {
    let typed = text.get_ref();
    Rect::parse(typed).ok_or_else(|| Problem::Range(typed.clone()).at(text.span()))
}

fn cell(text: &Spanned<String>) -> Result<Pos, Mistake> {
    let typed = text.get_ref();
    Pos::parse(typed).ok_or_else(|| Problem::Cell(typed.clone()).at(text.span()))
}

//! Turns the fills of a lesson file into a book.

use toml::Spanned;

use super::error::{Mistake, mistake};
use super::keys::{AnswerKeys, Code, File, FillKeys, SheetKeys, StageKeys};
use super::{answer_sheet, translation};
use crate::formula::{Expr, Formula, Pos, Rect, Value};
use crate::sheet::{Area, Book, Content, DigitRow, Fill, Recipe, Region, Sheet, SheetName, Stage};
use crate::words::{Language, Message, Style, message};

pub(super) const MAX_ENTRIES: usize = 2_000;
/// Each listed or counted value is a fill of its own, and so is each part of an overlaid fill.
pub(super) const MAX_VALUES: u64 = 100_000;
const MAX_PERIOD: u32 = 100;

/// Gives `book`, which has its title, notes and recipe, the file's sheets in `language`.
pub(super) fn lay(file: &File, mut book: Book, language: Language) -> Result<Book, Mistake> {
    let none = translation::Table::new();
    let table = file.translate.get(&Code(language)).unwrap_or(&none);
    let keys = file.sheet.as_ref();
    let mut grid = empty_sheet(keys.unwrap_or(&SheetKeys::default()), language)?;
    if let Some(name) = table.get(&grid.name) {
        grid.untranslated_name = Some(std::mem::replace(&mut grid.name, sheet_name(name)?));
    }
    put_fills(file, &mut grid)?;
    book.sheets.push(grid);
    if file.answer.is_some() {
        let name = book.free_name(&SheetName::Answer.message().text(language));
        book.sheets.insert(0, Sheet::new(name));
        book.working = 1;
    }
    translation::translate(&mut book, table)?;
    for (name, target) in &file.names {
        if !is_name(name) {
            return Err(mistake(message!(lesson_bad_name, name), target.span()));
        }
        let (sheet, rect) = (book.working, range(target)?);
        book.define(name, Area { sheet, rect });
    }
    if let Some(answer) = &file.answer {
        let row = digit_row(answer, &book.recipe, book.working)?;
        let status = answer.status.as_ref().map(cell).transpose()?;
        book.digits = Some(row);
        // A row of digits is a decimal with just so many places.
        let group = book.recipe.style.group;
        book.recipe.style = Style {
            group,
            ..Style::places(row.places)
        };
        let laid = answer_sheet::lay(&mut book, row, status, language);
        laid.map_err(|error| mistake(error.message(), answer.row.span()))?;
    }
    Ok(book)
}

fn put_fills(file: &File, sheet: &mut Sheet) -> Result<(), Mistake> {
    sheet.stages = file.stage.iter().map(stage).collect::<Result<_, _>>()?;
    let mut laid = 0;
    for (index, keys) in file.fill.iter().enumerate() {
        let fills = fills(keys, file)?;
        laid += fills.len();
        if index >= MAX_ENTRIES || laid.max(sheet.fills().count()) as u64 > MAX_VALUES {
            return Err(too_many(keys));
        }
        fills.into_iter().for_each(|fill| sheet.put(fill));
    }
    Ok(())
}

fn too_many(keys: &FillKeys) -> Mistake {
    let problem = message!(lesson_too_many, fills = MAX_ENTRIES, values = MAX_VALUES);
    mistake(problem, keys.range.span())
}

fn empty_sheet(keys: &SheetKeys, language: Language) -> Result<Sheet, Mistake> {
    let name = keys.name.as_ref().map(sheet_name).transpose()?;
    let mut sheet = Sheet::new(name.unwrap_or(SheetName::Working.message().text(language)));
    sheet.frozen = keys.freeze.as_ref().map_or(Ok(Pos::default()), cell)?;
    for (typed, width) in &keys.widths {
        let top = Pos::parse(&format!("{typed}1")).filter(|pos| pos.row == 0);
        let top = top.ok_or_else(|| mistake(message!(lesson_no_column, typed), width.span()))?;
        sheet.widths.insert(top.col, (*width.get_ref()).into());
    }
    Ok(sheet)
}

fn sheet_name(typed: &Spanned<String>) -> Result<String, Mistake> {
    let name = typed.get_ref().trim();
    let sound = (1..=31).contains(&name.chars().count())
        && !name.contains(['[', ']', ':', '*', '?', '/', '\\', '\''])
        && !name.eq_ignore_ascii_case(&SheetName::Answer.message().to_string());
    match sound {
        true => Ok(name.to_owned()),
        false => Err(mistake(message!(lesson_bad_sheet_name, name), typed.span())),
    }
}

fn stage(keys: &StageKeys) -> Result<Stage, Mistake> {
    let typed = keys.rows.get_ref();
    let (first, last) = typed.split_once(':').unwrap_or((typed, typed));
    let rect = Rect::parse(&format!("A{}:A{}", first.trim(), last.trim()));
    let rect = rect.filter(|rect| rect.right == 0);
    let rect = rect.ok_or_else(|| mistake(message!(lesson_no_rows, typed), keys.rows.span()))?;
    Ok(Stage {
        label: (&keys.label).into(),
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
    match (&keys.formula, &keys.value, &keys.values, keys.count_from) {
        (Some(text), None, None, None) => {
            let at = keys.at.as_ref().map_or(Ok(region.rect().first()), cell)?;
            let formula = formula(text.get_ref(), at, file).map_err(|p| mistake(p, text.span()))?;
            Ok(vec![fill(region, formula.into())])
        }
        (None, Some(value), None, None) => Ok(vec![fill(region, constant(value)?.into())]),
        (None, None, Some(list), None) => {
            let (cells, values) = (region.cells(), list.get_ref().len());
            if cells != values as u64 {
                return Err(mistake(message!(lesson_count, cells, values), list.span()));
            }
            let values: Result<_, _> = list.get_ref().iter().map(constant).collect();
            values.map(each)
        }
        (None, None, None, Some(_)) if region.cells() > MAX_VALUES => Err(too_many(keys)),
        (None, None, None, Some(first)) => {
            let counted = |step| Value::Number(f64::from(first) + step as f64);
            Ok(each((0..region.cells()).map(counted).collect()))
        }
        _ => Err(mistake(message!(lesson_content), keys.range.span())),
    }
}

fn period(keys: &FillKeys) -> Result<u32, Mistake> {
    match &keys.every {
        None => Ok(1),
        Some(every) if (1..=MAX_PERIOD).contains(every.get_ref()) => Ok(*every.get_ref()),
        Some(every) => Err(mistake(
            message!(lesson_period, most = MAX_PERIOD),
            every.span(),
        )),
    }
}

fn formula(text: &str, at: Pos, file: &File) -> Result<Formula, Message> {
    let formula = Formula::parse(text, at).map_err(|error| error.message())?;
    if let Some(name) = formula.unknown_function() {
        return Err(message!(lesson_no_function, name));
    }
    let defined = |name: &str| file.names.keys().any(|key| key.eq_ignore_ascii_case(name));
    let mut unknown = None;
    formula.expr().walk(&mut |part| match part {
        Expr::Name(name) if !defined(name) => unknown = Some(name.to_string()),
        _ => {}
    });
    unknown.map_or(Ok(formula), |name| Err(message!(lesson_unknown_name, name)))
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
        _ => return Err(mistake(message!(lesson_value), value.span())),
    })
}

fn digit_row(keys: &AnswerKeys, recipe: &Recipe, sheet: usize) -> Result<DigitRow, Mistake> {
    let rect = range(&keys.row)?;
    if rect.height() > 1 || keys.cells_after_point > rect.width() {
        return Err(mistake(message!(lesson_answer_row), keys.row.span()));
    }
    let no_radix = || mistake(message!(lesson_no_radix), keys.row.span());
    let decimals = recipe.radix.ok_or_else(no_radix)?.decimals();
    let room = u64::from(keys.cells_after_point) * u64::from(decimals);
    Ok(DigitRow {
        area: Area { sheet, rect },
        digits_per_cell: decimals as u8,
        fraction_cells: keys.cells_after_point,
        places: room.min(recipe.style.digits.unwrap_or(room)),
    })
}

fn is_name(text: &str) -> bool {
    let parsed = Formula::parse(text, Pos::default());
    parsed.is_ok_and(|formula| matches!(formula.expr(), Expr::Name(name) if **name == *text))
}

fn range(text: &Spanned<String>) -> Result<Rect, Mistake> {
    let typed = text.get_ref();
    Rect::parse(typed).ok_or_else(|| mistake(message!(lesson_no_range, typed), text.span()))
}

fn cell(text: &Spanned<String>) -> Result<Pos, Mistake> {
    let typed = text.get_ref();
    Pos::parse(typed).ok_or_else(|| mistake(message!(lesson_no_cell, typed), text.span()))
}

//! Gives one of our own workbooks its roles and notes back, from its record.

use std::collections::HashMap;

use super::limits::MAX_CELLS;
use super::{ReadError, roles};
use crate::formula::{Pos, Rect, Value, text_number};
use crate::sheet::{Area, Book, Content, DigitRow, Fill, Region, Role, Sheet, Stage};
use crate::words::Message;
use crate::xlsx::Shift;
use crate::xlsx::limits::{EXCEL_COLUMNS, EXCEL_ROWS};
use crate::xlsx::record::{self, Digits, FillRecord, Record, SheetRecord};
use crate::xlsx::saved::{StoredValues, is_as_made};
use crate::xlsx::shift::formula_shape;

/// Lessons allow this row period.
const MAX_PERIOD: u32 = 100;

/// Takes the record's sheet out of the book. With a spoilt record, it opens as anyone's workbook.
pub(super) fn take_record(
    book: &mut Book,
    stored: &mut Vec<StoredValues>,
) -> Result<Option<Record>, ReadError> {
    let text = |sheet: &Sheet, row, col| {
        let pos = Pos::new(row, col);
        sheet.fill_at(pos).map(|fill| fill.content.print(pos))
    };
    let is_record = |sheet: &Sheet| text(sheet, 0, 0).is_some_and(|mark| mark == record::MARK);
    let Some(index) = book.sheets.iter().position(is_record) else {
        return Ok(None);
    };
    stored.remove(index);
    let sheet = book.sheets.remove(index);
    let version = text(&sheet, 0, 1).unwrap_or_default();
    if text_number(&version).is_some_and(|version| version > record::VERSION.into()) {
        return Err(ReadError::Newer(version));
    }
    let json: String = (1..).map_while(|row| text(&sheet, row, 0)).collect();
    Ok(serde_json::from_str(&json).ok())
}

/// Where a recorded sheet is now, and its move unless rows or columns were put in or taken out.
#[derive(Clone, Copy)]
struct Place {
    sheet: usize,
    shift: Option<Shift>,
}

/// Gives every sheet its roles. Returns those whose fills are known as they were made.
pub(super) fn apply(book: &mut Book, record: Option<Record>) -> Vec<Option<Sheet>> {
    let mut originals = vec![None; book.sheets.len()];
    let recorded = record.as_ref().map_or(&[][..], |record| &record.sheets);
    let find = |(index, sheet)| place(book, index, sheet);
    let places: Vec<Option<Place>> = recorded.iter().enumerate().map(find).collect();
    book.names.retain(|name| !name.starts_with(record::ANCHOR));
    let mut moves = HashMap::new();
    for (made, place) in recorded.iter().zip(&places) {
        if let Some((sheet, shift)) = place.and_then(|place| Some((place.sheet, place.shift?))) {
            let now = book.sheets[sheet].name.clone();
            moves.insert(made.name.to_lowercase(), (now, shift));
        }
    }
    for (index, sheet) in book.sheets.iter_mut().enumerate() {
        let mut found = recorded.iter().zip(places.iter().copied());
        let found =
            found.find_map(|(made, place)| Some((made, place.filter(|p| p.sheet == index)?)));
        let fills = found.and_then(|(made, _)| recorded_fills(made));
        sheet.untranslated_name = found.and_then(|(made, _)| made.untranslated_name.clone());
        match (
            found.and_then(|(made, place)| Some((made, place.shift?))),
            fills,
        ) {
            (Some((made, shift)), Some(fills)) => {
                let moved = |fill| moved(fill, shift, &moves);
                let fills: Vec<Fill> = fills.iter().map(moved).collect();
                restore_roles(sheet, &fills);
                restore_layout(sheet, made, shift);
                originals[index] = Some(Sheet::of_fills(&sheet.name, fills));
            }
            (_, fills) => guess_roles(sheet, &fills.unwrap_or_default()),
        }
    }
    if let Some(record) = record {
        restore_book(book, record, &places);
    }
    if !is_as_made(book) {
        originals.clear();
    }
    originals
}

fn place(book: &Book, index: usize, made: &SheetRecord) -> Option<Place> {
    let anchor = record::anchor(index);
    let Some(Area { sheet, rect }) = book.named(&anchor) else {
        // A name that was dropped says nothing, but one that points nowhere was cut into.
        let shift = book.definition(&anchor).is_none().then(Shift::default);
        return book
            .sheet_named(&made.name)
            .map(|sheet| Place { sheet, shift });
    };
    let shift = Shift::between(range(made.extent.as_ref()?)?, rect);
    Some(Place { sheet, shift })
}

fn range(text: &str) -> Option<Rect> {
    Rect::parse(text).filter(|rect| rect.bottom < EXCEL_ROWS && rect.right < EXCEL_COLUMNS)
}

/// `None` if the record makes no sense. What the reader may change is left blank.
fn recorded_fills(made: &SheetRecord) -> Option<Vec<Fill>> {
    let fill = |(cells, period, role, pad, text): &FillRecord| {
        let rect = range(cells).filter(|_| *period <= MAX_PERIOD)?;
        let content = match text.parse::<f64>() {
            Ok(number) => number.is_finite().then_some(number)?.into(),
            Err(_) => Content::typed(text, rect.first()).ok()?,
        };
        Some(Fill::new(Region::new(rect, *period), content, *role).padded(*pad))
    };
    let fills: Vec<Fill> = made.fills.iter().map(fill).collect::<Option<_>>()?;
    let cells: u64 = fills.iter().map(|fill| fill.region.cells()).sum();
    (cells <= 2 * MAX_CELLS).then_some(fills)
}

fn moved(fill: &Fill, shift: Shift, moves: &HashMap<String, (String, Shift)>) -> Fill {
    let elsewhere = |name: &str| moves.get(&name.to_lowercase()).cloned();
    let content = match fill.formula().map(|f| shift.formula(f, elsewhere)) {
        Some(Some(formula)) => formula.into(),
        Some(None) => Value::Blank.into(),
        None => fill.content.clone(),
    };
    let region = Region::new(shift.rect(fill.region.rect()), fill.region.period());
    Fill::new(region, content, fill.role).padded(fill.pad)
}

/// Cuts the cells that were read into the fills that were made, whatever they hold now.
fn restore_roles(sheet: &mut Sheet, made: &[Fill]) {
    let mut fills = Vec::new();
    for own in made {
        let mut parts = sheet.parts(own.region);
        if parts.iter().all(|part| part.content == parts[0].content) {
            parts = vec![parts[0].over(own.region)];
        }
        // An empty cell keeps its colour: it may be an exercise's blank, or an input.
        parts.retain(|part| part.content != Value::Blank.into() || own.role != Role::Plain);
        let dressed = |part: Fill| Fill::new(part.region, part.content, own.role).padded(own.pad);
        fills.extend(parts.into_iter().map(dressed));
    }
    made.iter().for_each(|own| sheet.clear(own.region));
    // One by one, so that fills cannot overlap even if the record's do.
    fills.into_iter().for_each(|fill| sheet.put(fill));
}

/// Where the places have changed, a formula of a recorded shape gets the role that went with it.
fn guess_roles(sheet: &mut Sheet, made: &[Fill]) {
    let known = made.iter().rev();
    let known: HashMap<_, _> = known
        .filter_map(|f| Some((formula_shape(f.formula()?), f)))
        .collect();
    let dressed = |fill: &Fill| match fill.formula().and_then(|f| known.get(&formula_shape(f))) {
        Some(like) => Fill::new(fill.region, fill.content.clone(), like.role).padded(like.pad),
        None => roles::guessed(fill),
    };
    sheet.replace_fills(sheet.fills().map(dressed).collect());
}

fn restore_layout(sheet: &mut Sheet, made: &SheetRecord, shift: Shift) {
    let moved = |row, col| shift.pos(Pos::new(row, col));
    let frozen = range(&made.frozen).map_or(Pos::default(), Rect::first);
    let scrolls = shift.pos(frozen);
    // Headers that have moved far down or across would leave no room to scroll.
    sheet.frozen = if scrolls.row.max(scrolls.col) < 10 {
        scrolls
    } else {
        Pos::default()
    };
    sheet.widths = (made.widths.iter().map(|&(col, n)| (moved(0, col).col, n))).collect();
    let stage = |(label, top, bottom): &(Message, u32, u32)| Stage {
        label: label.clone(),
        top: moved(*top, 0).row,
        bottom: moved(*bottom.max(top), 0).row,
    };
    sheet.stages = made.stages.iter().map(stage).collect();
    let runs = made.bookkeeping.runs().iter();
    let runs = runs.filter(|run| run.1 < EXCEL_ROWS);
    let runs = runs.map(|&(top, bottom)| (moved(top, 0).row, moved(bottom, 0).row));
    sheet.bookkeeping = Vec::from_iter(runs).into();
}

fn restore_book(book: &mut Book, record: Record, places: &[Option<Place>]) {
    let place = |index: usize| places.get(index).copied().flatten();
    book.working = place(record.working).map_or(book.working, |place| place.sheet);
    book.digits = (record.digits).and_then(|digits| digit_row(&digits, place(digits.sheet)?));
    let shift = place(record.working).and_then(|place| place.shift);
    book.page = (record.page.zip(shift)).and_then(|(page, by)| page.moved(|rect| by.rect(rect)));
    (book.title, book.notes, book.recipe) = (record.title, record.notes, record.recipe);
    for cell in book.interface().inputs() {
        if let Some(fill) = book.fill_at(cell).filter(|fill| fill.role != Role::Input) {
            let input = Fill::new(cell.pos, fill.content.clone(), Role::Input);
            book.sheets[cell.sheet].put(input);
        }
    }
}

fn digit_row(digits: &Digits, Place { sheet, shift }: Place) -> Option<DigitRow> {
    let rect = shift?.rect(range(&digits.range)?);
    let room = u64::from(digits.fraction_cells) * u64::from(digits.digits_per_cell);
    let sound = digits.digits_per_cell > 0
        && rect.cells() <= MAX_CELLS
        && u64::from(digits.fraction_cells) <= rect.cells()
        && digits.places <= room;
    sound.then_some(DigitRow {
        area: Area { sheet, rect },
        digits_per_cell: digits.digits_per_cell,
        fraction_cells: digits.fraction_cells,
        places: digits.places,
    })
}

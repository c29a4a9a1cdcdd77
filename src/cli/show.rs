//! `show`: a sheet's values or formulas, as a table or as CSV.

use std::io::{self, Write};

use clap::{Args, ValueEnum};
use terminal_size::{Width, terminal_size_of};

use super::columns::{self, Entry};
use super::compute;
use super::exit::{self, Exit, Failure, Outcome};
use super::options::Job;
use super::paper;
use super::say::{self, examples, help};
use crate::document;
use crate::engine::Values;
use crate::explain::Worked;
use crate::formula::{Pos, Value};
use crate::sheet::{Area, Book, Content, Role};
use crate::words::message;
use crate::xlsx::csv_text;

/// A large range is read and printed in blocks of whole rows, with about this many cells.
const BLOCK: u32 = 500_000;
/// The rows shown on a terminal, unless a range is given.
const ROWS_ON_SCREEN: u32 = 400;
/// The formulas of a larger grid are printed without evaluating it.
const QUICK: u64 = 100_000_000;
/// A large sheet is printed whole only if at least one cell in so many is in use.
const SPARSEST: u64 = 1000;

const EXAMPLES: &[&str] = &[
    "show \"456*78\" --paper",
    "show \"12345*678\" --radix 10",
    "show classic-napier --range A3:D10 --formulas",
    "show e --digits 100 --format csv",
    "show \"20!\" --sheet Answer",
];

#[derive(Args)]
#[command(about = help(message!(help_show)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    #[arg(help = help(message!(help_show_formulas)))]
    #[arg(long)]
    formulas: bool,
    #[arg(help = help(message!(help_show_sheet)))]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    #[arg(help = help(message!(help_show_range)))]
    #[arg(long)]
    range: Option<String>,
    #[arg(help = help(message!(help_show_format)))]
    #[arg(long, default_value = "table", ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    #[value(alias = "text")]
    Table,
    Csv,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let job = &arguments.job;
    let draft = job.draft(None)?;
    let book = draft.book()?.clone();
    // A mistyped range should not cost a long evaluation.
    arguments.area(&book)?;
    if arguments.formulas && book.formulas() > QUICK && !job.checks.verify && !job.checks.stats {
        arguments.print(&book, None, out)?;
        return Ok(Exit::Done);
    }
    let (document, exit) = compute::grid(draft, job.checks)?;
    let values = document.values()?;
    let shown = Some(&**values).filter(|_| !arguments.formulas);
    arguments.print(values.book(), shown, out)?;
    Ok(exit)
}

impl Arguments {
    /// `None` if there is nothing to print.
    fn area(&self, book: &Book) -> Result<Option<Area>, Failure> {
        let named = |name: &String| document::sheet_named(book, name);
        let sheet = self.sheet.as_ref().map_or(Ok(book.working), named)?;
        let extent = |sheet: usize| book.sheets.get(sheet)?.extent();
        let Some(range) = &self.range else {
            return extent(sheet)
                .map(|rect| whole(book, Area { sheet, rect }))
                .transpose();
        };
        let mut area = document::locate(book, range)?;
        if area.sheet == book.working && !range.contains('!') && book.named(range).is_none() {
            area.sheet = sheet;
        }
        if area.rect.cells() <= BLOCK.into() {
            return Ok(Some(area));
        }
        let used = extent(area.sheet).and_then(|extent| extent.intersection(area.rect));
        Ok(used.map(|rect| Area { rect, ..area }))
    }

    /// Without `values`, formulas are printed.
    fn print(
        &self,
        book: &Book,
        values: Option<&Values>,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let Some(area) = self.area(book)? else {
            return Ok(());
        };
        let is_page = area.sheet == book.working && self.range.is_none();
        if let Some(worked) = values.filter(|_| is_page).and_then(Worked::of) {
            let drawing = worked.drawing();
            let printed = match self.format {
                Format::Table => out.write_all(paper::text(&drawing).as_bytes()),
                Format::Csv => columns::csv(paper::fields(&drawing).iter().map(Vec::as_slice), out),
            };
            return Ok(exit::unless_closed(printed)?);
        }
        let screen = terminal_size_of(io::stdout()).filter(|_| self.range.is_none());
        let cells = Cells { book, values };
        let printed = match (self.format, screen) {
            (Format::Csv, _) => blocks(area).try_for_each(|block| cells.csv(block, out)),
            (Format::Table, Some((Width(width), _))) => cells.corner(area, width, out),
            (Format::Table, None) => blocks(area).try_for_each(|b| {
                columns::print(b.rect, &cells.entries(b), usize::MAX, out).map(drop)
            }),
        };
        Ok(exit::unless_closed(printed)?)
    }
}

/// Refuses to print billions of empty cells between a few that lie far apart.
fn whole(book: &Book, area: Area) -> Result<Area, Failure> {
    let fills = book.sheets[area.sheet].fills();
    let used: u64 = fills.map(|fill| fill.region.cells()).sum();
    if area.rect.cells() > 20 * u64::from(BLOCK) && area.rect.cells() / SPARSEST > used {
        return Err(message!(cli_nearly_empty, last = area.rect.last().to_string()).into());
    }
    Ok(area)
}

fn blocks(area: Area) -> impl Iterator<Item = Area> {
    let (rect, height) = (area.rect, (BLOCK / area.rect.width()).max(1));
    let tops = (rect.top..=rect.bottom).step_by(height as usize);
    tops.map(move |top| {
        let mut block = area;
        (block.rect.top, block.rect.bottom) = (top, rect.bottom.min(top + height - 1));
        block
    })
}

struct Cells<'a> {
    book: &'a Book,
    values: Option<&'a Values>,
}

impl Cells<'_> {
    /// Row by row. A formula that is shown as such stands as its text.
    fn read(&self, area: Area) -> impl Iterator<Item = (Pos, Value)> {
        let typed = |pos| match self.book.fill_at(area.at(pos)).map(|fill| &fill.content) {
            None => Value::Blank,
            Some(Content::Value(value)) => value.clone(),
            Some(content) => content.print(pos).into(),
        };
        area.rect.positions().zip(match self.values {
            Some(values) => values.window(area),
            None => area.rect.positions().map(typed).collect(),
        })
    }

    fn entries(&self, area: Area) -> Vec<Entry> {
        let entry = |(pos, value): (_, Value)| {
            let fill = self.book.fill_at(area.at(pos));
            let text = fill.map_or_else(|| value.to_string(), |fill| fill.display(&value));
            Entry {
                text: say::printable(&text),
                is_number: value.as_number().is_some(),
                runs_on: fill.is_some_and(|fill| matches!(fill.role, Role::Heading | Role::Note)),
            }
        };
        self.read(area).map(entry).collect()
    }

    fn csv(&self, area: Area, out: &mut dyn Write) -> io::Result<()> {
        let is_formula = |pos| {
            let fill = self.book.fill_at(area.at(pos));
            self.values.is_none() && fill.is_some_and(|f| !matches!(f.content, Content::Value(_)))
        };
        let fields = self.read(area).map(|(pos, value)| match value {
            Value::Text(text) if !is_formula(pos) => csv_text(&text).into_owned(),
            other => other.to_string(),
        });
        let fields: Vec<String> = fields.collect();
        columns::csv(fields.chunks(area.rect.width() as usize), out)
    }

    /// As much of the top left corner as suits a terminal `width` characters wide.
    fn corner(&self, area: Area, width: u16, out: &mut dyn Write) -> io::Result<()> {
        let mut rect = area.rect;
        rect.bottom = rect.bottom.min(rect.top + ROWS_ON_SCREEN - 1);
        rect.right = rect.right.min(rect.left + u32::from(width) / 2);
        let entries = self.entries(Area { rect, ..area });
        let shown = columns::print(rect, &entries, width.into(), out)?;
        out.flush()?;
        if shown != area.rect {
            let (shown, whole) = (shown.to_string(), area.rect.to_string());
            say::note(message!(cli_corner, shown, whole));
        }
        Ok(())
    }
}

//! Writes a workbook whose first worksheet is a list: a header, and rows with the same formulas.
//!
//! rust_xlsxwriter makes the workbook without those rows, and they are put in as it is copied out.
//! So they are never held, and each column's formula is stored once, as a shared one, which that
//! crate cannot do.

mod frame;
mod rows;

use std::io::{self, BufWriter, Cursor, Read, Seek, Write};

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

pub(crate) use frame::{List, ListColumn, Notation, Summary};

use super::{MOST_FORMULAS, WriteError, WriteOptions, package};
use crate::formula::Value;
use crate::xlsx::fits;
use rows::Rows;

const PART: &str = "xl/worksheets/sheet1.xml";
/// So many cells might pass the 4 GB of an ordinary zip.
const MANY_CELLS: u64 = 5_000_000;

pub(crate) struct ListWriter<'a, W: Write + Seek> {
    list: &'a List,
    options: WriteOptions,
    out: BufWriter<ZipWriter<BufWriter<W>>>,
    rows: Rows,
    /// What the worksheet has after its rows.
    end: String,
}

type Package = ZipArchive<Cursor<Vec<u8>>>;

fn failed(error: impl Into<io::Error>) -> WriteError {
    WriteError::Output(error.into().kind())
}

impl<'a, W: Write + Seek> ListWriter<'a, W> {
    /// Nothing is written if the workbook is refused. The values of `summary` need not be final.
    pub(crate) fn start(
        list: &'a List,
        summary: Summary,
        options: WriteOptions,
        out: W,
    ) -> Result<Self, WriteError> {
        let book = list.book(summary.book);
        fits(&book)?;
        if book.formulas() > MOST_FORMULAS && !options.large {
            return Err(WriteError::NeedsLarge(book.formulas()));
        }
        let mut frame = open(list.frame(summary, options.language)?)?;
        let mut xml = String::new();
        let part = frame.by_name(PART).map_err(failed);
        part?.read_to_string(&mut xml).map_err(failed)?;
        let (start, rows, end) =
            Rows::part(&xml, list).ok_or(failed(io::ErrorKind::InvalidData))?;

        let mut zip = ZipWriter::new(BufWriter::new(out));
        let before = frame.index_for_name(PART).unwrap_or(0);
        copy(&mut frame, 0..before, &mut zip)?;
        let packing = SimpleFileOptions::default()
            .compression_level(Some(package::COMPRESSION.into()))
            .last_modified_time(DateTime::default())
            .large_file(u64::from(list.rows) * list.columns.len() as u64 > MANY_CELLS);
        zip.start_file(PART, packing).map_err(failed)?;
        let mut out = BufWriter::with_capacity(1 << 16, zip);
        out.write_all(start.as_bytes()).map_err(failed)?;
        Ok(Self {
            list,
            options,
            out,
            rows,
            end,
        })
    }

    /// Writes the next row. There are `values` for all its cells, and `notations` for the first
    /// few, which have no formulas.
    pub(crate) fn row(
        &mut self,
        values: &[Value],
        notations: &[Notation],
    ) -> Result<(), WriteError> {
        let xml = self.rows.next(values, notations)?;
        self.out.write_all(xml.as_bytes()).map_err(failed)
    }

    pub(crate) fn finish(mut self, summary: Summary) -> Result<(), WriteError> {
        self.out.write_all(self.end.as_bytes()).map_err(failed)?;
        let mut zip = self
            .out
            .into_inner()
            .map_err(|error| failed(error.into_error()))?;
        let mut frame = open(self.list.frame(summary, self.options.language)?)?;
        let after = frame.index_for_name(PART).unwrap_or(0) + 1..frame.len();
        copy(&mut frame, after, &mut zip)?;
        zip.finish().map_err(failed)?.flush().map_err(failed)
    }
}

fn open(bytes: Vec<u8>) -> Result<Package, WriteError> {
    ZipArchive::new(Cursor::new(bytes)).map_err(failed)
}

fn copy(
    from: &mut Package,
    mut parts: std::ops::Range<usize>,
    to: &mut ZipWriter<impl Write + Seek>,
) -> Result<(), WriteError> {
    let copied = parts.try_for_each(|index| to.raw_copy_file(from.by_index_raw(index)?));
    copied.map_err(failed)
}

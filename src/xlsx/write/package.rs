//! Packs the workbook.
//!
//! rust_xlsxwriter guesses the type of a formula's result from its text, and would store an answer
//! made of digits as a number. So such a result is given to it with [`TEXT_MARK`] in front, which
//! makes it text, and the mark is taken out again as the package is copied out.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use rust_xlsxwriter::{Workbook, XlsxError};
use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipArchive, ZipWriter};

use super::WriteError;
use super::progress::Meter;
use crate::platform;

/// A third faster than the default, for files a little larger.
pub(super) const COMPRESSION: u8 = 3;
const TEXT_MARK: &str = "~";
/// Stands for the formula of a cell that is to hold a result alone: an error value, an empty text,
/// or a later cell of an array. rust_xlsxwriter has no other way to write those.
pub(super) const NO_FORMULA: &str = "~";
/// About what a cell takes once packed; it only paces the progress bar.
const PACKED_CELL: usize = 16;

/// `text` with the mark in front, if rust_xlsxwriter would not store it faithfully as it is.
pub(super) fn marked_text(text: &str) -> Option<String> {
    let mistaken = text.parse::<f64>().is_ok()
        || ["", "TRUE", "FALSE"].contains(&text)
        || text.starts_with('#')
        || text.starts_with(TEXT_MARK)
        || text.trim() != text;
    mistaken.then(|| format!("{TEXT_MARK}{text}"))
}

/// `marked` holds the numbers of the worksheets that have a [`TEXT_MARK`].
pub(super) fn save(
    mut workbook: Workbook,
    out: impl Write + Seek,
    marked: &[usize],
    meter: &mut Meter,
) -> Result<(), WriteError> {
    let mut packed = platform::scratch().map_err(XlsxError::from)?;
    let saved = workbook.save_to_writer(Watched {
        inner: &mut packed,
        meter,
        stopped: false,
    });
    // Cancelling reaches us as a failed write.
    meter.state?;
    saved.map_err(|error| match error {
        XlsxError::ZipError(_) => WriteError::Scratch,
        other => other.into(),
    })?;
    let copied = copy_unmarked(packed, out, marked, meter);
    meter.advance(meter.cells)?;
    copied.map_err(|error| WriteError::Output(error.kind()))
}

/// Copies the package. Only the worksheets numbered in `marked` are unpacked on the way.
fn copy_unmarked(
    from: impl Read + Seek,
    to: impl Write + Seek,
    marked: &[usize],
    meter: &mut Meter,
) -> io::Result<()> {
    let mut package = ZipArchive::new(BufReader::new(from))?;
    let mut copy = ZipWriter::new(BufWriter::new(to));
    let part_name = |number| format!("xl/worksheets/sheet{number}.xml");
    let names: Vec<String> = marked.iter().map(part_name).collect();
    for index in 0..package.len() {
        meter.advance(0).map_err(io::Error::other)?;
        let here = |name: &&String| package.index_for_name(name) == Some(index);
        let Some(name) = names.iter().find(here) else {
            copy.raw_copy_file(package.by_index_raw(index)?)?;
            continue;
        };
        let part = package.by_index(index)?;
        let options = SimpleFileOptions::default()
            .compression_level(Some(COMPRESSION.into()))
            .last_modified_time(DateTime::default())
            .large_file(part.size() >= u64::from(u32::MAX) / 2);
        copy.start_file(name, options)?;
        unmark(BufReader::new(part), BufWriter::new(&mut copy))?;
    }
    copy.finish()?.flush()
}

/// Copies a worksheet's XML without [`NO_FORMULA`] and the mark at the start of any value. A row's
/// height becomes a first guess, so that the row still grows when a longer number is typed.
fn unmark(mut xml: impl BufRead, mut out: BufWriter<impl Write>) -> io::Result<()> {
    let mut tag = Vec::new();
    while xml.read_until(b'>', &mut tag)? > 0 {
        if tag == b"<v>" {
            tag.clear();
            xml.read_until(b'<', &mut tag)?;
            let bare = tag.strip_prefix(TEXT_MARK.as_bytes()).unwrap_or(&tag);
            let text = bare.strip_suffix(b"<").unwrap_or(bare);
            out.write_all(match text.trim_ascii() == text {
                true => b"<v>",
                false => b"<v xml:space=\"preserve\">",
            })?;
            out.write_all(bare)?;
        } else if tag == b"<f>" {
            xml.read_until(b'>', &mut tag)?;
            if tag != b"<f>~</f>" {
                out.write_all(&tag)?;
            }
        } else if tag.starts_with(b"<row ") {
            let row = String::from_utf8_lossy(&tag).replace(" customHeight=\"1\"", "");
            out.write_all(row.as_bytes())?;
        } else {
            out.write_all(&tag)?;
        }
        tag.clear();
    }
    out.into_inner().map(drop).map_err(|e| e.into_error())
}

/// Reports progress as the package grows, and fails the write when cancelled.
struct Watched<'a, 'b> {
    inner: &'a mut (dyn Write + Send),
    meter: &'a mut Meter<'b>,
    /// The zip writer prints a complaint if it cannot close, so only one write is failed.
    stopped: bool,
}

impl Write for Watched<'_, '_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let step = self.meter.advance((bytes.len() / PACKED_CELL) as u64);
        if let Some(cancelled) = step.err().filter(|_| !self.stopped) {
            self.stopped = true;
            return Err(io::Error::other(cancelled));
        }
        self.inner.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}

//! Records, with the row that a spreadsheet would show each in.

use std::io::{self, BufReader, Read};

use encoding_rs::Encoding;
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use super::encoding::read_lines;
use crate::words::{Message, Remedy, Setting, message};

pub(crate) type Fields = csv::StringRecord;

/// For a file of one column, in which a comma is part of its number.
pub(crate) const NO_SEPARATOR: u8 = 0x1F;
/// It bounds the memory that a missing quote can take.
const MAX_RECORD_BYTES: usize = 4_000_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum TextError {
    Io(io::ErrorKind),
    NotText,
    /// Each holds the row.
    Unclosed(u64),
    TooLong(u64),
}

impl From<io::Error> for TextError {
    fn from(error: io::Error) -> Self {
        Self::Io(error.kind())
    }
}

impl TextError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Io(cause) => message!(read_failed, cause = cause.to_string()),
            Self::NotText => {
                message!(text_not_text).with_remedy(Remedy::Set(Setting::Encoding, "utf-16".into()))
            }
            Self::Unclosed(row) => message!(text_unclosed, row),
            Self::TooLong(row) => message!(text_too_long, row, most = MAX_RECORD_BYTES / 1_000_000),
        }
    }
}

pub(crate) struct Reader<R> {
    records: csv::Reader<Tidy<R>>,
    /// The line breaks so far that stand within a field, and so begin no row.
    quoted_breaks: u64,
    row: u64,
}

impl<R: Read> Reader<R> {
    pub(crate) fn new(bytes: R, encoding: &'static Encoding, separator: u8) -> Self {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder
            .encoding(Some(encoding))
            .bom_override(true)
            .strip_bom(true);
        let tidy = Tidy {
            text: BufReader::with_capacity(1 << 16, decoder.build(bytes)),
            block: io::Cursor::default(),
            separator,
            place: Place::Start,
            last: b'\n',
            unused: 0,
            has_ended: false,
        };
        let records = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .terminator(csv::Terminator::Any(b'\n'))
            .from_reader(tidy);
        Self {
            records,
            quoted_breaks: 0,
            row: 0,
        }
    }

    /// Reads the next line that is not empty, and gives its row, counted from 1.
    pub(crate) fn read(&mut self, fields: &mut Fields) -> Result<Option<u64>, TextError> {
        let before = self.records.position().line();
        match self
            .records
            .read_record(fields)
            .map_err(csv::Error::into_kind)
        {
            Ok(true) => self.records.get_mut().unused = 0,
            Ok(false) => return Ok(None),
            Err(csv::ErrorKind::Io(error)) => {
                return Err(match error.kind() {
                    io::ErrorKind::UnexpectedEof => TextError::Unclosed(self.row + 1),
                    io::ErrorKind::FileTooLarge => TextError::TooLong(self.row + 1),
                    cause => TextError::Io(cause),
                });
            }
            Err(_) => return Err(TextError::NotText),
        }
        let after = self.records.position().line();
        if after > before + 1 {
            self.quoted_breaks += fields.as_slice().matches('\n').count() as u64;
        }
        self.row = after - 1 - self.quoted_breaks;
        Ok(Some(self.row))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// In a field that has had only spaces.
    Start,
    Plain,
    Quoted,
    AfterQuote,
}

/// The text with `\n` at the end of every line, and no spaces before an opening quote, which would
/// make it part of the field. It fails where a quote is never closed.
struct Tidy<R> {
    text: BufReader<DecodeReaderBytes<R, Vec<u8>>>,
    block: io::Cursor<Vec<u8>>,
    separator: u8,
    place: Place,
    last: u8,
    /// The bytes given out since a record was last complete.
    unused: usize,
    has_ended: bool,
}

impl<R: Read> Tidy<R> {
    fn refill(&mut self) -> io::Result<()> {
        let mut block = std::mem::take(&mut self.block).into_inner();
        read_lines(&mut self.text, &mut block)?;
        if block.is_empty() && self.place == Place::Quoted {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        self.has_ended = block.is_empty();
        if self.has_ended {
            block.push(b'\n');
        }
        let is_plain = self.last == b'\n' && block.ends_with(b"\n");
        if !is_plain || block.contains(&b'"') || block.contains(&b'\r') {
            self.tidy(&mut block);
        }
        self.block = io::Cursor::new(block);
        Ok(())
    }

    fn tidy(&mut self, block: &mut Vec<u8>) {
        let mut kept = 0;
        for at in 0..block.len() {
            let before = std::mem::replace(&mut self.last, block[at]);
            let byte = match block[at] {
                b'\n' if before == b'\r' => continue,
                b'\r' => b'\n',
                byte => byte,
            };
            self.place = match (self.place, byte) {
                (Place::Quoted, b'"') => Place::AfterQuote,
                (Place::Quoted, _) | (Place::AfterQuote, b'"') => Place::Quoted,
                _ if byte == self.separator || byte == b'\n' => Place::Start,
                (Place::Start, b' ') => Place::Start,
                (Place::Start, b'"') => {
                    let last = block[..kept].iter().rposition(|&byte| byte != b' ');
                    kept = last.map_or(0, |last| last + 1);
                    Place::Quoted
                }
                _ => Place::Plain,
            };
            block[kept] = byte;
            kept += 1;
        }
        block.truncate(kept);
    }
}

impl<R: Read> Read for Tidy<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.unused > MAX_RECORD_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        while self.block.position() == self.block.get_ref().len() as u64 && !self.has_ended {
            self.refill()?;
        }
        let count = self.block.read(into)?;
        self.unused += count;
        Ok(count)
    }
}

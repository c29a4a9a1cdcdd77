//! Where a table's records come from: text that is read again each time, or a sheet in memory.

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use encoding_rs::Encoding;

use super::error::TableError;
use super::record::Record;
use crate::delimited;
use crate::watch::{Progress, Watcher};
use crate::xlsx::ShownSheet;

const ROWS_PER_UPDATE: u64 = 1024;

trait Bytes: Read + Seek + Send {}

impl<T: Read + Seek + Send> Bytes for T {}

/// A file that several readers share, each at a place of its own.
#[derive(Clone)]
pub(super) struct Shared {
    file: Arc<Mutex<dyn Bytes>>,
    length: u64,
}

impl Shared {
    pub(super) fn new(mut file: impl Read + Seek + Send + 'static) -> io::Result<Self> {
        let length = file.seek(SeekFrom::End(0))?;
        Ok(Self {
            file: Arc::new(Mutex::new(file)),
            length,
        })
    }

    pub(super) fn reader(&self) -> Reading {
        Reading {
            shared: self.clone(),
            at: Arc::default(),
        }
    }
}

pub(super) struct Reading {
    shared: Shared,
    at: Arc<AtomicU64>,
}

impl Read for Reading {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let mut file = self.shared.file.lock().map_err(|_| io::ErrorKind::Other)?;
        let at = file.seek(SeekFrom::Start(self.at.load(Relaxed)))?;
        // A file that grows, as when the answers are appended to it, must still end.
        let count = (&mut *file).take(self.shared.length - at).read(into)?;
        self.at.fetch_add(count as u64, Relaxed);
        Ok(count)
    }
}

#[derive(Clone)]
pub(super) enum Source {
    Text {
        bytes: Shared,
        encoding: &'static Encoding,
        separator: u8,
    },
    Sheet(Arc<ShownSheet>),
}

impl Source {
    /// Those below the row `after`. `name` is the file's.
    pub(super) fn records<'a>(
        &'a self,
        name: &'a str,
        after: u64,
        watcher: &'a dyn Watcher,
    ) -> Records<'a> {
        let (rows, total) = match self {
            Self::Text {
                bytes,
                encoding,
                separator,
            } => {
                let reading = bytes.reader();
                let at = reading.at.clone();
                let reader = delimited::Reader::new(reading, encoding, *separator);
                (Rows::Text(reader.into(), at), bytes.length)
            }
            Self::Sheet(sheet) => (Rows::Sheet(sheet, 0), sheet.cells.len() as u64),
        };
        Records {
            rows,
            total,
            name,
            after,
            watcher,
            count: 0,
            record: Record::default(),
        }
    }
}

/// Each with how far it has come.
enum Rows<'a> {
    Text(Box<delimited::Reader<Reading>>, Arc<AtomicU64>),
    Sheet(&'a ShownSheet, usize),
}

/// One pass over a table.
pub(crate) struct Records<'a> {
    rows: Rows<'a>,
    total: u64,
    name: &'a str,
    after: u64,
    watcher: &'a dyn Watcher,
    count: u64,
    record: Record,
}

impl Records<'_> {
    /// The next that is not empty.
    pub(crate) fn next(&mut self) -> Result<Option<&Record>, TableError> {
        while self.advance()? {
            if self.count.is_multiple_of(ROWS_PER_UPDATE) {
                self.watcher.update(self.progress())?;
            }
            self.count += 1;
            if self.record.row > self.after && self.record.width() > 0 {
                return Ok(Some(&self.record));
            }
        }
        Ok(None)
    }

    fn progress(&self) -> Progress {
        let done = match &self.rows {
            Rows::Text(_, at) => at.load(Relaxed),
            Rows::Sheet(_, at) => *at as u64,
        };
        Progress::of(done, self.total)
    }

    fn advance(&mut self) -> Result<bool, TableError> {
        let record = &mut self.record;
        let row = match &mut self.rows {
            Rows::Text(reader, _) => reader
                .read(&mut record.texts)
                .map_err(|error| TableError::Text(self.name.into(), error))?,
            Rows::Sheet(sheet, at) => {
                let row = sheet.cells.get(*at).map(|cell| cell.pos.row);
                record.texts.clear();
                record.kinds.clear();
                while let Some(cell) = sheet
                    .cells
                    .get(*at)
                    .filter(|cell| Some(cell.pos.row) == row)
                {
                    record.push(cell.pos.col as usize, &cell.value, cell.look);
                    *at += 1;
                }
                row.map(|row| u64::from(row) + 1)
            }
        };
        record.row = row.unwrap_or(0);
        Ok(row.is_some())
    }
}

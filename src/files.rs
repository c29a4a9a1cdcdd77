//! Files on a disk, for every front end that has one. The core sees only readers and writers.

mod folder;

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

pub(crate) use folder::{find_workbooks, in_order, in_the_way, is_companion, save_set};

use crate::document::{Document, DocumentError, Source};
use crate::platform;
use crate::table::{Hints, Table, TableError};
use crate::watch::Watcher;
use crate::words::{Message, Remedy, Setting, message};
use crate::xlsx::{WriteError, WriteOptions, Written};

/// Whether `what` is meant as a file, and not as a lesson's name or an expression.
pub(crate) fn is_file(what: &str) -> bool {
    Source::is_file_name(what) || (Path::new(what).is_file() && !Source::is_known(what))
}

/// Whether both paths lead to one file that exists.
pub(crate) fn is_same(one: &Path, other: &Path) -> bool {
    let (one, other) = (one.canonicalize().ok(), other.canonicalize().ok());
    one.is_some() && one == other
}

/// Reads a lesson or a workbook. The file is only ever opened for reading.
pub(crate) fn open(path: &Path, watcher: &dyn Watcher) -> Result<Source, DocumentError> {
    let name = path.display().to_string();
    let unreadable = |error: io::Error| DocumentError::Read(name.clone(), error.into());
    // Asked first, since opening a pipe would wait for ever.
    match path.metadata().map_err(unreadable)? {
        kind if kind.is_dir() => Err(unreadable(ErrorKind::IsADirectory.into())),
        kind if !kind.is_file() => Source::read(&name, Cursor::new([]), watcher),
        _ => Source::read(&name, File::open(path).map_err(unreadable)?, watcher),
    }
}

/// Opens a table, which should have the headers `names`. The file is only ever opened for reading.
pub(crate) fn open_table(
    path: &Path,
    hints: &Hints,
    names: &[&str],
    watcher: &dyn Watcher,
) -> Result<Table, TableError> {
    let name = path.display().to_string();
    let unreadable = |error: io::Error| TableError::Read(name.clone(), error.into());
    let file = || File::open(path).map_err(unreadable);
    match path.metadata().map_err(unreadable)? {
        kind if kind.is_dir() => Err(unreadable(ErrorKind::IsADirectory.into())),
        kind if kind.is_file() => Table::open(&name, file()?, hints, names, watcher),
        _ => spooled_table(&name, file()?, hints, names, watcher),
    }
}

/// A table is read more than once, so one that comes down a pipe is first copied to scratch room.
pub(crate) fn spooled_table(
    name: &str,
    mut pipe: impl Read,
    hints: &Hints,
    names: &[&str],
    watcher: &dyn Watcher,
) -> Result<Table, TableError> {
    let unreadable = |error: io::Error| TableError::Read(name.into(), error.into());
    let mut copy = platform::scratch().map_err(unreadable)?;
    io::copy(&mut pipe, &mut copy).map_err(unreadable)?;
    Table::open(name, copy, hints, names, watcher)
}

/// A file to be written. After any failure, one that was there is still whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target<'a> {
    pub(crate) path: &'a Path,
    /// Whether a file that exists may be replaced.
    pub(crate) replace: bool,
}

impl Target<'_> {
    /// Finds out, before the work is done, whether a file of this kind could be written.
    pub(crate) fn probe(self, extension: &'static str) -> Result<(), SaveError> {
        let path = self.path;
        if path.file_name().is_none() || (path.exists() && !path.is_file()) {
            return Err(SaveError::NotAFile(path.into()));
        }
        if (path.extension()).is_some_and(|own| !own.eq_ignore_ascii_case(extension)) {
            return Err(SaveError::Extension(path.with_extension(extension)));
        }
        if !self.replace && path.exists() {
            return Err(SaveError::Exists(path.into()));
        }
        if is_held(path) {
            return Err(SaveError::Held(path.into()));
        }
        self.draft().map(drop).map_err(|e| self.failed(e.kind()))
    }

    pub(crate) fn export(
        self,
        document: &Document,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<Written, SaveError> {
        document.can_export(options, watcher)?;
        self.probe("xlsx")?;
        self.save(|file| match document.export(file, options, watcher) {
            Err(DocumentError::Write(WriteError::Output(cause))) => Err(self.failed(cause)),
            written => Ok(written?),
        })
    }

    /// `write` gives the answers for a table.
    pub(crate) fn table<T>(
        self,
        write: impl FnOnce(&mut File) -> Result<T, TableError>,
    ) -> Result<T, SaveError> {
        self.save(|file| match write(file) {
            Err(TableError::Output(cause)) => Err(self.failed(cause)),
            written => Ok(written?),
        })
    }

    pub(crate) fn write(self, bytes: &[u8]) -> Result<(), SaveError> {
        self.save(|file| io::Write::write_all(file, bytes).map_err(|e| self.failed(e.kind())))
    }

    /// `write` fills a file beside the target, which takes the target's place once it is complete.
    fn save<T>(
        self,
        write: impl FnOnce(&mut File) -> Result<T, SaveError>,
    ) -> Result<T, SaveError> {
        // The error of a temporary file names that file, which means nothing to the user.
        let failed = |error: io::Error| self.failed(error.kind());
        let mut draft = self.draft().map_err(failed)?;
        let written = write(draft.as_file_mut())?;
        draft.as_file().sync_all().map_err(failed)?;
        let placed = match self.replace {
            true => draft.persist(self.path),
            false => draft.persist_noclobber(self.path),
        };
        placed.map_err(|failure| failed(failure.error))?;
        Ok(written)
    }

    /// A file beside the target, which goes away when dropped.
    fn draft(self) -> io::Result<NamedTempFile> {
        let folder = self.path.parent().filter(|p| !p.as_os_str().is_empty());
        // Made by hand, since a temporary file would be readable by its owner alone.
        let create = |path: &Path| File::create_new(path);
        let mut builder = tempfile::Builder::new();
        (builder.prefix(".ketagrid-")).make_in(folder.unwrap_or(Path::new(".")), create)
    }

    fn failed(self, cause: ErrorKind) -> SaveError {
        match cause {
            ErrorKind::AlreadyExists => SaveError::Exists(self.path.into()),
            _ if is_held(self.path) => SaveError::Held(self.path.into()),
            _ => SaveError::Io(self.path.into(), cause),
        }
    }
}

/// Whether another program has the file open and forbids replacing it, as Excel does.
#[cfg(windows)]
fn is_held(path: &Path) -> bool {
    use std::os::windows::fs::OpenOptionsExt;
    // Replacing a file takes the right to delete it. Asking for the right changes nothing.
    const DELETE: u32 = 0x1_0000;
    const SHARING_VIOLATION: i32 = 32;
    let opened = File::options().access_mode(DELETE).open(path);
    opened.is_err_and(|error| error.raw_os_error() == Some(SHARING_VIOLATION))
}

#[cfg(not(windows))]
fn is_held(_: &Path) -> bool {
    false
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum SaveError {
    Document(Box<DocumentError>),
    Table(Box<TableError>),
    Exists(PathBuf),
    Held(PathBuf),
    NotAFile(PathBuf),
    /// Holds the name that would do.
    Extension(PathBuf),
    Io(PathBuf, ErrorKind),
}

impl From<DocumentError> for SaveError {
    fn from(error: DocumentError) -> Self {
        Self::Document(error.into())
    }
}

impl From<TableError> for SaveError {
    fn from(error: TableError) -> Self {
        Self::Table(error.into())
    }
}

impl SaveError {
    pub(crate) fn message(&self) -> Message {
        let name = |path: &PathBuf| path.display().to_string();
        match self {
            Self::Document(error) => error.message(),
            Self::Table(error) => error.message(),
            Self::Exists(path) => {
                message!(file_exists, path = name(path)).with_remedy(Remedy::TurnOn(Setting::Force))
            }
            Self::Held(path) => message!(file_held, path = name(path)),
            Self::NotAFile(path) => message!(file_not_a_file, path = name(path)),
            Self::Extension(path) => {
                let extension = path.extension().unwrap_or_default().display().to_string();
                message!(file_extension, extension, path = name(path))
            }
            Self::Io(path, ErrorKind::NotFound) => message!(file_no_folder, path = name(path)),
            Self::Io(path, cause) => {
                message!(
                    file_unwritable,
                    path = name(path),
                    cause = cause.to_string()
                )
            }
        }
    }
}

#[cfg(test)]
mod tests;

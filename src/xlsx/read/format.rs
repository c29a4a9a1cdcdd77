//! Finds out what a file really is, and refuses it before any cell is read if it will not do.

use std::io::{BufReader, Read, Seek, SeekFrom};

use calamine::{Reader, Xlsx, XlsxError};
use zip::ZipArchive;
use zip::result::ZipError;

use super::ReadError;
use super::error::damaged;
use super::limits::{MAX_BYTES, MAX_PART_BYTES};

pub(crate) const EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "ods", "xls", "xlsb"];
/// Cells pack to a tenth or a fiftieth. What packs this tightly is padding, read as one long text.
const MAX_PACKING: u64 = 200;
const ZIP: &[u8] = b"PK\x03\x04";
/// The container of .xls, and of any Excel workbook that has a password.
const COMPOUND: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";

pub(super) trait Bytes: Read + Seek {}

impl<T: Read + Seek> Bytes for T {}

pub(super) type OpenFile<'a> = BufReader<&'a mut dyn Bytes>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Xlsx,
    Ods,
    Xls,
    Xlsb,
}

impl Format {
    fn named(name: &str) -> Option<Self> {
        let (_, extension) = name.rsplit_once('.')?;
        let is = |known: &&str| extension.eq_ignore_ascii_case(known);
        let formats = [Self::Xlsx, Self::Xlsx, Self::Ods, Self::Xls, Self::Xlsb];
        Some(formats[EXTENSIONS.iter().position(is)?])
    }

    fn extension(self) -> &'static str {
        match self {
            Self::Xlsx => "xlsx",
            Self::Ods => "ods",
            Self::Xls => "xls",
            Self::Xlsb => "xlsb",
        }
    }
}

/// Whether a file's `name` has a workbook's extension, in any letter case.
pub(crate) fn is_workbook(name: &str) -> bool {
    Format::named(name).is_some()
}

pub(super) fn open<'a>(
    name: &str,
    file: &'a mut dyn Bytes,
) -> Result<(Format, OpenFile<'a>), ReadError> {
    let named = Format::named(name).ok_or(ReadError::Extension)?;
    match identify(name, file)? {
        (real, _) if real != named => Err(ReadError::Misnamed(real.extension())),
        opened => Ok(opened),
    }
}

/// For a file that may have any name, or be no workbook at all.
pub(super) fn open_by_content<'a>(
    name: &str,
    file: &'a mut dyn Bytes,
) -> Result<Option<(Format, OpenFile<'a>)>, ReadError> {
    let mut start = Vec::new();
    file.rewind()?;
    (&mut *file).take(8).read_to_end(&mut start)?;
    let is_one = is_workbook(name) || start.starts_with(ZIP) || start == COMPOUND;
    is_one.then(|| identify(name, file)).transpose()
}

fn identify<'a>(name: &str, file: &'a mut dyn Bytes) -> Result<(Format, OpenFile<'a>), ReadError> {
    let length = file.seek(SeekFrom::End(0))?;
    if length > MAX_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    file.rewind()?;
    let mut file = BufReader::new(file);
    let mut start = Vec::new();
    (&mut file).take(8).read_to_end(&mut start)?;
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let real = match &start[..] {
        [] => return Err(ReadError::Empty),
        COMPOUND => compound(&mut file, length)?,
        start if start.starts_with(ZIP) || ZIP.starts_with(start) => package(&mut file)?,
        _ if name.starts_with("~$") => return Err(ReadError::LockFile),
        _ => return Err(ReadError::NoWorkbook),
    };
    file.rewind()?;
    Ok((real, file))
}

fn compound(file: &mut OpenFile, bytes: u64) -> Result<Format, ReadError> {
    file.rewind()?;
    match Xlsx::new(file) {
        Err(XlsxError::Password) => Err(ReadError::Password),
        _ if bytes > MAX_PART_BYTES => Err(ReadError::Binary),
        _ => Ok(Format::Xls),
    }
}

/// The sizes are those that the package declares; the zip reader holds each part to its own.
fn package(file: &mut OpenFile) -> Result<Format, ReadError> {
    let mut zip = ZipArchive::new(file).map_err(|_| ReadError::CutOff)?;
    let (mut total, mut format) = (0u64, None);
    for index in 0..zip.len() {
        let name = zip.name_for_index(index).and_then(Result::ok);
        let name = name.unwrap_or_default().to_lowercase().replace('\\', "/");
        let part = zip.by_index_raw(index).map_err(damaged)?;
        let (size, packed) = (part.size(), part.compressed_size());
        total = total.saturating_add(size);
        if total > MAX_BYTES {
            return Err(ReadError::TooManyBytes);
        }
        let whole = ["sharedstrings.", "styles.", "workbook.", ".rels"];
        let no_cells = whole.iter().any(|part| name.contains(part)) || size / MAX_PACKING > packed;
        if size > MAX_PART_BYTES && no_cells {
            return Err(ReadError::PartTooLarge);
        }
        format = match name.as_str() {
            "xl/workbook.bin" => Some(Format::Xlsb),
            name if name.starts_with("xl/") => format.or(Some(Format::Xlsx)),
            _ => format,
        };
    }
    if let Err(ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED)) = zip.by_index(0) {
        return Err(ReadError::Password);
    }
    let mut beginning = |name| {
        let mut text = Vec::new();
        let part = zip.by_name(name).ok()?;
        part.take(1 << 20).read_to_end(&mut text).ok()?;
        Some(String::from_utf8_lossy(&text).into_owned())
    };
    if !beginning("mimetype").is_some_and(|kind| kind.contains("opendocument.spreadsheet")) {
        return format.ok_or(ReadError::NoWorkbook);
    }
    match beginning("META-INF/manifest.xml") {
        Some(manifest) if manifest.contains(":encryption-data") => Err(ReadError::Password),
        _ => Ok(Format::Ods),
    }
}

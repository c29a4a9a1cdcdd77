//! Workbooks for the tests to read: the fixtures, and small ones made on the spot.

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::recalc::{evaluated, read_file, rewrite};
use crate::formula::Value;
use crate::xlsx::{Opened, ReadError, read};

pub(crate) fn fixture(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    folder.join(name)
}

pub(crate) fn read_bytes(name: &str, bytes: &[u8]) -> Result<Opened, ReadError> {
    read(name, Cursor::new(bytes), &())
}

pub(crate) fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, bytes) in parts {
        zip.start_file(name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub(crate) fn changed(
    name: &str,
    change: impl Fn(&str, String) -> String,
) -> Result<Opened, ReadError> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("changed.xlsx");
    rewrite(&fixture(name), &path, change);
    read_file(&path)
}

/// A workbook with these cells in its one sheet, and these names.
pub(crate) fn xlsx(cells: &str, names: &str) -> Result<Opened, ReadError> {
    changed("samples/napier.xlsx", |part, xml| match part {
        "xl/worksheets/sheet1.xml" => {
            format!("<worksheet><sheetData>{cells}</sheetData></worksheet>")
        }
        _ => xml.replace(
            "</sheets>",
            &format!("</sheets><definedNames>{names}</definedNames>"),
        ),
    })
}

pub(crate) fn ods(rows: &str) -> Result<Opened, ReadError> {
    ods_with("", rows)
}

pub(crate) fn ods_with(settings: &str, rows: &str) -> Result<Opened, ReadError> {
    let content = format!(
        "<document>{settings}<table:table table:name=\"S\">{rows}</table:table></document>"
    );
    let kind = b"application/vnd.oasis.opendocument.spreadsheet";
    let parts = [("mimetype", &kind[..]), ("content.xml", content.as_bytes())];
    read_bytes("book.ods", &zipped(&parts))
}

pub(crate) fn value(opened: &Opened, cell: &str) -> Value {
    evaluated(opened.book.clone()).get(opened.book.locate(cell).unwrap().first())
}

/// The XML of cells, each given by its address, the `<f>` element or formula, and its value.
/// A value in quotes is text.
pub(crate) fn cells(cells: &[(&str, &str, &str)]) -> String {
    let cell = |&(at, formula, value): &(&str, &str, &str)| {
        let formula = match formula.starts_with("<f") || formula.is_empty() {
            true => formula.to_owned(),
            false => format!(
                "<f>{}</f>",
                formula.replace('&', "&amp;").replace('<', "&lt;")
            ),
        };
        let kind = match value.chars().next() {
            Some('"') => "str",
            Some('#') => "e",
            _ => "n",
        };
        format!(
            "<c r=\"{at}\" t=\"{kind}\">{formula}<v>{}</v></c>",
            value.trim_matches('"')
        )
    };
    cells.iter().map(cell).collect()
}

/// An array formula's element.
pub(crate) fn array(range: &str, formula: &str) -> String {
    format!(
        "<f t=\"array\" ref=\"{range}\">{}</f>",
        formula.replace('&', "&amp;")
    )
}

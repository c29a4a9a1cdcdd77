//! Bookkeeping rows in a workbook.

use std::io::{Cursor, read_to_string};

use super::files::read_bytes;
use crate::document::{Document, Options, Source};
use crate::xlsx::{WriteOptions, write};

#[test]
fn bookkeeping_is_grouped_and_comes_back_but_an_exercise_hides_none() {
    let source = Source::of("long-multiplication").unwrap();
    let document = Document::open(&source, &Options::default(), &()).unwrap();
    let values = document.values().unwrap();
    let made = &values.book().sheets[1].bookkeeping;
    assert_eq!(made.runs(), [(2, 4), (16, 16)]);
    for exercise in [false, true] {
        let options = WriteOptions {
            exercise,
            ..WriteOptions::default()
        };
        let mut file = Cursor::new(Vec::new());
        write(values, &mut file, &options, &()).unwrap();
        let book = read_bytes("product.xlsx", file.get_ref()).unwrap().book;
        assert_eq!(&book.sheets[book.working].bookkeeping, made);

        let mut zip = zip::ZipArchive::new(file).unwrap();
        let xml = read_to_string(zip.by_name("xl/worksheets/sheet2.xml").unwrap()).unwrap();
        let rows = xml.split("<row r=\"").filter_map(|row| row.split_once('>'));
        let grouped = rows
            .map(|(tag, _)| tag)
            .filter(|tag| tag.contains("outlineLevel=\"1\""));
        let grouped = grouped.map(|tag| (tag.split('"').next().unwrap(), tag.contains("hidden")));
        assert_eq!(
            Vec::from_iter(grouped),
            ["3", "4", "5", "17"].map(|row| (row, !exercise))
        );
    }
}

//! Sets of worksheets, and the means to fill them in.

mod drawing;
mod files;
mod marking;
mod pupils;
mod sheets;

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::{Marks, Pupils, Request, Set};
use crate::sheet::Book;
use crate::words::Language;
use crate::xlsx::{self, recalc};

/// One of every operation, with and without points.
const PATTERNS: [&str; 14] = [
    "###+###",
    "####+##+###",
    "##.#+#.##",
    "#00#-###",
    "##-#.##",
    "###*#",
    "###*###",
    "0.##*#.#",
    "#### div ##",
    "##### div #",
    "##.#/#",
    "#.#/0.##",
    "sqrt(#####)",
    "sqrt(##.##)",
];

fn set(pattern: &str, count: u32, copies: u32) -> Set {
    let request = Request {
        count,
        pupils: Pupils::Copies(copies),
        ..Request::new(pattern, 7)
    };
    Set::draw(request, &()).unwrap_or_else(|error| panic!("{pattern}: {error}"))
}

fn workbooks(set: &Set) -> Vec<Vec<u8>> {
    let all = set.workbooks(Language::ENGLISH, &());
    all.map(Result::unwrap).collect()
}

fn book(workbook: &[u8]) -> Book {
    xlsx::read("a.xlsx", Cursor::new(workbook), &())
        .unwrap()
        .book
}

fn marks(workbook: &[u8]) -> Marks {
    Marks::of(&recalc::evaluated(book(workbook))).unwrap()
}

/// Types each row of texts into the squares of that name, up to the last. An empty text leaves its
/// square empty, and one that begins with `=` is stored as a number.
pub(crate) fn typed_in(workbook: &[u8], rows: &[(String, Vec<String>)]) -> Vec<u8> {
    let book = book(workbook);
    with_sheet(workbook, |mut xml| {
        for (name, texts) in rows {
            let squares = Vec::from_iter(book.named(name).unwrap().rect.positions());
            assert!(texts.len() <= squares.len(), "{texts:?} in {name}");
            for (pos, text) in squares.iter().rev().zip(texts.iter().rev()) {
                let start = xml.find(&format!("<c r=\"{pos}\"")).unwrap();
                let end = start + xml[start..].find('>').unwrap();
                assert_eq!(&xml[end - 1..=end], "/>", "{pos} is not empty");
                let content = match text.strip_prefix('=') {
                    _ if text.is_empty() => continue,
                    Some(number) => format!("><v>{number}</v></c>"),
                    None => format!(" t=\"inlineStr\"><is><t>{text}</t></is></c>"),
                };
                xml.replace_range(end - 1..=end, &content);
            }
        }
        xml
    })
}

fn with_sheet(workbook: &[u8], mut change: impl FnMut(String) -> String) -> Vec<u8> {
    let mut from = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut to = ZipWriter::new(Cursor::new(Vec::new()));
    let name = "xl/worksheets/sheet1.xml";
    for index in 0..from.len() {
        if from.index_for_name(name) != Some(index) {
            to.raw_copy_file(from.by_index_raw(index).unwrap()).unwrap();
            continue;
        }
        let mut xml = String::new();
        from.by_index(index)
            .unwrap()
            .read_to_string(&mut xml)
            .unwrap();
        to.start_file(name, SimpleFileOptions::default()).unwrap();
        to.write_all(change(xml).as_bytes()).unwrap();
    }
    to.finish().unwrap().into_inner()
}

/// A square for each digit, with the point in the square of the digit before it.
pub(crate) fn squares(number: &str) -> Vec<String> {
    let mut squares: Vec<String> = Vec::new();
    for sign in number.chars() {
        match squares.last_mut().filter(|_| sign == '.') {
            Some(last) => last.push(sign),
            None => squares.push(sign.into()),
        }
    }
    squares
}

//! Has other programs recalculate an export, and holds every cell to our own value.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use calamine::{Data, Reader, Xlsx};
use ironcalc::base::Model;
use ironcalc::base::cell::CellValue;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::engine::{self, Settings, Values};
use crate::formula::{CellError, Value, text_number};
use crate::sheet::{Address, Area, Book, Content, Fill, Role};
use crate::xlsx::{Opened, ReadError, ValueReader, WriteOptions, read, write};

/// IronCalc recurses along every chain of references.
const STACK: usize = 1 << 30;
const ALWAYS_RECALCULATE: &str = r#"<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode"><value>0</value></prop>
</item>
</oor:items>"#;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Program {
    IronCalc,
    /// A test that uses it must be marked `#[ignore = "needs LibreOffice"]`.
    LibreOffice,
}

/// The texts of two names, on which the other program and the engine agree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Outcome {
    pub(crate) status: String,
    pub(crate) answer: String,
}

/// What to type, by name or address. A number stays text in a cell that holds text, as it does in
/// the workbook. A leading `'` forces text and a leading `=` a number, and nothing clears the cell.
pub(crate) type Case<'a> = &'a [(&'a str, &'a str)];

/// Types each case into the export of `book`, and panics unless every formula gives in `program`
/// what it gives in the engine. The stored values are held to the same.
pub(crate) fn recalculate(program: Program, book: &Book, cases: &[Case]) -> Vec<Outcome> {
    let folder = tempfile::tempdir().unwrap();
    let ours: Vec<Values> = cases.iter().map(|c| evaluated(retyped(book, c))).collect();
    match program {
        Program::IronCalc => {
            let file = bare_export(&evaluated(book.clone()), folder.path(), 0);
            std::thread::scope(|scope| {
                let thread = std::thread::Builder::new().stack_size(STACK);
                let job = || in_ironcalc(&file, book, cases, &ours);
                let finished = thread.spawn_scoped(scope, job).unwrap().join();
                finished.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            });
        }
        Program::LibreOffice => {
            let export = |(number, values)| bare_export(values, folder.path(), number);
            let files: Vec<PathBuf> = ours.iter().enumerate().map(export).collect();
            let saved = libreoffice(&files, "xlsx", folder.path());
            for ((file, values), case) in saved.iter().zip(&ours).zip(cases) {
                compare_stored(file, values, &format!("LibreOffice, after {case:?}"));
            }
        }
    }
    let outcome = |values| Outcome {
        status: text_of(values, "status"),
        answer: text_of(values, "answer"),
    };
    ours.iter().map(outcome).collect()
}

pub(crate) fn evaluated(book: Book) -> Values {
    engine::evaluate(Arc::new(book), &Settings::default(), &()).unwrap()
}

pub(crate) fn text_of(values: &Values, name: &str) -> String {
    let cells = values.book().named(name).map(|area| values.window(area));
    cells.iter().flatten().map(Value::to_string).collect()
}

pub(crate) fn retyped(book: &Book, case: Case) -> Book {
    let mut book = book.clone();
    for (cell, value) in typing(&book, case) {
        book.sheets[cell.sheet].put(Fill::new(cell.pos, value, Role::Input));
    }
    book
}

fn typing(book: &Book, case: Case) -> Vec<(Address, Value)> {
    let typed = |&(name, text): &(&str, &str)| {
        let cell = book.locate(name).expect(name).first();
        let number = text_number(text.trim_start_matches('='));
        let keeps_text = constant(book, cell).as_text().is_some() && !text.starts_with('=');
        let value = match number.filter(|_| !keeps_text) {
            Some(number) => number.into(),
            None if text.is_empty() => Value::Blank,
            None => text.strip_prefix('\'').unwrap_or(text).into(),
        };
        (cell, value)
    };
    case.iter().map(typed).collect()
}

fn constant(book: &Book, cell: Address) -> Value {
    match book.fill_at(cell).map(|fill| &fill.content) {
        Some(Content::Value(value)) => value.clone(),
        _ => Value::Blank,
    }
}

/// Exports, checks the stored values, and gives a copy without them.
fn bare_export(values: &Values, folder: &Path, number: usize) -> PathBuf {
    let [whole, bare] = ["whole", "bare"].map(|kind| folder.join(format!("{kind}{number}.xlsx")));
    write_file(values, &whole, &WriteOptions::default());
    compare_stored(&whole, values, "the stored values");
    rewrite(&whole, &bare, |_, xml| without_results(&xml));
    bare
}

pub(crate) fn without_results(xml: &str) -> String {
    let mut parts = xml.split("</f><v");
    let mut bare = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        bare.push_str("</f>");
        bare.push_str(part.split_once("</v>").unwrap().1);
    }
    bare
}

/// Copies a package, with each XML part as `change` gives it back for its name.
pub(crate) fn rewrite(from: &Path, to: &Path, change: impl Fn(&str, String) -> String) {
    let mut source = ZipArchive::new(File::open(from).unwrap()).unwrap();
    let mut copy = ZipWriter::new(File::create(to).unwrap());
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for index in 0..source.len() {
        let name = source.name_for_index(index).unwrap().unwrap().into_owned();
        let (mut part, mut bytes) = (source.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        if name.ends_with(".xml") {
            bytes = change(&name, String::from_utf8(bytes).unwrap()).into_bytes();
        }
        copy.start_file(name, options).unwrap();
        copy.write_all(&bytes).unwrap();
    }
    copy.finish().unwrap();
}

/// Has LibreOffice compute the files and save them in the format of `extension`.
pub(crate) fn libreoffice(files: &[PathBuf], extension: &str, folder: &Path) -> Vec<PathBuf> {
    let (profile, out) = (folder.join("profile"), folder.join("saved"));
    fs::create_dir_all(profile.join("user")).unwrap();
    let settings = profile.join("user/registrymodifications.xcu");
    fs::write(settings, ALWAYS_RECALCULATE).unwrap();
    let address = profile.to_str().unwrap().replace('\\', "/");
    let address = address.trim_start_matches('/').replace(' ', "%20");
    let output = Command::new("soffice")
        .arg(format!("-env:UserInstallation=file:///{address}"))
        .args(["--headless", "--convert-to", extension, "--outdir"])
        .arg(&out)
        .args(files)
        .output()
        .expect("LibreOffice's soffice must be on the PATH");
    assert!(output.status.success(), "{output:?}");
    let saved = |file: &PathBuf| out.join(file.with_extension(extension).file_name().unwrap());
    files.iter().map(saved).collect()
}

fn in_ironcalc(file: &Path, book: &Book, cases: &[Case], ours: &[Values]) {
    let path = file.to_str().unwrap();
    let mut model = ironcalc::import::load_from_xlsx(path, "en", "UTC", "en").unwrap();
    let names = model.workbook.get_worksheet_names();
    let first = names.iter().position(|name| *name == book.sheets[0].name);
    let place = |Address { sheet, pos }| {
        let sheet = (first.unwrap() + sheet) as u32;
        (sheet, pos.row as i32 + 1, pos.col as i32 + 1)
    };
    let enter = |model: &mut Model, cell, value: &Value| {
        let (sheet, row, col) = place(cell);
        match value {
            Value::Number(number) => model.update_cell_with_number(sheet, row, col, *number),
            Value::Text(text) => model.update_cell_with_text(sheet, row, col, text),
            _ => model.set_user_input(sheet, row, col, String::new()),
        }
        .unwrap();
    };
    for (case, values) in cases.iter().zip(ours) {
        let typed = typing(book, case);
        for (cell, value) in &typed {
            enter(&mut model, *cell, value);
        }
        model.evaluate();
        compare(values, &format!("IronCalc, after {case:?}"), |cell| {
            let (sheet, row, col) = place(cell);
            match model.get_cell_value_by_index(sheet, row, col).unwrap() {
                CellValue::Number(number) => number.into(),
                CellValue::Boolean(truth) => Value::Bool(truth),
                CellValue::String(text) => error_or_text(text),
                CellValue::None => Value::Blank,
            }
        });
        for (cell, _) in typed {
            enter(&mut model, cell, &constant(book, cell));
        }
    }
}

fn compare_stored(file: &Path, values: &Values, source: &str) {
    let mut workbook: Xlsx<_> = calamine::open_workbook(file).unwrap();
    let sheets: HashMap<_, _> = workbook.worksheets().into_iter().collect();
    compare(values, source, |Address { sheet, pos }| {
        let cells = &sheets[&values.book().sheets[sheet].name];
        match cells.get_value((pos.row, pos.col)) {
            Some(Data::Float(number)) => (*number).into(),
            Some(Data::String(text)) => text.as_str().into(),
            Some(Data::Bool(truth)) => Value::Bool(*truth),
            Some(Data::Error(error)) => error_or_text(error.to_string()),
            _ => Value::Blank,
        }
    });
}

fn error_or_text(text: String) -> Value {
    let error = CellError::WRITTEN.into_iter().find(|e| e.text() == text);
    error.map_or(text.into(), Value::Error)
}

fn compare(values: &Values, source: &str, theirs: impl Fn(Address) -> Value) {
    let (book, mut differences) = (values.book(), Vec::new());
    assert!(book.formulas() > 0, "there is nothing to compare");
    for (sheet, cells) in book.sheets.iter().enumerate() {
        let mut bands = ValueReader::new(values, sheet);
        let formulas = cells.fills().filter(|fill| fill.formula().is_some());
        let mut places: Vec<_> = formulas.flat_map(|f| f.region.positions()).collect();
        places.sort_unstable();
        for pos in places {
            let cell = Address { sheet, pos };
            let (ours, theirs) = (bands.get(pos), theirs(cell));
            if !agree(ours, &theirs) {
                let formula = book.fill_at(cell).unwrap().content.print(pos);
                let label = book.label(Area::from(cell));
                differences.push(format!("{label} {formula:.200}: {theirs:?}, not {ours:?}"));
            }
        }
    }
    let shown = differences[..differences.len().min(40)].join("\n");
    let count = differences.len();
    assert!(count == 0, "{source}: {count} cells differ\n{shown}");
}

/// Whole numbers of up to 15 digits must be equal. LibreOffice saves the rest rounded to 15, and
/// takes TRUE and 1 for the same value.
fn agree(ours: &Value, theirs: &Value) -> bool {
    match (ours, theirs) {
        (&Value::Number(a), &Value::Number(b)) if a.fract() != 0.0 || a.abs() >= 1e15 => {
            (a - b).abs() <= a.abs() * 1e-14
        }
        (&Value::Bool(truth), &Value::Number(n)) | (&Value::Number(n), &Value::Bool(truth)) => {
            n == f64::from(truth)
        }
        _ => ours == theirs,
    }
}

pub(crate) fn read_file(path: &Path) -> Result<Opened, ReadError> {
    read(path.to_str().unwrap(), File::open(path)?, &())
}

pub(crate) fn write_file(values: &Values, path: &Path, options: &WriteOptions) {
    write(values, &mut File::create(path).unwrap(), options, &()).unwrap();
}

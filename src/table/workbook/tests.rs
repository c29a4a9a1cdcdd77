//! Workbooks are read back, evaluated afresh and audited.

use std::io::Cursor;
use std::sync::atomic::{AtomicU64, Ordering};

use super::*;
use crate::document::Options;
use crate::formula::{Pos, Value};
use crate::sheet::{Fill, Role};
use crate::table::{Hints, Table};
use crate::words::Setting;
use crate::xlsx::recalc::{self, evaluated, text_of};
use crate::{audit, xlsx};

const ACCOUNTS: &str = "Nr;IBAN;Betrag;Tag
1;DE07 1664 2785 5203 5072 20;1234567890123456,78;29.02.2024
2;GB98 TEST 9786 0341 9318 19;0,1;01.03.2024
3;fr28 4534 1082 7298 7757 1482 984;-0,30;
4;DE07 1664 2785 5203 5072 21;99999999999999999,99;31.12.2024
";
const WITH_TOTAL: WorkbookOptions = WorkbookOptions {
    spare: 2,
    total: true,
    large: false,
    most_formulas: None,
};
const PLAIN: WorkbookOptions = WorkbookOptions {
    total: false,
    ..WITH_TOTAL
};

fn calculation(csv: &str, text: &str, settings: &[(Setting, &str)]) -> Calculation {
    let (file, mut options) = (Cursor::new(csv.as_bytes().to_vec()), Options::default());
    let template = Calculation::template(text).unwrap();
    let names: Vec<&str> = template
        .columns
        .iter()
        .map(|column| &*column.name)
        .collect();
    let table = Table::open("list.csv", file, &Hints::default(), &names, &()).unwrap();
    for (setting, typed) in settings {
        options.request.set(*setting, typed).unwrap();
    }
    Calculation::new(&table, text, options, &()).unwrap()
}

fn written(calculation: &Calculation, options: WorkbookOptions) -> (Vec<u8>, WrittenWorkbook) {
    let mut file = Cursor::new(Vec::new());
    let written = write_workbook(calculation, &options, &mut file, &()).unwrap();
    (file.into_inner(), written)
}

/// The values of the workbook, and what `check` finds in it.
fn checked(file: &[u8]) -> (Values, Vec<String>) {
    let opened = xlsx::read("list.xlsx", Cursor::new(file), &()).unwrap();
    let values = evaluated(opened.book);
    let findings = audit::audit(&values, &opened.saved, &()).unwrap().findings;
    let findings = findings.iter().map(|own| own.message.to_string()).collect();
    (values, findings)
}

/// The values of a workbook in which `check` finds nothing: no stale value and no unsafe step.
fn sound(csv: &str, text: &str, settings: &[(Setting, &str)], options: WorkbookOptions) -> Values {
    let (file, written) = written(&calculation(csv, text, settings), options);
    let (values, findings) = checked(&file);
    assert_eq!(findings, [""; 0]);
    assert_eq!(values.book().formulas(), written.formulas);
    values
}

fn cell(values: &Values, name: &str) -> Value {
    values.get(values.book().locate(name).unwrap().first())
}

fn texts(values: &Values, range: &str) -> Vec<String> {
    let cells = values.window(values.book().locate(range).unwrap());
    cells.iter().map(Value::to_string).collect()
}

fn retyped(values: &Values, typed: &[(&str, Value)]) -> Values {
    let mut book = Book::clone(values.book());
    for (name, value) in typed {
        book.sheets[0].put(Fill::new(
            Pos::parse(name).unwrap(),
            value.clone(),
            Role::Input,
        ));
    }
    evaluated(book)
}

#[test]
fn one_record_is_one_row_and_spare_rows_wait_for_more() {
    let values = sound(ACCOUNTS, "isiban([IBAN])", &[], PLAIN);
    assert_eq!(
        texts(&values, "A1:F1"),
        ["Nr", "IBAN", "Betrag", "Tag", "answer", "status"]
    );
    assert_eq!(texts(&values, "E2:E7"), ["1", "1", "1", "0", "", ""]);
    assert_eq!(texts(&values, "F5:F7"), ["OK", "", ""]);
    let kept = ["A2", "B2", "C2", "D2"].map(|name| cell(&values, name));
    let iban = "DE07 1664 2785 5203 5072 20";
    assert_eq!(
        kept,
        [
            1.0.into(),
            iban.into(),
            "1234567890123456,78".into(),
            45_351.0.into()
        ]
    );

    let typed = [
        ("B5", iban.into()),
        ("B6", "LC55HEMM000100010012001200023015".into()),
        ("A7", 7.0.into()),
    ];
    let values = retyped(&values, &typed);
    assert_eq!(texts(&values, "E5:F6"), ["1", "OK", "1", "OK"]);
    assert!(texts(&values, "F7")[0].starts_with("not a number"));
}

#[test]
fn a_row_that_was_filled_down_without_its_working_says_so() {
    let values = sound(ACCOUNTS, "isiban([IBAN])", &[], PLAIN);
    let mut book = Book::clone(values.book());
    let working = book.locate("G3:ZZ3").unwrap().rect;
    book.sheets[0].put(Fill::new(working, Value::Blank, Role::Plain));
    let row = texts(&evaluated(book), "E3:F3");
    assert!(
        row[0].is_empty() && row[1].starts_with("no working"),
        "{row:?}"
    );
}

#[test]
fn no_formula_reads_another_row() {
    let values = sound(
        "a,b\n123456789012,98765\n5,7\n",
        "[a]*[b] div ([a]+[b])",
        &[],
        WITH_TOTAL,
    );
    let formulas = values.book().sheets[0].fills().filter_map(Fill::formula);
    let references: Vec<_> = formulas.flat_map(|formula| formula.references()).collect();
    assert!(references.len() > 100);
    for reference in references {
        let rows = reference.corners().map(|corner| corner.row);
        assert_eq!(rows, [crate::formula::Coord::Relative(0); 2]);
        assert_eq!(reference.sheet, crate::formula::SheetRef::Own);
    }
}

#[test]
fn the_total_is_exact_and_live() {
    let values = sound(ACCOUNTS, "[Betrag]", &[], WITH_TOTAL);
    assert_eq!(text_of(&values, "answer"), "101234567890123456.57");
    let total = |typed: &[(&str, Value)]| {
        let values = retyped(&values, typed);
        (text_of(&values, "answer"), text_of(&values, "status"))
    };
    assert_eq!(total(&[("C5", "-1234567890123456.6".into())]).0, "-0.02");
    assert_eq!(total(&[("C6", 0.43.into())]).0, "101234567890123457");
    for (name, typed, why) in [
        ("C3", "ten".into(), "not OK"),
        ("C3", Value::Blank, "not OK"),
        ("C3", 1_234_567_890_123.456.into(), "not OK"),
        ("C8", "5".into(), "no formulas"),
    ] {
        let (answer, status) = total(&[(name, typed)]);
        assert!(
            answer.is_empty() && status.contains(why),
            "{answer} {status}"
        );
    }
}

#[test]
fn the_total_is_that_of_the_command() {
    let csv = "x\n12.5\n-0.125\n99999999\n";
    for (text, settings) in [
        ("[x]/3", &[][..]),
        (
            "[x]/3",
            &[
                (Setting::Digits, "4"),
                (Setting::Round, "true"),
                (Setting::Group, "3"),
            ],
        ),
        ("int([x])*-1000", &[]),
    ] {
        let right = crate::table::total(&calculation(csv, text, settings), &(), |_, _| {});
        let values = sound(csv, text, settings, WITH_TOTAL);
        assert_eq!(
            Some(text_of(&values, "answer")),
            right.unwrap().text,
            "{text}"
        );
    }
    let values = sound("what,x\na,1\nb,2\nTotal,3\n", "[x]", &[], WITH_TOTAL);
    assert_eq!(text_of(&values, "answer"), "3");
}

#[test]
fn a_record_without_a_value_is_never_ok() {
    let csv = "n;x\n1;1,5\n2;3.40123E+16\n3;\n4;1.25\n5;2,25\n6;1;2\n7;0,5\n";
    let (file, written) = written(&calculation(csv, "[x]*2", &[]), PLAIN);
    let (values, findings) = checked(&file);
    assert_eq!((written.tally.bad, findings.len()), (4, 0));
    assert_eq!(texts(&values, "D2:D8"), ["3", "", "", "", "4.5", "", "1"]);
    assert!(texts(&values, "E3")[0].contains("lost digits"));
    assert_eq!(cell(&values, "B5"), "?1.25".into());
}

#[test]
fn the_row_has_room_for_the_longest_value_or_what_was_asked() {
    let (csv, longer) = ("n\n12345\n7\n", "1".repeat(40));
    let status = |settings: &[(Setting, &str)], typed: &str| {
        let values = sound(csv, "[n] mod 97", settings, PLAIN);
        (
            texts(&retyped(&values, &[("A2", typed.into())]), "C2").remove(0),
            values.book().formulas(),
        )
    };
    assert_eq!(status(&[], "99999").0, "OK");
    assert!(status(&[], "100000").0.starts_with("too large"));
    for room in ["40", "40,2"] {
        let (status, formulas) = status(&[(Setting::Room, room)], &longer);
        assert!(status == "OK" && formulas < 4 * 25, "{status} {formulas}");
    }
}

#[test]
fn a_row_that_grows_with_a_computed_value_fits_every_record() {
    let values = sound(
        "a,b\n50,50\n9,3\n20,8\n11,1\n1,2\n",
        "([a]-[b])!",
        &[],
        PLAIN,
    );
    assert_eq!(
        texts(&values, "C2:C6"),
        ["1", "720", "479001600", "3628800", ""]
    );
    let values = sound("a,b\n5,5\n3,1\n", "1/([a]-[b])", &[], PLAIN);
    assert_eq!(texts(&values, "C2:C3"), ["", "0.5"]);
}

#[test]
fn what_a_user_wrote_stays_text() {
    let notes = [
        "=1+1",
        " a<b&c ",
        "x\u{1}_x0041_",
        "two\nlines",
        "007",
        "TRUE",
    ];
    let csv: String = notes.iter().map(|note| format!("1,\"{note}\"\n")).collect();
    let values = sound(&format!("\"a \"\"<n>\",note\n{csv}"), "[A]+1", &[], PLAIN);
    assert_eq!(
        values.window(values.book().locate("B2:B7").unwrap()),
        notes.map(Value::from)
    );
}

#[test]
fn a_changed_formula_is_found() {
    let folder = tempfile::tempdir().unwrap();
    let [whole, changed] = ["whole.xlsx", "changed.xlsx"].map(|name| folder.path().join(name));
    std::fs::write(
        &whole,
        written(&calculation(ACCOUNTS, "isiban([IBAN])", &[]), PLAIN).0,
    )
    .unwrap();
    recalc::rewrite(&whole, &changed, |_, xml| {
        xml.replacen("<f t=\"shared\" si=\"4\"></f>", "", 1)
    });
    let findings = checked(&std::fs::read(changed).unwrap()).1;
    assert!(
        matches!(&findings[..], [only] if only.contains("F3")),
        "{findings:?}"
    );
}

#[test]
fn what_is_refused_writes_nothing() {
    let (many, most) = (
        WorkbookOptions {
            spare: 1_000_000,
            ..PLAIN
        },
        WorkbookOptions {
            spare: 1_048_575,
            ..PLAIN
        },
    );
    for (text, options, words) in [
        ("[n]!", PLAIN, ".csv"),
        ("[n] mod 7", most, "has 1048575"),
        ("[n]*[n]", many, "large"),
        ("dec2hex([n])", WITH_TOTAL, "plain decimals"),
    ] {
        let mut file = Cursor::new(Vec::new());
        let refused = write_workbook(
            &calculation("n\n30000\n", text, &[]),
            &options,
            &mut file,
            &(),
        );
        let message = refused.err().unwrap().to_string();
        assert!(
            message.contains(words) && file.get_ref().is_empty(),
            "{message}"
        );
    }
}

/// Cancels once the job is half done.
struct Halfway(AtomicU64);

impl Watcher for Halfway {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        self.0.fetch_max(progress.done, Ordering::Relaxed);
        (2 * progress.done <= progress.total)
            .then_some(())
            .ok_or(Cancelled)
    }
}

#[test]
fn writing_reports_progress_and_can_be_cancelled() {
    let (csv, watcher) = (format!("n\n{}", "12\n".repeat(50)), Halfway(0.into()));
    let stopped = write_workbook(
        &calculation(&csv, "[n]+1", &[]),
        &PLAIN,
        Cursor::new(Vec::new()),
        &watcher,
    );
    assert!(stopped.err().unwrap().is_cancelled());
    assert!((500..550).contains(&watcher.0.into_inner()));
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_gives_the_same_values_and_saves_a_sound_workbook() {
    let folder = tempfile::tempdir().unwrap();
    let numbers = "a,b,hex\n98765432109876543210,1234567.25,DeadBeef00000000ff\n-7,0.5,0x1F\n";
    let jobs = [
        (ACCOUNTS, "isiban([IBAN])", PLAIN),
        (ACCOUNTS, "[Betrag]", WITH_TOTAL),
        (numbers, "[a] mod 97 + gs1(abs([a]))", WITH_TOTAL),
        (numbers, "round([a]/[b], 2)", WITH_TOTAL),
        (numbers, "hex2dec([hex])", PLAIN),
        (numbers, "sqrt([b])", PLAIN),
    ];
    let bare = |(index, (csv, text, options)): (usize, &(&str, &str, WorkbookOptions))| {
        let [whole, bare] =
            ["whole", "bare"].map(|kind| folder.path().join(format!("{kind}{index}.xlsx")));
        std::fs::write(&whole, written(&calculation(csv, text, &[]), *options).0).unwrap();
        recalc::rewrite(&whole, &bare, |_, xml| recalc::without_results(&xml));
        bare
    };
    let files: Vec<_> = jobs.iter().enumerate().map(bare).collect();
    for (saved, (_, text, _)) in recalc::libreoffice(&files, "xlsx", folder.path())
        .iter()
        .zip(jobs)
    {
        let opened = recalc::read_file(saved).unwrap();
        assert!(
            opened.saved.original(0).is_some() && opened.saved.stored(0).count() > 20,
            "{text}"
        );
        assert_eq!(checked(&std::fs::read(saved).unwrap()).1, [""; 0], "{text}");
    }
}

use std::cell::RefCell;
use std::path::Path;

use super::*;
use crate::document::{Draft, Options, Source};
use crate::formula::{Formula, Pos, Rect, Value};
use crate::lesson::Lesson;
use crate::sheet::{Fill, Region, Role, Sheet};
use crate::xlsx::recalc::{Program, evaluated, libreoffice, recalculate, rewrite};
use crate::xlsx::{self, Opened, WriteOptions};

fn sample(name: &str) -> Opened {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/samples");
    xlsx::read(&folder.join(name), &()).unwrap()
}

fn laid_out(what: &str) -> Book {
    let draft = Draft::new(&Source::of(what).unwrap(), &Options::default(), &());
    Book::clone(draft.unwrap().book().unwrap())
}

fn exported(book: Book, exercise: bool, path: &Path) -> Opened {
    let options = WriteOptions {
        exercise,
        force: true,
        ..WriteOptions::default()
    };
    xlsx::write(&evaluated(book), path, &options, &()).unwrap();
    xlsx::read(path, &()).unwrap()
}

fn reopened(book: Book, exercise: bool) -> Opened {
    let folder = tempfile::tempdir().unwrap();
    exported(book, exercise, &folder.path().join("book.xlsx"))
}

/// Types into each range what stands beside it, as into its first cell.
fn typed(mut book: Book, entries: &[(&str, &str)]) -> Book {
    for (range, text) in entries {
        let area = book.locate(range).unwrap();
        let content = Content::typed(text, area.rect.first()).unwrap();
        book.sheets[area.sheet].put(Fill::new(area.rect, content, Role::Plain));
    }
    book
}

fn sheet(entries: &[(&str, &str)]) -> Book {
    typed(Book::of_sheet(Sheet::new("Sheet1")), entries)
}

/// The report, and its findings as `cell kind` parted by commas.
fn audited(book: Book, evidence: &Evidence) -> (Report, String) {
    let values = evaluated(book);
    let report = audit(&values, evidence, &()).unwrap();
    let brief = |f: &Finding| format!("{} {}", values.book().label(f.cell.unwrap()), f.kind.name());
    let briefs: Vec<String> = report.findings.iter().map(brief).collect();
    (report, briefs.join(", "))
}

fn found(book: Book) -> String {
    audited(book, &Evidence::default()).1
}

#[test]
fn a_slip_is_found_wherever_it_is_in_a_foreign_sheet() {
    let napier = sample("napier.xlsx").book;
    for (range, text, finding) in [
        ("F21", "5", "F21"),
        ("F21", "", "F21"),
        ("F21", "five", "F21"),
        ("R21", "5", "R21"),
        ("C5", "5", "C5"),
        ("R164", "=MOD(R161,$A163)", "R164"),
        ("B21", "0", "B21"),
        ("E21:J21", "0", "E21"),
        ("C21:R21", "0", "C21"),
        ("C22:R22", "=MOD(C19+100000000*B22,$A19)", "C22"),
        ("C6:R6", "=MOD(C3+10000000*B6,$A5)", "C6"),
        ("H167", "=H166", "H167"),
        ("H168", "", "H168"),
        ("R168", "81528383", "R168"),
        ("R168", "81528338", "R168"),
        ("R168", "=MOD(R167,1000000000)", "R168"),
    ] {
        let book = typed(napier.clone(), &[(range, text)]);
        assert_eq!(
            found(book),
            format!("{finding} odd-formula"),
            "{range} {text}"
        );
    }
    let two = typed(napier.clone(), &[("F21", "5"), ("K51", "5")]);
    assert_eq!(found(two), "F21 odd-formula, K51 odd-formula");
    let respelt = typed(napier, &[("F21", "=(QUOTIENT(e!F19+100000000*E22,A21))")]);
    assert_eq!(found(respelt), "");
}

#[test]
fn a_sheets_own_design_is_no_slip() {
    let designs: [&[(&str, &str)]; 6] = [
        // A subtotal, and a heading between two tables.
        &[
            ("A1:B12", "2"),
            ("C1:C12", "=A1*B1"),
            ("A6:B6", ""),
            ("C6", "=SUM(C1:C5)"),
        ],
        &[
            ("A1:B12", "2"),
            ("C1:C12", "=A1*B1"),
            ("A6:C6", "second term"),
        ],
        // A second run, begun from new numbers under a heading.
        &[
            ("B1:E1", "1"),
            ("B2:E14", "=B1*2"),
            ("B7:E7", "second run"),
            ("B8:E8", "3"),
        ],
        // Two tables side by side, and a column of answers to compare with.
        &[
            ("A1:A9", "1"),
            ("B1:H9", "=A1*2"),
            ("E1:E9", "3"),
            ("I1:I9", "7"),
        ],
        // Pascal's triangle, and a running total with its start.
        &[("A1:A9", "1"), ("B1:F1", "1"), ("B2:F9", "=A2+B1")],
        &[("A2:A9", "=ROW()"), ("B1", "0"), ("B2:B9", "=B1+A2")],
    ];
    for design in designs {
        assert_eq!(found(sheet(design)), "", "{design:?}");
    }
}

#[test]
fn causes_are_reported_and_their_consequences_are_not() {
    let napier = sample("napier.xlsx");
    let (report, zero) = audited(
        typed(napier.book.clone(), &[("A21", "0")]),
        &napier.evidence,
    );
    assert_eq!(zero, "B21 error, B22 error");
    assert!(report.findings[0].message.en.contains("#DIV/0!"));
    let (_, unsaved) = audited(typed(napier.book.clone(), &[("B3", "2")]), &napier.evidence);
    assert_eq!(unsaved, "B5 stale, B6 stale");
    let (_, slip) = audited(typed(napier.book, &[("F21", "5")]), &napier.evidence);
    assert_eq!(slip, "F21 odd-formula");

    assert_eq!(
        found(sheet(&[("A1", "=B1"), ("B1", "=A1"), ("C1:C99", "=$A$1")])),
        "A1 cycle"
    );
    assert_eq!(found(sheet(&[("A1", "=MOD(-7,2)+99999999999998")])), "");
    let (report, large) = audited(sheet(&[("A1:J99", "=10^7*10^7")]), &Evidence::default());
    assert_eq!(large, "A1 unsafe");
    assert!(
        report.findings[0]
            .message
            .en
            .contains("990 such cells in A1:J99")
    );
}

/// What a cell would show in the window.
fn looks(book: &Book) -> Vec<(Pos, Role, u8, String)> {
    let mut cells = Vec::new();
    for fill in book.sheets[book.working].fills() {
        let look = |pos| (pos, fill.role, fill.pad, fill.content.print(pos));
        cells.extend(fill.region.positions().map(look));
    }
    cells.sort_by_key(|cell| cell.0);
    cells
}

fn small_lessons() -> impl Iterator<Item = (&'static str, Book)> {
    let books = Lesson::names().map(|name| (name, laid_out(name)));
    books.filter(|(_, book)| book.formulas() < 10_000)
}

#[test]
fn every_lesson_comes_back_as_it_was_and_sound() {
    for (name, book) in small_lessons() {
        let back = reopened(book.clone(), false);
        assert!(looks(&back.book) == looks(&book), "{name}");
        assert_eq!(
            (&back.book.notes, &back.book.recipe),
            (&book.notes, &book.recipe)
        );
        let (_, before) = audited(book.clone(), &Evidence::of(&book));
        let (_, after) = audited(back.book, &back.evidence);
        assert_eq!(after, before, "{name}");
        assert!(
            !after.contains("odd") && !after.contains("stale"),
            "{name}: {after}"
        );
    }
}

#[test]
fn the_record_shows_any_changed_cell_but_an_input() {
    let Opened { book, evidence } = reopened(laid_out("classic-napier"), false);
    let check = |entries| audited(typed(book.clone(), entries), &evidence.after_edit()).1;
    assert_eq!(check(&[("B166", "=SUM(B3:B164)")]), "B166 odd-formula");
    assert_eq!(check(&[("A21", "11")]), "A21 odd-formula");
    assert_eq!(check(&[("B3", "2"), ("C1", "my own title")]), "");
}

#[test]
fn a_status_that_is_not_ok_is_a_finding() {
    let Opened { book, evidence } = reopened(laid_out("20!"), false);
    let (report, _) = audited(typed(book, &[("input_1", "500")]), &evidence.after_edit());
    assert_eq!((report.findings.len(), report.answer), (1, None));
    assert!(report.findings[0].message.en.contains("too large"));
}

#[test]
fn a_moved_and_renamed_grid_is_still_held_to_its_record() {
    let (folder, original) = (tempfile::tempdir().unwrap(), laid_out("classic-napier"));
    let [made, moved] = ["made.xlsx", "moved.xlsx"].map(|name| folder.path().join(name));
    let mut book = exported(original, false, &made).book;
    let from = book.sheets[book.working].extent().unwrap();
    let to = Rect::parse("B3:T170").unwrap();
    let shift = xlsx::Shift::between(from, to).unwrap();
    for (index, sheet) in book.sheets.iter_mut().enumerate() {
        let own = if index == 1 {
            shift
        } else {
            xlsx::Shift::default()
        };
        let carried = |fill: &Fill| {
            let mut fill = fill.over(Region::new(
                own.rect(fill.region.rect()),
                fill.region.period(),
            ));
            if let Some(formula) = fill.formula() {
                let formula = own.formula(formula, |_| Some(("Q1".into(), shift)));
                fill.content = formula.unwrap().into();
            }
            fill
        };
        sheet.replace_fills(sheet.fills().map(carried).collect());
    }
    (book.sheets[1].name, book.digits) = ("Q1".into(), None);
    let book = typed(book, &[("A1", "My title"), ("C168", "=SUM(C5:C166)")]);
    exported(book, false, &moved);
    // As a spreadsheet program leaves it: the old record, and the name moved with the cells.
    let record = RefCell::new(String::new());
    let (part, spare) = ("xl/worksheets/sheet3.xml", folder.path().join("spare.xlsx"));
    rewrite(&made, &spare, |name, xml| {
        record
            .borrow_mut()
            .push_str(if name == part { &xml } else { "" });
        xml
    });
    rewrite(&moved, &spare, |name, xml| match name == part {
        true => record.take(),
        false => xml.replace("'Q1'!$A$1:$T$170", "'Q1'!$B$3:$T$170"),
    });
    let Opened { book, evidence } = xlsx::read(&spare, &()).unwrap();
    assert_eq!(book.digits.unwrap().area, book.locate("C170:S170").unwrap());
    assert_eq!(
        book.fill_at(book.locate("G24").unwrap().first())
            .unwrap()
            .role,
        Role::Remainder
    );
    let (report, findings) = audited(book, &evidence);
    assert_eq!(findings, "C168 odd-formula");
    assert!(
        report.findings[0]
            .message
            .en
            .ends_with("=SUMIF($B5:$B166,\">0\",C5:C166)+1")
    );
}

/// The exercise with its blanks filled in from `solution`.
fn solved(mut exercise: Book, solution: &Book) -> Book {
    for fill in solution.sheets[solution.working].fills() {
        exercise.sheets[exercise.working].put(fill.clone());
    }
    exercise
}

fn own_score(book: Book) -> String {
    named_text(&evaluated(book), "score").unwrap()
}

#[test]
fn every_lesson_makes_an_exercise_that_its_own_working_solves() {
    for (name, book) in small_lessons().filter(|(_, book)| book.formulas() < 3_000) {
        let Opened {
            book: blank,
            evidence,
        } = reopened(book.clone(), true);
        let (report, findings) = audited(blank.clone(), &evidence);
        let (right, of) = report.score.unwrap();
        assert!(
            right == 0 && of > 0 && report.answer.is_none(),
            "{name}: {report:?}"
        );
        assert!(
            report.findings.iter().all(|f| f.kind == Kind::Blank),
            "{name}: {findings}"
        );
        let (done, _) = audited(solved(blank, &book), &evidence.after_edit());
        let (original, _) = audited(book.clone(), &Evidence::of(&book));
        assert_eq!(
            (done.score, done.answer),
            (Some((of, of)), original.answer),
            "{name}"
        );
    }
}

#[test]
fn an_exercise_is_marked_by_value_and_blames_only_the_slips() {
    let solution = laid_out("classic-napier");
    let Opened { book, evidence } = reopened(solution.clone(), true);
    let (done, evidence) = (solved(book, &solution), evidence.after_edit());
    let mark = |entries| {
        let book = typed(done.clone(), entries);
        let (report, findings) = audited(book.clone(), &evidence);
        let score = report.score.unwrap();
        assert_eq!(own_score(book), score.0.to_string());
        (score.1 - score.0, findings)
    };
    let own_way = [("C15", "19841"), ("D168", "=D167-10^8*INT(D167/10^8)")];
    assert_eq!(mark(&own_way), (0, String::new()));
    assert_eq!(mark(&[("E168:G168", "")]), (3, "E168 blank".into()));
    let (wrong, findings) = mark(&[("F21", "5"), ("K51", "=K49")]);
    assert_eq!(findings, "F21 odd-formula, K51 odd-formula");
    assert!(wrong > 100);
    let (_, forged) = mark(&[("Key!R168", "1"), ("R168", "1")]);
    assert_eq!(forged, "Key!R168 odd-formula");

    let mut cut_into = done.clone();
    cut_into.define("exercise_working", done.locate("A1:S169").unwrap());
    let (report, _) = audited(cut_into, &evidence);
    assert!(report.score.is_none() && report.findings[0].message.en.contains("cannot be marked"));
}

fn an_exercise_scores_itself(program: Program) {
    let solution = laid_out("classic-napier");
    let blank = reopened(solution.clone(), true).book;
    let untouched = recalculate(program, &blank, &[&[]]);
    assert!(untouched[0].status.starts_with("not finished") && untouched[0].answer.is_empty());
    let cases: [&[(&str, &str)]; 3] = [&[], &[("B3", "2")], &[("A163", "82")]];
    let [done, other_input, slip] = &recalculate(program, &solved(blank, &solution), &cases)[..]
    else {
        unreachable!()
    };
    assert!(done.status == "OK" && done.answer.starts_with("2.71828182845904523536"));
    assert!(other_input.status == "OK" && other_input.answer.starts_with("4.43656"));
    assert!(slip.status.starts_with("not finished"), "{slip:?}");
}

#[test]
fn an_exercise_scores_itself_in_ironcalc() {
    an_exercise_scores_itself(Program::IronCalc);
}

#[test]
#[ignore = "needs LibreOffice"]
fn an_exercise_scores_itself_in_libreoffice() {
    an_exercise_scores_itself(Program::LibreOffice);
}

#[test]
#[ignore = "needs LibreOffice"]
fn exports_come_back_after_libreoffice_has_saved_them() {
    let folder = tempfile::tempdir().unwrap();
    let mut books: Vec<(&str, Book)> = small_lessons().collect();
    books.push(("retyped", typed(laid_out("100!"), &[("input_1", "25")])));
    let path = |name: &str| folder.path().join(format!("{name}.xlsx"));
    let before: Vec<Opened> = (books.iter())
        .map(|(name, book)| exported(book.clone(), false, &path(name)))
        .collect();
    let files: Vec<_> = books.iter().map(|(name, _)| path(name)).collect();
    for extension in ["xlsx", "ods"] {
        for (file, before) in libreoffice(&files, extension, folder.path())
            .iter()
            .zip(&before)
        {
            let after = xlsx::read(file, &()).unwrap();
            let roles = |book| {
                looks(book)
                    .into_iter()
                    .map(|(at, role, pad, _)| (at, role, pad))
            };
            assert!(roles(&after.book).eq(roles(&before.book)), "{file:?}");
            assert_eq!(after.book.notes, before.book.notes);
            let report = |opened: &Opened| audited(opened.book.clone(), &opened.evidence).0;
            assert_eq!(report(&after), report(before), "{file:?}");
        }
    }
}

fn verdict(cells: &[&str], decimals: Option<u32>, truth: &str, places: Option<usize>) -> String {
    let mut book = sheet(&[]);
    for (col, text) in (0..).zip(cells) {
        book = typed(book, &[(&Pos::new(0, col).to_string(), text)]);
    }
    let rect = Rect::new(Pos::default(), Pos::new(0, cells.len() as u32 - 1));
    let row = Row::read(
        &evaluated(book),
        crate::sheet::Area { sheet: 0, rect },
        decimals,
    );
    match row.map(|row| compare_row(&row, "x", truth, places)) {
        Err(error) => error.to_string(),
        Ok(Verdict {
            answer,
            outcome: Ok(_),
            ..
        }) => format!("right {answer}"),
        Ok(Verdict {
            outcome: Err(finding),
            ..
        }) => {
            format!("{} {}", finding.cell.unwrap().pos, finding.message.en)
        }
    }
}

#[test]
fn a_row_is_read_as_one_number() {
    let (e, seventh) = ("2.71828182845904523536", "0.14285714285714285714");
    for (cells, decimals, truth, places, begins) in [
        (
            &["", "12", "'0045", "6789"][..],
            None,
            "1200456789",
            None,
            "right 1200456789",
        ),
        (&["12", "45"], Some(4), "120045", None, "right 120045"),
        (
            &["12", "=MOD(45,10^4)"],
            None,
            "-120045",
            None,
            "right 120045",
        ),
        (
            &["12", "45", "7"],
            None,
            "124607",
            None,
            "B1 the cell holds 45 for 46: x goes wrong at digit 4",
        ),
        (
            &["2", "7182", "8182", "8400"],
            None,
            e,
            None,
            "right 2.7182818284",
        ),
        (
            &["2", "7182", "8182", "8400"],
            None,
            e,
            Some(11),
            "D1 the cell holds 8400 for 8459",
        ),
        (
            &["2", "7182", "8182"],
            None,
            e,
            Some(9),
            "C1 the row ends after 8 places",
        ),
        (
            &["0", "0", "2", "7182", "8082", "8459"],
            None,
            e,
            None,
            "E1 the cell holds 8082 for 8182: x goes wrong at place 6",
        ),
        (&["1428", "5714"], None, seventh, None, "right 0.14285714"),
        (
            &["0", "1250", "0007"],
            None,
            "0.125000000000",
            None,
            "C1 the cell holds 0007 for 0000",
        ),
        (
            &["1", "-2"],
            None,
            "8",
            None,
            "B1 holds -2, which is no digit",
        ),
        (
            &["1", "123"],
            Some(2),
            "223",
            None,
            "B1 holds 123, too much",
        ),
        (&["", ""], None, "0", None, "A1:B1 is empty"),
    ] {
        let verdict = verdict(cells, decimals, truth, places);
        assert!(verdict.starts_with(begins), "{cells:?}: {verdict}");
    }
}

#[test]
fn what_cannot_be_evaluated_is_named_and_the_rest_is_checked() {
    let mut book = sheet(&[("A1", "4"), ("C1", "=B1+1")]);
    let at = Pos::new(0, 1);
    let stored = |formula: &str| Content::Stored {
        formula: Formula::parse(formula, at).unwrap().print(at).into(),
        value: Value::Number(6.0),
    };
    book.sheets[0].put(Fill::new(at, stored("COMBIN(A1,2)"), Role::Plain));
    let Opened { book, evidence } = reopened(book, false);
    let (report, findings) = audited(typed(book, &[("D1", "=1/(C1-7)")]), &evidence);
    assert_eq!(findings, "B1 unsupported, D1 error");
    assert!(report.findings[0].message.en.contains("COMBIN"));
}

use std::fs;
use std::io::Cursor;

use super::{PATTERNS, book, marks, set, squares, typed_in, with_sheet, workbooks};
use crate::formula::{Formula, Pos, Value};
use crate::methods::{self, plan};
use crate::practice::form::Form;
use crate::practice::hints::hints;
use crate::practice::pattern::{self, Pattern};
use crate::practice::{Outcome, Pupils, Request, Set};
use crate::sheet::{Address, Book, Fill, LineKind, Role, Sheet};
use crate::words::Language;
use crate::xlsx::Tone;
use crate::xlsx::recalc::{evaluated, libreoffice};

#[test]
fn every_blank_form_has_one_shape_and_room_for_its_answer() {
    for pattern in PATTERNS {
        let set = set(pattern, 6, 2);
        let files = workbooks(&set);
        let shape = |workbook: &[u8]| {
            let book = book(workbook);
            let cells = book.sheets[0]
                .fills()
                .flat_map(|fill| fill.region.positions());
            let mut cells = Vec::from_iter(cells);
            cells.sort();
            (
                book.sheets.len(),
                book.formulas(),
                cells,
                book.names.to_vec(),
            )
        };
        assert_eq!(shape(&files[0]), shape(&files[1]), "{pattern}");
        assert_eq!((shape(&files[0]).0, shape(&files[0]).1), (1, 0));
        assert_eq!(marks(&files[0]).count(Outcome::Blank), 6);
        let solved = (1..).zip(&set.sheets[0]).map(|(number, problem)| {
            let result = problem.answer().unwrap().result.to_string();
            (format!("result_{number}"), squares(&result))
        });
        let done = typed_in(&files[0], &Vec::from_iter(solved));
        assert_eq!(marks(&done).score(), (6, 6), "{pattern}");
    }
}

#[test]
fn only_the_key_holds_the_answers() {
    let set = set("####*###", 12, 1);
    let files = workbooks(&set);
    let mut xml = String::new();
    with_sheet(&files[0], |own| {
        xml.clone_from(&own);
        own
    });
    let [sheet, key] = [0, 1].map(|index| format!("{:?}", book(&files[index]).sheets));
    for problem in &set.sheets[0] {
        let answer = problem.answer().unwrap().result.to_string();
        assert!(key.contains(&answer) && !sheet.contains(&answer) && !xml.contains(&answer));
    }
    assert!(xml.contains("<cfRule") && !xml.contains('!'));
}

#[test]
fn the_zip_holds_the_same_files_and_hints_can_be_left_out() {
    let request = Request {
        pupils: Pupils::Named(vec!["=1+1".into(), "佐藤".into()]),
        hints: false,
        ..Request::new("##+##", 3)
    };
    let set = Set::draw(request, &()).unwrap();
    let zipped = set.zipped(Language::ENGLISH, &()).unwrap();
    let mut zip = zip::ZipArchive::new(Cursor::new(zipped)).unwrap();
    for (name, workbook) in ["=1+1.xlsx", "佐藤.xlsx", "key.xlsx"]
        .iter()
        .zip(workbooks(&set))
    {
        let mut bytes = Vec::new();
        std::io::copy(&mut zip.by_name(name).unwrap(), &mut bytes).unwrap();
        assert_eq!(bytes, workbook);
        assert_eq!(book(&workbook).formulas(), 0);
        with_sheet(&workbook, |xml| {
            assert!(!xml.contains("<cfRule"));
            xml
        });
    }
    assert_eq!(marks(&workbooks(&set)[0]).pupil, "=1+1");
}

/// The look of each square that is typed in. The engine evaluates the rules, without their ASC.
fn tones(problem: &str, typed: &[(Pos, String)]) -> Vec<Option<Tone>> {
    let form = Form::new(&Pattern::parse(problem).unwrap(), false).unwrap();
    let hints = hints(&form, &pattern::problem(problem).unwrap());
    let fills = typed
        .iter()
        .map(|(pos, text)| Fill::new(*pos, text.as_str(), Role::Plain));
    let values = evaluated(Book::of_sheet(Sheet::of_fills("Problems", fills.collect())));
    let tone = |&(pos, _): &(Pos, String)| {
        let mut own = hints.iter().filter(|hint| hint.cells.contains(pos));
        let holds = own.find(|hint| {
            let rule = Formula::parse(&hint.rule.replace("ASC(", "("), hint.cells.first());
            let value = values.compute(&rule.unwrap(), Address { sheet: 0, pos });
            assert!(matches!(value, Value::Bool(_)), "{}: {value}", hint.rule);
            value == Value::Bool(true)
        });
        holds.map(|hint| hint.tone)
    };
    typed.iter().map(tone).collect()
}

/// All that a pupil writes in the sum on paper, in the squares of its form.
fn worked(problem: &str) -> Vec<(Pos, String)> {
    let request = methods::Request {
        paper: true,
        ..Default::default()
    };
    let book = plan(&crate::expr::parse(problem).unwrap(), &request, &())
        .unwrap()
        .book;
    let (sheet, page) = (book.working, book.page.clone().unwrap());
    let values = evaluated(book);
    let drawing = page.draw(|pos| values.get(Address { sheet, pos }));
    let written = drawing.squares.into_iter();
    let written = written.filter(|own| own.kind.is_some_and(|kind| kind != LineKind::Given));
    let moved = |pos: Pos| Pos::new(pos.row - page.area.top, pos.col + 1 - page.area.left);
    written.map(|own| (moved(own.pos), own.text)).collect()
}

#[test]
fn the_hints_agree_with_the_sum_on_paper_in_every_square() {
    let whole = PATTERNS.iter().filter(|pattern| !pattern.contains('.'));
    let drawn = whole.flat_map(|pattern| set(pattern, 3, 1).sheets.concat());
    let hard = [
        "7004-1236",
        "865718 div 1234",
        "456*708",
        "sqrt(40401)",
        "9999999*9999999",
    ];
    for problem in drawn
        .map(|problem| problem.to_string())
        .chain(hard.map(String::from))
    {
        let right = worked(&problem);
        assert_eq!(
            tones(&problem, &right),
            vec![Some(Tone::Right); right.len()],
            "{problem} {right:?}"
        );
        let wrong = Vec::from_iter(right.iter().map(|(pos, _)| (*pos, "x".into())));
        assert_eq!(
            tones(&problem, &wrong),
            vec![Some(Tone::Wrong); right.len()]
        );
    }
}

#[test]
fn the_hints_judge_a_result_as_the_marking_does() {
    use Tone::{Point, Right, Wrong};
    let cases: [(&str, &[&str], &[Tone]); 7] = [
        (
            "123*45",
            &["5", "6", "3", "5"],
            &[Right, Wrong, Right, Right],
        ),
        ("123*45", &["5535"], &[Right]),
        ("1.2*3.4", &["4.", "0", "8"], &[Right; 3]),
        ("1.2*3.4", &["4", "0", "8"], &[Point; 3]),
        ("1.2+3.45", &["4", "6", "5"], &[Right; 3]),
        ("1.2+3.45", &["4", "6.", "5"], &[Point; 3]),
        ("7.2/0.03", &["2", "4", "0"], &[Right; 3]),
    ];
    for (problem, texts, expected) in cases {
        let form = Form::new(&Pattern::parse(problem).unwrap(), false).unwrap();
        let row = Vec::from_iter(form.result().positions());
        let row = row[row.len() - texts.len()..].iter().zip(texts);
        let typed = Vec::from_iter(row.map(|(pos, text)| (*pos, text.to_string())));
        let tones = Vec::from_iter(tones(problem, &typed).into_iter().flatten());
        assert_eq!(tones, expected, "{problem} {texts:?}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_sheet_prints_on_as_many_pages_as_it_says_on_a4_and_on_letter() {
    let folder = tempfile::tempdir().unwrap();
    let (mut files, mut pages) = (Vec::new(), Vec::new());
    for (index, pattern) in PATTERNS.into_iter().chain(["###*##"]).enumerate() {
        let set = set(pattern, 12, 1);
        for paper in ["paperSize=\"9\"", "paperSize=\"1\""] {
            let file = with_sheet(&workbooks(&set)[0], |xml| {
                xml.replace("paperSize=\"9\"", paper)
            });
            files.push(folder.path().join(format!("{index}-{}.xlsx", files.len())));
            fs::write(files.last().unwrap(), file).unwrap();
            pages.push(set.first_page(0, Language::ENGLISH).breaks.len() + 1);
        }
    }
    let printed = |file| {
        let pdf = String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned();
        pdf.matches("/Type/Page/").count()
    };
    let pdfs = libreoffice(&files, "pdf", folder.path());
    assert_eq!(Vec::from_iter(pdfs.iter().map(printed)), pages);
    assert_eq!(pages.last(), Some(&1));
}

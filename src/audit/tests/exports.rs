//! Our own workbooks and exercises, when they come back.

use super::*;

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

/// The lessons of fewer than `formulas` formulas, which must be most of them.
fn small_lessons(formulas: u64) -> Vec<(&'static str, Book)> {
    let books = Lesson::names().map(|name| (name, laid_out(name)));
    let small: Vec<_> = books
        .filter(|(_, book)| book.formulas() < formulas)
        .collect();
    assert!(2 * small.len() > Lesson::names().count(), "{}", small.len());
    small
}

#[test]
fn every_lesson_comes_back_as_it_was_and_sound() {
    for (name, book) in small_lessons(10_000) {
        let back = reopened(book.clone(), false);
        assert!(looks(&back.book) == looks(&book), "{name}");
        assert_eq!(
            (&back.book.notes, &back.book.recipe),
            (&book.notes, &book.recipe)
        );
        let (_, before) = audited(book.clone(), &Saved::of(&book));
        let (_, after) = audited(back.book, &back.saved);
        assert_eq!(after, before, "{name}");
        assert!(
            !after.contains("odd") && !after.contains("stale"),
            "{name}: {after}"
        );
    }
}

#[test]
fn the_record_shows_any_changed_cell_but_an_input() {
    let Opened { book, saved } = reopened(laid_out("classic-napier"), false);
    let check = |entries| audited(typed(book.clone(), entries), &saved.after_edit()).1;
    assert_eq!(check(&[("B166", "=SUM(B3:B164)")]), "B166 odd-formula");
    assert_eq!(check(&[("A21", "11")]), "A21 odd-formula");
    assert_eq!(check(&[("B3", "2"), ("C1", "my own title")]), "");
}

#[test]
fn a_status_that_is_not_ok_is_a_finding() {
    let Opened { book, saved } = reopened(laid_out("20!"), false);
    let (report, _) = audited(typed(book, &[("input_1", "500")]), &saved.after_edit());
    assert_eq!((report.findings.len(), report.answer), (1, None));
    assert!(report.findings[0].message.to_string().contains("too large"));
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
    let Opened { book, saved } = xlsx::recalc::read_file(&spare).unwrap();
    assert_eq!(book.digits.unwrap().area, book.locate("C170:S170").unwrap());
    assert_eq!(
        book.fill_at(book.locate("G24").unwrap().first())
            .unwrap()
            .role,
        Role::Remainder
    );
    let (report, findings) = audited(book, &saved);
    assert_eq!(findings, "C168 odd-formula");
    assert!(
        report.findings[0]
            .message
            .to_string()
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
    xlsx::recalc::text_of(&evaluated(book), "score")
}

#[test]
fn every_lesson_makes_an_exercise_that_its_own_working_solves() {
    for (name, book) in small_lessons(3_000) {
        if book.page.is_some() {
            let exercise = crate::xlsx::WriteOptions {
                exercise: true,
                ..crate::xlsx::WriteOptions::default()
            };
            let refusal = crate::xlsx::can_write(&book, &exercise);
            assert!(
                matches!(refusal, Err(crate::xlsx::WriteError::OnPaper)),
                "{name}"
            );
            continue;
        }
        let Opened { book: blank, saved } = reopened(book.clone(), true);
        let (report, findings) = audited(blank.clone(), &saved);
        let (right, of) = report.score.unwrap();
        assert!(
            right == 0 && of > 0 && report.answer.is_none(),
            "{name}: {report:?}"
        );
        assert!(
            report.findings.iter().all(|f| f.kind == Kind::Blank),
            "{name}: {findings}"
        );
        let (done, _) = audited(solved(blank, &book), &saved.after_edit());
        let (original, _) = audited(book.clone(), &Saved::of(&book));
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
    let Opened { book, saved } = reopened(solution.clone(), true);
    let (done, saved) = (solved(book, &solution), saved.after_edit());
    let mark = |entries| {
        let book = typed(done.clone(), entries);
        let (report, findings) = audited(book.clone(), &saved);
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
    let (report, _) = audited(cut_into, &saved);
    assert!(
        report.score.is_none()
            && report.findings[0]
                .message
                .to_string()
                .contains("cannot be marked")
    );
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
    let mut books: Vec<(&str, Book)> = small_lessons(10_000);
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
            let after = xlsx::recalc::read_file(file).unwrap();
            let roles = |book| {
                looks(book)
                    .into_iter()
                    .map(|(at, role, pad, _)| (at, role, pad))
            };
            assert!(roles(&after.book).eq(roles(&before.book)), "{file:?}");
            assert_eq!(after.book.notes, before.book.notes);
            let report = |opened: &Opened| audited(opened.book.clone(), &opened.saved).0;
            assert_eq!(report(&after), report(before), "{file:?}");
        }
    }
}

/// The words in Latin letters that a reader of `book` sees, in its cells and its sheets' names.
fn latin_words(book: &Book) -> std::collections::BTreeSet<String> {
    let mut texts: Vec<String> = book.sheets.iter().map(|s| s.name.clone()).collect();
    for fill in book.sheets.iter().flat_map(Sheet::fills) {
        let printed = fill.content.print(fill.region.rect().first());
        match fill.formula() {
            Some(_) => texts.extend(printed.split('"').skip(1).step_by(2).map(String::from)),
            None => texts.push(printed),
        }
    }
    let words = texts
        .iter()
        .flat_map(|text| text.split(|c: char| !c.is_ascii_alphabetic()));
    words
        .filter(|word| word.len() > 3)
        .map(String::from)
        .collect()
}

#[test]
fn a_japanese_exercise_of_a_lesson_laid_by_hand_has_no_english() {
    let language = crate::words::Language::japanese();
    let options = WriteOptions {
        exercise: true,
        language,
        large: false,
    };
    let lessons: Vec<_> = Lesson::all().iter().filter(|l| l.laid.is_some()).collect();
    assert!(lessons.len() >= 6);
    for lesson in lessons {
        let (english, japanese) = (
            lesson.laid.as_ref().unwrap(),
            lesson.book(language).unwrap(),
        );
        let mut file = std::io::Cursor::new(Vec::new());
        xlsx::write(&evaluated(japanese.clone()), &mut file, &options, &()).unwrap();
        let Opened { book, saved } = xlsx::read("a.xlsx", file, &()).unwrap();
        let mut words = latin_words(&book);
        let expression = lesson.expression.as_deref().unwrap_or_default();
        let notes = lesson.notes.text(language);
        words.retain(|word| !expression.contains(word) && !notes.contains(word));
        assert!(words.is_empty(), "{}: {words:?}", lesson.name);
        let grid = &english.sheets[english.working].name;
        assert_eq!(book.sheet_meant(grid), Some(book.working), "{grid}");
        assert!(
            ["Answer", "Key", "Marks"]
                .iter()
                .all(|name| book.sheet_meant(name).is_some())
        );
        let (done, _) = audited(solved(book, japanese), &saved.after_edit());
        assert_eq!(
            done.answer,
            audited(english.clone(), &Saved::default()).0.answer
        );
        assert!(done.score.is_some_and(|(right, of)| right == of));
    }
}

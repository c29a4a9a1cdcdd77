use std::sync::Arc;

use super::error::NoGrid;
use super::*;
use crate::formula::Pos;
use crate::sheet::{Book, Content, Fill, Role, Sheet, Trouble};
use crate::words::{Certainty, Origin};

fn open(what: &str) -> Document {
    Document::open(&Source::of(what).unwrap(), &Options::default(), &()).unwrap()
}

fn retyped(document: &Document, cell: &str, text: &str) -> Document {
    let mut book = Book::clone(document.values().unwrap().book());
    let cell = locate(&book, cell).unwrap().first();
    let content = Content::typed(text, cell.pos).unwrap();
    book.sheets[cell.sheet].put(Fill::new(cell.pos, content, Role::Input));
    document.edited(Arc::new(book), &()).unwrap()
}

#[test]
fn the_expression_and_the_answer_follow_an_edited_input() {
    let edited = retyped(&open("123 * -45"), "input_2", "67");
    assert_eq!(edited.expression.as_deref(), Some("123 * 67"));
    assert_eq!(edited.answer.as_deref(), Some("8241"));
    assert_eq!(edited.verify(&()).unwrap(), None);

    let edited = retyped(&edited, "input_1", "-2");
    assert_eq!(edited.expression.as_deref(), Some("-2 * 67"));
    assert_eq!(edited.answer.as_deref(), Some("-134"));
}

#[test]
fn a_bad_input_gives_a_status_and_no_answer() {
    let edited = retyped(&open("20!"), "input_1", "twenty");
    assert_eq!(edited.status.trouble(), Some(Trouble::NotANumber));
    assert_eq!((edited.answer, edited.expression), (None, None));
}

#[test]
fn a_spoiled_cell_is_traced_to_the_first_wrong_place() {
    let sound = open("classic-napier");
    assert_eq!(sound.verify(&()).unwrap(), None);
    assert_eq!(sound.row_digits().unwrap().len(), 17 * 8);

    let spoiled = retyped(&sound, "D168", "84590462");
    let message = spoiled.verify(&()).unwrap().unwrap().to_string();
    assert!(
        message.starts_with("the answer is wrong from place 15: e is 2.718"),
        "{message}"
    );
    assert_eq!(retyped(&sound, "D168", "-1").answer, None);
}

#[test]
fn a_draft_past_the_usual_work_has_a_book_but_is_not_run() {
    let mut options = Options::default();
    options.request.style.digits = Some(1_000_000);
    let draft = Draft::new(&Source::Expression("pi".into()), &options, &()).unwrap();
    assert!(draft.book().unwrap().formulas() > 10u64.pow(10));
    let refusal = draft.evaluate_grid(&()).err().unwrap();
    assert!(matches!(
        refusal,
        DocumentError::NoGrid(NoGrid::PastUsualWork(_))
    ));
}

#[test]
fn a_grid_too_close_to_call_is_laid_out_again_with_more_guard_digits() {
    for (tiny, guard) in [("1e-70", 24), ("1e-200", 250)] {
        let document = open(&format!("exp(-{tiny})"));
        assert_eq!(document.answer.unwrap(), format!("0.{}", "9".repeat(50)));
        assert_eq!(document.basis, Basis::Planned);
        assert_eq!(document.options.request.guard, guard);
    }
}

#[test]
fn a_stored_value_in_place_of_a_formula_is_owned_up_to() {
    let formula = crate::sheet::Unevaluated {
        parsed: Err("=NOW()".into()),
        why: Default::default(),
        portable: false,
    };
    let stored = Content::stored(&Arc::new(formula), 1.0.into());
    let mut sheet = Sheet::new("Working");
    sheet.put(Fill::new(Pos::default(), stored, Role::Plain));
    let source = Source::Book(Arc::new(Book::of_sheet(sheet)));
    let document = Document::open(&source, &Options::default(), &()).unwrap();
    assert!(document.caveats()[0].to_string().contains("stored values"));
}

#[test]
fn every_answer_says_where_it_came_from_and_how_sure_it_is() {
    for (what, origin, certainty, caveats) in [
        ("70!", Origin::Grid, Certainty::Proved, &[][..]),
        ("classic-napier", Origin::Grid, Certainty::Unproved, &[]),
        (
            "may(1)",
            Origin::Direct,
            Certainty::Proved,
            &["without a grid"],
        ),
        (
            "may(3)",
            Origin::Direct,
            Certainty::Observed,
            &["observed", "without a grid"],
        ),
        (
            "exp(ln(2))",
            Origin::Direct,
            Certainty::Unproved,
            &["unproved", "too close"],
        ),
    ] {
        let document = open(what);
        assert_eq!(
            (document.basis.origin(), document.certainty()),
            (origin, certainty),
            "{what}"
        );
        let told: Vec<_> = document.caveats().iter().map(ToString::to_string).collect();
        assert_eq!(told.len(), caveats.len(), "{told:?}");
        assert!(
            told.iter()
                .zip(caveats)
                .all(|(told, words)| told.contains(words)),
            "{told:?}"
        );
    }
}

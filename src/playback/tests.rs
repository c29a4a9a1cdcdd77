use std::sync::Arc;

use super::*;
use crate::document::{Document, Options, Source};
use crate::engine::Values;
use crate::explain::Worked;
use crate::formula::Value;
use crate::methods::Request;
use crate::sheet::{LineKind, Square};

struct Watched(Arc<Values>, Playback);

impl Watched {
    fn new(text: &str) -> Self {
        let options = Options::from(Request {
            paper: true,
            ..Request::default()
        });
        let document = Document::open(&Source::Expression(text.into()), &options, &()).unwrap();
        let values = document.values().unwrap().clone();
        let playback = Playback::on_paper(&values).unwrap();
        Self(values, playback)
    }

    fn obey(&mut self, control: Control) {
        self.1
            .obey(&self.0.book().sheets[self.1.sheet], control, 1.0);
    }

    /// With `~` before a struck digit.
    fn written(&self, kind: LineKind) -> String {
        let squares = self.1.drawing(&self.0).unwrap().squares.into_iter();
        let text = |square: Square| {
            let (struck, point) = (usize::from(square.struck), usize::from(square.point));
            "~".repeat(struck) + &square.text + &".".repeat(point)
        };
        Vec::from_iter(squares.filter(|square| square.kind == Some(kind)).map(text)).join(" ")
    }

    fn question(&self) -> Option<String> {
        Some(self.1.next_stroke()?.question.as_ref()?.text.to_string())
    }
}

#[test]
fn a_digit_that_lends_and_then_borrows_is_rewritten_twice() {
    let mut watched = Watched::new("523-168");
    let mut seen = Vec::new();
    while watched.1.upcoming.is_some() {
        watched.obey(Control::Step(Step::Cell));
        let lines = [LineKind::Small, LineKind::Given, LineKind::Result];
        seen.push(lines.map(|kind| watched.written(kind)).join(" | "));
    }
    assert_eq!(
        seen,
        [
            "1 13 | 5 ~2 3 1 6 8 | ",
            "1 13 | 5 ~2 3 1 6 8 | 5",
            "4 11 13 | ~5 ~2 3 1 6 8 | 5",
            "4 11 13 | ~5 ~2 3 1 6 8 | 5 5",
            "4 11 13 | ~5 ~2 3 1 6 8 | 3 5 5",
        ]
    );
    let finished = Worked::of(&watched.0).unwrap().drawing();
    assert_eq!(watched.1.drawing(&watched.0), Some(finished));
}

#[test]
fn the_point_of_a_product_comes_last() {
    let mut watched = Watched::new("1.5*3");
    watched.obey(Control::Step(Step::Seek(1.0)));
    assert_eq!(watched.written(LineKind::Result), "4. 5");
    watched.obey(Control::Step(Step::CellBack));
    assert_eq!(watched.written(LineKind::Result), "4 5");
}

#[test]
fn the_quiz_asks_only_what_a_pupil_works_out() {
    let mut watched = Watched::new("95 div 4");
    watched.obey(Control::Quiz(true));
    for (question, guesses) in [
        ("How many times does 4 go into 9?", &["2"][..]),
        ("4 × 2 = ?", &["6", "８"]),
        ("9 − 8 = ?", &[" 1 "]),
        ("How many times does 4 go into 15?", &["3"]),
        ("4 × 3 = ?", &["12"]),
        ("15 − 12 = ?", &["3"]),
    ] {
        for guess in guesses {
            assert_eq!(watched.question().as_deref(), Some(question));
            watched.obey(Control::Guess(Some((*guess).into()), Value::Blank));
        }
    }
    let quiz = watched.1.quiz.clone().unwrap();
    assert_eq!((quiz.right, quiz.asked, watched.1.upcoming), (5, 6, None));
    let answered = &watched.1.last_answered().unwrap().sentence;
    assert_eq!(answered.to_string(), "Subtract: 15 − 12 = 3.");
    watched.obey(Control::Step(Step::CellBack));
    assert_eq!(watched.question().as_deref(), Some("15 − 12 = ?"));
}

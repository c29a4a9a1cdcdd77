//! Bookkeeping rows, and the gallery.

use egui::Key;
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::gui::state::Picture;
use crate::lesson::Lesson;

impl Window {
    /// The labels of the rows in view.
    fn labels(&self) -> Vec<String> {
        let cell = |row| self.harness.query_by_label(&format!("A{row}"))?.value();
        (3..40)
            .filter_map(cell)
            .filter(|label| !label.is_empty())
            .collect()
    }

    fn has_row(&self, start: &str) -> bool {
        self.labels().iter().any(|label| label.starts_with(start))
    }
}

#[test]
fn bookkeeping_is_folded_until_it_is_asked_for() {
    let mut window = Window::on("addition");
    let kinds = ["first term", "second term", "carry", "sum"];
    let labels = window.labels();
    assert!(
        labels.len() == 4
            && labels
                .iter()
                .zip(kinds)
                .all(|(own, kind)| own.starts_with(kind))
    );
    window.go_to("E6");
    window.key(Key::ArrowDown);
    assert_eq!(window.selected(), "E10");
    window.key(Key::ArrowUp);
    assert_eq!(window.selected(), "E6");

    window.click("Show 2 rows of bookkeeping from row 3");
    assert!(window.has_row("first number") && !window.has_row("check"));
    window.go_to("B12");
    assert_eq!(window.value("B12"), "OK");
    window.click("Bookkeeping");
    assert_eq!((window.labels(), window.selected()), (labels, "B13".into()));
    window.click("Bookkeeping");
    assert!(window.has_row("compare") && window.has_row("check"));
}

#[test]
fn what_only_one_row_shows_stays_in_sight() {
    assert!(Window::on("-678 + 676").has_row("first, or its complement"));
    assert!(Window::on("22 / 7").has_row("first number"));
}

#[test]
fn the_quiz_asks_for_no_input_copy_sign_or_check() {
    let mut window = Window::on("addition");
    window.click("Quiz");
    assert_eq!(window.value("I5"), "6");
    for guess in "1 3 1 0 1 0 1 0 1 0 0 1".split(' ') {
        window.enter(guess);
    }
    assert!(window.shows("12 of 12 right") && !window.shows("What goes in"));
}

#[test]
fn the_gallery_rises_by_level_and_every_lesson_has_a_picture() {
    let mut window = Window::on("addition");
    window.click("Lessons");
    let tops = [
        "School sums",
        "Long numbers in cells",
        "Long division",
        "Remainders and codes",
        "Parasitic numbers",
        "How the records were set",
        "Wheeler's runs",
    ];
    assert!(
        tops.map(|label| window.node(label).rect().top())
            .is_sorted()
    );
    for lesson in Lesson::all() {
        let is_drawn = match Picture::of(lesson, &()).unwrap() {
            Picture::Sum(paper) => lesson.request.paper && paper.drawing.rows.len() > 2,
            Picture::Spots(rows) => rows.len() > 1 && !rows[0].is_empty(),
        };
        assert!(is_drawn, "{}", lesson.name);
    }
}

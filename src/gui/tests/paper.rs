//! Sums on paper, and the bridge to the ordinary grid.

use egui::Key;
use egui_kittest::kittest::{NodeT, Queryable};

use super::Window;
use crate::gui::state::Command;

impl Window {
    fn typing(text: &str) -> Self {
        let mut window = Self::on("addition");
        window.fill_in("Expression", text);
        window
    }

    fn is_on_paper(&self) -> bool {
        self.state().session.as_ref().unwrap().paper().is_some()
    }

    /// What is written in the squares, line by line. A struck digit has a stroke after it.
    fn page(&self) -> String {
        let (mut text, mut top) = (String::new(), None);
        for node in self.harness.query_all_by_role(egui::Role::Cell) {
            let is_new = top
                .replace(node.rect().top())
                .map(|top| top != node.rect().top());
            text += is_new.map_or("", |is_new| if is_new { " | " } else { " " });
            text += &node.value().unwrap();
            let notes = node
                .accesskit_node()
                .description()
                .unwrap_or_default()
                .to_string();
            text += if notes.contains("struck") { "/" } else { "" };
        }
        text
    }

    fn follow(&mut self, link: &str) {
        let app = self.harness.state_mut().as_mut().unwrap();
        app.state.run(Command::Follow(link.into()));
        self.settle();
    }
}

#[test]
fn a_small_typed_sum_opens_on_paper_and_no_other() {
    let mut window = Window::typing("7004 - 1236");
    assert_eq!(window.page(), "6 9 9 14 | 7/ 0/ 0/ 4 | − 1 2 3 6 | 5 7 6 8");
    let third = format!("0.{}", "3".repeat(50));
    for (text, on_paper, answer) in [
        ("7/4", true, "1.75"),
        ("1/3", false, &third[..]),
        ("sqrt(144)", true, "12"),
        ("3-5", false, "-2"),
        ("1.5*2.25", true, "3.375"),
        ("12345678901+1", false, "12345678902"),
        ("2*3+4", false, "10"),
    ] {
        window.fill_in("Expression", text);
        assert_eq!(
            (window.is_on_paper(), &*window.answer()),
            (on_paper, answer),
            "{text}"
        );
    }
}

#[test]
fn the_bridge_leads_from_radix_10_to_the_ordinary_grid_and_back() {
    let mut window = Window::typing("5678+1299");
    assert_eq!(window.page(), "1 1 | 5 6 7 8 | + 1 2 9 9 | 6 9 7 7");
    window.click("On paper at radix 100");
    assert_eq!(window.page(), "1 | 56 78 | + 12 99 | 69 77");
    window.click("Ordinary grid");
    assert!(!window.is_on_paper() && window.page().contains("00006977"));
    window.click("Compute");
    assert!(!window.is_on_paper());
    window.click("On paper");
    assert!(window.page().ends_with("6 9 7 7"));
    window.click("On paper at radix 100");
    window.fill_in("Expression", "30!");
    assert!(window.shows("radix 10^10"));
    window.menu("View", "On paper");
    assert!(window.shows("cannot go on paper") && !window.is_on_paper());
}

#[test]
fn a_lesson_keeps_its_notes_across_the_bridge() {
    let mut window = Window::on("addition");
    let grid = window.page();
    window.click("On paper");
    assert!(window.is_on_paper() && window.shows("Addition and carrying"));
    window.click("Ordinary grid");
    assert_eq!(window.page(), grid);
}

#[test]
fn a_link_opens_a_sum_as_it_was_shown() {
    let mut window = Window::on("addition");
    window.follow("456*78");
    assert!(window.is_on_paper());
    assert_eq!(window.state().link(), Some("456*78"));
    for step in ["On paper at radix 100", "Ordinary grid"] {
        window.click(step);
        let (link, page) = (window.state().link().unwrap().to_owned(), window.page());
        window.follow("1+1");
        window.follow(&link);
        assert_eq!(window.page(), page, "{link}");
    }
}

#[test]
fn the_player_and_the_quiz_follow_the_pencil() {
    let mut window = Window::typing("58+67");
    assert!(window.shows("8 + 7 = 15. Write 5, carry 1.") && !window.shows("Formula bar"));
    window.click("Formula");
    assert!(window.value("Formula bar").starts_with('='));
    window.click("Back to the start");
    assert_eq!(window.page(), "5 8 | + 6 7");
    window.click("Next cell");
    assert_eq!(window.page(), "1 | 5 8 | + 6 7 | 5");
    window.click("Back to the start");
    window.click("Quiz");
    assert!(window.shows("8 + 7 = ?") && !window.shows("What goes in"));
    window.enter("14");
    assert!(window.shows("Not 14"));
    window.enter("15");
    window.enter("12");
    assert!(window.shows("1 of 2 right") && window.page().ends_with("1 2 5"));
}

#[test]
fn the_arrow_keys_stay_on_the_page() {
    let mut window = Window::typing("865718 div 1234");
    for key in [Key::ArrowDown, Key::ArrowRight] {
        (0..16).for_each(|_| window.key(key));
    }
    assert!(window.shows("Subtract: 1918 − 1234 = 684"));
}

#[test]
fn a_class_sees_the_sum_large_and_its_answer_last() {
    let mut window = Window::typing("456*78");
    window.click("Present");
    assert_eq!(window.page(), "4 5 6 | × 7 8");
    let (page, screen) = (
        window.node("Cells").rect(),
        window.harness.ctx.content_rect(),
    );
    assert!(page.height() > 0.6 * screen.height() && screen.contains_rect(page));
    window.key(Key::PageDown);
    assert!(window.shows("Write 8, carry 4.") && !window.shows("35568"));
    window.click("Show all cells");
    assert!(window.shows("35568"));
    window.menu("Digits in a cell", "On paper at radix 100");
    assert_eq!(window.page(), "4 56 | × 78");
}

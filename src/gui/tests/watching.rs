//! Playing, stepping and the quiz.

use egui::Key;

use super::Window;

#[test]
fn cells_appear_in_working_order_and_go_again() {
    let mut window = Window::on("classic-napier");
    window.click("Back to the start");
    assert_eq!([window.value("B3"), window.value("B5")], ["1", ""]);
    assert!(window.shows("place 1: _____"));
    for cell in ["B5", "B6", "C5"] {
        window.click("Next cell");
        assert_eq!(window.selected(), cell);
    }
    assert_eq!([window.value("C5"), window.value("C6")], ["50000000", ""]);
    window.click("Previous cell");
    assert_eq!(window.value("C5"), "");
    window.click("Next row");
    assert_eq!([window.value("F6"), window.value("B7")], ["0", ""]);
    window.click("Previous row");
    assert_eq!(window.value("B5"), "");
    window.click("Position in the working");
    assert!(
        (70..100).contains(
            &window
                .state()
                .session
                .as_ref()
                .unwrap()
                .selection
                .active
                .pos
                .row
        )
    );
    window.click("Show all cells");
    assert!(window.shows("place 1: 71828"));
}

#[test]
fn playing_goes_on_until_it_is_paused() {
    let mut window = Window::on("classic-napier");
    window.node("Play").click();
    window.harness.run_steps(12);
    window.click("Pause");
    assert_eq!([window.value("C5"), window.value("C7")], ["50000000", ""]);
}

#[test]
fn the_quiz_waits_for_the_right_number_and_keeps_score() {
    let mut window = Window::on("classic-napier");
    window.click("Quiz");
    assert!(window.shows("What goes in B5?"));
    window.enter("0");
    window.enter("7");
    assert!(window.shows("Not 7") && window.value("B6").is_empty());
    window.enter("１");
    assert!(window.shows("What goes in C5?") && window.shows("1 of 2 right"));
    window.click("Reveal");
    assert!(window.shows("1 of 3 right") && window.value("C5") == "50000000");
    window.key(Key::Escape);
    assert!(!window.state().has_unsaved_edits() && window.value("C7") == "16666666");
}

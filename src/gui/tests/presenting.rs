//! What a class is shown.

use egui::Key;

use super::Window;

#[test]
fn a_class_sees_the_working_and_then_the_answer() {
    let mut window = Window::on("123456789012 * 789");
    let usual = window.node("A2").rect().height();
    assert!(window.shows("Notes") && window.shows("Working"));
    window.click("Present");
    for hidden in [
        "Notes",
        "Working",
        "Expression",
        "Map of the whole grid",
        "The answer",
    ] {
        assert!(!window.shows(hidden), "{hidden}");
    }
    let (grid, screen) = (
        window.node("Cells").rect(),
        window.harness.ctx.content_rect(),
    );
    assert!(grid.area() > 0.65 * screen.area(), "{grid:?} of {screen:?}");
    let book = &window.state().session.as_ref().unwrap().book;
    let last = book.digits.unwrap().area.rect.last();
    assert!(grid.contains_rect(window.node(&last.to_string()).rect()));
    assert!(window.node("A2").rect().height() > 1.1 * usual);

    let mut steps = 0;
    while !window.shows("97407406530468") {
        assert!(steps < 20, "the answer never came");
        window.key(Key::F8);
        steps += 1;
    }
    assert!(steps > 1);
    window.click("Back to the start");
    assert!(!window.shows("97407406530468"));
    window.click("Stop presenting");
    assert!(window.shows("Notes") && window.shows("14 true digits"));
}

#[test]
fn a_class_is_told_of_wrong_digits() {
    let mut window = Window::on("classic-napier");
    window.type_into("D9", "66666667");
    window.click("Present");
    window.key(Key::Escape);
    assert!(window.shows("digits are wrong") && window.shows("Stop presenting"));
}

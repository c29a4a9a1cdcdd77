//! Starting, moving about, and asking why.

use egui::{Event, Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::gui::state::{Command, Opening, Work};
use crate::lesson::Lesson;

#[test]
fn a_lesson_opens_from_the_gallery_with_its_notes() {
    let mut window = Window::on("5!");
    window.click("Lessons");
    let title = &Lesson::named("classic-napier").unwrap().title.to_string();
    // The card is further down than the window reaches.
    (window
        .harness
        .get_by_role_and_label(egui::Role::Button, title))
    .click_accesskit();
    window.settle();
    assert_eq!(
        [window.value("C15"), window.value("Expression")],
        ["00019841", "e"]
    );
    assert!(window.shows("Each division takes two rows"));
}

#[test]
fn a_mistake_is_placed_and_the_last_grid_stays() {
    let mut window = Window::on("classic-napier");
    for (typed, place, message) in [
        ("2+sqr(2)", 2..5, "did you mean"),
        ("1+(2.5)!", 2..8, "whole"),
    ] {
        window.fill_in("Expression", typed);
        let span = window
            .state()
            .mistake
            .as_ref()
            .unwrap()
            .span
            .clone()
            .unwrap();
        assert!(
            place.start <= span.start && span.end <= place.end && !span.is_empty(),
            "{span:?}"
        );
        assert!(window.shows(message), "{typed}");
        assert_eq!(window.value("C15"), "00019841");
    }
    window.fill_in("Expression", "25!");
    assert_eq!(window.answer(), "15511210043330985984000000");
}

#[test]
fn places_radix_and_method_are_set_beside_the_expression() {
    let mut window = Window::on("e");
    window.fill_in("Number of places", "ten");
    assert!(window.shows("must be a whole number"));
    window.fill_in("Number of places", "12");
    window.menu("Radix", "10^2");
    window.menu("Method", "horner");
    assert!(window.shows("radix 10^2"));
    let book = &window.state().session.as_ref().unwrap().book;
    assert_eq!(book.recipe.method.as_deref(), Some("horner"));
    assert_eq!(window.answer(), "2.718281828459");
}

#[test]
fn a_cell_is_explained_and_its_links_can_be_followed() {
    let mut window = Window::on("classic-napier");
    window.click("C9");
    assert_eq!(
        window.value("Formula bar"),
        "=QUOTIENT(C7+100000000*B10,$A9)"
    );
    assert!(window.shows("=QUOTIENT(16666666+100000000*0,4)"));
    assert!(window.shows("divided by 4") && window.shows("read by C11"));
    window.click("reads C7");
    assert_eq!(window.selected(), "C7");
}

#[test]
fn a_digit_of_the_answer_leads_to_its_cell() {
    let mut window = Window::on("classic-napier");
    assert!(window.shows("122 true places") && window.shows("6 guard digits"));
    window.click("place 11: 59045");
    assert_eq!(
        [window.selected(), window.value("D168")],
        ["D168", "84590452"]
    );
    assert!(
        window.shows("A2") && window.shows("A168"),
        "the frozen part stays in view"
    );
}

#[test]
fn the_keyboard_moves_as_in_a_spreadsheet() {
    let mut window = Window::on("classic-napier");
    window.click("C5");
    let (ctrl, shift) = (Modifiers::COMMAND, Modifiers::SHIFT);
    for (modifiers, key, selected) in [
        (Modifiers::NONE, Key::ArrowDown, "C6"),
        (Modifiers::NONE, Key::Tab, "D6"),
        (shift, Key::ArrowRight, "D6:E6"),
        (ctrl, Key::ArrowDown, "D164"),
        (ctrl, Key::ArrowDown, "D166"),
        (ctrl, Key::ArrowRight, "R166"),
        (ctrl, Key::Home, "A1"),
        (Modifiers::NONE, Key::ArrowUp, "A1"),
    ] {
        window.press(modifiers, key);
        assert_eq!(window.selected(), selected);
    }
    window.go_to("nowhere!");
    assert!(window.shows("There is no cell"));
}

#[test]
fn a_range_is_copied_as_values_or_as_formulas() {
    let mut window = Window::on("classic-napier");
    window.go_to("B7:C8");
    window.event(Event::Copy);
    assert_eq!(window.clipboard, "0\t16666666\r\n0\t2");
    window.click("Formulas");
    assert_eq!(window.value("B8"), "=MOD(B5,$A7)");
    window.event(Event::Copy);
    assert!(
        window
            .clipboard
            .starts_with("=QUOTIENT(B5,$A7)\t=QUOTIENT(C5+")
    );
    window.go_to("A1:ALL1000");
    window.event(Event::Copy);
    assert_eq!(window.clipboard.lines().count(), 1000);
    window.go_to("A1:ALL1001");
    window.event(Event::Copy);
    assert!(window.shows("At most a million cells"));
}

#[test]
fn any_cell_of_a_grid_that_is_not_stored_can_be_reached() {
    let mut window = Window::on("e");
    window.fill_in("Number of places", "10000");
    let session = window.state().session.as_ref().unwrap();
    let values = session.shown.values.clone();
    assert!(!values.is_whole());
    window.go_to("AML5001");
    let expected = values.get(values.book().locate("AML5001").unwrap().first());
    assert_eq!(window.value("AML5001").parse().ok(), expected.as_number());
    assert!(window.shows("divided by"));
}

#[test]
fn a_long_computation_can_be_cancelled_and_the_grid_stays() {
    let mut window = Window::on("classic-napier");
    let slow = Opening::expression("may(24)", Default::default());
    let before = window.answer();
    window
        .harness
        .state_mut()
        .as_mut()
        .unwrap()
        .state
        .run(Command::Open(slow));
    while !window.shows("Cancel") {
        assert!(window.state().tasks.has(Work::Opening));
        window.step();
    }
    window.click("Cancel");
    assert_eq!(window.answer(), before);
}

#[test]
fn an_idle_window_asks_for_no_frames() {
    let mut window = Window::on("classic-napier");
    for label in ["C9", "Next cell", "Expression", "Lessons", "Stack"] {
        window.click(label);
        window.harness.remove_cursor();
        window.harness.run_steps(8);
        window.settle();
        let delays = window.harness.output().viewport_output.values();
        assert_eq!(
            delays.map(|viewport| viewport.repaint_delay).min(),
            Some(std::time::Duration::MAX),
            "{label}"
        );
    }
}

#[test]
fn language_theme_and_presenting_are_one_click_away() {
    let mut window = Window::on("classic-napier");
    window.click("日本語");
    assert!(window.shows("なぜこの数？") && window.shows("割り算は2行で1組"));
    window.click("English");
    let was = window.harness.ctx.theme();
    window.click(if was == egui::Theme::Dark {
        "Light theme"
    } else {
        "Dark theme"
    });
    assert_ne!(window.harness.ctx.theme(), was);
    window.click("Present");
    assert!(window.harness.ctx.zoom_factor() >= 1.25 && !window.shows("Expression"));
    window.click("Stop presenting");
    assert_eq!(window.harness.ctx.zoom_factor(), 1.0);
}

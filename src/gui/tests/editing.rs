//! Editing, filling, undoing, and what shows afterwards.

use egui::{Event, Key, Modifiers};

use super::Window;

#[test]
fn an_edit_lights_up_what_it_changes_and_marks_the_wrong_digits() {
    let mut window = Window::on("classic-napier");
    window.type_into("D9", "66666667");
    assert!(
        window.description("D9").contains("changed")
            && window.description("E11").contains("changed")
    );
    assert!(!window.description("C11").contains("changed"));
    assert!(window.shows("digits are wrong"));
    let shown = &window.state().session.as_ref().unwrap().shown;
    let digits = shown.digits.as_ref().unwrap();
    let first = (0..digits.sure).find(|&index| digits.mark(index) == crate::review::Mark::Wrong);
    assert_eq!(first, Some(16), "the last digit of column D");

    window.press(Modifiers::COMMAND, Key::Z);
    assert!(window.shows("122 true places") && !window.state().has_unsaved_edits());
    window.click("Redo the edit");
    assert_eq!(window.value("D9"), "66666667");
}

#[test]
fn a_retyped_input_is_held_against_the_new_true_value() {
    let mut window = Window::on("30!");
    window.type_into("input_1", "20");
    assert_eq!(window.answer(), "2432902008176640000");
    assert!(window.shows("19 true digits"));
    window.type_into("input_1", "500");
    assert!(window.shows("too large") && !window.shows("true digits"));
}

#[test]
fn the_factorial_sheet_is_built_from_nothing_as_in_the_paper() {
    let mut window = Window::on("5!");
    window.menu("File", "Empty sheet");
    for (cell, text) in [
        ("A2", "0"),
        ("A3", "=A2+1"),
        ("D2", "1"),
        ("D3", "=MOD(QUOTIENT(E2*$A3,10000)+D2*$A3,10000)"),
    ] {
        window.type_into(cell, text);
    }
    window.go_to("B3:D3");
    window.menu("Edit", "Fill left");
    window.go_to("A3:D14");
    window.press(Modifiers::COMMAND, Key::D);
    assert_eq!(
        ["B14", "C14", "D14"].map(|cell| window.value(cell)),
        ["4", "7900", "1600"]
    );

    window.go_to("B14:D14");
    window.click("Check the selected row…");
    window.enter("12!");
    assert!(window.shows("9 true digits") && window.shows("radix 10^4"));
}

#[test]
fn unsafe_arithmetic_and_cycles_say_so() {
    let mut window = Window::on("classic-napier");
    window.type_into("C7", "=C9");
    assert!(
        window
            .description("C7")
            .contains("depends on its own value")
    );
    window.type_into("C7", "=QUOTIENT(199999901999998,1999999)");
    window.click("C7");
    assert!(window.shows("10^14"));
}

#[test]
fn a_formula_that_cannot_be_read_stays_to_be_mended() {
    let mut window = Window::on("classic-napier");
    window.type_into("C5", "=(1+");
    assert!(window.shows("cannot be read") && !window.state().has_unsaved_edits());
    window.click("A7");
    window.enter(")");
    assert_eq!([window.value("C5"), window.selected()], ["00000004", "C6"]);
    window.event(Event::Text("9".into()));
    window.key(Key::Escape);
    assert_eq!(window.value("C6"), "0");
    window.fill_in("Formula bar", "＝Ａ７＊２");
    assert_eq!(window.value("C6"), "6");
}

#[test]
fn copied_formulas_move_with_their_cell_and_foreign_text_is_typed() {
    let mut window = Window::on("classic-napier");
    window.go_to("C5");
    window.event(Event::Copy);
    window.go_to("D9");
    window.key(Key::Delete);
    assert_eq!(window.value("D9"), "");
    window.event(Event::Paste(window.clipboard.clone()));
    assert_eq!(
        window.value("Formula bar"),
        "=QUOTIENT(D7+100000000*C10,$A9)"
    );
    window.event(Event::Paste("1\t=D9+1\r\n".into()));
    assert_eq!(
        [window.value("E9"), window.selected()],
        ["00000002", "D9:E9"]
    );
}

#[test]
fn dragging_the_fill_handle_repeats_a_pair_of_rows() {
    let mut window = Window::on("classic-napier");
    window.go_to("C9:E12");
    window.key(Key::Delete);
    window.go_to("C7:E8");
    let (handle, target) = (
        window.node("E8").rect().max,
        window.node("E12").rect().center(),
    );
    window.harness.hover_at(handle);
    window.harness.drag_at(handle);
    window.harness.hover_at(target);
    window.harness.drop_at(target);
    window.settle();
    assert_eq!(
        [window.selected(), window.value("E11")],
        ["C7:E12", "33333333"]
    );
    assert!(window.shows("122 true places"));
}

#[test]
fn an_address_and_enter_in_one_frame_edit_no_cell() {
    let mut window = Window::on("classic-napier");
    window.press(Modifiers::COMMAND, Key::G);
    let enter = Event::Key {
        key: Key::Enter,
        physical_key: None,
        pressed: true,
        repeat: false,
        modifiers: Modifiers::NONE,
    };
    let events = &mut window.harness.input_mut().events;
    events.extend([Event::Text("E11".into()), enter]);
    window.settle();
    assert_eq!(window.selected(), "E11");
    assert!(window.value("Formula bar").starts_with("=QUOTIENT"));
}

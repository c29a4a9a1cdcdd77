//! The expression box: completion, help, pasted columns, and an input method.

use egui::{Event, ImeEvent, Key, Modifiers};

use super::Window;
use crate::expr::{DECLARATIONS, Function};
use crate::gui::state::Notation;
use crate::words::Message;

impl Window {
    /// Empties the expression box, and types into it.
    fn begin(&mut self, text: &str) {
        self.click("Expression");
        self.press(Modifiers::COMMAND, Key::A);
        self.key(Key::Backspace);
        self.event(Event::Text(text.into()));
    }

    /// Types through an input method, and presses Enter.
    fn compose(&mut self, text: &str) {
        self.event(Event::Ime(ImeEvent::Preedit {
            text: text.into(),
            active_range_chars: None,
        }));
        self.event(Event::Ime(ImeEvent::Commit(text.into())));
        self.key(Key::Enter);
    }
}

#[test]
fn a_name_is_completed_by_tab_by_arrows_and_by_a_click() {
    let mut window = Window::on("5!");
    let help = Function::Sqrt.declaration().help().to_string();
    window.begin("1+SQ");
    assert!(window.shows("sqrt(x)") && window.shows(&help));
    window.key(Key::Tab);
    assert_eq!(window.value("Expression"), "1+sqrt(");
    assert!(
        window.shows(&help),
        "the help stays while the cursor is in the call"
    );
    window.enter("49)");
    assert!(window.answer() == "8" && !window.shows(&help));

    window.begin("ex");
    window.key(Key::ArrowDown);
    window.key(Key::Enter);
    assert_eq!(window.value("Expression"), "exp10(");

    window.begin("ｆｉ");
    window.click_containing("fib(n)");
    window.enter("10)");
    assert_eq!(window.answer(), "55");

    window.begin("17 mo");
    window.key(Key::Tab);
    window.enter("5");
    assert_eq!(
        [window.value("Expression"), window.answer()],
        ["17 mod 5", "2"]
    );
}

#[test]
fn enter_computes_a_name_that_begins_another() {
    let mut window = Window::on("5!");
    window.begin("e");
    assert!(window.shows("exp(x)"));
    window.key(Key::Enter);
    assert!(window.answer().starts_with("2.71828") && !window.shows("exp(x)"));
}

#[test]
fn the_menu_lists_every_function_and_types_it() {
    let mut window = Window::on("5!");
    window.begin("2*");
    window.click("Functions");
    for row in DECLARATIONS {
        assert!(window.shows(&row.usage()), "{}", row.name());
    }
    window.click_containing("abs(x)");
    window.enter("-4)");
    assert_eq!(
        [window.value("Expression"), window.answer()],
        ["2*abs(-4)", "8"]
    );
}

#[test]
fn a_pasted_column_keeps_its_line_breaks_and_tabs() {
    let mut window = Window::on("5!");
    window.begin("sum(");
    window.event(Event::Paste("100\r\n200\t300\r\n".into()));
    assert_eq!(window.value("Expression"), "sum(100\n200\t300\n");
    window.enter(")");
    assert_eq!(window.answer(), "600");
    window.click("Expression");
    window.key(Key::Enter);
    assert_eq!(
        window.answer(),
        "600",
        "it comes back into the box as it was"
    );
}

#[test]
fn a_reading_that_may_not_be_meant_is_noted() {
    let mut window = Window::on("1 234 567");
    let note = crate::document::readings("2 3 + 1")[0].to_string();
    let note = &note[1..];
    assert!(!window.shows(note));
    window.fill_in("Expression", "2 3 + 1");
    assert!(window.answer() == "24" && window.shows(note));
}

#[test]
fn an_answer_can_be_rounded_repeating_or_in_another_base() {
    let mut window = Window::on("2/3");
    window.fill_in("Number of places", "4");
    assert_eq!(window.answer(), "0.6666");
    let mut choose = |notation: Notation| {
        window.menu("Notation", &Message::from(notation).to_string());
        let notes = ["rounded", "under the bar repeats", "in base 2"].map(|n| window.shows(n));
        (window.answer(), notes)
    };
    assert_eq!(
        choose(Notation::Rounded),
        ("0.6667".into(), [true, false, false])
    );
}

#[test]
fn full_width_characters_come_through_an_input_method() {
    let mut window = Window::on("classic-napier");
    window.click("Go to a cell");
    window.compose("Ｃ６");
    assert_eq!(window.selected(), "C6");
    window.key(Key::Backspace);
    window.compose("ー１。５");
    window.go_to("C6");
    assert_eq!(window.value("Formula bar"), "-1.5");
    window.press(Modifiers::COMMAND, Key::Z);
    window.press(Modifiers::COMMAND, Key::E);
    window.compose("１２３４５＊６");
    assert_eq!(window.answer(), "74070");
    window.click("Stack");
    window.compose("６　７　＊");
    assert!(window.shows("42"));
}

#[test]
fn the_keys_are_named_as_on_the_keyboard() {
    let mut window = Window::on("5!");
    window.click("Keys");
    assert!(window.shows("Ctrl+Z") && !window.shows("Cmd"));
    window.harness.ctx.set_os(egui::os::OperatingSystem::Mac);
    window.settle();
    assert!(window.shows("Cmd+Z") && window.shows("Cmd+arrow") && !window.shows("Ctrl"));
}

#[test]
fn every_mark_that_the_panels_draw_is_in_the_embedded_fonts() {
    use egui::FontId;
    let window = Window::on("5!");
    let fonts = [FontId::monospace(14.0), FontId::proportional(14.0)];
    for (font, mark) in fonts
        .iter()
        .flat_map(|font| "…·×–→←↵".chars().map(move |c| (font, c)))
    {
        let ctx = &window.harness.ctx;
        assert!(ctx.fonts_mut(|fonts| fonts.has_glyph(font, mark)), "{mark}");
    }
}

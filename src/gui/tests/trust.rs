//! Where an answer comes from, how sure it is, and the buttons that put an error right.

use super::Window;

#[test]
fn an_answer_says_where_it_came_from_and_how_sure_it_is() {
    let mut window = Window::on("1/7");
    assert!(window.shows("From the grid · proved") && window.shows("50 true places"));
    window.fill_in("Expression", "may(3)");
    assert!(window.shows("Computed directly, without a grid · error bound observed"));
    assert!(!window.shows("true places"));
    window.fill_in("Expression", "exp(ln(2))");
    assert!(window.shows("Computed directly, without a grid · unproved"));
    assert!(!window.shows("true places"));
    window.fill_in("Expression", "7");
    assert!(window.shows("1 true digit") && !window.shows("1 true digits"));
    window.type_into("input_1", "8");
    assert!(window.shows("From the grid · compared with the true value"));
}

#[test]
fn a_remedy_is_a_button_that_applies_it() {
    let mut window = Window::on("12345678901234567890 * 98765432109876543210");
    window.menu("Radix", "10^10");
    let remedies = window.state().mistake.as_ref().unwrap().message.remedies();
    let crate::words::Remedy::Set(_, radix) = &remedies[0] else {
        panic!("{remedies:?}");
    };
    assert!(!window.shows("--") && !window.shows("use radix"));
    window.click(&format!("Use radix {radix}"));
    assert!(window.state().mistake.is_none());
    assert_eq!(
        window.value("Radix"),
        window
            .state()
            .session
            .as_ref()
            .unwrap()
            .shown
            .radix()
            .unwrap()
            .to_string()
    );
    assert_eq!(window.answer(), "1219326311370217952237463801111263526900");
}

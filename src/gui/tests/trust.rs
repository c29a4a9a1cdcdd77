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
    let mut window = Window::on("5!");
    window.menu("Radix", "10^10");
    window.fill_in("Expression", "10001!");
    assert!(window.shows("would pass 10^14") && !window.shows("--") && !window.shows("use radix"));
    window.click("Use radix 10^9");
    assert!(!window.shows("would pass 10^14") && window.shows("35,664 true digits"));
    assert_eq!(window.value("Radix"), "10^9");
}

#[test]
fn a_probable_prime_says_so() {
    let mut window = Window::on("isprime(97)");
    assert!(window.answer() == "1" && window.shows("· proved") && !window.shows("Probably"));
    window.fill_in("Expression", "isprime(2^89 - 1)");
    assert!(window.answer() == "1" && window.shows("Probably prime"));
    assert!(window.shows("probable, not proved") && !window.shows("true digit"));
}

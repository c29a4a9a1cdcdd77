//! The plots and the pages beside the grid.

use egui_kittest::kittest::Queryable;

use super::Window;
use crate::expr::{DECLARATIONS, Function};
use crate::gui::state::Page;

#[test]
fn a_series_has_a_plot_of_true_places_against_terms() {
    let mut window = Window::on("classic-napier");
    window.click("Convergence");
    assert!(
        window.shows("terms give 122 true places") && window.shows("True places against terms")
    );
    assert!(window.shows("not read from the grid"));
    window.fill_in("Expression", "20!");
    assert!(!window.shows("Convergence"));
}

#[test]
fn the_methods_are_timed_beside_the_old_machines_and_each_opens() {
    let mut window = Window::on("5!");
    window.click("Methods for e");
    let cells = |name| {
        let laps = window.state().laps.iter();
        laps.rev()
            .find(|lap| lap.method.name() == name)
            .unwrap()
            .cells
    };
    assert!(cells("grouped") < cells("horner") && window.shows("PC-1 4.5 min, PC-2 12 s"));
    window.click("Open wheeler to 100 places");
    assert!(window.answer().ends_with("5251664274"));
}

#[test]
fn the_doublings_close_on_feigenbaums_constant() {
    let mut window = Window::on("5!");
    window.click("Chaos");
    assert!(window.shows("Bifurcation diagram") && window.shows("4.6692015"));
    window.click("3.449489742783178098197284074705");
    window.click("Go on to n = 16");
    assert_eq!(window.state().doublings.len(), 16);
}

#[test]
fn the_top_of_the_stack_opens_as_a_grid_or_exports() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on("5!");
    window.click("Stack");
    window.enter("&pi g. &2 100 g**");
    assert!(window.shows("3.14159 26535 89793 23846 26433 83279 50288"));
    window.enter("gdrop gdrop");
    assert_eq!(
        window.state().calculator.entries.len(),
        1,
        "an error leaves the stack as it was"
    );
    window.click("Open the top as a grid");
    assert_eq!(window.state().page, Page::Grid);
    assert_eq!(window.answer(), "1267650600228229401496703205376");
    window.click("Stack");
    window.choose(folder.path().join("top.xlsx"));
    window.click("Export the top…");
    assert!(folder.path().join("top.xlsx").is_file());
}

#[test]
fn the_key_pad_has_every_function_with_its_help() {
    let mut window = Window::on("5!").resized(1280.0, 2000.0);
    window.click("Stack");
    for row in DECLARATIONS
        .iter()
        .filter(|row| !row.stack_words.is_empty())
    {
        let word = row.stack_words.split(' ').next().unwrap();
        assert!(window.harness.query_by_label(word).is_some(), "{word}");
    }
    window.event(egui::Event::Text("17 3120".into()));
    window.click("inverse");
    assert!(window.shows(&Function::Inverse.declaration().help().to_string()));
    window.enter(".");
    assert!(window.shows("2753"));
}

#[test]
fn a_page_offers_a_link_to_what_it_shows() {
    let mut window = Window::on("70!");
    assert!(!window.shows("Copy link"));
    let app = window.harness.state_mut().as_mut().unwrap();
    app.state.address = Some("file:///ketagrid.html".into());
    window.settle();
    window.click("Copy link");
    assert_eq!(window.clipboard, "file:///ketagrid.html#70%21");
}

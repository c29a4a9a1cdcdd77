//! The switch for paper, and the steps from one digit in a cell up to the ordinary grid.

use egui::{Button, Ui, vec2};

use crate::gui::look::widgets::{control, from_right, row};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;

/// `formula` is whether a sum on paper has its formulas in sight.
pub(super) fn bar(ui: &mut Ui, scene: &GridScene, formula: &mut bool) {
    let shown = &scene.session.shown;
    row(ui, |ui| {
        if let Some(&least) = shown.radixes.first() {
            let mut is_on = shown.paper.is_some();
            let switch = ui.checkbox(&mut is_on, say!(scene, ui_on_paper));
            scene.on_click(switch, Command::Cross(is_on.then_some(least)));
            ui.separator();
            steps(ui, scene);
        }
        if scene.session.paper().is_some() {
            from_right(ui, |ui| formula_switch(ui, scene, formula));
        }
    });
}

pub(super) fn formula_switch(ui: &mut Ui, scene: &GridScene, is_on: &mut bool) {
    let button = ui.add(Button::new(say!(scene, ui_formula)).selected(*is_on));
    *is_on ^= button.on_hover_text(say!(scene, ui_formula_hint)).clicked();
}

pub(super) fn steps(ui: &mut Ui, scene: &GridScene) {
    let shown = &scene.session.shown;
    let now = shown.paper.as_ref().and(shown.radix());
    ui.weak(say!(scene, ui_digits_in_cell));
    ui.spacing_mut().item_spacing.x = 2.0;
    ui.spacing_mut().button_padding.x = 5.0;
    for step in shown.radixes.iter().copied().map(Some).chain([None]) {
        let (text, name) = match step {
            Some(radix) => (
                radix.decimals().to_string(),
                say!(scene, ui_paper_at_radix, radix = radix.value()),
            ),
            None => (say!(scene, ui_ordinary_grid), say!(scene, ui_ordinary_grid)),
        };
        let button = Button::new(text).selected(step == now);
        let button = ui.add(button.min_size(vec2(control(ui).min(28.0), control(ui))));
        if button.accessible_name(&name).on_hover_text(name).clicked() && step != now {
            scene.send(Command::Cross(step));
        }
    }
}

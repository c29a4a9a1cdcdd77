//! What the worksheets are to be: the pattern, the pupils, and the button that saves them.

use egui::{DragValue, Grid, Id, Panel, ScrollArea, TextEdit, Ui};

use crate::gui::look::widgets::{
    caption, from_right, mono, primary, row, scrolling, strip, strong, text_box,
};
use crate::gui::look::{Palette, sentence};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Order, Purpose};
use crate::platform::IN_BROWSER;
use crate::practice::{Carries, MOST_PROBLEMS, MOST_PUPILS, Pupils, Request, short_seed};

const EXAMPLES: [&str; 5] = ["###*##", "###+###", "#00#-###", "##.#+#.##", "#### div ##"];

pub(super) fn show(ui: &mut Ui, scene: &Scene) {
    let before = scene.practice.order.as_ref();
    let mut order = before.cloned().unwrap_or_else(|| Order {
        request: Request::new(EXAMPLES[0], any_seed(ui)),
        names: String::new(),
    });
    let foot = Panel::bottom("save worksheets").frame(strip(ui, 0, 8));
    foot.show(ui, |ui| save(ui, scene));
    scrolling().show(ui, |ui| {
        pattern(ui, scene, &mut order.request.pattern);
        ui.add_space(4.0);
        choices(ui, scene, &mut order);
        ui.add_space(4.0);
        names(ui, scene, &mut order.names);
    });
    if before != Some(&order) {
        scene.send(Command::Order(order));
    }
}

/// Nobody clicks at the same microsecond twice.
fn any_seed(ui: &Ui) -> u64 {
    short_seed(ui.input(|input| input.time).to_bits())
}

fn pattern(ui: &mut Ui, scene: &Scene, pattern: &mut String) {
    let label = ui.label(strong(say!(scene, ui_pattern), 14.0));
    let typed = text_box(pattern, Id::unique("pattern"), ui.available_width());
    ui.add(typed.char_limit(200)).labelled_by(label.id);
    caption(ui, say!(scene, ui_pattern_hint));
    ui.horizontal_wrapped(|ui| {
        for example in EXAMPLES {
            if ui.button(mono(example, 13.0)).clicked() {
                *pattern = example.into();
            }
        }
    });
}

fn choices(ui: &mut Ui, scene: &Scene, order: &mut Order) {
    let (request, has_names) = (&mut order.request, !order.names.trim().is_empty());
    let number = |ui: &mut Ui, name: String, value: DragValue| {
        ui.label(&name);
        ui.add(value.speed(0.1)).accessible_name(name);
    };
    Grid::new("choices").num_columns(2).show(ui, |ui| {
        let count = DragValue::new(&mut request.count).range(1..=MOST_PROBLEMS);
        number(ui, say!(scene, ui_problems_each), count);
        ui.end_row();
        if let (Pupils::Copies(copies), false) = (&mut request.pupils, has_names) {
            let copies = DragValue::new(copies).range(1..=MOST_PUPILS);
            number(ui, say!(scene, ui_copies), copies);
            ui.end_row();
        }
        ui.label(say!(scene, ui_carries));
        ui.horizontal(|ui| {
            let carries = &mut request.carries;
            ui.radio_value(carries, Carries::Any, say!(scene, ui_carries_any));
            ui.radio_value(carries, Carries::None, say!(scene, ui_carries_none));
            ui.radio_value(carries, Carries::Some, say!(scene, ui_carries_some));
        });
        ui.end_row();
        let name = say!(scene, ui_seed);
        ui.label(&name);
        ui.horizontal(|ui| {
            ui.add(DragValue::new(&mut request.seed))
                .accessible_name(name);
            if ui.button(say!(scene, ui_other_problems)).clicked() {
                request.seed = any_seed(ui);
            }
        });
        ui.end_row();
    });
    ui.checkbox(&mut request.exact, say!(scene, ui_exact));
    ui.checkbox(&mut request.hints, say!(scene, ui_hints));
}

fn names(ui: &mut Ui, scene: &Scene, names: &mut String) {
    let name = say!(scene, ui_pupils_names);
    row(ui, |ui| {
        ui.label(strong(&name, 14.0));
        let roster = Command::Pick(Purpose::Roster);
        from_right(ui, |ui| {
            scene.button(ui, say!(scene, ui_read_roster), roster)
        });
    });
    let area = ScrollArea::vertical().id_salt("names");
    area.max_height(ui.available_height().max(70.0))
        .show(ui, |ui| {
            let typed = TextEdit::multiline(names).hint_text(say!(scene, ui_names_hint));
            ui.add(typed.desired_rows(3).desired_width(f32::INFINITY))
                .accessible_name(name);
        });
}

fn save(ui: &mut Ui, scene: &Scene) {
    let drawn = scene.practice.drawn.as_ref();
    match drawn {
        Some(Ok(set)) => _ = ui.label(sentence(&scene.text(&set.summary()))),
        Some(Err(why)) => _ = ui.colored_label(Palette::of(ui).bad, sentence(&scene.text(why))),
        None => {}
    }
    let name = match IN_BROWSER {
        true => say!(scene, ui_download_worksheets),
        false => say!(scene, ui_save_worksheets),
    };
    let button = ui.add_enabled_ui(matches!(drawn, Some(Ok(_))), |ui| primary(ui, name));
    scene.on_click(button.inner, Command::Pick(Purpose::Worksheets));
}

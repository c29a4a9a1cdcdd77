//! Play, pause, step, scrub, speed and quiz.

use egui::{Button, Slider, Ui, vec2};

use crate::gui::actions::step_name;
use crate::gui::look::widgets::{caption, control, from_left, from_right, icon_button, row};
use crate::gui::look::{Icon, compact};
use crate::gui::scene::{GridScene, Scene, say};
use crate::gui::state::{Choice, Command, SPEEDS};
use crate::playback::{Control, Step};

/// After a stall, playing goes on from where it was.
const LONGEST_TICK: f32 = 0.25;

pub(super) fn show(ui: &mut Ui, scene: &GridScene) {
    let playback = scene.session.playback.as_ref();
    let playing = playback.is_some_and(|playback| playback.playing);
    if playing {
        scene.play(Control::Tick(ui.input(|i| i.stable_dt).min(LONGEST_TICK)));
    }
    row(ui, |ui| {
        ui.scope(|ui| buttons(ui, scene, playing));
        from_right(ui, |ui| {
            let quizzing = playback.is_some_and(|playback| playback.quiz.is_some());
            let quiz = Button::new(say!(scene, ui_quiz)).selected(quizzing);
            let quiz = ui.add(quiz).on_hover_text(say!(scene, ui_quiz_hint));
            scene.on_click(quiz, Command::Play(Control::Quiz(!quizzing)));
            // The sliders' handles follow this height.
            compact(ui, 18.0);
            speed(ui, scene);
            ui.add_space(6.0);
            let mut position = playback.map_or(1.0, |playback| playback.position());
            ui.spacing_mut().slider_width = (ui.available_width() - 8.0).max(40.0);
            let slider = Slider::new(&mut position, 0.0..=1.0);
            let slider = ui.add(slider.show_value(false).smart_aim(false));
            if slider.accessible_name(say!(scene, ui_position)).changed() {
                scene.play(Control::Step(Step::Seek(position)));
            }
        });
    });
}

fn buttons(ui: &mut Ui, scene: &Scene, playing: bool) {
    ui.spacing_mut().item_spacing.x = 2.0;
    let step = |icon, step| (icon, scene.text(&step_name(step)), Control::Step(step));
    for (icon, name, control) in [
        step(Icon::Start, Step::Seek(0.0)),
        step(Icon::RowBack, Step::RowBack),
        step(Icon::CellBack, Step::CellBack),
        match playing {
            true => (Icon::Pause, say!(scene, ui_pause), Control::PlayOrPause),
            false => (Icon::Play, say!(scene, ui_play), Control::PlayOrPause),
        },
        step(Icon::CellForward, Step::Cell),
        step(Icon::RowForward, Step::Row),
        (Icon::End, say!(scene, ui_show_all_cells), Control::Finish),
    ] {
        scene.on_click(icon_button(ui, icon, name), Command::Play(control));
    }
}

fn speed(ui: &mut Ui, scene: &Scene) {
    let mut speed = scene.settings.speed;
    let text = match (speed * 100.0).round() / 100.0 {
        shown @ (1.0 | 10.0..) => say!(scene, ui_cells_a_second, n = shown.round() as u32),
        shown => say!(scene, ui_cells_a_second, n = shown.to_string()),
    };
    // A fixed width, or the slider would move under the pointer as the number changes.
    ui.allocate_ui(vec2(80.0, control(ui)), |ui| {
        ui.set_min_width(80.0);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        from_left(ui, |ui| caption(ui, text));
    });
    ui.spacing_mut().slider_width = 76.0;
    let slider = Slider::new(&mut speed, SPEEDS).logarithmic(true);
    let slider = ui.add(slider.show_value(false));
    let name = caption(ui, say!(scene, ui_speed));
    if slider.labelled_by(name.id).changed() {
        scene.set(Choice::Speed(speed));
    }
}

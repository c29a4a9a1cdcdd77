//! Play, pause, step, scrub, speed and quiz.

use egui::{Align, Button, Layout, Slider, Ui, vec2};

use crate::gui::actions::step_name;
use crate::gui::look::Icon;
use crate::gui::look::widgets::{CONTROL, caption, icon_button, icon_on};
use crate::gui::scene::Scene;
use crate::gui::state::{Choice, Command, SPEEDS, Session, Step, Watch};

/// After a stall, playing goes on from where it was.
const LONGEST_TICK: f32 = 0.25;

pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session) {
    let watch = |command| scene.send(Command::Watch(command));
    let playback = session.playback.as_ref();
    let playing = playback.is_some_and(|playback| playback.playing);
    if playing {
        watch(Watch::Tick(
            ui.input(|input| input.stable_dt).min(LONGEST_TICK),
        ));
    }
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), CONTROL),
        Layout::left_to_right(Align::Center),
        |ui| {
            ui.scope(|ui| buttons(ui, scene, playing));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let quizzing = playback.is_some_and(|playback| playback.quiz.is_some());
                let quiz = Button::new(scene.t("Quiz", "クイズ"))
                    .selected(quizzing)
                    .min_size(vec2(0.0, CONTROL));
                if ui
                    .add(quiz)
                    .on_hover_text(scene.t(
                        "Ask for each cell before it appears",
                        "各セルを表示する前に出題します",
                    ))
                    .clicked()
                {
                    watch(Watch::Quiz(!quizzing));
                }
                // The sliders' handles follow this height.
                ui.spacing_mut().interact_size.y = 18.0;
                speed(ui, scene);
                ui.add_space(6.0);
                let mut position = playback.map_or(1.0, |playback| playback.position());
                ui.spacing_mut().slider_width = (ui.available_width() - 8.0).max(40.0);
                let slider = Slider::new(&mut position, 0.0..=1.0)
                    .show_value(false)
                    .smart_aim(false);
                if ui
                    .add(slider)
                    .accessible_name(scene.t("Position in the working", "計算の進み具合"))
                    .changed()
                {
                    watch(Watch::Step(Step::Seek(position)));
                }
            });
        },
    );
}

fn buttons(ui: &mut Ui, scene: &Scene, playing: bool) {
    ui.spacing_mut().item_spacing.x = 2.0;
    let step = |ui: &mut Ui, icon, step| {
        if icon_button(ui, icon, step_name(scene, step)).clicked() {
            scene.send(Command::Watch(Watch::Step(step)));
        }
    };
    step(ui, Icon::Start, Step::Seek(0.0));
    step(ui, Icon::RowBack, Step::RowBack);
    step(ui, Icon::CellBack, Step::CellBack);
    let (icon, name) = match playing {
        true => (Icon::Pause, scene.t("Pause", "一時停止")),
        false => (Icon::Play, scene.t("Play", "再生")),
    };
    if icon_on(ui, icon, name, true).clicked() {
        scene.send(Command::Watch(Watch::PlayOrPause));
    }
    step(ui, Icon::CellForward, Step::Cell);
    step(ui, Icon::RowForward, Step::Row);
    if icon_button(
        ui,
        Icon::End,
        scene.t("Show all cells", "すべてのセルを表示"),
    )
    .clicked()
    {
        scene.send(Command::Watch(Watch::Finish));
    }
}

fn speed(ui: &mut Ui, scene: &Scene) {
    let mut speed = scene.settings.speed;
    let shown = if speed < 10.0 {
        (speed * 100.0).round() / 100.0
    } else {
        speed.round()
    };
    // A fixed width, or the slider would move under the pointer as the number changes.
    ui.allocate_ui_with_layout(
        vec2(76.0, CONTROL),
        Layout::left_to_right(Align::Center),
        |ui| {
            ui.set_min_width(76.0);
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            caption(
                ui,
                format!(
                    "{shown} {}",
                    scene.t(if shown == 1.0 { "cell/s" } else { "cells/s" }, "セル/秒")
                ),
            );
        },
    );
    ui.spacing_mut().slider_width = 76.0;
    let slider = ui.add(
        Slider::new(&mut speed, SPEEDS)
            .logarithmic(true)
            .show_value(false),
    );
    if slider
        .labelled_by(caption(ui, scene.t("Speed", "速さ")).id)
        .changed()
    {
        scene.set(Choice::Speed(speed));
    }
}

//! The answer, with what is known about its truth.

use egui::{Align, Button, Layout, RichText, Ui};

use super::digits;
use crate::gui::look::widgets::{caption, card, count, primary, sentence};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Purpose, Question, Reading, Session, Subject};

/// The digits scroll when they need more than `height`.
pub(super) fn show(ui: &mut Ui, scene: &Scene, session: &Session, height: f32) {
    let subject = &session.subject;
    if let Some(caveat) = &subject.caveat {
        ui.colored_label(
            Palette::of(ui).warning,
            sentence(&caveat.text(scene.language)),
        );
    }
    if let Some(source) = subject.grid_all_the_same()
        && primary(
            ui,
            scene.t(
                "Compute the grid all the same",
                "それでもグリッドで計算する",
            ),
        )
        .clicked()
    {
        scene.send(Command::Open(source));
    }
    card(ui).inner_margin(10).show(ui, |ui| {
        ui.take_available_width();
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.horizontal(|ui| heading(ui, scene, subject));
        if let Some(trouble) = subject.trouble() {
            ui.colored_label(
                Palette::of(ui).bad,
                format!("{}{trouble}", scene.t("Status: ", "状態：")),
            );
        }
        let to_come = session
            .playback
            .as_ref()
            .is_some_and(|playback| playback.upcoming.is_some());
        match &subject.reading {
            Some(reading) => {
                if to_come {
                    caption(
                        ui,
                        scene.t(
                            "Its digits appear as they are worked out.",
                            "計算が進むと数字が現れます。",
                        ),
                    );
                } else {
                    verdict(ui, scene, subject, reading);
                }
                digits::show(ui, scene, session, reading, height);
            }
            None if subject.answer.is_some() => {
                _ = ui.label(crate::words::shortened(
                    subject.answer.as_deref().unwrap_or_default(),
                    200,
                ))
            }
            None if subject.values.book().digits.is_some() => {
                caption(
                    ui,
                    scene.t(
                        "A cell of the answer's row holds no digit.",
                        "答えの行に、桁として読めないセルがあります。",
                    ),
                );
            }
            None if subject.trouble().is_some() => {}
            None => invite(ui, scene),
        }
    });
}

fn heading(ui: &mut Ui, scene: &Scene, subject: &Subject) {
    ui.label(RichText::new(scene.t("The answer", "答え")).font(bold(14.0)));
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (text, name, command) in [
            (
                scene.t("Save…", "保存…"),
                scene.t("Save the answer", "答えを保存"),
                Command::Pick(Purpose::Answer),
            ),
            (
                scene.t("Copy", "コピー"),
                scene.t("Copy the answer", "答えをコピー"),
                Command::CopyAnswer,
            ),
        ] {
            let button = Button::new(RichText::new(text).size(13.0).color(Palette::of(ui).accent))
                .frame_when_inactive(false);
            if ui
                .add_enabled(subject.answer.is_some(), button)
                .accessible_name(name)
                .clicked()
            {
                scene.send(command);
            }
        }
    });
}

fn verdict(ui: &mut Ui, scene: &Scene, subject: &Subject, reading: &Reading) {
    let palette = Palette::of(ui);
    let (places, guard) = (
        if reading.is_fraction || reading.exponent.is_some() {
            0
        } else {
            reading.sure.saturating_sub(reading.whole)
        },
        reading.digits.len() - reading.sure,
    );
    let number = count(if places > 0 { places } else { reading.sure } as u64);
    let size = match (places, reading.sure) {
        (0, 1) => scene.t("digit", "桁"),
        (0, _) => scene.t("digits", "桁"),
        (1, _) => scene.t("place", "桁（小数部）"),
        _ => scene.t("places", "桁（小数部）"),
    };
    let (colour, text) = match reading.wrong() {
        Some(0) if subject.trouble().is_some() => return,
        None if !subject.is_proved() => (
            palette.weak,
            scene.t(
                format!("{number} {size}, not checked"),
                format!("{number}{size}、未確認"),
            ),
        ),
        Some(0) | None => (
            palette.good,
            scene.t(
                format!("{number} true {size}"),
                format!("{number}{size}すべて正しい"),
            ),
        ),
        Some(1) => (
            palette.bad,
            scene.t("1 digit is wrong".into(), "1桁が誤りです".into()),
        ),
        Some(wrong) => {
            let wrong = count(wrong as u64);
            (
                palette.bad,
                scene.t(
                    format!("{wrong} digits are wrong"),
                    format!("{wrong}桁が誤りです"),
                ),
            )
        }
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(text).size(13.0).color(colour));
        if guard > 0 {
            let hint = scene.t(
                "Extra digits that absorb the error of cutting each step short",
                "途中の切り捨て誤差を吸収するための余分な桁です",
            );
            let guard = count(guard as u64);
            caption(
                ui,
                scene.t(
                    format!("+ {guard} guard digits, in grey"),
                    format!("＋ 保護桁 {guard}桁（灰色）"),
                ),
            )
            .on_hover_text(hint);
        }
    });
}

fn invite(ui: &mut Ui, scene: &Scene) {
    caption(ui, scene.t(
        "This sheet names no answer. Select the row that holds its digits, and have them checked against the true value.",
        "このシートには答えの指定がありません。答えの桁が並ぶ行を選ぶと、正しい値と照らし合わせられます。",
    ));
    ui.add_space(3.0);
    if ui
        .button(scene.t("Check the selected row…", "選んだ行を確かめる…"))
        .clicked()
    {
        scene.send(Command::Ask(Question::Expectation));
    }
}

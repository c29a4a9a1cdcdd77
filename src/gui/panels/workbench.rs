//! The page of the grid: puts its panels together.

use std::time::Duration;

use egui::{CentralPanel, Key, Modifiers, Panel, Ui};

use super::formula_bar::FormulaBar;
use super::quiz::QuizPanel;
use super::side::Side;
use super::{legend, transport, why};
use crate::gui::grid::Grid;
use crate::gui::look::Palette;
use crate::gui::look::widgets::strip;
use crate::gui::scene::Scene;
use crate::gui::state::{Choice, Command, Insight, Memo, Session, Watch};
use crate::sheet::Address;
use crate::words::Language;

/// A cell of a stored grid is explained in far less, and so within the frame that selects it.
const PATIENCE: Duration = Duration::from_millis(4);

#[derive(Default)]
pub(crate) struct Workbench {
    /// Which subject all this is about.
    opened: u64,
    grid: Grid,
    formula_bar: FormulaBar,
    quiz: QuizPanel,
    side: Side,
    insight: Memo<(u64, Address, Language), Insight>,
}

impl Workbench {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene, session: &Session) {
        if self.opened != session.opened {
            *self = Self {
                opened: session.opened,
                ..Self::default()
            };
        }
        if !session.subject.has_grid() {
            CentralPanel::no_frame()
                .frame(strip(ui, 24, 16))
                .show(ui, |ui| self.side.show(ui, scene, session));
            return;
        }
        self.escape(ui, scene, session);
        if scene.settings.side_panel {
            let width = ui.available_width();
            let panel = Panel::right(("side", scene.settings.presenting))
                .default_size((width * 0.28).clamp(320.0, 500.0));
            let panel = panel
                .size_range(300.0..=(width * 0.5).max(300.0))
                .frame(strip(ui, 14, 10));
            panel.show(ui, |ui| self.side.show(ui, scene, session));
        }
        let quiz = session
            .playback
            .as_ref()
            .and_then(|playback| playback.quiz.as_ref().zip(Some(playback.upcoming)));
        let focus = quiz
            .and_then(|(_, asked)| asked)
            .unwrap_or(session.selection.active.pos);
        let key = (
            session.subject.serial,
            session.selection.area().at(focus),
            scene.language,
        );
        let values = session.subject.values.clone();
        self.insight.ask(&scene.runner, key, move |_| {
            Insight::of(&values, key.1, key.2)
        });
        if session.subject.values.is_whole() {
            self.insight.collect(PATIENCE);
        }
        let insight = self.insight.get(&key);

        Panel::top("formula bar")
            .frame(strip(ui, 10, 5))
            .show(ui, |ui| {
                self.formula_bar
                    .show(ui, scene, session, &mut self.grid.editor);
            });
        Panel::bottom("transport")
            .frame(strip(ui, 10, 6))
            .show(ui, |ui| transport::show(ui, scene, session));
        let why = Panel::bottom("why")
            .default_size(why::HEIGHT)
            .size_range(why::HEIGHT..=300.0)
            .resizable(true);
        why.frame(strip(ui, 14, 7).fill(Palette::of(ui).paper))
            .show(ui, |ui| {
                ui.take_available_height();
                match quiz {
                    Some((quiz, asked)) => self.quiz.show(ui, scene, quiz, asked, insight),
                    None => why::show(ui, scene, session, insight),
                }
            });
        Panel::bottom("legend")
            .frame(strip(ui, 8, 1))
            .show_separator_line(false)
            .show(ui, |ui| legend::show(ui, scene, session));
        CentralPanel::no_frame().show(ui, |ui| self.grid.show(ui, scene, session, insight));
    }

    /// Escape backs out of one thing at a time.
    fn escape(&self, ui: &Ui, scene: &Scene, session: &Session) {
        let is_taken =
            self.grid.editor.draft.is_some() || ui.any_popup_open() || scene.question.is_some();
        if is_taken || !ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape)) {
            return;
        }
        scene.send(match () {
            () if session.playback.is_some() => Command::Watch(Watch::Finish),
            () if session.before.is_some() || scene.notice.is_some() => Command::Tidy,
            () => Command::Set(Choice::Presenting(false)),
        });
    }
}

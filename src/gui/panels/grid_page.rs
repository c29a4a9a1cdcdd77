//! The page of the grid: puts its panels together.

use std::time::Duration;

use egui::{CentralPanel, Key, Modifiers, Panel, Ui};

use super::formula_bar::FormulaBar;
use super::quiz::QuizPanel;
use super::side_panel::SidePanel;
use super::{player, sheet_tabs, why};
use crate::gui::grid::Grid;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{middle, strip};
use crate::gui::scene::GridScene;
use crate::gui::state::{Choice, Command, Memo};
use crate::playback::Control;
use crate::review::Trace;
use crate::sheet::Address;
use crate::words::Language;

/// A cell of a stored grid is explained in far less, and so within the frame that selects it.
const PATIENCE: Duration = Duration::from_millis(4);

#[derive(Default)]
pub(super) struct GridPage {
    /// Which opening all this is about.
    opened: u64,
    grid: Grid,
    formula_bar: FormulaBar,
    quiz: QuizPanel,
    side: SidePanel,
    trace: Memo<(u64, Address, Language), Trace>,
}

impl GridPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &GridScene) {
        let (session, shown) = (scene.session, &scene.session.shown);
        if self.opened != session.opened {
            *self = Self::default();
            self.opened = session.opened;
        }
        if !shown.has_grid() {
            return middle(ui, strip(ui, 24, 16), |ui| self.side.show(ui, scene));
        }
        self.escape(ui, scene);
        if scene.settings.side_panel {
            let width = ui.available_width();
            let panel = Panel::right(("side", scene.settings.presenting)).frame(strip(ui, 14, 10));
            let panel = panel.default_size((width * 0.28).clamp(320.0, 500.0));
            let panel = panel.size_range(300.0..=(width * 0.5).max(300.0));
            panel.show(ui, |ui| self.side.show(ui, scene));
        }
        let playback = session.playback.as_ref();
        let quiz = playback.and_then(|own| Some((own.quiz.as_ref()?, own.upcoming)));
        let asked = quiz.and_then(|(_, asked)| asked);
        let cell = asked.map_or(session.selection.active, |pos| {
            session.selection.area().at(pos)
        });
        let (values, language) = (shown.values.clone(), scene.language);
        let key = (shown.serial, cell, language);
        self.trace.ask(&scene.runner, key, move |_| {
            Trace::of(&values, cell, language)
        });
        if shown.values.is_whole() {
            self.trace.collect(PATIENCE);
        }
        let (trace, editor) = (self.trace.get(&key), &mut self.grid.editor);

        let panel = Panel::top("formula bar").frame(strip(ui, 10, 5));
        panel.show(ui, |ui| self.formula_bar.show(ui, scene, editor));
        let panel = Panel::bottom("player").frame(strip(ui, 10, 6));
        panel.show(ui, |ui| player::show(ui, scene));
        let panel = Panel::bottom("why").frame(strip(ui, 14, 7).fill(Palette::of(ui).paper));
        let panel = panel.default_size(why::HEIGHT).resizable(true);
        panel.size_range(why::HEIGHT..=300.0).show(ui, |ui| {
            ui.take_available_height();
            match quiz {
                Some(quiz) => self.quiz.show(ui, scene, quiz, trace),
                None => why::show(ui, scene, trace),
            }
        });
        let panel = Panel::bottom("sheets").frame(strip(ui, 8, 1));
        let panel = panel.show_separator_line(false);
        panel.show(ui, |ui| sheet_tabs::show(ui, scene));
        CentralPanel::no_frame().show(ui, |ui| self.grid.show(ui, scene, trace));
    }

    /// Escape backs out of one thing at a time.
    fn escape(&self, ui: &Ui, scene: &GridScene) {
        let is_taken =
            self.grid.editor.draft.is_some() || ui.any_popup_open() || scene.question.is_some();
        if is_taken || !ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape)) {
            return;
        }
        scene.send(match () {
            () if scene.session.playback.is_some() => Command::Play(Control::Finish),
            () if scene.session.before.is_some() || scene.notice.is_some() => Command::Tidy,
            () => Command::Set(Choice::Presenting(false)),
        });
    }
}

//! The page of the grid: puts its panels together.

use std::time::Duration;

use egui::{CentralPanel, Key, Modifiers, Panel, Ui};

use super::formula_bar::FormulaBar;
use super::quiz::QuizPanel;
use super::side_panel::SidePanel;
use super::{bridge, player, presenter, sheet_tabs, why};
use crate::gui::grid::Grid;
use crate::gui::look::widgets::{middle, strip};
use crate::gui::look::{Palette, by_touch};
use crate::gui::scene::GridScene;
use crate::gui::state::{Choice, Command, Memo};
use crate::playback::{Control, Step};
use crate::review::Trace;
use crate::sheet::Address;
use crate::words::Language;

/// A cell of a stored grid is explained in far less, and so within the frame that selects it.
const PATIENCE: Duration = Duration::from_millis(4);

#[derive(Default)]
pub(super) struct GridPage {
    /// Which opening all this is about.
    opened: u64,
    was_presenting: bool,
    /// The player was started for presenting, and ends with it.
    has_rewound: bool,
    /// A sum on paper has its formulas in sight.
    with_formula: bool,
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
        let presenting = scene.settings.presenting;
        if std::mem::replace(&mut self.was_presenting, presenting) != presenting {
            self.turn_to_class(scene, presenting);
        }
        if scene.settings.side_panel && !presenting {
            let width = ui.available_width();
            let panel = Panel::right("side").frame(strip(ui, 14, 10));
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

        let is_paper = session.paper().is_some();
        let with_formula = !is_paper || self.with_formula;
        let panel = Panel::top("above the grid").frame(strip(ui, 10, 5));
        panel.show(ui, |ui| {
            if presenting {
                return presenter::heading(ui, scene, &mut self.with_formula);
            }
            if is_paper || !shown.radixes.is_empty() {
                bridge::bar(ui, scene, &mut self.with_formula);
            }
            if with_formula || scene.settings.formulas || editor.problem().is_some() {
                self.formula_bar.show(ui, scene, editor);
            }
        });
        let panel = Panel::bottom("player").frame(strip(ui, 10, 5));
        panel.show(ui, |ui| player::show(ui, scene));
        let is_brief = quiz.is_none() && if is_paper { !with_formula } else { presenting };
        let height = if is_brief {
            why::BRIEF_HEIGHT
        } else {
            why::HEIGHT
        };
        let height = height + if by_touch(ui) && !is_brief { 8.0 } else { 0.0 };
        let panel = Panel::bottom(("why", is_brief)).default_size(height);
        let panel = panel.frame(strip(ui, 14, 7).fill(Palette::of(ui).paper));
        panel
            .size_range(height..=300.0)
            .resizable(true)
            .show(ui, |ui| {
                ui.take_available_height();
                match quiz {
                    Some(quiz) => self.quiz.show(ui, scene, quiz, (trace, with_formula)),
                    None if is_brief => why::sentence_alone(ui, scene, trace, editor.problem()),
                    None => why::show(ui, scene, trace),
                }
            });
        if !presenting {
            let panel = Panel::bottom("sheets").frame(strip(ui, 8, 1));
            let panel = panel.show_separator_line(false);
            panel.show(ui, |ui| sheet_tabs::show(ui, scene));
        }
        CentralPanel::no_frame().show(ui, |ui| self.grid.show(ui, scene, trace));
    }

    /// A class is shown the working from its start, unless the player is under way already.
    fn turn_to_class(&mut self, scene: &GridScene, presenting: bool) {
        let (session, sheet) = (scene.session, scene.session.book.working);
        if presenting && session.playback.is_none() {
            let pos = session.book.sheets[sheet].frozen;
            scene.send(Command::GoTo(Address { sheet, pos }.into()));
            scene.play(Control::Step(Step::Seek(0.0)));
            self.has_rewound = true;
        } else if !presenting && std::mem::take(&mut self.has_rewound) {
            scene.play(Control::Finish);
        }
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

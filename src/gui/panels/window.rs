//! Puts the panels together: the bars at the top, the page, and what floats over it.

use egui::{Panel, Ui};

use super::chaos::Chaos;
use super::dialogs::Dialogs;
use super::expression_box::ExpressionBox;
use super::grid_page::GridPage;
use super::lessons::Lessons;
use super::practice::PracticePage;
use super::stack::StackPage;
use super::table::TablePage;
use super::{methods, notices, top_bar};
use crate::gui::actions;
use crate::gui::look::follow_touch;
use crate::gui::look::widgets::{middle, strip};
use crate::gui::scene::{GridScene, Scene};
use crate::gui::state::Page;

#[derive(Default)]
pub(crate) struct Panels {
    expression: ExpressionBox,
    lessons: Lessons,
    grid: GridPage,
    chaos: Chaos,
    stack: StackPage,
    practice: PracticePage,
    table: TablePage,
    dialogs: Dialogs,
}

impl Panels {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        actions::shortcuts(ui, scene);
        follow_touch(ui);
        if !(scene.settings.presenting && scene.page == Page::Grid && scene.grid().is_some()) {
            let menus = Panel::top("menus").frame(strip(ui, 6, 3));
            menus.show(ui, |ui| top_bar::show(ui, scene));
        }
        if scene.page == Page::Lessons || (scene.page == Page::Grid && !scene.settings.presenting) {
            let bar = Panel::top("expression").frame(strip(ui, 10, 7));
            bar.show(ui, |ui| self.expression.show(ui, scene));
        }
        match (scene.page, &scene.session) {
            (Page::Lessons, _) => self.lessons.show(ui, scene),
            (Page::Grid, Some(session)) => self.grid.show(ui, &GridScene { scene, session }),
            (Page::Grid, None) => middle(ui, strip(ui, 0, 0), |_| ()),
            (Page::Methods, _) => middle(ui, strip(ui, 18, 12), |ui| methods::show(ui, scene)),
            (Page::Chaos, _) => self.chaos.show(ui, scene),
            (Page::Practice, _) => self.practice.show(ui, scene),
            (Page::Table, _) => self.table.show(ui, scene),
            (Page::Stack, _) => self.stack.show(ui, scene),
        }
        notices::show(ui, scene);
        notices::drop_target(ui, scene);
        self.dialogs.show(ui, scene);
    }
}

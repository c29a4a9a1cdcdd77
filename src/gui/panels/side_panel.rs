//! Beside the grid: the title, the answer, and tabs for notes, convergence and findings.

use egui::{Label, Ui};

use super::convergence::ConvergencePlot;
use super::{answer, findings};
use crate::gui::look::widgets::{caption, prose, scrolling, strong, tab};
use crate::gui::look::{count, duration};
use crate::gui::scene::{GridScene, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Tab {
    Notes,
    Convergence,
    Findings,
}

#[derive(Default)]
pub(super) struct SidePanel {
    chosen: Option<Tab>,
    plot: ConvergencePlot,
}

impl SidePanel {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &GridScene) {
        let shown = &scene.session.shown;
        ui.add(Label::new(strong(scene.text(&shown.title), 18.0)).truncate());
        if !shown.has_grid() {
            return answer::show(ui, scene, f32::INFINITY);
        }
        ui.add_space(-4.0);
        caption(ui, size(scene));
        answer::show(ui, scene, ui.available_height() * 0.3);
        ui.add_space(2.0);
        match self.tabs(ui, scene) {
            Some(Tab::Notes) => {
                let area = scrolling().id_salt(scene.session.opened);
                area.show(ui, |ui| prose(ui, &scene.text(&shown.notes)));
            }
            Some(Tab::Convergence) => self.plot.show(ui, scene),
            Some(Tab::Findings) => findings::show(ui, scene),
            None => {}
        }
    }

    fn tabs(&mut self, ui: &mut Ui, scene: &GridScene) -> Option<Tab> {
        let shown = &scene.session.shown;
        let mut tabs = vec![Tab::Notes, Tab::Convergence, Tab::Findings];
        tabs.retain(|tab| match tab {
            Tab::Notes => !shown.notes.is_empty(),
            Tab::Convergence => shown.series.is_some(),
            Tab::Findings => shown.is_workbook() || !shown.findings.is_empty(),
        });
        let usual = shown.is_workbook().then_some(Tab::Findings);
        let chosen = self.chosen.filter(|tab| tabs.contains(tab));
        let current = chosen.or(usual).or(tabs.first().copied());
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for own in tabs {
                let name = match own {
                    Tab::Notes => say!(scene, ui_notes),
                    Tab::Convergence => say!(scene, ui_convergence),
                    Tab::Findings => say!(scene, ui_findings, n = count(shown.findings.len())),
                };
                if tab(ui, &name, Some(own) == current).clicked() {
                    self.chosen = Some(own);
                }
            }
        });
        ui.add_space(3.0);
        current
    }
}

fn size(scene: &GridScene) -> String {
    let shown = &scene.session.shown;
    let time = duration(shown.values.stats().seconds);
    let formulas = count(shown.formulas);
    let size = say!(scene, ui_formulas_in_time, formulas, time);
    match shown.radix() {
        Some(radix) => say!(scene, ui_radix_and_size, radix = radix.to_string(), size),
        None => size,
    }
}

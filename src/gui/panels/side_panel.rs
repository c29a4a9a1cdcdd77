//! Beside the grid: the title, the answer, and tabs for notes, convergence and findings.

use egui::{Label, Ui};

use super::convergence::ConvergencePlot;
use super::{answer, findings};
use crate::gui::look::widgets::{caption, prose, scrolling, strong, tab};
use crate::gui::look::{count, duration};
use crate::gui::scene::{GridScene, say};
use crate::words::Message;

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
    /// With the serial number of what they are about. Finding them reads the whole expression.
    caveats: (u64, Vec<Message>),
}

impl SidePanel {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &GridScene) {
        let shown = &scene.session.shown;
        if self.caveats.0 != shown.serial {
            self.caveats = (shown.serial, shown.document.caveats());
        }
        let caveats = &self.caveats.1;
        ui.add(Label::new(strong(scene.text(&shown.title), 18.0)).truncate());
        if !shown.has_grid() {
            return answer::show(ui, scene, caveats, f32::INFINITY);
        }
        ui.add_space(-4.0);
        caption(ui, size(scene));
        answer::show(ui, scene, caveats, ui.available_height() * 0.3);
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
        let faults = shown
            .findings
            .iter()
            .filter(|finding| finding.kind != crate::audit::Kind::Unsupported)
            .count();
        let usual = shown.is_workbook().then_some(Tab::Findings);
        let chosen = self.chosen.filter(|tab| tabs.contains(tab));
        let current = chosen.or(usual).or(tabs.first().copied());
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for own in tabs {
                let name = match own {
                    Tab::Notes => say!(scene, ui_notes),
                    Tab::Convergence => say!(scene, ui_convergence),
                    Tab::Findings => say!(scene, ui_findings, n = count(faults)),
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

//! Beside the grid: the title, the answer, and tabs for notes, convergence and findings.

use egui::{Label, RichText, ScrollArea, Ui};

use super::convergence::ConvergencePlot;
use super::{answer, findings};
use crate::gui::look::bold;
use crate::gui::look::widgets::{caption, count, duration, prose, tab};
use crate::gui::scene::Scene;
use crate::gui::state::{Session, Subject};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Tab {
    Notes,
    Convergence,
    Findings,
}

#[derive(Default)]
pub(super) struct Side {
    chosen: Option<Tab>,
    plot: ConvergencePlot,
}

impl Side {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene, session: &Session) {
        let subject = &session.subject;
        ui.add(
            Label::new(RichText::new(subject.title.text(scene.language)).font(bold(18.0)))
                .truncate(),
        );
        if !subject.has_grid() {
            return answer::show(ui, scene, session, f32::INFINITY);
        }
        ui.add_space(-4.0);
        caption(ui, size(scene, subject));
        answer::show(ui, scene, session, ui.available_height() * 0.3);
        ui.add_space(2.0);
        match self.tabs(ui, scene, subject) {
            Tab::Notes => {
                _ = ScrollArea::vertical()
                    .auto_shrink(false)
                    .id_salt(session.opened)
                    .show(ui, |ui| prose(ui, &subject.notes.text(scene.language)))
            }
            Tab::Convergence => self.plot.show(ui, scene, session),
            Tab::Findings => findings::show(ui, scene, session),
        }
    }

    fn tabs(&mut self, ui: &mut Ui, scene: &Scene, subject: &Subject) -> Tab {
        let findings = match subject.findings.len() {
            0 => scene.t("Findings", "指摘").to_owned(),
            n => format!("{} ({})", scene.t("Findings", "指摘"), count(n as u64)),
        };
        let tabs = [
            (!subject.notes.is_empty()).then(|| (Tab::Notes, scene.t("Notes", "解説"))),
            subject
                .series
                .is_some()
                .then(|| (Tab::Convergence, scene.t("Convergence", "収束"))),
            (subject.is_workbook() || !subject.findings.is_empty())
                .then_some((Tab::Findings, &*findings)),
        ];
        let tabs: Vec<_> = tabs.into_iter().flatten().collect();
        let usual = if subject.is_workbook() {
            Tab::Findings
        } else {
            Tab::Notes
        };
        let offered = |wanted: &Tab| tabs.iter().any(|(tab, _)| tab == wanted);
        let first = tabs.first().map_or(usual, |(tab, _)| *tab);
        let current = self
            .chosen
            .into_iter()
            .chain([usual])
            .find(offered)
            .unwrap_or(first);
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for (own, name) in tabs {
                if tab(ui, name, own == current).clicked() {
                    self.chosen = Some(own);
                }
            }
        });
        ui.add_space(3.0);
        current
    }
}

fn size(scene: &Scene, subject: &Subject) -> String {
    let (formulas, time) = (
        count(subject.formulas),
        duration(subject.values.stats().seconds, scene.language),
    );
    let radix = subject
        .radix()
        .map(|radix| format!("{} {radix} · ", scene.t("radix", "基数")))
        .unwrap_or_default();
    scene.t(
        format!("{radix}{formulas} formulas in {time}"),
        format!("{radix}数式 {formulas} 個を {time}で計算"),
    )
}

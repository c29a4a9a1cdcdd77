//! The practice page: making worksheets, and marking a class.

mod class;
mod order;
mod preview;

use egui::{Panel, Ui};

use crate::gui::look::widgets::{middle, row, strip, tab};
use crate::gui::scene::{Scene, say};

#[derive(Default)]
pub(super) struct PracticePage {
    is_marking: bool,
    preview: preview::Preview,
    class: class::ClassView,
}

impl PracticePage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let halves = [
            (false, say!(scene, ui_make_worksheets)),
            (true, say!(scene, ui_mark_class)),
        ];
        Panel::top("practice")
            .frame(strip(ui, 10, 3))
            .show(ui, |ui| {
                row(ui, |ui| {
                    for (is_marking, name) in halves {
                        if tab(ui, &name, self.is_marking == is_marking).clicked() {
                            self.is_marking = is_marking;
                        }
                    }
                });
            });
        if self.is_marking {
            return self.class.show(ui, scene);
        }
        let side = Panel::left("order").exact_size(430.0).resizable(false);
        side.frame(strip(ui, 18, 12))
            .show(ui, |ui| order::show(ui, scene));
        middle(ui, strip(ui, 18, 12), |ui| self.preview.show(ui, scene));
    }
}

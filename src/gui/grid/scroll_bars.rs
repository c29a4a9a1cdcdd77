//! The grid's scroll bars.

use egui::{Id, Rect, Sense, Ui, remap_clamp};

use super::axis::{Axis, Lanes};
use crate::gui::look::Palette;

pub(super) const THICKNESS: f32 = 12.0;
const SHORTEST_THUMB: f32 = 28.0;

/// A bar along `track`: across the screen for `direction` 0, and down it for 1.
pub(super) fn show(ui: &Ui, track: Rect, direction: usize, lanes: &Lanes, axis: &mut Axis) {
    let palette = Palette::of(ui);
    ui.painter().rect_filled(track, 0, palette.panel);
    let start = lanes.frozen as u32;
    let steps = f64::from(lanes.last_first - start);
    let shown = lanes.moving().len() as f64;
    let room = track.size()[direction];
    let length = (room * (shown / (steps + shown)) as f32).max(SHORTEST_THUMB);
    if steps == 0.0 || length >= room {
        return;
    }
    let travel = f64::from(track.min[direction])..=f64::from(track.max[direction] - length);
    let scrolled = f64::from(lanes.moving()[0].index - start);
    let mut thumb = track;
    thumb.min[direction] = remap_clamp(scrolled, 0.0..=steps, travel.clone()) as f32;
    thumb.max[direction] = thumb.min[direction] + length;

    let id = Id::unique(("scroll bar", direction));
    let response = ui.interact(track, id, Sense::CLICK | Sense::DRAG);
    if let Some(pointer) = response.interact_pointer_pos() {
        if ui.input(|input| input.pointer.any_pressed()) {
            let on_thumb = thumb.contains(pointer).then(|| pointer - thumb.min);
            let grip = on_thumb.map_or(length / 2.0, |offset| offset[direction]);
            ui.data_mut(|data| data.insert_temp(id, grip));
        }
        let grip: f32 = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        let index = start
            + remap_clamp(f64::from(pointer[direction] - grip), travel, 0.0..=steps).round() as u32;
        if index != lanes.moving()[0].index {
            axis.start_at(index);
            ui.request_repaint();
        }
    }
    let is_lit = response.hovered() || response.dragged();
    let colour = palette.weak.gamma_multiply(if is_lit { 0.8 } else { 0.4 });
    ui.painter().rect_filled(thumb.shrink(2.5), 4, colour);
}

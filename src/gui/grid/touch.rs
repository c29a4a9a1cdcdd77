//! A finger in the grid: a drag scrolls and glides on, and two fingers pan while they pinch.

use egui::{Response, Vec2};

/// The share of its speed that a glide keeps over one second, and the speed at which it stops.
const GLIDE: f32 = 0.03;
const SLOWEST: f32 = 40.0;

#[derive(Default)]
pub(super) struct Swipe {
    /// In points a second.
    velocity: Vec2,
}

impl Swipe {
    /// How far the cells move in this frame. With `holds`, a finger has them.
    pub(super) fn follow(&mut self, grid: &Response, holds: bool) -> Vec2 {
        let (pinch, seconds) = grid.ctx.input(|i| (i.multi_touch(), i.stable_dt.min(0.1)));
        if let Some(pinch) = pinch.filter(|pinch| grid.rect.contains(pinch.start_pos)) {
            self.velocity = Vec2::ZERO;
            return pinch.translation_delta;
        }
        if holds {
            self.velocity = grid.ctx.input(|input| input.pointer.velocity());
            return grid.drag_delta();
        }
        self.velocity *= GLIDE.powf(seconds);
        if self.velocity.length() < SLOWEST || grid.is_pointer_button_down_on() {
            self.velocity = Vec2::ZERO;
        } else {
            grid.ctx.request_repaint();
        }
        self.velocity * seconds
    }
}

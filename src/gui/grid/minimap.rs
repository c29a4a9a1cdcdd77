//! The whole sheet in small, with a frame around the part in view.

use egui::{
    Color32, ColorImage, Id, Rect, Role, Sense, StrokeKind, TextureHandle, TextureOptions, Ui,
    Vec2, WidgetInfo, pos2, vec2,
};

use super::view::View;
use crate::formula::{self, Pos};
use crate::gui::look::Palette;
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Memo, Overview};

pub(super) const WIDTH: f32 = 88.0;
/// A small sheet is not stretched beyond this many points a cell.
const LARGEST_CELL: Vec2 = vec2(14.0, 7.0);
const SAMPLES: Pos = Pos::new(240, 72);
const MARKED_FINDINGS: usize = 200;

/// The serial number of what is shown, the sheet, and whether changes light up.
type Key = (u64, usize, bool);

#[derive(Default)]
pub(super) struct Minimap {
    overview: Memo<Key, Overview>,
    /// With its key, and whether it is for the dark theme.
    texture: Option<((Key, bool), TextureHandle)>,
}

impl Minimap {
    /// Gives the cell that is clicked or dragged to.
    pub(super) fn show(
        &mut self,
        ui: &Ui,
        scene: &GridScene,
        view: &View,
        room: Rect,
    ) -> Option<Pos> {
        let (palette, painter, session) = (Palette::of(ui), ui.painter_at(room), scene.session);
        painter.rect_filled(room, 0, palette.panel);
        let (extent, room) = (session.sheet().extent()?, room.shrink(6.0));
        let cells = vec2(extent.width() as f32, extent.height() as f32);
        let scale = (room.size() / cells).min(LARGEST_CELL);
        let map = Rect::from_min_size(room.min, cells * scale);
        let edge = (1.0, palette.line);
        painter.rect(map, 0, palette.paper, edge, StrokeKind::Outside);
        self.update(ui, scene);
        if let Some((_, texture)) = &self.texture {
            let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
            painter.image(texture.id(), map, whole, Color32::WHITE);
        }
        let corner = |row: u32, col: u32| map.clamp(map.min + vec2(col as f32, row as f32) * scale);
        let place = |cells: formula::Rect, least: f32| {
            let far = corner(cells.bottom + 1, cells.right + 1);
            let rect = Rect::from_min_max(corner(cells.top, cells.left), far);
            Rect::from_center_size(rect.center(), rect.size().max(Vec2::splat(least)))
        };
        if let Some(playback) = session.playback.as_ref().filter(|p| p.upcoming.is_some()) {
            let to_come = Rect::from_min_max(corner(playback.row(), 0), map.max);
            painter.rect_filled(to_come, 0, palette.paper.gamma_multiply(0.75));
        }
        let faulty = session
            .shown
            .findings
            .iter()
            .filter_map(|own| Some((own.cell?, own)));
        let faulty = faulty.filter(|(cell, _)| cell.sheet == session.selection.active.sheet);
        for (cell, finding) in faulty.take(MARKED_FINDINGS) {
            painter.rect_filled(place(cell.pos.into(), 5.0), 0, palette.finding(finding));
        }
        if let Some(&seen) = view.panes().last() {
            let (tint, edge) = (palette.ink.gamma_multiply(0.08), (1.5, palette.ink));
            painter.rect(place(seen, 7.0), 1, tint, edge, StrokeKind::Middle);
        }
        let response = ui.interact(map, Id::unique("minimap"), Sense::CLICK | Sense::DRAG);
        let name = || say!(scene, ui_map_of_grid);
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name()));
        let at = (map.clamp(response.interact_pointer_pos()?) - map.min) / scale;
        Some(Pos::new(at.y as u32, at.x as u32))
    }

    fn update(&mut self, ui: &Ui, scene: &GridScene) {
        let (session, palette) = (scene.session, Palette::of(ui));
        let (values, before) = (session.shown.values.clone(), session.before.clone());
        let sheet = session.selection.active.sheet;
        let key = (session.shown.serial, sheet, before.is_some());
        self.overview.ask(&scene.runner, key, move |_| {
            Overview::sampled(&values, before.as_deref(), sheet, SAMPLES)
        });
        let wanted = (key, palette.dark);
        let is_stale = self.texture.as_ref().is_none_or(|(own, _)| *own != wanted);
        if let Some(overview) = self.overview.get(&key).filter(|_| is_stale) {
            let colour = |&spot| palette.spot(spot);
            let image = ColorImage::new(overview.size, overview.spots.iter().map(colour).collect());
            let texture = ui.load_texture("minimap", image, TextureOptions::NEAREST);
            self.texture = Some((wanted, texture));
        }
    }
}

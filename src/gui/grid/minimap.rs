//! The whole sheet in small, with a frame around the part in view.

use egui::{
    Color32, ColorImage, Id, Rect, Sense, StrokeKind, TextureHandle, TextureOptions, Ui, Vec2,
    WidgetInfo, pos2,
};

use super::view::View;
use crate::formula::{self, Pos};
use crate::gui::look::Palette;
use crate::gui::scene::Scene;
use crate::gui::state::{Memo, Overview, Session, Spot};

pub(super) const WIDTH: f32 = 88.0;
/// A small sheet is not stretched beyond this many points a row.
const TALLEST_ROW: f32 = 7.0;

/// The subject's serial number, the sheet, and whether changes light up.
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
        scene: &Scene,
        session: &Session,
        view: &View,
        room: Rect,
    ) -> Option<Pos> {
        let (palette, painter) = (Palette::of(ui), ui.painter_at(room));
        painter.rect_filled(room, 0, palette.panel);
        let extent = session.sheet().extent()?;
        let mut map = room.shrink(6.0);
        map.set_height(map.height().min(extent.height() as f32 * TALLEST_ROW));
        let widest = extent.width() as f32 * 2.0 * TALLEST_ROW;
        map.set_width(map.width().min(widest));
        painter.rect(
            map,
            0,
            palette.paper,
            (1.0, palette.line),
            StrokeKind::Outside,
        );
        if let Some(texture) = self.texture(ui, scene, session) {
            painter.image(
                texture.id(),
                map,
                Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)),
                Color32::WHITE,
            );
        }
        let scale = map.size() / Vec2::new(extent.width() as f32, extent.height() as f32);
        let corner =
            |pos: Pos| map.clamp(map.min + Vec2::new(pos.col as f32, pos.row as f32) * scale);
        let place = |cells: formula::Rect, least: f32| {
            let rect = Rect::from_min_max(
                corner(cells.first()),
                corner(Pos::new(cells.bottom + 1, cells.right + 1)),
            );
            Rect::from_center_size(rect.center(), rect.size().max(Vec2::splat(least)))
        };
        if let Some(playback) = session
            .playback
            .as_ref()
            .filter(|playback| playback.upcoming.is_some())
        {
            let to_come = Rect::from_min_max(corner(Pos::new(playback.row(), 0)), map.max);
            painter.rect_filled(to_come, 0, palette.paper.gamma_multiply(0.75));
        }
        let cells = session
            .subject
            .findings
            .iter()
            .filter_map(|finding| finding.cell);
        for cell in cells
            .filter(|cell| cell.sheet == session.selection.active.sheet)
            .take(200)
        {
            painter.rect_filled(place(cell.pos.into(), 5.0), 0, palette.bad);
        }
        if let Some(&seen) = view.panes().last() {
            painter.rect(
                place(seen, 7.0),
                1,
                palette.ink.gamma_multiply(0.08),
                (1.5, palette.ink),
                StrokeKind::Middle,
            );
        }
        let response = ui.interact(map, Id::unique("minimap"), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| {
            WidgetInfo::labeled(
                egui::Role::Image,
                true,
                scene.t("Map of the whole grid", "グリッド全体の縮図"),
            )
        });
        let at = (map.clamp(response.interact_pointer_pos()?) - map.min) / scale;
        Some(Pos::new(at.y as u32, at.x as u32))
    }

    fn texture(&mut self, ui: &Ui, scene: &Scene, session: &Session) -> Option<&TextureHandle> {
        let (values, before) = (session.subject.values.clone(), session.before.clone());
        let (sheet, palette) = (session.selection.active.sheet, Palette::of(ui));
        let key = (session.subject.serial, sheet, before.is_some());
        self.overview.ask(&scene.runner, key, move |_| {
            Overview::of(&values, before.as_deref(), sheet)
        });
        let stale = self
            .texture
            .as_ref()
            .is_none_or(|(own, _)| *own != (key, palette.dark));
        if let Some(overview) = self.overview.get(&key).filter(|_| stale) {
            let colour = |spot: &Spot| match *spot {
                Spot::Empty => palette.paper,
                Spot::Zero(role) => palette.paper.lerp_to_gamma(palette.strong(role), 0.14),
                Spot::Filled(role) => palette.paper.lerp_to_gamma(palette.strong(role), 0.85),
                Spot::Changed => palette.lit.lerp_to_gamma(palette.changed, 0.45),
            };
            let image = ColorImage::new(overview.size, overview.spots.iter().map(colour).collect());
            self.texture = Some((
                (key, palette.dark),
                ui.load_texture("minimap", image, TextureOptions::NEAREST),
            ));
        }
        self.texture.as_ref().map(|(_, texture)| texture)
    }
}

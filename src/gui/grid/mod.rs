//! The grid of cells. Only what is in view is looked at, so a frame costs the same at any size.

mod access;
mod axis;
mod bars;
mod cells;
mod editor;
mod glossary;
mod headers;
mod keys;
mod minimap;
mod overlay;
mod pointer;
mod view;
mod widths;

use egui::{
    FontId, Id, Margin, Rect, Response, Sense, TextEdit, Ui, UiBuilder, Vec2, WidgetInfo, pos2,
    vec2,
};

pub(super) use editor::{Editor, Place, source_text};

use super::actions;
use super::look::{Glyphs, Palette};
use super::scene::Scene;
use super::state::{Choice, Insight, Patches, Pattern, Session};
use crate::formula::{MAX_COLUMNS, MAX_ROWS, Pos};
use axis::{Axis, Ruler};
use cells::{Brush, Cell, PADDING};
use minimap::Minimap;
use overlay::Overlay;
use pointer::Drag;
use view::View;
use widths::Widths;

const FONT: f32 = 14.0;
const ROW: f32 = 24.0;
/// An empty sheet can be scrolled this far.
const LEAST: Pos = Pos::new(100, 26);
const FLASH_SECONDS: f32 = 0.7;

fn id() -> Id {
    Id::unique("grid")
}

#[derive(Default)]
pub(super) struct Grid {
    pub(super) editor: Editor,
    rows: Axis,
    columns: Axis,
    widths: Widths,
    patches: Patches,
    minimap: Minimap,
    drag: Option<Drag>,
    /// Scrolling owed to a drag past the edge.
    drift: Vec2,
    /// How many rows and columns a page has.
    page: Pos,
    /// The sheet in view, and the last request to scroll that was followed.
    followed: Option<(usize, u64)>,
    flash: Timer,
    carry: Timer,
}

/// Runs from 0 to 1 each time its cue changes.
#[derive(Default)]
struct Timer {
    cue: u64,
    since: f64,
}

impl Timer {
    fn progress(&mut self, ui: &Ui, cue: u64, seconds: f32) -> f32 {
        if self.cue != cue {
            *self = Self {
                cue,
                since: ui.time(),
            };
        }
        let progress = (ui.time() - self.since) as f32 / seconds;
        if progress < 1.0 {
            ui.request_repaint();
        }
        progress.min(1.0)
    }
}

impl Grid {
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        session: &Session,
        insight: Option<&Insight>,
    ) {
        let room = ui.available_rect_before_wrap();
        ui.allow_widget_id_changes_in(room);
        let map = if scene.settings.minimap {
            minimap::WIDTH
        } else {
            0.0
        };
        let frame = Rect::from_min_max(
            room.min,
            room.max - vec2(map + bars::THICKNESS, bars::THICKNESS),
        );
        if frame.size().min_elem() < 3.0 * ROW {
            return;
        }
        let response = ui.interact(frame, id(), Sense::click_and_drag());
        response
            .widget_info(|| WidgetInfo::labeled(egui::Role::Grid, true, scene.t("Cells", "セル")));
        self.take_keys(ui, scene, session, &response);

        let mut glyphs = Glyphs::new(ui.painter(), FONT * scene.settings.zoom);
        let view = self.view(ui, scene, session, &response, glyphs.size.x);
        self.pointer(ui, scene, session, &view, &response);
        response.context_menu(|ui| actions::edit_menu(ui, scene));
        ui.painter().rect_filled(room, 0, Palette::of(ui).paper);
        let mut body = ui.new_child(
            UiBuilder::new()
                .max_rect(view.body)
                .accessibility_parent(id()),
        );
        body.shrink_clip_rect(view.body);
        self.paint_cells(&body, scene, session, &view, &mut glyphs);
        headers::paint(ui, &view, session.selection.rect());
        self.paint_over(&body, scene, session, &view, insight);
        self.type_in_cell(&mut body, scene, session, &view);

        let right = Rect::from_min_max(
            frame.right_top(),
            pos2(frame.right() + bars::THICKNESS, room.bottom()),
        );
        bars::show(
            ui,
            Rect::from_min_max(frame.left_bottom(), right.left_bottom()),
            0,
            &view.columns,
            &mut self.columns,
        );
        bars::show(ui, right, 1, &view.rows, &mut self.rows);
        let map = Rect::from_min_max(right.right_top(), room.max);
        if scene.settings.minimap
            && let Some(pos) = self.minimap.show(ui, scene, session, &view, map)
        {
            self.rows
                .start_at(pos.row.saturating_sub(self.page.row / 2));
            self.columns
                .start_at(pos.col.saturating_sub(self.page.col / 2));
            ui.request_repaint();
        }
    }

    /// The keyboard is the grid's whenever nothing else has it.
    fn take_keys(&mut self, ui: &Ui, scene: &Scene, session: &Session, response: &Response) {
        if ui.any_popup_open() || scene.question.is_some() {
            return response.surrender_focus();
        }
        let focused = ui.memory(|memory| memory.focused());
        if let Some(draft) = &mut self.editor.draft {
            draft.cell.get_or_insert(session.selection.active);
            let left = focused != Some(draft.place.id()) && !response.contains_pointer();
            if left && !self.editor.commit(scene, session, false) {
                self.editor.focus(ui);
            }
        }
        if ui.memory(|memory| memory.focused().is_none_or(|focused| focused == id())) {
            if focused.is_none() {
                response.request_focus();
            }
            ui.memory_mut(|memory| memory.set_focus_lock_filter(id(), editor::ALL_KEYS));
            self.keys(ui, scene, session);
        }
    }

    /// Scrolls, and works out what is then in view.
    fn view(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        session: &Session,
        response: &Response,
        character: f32,
    ) -> View {
        let (frame, zoom, scale) = (response.rect, scene.settings.zoom, ui.pixels_per_point());
        let (sheet, index) = (session.sheet(), session.selection.active.sheet);
        let mut wheel = std::mem::take(&mut self.drift);
        if response.contains_pointer() {
            let (scrolled, pinched) =
                ui.input(|input| (input.smooth_scroll_delta(), input.zoom_delta()));
            wheel -= scrolled;
            if pinched != 1.0 {
                scene.set(Choice::Zoom(zoom * pinched));
            }
        }
        let seen = self.followed.replace((index, session.looks));
        let target = (seen != self.followed).then_some(session.look_at);
        if seen.is_some_and(|(sheet, _)| sheet != index) {
            (self.rows, self.columns) = Default::default();
        }
        let used = sheet.extent().map_or(session.selection.rect(), |extent| {
            extent.union(session.selection.rect())
        });
        let count = |last: u32, least: u32| {
            if sheet.frozen == Pos::default() {
                least.max(last + 3)
            } else {
                last + 2
            }
        };
        let steer = |axis: &mut Axis, ruler: Ruler, wheel, target: Option<u32>, limit| {
            axis.scroll(&ruler, wheel);
            target.inspect(|&index| axis.reveal(&ruler, index));
            axis.lanes(&ruler, limit)
        };
        let whole = |points: f32| (points * scale).round() / scale;

        let (top, height) = (whole(frame.top() + 22.0 * zoom), |_| whole(ROW * zoom));
        let ruler = Ruler::new(
            (top..=frame.bottom()).into(),
            sheet.frozen.row,
            count(used.bottom, LEAST.row),
            &height,
        );
        let rows = steer(
            &mut self.rows,
            ruler,
            wheel.y,
            target.map(|pos| pos.row),
            MAX_ROWS,
        );

        let digits = (used.bottom + 100).ilog10() + 1;
        let left = whole(frame.left() + digits as f32 * character * 0.86 + 14.0 * zoom);
        let width = |col| {
            let characters =
                self.widths
                    .get(&session.subject.values, index, col, scene.settings.formulas);
            whole(characters as f32 * character + 2.0 * PADDING * zoom + 0.5)
        };
        let ruler = Ruler::new(
            (left..=frame.right()).into(),
            sheet.frozen.col,
            count(used.right, LEAST.col),
            &width,
        );
        let columns = steer(
            &mut self.columns,
            ruler,
            wheel.x,
            target.map(|pos| pos.col),
            MAX_COLUMNS,
        );

        let page = |lanes: &axis::Lanes| (lanes.moving().len() as u32 - 1).max(1);
        self.page = Pos::new(page(&rows), page(&columns));
        View {
            frame,
            body: Rect::from_min_max(pos2(left, top), frame.max),
            rows,
            columns,
            zoom,
        }
    }

    fn paint_cells(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        session: &Session,
        view: &View,
        glyphs: &mut Glyphs,
    ) {
        self.patches.want(&scene.runner, session, view.panes());
        let cells = Cell::all(view, session, &self.patches);
        let flash = match session.before {
            Some(_) => {
                1.0 - self
                    .flash
                    .progress(ui, session.subject.serial, FLASH_SECONDS)
            }
            None => 0.0,
        };
        let formulas = scene.settings.formulas;
        let mut brush = Brush {
            painter: ui.painter().clone(),
            glyphs,
            view,
            session,
            formulas,
            flash,
            language: scene.language,
            cramped: Vec::new(),
        };
        brush.paint(ui, &cells);
        for (col, characters) in brush.cramped {
            if self
                .widths
                .widen(session.selection.active.sheet, col, formulas, characters)
            {
                ui.request_repaint();
            }
        }
        access::describe(ui, scene, session, &cells);
    }

    fn paint_over(
        &mut self,
        ui: &Ui,
        scene: &Scene,
        session: &Session,
        view: &View,
        insight: Option<&Insight>,
    ) {
        let overlay = Overlay {
            painter: ui.painter().clone(),
            view,
            palette: Palette::of(ui),
        };
        let (selection, playback) = (session.selection, session.playback.as_ref());
        let asked = playback
            .filter(|playback| playback.quiz.is_some())
            .and_then(|playback| playback.upcoming);
        asked.inspect(|&pos| overlay.question(pos));
        overlay.selection(selection);
        if let Some(Drag::Handle(to)) = self.drag {
            overlay.dashed(
                view.rect(Pattern::stretched(selection.rect(), to)),
                overlay.palette.ink,
            );
        }
        let focus = asked.map_or(selection.active, |pos| selection.area().at(pos));
        let Some(insight) =
            insight.filter(|insight| insight.cell == focus && selection.rect().cells() == 1)
        else {
            return;
        };
        if scene.settings.arrows {
            overlay.links(insight, playback.is_none());
        }
        if let Some(playback) =
            playback.filter(|playback| asked.or(playback.latest) == Some(focus.pos))
        {
            let seconds = if playback.playing {
                (0.6 / scene.settings.speed).min(0.6)
            } else {
                0.6
            };
            overlay.carry(
                insight,
                self.carry.progress(ui, playback.moves + 1, seconds),
            );
        }
    }

    fn type_in_cell(&mut self, ui: &mut Ui, scene: &Scene, session: &Session, view: &View) {
        let Some(draft) = self
            .editor
            .draft
            .as_mut()
            .filter(|draft| draft.place == Place::Cell)
        else {
            return;
        };
        let (cell, font) = (view.rect(session.selection.active.pos), FONT * view.zoom);
        let width = ((draft.text.len() + 2) as f32 * font * 0.61 + 8.0)
            .max(cell.width())
            .min(view.body.width());
        let size = vec2(width, ROW * view.zoom);
        let rect = Rect::from_min_size(cell.min.min(view.body.max - size), size);
        let text_box = TextEdit::singleline(&mut draft.text)
            .id(Place::Cell.id())
            .font(FontId::monospace(font));
        let text_box = text_box
            .margin(Margin::symmetric(5, 0))
            .align(egui::Align2::LEFT_CENTER)
            .min_size(size);
        let response = ui.put(rect, Editor::keeping_keys(text_box.desired_width(width)));
        let response = response.accessible_name(scene.t("Cell being edited", "編集中のセル"));
        self.editor.follow(ui, scene, session, &response);
    }
}

pub(super) fn is_grid(focused: Id) -> bool {
    focused == id()
}

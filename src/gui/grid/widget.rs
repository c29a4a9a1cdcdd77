//! One frame of the grid: takes the keys and the pointer, scrolls, and paints.

use egui::{Rect, Response, Role, Sense, Ui, UiBuilder, WidgetInfo, vec2};

use super::cells::{Brush, Cell};
use super::editor::{ALL_KEYS, Editor, grid_id};
use super::minimap::{self, Minimap};
use super::overlay::Overlay;
use super::paper::{self, SoFar, Squares};
use super::pointer::{Drag, Pointer};
use super::scroll::Scroll;
use super::scroll_bars::{self, THICKNESS};
use super::view::{FONT, ROW, View};
use super::{headers, keys, screen_reader};
use crate::editing::Pattern;
use crate::gui::actions;
use crate::gui::look::{Glyphs, Palette};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Paper, ValuesInView};
use crate::review::Trace;

const FLASH_SECONDS: f32 = 0.7;
/// The longest that a carry takes on its way.
const CARRY_SECONDS: f32 = 0.6;

#[derive(Default)]
pub(crate) struct Grid {
    pub(crate) editor: Editor,
    scroll: Scroll,
    pointer: Pointer,
    values: ValuesInView,
    minimap: Minimap,
    so_far: SoFar,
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
            (self.cue, self.since) = (cue, ui.time());
        }
        let progress = (ui.time() - self.since) as f32 / seconds;
        if progress < 1.0 {
            ui.request_repaint();
        }
        progress.min(1.0)
    }
}

impl Grid {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &GridScene, trace: Option<&Trace>) {
        let room = ui.available_rect_before_wrap();
        ui.allow_widget_id_changes_in(room);
        if let Some(paper) = scene.session.paper().filter(|_| !scene.settings.formulas) {
            return self.show_paper(ui, scene, paper, room);
        }
        let has_map = scene.settings.minimap && !scene.settings.presenting;
        let map_width = minimap::WIDTH * f32::from(has_map);
        let (with_bars, map) = room.split_left_right_at_x(room.right() - map_width);
        let frame = Rect::from_min_max(room.min, with_bars.max - vec2(THICKNESS, THICKNESS));
        if frame.size().min_elem() < 3.0 * ROW {
            return;
        }
        let response = self.take_input(ui, scene, frame);
        let fit = self.scroll.fit(ui, scene, frame.size());
        let mut glyphs = Glyphs::new(ui.painter(), FONT * fit.zoom);
        let view = self.scroll.view(ui, scene, &response, (fit, glyphs.size.x));
        ui.painter().rect_filled(room, 0, Palette::of(ui).paper);
        let mut body = self.body(ui, scene, &view, &response);
        body.shrink_clip_rect(view.body);
        self.paint_cells(&body, scene, &view, &mut glyphs);
        headers::paint(ui, &view, scene.session.selection.rect());
        headers::folds(ui, scene, &view);
        self.paint_over(&body, scene, &view, trace);
        self.editor.in_cell(&mut body, scene, &view);

        let (rest, right) = with_bars.split_left_right_at_x(frame.right());
        let foot = rest.with_min_y(frame.bottom());
        scroll_bars::show(ui, foot, 0, &view.columns, &mut self.scroll.columns);
        scroll_bars::show(ui, right, 1, &view.rows, &mut self.scroll.rows);
        if has_map && let Some(pos) = self.minimap.show(ui, scene, &view, map) {
            self.scroll.centre_on(pos);
            ui.request_repaint();
        }
    }

    fn show_paper(&mut self, ui: &mut Ui, scene: &GridScene, paper: &Paper, room: Rect) {
        if room.size().min_elem() < 2.0 * ROW {
            return;
        }
        let zoom = scene.settings.zoom / self.scroll.usual_zoom(scene).unwrap_or(1.0);
        let squares = Squares::fitted(ui, scene, paper, room, zoom);
        let response = self.take_input(ui, scene, squares.frame);
        let view = (self.scroll).view_of_paper(ui, scene, &response, (paper, &squares));
        squares.rule(ui.painter(), Palette::of(ui), room);
        let mut body = self.body(ui, scene, &view, &response);
        let drawing = self.so_far.get(scene, paper);
        paper::paint(&body, scene, &view, drawing, squares.size.y);
        let playback = scene.session.playback.as_ref();
        if let Some(pos) = playback.and_then(|own| own.quiz.as_ref().and(own.upcoming)) {
            Overlay::of(&body, &view).question(pos);
        }
        self.editor.in_cell(&mut body, scene, &view);
        let Squares { frame, size } = squares;
        if paper.used.width() as f32 * size.x > frame.width() {
            let foot = room.with_min_y(room.bottom() - THICKNESS);
            scroll_bars::show(ui, foot, 0, &view.columns, &mut self.scroll.columns);
        }
        if paper.drawing.rows.len() as f32 * size.y > frame.height() {
            let right = room.with_min_x(room.right() - THICKNESS);
            scroll_bars::show(ui, right, 1, &view.rows, &mut self.scroll.rows);
        }
    }

    fn take_input(&mut self, ui: &Ui, scene: &GridScene, frame: Rect) -> Response {
        let response = ui.interact(frame, grid_id(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Grid, true, say!(scene, ui_cells)));
        self.take_keys(ui, scene, &response);
        response
    }

    /// Follows the pointer, and gives the place for the cells.
    fn body(&mut self, ui: &mut Ui, scene: &GridScene, view: &View, response: &Response) -> Ui {
        (self.pointer).follow(scene, view, response, &mut self.editor);
        self.scroll.drift = self.pointer.drift(view, response);
        response.context_menu(|ui| actions::edit_menu(ui, scene));
        let body = UiBuilder::new().max_rect(view.body);
        ui.new_child(body.accessibility_parent(grid_id()))
    }

    /// The keyboard is the grid's whenever nothing else has it.
    fn take_keys(&mut self, ui: &Ui, scene: &GridScene, response: &Response) {
        if ui.any_popup_open() || scene.question.is_some() {
            return response.surrender_focus();
        }
        let focused = ui.memory(|memory| memory.focused());
        if let Some(draft) = &mut self.editor.draft {
            draft.cell.get_or_insert(scene.session.selection.active);
            let left = focused != Some(draft.place.id()) && !response.contains_pointer();
            if left && !self.editor.commit(scene, false) {
                self.editor.focus(ui);
            }
        }
        if ui.memory(|memory| memory.focused().is_none_or(|id| id == grid_id())) {
            if focused.is_none() {
                response.request_focus();
            }
            ui.memory_mut(|memory| memory.set_focus_lock_filter(grid_id(), ALL_KEYS));
            keys::take(ui, scene, &mut self.editor, &mut self.scroll);
        }
    }

    fn paint_cells(&mut self, ui: &Ui, scene: &GridScene, view: &View, glyphs: &mut Glyphs) {
        let (session, formulas) = (scene.session, scene.settings.formulas);
        self.values.want(&scene.runner, session, view.panes());
        let cells = Cell::all(view, session, &self.values);
        let serial = session.shown.serial;
        let fading = |_| 1.0 - self.flash.progress(ui, serial, FLASH_SECONDS);
        let mut brush = Brush {
            painter: ui.painter(),
            palette: Palette::of(ui),
            glyphs,
            view,
            session,
            formulas,
            flash: session.before.as_ref().map_or(0.0, fading),
            cramped: Vec::new(),
        };
        brush.paint(&cells);
        let (widths, sheet) = (&self.scroll.widths, session.selection.active.sheet);
        for (col, characters) in brush.cramped {
            if widths.widen(sheet, col, formulas, characters) {
                ui.request_repaint();
            }
        }
        screen_reader::describe(ui, scene, &cells);
    }

    fn paint_over(&mut self, ui: &Ui, scene: &GridScene, view: &View, trace: Option<&Trace>) {
        let overlay = Overlay::of(ui, view);
        let (selection, playback) = (scene.session.selection, scene.session.playback.as_ref());
        let asked = playback.and_then(|own| own.quiz.as_ref().and(own.upcoming));
        asked.inspect(|&pos| overlay.question(pos));
        overlay.selection(selection);
        if let Some(Drag::Handle(to)) = self.pointer.drag {
            let filled = view.rect(Pattern::stretched(selection.rect(), to));
            overlay.dashed(filled, overlay.palette.ink);
        }
        let focus = asked.map_or(selection.active, |pos| selection.area().at(pos));
        let is_single = selection.rect().cells() == 1;
        let Some(trace) = trace.filter(|trace| trace.cell == focus && is_single) else {
            return;
        };
        if scene.settings.arrows {
            overlay.links(trace, playback.is_none());
        }
        if let Some(playback) = playback.filter(|own| asked.or(own.latest) == Some(focus.pos)) {
            let speed = if playback.playing {
                scene.settings.speed
            } else {
                1.0
            };
            let seconds = CARRY_SECONDS / speed.max(1.0);
            let progress = self.carry.progress(ui, playback.moves + 1, seconds);
            overlay.carry(trace, progress);
        }
    }
}

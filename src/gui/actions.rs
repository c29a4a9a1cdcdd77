//! The items of the menus, each with its shortcut. One table serves the menus, the keyboard and
//! the list of keys.

use egui::{
    Button, Checkbox, Key, KeyboardShortcut, ModifierNames, Modifiers, Sides, Ui, ViewportCommand,
};

use super::scene::{Scene, say};
use super::state::{Choice, Command, Opening, Page, Purpose, Question, Session};
use crate::editing::{Direction, Edit};
use crate::platform::IN_BROWSER;
use crate::playback::{Control, Step};
use crate::sheet::{Radix, Role};
use crate::words::{Message, message};

/// Cmd on macOS.
const CTRL: Modifiers = Modifiers::COMMAND;
const SHIFT: Modifiers = Modifiers::SHIFT;
const ALONE: Modifiers = Modifiers::NONE;
/// One step of the zoom.
pub(super) const ZOOM_STEP: f32 = 0.1;

pub(super) struct Action {
    name: Message,
    /// The first is the one that is shown.
    keys: Vec<KeyboardShortcut>,
    command: Command,
    enabled: bool,
    ticked: Option<bool>,
}

fn action(name: Message, command: Command) -> Action {
    Action {
        name,
        keys: Vec::new(),
        command,
        enabled: true,
        ticked: None,
    }
}

fn switch(name: Message, on: bool, choice: fn(bool) -> Choice) -> Action {
    let mut switch = action(name, Command::Set(choice(!on)));
    switch.ticked = Some(on);
    switch
}

impl Action {
    fn key(mut self, modifiers: Modifiers, key: Key) -> Self {
        self.keys.push(KeyboardShortcut::new(modifiers, key));
        self
    }

    /// With Ctrl, unless a browser keeps that for itself.
    fn desktop_key(self, key: Key) -> Self {
        if IN_BROWSER {
            self
        } else {
            self.key(CTRL, key)
        }
    }

    fn when(mut self, enabled: bool) -> Self {
        self.enabled &= enabled;
        self
    }

    fn shown_keys(&self, ui: &Ui) -> Option<String> {
        self.keys.first().map(|keys| keys_name(ui, *keys))
    }
}

/// In words, which need no glyph of a Mac's fonts.
fn keys_name(ui: &Ui, keys: KeyboardShortcut) -> String {
    keys.format(&ModifierNames::NAMES, ui.os().is_mac())
}

pub(super) fn ctrl_name(ui: &Ui) -> String {
    ModifierNames::NAMES.format(&CTRL, ui.os().is_mac())
}

pub(super) fn items(ui: &mut Ui, scene: &Scene, actions: Vec<Action>) {
    ui.set_width(290.0);
    for action in actions {
        let name = scene.text(&action.name);
        let keys = action.shown_keys(ui).unwrap_or_default();
        let item = if let Some(mut on) = action.ticked {
            let tick = |ui: &mut Ui| ui.add_enabled(action.enabled, Checkbox::new(&mut on, name));
            Sides::new().show(ui, tick, |ui| ui.weak(keys)).0
        } else {
            let button = Button::new(&name).shortcut_text(keys);
            ui.add_enabled(action.enabled, button).accessible_name(name)
        };
        scene.on_click(item, action.command);
    }
}

fn shows_grid(scene: &Scene) -> bool {
    scene.page == Page::Grid && scene.grid().is_some()
}

fn on_grid<const N: usize>(scene: &Scene, actions: [Action; N]) -> Vec<Action> {
    actions.map(|action| action.when(shows_grid(scene))).into()
}

pub(super) fn file(scene: &Scene) -> Vec<Action> {
    let pick = |name, purpose| action(name, Command::Pick(purpose));
    let has_answer = scene.session.iter().any(|s| s.shown.answer.is_some());
    let export = |name, purpose| pick(name, purpose).when(scene.grid().is_some());
    let workbook = match (scene.page, &scene.tabled) {
        (Page::Table, Some(tabled)) => pick(message!(ui_export_workbook), Purpose::TableWorkbook)
            .when(tabled.calculation.is_some()),
        _ => export(message!(ui_export_workbook), Purpose::Workbook),
    };
    vec![
        action(message!(ui_empty_sheet), Command::Open(Opening::Empty)).desktop_key(Key::N),
        pick(message!(ui_open_file), Purpose::Open).key(CTRL, Key::O),
        workbook.key(CTRL, Key::S),
        export(message!(ui_export_exercise), Purpose::Exercise),
        pick(message!(ui_save_answer_as), Purpose::Answer).when(has_answer),
    ]
}

pub(super) fn quit(_: &Scene) -> Vec<Action> {
    vec![action(message!(ui_quit), Command::Quit).desktop_key(Key::Q)]
}

fn history(scene: &Scene) -> Vec<Action> {
    let can = |test: fn(&Session) -> bool| scene.grid().is_some_and(test);
    let undo = action(message!(ui_undo), Command::Undo).when(can(Session::can_undo));
    let redo = action(message!(ui_redo), Command::Redo).when(can(Session::can_redo));
    let redo = redo.key(CTRL, Key::Y).key(CTRL | SHIFT, Key::Z);
    on_grid(scene, [undo.key(CTRL, Key::Z), redo])
}

fn cells(scene: &Scene) -> Vec<Action> {
    let fill = |name, direction| action(name, Command::Edit(Edit::Fill(direction)));
    let lacks_answer = |session: &Session| session.book.interface().answer.is_none();
    let check = action(message!(ui_check_row), Command::Ask(Question::Expectation));
    let actions = [
        fill(message!(ui_fill_down), Direction::Down).key(CTRL, Key::D),
        fill(message!(ui_fill_right), Direction::Right).key(CTRL, Key::R),
        fill(message!(ui_fill_left), Direction::Left).key(CTRL, Key::L),
        fill(message!(ui_fill_up), Direction::Up).key(CTRL, Key::U),
        action(message!(ui_clear), Command::Edit(Edit::Clear)).key(ALONE, Key::Delete),
        action(message!(ui_select_all), Command::SelectAll).key(CTRL, Key::A),
        check.when(scene.grid().is_some_and(lacks_answer)),
    ];
    on_grid(scene, actions)
}

pub(super) fn view(scene: &Scene) -> Vec<Action> {
    use Choice::{Arrows, Formulas, Minimap, Presenting, SidePanel, Zoom};
    let has_marks = scene.grid().is_some_and(|session| session.before.is_some());
    let now = &scene.settings;
    let zoom = |name, to, key| action(name, Command::Set(Zoom(to))).key(CTRL, key);
    vec![
        paper(scene),
        switch(message!(ui_show_formulas), now.formulas, Formulas).key(CTRL, Key::Backtick),
        switch(message!(ui_arrows), now.arrows, Arrows),
        switch(message!(ui_minimap), now.minimap, Minimap),
        switch(message!(ui_answer_and_notes), now.side_panel, SidePanel).key(CTRL, Key::B),
        switch(message!(ui_presenter_mode), now.presenting, Presenting).key(ALONE, Key::F11),
        action(message!(ui_clear_marks), Command::Tidy).when(has_marks),
        zoom(message!(ui_zoom_in), now.zoom + ZOOM_STEP, Key::Plus).key(CTRL, Key::Equals),
        zoom(message!(ui_zoom_out), now.zoom - ZOOM_STEP, Key::Minus),
        zoom(message!(ui_actual_size), 1.0, Key::Num0),
    ]
}

fn paper(scene: &Scene) -> Action {
    let shown = scene.grid().map(|session| &session.shown);
    let is_on = shown.is_some_and(|shown| shown.paper.is_some());
    let least = shown.and_then(|shown| shown.radixes.first().copied());
    let cross = Command::Cross((!is_on).then_some(least.unwrap_or(Radix::TEN)));
    let mut switch = action(message!(ui_on_paper), cross);
    switch.ticked = Some(is_on);
    switch.when(shown.is_some_and(|shown| shown.is_planned()))
}

fn steps(scene: &Scene) -> Vec<Action> {
    let step = |step| action(step_name(step), Command::Play(Control::Step(step)));
    let actions = [
        step(Step::Cell).key(ALONE, Key::F8),
        step(Step::CellBack).key(SHIFT, Key::F8),
        step(Step::Row).key(ALONE, Key::F9),
        step(Step::RowBack).key(SHIFT, Key::F9),
    ];
    on_grid(scene, actions)
}

pub(super) fn step_name(step: Step) -> Message {
    match step {
        Step::Cell => message!(ui_next_cell),
        Step::CellBack => message!(ui_previous_cell),
        Step::Row => message!(ui_next_row),
        Step::RowBack => message!(ui_previous_row),
        Step::Seek(_) => message!(ui_back_to_start),
    }
}

/// The Edit menu, which a right click in the grid opens too.
pub(super) fn edit_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, history(scene));
    ui.separator();
    let cut = action(message!(ui_cut), Command::Cut).key(CTRL, Key::X);
    let copy = action(message!(ui_copy), Command::Copy).key(CTRL, Key::C);
    items(ui, scene, on_grid(scene, [cut, copy]));
    ui.add_enabled_ui(shows_grid(scene), |ui| {
        let keys = keys_name(ui, KeyboardShortcut::new(CTRL, Key::V));
        let paste = Button::new(say!(scene, ui_paste)).shortcut_text(keys);
        if ui.add(paste).clicked() {
            ui.send_viewport_cmd(ViewportCommand::RequestPaste);
        }
        ui.separator();
        items(ui, scene, cells(scene));
        ui.menu_button(say!(scene, ui_colour_as), |ui| {
            for role in Role::COLOURED.into_iter().chain([Role::Plain]) {
                let colour = Command::Edit(Edit::Role(role));
                scene.button(ui, scene.text(&role.name()), colour);
            }
        });
    });
}

/// What each key does, and the key.
pub(super) fn key_list(ui: &Ui, scene: &Scene) -> Vec<(String, String)> {
    let ctrl = &ctrl_name(ui);
    let arrow = |with: &str| say!(scene, ui_key_arrow, with);
    let own = [
        (message!(ui_play_or_pause), "Space".into()),
        (message!(ui_key_step), "Page Down, Page Up".into()),
        (message!(ui_key_escape), "Esc".into()),
        (message!(ui_key_cancel), "Esc".into()),
        (message!(ui_type_expression), format!("F6, {ctrl}+E")),
        (message!(ui_key_complete), "Tab".into()),
        (message!(ui_go_to_cell), format!("F5, {ctrl}+G")),
        (message!(ui_key_edge), arrow(ctrl)),
        (message!(ui_select_range), arrow("Shift")),
        (message!(ui_edit_cell), "F2".into()),
        (message!(ui_key_enter_all), format!("{ctrl}+Enter")),
    ];
    let menus = [steps, cells, history, view, file].map(|menu| menu(scene));
    let keyed = |action: Action| action.shown_keys(ui).map(|keys| (action.name, keys));
    let listed = menus.into_iter().flatten().filter_map(keyed);
    let all = own.into_iter().chain(listed);
    all.map(|(name, keys)| (scene.text(&name), keys)).collect()
}

/// Runs the actions whose keys were pressed.
pub(super) fn shortcuts(ui: &Ui, scene: &Scene) {
    if scene.question.is_some() {
        return;
    }
    let mut menus = vec![file, quit, view, steps];
    if !ui.text_edit_focused() {
        menus.extend([history, cells]);
    }
    let actions: Vec<_> = menus.iter().flat_map(|menu| menu(scene)).collect();
    let mut keyed = Vec::new();
    for action in &actions {
        keyed.extend(action.keys.iter().map(|keys| (keys, action)));
    }
    // A shortcut without Shift would also match with it.
    keyed.sort_by_key(|(keys, _)| !keys.modifiers.shift);
    for (keys, action) in keyed {
        let presses = ui.input_mut(|i| i.count_and_consume_key(keys.modifiers, keys.logical_key));
        for _ in (0..presses).filter(|_| action.enabled) {
            scene.send(action.command.clone());
        }
    }
}

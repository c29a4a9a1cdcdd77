//! The items of the menus, each with its shortcut. One table serves the menus and the keyboard.

use egui::{Button, Key, KeyboardShortcut, Modifiers, Ui, ViewportCommand};

use super::scene::Scene;
use super::state::{
    Choice, Command, Direction, Edit, Page, Purpose, Question, Session, Source, Step, Watch,
};
use crate::sheet::Role;

const CTRL: Modifiers = Modifiers::COMMAND;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL_SHIFT: Modifiers = CTRL.plus(SHIFT);
const ALONE: Modifiers = Modifiers::NONE;
/// One step of the zoom.
pub(super) const ZOOM_STEP: f32 = 0.1;

pub(super) struct Action {
    pub(super) name: &'static str,
    /// The first is the one that is shown.
    pub(super) keys: Vec<KeyboardShortcut>,
    command: Command,
    enabled: bool,
    ticked: Option<bool>,
}

impl Action {
    fn new(name: &'static str, command: Command) -> Self {
        Self {
            name,
            keys: Vec::new(),
            command,
            enabled: true,
            ticked: None,
        }
    }

    fn switch(name: &'static str, on: bool, choice: fn(bool) -> Choice) -> Self {
        Self {
            ticked: Some(on),
            ..Self::new(name, Command::Set(choice(!on)))
        }
    }

    fn key(mut self, modifiers: Modifiers, key: Key) -> Self {
        self.keys.push(KeyboardShortcut::new(modifiers, key));
        self
    }

    fn when(self, enabled: bool) -> Self {
        Self {
            enabled: self.enabled && enabled,
            ..self
        }
    }

    fn item(self, ui: &mut Ui, scene: &Scene) {
        let keys = self
            .keys
            .first()
            .map(|keys| ui.format_shortcut(keys))
            .unwrap_or_default();
        let clicked = match self.ticked {
            Some(mut on) => {
                let row = egui::Sides::new().show(
                    ui,
                    |ui| ui.checkbox(&mut on, self.name),
                    |ui| ui.weak(keys),
                );
                row.0.clicked()
            }
            None => {
                let button = Button::new(self.name).shortcut_text(keys);
                ui.add_enabled(self.enabled, button)
                    .accessible_name(self.name)
                    .clicked()
            }
        };
        if clicked {
            scene.send(self.command);
        }
    }
}

pub(super) fn items(ui: &mut Ui, scene: &Scene, actions: Vec<Action>) {
    ui.set_width(290.0);
    for action in actions {
        action.item(ui, scene);
    }
}

/// The session, if it has a grid.
fn grid<'a>(scene: &'a Scene) -> Option<&'a Session> {
    scene
        .session
        .as_ref()
        .filter(|session| session.subject.has_grid())
}

fn on_grid(scene: &Scene, actions: Vec<Action>) -> Vec<Action> {
    let in_view = scene.page == Page::Grid && grid(scene).is_some();
    actions
        .into_iter()
        .map(|action| action.when(in_view))
        .collect()
}

pub(super) fn file(scene: &Scene) -> Vec<Action> {
    let pick = |english, japanese, purpose| {
        Action::new(scene.t(english, japanese), Command::Pick(purpose))
    };
    let has_answer = scene
        .session
        .as_ref()
        .is_some_and(|session| session.subject.answer.is_some());
    vec![
        Action::new(
            scene.t("Empty sheet", "空のシート"),
            Command::Open(Source::Empty),
        )
        .key(CTRL, Key::N),
        pick(
            "Open a workbook or lesson…",
            "ブックやレッスンを開く…",
            Purpose::Open,
        )
        .key(CTRL, Key::O),
        pick("Export a workbook…", "ブックを書き出す…", Purpose::Workbook)
            .key(CTRL, Key::S)
            .when(grid(scene).is_some()),
        pick(
            "Export an exercise…",
            "練習問題を書き出す…",
            Purpose::Exercise,
        )
        .when(grid(scene).is_some()),
        pick(
            "Save the answer as text…",
            "答えをテキストで保存…",
            Purpose::Answer,
        )
        .when(has_answer),
    ]
}

pub(super) fn quit(scene: &Scene) -> Vec<Action> {
    vec![Action::new(scene.t("Quit", "終了"), Command::Quit).key(CTRL, Key::Q)]
}

pub(super) fn history(scene: &Scene) -> Vec<Action> {
    let can = |test: fn(&Session) -> bool| grid(scene).is_some_and(test);
    let undo = Action::new(scene.t("Undo", "元に戻す"), Command::Undo).key(CTRL, Key::Z);
    let redo = Action::new(scene.t("Redo", "やり直す"), Command::Redo)
        .key(CTRL, Key::Y)
        .key(CTRL_SHIFT, Key::Z);
    on_grid(
        scene,
        vec![
            undo.when(can(Session::can_undo)),
            redo.when(can(Session::can_redo)),
        ],
    )
}

pub(super) fn cells(scene: &Scene) -> Vec<Action> {
    let fill = |english, japanese, direction| {
        Action::new(
            scene.t(english, japanese),
            Command::Edit(Edit::Fill(direction)),
        )
    };
    let actions = vec![
        fill("Fill down", "下へフィル", Direction::Down).key(CTRL, Key::D),
        fill("Fill right", "右へフィル", Direction::Right).key(CTRL, Key::R),
        fill("Fill left", "左へフィル", Direction::Left).key(CTRL, Key::L),
        fill("Fill up", "上へフィル", Direction::Up).key(CTRL, Key::U),
        Action::new(scene.t("Clear", "クリア"), Command::Edit(Edit::Clear)).key(ALONE, Key::Delete),
        Action::new(scene.t("Select all", "すべて選択"), Command::SelectAll).key(CTRL, Key::A),
        Action::new(
            scene.t(
                "Check this row as the answer…",
                "この行を答えとして確かめる…",
            ),
            Command::Ask(Question::Expectation),
        )
        .when(grid(scene).is_some_and(|session| session.book.definition("answer").is_none())),
    ];
    on_grid(scene, actions)
}

pub(super) fn view(scene: &Scene) -> Vec<Action> {
    let settings = &scene.settings;
    let zoom = |english, japanese, to| {
        Action::new(scene.t(english, japanese), Command::Set(Choice::Zoom(to)))
    };
    vec![
        Action::switch(
            scene.t("Show formulas", "数式を表示"),
            settings.formulas,
            Choice::Formulas,
        )
        .key(CTRL, Key::Backtick),
        Action::switch(
            scene.t("Arrows", "参照の矢印"),
            settings.arrows,
            Choice::Arrows,
        ),
        Action::switch(
            scene.t("Minimap", "縮図"),
            settings.minimap,
            Choice::Minimap,
        ),
        Action::switch(
            scene.t("Answer and notes", "答えと解説"),
            settings.side_panel,
            Choice::SidePanel,
        )
        .key(CTRL, Key::B),
        Action::switch(
            scene.t("Presenter mode", "発表モード"),
            settings.presenting,
            Choice::Presenting,
        )
        .key(ALONE, Key::F11),
        zoom("Zoom in", "拡大", settings.zoom + ZOOM_STEP)
            .key(CTRL, Key::Plus)
            .key(CTRL, Key::Equals),
        zoom("Zoom out", "縮小", settings.zoom - ZOOM_STEP).key(CTRL, Key::Minus),
        zoom("Actual size", "標準の大きさ", 1.0).key(CTRL, Key::Num0),
    ]
}

pub(super) fn steps(scene: &Scene) -> Vec<Action> {
    let step = |step| Action::new(step_name(scene, step), Command::Watch(Watch::Step(step)));
    let actions = vec![
        step(Step::Cell).key(ALONE, Key::F8),
        step(Step::CellBack).key(SHIFT, Key::F8),
        step(Step::Row).key(ALONE, Key::F9),
        step(Step::RowBack).key(SHIFT, Key::F9),
    ];
    on_grid(scene, actions)
}

pub(super) fn step_name(scene: &Scene, step: Step) -> &'static str {
    match step {
        Step::Cell => scene.t("Next cell", "次のセル"),
        Step::CellBack => scene.t("Previous cell", "前のセル"),
        Step::Row => scene.t("Next row", "次の行"),
        Step::RowBack => scene.t("Previous row", "前の行"),
        Step::Seek(_) => scene.t("Back to the start", "最初に戻る"),
    }
}

/// The Edit menu, which a right click in the grid opens too.
pub(super) fn edit_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, history(scene));
    ui.separator();
    let cut = Action::new(scene.t("Cut", "切り取り"), Command::Cut).key(CTRL, Key::X);
    let copy = Action::new(scene.t("Copy", "コピー"), Command::Copy).key(CTRL, Key::C);
    items(ui, scene, on_grid(scene, vec![cut, copy]));
    ui.add_enabled_ui(scene.page == Page::Grid && grid(scene).is_some(), |ui| {
        let keys = ui.format_shortcut(&KeyboardShortcut::new(CTRL, Key::V));
        if ui
            .add(Button::new(scene.t("Paste", "貼り付け")).shortcut_text(keys))
            .clicked()
        {
            ui.send_viewport_cmd(ViewportCommand::RequestPaste);
        }
        ui.separator();
        items(ui, scene, cells(scene));
        ui.menu_button(scene.t("Colour as", "役割の色"), |ui| {
            for role in Role::COLOURED.into_iter().chain([Role::Plain]) {
                if ui.button(role.name().text(scene.language)).clicked() {
                    scene.send(Command::Edit(Edit::Role(role)));
                }
            }
        });
    });
}

/// Runs the actions whose keys were pressed.
pub(super) fn shortcuts(ui: &Ui, scene: &Scene) {
    if scene.question.is_some() {
        return;
    }
    let mut actions: Vec<_> = [file, quit, view, steps]
        .iter()
        .flat_map(|menu| menu(scene))
        .collect();
    if !ui.text_edit_focused() {
        actions.extend(history(scene).into_iter().chain(cells(scene)));
    }
    let mut keyed: Vec<_> = actions
        .iter()
        .flat_map(|action| action.keys.iter().map(move |keys| (keys, action)))
        .collect();
    // A shortcut without Shift would also match with it.
    keyed.sort_by_key(|(keys, _)| !keys.modifiers.shift);
    for (keys, action) in keyed {
        let presses =
            ui.input_mut(|input| input.count_and_consume_key(keys.modifiers, keys.logical_key));
        for _ in (0..presses).filter(|_| action.enabled) {
            scene.send(action.command.clone());
        }
    }
}

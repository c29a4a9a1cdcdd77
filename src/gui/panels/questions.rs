//! The boxes that ask something before going on.

use std::path::{Path, PathBuf};

use egui::{Align, Frame, Grid, Id, Layout, Modal, ScrollArea, Ui};

use crate::gui::actions;
use crate::gui::look::widgets::{count, entered, focus_text, primary, text_box, title};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Purpose, Question};

#[derive(Default)]
pub(crate) struct Questions {
    /// What is being typed into the box.
    typed: Option<String>,
}

impl Questions {
    pub(crate) fn show(&mut self, ui: &Ui, scene: &Scene) {
        let Some(question) = &scene.question else {
            self.typed = None;
            return;
        };
        let frame = Frame::window(ui.style()).inner_margin(20);
        let modal = Modal::new(Id::unique(("question", std::mem::discriminant(question))))
            .frame(frame)
            .show(ui, |ui| {
                ui.set_width(460.0);
                ui.spacing_mut().item_spacing.y = 10.0;
                match question {
                    Question::Unsaved(_) => unsaved(ui, scene),
                    Question::Replace(purpose, path) => replace(ui, scene, *purpose, path),
                    Question::Large(purpose, formulas) => large(ui, scene, *purpose, *formulas),
                    Question::Path(purpose, suggested) => self.path(ui, scene, *purpose, suggested),
                    Question::Expectation => self.expectation(ui, scene),
                    Question::Keys => keys(ui, scene),
                }
            });
        if modal.should_close() {
            scene.send(Command::Dismiss);
        }
    }

    /// A text box that starts with `first`. Gives its text, and whether Enter was pressed.
    fn line(&mut self, ui: &mut Ui, name: &str, first: String) -> (String, bool) {
        let (id, typed) = (
            Id::unique("question's text"),
            self.typed.get_or_insert(first),
        );
        let response = ui
            .add(text_box(typed, id, ui.available_width()))
            .accessible_name(name);
        let entered = entered(&response);
        if ui.memory(|memory| memory.focused().is_none()) {
            focus_text(ui, id, 0..typed.chars().count());
        }
        (typed.trim().to_owned(), entered)
    }

    fn path(&mut self, ui: &mut Ui, scene: &Scene, purpose: Purpose, suggested: &Path) {
        title(ui, purpose.title(scene.language));
        ui.label(scene.t(
            "This desktop offers no file dialog. Type the path of the file.",
            "このデスクトップではファイル選択画面を使えません。ファイルのパスを入力してください。",
        ));
        let (path, entered) =
            self.line(ui, scene.t("Path", "パス"), suggested.display().to_string());
        let picked = Command::Picked {
            purpose,
            path: PathBuf::from(path),
            replace: false,
        };
        buttons(ui, scene, ("OK", picked, entered), None);
    }

    fn expectation(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(session) = &scene.session else {
            return;
        };
        let range = session.selection.rect();
        title(
            ui,
            &scene.t(
                format!("Check {range} as the answer"),
                format!("{range} を答えとして確かめる"),
            ),
        );
        ui.label(scene.t(
            "The selected row is read as one long number. What should it be? Type an expression, such as 70! or e.",
            "選んだ行を1つの長い数として読みます。その値になるはずの式（70! や e など）を入力してください。",
        ));
        let first = session.subject.expression().unwrap_or_default().to_owned();
        let (expression, entered) = self.line(ui, scene.t("True value", "正しい値の式"), first);
        buttons(
            ui,
            scene,
            (
                scene.t("Check", "確かめる"),
                Command::Expect(expression),
                entered,
            ),
            None,
        );
    }
}

/// Cancel, perhaps another answer, and the main one, which may have been given with Enter already.
fn buttons(
    ui: &mut Ui,
    scene: &Scene,
    (name, command, entered): (&str, Command, bool),
    other: Option<(&str, Command)>,
) {
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if primary(ui, name).clicked() || entered {
                scene.send(command);
            }
            for (name, command) in other
                .into_iter()
                .chain([(scene.t("Cancel", "キャンセル"), Command::Dismiss)])
            {
                if ui.button(name).clicked() {
                    scene.send(command);
                }
            }
        });
    });
}

fn unsaved(ui: &mut Ui, scene: &Scene) {
    title(ui, scene.t("Keep your edits?", "編集を残しますか？"));
    ui.label(scene.t(
        "This grid has edits that are in no file. Export it as a workbook to keep them.",
        "このグリッドには保存していない編集があります。残すには、ブックとして書き出してください。",
    ));
    let discard = (scene.t("Discard the edits", "編集を破棄"), Command::Discard);
    buttons(
        ui,
        scene,
        (
            scene.t("Export first…", "先に書き出す…"),
            Command::ExportFirst,
            false,
        ),
        Some(discard),
    );
}

fn replace(ui: &mut Ui, scene: &Scene, purpose: Purpose, path: &Path) {
    title(
        ui,
        scene.t("Replace the file?", "ファイルを置き換えますか？"),
    );
    ui.label(scene.t(
        format!("{} exists already.", path.display()),
        format!("{} はすでにあります。", path.display()),
    ));
    let picked = Command::Picked {
        purpose,
        path: path.to_owned(),
        replace: true,
    };
    buttons(
        ui,
        scene,
        (scene.t("Replace", "置き換える"), picked, false),
        None,
    );
}

fn large(ui: &mut Ui, scene: &Scene, purpose: Purpose, formulas: u64) {
    let formulas = count(formulas);
    title(ui, scene.t("A large workbook", "大きなブック"));
    ui.label(scene.t(
        format!("It would hold {formulas} formulas. A spreadsheet program will be slow to open it, and past ten million may not open it at all."),
        format!("数式が {formulas} 個になります。表計算ソフトで開くのに時間がかかり、1000万個を超えると開けないこともあります。"),
    ));
    buttons(
        ui,
        scene,
        (
            scene.t("Export all the same…", "それでも書き出す…"),
            Command::Pick(purpose),
            false,
        ),
        None,
    );
}

fn keys(ui: &mut Ui, scene: &Scene) {
    title(ui, scene.t("The keyboard", "キー操作"));
    let own = [
        (scene.t("Play or pause", "再生・一時停止"), "Space"),
        (
            scene.t("Step while watching", "再生中に1セル進む・戻る"),
            "Page Down, Page Up",
        ),
        (
            scene.t("Show all cells; clear marks", "すべて表示・印を消す"),
            "Esc",
        ),
        (scene.t("Type an expression", "式を入力"), "F6, Ctrl+E"),
        (scene.t("Go to a cell", "セルへ移動"), "F5, Ctrl+G"),
        (
            scene.t("To the edge of the cells", "データの端へ"),
            scene.t("Ctrl+arrow", "Ctrl+矢印"),
        ),
        (
            scene.t("Select a range", "範囲を選ぶ"),
            scene.t("Shift+arrow", "Shift+矢印"),
        ),
        (scene.t("Edit the cell", "セルを編集"), "F2"),
        (
            scene.t("Enter into all selected cells", "選んだセルすべてに入力"),
            "Ctrl+Enter",
        ),
    ];
    let menus = [
        actions::steps,
        actions::cells,
        actions::history,
        actions::view,
        actions::file,
    ]
    .map(|menu| menu(scene));
    let listed = menus
        .iter()
        .flatten()
        .filter_map(|action| Some((action.name, ui.format_shortcut(action.keys.first()?))));
    let rows: Vec<_> = own
        .into_iter()
        .map(|(name, keys)| (name, keys.to_owned()))
        .chain(listed)
        .collect();
    ScrollArea::vertical()
        .max_height(ui.content_rect().height() - 220.0)
        .min_scrolled_height(300.0)
        .show(ui, |ui| {
            Grid::new("keys")
                .striped(true)
                .min_col_width(220.0)
                .min_row_height(22.0)
                .spacing([8.0, 2.0])
                .show(ui, |ui| {
                    for (name, keys) in rows {
                        ui.label(name);
                        ui.weak(keys);
                        ui.end_row();
                    }
                });
        });
    if primary(ui, scene.t("Close", "閉じる")).clicked() {
        scene.send(Command::Dismiss);
    }
}

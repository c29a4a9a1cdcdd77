//! The menus, the pages, and the switches for presenting, language and theme.

use egui::{Align, Button, Layout, MenuBar, Ui};

use crate::gui::actions::{self, items};
use crate::gui::look::widgets::{icon_button, tab};
use crate::gui::look::{Icon, Palette};
use crate::gui::scene::Scene;
use crate::gui::state::{Choice, Command, Page, Question, Source, Theme};
use crate::words::Language;

pub(crate) fn show(ui: &mut Ui, scene: &Scene) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.menu_button(scene.t("File", "ファイル"), |ui| file_menu(ui, scene));
        ui.menu_button(scene.t("Edit", "編集"), |ui| {
            actions::edit_menu(ui, scene)
        });
        ui.menu_button(scene.t("View", "表示"), |ui| view_menu(ui, scene));
        if ui.button(scene.t("Keys", "キー操作")).clicked() {
            scene.send(Command::Ask(Question::Keys));
        }
        ui.add(egui::Separator::default().spacing(20.0).shrink(4.0));
        pages(ui, scene);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            switches(ui, scene)
        });
    });
}

fn pages(ui: &mut Ui, scene: &Scene) {
    for (page, name) in [
        (Page::Lessons, scene.t("Lessons", "レッスン")),
        (Page::Grid, scene.t("Grid", "グリッド")),
        (Page::Methods, scene.t("Methods for e", "e の計算法")),
        (Page::Chaos, scene.t("Chaos", "カオス")),
        (Page::Stack, scene.t("Stack", "スタック")),
    ] {
        if tab(ui, name, scene.page == page).clicked() {
            scene.send(Command::Show(page));
        }
    }
}

fn switches(ui: &mut Ui, scene: &Scene) {
    let (icon, name, theme) = match Palette::of(ui).dark {
        true => (
            Icon::Sun,
            scene.t("Light theme", "明るいテーマ"),
            Theme::Light,
        ),
        false => (Icon::Moon, scene.t("Dark theme", "暗いテーマ"), Theme::Dark),
    };
    if icon_button(ui, icon, name).clicked() {
        scene.set(Choice::Theme(theme));
    }
    // Each language is offered under its own name.
    let (name, other) = scene.t(
        ("日本語", Language::Japanese),
        ("English", Language::English),
    );
    if ui.button(name).clicked() {
        scene.set(Choice::Language(other));
    }
    let presenting = scene.settings.presenting;
    let name = if presenting {
        scene.t("Stop presenting", "発表を終える")
    } else {
        scene.t("Present", "発表")
    };
    if ui
        .add(Button::selectable(presenting, name))
        .on_hover_text("F11")
        .clicked()
    {
        scene.set(Choice::Presenting(!presenting));
    }
}

fn file_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, actions::file(scene));
    if !scene.settings.recent.is_empty() {
        ui.separator();
        ui.weak(scene.t("Recent files", "最近使ったファイル"));
        recent_files(ui, scene);
    }
    ui.separator();
    items(ui, scene, actions::quit(scene));
}

pub(super) fn recent_files(ui: &mut Ui, scene: &Scene) {
    for path in &scene.settings.recent {
        let name =
            crate::words::shortened(&path.file_name().unwrap_or_default().to_string_lossy(), 36);
        if ui
            .button(name)
            .on_hover_text(path.display().to_string())
            .clicked()
        {
            scene.send(Command::Open(Source::File(
                path.clone(),
                Default::default(),
            )));
        }
    }
}

fn view_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, actions::view(scene));
    ui.separator();
    for (theme, name) in [
        (
            Theme::System,
            scene.t("Theme of the system", "システムのテーマ"),
        ),
        (Theme::Light, scene.t("Light", "ライト")),
        (Theme::Dark, scene.t("Dark", "ダーク")),
    ] {
        if ui.radio(scene.settings.theme == theme, name).clicked() {
            scene.set(Choice::Theme(theme));
        }
    }
}

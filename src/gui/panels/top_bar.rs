//! The menus, the pages, and the switches for presenting, language and theme.

use egui::{Button, MenuBar, Ui};

use crate::gui::actions::{self, items};
use crate::gui::look::widgets::{from_right, icon_button, tab};
use crate::gui::look::{Icon, Palette};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Choice, Command, Page, Purpose, Question, Theme, short_name};
use crate::platform::IN_BROWSER;
use crate::words::{Language, shortened};

pub(super) fn show(ui: &mut Ui, scene: &Scene) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.menu_button(say!(scene, ui_file), |ui| file_menu(ui, scene));
        ui.menu_button(say!(scene, ui_edit), |ui| actions::edit_menu(ui, scene));
        ui.menu_button(say!(scene, ui_view), |ui| view_menu(ui, scene));
        scene.button(ui, say!(scene, ui_keys), Command::Ask(Question::Keys));
        ui.add(egui::Separator::default().spacing(20.0).shrink(4.0));
        pages(ui, scene);
        from_right(ui, |ui| switches(ui, scene));
    });
}

fn pages(ui: &mut Ui, scene: &Scene) {
    for (page, name) in [
        (Page::Lessons, say!(scene, ui_lessons)),
        (Page::Grid, say!(scene, ui_grid)),
        (Page::Practice, say!(scene, ui_practice)),
        (Page::Table, say!(scene, ui_table)),
        (Page::Methods, say!(scene, ui_methods_for_e)),
        (Page::Chaos, say!(scene, ui_chaos)),
        (Page::Stack, say!(scene, ui_stack)),
    ] {
        scene.on_click(tab(ui, &name, scene.page == page), Command::Show(page));
    }
}

fn switches(ui: &mut Ui, scene: &Scene) {
    let (icon, name, theme) = match Palette::of(ui).dark {
        true => (Icon::Sun, say!(scene, ui_light_theme), Theme::Light),
        false => (Icon::Moon, say!(scene, ui_dark_theme), Theme::Dark),
    };
    if icon_button(ui, icon, name).clicked() {
        scene.set(Choice::Theme(theme));
    }
    // Each language is offered under its own name.
    for other in Language::all().filter(|&language| language != scene.language) {
        scene.button(ui, other.name(), Command::Set(Choice::Language(other)));
    }
    let presenting = scene.settings.presenting;
    let name = match presenting {
        true => say!(scene, ui_stop_presenting),
        false => say!(scene, ui_present),
    };
    let button = ui.selectable_label(presenting, name).on_hover_text("F11");
    scene.on_click(button, Command::Set(Choice::Presenting(!presenting)));
    if scene.address.is_some() {
        let button = ui.add_enabled(scene.can_link(), Button::new(say!(scene, ui_copy_link)));
        scene.on_click(button, Command::CopyLink);
    }
}

fn file_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, actions::file(scene));
    if !scene.settings.recent.is_empty() {
        ui.separator();
        ui.weak(say!(scene, ui_recent_files));
        recent_files(ui, scene);
    }
    if !IN_BROWSER {
        ui.separator();
        items(ui, scene, actions::quit(scene));
    }
}

pub(super) fn recent_files(ui: &mut Ui, scene: &Scene) {
    for path in &scene.settings.recent {
        let button = ui.button(shortened(&short_name(path), 36));
        let button = button.on_hover_text(path.display().to_string());
        scene.on_click(button, Command::Named(Purpose::Open, path.into()));
    }
}

fn view_menu(ui: &mut Ui, scene: &Scene) {
    items(ui, scene, actions::view(scene));
    ui.separator();
    for (theme, name) in [
        (Theme::System, say!(scene, ui_theme_of_system)),
        (Theme::Light, say!(scene, ui_light)),
        (Theme::Dark, say!(scene, ui_dark)),
    ] {
        let button = ui.radio(scene.settings.theme == theme, name);
        scene.on_click(button, Command::Set(Choice::Theme(theme)));
    }
}

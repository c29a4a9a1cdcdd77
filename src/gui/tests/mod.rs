//! The window's flows, driven by label as a user would.

mod editing;
mod files;
mod folding;
mod looking;
mod pages;
mod paper;
mod practice;
mod presenting;
mod table;
mod touch;
mod trust;
mod typing;
mod watching;

use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use egui::{Key, Modifiers, OutputCommand};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};

use super::app::App;
use super::native::Disk;
use super::state::{Command, Opening, Settings, State};
use crate::document;
use crate::words::Language;

struct Window {
    harness: Harness<'static, Option<App>>,
    /// What the next file dialog will give.
    chosen: Arc<Mutex<Option<PathBuf>>>,
    clipboard: String,
    closed: bool,
}

impl Window {
    /// Opens on a lesson's name or an expression.
    fn on(what: &str) -> Self {
        let chosen = Arc::new(Mutex::new(None));
        let dialog = chosen.clone();
        let opening = match crate::files::is_file(what) {
            true => Opening::File(what.into(), Default::default()),
            false => Opening::Document(document::Source::of(what).unwrap(), Default::default()),
        };
        let frame = move |ui: &mut egui::Ui, app: &mut Option<App>| {
            let start = || {
                let dialog = dialog.clone();
                let disk = Disk::new(move |_, _, _| dialog.lock().unwrap().take());
                let mut app = App::new(ui, Settings::new(Language::ENGLISH), disk);
                app.state.run(Command::Open(opening.clone()));
                app
            };
            app.get_or_insert_with(start).frame(ui);
        };
        let builder = Harness::builder()
            .with_size([1280.0, 720.0])
            .allow_missing_glyphs();
        let harness = builder
            .with_context_setup(super::look::install)
            .build_ui_state(frame, None);
        let mut window = Self {
            harness,
            chosen,
            clipboard: String::new(),
            closed: false,
        };
        window.settle();
        window
    }

    fn resized(mut self, width: f32, height: f32) -> Self {
        self.harness.set_size(egui::vec2(width, height));
        self.settle();
        self
    }

    fn state(&self) -> &State {
        &self.harness.state().as_ref().unwrap().state
    }

    fn step(&mut self) {
        self.harness.step();
        let output = self.harness.output();
        for command in &output.platform_output.commands {
            if let OutputCommand::CopyText(text) = command {
                self.clipboard.clone_from(text);
            }
        }
        let mut commands = output
            .viewport_output
            .values()
            .flat_map(|viewport| &viewport.commands);
        self.closed |= commands.any(|command| *command == egui::ViewportCommand::Close);
    }

    /// Runs frames until every job has ended and its result is on screen.
    fn settle(&mut self) {
        let (started, mut calm) = (Instant::now(), 0);
        while calm < 3 {
            assert!(
                started.elapsed() < Duration::from_secs(120),
                "the window never came to rest"
            );
            self.step();
            calm = if self.harness.state().as_ref().unwrap().is_settled {
                calm + 1
            } else {
                0
            };
            if self.state().runner.at_rest().is_none() {
                std::thread::sleep(Duration::from_millis(3));
            }
        }
    }

    fn node<'a>(&'a self, label: &'a str) -> Node<'a> {
        self.harness.get_by_label(label)
    }

    fn click(&mut self, label: &str) {
        self.node(label).click();
        self.settle();
    }

    fn click_containing(&mut self, text: &str) {
        self.harness.get_by_label_contains(text).click();
        self.settle();
    }

    fn menu(&mut self, menu: &str, item: &str) {
        self.click(menu);
        self.click(item);
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn key(&mut self, key: Key) {
        self.press(Modifiers::NONE, key);
    }

    fn event(&mut self, event: egui::Event) {
        self.harness.event(event);
        self.settle();
    }

    /// Types wherever the keyboard is, and presses Enter.
    fn enter(&mut self, text: &str) {
        self.event(egui::Event::Text(text.into()));
        self.key(Key::Enter);
    }

    /// Replaces the text of a box, and presses Enter.
    fn fill_in(&mut self, label: &str, text: &str) {
        self.click(label);
        self.press(Modifiers::COMMAND, Key::A);
        self.enter(text);
    }

    fn go_to(&mut self, range: &str) {
        self.fill_in("Go to a cell", range);
    }

    fn type_into(&mut self, cell: &str, text: &str) {
        self.go_to(cell);
        self.enter(text);
    }

    /// What a cell or a text box shows.
    fn value(&self, label: &str) -> String {
        self.node(label).value().unwrap_or_default()
    }

    fn description(&self, cell: &str) -> String {
        self.node(cell)
            .accesskit_node()
            .description()
            .unwrap_or_default()
            .to_string()
    }

    fn selected(&self) -> String {
        self.value("Go to a cell")
    }

    fn shows(&self, text: &str) -> bool {
        self.harness
            .query_all_by_label_contains(text)
            .next()
            .is_some()
    }

    fn answer(&mut self) -> String {
        self.click("Copy the answer");
        self.clipboard.clone()
    }

    fn choose(&self, path: impl Into<PathBuf>) {
        *self.chosen.lock().unwrap() = Some(path.into());
    }
}

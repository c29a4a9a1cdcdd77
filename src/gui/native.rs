//! The window on a desktop: starting a renderer, remembering settings, and files on a disk.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use eframe::{CreationContext, NativeOptions, Renderer};
use egui::{ViewportBuilder, ViewportCommand};
use egui_system_font_provider::SystemFontProvider;

use super::app::App;
use super::screenshot::Screenshot;
use super::state::{
    Chosen, Command, Contents, FileName, Files, Opening, Purpose, Settings, Theme, Written,
    write_table,
};
use super::{console, look};
use crate::document::{DocumentError, Options, Source};
use crate::files::{self, Target};
use crate::platform::Instant;
use crate::table::{Hints, Table, TableError};
use crate::watch::Watcher;
use crate::words::{Language, Message, message};

const SETTINGS: &str = "settings";
/// Names the renderer to try first: `wgpu` or `glow`.
const RENDERER: &str = "KETAGRID_RENDERER";
/// Nobody cancels a dialog this soon, so none can have been shown.
const NO_DIALOG: Duration = Duration::from_millis(400);

/// Opens the window on `file`, else on `source`, else on the Napier grid. Call it on the main thread.
pub(crate) fn run(
    file: Option<PathBuf>,
    source: Option<Source>,
    options: Options,
    language: Option<Language>,
    screenshot: Option<PathBuf>,
) -> Result<(), Message> {
    if screenshot.is_none() && console::hand_over() {
        return Ok(());
    }
    let launch = Launch {
        opening: match (file, source) {
            (Some(path), _) => Opening::File(path.into(), options),
            (_, Some(source)) => Opening::named(source, options),
            _ => Opening::napier(options),
        },
        language,
        screenshot,
        started: Cell::new(false),
        outcome: RefCell::new(Ok(())),
    };
    show(launch).inspect_err(|error| {
        if console::is_detached() {
            let text = error.text(language.unwrap_or_else(system_language));
            let dialog = rfd::MessageDialog::new().set_title("Ketagrid");
            dialog.set_description(text).show();
        }
    })
}

struct Launch {
    opening: Opening,
    language: Option<Language>,
    screenshot: Option<PathBuf>,
    /// A whole frame has been drawn.
    started: Cell<bool>,
    outcome: RefCell<Result<(), Message>>,
}

/// Runs the window until it closes, on the first renderer that starts.
fn show(launch: Launch) -> Result<(), Message> {
    let mut renderers = [
        #[cfg(any(windows, target_os = "macos"))]
        Renderer::Wgpu,
        Renderer::Glow,
    ];
    if std::env::var(RENDERER).is_ok_and(|name| name.parse() == Ok(Renderer::Glow)) {
        renderers.reverse();
    }
    let mut reasons = Vec::new();
    for renderer in renderers {
        let create: eframe::AppCreator =
            Box::new(|context| Ok(Box::new(Window::new(context, &launch))));
        let run = || eframe::run_native("ketagrid", options(&launch, renderer), create);
        // A graphics driver that cannot start may panic, where it should give an error.
        let cause = match catch_unwind(AssertUnwindSafe(run)) {
            Ok(Ok(())) => return launch.outcome.into_inner(),
            Ok(Err(eframe::Error::WinitEventLoop(_))) if reasons.is_empty() => {
                return Err(message!(window_no_display));
            }
            Ok(Err(error)) => Message::verbatim(error.to_string()),
            Err(panic) if launch.started.get() => std::panic::resume_unwind(panic),
            Err(_) => message!(window_renderer_stopped),
        };
        let place = renderer.to_string();
        reasons.push(message!(document_at, place, what = cause));
    }
    let cause = Message::joined(reasons, Message::verbatim("; "));
    Err(message!(window_no_renderer, cause))
}

fn options(launch: &Launch, renderer: Renderer) -> NativeOptions {
    NativeOptions {
        viewport: ViewportBuilder::default()
            .with_title("Ketagrid")
            .with_icon(look::logo())
            .with_drag_and_drop(true)
            .with_inner_size([1280.0, 720.0])
            .with_min_inner_size([900.0, 540.0]),
        renderer,
        system_font_fallback: false,
        // Quit in the default menu would take Cmd+Q, and skip the question about edits.
        #[cfg(target_os = "macos")]
        event_loop_builder: Some(Box::new(|builder| {
            winit::platform::macos::EventLoopBuilderExtMacOS::with_default_menu(builder, false);
        })),
        // A screenshot neither reads nor writes what is remembered, so it is the same everywhere.
        persist_window: launch.screenshot.is_none(),
        persistence_path: launch.screenshot.as_ref().map(|_| PathBuf::new()),
        ..NativeOptions::default()
    }
}

struct Window<'a> {
    app: App,
    screenshot: Screenshot,
    launch: &'a Launch,
}

impl<'a> Window<'a> {
    fn new(context: &CreationContext, launch: &'a Launch) -> Self {
        let (ctx, storage) = (&context.egui_ctx, context.storage);
        // Left to itself, a system that is not Japanese would draw kanji in their Chinese forms.
        ctx.add_font_provider(Arc::new(SystemFontProvider::new().with_locale(Some("ja"))));
        let remembered = storage.and_then(|storage| storage.get_string(SETTINGS));
        if remembered.is_none() && launch.screenshot.is_none() {
            // The first time, take the whole screen, which on a school laptop is hardly enough.
            ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
        }
        let mut settings = Settings::read(&remembered.unwrap_or_default(), system_language());
        settings.language = launch.language.unwrap_or(settings.language);
        if launch.screenshot.is_some() {
            settings.theme = Theme::Light;
        }
        let dialog = rfd::FileDialog::new().set_parent(context);
        let disk =
            Disk::new(move |purpose, path, language| ask(dialog.clone(), purpose, path, language));
        let mut app = App::new(ctx, settings, disk);
        app.state.run(Command::Open(launch.opening.clone()));
        Self {
            app,
            screenshot: Screenshot::default(),
            launch,
        }
    }
}

impl eframe::App for Window<'_> {
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.app.state.catch_up();
        self.app.attend(ctx);
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.launch.started.set(ui.cumulative_frame_nr() > 0);
        self.app.frame(ui);
        if let Some(path) = &self.launch.screenshot
            && let Some(picture) = self.screenshot.poll(ui, &self.app)
        {
            let unwritable = |cause: std::io::Error| {
                let (path, cause) = (path.display().to_string(), cause.to_string());
                message!(window_screenshot_unwritable, path, cause)
            };
            let written = picture.and_then(|png| std::fs::write(path, png).map_err(unwritable));
            *self.launch.outcome.borrow_mut() = written;
            self.app.state.run(Command::Quit);
        }
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        if self.launch.screenshot.is_none() {
            storage.set_string(SETTINGS, self.app.state.settings.write());
        }
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}

fn system_language() -> Language {
    (sys_locale::get_locale().as_deref().and_then(Language::of)).unwrap_or_default()
}

/// Shows the desktop's file dialog, starting from a `suggested` path, and waits for it.
fn ask(
    dialog: rfd::FileDialog,
    purpose: Purpose,
    suggested: &Path,
    language: Language,
) -> Option<PathBuf> {
    let dialog = dialog.set_title(purpose.message().text(language));
    let kind = match purpose {
        Purpose::Worksheets | Purpose::HandedIn => {
            return dialog.set_directory(suggested).pick_folder();
        }
        Purpose::Roster => message!(window_kind_roster),
        Purpose::Table => message!(window_kind_table),
        Purpose::Marks | Purpose::TableCsv => Message::verbatim("CSV"),
        Purpose::Open => message!(window_kind_open),
        Purpose::Workbook | Purpose::Exercise | Purpose::TableWorkbook => {
            message!(window_kind_workbook)
        }
        Purpose::Answer => message!(window_kind_text),
    };
    let dialog = dialog.add_filter(kind.text(language), &purpose.extensions());
    if purpose.reads() {
        return dialog.set_directory(suggested).pick_file();
    }
    let name = suggested.file_name()?.to_string_lossy();
    let dialog = dialog.set_directory(suggested.parent()?);
    dialog.set_file_name(name).save_file()
}

type Dialog = Box<dyn Fn(Purpose, &Path, Language) -> Option<PathBuf> + Send + Sync>;

/// A file's name is its path.
pub(crate) struct Disk(Dialog);

impl Disk {
    pub(crate) fn new(
        dialog: impl Fn(Purpose, &Path, Language) -> Option<PathBuf> + Send + Sync + 'static,
    ) -> Self {
        Self(Box::new(dialog))
    }
}

impl Files for Disk {
    fn choose(
        &self,
        purpose: Purpose,
        name: &str,
        near: Option<FileName>,
        language: Language,
    ) -> Chosen {
        let folder = near.and_then(|near| Path::new(&near).parent().map(Path::to_owned));
        let folder = folder.or_else(std::env::home_dir).unwrap_or_default();
        let (suggested, asked) = (folder.join(name), Instant::now());
        match (self.0)(purpose, &suggested, language) {
            Some(path) => Chosen::File(path.into()),
            None if asked.elapsed() < NO_DIALOG => Chosen::NoDialog(suggested.into()),
            None => Chosen::Nothing,
        }
    }

    fn read(&self, name: &FileName, watcher: &dyn Watcher) -> Result<Source, DocumentError> {
        files::open(name.as_ref(), watcher)
    }

    fn open_table(
        &self,
        name: &FileName,
        hints: &Hints,
        headers: &[&str],
        watcher: &dyn Watcher,
    ) -> Result<Table, TableError> {
        files::open_table(name.as_ref(), hints, headers, watcher)
    }

    fn workbooks_in(&self, folder: &FileName) -> Vec<FileName> {
        let mut paths = Vec::new();
        files::find_workbooks(folder.as_ref(), &mut paths);
        paths.into_iter().map(Into::into).collect()
    }

    fn write(
        &self,
        name: FileName,
        mut replace: bool,
        contents: Contents,
        watcher: &dyn Watcher,
    ) -> Result<Written, Message> {
        let mut path = PathBuf::from(name);
        let is_taken = if let Contents::Worksheets(set, _) = contents {
            files::in_the_way(&path, set).is_some()
        } else {
            let own = path.extension().unwrap_or_default();
            if !path.is_dir() && !own.eq_ignore_ascii_case(contents.extension()) {
                // It is then another file than the dialog has asked about.
                path.add_extension(contents.extension());
                replace = false;
            }
            path.is_file()
        };
        if matches!(contents, Contents::Table(source, ..) if files::is_same(source.as_ref(), &path))
        {
            return Err(message!(cli_same_file, name = path.display().to_string()));
        }
        if is_taken && !replace {
            return Ok(Written::Exists(path.into()));
        }
        let target = Target {
            path: &path,
            replace,
        };
        let written = match contents {
            Contents::Text(text) => target.write(text.as_bytes()),
            Contents::Csv(bytes) => target.write(&bytes),
            Contents::Workbook(document, how) => target.export(document, &how, watcher).map(drop),
            Contents::Table(_, calculation, workbook) => {
                target.table(|file| write_table(calculation, workbook, file, watcher))
            }
            Contents::Worksheets(set, language) => {
                files::save_set(&path, set, replace, language, watcher)?;
                Ok(())
            }
        };
        written.map_err(|error| error.message())?;
        Ok(Written::Done(path.into()))
    }

    fn lasting_name(&self, name: &FileName) -> Option<FileName> {
        let path = std::path::absolute(name).ok()?;
        path.exists().then(|| path.into())
    }
}

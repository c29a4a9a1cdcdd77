//! Starts the window on a canvas, and keeps the page in step with it: its address, its title, the
//! text for screen readers, and the question before it is closed.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use eframe::{CreationContext, WebOptions, WebRunner};
use egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use egui::{Context, FontData, FontFamily, OutputCommand, ViewportCommand};
use js_sys::{Function, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{BeforeUnloadEvent, DragEvent, Event, FileList, HtmlCanvasElement};

use super::clipboard;
use super::dom::{self, document, listen, window};
use super::files::BrowserFiles;
use crate::gui::app::App;
use crate::gui::look;
use crate::gui::state::{Choice, Command, Page as Shown, Purpose, Question, Settings, State, Work};
use crate::platform;
use crate::words::{Language, Message, message};

/// All pages that are opened from files share one store.
const SETTINGS: &str = "ketagrid settings";

/// `run_job` is the module's own export of that name.
#[wasm_bindgen]
pub async fn start(canvas: HtmlCanvasElement, run_job: Function) -> Result<(), JsValue> {
    platform::run_jobs_by(run_job);
    let runner = WebRunner::new();
    // eframe's hook would stop the window for a panic in a job, and so lose the edits.
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into())
    }));
    let create: eframe::AppCreator = Box::new(|context| match Page::new(context) {
        Ok(page) => Ok(Box::new(page)),
        Err(error) => Err(format!("{error:?}").into()),
    });
    runner
        .start(canvas.clone(), WebOptions::default(), create)
        .await?;
    listen(&window(), "hashchange", move |_: Event| {
        if let Some(mut page) = runner.app_mut::<Page>() {
            page.follow_link();
        }
    })?;
    canvas.focus()
}

/// What the browser has reported since the last frame.
enum Report {
    Command(Command),
    Failure(Message),
    Pasted(String),
}

#[derive(Clone)]
struct Inbox(Rc<RefCell<Vec<Report>>>, Context);

impl Inbox {
    fn post(&self, report: Report) {
        self.0.borrow_mut().push(report);
        self.1.request_repaint();
    }

    fn open(&self, files: &BrowserFiles, list: Option<FileList>, purpose: Purpose) {
        let Some(list) = list else { return };
        let count = if purpose.is_folder() {
            list.length()
        } else {
            1
        };
        let chosen = Vec::from_iter((0..count).filter_map(|index| list.get(index)));
        let Some(name) = chosen.first().map(|file| file.name()) else {
            return;
        };
        let (inbox, files) = (self.clone(), files.clone());
        spawn_local(async move {
            inbox.post(match files.take_in(chosen).await {
                Ok(()) => Report::Command(Command::Named(purpose, name.into())),
                Err(reason) => Report::Failure(reason),
            });
        });
    }
}

struct Page {
    app: App,
    inbox: Inbox,
    has_edits: Rc<Cell<bool>>,
    /// The serial number of what the address was last set for.
    addressed: u64,
    /// That of the answer that stands in the page.
    spoken: Option<u64>,
    stored: Settings,
}

impl Page {
    fn new(context: &CreationContext) -> Result<Self, JsValue> {
        let ctx = &context.egui_ctx;
        let language = window().navigator().language();
        let language = language
            .as_deref()
            .and_then(Language::of)
            .unwrap_or_default();
        let stored = context.storage.and_then(|store| store.get_string(SETTINGS));
        let stored = Settings::read(&stored.unwrap_or_default(), language);
        let files = BrowserFiles::default();
        let mut app = App::new(ctx, stored.clone(), files.clone());
        add_japanese(ctx);
        let address = window().location().href()?;
        app.state.address = address.split('#').next().map(str::to_owned);
        let page = Self {
            app,
            inbox: Inbox(Rc::default(), ctx.clone()),
            has_edits: Rc::default(),
            addressed: 0,
            spoken: None,
            stored,
        };
        page.inbox.post(Report::Command(link()));
        page.listen(files)?;
        Ok(page)
    }

    fn listen(&self, files: BrowserFiles) -> Result<(), JsValue> {
        let inbox = self.inbox.clone();
        listen(&window(), "fullscreenchange", move |_: Event| {
            if document().fullscreen_element().is_none() {
                inbox.post(Report::Command(Command::Set(Choice::Presenting(false))));
            }
        })?;
        // eframe would take this press for a mouse's. The touch that follows brings it again.
        listen(&window(), "pointerdown", |event: Event| {
            let kind = Reflect::get(&event, &"pointerType".into());
            if kind.is_ok_and(|kind| kind == "touch") {
                event.stop_propagation();
            }
        })?;
        let has_edits = self.has_edits.clone();
        listen(
            &window(),
            "beforeunload",
            move |event: BeforeUnloadEvent| {
                if has_edits.get() {
                    event.prevent_default();
                }
            },
        )?;
        let (inbox, own) = (self.inbox.clone(), files.clone());
        listen(&window(), "drop", move |event: DragEvent| {
            event.prevent_default();
            let dropped = event.data_transfer().and_then(|data| data.files());
            inbox.open(&own, dropped, Purpose::Open);
        })?;
        let (inbox, input) = (self.inbox.clone(), BrowserFiles::input()?);
        listen(&input.clone(), "change", move |_: Event| {
            inbox.open(&files, input.files(), files.take_purpose());
            // Or choosing the same file again would be no change.
            input.set_value("");
        })
    }

    /// At once, since the next frame can be long in coming, and a hidden tab has none.
    fn follow_link(&mut self) {
        self.app.state.run(link());
        self.app.state.catch_up();
        self.publish();
        self.inbox.1.request_repaint();
    }

    /// Does what the window has asked of the desktop.
    fn serve(&self, ctx: &Context) {
        for command in ctx.viewport(|viewport| viewport.commands.clone()) {
            match (command, document().document_element()) {
                (ViewportCommand::Title(title), _) => document().set_title(&title),
                (ViewportCommand::Fullscreen(true), Some(all)) => _ = all.request_fullscreen(),
                (ViewportCommand::Fullscreen(_), _)
                    if document().fullscreen_element().is_some() =>
                {
                    document().exit_fullscreen();
                }
                (ViewportCommand::RequestPaste, _) => {
                    let inbox = self.inbox.clone();
                    spawn_local(async move {
                        let refused = Report::Failure(message!(page_no_paste));
                        inbox.post(clipboard::read().await.map_or(refused, Report::Pasted));
                    });
                }
                _ => {}
            }
        }
        for command in ctx.output(|output| output.commands.clone()) {
            if let OutputCommand::CopyText(text) = command {
                _ = clipboard::copy_if_insecure(&text);
            }
        }
    }

    /// Brings the page into line with the state.
    fn publish(&mut self) {
        let state = &self.app.state;
        let (language, is_opening) = (state.settings.language, state.tasks.has(Work::Opening));
        self.has_edits.set(state.has_unsaved_edits());
        let shown = state.session.as_ref().map(|session| &session.shown);
        if let Some(shown) = shown.filter(|shown| shown.serial != self.addressed && !is_opening) {
            self.addressed = shown.serial;
            let hash = state
                .link()
                .map_or(String::new(), |link| format!("#{link}"));
            let address = state.address.clone().unwrap_or_default() + &hash;
            if window().location().href().as_ref() != Ok(&address) {
                let history = window().history();
                _ = history
                    .and_then(|h| h.replace_state_with_url(&JsValue::NULL, "", Some(&address)));
            }
        }
        // The last answer must not pass for that of what has been asked since.
        let shown = shown.filter(|_| state.shows_what_was_asked());
        if self.spoken != shown.map(|shown| shown.serial) {
            self.spoken = shown.map(|shown| shown.serial);
            let answer = shown.and_then(|shown| shown.answer.as_deref());
            dom::set_text("answer", answer.unwrap_or_default());
        }
        dom::set_text("notice", &remark(state).text(language));
        let activity = match state.tasks.running().next() {
            _ if state.question.is_some() => "asking",
            Some(_) => "busy",
            None => "ready",
        };
        dom::set_attribute(document().body().map(Into::into), "data-state", activity);
        dom::set_attribute(document().document_element(), "lang", language.code());
    }
}

impl eframe::App for Page {
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        for report in self.inbox.0.take() {
            match report {
                Report::Command(command) => self.app.state.run(command),
                Report::Failure(reason) => self.app.state.fail(reason),
                Report::Pasted(text) => ctx.input_mut(|i| i.events.push(egui::Event::Paste(text))),
            }
        }
        self.app.state.catch_up();
        self.publish();
    }

    fn ui(&mut self, ui: &mut egui::Ui, frame: &mut eframe::Frame) {
        self.app.frame(ui);
        // Safari lets a page copy only while it handles the key, and a short job has ended by now.
        self.app.state.catch_up();
        self.app.attend(ui);
        self.serve(ui);
        self.publish();
        // At once, since a tab is closed without warning.
        let settings = &self.app.state.settings;
        if let Some(store) = frame.storage_mut().filter(|_| *settings != self.stored) {
            store.set_string(SETTINGS, settings.write());
            self.stored = settings.clone();
        }
    }

    fn as_any_mut(&mut self) -> Option<&mut dyn Any> {
        Some(self)
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}

fn link() -> Command {
    let hash = window().location().hash().unwrap_or_default();
    Command::Follow(hash.trim_start_matches('#').into())
}

/// What a screen reader must be told besides the answer.
fn remark(state: &State) -> Message {
    let notice = state.notice.as_ref().filter(|notice| !notice.has_lapsed());
    let is_quiet = notice.is_none() && state.question.is_none();
    if let Some(tabled) = state
        .tabled
        .as_ref()
        .filter(|_| is_quiet && state.page == Shown::Table)
    {
        return tabled.mistake.clone().unwrap_or_else(|| tabled.summary());
    }
    match (&state.question, &state.mistake, notice, &state.session) {
        (Some(Question::Long(opening, _)), ..) => message!(link_long, what = opening.name()),
        (Some(Question::Unsaved(_)), ..) => message!(page_unsaved),
        (_, _, Some(notice), _) => notice.text.clone(),
        (_, Some(mistake), ..) => mistake.message.clone(),
        (.., Some(session)) => {
            let shown = &session.shown;
            let findings = shown
                .findings
                .iter()
                .take(3)
                .map(|finding| match finding.cell {
                    Some(cell) => {
                        let place = shown.values.book().label(cell);
                        message!(document_at, place, what = &finding.message)
                    }
                    None => finding.message.clone(),
                });
            let status = shown.document.status.reason().map(Message::verbatim);
            let all = (shown.document.caveats().into_iter())
                .chain(status)
                .chain(findings);
            Message::joined(all, Message::verbatim("\n"))
        }
        _ => Message::default(),
    }
}

/// A page cannot borrow the system's fonts.
fn add_japanese(ctx: &Context) {
    let font = include_bytes!("../../../assets/fonts/NotoSansJP-Regular.otf");
    let families = [
        FontFamily::Proportional,
        FontFamily::Monospace,
        look::bold(1.0).family,
    ];
    let last = families.map(|family| InsertFontFamily {
        family,
        priority: FontPriority::Lowest,
    });
    ctx.add_font(FontInsert::new(
        "japanese",
        FontData::from_static(font),
        last.into(),
    ));
}

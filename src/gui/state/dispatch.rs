//! Runs each command, and asks first where one would lose edits.

use super::command::{Command, Page, Question};
use super::files::Purpose;
use super::model::{Effect, State};
use super::settings::Choice;
use super::tasks::Work;
use crate::platform::can_pause;

impl State {
    pub(crate) fn run(&mut self, command: Command) {
        use Command::{Open, OpenAndExport, Quit, Try};
        match command {
            Quit if self.tasks.has(Work::Writing) => self.after_writing = Some(Quit),
            Open(_) | OpenAndExport(_) | Try(..) | Quit if self.has_unsaved_edits() => {
                self.question = Some(Question::Unsaved(command.into()));
            }
            _ => self.obey(command),
        }
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Show(page) => self.show(page),
            Command::Set(choice) => {
                self.settings.choose(choice);
                if let Choice::Language(_) = choice {
                    self.follow_language();
                }
            }
            Command::Open(opening) => self.open(opening, None, !can_pause()),
            Command::OpenAndExport(opening) => {
                let export = Command::Pick(Purpose::Workbook);
                self.open(opening, Some(export.into()), !can_pause());
            }
            Command::Try(opening, then) => self.open(opening, then, true),
            Command::GoOn => {
                if let Some(Question::Long(opening, then)) = self.question.take() {
                    self.open(opening, then, false);
                }
            }
            Command::Follow(link) => self.follow(&link),
            Command::CopyLink => self.copy_link(),
            Command::Verify => self.verify(),
            Command::Compute(form) => self.compute(&form),
            Command::Cross(radix) => self.cross(radix),
            Command::Remedy(remedy) if self.page == Page::Table => self.remedy_table(&remedy),
            Command::Remedy(remedy) => self.remedy(&remedy),
            Command::Pick(purpose) => self.pick(purpose),
            Command::Named(purpose, name) => self.picked(purpose, name, false),
            Command::Replace(purpose, name) => self.picked(purpose, name, true),
            Command::Cancel(work) => self.cancel(work),
            Command::Quit => self.effects.push(Effect::Close),
            Command::Ask(question) => self.question = Some(question),
            Command::Dismiss => (self.question, self.after_writing) = (None, None),
            Command::Discard | Command::ExportFirst => match (self.question.take(), command) {
                (Some(Question::Unsaved(waiting)), Command::Discard) => self.obey(*waiting),
                (Some(Question::Unsaved(waiting)), _) => {
                    self.after_writing = Some(*waiting);
                    self.pick(Purpose::Workbook);
                }
                _ => {}
            },
            Command::Tidy => {
                self.notice = None;
                self.session.iter_mut().for_each(|s| s.before = None);
            }
            Command::Order(order) => self.order(order),
            Command::Query(query) => self.query(query),
            Command::Record(index) => self.show_record(index),
            Command::Race(places) => self.race(places),
            Command::Double(last) => self.double(last),
            Command::Stack(line) => self.run_on_stack(line),
            _ => self.run_on_grid(command),
        }
    }
}

//! The commands that act on the open grid.

use super::command::{Command, Page};
use super::model::{Effect, State};
use super::tasks::Work;
use crate::editing::{Copied, Edit, Selection};
use crate::formula::Rect;
use crate::review::expecting;
use crate::words::{Message, message};

impl State {
    pub(super) fn run_on_grid(&mut self, command: Command) {
        if let Err(reason) = self.try_on_grid(command) {
            self.fail(reason);
        }
    }

    fn try_on_grid(&mut self, command: Command) -> Result<(), Message> {
        let Some(session) = &mut self.session else {
            return Ok(());
        };
        let (selection, values) = (session.selection, session.shown.values.clone());
        match command {
            Command::Select(selection) => session.select(selection),
            Command::GoTo(selection) => {
                session.go_to(selection);
                self.page = Page::Grid;
            }
            Command::Find(text) => {
                let typed: String = text.chars().map(crate::expr::fold).collect();
                let here = Rect::parse(&typed).map(|rect| selection.on_sheet(rect));
                let area = here.or_else(|| session.book.locate(&text));
                session.go_to(area.ok_or(message!(window_no_cell, text))?.into());
            }
            Command::Jump { to, extend } => session.show(selection.to(to, extend), to),
            Command::Move {
                direction,
                stride,
                extend,
            } => {
                let moved = selection.moved(session.sheet(), direction, stride, extend);
                let moved = match session.paper().filter(|_| !self.settings.formulas) {
                    Some(paper) => paper.within(moved, direction, extend),
                    None => session.past_fold(moved, direction, extend),
                };
                session.show(moved, moved.far);
            }
            Command::Bookkeeping(is_open) => session.show_bookkeeping(is_open),
            Command::SelectAll => {
                let all = session.sheet().extent().unwrap_or(selection.rect());
                session.select(selection.on_sheet(all).into());
            }
            Command::Copy | Command::Cut => {
                let (formulas, cut) = (self.settings.formulas, matches!(command, Command::Cut));
                self.start(
                    Work::Copying,
                    move |_| Copied::of(&values, selection.area(), formulas),
                    move |state, copied| state.copied(copied, selection, cut),
                );
            }
            Command::CopyAnswer => {
                if let Some(answer) = session.shown.answer.clone() {
                    self.effects.push(Effect::Copy(answer));
                    self.tell(message!(window_copied_answer));
                }
            }
            Command::Play(control) => session.play(control, self.settings.speed)?,
            _ if self.tasks.has(Work::Opening) => return Err(message!(window_still_opening)),
            Command::Edit(edit) => session.edit(edit).map(|()| self.recompute())?,
            Command::Undo if session.travel(true) => self.recompute(),
            Command::Redo if session.travel(false) => self.recompute(),
            Command::Expect(_) if self.tasks.has(Work::Recomputing) => self.question = None,
            Command::Expect(expression) => {
                self.question = None;
                self.start(
                    Work::Recomputing,
                    move |watcher| Ok(expecting(&values, selection.area(), &expression, watcher)?),
                    move |state, book| {
                        if let Some(session) = &mut state.session {
                            session.replace_book(book, selection);
                        }
                        state.recompute();
                    },
                );
            }
            _ => {}
        }
        Ok(())
    }

    fn recompute(&mut self) {
        let Some(session) = &self.session else { return };
        let (shown, book) = (session.shown.clone(), session.book.clone());
        (self.notice, self.is_outdated) = (None, false);
        self.start(
            Work::Recomputing,
            move |watcher| Ok(shown.edited(book, watcher)?),
            |state, edited| _ = state.session.as_mut().map(|s| s.take_in(edited)),
        );
    }

    fn copied(&mut self, copied: Copied, selection: Selection, cut: bool) {
        let Some(session) = &mut self.session else {
            return;
        };
        self.effects.push(Effect::Copy(copied.text.clone()));
        session.copied = Some(copied);
        if cut && session.selection == selection {
            self.run_on_grid(Command::Edit(Edit::Clear));
        }
        let range = selection.rect().to_string();
        self.tell(message!(window_copied, range));
    }
}

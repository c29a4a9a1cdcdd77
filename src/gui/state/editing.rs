//! The commands that act on the open grid.

use super::expectation::expecting;
use super::{
    Command, Edit, Effect, Page, Pattern, Selection, State, Step, Watch, Work, both, clipboard,
};
use crate::sheet::Area;
use crate::words::Message;

impl State {
    pub(super) fn run_on_grid(&mut self, command: Command) {
        let Some(session) = &mut self.session else {
            return;
        };
        let selection = session.selection;
        match command {
            Command::Select(selection) => session.select(selection),
            Command::GoTo(selection) => {
                session.go_to(selection);
                self.page = Page::Grid;
            }
            Command::Find(text) => self.find(&text),
            Command::Jump { to, extend } => session.show(selection.to(to, extend), to),
            Command::Move {
                direction,
                stride,
                extend,
            } => {
                let moved = selection.moved(session.sheet(), direction, stride, extend);
                session.show(moved, moved.far);
            }
            Command::SelectAll => {
                if let Some(rect) = session.sheet().extent() {
                    session.select(
                        Area {
                            rect,
                            ..selection.area()
                        }
                        .into(),
                    );
                }
            }
            Command::Copy => self.copy(false),
            Command::Cut => self.copy(true),
            Command::CopyAnswer => self.copy_answer(),
            Command::Watch(watch) => self.watch(watch),
            _ => self.change(command),
        }
    }

    fn change(&mut self, command: Command) {
        if self.tasks.has(Work::Opening) {
            return self.fail(Message::pair(
                "Another grid is being computed. Wait for it, or cancel it, before you edit.",
                "別のグリッドを計算中です。終わるのを待つか、中止してから編集してください。",
            ));
        }
        let Some(session) = &mut self.session else {
            return;
        };
        let changed = match command {
            Command::Edit(edit) => session.edit(edit).map(|()| true),
            Command::Undo => Ok(session.travel(true)),
            Command::Redo => Ok(session.travel(false)),
            Command::Expect(expression) => return self.expect(expression),
            _ => Ok(false),
        };
        match changed {
            Ok(true) => self.recompute(),
            Ok(false) => {}
            Err(reason) => self.fail(reason),
        }
    }

    fn expect(&mut self, expression: String) {
        self.question = None;
        let Some(session) = self
            .session
            .as_ref()
            .filter(|_| !self.tasks.has(Work::Recomputing))
        else {
            return;
        };
        let (subject, selection) = (session.subject.clone(), session.selection);
        self.start(
            Work::Recomputing,
            move |watcher| expecting(&subject.values, selection.area(), &expression, watcher),
            move |state, book| match (book, &mut state.session) {
                (Ok(book), Some(session)) => {
                    session.replace_book(book, selection);
                    state.recompute();
                }
                (Ok(_), None) => {}
                (Err(reason), _) => state.fail(reason),
            },
        );
    }

    fn recompute(&mut self) {
        let Some(session) = &self.session else {
            return;
        };
        let (subject, book) = (session.subject.clone(), session.book.clone());
        self.notice = None;
        self.start(
            Work::Recomputing,
            move |watcher| subject.edited(book, watcher),
            |state, edited| match (edited, &mut state.session) {
                (Ok(edited), Some(session)) => session.take_in(edited),
                (Ok(_), None) => {}
                (Err(error), _) => {
                    state.cancel(Work::Recomputing);
                    state.fail(error.message());
                }
            },
        );
    }

    fn find(&mut self, text: &str) {
        let Some(session) = &mut self.session else {
            return;
        };
        let typed: String = text.chars().map(crate::expr::fold).collect();
        let on_this_sheet = crate::formula::Rect::parse(&typed).map(|rect| Area {
            rect,
            ..session.selection.area()
        });
        match on_this_sheet.or_else(|| session.book.locate(text)) {
            Some(area) => session.go_to(Selection::from(area)),
            None => self.fail(Message::pair(
                format!("There is no cell “{text}”. Type an address such as C5, A1:K9 or Answer!B4."),
                format!("「{text}」というセルはありません。C5、A1:K9、Answer!B4 のように入力してください。"),
            )),
        }
    }

    fn copy(&mut self, cut: bool) {
        let Some(session) = &self.session else {
            return;
        };
        let (values, selection) = (session.subject.values.clone(), session.selection);
        let (area, formulas) = (selection.area(), self.settings.formulas);
        let pattern = Pattern::of(session.sheet(), area.rect);
        self.start(
            Work::Copying,
            move |_| clipboard::copy(&values, area, formulas),
            move |state, text| match (text, &mut state.session) {
                (Ok(text), Some(session)) => {
                    session.copied = Some((text.clone(), pattern));
                    let still_selected = session.selection == selection;
                    state.effects.push(Effect::Copy(text));
                    if cut && still_selected {
                        state.change(Command::Edit(Edit::Clear));
                    }
                    let range = area.rect;
                    state.tell(Message::pair(
                        format!("Copied {range}."),
                        format!("{range} をコピーしました。"),
                    ));
                }
                (Ok(_), None) => {}
                (Err(reason), _) => state.fail(reason),
            },
        );
    }

    fn copy_answer(&mut self) {
        if let Some(answer) = self.session.as_ref().and_then(|s| s.subject.answer.clone()) {
            self.effects.push(Effect::Copy(answer));
            self.tell(Message::pair(
                "Copied the answer.",
                "答えをコピーしました。",
            ));
        }
    }

    fn watch(&mut self, command: Watch) {
        let (Some(session), speed) = (&mut self.session, self.settings.speed) else {
            return;
        };
        if session.has_played_out() && matches!(command, Watch::PlayOrPause | Watch::Quiz(true)) {
            session.watch(Watch::Step(Step::Seek(0.0)), speed);
        }
        if !session.watch(command, speed) {
            self.fail(Message::pair(
                "This sheet has no formulas to watch.",
                "このシートには再生できる数式がありません。",
            ));
        }
    }
}

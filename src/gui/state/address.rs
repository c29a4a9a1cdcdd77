//! Following a link, and making one.

use super::command::Command;
use super::link::{Link, guarded};
use super::model::{Effect, State};
use super::tasks::Work;
use crate::words::message;

impl State {
    pub(super) fn follow(&mut self, link: &str) {
        (self.question, self.is_outdated) = (None, true);
        match Link::read(link) {
            Ok(link) => {
                self.settings.language = link.language.unwrap_or(self.settings.language);
                let verify = link.verify.then(|| Command::Verify.into());
                self.run(Command::Try(link.opening, verify));
            }
            Err(cause) => {
                self.cancel(Work::Opening);
                self.fail(message!(link_unreadable, cause));
            }
        }
    }

    pub(super) fn verify(&mut self) {
        let Some(session) = &self.session else { return };
        let document = session.shown.document.clone();
        self.start(
            Work::Verifying,
            move |watcher| document.verify(watcher)?.map_or(Ok(()), Err),
            |state, ()| state.tell(message!(link_verified)),
        );
    }

    /// What is shown, as the part of an address after its `#`.
    pub(crate) fn link(&self) -> Option<&str> {
        self.session.as_ref()?.shown.link.as_deref()
    }

    pub(crate) fn can_link(&self) -> bool {
        self.address.is_some() && self.link().is_some()
    }

    pub(super) fn copy_link(&mut self) {
        let Some((address, link)) = self.address.as_ref().zip(self.link()) else {
            return;
        };
        let is_local = address.starts_with("file:");
        let whole = format!("{address}#{}", guarded(link));
        self.effects.push(Effect::Copy(whole));
        self.tell(
            match self.session.iter().any(|session| session.can_undo()) {
                true => message!(link_copied_without_edits),
                false if is_local => message!(link_copied_local),
                false => message!(link_copied),
            },
        );
    }
}

//! The commands that play a sheet, step through it and quiz the class.

use super::playback::{Playback, Quiz, Step};
use super::session::Session;
use crate::formula::Value;

#[derive(Clone, Debug)]
pub(crate) enum Watch {
    PlayOrPause,
    Step(Step),
    /// So many seconds have passed while playing.
    Tick(f32),
    /// Shows every cell again.
    Finish,
    Quiz(bool),
    /// A guess at the next cell, or `None` to reveal it, with the value that it holds.
    Guess(Option<String>, Value),
}

impl Session {
    /// Says whether there is any working to watch.
    pub(super) fn watch(&mut self, command: Watch, speed: f32) -> bool {
        let (subject, active) = (self.subject.clone(), self.selection.active);
        let sheet = &subject.values.book().sheets[active.sheet];
        let start = |row| Playback::new(active.sheet, sheet, row);
        let playback = match (self.playback.take(), &command) {
            (_, Watch::Finish) | (None, Watch::Tick(_) | Watch::Quiz(false)) => return true,
            (Some(playback), _) => Some(playback),
            (None, _) if active == self.start => start(0),
            (None, _) => start(active.pos.row).or_else(|| start(0)),
        };
        let Some(mut playback) = playback else {
            return false;
        };
        let moves = playback.moves;
        let is_tick = matches!(command, Watch::Tick(_));
        match command {
            Watch::PlayOrPause => (playback.playing, playback.quiz) = (!playback.playing, None),
            Watch::Quiz(on) => (playback.playing, playback.quiz) = (false, on.then(Quiz::default)),
            Watch::Step(step) => {
                playback.playing = false;
                playback.step(sheet, step);
                if let Some(quiz) = &mut playback.quiz {
                    quiz.verdict = None;
                }
            }
            Watch::Tick(seconds) => {
                for _ in 0..playback.cells_due(seconds, speed) {
                    playback.step(sheet, Step::Cell);
                }
            }
            Watch::Guess(guess, value) => {
                if let (Some(quiz), Some(cell)) = (&mut playback.quiz, playback.upcoming)
                    && quiz.mark(cell, guess.as_deref(), value)
                {
                    playback.step(sheet, Step::Cell);
                }
            }
            Watch::Finish => {}
        }
        let focus = match playback.quiz {
            Some(_) => playback.upcoming,
            None => playback.latest.or(playback.upcoming),
        };
        if let Some(pos) = focus.filter(|_| !is_tick || playback.moves != moves) {
            self.go_to(self.selection.to(pos, false));
        }
        playback.playing &= playback.upcoming.is_some();
        self.playback = Some(playback);
        self.before = None;
        true
    }

    /// Whether the whole sheet has been played, so that playing again starts from the top.
    pub(crate) fn has_played_out(&self) -> bool {
        self.playback
            .as_ref()
            .is_some_and(|playback| playback.upcoming.is_none())
    }
}

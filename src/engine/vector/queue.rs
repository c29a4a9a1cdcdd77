//! Shares the strips out: any thread takes any strip whose next batch is ready.
//!
//! A thread that catches up with the strip before sets its own aside and begins another, so a slow
//! core does not set the pace of a fast one.

use std::iter::Peekable;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::vec;

use super::strip::{Starter, Strip};
use super::sweep::{Room, Stop, Sweep};
use crate::engine::store::Reader;
use crate::platform;

pub(super) struct Queue<'a> {
    starter: &'a Starter<'a>,
    waiting: Mutex<Waiting<'a>>,
    stopped: AtomicBool,
}

struct Waiting<'a> {
    unbegun: Peekable<vec::IntoIter<Strip<'a>>>,
    /// From the top of the block down.
    set_aside: Vec<Sweep<'a>>,
    rooms: Vec<Room<'a>>,
}

enum Turn<'a> {
    Begin(Strip<'a>, Room<'a>),
    GoOn(usize),
    End,
}

impl<'a> Queue<'a> {
    /// As many strips can be under way as there are `rooms`.
    pub(super) fn new(
        starter: &'a Starter<'a>,
        strips: Vec<Strip<'a>>,
        rooms: Vec<Room<'a>>,
    ) -> Self {
        let waiting = Waiting {
            unbegun: strips.into_iter().peekable(),
            set_aside: Vec::new(),
            rooms,
        };
        Self {
            starter,
            waiting: waiting.into(),
            stopped: false.into(),
        }
    }

    /// Sweeps until nothing is left for this thread, or until any thread has to stop.
    pub(super) fn work(&self) -> Result<(), Stop> {
        let done = self.sweep_all();
        self.stopped.fetch_or(done.is_err(), Relaxed);
        done
    }

    fn sweep_all(&self) -> Result<(), Stop> {
        let mut reader = Reader::new(self.starter.shared.job.store);
        loop {
            let (turn, mut waiting) = platform::wait_for(|| {
                let mut waiting = self.lock();
                Some((self.turn(&mut waiting)?, waiting))
            });
            let mut sweep = match turn {
                Turn::End => return Ok(()),
                Turn::GoOn(index) => {
                    let sweep = waiting.set_aside.remove(index);
                    drop(waiting);
                    sweep
                }
                Turn::Begin(strip, room) => {
                    drop(waiting);
                    let sweep = self.starter.start(strip, room, &mut reader);
                    sweep.ok_or(Stop::Unfit)?
                }
            };
            while !sweep.is_done() && sweep.can_go_on() && !self.stopped.load(Relaxed) {
                sweep.go_on()?;
            }
            self.put_back(sweep);
        }
    }

    /// The highest strip that can go on comes first, since all below wait for it.
    fn turn(&self, waiting: &mut Waiting<'a>) -> Option<Turn<'a>> {
        let next = waiting.unbegun.peek().map(|strip| strip.number);
        if self.stopped.load(Relaxed) || (next.is_none() && waiting.set_aside.is_empty()) {
            return Some(Turn::End);
        }
        if let Some(index) = waiting.set_aside.iter().position(Sweep::can_go_on) {
            return Some(Turn::GoOn(index));
        }
        self.starter.shared.is_ready(next?, 0).then_some(())?;
        let room = waiting.rooms.pop()?;
        Some(Turn::Begin(waiting.unbegun.next()?, room))
    }

    fn put_back(&self, sweep: Sweep<'a>) {
        let mut waiting = self.lock();
        if sweep.is_done() {
            waiting.rooms.push(sweep.into_room());
        } else {
            let above = (waiting.set_aside).partition_point(|other| other.number < sweep.number);
            waiting.set_aside.insert(above, sweep);
        }
    }

    fn lock(&self) -> MutexGuard<'_, Waiting<'a>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

//! Everything that the panels can ask for.

use super::files::{FileName, Purpose};
use super::form::Form;
use super::opening::Opening;
use super::practice::Order;
use super::settings::Choice;
use super::table::Query;
use super::tasks::Work;
use crate::editing::{Direction, Edit, Selection, Stride};
use crate::formula::Pos;
use crate::playback::Control;
use crate::sheet::Radix;
use crate::words::Remedy;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Page {
    Lessons,
    Grid,
    Practice,
    Table,
    Methods,
    Chaos,
    Stack,
}

#[derive(Clone, Debug)]
pub(crate) enum Command {
    Show(Page),
    Set(Choice),
    Open(Opening),
    /// Opens, and then asks where to export to.
    OpenAndExport(Opening),
    /// Opens what a page's address holds after its `#`.
    #[cfg_attr(not(any(test, target_arch = "wasm32")), expect(dead_code))]
    Follow(String),
    /// Opens, but asks first if that would take long. Then it runs the command.
    Try(Opening, Option<Box<Command>>),
    /// Holds the grid's answer against `direct`.
    Verify,
    Compute(Form),
    /// Lays what is shown out on paper at this radix, or else on the ordinary grid.
    Cross(Option<Radix>),
    /// Applies it to what has just failed, or else to what is shown, and computes that again.
    Remedy(Remedy),
    /// Asks for a file.
    Pick(Purpose),
    /// Opens or writes this file, and asks before writing over one.
    Named(Purpose, FileName),
    Replace(Purpose, FileName),
    Cancel(Work),
    Quit,

    Ask(Question),
    /// Leaves the question unanswered.
    Dismiss,
    /// Agrees to the long calculation that was asked about.
    GoOn,
    /// Gives up unsaved edits, for the command that was waiting.
    Discard,
    /// Exports unsaved edits, and then goes on with the command that was waiting.
    ExportFirst,
    /// Puts away the notice and the marks of the last edit.
    Tidy,

    Select(Selection),
    /// Selects, and scrolls there.
    GoTo(Selection),
    /// Goes to an address or a name, as typed.
    Find(String),
    /// Goes to a cell of the same sheet.
    Jump {
        to: Pos,
        extend: bool,
    },
    Move {
        direction: Direction,
        stride: Stride,
        extend: bool,
    },
    SelectAll,
    /// Opens or folds away all the bookkeeping rows.
    Bookkeeping(bool),
    Copy,
    Cut,
    CopyAnswer,
    CopyLink,
    Edit(Edit),
    /// Reads the selected row as the answer, which should be the value of this expression.
    Expect(String),
    Undo,
    Redo,
    Play(Control),

    /// Times the methods for e up to so many places.
    Race(u64),
    /// Finds the doublings of May's equation up to this one.
    Double(usize),
    /// Runs a line on the stack calculator.
    Stack(String),
    /// Draws the problems of these worksheets.
    Order(Order),
    /// Works a calculation out down the table.
    Query(Query),
    /// Opens the working of one of the records that are listed.
    Record(usize),
}

/// What the window asks in a box of its own.
#[derive(Clone, Debug)]
pub(crate) enum Question {
    /// This command would lose edits.
    Unsaved(Box<Command>),
    Replace(Purpose, FileName),
    /// There is no file dialog on this desktop, so the path must be typed.
    Path(Purpose, FileName),
    /// The workbook would have this many formulas.
    Large(Purpose, u64),
    /// This would take long. Holds what `Command::Try` did.
    Long(Opening, Option<Box<Command>>),
    Expectation,
    Keys,
}

//! The public Rust API: one expression in, its digits and its workbook out.

use std::fmt;
use std::path::Path;

use crate::document::{Document, DocumentError, Options, Source};
use crate::files::{SaveError, Target};
use crate::watch::Watcher;
use crate::words::{Certainty, Origin};
use crate::xlsx::WriteOptions;

/// An expression, and how its answer is to be written.
#[derive(Clone, Debug)]
pub struct Calculation {
    source: Source,
    options: Options,
}

impl Calculation {
    /// `expression` is written as for `ketagrid calc`: `70!`, `13^271 mod 162653`, `sqrt(2)`.
    pub fn new(expression: impl Into<String>) -> Self {
        Self {
            source: Source::Expression(expression.into()),
            options: Options::default(),
        }
    }

    /// Asks for exactly `places` places, cut toward zero. Without this, integers and terminating
    /// decimals are written whole, and other numbers to 50 places.
    #[must_use]
    pub fn digits(mut self, places: u32) -> Self {
        self.options.request.style.digits = Some(places.into());
        self
    }

    /// Lays the calculation out as a pupil writes it, as `--paper` does. It must be one addition,
    /// subtraction, multiplication, division or square root of numbers that are not negative.
    ///
    /// ```
    /// use ketagrid::Calculation;
    ///
    /// assert_eq!(Calculation::new("456 * 78").on_paper().run()?.text(), "35568");
    /// assert!(Calculation::new("2^10").on_paper().run().is_err());
    /// # Ok::<(), ketagrid::Error>(())
    /// ```
    #[must_use]
    pub fn on_paper(mut self) -> Self {
        self.options.request.paper = true;
        self
    }

    /// Computes the answer: on a grid, or directly if there is no grid within the work limit.
    pub fn run(&self) -> Result<Answer, Error> {
        self.run_watched(&())
    }

    /// Like [`Self::run`], with a watcher that follows the work and may cancel it.
    ///
    /// ```
    /// use ketagrid::{Calculation, Cancelled, Progress, Watcher};
    ///
    /// struct Impatient;
    ///
    /// impl Watcher for Impatient {
    ///     fn update(&self, _: Progress) -> Result<(), Cancelled> {
    ///         Err(Cancelled)
    ///     }
    /// }
    ///
    /// let stopped = Calculation::new("10000!").run_watched(&Impatient);
    /// assert!(stopped.unwrap_err().is_cancelled());
    /// ```
    pub fn run_watched(&self, watcher: &dyn Watcher) -> Result<Answer, Error> {
        let document = Document::open(&self.source, &self.options, watcher)?;
        match document.faults().into_iter().next() {
            Some(fault) if document.basis.is_grid() => Err(DocumentError::Faulty(fault).into()),
            _ => Ok(Answer(document)),
        }
    }
}

/// The digits of a [`Calculation`], and the grid that gave them.
#[derive(Clone)]
pub struct Answer(Document);

impl Answer {
    /// The digits, as `ketagrid calc` prints them.
    pub fn text(&self) -> &str {
        self.0.answer.as_deref().unwrap_or_default()
    }

    /// What worked the digits out: the grid's formulas, or big-number arithmetic without a grid.
    pub fn origin(&self) -> Origin {
        self.0.basis.origin()
    }

    /// How sure the digits are.
    ///
    /// ```
    /// use ketagrid::{Calculation, Certainty, Origin};
    ///
    /// let pi = Calculation::new("pi").run()?;
    /// assert_eq!((pi.origin(), pi.certainty()), (Origin::Grid, Certainty::Proved));
    /// let may = Calculation::new("may(4)").run()?;
    /// assert_eq!((may.origin(), may.certainty()), (Origin::Direct, Certainty::Observed));
    /// # Ok::<(), ketagrid::Error>(())
    /// ```
    pub fn certainty(&self) -> Certainty {
        self.0.certainty()
    }

    /// False if the value could not be told from the digit boundary that [`Self::text`] gives, as
    /// with `exp(ln(2))`. [`Self::certainty`] also tells a proved bound from an observed one.
    pub fn is_proved(&self) -> bool {
        !self.certainty().is_doubtful()
    }

    /// Writes the grid as a live .xlsx workbook. It fails if a file is at `path` already, if there
    /// is no grid, or if the grid is too large for a spreadsheet.
    pub fn export(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let target = Target {
            path: path.as_ref(),
            replace: false,
        };
        target
            .export(&self.0, &WriteOptions::default(), &())
            .map_err(|error| Error(Box::new(error)))?;
        Ok(())
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Answer").field(&self.text()).finish()
    }
}

/// Bad input, a limit, a failed write or a cancelled job. Its text gives the cause and the remedy.
///
/// ```
/// let error = ketagrid::Calculation::new("sqr(2)").run().unwrap_err();
/// assert_eq!(error.to_string(), "unknown name 'sqr'; did you mean 'sqrt'?");
/// ```
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(Box<SaveError>);

impl Error {
    /// Whether a [`Watcher`] stopped the work.
    pub fn is_cancelled(&self) -> bool {
        matches!(&*self.0, SaveError::Document(error) if error.is_cancelled())
    }
}

impl From<DocumentError> for Error {
    fn from(error: DocumentError) -> Self {
        Self(Box::new(error.into()))
    }
}

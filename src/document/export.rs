//! Exporting, and the most places that would fit when a grid is too large for a workbook.

use std::io::{Seek, Write};
use std::sync::Arc;

use super::draft::Draft;
use super::error::{DocumentError, NoGrid};
use super::evaluated::{Basis, Document};
use super::options::methods_for;
use super::verify::parse;
use crate::expr::Expr;
use crate::methods::{self, Method, PlanError, Request};
use crate::sheet::Book;
use crate::watch::{Cancelled, Watcher};
use crate::words::{Message, Remedy, Setting, message};
use crate::xlsx::{self, WriteError, WriteOptions, Written};

impl Draft {
    /// Every refusal of an export that needs no values.
    pub(crate) fn can_export(
        &self,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        self.blank.can_write(self.book(), options, watcher)
    }
}

impl Document {
    /// Every refusal of an export that can be told before anything is written.
    pub(crate) fn can_export(
        &self,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        self.can_write(self.values().map(|values| values.book()), options, watcher)
    }

    pub(crate) fn export(
        &self,
        out: impl Write + Seek,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<Written, DocumentError> {
        let values = self.values()?;
        let as_saved = match &self.opened {
            Some((book, saved)) if Arc::ptr_eq(book, values.book()) => {
                xlsx::with_doubts_as_saved(values, saved, watcher)?
            }
            _ => None,
        };
        Ok(xlsx::write(
            as_saved.as_ref().unwrap_or(values),
            out,
            options,
            watcher,
        )?)
    }

    /// A refusal for size says what would fit, if fewer places would help.
    fn can_write(
        &self,
        book: Result<&Arc<Book>, DocumentError>,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        let Err(error) = book.and_then(|book| Ok(xlsx::can_write(book, options)?)) else {
            return Ok(());
        };
        if matches!(error, DocumentError::Write(WriteError::NoWorking)) {
            let remedies = self.ways_to_an_exercise(options, watcher)?;
            return Err(DocumentError::NoExercise(remedies));
        }
        let about_size = matches!(
            error,
            DocumentError::Write(WriteError::TooLarge(_) | WriteError::NeedsLarge(_))
                | DocumentError::NoGrid(NoGrid::Unplanned(PlanError::TooMuchWork(_)))
        );
        let (request, text) = (&self.options.request, self.expression.as_deref());
        let text = text.filter(|_| about_size && self.basis != Basis::Sheet);
        let Some((text, asked)) = text.zip(request.style.digits.or(request.style.sig)) else {
            return Err(error);
        };
        let search = Search {
            tree: parse(text)?,
            request,
            asked,
            watcher,
        };
        Err(match search.fit(options.large)? {
            Some(fit) => DocumentError::TooLarge(Box::new(error), fit),
            None => error,
        })
    }

    /// The settings that have been tried and give the calculation some working.
    fn ways_to_an_exercise(
        &self,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<Vec<Remedy>, DocumentError> {
        let text = self.expression.as_deref();
        let Some(text) = text.filter(|_| self.basis != Basis::Sheet) else {
            return Ok(Vec::new());
        };
        let tree = parse(text)?;
        let works = |remedy: &Remedy| {
            let changed = self.options.clone().remedied(remedy);
            let plan = changed.and_then(|own| methods::plan(&tree, &own.request, watcher).ok());
            plan.is_some_and(|plan| xlsx::can_write(&plan.book, options).is_ok())
        };
        let remedies = [Remedy::Set(Setting::Radix, "10".into())];
        Ok(remedies.into_iter().filter(works).collect())
    }
}

struct Search<'a> {
    tree: Expr,
    request: &'a Request,
    asked: u64,
    watcher: &'a dyn Watcher,
}

impl Search<'_> {
    /// What would fit, unless nothing does.
    fn fit(&self, large: bool) -> Result<Option<Message>, Cancelled> {
        let own = self.request.method;
        let places = self.most(own, large, 0)?;
        let if_large = if large {
            places
        } else {
            self.most(own, true, places)?
        };
        let mut better = None;
        for method in methods_for(&self.tree) {
            let best = better.map_or(places, |(_, places)| places);
            let most = self.most(Some(method), large, best)?;
            better = (most > best).then_some((method, most)).or(better);
        }
        let mut fit = message!(fit_places, places);
        if places < if_large && if_large < self.asked {
            fit = message!(fit_if_large, fit, more = if_large, large = Setting::Large);
        }
        if let Some((method, more)) = better {
            let (setting, method) = (Setting::Method, method.name());
            fit = message!(fit_other_method, fit, setting, method, more);
        }
        let digits = self.request.style.digits;
        let setting = digits.map_or(Setting::Sig, |_| Setting::Digits);
        Ok((places > 0).then(|| fit.with_remedy(Remedy::Set(setting, places.to_string()))))
    }

    /// The most places that fit, up to those asked for; `floor` if no more than that do.
    /// It climbs from below, since small grids are the quickest to lay out.
    fn most(&self, method: Option<Method>, large: bool, floor: u64) -> Result<u64, Cancelled> {
        let (mut fitting, mut too_many) = (floor, self.asked + 1);
        let mut next = floor + 1;
        while next < too_many {
            match self.fits(next, method, large)? {
                true => fitting = next,
                false => too_many = next,
            }
            next = (fitting * 4)
                .min(fitting.midpoint(too_many))
                .max(fitting + 1);
        }
        Ok(fitting)
    }

    fn fits(&self, places: u64, method: Option<Method>, large: bool) -> Result<bool, Cancelled> {
        let mut request = self.request.clone();
        let style = &mut request.style;
        style.digits = style.digits.and(Some(places));
        style.sig = style.sig.and(Some(places));
        request.method = method;
        match methods::plan(&self.tree, &request, self.watcher) {
            Ok(plan) => Ok((large || plan.book.formulas() <= xlsx::MOST_FORMULAS)
                && xlsx::fits(&plan.book).is_ok()),
            Err(error) if error.is_cancelled() => Err(Cancelled),
            Err(_) => Ok(false),
        }
    }
}

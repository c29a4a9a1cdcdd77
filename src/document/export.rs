//! Exporting, and the most places that would fit when a grid is too large for a workbook.

use std::io::{Seek, Write};

use super::draft::Draft;
use super::error::{DocumentError, NoGrid};
use super::evaluated::{Basis, Document};
use crate::expr::{self, Expr, Kind};
use crate::methods::{self, Method, PlanError, Request};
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
        let allowed = self
            .book()
            .and_then(|book| Ok(xlsx::can_write(book, options)?));
        let expression = self.expression.as_deref().filter(|_| self.planned);
        allowed.map_err(|error| advise(error, expression, &self.options.request, options, watcher))
    }
}

impl Document {
    /// Every refusal of an export that can be told before anything is written.
    pub(crate) fn can_export(
        &self,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        let allowed = self
            .values()
            .and_then(|v| Ok(xlsx::can_write(v.book(), options)?));
        let expression = self
            .expression
            .as_deref()
            .filter(|_| self.basis != Basis::Sheet);
        allowed.map_err(|error| advise(error, expression, &self.options.request, options, watcher))
    }

    pub(crate) fn export(
        &self,
        out: impl Write + Seek,
        options: &WriteOptions,
        watcher: &dyn Watcher,
    ) -> Result<Written, DocumentError> {
        Ok(xlsx::write(self.values()?, out, options, watcher)?)
    }
}

/// `error`, with what would fit if it is about size and fewer places would help.
fn advise(
    error: DocumentError,
    expression: Option<&str>,
    request: &Request,
    options: &WriteOptions,
    watcher: &dyn Watcher,
) -> DocumentError {
    let about_size = matches!(
        error,
        DocumentError::Write(WriteError::TooLarge(_) | WriteError::NeedsLarge(_))
            | DocumentError::NoGrid(NoGrid::Unplanned(PlanError::TooMuchWork(_)))
    );
    let tree = expression
        .filter(|_| about_size)
        .and_then(|text| expr::parse(text).ok());
    let (Some(tree), Some(asked)) = (tree, request.style.digits.or(request.style.sig)) else {
        return error;
    };
    let search = Search {
        tree,
        request,
        asked,
        watcher,
    };
    match search.fit(options.large) {
        Ok(Some(fit)) => DocumentError::TooLarge(Box::new(error), fit),
        Ok(None) => error,
        Err(Cancelled) => Cancelled.into(),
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
        for method in Method::ALL
            .into_iter()
            .filter(|&method| self.applies(method))
        {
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
        let setting = self
            .request
            .style
            .digits
            .map_or(Setting::Sig, |_| Setting::Digits);
        Ok((places > 0).then(|| fit.with_remedy(Remedy::Set(setting, places.to_string()))))
    }

    fn applies(&self, method: Method) -> bool {
        let constant = Kind::Constant(method.constant());
        self.tree.nodes().any(|node| node.kind == constant)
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

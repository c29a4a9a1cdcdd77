//! What the expression box and the options beside it hold.

use super::opening::Opening;
use super::shown::Shown;
use crate::direct::{MAX_DIGITS, USUAL_PLACES};
use crate::document;
use crate::expr::{self, Span};
use crate::methods::{Method, Request};
use crate::sheet::Radix;
use crate::words::{Message, Setting, Style, message};

/// How the answer is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Places,
    Rounded,
    Significant,
    RoundedSignificant,
    Fraction,
    Repeating,
    Base(u32),
}

impl Notation {
    pub(crate) const OFFERED: [Self; 10] = [
        Self::Places,
        Self::Rounded,
        Self::Significant,
        Self::RoundedSignificant,
        Self::Fraction,
        Self::Repeating,
        Self::Base(2),
        Self::Base(8),
        Self::Base(16),
        Self::Base(36),
    ];

    fn of(style: Style) -> Self {
        match (style.base, style.sig, style.round) {
            _ if style.fraction => Self::Fraction,
            (Some(base), ..) => Self::Base(base),
            _ if style.repeating => Self::Repeating,
            (_, Some(_), true) => Self::RoundedSignificant,
            (_, Some(_), false) => Self::Significant,
            (_, None, true) => Self::Rounded,
            (_, None, false) => Self::Places,
        }
    }

    pub(crate) fn takes_count(self) -> bool {
        !matches!(self, Self::Fraction | Self::Repeating)
    }
}

impl From<Notation> for Message {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Places => message!(notation_places),
            Notation::Significant => message!(notation_significant),
            Notation::Rounded => message!(notation_rounded),
            Notation::RoundedSignificant => message!(notation_rounded_significant),
            Notation::Repeating => message!(notation_repeating),
            Notation::Fraction => message!(notation_fraction),
            Notation::Base(base) => message!(notation_base, base),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Form {
    pub(crate) expression: String,
    pub(crate) notation: Notation,
    /// Of places or significant digits, as typed.
    pub(crate) count: String,
    pub(crate) radix: Option<Radix>,
    pub(crate) method: Option<Method>,
    /// What has no box is kept as a lesson, a link or the command line set it.
    kept: Request,
}

/// Why an expression gave no grid.
#[derive(Clone, Debug)]
pub(crate) struct Mistake {
    pub(crate) expression: String,
    pub(crate) span: Option<Span>,
    pub(crate) message: Message,
}

impl Mistake {
    pub(super) fn new(expression: &str, span: Option<Span>, message: Message) -> Self {
        let expression = expression.to_owned();
        Self {
            expression,
            span,
            message,
        }
    }
}

impl Form {
    pub(crate) fn of(shown: &Shown) -> Self {
        let expression = shown.document.expression.clone().unwrap_or_default();
        Self::asking(expression, &shown.asked().request)
    }

    pub(super) fn asking(expression: String, request: &Request) -> Self {
        let (style, count) = (request.style, request.style.digits.or(request.style.sig));
        Self {
            expression,
            notation: Notation::of(style),
            count: count.map_or(String::new(), |count| count.to_string()),
            radix: request.radix,
            method: request.method,
            kept: request.clone(),
        }
    }

    /// The methods that compute a constant in the expression. A very long one is not read for this.
    pub(crate) fn methods(&self) -> Vec<Method> {
        let short = Some(&self.expression).filter(|text| text.len() < 2000);
        let tree = short.and_then(|text| expr::parse(text).ok());
        tree.iter().flat_map(document::methods_for).collect()
    }

    /// When only its options change, what is `shown` keeps its notes, and stays on or off paper.
    pub(super) fn opening(&self, shown: Option<&Shown>) -> Result<Opening, Mistake> {
        let text = &self.expression;
        let mut request = self.request().map_err(|m| Mistake::new(text, None, m))?;
        document::parse(text).map_err(|e| Mistake::new(text, e.span(), e.message()))?;
        let shown = shown.filter(|shown| shown.document.expression.as_ref() == Some(text));
        request.paper |= self.radix.is_some() && shown.is_some_and(|own| own.paper.is_some());
        let is_off_paper =
            |shown: &Shown| matches!(shown.opening, Opening::Document(..)) && shown.paper.is_none();
        let lesson = shown.and_then(|shown| shown.document.lesson.as_deref());
        let same = lesson.filter(|lesson| {
            lesson.laid.is_none()
                && lesson.request.method == request.method
                && lesson.expression.as_ref() == Some(text)
        });
        Ok(match same.cloned() {
            Some(mut lesson) => {
                lesson.request = request;
                Opening::lesson(&lesson)
            }
            None if shown.is_some_and(is_off_paper) => Opening::expression(text, request),
            None => Opening::Typed(text.clone(), request.into()),
        })
    }

    pub(super) fn request(&self) -> Result<Request, Message> {
        use Notation::*;
        let (notation, kept) = (self.notation, self.kept.style);
        let mut request = Request {
            radix: self.radix,
            method: self.method.filter(|method| self.methods().contains(method)),
            room: self.kept.room.clone(),
            paper: self.kept.paper,
            ..Request::default()
        };
        let style = &mut request.style;
        (style.group, style.fraction) = (kept.group, notation == Fraction);
        style.round = matches!(notation, Rounded | RoundedSignificant);
        style.repeating = notation == Repeating;
        let (setting, least) = match notation {
            Significant | RoundedSignificant => {
                style.sig = Some(USUAL_PLACES);
                (Setting::Sig, 1)
            }
            Base(base) => {
                style.base = Some(base);
                if kept.base.is_some() {
                    style.round = kept.round && !self.count.is_empty();
                    style.repeating = kept.repeating && self.count.is_empty();
                }
                (Setting::Digits, 0)
            }
            _ => (Setting::Digits, 0),
        };
        let typed = String::from_iter(self.count.chars().map(expr::fold));
        let typed = typed.replace([' ', ',', '_'], "");
        if notation.takes_count() && !typed.is_empty() {
            let set = request.set(setting, &typed);
            set.map_err(|_| message!(window_count, least, most = MAX_DIGITS))?;
        }
        Ok(request)
    }
}

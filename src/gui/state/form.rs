//! What the expression box and the options beside it hold.

use super::opening::Opening;
use super::shown::Shown;
use crate::direct::{MAX_DIGITS, USUAL_PLACES};
use crate::document;
use crate::expr::{self, Span};
use crate::lesson::Lesson;
use crate::methods::{Method, Request};
use crate::sheet::Radix;
use crate::words::{Message, Setting, message};

/// How the answer is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Notation {
    #[default]
    Places,
    Significant,
    Fraction,
    Base(u32),
}

impl Notation {
    pub(crate) const OFFERED: [Self; 7] = [
        Self::Places,
        Self::Significant,
        Self::Fraction,
        Self::Base(2),
        Self::Base(8),
        Self::Base(16),
        Self::Base(36),
    ];

    pub(crate) fn takes_count(self) -> bool {
        matches!(self, Self::Places | Self::Significant)
    }
}

impl From<Notation> for Message {
    fn from(notation: Notation) -> Self {
        match notation {
            Notation::Places => message!(notation_places),
            Notation::Significant => message!(notation_significant),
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
    /// It has no box, and is kept as a lesson or the command line set it.
    pub(crate) room: Option<u32>,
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
        let request = &shown.document.options.request;
        let (style, count) = (request.style, request.style.digits.or(request.style.sig));
        Self {
            expression: shown.document.expression.clone().unwrap_or_default(),
            notation: match (style.sig, style.base) {
                _ if style.fraction => Notation::Fraction,
                (_, Some(base)) => Notation::Base(base),
                (Some(_), _) => Notation::Significant,
                _ => Notation::Places,
            },
            count: count.map_or(String::new(), |count| count.to_string()),
            radix: request.radix,
            method: request.method,
            room: request.room,
        }
    }

    /// The methods that compute a constant in the expression. A very long one is not read for this.
    pub(crate) fn methods(&self) -> Vec<Method> {
        let short = Some(&self.expression).filter(|text| text.len() < 2000);
        let tree = short.and_then(|text| expr::parse(text).ok());
        tree.iter().flat_map(document::methods_for).collect()
    }

    /// The `lesson` that is open keeps its notes when only its options change.
    pub(super) fn opening(&self, lesson: Option<&Lesson>) -> Result<Opening, Mistake> {
        let text = &self.expression;
        let request = self.request().map_err(|m| Mistake::new(text, None, m))?;
        document::parse(text).map_err(|e| Mistake::new(text, e.span(), e.message()))?;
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
            None => Opening::expression(text, request),
        })
    }

    fn request(&self) -> Result<Request, Message> {
        let mut request = Request {
            radix: self.radix,
            method: self.method.filter(|method| self.methods().contains(method)),
            room: self.room,
            ..Request::default()
        };
        let typed =
            String::from_iter(self.count.chars().map(expr::fold)).replace([' ', ',', '_'], "");
        let count = |request: &mut Request, setting: Setting, least: u64| {
            let set = request.set(setting, &typed);
            set.map_err(|_| message!(window_count, least, most = MAX_DIGITS))
        };
        match (self.notation, typed.is_empty()) {
            (Notation::Places, true) => {}
            (Notation::Places, false) => count(&mut request, Setting::Digits, 0)?,
            (Notation::Significant, true) => request.style.sig = Some(USUAL_PLACES),
            (Notation::Significant, false) => count(&mut request, Setting::Sig, 1)?,
            (Notation::Fraction, _) => request.style.fraction = true,
            (Notation::Base(base), _) => request.style.base = Some(base),
        }
        Ok(request)
    }
}

//! What the expression box and the options beside it hold.

use super::Subject;
use crate::direct::MAX_DIGITS;
use crate::expr::{self, Kind, Span};
use crate::methods::{Method, Radix, Request};
use crate::words::{Language, Message};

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

    pub(crate) fn name(self, language: Language) -> String {
        match self {
            Self::Places => language.pick("Places", "小数桁数").into(),
            Self::Significant => language.pick("Significant", "有効桁数").into(),
            Self::Fraction => language.pick("Fraction", "分数").into(),
            Self::Base(base) => language.pick(format!("Base {base}"), format!("{base}進数")),
        }
    }

    pub(crate) fn takes_count(self) -> bool {
        matches!(self, Self::Places | Self::Significant)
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

impl Form {
    pub(crate) fn of(subject: &Subject) -> Self {
        let Request {
            style,
            radix,
            method,
            room,
            ..
        } = subject.document.options.request;
        let notation = match (style.sig, style.base) {
            _ if style.fraction => Notation::Fraction,
            (_, Some(base)) => Notation::Base(base),
            (Some(_), _) => Notation::Significant,
            _ => Notation::Places,
        };
        let count = style
            .digits
            .or(style.sig)
            .map(|count| count.to_string())
            .unwrap_or_default();
        Self {
            expression: subject.expression().unwrap_or_default().into(),
            notation,
            count,
            radix,
            method,
            room,
        }
    }

    /// The methods that compute a constant in the expression. A very long one is not read for this.
    pub(crate) fn methods(&self) -> Vec<Method> {
        let tree = (self.expression.len() < 2000)
            .then(|| expr::parse(&self.expression).ok())
            .flatten();
        let applies = |method: &Method| {
            let constant = Kind::Constant(method.constant());
            tree.iter()
                .flat_map(|tree| tree.nodes())
                .any(|node| node.kind == constant)
        };
        Method::ALL.into_iter().filter(applies).collect()
    }

    pub(super) fn request(&self) -> Result<Request, Message> {
        let method = self.method.filter(|method| self.methods().contains(method));
        let mut request = Request {
            radix: self.radix,
            method,
            room: self.room,
            ..Request::default()
        };
        let typed: String = self
            .count
            .chars()
            .map(expr::fold)
            .filter(|c| !" ,_".contains(*c))
            .collect();
        let least = u64::from(self.notation == Notation::Significant);
        let count = || match typed
            .parse()
            .ok()
            .filter(|count| (least..=MAX_DIGITS).contains(count))
        {
            None if !typed.is_empty() => Err(Message::pair(
                format!(
                    "The number of digits must be a whole number from {least} to {MAX_DIGITS}, or left empty."
                ),
                format!("桁数は {least} から {MAX_DIGITS} までの整数にするか、空にしてください。"),
            )),
            count => Ok(count),
        };
        match self.notation {
            Notation::Places => request.style.digits = count()?,
            Notation::Significant => {
                request.style.sig = count()?.or(Some(crate::direct::USUAL_PLACES))
            }
            Notation::Fraction => request.style.fraction = true,
            Notation::Base(base) => request.style.base = Some(base),
        }
        Ok(request)
    }
}

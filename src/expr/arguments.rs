//! The terms in which the table declares a function: its arguments, their domains, its topic.

use crate::words::{Message, message};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Argument {
    pub(crate) name: &'static str,
    pub(crate) domain: Domain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arity {
    Fixed,
    LastOptional,
    LastRepeats,
}

/// What an argument may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Domain {
    Any,
    Divisor,
    NotNegative,
    Positive,
    UpToOne,
    Integer,
    Modulus,
    Natural,
    Index,
    Between(u8, u8),
    /// A whole number that is read by its digits.
    Code,
    /// A code that may have letters.
    Iban,
    /// The digits of another base, as text.
    Digits,
}

impl From<Domain> for Message {
    fn from(domain: Domain) -> Self {
        match domain {
            Domain::Any => message!(domain_any),
            Domain::Divisor => message!(domain_divisor),
            Domain::NotNegative => message!(domain_not_negative),
            Domain::Positive => message!(domain_positive),
            Domain::UpToOne => message!(domain_up_to_one),
            Domain::Integer => message!(domain_integer),
            Domain::Modulus => message!(domain_modulus),
            Domain::Natural => message!(domain_natural),
            Domain::Index => message!(domain_index),
            Domain::Code => message!(domain_code),
            Domain::Iban => message!(domain_iban),
            Domain::Digits => message!(domain_digits),
            Domain::Between(least, most) => message!(domain_between, least, most),
        }
    }
}

/// The heading under which a function is listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    Arithmetic,
    Rounding,
    Functions,
    WholeNumbers,
    Bases,
    CheckDigits,
    Constants,
}

impl Topic {
    pub(crate) const ALL: &[Self] = &[
        Self::Arithmetic,
        Self::Rounding,
        Self::Functions,
        Self::WholeNumbers,
        Self::Bases,
        Self::CheckDigits,
        Self::Constants,
    ];
}

impl From<Topic> for Message {
    fn from(topic: Topic) -> Self {
        match topic {
            Topic::Arithmetic => message!(topic_arithmetic),
            Topic::Rounding => message!(topic_rounding),
            Topic::Bases => message!(topic_bases),
            Topic::CheckDigits => message!(topic_check_digits),
            Topic::Functions => message!(topic_functions),
            Topic::WholeNumbers => message!(topic_whole_numbers),
            Topic::Constants => message!(topic_constants),
        }
    }
}

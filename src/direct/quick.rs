//! The commonest calculations down a column, without a tree or a fraction for each record. It gives
//! what [`super::answer`] gives, or declines.

use std::fmt::Write;

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::check_digits::{ends_well, gs1, iban_number, luhn};
use super::evaluation::power_of_ten;
use super::integers::divide_down;
use crate::expr::{Expr, Function, Holds, Kind, Operator, Template};
use crate::words::{Numeral, Style};

/// With these, no value comes near a limit, and no record takes long enough to need cancelling.
const MAX_LENGTH: usize = 400;
const MAX_NODES: usize = 100;

/// `digits` ÷ 10^`places`.
#[derive(Clone, Debug, Default)]
pub(super) struct Decimal {
    pub(super) digits: IBig,
    pub(super) places: usize,
}

impl Decimal {
    pub(super) fn parse(text: &str) -> Option<Self> {
        Some(match text.split_once('.') {
            None => Self::whole(text.parse::<IBig>().ok()?),
            Some((whole, places)) => Self {
                digits: [whole, places].concat().parse().ok()?,
                places: places.len(),
            },
        })
    }

    fn whole(digits: impl Into<IBig>) -> Self {
        Self {
            digits: digits.into(),
            places: 0,
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let places = self.places.max(other.places);
        let scaled = |own: Self| match places - own.places {
            0 => own.digits,
            more => own.digits * power_of_ten(more as u64),
        };
        Self {
            digits: scaled(self) + scaled(other),
            places,
        }
    }

    fn negated(self) -> Self {
        Self {
            digits: -self.digits,
            ..self
        }
    }

    fn integer(&self) -> Option<&IBig> {
        (self.places == 0).then_some(&self.digits)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Quick(Step);

#[derive(Clone, Debug)]
enum Step {
    Number(Decimal),
    Column(usize, Holds),
    Negate(Box<Step>),
    Binary(Operator, Box<[Step; 2]>),
    Check(fn(&UBig) -> u64, Box<Step>),
}

impl Quick {
    pub(crate) fn new(template: &Template, style: &Style) -> Option<Self> {
        let tree = template.tree();
        (*style == Style::default() && tree.nodes().count() <= MAX_NODES).then_some(())?;
        Step::new(tree, template).map(Self)
    }

    /// Adds the answer for a record's `values` to `text`, and says whether it did.
    pub(crate) fn write(&self, values: &[String], text: &mut String) -> bool {
        let Some(value) = self.0.value(values) else {
            return false;
        };
        if let Some(integer) = value.integer() {
            return write!(text, "{integer}").is_ok();
        }
        let negative = value.digits.sign() == Sign::Negative;
        let digits = value.digits.unsigned_abs().to_string();
        let mut numeral = Numeral::scaled(negative, &digits, value.places);
        numeral
            .rest
            .truncate(numeral.rest.trim_end_matches('0').len());
        write!(text, "{numeral}").is_ok()
    }
}

impl Step {
    fn new(expr: &Expr, template: &Template) -> Option<Self> {
        use Operator::*;
        let step = |part| Self::new(part, template);
        Some(match &expr.kind {
            Kind::Input(input) => match template.column_of(input) {
                Some(at) => Self::Column(at, template.columns[at].holds),
                None => {
                    let number = &input.value;
                    let length = number.digits.len() + number.exponent.unsigned_abs() as usize;
                    (length <= MAX_LENGTH && !number.has_letters()).then_some(())?;
                    Self::Number(Decimal::parse(&number.plain())?)
                }
            },
            Kind::Negate(operand) => Self::Negate(step(operand)?.into()),
            Kind::Binary(operator @ (Add | Subtract | Multiply | Div | Mod), a, b) => {
                Self::Binary(*operator, [step(a)?, step(b)?].into())
            }
            Kind::Call(function, arguments) => {
                let code = step(&arguments[0])?;
                let check: fn(&UBig) -> u64 = match (function, &code) {
                    (Function::Luhn, _) => luhn,
                    (Function::Gs1, _) => gs1,
                    (Function::Isluhn, _) => |code| ends_well(code, luhn).into(),
                    (Function::Isgs1, _) => |code| ends_well(code, gs1).into(),
                    (Function::Isiban, Self::Column(..)) => |number| (number % 97u8 == 1).into(),
                    _ => return None,
                };
                Self::Check(check, code.into())
            }
            _ => return None,
        })
    }

    fn value(&self, values: &[String]) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(number.clone()),
            Self::Column(at, _) if values[*at].len() > MAX_LENGTH => None,
            Self::Column(at, Holds::Number | Holds::Code) => Decimal::parse(&values[*at]),
            Self::Column(at, Holds::Iban) => Some(Decimal::whole(iban_number(&values[*at]))),
            Self::Column(at, Holds::Digits(base)) => UBig::from_str_radix(&values[*at], *base)
                .ok()
                .map(Decimal::whole),
            Self::Negate(operand) => Some(operand.value(values)?.negated()),
            Self::Check(check, code) => Some(Decimal::whole(check(
                code.value(values)?.integer()?.as_ubig()?,
            ))),
            Self::Binary(operator, both) => {
                binary(*operator, both[0].value(values)?, both[1].value(values)?)
            }
        }
    }
}

fn binary(operator: Operator, a: Decimal, b: Decimal) -> Option<Decimal> {
    let divided = || {
        Some(divide_down(
            a.integer()?,
            b.integer().filter(|b| !b.is_zero())?,
        ))
    };
    Some(match operator {
        Operator::Add => a.plus(b),
        Operator::Subtract => a.plus(b.negated()),
        Operator::Multiply => Decimal {
            digits: a.digits * b.digits,
            places: a.places + b.places,
        },
        Operator::Div => Decimal::whole(divided()?.0),
        Operator::Mod => Decimal::whole(divided()?.1),
        Operator::Divide | Operator::Power => return None,
    })
}

//! A cell's formula as an expression, so that it can be worked out with every digit.

use crate::engine::Values;
use crate::formula::{Expr, Function, Op, Value, number_text};
use crate::sheet::{Address, Area, Fill};

/// The most parts and characters of an expression that is still worth showing.
const MOST_PARTS: u32 = 200;
const MOST_CHARACTERS: usize = 2000;

/// `155^23 mod 187` for `=MOD(A1^B1,C1)`. `None` if the formula is more than arithmetic.
pub(super) fn expression(values: &Values, cell: Address) -> Option<String> {
    let mut translator = Translator { values, parts: 0 };
    let formula = values.book().fill_at(cell)?.formula()?;
    Some(translator.part(formula.expr(), cell)?.text)
}

/// How tightly a term holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    /// `mod` and `div`, which read better in brackets although they need none.
    Remainder,
    Sum,
    Product,
    Power,
    Atom,
}

struct Term {
    text: String,
    binding: Binding,
}

impl Term {
    fn new(text: String, binding: Binding) -> Option<Self> {
        (text.len() <= MOST_CHARACTERS).then_some(Self { text, binding })
    }

    fn number(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('-').unwrap_or(text).replacen('.', "", 1);
        (!digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())).then_some(())?;
        let binding = if text.starts_with('-') {
            Binding::Sum
        } else {
            Binding::Atom
        };
        Self::new(text.to_owned(), binding)
    }

    /// In brackets, unless it holds together at least so tightly.
    fn within(self, binding: Binding) -> String {
        match self.binding >= binding {
            true => self.text,
            false => format!("({})", self.text),
        }
    }

    fn joined(self, sign: &str, other: Self) -> Option<Self> {
        use Binding::*;
        let (left, right, whole) = match sign {
            " + " | " - " => (Sum, Product, Sum),
            "^" => (Atom, Atom, Power),
            "*" | "/" => (Product, Power, Product),
            _ => (Product, Power, Remainder),
        };
        Self::new(
            format!("{}{sign}{}", self.within(left), other.within(right)),
            whole,
        )
    }
}

struct Translator<'a> {
    values: &'a Values,
    parts: u32,
}

impl Translator<'_> {
    fn part(&mut self, part: &Expr, at: Address) -> Option<Term> {
        self.parts += 1;
        match part.bare() {
            _ if self.parts > MOST_PARTS => None,
            Expr::Literal(value) => constant(value),
            Expr::Ref(_) | Expr::Name(_) => self.cell(
                self.area(part, at)
                    .filter(|area| area.rect.cells() == 1)?
                    .first(),
            ),
            Expr::Negate(inner) => {
                let inner = self.part(inner, at)?.within(Binding::Atom);
                Term::new(format!("-{inner}"), Binding::Sum)
            }
            Expr::Chain(first, rest) => {
                rest.iter()
                    .try_fold(self.part(first, at)?, |left, (op, right)| {
                        let sign = match op {
                            Op::Add => " + ",
                            Op::Subtract => " - ",
                            Op::Multiply | Op::Divide | Op::Power => op.symbol(),
                            _ => return None,
                        };
                        left.joined(sign, self.part(right, at)?)
                    })
            }
            Expr::Call(function, arguments) => self.call(*function, arguments, at),
            _ => None,
        }
    }

    fn area(&self, part: &Expr, at: Address) -> Option<Area> {
        match part.bare() {
            Expr::Ref(reference) => self.values.book().resolve(reference, at),
            Expr::Name(name) => self.values.book().named(name),
            _ => None,
        }
    }

    /// A result that may have lost digits is traced back to the numbers that made it.
    fn cell(&mut self, cell: Address) -> Option<Term> {
        let value = self.values.get(cell);
        let is_whole = match value {
            Value::Number(number) => number.fract() == 0.0 && number.abs() < 1e14,
            _ => !matches!(value, Value::Error(_)),
        };
        match self.values.book().fill_at(cell).and_then(Fill::formula) {
            Some(formula) if !is_whole => self.part(formula.expr(), cell),
            _ => constant(&value),
        }
    }

    fn call(&mut self, function: Function, arguments: &[Expr], at: Address) -> Option<Term> {
        use Function::*;
        if let Sum | Product = function {
            let mut terms = self.listed(arguments, at)?.into_iter();
            let (first, sign) = (terms.next()?, if function == Sum { " + " } else { "*" });
            return terms.try_fold(first, |all, term| all.joined(sign, term));
        }
        let mut terms = arguments.iter().map(|argument| self.part(argument, at));
        let first = terms.next()??;
        let called = |name, inner| Term::new(format!("{name}({inner})"), Binding::Atom);
        match (function, terms.next()) {
            (Mod, Some(second)) => first.joined(" mod ", second?),
            (Power, Some(second)) => first.joined("^", second?),
            (Quotient, Some(second)) => {
                called("quotient", format!("{}, {}", first.text, second?.text))
            }
            (Int, None) => first.joined(" div ", Term::number("1")?),
            (Value, None) => Some(first),
            (Fact | Trunc | Abs | Sqrt, None) => {
                called(&function.name().to_lowercase(), first.text)
            }
            _ => None,
        }
    }

    /// The numbers that SUM or PRODUCT takes, which passes over the texts and blanks of a range.
    fn listed(&mut self, arguments: &[Expr], at: Address) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        for argument in arguments {
            let Some(area) = self.area(argument, at) else {
                terms.push(self.part(argument, at)?);
                continue;
            };
            (area.rect.cells() <= MOST_PARTS.into()).then_some(())?;
            for cell in area.rect.positions().map(|pos| area.at(pos)) {
                if let Value::Number(_) | Value::Error(_) = self.values.get(cell) {
                    terms.push(self.cell(cell)?);
                }
            }
        }
        Some(terms)
    }
}

/// A number typed with more than 15 digits has lost the rest already; one typed as text has not.
fn constant(value: &Value) -> Option<Term> {
    match value {
        Value::Blank => Term::number("0"),
        Value::Number(number) if number.abs() < 1e15 => Term::number(&number_text(*number)),
        Value::Text(text) => Term::number(text.trim()),
        _ => None,
    }
}

//! A tree as text that parses back to it, with no needless parentheses.

use std::fmt::{self, Display, Formatter};

use super::{Expr, Function, Kind, Operator};

/// How tightly an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Signed,
    Power,
    Factorial,
    Atom,
}

impl Expr {
    fn binding(&self) -> Binding {
        match &self.kind {
            Kind::Binary(Operator::Add | Operator::Subtract, ..) => Binding::Sum,
            Kind::Binary(Operator::Power, ..) => Binding::Power,
            Kind::Binary(..) => Binding::Product,
            Kind::Negate(_) => Binding::Signed,
            Kind::Number(number) if number.text.starts_with('-') => Binding::Signed,
            Kind::Call(Function::Factorial, _) => Binding::Factorial,
            _ => Binding::Atom,
        }
    }
}

/// An operand, in parentheses if it binds more loosely than its place needs.
struct Operand<'a>(&'a Expr, Binding);

impl Display for Operand<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(expr, needed) = self;
        if expr.binding() < *needed {
            write!(f, "({expr})")
        } else {
            expr.fmt(f)
        }
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Number(number) => f.write_str(&number.text),
            Kind::Constant(constant) => f.write_str(constant.name()),
            Kind::Variable(name) => f.write_str(name),
            // Without parentheses the sign would become the literal's own.
            Kind::Negate(operand) if matches!(operand.kind, Kind::Number(_)) => {
                write!(f, "-({operand})")
            }
            Kind::Negate(operand) => write!(f, "-{}", Operand(operand, Binding::Signed)),
            Kind::Binary(operator, left, right) => {
                let (sign, before, after) = match operator {
                    Operator::Add => (" + ", Binding::Sum, Binding::Product),
                    Operator::Subtract => (" - ", Binding::Sum, Binding::Product),
                    Operator::Multiply => (" * ", Binding::Product, Binding::Signed),
                    Operator::Divide => (" / ", Binding::Product, Binding::Signed),
                    Operator::Div => (" div ", Binding::Product, Binding::Signed),
                    Operator::Mod => (" mod ", Binding::Product, Binding::Signed),
                    Operator::Power => ("^", Binding::Factorial, Binding::Signed),
                };
                write!(
                    f,
                    "{}{sign}{}",
                    Operand(left, before),
                    Operand(right, after)
                )
            }
            Kind::Call(Function::Factorial, arguments) => {
                write!(f, "{}!", Operand(&arguments[0], Binding::Atom))
            }
            Kind::Call(function, arguments) => {
                write!(f, "{}(", function.name())?;
                for (index, argument) in arguments.iter().enumerate() {
                    write!(f, "{}{argument}", if index == 0 { "" } else { ", " })?;
                }
                f.write_str(")")
            }
            Kind::Sum {
                variable,
                from,
                to,
                term,
            } => write!(f, "sum({variable}={from}..{to}, {term})"),
        }
    }
}

//! A tree as text that parses back to it, with no needless parentheses.

use std::fmt::{self, Display, Formatter};

use super::{Expr, Function, Kind, Operator};

/// How tightly an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Grip {
    Sum,
    Product,
    Signed,
    Power,
    Factorial,
    Atom,
}

impl Expr {
    fn grip(&self) -> Grip {
        match &self.kind {
            Kind::Binary(Operator::Add | Operator::Subtract, ..) => Grip::Sum,
            Kind::Binary(Operator::Power, ..) => Grip::Power,
            Kind::Binary(..) => Grip::Product,
            Kind::Negate(_) => Grip::Signed,
            _ if self.literal().is_some_and(|n| n.text.starts_with('-')) => Grip::Signed,
            Kind::Call(Function::Factorial, _) => Grip::Factorial,
            _ => Grip::Atom,
        }
    }
}

/// An operand, in parentheses if it binds more loosely than its place needs.
struct Operand<'a>(&'a Expr, Grip);

impl Display for Operand<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self(expr, needed) = self;
        if expr.grip() < *needed {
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
            Kind::Input(input) => f.write_str(&input.value.text),
            Kind::Constant(constant) => f.write_str(constant.name()),
            Kind::Variable(name) => f.write_str(name),
            Kind::Name(definition) => f.write_str(&definition.name),
            Kind::Script {
                definitions,
                answer,
            } => {
                for definition in definitions {
                    write!(f, "{} = {}; ", definition.name, definition.value)?;
                }
                answer.fmt(f)
            }
            // Without parentheses the sign would become the literal's own.
            Kind::Negate(operand) if operand.literal().is_some() => {
                write!(f, "-({operand})")
            }
            Kind::Negate(operand) => write!(f, "-{}", Operand(operand, Grip::Signed)),
            Kind::Binary(operator, left, right) => {
                let (sign, before, after) = match operator {
                    Operator::Add => (" + ", Grip::Sum, Grip::Product),
                    Operator::Subtract => (" - ", Grip::Sum, Grip::Product),
                    Operator::Multiply => (" * ", Grip::Product, Grip::Signed),
                    Operator::Divide => (" / ", Grip::Product, Grip::Signed),
                    Operator::Div => (" div ", Grip::Product, Grip::Signed),
                    Operator::Mod => (" mod ", Grip::Product, Grip::Signed),
                    Operator::Power => ("^", Grip::Factorial, Grip::Signed),
                };
                write!(
                    f,
                    "{}{sign}{}",
                    Operand(left, before),
                    Operand(right, after)
                )
            }
            Kind::Call(Function::Factorial, arguments) => {
                write!(f, "{}!", Operand(&arguments[0], Grip::Atom))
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

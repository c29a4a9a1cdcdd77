//! Makes a call from its declaration, and holds codes and conversions to their places.

use super::arguments::Domain;
use super::column::Holds;
use super::doubts::excel_negative;
use super::error::{ExprError, Problem};
use super::number::{Form, Number};
use super::runs::shallow;
use super::tree::{Expr, Kind, Span};
use super::vocabulary::{Declaration, Function, Meaning};
use crate::words::Message;

/// The tree for `declared` with these arguments. The stack builds its calls here too.
pub(crate) fn call(
    declared: &Declaration,
    mut arguments: Vec<Expr>,
    span: Span,
) -> Result<Expr, ExprError> {
    let (usage, given) = (declared.usage(), arguments.len());
    if !declared.accepts(given) {
        return Err(Problem::Arguments { usage, given }.at(span));
    }
    if let (Some(wanted), Some(first)) = (declared.arguments.first(), arguments.first_mut())
        && matches!(wanted.domain, Domain::Code | Domain::Iban)
    {
        // Digits in a code's place are a code, and may be retyped as one.
        let code = first
            .literal()
            .and_then(Number::characters)
            .and_then(Number::code);
        let holds = match wanted.domain {
            Domain::Iban => Holds::Iban,
            _ => Holds::Code,
        };
        let code = first
            .bare_column()
            .map(|name| Number::of_column(name, holds))
            .or(code);
        code.into_iter()
            .for_each(|code| first.kind = Kind::Number(code));
        let form = first.resolved().literal().map(|number| &number.form);
        if wanted.domain == Domain::Iban && !matches!(form, Some(Form::Code(_))) {
            return Err(Problem::NeedsQuotes(declared.name()).at(span));
        }
    }
    let kind = match declared.meaning {
        Meaning::Constant(constant) => Kind::Constant(constant),
        Meaning::Operator(operator) => {
            Expr::binary(operator, arguments.remove(0), arguments.remove(0)).kind
        }
        Meaning::Function(function) => Kind::Call(function, arguments),
        Meaning::FromBase(base) => {
            let number = from_base(declared, base, &arguments);
            Kind::Number(number.map_err(|problem| problem.at(span.clone()))?)
        }
        Meaning::Sum => return Err(Problem::Usage(usage).at(span)),
    };
    match (Expr { kind, span }) {
        gcd if matches!(gcd.kind, Kind::Call(Function::Gcd, _)) => shallow(gcd.in_pairs()),
        call => Ok(call),
    }
}

fn from_base(
    declared: &Declaration,
    base: Option<u32>,
    arguments: &[Expr],
) -> Result<Number, Problem> {
    let typed = || arguments[1].literal()?.characters()?.parse().ok();
    let base = base.or_else(typed).filter(|base| (2..=36).contains(base));
    let base = base.ok_or(Problem::Base)?;
    if let Some(name) = arguments[0].bare_column() {
        return Ok(Number::of_column(name, Holds::Digits(base)));
    }
    let digits = arguments[0]
        .literal()
        .filter(|number| number.characters().is_some());
    let digits = digits.ok_or(Problem::NeedsQuotes(declared.name()))?;
    digits.read_in_base(base).ok_or(Problem::DigitsOfBase(base))
}

/// Refuses a code with letters anywhere but in `isiban`, and a conversion that is not the answer.
pub(crate) fn check_places(root: &Expr) -> Result<(), ExprError> {
    let check = |part: &Expr, may_have_letters: bool, is_answer: bool| {
        if !may_have_letters && part.resolved().literal().is_some_and(Number::has_letters) {
            return Err(Problem::Letters.at(part.span.clone()));
        }
        match &part.kind {
            Kind::Call(function, _) if !is_answer && part.written_in_base().is_some() => {
                Err(Problem::NotOutermost(function.name()).at(part.span.clone()))
            }
            _ => Ok(()),
        }
    };
    check(root, false, true)?;
    for node in root.nodes() {
        let takes_letters = matches!(
            node.kind,
            Kind::Call(Function::Isiban, _) | Kind::Script { .. }
        );
        for part in node.children() {
            let is_answer =
                matches!(&node.kind, Kind::Script { answer, .. } if std::ptr::eq(part, &**answer));
            check(part, takes_letters, is_answer)?;
        }
    }
    Ok(())
}

/// How a spreadsheet would read `call` otherwise, if it would.
pub(crate) fn note_on_call(declared: &Declaration, call: &Expr) -> Option<Message> {
    excel_negative(declared, call).as_ref().map(Message::from)
}

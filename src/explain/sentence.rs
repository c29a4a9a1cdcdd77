//! A whole cell, in a sentence.

use super::reader::{Reader, quoted};
use crate::formula::{CellError, Expr, Function, Value};
use crate::sheet::{Content, Fill, Role};
use crate::words::{Message, message};

impl Reader<'_> {
    pub(super) fn sentence(&self, fill: Option<&Fill>, value: &Value) -> String {
        let role = fill.map_or(Role::Plain, |fill| fill.role);
        self.say(match (fill.map(|fill| &fill.content), value) {
            (_, Value::Error(CellError::Cycle)) => message!(explain_cycle),
            (Some(Content::Formula(formula)), _) => self.computed(formula.expr(), role, value),
            (Some(Content::Stored { .. }), _) => message!(explain_stored),
            (_, Value::Blank) => message!(explain_empty),
            _ if role == Role::Input => message!(explain_input),
            (_, Value::Text(_)) => message!(explain_typed_text),
            _ => message!(explain_typed_value),
        })
    }

    fn computed(&self, part: &Expr, role: Role, value: &Value) -> Message {
        let (part, shown) = (part.bare(), quoted(value));
        if let (Some((holds, branch)), Expr::Call(_, arguments)) = (self.branch(part), part) {
            let (condition, then) = (
                self.phrase(&arguments[0]),
                self.computed(branch, role, value),
            );
            return match holds {
                true => message!(explain_true, condition, then),
                false => message!(explain_false, condition, then),
            };
        }
        if let Expr::Call(Function::IfError, arguments) = part
            && let Some(tried) = self.evaluate(&arguments[0])
        {
            let Value::Error(_) = tried else {
                return self.computed(&arguments[0], role, value);
            };
            let then = self.computed(&arguments[1], role, value);
            return message!(explain_error, first = self.phrase(&arguments[0]), then);
        }
        match (part, self.single_cell(part)) {
            (Expr::Call(function @ (Function::Quotient | Function::Mod), arguments), _) => {
                self.division(*function, &arguments[0], &arguments[1], role, shown)
            }
            (Expr::Literal(_), _) => message!(explain_literal, shown),
            (_, Some(cell)) => {
                message!(explain_copied, shown, cell = self.values.book().label(cell))
            }
            _ => message!(explain_gives, phrase = self.phrase(part), shown),
        }
    }

    fn division(&self, kept: Function, x: &Expr, by: &Expr, role: Role, shown: String) -> Message {
        let result = match (kept, role) {
            (Function::Quotient, Role::Carry) => message!(explain_gives_carry, shown),
            (Function::Quotient, _) => message!(explain_gives_quotient, shown),
            (_, Role::Digit | Role::Answer) => message!(explain_leaves_digit, shown),
            _ => message!(explain_leaves_remainder, shown),
        };
        let (dividend, divisor) = (self.phrase(x), self.phrase(by));
        match self.proof(x, by) {
            Some(proof) => message!(explain_division_proved, dividend, divisor, result, proof),
            None => message!(explain_division, dividend, divisor, result),
        }
    }

    /// `17 = 5 × 3 + 2`, where that is exact and QUOTIENT and MOD agree on it.
    fn proof(&self, dividend: &Expr, divisor: &Expr) -> Option<String> {
        let whole = |part| {
            let number = self.evaluate(part)?.as_number()?;
            (number.fract() == 0.0 && (0.0..1e15).contains(&number)).then_some(number as u64)
        };
        let (dividend, divisor) = (whole(dividend)?, whole(divisor)?);
        let (quotient, remainder) = (dividend.checked_div(divisor)?, dividend % divisor);
        Some(format!("{dividend} = {divisor} × {quotient} + {remainder}"))
    }
}

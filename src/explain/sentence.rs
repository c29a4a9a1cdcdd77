//! A whole cell, in a sentence.

use super::{Reader, quoted};
use crate::formula::{CellError, Expr, Function, Value};
use crate::sheet::{Content, Fill, Role};

impl Reader<'_> {
    pub(super) fn sentence(&self, fill: Option<&Fill>, value: &Value) -> String {
        let role = fill.map_or(Role::Plain, |fill| fill.role);
        let (english, japanese) = match (fill.map(|fill| &fill.content), value) {
            (_, Value::Error(CellError::Cycle)) => (
                "this cell depends on itself, or on a cell that does, so it has no value.",
                "このセルは循環参照の中にあるか、それを参照しているため、値がありません。",
            ),
            (Some(Content::Formula(formula)), _) => {
                return self.computed(formula.expr().bare(), role, value);
            }
            (Some(Content::Stored { .. }), _) => (
                "Ketagrid cannot evaluate this formula, and uses the value stored in the file.",
                "Ketagrid はこの数式を計算できないため、ファイルに保存された値を使っています。",
            ),
            (_, Value::Blank) => (
                "this cell is empty; in arithmetic it counts as 0.",
                "このセルは空です。計算では 0 として扱われます。",
            ),
            _ if role == Role::Input => (
                "this is an input: change it, and the cells that read it follow.",
                "これは入力です。書き換えると、これを参照するセルも変わります。",
            ),
            (_, Value::Text(_)) => (
                "this text was typed in, not computed.",
                "この文字は計算結果ではなく、直接入力されたものです。",
            ),
            _ => (
                "this value was typed in, not computed.",
                "この値は計算結果ではなく、直接入力されたものです。",
            ),
        };
        self.language.pick(english, japanese).to_owned()
    }

    /// For an IF: whether its condition holds, and the branch that is then taken.
    pub(super) fn branch<'e>(&self, part: &'e Expr) -> Option<(bool, &'e Expr)> {
        let Expr::Call(Function::If, arguments) = part else {
            return None;
        };
        let holds = match self.evaluate(arguments.first()?)? {
            Value::Bool(holds) => holds,
            other => other.as_number()? != 0.0,
        };
        Some((holds, arguments.get(if holds { 1 } else { 2 })?))
    }

    fn computed(&self, part: &Expr, role: Role, value: &Value) -> String {
        if let (Some((holds, branch)), Expr::Call(_, arguments)) = (self.branch(part), part) {
            let condition = self.phrase(&arguments[0]);
            let then = self.computed(branch.bare(), role, value);
            let (english, japanese) = match holds {
                true => ("true", "成り立つ"),
                false => ("false", "成り立たない"),
            };
            return self.language.pick(
                format!("{condition} is {english}, so {then}"),
                format!("「{condition}」は{japanese}ので、{then}"),
            );
        }
        if let Expr::Call(Function::IfError, arguments) = part
            && let Some(tried) = self.evaluate(&arguments[0])
        {
            let Value::Error(_) = tried else {
                return self.computed(arguments[0].bare(), role, value);
            };
            let (first, then) = (
                self.phrase(&arguments[0]),
                self.computed(arguments[1].bare(), role, value),
            );
            return self.language.pick(
                format!("{first} is an error, so {then}"),
                format!("{first} はエラーなので、{then}"),
            );
        }
        self.result(part, role, &quoted(value))
    }

    fn result(&self, part: &Expr, role: Role, shown: &str) -> String {
        let (english, japanese) = match (part, self.single_cell(part)) {
            (Expr::Call(function @ (Function::Quotient | Function::Mod), arguments), _) => {
                return self.division(*function, &arguments[0], &arguments[1], role, shown);
            }
            (Expr::Literal(_), _) => (format!("it is {shown}."), format!("{shown} です。")),
            (_, Some(source)) => {
                let source = self.values.book().label(source);
                (
                    format!("{shown} is copied from {source}."),
                    format!("{source} の {shown} をそのまま使います。"),
                )
            }
            _ => {
                let phrase = self.phrase(part);
                (
                    format!("{phrase} gives {shown}."),
                    format!("{phrase} は {shown} です。"),
                )
            }
        };
        self.language.pick(english, japanese)
    }

    fn division(&self, kept: Function, x: &Expr, by: &Expr, role: Role, shown: &str) -> String {
        let (english, japanese) = match (kept, role) {
            (Function::Quotient, Role::Carry) => ("gives the carry", "繰り上がりは"),
            (Function::Quotient, _) => ("gives", "商は"),
            (_, Role::Digit | Role::Answer) => ("leaves the digit", "この桁に残るのは"),
            _ => ("leaves the remainder", "余りは"),
        };
        let (dividend, divisor) = (self.phrase(x), self.phrase(by));
        let proof = self.proof(x, by);
        let proof = |open, close| {
            proof
                .as_ref()
                .map_or(String::new(), |p| format!("{open}{p}{close}"))
        };
        self.language.pick(
            format!(
                "{dividend}, divided by {divisor}, {english} {shown}{}.",
                proof(" (", ")")
            ),
            format!(
                "{dividend} を {divisor} で割ると、{japanese} {shown} です{}。",
                proof("（", "）")
            ),
        )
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

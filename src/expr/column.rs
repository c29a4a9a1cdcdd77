//! Columns of a table, such as `[Code]`, and the expression that is worked out for each record.

use std::fmt;
use std::sync::Arc;

use super::bind::Binding;
use super::error::ExprError;
use super::number::{Form, Number};
use super::parse::read_with_columns;
use super::tree::{Expr, Input, Kind};
use crate::sheet::Interface;
use crate::words::Message;

/// What a column's values must be, by where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Number,
    /// Digits, with their leading zeros.
    Code,
    /// Letters and digits.
    Iban,
    /// The digits of this base.
    Digits(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Column {
    /// As it was first typed, without its brackets.
    pub(crate) name: String,
    pub(crate) holds: Holds,
    /// Its place among the inputs of the binding.
    pub(crate) input: usize,
}

/// An expression with columns in it. Each is one input, however often it is used.
#[derive(Clone, Debug)]
pub(crate) struct Template {
    /// In the order of the text. One that is read in two ways stands twice.
    pub(crate) columns: Vec<Column>,
    /// Where something else may have been meant.
    pub(crate) notes: Vec<Message>,
    bound: Binding,
}

impl Template {
    pub(crate) fn read(text: &str) -> Result<Self, ExprError> {
        let reading = read_with_columns(text)?;
        let (mut columns, mut inputs) = (Vec::<Column>::new(), Vec::<Arc<Input>>::new());
        let own = super::bind(&reading.expr);
        let tree = own.tree.replaced(&mut |node| {
            let Kind::Input(input) = &node.kind else {
                return None;
            };
            let index = inputs.len();
            let mut name = match input.is_named() {
                true => input.name.clone(),
                false => Interface::input_name(index),
            };
            if let Some((title, holds)) = input.value.column() {
                let is_same =
                    |known: &&Column| known.holds == holds && same_name(&known.name, title);
                if let Some(known) = columns.iter().find(is_same) {
                    return Some(Kind::Input(inputs[known.input].clone()));
                }
                name = input.value.text.clone();
                columns.push(Column {
                    name: title.to_owned(),
                    holds,
                    input: index,
                });
            }
            inputs.push(Arc::new(Input {
                index,
                name,
                value: input.value.clone(),
            }));
            Some(Kind::Input(inputs[index].clone()))
        });
        let (notes, bound) = (reading.notes, Binding { inputs, tree });
        Ok(Self {
            columns,
            notes,
            bound,
        })
    }

    /// The tree, in which the inputs of the columns have no values yet.
    pub(crate) fn tree(&self) -> &Expr {
        &self.bound.tree
    }

    /// Which of the columns `input` is, if it is one.
    pub(crate) fn column_of(&self, input: &Input) -> Option<usize> {
        self.columns
            .iter()
            .position(|column| column.input == input.index)
    }

    /// The expression for one record. `values` has one for each column, in plain ASCII and of the
    /// kind that it holds: `-1234.50`, `00012`, `FF`.
    pub(crate) fn with(&self, values: &[impl AsRef<str>]) -> Expr {
        self.bound.with_values(|input| self.value(input, values))
    }

    /// As [`Self::with`], with every number still an input.
    pub(crate) fn binding(&self, values: &[impl AsRef<str>]) -> Binding {
        let filled = |input: &Arc<Input>| {
            let (name, value) = (input.name.clone(), self.value(input, values));
            Arc::new(Input {
                index: input.index,
                name,
                value,
            })
        };
        let inputs: Vec<_> = self.bound.inputs.iter().map(filled).collect();
        let tree = self.bound.tree.replaced(&mut |node| match &node.kind {
            Kind::Input(input) => Some(Kind::Input(inputs[input.index].clone())),
            _ => None,
        });
        Binding { inputs, tree }
    }

    fn value(&self, input: &Input, values: &[impl AsRef<str>]) -> Number {
        let Some(at) = self.column_of(input) else {
            return input.value.clone();
        };
        let text = values[at].as_ref();
        let number = match self.columns[at].holds {
            Holds::Number => {
                let unsigned = text.trim_start_matches('-');
                let (whole, places) = unsigned.split_once('.').unwrap_or((unsigned, ""));
                Some(Number::decimal(whole, places, None).signed(text.starts_with('-')))
            }
            Holds::Code | Holds::Iban => Number::code(text),
            Holds::Digits(base) => Number::in_base(text, base),
        };
        number.unwrap_or_else(|| unreachable!("{text} is no value for {}", input.name))
    }
}

/// A column of another base prints as the call that reads it.
impl fmt::Display for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.bound.with_values(|input| match input.value.column() {
            Some((name, Holds::Digits(base))) => Number {
                text: format!("decimal({}, {base})", bracketed(name)),
                ..input.value.clone()
            },
            Some((name, _)) => Number {
                text: bracketed(name),
                ..input.value.clone()
            },
            None => input.value.clone(),
        });
        shown.fmt(f)
    }
}

/// How the column with this header is typed. As in Excel, an apostrophe makes a bracket plain.
pub(crate) fn bracketed(header: &str) -> String {
    let mut typed = String::from("[");
    for (at, c) in header.char_indices() {
        let is_special = matches!(super::fold(c), '[' | ']') || (at == 0 && c == '@');
        typed.extend(is_special.then_some('\''));
        typed.push(if c.is_control() { ' ' } else { c });
    }
    typed + if header.ends_with('\'') { " ]" } else { "]" }
}

/// Whether two headers differ only in letter case, in width and in spaces.
pub(crate) fn same_name(a: &str, b: &str) -> bool {
    let plain = |name: &str| -> Vec<String> {
        let folded: String = name.chars().map(super::fold).collect();
        folded.split_whitespace().map(str::to_lowercase).collect()
    };
    plain(a) == plain(b)
}

/// Until a record gives it a value, a column is a number whose text is its name in brackets, and
/// whose form says what it holds.
impl Number {
    pub(super) fn of_column(name: &str, holds: Holds) -> Self {
        let form = match holds {
            Holds::Number => Form::Decimal,
            Holds::Code => Form::Code("1".into()),
            Holds::Iban => Form::Code("A".into()),
            Holds::Digits(base) => Form::InBase {
                base,
                digits: "1".into(),
            },
        };
        Self {
            text: format!("[{name}]"),
            form,
            ..Self::decimal("1", "", None)
        }
    }

    pub(super) fn column(&self) -> Option<(&str, Holds)> {
        let name = self.text.strip_prefix('[')?.strip_suffix(']')?;
        let holds = match self.form {
            Form::Decimal => Holds::Number,
            Form::Code(_) if self.has_letters() => Holds::Iban,
            Form::Code(_) => Holds::Code,
            Form::InBase { base, .. } => Holds::Digits(base),
        };
        Some((name, holds))
    }
}

impl Expr {
    /// The header that it names, if it is a column and nothing more.
    pub(super) fn bare_column(&self) -> Option<&str> {
        let (name, holds) = self.literal()?.column()?;
        (holds == Holds::Number).then_some(name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::expr::parse;

    fn columns(text: &str) -> Vec<(String, Holds)> {
        let columns = Template::read(text).unwrap().columns;
        columns.into_iter().map(|c| (c.name, c.holds)).collect()
    }

    #[test]
    fn a_column_holds_what_its_place_asks_for() {
        use Holds::*;
        for (text, expected) in [
            (
                "[ Net ] x [rate]+[NET]",
                &[("Net", Number), ("rate", Number)][..],
            ),
            ("[c]*10+gs1([c])", &[("c", Number), ("c", Code)]),
            ("i=[IBAN]; isiban(i)", &[("IBAN", Iban)]),
            (
                "hex2dec(［Id］)-decimal([b], 36)",
                &[("Id", Digits(16)), ("b", Digits(36))],
            ),
            ("=[@Sum]+[@[a b]]", &[("Sum", Number), ("a b", Number)]),
            (
                "sum([Mass [kg]], [a (b), c])",
                &[("Mass [kg]", Number), ("a (b), c", Number)],
            ),
        ] {
            let expected: Vec<_> = expected.iter().map(|&(n, h)| (n.to_owned(), h)).collect();
            assert_eq!(columns(text), expected, "{text}");
        }
    }

    #[test]
    fn any_header_can_be_typed() {
        for header in ["a]b", "[", "@home", "it's", "feet'", "a'[b"] {
            assert_eq!(
                columns(&bracketed(header)),
                [(header.into(), Holds::Number)]
            );
        }
    }

    #[test]
    fn a_record_gives_the_columns_their_values() {
        let template =
            Template::read("m=97; -[a]^2 + luhn([b]) * hex2dec([c]) mod m - [A]").unwrap();
        let values = ["-1.50", "007", "FF"];
        let filled = "m = 97; -(-1.50)^2 + luhn(\"007\") * 0xFF mod m - -1.50";
        assert_eq!(template.with(&values).to_string(), filled);
        let inputs = template.binding(&values).inputs;
        let names: Vec<_> = inputs.iter().map(|input| &input.name).collect();
        assert_eq!(names, ["m", "[a]", "input_3", "[b]", "[c]"]);
        let again = Template::read(&template.to_string()).unwrap();
        assert_eq!(again.columns, template.columns);
    }

    #[test]
    fn a_column_needs_a_table_a_name_and_both_brackets() {
        assert!(parse("[a]+1").unwrap_err().to_string().contains("table"));
        for text in ["[a", "[ ]", "[a][b]", "decimal(\"1\", [b])"] {
            assert!(Template::read(text).is_err(), "{text}");
        }
    }
}

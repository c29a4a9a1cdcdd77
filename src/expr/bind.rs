//! Binding: an expression becomes named inputs, and a tree over them.

use std::sync::Arc;

use super::tree::{Expr, Input, Kind, Number};
use crate::sheet::Interface;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Binding {
    /// In the order of the text.
    pub(crate) inputs: Vec<Arc<Input>>,
    /// Every number that was typed is a [`Kind::Input`] here.
    pub(crate) tree: Expr,
}

/// Makes each number of `expr` an input: `2^10` becomes `input_1^input_2`, with 2 and 10.
pub(crate) fn bind(expr: &Expr) -> Binding {
    let mut inputs = Vec::new();
    let tree = expr.replaced(&mut |node| {
        let (index, value) = (inputs.len(), node.literal()?.clone());
        let name = Interface::input_name(index);
        inputs.push(Arc::new(Input { index, name, value }));
        Some(Kind::Input(inputs[index].clone()))
    });
    Binding { inputs, tree }
}

impl Binding {
    /// The expression with each input's name in place of its number, for printing.
    pub(crate) fn in_general(&self) -> Expr {
        self.with_each(|input| Kind::Variable(input.name.clone()))
    }

    /// The expression with the numbers that `retyped` gives in place of those first typed.
    pub(crate) fn with_values(&self, retyped: impl Fn(&Input) -> Number) -> Expr {
        self.with_each(|input| Kind::Number(retyped(input)))
    }

    fn with_each(&self, part: impl Fn(&Input) -> Kind) -> Expr {
        self.tree.replaced(&mut |node| match &node.kind {
            Kind::Input(input) => Some(part(input)),
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::expr::parse;

    #[test]
    fn each_number_is_an_input_of_its_own() {
        let binding = bind(&parse("sum(k=1..3, 3*k) - -2.5^3").unwrap());
        let values: Vec<_> = binding.inputs.iter().map(|i| i.value.plain()).collect();
        assert_eq!(values, ["1", "3", "3", "2.5", "3"]);
        assert_eq!(binding.tree.to_string(), "sum(k=1..3, 3 * k) - -2.5^3");
        assert_eq!(
            binding.in_general().to_string(),
            "sum(k=input_1..input_2, input_3 * k) - -input_4^input_5"
        );
    }

    #[test]
    fn a_retyped_sign_stays_with_its_number() {
        let retyped = bind(&parse("2^2").unwrap()).with_values(|i| i.value.clone().negated());
        assert_eq!(retyped.to_string(), "(-2)^-2");
    }
}

//! Binding: an expression becomes named inputs, and a tree over them.

use std::collections::HashSet;
use std::sync::Arc;

use super::number::Number;
use super::tree::{Definition, Expr, Input, Kind};
use crate::sheet::Interface;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Binding {
    /// In the order of the text.
    pub(crate) inputs: Vec<Arc<Input>>,
    /// Every number that was typed is a [`Kind::Input`] here.
    pub(crate) tree: Expr,
}

/// Makes each number of `expr` an input: `2^10` becomes `input_1^input_2`, with 2 and 10. A number
/// that has a name, as in `p=61`, is one input of that name however often it is used.
pub(crate) fn bind(expr: &Expr) -> Binding {
    let mut inputs = Vec::new();
    let tree = expr.replaced(&mut |node| {
        let (index, value) = (inputs.len(), node.literal()?.clone());
        let own = expr
            .definitions()
            .iter()
            .find(|own| std::ptr::eq(&own.value, node));
        let name = own.map_or_else(|| Interface::input_name(index), |own| own.name.clone());
        inputs.push(Arc::new(Input { index, name, value }));
        Some(Kind::Input(inputs[index].clone()))
    });
    Binding { inputs, tree }
}

impl Input {
    /// Whether the user gave it its name.
    pub(crate) fn is_named(&self) -> bool {
        !Interface::is_input_name(&self.name, self.index)
    }
}

impl Expr {
    /// The names that it defines, in order.
    pub(crate) fn definitions(&self) -> &[Arc<Definition>] {
        match &self.kind {
            Kind::Script { definitions, .. } => definitions,
            _ => &[],
        }
    }

    /// The inputs that a part of a bound tree depends on, by way of names too.
    pub(crate) fn inputs(&self) -> Vec<&Input> {
        let (mut inputs, mut waiting, mut seen) = (Vec::new(), vec![self], HashSet::new());
        while let Some(node) = waiting.pop() {
            match &node.kind {
                Kind::Input(input) => inputs.push(&**input),
                Kind::Name(used) if seen.insert(&used.name) => waiting.push(&used.value),
                _ => waiting.extend(node.children()),
            }
        }
        inputs
    }

    /// A part of a bound tree with each input's name in place of its number, for printing.
    pub(crate) fn in_general(&self) -> Self {
        let mut general = self.with_each(|input| Kind::Variable(input.name.clone()));
        // `p = p` would say nothing.
        if let Kind::Script { definitions, .. } = &mut general.kind {
            definitions.retain(|own| !matches!(own.value.kind, Kind::Variable(_)));
        }
        general
    }

    fn with_each(&self, part: impl Fn(&Input) -> Kind) -> Self {
        self.replaced(&mut |node| match &node.kind {
            Kind::Input(input) => Some(part(input)),
            _ => None,
        })
    }
}

impl Binding {
    /// The expression with the numbers that `retyped` gives in place of those first typed.
    pub(crate) fn with_values(&self, retyped: impl Fn(&Input) -> Number) -> Expr {
        self.tree.with_each(|input| Kind::Number(retyped(input)))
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
            binding.tree.in_general().to_string(),
            "sum(k=input_1..input_2, input_3 * k) - -input_4^input_5"
        );
    }

    #[test]
    fn a_named_number_is_one_input_however_often_it_is_used() {
        let binding = bind(&parse("p=61; n=p*p; m=n+n; m-p+2").unwrap());
        let names: Vec<_> = binding.inputs.iter().map(|input| &input.name).collect();
        assert_eq!(names, ["p", "input_2"]);
        let general = binding.tree.in_general().to_string();
        assert_eq!(general, "n = p * p; m = n + n; m - p + input_2");
        let m = &binding.tree.definitions()[2].value;
        assert_eq!(m.inputs(), [&*binding.inputs[0]]);
    }

    #[test]
    fn a_retyped_sign_stays_with_its_number() {
        let retyped = bind(&parse("2^2").unwrap()).with_values(|i| i.value.clone().negated());
        assert_eq!(retyped.to_string(), "(-2)^-2");
    }
}

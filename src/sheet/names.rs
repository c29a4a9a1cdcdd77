//! A workbook's defined names, which match in any letter case.

use std::collections::HashMap;
use std::ops::Deref;
use std::sync::OnceLock;

use crate::formula::Formula;

/// So few are searched one by one.
const FEW: usize = 64;

/// Each with what it stands for, as read in cell A1, in the order in which they were defined.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    list: Vec<(String, Formula)>,
    /// Places in the list by the name in lower case. It is made when it is first needed.
    index: OnceLock<HashMap<String, usize>>,
}

impl Names {
    pub(crate) fn push(&mut self, name: String, formula: Formula) {
        if let Some(index) = self.index.get_mut() {
            index.entry(name.to_lowercase()).or_insert(self.list.len());
        }
        self.list.push((name, formula));
    }

    pub(crate) fn retain(&mut self, stays: impl Fn(&str) -> bool) {
        let before = self.list.len();
        self.list.retain(|(name, _)| stays(name));
        if self.list.len() < before {
            self.index.take();
        }
    }

    pub(crate) fn find(&self, name: &str) -> Option<&Formula> {
        let place = match self.list.len() > FEW {
            true => *self.index().get(&name.to_lowercase())?,
            false => self.list.iter().position(|(own, _)| same_name(own, name))?,
        };
        Some(&self.list[place].1)
    }

    fn index(&self) -> &HashMap<String, usize> {
        self.index.get_or_init(|| {
            let places = self.list.iter().enumerate().rev();
            places
                .map(|(place, (name, _))| (name.to_lowercase(), place))
                .collect()
        })
    }
}

impl Deref for Names {
    type Target = [(String, Formula)];

    fn deref(&self) -> &Self::Target {
        &self.list
    }
}

pub(super) fn same_name(a: &str, b: &str) -> bool {
    a.eq_ignore_ascii_case(b) || (!a.is_ascii() && a.to_lowercase() == b.to_lowercase())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Pos;

    #[test]
    fn many_names_are_found_in_any_case_as_they_come_and_go() {
        let formula = |n: usize| Formula::parse(&format!("={n}"), Pos::default()).unwrap();
        let mut names = Names::default();
        (0..200).for_each(|n| names.push(format!("Größe_{n}"), formula(n)));
        assert_eq!(names.find("GRÖßE_7"), Some(&formula(7)));
        names.retain(|name| !name.ends_with('7'));
        assert_eq!(
            [names.find("größe_7"), names.find("größe_8")],
            [None, Some(&formula(8))]
        );
        names.push("late".into(), formula(1));
        assert_eq!(names.find("LATE"), Some(&formula(1)));
    }
}

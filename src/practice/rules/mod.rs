//! The faulty rules that pupils follow, and which of them gives just what a pupil wrote.

mod adding;
mod multiplying;
mod placing;
mod subtracting;

use super::decimal::Decimal;
use super::problem::Problem;
use crate::sheet::Operation;
use crate::words::{Message, message};

/// Of two rules that explain a sheet equally well, the earlier is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rule {
    CarryDropped,
    SmallerFromLarger,
    BorrowNotTaken,
    BorrowAcrossZero,
    PartialNotShifted,
    ZeroDropped,
    PointMisplaced,
    TimesTable,
}

/// How closely a rule was followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Once,
    Throughout,
}

/// What a pupil who follows a rule may come to, in units of the result's last place.
#[derive(Default)]
struct Results {
    throughout: Vec<u128>,
    once: Vec<u128>,
}

impl Rule {
    pub(crate) const ALL: [Self; 8] = [
        Self::CarryDropped,
        Self::SmallerFromLarger,
        Self::BorrowNotTaken,
        Self::BorrowAcrossZero,
        Self::PartialNotShifted,
        Self::ZeroDropped,
        Self::PointMisplaced,
        Self::TimesTable,
    ];

    /// As `check` prints it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::CarryDropped => "carry-dropped",
            Self::SmallerFromLarger => "smaller-from-larger",
            Self::BorrowNotTaken => "borrow-not-taken",
            Self::BorrowAcrossZero => "borrow-across-zero",
            Self::PartialNotShifted => "partial-not-shifted",
            Self::ZeroDropped => "zero-dropped",
            Self::PointMisplaced => "point-misplaced",
            Self::TimesTable => "times-table",
        }
    }

    pub(crate) fn description(self) -> Message {
        match self {
            Self::CarryDropped => message!(rule_carry_dropped),
            Self::SmallerFromLarger => message!(rule_smaller_from_larger),
            Self::BorrowNotTaken => message!(rule_borrow_not_taken),
            Self::BorrowAcrossZero => message!(rule_borrow_across_zero),
            Self::PartialNotShifted => message!(rule_partial_not_shifted),
            Self::ZeroDropped => message!(rule_zero_dropped),
            Self::PointMisplaced => message!(rule_point_misplaced),
            Self::TimesTable => message!(rule_times_table),
        }
    }

    /// `None` if the rule does not give `written`.
    pub(super) fn fit(self, problem: &Problem, written: Decimal) -> Option<Fit> {
        use Operation::{Add, Divide, Multiply, Root, Subtract};
        let truth = problem.answer()?.result;
        let (a, b) = (problem.whole(0), problem.wholes().last()?);
        let results = match (self, problem.operation) {
            (Self::CarryDropped, Add) => adding::carry_dropped(&Vec::from_iter(problem.wholes())),
            (Self::CarryDropped, Multiply) => multiplying::carry_dropped(a, b),
            (Self::SmallerFromLarger, Subtract) => subtracting::smaller_from_larger(a, b),
            (Self::BorrowNotTaken, Subtract) => subtracting::borrow_not_taken(a, b),
            (Self::BorrowAcrossZero, Subtract) => subtracting::borrow_across_zero(a, b),
            (Self::PartialNotShifted, Multiply) => multiplying::partial_not_shifted(a, b),
            (Self::TimesTable, Multiply) => multiplying::times_table(a, b),
            (Self::ZeroDropped, Divide | Root) => return placing::zero_dropped(truth, written),
            (Self::PointMisplaced, _) => return placing::point_misplaced(problem, truth, written),
            _ => return None,
        };
        let is_written = |&units: &u128| Decimal::new(units, truth.places).is_same(written);
        match results.throughout.iter().any(is_written) {
            true => Some(Fit::Throughout),
            false => results.once.iter().any(is_written).then_some(Fit::Once),
        }
    }
}

/// The rule behind each of one pupil's `wrong` results.
///
/// Where several fit, it is the one that explains the most of them; then the one more often followed
/// throughout; then the one that would also have led to more of the `right` results.
pub(super) fn explain(
    wrong: &[(&Problem, Decimal)],
    right: &[(&Problem, Decimal)],
) -> Vec<Option<Rule>> {
    let fits = |rule: Rule, results: &[(&Problem, Decimal)]| -> Vec<Option<Fit>> {
        let fit = |&(problem, written): &(&Problem, Decimal)| rule.fit(problem, written);
        results.iter().map(fit).collect()
    };
    let count = |fits: &[Option<Fit>], least| fits.iter().filter(|&&f| f >= Some(least)).count();
    let mut ranked = Rule::ALL.map(|rule| (rule, fits(rule, wrong)));
    ranked.sort_by_cached_key(|(rule, own)| {
        let agrees = count(&fits(*rule, right), Fit::Throughout);
        std::cmp::Reverse((count(own, Fit::Once), count(own, Fit::Throughout), agrees))
    });
    let best = |index: usize| ranked.iter().find(|(_, fits)| fits[index].is_some());
    (0..wrong.len()).map(|index| Some(best(index)?.0)).collect()
}

//! A long sum whose terms are laid out alike: one block, copied down for each k.
//!
//! Fractions are added exactly while their denominator is short, in a few runs of blocks, each wider
//! than the last. All later terms are divided out, and added in one column.

use super::alike_terms::Counter;
use super::column::{carried, less, size_of_total};
use crate::expr::{Definition, Expr, Kind, Operator};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Bound, Cell, Cells, Detail, Grid, Number, SIDE, Short, Size};
use crate::methods::names::at;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::value::Value;
use crate::sheet::Role;
use crate::words::{Message, message};

/// The fewest terms in a run of fractions. After that a run has half as many as went before, so
/// that few of its cells are zeros in front.
const SHORTEST_RUN: u64 = 24;

pub(super) struct Terms<'a> {
    pub(super) operation: Operation<'a>,
    pub(super) term: &'a Expr,
    /// The limits as they are retyped.
    pub(super) limits: [Cell; 2],
    pub(super) zero: Fixed,
}

/// One term, inside its block.
struct Term {
    value: Value,
    k: Cell,
    /// The condition that k is within the limits.
    counts: String,
}

impl Terms<'_> {
    /// Fractions are divided out once the sum's denominator has more than `longest` digits.
    pub(super) fn sum(&self, grid: &mut Grid, mut left: Counter, longest: u64) -> Laid<Value> {
        grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
            if !self.has_fraction() {
                return self.in_a_column(grid, left).map(Value::from);
            }
            let (all, mut digits) = (left.count(), 0);
            let mut sum = Value::new(self.zero, Some(grid.constant(1, message!(row_one))));
            while left.count() > 0 && digits <= longest {
                let done = all - left.count();
                let enough = (longest - digits).saturating_mul(done).checked_div(digits);
                let count = (done / 2)
                    .max(SHORTEST_RUN)
                    .min(enough.map_or(u64::MAX, |n| n.saturating_add(2)));
                let last = left.first + count.min(left.count()) as i64 - 1;
                sum = self.as_fractions(grid, Counter { last, ..left }, sum)?;
                left.first = last + 1;
                digits = sum.bottom.map_or(0, |bottom| bottom.size.decimals());
            }
            if left.count() == 0 {
                return Ok(sum);
            }
            let rest = self.in_a_column(grid, left)?;
            grid.open_stage(message!(stage_both_parts));
            Ok(sum.fixed(grid).plus(grid, rest, message!(row_sum)).into())
        })
    }

    fn has_fraction(&self) -> bool {
        let divides = |node: &Expr| matches!(node.kind, Kind::Binary(Operator::Divide, ..));
        self.term.nodes().any(divides)
    }

    /// The term for the k that stands in `next`, with room for any of `counter`.
    fn term(&self, grid: &mut Grid, counter: Counter, next: Cell) -> Laid<Term> {
        let most = counter
            .first
            .unsigned_abs()
            .max(counter.last.unsigned_abs());
        let k = grid.value(Message::verbatim(counter.name), next);
        let sign = (counter.first < 0)
            .then(|| grid.sign_row(message!(row_its_sign), format!("IF({k}<0,-1,1)")));
        let magnitude = match sign {
            Some(_) => grid.short(message!(row_without_sign), format!("ABS({k})"), most),
            None => Short::at(k, most),
        };
        let row = grid.aside(|grid| grid.spread(magnitude, message!(row_along_a_row)));
        let name = Definition::new(counter.name.to_owned(), Expr::integer(counter.last));
        let term = at(self.term, counter.name, &Kind::Name(name.clone()).into());
        grid.counter = Some((name, row.signed(sign)));
        let value = (self.operation.lay)(grid, term.resolved());
        grid.counter = None;
        let [from, to] = self.limits;
        let counts = format!("AND({from}<={k},{to}>={k})");
        value.map(|value| Term { value, k, counts })
    }

    /// Adds the terms of `counter` to the fraction `before`. With n terms t/b and T/B before, the
    /// denominator is at most B × bⁿ, and the numerator (T + ntB) × bⁿ.
    fn as_fractions(&self, grid: &mut Grid, counter: Counter, before: Value) -> Laid<Value> {
        let (Counter { name, first, last }, count) = (counter, counter.count());
        grid.open_stage(message!(stage_add_fractions, name, first, last));
        let labels = || {
            [
                message!(row_numerator_so_far),
                message!(row_denominator_so_far),
            ]
        };
        // How wide these rows are is known only once a term has been laid out.
        let rows = grid.block(labels(), 0, 1);
        let next = next_k(grid, counter, first);
        let start = [before.top.number, before.bottom.unwrap_or(self.zero.number)];
        let (after, copies) = grid.copy_down(count, 3, |grid| {
            let Term { value, k, counts } = self.term(grid, counter, next)?;
            let top = Fixed::select(
                grid,
                &counts,
                value.top,
                self.zero,
                message!(label_term_within),
            );
            let below = value.bottom.map_or(Size::up_to(1), |bottom| bottom.size);
            let added = top
                .number
                .size
                .times(Size::up_to(count))
                .times(start[1].size);
            let sizes = [start[0].size.plus(added), start[1].size];
            let [above, below] = [0, 1].map(|which| {
                let size = sizes[which].times(below.power(count as f64));
                Number::along(
                    Cells {
                        width: grid.width(size),
                        ..rows[which]
                    },
                    size,
                )
            });
            let so_far = Fixed::exact(above.signed(Some(above.first.in_column(SIDE))), top.places);
            let sum = Value::new(so_far, Some(below)).plus(
                grid,
                value.with(top),
                message!(row_numerator_of_sum),
            );
            let own = grid.block(labels(), 0, 1);
            let [above, below] = hand_on(
                grid,
                own,
                [above, below],
                [sum.top.number, sum.bottom.unwrap_or(below)],
            );
            next_k(grid, counter, format!("{k}+1"));
            let most = before.most + value.most * Bound::of(count as f64);
            Laid::Ok(([above, below], top.places, most))
        });
        let (after, places, most) = after?;
        hand_on(grid, rows, after, start);
        let [above, below] = after.map(|number| copies.last(number));
        grid.check()?;
        Ok(Value::new(Fixed::exact(above, places), Some(below)).at_most(most))
    }

    /// The total of the terms of `counter`, each divided out.
    fn in_a_column(&self, grid: &mut Grid, counter: Counter) -> Laid<Fixed> {
        let (Counter { name, first, last }, count) = (counter, counter.count());
        grid.open_stage(message!(stage_each_term, name, first, last));
        let exact = self
            .has_fraction()
            .then(|| grid.aside(|grid| grid.value(message!(row_exact_so_far), 1)));
        let next = next_k(grid, counter, first);
        let labels = || [message!(row_term_to_add), message!(row_term_to_take)];
        let (laid, copies) = grid.copy_down(count, 1 + u32::from(exact.is_some()), |grid| {
            let Term { value, k, counts } = self.term(grid, counter, next)?;
            let term = value.fixed(grid);
            let number = grid.bounded(term.number, term.number.size);
            let size = size_of_total(grid, number.size, count);
            let sides = labels()
                .into_iter()
                .zip([">0", "<0"])
                .take(1 + usize::from(number.sign.is_some()));
            let rows = sides.map(|(label, side)| {
                let condition = format!("AND({counts},{}{side})", number.sign());
                addend_if(grid, &condition, number, size, label)
            });
            let rows: Vec<_> = rows.collect();
            let exact = exact.map(|before| {
                let own = term.exactness().unwrap_or_else(|| "FALSE".to_owned());
                let formula = format!("IF(OR(NOT({counts}),{own}),{before},0)");
                grid.aside(|grid| grid.value(message!(row_exact_so_far), formula))
            });
            next_k(grid, counter, format!("{k}+1"));
            Laid::Ok((term, size, rows, exact))
        });
        let (term, size, rows, exact) = laid?;

        grid.open_stage(message!(stage_column));
        let totals = [message!(row_all_added), message!(row_all_subtracted)];
        let totals = rows
            .iter()
            .zip(labels())
            .zip(totals)
            .map(|((row, label), total)| {
                let sums = message!(row_column_sums_of, label = &label);
                let column = |col| copies.of(row.first.in_column(col));
                carried(grid, size, [sums, total], |grid, col| {
                    grid.total(column(col), label.clone())
                })
            });
        let totals: Vec<_> = totals.collect();
        let sum = less(grid, totals[0], totals.get(1).copied());
        let sum = Fixed::within(sum, term.places, term.error * Bound::of(count as f64));
        let exact = exact.map(|cell| format!("{}=1", copies.of(cell).bottom()));
        grid.check().map(|()| sum.flagged(grid, exact))
    }
}

fn next_k(grid: &mut Grid, counter: Counter, formula: impl std::fmt::Display) -> Cell {
    grid.aside(|grid| grid.value(message!(row_next_counter, name = counter.name), formula))
}

/// Copies a `fraction` into two `rows`, at the sizes of `like`, with its sign beside the first.
fn hand_on(
    grid: &mut Grid,
    rows: [Cells; 2],
    like: [Number; 2],
    fraction: [Number; 2],
) -> [Number; 2] {
    let [above, below] = [0, 1].map(|which| {
        let row = Cells {
            width: like[which].width,
            ..rows[which]
        };
        grid.copy_into(row, fraction[which]);
        Number::along(row, like[which].size)
    });
    let sign = above.first.in_column(SIDE);
    grid.fill(sign, fraction[0].sign(), Role::Plain);
    [above.signed(Some(sign)), below]
}

/// A row of a column whose total is of this `size`: |`number`| while `condition` holds, else 0.
fn addend_if(
    grid: &mut Grid,
    condition: &str,
    number: Number,
    size: Size,
    label: Message,
) -> Cells {
    let width = grid.width(size);
    let row = grid.row(label, width);
    grid.fill(row.side(), format!("IF({condition},1,0)"), Role::Plain);
    let digits = grid.after_zeros(row, number.width);
    grid.fill_digits(
        digits,
        format!("{}*{}", number.first, row.side()),
        Role::Digit,
    );
    grid.residues_beside(row);
    row
}

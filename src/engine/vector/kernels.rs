//! The arithmetic of each step, over whole registers, with the widest SIMD that the machine has.
//!
//! Inputs are natural numbers below 10^14, so sums and products that pass the guard are exact.
//! For such x and d, (x + ½)/d is at least 1/2d from any whole number, while multiplying by the
//! rounded 1/d errs by less than 1/25d. So its floor is the true quotient, with no correction step.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::program::{Kind, PAD, Uniform};
use crate::engine::fault::{MOD_LIMIT, SAFE_LIMIT};

/// One step for as many lanes as the first output has. False if one left the safe range.
#[inline(always)]
pub(super) fn run<S: Simd>(
    simd: S,
    kind: Kind,
    uniform: Uniform,
    inputs: [&[f64]; 5],
    outputs: [&mut [f64]; 2],
) -> bool {
    let lanes = Lanes {
        simd,
        inputs,
        outputs,
    };
    let [zero, one] = [S::f64s::splat(simd, 0.0), S::f64s::splat(simd, 1.0)];
    let same = |input: usize| S::f64s::splat(simd, inputs[input][0]);
    let mut guard = Guard::<S>(zero, zero);
    match kind {
        Kind::DivMod if uniform == Uniform::Divisor => {
            let (divisor, inverse) = (same(3), same(4));
            let half = inverse * 0.5;
            lanes.map(
                #[inline(always)]
                |[a, b, c, ..]| {
                    let x = guard.check(a.mul_add(b, c));
                    let quotient = x.mul_add(inverse, half).floor();
                    [quotient, (-quotient).mul_add(divisor, x)]
                },
            );
            // The largest dividend has the largest quotient.
            guard.divide([guard.0, one, zero, divisor, inverse]);
        }
        Kind::DivMod if uniform == Uniform::Factor => {
            let b = same(1);
            lanes.map(
                #[inline(always)]
                |[a, _, c, d, e]| guard.divide([a, b, c, d, e]),
            );
        }
        Kind::DivMod => lanes.map(
            #[inline(always)]
            |inputs| guard.divide(inputs),
        ),
        Kind::MulAdd => lanes.map(
            #[inline(always)]
            |[a, b, c, ..]| [guard.check(a.mul_add(b, c))],
        ),
        // A negative difference and a zero divisor are scaled up, to trip the same guard.
        Kind::Subtract => lanes.map(
            #[inline(always)]
            |[a, b, ..]| {
                guard.check((b - a) * SAFE_LIMIT);
                [a - b]
            },
        ),
        Kind::Reciprocal => lanes.map(
            #[inline(always)]
            |[a, ..]| {
                guard.check((one - a) * SAFE_LIMIT);
                [one / a]
            },
        ),
        Kind::Min => lanes.map(
            #[inline(always)]
            |[a, b, ..]| [a.min(b)],
        ),
        Kind::Max => lanes.map(
            #[inline(always)]
            |[a, b, ..]| [a.max(b)],
        ),
        Kind::Select(op) => {
            let holds = [-1, 0, 1].map(|difference: i8| op.holds(difference.cmp(&0)));
            lanes.map(
                #[inline(always)]
                |[a, b, then, otherwise, _]| {
                    let less = if holds[0] { then } else { otherwise };
                    let equal = if holds[1] { then } else { otherwise };
                    let greater = if holds[2] { then } else { otherwise };
                    [a.simd_lt(b)
                        .select(less, a.simd_eq(b).select(equal, greater))]
                },
            );
        }
    }
    guard.is_safe()
}

/// The largest value and the largest quotient so far, in each lane.
struct Guard<S: Simd>(S::f64s, S::f64s);

impl<S: Simd> Guard<S> {
    #[inline(always)]
    fn check(&mut self, value: S::f64s) -> S::f64s {
        self.0 = larger::<S>(self.0, value);
        value
    }

    /// The quotient and the remainder of a × b + c.
    #[inline(always)]
    fn divide(&mut self, [a, b, c, divisor, inverse]: [S::f64s; 5]) -> [S::f64s; 2] {
        let x = self.check(a.mul_add(b, c));
        let quotient = ((x + 0.5) * inverse).floor();
        self.1 = larger::<S>(self.1, quotient);
        [quotient, (-quotient).mul_add(divisor, x)]
    }

    #[inline(always)]
    fn is_safe(&self) -> bool {
        (self.0.simd_lt(SAFE_LIMIT) & self.1.simd_lt(MOD_LIMIT)).all_true()
    }
}

#[cfg(not(target_arch = "wasm32"))]
#[inline(always)]
fn larger<S: Simd>(a: S::f64s, b: S::f64s) -> S::f64s {
    a.max(b)
}

/// WebAssembly's usual maximum minds NaN and −0, at eight instructions. This one takes one.
#[cfg(target_arch = "wasm32")]
#[inline(always)]
fn larger<S: Simd>(mut a: S::f64s, b: S::f64s) -> S::f64s {
    use std::arch::wasm32::{f64x2, f64x2_extract_lane, f64x2_pmax};
    const { assert!(S::f64s::LEN == 2) };
    let (x, y) = (a.as_mut_slice(), b.as_slice());
    let most = f64x2_pmax(f64x2(x[0], x[1]), f64x2(y[0], y[1]));
    (x[0], x[1]) = (f64x2_extract_lane::<0>(most), f64x2_extract_lane::<1>(most));
    a
}

struct Lanes<'a, S> {
    simd: S,
    inputs: [&'a [f64]; 5],
    outputs: [&'a mut [f64]; 2],
}

impl<S: Simd> Lanes<'_, S> {
    /// Outputs never overlap inputs, so the last vector may go over some lanes again.
    #[inline(always)]
    fn map<const N: usize>(self, mut step: impl FnMut([S::f64s; 5]) -> [S::f64s; N]) {
        let (simd, width, [first, second]) = (self.simd, S::f64s::LEN, self.outputs);
        let count = first.len();
        let [a, b, c, d, e] = self.inputs;
        let (a, b, c) = (&a[..count], &b[..count], &c[..count]);
        let (d, e) = (&d[..count], &e[..count]);
        let second = &mut second[..if N == 2 { count } else { 0 }];
        let Some(last) = count.checked_sub(width) else {
            for lane in 0..count {
                let load = |input: &[f64]| S::f64s::splat(simd, input[lane]);
                let results = step([load(a), load(b), load(c), load(d), load(e)]);
                first[lane] = results[0].as_slice()[0];
                if N == 2 {
                    second[lane] = results[N - 1].as_slice()[0];
                }
            }
            return;
        };
        // Zipped chunks compile to a loop with one counter and no bounds checks.
        let chunks = |input| <[f64]>::chunks_exact(input, width);
        let inputs = chunks(a).zip(chunks(b)).zip(chunks(c));
        let inputs = inputs.zip(chunks(d)).zip(chunks(e));
        let lanes = inputs.zip(first.chunks_exact_mut(width));
        if N == 2 {
            for ((((((a, b), c), d), e), first), second) in
                lanes.zip(second.chunks_exact_mut(width))
            {
                one::<S, N>(simd, [a, b, c, d, e], [first, second], &mut step);
            }
        } else {
            for (((((a, b), c), d), e), first) in lanes {
                one::<S, N>(simd, [a, b, c, d, e], [first, &mut []], &mut step);
            }
        }
        if !count.is_multiple_of(width) {
            let inputs = [&a[last..], &b[last..], &c[last..], &d[last..], &e[last..]];
            let second = second.get_mut(last..).unwrap_or_default();
            one::<S, N>(simd, inputs, [&mut first[last..], second], &mut step);
        }
    }
}

/// `step` for one vector of lanes.
#[inline(always)]
fn one<S: Simd, const N: usize>(
    simd: S,
    [a, b, c, d, e]: [&[f64]; 5],
    [first, second]: [&mut [f64]; 2],
    step: &mut impl FnMut([S::f64s; 5]) -> [S::f64s; N],
) {
    let load = |input| S::f64s::from_slice(simd, input);
    let results = step([load(a), load(b), load(c), load(d), load(e)]);
    results[0].store_slice(first);
    if N == 2 {
        results[N - 1].store_slice(second);
    }
}

/// A division with a uniform factor that also adds its quotients × `weights` to `sums`, as the rows
/// of a series do. The lanes must be a multiple of [`PAD`].
// A browser optimises each function once it is hot, and has a small one ready far sooner.
#[cfg_attr(not(target_arch = "wasm32"), inline(always))]
#[cfg_attr(target_arch = "wasm32", inline(never))]
pub(super) fn divide_and_add<S: Simd>(
    simd: S,
    [a, b, c, divisors, inverses]: [&[f64]; 5],
    [quotients, remainders]: [&mut [f64]; 2],
    (sums, weights): (&mut [f64], &[f64]),
) -> bool {
    let count = quotients.len() / PAD;
    let (a, c, weights) = (groups(a, count), groups(c, count), groups(weights, count));
    let (divisors, inverses) = (groups(divisors, count), groups(inverses, count));
    let quotients = &mut quotients.as_chunks_mut::<PAD>().0[..count];
    let remainders = &mut remainders.as_chunks_mut::<PAD>().0[..count];
    let sums = &mut sums.as_chunks_mut::<PAD>().0[..count];
    let (b, zero) = (S::f64s::splat(simd, b[0]), S::f64s::splat(simd, 0.0));
    let mut guard = Guard::<S>(zero, zero);
    for group in 0..count {
        each_vector::<S>(
            #[inline(always)]
            |at| {
                let load = |all: &[[f64; PAD]]| S::f64s::from_slice(simd, &all[group][at.clone()]);
                let inputs = [load(a), b, load(c), load(divisors), load(inverses)];
                let [quotient, remainder] = guard.divide(inputs);
                let sum = quotient.mul_add(load(weights), load(sums));
                quotient.store_slice(&mut quotients[group][at.clone()]);
                remainder.store_slice(&mut remainders[group][at.clone()]);
                sum.store_slice(&mut sums[group][at]);
            },
        );
    }
    guard.is_safe()
}

#[inline(always)]
fn groups(lanes: &[f64], count: usize) -> &[[f64; PAD]] {
    &lanes.as_chunks().0[..count]
}

/// The vectors of one group of lanes. They are written out, since the page is optimised for size
/// and would keep a loop.
#[inline(always)]
fn each_vector<S: Simd>(mut work: impl FnMut(Range<usize>)) {
    const { assert!(matches!((PAD, S::f64s::LEN), (8, 2 | 4 | 8))) };
    let width = S::f64s::LEN;
    work(0..width);
    if width <= 4 {
        work(width..2 * width);
    }
    if width == 2 {
        work(4..6);
        work(6..8);
    }
}

/// Adds `values` × `weights` to `sums`, lane by lane.
#[inline(always)]
pub(super) fn accumulate<S: Simd>(simd: S, sums: &mut [f64], values: &[f64], weights: &[f64]) {
    let (width, count) = (S::f64s::LEN, sums.len());
    let (values, weights) = (&values[..count], &weights[..count]);
    let terms = values.chunks_exact(width).zip(weights.chunks_exact(width));
    for (sum, (value, weight)) in sums.chunks_exact_mut(width).zip(terms) {
        let load = |input: &[f64]| S::f64s::from_slice(simd, input);
        let more = load(value).mul_add(load(weight), load(sum));
        more.store_slice(sum);
    }
    for lane in count - count % width..count {
        sums[lane] += values[lane] * weights[lane];
    }
}

/// One step for one cell, where it needs the cell before it. `None` outside the safe range.
#[inline]
pub(super) fn run_one(kind: Kind, [a, b, c, d, e]: [f64; 5]) -> Option<[f64; 2]> {
    let result = match kind {
        Kind::DivMod => {
            let x = a * b + c;
            let quotient = ((x + 0.5) * e) as i64 as f64;
            let safe = x < SAFE_LIMIT && quotient < MOD_LIMIT;
            return safe.then_some([quotient, x - quotient * d]);
        }
        Kind::MulAdd => a * b + c,
        Kind::Subtract => a - b,
        Kind::Reciprocal => 1.0 / a,
        Kind::Min => a.min(b),
        Kind::Max => a.max(b),
        Kind::Select(op) if op.holds(a.total_cmp(&b)) => c,
        Kind::Select(_) => d,
    };
    (0.0..SAFE_LIMIT).contains(&result).then_some([result, 0.0])
}

#[cfg(test)]
mod tests {
    use fearless_simd::dispatch;
    use proptest::prelude::{Just, Strategy};
    use proptest::sample::select;

    use super::*;
    use crate::seeded::{for_all, simd_levels};

    /// Dividends at and just below a multiple of the divisor are where a floor can go wrong.
    #[test]
    fn division_is_exact_up_to_the_safe_range_at_every_simd_level() {
        let levels = simd_levels();
        let divisors = (3..14u32).prop_flat_map(|digits| 100..10u64.pow(digits));
        let divisions = divisors.prop_flat_map(|d| (Just(d), 1..99_999_999_999_999 / d));
        let uniform = select(vec![Uniform::None, Uniform::Factor, Uniform::Divisor]);
        let cases = (divisions, 1..=10usize, uniform);
        for_all(30_000, cases, |((divisor, quotient), lanes, uniform)| {
            let near = quotient * divisor;
            let dividends = [near - 1, near, near + 1, 99_999_999_999_999, 0].repeat(2);
            let (x, d) = (dividends.iter().map(|&x| x as f64), divisor as f64);
            let inputs = [
                x.collect(),
                vec![1.0; 10],
                vec![0.0; 10],
                vec![d; 10],
                vec![1.0 / d; 10],
            ];
            for &level in &levels {
                let (mut quotients, mut remainders) = (vec![0.0; lanes], vec![0.0; lanes]);
                let inputs = inputs.each_ref().map(Vec::as_slice);
                let outputs = [&mut quotients[..], &mut remainders[..]];
                assert!(
                    dispatch!(level, simd => run(simd, Kind::DivMod, uniform, inputs, outputs))
                );
                for (lane, x) in dividends.iter().take(lanes).enumerate() {
                    let expected = ((x / divisor) as f64, (x % divisor) as f64);
                    assert_eq!(
                        (quotients[lane], remainders[lane]),
                        expected,
                        "{x}/{divisor}"
                    );
                }
            }
        });
    }

    #[test]
    fn a_series_divides_and_adds_in_every_lane_at_every_simd_level() {
        let each = |value: &dyn Fn(u64) -> u64| Vec::from_iter((0..24).map(|n| value(n) as f64));
        let (x, d) = (|n| n * 100_000_000 + 12_345_678 + n, |n| n + 3);
        let (a, c, weights) = (each(&|n| n), each(&|n| 12_345_678 + n), each(&|n| n % 3));
        let divisors = each(&d);
        let inverses = Vec::from_iter(divisors.iter().map(|d| 1.0 / d));
        for level in simd_levels() {
            let run = |c: &[f64]| {
                let mut all = [vec![0.0; 24], vec![0.0; 24], vec![5.0; 24]];
                let [quotients, remainders, sums] = all.each_mut().map(Vec::as_mut_slice);
                let inputs = [&a, &[1e8][..], c, &divisors, &inverses];
                let (outputs, adding) = ([quotients, remainders], (sums, &weights[..]));
                dispatch!(level, simd => divide_and_add(simd, inputs, outputs, adding))
                    .then_some(all)
            };
            let sums = each(&|n| 5 + x(n) / d(n) * (n % 3));
            let expected = [each(&|n| x(n) / d(n)), each(&|n| x(n) % d(n)), sums];
            assert_eq!(run(&c), Some(expected));
            for lane in 0..24 {
                let mut c = c.clone();
                c[lane] = SAFE_LIMIT;
                assert_eq!(run(&c), None, "lane {lane}");
            }
        }
    }
}

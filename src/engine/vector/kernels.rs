//! The arithmetic of each step, over whole registers, with the widest SIMD that the machine has.
//!
//! Inputs are natural numbers below 10^14, so sums and products that pass the guard are exact.
//! For such x and d, (x + ½)/d is at least 1/2d from any whole number, while multiplying by the
//! rounded 1/d errs by less than 1/25d. So its floor is the true quotient, with no correction step.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::program::{Kind, Step, Uniform};
use crate::engine::fault::{MOD_LIMIT, SAFE_LIMIT};

/// One step for as many lanes as the first output has. False if one left the safe range.
#[inline]
pub(super) fn run(
    level: Level,
    step: &Step,
    inputs: [&[f64]; 5],
    outputs: [&mut [f64]; 2],
) -> bool {
    dispatch!(level, simd => run_with(simd, step.kind, step.uniform, inputs, outputs))
}

#[inline(always)]
pub(super) fn run_with<S: Simd>(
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
/// of a series do. The lanes must be a multiple of [`PAD`](super::program::PAD).
#[inline(always)]
pub(super) fn divide_and_add<S: Simd>(
    simd: S,
    [a, b, c, divisors, inverses]: [&[f64]; 5],
    [quotients, remainders]: [&mut [f64]; 2],
    (sums, weights): (&mut [f64], &[f64]),
) -> bool {
    let (width, count) = (S::f64s::LEN, quotients.len());
    let (a, c, weights) = (&a[..count], &c[..count], &weights[..count]);
    let (divisors, inverses) = (&divisors[..count], &inverses[..count]);
    let (remainders, sums) = (&mut remainders[..count], &mut sums[..count]);
    let (b, zero) = (S::f64s::splat(simd, b[0]), S::f64s::splat(simd, 0.0));
    let mut guard = Guard::<S>(zero, zero);
    for vector in 0..count / width {
        let at = vector * width..(vector + 1) * width;
        let load = |input: &[f64]| S::f64s::from_slice(simd, &input[at.clone()]);
        let inputs = [load(a), b, load(c), load(divisors), load(inverses)];
        let [quotient, remainder] = guard.divide(inputs);
        quotient.store_slice(&mut quotients[at.clone()]);
        remainder.store_slice(&mut remainders[at.clone()]);
        let sum = quotient.mul_add(load(weights), load(sums));
        sum.store_slice(&mut sums[at]);
    }
    guard.is_safe()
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
    use proptest::prelude::{Just, Strategy};
    use proptest::sample::select;

    use super::*;
    use crate::seeded::for_all;

    /// Dividends at and just below a multiple of the divisor are where a floor can go wrong.
    #[test]
    fn division_is_exact_up_to_the_safe_range_at_every_simd_level() {
        let mut levels = vec![Level::new(), Level::baseline()];
        #[cfg(target_arch = "x86_64")]
        levels.extend(Level::new().as_avx2().map(Level::Avx2));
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
            let step = Step {
                kind: Kind::DivMod,
                uniform,
                inputs: Default::default(),
                output: 0,
            };
            for &level in &levels {
                let (mut quotients, mut remainders) = (vec![0.0; lanes], vec![0.0; lanes]);
                let inputs = inputs.each_ref().map(Vec::as_slice);
                assert!(run(level, &step, inputs, [&mut quotients, &mut remainders]));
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
}

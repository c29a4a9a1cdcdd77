//! A few lines on how each grid for a real number works.

use crate::expr::{Constant, Expr, Function, Kind};
use crate::methods::{Method, Radix};
use crate::words::Message;

type Words = (&'static str, &'static str);

pub(super) fn of(expr: &Expr, method: Option<Method>, radix: Radix) -> Message {
    let (english, japanese) = match &expr.kind {
        Kind::Constant(name) => constant(*name, method),
        Kind::Call(name, _) => function(*name),
        _ => COMPOUND,
    };
    Message::pair(
        format!(
            "A number runs along a row, one digit of radix {radix} in each cell. Column B holds a \
             row's own value, such as its divisor.\n{english}\n\
             Where digits are cut off, a few more are worked out than are shown. The status is OK \
             only if these guard digits prove that the error cannot reach the answer."
        ),
        format!(
            "数は横一列に並び、1 つのセルに基数 {radix} の 1 桁が入ります。B 列には、割る数など\
             その行だけの値が入ります。\n{japanese}\n\
             桁を切り捨てる計算では、表示するより数桁多く求めます。この保護桁から誤差が答えに\
             届かないと分かるときだけ、状態が OK になります。"
        ),
    )
}

fn constant(name: Constant, method: Option<Method>) -> Words {
    match (name, method) {
        (Constant::E, Some(Method::Horner)) => (
            "Q starts at 0 and becomes (1 + Q)/n, for n counting down to 2. Then e = 2 + Q. The 1 \
             enters each division from the left, as a remainder.",
            "Q を 0 から始め、n を 2 まで減らしながら Q ← (1 + Q)/n を繰り返すと e = 2 + Q です。\
             1 は余りとして左から割り算に入ります。",
        ),
        (Constant::E, Some(Method::Grouped)) => (
            "Several steps of Q ← (1 + Q)/n are taken at once, as Q ← (c + Q)/d. Early errors are \
             divided away by the later steps, so the rows start short and widen.",
            "Q ← (1 + Q)/n の数回分をまとめて Q ← (c + Q)/d とします。初めの誤差は後の割り算で\
             小さくなるので、行は短く始めて次第に広げます。",
        ),
        (Constant::E, Some(Method::Wheeler)) => (
            "Q ← (1 + Q)/n is worked on a narrow strip, in several runs. Each run starts from the \
             remainders of the one before and gives the next digits. Residues check every row.",
            "Q ← (1 + Q)/n を狭い幅で何回かに分けて計算します。前回の余りから始めると続きの桁が\
             得られます。どの行も剰余で検算します。",
        ),
        (Constant::E, _) => (
            "e = 1 + 1/1! + 1/2! + …. Each term is the one above divided by n, from the left, with \
             the remainders in the row below. The columns are added up and the carries passed on.",
            "e = 1 + 1/1! + 1/2! + … です。各項は上の項を左の桁から n で割ったもので、余りは下の行に\
             入ります。最後に列ごとに足し、繰り上がりを送ります。",
        ),
        (Constant::Pi, _) => (
            "pi = 16 atan(1/5) − 4 atan(1/239), and atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − …. Each \
             power is the one before divided by b², and each term its power divided by 1, 3, 5, ….",
            "pi = 16 atan(1/5) − 4 atan(1/239)、atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − … です。\
             累乗は前の累乗を b² で割り、各項はそれを 1, 3, 5, … で割って求めます。",
        ),
        (Constant::Ln2 | Constant::Ln10, _) => (
            "2 and 10 are products of powers of 16/15, 25/24 and 81/80, and \
             ln((b + 1)/(b − 1)) = 2(1/b + 1/(3b³) + 1/(5b⁵) + …).",
            "2 と 10 は 16/15、25/24、81/80 の累乗の積で、\
             ln((b + 1)/(b − 1)) = 2(1/b + 1/(3b³) + 1/(5b⁵) + …) です。",
        ),
        (Constant::Gamma, _) => (
            "gamma = 1 + 1/2 + … + 1/(N − 1) + 1/(2N) − ln N, corrected by the terms \
             B(2k)/(2k N^2k). The Bernoulli numbers B come from the triangle of tangent numbers.",
            "gamma は 1 + 1/2 + … + 1/(N − 1) + 1/(2N) − ln N に、補正項 B(2k)/(2k N^2k) を加えた\
             ものです。ベルヌーイ数 B は正接数の三角形から求めます。",
        ),
    }
}

fn function(name: Function) -> Words {
    use Function::*;
    match name {
        Sqrt => (
            "Each step of x ← (x + N/x) ÷ 2 nearly doubles the figures of the root that are right.",
            "x ← (x + N/x) ÷ 2 を 1 回行うごとに、平方根の正しい桁数がほぼ 2 倍になります。",
        ),
        Bernoulli => (
            "A triangle of small multiples gives the tangent numbers T(k), and for n = 2k, \
             B(n) = ±n T(k)/(16^k − 4^k). Its denominator is the product of the primes p for which \
             p − 1 divides n.",
            "小さな掛け算と足し算の三角形から正接数 T(k) を求めると、n = 2k のとき \
             B(n) = ±n T(k)/(16^k − 4^k) です。分母は、p − 1 が n を割り切る素数 p の積です。",
        ),
        Cbrt | Root => (
            "The n-th root is exp(ln x / n). Raising its first digits to the n-th power tells \
             whether it is exact.",
            "n 乗根は exp(ln x / n) です。先頭の桁を n 乗して、割り切れるかどうかを確かめます。",
        ),
        Exp | Exp10 => (
            "A power of ten is split off, and what is left is halved until its series is short. \
             The sum is then squared once for each halving.",
            "10 の累乗を取り分け、残りを級数が短くなるまで半分にします。級数の和を、半分にした\
             回数だけ 2 乗します。",
        ),
        Ln | Log10 => (
            "A power of ten is split off, and then four factors (b + 1)/(b − 1), whose logarithms \
             need only short divisions. What is left is so near 1 that its series is short.",
            "10 の累乗を取り分け、さらに短い割り算だけで対数が求まる (b + 1)/(b − 1) の形の因数を \
             4 つ取り除きます。残りは 1 に近いので、級数は短くて済みます。",
        ),
        Sin | Cos | Tan => (
            "Whole turns are dropped, and the angle is halved until the series for its cosine is \
             short. cos 2r = 2 cos² r − 1 undoes each halving. The sine is a quarter turn behind.",
            "1 回転の整数倍を除き、余弦の級数が短くなるまで角を半分にします。cos 2r = 2 cos² r − 1 で\
             元の角に戻します。正弦は 4 分の 1 回転だけ遅れた余弦です。",
        ),
        Atan | Asin | Acos => (
            "Four angles atan(1/b), which need only short divisions, are taken away. What is left \
             is so small that its series is short.",
            "短い割り算だけで求まる角 atan(1/b) を 4 つ引きます。残りの角は小さいので、級数は\
             短くて済みます。",
        ),
        _ => COMPOUND,
    }
}

const COMPOUND: Words = (
    "Each stage works out one part of the expression. A fraction keeps its numerator and \
     denominator apart, and is divided out as late as possible.",
    "各段階で式の一部を計算します。分数は分子と分母を別々に持ち、できるだけ後で割ります。",
);

//! A few lines on how each integer grid works.

use crate::expr::{Expr, Function, Kind, Operator};
use crate::methods::Radix;
use crate::words::Message;

pub(super) fn of(expr: &Expr, radix: Radix) -> Message {
    let (english, japanese) = operation(expr);
    Message::pair(
        format!(
            "A number runs along a row, one digit of radix {radix} in each cell. \
             In a row named \"a; b\", a is the value in column B and b runs along the row. \
             A sign is 1 or -1.\n\n\
             {english}"
        ),
        format!(
            "数は横一列に並び、1 つのセルに基数 {radix} の 1 桁が入ります。\
             「a; b」という名前の行では、a が B 列の値、b が横に並ぶ値です。\
             符号は 1 か -1 で表します。\n\n{japanese}"
        ),
    )
}

fn operation(expr: &Expr) -> (&'static str, &'static str) {
    use Function::*;
    use Operator::*;
    match &expr.kind {
        Kind::Binary(Add | Subtract, ..) => (
            "Digits are added from the right, and each carry goes to the left. With unlike signs \
             the smaller number is replaced by its complement, so no digit is ever negative.",
            "右の桁から足し、繰り上がりを左へ送ります。符号が異なるときは小さいほうを補数に\
             置き換えるので、桁が負になることはありません。",
        ),
        Kind::Binary(Multiply, ..) => (
            "The multiplier is taken a piece at a time, and each piece times the multiplicand is \
             added in at its place. The check row holds the remainders of the factors and of the \
             product, which must agree.",
            "掛ける数を少しずつ取り出し、掛けられる数との積を位をそろえて足していきます。\
             検算の行には 2 つの数と積の余りが並び、つじつまが合うことを確かめます。",
        ),
        Kind::Binary(Mod, a, _) if matches!(a.kind, Kind::Binary(Power, ..)) => MODULAR_POWER,
        Kind::Call(Powmod, _) => MODULAR_POWER,
        Kind::Binary(Div | Mod, ..) | Kind::Call(Quotient, _) => (
            "Division goes from the left, and each remainder is passed on. With a long divisor, \
             each piece of the quotient is guessed from the leading figures, and raised by 1 if \
             the divisor goes in once more. Casting out checks the result.",
            "左の桁から割り、余りを次へ送ります。割る数が長いときは上位の桁から商を見積もり、\
             もう 1 回引けるなら 1 増やします。結果は九去法で検算します。",
        ),
        Kind::Binary(Power, ..) => (
            "For each binary digit of the exponent the number is squared, and multiplied by the \
             base if that digit is 1.",
            "指数を 2 進法で表し、1 桁ごとに 2 乗して、その桁が 1 なら底を掛けます。",
        ),
        Kind::Call(Factorial | Perm, _) => (
            "Each step multiplies the row above. With x = digit above × multiplier + carry from \
             the right, the carry is QUOTIENT(x, radix) and the new digit is MOD(x, radix).",
            "上の行に順に掛けていきます。x = 上の桁 × 掛ける数 + 右からの繰り上がり とすると、\
             繰り上がりは QUOTIENT(x, 基数)、新しい桁は MOD(x, 基数) です。",
        ),
        Kind::Call(Comb, _) => (
            "Step k multiplies by n − k + 1 and divides by k, which leaves no remainder.",
            "k 回目には n − k + 1 を掛けて k で割ります。この割り算は必ず割り切れます。",
        ),
        Kind::Call(Fib, _) => (
            "Each Fibonacci number is the sum of the two before it. A large index is reached by \
             doubling.",
            "フィボナッチ数は直前の 2 つの和です。番号が大きいときは、番号を倍々にして求めます。",
        ),
        Kind::Call(Gcd, _) => (
            "Each divisor is divided by its remainder in turn. The last remainder that is not 0 \
             is the greatest common divisor.",
            "割る数をその余りで割ることを繰り返します。0 でない最後の余りが最大公約数です。",
        ),
        Kind::Call(Isqrt, _) => (
            "Each step of x ← (x + N/x) ÷ 2 nearly doubles the figures of the root that are right.",
            "x ← (x + N/x) ÷ 2 を 1 回行うごとに、平方根の正しい桁数がほぼ 2 倍になります。",
        ),
        Kind::Call(Parasitic, _) => (
            "Each digit, times n plus the carry, gives the digit to its left, until the last \
             digit comes round again.",
            "各桁に n を掛けて繰り上がりを足すと左隣の桁が決まります。最後の桁に戻ったら終わりです。",
        ),
        _ => (
            "Each stage works out one part of the expression.",
            "各段階で式の一部を計算します。",
        ),
    }
}

const MODULAR_POWER: (&str, &str) = (
    "For each binary digit of the exponent the number is squared, and multiplied by the base if \
     that digit is 1. Only the remainder of each product is kept, so the numbers stay short.",
    "指数を 2 進法で表し、1 桁ごとに 2 乗して、その桁が 1 なら底を掛けます。\
     積は毎回余りだけを残すので、数は長くなりません。",
);

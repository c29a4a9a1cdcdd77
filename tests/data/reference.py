"""Writes reference.tsv, true digits from a source that shares no code with Ketagrid.

Needs mpmath: python3 tests/data/reference.py
"""

import random
import re
from pathlib import Path
from typing import Any, Iterator

import mpmath as mp

NAMES: dict[str, Any] = {
    **{name: getattr(mp, name) for name in "sqrt exp ln log10 sin cos tan atan asin acos".split()},
    "e": mp.e, "pi": mp.pi, "ln2": mp.ln2, "ln10": mp.ln10, "gamma": mp.euler,
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "root": lambda x, n: mp.sign(x) * mp.root(abs(x), int(n)),
    "exp10": lambda x: mp.power(10, x),
    "bernoulli": lambda n: mp.bernoulli(int(n)),
    "mpf": mp.mpf,
}

CHOSEN = """
e; pi; ln2; ln10; gamma; e+pi; pi*e-gamma; ln10/ln2; pi^e; e^pi-pi; 1/pi; -pi; pi^-3
sqrt(2); sqrt(0.0002); sqrt(10^41); sqrt(2/3); (1+sqrt(5))/2; sqrt(10^20+1)-10^10
cbrt(2); cbrt(-10); root(2,12); root(-7,5); root(1000,97); 2^0.5; 7^(-2/3); 1.5^2.345; 2^sqrt(2)
exp(1); exp(-1); exp(200); exp(-100); exp(0.000001); exp(pi*sqrt(163)); exp10(0.5); exp10(-2.5)
ln(3); ln(0.5); ln(1.0000000001); ln(0.9999999999); ln(10^100); ln(1e-30); ln(pi); log10(2); log10(0.003)
sin(1); sin(-0.001); sin(355); sin(1000000); sin(10^22); cos(1); cos(11); cos(-100); sin(pi/7)
tan(1); tan(1.5707963); tan(-4); atan(1); atan(0.2); atan(-239); atan(10^30); atan(1e-12)
asin(0.5); asin(1); asin(-1); asin(0.99999999); acos(0); acos(-1); acos(0.3); acos(-0.9999)
sin(cos(tan(1))); ln(exp(2)+1); exp(sin(2))*sqrt(3); (exp(1e-20)-1)*1e20; abs(ln(0.3))
4*atan(1/5)-atan(1/239); 1/7; -22/7; (1+1/1000)^1000; bernoulli(60); bernoulli(20)*pi
"""

# Each function, with the powers of ten between which its random arguments lie, and their signs.
RANDOM: list[tuple[str, int, int, list[str]]] = [
    ("sqrt", -12, 12, [""]), ("cbrt", -12, 12, ["", "-"]),
    ("exp", -6, 2, ["", "-"]), ("exp10", -6, 1, ["", "-"]),
    ("ln", -12, 12, [""]), ("log10", -12, 12, [""]),
    ("sin", -6, 6, ["", "-"]), ("cos", -6, 6, ["", "-"]), ("tan", -6, 6, ["", "-"]),
    ("atan", -8, 8, ["", "-"]), ("asin", -4, 0, ["", "-"]), ("acos", -4, 0, ["", "-"]),
]


def evaluate(text: str) -> Any:
    exact = re.sub(r"(?<![a-z\d])\d[\d.]*(e-?\d+)?", lambda m: f"mpf('{m[0]}')", text)
    return +eval(exact.replace("^", "**"), dict(NAMES))


def written(text: str, option: str, count: int, guard: int) -> str:
    with mp.workdps(count + guard):
        value = evaluate(text)
        exponent = int(mp.floor(mp.log10(abs(value)))) if option == "sig" else 0
        places = count - 1 if option == "sig" else count
        digits = int(mp.floor(abs(value) * mp.power(10, places - exponent)))
    padded = str(digits).rjust(places + 1, "0")
    point = len(padded) - places
    sign = "-" if value < 0 and digits else ""
    fraction = f".{padded[point:]}" if places else ""
    return sign + padded[:point] + fraction + (f"e{exponent}" if option == "sig" else "")


def cases() -> Iterator[tuple[str, str, int]]:
    for text in re.split(r"; |\n", CHOSEN.strip()):
        yield text, "digits", 50
        yield text, "sig", 20
    generator = random.Random(1962)
    for name, least, most, signs in RANDOM:
        for _ in range(6):
            digits = str(generator.randrange(10**7, 10**8))
            literal = f"{digits}e{generator.randint(least, most) - 8}"
            with mp.workdps(30):
                plain = mp.nstr(mp.mpf(literal), 8, min_fixed=-99, max_fixed=99)
            yield f"{name}({generator.choice(signs)}{plain})", "digits", generator.randint(0, 70)
    for name, *_ in RANDOM:
        yield f"{name}(0.7)", "digits", 1000
    for name in ["e", "pi", "ln2", "ln10", "gamma"]:
        yield name, "digits", 1000
    for places in range(760, 769):
        yield "pi", "digits", places


def main() -> None:
    lines = [f"# expression, option, count, value: written by reference.py with mpmath {mp.__version__}"]
    for text, option, count in cases():
        value = written(text, option, count, 300)
        assert value == written(text, option, count, 600), text
        lines.append(f"{text}\t{option}\t{count}\t{value}")
    Path(__file__).with_suffix(".tsv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

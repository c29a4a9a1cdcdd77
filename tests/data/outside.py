"""Writes outside.tsv, in the columns of typed.tsv, from sources that share no code with Ketagrid.

Needs python-stdnum, sympy and mpmath: python3 tests/data/outside.py
"""

import decimal
import random
import string
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Iterator

import mpmath as mp
import stdnum
import sympy
from stdnum import ean, iban, luhn
from stdnum.cn import ric
from stdnum.iso7064 import mod_97_10
from stdnum.us import rtn
from sympy.ntheory.digits import digits

Case = tuple[object, ...]
FIGURES = string.digits + string.ascii_uppercase
PROVED_BELOW = 3317044064679887385961981
MODES = {"round": decimal.ROUND_HALF_UP, "roundup": decimal.ROUND_UP,
         "rounddown": decimal.ROUND_DOWN, "trunc": decimal.ROUND_DOWN}
REALS = {"pi": lambda: +mp.pi, "-e": lambda: -mp.e, "1000*sqrt(2)": lambda: 1000 * mp.sqrt(2),
         "ln(3)/7": lambda: mp.ln(3) / 7, "-exp(10)": lambda: -mp.exp(10), "sin(1)": lambda: mp.sin(1)}

draw = random.Random(14)
mp.mp.dps = 150
decimal.getcontext().prec = 300


def figures(least: int, most: int, among: str = string.digits) -> str:
    return "".join(draw.choices(among, k=draw.randint(least, most)))


def integer(most: int) -> int:
    return int(figures(1, most)) * draw.choice([1, 1, -1])


def number() -> Decimal:
    return Decimal(integer(24)).scaleb(-draw.randint(0, 8))


def plain(x: Decimal) -> str:
    return f"{x.normalize() + 0:f}"


def in_base(n: int, base: int) -> str:
    return "".join(FIGURES[digit] for digit in digits(n, base)[1:])


def rounding() -> Iterator[Case]:
    for name, mode in MODES.items():
        halves = [Decimal(10 * integer(20) + 5).scaleb(-3) for _ in range(2)]
        cases = [(plain(x), x, 2) for x in halves]
        cases += [(plain(x), x, draw.randint(-4, 6)) for x in (number() for _ in range(4))]
        cases += [(text, Decimal(str(x())), draw.randint(-1, 30)) for text, x in REALS.items()]
        for text, x, places in cases:
            yield f"{name}({text}, {places})", "", plain(x.quantize(Decimal(1).scaleb(-places), mode))
    for _ in range(5):
        x, step = number(), Decimal(draw.randint(1, 999)).scaleb(-2)
        exact, unit = sympy.Rational(str(x)), sympy.Rational(str(step))
        yield f"int({plain(x)})", "", sympy.floor(exact)
        yield f"floor({plain(x)}, {step})", "", plain(int(sympy.floor(exact / unit)) * step)
        yield f"ceiling({plain(x)}, {step})", "", plain(int(sympy.ceiling(exact / unit)) * step)
    for text, value in REALS.items():
        x, count = Decimal(str(value())), draw.randint(2, 40)
        yield text, f"--digits {count} --round", f"{x.quantize(Decimal(1).scaleb(-count), MODES['round']):f}"
        rounded = decimal.Context(count, MODES["round"]).plus(x)
        yield text, f"--sig {count} --round", f"{rounded:.{count - 1}e}".replace("e+", "e")


def totals() -> Iterator[Case]:
    for _ in range(4):
        column = [number() for _ in range(draw.randint(1, 6))]
        pasted = "\\n".join(map(plain, column))
        for name, whole in ("sum", sum), ("min", min), ("max", max), ("product", sympy.prod):
            yield f"{name}({pasted})", "", plain(whole(column))
        whole = [integer(4) * draw.choice([6, 10, 35]) for _ in range(3)]
        yield f"lcm({', '.join(map(str, whole))})", "", abs(sympy.ilcm(*whole))


def number_theory() -> Iterator[Case]:
    for _ in range(12):
        a, m = integer(30), abs(integer(30)) + 2
        common = sympy.gcd(a, m)
        if common == 1:
            yield f"inverse({a}, {m})", "", sympy.mod_inverse(a, m)
            yield f"({a})^-65537 mod {m}", "", pow(a, -65537, m)
        else:
            yield f"inverse({a}, {m})", "", "", f"refused: common factor {common};"
    for _ in range(6):
        a, c, m = integer(12), integer(12), integer(12) or 7
        b, d = abs(integer(15)), abs(integer(15))
        yield f"(({a})^{b} * ({c})^{d} - {d}^{b} + 1) mod {m}", "", (pow(a, b, m) * pow(c, d, m) - pow(d, b, m) + 1) % m
    # The least strong pseudoprimes to the first few primes, and some Carmichael numbers.
    liars = [2047, 1373653, 25326001, 3215031751, 2152302898747, 3474749660383, 341550071728321,
             3825123056546413051, 318665857834031151167461, 561, 41041, 825265]
    primes = [sympy.nextprime(10**k) for k in (1, 3, 9, 18, 24, 30)] + [sympy.prevprime(PROVED_BELOW)]
    for n in [*liars, *primes, *(p * sympy.nextprime(p) for p in primes[:5]), -7, 0, 1, 2, 41, 43, 65537]:
        is_prime = sympy.isprime(n)
        yield f"isprime({n})", "", int(is_prime), "unproved" if is_prime and n > PROVED_BELOW else ""


def bases() -> Iterator[Case]:
    for name, base in ("hex", 16), ("oct", 8), ("bin", 2):
        typed, n = figures(11, 40, FIGURES[:base]), abs(integer(40))
        yield f'{name}2dec("{typed}")', "", int(typed, base)
        yield f"dec2{name}({n})", "", in_base(n, base)
    for base in 3, 7, 12, 36:
        typed, n = figures(1, 30, FIGURES[:base]), abs(integer(30))
        yield f'decimal("{typed}", {base})', "", int(typed, base)
        yield f"base({n}, {base}, 25)", "", in_base(n, base).zfill(25)
        for text in "pi", "sin(1)":
            cut = in_base(int(mp.floor(REALS[text]() * base**20)), base).zfill(21)
            yield text, f"--base {base} --digits 20", f"{cut[:-20]}.{cut[-20:]}"


def repeating() -> Iterator[Case]:
    for _ in range(14):
        x = Fraction(draw.randint(1, 9999), draw.randint(2, 120) * draw.choice([1, 3, 7, 40]))
        twos, fives = (sympy.multiplicity(p, x.denominator) for p in (2, 5))
        once, rest = max(twos, fives), x.denominator // (2**twos * 5**fives)
        if rest > 1:
            period = sympy.n_order(10, rest)
            places = str(int(x % 1 * 10 ** (once + period))).zfill(once + period)
            written = f"{int(x)}.{places[:once]}({places[once:]})"
            yield x, "--repeating", written
            yield written, "--fraction", x


def check_digits() -> Iterator[Case]:
    for _ in range(6):
        code, article = figures(1, 30), figures(17, 17)[: draw.choice([7, 11, 12, 13, 17])]
        card, last = luhn.calc_check_digit(code), ean.calc_check_digit(article)
        yield f'luhn("{code}")', "", card
        yield f'gs1("{article}")', "", last
        for digit in card, figures(1, 1):
            yield f'isluhn("{code}{digit}")', "", int(luhn.is_valid(code + digit))
        for digit in last, figures(1, 1):
            yield f'isgs1("{article}{digit}")', "", int(digit == last)
        country, account = figures(2, 2, string.ascii_uppercase), figures(11, 30, FIGURES)
        for check in iban.calc_check_digits(f"{country}00{account}"), figures(2, 2):
            typed = iban.format(country + check + account)
            yield f'isiban("{typed}")', "", int(mod_97_10.is_valid(account + country + check))
        routing, person = figures(8, 8), figures(17, 17)
        yield f'-weightsum("{routing}", 7, 3, 1) mod 10', "", rtn.calc_check_digit(routing)
        weights = "2, 4, 8, 5, 10, 9, 7, 3, 6, 1"
        yield f'(1 - weightsum("{person}", {weights})) mod 11', "", ric.calc_check_digit(person + "0").replace("X", "10")


def main() -> None:
    sources = f"python-stdnum {stdnum.__version__}, sympy {sympy.__version__}, mpmath {mp.__version__}"
    lines = [f"# Made by outside.py, with {sources} and Python's decimal."]
    for kind in rounding, totals, number_theory, bases, repeating, check_digits:
        lines += ["\t".join(map(str, case)).rstrip("\t") for case in kind()]
    Path(__file__).with_suffix(".tsv").write_text("\n".join(lines) + "\n")


main()

"""Prints the licences of Ketagrid and of all that is built into it: licences.py TARGET."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from crates import ROOT, Crate, linked

NOTICE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
MINGW = Path("/usr/share/doc/mingw-w64-common/copyright")


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace").strip("\n")


def texts_of(crate: Crate) -> list[str]:
    folder = crate["folder"]
    paths = [path for path in folder.iterdir() if NOTICE.match(path.name)]
    paths += [inner for path in paths if path.is_dir() for inner in path.iterdir()]
    paths += folder.glob("fonts/*.txt")
    own = [read(path) for path in sorted(paths) if path.is_file()]
    return own or [standard_text(crate)]


def standard_text(crate: Crate) -> str:
    """Some crates name a licence and leave its text in their repository."""
    choices = re.split(r" OR |/", crate["license"])
    if "Apache-2.0" in choices:
        return read(ROOT / "LICENSE-APACHE")
    if "MIT" in choices:
        holders = ", ".join(crate["authors"]) or f"the authors of {crate['name']}"
        return re.sub(
            r"Copyright.*", f"Copyright (c) {holders}", read(ROOT / "LICENSE-MIT"), count=1
        )
    if "BSL-1.0" in choices:
        return "The Boost Software License asks for no notice in a compiled program."
    sys.exit(f"{crate['name']} has no text for its licence, {crate['license']}")


def parts(target: str) -> Iterator[tuple[str, str]]:
    """Pairs of what is licensed and a text that covers it."""
    yield "Ketagrid (MIT OR Apache-2.0)", read(ROOT / "LICENSE-MIT")
    yield "Ketagrid (MIT OR Apache-2.0)", read(ROOT / "LICENSE-APACHE")
    yield "Rust's standard library (MIT OR Apache-2.0)", read(ROOT / "LICENSE-APACHE")
    yield "The typeface Inter", read(ROOT / "assets/fonts/OFL.txt")
    if "wasm" in target:
        yield "The typeface Noto Sans CJK JP", read(ROOT / "assets/fonts/OFL-Noto.txt")
    if "windows-gnu" in target:
        yield "The MinGW-w64 runtime", read(MINGW)
    for crate in linked(target):
        for text in texts_of(crate):
            yield f"{crate['name']} {crate['version']} ({crate['license']})", text


def main(target: str) -> None:
    # Hundreds of crates share a few dozen texts, which differ only in their spacing.
    sections: dict[str, tuple[dict[str, None], str]] = {}
    for name, text in parts(target):
        names, _ = sections.setdefault("".join(text.split()), ({}, text))
        names[name] = None
    sys.stdout.reconfigure(encoding="utf-8")
    for names, text in sections.values():
        print("=" * 80, *names, "-" * 80, text, "", sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])

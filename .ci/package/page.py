"""Puts the shell, the module and the licences into one file: page.py FOLDER PAGE.html."""

import base64
import gzip
import hashlib
import html
import re
import sys
from pathlib import Path

from crates import ROOT
from fluent.syntax import ast, parse
from font import JAPANESE, cut
from fontTools.ttLib import TTFont

SHELL = ROOT / "assets/web"


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def encoded(data: bytes) -> str:
    return base64.b64encode(data).decode()


def allowed(code: str) -> str:
    """How a Content-Security-Policy names one inline script or style."""
    return f"'sha256-{encoded(hashlib.sha256(code.encode()).digest())}'"


def sentences() -> dict[str, str]:
    """For each id that begins with shell_, its text in every language, as HTML."""
    found: dict[str, str] = {}
    for path in sorted(ROOT.glob("assets/locales/*.ftl")):
        language = path.stem
        for entry in parse(read(path)).body:
            if isinstance(entry, ast.Message) and entry.id.name.startswith("shell_"):
                (text,) = entry.value.elements
                span = f'<span lang="{language}">{html.escape(text.value)}</span>'
                found[entry.id.name] = found.get(entry.id.name, "") + span
    return found


def filled(template: str, values: dict[str, str]) -> str:
    return re.sub(r"\{\{(\w+)\}\}", lambda field: values[field[1]], template)


def main(folder: Path, page: Path) -> None:
    words = sentences()
    # The shell speaks before the module, which holds the font, has started.
    font = cut(TTFont(JAPANESE), {c for c in "".join(words.values()) if not c.isascii()})
    style = filled(read(SHELL / "shell.css"), {"font": encoded(font)})
    shell, glue = read(SHELL / "shell.js"), read(folder / "ketagrid.js")
    if re.search(r"</script|<!--", shell + glue, re.IGNORECASE):
        sys.exit("a script holds text that would end its element")
    module = gzip.compress((folder / "ketagrid_bg.wasm").read_bytes(), mtime=0)
    values = words | {
        "icon": encoded((ROOT / "assets/ketagrid.svg").read_bytes()),
        "style": style,
        "shell": shell,
        "glue": glue,
        "allowed_style": allowed(style),
        "allowed_scripts": f"{allowed(shell)} {allowed(glue)}",
        "module": encoded(module),
        "licences": html.escape(read(folder / "licences.txt"), quote=False),
    }
    page.write_text(filled(read(SHELL / "shell.html"), values), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))

"""The page's Japanese font: `font.py make` cuts it from Debian's fonts-noto-cjk, and
`font.py check` fails if a message or a lesson has a character that the page cannot draw."""

import io
import sys
import unicodedata
from pathlib import Path

from crates import ROOT, linked
from fontTools import subset
from fontTools.ttLib import TTFont

WHOLE = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"
JAPANESE = ROOT / "assets/fonts/NotoSansJP-Regular.otf"
# Punctuation and kana; full-width and half-width forms.
BLOCKS = [range(0x3000, 0x3100), range(0xFF00, 0xFFF0)]


def cut(font: TTFont, characters: set[str]) -> bytes:
    """The bytes of `font` with only these characters."""
    options = subset.Options(layout_features=[], hinting=False, desubroutinize=True)
    options.name_IDs += [13, 14]  # the licence
    options.drop_tables += ["BASE", "VORG", "vhea", "vmtx"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text="".join(characters))
    subsetter.subset(font)
    font.recalcTimestamp = False
    output = io.BytesIO()
    font.save(output)
    return output.getvalue()


def written() -> dict[str, Path]:
    """Each character of the messages and the lessons, with a file that has it."""
    paths = [*ROOT.glob("assets/locales/*.ftl"), *ROOT.glob("sheets/*.toml")]
    return {
        character: path.relative_to(ROOT)
        for path in paths
        for character in path.read_text(encoding="utf-8")
        if not unicodedata.category(character).startswith("C")
    }


def make() -> None:
    # All that Japanese Windows has in its code page, since files are named after pupils.
    common = {chr(code) for code in range(0xA0, 0x10000) if chr(code).encode("cp932", "ignore")}
    blocks = {chr(code) for block in BLOCKS for code in block}
    JAPANESE.write_bytes(cut(TTFont(WHOLE, fontNumber=0), common | blocks | set(written())))


def check() -> None:
    egui = next(c for c in linked("wasm32-unknown-unknown") if c["name"] == "epaint_default_fonts")
    paths = [JAPANESE, ROOT / "assets/fonts/Inter-Regular.otf", *egui["folder"].glob("fonts/*.ttf")]
    drawn = {chr(code) for path in paths for code in TTFont(path).getBestCmap()}
    missing = [f"{c} (U+{ord(c):04X}) in {path}" for c, path in written().items() if c not in drawn]
    if missing:
        remedy = "run .ci/python .ci/package/font.py make, or use another character"
        sys.exit("\n".join(["the page has no glyph for:", *missing, remedy]))


if __name__ == "__main__":
    {"make": make, "check": check}[sys.argv[1]]()

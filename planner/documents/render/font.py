"""The packaged font: its files, how wide a text is in it, and stand-ins for characters that it lacks."""

import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import product
from pathlib import Path

FAMILY = "Sheet Sans"
MM_PER_PT = 25.4 / 72

_STAND_INS = {"⌀": "Ø", "∅": "Ø", "\u2011": "-", "\u2010": "-", "\t": " ", "\n": "\n"}


@cache
def font_file(bold: bool = False) -> Path:
    spec = find_spec("font_source_sans_pro")
    assert spec and spec.origin
    return Path(spec.origin).resolve().parent / "files" / f"SourceSansPro-{'Bold' if bold else 'Regular'}.ttf"


@cache
def _advances(bold: bool) -> dict[str, float]:
    """The width of each character, in ems."""
    from fontTools.ttLib import TTFont

    with TTFont(font_file(bold), lazy=True) as font:
        # Numbers for names spare reading the real ones, which takes longer than all the rest.
        font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])
        em, metrics = font["head"].unitsPerEm, font["hmtx"].metrics
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, size_pt: float = 8, bold: bool = False) -> float:
    """In mm, with no kerning. A character from another font counts as a whole em."""
    advances = _advances(bold)
    return sum(advances.get(character, 1.0) for character in text) * size_pt * MM_PER_PT


@lru_cache(maxsize=2048)
def line_count(text: str, width: float, size_pt: float, taken: float = 0) -> int:
    """How many lines of `width` mm it fills, after `taken` mm of the first."""
    count, space = 1 + int(taken // width), text_width(" ", size_pt)
    taken %= width
    for word in text.split(" "):
        need = text_width(word, size_pt)
        if taken and taken + need > width:
            count, taken = count + 1, 0
        count += int(need // width)
        taken += need % width + space
    return count


def shortened(text: str, width: float, size_pt: float = 8, bold: bool = False) -> str:
    """The text, cut with an ellipsis where it is wider than `width` mm."""
    if text_width(text, size_pt, bold) <= width:
        return text
    room = width - text_width("…", size_pt, bold)
    for index, character in enumerate(text):
        room -= text_width(character, size_pt, bold)
        if room < 0:
            return text[:index].rstrip() + "…"
    return text


def in_columns(texts: Iterable[str], widths: Iterable[float], size_pt: float, bold: bool = False) -> str:
    """One line in which each text ends at the right edge of its column, to about 0.1 mm.

    The marks of a subscript, as in `t_{AS}`, take no room.
    """
    line, room = "", 0.0
    for text, width in zip(texts, widths, strict=True):
        room += width - text_width(text.replace("_{", "").replace("}", ""), size_pt, bold)
        gap = _gap(round(room / (size_pt * MM_PER_PT), 2), bold)
        room -= text_width(gap, size_pt, bold)
        line += gap + text
    return line


@cache
def _gap(ems: float, bold: bool) -> str:
    """Unbreakable spaces that add up to a width; one at least."""
    figure = _advances(bold)["\u2007"]
    gaps = (
        "\u2007" * max(int(ems / figure) - fewer, 0) + "\u00a0" * plain + "\u202f" * narrow
        for fewer, plain, narrow in product(range(2), range(3), range(4))
    )
    return min(filter(None, gaps), key=lambda gap: abs(sum(_advances(bold)[space] for space in gap) - ems))


def printable(text: str) -> str:
    """The text with a look-alike for each character that the font lacks; the rest is left to the system's fonts."""
    if text.isascii() and text.isprintable():
        return text
    known = _advances(False)
    return "".join(c if c in known else _stand_in(c) for c in unicodedata.normalize("NFC", text))


def _stand_in(character: str) -> str:
    if character in _STAND_INS:
        return _STAND_INS[character]
    if unicodedata.category(character) in ("Cc", "Cf", "Cs"):
        return ""
    plain = unicodedata.normalize("NFKC", character)
    return plain if all(c in _advances(False) for c in plain) else character

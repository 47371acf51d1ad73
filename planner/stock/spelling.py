"""Designations as people write them, in Czech and English, brought to the one spelling that the forms read."""

import re
from functools import lru_cache
from typing import NamedTuple

from planner.base.typed import figure, plain, unaccented

# Each word means a mark of the Czech designation, a finish, or nothing. A star stands for any ending.
_WORDS = {
    "kr": "kr ø d kruh* kulat* round rd rnd dia diameter prumer circular",
    "plo": "plo pl ploch* pas pasov* pasek flat fl flt fb strip flatbar",
    "4hr": "4hr ctyrhr* ctverc* ctverec square sq sqr",
    "6hr": "6hr sestihr* hex hexagon* sw af",
    "obd": "obd obdel* rect*",
    "tr": "tr trub* tube tubing pipe chs",
    "box": "jekl* jakl* jackl* jokl* joekl* box hollow shs uzavren* dut*",
    "rhs": "rhs",
    "l": "l uhel* angle rsa",
    "upn": "u upn unp channel ucko",
    "upe": "upe",
    "drawn": "tazen* taz drawn bright",
    "ground": "brous* ground",
    "chromed": "chrom*",
    "honed": "hon honov* honed",
    "cold": "cold studena cf cfshs cfrhs",
    "": "tyc* bar rod profil* prof section ocel* steel mm hot rolled valcov* za tepla finished formed solid pln* cern* "
    "black equal unequal rovnoram* nerovnoram* seamless bezesv* hladk* prurez* iron",
}
_MEANINGS = [(word.rstrip("*"), word.endswith("*"), mark) for mark, words in _WORDS.items() for word in words.split()]
_FINISHES = ("chromed", "honed", "ground", "drawn", "cold")
# What a standard's number tells of the bar.
_STANDARDS = {
    "drawn": ("426510", "426522", "10277", "10278", "668", "671"),
    "cold": ("426935", "426936", "10219"),
    "tr": ("425715", "10210", "10219", "10220", "4019"),
    "l": ("425541", "425545", "10056", "657-1", "657-2", "1028", "1029"),
    "plo": ("425522", "426522", "10058", "1017"),
    "4hr": ("425520", "426520", "10059"),
    "6hr": ("425530", "426530", "10061"),
}
_STANDARD = re.compile(
    r"(?<![a-z])(?:(?:csn|din|en|iso|bs) ?)+(?P<number>4\d ?\d{4}|\d{3,5}(?:-\d{1,2}(?!\d))?)(?:\.\d+)?"
)
_LENGTH = re.compile(r"(?: ?- ?|,? (?:l ?[=:]|l(?= ?\d)|dl\.?|delka|lg\.?|length) ?)(\d+(?:[.,]\d+)?)(?: ?mm)?$")
_WORD = re.compile(r"(?<![\d.,x/])[46] ?hr(?:an[a-z]*)?|ø|(?<![a-z])(?!x(?![a-z]))[a-z]+")
_FIT = re.compile(r"(?<=\d) ?((?:js|[a-h])\d{1,2}|[jkmnp][4-9])(?![\d.,])")


class Spelled(NamedTuple):
    text: str  # `tr 4hr 60x60x3`, `kr 30h9 ground`
    length: str  # empty where none is given


def spelled(designation: str) -> Spelled | None:
    """None where a word is unknown, or the words name no shape or two of them."""
    text = _bare(designation)
    implied: set[str] = set()
    if standard := _STANDARD.search(text):
        number = standard["number"].replace(" ", "")
        implied = {mark for mark, known in _STANDARDS.items() if {number, number.partition("-")[0]} & {*known}}
        # CAD libraries put the standard first, and drawings last.
        before = text[: standard.start()].strip(" -,")
        text = before if re.search(r"\d", before) else f"{before} {text[standard.end() :]}".strip(" -,")
    length = _LENGTH.search(text)
    if length and re.search(r"\d", re.sub("[46] ?hr", "", text[: length.start()])):
        text = text[: length.start()]
    else:
        length = None
    text = _FIT.sub(lambda fit: fit[1].upper(), text)  # in capitals it is no word
    marks = {_meaning(word) for word in _WORD.findall(text)}
    sizes = re.sub(r" ?([x/]) ?", r"\1", _WORD.sub(" ", text).strip(" .,-:=")).lower()
    shape = _shape(marks - {"", *_FINISHES} or implied - {*_FINISHES})
    if marks <= {"", *_FINISHES} and shape is None and ({*_FINISHES} & (marks | implied) or _FIT.search(sizes)):
        shape = "kr"  # a bright bar is round unless it says otherwise
    if shape is None:
        return None
    finish = next((f" {mark}" for mark in _FINISHES if mark in marks), "")
    if not finish and "cold" in implied and shape.startswith("tr") and (shape != "tr" or sizes.count("x") == 2):
        finish = " cold"
    elif not finish and not _FIT.search(sizes) and "drawn" in implied and shape in ("kr", "plo"):
        finish = " drawn"
    return Spelled(f"{shape} {sizes}{finish}", length[1] if length else "")


def names_a_shape(text: str) -> bool:
    """Whether it has a word such as `trubka` or `flat`."""
    return any(_meaning(word) not in (None, "") for word in _WORD.findall(_FIT.sub("", _bare(text))))


def figures_in(text: str) -> list[float]:
    """The sizes in a designation, without the digits of its mark, its class and its standard."""
    bare = _WORD.sub(" ", _FIT.sub("", _STANDARD.sub("", _bare(text))))
    return [figure(size) for size in re.findall(r"\d+(?:[.,]\d+)?", bare)]


def standard_number(text: str) -> str:
    """425715 for `TR 38x4 ČSN 42 5715`; empty where no standard is named."""
    standard = _STANDARD.search(_bare(text))
    return standard["number"].replace(" ", "").partition("-")[0] if standard else ""


def _bare(text: str) -> str:
    return unaccented(re.sub("[⌀∅φ]|^ř", "ø", plain(text).lower()).replace("□", " 4hr ")).strip()


@lru_cache(maxsize=1024)
def _meaning(word: str) -> str | None:
    word = f"{word[0]}hr" if word[0].isdigit() else word
    return next((mark for stem, start, mark in _MEANINGS if word == stem or (start and word.startswith(stem))), None)


def _shape(marks: set[str | None] | set[str]) -> str | None:
    if marks & {"tr", "box", "rhs"}:
        outline = {*marks} - {"tr", "box"}
        if outline <= {"kr"}:
            return "tr" if outline or "box" not in marks else "tr 4hr"
        return "tr 4hr" if outline == {"4hr"} else "tr obd" if outline <= {"obd", "rhs"} else None
    if marks == {"upn", "upe"}:
        return "upe"
    if marks and marks <= {"plo", "obd"}:
        return "plo"
    return next(iter(marks)) if len(marks) == 1 else None

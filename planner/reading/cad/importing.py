"""A STEP file as the text of a draft part file."""

from dataclasses import dataclass
from pathlib import PurePath

from planner.base.findings import NOWHERE, Finding, InputError
from planner.base.wording import Phrase, Wording, say
from planner.model.shop import Shop
from planner.reading.cad.process import Kernel
from planner.reading.cad.reading import Reading
from planner.reading.cad.writing import written
from planner.reading.hints import unknown_material

SUFFIXES = (".step", ".stp", ".p21")
_USUAL = "C45"


@dataclass(frozen=True)
class Imported:
    text: str
    reading: Reading
    findings: tuple[Finding, ...]


def check_material(material: str | None, shop: Shop) -> None:
    if material is not None and not shop.find_material(material):
        raise InputError([unknown_material(material, shop, NOWHERE)])


def import_step(
    kernel: Kernel, data: bytes, source: str, target: str, material: str | None, shop: Shop, wording: Wording
) -> Imported:
    """Errors name the file `source`, and warnings the lines of the draft `target`."""
    reading, path = kernel.read(data, source), PurePath(source)
    material, origin = (material, None) if material else _material(reading.material, shop)
    text, findings = written(reading, path.name, path.stem.strip() or "?", material, origin, target, wording)
    return Imported(text, reading, tuple(findings))


def _material(named: str | None, shop: Shop) -> tuple[str, Phrase]:
    """CAD systems write "Steel" for a part that was given no material, so only a grade is believed."""
    named = " ".join((named or "").split())[:80]
    if any(letter.isdigit() for letter in named):
        for name in (named, *(word for word in named.replace(",", " ").split() if not word.isalpha())):
            if shop.find_material(name):
                return name, say("cad.material_named", named=named)
    usual = _USUAL if shop.find_material(_USUAL) else next(iter(shop.materials))
    return usual, say("cad.material_vague", named=named) if named else say("cad.material_assumed")

"""A coating: its entry in the catalog, and what a drawing's words ask of it."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal

from planner.base.fields import Flag, Names, NonNegative, Text, Texts
from planner.base.frozen import frozen
from planner.base.model import Model
from planner.base.typed import figure, unaccented
from planner.base.wording import say
from planner.requirements.check import Check

_MICROMETRES = re.compile(r"(\d+(?:[.,]\d+)?)(?: ?(?:-|az|to) ?\d+)? ?(?:μm|um|mikr|micr)")
_MILLIMETRES = re.compile(r"(?<![\d.,])0[.,]\d+")
_AFTER_A_SYMBOL = re.compile(r"(?:zn|ni|cr|znni)[ /]*(\d+)")


class Coating(Model):
    """`fits` says how a toleranced size comes to hold after it: made to allow for the layer, masked, or ground."""

    id: Text
    name: Names  # the step's sentence
    enabled: Flag = True
    words: Texts  # any of them in a drawing's text means this coating; the longest match wins
    workplace: Text  # the id of a machine entry
    source: Text = ""
    assumed: Texts = ()
    suits: Texts = ()  # cutting classes of the materials that take it; all, when there are none
    thickness_um: NonNegative = 0  # where the drawing states none
    growth: NonNegative = 1  # the share of the layer that stands above the metal's old surface
    fits: Literal["allow", "mask", "grind"] = "allow"
    molten: Flag = False  # the work is dipped in molten metal, where a closed space would burst
    embrittles: Flag = False  # hard steel takes up hydrogen, and is baked afterwards


@frozen
class Coat:
    """The drawing's `text`, and its entry where the catalog has one."""

    text: str
    coating: Coating | None
    thickness_um: float

    @property
    def growth(self) -> float:
        """In mm, on each surface."""
        return self.thickness_um * self.coating.growth / 1000 if self.coating else 0

    def checks(self) -> Iterator[Check]:
        if self.thickness_um:
            name = say("gauged.coating_thickness", text=self.text, thickness=self.thickness_um)
            yield Check(name, "coating", lower=self.thickness_um, unit="µm")
        else:
            yield Check(say("gauged.coating", text=self.text), None)


def _bare(text: str) -> str:
    return " ".join(unaccented(text).casefold().replace("–", "-").split())


def coat_of(text: str, catalog: Iterable[Coating]) -> Coat:
    bare = _bare(text)
    matches = [
        (len(word), coating)
        for coating in catalog
        for word in coating.words
        if re.search(rf"(?<![a-z]){re.escape(_bare(word))}", bare)
    ]
    coating = max(matches, key=lambda match: match[0], default=(0, None))[1]
    stated = _MICROMETRES.search(bare) or _AFTER_A_SYMBOL.search(bare)
    thickness = figure(stated[1]) if stated else coating.thickness_um if coating else 0
    if not stated and (millimetres := _MILLIMETRES.search(bare)):
        thickness = round(1000 * figure(millimetres[0]), 3)
    return Coat(text, coating, thickness)

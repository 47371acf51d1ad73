"""A welded part: its components as finished, the welds between them, and what is machined after welding."""

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from planner.base.fields import Angle, Count, Flag, Length, NonNegative, Positive, Text, Texts
from planner.base.model import Fault, Model
from planner.base.typed import figure, plain, shown
from planner.formulas.joints import TWO_SIDED, JointKind
from planner.formulas.welding import TESTS
from planner.model.component import ONE_OR_MORE, AnyComponent, Component
from planner.model.part import Part
from planner.model.preheat import HeatAnalysis
from planner.requirements.balance import Balance
from planner.requirements.general_tolerance import GeneralTolerance
from planner.requirements.pressure import Pressure

MOST_COMPONENTS = 100
MOST_WELDS = 200
HOTTEST_C = 450  # of preheat or between runs; t8/5 has no meaning near 500 °C

Level = Literal["B", "C", "D"]
Position = Literal["PA", "PB", "PC", "PD", "PE", "PF", "PG", "PH", "PJ"]


_JOINT_NAMES = {
    "fillet": ("fillet", "fw", "koutovy", "koutový"),
    "I": ("i",),
    "V": ("v",),
    "half_V": ("halfv", "½v", "1/2v", "1⁄2v", "hv"),
    "X": ("x",),
    "K": ("k", "dhv"),
    "unequal_K": ("unequalk", "2/3k", "⅔k", "2/3dhv"),
}


def _joint(value: object) -> object:
    word = re.sub(r"[\s_‐-―−-]", "", str(value)).casefold()
    return next((kind for kind, names in _JOINT_NAMES.items() if word in names), value)


_TEST = re.compile(r"([A-Z]{2}) ?[-:(]? ?(?:(\d+(?:[.,]\d+)?) ?%?\)?)?[ ,;+/]*")


def parse_tests(value: object) -> tuple[str, ...]:
    """Each test as its method, and its extent in per cent where one is given.

    >>> parse_tests("vt + MT 20%")
    ('VT', 'MT 20')
    """
    tests = []
    for item in value if isinstance(value, list | tuple) else (value,):
        text = plain(item).upper()
        found = [(method, figure(extent) if extent else None) for method, extent in _TEST.findall(text)]
        if _TEST.sub("", text) or any(m not in TESTS or not 0 < (100 if e is None else e) <= 100 for m, e in found):
            raise Fault("not_a_test", value=shown(item), known=list(TESTS))
        tests += [f"{method} {extent:g}" if extent else method for method, extent in found]
    return tuple(tests)


def _size_of(letter: str) -> Callable[[object], object]:
    return lambda value: re.sub(rf"(?i)^{letter}\s*", "", value) if isinstance(value, str) else value


Tests = Annotated[tuple[str, ...], BeforeValidator(parse_tests), ONE_OR_MORE]
Joint = Annotated[
    JointKind, BeforeValidator(_joint), WithJsonSchema({"anyOf": [{"enum": list(_JOINT_NAMES)}, {"type": "string"}]})
]


class Weld(Model):
    """The first of `joins` is welded to each of the others. Sizes left out are read from where they touch."""

    id: Text = ""
    joins: Annotated[Texts, Field(min_length=2)]
    joint: Joint = "fillet"
    a: Annotated[Length, BeforeValidator(_size_of("a"))] | None = None
    z: Annotated[Length, BeforeValidator(_size_of("z"))] | None = None
    thickness: Length | None = None
    diameter: Length | None = None
    length: Length | None = None
    count: Count | None = None
    side: Literal["both", "one", "outside", "inside", "left", "right"] | None = None
    angle: Angle | None = None
    gap: NonNegative | None = None
    root_face: NonNegative | None = None
    process: Text | None = None
    position: Position | None = None
    level: Level | None = None
    tests: Tests = ()
    flush: Flag = False
    filler: Text = ""
    restrained: Flag = False
    preheat_c: NonNegative | None = None
    interpass_c: Positive | None = None
    wpqr: Text = ""
    note: Text = ""

    @property
    def throat(self) -> float:
        return self.a or (self.z or 0) / math.sqrt(2)

    @model_validator(mode="after")
    def _fits_its_joint(self) -> Self:
        fillet = self.joint == "fillet"
        if fillet and not self.throat:
            raise Fault("fillet_throat")
        if self.a and self.z:
            raise Fault("throat_or_leg", "z")
        for key in ("thickness", "angle", "gap", "root_face") if fillet else ("a", "z", "side"):
            idle = key == "side" and self.side in (
                ("both",) if self.joint in TWO_SIDED else ("one", "outside", "left", "right")
            )
            if getattr(self, key) is not None and not idle:
                raise Fault("weld_key", key, name=key, joint=self.joint)
        if not fillet and len(self.joins) > 2:
            raise Fault("butt_joins_two", "joins")
        if self.diameter and self.length:
            raise Fault("weld_round_or_straight", "length")
        if self.angle is not None and (self.joint == "I" or not 5 <= self.angle <= (120 if self.joint in "VX" else 70)):
            raise Fault("groove_angle", "angle", angle=self.angle)
        for key in ("preheat_c", "interpass_c"):
            if (getattr(self, key) or 0) > HOTTEST_C:
                raise Fault("weld_too_hot", key, name=key, value=getattr(self, key), limit=HOTTEST_C)
        return self


class Machining(Model):
    """Surfaces of one component that are cut after welding, with `allowance` mm a side left on them until then."""

    component: Text
    of: Annotated[Texts, Field(min_length=1)]
    allowance: Positive | None = None


class Overall(Model):
    """The box that the finished weldment fills."""

    length: Length
    width: Length
    height: Length

    @property
    def sizes(self) -> tuple[float, float, float]:
        return self.length, self.width, self.height


class Weldment(Part):
    """`material`, `analysis`, `process`, `level`, `tests` and `filler` hold wherever none is stated."""

    components: Annotated[tuple[AnyComponent, ...], Field(min_length=1, max_length=MOST_COMPONENTS)]
    welds: Annotated[tuple[Weld, ...], Field(min_length=1, max_length=MOST_WELDS)]
    machining: tuple[Machining, ...] = ()
    analysis: HeatAnalysis | None = None
    process: Text | None = None
    level: Level = "C"
    tests: Tests = ()
    filler: Text = ""
    stress_relief: Flag | None = None
    overall: Overall | None = None
    pressure_test: Pressure | None = None
    balance: Balance | None = None
    other: Texts = ()
    general_tolerance: GeneralTolerance = GeneralTolerance("13920", "B", "F")

    def machined(self, id: str) -> dict[str, float | None]:
        """What is cut on a component after welding, by reference, with its allowance where one is stated."""
        return {ref: entry.allowance for entry in self.machining if entry.component == id for ref in entry.of}

    def component(self, id: str) -> Component:
        return next(component for component in self.components if component.id == id)

    @property
    def included_files(self) -> tuple[Path, ...]:
        """Every other part file that it was read from, at any depth."""
        files: list[Any] = []
        for component in self.components:
            files += [component.path, *getattr(component.resolved, "included_files", ())]
        return tuple(dict.fromkeys(filter(None, files)))

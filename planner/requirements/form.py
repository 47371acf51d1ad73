"""Tolerances of form and position, and the other callouts that a section may carry."""

import re
from collections.abc import Collection, Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator

from planner.base.fields import ZONE_SYMBOLS, Flag, Roughness, Text, Texts, Zone
from planner.base.findings import NOWHERE, Where
from planner.base.frozen import frozen
from planner.base.model import Fault, Model
from planner.base.typed import DIAMETER_SIGN, UNSIGNED, Typed, callout, checked_length, figure, plain, shown
from planner.base.wording import Phrase, Words, say
from planner.geometry.ends import SIDES, Side
from planner.requirements.check import Check
from planner.requirements.sided import Sided

Kind = Literal[
    "runout", "coaxiality", "roundness", "cylindricity", "straightness", "face_runout", "flatness", "parallelism"
]
_RELATED = re.compile(
    rf"{DIAMETER_SIGN}({UNSIGNED})(?: ?mm)?(?: (?-i:k|ke|vůči|to)(?= ))?"
    r"(?:[ |/(]*([A-Z])(?: ?[-, ] ?([A-Z])|([A-Z]))?\)?)?",
    re.IGNORECASE,
)


@frozen
class Related(Typed):
    """A tolerance to a datum: 0.02 A, or 0.02 A-B; with no letter, to the axis."""

    tolerance: float
    datums: tuple[str, ...] = ()

    @classmethod
    def parse(cls, value: object) -> Self:
        match = _RELATED.fullmatch(plain(value).lstrip(ZONE_SYMBOLS))
        if not match:
            raise Fault("not_a_form_tolerance", value=shown(value))
        letters = dict.fromkeys(letter.upper() for letter in match.groups()[1:] if letter)
        return cls(checked_length(figure(match[1]), value), tuple(letters))


def _letter(value: object) -> str:
    if not re.fullmatch("[A-Za-z]", text := plain(value).strip("-")):
        raise Fault("not_a_datum", value=shown(value))
    return text.upper()


def _sharp(value: object) -> object:
    return "sharp" if re.fullmatch(r"ostr[aey]|nesrazet", callout(value, "hran[ay]")) else value


class SectionCallouts(Model):
    datum: Annotated[Text, BeforeValidator(_letter)] | None = None
    runout: Related | None = None
    coaxiality: Related | None = None
    roundness: Zone | None = None
    cylindricity: Zone | None = None
    straightness: Zone | None = None
    face_runout: Sided[Related] | None = None
    flatness: Sided[Zone] | None = None
    face_ra: Sided[Roughness] | None = None
    machined: Flag = True
    edges: Annotated[Literal["sharp"], BeforeValidator(_sharp)] | None = None
    other: Texts = ()

    def of_the_surface(self) -> dict[Kind, Related]:
        related: dict[Kind, Related | None] = {"runout": self.runout, "coaxiality": self.coaxiality}
        own: dict[Kind, float | None] = {
            "roundness": self.roundness,
            "cylindricity": self.cylindricity,
            "straightness": self.straightness,
        }
        return {kind: value for kind, value in related.items() if value} | {
            kind: Related(size) for kind, size in own.items() if size
        }

    def without_callouts(self, datums: Collection[str | None], faces: bool) -> Self:
        """Less those that refer to these datums and, with `faces`, those on its faces."""
        related = {key: [value] for key, value in self.of_the_surface().items()}
        related["face_runout"] = [value for _, _, value in self.of_the_faces(SIDES)]
        gone = [key for key, values in related.items() if any(one in datums for v in values for one in v.datums)]
        return self.model_copy(update=dict.fromkeys((*gone, *("face_runout", "flatness", "face_ra") * faces)))

    def of_the_faces(self, suited: Sequence[Side]) -> list[tuple[Kind, Side, Related]]:
        """A plain value stands for the ends that are `suited`."""
        found: list[tuple[Kind, Side, Related]] = []
        if self.face_runout:
            found += (("face_runout", side, value) for side, value in self.face_runout.on(suited).items())
        if self.flatness:
            found += (("flatness", side, Related(size)) for side, size in self.flatness.on(suited).items())
        return found


@frozen
class Requirement:
    """A tolerance on the section `ref`, or with a `side` on its face there."""

    kind: Kind
    ref: str
    of: Words
    tolerance: float
    datums: tuple[str, ...] = ()
    side: Side | None = None
    where: Where = NOWHERE
    stated: bool = True  # False where the shop keeps fits true to each other unasked

    @property
    def datum(self) -> str | None:
        return "-".join(self.datums) or None

    @property
    def name(self) -> Phrase:
        related = self.kind in ("runout", "coaxiality", "face_runout")
        to = say("form.to_datum", datum=self.datum) if self.datums else say("form.to_axis") if related else ""
        return say("form.name", kind=say(f"form.{self.kind}"), tolerance=self.tolerance, to=to, of=self.of)

    def check(self) -> Check:
        measures = (
            self.kind
            if self.kind in ("roundness", "cylindricity")
            else "flatness"
            if self.kind in ("flatness", "parallelism")
            else "runout"
        )
        return Check(self.name, measures, upper=self.tolerance)


@frozen
class Outcome:
    """What a route gives for a requirement, and the terms that add up to it."""

    requirement: Requirement
    expected: float | None
    terms: tuple[tuple[Phrase, float], ...] = ()

"""One item of a weldment's parts list, as it is finished."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Discriminator, Field, InstanceOf, Tag, WithJsonSchema, model_validator
from pydantic.json_schema import SkipJsonSchema

from planner.base.fields import Angle, Count, Flag, Length, NonNegative, Number, Positive, Text, Texts
from planner.base.model import Fault, Model
from planner.base.thread import Thread
from planner.base.typed import shown
from planner.features.entry import Round
from planner.features.milled.corners import Corners
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import PartFeatures, registered
from planner.model.assembly import Sawn
from planner.model.block import BlockPart
from planner.model.part import Part
from planner.model.preheat import HeatAnalysis
from planner.model.turned import Section, TurnedPart
from planner.requirements.heat_treatment import HeatTreatment
from planner.stock.registry import read_bar
from planner.stock.round import RoundBar
from planner.stock.stated import Stock
from planner.stock.tube import TubeBar

Surface = Literal["outer", "inner", "left", "right"]

SURFACES: tuple[Surface, ...] = ("outer", "inner", "left", "right")
TURNED_KEYS = ("profile", "bore", "bore_right", "parallelism", "other", *registered(PartFeatures))
BLOCK_KEYS = tuple(registered(BlockFeatures))
ONE_OR_MORE = WithJsonSchema({"type": ["array", "string", "number", "boolean"]})

_STEEPEST_MITRE = 60  # that a band saw swings to
# The keys that each kind of component has no use for.
IDLE_KEYS = {
    "profile": ("length", "mitre"),
    "file": (*TURNED_KEYS, "ra", "heat_treatment", "length", "mitre"),
    "plate": ("bore", "bore_right", "as_supplied", "flip", "heat_treatment", "length", "mitre"),
    "section": ("bore", "bore_right", "as_supplied", "flip", "heat_treatment", "stock", "ra"),
}


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else (value,)


def _lower(value: object) -> object:
    return value.lower() if isinstance(value, str) else value


class Plate(Model):
    """A piece of plate. With `from_diameter` it is a rib: `length` runs outward, `width` along the axis."""

    length: Length
    width: Length
    thickness: Length
    outline: Corners = ()
    corner_radius: Length | None = None
    from_diameter: NonNegative | None = None


class Component(Model):
    """Another part `file`, a `plate`, a `section`, or a `profile` as in any turned part.

    `at` is the z of its left end in the weldment, one for each piece; `flip` turns a piece end for end.
    """

    id: Text
    name: Text = ""
    drawing: Text = ""
    quantity: Count = 1
    material: Text | None = None
    analysis: HeatAnalysis | None = None
    at: Annotated[tuple[Number, ...], BeforeValidator(_listed), ONE_OR_MORE] = ()
    flip: Annotated[tuple[Flag, ...], BeforeValidator(_listed), ONE_OR_MORE] = ()
    stock: Stock | None = None
    as_supplied: (
        Annotated[tuple[Surface, ...], BeforeValidator(_listed), BeforeValidator(_lower), ONE_OR_MORE] | None
    ) = None

    file: Text | None = None
    plate: Plate | None = None
    section: Text | None = None
    length: Length | None = None
    mitre: Annotated[tuple[Angle, ...], BeforeValidator(_listed), Field(max_length=2), ONE_OR_MORE] = ()
    profile: tuple[Section, ...] = ()
    bore: tuple[Section, ...] = ()
    bore_right: tuple[Section, ...] = ()
    ra: Positive | None = None
    heat_treatment: tuple[HeatTreatment, ...] = ()
    coating: Text = ""
    machines: dict[str, Text] = {}  # noqa: RUF012

    # Filled in by the reader: the component as a part of its own, and the file that it came from.
    resolved: SkipJsonSchema[InstanceOf[Part] | None] = Field(default=None, exclude=True, repr=False)
    path: SkipJsonSchema[InstanceOf[Path] | None] = Field(default=None, exclude=True, repr=False)

    @model_validator(mode="after")
    def _one_description(self) -> Self:
        kinds = [kind for kind in IDLE_KEYS if getattr(self, kind)]
        if len(kinds) != 1:
            raise Fault("component_shape", id=self.id)
        for key in IDLE_KEYS[kinds[0]]:
            if getattr(self, key):
                raise Fault("component_key", key, name=key, kind=kinds[0])
        if self.plate and (bool(self.at) != (self.plate.from_diameter is not None) or len(self.at) > 1):
            raise Fault("rib_place", "at" if self.at else "plate", id=self.id)
        if not self.plate and self.at and len(self.at) != self.quantity:
            raise Fault("component_places", "at", name="at", count=len(self.at), quantity=self.quantity)
        if len(self.flip) not in (0, 1, self.quantity):
            raise Fault("component_places", "flip", name="flip", count=len(self.flip), quantity=self.quantity)
        return self

    @property
    def part(self) -> Part:
        assert self.resolved is not None, "a weldment is resolved by planner.reading.parts.file"
        return self.resolved

    def flipped(self, index: int) -> bool:
        return bool(self.flip) and self.flip[min(index, len(self.flip) - 1)]

    def _holes(self) -> list[Round]:
        part = self.part
        if isinstance(part, TurnedPart):
            return [*part.holes, *part.cross_holes]
        return list(part.holes) if isinstance(part, BlockPart) else []

    @property
    def hole_sizes(self) -> list[float]:
        return [hole.nominal for hole in self._holes()]

    @property
    def tapped(self) -> bool:
        return any(hole.thread for hole in self._holes())

    @property
    def inner_threads(self) -> list[Thread]:
        """Those on its axis."""
        bores = (*self.part.bore, *self.part.bore_right) if isinstance(self.part, TurnedPart) else ()
        return [section.thread for section in bores if section.thread]


class RoundComponent(Component, PartFeatures):
    parallelism: Length | None = None
    other: Texts = ()

    told_by: ClassVar = ("profile", "file")


class FlatComponent(Component, BlockFeatures):
    """A plate or a section, whose holes stand at coordinates."""

    told_by: ClassVar = ("plate", "section")

    @model_validator(mode="after")
    def _can_be_sawn(self) -> Self:
        if not self.section:
            return self
        piece = self.sawn
        if piece.cut_back(0) + piece.cut_back(1) > piece.length:
            raise Fault("mitres_meet", "mitre", length=piece.length)
        if self.at and (not isinstance(piece.form, TubeBar | RoundBar) or piece.holes or any(piece.mitre)):
            raise Fault("component_not_round", "at", id=self.id, name="at")
        for key in BLOCK_KEYS:
            if key != "holes" and getattr(self, key):
                raise Fault("component_key", key, name=key, kind="section")
        for holes in self.holes:
            if holes.counterbore or holes.countersink or holes.chamfer or holes.far_chamfer or holes.pitch_circle:
                raise Fault("section_holes_plain", "holes")
        for x, d in piece.holes:
            if not d / 2 < x < piece.length - d / 2 or d >= piece.height:
                raise Fault("section_hole_place", "holes", d=d, x=x, length=piece.length, height=piece.height)
        return self

    @property
    def sawn(self) -> Sawn:
        """A square end is 0° or 90°. An angle that no saw swings to is taken as one to the section's axis."""
        found = read_bar(self.section or "")
        if found is None:
            raise Fault("section_unknown", "section", value=shown(self.section))
        if (length := self.length or found[1]) is None:
            raise Fault("missing_key", key="length")
        angles = [abs(angle) for angle in (*self.mitre, *self.mitre, 0, 0)[:2]]
        if max(angles) > 90:
            raise Fault("mitre_angle", "mitre", angle=max(angles))
        left, right = (angle if angle <= _STEEPEST_MITRE else 90 - angle for angle in angles)
        places = []
        for holes in self.holes:
            xs = [point.x for point in holes.at] or list(holes.x)
            if not xs or not all(xs):
                raise Fault("section_hole_x", "holes")
            rows = 1 if holes.at else max(len(holes.y), 1) * max(len(holes.z), 1)
            starts = (x.nominal for x in xs if x)
            places += [(x + n * (holes.pitch or 0), holes.nominal) for x in starts for n in range(holes.count)] * rows
        return Sawn(found[0], length, (left, right), tuple(places))

    def _holes(self) -> list[Round]:
        return list(self.holes)


def _kind(data: Any) -> str:
    flat = isinstance(data, FlatComponent) or (isinstance(data, Mapping) and any(map(data.get, FlatComponent.told_by)))
    return "FlatComponent" if flat else "RoundComponent"


AnyComponent = Annotated[
    Annotated[RoundComponent, Tag("RoundComponent")] | Annotated[FlatComponent, Tag("FlatComponent")],
    Discriminator(_kind),
]

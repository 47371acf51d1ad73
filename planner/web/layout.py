"""Where the keys of a part stand in its form. A key that is named nowhere here is still offered, from its class."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pydantic import BaseModel

from planner.features.entry import OnSection, Round
from planner.features.milled.places import InFace
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import PartFeatures, SectionFeatures, registered
from planner.geometry.faces import AXES, FACES, axis_of
from planner.model.block import BlockPart
from planner.model.checks import Check
from planner.model.component import IDLE_KEYS, Component, FlatComponent, RoundComponent
from planner.model.part import Part
from planner.model.turned import Section, TurnedPart
from planner.model.weldment import Weld, Weldment
from planner.reading.hints import fold
from planner.requirements.sided import Sided
from planner.web.inputs import Input, inputs_of

KINDS: dict[str, type[Part]] = {"turned": TurnedPart, "block": BlockPart, "weldment": Weldment}
SECTIONS = ("profile", "bore", "bore_right")
TITLE = (
    *("name", "drawing", "revision", "material", "batch", "ra", "length", "general_tolerance", "coating", "stock"),
    *("parallelism", "balance", "author", "approver", "date"),
)
TEXTS = ("other", "notes")  # lists of sentences, with a field for each
# In the order of the page. `welding` is no key: it gathers a weldment's own.
TABLES = tuple(
    dict.fromkeys(
        (
            *("block", "components", "welds", "welding", "machining", *SECTIONS, "faces"),
            *(key for key in registered(BlockFeatures) if key != "holes"),
            *registered(PartFeatures),
            *("heat_treatment", "stock", "checks"),
        )
    )
)
ORDERED = (*SECTIONS, "heat_treatment", "components", "welds")
# The menu of what a section may get, under the headings web.menu.<key>. A key that is not listed goes under the first.
MENUS = {
    "cut": ("keyway", "grooves", "undercut", "radius", "chamfer", "flats", "slots", "knurl"),
    "shape": ("d_end", "taper", "small_end", "arc", "sphere", "hex", "eccentric"),
    "drive": ("gear", "worm", "spline", "sprocket", "v_grooves"),
    "form": ("datum", "runout", "face_runout", "coaxiality", "roundness", "cylindricity", "straightness", "flatness"),
    "other": ("face_ra", "machined", "edges", "other", "id"),
}
# The columns of a table. `size` stands for d or thread. With none listed, they are its single values.
_COLUMNS = {
    "section": ("size", "l", "ra", "chamfer"),
    "holes": ("count", "size", "pitch_circle", "angle", "depth", "side"),
    "cross_holes": ("at", "size", "count", "angle", "depth"),
    "stock": ("kind", "diameter", "inner", "length"),
    "block": ("length", "width", "height"),
    "milled_steps": ("face", "edge", "width", "depth"),
    "milled_slots": ("face", *AXES, "width", "length", "depth"),
    "milled_pockets": ("face", *AXES, "length", "width", "depth", "radius"),
    "milled_bosses": ("face", *AXES, "d", "height"),
    "milled_holes": ("face", *AXES, "size", "depth"),
    "welding": ("process", "level", "tests", "stress_relief"),
}
_SHAPES = {
    "profile": ("id", "quantity", "at", "material"),
    "plate": ("id", "plate.length", "plate.width", "plate.thickness", "quantity"),
    "section": ("id", "section", "length", "mitre", "quantity"),
    "file": ("id", "file", "quantity", "at"),
}
SHAPES = tuple(_SHAPES)
# A key that is offered together with others.
_BUNDLES = {"milled_holes": {key: ("count", key, "angle") for key in ("pitch", "pitch_circle")}}
_OUTER_ONLY = [
    key for key, kind in registered(SectionFeatures).items() if issubclass(kind, OnSection) and kind.outer_only
]


@dataclass(frozen=True)
class Layout:
    """Of one row. What is not a column is added from its menu; an `idle` key shows only where the file has it."""

    group: str  # a field's label is the wording web.field.<group>.<key>, or else key.<key>
    inputs: Mapping[str, Input]
    columns: tuple[str, ...]
    idle: tuple[str, ...] = ()
    bundles: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    tables: tuple[str, ...] = ()


def kind_of(data: Mapping[str, Any]) -> str:
    return "weldment" if "components" in data else "block" if "block" in data else "turned"


def shape_of(component: Mapping[str, Any]) -> str:
    stated = next((key for key in SHAPES if key in component), None)
    return stated or ("section" if "length" in component else "profile")


def group_of(key: str, model: type[BaseModel]) -> str:
    return "section" if model is Section else f"milled_{key}" if issubclass(model, InFace) else key


@cache
def keys_of(model: type[BaseModel]) -> Mapping[str, Input]:
    """A diameter and a thread share one field."""
    inputs = inputs_of(model)
    if not issubclass(model, Round):
        return inputs
    return {"size" if key == "d" else key: one for key, one in inputs.items() if key != "thread"}


def normal_axis(entry: Mapping[str, Any]) -> str:
    """The coordinate that a place in this entry's face does not have."""
    face = next((face for face in FACES if face == fold(str(entry.get("face")))), FACES[-1])
    return AXES[axis_of(face)]


def layout_of(key: str, model: type[BaseModel], entry: Mapping[str, Any]) -> Layout:
    """For an entry in the table `key`."""
    if issubclass(model, Component):
        return _component(shape_of(entry))
    if issubclass(model, Check):
        return _check(model)
    group, inputs = group_of(key, model), keys_of(model)
    idle: tuple[str, ...] = ()
    columns = _COLUMNS.get(group) or tuple(name for name, one in inputs.items() if not one.model and name != "id")
    if model is Section and key != "profile":
        idle = tuple(_OUTER_ONLY)
    elif issubclass(model, InFace):
        idle = (normal_axis(entry),)
    elif model is Weld:
        fillet = fold(str(entry.get("joint") or "fillet")) in ("fillet", "fw", "koutovy")
        columns = ("joins", "joint", "a" if fillet else "thickness")
        idle = ("thickness", "angle", "gap", "root_face") if fillet else ("a", "z", "side")
    elif model is Weldment:
        inputs = {name: one for name, one in inputs.items() if _of_welding(name, one)}
    elif issubclass(model, Sided):
        columns = ("edges", *columns[:-1])
    shown = tuple(name for name in columns if name not in idle)
    return Layout(group, inputs, shown, idle, _BUNDLES.get(group, {}))


@cache
def _check(model: type[BaseModel]) -> Layout:
    """What must be stated is a column. The sizes that follow the drawing are in the menu."""
    inputs = dict(inputs_of(model))
    (kind,) = inputs.pop("kind").choices
    usual = ("of", "torque_nm", "torque_from", "radial_n", "axial_n")
    columns = tuple(key for key, one in inputs.items() if one.required or key in usual)
    return Layout(f"check.{kind}", inputs, columns)


def _of_welding(key: str, one: Input) -> bool:
    return key not in (*inputs_of(Part), *TITLE, *TEXTS, *TABLES) and not (one.model and one.many)


@cache
def _component(shape: str) -> Layout:
    inputs = dict(inputs_of(FlatComponent if shape in FlatComponent.told_by else RoundComponent))
    del inputs["machines"]  # the route has them
    idle = [*IDLE_KEYS[shape], *(other for other in SHAPES if other != shape)]
    if shape == "plate" and (plate := inputs.pop("plate").model):
        inputs = {f"plate.{key}": one for key, one in inputs_of(plate).items()} | inputs
    if shape == "section":
        idle += [key for key in registered(BlockFeatures) if key != "holes"]
    bundles = {"plate.from_diameter": ("plate.from_diameter", "at")} if shape == "plate" else {}
    tables = tuple(key for key in TABLES if key in inputs)
    return Layout("components", inputs, _SHAPES[shape], tuple(idle), bundles, tables)

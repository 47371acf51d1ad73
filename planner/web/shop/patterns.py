"""The kinds of machine that the guide offers, each copied from a built-in one, and the figures that matter most."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import NamedTuple

from planner.base.model import Fault
from planner.base.typed import parse_number, scalar
from planner.model.machine import Machine
from planner.reading.catalogs.shop import load_shop
from planner.web.shop.draft import ASSUMED, Typed
from planner.web.splice import Value


class Pattern(NamedTuple):
    """Its name is the wording web.shop.pattern.<key>."""

    like: str
    changes: Mapping[str, Value | None] = {}

    @property
    def machine(self) -> Machine:
        return load_shop().machines[self.like]

    @property
    def kinds(self) -> list[str]:
        return [str(kind) for kind in self.changes.get("kinds") or self.machine.kinds]


_UNDRIVEN = dict.fromkeys(("driven_max_rpm", "driven_power_kw", "driven_torque_nm"))
PATTERNS = {
    "saw": Pattern("bomar"),
    "centre_lathe": Pattern("centre-lathe"),
    "cnc_lathe": Pattern("hyundai", {"largest_bar": None, **_UNDRIVEN}),
    "driven_lathe": Pattern("hyundai", {"largest_bar": None}),
    "vertical_lathe": Pattern("skl12"),
    "knee_mill": Pattern("tos-f2v", {"kinds": ["mill", "drill"]}),
    "slotting_mill": Pattern("tos-f2v"),
    "machining_centre": Pattern("machining-centre"),
    "drill_press": Pattern("drill-press"),
    "radial_drill": Pattern("radial-drill", {"oversize": None}),
    "grinder": Pattern("knuth"),
    "bore_grinder": Pattern("oig150"),
    "surface_grinder": Pattern("surface-grinder"),
    "broach": Pattern("urpe"),
    "hobber": Pattern("ofa32"),
    "welding": Pattern("welding-bay", {"kinds": ["weld", "weld_111", "weld_135", "weld_141", "fit"]}),
    "testing": Pattern("ndt"),
}
_FIGURES = {
    "saw": ("max_diameter",),
    "turn": ("max_diameter", "max_length", "chuck_diameter", "spindle_bore", "max_rpm", "power_kw"),
    "mill": ("travel", "max_width", "max_height", "max_rpm", "power_kw"),
    "drill": ("max_drill", "max_height", "max_rpm", "power_kw"),
    "grind": ("max_diameter", "max_length"),
    "grind_bore": ("max_bore", "max_diameter"),
    "grind_flat": ("max_length", "max_width", "max_height"),
    "broach": ("travel", "max_diameter"),
    "hob": ("max_diameter", "max_module"),
    "weld": ("max_mass_kg",),
}
# A figure that the guide does not ask for keeps its proportion to one that it does. The proportions are assumed.
_FOLLOWS = (
    ("travel", "max_length"),
    ("max_length", "travel"),
    ("chuck_diameter", "max_diameter"),
    ("steady_diameter", "max_diameter"),
    ("max_mass_kg", "max_diameter"),
    ("max_width", "max_diameter"),
    ("max_diameter", "max_width"),
    ("spindle_bore", "chuck_diameter"),
    ("grip_kn", "chuck_diameter"),
    ("max_torque_nm", "power_kw"),
)


def figures_of(kinds: Collection[str]) -> tuple[str, ...]:
    return next((figures for kind, figures in _FIGURES.items() if kind in kinds), ())


def completed(pattern: Pattern, typed: Typed) -> Typed:
    """What a new machine states: the figures typed, and those that follow from them, which stay assumed."""
    machine, stated = pattern.machine, {path: value for path, value in typed.items() if value is not None}
    known: dict[str, float] = {}
    for path, value in stated.items():
        with suppress(Fault):  # the catalog's reader will report it
            known[path[0]] = parse_number(value, ("mm", "kW"))
    asked = figures_of(pattern.kinds)
    derived: Typed = {}
    for follower, leader in _FOLLOWS:
        own, led = getattr(machine, follower), getattr(machine, leader)
        # A figure that was asked for and left empty is the one that its field showed.
        if own and led and known.get(leader, 0) > 0 and follower not in asked and follower not in known:
            known[follower] = max(1, round(own * known[leader] / led))
            derived[follower,] = scalar(known[follower])
    if machine.rpm_steps and known.get("max_rpm", 0) > machine.rpm_steps[-1]:
        derived["rpm_steps",] = [scalar(step) for step in (*machine.rpm_steps, known["max_rpm"])]
    if derived:
        copied = machine.model_fields_set - {"id", "name", "type_name", "source", "assumed", "where", *pattern.changes}
        derived[ASSUMED] = [key for key in Machine.model_fields if key in copied and (key,) not in stated]
    return {**stated, **{(key,): value for key, value in pattern.changes.items()}, **derived}

"""The features of a part that a check can follow, and the sizes that each gives to each kind of check."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import permutations
from typing import TYPE_CHECKING, Any

from planner.base.fields import Thread
from planner.base.frozen import frozen
from planner.base.wording import Phrase, say
from planner.features.hole_circle import HoleCircle
from planner.formulas import gears, threads
from planner.model.part import Part
from planner.model.turned import Placed, Section, TurnedPart

if TYPE_CHECKING:
    from planner.model.component import Component
from planner.model.weldment import Weld, Weldment

Sizes = dict[str, float]

_WORM_DEDENDUM = 1.2  # of the module


@frozen
class Feature:
    names: tuple[str, ...]  # what `of` may call it, the best first
    label: Phrase
    sizes: Mapping[str, Sizes]  # by kind of check
    part: Part  # that it belongs to: in a weldment, the component


def features_of(part: Part) -> list[Feature]:
    if isinstance(part, TurnedPart):
        return list(_turned(part))
    # A weldment and a block are told by their keys, so that a turned part never loads their models.
    other: Any = part
    return list(_welded(other) if hasattr(part, "components") else _holes(part, "holes", getattr(part, "holes", ())))


def thread_sizes(thread: Thread | None) -> dict[str, Sizes]:
    if thread is None:
        return {}
    screw = {
        "lead": thread.lead,
        "pitch_d": threads.pitch_diameter(thread.d, thread.pitch, thread.form),
        "root_d": threads.minor_diameter(thread.d, thread.pitch, thread.form),
        "flank_angle": {"Tr": 15, "G": 27.5}.get(thread.form, 30),
    }
    fastens = thread.form == "M" and thread.starts == 1
    return {"power_screw": screw} | ({"bolt": {"d": thread.d, "pitch": thread.pitch}} if fastens else {})


def _names(id: str | None, place: str) -> tuple[str, ...]:
    return (id, place) if id else (place,)


def _turned(part: TurnedPart) -> Iterator[Feature]:
    bores = part.inner_sections()
    for placed in part.outer_sections() + bores:
        section = placed.section
        names = _names(section.id, placed.ref)
        size = section.thread or say("check.feature.diameter", d=section.d)
        label = say(f"check.feature.{placed.group}", id=section.id or placed.index + 1, size=size, l=section.l)
        sizes = _section_sizes(placed, bores)
        if twin := _other_helix(placed, part):
            sizes["gear_pair"] |= {"width": placed.length + twin.l.nominal, "herringbone": True}
        yield Feature(names, label, sizes, part)
    yield from _holes(part, "holes", part.holes)
    yield from _holes(part, "cross_holes", part.cross_holes)
    if hirth := part.hirth:
        label = say("check.feature.hirth", outer=hirth.outer, inner=hirth.inner)
        yield Feature(_names(hirth.id, "hirth"), label, {"hirth": {"outer": hirth.outer, "inner": hirth.inner}}, part)


def _other_helix(placed: Placed, part: TurnedPart) -> Section | None:
    """The second half of herringbone teeth: the same gear with the opposite hand."""
    gear = placed.section.gear
    if not gear or not gear.helix:
        return None
    mirrored = gear.model_copy(update={"helix": -gear.helix})
    return next((section for section in part.profile if section.gear == mirrored), None)


def _section_sizes(placed: Placed, bores: list[Placed]) -> dict[str, Sizes]:
    section = placed.section
    sizes = thread_sizes(section.thread)
    if placed.inner:
        sizes.pop("power_screw", None)  # a nut's thread says nothing of its screw's steel or length
    else:
        sizes["shaft_torsion"] = _weakest_ring(placed, bores)
        if section.thread:
            sizes["power_screw"]["length"] = placed.length
    if keyway := section.keyway:
        width, length = keyway.width.nominal, keyway.length or placed.length - (keyway.at or 0)
        sizes["key"] = {"d": min(placed.d0, placed.d1), "width": width, "length": length}
    if gear := section.gear:
        teeth = {"module": gear.module, "teeth": gear.teeth, "helix": abs(gear.helix), "shift": gear.shift}
        sizes["gear_pair"] = teeth | {"width": placed.length}
    elif worm := section.worm:
        sizes["worm_pair"] = {"module": worm.module, "starts": worm.starts, "pitch_d": worm.pitch_d}
    elif not section.thread and placed.d0 == placed.d1:
        sizes["clamping_sleeve"] = {"d": placed.d0, "length": placed.length}
    return sizes


def _weakest_ring(placed: Placed, bores: list[Placed]) -> Sizes:
    """The smallest whole circle of the section, over the widest bore anywhere under it."""
    section = placed.section
    outer = [placed.d0, placed.d1, *(groove.bottom(placed.d0, False) for groove in section.grooves)]
    if thread := section.thread:
        outer.append(threads.minor_diameter(thread.d, thread.pitch, thread.form))
    if gear := section.gear:
        outer.append(gears.root_diameter(gear.module, gear.teeth, gear.helix, gear.shift))
    if worm := section.worm:
        outer.append(worm.pitch_d - 2 * _WORM_DEDENDUM * worm.module)
    if flats := section.flats:
        one_sided = flats.count % 2 == 1
        outer.append(2 * flats.across.nominal - placed.d0 if one_sided else flats.across.nominal)
    inner = [0.0]
    for bore in bores:
        start, end = max(bore.z0, placed.z0), min(bore.z1, placed.z1)
        if start < end:
            inner += [bore.d0 + (bore.d1 - bore.d0) * (z - bore.z0) / bore.length for z in (start, end)]
            inner += [bore.section.thread.d] if bore.section.thread else []
            inner += [groove.bottom(bore.d0, True) for groove in bore.section.grooves]
    return {"d": min(outer), "bore": max(inner)}


def _holes(part: Part, group: str, holes: tuple[Any, ...]) -> Iterator[Feature]:
    for number, hole in enumerate(holes, 1):
        names = _names(hole.id, f"{group}.{number}")
        sizes = {kind: found for kind, found in thread_sizes(hole.thread).items() if kind == "bolt"}
        if isinstance(hole, HoleCircle) and hole.d:
            sizes["pins"] = {"count": hole.count, "d": hole.d.nominal, "pitch_circle": hole.pitch_circle}
        size = hole.thread or say("check.feature.diameter", d=hole.d)
        yield Feature(names, say(f"check.feature.{group}", id=hole.id or number, size=size), sizes, part)


def _welded(weldment: "Weldment") -> Iterator[Feature]:
    for component in weldment.components:
        for feature in features_of(component.part):
            names = (*(f"{component.id}.{name}" for name in feature.names), component.id, *feature.names)
            label = say("check.feature.component", component=component.name or component.id, feature=feature.label)
            yield replace(feature, names=names, label=label)
    for number, weld in enumerate(weldment.welds, 1):
        if not weld.length:
            names = _names(weld.id, f"welds.{number}")
            label = say("check.feature.weld", id=names[0])
            yield Feature(names, label, {"ring_weld": _weld_sizes(weld, weldment)}, weldment)


def _weld_sizes(weld: "Weld", weldment: "Weldment") -> Sizes:
    """What the weld states; for a ring seated on a hub, the rest from where the two meet."""
    sizes: Sizes = {}
    joined = [component for component in weldment.components if component.id in weld.joins]
    seats = [(hub, ring, d) for hub, ring in permutations(joined, 2) for d in _seats(hub.part, ring.part)]
    if len(seats) == 1:
        hub, ring, sizes["d"] = seats[0]
        if len(hub.at) == len(ring.at) == 1 and (corners := _proud_ends(hub, ring)):
            sizes["sides"] = corners
    if weld.diameter:
        sizes["d"], sizes["sides"] = weld.diameter, 1
    if weld.side:
        sizes["sides"] = 2 if weld.side == "both" else 1
    return sizes | {"throat": weld.throat} if weld.throat else {key: sizes[key] for key in sizes.keys() & {"d"}}


def _seats(hub: Part, ring: Part) -> set[float]:
    if not isinstance(hub, TurnedPart) or not isinstance(ring, TurnedPart):
        return set()
    return {placed.d0 for placed in hub.outer_sections()} & {placed.d0 for placed in ring.inner_sections()}


def _proud_ends(hub: "Component", ring: "Component") -> int:
    """On how many sides the hub stands out of the ring, so that a fillet has a corner."""
    assert isinstance(hub.part, TurnedPart) and isinstance(ring.part, TurnedPart)
    return (hub.at[0] < ring.at[0]) + (hub.at[0] + hub.part.total_length > ring.at[0] + ring.part.total_length)

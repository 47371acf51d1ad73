"""A component's drawing before welding: its finished one, with stock left on what is machined afterwards."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Any, NamedTuple

from planner.base.fields import Size
from planner.base.frozen import frozen
from planner.features.cross_hole import CrossHole
from planner.features.entry import OnPart, OnSection
from planner.features.radius import Fillet
from planner.features.registry import PartFeatures, SectionFeatures, registered, restated
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS
from planner.model.turned import Placed, Section, TurnedPart
from planner.model.welding_catalog import WeldingSettings
from planner.model.weldment import Weldment
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.faces import FaceKey

TOOTHED = [key for key, kind in registered(SectionFeatures).items() if kind.toothed]
_ON_A_SHOULDER = 1
HARDENING_LATER = "hardening"  # among the references of what waits until after welding


class Relief(NamedTuple):
    """A step to Ø`d` in the stock on a face, in its bore or outside, which clears the stock on component `over`."""

    side: Side
    inner: bool
    d: float
    over: str


@frozen
class AfterWelding:
    """What waits until after welding, by reference, with the stock a side that is left on it."""

    stock: Mapping[str, float]
    reliefs: tuple[Relief, ...] = ()
    # How far a shoulder's stock moves it along z, by its own z and whether it is in the bore.
    shoulders: Mapping[FaceKey, float] = field(default_factory=dict)

    def __contains__(self, ref: str) -> bool:
        return ref in self.stock

    def holds_back(self, key: str) -> bool:
        """Whether the features of a section under this key wait, wherever they are."""
        return {**dict.fromkeys(TOOTHED, "teeth"), "keyway": "keyways"}.get(key, "") in self.stock

    def on(self, ref: str) -> float:
        return self.stock.get(ref, 0)

    def size(self, placed: Placed) -> float:
        """A section's diameter before welding; of a cone, that of its end with the most metal."""
        if placed.inner:
            return max(placed.segment.smallest - 2 * self.on(placed.ref), 0)
        return placed.segment.largest + 2 * self.on(placed.ref)

    def changed(self, stock: Mapping[str, float]) -> "AfterWelding":
        return replace(self, stock={**self.stock, **stock})


def by_size(rows: Sequence[tuple[float, float]], size: float) -> float:
    return next((row for row in rows if size <= row[0]), rows[-1])[1]


def usual_allowance(size: float, settings: WeldingSettings) -> float:
    return by_size(settings.after_welding, size)


def after_welding(id: str, part: TurnedPart, weldment: Weldment, settings: WeldingSettings) -> AfterWelding:
    """What `machining` lists, and what hangs on it: a thread, a cone or a blind hole that runs out of such a face."""
    usual = usual_allowance(max(section.nominal for section in part.profile), settings)
    stock = {ref: allowance or usual for ref, allowance in weldment.machined(id).items() if ref != HARDENING_LATER}
    for side, z in (("left", 0), ("right", part.total_length)):
        if side in stock:
            for placed in part.outer_sections() + part.inner_sections():
                if z in (placed.z0, placed.z1) and (placed.section.thread or placed.section.d_end):
                    stock.setdefault(placed.ref, usual)
            # What is measured from a face follows that face.
            for ref, entry in part.entries():
                if any(f.one_sided or (f.side and f.threaded) for f in entry.placed(ref, part.body())):
                    stock.setdefault(ref, usual)
    return AfterWelding(stock)


def shoulder_stock(drawing: Drawing, later: AfterWelding) -> dict[FaceKey, float]:
    """A shoulder is finished with the section at its foot where it has a callout, as a bearing's abutment may.

    So is one whose fillet stands higher than the stock on that section.
    """
    found = {}
    for face in (face for face in drawing.faces.values() if not face.end and face.ref in later):
        fillets = (one for one in drawing.named(face.ref, Fillet) if one.side == other(face.side))
        radius, stock = max((one.radius for one in fillets), default=0), later.on(face.ref)
        proud = radius - math.sqrt(stock * (2 * radius - stock)) if radius > stock else 0
        if face.stated or proud:
            most = drawing.seats[face.ref].segment.length / 2
            found[face.key] = outward(face.side) * min(max(_ON_A_SHOULDER, math.ceil(proud)), most)
    return found


def before_welding(part: TurnedPart, later: AfterWelding) -> TurnedPart:
    """Its z = 0 is the left face with its stock on."""
    if not later.stock:
        return part
    left, right, end = later.on("left"), later.on("right"), part.total_length
    sizes = {placed.ref: later.size(placed) for placed in part.outer_sections() + part.inner_sections()}
    for row in (part.outer_sections(), part.inner_sections()):
        _fill_recesses(row, later, sizes)

    letters = {p.section.datum for p in part.outer_sections() + part.inner_sections() if p.ref in later}

    def sections(row: list[Placed]) -> tuple[Section, ...]:
        kept: list[Section] = []
        for placed in row:
            if not sizes[placed.ref]:
                break  # too small to be worth drilling beforehand, and so is all that lies behind it
            more = {
                "left": left if placed.z0 == 0 else -later.shoulders.get((placed.z0, placed.inner), 0),
                "right": right if placed.z1 == end else later.shoulders.get((placed.z1, placed.inner), 0),
            }
            section = _section(placed, later, sizes[placed.ref], more["left"], more["right"])
            section = section.without_callouts(letters, faces=any(more.values()))
            if (asked := placed.section.face_ra) and not section.face_ra and placed.ref not in later:
                ras = asked.on(placed.seat(part.body()).ring_faces())
                own: dict[str, Any] = {side: ra for side, ra in ras.items() if not more[side]}
                section = section.model_copy(update={"face_ra": type(asked).model_construct(**own) if own else None})
            if (radii := placed.section.radius) and not section.radius and placed.ref not in later:
                # An edge can be rounded afterwards, but a fillet needs its metal now.
                fillets = (one for one in radii.placed(placed.seat(part.body())) if isinstance(one, Fillet))
                own = {str(one.side): one.radius for one in fillets}
                section = section.model_copy(update={"radius": type(radii).model_construct(**own) if own else None})
            kept += _stepped(section, placed, later, end)
        return tuple(kept)

    def entry_before(ref: str, entry: OnPart) -> OnPart | None:
        if ref in later:
            return None
        return (_deepened(entry, part, later, sizes) if isinstance(entry, CrossHole) else entry).shifted(left)

    bores = part.inner_sections()
    changes = {
        **dict.fromkeys(("length", "parallelism") * bool(left or right)),
        "profile": sections(part.outer_sections()),
        "bore": sections([placed for placed in bores if placed.group == "bore"]),
        "bore_right": sections([placed for placed in bores[::-1] if placed.group == "bore_right"]),
        **restated(part, PartFeatures, entry_before),
    }
    return part.model_copy(update=changes)


def _deepened(hole: CrossHole, part: TurnedPart, later: AfterWelding, sizes: Mapping[str, float]) -> CrossHole:
    """Its depth counts from the finished surface, and one that meets the finished bore goes through the stock there."""
    body = part.body()
    finished = body.outer.at(hole.at), body.inner.at(hole.at)
    outer, bore = (
        next((sizes[p.ref] for p in row if p.z0 <= hole.at < p.z1 and p.ref in later), d)
        for row, d in zip((part.outer_sections(), part.inner_sections()), finished, strict=True)
    )
    if not hole.depth or (outer, bore) == finished:
        return hole
    depth = hole.depth + (outer - finished[0]) / 2
    if hole.depth >= finished[0] - EPS:
        depth = outer
    elif finished[1] and hole.depth >= (finished[0] - finished[1]) / 2 - EPS:
        depth = max(depth, (outer - bore) / 2)
    return hole.model_copy(update={"depth": round(depth, 6)})


def _stepped(section: Section, placed: Placed, later: AfterWelding, end: float) -> list[Section]:
    row = [section]
    for side, z in (("left", 0), ("right", end)):
        sizes = [one.d for one in later.reliefs if (one.side, one.inner) == (side, placed.inner)]
        if sizes and z in (placed.z0, placed.z1):
            first, length = (side == "left") != (placed.group == "bore_right"), later.on(side)
            step = Section(d=Size(round((max if placed.inner else min)(sizes), 6)), l=Size(length), where=section.where)
            row = [
                one.model_copy(update={"l": Size(round(one.l.nominal - length, 6))}) if one.d == section.d else one
                for one in row
            ]
            row = [step, *row] if first else [*row, step]
    return row


def _fill_recesses(row: list[Placed], later: AfterWelding, sizes: dict[str, float]) -> None:
    """A recess between surfaces that are machined later is not cut beforehand either."""
    for index, placed in enumerate(row):
        sides = [[sizes[p.ref] for p in some if p.ref in later] for some in (row[:index], row[index + 1 :])]
        if placed.ref in later and all(sides):
            most, least = (min, max) if placed.inner else (max, min)
            sizes[placed.ref] = most(sizes[placed.ref], least(map(most, sides)))


def _section(placed: Placed, later: AfterWelding, d: float, left: float, right: float) -> Section:
    section = placed.section
    length = Size(round(placed.length + left + right, 6)) if left or right else section.l
    if placed.ref in later:
        return Section(id=section.id, d=Size(round(d, 6)), l=length, where=section.where)

    def kept(key: str, entry: OnSection) -> OnSection | None:
        on_a_face = key in ("chamfer", "radius") and (left or right)
        return (
            None
            if on_a_face or later.holds_back(key)
            else entry.shifted(left, placed.length)
            if left or right
            else entry
        )

    return section.model_copy(update={"l": length, **restated(section, SectionFeatures, kept)})

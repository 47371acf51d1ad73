"""The ways a turned part can be taken through the lathe, in the order a technologist would try them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Literal

from planner.base.frozen import frozen
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.segment import EPS
from planner.planning.turned.drawing import Drawing

_DEAR_STUB = 60  # from this diameter, a gripping length wastes more than a step in the surface costs
_FIRST_GRIP, _FACED_OFF_UP_TO = 10, 1.2  # mm that the first chucking wants; diameters of work that it holds so
_THIN_RING = 0.7  # with a wider bore, the second grip would not bear that facing
_WITH_FALSE_CENTRES = 10  # of the usual schemes, the first so many are tried


@frozen
class Scheme:
    """The `first` end is turned as far as `split`, and the other end from there on.

    `second` says how the second set-up holds the work. With a `stub`, the first holds it by an extra length, which
    is then parted off, sawn off, or parted off at the finished face with no second set-up.
    """

    first: Side
    split: float
    second: Literal["outside", "bore", "mandrel", "centres", "thread"] = "outside"
    stub: Literal["parted", "sawn", "final"] | None = None
    false_centres: tuple[Side, ...] = ()  # these ends are left longer for a centre hole, and faced off afterwards
    extra: float = 0  # the blank is this much longer for the first grip, and the second set-up faces that off

    @property
    def lengthens(self) -> bool:
        return bool(self.stub or self.false_centres or self.extra)


def schemes(drawing: Drawing) -> Iterator[Scheme]:
    usual = list(dict.fromkeys(_usual(drawing)))
    if drawing.choices.fed:
        yield from sorted(
            (one for one in usual if one.stub in ("final", "parted")), key=lambda one: one.stub != "final"
        )
        return
    yield from usual
    if sides := tuple(side for side in SIDES if not drawing.takes_a_centre(side)):
        for ends in dict.fromkeys((*((side,) for side in sides), sides)):
            fitting = (
                s for s in usual if s.stub != "final" and not s.extra and not (s.stub and other(s.first) in ends)
            )
            yield from (replace(scheme, false_centres=ends) for scheme in islice(fitting, _WITH_FALSE_CENTRES))


def _usual(drawing: Drawing) -> Iterator[Scheme]:
    plain, length = drawing.plain, drawing.length
    crests = [s.segment for s in drawing.outer if max(s.segment.d0, s.segment.d1) > plain.diameter - EPS]
    # How far each end can be turned with the largest diameter included, and without it.
    over: dict[Side, float] = {"right": crests[0].z0, "left": crests[-1].z1}
    short: dict[Side, float] = {"right": crests[-1].z1, "left": crests[0].z0}
    sides = _sides(drawing)
    stock = drawing.choices.stock
    if stock and abs((stock.sizes.diameter or 0) - plain.diameter) < 0.05:
        # The bar stays as it is there, so the jaws can hold it while either end is turned.
        kept = max(
            (s for s in drawing.outer if s.segment in crests), key=lambda s: (not s.blank, s.segment.length)
        ).segment
        yield from (Scheme(side, round(kept.middle, 1)) for side in sides)
    wheel = drawing.through and any(s.section.gear for s in drawing.outer) and length < plain.diameter
    if wheel:
        yield from (
            Scheme(side, short[side], "bore") for side in sorted(sides, key=lambda s: -abs(short[s] - plain.end(s)))
        )
    splits = [(side, z[side]) for z in (over, short) for side in sides]
    inner = [
        (side, s.segment.z1) for s in drawing.outer[:-1] for side in sides if not _in_a_dip(drawing, side, s.segment.z1)
    ]
    inner.sort(key=lambda pair: abs(pair[1] - length / 2))
    between_crests = [pair for pair in inner if crests[0].z1 <= pair[1] <= crests[-1].z0]
    yield from (Scheme(side, z) for side, z in dict.fromkeys(splits + between_crests[:2]) if EPS < z < length - EPS)
    stubby = length <= drawing.settings.rules.tailstock_ratio * plain.diameter
    slug = length <= _FACED_OFF_UP_TO * plain.diameter and plain.inner.smallest() < _THIN_RING * plain.outer.smallest()
    for side, z in dict.fromkeys(splits[::-1]) if slug else ():
        if 1 < (extra := math.ceil(_FIRST_GRIP - abs(plain.end(other(side)) - z))) <= length / 2:
            yield Scheme(side, z, extra=extra)
    if drawing.bores:
        yield from (Scheme(side, short[side], "bore") for side in sides)
    if not stubby:
        yield from _mid_splits(drawing, sides)
        yield Scheme(sides[0], plain.end(sides[0]), "centres")
    elif plain.diameter >= _DEAR_STUB:
        yield from _mid_splits(drawing, sides)
    ends = [side for side in sides if abs(over[side] - plain.end(other(side))) < EPS]
    for stub in ("parted", "final", "sawn"):
        for side in dict.fromkeys(ends + sides):
            yield Scheme(side, plain.end(other(side)) if stub == "final" else over[side], "outside", stub)
    yield from (Scheme(side, short[side], "outside", "sawn") for side in sides if EPS < short[side] < length - EPS)
    if stubby:
        yield from _mid_splits(drawing, sides)
        yield Scheme(sides[0], plain.end(sides[0]), "centres")
    if drawing.through and plain.inner.smallest() <= drawing.settings.rules.mandrel_up_to:
        yield from (Scheme(side, plain.end(side), "mandrel") for side in sides)
    for side in sides:
        end = (drawing.outer[0] if side == "left" else drawing.outer[-1]).section.thread
        if end or any(s.section.thread and s.segment.edge(side)[0] == plain.end(side) for s in drawing.bores):
            yield from (Scheme(side, z, "thread") for z in (short[side], over[side]) if EPS < z < length - EPS)
            yield Scheme(side, over[side], "thread", "parted")
    yield from (Scheme(side, z) for side, z in inner[:6] if (side, z) not in splits)


def _in_a_dip(drawing: Drawing, side: Side, z: float) -> bool:
    """Whether a steep cone falls to z from this end: with the metal beyond it uncut, no tool gets down there."""
    s = next(s.segment for s in drawing.outer if abs(s.segment.edge(other(side))[0] - z) < EPS)
    return s.edge(side)[1] - s.edge(other(side))[1] > s.length


def _sides(drawing: Drawing) -> list[Side]:
    """The end with more of the bore first, so that its steps are made together; else the right end."""
    (left, _), (right, _) = drawing.plain.face("left"), drawing.plain.face("right")
    return ["left", "right"] if left > right + EPS and drawing.through else ["right", "left"]


def _mid_splits(drawing: Drawing, sides: list[Side]) -> Iterator[Scheme]:
    """A long plain section, or one that will be ground, may be turned half from each end."""
    for surface in sorted(drawing.outer, key=lambda s: -s.segment.length)[:2]:
        s, section = surface.segment, surface.section
        coarse = surface.ground or ((surface.grade or 99) > drawing.settings.accuracy.one_cut_grade and not section.ra)
        # A section that is turned from both ends shows a step where they meet.
        if coarse and s.cylindrical and not (surface.blank or section.worm or surface.formed):
            z = round(s.z0 + s.length / 2)
            for groove in (c for c in drawing.contours if c.z0 - 1 < z < c.z1 + 1):
                z = round(groove.z1 + 1)
            yield from (Scheme(side, z) for side in sides if s.z0 < z < s.z1)

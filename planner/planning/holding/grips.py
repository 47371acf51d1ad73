"""Where jaws or a mandrel can bear on the work as it stands.

Positions are measured as u, which grows towards the free end, so that one piece of code serves both sides.
"""

import math
from collections.abc import Callable

from planner.base.frozen import frozen
from planner.geometry.ends import Side, other, outward
from planner.geometry.prism import without
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment
from planner.model.machine import Machine
from planner.model.workpiece import Workpiece
from planner.planning.holding.round_work import ROUGH_GRADE, RoundWork

# The work stands this far out of the jaws where it is long enough.
_STICK_OUT = 15
# Jaws reach into a bore with one of their steps.
_STEP_SHARE = 0.6
HOLDER_ROOM = 3  # more between the jaws and a cut, where the grip can spare it
LINER = 3  # that a liner takes of the spindle's bore
_LEAST_LAND = 2  # a jaw that only catches the edge of a further land gains nothing by it
_PLAY = 1  # of a bar in a spindle
SLIVER = 6  # a shorter grip sets the work askew
_SEATED = 0.25  # of its diameter: work that stands out no further is kept square by its face on the jaws' step
_JAW_HEIGHT = 25  # room that a jaw needs beside the surface it bears on


@frozen
class Grip:
    d: float
    z0: float
    z1: float
    front: float  # z of the jaws' front
    free: float  # from there to the free end
    needed: float  # the least length that holds
    finished: bool
    sacrificial: bool  # a thread or teeth will be cut here

    @property
    def length(self) -> float:
        return self.z1 - self.z0

    @property
    def holds(self) -> bool:
        return self.length >= self.needed - EPS


def seats(work: RoundWork, inner: bool) -> list[Segment]:
    """Plain cylinders that lie open: no cones, threads, flats or finished teeth, and nothing welded over them."""
    rings, found = work.rings(), []
    for ring in rings:
        barred = [(f.z0, f.z1) for f in ring.features if f.inner == inner and f.forbids_grip]
        for s in (s for s in ring.profile(inner).segments if s.cylindrical and s.d0 > EPS):
            covered = [
                (o.z0, o.z1)
                for r in rings
                if r is not ring
                for o in r.outer.segments
                if _in_the_way(r, inner, s.d0, o.z0, o.z1)
            ]
            found += [Segment(a, b, s.d0, s.d1) for a, b in without([(s.z0, s.z1)], barred + covered)]
    return found


def _contact(lands: list[Segment], d: float, way: int, back: float, front: float) -> tuple[float, float]:
    """Where a jaw that covers this stretch first and last touches the work."""
    spans = (sorted((way * land.z0, way * land.z1)) for land in lands if abs(land.d0 - d) < EPS)
    held = [(max(a, back), min(b, front)) for a, b in spans if min(b, front) - max(a, back) > EPS]
    held = [(a, b) for a, b in held if b - a >= _LEAST_LAND] or held
    return min((a for a, _ in held), default=back), max((b for _, b in held), default=back)


def _bridged(lands: list[Segment], clear: Callable[[float, float, float], bool]) -> list[Segment]:
    """Lands of one diameter with only grooves between them, which a jaw spans."""
    rows: list[list[Segment]] = []
    for land in sorted(lands, key=lambda land: (land.d0, land.z0)):
        last = rows[-1][-1] if rows else None
        if last and abs(last.d0 - land.d0) < EPS and clear(last.z1, land.z0, land.d0):
            rows[-1].append(land)
        else:
            rows.append([land])
    return [row[0]._replace(z1=row[-1].z1) for row in rows if len(row) > 1]


def _in_the_way(ring: Workpiece, inner: bool, d: float, z0: float, z1: float) -> bool:
    """Whether a ring has metal where a jaw on Ø`d` would be."""
    return ring.fills(z0, z1, *((d - 2 * _JAW_HEIGHT, d) if inner else (d, math.inf)))


def _largest(profile: Profile, way: int, u0: float, u1: float) -> float:
    return profile.largest(*sorted((way * u0, way * u1)))


def grips(
    work: RoundWork, machine: Machine, side: Side, limit: float | None, supported: bool, at: float | None = None
) -> list[Grip]:
    """Outside grips that keep clear of cuts reaching to z = `limit`; with `at`, those whose front is there."""
    outline, way, rules = work.outline(), outward(side), work.shop.settings.rules
    end, tail, jaw = way * work.end(side), way * work.end(other(side)), machine.jaw_length
    # Whatever is too thick for the spindle must stay within the jaws' length.
    # Routes were once frozen with bar as thick as the spindle's bore.
    passage = machine.spindle_bore - _PLAY * (not work.part.operations and "turn" in machine.kinds)
    thick = [s for s in outline.segments if s.largest > passage * work.enters_spindle + EPS]
    deepest = min((min(way * s.z0, way * s.z1) + jaw for s in thick), default=end)
    if work.slug and (feed := work.blank.feed):  # the blade must get behind its last piece too
        deepest = min(deepest, tail + feed.grip - rules.jaw_clearance - HOLDER_ROOM)
    clear = (
        min(way * limit if limit is not None else end, way * work.finished_outline().end(side)) - rules.jaw_clearance
    )
    found = []
    lands = seats(work, False)
    for seat in (*lands, *_bridged(lands, lambda a, b, d: outline.largest(a, b) <= d + EPS)):
        u0, u1 = sorted((way * seat.z0, way * seat.z1))
        front = min(u1, deepest, clear)
        front = min(front, max(end - min(_STICK_OUT, rules.tailstock_ratio * seat.d0 - EPS), u0 + jaw))
        roomy = clear - HOLDER_ROOM
        ratios = (rules.skim_ratio,) if work.fed else (rules.tailstock_ratio, rules.skim_ratio)
        same_support = all((end - front > ratio * seat.d0) == (end - roomy > ratio * seat.d0) for ratio in ratios)
        spare = roomy - max(u0, tail) >= max(2 * rules.grip_min, min((end - roomy) / rules.grip_overhang, jaw))
        front = min(front, roomy) if limit is not None and spare and same_support else front
        if (room := work.dial_room()) and u1 - u0 > 3 * room and work.state_on(False, seat.middle, seat.d0):
            front = min(front, u1 - room)
        if at is not None:
            if way * at > deepest + EPS:
                continue
            front = way * at
        back = max(u0, front - jaw, tail)
        back, touches = _contact(lands, seat.d0, way, back, min(front, u1))
        # The work goes in tail first, past jaws that a power chuck opens only a little.
        goes_in = _largest(outline, way, tail, front) <= seat.d0 + (machine.jaw_stroke or math.inf) - 1
        if touches - back > EPS and goes_in and _largest(outline, way, front - jaw, front) <= seat.d0 + EPS:
            found.append(_grip(work, machine, side, seat.d0, (back, touches, front), supported, False))

    def worse(g: Grip) -> tuple[float, ...]:
        overhung = g.free > rules.tailstock_ratio * g.d
        return not g.holds, overhung, g.length < SLIVER, g.sacrificial, g.free / g.d, -g.length

    return sorted(found, key=worse)


def bore_grips(
    work: RoundWork, machine: Machine, side: Side, at: float | None = None, supported: bool = False
) -> list[Grip]:
    """Grips for jaws that open into the bore from the far end."""
    way = outward(side)
    tail = way * work.end(other(side))
    clear = way * work.finished_outline().end(side) - work.shop.settings.rules.jaw_clearance
    found = []
    lands = seats(work, True)
    for seat in (
        *lands,
        *_bridged(lands, lambda a, b, d: all(r.inner.smallest(a, b) >= d - EPS for r in work.rings())),
    ):
        u0, u1 = sorted((way * seat.z0, way * seat.z1))
        # Only one step of the jaws goes in. On a vertical lathe they can stand on blocks.
        reach = min((u0 if machine.vertical else tail) + machine.jaw_length * _STEP_SHARE, tail + machine.jaw_length)
        front = min(u1, reach, clear) if at is None else min(way * at, reach)
        u0, touches = _contact(lands, seat.d0, way, u0, min(front, u1))
        z0, z1 = sorted((way * tail, way * front))
        if touches - u0 > EPS and not any(_in_the_way(ring, True, seat.d0, z0, z1) for ring in work.rings()):
            found.append(_grip(work, machine, side, seat.d0, (u0, touches, front), supported, True))
    return sorted(found, key=lambda g: (not g.holds, g.sacrificial, -g.length))


def _grip(
    work: RoundWork,
    machine: Machine,
    side: Side,
    d: float,
    us: tuple[float, float, float],
    supported: bool,
    inner: bool,
) -> Grip:
    way, rules = outward(side), work.shop.settings.rules
    z0, z1 = sorted((way * us[0], way * us[1]))
    state = work.state_on(inner, (z0 + z1) / 2, d)
    free = way * work.end(side) - us[2]
    least = max(rules.soft_grip_min, rules.soft_grip_share * d) if state else max(rules.grip_min, rules.grip_share * d)
    lever = free - _SEATED * d
    needed = min(
        max(
            min(least, rules.grip_enough), min(lever / rules.grip_overhang, 1.5 * rules.grip_min if supported else free)
        ),
        machine.jaw_length * _STEP_SHARE,
    )
    sacrificial = state is not None and work.cut_later(inner, z0, z1)
    finished = bool(state and state.grade < ROUGH_GRADE)
    return Grip(d, z0, z1, round(way * us[2], 6), free, needed, finished, sacrificial)

"""The steps that turn the outside from one end, as far as a given place."""

import math
from collections.abc import Collection
from itertools import accumulate

from planner.features.centre import Centre
from planner.features.chamfer import Edge
from planner.features.face_groove import FaceRecess
from planner.features.feature import Contour, Feature
from planner.features.form import Form
from planner.features.knurl import Knurling
from planner.features.thread import ThreadUndercut
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS, Segment, between
from planner.model.route import StepSpec, step
from planner.planning.schedule import insist, perform
from planner.planning.turned.access import TurnedBench, jaw_front
from planner.planning.turned.cuts import is_shallow, standing, uncut
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.tasks import task_of
from planner.planning.turned.work import TurnedWork
from planner.stock.shaped import Shaped

# A shallower cut is left to the finishing tool.
ROUGH_FROM = 0.8
_RAMPED = 0.3
_SKIN, _EXACT_GRADE = 0.4, 9
_PAST_A_SHOULDER, _FIN_FROM = 0.5, 10  # a lower shoulder, on the diameter, is cleared by one pass
_DEEP_GROOVE = 6
_PLUNGED = 5  # a neck no wider than this is cut to size by its blade
_STRETCH = 2.5  # diameters
_STAGE_RATIO, _STAGE_DEPTH = 1.4, 20  # on the diameter


def cut_spec(kind: str, cut: Segment, quality: str | None = None) -> StepSpec:
    if quality == "rough":
        whole = math.floor if kind.endswith("bore") else math.ceil
        cut = cut._replace(d0=whole(round(10 * cut.d0, 4)) / 10, d1=whole(round(10 * cut.d1, 4)) / 10)
    d_end = None if cut.cylindrical else round(cut.d1, 6)
    start, end = round(cut.z0, 6) + 0.0, round(cut.z1, 6) + 0.0
    return step(kind, cut=quality, d=round(cut.d0, 6), d_end=d_end, start=start, end=end)


def deep_enough(bench: TurnedBench, cut: Segment, inner: bool, least: float = 0) -> bool:
    return any(s.largest >= least - EPS for s in standing(bench.work, cut, inner))


def short_of_shoulder(bench: TurnedBench, z: float, side: Side, inner: bool, length: float) -> float:
    """Where roughing stops: it leaves stock on a shoulder at z for the finishing tool."""
    allowances, work = bench.settings.allowances, bench.work
    faces = (face for face in work.drawing.shoulders(z - EPS, z + EPS, inner) if face.side == side)
    stock = allowances.shoulder + work.awaits_tempering * min(allowances.before_tempering / 2, 1)
    # No finishing cut faces the shoulder of a formed section.
    fits = length > 3 * stock and any(not ((own := work.drawing.surface(face.ref)) and own.formed) for face in faces)
    return round(z + outward(side) * stock * fits, 6)


def stretches(work: TurnedWork, side: Side, upto: float) -> list[tuple[Surface, Segment]]:
    """The sections from one end inwards, as turned, cut short at `upto`. The outermost ones run out past the faces."""
    drawing, zone = work.drawing, between(work.piece.end(side), upto, 0)
    found = []
    for surface in drawing.outer if side == "left" else drawing.outer[::-1]:
        s = surface.turned
        z0 = zone.z0 if s.z0 < EPS and (s.cylindrical or side == "left") else max(s.z0, zone.z0)
        z1 = zone.z1 if s.z1 > drawing.length - EPS and (s.cylindrical or side == "right") else min(s.z1, zone.z1)
        if min(s.z1, zone.z1) - max(s.z0, zone.z0) > EPS:
            # A point has no stock beyond its face to run out in.
            pointed = s.between(z0, z1).smallest < -EPS
            found.append((surface, s.between(max(z0, s.z0), min(z1, s.z1)) if pointed else s.between(z0, z1)))
    return found


def rough(bench: TurnedBench, side: Side, upto: float, allowance: float) -> None:
    """Step down from the largest diameter to the smallest, then open the recesses that lie behind shoulders."""
    found = stretches(bench.work, side, upto)
    parts = [s for _, s in found]
    exact = [s for surface, s in found if (surface.grade or 99) <= _EXACT_GRADE and not surface.ground]
    free = bench.work.piece.end(side)
    levels = accumulate((max(s.d0, s.d1) for s in parts), max)
    for level, s in reversed(list(zip(levels, parts, strict=True))):
        far = short_of_shoulder(bench, s.edge(other(side))[0], side, False, s.length)
        cut = between(free, far, level + allowance)
        cast = isinstance(bench.work.blank.form, Shaped)  # it has only a skin to lose
        start = bench.work.piece.outer.largest(cut.z0, cut.z1)
        for d in [cut.d0] if cast or is_shallow(cut.length, (start - cut.d0) / 2) else _stages(start, cut.d0):
            # No fit is finished straight from a black surface, which is out of round.
            black = bench.work.state_at(False, s.middle) is None and s in exact and not cast
            if deep_enough(bench, between(free, far, d), False, _SKIN if black else ROUGH_FROM):
                ends = dict.fromkeys((_past_a_shoulder(bench, side, far) if abs(far - upto) < EPS else far, far))
                bench.first_of(*((cut_spec("turn", between(free, z, d), "rough"),) for z in ends))
    # A floor is opened before the cones that lead down to it.
    for s in sorted(parts, key=lambda s: s.largest - s.smallest > s.length):
        far = short_of_shoulder(bench, s.edge(other(side))[0], side, False, s.length)
        # A cone that rises from a shoulder starts in the stock that is left on that.
        near, d = s.edge(side)
        near = short_of_shoulder(bench, near, side, False, math.inf) if d < s.largest else near
        # A recess has a wall at its near end too.
        near = short_of_shoulder(bench, near, other(side), False, s.length / 2) if s.cylindrical else near
        cut = s.between(*sorted((far, near))).widened(allowance)
        plunged = s.cylindrical and s.length <= _PLUNGED and not bench.work.awaits_tempering
        if deep_enough(bench, cut, False, ROUGH_FROM) and not plunged:
            bench.first_of((cut_spec("turn", cut, "rough"),), (cut_spec("groove", cut, "rough"),))


def _past_a_shoulder(bench: TurnedBench, side: Side, z: float) -> float:
    """Where turning stops at a shoulder of the other end, roughing runs past it. Else a fin would be left there."""
    faces, way = bench.work.drawing.shoulders(z - EPS, z + EPS, False), outward(side)
    high = any(face.side == other(side) and face.high - face.low > _FIN_FROM for face in faces)
    front, past = jaw_front(bench.clamp) if bench.clamp else None, z - way * _PAST_A_SHOULDER
    clear = front is None or way * (past - front) >= bench.settings.rules.jaw_clearance - EPS
    return past if high and clear else z


def _stages(start: float, end: float) -> list[float]:
    """A step has one spindle speed, so a long way down is split, and the speed rises as the diameter falls."""
    count = min(math.ceil(math.log(max(start / end, 1)) / math.log(_STAGE_RATIO)), int((start - end) / _STAGE_DEPTH))
    return [*(round(start * (end / start) ** (i / count)) for i in range(1, count)), end]


def finish(bench: TurnedBench, side: Side, upto: float) -> None:
    for surface, cut in stretches(bench.work, side, upto):
        if surface.formed:
            continue
        # A turning tool ramps down behind a shoulder, and leaves no square wall there.
        walled = bench.work.drawing.seats[surface.ref].rise(side) > _RAMPED
        if deep_enough(bench, cut, False) and (walled or not bench.attempt(cut_spec("turn", cut, "finish"))):
            bench.do(cut_spec("groove", cut, "finish"))


def waiting(work: TurnedWork) -> list[Feature]:
    """The lathe's features on the outside that are still to cut."""
    drawing = work.drawing
    contours: list[Feature] = [contour for contour in drawing.contours if contour.cuts and uncut(work, contour)]
    others = (
        f for f in drawing.features.values() if f.ways()[0].posture == "turning" and not work.piece.feature(f.key)
    )
    wanted = (f for f in (*contours, *others) if not (isinstance(f, ThreadUndercut) and f.optional))
    return [feature for feature in wanted if not (feature.inner or isinstance(feature, Centre))]


def _opens(feature: Feature, side: Side, z: float) -> bool:
    """Whether it is an edge at z that looks towards `side`."""
    return isinstance(feature, Edge) and feature.side == side and abs(feature.end(side)[0] - z) < EPS


def _walled_in(work: TurnedWork, feature: Feature, side: Side, upto: float) -> bool:
    """A far edge where turning stops has the uncut stock beside it, and is cut from the other end."""
    beyond = between(upto, upto - outward(side), 0)
    if not (isinstance(feature, Edge) and _opens(feature, other(side), upto)):
        return False
    return work.piece.outer.largest(beyond.z0, beyond.z1) > max(cut.largest for cut in feature.cuts) + 2 * _RAMPED


def deepest_cut(work: TurnedWork, side: Side, upto: float) -> float | None:
    """The z nearest to the chuck at which there is anything to cut, between an end and `upto`."""
    way = outward(side)
    spans = [(s.z0, s.z1) for _, cut in stretches(work, side, upto) for s in standing(work, cut, False)]
    spans += [
        f.reach for f in waiting(work) if min(way * f.z0, way * f.z1) >= way * upto - EPS or _opens(f, side, upto)
    ]
    return min((z for span in spans for z in span), key=lambda z: way * z, default=None)


def details_and_threads(
    bench: TurnedBench, side: Side, upto: float, last: bool, held_back: Collection[str] = ()
) -> None:
    """Forms, knurls, edges, grooves and threads on what has been turned. The `last` set-up takes the rest."""
    work, way = bench.work, outward(side)

    def order(feature: Feature) -> tuple[int, float]:
        kinds = (Form, Knurling, Edge, Contour, Feature)
        return next(i for i, kind in enumerate(kinds) if isinstance(feature, kind)), -way * feature.z0

    for feature in sorted(waiting(work), key=order):
        if feature.key in held_back or (isinstance(feature, Contour) and not uncut(bench.work, feature)):
            continue
        if not last and _walled_in(bench.work, feature, side, upto):
            continue
        if min(way * feature.z0, way * feature.z1) >= way * upto - EPS:
            insist(bench, task_of(work.drawing, feature))
        elif last and isinstance(feature, Contour):
            perform(bench, [task_of(work.drawing, feature)])
    face_grooves(bench, side)


def face_grooves(bench: TurnedBench, side: Side, deep_only: bool = False) -> None:
    """A deep one frees stresses, and so comes before the fits."""
    drawing = bench.work.drawing
    grooves = (g for g in drawing.named(None, FaceRecess) if g.side == side and g.length >= _DEEP_GROOVE * deep_only)
    perform(bench, [task_of(drawing, groove) for groove in grooves if uncut(bench.work, groove)])


def polish(bench: TurnedBench) -> None:
    """What has just been finished, unless a furnace is to dull it again."""
    work = bench.work
    for surface in work.drawing.surfaces:
        state = work.state_of(surface)
        fresh = state and state.operation == bench.number and state.ra > surface.ra
        if surface.last_touch == "polish" and fresh and len(work.treated) == len(work.part.heat_treatment):
            bench.attempt(step("polish", of=surface.ref))


def in_stretches(work: TurnedWork, side: Side, upto: float) -> list[float]:
    """Where each stretch ends when slender work is roughed and finished a little at a time, next to the uncut bar."""
    stops = []
    for surface, cut in stretches(work, side, upto):
        whole = surface.formed or surface.blank or (surface.size and surface.size.toleranced and not surface.ground)
        count = 1 if whole else math.ceil(cut.length / (_STRETCH * max(cut.largest, 1)))
        near, far = cut.edge(side)[0], cut.edge(other(side))[0]
        stops += [*(round(near + (far - near) * i / count, 1) for i in range(1, count)), far]
    return stops

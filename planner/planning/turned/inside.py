"""The steps that make the bores from one end."""

import math
from dataclasses import replace
from typing import Literal

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.features.groove import GrooveCut
from planner.features.thread import LeadIn, ScrewThread
from planner.formulas.threads import blind_overrun
from planner.geometry.ends import SIDES, Side, other, outward
from planner.geometry.segment import EPS, Segment, between
from planner.model.route import StepSpec
from planner.model.shop import Shop
from planner.planning.holes import HoleNeeds, bar_reaches, choose, drill_for, reamer_pilot
from planner.planning.schedule import insist, perform
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.cuts import uncut
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.outside import cut_spec, deep_enough, short_of_shoulder
from planner.planning.turned.placing import tapped
from planner.planning.turned.surfaces import DRILLED_GRADE, Surface
from planner.planning.turned.tasks import task_of
from planner.planning.turned.work import TurnedWork

Sizing = Literal["drill", "ream", "bore", "recess"]
_ROUGH_FROM = 0.5
_SIZED = 0.1  # a drill within the hole's tolerance may leave this much
_USUAL_PILOT = 50
_OWN_DRILL = 1.8  # a step this many times wider than the next hole is drilled, not only bored
_SMALLEST_BORED = 8
_DEEP = 3
_BREAK_THROUGH = 2  # into a wider bore that the other end makes
_REAMER_ROOM = 3
_FAR = 1.2  # diameters
_NEARLY_THROUGH = 0.4
_JOINED_GRADE = 10  # a bore made from both ends has a step where they meet, so it is no finer than this


@frozen
class Stretch:
    """A stretch of a bore and how it gets its size. `level` is the hole that a tool can make from the mouth."""

    surface: Surface
    cut: Segment
    level: float
    method: Sizing


def _method(drawing: Drawing, shop: Shop, surface: Surface, depth: float) -> Sizing | None:
    """How a hole this deep gets its size, or None when nothing reaches."""
    rules, s, thread = shop.settings.rules, surface.turned, surface.section.thread
    borable = bar_reaches(shop, _pilots(s.smallest - shop.settings.allowances.finishing, math.inf)[0], depth)
    if not s.cylindrical:
        # A cone that no bar gets through is reamed.
        return "bore" if borable else "ream"
    size = surface.size if surface.size and surface.as_drilled else Size(s.d0)
    # A grinder takes a reamed hole as it takes a bored one.
    grade = DRILLED_GRADE if surface.as_drilled else rules.turning_grade
    needs = HoleNeeds(size, grade, math.inf, reach=depth, borable=borable)
    drilled = (
        (thread.d if tapped(thread, rules) else 0)
        if thread
        else rules.drill_up_to * (drawing.part.ra >= 2 * rules.turning_ra)
    )
    if not thread and s.length > _DEEP * s.d0:  # no slender bar betters a drill in a plain hole
        drilled = max(drilled, _USUAL_PILOT)
    # A reamer's lead does not get to the bottom of a blind hole.
    blind = any(drawing.seats[surface.ref].rise(side) > 0 for side in SIDES)
    odd = s.d0 > _SMALLEST_BORED and (2 * s.d0) % 1 > EPS  # its reamer would have to be made
    method = choose(shop, needs, drilled, 0 if surface.ground or blind or odd else rules.ream_up_to, "drill")
    if method == "drilled" and s.d0 > max(m.max_drill or 0 for m in shop.machines.values()):
        method = choose(shop, replace(needs, grade=rules.turning_grade), 0, 0, "drill")
    return "drill" if method == "drilled" else "ream" if method == "reamed" else "bore" if borable else None


def _pilots(most: float, depth: float) -> list[float]:
    """Drill sizes to try under a bored hole, largest first. Only a deep hole needs a very large one, for its bar."""
    most = min(most, max(_USUAL_PILOT, depth / 7))
    step = 1 if most >= 16 else 0.5 if most >= 6 else 0.1
    sizes = [round(math.floor(most * share / step + 1e-6) * step, 2) for share in (1, 0.85, 0.7, 0.5)]
    return [size for size in dict.fromkeys(sizes) if size > 0] or [0.1]


def share_out(drawing: Drawing, shop: Shop, first: Side) -> dict[Side, list[Stretch]]:
    """Each step of a bore goes to the end it opens to; the narrowest goes with the finest, or to the `first` end."""
    bores, length = drawing.bores, drawing.length
    if not drawing.through:
        sides: dict[Side, list[tuple[Surface, Segment]]] = {
            "left": [(s, s.turned) for s in bores if s.ref.startswith("bore.")],
            "right": [(s, s.turned) for s in bores[::-1] if s.ref.startswith("bore_right.")],
        }
        return {side: _holes(drawing, shop, side, parts) for side, parts in sides.items()}
    narrowest = min(min(s.segment.d0, s.segment.d1) for s in bores)
    ties = [i for i, s in enumerate(bores) if min(s.segment.d0, s.segment.d1) < narrowest + EPS]
    index = ties[-1] if first == "left" else ties[0]
    throat, cut = bores[index], bores[index].turned
    sides = {"left": [(s, s.turned) for s in bores[:index]], "right": [(s, s.turned) for s in bores[:index:-1]]}
    depths: dict[Side, float] = {"left": cut.z1, "right": length - cut.z0}
    order: list[Side] = sorted(
        (first, other(first)), key=lambda side: min((s.grade or 99 for s, _ in sides[side]), default=99)
    )
    if not cut.cylindrical:
        order = ["left" if cut.d0 > cut.d1 else "right"]
    able = [side for side in order if _method(drawing, shop, throat, depths[side] + 2)]
    middle = length / 2
    if able or not cut.cylindrical or (throat.grade or 99) < _JOINED_GRADE or not cut.z0 < middle < cut.z1:
        sides[(able or order)[0]].append((throat, cut))
    else:
        sides["left"].append((throat, cut.between(cut.z0, middle)))
        sides["right"].append((throat, cut.between(middle, cut.z1)))
    return {side: _holes(drawing, shop, side, parts) for side, parts in sides.items()}


def _holes(drawing: Drawing, shop: Shop, side: Side, parts: list[tuple[Surface, Segment]]) -> list[Stretch]:
    holes: list[Stretch] = []
    for surface, cut in parts:
        mouth = holes[-1].level if holes else math.inf
        near, (far, deep) = cut.edge(side)[1], cut.edge(other(side))
        if max(near, deep) > mouth + EPS or deep > near + EPS:
            holes.append(Stretch(surface, cut, min(mouth, near, deep), "recess"))
        else:
            method: Sizing | None = _method(drawing, shop, surface, abs(far - drawing.plain.end(side)) + 2)
            if method == "drill" and deep > mouth - EPS and holes[-1].method in ("ream", "bore"):
                method = holes[-1].method  # a drill would spoil the finer hole before it
            elif holes and holes[-1].method == "drill" and deep > mouth - EPS and surface.as_drilled:
                method = "drill"  # the same drill goes on
            holes.append(Stretch(surface, cut, deep, method or "bore"))
    return holes


def _bottom(bench: TurnedBench, side: Side, hole: Stretch, beyond: float) -> float:
    """Where a tool stops: at the step's far end, or `beyond` the far face when the bore comes out there."""
    z = hole.cut.edge(other(side))[0]
    return beyond if abs(z - bench.work.drawing.plain.end(other(side))) < EPS else z


def past_a_thread(work: TurnedWork, side: Side, holes: list[Stretch], beyond: float) -> float:
    """A through hole is still blind in its stub, so a thread at its far end needs the overrun of a blind one."""
    far, way = other(side), outward(side)
    thread, end = holes[-1].surface.section.thread if holes else None, work.drawing.plain.end(far)
    if not thread or abs(holes[-1].surface.segment.edge(far)[0] - end) > EPS:
        return beyond
    deepest = max(way * end - blind_overrun(thread.pitch), way * work.piece.end(far))
    return round(way * min(way * beyond, deepest), 6)


def _drill_spec(d: float, z: float) -> tuple[StepSpec]:
    return (StepSpec.model_construct(kind="drill", d=round(d, 6), end=round(z, 6) + 0.0),)


def _reaches(holes: list[Stretch]) -> list[tuple[Stretch, Stretch]]:
    """Each hole that a tool makes from the mouth, with the last of the recesses that it must also open."""
    runs: list[tuple[Stretch, Stretch]] = []
    for hole in holes:
        if (
            runs
            and hole.level > runs[-1][0].level - EPS
            and (hole.method == "recess" or hole.method == runs[-1][0].method)
        ):
            runs[-1] = (runs[-1][0], hole)
        else:
            runs.append((hole, hole))
    return runs


def rough(bench: TurnedBench, side: Side, holes: list[Stretch], beyond: float, allowance: float, last: bool) -> None:
    """Drill from the mouth inwards, then bore. Holes that a drill or a reamer sizes wait for the `last` roughing."""
    drawing, shop, way = bench.work.drawing, bench.work.shop, outward(side)
    free, runs = bench.work.piece.end(side), _reaches(holes)
    for index, (hole, deepest) in enumerate(runs):
        bottom = _bottom(bench, side, deepest, beyond)
        depth, own = abs(bottom - free), between(hole.cut.edge(side)[0], bottom, hole.level)
        if hole.method in ("drill", "ream"):
            if last:
                size = hole.surface.size or Size(hole.level)
                drill = drill_for(shop, size, "drill", depth) or hole.level
                d = drill if hole.method == "drill" else reamer_pilot(shop, hole.level, "drill")
                deeper = drawing.drilled_overrun(hole.surface, other(side)) if hole is deepest else 0
                next_bore = between(bottom, bottom - way * _BREAK_THROUGH, 0)
                opens_out = drawing.plain.inner.smallest(next_bore.z0, next_bore.z1) > hole.level + EPS
                deeper = deeper or _BREAK_THROUGH * (bottom != beyond and opens_out and drawing.through)
                # A reamer's lead and its chips need room in the stub or the bar.
                room = way * (bottom - bench.work.piece.end(other(side)))
                deeper = deeper or min(_REAMER_ROOM, room) * (hole.method == "ream" and bottom == beyond)
                if deep_enough(bench, own._replace(d0=d, d1=d), True):
                    bench.do(*_drill_spec(d, bottom - way * deeper))
            continue
        pilots = _pilots(min(hole.level - allowance, bench.machine.max_drill or math.inf), depth)
        inner = runs[index + 1][0] if index + 1 < len(runs) else None
        opened = inner.level - allowance if inner and (last or inner.method == "bore") else 0
        opened = min(opened, _USUAL_PILOT) if inner and inner.method == "bore" else opened
        worth = pilots[0] >= max(_OWN_DRILL * opened, _SMALLEST_BORED) or not bar_reaches(shop, opened - 1, depth)
        there = bench.work.piece.inner.smallest(own.z0, own.z1)
        if worth and there < min(pilots[0], hole.level / _OWN_DRILL) - EPS and not bar_reaches(shop, there, depth):
            flat = short_of_shoulder(bench, bottom, side, True, deepest.cut.length * (deepest.method != "recess"))
            # A hole that goes through spares the other end its drill.
            through = [beyond] * (drawing.through and not inner and depth > _NEARLY_THROUGH * abs(beyond - free))
            if bench.work.piece.inner.at(bottom - way * 0.01) >= pilots[0]:  # it meets the other end's hole
                through = [bottom]
            stops = ((d, z) for d in pilots for z in (*through, flat, bottom + way * math.ceil(3.1 * d) / 10))
            bench.first_of(*(_drill_spec(d, z) for d, z in stops if way * (free - z) > 0))
    for hole, deepest in reversed(runs):
        bottom = _bottom(bench, side, deepest, beyond)
        cut = between(
            free,
            short_of_shoulder(bench, bottom, side, True, deepest.cut.length * (deepest.method == "bore")),
            hole.level - allowance,
        )
        if hole.method in ("bore", "recess") and deep_enough(bench, cut, True, _ROUGH_FROM):
            bench.do(cut_spec("bore", cut, "rough"))
    for hole in holes:
        cut = _run_out(bench, side, hole, beyond)
        far = short_of_shoulder(bench, cut.edge(other(side))[0], side, True, hole.cut.length * (hole.method == "bore"))
        # A cone that starts at a shoulder starts in the stock that is left on that.
        near = cut.edge(side)[0]
        near = near if cut.cylindrical else short_of_shoulder(bench, near, side, True, math.inf)
        cut = cut.between(*sorted((far, near))).widened(-allowance)
        if (
            hole.method in ("bore", "recess")
            and (last or hole.method == "bore")
            and deep_enough(bench, cut, True, _ROUGH_FROM)
        ):
            bench.do(cut_spec("groove_bore" if hole.method == "recess" else "bore", cut, "rough"))


def _run_out(bench: TurnedBench, side: Side, hole: Stretch, beyond: float) -> Segment:
    """A step of the bore, carried on through what is left on the faces."""
    near, far = hole.cut.edge(side)[0], hole.cut.edge(other(side))[0]
    near = bench.work.piece.end(side) if abs(near - bench.work.drawing.plain.end(side)) < EPS else near
    return hole.cut.between(*sorted((near, _bottom(bench, side, hole, beyond) if hole.cut.cylindrical else far)))


def finish(bench: TurnedBench, side: Side, holes: list[Stretch], beyond: float) -> None:
    for hole in holes:
        cut = _run_out(bench, side, hole, beyond)
        if hole.method != "drill" and not hole.surface.section.eccentric and deep_enough(bench, cut, True):
            if hole.method != "recess":
                bench.do(cut_spec(hole.method, cut, None if hole.method == "ream" else "finish"))
            elif not bench.attempt(cut_spec("bore", cut, "finish")):
                bench.do(cut_spec("groove_bore", cut, "finish"))


def details(bench: TurnedBench, side: Side, holes: list[Stretch], last: bool, seated: bool) -> None:
    """Each chamfer and groove is cut from the nearer end where that is possible; the `last` set-up takes the rest."""
    drawing = bench.work.drawing
    for contour in drawing.contours:
        surface = drawing.surface(contour.ref)
        if not (contour.inner and surface and uncut(bench.work, contour)):
            continue
        seat = surface.turned.between(max(contour.z0, surface.turned.z0), min(contour.z1, surface.turned.z1))
        if deep_enough(bench, seat, True, _SIZED):
            continue
        if seated and isinstance(contour, LeadIn) and contour.end(side)[0] == drawing.plain.end(side):
            continue  # the seat for the centre leads the tap in
        mine = any(hole.surface is surface for hole in holes)
        facing = contour.side == side if contour.on_edge else mine
        if isinstance(contour, GrooveCut) and not last and _nearer_the_far_end(drawing, side, contour, seat.d0):
            continue
        if facing and contour.drawn and (mine or last):
            insist(bench, task_of(drawing, contour))
        elif facing or (last and contour.drawn):
            perform(bench, [task_of(drawing, contour)])


def _nearer_the_far_end(drawing: Drawing, side: Side, groove: GrooveCut, d: float) -> bool:
    """And open to a tool from there, through a hole of Ø`d`."""
    deep, far = (between(groove.z0, drawing.plain.end(one), 0) for one in (side, other(side)))
    return deep.length > max(2 * far.length, _FAR * d) and drawing.plain.inner.smallest(far.z0, far.z1) >= d


def threads(bench: TurnedBench, holes: list[Stretch]) -> None:
    drawing = bench.work.drawing
    for thread in (thread for hole in holes for thread in drawing.named(hole.surface.ref, ScrewThread)):
        if bench.work.piece.feature(thread.key) is None:
            insist(bench, task_of(drawing, thread))

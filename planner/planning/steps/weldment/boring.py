"""Finishing a bush or a hub on a milling machine, where the weldment stands still and the tool turns."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any

from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.chamfer import Chamfer
from planner.features.feature import Contour
from planner.features.thread import ScrewThread
from planner.geometry.ends import SIDES, Side, outward
from planner.geometry.segment import EPS
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Bench, Steps
from planner.planning.engine.toolroom import pick
from planner.planning.engine.tools import Picked, gauges, has_size
from planner.planning.holding.round_work import SurfaceState
from planner.planning.holes import last_drill
from planner.planning.steps.drilling import drilling, fine_boring, reaming, tapping
from planner.planning.turned.cuts import made_here, uncut
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.progress import equipment

STEPS = Steps[Any]()
_BEHIND = 10  # that a tool stands out beyond the length that it cuts
_FINE_CUT = 0.25
_CUTTER_OVER_FACE = 1.2


def _side(bench: Bench[TurnedWork]) -> Side:
    return bench.clamp.side if bench.clamp else "right"


def _bore(bench: Bench[TurnedWork], spec: StepSpec) -> tuple[Surface, float]:
    """The bore that a step names, and how far in it ends. It must open to the spindle."""
    drawing, side = bench.work.drawing, _side(bench)
    surface = drawing.surface(bench.need(spec.of, "of"))
    if surface is None or not surface.inner or not surface.segment.cylindrical:
        bench.refuse("no_such_feature", "of", step=spec.kind, known=[s.ref for s in drawing.bores] or say("word.none"))
    s, mouth = surface.segment, drawing.plain.end(side)
    if drawing.plain.inner.smallest(*sorted((s.middle, mouth))) < s.d0 - EPS:
        bench.refuse("bore_from_other_end", of=surface.label)
    return surface, max(abs(mouth - s.z0), abs(mouth - s.z1)) + _BEHIND


def _done(bench: Bench[TurnedWork], surface: Surface, grade: float, ra: float) -> tuple[tuple[Mark, ...], list[Step]]:
    """Take the bore to its size, with its chamfers and grooves; its marks, and the steps for those."""
    work, s = bench.work, surface.segment
    shaped = [one for one in work.drawing.named(None, Contour) if one.ref == surface.ref and one.drawn]
    # A chamfer at a face that still has its stock waits for that face.
    rough = [z for side in SIDES if abs((z := work.drawing.plain.end(side)) - work.piece.end(side)) > EPS]
    waiting = [
        one for one in shaped if isinstance(one, Chamfer) and any(one.z0 - EPS <= z <= one.z1 + EPS for z in rough)
    ]
    shaped, bored = [one for one in shaped if one not in waiting], work.piece.cut(True, s)
    work.mark_as_made(surface.ref)
    if waiting:
        work.piece = reduce(lambda piece, one: one.cut_into(piece), shaped, bored)
    work.states += (made_here(bench, SurfaceState(True, s.z0, s.z1, grade, ra), s.z0),)
    for face in (face for face in work.drawing.faces.values() if face.ref == surface.ref and not face.end):
        work.mark_face(face, work.states[-1])
    return (Mark.along(s, True, surface.label),), list(_shaped(bench, shaped))


def _shaped(bench: Bench[TurnedWork], contours: Sequence[Contour]) -> Iterator[Step]:
    for edges, key in ((True, "weld.step.edges"), (False, "weld.step.circle")):
        own = [one for one in contours if isinstance(one, Chamfer) == edges]
        if labels := [one.label or say("weld.edge", size=one.cuts[0].length) for one in own]:
            minutes = len(labels) * bench.settings.welding.hole_min
            text = say(key, labels=[one for n, one in enumerate(labels) if one not in labels[:n]])
            tools = equipment(bench, "mill_chamfer") if edges else ()
            text = say("weld.step.edge_count", text=text, count=len(labels)) if edges and len(labels) > 1 else text
            yield Step("chamfer" if edges else "groove", text, tools, time_min=minutes, manual=True)


def _roughed(bench: Bench[TurnedWork], spec: StepSpec, surface: Surface, before: float, reach: float) -> Iterator[Step]:
    """A fine head takes a few tenths. A written step with values of its own keeps to that one tool."""
    s = surface.segment
    d = s.d0 - 2 * _FINE_CUT
    heads = (tool for tool in bench.work.shop.tools.values() if "fine_bore" in tool.does and tool.cut == "rough")
    head = next((tool for tool in heads if has_size(tool, d) and Picked(tool, d).reach >= reach), None)
    if head and d - before > 2 * _FINE_CUT + EPS and not (spec.ap or spec.passes or spec.tool):
        own, picked = StepSpec(kind=spec.kind), Picked(head, d)
        values = cutting.solve(bench, own, picked, d, forces.turning_load(bench), depth=(d - before) / 2)
        minutes = values.passes * values.minutes(s.length + bench.settings.times.approach_mm)
        text = say("weld.rough_bore", d=d, l=s.length)
        yield values.step("rough_bore", text, minutes, d_start=before, d_end=d, cut="rough")


@STEPS.add("mill")
def head_bore(bench: Bench[TurnedWork], spec: StepSpec) -> list[Step]:
    """Bore to size with a boring head, which puts the hole in its place whatever welding did to it."""
    (surface, reach), work, best = _bore(bench, spec), bench.work, bench.settings.milling.bored
    s = surface.segment
    before = work.piece.inner.smallest(s.z0, s.z1)
    if before < EPS or surface.section.thread:
        bench.refuse("block_not_opened", "of", of=surface.label)
    roughing = list(_roughed(bench, spec, surface, before, reach))
    before = s.d0 - 2 * _FINE_CUT if roughing else before
    values, minutes = fine_boring(bench, spec, s.d0, (s.d0 - before) / 2, s.length, reach, surface.ra)
    marks, more = _done(bench, surface, best.grade, max(best.ra, cutting.roughness(bench, values)))
    ra: Words = say("word.ra", ra=surface.section.ra) if surface.section.ra else ""
    text = say("weld.step.head_bore", size=surface.label, l=s.length, ra=ra)
    tools = gauges(work.shop, "inner", surface.size)
    return [
        *roughing,
        values.step("bore", text, minutes, d_start=before, d_end=s.d0, cut="finish", marks=marks, gauges=tools),
        *more,
    ]


@STEPS.add("mill", "drill")
def drill_bore(bench: Bench[TurnedWork], spec: StepSpec) -> list[Step]:
    """Drill a bore, and ream or tap it."""
    (surface, reach), work, holds = _bore(bench, spec), bench.work, bench.settings.milling
    thread, s = surface.section.thread, surface.segment
    size = surface.size or Size(s.d0)
    reamed = not thread and ((surface.grade or 99) < holds.drilled.grade or bool(surface.section.ra))
    d = last_drill(work.shop, "tapped" if thread else "reamed" if reamed else "drilled", size)
    steps = [drilling(bench, spec, d, s.length, reach, 1, say("weld.step.drill_bore", d=d, l=s.length))]
    if thread:
        steps.append(tapping(bench, spec, thread, s.length, reach, 1, say("weld.section.tap", count=1, thread=thread)))
        for feature in work.drawing.named(surface.ref, ScrewThread):
            work.piece = work.piece.with_feature(feature)
    elif reamed:
        steps.append(reaming(bench, spec, size, s.length, reach, 1, say("weld.section.ream", count=1, size=size)))
    marks, more = _done(
        bench, surface, *((holds.reamed.grade, holds.reamed.ra) if reamed else (holds.drilled.grade, 0))
    )
    return [*steps[:-1], replace(steps[-1], marks=marks), *more]


@STEPS.add("mill")
def mill_end(bench: Bench[TurnedWork], spec: StepSpec) -> list[Step]:
    """Mill the end face that is towards the spindle, and chamfer the finished surfaces that run out in it."""
    work, side = bench.work, _side(bench)
    if spec.side not in (None, side):
        bench.refuse("bore_from_other_end", of=say(f"side.{spec.side}"))
    z, (_, d) = work.drawing.plain.end(side), work.piece.face(side)
    stock = outward(side) * (work.piece.end(side) - z)
    if stock < EPS:
        bench.refuse("block_no_stock", "side", face=say(f"side.{side}"), stock=0, left=0)
    largest = bench.machine.max_tool_diameter or float("inf")
    sizes = sorted(
        size for tool in work.shop.tools.values() if "mill_face" in tool.does for size in tool.sizes if size <= largest
    )
    size = spec.size or next((size for size in sizes if size >= _CUTTER_OVER_FACE * d), max(sizes, default=None))
    picked = pick(bench, spec, "mill_face", size=size)
    cutter = picked.size or d
    strokes = math.ceil(d / (bench.settings.milling.step_over * cutter) - EPS)
    load = forces.milling_load(bench, picked, cutter, d / strokes)
    values = cutting.solve(bench, spec, picked, cutter, load, depth=stock, teeth=picked.tool.teeth or 1)
    work.piece = work.piece.faced(side, z)
    face, holds = work.drawing.end_face(side), bench.settings.milling
    best = holds.finish if (face.ra or work.part.ra) < holds.plain.ra else holds.plain
    work.mark_face(face, made_here(bench, SurfaceState(False, z, z, best.grade, best.ra), z))
    text = say("weld.step.mill_end", d=d, stock=stock, length=round(work.piece.length, 3))
    at_the_end = (one for one in work.drawing.named(None, Chamfer) if abs(one.end(side)[0] - z) < EPS)
    edges = [one for one in at_the_end if uncut(work, one) and work.state_at(one.inner, one.cuts[0].middle)]
    for edge in edges:
        work.piece = work.piece.cut(edge.inner, *edge.cuts)
    minutes = values.minutes((values.passes + (best is holds.finish)) * strokes * (d + cutter))
    text = say("weld.step.to_ra", text=text, ra=face.ra or work.part.ra) if best is holds.finish else text
    return [values.step("mill_face", text, minutes), *_shaped(bench, edges)]


ON_A_MILL = replace(TURNED, steps=Steps[TurnedWork]().join(TURNED.steps, STEPS))

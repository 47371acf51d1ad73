"""Clamping a whole weldment for machining: what the operation leaves open is filled in, and all of it is checked."""

from dataclasses import replace

from planner.base.findings import warning
from planner.base.wording import Words, say
from planner.geometry.axis import Axis
from planner.geometry.ends import Side, other
from planner.geometry.segment import EPS
from planner.model.plan import Clamp
from planner.model.route import ClampMethod, ClampSpec
from planner.planning.engine.limits import misfits
from planner.planning.holding.chuck import chuck, is_size, on_centre
from planner.planning.holding.grips import Grip
from planner.planning.weldment.dialling import dialling
from planner.planning.weldment.overall import box_of
from planner.planning.weldment.progress import WeldBench
from planner.planning.weldment.work import WHOLE

METHODS: dict[str, tuple[ClampMethod, ...]] = {
    "turn": ("chuck", "chuck_bore", "chuck_tailstock", "mandrel", "table", "centres"),
    "grind": ("centres", "chuck"),
    "grind_thread": ("centres", "chuck"),
    "grind_bore": ("chuck",),
    **dict.fromkeys(("hob", "shape", "grind_teeth"), ("centres", "table")),
    **dict.fromkeys(("drill", "mill", "slot"), ("table", "vise", "dividing_head")),
    "broach": ("table",),
    "grind_flat": ("table", "dividing_head"),
}
SPINNING = ("turn", "grind", "grind_thread", "grind_bore", "hob", "shape")
_WIDEST_SWING = 5  # the work over the diameter that it is held by


def hold(bench: WeldBench) -> Clamp | None:
    bench.work.hot, bench.work.dialled, operation = frozenset(), True, bench.operation
    bench.work.dialled_on = Axis()
    methods, spec, work = METHODS.get(bench.kind), operation.clamp, bench.work
    if not methods or (spec is None and not any(step.component for step in operation.steps)):
        return None
    if bench.kind in SPINNING and work.loose():
        _judge_by_swing(bench)
    spec = spec or ClampSpec(method=methods[0], where=operation.where)
    if spec.where.line:
        bench.where = spec.where
    if spec.method not in methods:
        bench.fail("clamp_not_for", "method", method=spec.method, kind=bench.kind, methods=methods)
    side = spec.side or "right"
    if spec.method == "table" and bench.kind not in SPINNING and (work.boxed or work.arms):
        return _on_packing(bench, side)
    if spec.method == "vise" or not work.snapshot().sections:
        return Clamp("vise", say("weld.clamp.prisms"), side=side)
    if spec.method == "table" and bench.kind == "turn":
        return _face_plate(bench, side)
    if spec.method == "table":
        if bench.kind in ("drill", "mill", "slot"):
            bench.within(bench.envelope.length, bench.machine.max_height, "too_high")
        return Clamp("table", say("weld.clamp.table_true" if bench.kind == "hob" else "clamp.table_other"), side=side)
    if spec.method == "mandrel":
        return _arbor(bench, side)
    if spec.method == "centres":
        for end in (side, other(side)):
            on_centre(bench, end)
        return Clamp("centres", say("clamp.centres"), side=side, tailstock=True)
    return _chuck(bench, spec, side)


def _judge_by_swing(bench: WeldBench) -> None:
    """The machine has been held to the size of the work at rest; that verdict is replaced."""
    work = bench.work
    length = work.end("right") - work.end("left") if work.boxed and work.rings() else bench.envelope.length
    bench.envelope = replace(bench.envelope, length=length, diameter=work.swing(), width=None, height=None)
    bench.findings.clear()
    if not work.reached(WHOLE, "swing"):
        ids, work.stages = [member.id for member in work.loose()], work.stages | {(WHOLE, "swing")}
        bench.findings.append(warning("place_unknown", work.weldment.component(ids[0]).where, ids=ids, d=work.swing()))
    for code, values in misfits(bench.machine, bench.envelope):
        bench.fail(code, "machine", **values)


def _on_packing(bench: WeldBench, side: Side) -> Clamp:
    """A frame or a lever lies still. Surfaces that belong together must be within the machine's travel."""
    work, size = bench.work, bench.envelope
    if not work.boxed:
        bench.within(
            size.length if not work.loose() else box_of(work.members, None)[2], bench.machine.max_height, "too_high"
        )
    elif not work.weldment.overall:
        bench.where = work.part.where.at("machining")
        bench.warn("overall_unknown", sizes=[round(one) for one in box_of(work.members, None)])
    cut = {step.component for step in bench.operation.steps}
    if bench.kind == "mill" and sum(member.count for member in work.members if member.key in cut) > 1:
        bench.within(
            size.length - min(member.box[0] for member in work.members if member.key in cut),
            bench.machine.travel,
            "over_travel",
        )
    fresh = not work.reached(WHOLE, "machining")
    work.stages |= {(WHOLE, "machining")}
    return Clamp("table", say("weld.clamp.packing" if fresh else "weld.clamp.packing_true"), side=side)


def _arbor(bench: WeldBench, side: Side) -> Clamp:
    """A drum with a hub at each end and no shaft is turned as it will run."""
    work = bench.work
    rings = [member.section for member in work.members if member.section and not member.rib]
    d = min(ring.inner.smallest() for ring in rings)
    seats = [s for ring in rings for s in ring.inner.segments if s.cylindrical and abs(s.d0 - d) < EPS]
    z0, z1 = min((s.z0 for s in seats), default=0), max((s.z1 for s in seats), default=0)
    states = [work.state_on(True, s.middle, d) for s in seats]
    stocked = any(own.piece.inner.smallest() < own.drawing.plain.inner.smallest() - 1 for own in work.turned.values())
    if not d or stocked or None in states or z1 - z0 < (work.end("right") - work.end("left")) / 2:
        bench.fail("no_arbor_seat")
    if not bench.machine.tailstock:
        bench.fail("no_tailstock", machine=bench.machine.name)
    return Clamp("mandrel", say("weld.clamp.arbor", d=d), d, side, z0, z1, tailstock=True)


def _face_plate(bench: WeldBench, side: Side) -> Clamp:
    work, ratio = bench.work, bench.settings.rules.tailstock_ratio
    free, d = work.end("right") - work.end("left"), max(s.diameter for s in work.snapshot().sections)
    if free > ratio * d + EPS:
        bench.fail("needs_tailstock", free=free, d=d, ratio=ratio)
    return Clamp("table", say("weld.clamp.face_plate"), side=side)


def _faced_disc(bench: WeldBench, spec: ClampSpec, side: Side) -> float | None:
    """The z of the face that is cut on the very disc whose rim is in the jaws."""
    faced = {(step.component, step.side) for step in bench.operation.steps if step.kind == "face"}
    for member in bench.work.members:
        own, end = bench.work.turned.get(member.key), side if member.sign > 0 else other(side)
        if own and spec.d and (member.key, end) in faced and is_size(spec.d, own.piece.face(end)[1]):
            return member.z(own.drawing.plain.end(end))
    return None


def _chuck(bench: WeldBench, spec: ClampSpec, side: Side) -> Clamp:
    """The chuck of any round work. A weldment may also be far wider, or thinner, than what the jaws hold."""
    work, ratio = bench.work, bench.settings.rules.tailstock_ratio

    def setting(grip: Grip) -> Words:
        # Jaws in a bore leave the whole outside free.
        jaws = work.end(other(side)) if spec.method == "chuck_bore" else grip.front
        found = dialling(work, side, spec.method == "chuck_tailstock" or bool(spec.tailstock), jaws)
        work.dialled_by_stock |= found.by_stock
        work.dialled_on = found.axis or Axis()
        if found.missed:
            work.dialled = False
            bench.warn("datum_out_of_reach", letters=found.missed)
        return found.words

    clamp = chuck(bench, spec, side, _faced_disc(bench, spec, side), setting=setting)
    if clamp.steady == "fixed" and clamp.steady_z is not None and clamp.method != "dividing_head":
        at = round(abs(work.end(side) - clamp.steady_z))
        clamp = replace(clamp, text=say("word.list", items=[clamp.text, say("weld.steady_at", at=at)]))
    if clamp.d and clamp.z0 is not None and clamp.z1 is not None and not (clamp.tailstock or clamp.steady):
        if (largest := bench.envelope.diameter or 0) > _WIDEST_SWING * clamp.d:
            bench.fail("grip_too_small", d=clamp.d, largest=largest)
        free = abs(work.end(side) - (clamp.z1 if side == "right" else clamp.z0))
        neck = work.outline().at(((clamp.z0 + clamp.z1) / 2 + work.end(side)) / 2)
        if neck < clamp.d and ratio * neck + EPS < free <= ratio * clamp.d:
            bench.fail("needs_tailstock", free=free, d=neck, ratio=ratio)
    return clamp

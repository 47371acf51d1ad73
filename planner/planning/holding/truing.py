"""The axis that a clamp gives a turned part, and dialling it in where that is not true enough."""

import math
from collections.abc import Iterator
from dataclasses import replace

from planner.base.wording import Words, say
from planner.features.feature import Grindable, Teeth
from planner.geometry.axis import Axis, Source
from planner.geometry.ends import Side, other, outward
from planner.geometry.segment import EPS, Segment
from planner.model.plan import Clamp
from planner.model.settings import HoldingError
from planner.planning.holding.round_work import ROUGH_GRADE
from planner.planning.turned import access
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.runout import running_part, terms_of
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork, holding_taper, holding_thread

_DIAL_ROOM = 3  # of a surface, for the dial's point
_LEVER_BORE = 20  # a lever dial goes through a hole this wide,
_LEVER_DEPTH = 60  # and this far beyond it
_DIALLED_IN = ("turn", "grind", "grind_bore", "hob", "shape", "grind_teeth", "grind_thread", "mill")


def located(bench: TurnedBench, clamp: Clamp) -> Clamp:
    """Sets the work's axis for this operation."""
    work = bench.work
    work.axis = _supported(bench, clamp, *_gripped(bench, clamp))
    on_a_face = clamp.method == "table" and bench.kind not in ("grind_flat", "broach", "mill")
    if bench.kind not in _DIALLED_IN or not (on_a_face or (clamp.method.startswith(("chuck", "dividing")) and clamp.d)):
        return clamp
    plain = _excess(bench, clamp, work.axis)
    # Nobody trusts a quenched surface to set the work true, unless the outside is ground from this bore afterwards.
    quenched = bench.kind == "grind_bore" and any(source.what == "quench" for source in work.axis.terms)
    drawing = work.drawing
    follows = clamp.soft_jaws and any(s.locates for s in drawing.bores) and not any(s.toothed for s in drawing.outer)
    always = on_a_face or (quenched and not follows)
    if plain <= 0 and not always:
        return clamp
    error, source = bench.settings.accuracy.dialled, Source(bench.number, "dialled")
    tries: list[tuple[float, int, Words, Axis]] = []
    for label, axis, z in _references(bench, clamp):
        dialled = _supported(bench, clamp, z, axis.plus(source, error.runout, error.tilt / 100, z))
        tries.append((round(_excess(bench, clamp, dialled), 5), len(tries), label, dialled))
    if not tries or (min(tries)[0] >= plain and not always):
        return clamp
    _, _, label, work.axis = min(tries)
    # One reading shows the offset; only a second one shows the tilt.
    key = "clamp.by" if on_a_face else "clamp.true_up" if clamp.tailstock or clamp.steady else "clamp.true_up_twice"
    text = say("word.list", items=[clamp.text, say(key, of=label)])
    return replace(clamp, text=text, dialled=True)


def _erring(bench: TurnedBench, axis: Axis, what: str, error: HoldingError, z: float) -> Axis:
    return axis.plus(Source(bench.number, what, z), error.runout, error.tilt / 100, z)


def _surface_axis(work: TurnedWork, inner: bool, z: float) -> Axis:
    state = work.state_at(inner, z)
    return state.axis if state else Axis()


def _centre_axis(bench: TurnedBench, side: Side) -> Axis:
    work = bench.work
    point = _surface_axis(work, False, work.end(side) - outward(side)) if work.pointed(side) else Axis()
    axis = work.axes.get(f"centre:{side}", point)
    return _erring(bench, axis, "centre", bench.settings.accuracy.centre, bench.work.end(side))


def _gripped(bench: TurnedBench, clamp: Clamp) -> tuple[float, Axis]:
    """Where the driving end is held, and the axis that this alone would give."""
    work, accuracy, tail = bench.work, bench.settings.accuracy, other(clamp.side)
    z = (clamp.z0 + clamp.z1) / 2 if clamp.z0 is not None and clamp.z1 is not None else work.end(tail)
    if clamp.tailstock and clamp.d is None:
        return z, _centre_axis(bench, tail)
    if clamp.method == "mandrel":
        if clamp.d:
            return z, _erring(bench, _surface_axis(work, True, z), "mandrel", accuracy.mandrel, z)
        if bench.kind == "grind" and holding_taper(work, clamp.side):
            return z, _erring(bench, _surface_axis(work, False, z), "mandrel", accuracy.mandrel, z)
        thread = holding_thread(work, clamp.side)
        return z, _erring(bench, work.axes.get(thread.key, Axis()) if thread else Axis(), "thread", accuracy.thread, z)
    if clamp.method == "table":
        face = work.faces.get(work.drawing.end_face(tail).key)
        # It lies as askew as its face is out of flat.
        askew = 100 * face.form / work.drawing.end_face(tail).high if face and work.drawing.end_face(tail).high else 0
        error = accuracy.table.model_copy(update={"tilt": max(accuracy.table.tilt, askew)})
        return z, _erring(bench, face.axis if face else Axis(), "table", error, z)
    what, error = ("soft_jaws", accuracy.soft_jaws) if clamp.soft_jaws else ("hard_jaws", accuracy.hard_jaws)
    if clamp.collet and clamp.soft_jaws and bench.kind.startswith("grind"):
        what, error = "collet", accuracy.collet
    return z, _erring(bench, _surface_axis(work, clamp.method == "chuck_bore", z), what, error, z)


def _supported(bench: TurnedBench, clamp: Clamp, z: float, axis: Axis) -> Axis:
    work = bench.work
    if clamp.tailstock:
        return Axis.through(z, axis, work.end(clamp.side), _centre_axis(bench, clamp.side))
    if clamp.steady and (at := clamp.steady_z) is not None:
        accuracy = bench.settings.accuracy
        error = accuracy.steady if work.state_at(False, at) else accuracy.hard_jaws
        return Axis.through(z, axis, at, _erring(bench, _surface_axis(work, False, at), "steady", error, at))
    return axis


def _in_front(clamp: Clamp, s: Segment, inner: bool) -> float:
    """How much of a surface the jaws leave open."""
    front, way = clamp.z1 if clamp.side == "right" else clamp.z0, outward(clamp.side)
    if front is None or inner != (clamp.method == "chuck_bore"):
        return s.length
    return min(s.length, way * (s.edge(clamp.side)[0] - front))


def _opens_here(bench: TurnedBench, clamp: Clamp, bore: Segment) -> bool:
    """Whether a tool or a dial gets to a stretch of the bore from the free end, past any grinding stock."""
    return access.mouth(bench, clamp.side, bore) >= bore.smallest - 1


def _excess(bench: TurnedBench, clamp: Clamp, axis: Axis) -> float:
    """By how much the tolerances would be missed, if all that can be finished here were finished on this axis."""
    work, drawing = bench.work, bench.work.drawing
    accuracy = bench.settings.accuracy
    form = accuracy.ground_form if bench.kind.startswith("grind") else accuracy.turned_form

    held = work.state_at(False, (clamp.z0 + clamp.z1) / 2) if clamp.z0 is not None and clamp.z1 is not None else None

    def assumed(surface: Surface) -> Axis | None:
        if feature := running_part(drawing, surface):
            way = feature.grinding_way() if isinstance(feature, Grindable) and drawing.flank_stock(feature) else None
            kinds = [one.operation for one in ([way] if way else feature.ways())]
        else:
            kinds = [("grind_bore" if surface.inner else "grind") if surface.ground else "turn"]
        s = surface.segment
        open_to_tools = _in_front(clamp, s, surface.inner) > s.length - EPS and not (surface.inner and clamp.tailstock)
        if bench.kind not in kinds:
            return None
        if surface.inner and bench.kind == "grind_bore" and held and not _opens_here(bench, clamp, s):
            # The next set-up will grind it, and can be no truer than dialled in by the surface that is held now.
            return held.axis.plus(
                Source(bench.number + 1, "dialled"), accuracy.dialled.runout + accuracy.soft_jaws.runout
            )
        return axis.plus(Source(bench.number, "form", surface.ref), form) if open_to_tools else None

    if work.awaits_tempering:
        return 0
    face_axis = axis if bench.kind == "turn" and not any(face.stock for face in drawing.faces.values()) else None
    asked = (*drawing.tolerances.stated, *drawing.tolerances.implied)
    pending = (
        one
        for one in asked
        if one.kind in ("runout", "coaxiality", "face_runout", "parallelism") and terms_of(work, one) is None
    )
    return sum(max(sum((terms_of(work, one, assumed, face_axis) or {}).values()) - one.tolerance, 0) for one in pending)


def _references(bench: TurnedBench, clamp: Clamp) -> Iterator[tuple[Words, Axis, float]]:
    """Finished surfaces that a dial can reach: teeth first, then the part's own axis."""
    work, drawing = bench.work, bench.work.drawing
    first = drawing.tolerances.axis
    for surface in sorted(drawing.surfaces, key=lambda s: (not s.toothed, s not in first, s.grade or math.inf)):
        s, state = surface.segment, work.state_of(surface)
        if _in_front(clamp, s, surface.inner) < _DIAL_ROOM or surface.formed:
            continue
        if surface.inner:
            depth = abs(work.end(clamp.side) - s.edge(clamp.side)[0])
            if (
                clamp.tailstock
                or not _opens_here(bench, clamp, s)
                or depth > _LEVER_DEPTH + s.d0
                or (s.d0 < _LEVER_BORE and depth > s.d0)
            ):
                continue
        feature = running_part(drawing, surface)
        if feature and work.piece.feature(feature.key):
            if isinstance(feature, Teeth):
                yield say("word.on_pins", of=feature.name), work.axes.get(feature.key, Axis()), s.middle
        elif state and state.grade < ROUGH_GRADE:
            now = work.piece.profile(surface.inner).at((max(state.z0, s.z0) + min(state.z1, s.z1)) / 2)
            now = surface.turned.d0 if s.cylindrical and surface.ground else now
            yield surface.label if work.is_finished(surface) else say("size.d", size=now), state.axis, s.middle

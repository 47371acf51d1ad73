"""What the steps that cut a feature share: finding it, its seat, its run-out and its grinding stock."""

from dataclasses import replace
from typing import Any, TypeVar

from planner.base.size import Size
from planner.base.wording import Phrase, say
from planner.features.feature import Contour, Feature, Flanked, Teeth
from planner.geometry.axis import Source
from planner.geometry.ends import Side, outward
from planner.geometry.segment import EPS, between
from planner.model.plan import Mark
from planner.model.route import StepSpec
from planner.planning.turned.access import TurnedBench
from planner.planning.turned.cuts import standing, uncut
from planner.planning.turned.surfaces import Surface

F = TypeVar("F", bound=Feature)
C = TypeVar("C", bound=Contour)
_FINISHING_ROOM, _ROOM_FROM = 0.4, 2.4
_FLANK_ERROR = 2  # flanks run out this much more than a plain surface


def feature_named(bench: TurnedBench, spec: StepSpec, *kinds: type[F], inner: bool | None = None) -> F:
    """The feature of the drawing that a step names; with no `of`, the first one that is not finished."""
    work = bench.work
    fitting = [f for f in work.drawing.named(spec.of, *kinds) if inner in (None, f.inner)]
    if not fitting:
        known = [f.ref for f in work.drawing.named(None, *kinds) if inner in (None, f.inner)]
        bench.refuse("no_such_feature", "of", step=spec.kind, known=list(dict.fromkeys(known)) or say("word.none"))
    return next((f for f in fitting if not ((made := work.piece.feature(f.key)) and made.done)), fitting[0])


def contour_named(bench: TurnedBench, spec: StepSpec, kind: type[C]) -> C:
    """The round feature that a step names; of several, the first that is not cut."""
    named = bench.work.drawing.named(spec.of, kind)
    return next((contour for contour in named if uncut(bench.work, contour)), None) or feature_named(bench, spec, kind)


def seat_of(bench: TurnedBench, feature: Feature) -> Surface:
    surface = bench.work.drawing.surface(feature.ref)
    assert surface
    return surface


def place(feature: Feature) -> dict[str, Any]:
    """The fields of a step that say where it cuts."""
    return {"z_start": feature.z0, "z_end": feature.z1, "marks": (Mark.of(feature),)}


def must_be_sized(bench: TurnedBench, feature: Feature) -> None:
    """A feature is cut into a section that has been turned, apart from its grinding stock."""
    work = bench.work
    surface = work.drawing.surface(feature.ref)
    if surface is None:
        return
    turned = surface.turned
    rest = standing(work, turned.between(max(feature.z0, turned.z0), min(feature.z1, turned.z1)), feature.inner)
    if not surface.formed and any(s.largest > 0.2 for s in rest):
        bench.fail("seat_not_turned", of=surface.label)


def run_out(bench: TurnedBench, teeth: Flanked, approach: float) -> None:
    """A tool that cuts teeth runs out beyond them, on an arc `approach` long, and must find no metal there."""
    work, root = bench.work, teeth.root_d
    for surface in work.drawing.outer:
        s = surface.segment
        gap = max(teeth.z0 - s.z1, s.z0 - teeth.z1)
        d = s.d1 if s.z1 <= teeth.z0 + EPS else s.d0
        reached = root + 2 * teeth.depth * (gap / approach) ** 2
        if surface.ref != teeth.ref and d > reached + EPS:
            section = surface.section
            harmless = d <= teeth.d and not (section.thread or section.gear or section.ra or surface.grade)
            if not (harmless and isinstance(teeth, Teeth) and teeth.may_run_out):
                note = bench.warn if harmless else bench.fail
                note("teeth_run_out", of=surface.label, root=root, approach=approach, gap=gap)


def with_flank_stock(text: Phrase, stock: float) -> Phrase:
    return say("word.flank_stock", text=text, stock=stock) if stock else text


def face_stock_over(bench: TurnedBench, feature: Feature, side: Side, d: float) -> float:
    """The grinding stock that still lies on the face which a depth at the diameter `d` is measured from."""
    piece, z = bench.work.piece, feature.z0 if side == "left" else feature.z1
    for face in bench.work.drawing.faces.values():
        if face.stock and face.side == side and abs(face.z - z) < EPS and face.low <= d <= face.high:
            if face.end:
                return max(0, round(outward(side) * (piece.end(side) - z), 3))
            layer = between(z, face.turned_z, 0)
            return face.stock * piece.fills(layer.z0, layer.z1, d - 0.1, d + 0.1)
    return 0


def deeper(depth: Size, stock: float) -> Size:
    return replace(depth.unfitted, nominal=round(depth.nominal + stock, 6)) if stock else depth


def with_face_stock(text: Phrase, stock: float) -> Phrase:
    return say("word.face_stock", text=text, stock=stock) if stock else text


def flank_stock_left(bench: TurnedBench, feature: Feature) -> float:
    """What there is to grind off the flanks of teeth or of a thread."""
    if bench.work.piece.feature(feature.key) is None:
        bench.fail("nothing_to_grind", feature=feature.name)
    return bench.work.drawing.flank_stock(feature) or bench.settings.allowances.flank


def add(bench: TurnedBench, feature: Feature, done: bool = True) -> None:
    work, accuracy = bench.work, bench.settings.accuracy
    own = accuracy.ground_form if bench.kind.startswith("grind") else accuracy.turned_form
    work.piece = work.piece.with_feature(replace(feature, done=done))
    axis = work.axis.plus(
        Source(bench.number, "form", feature.key), own * (_FLANK_ERROR if isinstance(feature, Flanked) else 1)
    )
    work.axes = {**work.axes, feature.key: axis}


def widest_blade(width: float, smooth: bool) -> float:
    """A groove with a finish of its own leaves its blade room for a finishing pass, if it is wide enough."""
    return width - _FINISHING_ROOM if smooth and width >= _ROOM_FROM else width

"""Clamping a turned part: what the operation leaves open is filled in, and all of it is checked."""

from dataclasses import replace

from planner.base.wording import say
from planner.features.cross_hole import RadialHoles
from planner.features.feature import Contour, Feature
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.segment import EPS, Segment
from planner.model.material import STEELS_AND_IRON
from planner.model.plan import Clamp
from planner.model.route import ClampMethod, ClampSpec
from planner.planning.engine.bench import Bench
from planner.planning.holding.chuck import chuck, is_size, no_surface, on_centre, steadied
from planner.planning.holding.grips import LINER, seats
from planner.planning.holding.loads import loaded
from planner.planning.holding.round_work import ROUGH_GRADE
from planner.planning.holding.truing import located
from planner.planning.turned.surfaces import MANDREL_MIN, MANDREL_SEATS
from planner.planning.turned.work import TurnedWork, holding_taper, holding_thread

_ROTATING: tuple[ClampMethod, ...] = ("chuck", "chuck_tailstock", "chuck_bore", "centres", "mandrel")
_STANDING: tuple[ClampMethod, ...] = ("vise", "dividing_head", "table", "chuck")
_METHODS: dict[str, tuple[ClampMethod, ...]] = {
    "saw": ("vise",),
    "broach": ("table",),
    "grind_bore": ("chuck", "table"),
    **dict.fromkeys(("turn", "grind_thread"), _ROTATING),
    **dict.fromkeys(("grind", "hob", "grind_teeth"), (*_ROTATING, "table")),
    "shape": (*_ROTATING, "table", "dividing_head"),
    "grind_centreless": ("centreless",),
    **dict.fromkeys(("slot", "grind_flat"), _STANDING),
    **dict.fromkeys(("mill", "drill"), (*_STANDING, "mandrel")),
}
_SPUN_ON_A_FACE = ("grind", "grind_bore", "hob", "grind_teeth")
_TABLES = ("broach", "grind_flat", *_SPUN_ON_A_FACE)
_FACE_HELD_LENGTHS = 2  # diameters
_MANDREL_LENGTHS = 8  # bore diameters
_FACE_DRIVER_MIN = 8
_CAP = 12  # of the end, that a cap covers


def hold(bench: Bench[TurnedWork]) -> Clamp | None:
    clamp = _clamp(bench)
    if clamp and bench.work.in_bar and bench.kind != "saw":
        clamp = _fed(bench, clamp)
    if clamp is None or bench.errors:
        return clamp
    return located(bench, clamp if clamp.method != "mandrel" and clamp.d else loaded(bench, clamp))


def fed_further(bench: Bench[TurnedWork], at: float) -> Clamp:
    """The bar is fed on until the jaws' front is at z = `at`, and the tailstock takes its end."""
    first = bench.need(bench.clamp if bench.work.in_bar else None, "pieces")
    spec = ClampSpec.model_construct(method="chuck_tailstock", side=first.side, at=at)
    clamp = chuck(bench, spec, first.side, None)
    if clamp.steady:
        bench.fail("fed_not_parted")
    bench.clamp = replace(located(bench, clamp), text=first.text, fed=first.fed)
    return bench.clamp


def _fed(bench: Bench[TurnedWork], clamp: Clamp) -> Clamp:
    """The bar stays in the spindle for the whole batch, so a piece has one set-up before it is parted off."""
    work, machine = bench.work, bench.machine
    if work.fed_out or bench.kind != "turn" or clamp.method != "chuck":
        bench.fail("fed_not_parted")
    elif work.piece.diameter > machine.spindle_bore - LINER and not work.slug:
        bench.fail("bar_not_passed", d=work.piece.diameter, name=machine.name, bore=machine.spindle_bore)
    work.fed_out = True
    return replace(clamp, fed=work.fed)


def _clamp(bench: Bench[TurnedWork]) -> Clamp | None:
    bench.work.parted, operation = False, bench.operation
    methods, spec = _METHODS.get(bench.kind), operation.clamp
    if spec is None:
        if not methods or all(step.kind in ("note", "deburr", "inspect") for step in operation.steps):
            return None
        spec = ClampSpec(method=methods[0], where=operation.where)
    if spec.where.line:
        bench.where = spec.where
    if methods and spec.method not in methods:
        bench.fail("clamp_not_for", "method", method=spec.method, kind=bench.kind, methods=methods)
    side = spec.side or _side(bench)
    match spec.method:
        case "vise":
            return _vise(bench, spec, side)
        case "centreless":
            return Clamp("centreless", say("clamp.centreless"), side=side)
        case "table":
            piece = bench.work.piece
            if bench.kind in _SPUN_ON_A_FACE and piece.length > _FACE_HELD_LENGTHS * piece.diameter:
                bench.fail("too_long_for_a_face", ratio=_FACE_HELD_LENGTHS)
            place = bench.kind if bench.kind in _TABLES else "other"
            if place == "grind_flat" and piece.length > _FACE_HELD_LENGTHS * piece.face(other(side))[1]:
                place = "v_block"
            elif place == "grind_flat" and bench.work.material.cutting_class not in STEELS_AND_IRON:
                place = "blocked"
            return Clamp("table", say(f"clamp.table_{place}"), side=side)
        case "mandrel" if bench.kind in ("mill", "drill"):
            return _indexed_mandrel(bench, spec, side)
        case "mandrel":
            return _in_a_socket(bench, side) or _on_its_thread(bench, spec, side) or _mandrel(bench, spec, side)
        case "centres":
            return _centres(bench, spec, side)
        case "dividing_head" if spec.tailstock and spec.d is None and spec.at is None:
            return _centres(bench, spec, side)
        case _:
            across = any(step.of and bench.work.drawing.named(step.of, RadialHoles) for step in operation.steps)
            clamp = chuck(bench, spec, side, _reach(bench, side), across)
            return _capped(bench, clamp) if spec.offset and not bench.errors else clamp


def _capped(bench: Bench[TurnedWork], clamp: Clamp) -> Clamp:
    """Long work that is off its axis meets the tailstock in a cap on its end, whose centre is set off too."""
    end, front = bench.work.end(clamp.side), (clamp.z1 if clamp.side == "right" else clamp.z0) or 0
    free, ratio = abs(end - front), bench.settings.rules.tailstock_ratio
    if free <= ratio * (clamp.d or 0) or clamp.tailstock:
        return clamp
    if bench.machine.tailstock and all(abs(end - z) >= _CAP for span in _spans(bench, outside=True) for z in span):
        capped = replace(clamp, text=say("word.list", items=[clamp.text, say("clamp.offset_cap")]), tailstock=True)
        bench.hold = replace(bench.hold, front=None)
        return capped
    if free > bench.settings.rules.skim_ratio * (clamp.d or 0):
        bench.warn("overhang_long", free=free, length=abs((clamp.z1 or 0) - (clamp.z0 or 0)))
    return clamp


def _side(bench: Bench[TurnedWork]) -> Side:
    """The end that the steps work on."""
    named = next((step.side for step in bench.operation.steps if step.side and step.kind != "chamfer"), None)
    middle = bench.work.drawing.length / 2
    places = [z for z0, z1 in _spans(bench, outside=False) for z in (z0, z1)]
    return named or ("left" if places and sum(places) / len(places) < middle else "right")


def _spans(bench: Bench[TurnedWork], outside: bool) -> list[tuple[float, float]]:
    work, spans = bench.work, []
    for step in bench.operation.steps:
        kind = bench.trade.steps[step.kind]
        if outside and not kind.outside:
            continue
        surface = work.drawing.surface(step.of) if step.of else None
        if step.start is not None or step.end is not None:
            given = [z for z in (step.start, step.end) if z is not None]
            blade = 2 * work.shop.settings.rules.jaw_clearance + 3 if step.kind == "part_off" else 0
            spans.append((min(given) - blade, max(given) + blade))
        elif kind.features or (step.of and not surface):
            named: list[Feature] = work.drawing.named(step.of, *kind.features or (Contour,))
            spans += [f.reach for f in named if not (outside and f.inner)]
        elif surface and not (outside and surface.inner):
            spans.append((surface.segment.z0, surface.segment.z1))
    return spans


def _reach(bench: Bench[TurnedWork], side: Side) -> float | None:
    """The z nearest to the chuck that the operation's outside cuts come to."""
    places = [z for span in _spans(bench, outside=True) for z in span]
    return (min if side == "right" else max)(places, default=None)


def _vise(bench: Bench[TurnedWork], spec: ClampSpec, side: Side) -> Clamp:
    plain = seats(bench.work, False)
    seat = max((s for s in plain if is_size(spec.d, s.d0)), key=lambda s: s.length * s.d0, default=None)
    if seat is None:
        no_surface(bench, spec, [s.d0 for s in plain])
        return Clamp("vise", say("clamp.vise"), spec.d, side)
    if bench.kind == "saw":
        return Clamp("vise", say("clamp.vise"), seat.d0, side, seat.z0, seat.z1)
    middle, half = (seat.z0 + seat.z1) / 2, min(seat.length / 2, 60)
    long = bench.work.piece.length > bench.settings.rules.steady_ratio / 2 * seat.d0
    text = say("clamp.prisms_supported" if long else "clamp.prisms", d=seat.d0)
    surface, state = bench.work.drawing.surface_of(seat, inner=False), bench.work.state_at(False, middle)
    if surface and state and bench.work.is_finished(surface) and state.ra <= bench.settings.rules.turning_ra:
        text = say("word.list", items=[text, say("clamp.lined")])
    return Clamp("vise", text, seat.d0, side, middle - half, middle + half)


def _mandrel(bench: Bench[TurnedWork], spec: ClampSpec, side: Side) -> Clamp:
    seat = next((s for s in mandrel_seats(bench.work, side) if is_size(spec.d, s.d0)), None)
    if seat is None or seat.d0 < MANDREL_MIN or bench.work.piece.length > _MANDREL_LENGTHS * seat.d0:
        bench.fail("no_mandrel_seat", least=MANDREL_MIN, lengths=_MANDREL_LENGTHS)
        return Clamp("mandrel", say("clamp.mandrel", d=spec.d or 0), spec.d, side)
    surface = bench.work.drawing.surface_of(seat, inner=True)
    lands = [s for s in mandrel_seats(bench.work, side) if is_size(seat.d0, s.d0)]
    span = max(s.z1 for s in lands) - min(s.z0 for s in lands)
    if bench.work.piece.length > MANDREL_SEATS * span or (surface and surface.section.edges):
        bench.warn("mandrel_seat_poor", d=seat.d0, length=span)
    size = surface.size if surface and surface.size and abs(surface.size.nominal - seat.d0) < EPS else seat.d0
    exact = surface is not None and (surface.grade or ROUGH_GRADE) <= bench.settings.accuracy.fit_grade
    key = "offset_mandrel" if spec.offset else "mandrel" if exact else "expanding_mandrel"
    text = say(f"clamp.{key}", d=size, offset=spec.offset)
    return Clamp("mandrel", text, seat.d0, side, seat.z0, seat.z1, offset=spec.offset or 0)


def _indexed_mandrel(bench: Bench[TurnedWork], spec: ClampSpec, side: Side) -> Clamp:
    """In the dividing head, for work with nothing to grip."""
    clamp = _on_its_thread(bench, spec, side) or _mandrel(bench, spec, side)
    text = say("clamp.in_head", how=clamp.text)
    return replace(clamp, text=text if clamp.d else say("clamp.locked", how=text))


def _in_a_socket(bench: Bench[TurnedWork], side: Side) -> Clamp | None:
    shank = holding_taper(bench.work, side) if bench.kind == "grind" else None
    if shank is None:
        return None
    return Clamp("mandrel", say("clamp.socket", taper=shank.label), None, side, *shank.segment[:2], bush=True)


def _on_its_thread(bench: Bench[TurnedWork], spec: ClampSpec, side: Side) -> Clamp | None:
    """Screwed to a fixture, where no bore takes a mandrel. What stands out of that must be stiff by itself."""
    work, indexing = bench.work, bench.kind in ("mill", "drill")
    thread = holding_thread(work, None if indexing else side)
    if thread is None or mandrel_seats(work, side):
        return None
    how = say("clamp.threaded_mandrel" if thread.inner else "clamp.threaded_bush", thread=thread.label)
    free = abs(work.end(side) - (thread.z1 if side == "right" else thread.z0))
    free = work.piece.length - thread.length if indexing else free
    if free > (ratio := bench.settings.rules.neck_ratio) * thread.d:
        # Routes were once frozen with long work milled like this.
        note = bench.warn if indexing and work.part.operations else bench.fail
        note("needs_tailstock", free=free, d=thread.d, ratio=ratio)
    if indexing:
        return Clamp("mandrel", how, side=side)
    return Clamp("mandrel", how, None, side, thread.z0, thread.z1, bush=not thread.inner)


def _centres(bench: Bench[TurnedWork], spec: ClampSpec, side: Side) -> Clamp:
    on_centre(bench, side)
    on_centre(bench, other(side))
    key = "head_centres" if spec.method == "dividing_head" else "face_driver" if bench.kind == "turn" else "centres"
    if key == "face_driver" and bench.work.drawing.least.face(other(side))[1] < _FACE_DRIVER_MIN:
        bench.fail("face_too_small_to_drive", least=_FACE_DRIVER_MIN)
    drawing = bench.work.drawing
    # A dog finds no place on work that is one ground cylinder from end to end.
    bare = bench.kind == "grind" and all(s.ground and s.segment.d0 == drawing.plain.diameter for s in drawing.outer)
    text = say("clamp.face_driver" if bare else f"clamp.{key}")
    if bench.kind == "turn" and (driving := bench.work.centre(other(side))) and driving.plug:
        text = say("clamp.plug_driver")
    if any(bench.work.pointed(end) and not bench.work.centre(end) for end in SIDES):
        text = say("word.list", items=[text, say("clamp.female_centre")])
    clamp = Clamp(spec.method, text, side=side, tailstock=True)
    return steadied(bench, spec, clamp, bench.work.piece.end(other(side)))


def mandrel_seats(work: TurnedWork, side: Side) -> list[Segment]:
    """Finished stretches of the narrowest part of a through bore, or the deep mouth of a blind one; longest first."""
    piece = work.piece
    throat, tail = piece.inner.smallest(), piece.end(other(side))

    def bears(seat: Segment) -> bool:
        state = work.state_at(True, (seat.z0 + seat.z1) / 2)
        if state is None or state.grade >= ROUGH_GRADE:
            return False
        if throat > EPS:
            return seat.d0 <= throat + EPS
        way_in = piece.inner.smallest(min(tail, seat.z0), max(tail, seat.z1))
        return way_in >= seat.d0 - EPS and seat.length >= piece.length / 2

    return sorted(filter(bears, seats(work, True)), key=lambda seat: -seat.length)

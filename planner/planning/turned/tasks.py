"""The tasks that the features and the ground surfaces of a turned part give the scheduler."""

from collections.abc import Iterator, Sequence
from typing import Any, assert_never

from planner.features.drilled import Drilled
from planner.features.eccentric import Throw
from planner.features.feature import Feature, Grindable, Way
from planner.features.radius import RoundEdge
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.segment import EPS
from planner.model.route import ClampMethod, ClampSpec, step
from planner.planning.holding.grips import SLIVER
from planner.planning.schedule import Option, Task
from planner.planning.turned.access import lies_on_a_blade
from planner.planning.turned.cuts import standing, uncut
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.faces import face_key
from planner.planning.turned.surfaces import LastTouch, Surface
from planner.planning.turned.work import TurnedWork

TurnedTask = Task[TurnedWork]
_SMALL_PIN, _CENTRELESS_BATCH = 8, 200
_BLENDED_FROM = 1  # a smaller radius is only a broken edge


def clamps(*methods: ClampMethod, sides: Sequence[Side] = SIDES[::-1], **more: Any) -> list[ClampSpec]:
    return [
        ClampSpec.model_construct(method=method, side=side, **more)
        for method in methods
        for side in (sides[:1] if method == "centres" else sides)
    ]


def centreless(drawing: Drawing) -> Surface | None:
    """The section that is ground with no centres: a small pin, a series of plain ones, or one that may keep none."""
    main = next((s for s in drawing.outer if s.ground and lies_on_a_blade(drawing, s)), None)
    small = main and main.segment.d0 <= _SMALL_PIN
    alone = sum(s.ground for s in drawing.surfaces) == 1 and not (
        drawing.tolerances.implied or drawing.tolerances.related
    )
    series = alone and main and main.segment.length > 0.8 * drawing.length and drawing.part.batch >= _CENTRELESS_BATCH
    return main if (small or series or not all(map(drawing.takes_a_centre, SIDES))) and not _toothed(drawing) else None


def _toothed(drawing: Drawing) -> bool:
    features = drawing.features.values()
    return any(
        way.posture == "spinning" and not f.inner for f in features for way in (f.ways()[0], *_grinding_way(drawing, f))
    )


def needs_centres(drawing: Drawing) -> bool:
    """Whether the work will be ground or hobbed between centres, for want of a bore that takes a mandrel."""
    toothed = _toothed(drawing)
    spun = (
        toothed
        or any(s.ground for s in drawing.outer)
        or any(f.stock and not f.inner and (not f.end or runs_true(drawing, f.side)) for f in drawing.faces.values())
    )
    disc = not toothed and drawing.length < drawing.plain.diameter / 2
    allowed = all(drawing.takes_a_centre(side) or drawing.pointed(side) for side in SIDES) and not centreless(drawing)
    return spun and allowed and not disc and not any(surface.locates for surface in drawing.bores)


def _grinding_way(drawing: Drawing, feature: Feature) -> list[Way]:
    way = feature.grinding_way() if isinstance(feature, Grindable) and drawing.flank_stock(feature) else None
    return [way] if way else []


def _spinning(drawing: Drawing) -> list[ClampSpec]:
    first: tuple[ClampMethod, ...] = ("centres", "mandrel") if needs_centres(drawing) else ("mandrel", "centres")
    if drawing.plain.inner.smallest() > drawing.settings.rules.mandrel_up_to:
        return clamps("chuck", "chuck_bore", "table", *first)
    return [*clamps(*first, "chuck", "chuck_tailstock", "chuck_bore"), *clamps("chuck", steady=True)]


def _holding(drawing: Drawing, feature: Feature, way: Way) -> list[ClampSpec]:
    """The clamps that give a posture, the best first."""
    side = feature.side or ("left" if feature.z0 < drawing.length - feature.z1 else "right")
    sides = (side,) if feature.one_sided else (side, other(side))
    head = [*clamps("dividing_head", sides=("right",), tailstock=True), *clamps("dividing_head")]
    vise = clamps("vise", sides=("right",))
    match way.posture:
        case "turning":
            return []
        case "lying":
            return [*head, *vise, *clamps("mandrel")]
        case "prisms":
            return [*vise, *head, *clamps("mandrel")]
        case "indexed":
            return [*head, *clamps("mandrel"), *vise]
        case "standing":
            return [clamp for one in sides for clamp in clamps("dividing_head", "table", "vise", sides=(one,))]
        case "face_indexed":
            return clamps("dividing_head", sides=sides)
        case "table":
            return clamps("table", sides=sides)
        case "hub":
            return (
                clamps("table", sides=sides[:1])
                if way.operation == "broach"
                else clamps("dividing_head", "table", sides=sides)
            )
        case "spinning":
            return _spinning(drawing)
        case "offset":
            offset = feature.offset.nominal if isinstance(feature, Throw) else None
            return clamps("chuck", "mandrel", sides=sides, offset=offset)
        case _:
            assert_never(way.posture)


def task_of(drawing: Drawing, feature: Feature, ways: Sequence[Way] = (), after: tuple[str, ...] = ()) -> TurnedTask:
    options = (
        Option(
            way.operation,
            tuple(step(kind, of=feature.handle) for kind in way.steps),
            tuple(_holding(drawing, feature, way)),
        )
        for way in ways or feature.ways()
    )
    return Task(feature.key, tuple(options), after)


def lathe_tasks(work: TurnedWork) -> Iterator[TurnedTask]:
    """Chamfers and grooves follow their section and the faces at its ends, and a thread or a knurl follows them."""
    drawing = work.drawing
    others = [
        f for f in drawing.features.values() if f.ways()[0].posture == "turning" and not work.piece.feature(f.key)
    ]
    for contour in drawing.contours:
        if uncut(work, contour) and (contour.drawn or any(f.ref == contour.ref for f in others)):
            faces = [side for side in SIDES if abs(contour.end(side)[0] - drawing.plain.end(side)) < EPS]
            yield task_of(
                drawing,
                contour,
                after=(contour.ref, *faces, *filter(None, [contour.side])) if contour.recess else (contour.ref, *faces),
            )
    for feature in others:
        yield task_of(drawing, feature, after=(feature.ref, *(c.key for c in drawing.contours if c.ref == feature.ref)))


def uncut_features(work: TurnedWork) -> list[Feature]:
    """Those that are cut after turning, and are not yet there."""
    features = work.drawing.features.values()
    return [f for f in features if f.ways()[0].posture != "turning" and work.piece.feature(f.key) is None]


def cutting_tasks(work: TurnedWork) -> list[TurnedTask]:
    return [task_of(work.drawing, feature) for feature in uncut_features(work)]


def runs_true(drawing: Drawing, side: Side) -> bool:
    """Whether an end face has a run-out, and so is ground while the work turns on its axis."""
    stated = (one for one in drawing.tolerances.stated if one.kind == "face_runout" and one.side == side)
    return any(face_key(drawing.seats[one.ref], side) == drawing.end_face(side).key for one in stated)


def grinding_tasks(work: TurnedWork) -> Iterator[TurnedTask]:
    """End faces, sections with their shoulders, then flanks: whatever still has its grinding stock, or will have."""
    drawing, piece = work.drawing, work.piece
    # Pressure pads are for work that has two broad faces, and no shank to be held by.
    pin = sum(s.segment.length > max(s.segment.d0 / 2, SLIVER) for s in drawing.outer) > 1
    pin |= min(drawing.end_face(side).high for side in SIDES) < drawing.length / 3
    spun = (*_spinning(drawing), *([] if pin else clamps("table", sides=("right",))))
    for side in SIDES:
        if (face := drawing.end_face(side)).stock and abs(piece.end(side) - face.z) > EPS:
            flat = Option("grind_flat", (step("grind_face", side=side),), tuple(clamps("table", sides=(side,))))
            options = [flat, Option("grind", (step("grind_shoulder", of=face.ref, side=side),), spun)]
            yield Task(side, tuple(reversed(options) if runs_true(drawing, side) else options))
    main = centreless(drawing)
    for surface in sorted(drawing.surfaces, key=lambda surface: surface is not main):
        kind, held = ("grind_bore", tuple(_open_to_a_wheel(drawing, surface))) if surface.inner else ("grind", spun)
        if surface.ground and standing(work, surface.segment, surface.inner):
            options = [Option(kind, (step(kind, of=surface.ref),), held)]
            if not surface.inner and lies_on_a_blade(drawing, surface):
                blade = Option(
                    "grind_centreless",
                    (step("grind_centreless", of=surface.ref),),
                    tuple(clamps("centreless", sides=("right",))),
                )
                options.insert(0 if surface is main else 1, blade)
            yield Task(surface.ref, tuple(options))
        for face in (
            face for face in drawing.faces.values() if face.ref == surface.ref and face.stock and not face.end
        ):
            shoulder = step("grind_shoulder", of=surface.ref, side=other(face.side))
            yield Task(f"{surface.ref} {face.side}", (Option(kind, (shoulder,), held),), (surface.ref,))
    for feature in drawing.features.values():
        made = piece.feature(feature.key)
        if (ways := _grinding_way(drawing, feature)) and not (made and made.done):
            yield task_of(drawing, feature, ways)


def touching_tasks(work: TurnedWork, touch: LastTouch) -> Iterator[TurnedTask]:
    """What is lapped, polished or reground, and has not been."""
    drawing = work.drawing
    for surface in (surface for surface in drawing.surfaces if surface.last_touch == touch):
        spec, state = step(touch, of=surface.ref), work.state_of(surface)
        if touch == "regrind":
            blade = Option("grind_centreless", (spec,), tuple(clamps("centreless", sides=("right",))))
            yield Task(surface.ref, (Option("grind", (spec,), tuple(_spinning(drawing))), blade))
        elif touch == "lap" or not state or state.ra > surface.ra or work.coated:
            yield Task(surface.ref, (Option("lap" if touch == "lap" else "manual", (spec,)),))
    for edge in drawing.named(None, RoundEdge) if touch == "polish" and not work.coated else ():
        if (seat := drawing.surface(edge.ref)) and seat.ground and seat.section.ra and edge.radius >= _BLENDED_FROM:
            yield Task(edge.key, (Option("manual", (step("blend", of=edge.handle),)),))
    for holes in drawing.named(None, Drilled):
        if touch == "lap" and drawing.lapped(holes):
            yield Task(holes.key, (Option("lap", (step("lap_holes", of=holes.handle),)),))


def _open_to_a_wheel(drawing: Drawing, bore: Surface) -> list[ClampSpec]:
    """A bore is ground from an end that it opens to, the nearer one first."""
    s, inner, length = bore.segment, drawing.plain.inner, drawing.length
    mouths: dict[Side, float] = {"left": inner.smallest(0, s.z0), "right": inner.smallest(s.z1, length)}
    nearer = SIDES if s.z1 <= length - s.z0 else SIDES[::-1]
    sides = [side for side in nearer if mouths[side] >= s.largest - EPS] or [max(nearer, key=mouths.__getitem__)]
    on_a_face = clamps("table", sides=sides) if length < drawing.plain.diameter else []
    return [*clamps("chuck", sides=sides), *clamps("chuck", sides=sides, steady=True), *on_a_face]

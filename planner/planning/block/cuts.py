"""What the steps on a block share: finding a feature, reaching it, and leaving it cut."""

from dataclasses import replace
from itertools import takewhile

from planner.base.typed import shown
from planner.base.wording import Words, say
from planner.features.milled.feature import FAR, Feature
from planner.geometry.faces import FACES, SIDES, Face, axis_of, opposite
from planner.geometry.prism import EPS
from planner.model.block_features import OUTLINE
from planner.model.milling_settings import Finish
from planner.model.plan import Mark, Step
from planner.model.route import StepSpec
from planner.model.solid import BlockClamp, Cut
from planner.planning.block import words
from planner.planning.block.work import BlockBench, SurfaceState, faces_up, features_for
from planner.planning.heat import too_hard_to_cut

_CRUMB = 0.01  # mm³
_SETTING_TRUE = 5  # minutes
_HOLDER, _HOLDER_NOSE = 15, 40  # room that a tool's holder needs beside the wall, over this much of its length


def held(bench: BlockBench) -> BlockClamp:
    return bench.need(bench.work.held, "clamp")


def face_named(bench: BlockBench, spec: StepSpec) -> Face:
    name = (spec.of or held(bench).face).lower()
    if name not in FACES:
        bench.refuse("block_no_such_face", "of", name=shown(name), known=FACES)
    return name


def features_named(bench: BlockBench, spec: StepSpec) -> list[Feature]:
    known, found = features_for(bench, spec)
    if not found:
        names = [feature.handle for feature in known]
        bench.refuse("no_such_feature", "of", step=spec.kind, known=names or say("word.none"))
    return found


def feature_named(bench: BlockBench, spec: StepSpec) -> Feature:
    """The feature that `of` names, or the only one of its kind. It must face the spindle."""
    up, found = held(bench).face, features_named(bench, spec)
    reached = [feature for feature in found if up in faces_up(bench, spec, feature)]
    if not reached:
        wrong_face(bench, faces_up(bench, spec, found[0])[0])
    feature = (reached or found)[0]
    marked_out = (
        "mill" not in bench.machine.kinds and bench.kind == "drill" and feature.ref not in bench.work.piece.cuts
    )
    if marked_out and any(size.toleranced for sizes in feature.entry.coordinates() for size in sizes):
        bench.fail("block_place_not_held", of=feature.name, machine=bench.machine.name)
    if bench.kind == "mill":
        if bench.work.drawing.finely_placed(feature) and _second_choice(bench):
            bench.fail("block_needs_contouring", of=feature.name, machine=bench.machine.name)
        spread = (max(own) - min(own) for own in zip(*feature.centres, strict=True))
        within_travel(bench, max(spread), None if feature.from_faces else feature.key)
    return feature


def within_travel(bench: BlockBench, length: float, key: str | None) -> None:
    """Work longer than the travel is moved along and set true again, which will do for a plain surface `key`."""
    work, machine, travel = bench.work, bench.machine, bench.machine.travel
    if travel is None or length <= travel or work.moved_along:
        return
    feature = work.drawing.features.get(key or "")
    plain = key and ((feature and feature.round) or work.drawing.need(key).grade >= bench.settings.milling.plain.grade)
    if not plain or length > 2 * travel:
        bench.within(length, travel, "over_travel")
        return
    work.moved_along = True
    text = say("block.step.move_along", travel=travel)
    bench.steps.append(Step("move_along", text, time_min=machine.handling_min + _SETTING_TRUE, manual=True))


def wrong_face(bench: BlockBench, face: Face) -> None:
    bench.fail("block_wrong_face", "of", face=words.face_name(face), up=words.face_name(held(bench).face), key=face)


def must_be_soft(bench: BlockBench, key: str) -> None:
    for treatment in bench.work.treated:
        if too_hard_to_cut(treatment, bench.settings.rules) and bench.work.drawing.covers(treatment, key):
            bench.fail("too_hard", process=say(f"process.{treatment.process}"))


def must_follow_curves(bench: BlockBench, feature: Feature) -> None:
    """A mill that is worked by hand opens a bore with its boring head, so there it is only the second choice."""
    if not bench.machine.contouring and (not feature.round or feature.thread or _second_choice(bench)):
        bench.fail("block_needs_contouring", of=feature.name, machine=bench.machine.name)


def _second_choice(bench: BlockBench) -> bool:
    """Whether the mill is worked by hand, and the plan is free to take a better one."""
    part, mills = bench.work.part, bench.work.shop.machines.values()
    free = not part.operations and "mill" not in part.machines
    better = any(m.contouring and "mill" in m.kinds and not (m.subcontract or m.vertical) for m in mills)
    return free and better and not bench.machine.contouring


def later_steps(bench: BlockBench) -> list[StepSpec]:
    """Those that follow in the same clamping."""
    return list(takewhile(lambda step: step.kind != "reclamp", bench.operation.steps[len(bench.specs) :]))


def must_not_be_nitrided(bench: BlockBench, key: str) -> None:
    if any(t.process == "nitride" and bench.work.drawing.covers(t, key) for t in bench.work.treated):
        bench.fail("ground_after_nitriding")


def ground_to(bench: BlockBench, key: str) -> Words:
    """The roughness to grind to, where it is one that the grinder has to mind."""
    ra = bench.work.drawing.need(key).ra
    return say("word.ra", ra=ra) if ra <= bench.settings.milling.finish.ra else ""


def facing(bench: BlockBench, feature: Feature) -> Feature:
    """What goes right through can be cut from either end."""
    up = held(bench).face
    return replace(feature, face=up, start=0) if feature.depth is None and feature.face == opposite(up) else feature


def metal(bench: BlockBench, cut: Cut) -> tuple[float, float]:
    """The levels at which a tool first meets metal and last leaves it."""
    piece, feature = bench.work.piece, facing(bench, cut.feature)
    rays = [spans for centre in feature.centres for spans in piece.metal_in(feature, centre, cut.stock)]
    spans = [(a, min(b, cut.bottom)) for spans in rays for a, b in spans if a < cut.bottom - EPS]
    if not spans and not feature.round and feature.key not in piece.cuts and piece.taken_by(cut) > _CRUMB:
        # Its walls stand in the air of other cuts, and its metal lies between them.
        return feature.start, min(cut.bottom, piece.size[axis_of(feature.face)])
    if not spans:
        bench.refuse("block_cuts_air", "of", of=feature.name)
    return min(a for a, _ in spans), max(b for _, b in spans)


def reach(bench: BlockBench, feature: Feature, last: float) -> float:
    """How far the tool stands out: its holder stays above the metal round the feature."""
    piece, feature = bench.work.piece, facing(bench, feature)
    rays = [spans for centre in feature.centres for spans in piece.metal_in(feature, centre, -_HOLDER)]
    top = words.surface_level(piece, feature)
    if feature.depth is None and not (feature.round or feature.outer):  # the holder may dip into a recess round it
        rings = (-share * _HOLDER for share in (0, 1 / 3, 2 / 3))
        rays += [spans for ring in rings for at in feature.centres for spans in piece.metal_in(feature, at, ring)]
        top = min(top + _HOLDER_NOSE, last)
    return last - min(top, *(spans[0][0] if spans else FAR for spans in rays))


def planned(bench: BlockBench, spec: StepSpec, feature: Feature, stock: float, floor: float = 0) -> Cut:
    """The cut that a step asks for: `stock` on the walls unless it states its own, and `to` for another depth."""
    if spec.d and feature.round:
        stock = round(feature.radius - spec.d / 2, 6)
    elif spec.allowance is not None:
        stock, floor = spec.allowance, spec.allowance if spec.cut == "rough" or not feature.round else 0
    if stock >= min(feature.half) - EPS and not feature.outer:
        bench.refuse("block_cuts_air", "allowance", of=feature.name)
    bottom = feature.start + spec.end if spec.end is not None else feature.bottom - (floor if feature.depth else 0)
    return Cut(feature, round(bottom, 6), stock)


def take(bench: BlockBench, cut: Cut, finish: Finish, deepest: float | None = None) -> tuple[Mark, ...]:
    """Leave a cut in the work; one that takes metal which the drawing keeps is a fault."""
    work, feature = bench.work, cut.feature
    widest = feature.size.limits()[1] if not feature.thread else 2 * feature.radius + feature.thread.pitch / 5
    if cut.stock < -EPS and cut.width > widest + EPS:
        bench.fail("block_too_wide", "d", of=feature.name, d=cut.width, most=widest)
    if cut.bottom > (deepest or feature.bottom) + EPS:
        most = (deepest or feature.bottom) - feature.start
        bench.fail("block_cut_too_deep", "to", of=feature.name, depth=cut.bottom - feature.start, most=most)
    before = work.piece.cuts.get(feature.key)
    if before and before.stock < cut.stock - EPS:
        cut = replace(cut, stock=before.stock)
    work.piece = work.piece.with_cuts([cut])
    for key in (feature.key, *(side for side in SIDES if feature.key == OUTLINE and side in work.drawing.machined)):
        leave(bench, key, finish.grade, finish.ra)
    if feature.key == OUTLINE:
        free_outline(bench)
    return (words.mark(feature.key, words.described(work.piece.cuts[feature.key], work.piece)),)


def free_outline(bench: BlockBench) -> None:
    """Once a milled outline goes right through, the sides keep only its stock, or their own for grinding."""
    work, piece = bench.work, bench.work.piece
    cut = piece.cuts.get(OUTLINE)
    if cut and bench.kind != "supply" and cut.bottom >= piece.size[2] + piece.stock["bottom"] - EPS:
        for side in SIDES:
            piece = piece.faced(side, min(piece.stock[side], max(cut.stock, work.drawing.grinding_stock(side))))
        work.piece = piece.with_cuts([replace(cut, bottom=FAR)])


def leave(bench: BlockBench, key: str, grade: float, ra: float) -> None:
    bench.work.states = {**bench.work.states, key: SurfaceState(grade, ra, bench.where)}


def made(bench: BlockBench, feature: Feature) -> Cut:
    """A feature that an earlier step must have opened."""
    cut = bench.work.piece.cuts.get(feature.key)
    if cut is None:
        bench.refuse("block_not_opened", "of", of=feature.name)
    return cut

"""Where a block differs from its drawing at the end of a route, and what no route could give it."""

from collections.abc import Iterator

from planner.base.fields import Size
from planner.base.findings import Finding, Where, error, warning
from planner.base.wording import Words
from planner.features.milled.cylinders import Hole
from planner.features.milled.feature import FAR, Feature
from planner.geometry.faces import FACES, axis_of
from planner.geometry.prism import EPS, meet
from planner.model.block_features import LEVEL
from planner.model.solid import POINT, Cut
from planner.planning.block import words
from planner.planning.block.drawing import DRILLED, Drawing
from planner.planning.block.surfaces import grade
from planner.planning.block.work import BlockWork
from planner.planning.heat import left_undone

_TAP_ROOM = 2  # pitches
_SOUND_WALL = 1.5


def differences(work: BlockWork) -> Iterator[Finding]:
    drawing, part = work.drawing, work.drawing.part
    for face in drawing.machined:
        name, stock, state = words.face_name(face), work.piece.stock[face], work.states.get(face)
        if stock > EPS:
            where = state.where if state and state.where.line else part.where.at("block")
            yield error("block_stock_left", where, of=name, stock=stock)
        elif state is None:
            yield error("left_raw", part.where.at("stock" if part.stock else "block"), of=name)
        else:
            yield from _quality(work, face, name, part.where.at("block"))
    for feature in drawing.features.values():
        yield from _feature(work, feature)
    yield from left_undone(part, work.treated)


def _feature(work: BlockWork, feature: Feature) -> Iterator[Finding]:
    cut, name = work.piece.cuts.get(feature.key), feature.name
    if cut is None:
        yield error("feature_missing", feature.where, feature=name, name=feature.handle)
        return
    if feature.key in work.drawing.delivered:
        return
    last = work.states[feature.key].where
    where = last if last.line else feature.where
    if cut.stock > EPS and (feature.outer or cut.width < feature.size.limits()[0] - EPS) and not cut.tapped:
        yield error("block_stock_left", where, of=name, stock=cut.stock)
    elif cut.bottom < feature.bottom - EPS:
        yield error("block_too_shallow", where, of=name, depth=cut.bottom - feature.start)
    elif feature.thread and not cut.tapped:
        yield error("feature_unfinished", where, feature=name, name=feature.handle)
    else:
        yield from _quality(work, feature.key, name, feature.where)
        tapped = work.drawing.ways[feature.key] == "tapped"
        if tapped and feature.thread and cut.bottom < min(feature.bottom + _TAP_ROOM * feature.thread.pitch, FAR):
            yield warning("block_tap_room", feature.where, of=name, room=cut.bottom - feature.bottom)
        yield from _near_a_channel(work.drawing, cut)
        yield from _through_its_floor(work.drawing, feature)
        drawing = work.drawing
        if drawing.ways[feature.key] in DRILLED and drawing.finely_placed(feature) and not drawing.trued(feature):
            yield warning("block_place_drilled", feature.where, of=name, held=drawing.milling.drilled_place)


def _through_its_floor(drawing: Drawing, hole: Feature) -> Iterator[Finding]:
    """Its depth counts from the floor that it starts in, but drawings often give it from the face."""
    if not (isinstance(hole, Hole) and hole.depth and 0 < hole.start < hole.depth.nominal):
        return
    floors = drawing.floors_under(hole)
    others = [f for f in drawing.features.values() if isinstance(f, Hole) and f.face != hole.face]

    def met(bottom: float) -> list[Hole]:
        own = [prism.bounds for prism in drawing.piece.prisms_of(Cut(hole, bottom))]
        rooms = ((f, prism.bounds) for f in others for prism in drawing.piece.prisms_of(Cut(f, f.bottom)))
        return [f for f, room in rooms if any(meet(room, bounds) for bounds in own)]

    anyway = met(hole.depth.nominal)
    # The passage under a port has to lead somewhere.
    meant = not anyway and any(floor.thread for floor in floors)
    if not meant and (broken := [f for f in met(hole.bottom) if f not in anyway]):
        sizes = {"bottom": hole.bottom, "right": round(hole.depth.nominal - hole.start, 3), "depth": hole.depth.nominal}
        yield warning("block_depth_from_floor", hole.where.at("depth"), of=hole.name, other=broken[0].name, **sizes)


def _near_a_channel(drawing: Drawing, cut: Cut) -> Iterator[Finding]:
    """A drawing seldom says how deep the drill goes under a thread, and so whether it is to break through."""
    hole = cut.feature
    if hole.thread and hole.depth and (channels := drawing.channel_under(hole)):
        tip = cut.bottom + cut.pointed * POINT * cut.width
        rays = drawing.piece.metal_under(hole.face, hole.centres)
        walls = [end - start for spans in rays for start, end in spans[:-1] if abs(start - tip) < LEVEL]
        if walls and min(walls) < _SOUND_WALL:
            other = min(channels, key=lambda channel: _apart(drawing, cut, channel))
            yield warning("block_near_channel", hole.where, of=hole.name, wall=min(walls), other=other.name)


def _apart(drawing: Drawing, cut: Cut, channel: Feature) -> float:
    """Along the axis of a hole, between it and one that crosses that axis."""
    axis, cuts = axis_of(cut.feature.face), (cut, Cut(channel, channel.bottom))
    own, others = ([prism.bounds[axis] for prism in drawing.piece.prisms_of(one)] for one in cuts)
    return min(max(a[0] - b[1], b[0] - a[1]) for a in own for b in others)


def _quality(work: BlockWork, key: str, name: Words, drawn_at: Where) -> Iterator[Finding]:
    drawing, state = work.drawing, work.states[key]
    need, where = drawing.need(key), state.where if state.where.line else drawn_at
    quenched = state.moved and state.grade <= max(drawing.milling.hardened_grade, need.grade)
    if quenched and drawing.ways.get(key) in ("reamed", "bored"):  # too small to grind
        yield warning("holes_distort", drawn_at, size=drawing.features[key].shape())
    elif state.grade > need.grade and not (quenched and key in drawing.features and not drawing.ground(key)):
        yield error("grade_not_held", where, of=name, grade=need.grade, held=state.grade)
    elif state.moved:
        yield warning("block_distorted", drawn_at, of=name)
    if state.ra > need.ra + EPS:
        yield error("too_rough", where, of=name, ra=need.ra, held=state.ra)


def beyond_reach(drawing: Drawing) -> Iterator[Finding]:
    rules, milling, part = drawing.settings.rules, drawing.milling, drawing.part

    def too_fine(size: Size | None, best: float, where: Where) -> Iterator[Finding]:
        if grade(size) < best:
            yield error("too_fine", where, size=size, grade=grade(size), best=best)

    for key, size in zip(("length", "width", "height"), part.block.sizes, strict=True):
        yield from too_fine(size, rules.grinding_grade, part.block.where.at(key))
    for face in FACES:
        if face in drawing.machined and (ra := drawing.need(face).ra) < rules.grinding_ra:
            where = next((entry.where for entry in part.faces if face in entry.face), part.where).at("ra")
            yield error("too_smooth", where, ra=ra, best=rules.grinding_ra)
    for key, feature in drawing.features.items():
        ra, closed, milled = (
            drawing.need(key).ra,
            not feature.round and not drawing.ground(key),
            drawing.milled_best(key),
        )
        if closed and ra < milled.ra and key not in drawing.delivered:
            yield error("block_not_ground", feature.where, of=feature.name, grade=milled.grade, ra=milled.ra)
        elif ra < rules.grinding_ra:
            yield error("too_smooth", feature.where.at("ra"), ra=ra, best=rules.grinding_ra)
        if (
            feature.open_sided
            and not feature.cosmetic
            and key != feature.ref
            and not drawing.features[feature.ref].open_sided
        ):
            yield warning("block_open_counterbore", feature.where, of=feature.name)
        best = milled.grade if closed else rules.grinding_grade
        yield from too_fine(feature.size, best, feature.where)
        yield from too_fine(feature.length, best, feature.where)
        yield from too_fine(feature.depth, milled.grade if feature.round else best, feature.where.at("depth"))
        for sizes in feature.entry.coordinates():
            for size in sizes:
                low, high = size.limits()
                if high - low < 2 * milling.finest_place - EPS:
                    yield from too_fine(size, rules.grinding_grade, feature.entry.where)
                elif grade(size) < milling.bored.grade and not drawing.ground(key) and key == feature.ref:
                    yield warning("block_place_fine", feature.entry.where, of=feature.name, size=size)

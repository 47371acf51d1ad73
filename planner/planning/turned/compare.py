"""The last step of the replay: what is left must equal the drawing."""

import math
from collections.abc import Iterator
from itertools import pairwise

from planner.base.findings import Finding, Where, error, warning
from planner.features.centre import Centre
from planner.features.feature import Contour
from planner.features.form import Form
from planner.geometry.ends import SIDES
from planner.planning.heat import left_undone
from planner.planning.holding.round_work import ROUGH_GRADE, SurfaceState
from planner.planning.turned.choices import tolerance
from planner.planning.turned.cuts import standing, uncut
from planner.planning.turned.drawing import limits
from planner.planning.turned.runout import runout_faults
from planner.planning.turned.stock_left import AXIAL, RADIAL, above
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork
from planner.stock.shaped import Shaped


def shape_faults(work: TurnedWork) -> Iterator[Finding]:
    """What the lathe should have taken and has not: metal beyond the grinding stock, a groove or a thread."""
    drawing = work.drawing
    for surface in drawing.surfaces:
        s = surface.turned
        slack = (
            max(limits(surface.size)[1 - surface.inner] * (1, -1)[surface.inner], 0) / 2
            if surface.size and surface.as_drilled
            else 0
        )
        left = (
            depth
            for depth in standing(work, s, surface.inner)
            if depth.length > AXIAL and depth.largest > slack + RADIAL
        )
        if not surface.formed and any(left):
            yield error("out_of_reach", surface.where, of=surface.label, z0=s.z0, z1=s.z1)
    for feature in (*drawing.contours, *drawing.features.values()):
        missing = (
            feature.drawn and uncut(work, feature)
            if isinstance(feature, Contour)
            else not work.piece.feature(feature.key)
        )
        if missing and feature.ways()[0].posture == "turning":
            yield error("out_of_reach", feature.where, of=feature.name, z0=feature.z0, z1=feature.z1)


def accuracy_faults(work: TurnedWork) -> Iterator[Finding]:
    """What is wrong with the surfaces that are finished so far. These came after the first frozen routes, and warn."""
    drawing, accuracy = work.drawing, work.shop.settings.accuracy
    for surface in (surface for surface in drawing.surfaces if work.is_finished(surface) and not surface.blank):
        states = [state for _, state in _stretches(work, surface) if state]
        if len({state.operation for state in states}) > 1 and (surface.grade or math.inf) <= accuracy.one_cut_grade:
            yield warning("fit_in_two_cuts", surface.where, of=surface.label)
    for face in drawing.faces.values():
        state, asked = work.faces.get(face.key), face.ra or drawing.part.ra
        parted = state and face.end and state.grade >= ROUGH_GRADE
        if state and not face.stock and (face.ra or parted) and state.ra > asked * 1.001:
            yield warning("face_too_rough", drawing.seats[face.ref].where, face=face.label, ra=asked, held=state.ra)
        for size in (drawing.overall, *(s.section.l for s in drawing.lengths_to(face))) if parted else ():
            if not face.stock and size.toleranced and tolerance(size) < work.parted_within:
                yield warning("length_not_held", drawing.seats[face.ref].where, size=size)
    yield from runout_faults(work)


def compare(work: TurnedWork) -> Iterator[Finding]:
    piece, drawing, part = work.piece, work.drawing, work.part
    route = part.where.at("operations") if part.operations else None
    spoiled = set()
    for inner, left in (
        (False, above(piece.outer, drawing.most.outer)),
        (True, above(drawing.most.inner, piece.inner)),
    ):
        for pair in left:
            stands = pair[inner]
            z = (stands.z0 + stands.z1) / 2
            surface = next(s for s in drawing.surfaces if s.inner == inner and s.segment.z0 <= z <= s.segment.z1)
            if surface.ref not in spoiled:
                spoiled.add(surface.ref)
                drawn = (drawing.piece.profile(inner)).at(z)
                where = _blame(work, inner, z, route or surface.where)
                yield error(
                    "metal_left", where, z0=stands.z0, z1=stands.z1, d=stands.at(z), drawn=drawn, of=surface.label
                )
    low, high = limits(drawing.overall)
    off = [abs(piece.end(side) - drawing.plain.end(side)) for side in SIDES]
    if piece.length > drawing.length + high + RADIAL or max(off) > high - low + RADIAL:
        yield error("length_left", route or part.where, length=piece.length, drawn=drawing.overall)
    for surface in drawing.surfaces:
        if surface.ref not in spoiled:
            yield from _finish(work, surface, route or surface.where)
    for key, feature in drawing.features.items():
        cut = piece.feature(key)
        if cut is None or not (cut.done or isinstance(cut, Centre)):
            words = {"feature": feature.name, "name": drawing.name(feature)}
            yield error("feature_missing" if cut is None else "feature_unfinished", feature.where, **words)
    for contour in drawing.contours:
        if contour.recess and contour.recess not in piece.recesses:
            yield error("feature_missing", contour.where, feature=contour.name, name=contour.handle)
    if part.balance and not work.balanced:
        yield error("not_balanced", part.where.at("balance"))
    if (coat := work.coat) and coat.coating and coat.coating.fits == "allow":
        for surface in (
            surface for surface in drawing.outer if surface.delivered and surface.label in work.masked(coat)
        ):
            yield warning("left_bare", surface.where, of=surface.label)
    yield from left_undone(part, work.treated)
    yield from accuracy_faults(work)


def _blame(work: TurnedWork, inner: bool, z: float, otherwise: Where) -> Where:
    state = work.state_at(inner, z)
    return state.where if state and state.where.line else otherwise


def _stretches(work: TurnedWork, surface: Surface) -> Iterator[tuple[float, SurfaceState | None]]:
    """The middle and the state of each stretch of a section that no groove or chamfer takes."""
    s, inner = surface.segment, surface.inner
    details = [c for c in work.drawing.contours if c.ref == surface.ref and c.cuts and not isinstance(c, Form)]
    # The foot of a ground shoulder belongs to that shoulder.
    start, end = max(s.z0, surface.turned.z0), min(s.z1, surface.turned.z1)
    states = [state for state in work.states if state.z0 <= end and start <= state.z1 and state.inner == inner]
    cuts = {z for state in states for z in (state.z0, state.z1)}
    cuts |= {z for detail in details for z in (detail.z0, detail.z1)}
    for z0, z1 in pairwise(sorted({start, end} | {z for z in cuts if start < z < end})):
        z = (z0 + z1) / 2
        if z1 - z0 > AXIAL and not any(detail.z0 <= z <= detail.z1 for detail in details):
            yield z, work.state_at(inner, z)


def _under_a_shoulders_stock(work: TurnedWork, surface: Surface, z: float) -> bool:
    """Facing a cast or forged shoulder takes its stock right down to the raw surface at its foot."""
    form, seat = work.blank.form, work.drawing.seats[surface.ref]
    ends = (surface.segment.edge(side)[0] for side in SIDES if seat.rise(side) > 0)
    return isinstance(form, Shaped) and any(abs(z - end) <= form.allowance for end in ends)


def _finish(work: TurnedWork, surface: Surface, otherwise: Where) -> Iterator[Finding]:
    """The last cut on every stretch of a section must hold its tolerance and its roughness."""
    section, blank = surface.section, work.blank
    for z, state in () if surface.blank or section.thread else _stretches(work, surface):
        where, raw = (
            _blame(work, surface.inner, z, otherwise),
            state is None or not (state.operation or state.grade == 0),
        )
        if not section.machined and not raw and _under_a_shoulders_stock(work, surface, z):
            continue
        if not section.machined:
            bright = blank.form.delivered(surface.inner)
            if not raw or abs(work.piece.profile(surface.inner).at(z) - surface.segment.at(z)) > 0.05:
                yield error("raw_not_stock", surface.where.at("machined"), of=surface.label, blank=blank.designation)
            elif (size := surface.size) and size.toleranced and not (bright and size.holds(bright)):
                yield warning("raw_out_of_limits", surface.where.at("d"), of=surface.label, blank=blank.designation)
        elif raw and state and not surface.delivered and (surface.size and surface.size.toleranced):
            yield error("bar_does_not_meet", surface.where.at("d"), of=surface.label, blank=blank.designation)
        elif state is None:
            if section.ra or (surface.grade or 99) < 12:
                yield error("left_raw", where, of=surface.label)
            elif blank.kind == "bar" and work.part.stock:
                yield warning("left_black", surface.where, of=surface.label)
        elif surface.grade is not None and state.grade > surface.grade:
            yield error("grade_not_held", where, of=surface.label, grade=surface.grade, held=state.grade)
        elif state.ra > surface.ra * 1.001 and not (state.drilled and not section.ra):
            yield error("too_rough", where, of=surface.label, ra=surface.ra, held=state.ra)
        elif state.spoilt_by:
            yield warning("size_spoilt", surface.where, of=surface.label, by=state.spoilt_by)
        else:
            continue
        return

"""From the marks of an operation's steps to what its sketch shows: the last mark on a surface wins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Literal

from planner.base.frozen import frozen
from planner.base.wording import Wording
from planner.features.feature import Feature
from planner.features.thread import ScrewThread
from planner.geometry.ends import Side
from planner.geometry.figures import Shape
from planner.geometry.half_section import Recess
from planner.geometry.profile import Profile
from planner.geometry.segment import Segment
from planner.model.plan import Clamp, Mark
from planner.model.workpiece import Workpiece

NEAR = 0.004
_CHAMFER = 6.0  # a cone no longer than this, at about 45°
_GROOVE = 12.0

Role = Literal["round", "cone"] | Shape
SECTIONS = ("round", "cone", "taper", "form")  # the roles that are more than a detail


@frozen
class Surface:
    """A marked round surface. `span` is what gets dimensioned; `pieces` are what chamfers and grooves leave of it."""

    role: Role
    inner: bool
    span: Segment
    pieces: list[Segment]
    text: str

    @property
    def longest(self) -> Segment:
        return max(self.pieces, key=lambda piece: (piece.cylindrical and self.role == "groove", piece.length))


@frozen
class Hollow:
    """A marked face groove, open to `side`."""

    recess: Recess
    side: Side
    text: str


@dataclass
class Marked:
    surfaces: list[Surface] = field(default_factory=list)
    hollows: list[Hollow] = field(default_factory=list)
    faces: list[Mark] = field(default_factory=list)
    features: list[tuple[Feature, str]] = field(default_factory=list)


def mirrored(piece: Workpiece, marks: Sequence[Mark], clamp: Clamp) -> tuple[Workpiece, list[Mark], Clamp]:
    """Turned end for end, so that the left end faces right."""

    def minus(z: float | None) -> float | None:
        return None if z is None else -z

    return (
        piece.moved(0, -1),
        [mark.moved(0, -1) for mark in marks],
        replace(clamp, side="right", z0=minus(clamp.z1), z1=minus(clamp.z0), steady_z=minus(clamp.steady_z)),
    )


def marked(piece: Workpiece, marks: Sequence[Mark], wording: Wording) -> Marked:
    found = Marked()
    for inner in (False, True):
        own = [mark for mark in marks if mark.surface == ("inner" if inner else "outer") and mark.z1 - mark.z0 > NEAR]
        surfaces = _surfaces(piece.profile(inner), inner, own, wording)
        found.surfaces += [*_counted(surfaces, wording), *_fillets(piece.profile(inner), surfaces, wording)]
    for mark in (mark for mark in marks if mark.surface == "recess" and mark.side):
        ring = mark.z0, mark.z1, *sorted((mark.d0, mark.d1))
        same = (r for r in piece.recesses if math.dist(ring, (r.z0, r.z1, r.low.smallest(), r.high.largest())) < NEAR)
        found.hollows += [Hollow(piece.within(r), mark.side or "right", wording(mark.label)) for r in same]
    found.faces = [mark for mark in marks if mark.surface == "face" and mark.z1 - mark.z0 <= NEAR]
    for key, mark in {mark.feature: mark for mark in marks if mark.surface == "feature"}.items():
        if feature := piece.feature(key or ""):
            text = wording(feature.caption if mark.label in (None, feature.label) else mark.label)
            found.features.append((feature, text))
    for feature in (feature for feature in piece.features if isinstance(feature, ScrewThread)):
        cut_here = next((text for own, text in found.features if own is feature), None)
        found.surfaces = [_threaded(surface, feature, cut_here, wording) for surface in found.surfaces]
    return found


def _threaded(surface: Surface, thread: Feature, cut_here: str | None, wording: Wording) -> Surface:
    """A surface turned and then threaded is called by its thread; an inner thread is measured at its root."""
    s = surface.longest
    if surface.role != "round" or surface.inner != thread.inner or s.z0 < thread.z0 - NEAR or s.z1 > thread.z1 + NEAR:
        return surface
    if not surface.inner:
        return replace(surface, text=cut_here or surface.text)
    if thread.label and surface.text.startswith(wording(thread.label)):
        return replace(surface, span=surface.span._replace(d0=thread.d, d1=thread.d))
    return surface


def role_of(line: Segment, profile: Profile, inner: bool) -> Role:
    if not line.cylindrical:
        return "edge" if line.length <= _CHAMFER and abs(line.d1 - line.d0) > line.length else "cone"
    if line.length > _GROOVE or line.z0 - NEAR < profile.segments[0].z0 or line.z1 + NEAR > profile.segments[-1].z1:
        return "round"
    sides = [profile.at(z) - line.d0 for z in (line.z0 - NEAR, line.z1 + NEAR)]
    return "groove" if all((-side if inner else side) > NEAR for side in sides) else "round"


def _surfaces(profile: Profile, inner: bool, marks: Sequence[Mark], wording: Wording) -> list[Surface]:
    surfaces: list[Surface] = []
    taken: list[Segment] = []  # by later marks
    covered: list[Segment] = []  # by later marks that are more than a detail
    for mark in reversed(marks):
        line = mark.segment
        role = mark.shape or role_of(line, profile, inner)
        on_metal = [
            s
            for cut in mark.cuts or [line]
            for s in profile.within(cut.z0, cut.z1)
            if abs(s.d0 - cut.at(s.z0)) < NEAR and abs(s.d1 - cut.at(s.z1)) < NEAR
        ]
        pieces = [rest for s in on_metal for rest in _without(s, taken)]
        if not pieces:
            continue
        taken += pieces
        z0, z1 = max(mark.z0, profile.segments[0].z0), min(mark.z1, profile.segments[-1].z1)
        for span in _without(line.between(z0, z1), covered):
            if own := [s for s in pieces if s.z0 > span.z0 - NEAR and s.z1 < span.z1 + NEAR]:
                text = wording(mark.label) if mark.label is not None else _plain_text(role, span, wording)
                if role == "groove" and text and not mark.shape:
                    text = wording.text("sketch.groove", size=text, width=span.length)
                surfaces.append(Surface(role, inner, span, own, text))
        if role in SECTIONS:
            covered.append(line)
    return sorted(surfaces, key=lambda surface: surface.span.z0)


def _counted(surfaces: Sequence[Surface], wording: Wording) -> Iterator[Surface]:
    """A row of equal grooves, as on a pulley, has one label."""
    for text, run in groupby(surfaces, key=lambda s: s.text if s.role == "groove" and len(s.pieces) > 1 else None):
        first, *rest = run
        if text and rest:
            first = replace(first, text=wording.text("size.times", count=1 + len(rest), size=text))
            rest = [replace(surface, text="") for surface in rest]
        yield from (first, *rest)


def _fillets(profile: Profile, surfaces: Sequence[Surface], wording: Wording) -> Iterator[Surface]:
    """A cut leaves the radii in its corners with no mark of their own."""
    taken = [piece for surface in surfaces for piece in surface.pieces]
    for surface in (surface for surface in surfaces if surface.role != "edge"):
        span, way = surface.span, -1 if surface.inner else 1
        for s in profile.within(span.z0, span.z1):
            stands = way * (s.at(s.middle) - span.at(s.middle)) > NEAR
            if s.arc and stands and _without(s, taken) == [s]:
                taken.append(s)
                yield Surface("edge", surface.inner, s, [s], wording.text("size.radius", radius=s.arc.radius))


def _plain_text(role: str, span: Segment, wording: Wording) -> str:
    sizes = [wording.text("sketch.diameter", d=d) for d in (span.d0, span.d1)]
    return "" if role == "edge" else " / ".join(sizes) if role == "cone" else sizes[0]


def _without(line: Segment, others: Sequence[Segment]) -> list[Segment]:
    rest = [line]
    for cut in others:
        spans = [span for s in rest for span in ((s.z0, min(s.z1, cut.z0)), (max(s.z0, cut.z1), s.z1))]
        rest = [line.between(z0, z1) for z0, z1 in spans if z1 - z0 > NEAR]
    return rest

"""Which lengths a sketch of a round piece dimensions."""

from collections.abc import Sequence
from itertools import pairwise

from planner.base.frozen import frozen
from planner.base.wording import Wording
from planner.documents.sketches.surfaces import NEAR, SECTIONS, Marked, role_of
from planner.features.cross_hole import RadialHoles
from planner.features.feature import Feature
from planner.geometry.figures import Crest, Notch, OffAxis
from planner.geometry.segment import Segment
from planner.model.plan import Mark
from planner.model.workpiece import Workpiece


@frozen
class Length:
    """Level 0 holds details, 1 bores, 2 the outer steps and 3 the whole part; each lies further out than the last."""

    z0: float
    z1: float
    text: str
    level: int
    inner: bool = False


def lengths_of(
    piece: Workpiece, found: Marked, marks: Sequence[Mark], wording: Wording, finished: bool
) -> list[Length]:
    spans: list[tuple[float, float, int, bool]] = []
    ends = [face for face in found.faces if min(abs(face.z0 - piece.z0), abs(face.z0 - piece.z1)) < NEAR]
    if finished or ends:
        spans.append((piece.z0, piece.z1, 3, False))
    for surface in found.surfaces:
        span = surface.span
        # The point of a drill is no part of a hole's depth.
        if surface.role in SECTIONS and (min(span.d0, span.d1) > NEAR or not surface.inner):
            spans.append((span.z0, span.z1, 1 if surface.inner else 2, surface.inner))
    grooves = [(s.span.z0, s.span.z1, s.inner) for s in found.surfaces if s.role == "groove"]
    details = grooves + [(f.z0, f.z1, f.inner) for f, _ in found.features if runs_along(f)]
    details += [((f.z0 + f.z1) / 2,) * 2 + (False,) for f, _ in found.features if isinstance(f, RadialHoles)]
    for z0, z1, inner in details:
        if (z0, z1, inner) not in grooves:  # whose width stands in its label
            spans.append((z0, z1, 0, inner))
        steps = [span for span in spans if span[2] and span[3] == inner]
        cut = [s.span for s in found.surfaces if s.role == "groove" and s.inner == inner]
        edge = _nearest_edge(piece, z0, z1, inner, steps, cut)
        spans.append((edge, z0, 0, inner) if edge < z0 else (z1, edge, 0, inner))
    stated = {_ends(m.z0, m.z1): m.label for m in marks if m.surface == "face" and m.label}
    if ends and ends[-1].label:  # an earlier cut's label tells of a length that is no more
        stated[_ends(piece.z0, piece.z1)] = ends[-1].label
    lengths: dict[tuple[float, float], Length] = {}
    for z0, z1, level, inner in sorted(spans, key=lambda span: -span[2]):
        if z1 - z0 > NEAR:
            text = wording(stated.get(_ends(z0, z1)) or round(z1 - z0, 2))
            whole = z1 - z0 > piece.length - NEAR
            lengths.setdefault(_ends(z0, z1), Length(z0, z1, text, 3 if whole else level, inner and not whole))
    return list(lengths.values())


def _ends(z0: float, z1: float) -> tuple[float, float]:
    return round(z0, 2), round(z1, 2)


def _nearest_edge(
    piece: Workpiece,
    z0: float,
    z1: float,
    inner: bool,
    spans: Sequence[tuple[float, float, int, bool]],
    cut: Sequence[Segment],
) -> float:
    """The shoulder or face that a detail is measured from; a groove's own walls and chamfers do not count."""
    profile = piece.profile(inner)
    grooves = [*cut, *(s for s in profile.segments if role_of(s, profile, inner) == "groove")]
    edges = [piece.z0, piece.z1, *(z for span in spans for z in span[:2])]
    for a, b in pairwise(profile.segments):
        # An undercut lies against a shoulder: its higher wall is an edge.
        own = (s for s in grooves if min(abs(a.z1 - s.z0), abs(a.z1 - s.z1)) < NEAR)
        beyond = [profile.at(z) for s in own for z in (s.z0 - NEAR, s.z1 + NEAR)]
        high = (min if inner else max)(a.d1, b.d0)
        shoulder = not beyond or any((d - high if inner else high - d) > NEAR for d in beyond)
        if abs(a.d1 - b.d0) > NEAR and shoulder:
            edges.append(a.z1)
    outside = [z for z in edges if z < z0 + NEAR or z > z1 - NEAR] or [z0]
    return min(outside, key=lambda z: min(abs(z - z0), abs(z - z1)))


def runs_along(feature: Feature) -> bool:
    """Whether it has a length along a section, which a sketch dimensions."""
    return any(isinstance(figure, Crest | Notch | OffAxis) for figure in feature.figures(cut_open=True))

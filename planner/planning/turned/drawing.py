"""The drawing as the replay reads it: the finished shape, and the least and the most metal that still pass."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, reduce
from operator import itemgetter
from typing import TypeVar

from planner.base.fields import Size
from planner.features.chamfer import Edge
from planner.features.drilled import Drilled
from planner.features.feature import Contour, Feature, Finishing, Flanked, Grindable
from planner.features.thread import ScrewThread
from planner.formulas import threads
from planner.formulas.cutting import drill_point_length
from planner.geometry.ends import SIDES, Side, other, outward
from planner.geometry.figures import FaceCut
from planner.geometry.half_section import HalfSection
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment, between
from planner.model.plan import Mark
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece
from planner.planning.turned.choices import Choices, is_soft, quenches
from planner.planning.turned.faces import RingFace, face_key, ring_faces
from planner.planning.turned.finishing import Finisher
from planner.planning.turned.placing import on_section, shank_ends, tapped, with_method
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.tolerances import Tolerances

# A drill's point may stay in a hole this small or this deep (in diameters), where it leaves this much wall.
_POINT_UP_TO, _POINT_FROM_DEPTH, _POINT_WALL = 20, 4, 1


_SOUND_WALL = 0.25  # of a hole's diameter
_LEAST_OVERRUN, _OPEN_OVERRUN = 1.6, 3  # pitches: for a bottoming tap; over a hole that goes on
_CENTRE_ZONE = 15  # the diameter that a centre hole takes in a face
_LEAST_CENTRED = 3
F = TypeVar("F", bound=Feature)


def limits(size: Size) -> tuple[float, float]:
    """The deviations that pass. The nominal size always does: it stands for the toleranced one in a route."""
    try:
        low, high = size.limits()
    except ValueError:  # outside the general tolerances' table
        return 0, 0
    return min(low - size.nominal, 0), max(high - size.nominal, 0)


def _deviation(size: Size | None, inner: bool, most_metal: bool) -> float:
    return limits(size)[most_metal != inner] if size else 0


class Drawing:
    def __init__(self, part: TurnedPart, shop: Shop, choices: Choices | None = None) -> None:
        self.part = part
        self.shop = shop
        self.settings = shop.settings
        self.choices = choices or Choices(part.operations)
        self.soft = is_soft(part, shop)
        self.tool_steel = (
            material := shop.find_material(part.material)
        ) is not None and material.welding == "tool_steel"
        self.length = part.total_length
        self.plain = part.body()
        self.through = self.plain.inner.smallest() > EPS
        sections = part.outer_sections() + part.inner_sections()
        self.seats = {placed.ref: placed.seat(self.plain) for placed in sections}
        rules, shanks = self.settings.rules, shank_ends(part)
        placed = [f for one in sections for f in on_section(one.section, self.seats[one.ref], rules, shanks)]
        placed += (with_method(feature, shop) for feature in part.placed(self.plain))
        self.contours = [feature for feature in placed if isinstance(feature, Contour)]
        self.features = {feature.key: feature for feature in placed if not isinstance(feature, Contour)}
        finisher = Finisher(part, shop, self.choices, placed)
        surfaces, self.before_coating = finisher.surfaces(), finisher.before_coating
        self.faces = ring_faces(part, shop, self.choices, self.seats, surfaces)
        self.surfaces = list(map(self._between_its_shoulders, surfaces))
        # The first section has a name that two share.
        self._by_name = {name: s for s in self.surfaces[::-1] for name in (s.section.id, s.ref)}
        self._with_lengths = [s for s in self.surfaces if s.section.l.toleranced]
        self._shoulders = sorted((f.turned_z, i, f) for i, f in enumerate(self.faces.values()) if not f.end)
        self.outer = [surface for surface in self.surfaces if not surface.inner]
        self.bores = [surface for surface in self.surfaces if surface.inner]
        self.tolerances = Tolerances(part, self.settings.accuracy, self.seats, self.surfaces, self.faces)
        self.fillets = [contour for contour in self.contours if contour.adds]
        self._in_order = sorted(self.contours, key=lambda contour: not contour.adds)
        shape = reduce(lambda body, c: c.cut_into(body) if c.drawn else body, self._in_order, self.plain)
        self.piece = Workpiece(shape.outer, shape.inner, shape.recesses, tuple(self.features.values()))
        self.most = self._limit(most_metal=True)
        self.least = self._with_drill_ends(self._limit(most_metal=False))

    def _between_its_shoulders(self, surface: Surface) -> Surface:
        ends = (self.before_grinding(z, surface.inner) for z in (surface.segment.z0, surface.segment.z1))
        return surface if (own := (next(ends), next(ends))) == surface.segment[:2] else replace(surface, ends=own)

    def before_grinding(self, z: float, inner: bool) -> float:
        """Where a shoulder at z stands while it has its grinding stock."""
        face = self.faces.get((z, inner))
        return face.turned_z if face and not face.end else z

    def end_face(self, side: Side) -> RingFace:
        return self.faces[self.plain.end(side), False]

    def shoulders(self, z0: float, z1: float, inner: bool) -> list[RingFace]:
        """Those that the lathe leaves from z0 to z1, in the order of `faces`."""
        rows = self._shoulders
        rows = rows[bisect_left(rows, (z0,)) : bisect_right(rows, (z1, math.inf))]
        return [face for _, _, face in sorted(rows, key=itemgetter(1)) if face.inner == inner]

    def ends_of(self, surface: Surface) -> list[RingFace]:
        """The faces that a section's length runs between; none where it ends on no shoulder."""
        keys = [face_key(self.seats[surface.ref], side) for side in SIDES]
        return [self.faces[key] for key in keys] if all(key in self.faces for key in keys) else []

    def lengths_to(self, face: RingFace) -> list[Surface]:
        """The sections with a toleranced length of their own that ends at a face."""
        own = (s for s in self._with_lengths if s.section.l is not self.overall)
        return [surface for surface in own if face in self.ends_of(surface)]

    def turned_cuts(self, contour: Contour) -> list[Segment]:
        """A contour as the lathe leaves it, short of a shoulder's stock."""
        z0, z1 = (self.before_grinding(z, contour.inner) for z in (contour.z0, contour.z1))
        cuts = [cut.between(max(cut.z0, z0), min(cut.z1, z1)) for cut in contour.cuts]
        return [cut for cut in cuts if cut.length > EPS]

    def pointed(self, side: Side) -> bool:
        s = (self.outer[0] if side == "left" else self.outer[-1]).segment
        return (
            self.end_face(side).high < _LEAST_CENTRED and not self.through and s.largest - s.smallest > _LEAST_CENTRED
        )

    def takes_a_centre(self, side: Side) -> bool:
        """Whether a centre hole may stay in an end: not in a working face, a ball, a point or face teeth."""
        face, part = self.end_face(side), self.part
        section = (self.outer[0] if side == "left" else self.outer[-1]).section
        if self.features.get(f"centre:{side}"):
            return True
        if face.low > EPS:
            return not any((s.section.edges or s.formed) and s.segment.edge(side)[0] == face.z for s in self.bores)
        on_it = any(
            f.side == side and any(isinstance(g, FaceCut) and g.inner < _CENTRE_ZONE for g in f.figures(True))
            for f in self.features.values()
        )
        banned = part.centres is not None and part.centres.forbids(side)
        # The end of a small hardened tool is its cutting face.
        punch = (
            self.tool_steel
            and bool(quenches(part))
            and face.high <= _CENTRE_ZONE
            and not (section.taper or self.choices.route)
        )
        return not (
            banned or punch or on_it or face.ra or section.edges or section.sphere or face.high < _LEAST_CENTRED
        )

    def _limit(self, most_metal: bool) -> HalfSection:
        """Every size at one of its limits. Shop practice may be there, and need not."""

        def at_limit(s: Surface) -> Segment:
            under = s.turned.d0 - s.segment.d0 if s.blank and not most_metal else 0
            return s.segment.widened(_deviation(s.size, s.inner, most_metal) + under)

        body = HalfSection(Profile(tuple(map(at_limit, self.outer))), Profile.cylinder(0, self.length, 0))
        body = body.cut(True, *map(at_limit, self.bores))
        for contour in self._in_order:
            if contour.drawn or not most_metal:
                body = contour.cut_into(body, _deviation(contour.size, contour.inner, most_metal))
        return body

    def _with_drill_ends(self, piece: HalfSection) -> HalfSection:
        for surface in self.bores:
            for side in SIDES:
                if self.seats[surface.ref].rise(side) <= 0 or not surface.segment.cylindrical:
                    continue
                (z, d), way = surface.segment.edge(side), outward(side)
                deeper = self.overrun(surface, side)
                if deeper:
                    piece = piece.cut(True, between(z, z + way * deeper, d))
                blind = self.plain.inner.at(z + way * 1e-4) < EPS
                deep = abs(z - self.plain.end("left" if side == "right" else "right")) > _POINT_FROM_DEPTH * d
                point = drill_point_length(d)
                if (deep or (blind and d <= _POINT_UP_TO) or deeper) and self._room(
                    z, side, d, blind
                ) >= deeper + point - 1e-3:
                    piece = piece.cut(True, between(z + way * deeper, z + way * (deeper + point), d, 0))
        return piece

    def _room(self, z: float, side: Side, d: float, blind: bool) -> float:
        """How far beyond z a hole of Ø`d` could go on towards `side` and stay inside the metal."""
        beyond = between(z, self.plain.end(side), 0)
        pairs = list(self.plain.outer.trimmed(beyond.z0, beyond.z1).beside(self.plain.inner))
        for outer, inner in pairs if side == "right" else pairs[::-1]:
            if (blind and max(inner.d0, inner.d1) > EPS) or min(outer.d0, outer.d1) < d + 2 * _POINT_WALL:
                return abs((outer.z0 if side == "right" else outer.z1) - z) - _POINT_WALL
        return beyond.length - _POINT_WALL

    def overrun(self, surface: Surface, side: Side) -> float:
        """How much deeper than its full thread a tapped hole is drilled, towards `side`. It keeps out of a fit."""
        thread, (z, d) = surface.section.thread, surface.segment.edge(side)
        if not thread or not tapped(thread, self.settings.rules) or self.seats[surface.ref].rise(side) <= 0:
            return 0
        beyond = next((s for s in self.bores if abs(s.segment.edge(other(side))[0] - z) < EPS), None)
        if beyond and not beyond.as_drilled:
            return 0
        room = self._room(z, side, d, beyond is None) - drill_point_length(d)
        room = min(room, beyond.segment.length / 2) if beyond else room
        return max(0, min(threads.blind_overrun(thread.pitch), int(room * 10) / 10))

    def drilled_overrun(self, surface: Surface, side: Side) -> float:
        """What is drilled of that: less where the chips have a way on, or where it would hollow out a neck."""
        most, thread = self.overrun(surface, side), surface.section.thread
        if not (most and thread):
            return 0
        z, d = surface.segment.edge(side)
        beyond = between(z, z + outward(side) * (most + drill_point_length(d)), 0)
        thin = min(self.piece.outer.at(z - outward(side) * 0.1) - EPS, d + 2 * max(_SOUND_WALL * d, _POINT_WALL))
        necks = (s for s in self.piece.outer.within(beyond.z0, beyond.z1) if s.smallest < thin)
        room = min((abs(s.edge(other(side))[0] - z) - _POINT_WALL for s in necks), default=math.inf)
        if self.plain.inner.at(z + outward(side) * 1e-4) > EPS:
            room = min(room, _OPEN_OVERRUN * thread.pitch)
        return min(most, round(max(room, _LEAST_OVERRUN * thread.pitch), 1))

    @property
    def overall(self) -> Size:
        only = self.part.profile[0].l if len(self.part.profile) == 1 else None
        return self.part.length or only or self.part.general_tolerance.applied(Size(self.length))

    def turned_face(self, side: Side) -> float:
        return self.end_face(side).turned_z

    def surface(self, name: str) -> Surface | None:
        return self._by_name.get(name)

    def surface_of(self, cut: Segment, inner: bool) -> Surface | None:
        """The section that a cut finishes, with or without its grinding stock."""
        for surface in self.bores if inner else self.outer:
            s = surface.turned if surface.blank else surface.segment
            if s.z1 <= cut.z0 or cut.z1 <= s.z0:
                continue
            z0, z1 = max(s.z0, cut.z0), min(s.z1, cut.z1)
            if z1 - z0 > EPS:
                left = [(cut.at(z) - s.at(z)) * (-1 if inner else 1) for z in (z0, z1)]
                if all(
                    -0.3 <= metal <= surface.stock + (0.7 if surface.blank else 0.05) for metal in left
                ) and z1 - z0 > 0.3 * min(s.length, cut.length):
                    return surface
        return None

    def contour_of(self, cut: Segment, inner: bool) -> Contour | None:
        near = (c for c in self.contours if c.inner == inner and max(abs(c.z0 - cut.z0), abs(c.z1 - cut.z1)) < 0.05)
        return next((c for c in near if abs(c.cuts[0].d0 - cut.d0) < 0.2), None)

    def named(self, name: str | None, *kinds: type[F]) -> list[F]:
        """The features of these kinds under a reference or an id; all of them when there is no name."""
        return [feature for feature in self._called.get(name, ()) if isinstance(feature, kinds)]

    @cached_property
    def _called(self) -> dict[str | None, list[Feature]]:
        found: dict[str | None, list[Feature]] = {}
        for feature in (*self.features.values(), *self.contours):
            for name in {None, feature.ref, feature.handle, self.name(feature), feature.id}:
                found.setdefault(name, []).append(feature)
        return found

    def name(self, feature: Feature) -> str:
        """What tells a feature from the section that it is on."""
        return f"{feature.ref}.{feature.kind}" if self.surface(feature.ref) else feature.ref

    def hardened(self, feature: Feature) -> bool:
        teeth = "teeth" if isinstance(feature, Flanked) and feature.teeth else "threads" if feature.threaded else None
        return any(treatment.reaches(feature.ref, feature.id, teeth) for treatment in quenches(self.part))

    def flank_stock(self, feature: Feature) -> float:
        """What cutting leaves on each flank for the grinder."""
        way = feature.grinding_way() if isinstance(feature, Grindable) else None
        if not (way and isinstance(feature, Grindable)):
            return 0
        rules = self.settings.rules
        asked = Finishing(
            self.hardened(feature), bool(quenches(self.part)), self.part.ra, rules.turning_ra, rules.turning_grade
        )
        written = self.choices.takes(False, way.steps, lambda _, step: feature in self.named(step.of, Feature))
        return self.settings.allowances.flank if written or (feature.ground(asked) and not self.soft) else 0

    def lapped(self, holes: Drilled) -> bool:
        """A quench spoils fitted holes."""
        furnace = any(treatment.process != "induction_harden" for treatment in quenches(self.part))
        fine = (holes.size.grade or math.inf) < self.settings.accuracy.quenched_grade
        return self.choices.takes(
            furnace and fine, ("lap_holes",), lambda _, step: holes in self.named(step.of, Drilled)
        )

    def marks(self) -> Iterator[Mark]:
        for s in (s for s in self.surfaces if not s.formed):
            # A hexagon is drawn across its corners, which is not the size that it is called by.
            mark = Mark.along(s.segment, s.inner, s.label)
            yield replace(mark, shape="taper" if s.section.taper else "form" if s.section.hex and not s.inner else None)
        stated = (c for c in self.contours if c.drawn and not (isinstance(c, Edge) and c.implied))
        yield from (mark for contour in stated for mark in Mark.round(contour))
        yield from (Mark.of(feature) for feature in self.features.values() if not isinstance(feature, ScrewThread))

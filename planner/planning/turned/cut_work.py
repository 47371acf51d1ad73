"""The metal of a turned part on its way through a route, and what each cut has left on its surfaces."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.feature import Contour, Feature, Flanked
from planner.features.form import Form
from planner.geometry.axis import Axis
from planner.geometry.ends import SIDES, Side
from planner.geometry.half_section import HalfSection
from planner.geometry.prism import without
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.workpiece import Workpiece
from planner.planning.engine.work import ALL, Envelope
from planner.planning.heat import AFTER_ROUGHING
from planner.planning.holding.round_work import ROUGH_GRADE, RoundWork, SurfaceState
from planner.planning.turned.blank import blank_piece
from planner.planning.turned.choices import tolerance
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.faces import FaceKey, RingFace
from planner.planning.turned.finishing import plated_already
from planner.planning.turned.surfaces import Surface
from planner.stock.blank import Blank

_DIAL_ROOM = 4
FACE_SHARE = 0.25  # of the jaws' distortion, that shows in a face


class CutWork(RoundWork):
    part: TurnedPart

    def __init__(self, drawing: Drawing, shop: Shop, material: Material, blank: Blank, z0: float) -> None:
        """`z0` is where the blank's left end lies in the part's coordinates."""
        super().__init__(drawing.part, shop, material, blank)
        self.drawing = drawing
        self.piece = blank_piece(drawing, blank, z0)
        self.states: tuple[SurfaceState, ...] = tuple(self._as_delivered())
        self.faces: Mapping[FaceKey, SurfaceState] = {}
        self.axes: Mapping[str, Axis] = {}  # of the features that have been cut
        self.axis = Axis()  # of the present set-up
        self.parted = False  # it has dropped out of the clamp
        self.parted_within = 0.15  # the closest tolerance of a length that ends in a parted face
        self.in_bar = blank.feed is not None
        self.fed_out = False
        self.closed: tuple[Surface, ...] = ()  # sections whose toleranced length the present step decides
        self.told: Surface | None = None  # and the one whose length it names
        self.balanced = False
        self.coated = bool((coat := self.coat) and plated_already(coat, blank.form))

    def final_bore(self, z: float) -> float:
        """Its diameter once all is machined."""
        return self.drawing.plain.inner.at(z)

    def _as_delivered(self) -> Iterator[SurfaceState]:
        form, piece = self.blank.form, self.piece
        sold = self.shop.settings.stock.forms.get(form.kind)
        for inner in (False, True):
            size = form.delivered(inner)
            if sold and sold.ra and (size or (piece.polygon and not inner)):
                grade = (size and size.grade) or ROUGH_GRADE - 1
                yield SurfaceState(
                    inner,
                    piece.z0,
                    piece.z1,
                    grade,
                    sold.ra,
                    form=tolerance(size) / 4 if size and size.toleranced else 0.05,
                )

    def takes_a_centre(self, side: Side) -> bool:
        return self.drawing.takes_a_centre(side)

    def pointed(self, side: Side) -> bool:
        return self.drawing.pointed(side)

    @property
    def fed(self) -> int:
        return self.blank.pieces * self.in_bar

    def dial_room(self) -> float:
        jaws = self.shop.settings.accuracy.soft_jaws.runout
        related = (one.tolerance for one in self.drawing.tolerances.stated if one.kind in ("runout", "coaxiality"))
        return _DIAL_ROOM if min(related, default=math.inf) < 2 * jaws else 0

    def walls(self) -> list[HalfSection]:
        """A bore that is still to be made thins the wall while the jaws hold it."""
        return [self.piece.cut(True, *(surface.turned for surface in self.drawing.bores))]

    def finest_pending(self, operation: str) -> float | None:
        if self.awaits_tempering:
            return None
        asked: list[float] = []  # each finer than the one before
        for surface in self.drawing.surfaces:
            last = ("grind_bore" if surface.inner else "grind") if surface.ground else "turn"
            if operation == last and surface.size:
                own = (value for value in (surface.section.roundness, surface.section.cylindricity) if value)
                finest = min([tolerance(surface.size), *own])
                if not (asked and asked[-1] <= finest) and not self.is_finished(surface):
                    asked.append(finest)
        flat = (one.tolerance for one in self.drawing.tolerances.stated if one.side and operation == "turn")
        asked += (tolerance / FACE_SHARE for tolerance in flat)
        return min(asked, default=None)

    @property
    def awaits_tempering(self) -> bool:
        return any(t.process in AFTER_ROUGHING and t not in self.treated for t in self.part.heat_treatment)

    def state_of(self, surface: Surface) -> SurfaceState | None:
        """On its longest stretch that no groove or chamfer takes."""
        taken = [(c.z0, c.z1) for c in self.drawing.contours if c.ref == surface.ref and not isinstance(c, Form)]
        z0, z1 = max(without([surface.segment[:2]], taken) or [surface.segment[:2]], key=lambda span: span[1] - span[0])
        return self.state_at(surface.inner, (z0 + z1) / 2)

    def is_finished(self, surface: Surface) -> bool:
        """Whether no more is cut off it."""
        state, s = self.state_of(surface), surface.segment
        if surface.delivered or state is None or not state.operation:
            return surface.delivered
        z = (max(state.z0, s.z0) + min(state.z1, s.z1)) / 2
        left = self.piece.profile(surface.inner).at(z) - self.drawing.most.profile(surface.inner).at(z)
        return (-left if surface.inner else left) < 0.01 and (
            not surface.ground or state.grade < self.shop.settings.rules.turning_grade
        )

    @property
    def threaded(self) -> bool:
        return any(feature.threaded for feature in self.piece.features)

    def rings(self) -> list[Workpiece]:
        return [self.piece]

    def finished_outline(self) -> Profile:
        return self.drawing.plain.outer

    def state_on(self, inner: bool, z: float, d: float) -> SurfaceState | None:
        return self.state_at(inner, z)

    def cut_later(self, inner: bool, z0: float, z1: float) -> bool:
        on_sections = (f for f in self.drawing.named(None, Flanked) if not f.side)
        return any(f.inner == inner and f.z0 < z1 and z0 < f.z1 for f in on_sections)

    def mark_face(self, face: RingFace, state: SurfaceState) -> None:
        own = face.form(state.form - state.squeezed) + FACE_SHARE * state.squeezed
        self.faces = {**self.faces, face.key: replace(state, form=own)}
        self.closed += tuple(self.drawing.lengths_to(face))

    def remarks(self) -> list[Words]:
        closed, told, self.closed, self.told = self.closed, self.told, (), None
        sizes = ((surface, self._length_now(surface)) for surface in closed)
        return [
            say("gauged.section_length", size=size, of=surface.label)
            for surface, size in sizes
            if size and not (surface is told and size is surface.section.l)
        ]

    def _length_now(self, surface: Surface) -> Size | None:
        """Once both its faces are cut. While one waits for the grinder, the limits keep its stock there."""
        ends, ground = self.drawing.ends_of(surface), self.shop.settings.rules.turning_grade
        if not all(face.key in self.faces for face in ends):
            return None
        left, right = (face.turned_z if self.faces[face.key].grade >= ground else face.z for face in ends)
        more = round(right - left - surface.segment.length, 3)
        return Size(round(right - left, 3), None, 0.05, -0.05) if more else surface.section.l

    def snapshot(self) -> Workpiece:
        return self.piece

    def envelope(self) -> Envelope:
        piece = self.piece
        walls = (o.d0 if i.d0 < EPS else (o.d0 - i.d0) / 2 for o, i in piece.outer.beside(piece.inner))
        own = Envelope(piece.length, self.mass_kg(), min(max(walls), piece.length), piece.diameter)
        return self._whole_length(own) if self.in_bar and not self.has_blank else own

    def envelope_at(self, operation: str) -> Envelope:
        return self._whole_length(self.envelope()) if self.in_bar and operation != "turn" else self.envelope()

    def _whole_length(self, piece: Envelope) -> Envelope:
        """The length of bar that is fed, with all its pieces."""
        blank = self.blank
        mass_kg = blank.mass_kg * blank.sawn_length / blank.length
        return Envelope(blank.sawn_length, mass_kg, piece.wall, piece.diameter, pieces=blank.pieces)

    def mark_as_made(self, name: str) -> bool:
        drawing, treated = self.drawing, super().mark_as_made(name)
        surfaces = drawing.surfaces if name == ALL else list(filter(None, [drawing.surface(name)]))
        features = [] if surfaces and name != ALL else drawing.named(None if name == ALL else name, Feature)
        if name in (ALL, "length"):
            self.piece = self.piece.faced("left", 0).faced("right", drawing.length)
        for s in surfaces:
            for cut in (drawing.piece.profile(s.inner)).within(s.segment.z0, s.segment.z1):
                self.piece = self.piece.cut(s.inner, cut)
            self.states += (SurfaceState(s.inner, s.segment.z0, s.segment.z1, 0, 0),)
        for feature in features:
            self.piece = (
                feature.cut_into(self.piece) if isinstance(feature, Contour) else self.piece.with_feature(feature)
            )
        self.balanced |= name in (ALL, "balance")
        ends = {drawing.end_face(side).key for side in SIDES if name == "length"}
        made = (
            key
            for key, face in drawing.faces.items()
            if name == ALL or key in ends or any(s.ref == face.ref for s in surfaces)
        )
        self.faces = {**self.faces, **{key: SurfaceState(key[1], key[0], key[0], 0, 0) for key in made}}
        return bool(treated or surfaces or features or name in ("length", "balance"))

    def state_at(self, inner: bool, z: float) -> SurfaceState | None:
        return next((s for s in reversed(self.states) if s.z0 <= z <= s.z1 and s.inner == inner), None)

    def sharp_edges(self) -> list[Words]:
        return [surface.label for surface in self.drawing.surfaces if surface.section.edges]

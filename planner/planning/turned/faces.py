"""The flat rings of a turned part, its end faces and its shoulders, and which of them are ground."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.entry import Seat
from planner.geometry.ends import SIDES, Side, other, outward
from planner.geometry.segment import EPS
from planner.model.route import OperationSpec, StepSpec
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.planning.turned.choices import Choices, is_soft, quenches, tolerance
from planner.planning.turned.surfaces import Surface

FaceKey = tuple[float, bool]  # z, and whether it is a shoulder in the bore
_LEAST_STEP = 0.005  # less is only the start of a cone
_WARPS_BY = 0.05  # no closer overall length outlasts a quench
_FLAT_FROM = 100  # a face of this diameter has twice the error of a small one


@frozen
class RingFace:
    """It looks towards `side`. A shoulder's `ref` is the section at its foot, and an end face's the outer section."""

    z: float
    inner: bool
    side: Side
    low: float
    high: float
    ref: str
    label: Words
    end: bool = False
    ra: float | None = None  # its own
    stated: bool = False  # it has a callout, so it is a working face
    stock: float = 0  # for grinding

    @property
    def key(self) -> FaceKey:
        return self.z, self.inner

    @cached_property
    def turned_z(self) -> float:
        return round(self.z + outward(self.side) * self.stock, 6)

    def form(self, own: float) -> float:
        """How far out of flat a process leaves it, when that has the error `own` on a small surface."""
        return own * (1 + self.high / _FLAT_FROM)


def face_key(seat: Seat, side: Side) -> FaceKey:
    z = seat.segment.edge(side)[0]
    return z, seat.inner and abs(z - seat.body.end(side)) > EPS


def ring_faces(
    part: TurnedPart, shop: Shop, choices: Choices, seats: Mapping[str, Seat], surfaces: Sequence[Surface]
) -> dict[FaceKey, RingFace]:
    faces = {face.key: face for seat in seats.values() for face in _of(seat)}
    accuracy, rules = shop.settings.accuracy, shop.settings.rules
    quenched = any(treatment.process != "induction_harden" for treatment in quenches(part))
    ends = [key for key, face in faces.items() if face.end]
    fine: set[FaceKey] = set()

    def too_close(face: RingFace, tolerance: float) -> bool:
        return tolerance < 1.3 * face.form(accuracy.turned_form) + quenched * (
            accuracy.quench_runout + accuracy.quench_growth * face.high
        )

    def exact(length: Size) -> bool:
        grade = length.grade or math.inf
        grows = length.toleranced and 2 * accuracy.quench_growth * length.nominal > tolerance(length)
        return grade < rules.turning_grade or (quenched and (grade < accuracy.quenched_grade or grows))

    for surface in surfaces:
        seat, section = seats[surface.ref], surface.section
        for side, ra in section.face_ra.on(seat.ring_faces()).items() if section.face_ra else ():
            key = face_key(seat, side)
            faces[key] = replace(faces[key], ra=min(ra, faces[key].ra or ra), stated=True)
            faced = choices.polished and faces[key].end and ra >= accuracy.groove_ra and not quenched
            fine |= {key} if ra < rules.turning_ra and not faced else set()
        for _, side, value in section.of_the_faces(seat.ring_faces()):
            key = face_key(seat, side)
            faces[key] = replace(faces[key], stated=True)
            fine |= {key} if too_close(faces[key], value.tolerance) else set()
        if exact(section.l):
            fine |= {face_key(seat, side) for side in SIDES}
    body = next(iter(seats.values())).body
    overall = part.length or (part.profile[0].l if len(part.profile) == 1 else None)
    if (
        (part.length and exact(part.length))
        or (quenched and overall and overall.toleranced and tolerance(overall) <= _WARPS_BY)
        or (part.parallelism and any(too_close(faces[key], part.parallelism / 2) for key in ends))
        or (part.ra < rules.turning_ra and body.length <= body.diameter)
    ):
        fine |= set(ends)
    soft, stock = is_soft(part, shop), shop.settings.allowances.face_grinding
    for key, face in faces.items():
        wheel_fits = face.high > 1 and (not face.inner or face.low > 1)
        if choices.takes(
            key in fine and wheel_fits and not soft, ("grind_face", "grind_shoulder"), partial(_means, face, surfaces)
        ):
            faces[key] = replace(face, stock=stock)
    return faces


def _of(seat: Seat) -> Iterator[RingFace]:
    for side in SIDES:
        (z, d), rise = seat.segment.edge(side), seat.rise(side)
        if abs(z - seat.body.end(side)) < EPS:
            if not seat.inner:
                yield RingFace(
                    z, False, side, *seat.body.face(side), seat.ref, say("word.end_face_at", end=seat.label), end=True
                )
        elif rise > _LEAST_STEP:
            low, high = sorted((d, d + (-2 if seat.inner else 2) * rise))
            yield RingFace(z, seat.inner, other(side), low, high, seat.ref, say("word.shoulder_at", of=seat.label))


def _means(face: RingFace, surfaces: Sequence[Surface], operation: OperationSpec, step: StepSpec) -> bool:
    if step.kind == "note":
        return face.end and step.of == "length"
    if step.kind == "grind_face":
        return face.end and (step.side or (operation.clamp and operation.clamp.side) or face.side) == face.side
    foot = face.side if face.end else other(face.side)
    return step.side == foot and any(s.ref == face.ref and s.meant_by(step) for s in surfaces)

"""Threads in a solid. Most are plain holes of a telling diameter, and a few have their helix modelled."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np

from planner.base.model import Fault
from planner.base.thread import Thread
from planner.base.wording import say
from planner.formulas.inch_threads import INCH, PIPE_SIZES, UNIFIED_SIZES
from planner.formulas.thread_limits import major_limits, minor_limits
from planner.formulas.threads import COARSE_PITCHES, thread_depth, undercut
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import SAME, Array, Face, Shape, mm, radial, radii

_TELLING = 0.0016  # mm between a modelled diameter and a thread's
_FINE_PITCHES = (0.5, 0.75, 1, 1.25, 1.5, 2, 3)
_FINE_SIZES = (*(d for d in COARSE_PITCHES if d >= 4), 15, 17, 25, 35, 40, 50, 55, 65, *range(70, 125, 5))
_TAPPED = ("M2", "M2.5", "M3", "M4", "M5", "M6", "M8", "M10", "M12", "M20", "G1/8", "G1/4", "G3/8")
_CLEARANCE = 0.5  # of a close hole over its screw
_LEAST_TURNS = 1.2
_TRAPEZOID = 21  # degrees; its flanks have 15, and those of other threads 27.5 or 30
Use = Literal["blind", "through", "clearing"]  # the last is sunk for a head, or is the bore of a spacer


@cache
def _standard() -> tuple[Thread, ...]:
    """The commonest first."""
    names = [f"M{d:g}" for d in COARSE_PITCHES if d >= 1.6]
    names += (f"G{size}" for size in PIPE_SIZES)
    names += (f"{size} {series}" for series, sizes in UNIFIED_SIZES.items() for size in sizes)
    fine = ((d, pitch) for d in _FINE_SIZES for pitch in _FINE_PITCHES if d / 60 <= pitch)
    names += (f"M{d:g}x{pitch:g}" for d, pitch in fine if pitch < COARSE_PITCHES.get(d, d / 12))
    return tuple(map(Thread.parse, names))


def spelt(thread: Thread) -> str:
    return str(thread).replace("×", "x")


def _minor(thread: Thread) -> float:
    return thread.d - 2 * thread_depth(thread.pitch, True, thread.form)


@cache
def _telling(inner: bool) -> list[tuple[float, Thread]]:
    """CAD systems model a hole at its least minor diameter, or either thread in the middle of its crest's limits."""
    sizes = [(_minor(thread), thread) for thread in _standard() if inner]
    for thread in _standard():
        if thread.form == "M" and thread.pitch == COARSE_PITCHES.get(thread.d):
            with suppress(ValueError):
                sizes.append((sum((minor_limits if inner else major_limits)(thread.d, thread.pitch)) / 2, thread))
    return sizes


def guessed(d: float, inner: bool) -> Thread | None:
    """The thread that a plain diameter stands for. None for a size that a person would choose for its own sake."""
    if any(abs(d - step * round(d / step)) < 6e-4 for step in (0.05, INCH / 64, INCH / 200)):
        return None
    return next((thread for size, thread in _telling(inner) if abs(size - d) < _TELLING), None)


def _tap_drill_of(d: float) -> Thread | None:
    """The thread that is drilled with this size. Whole millimetres above Ø5 are nearly always plain holes."""
    if d > 5.01 and abs(d - round(d)) < SAME:
        return None
    return next((one for one in map(Thread.parse, _TAPPED) if abs(one.core_d - d) < SAME), None)


def _only_for_tapping(d: float, use: Use) -> bool:
    """Ø6.8 has no other use. Ø4.2 may also clear a screw, and Ø5 may be anything."""
    clears = any(0 < d - screw < _CLEARANCE + SAME for screw in COARSE_PITCHES)
    if abs(2 * d - round(2 * d)) < SAME:
        return use == "blind" and d > 5.01
    return d > 2 and not (use == "clearing" and clears)


def round_entry(d: float, faces: Iterable[Face], inner: bool, use: Use = "through") -> Entry:
    """The `d` of a plain cylinder, or the `thread` that it stands for."""
    tapped = _tap_drill_of(d) if inner else None
    thread = tapped if tapped and _only_for_tapping(d, use) else guessed(d, inner)
    if thread is None:
        entry = Entry(d=mm(d))
        entry.remarks += [say("cad.tap_drill", d=mm(d), thread=tapped)] if tapped else []
        return entry
    entry = Entry(thread=spelt(thread))
    entry.guesses.append(say("cad.thread_guessed", thread=thread, d=mm(d)))
    entry.slack = {face.index: abs((thread.core_d if inner else thread.d) - d) / 2 for face in faces}
    return entry


def relieved(d: float, root: float, width: float) -> Thread | None:
    """The metric thread on a plain Ø`d` that ends in such a groove by DIN 76-1, in its usual or its short form."""
    for one in _standard():
        if one.form == "M" and abs(one.d - d) < SAME:
            relief = undercut(one.d, one.pitch)
            if abs(relief.d - root) < 0.02 and 0.45 < width / relief.width < 1.15:
                return one
    return None


@dataclass(frozen=True)
class Helix:
    """A modelled thread between `z0` and `z1` on its axis, and between the radii `low` and `high`."""

    faces: tuple[Face, ...]
    z0: float
    z1: float
    low: float
    high: float
    lead: float  # negative for a left hand
    flank: float  # degrees from square to the axis

    def thread(self, inner: bool) -> Thread | None:
        """The standard one nearest in diameter; a model often has some clearance."""
        pitch, depth = abs(self.lead), self.high - self.low
        fitting = [one for one in _standard() if abs(one.pitch - pitch) < 0.01 * pitch]
        if self.flank < _TRAPEZOID:
            fitting = []
            with suppress(Fault):
                fitting = [Thread.parse(f"Tr{round(2 * self.high - 0.5 * inner)}x{round(2 * pitch) / 2:g}")]

        def off(one: Thread) -> float:
            return round(abs(_minor(one) - 2 * self.low if inner and one.form != "Tr" else one.d - 2 * self.high), 1)

        best = min(fitting, key=off, default=None)
        if best is None or off(best) > 0.4 * pitch or not 0.3 * pitch < depth < pitch:
            return None
        return Thread.parse(f"{best} LH") if self.lead < 0 else best

    def entry(self, thread: Thread) -> Entry:
        entry = Entry(thread=spelt(thread))
        entry.guesses.append(say("cad.thread_modelled", thread=thread, d=round(2 * self.high, 2), lead=abs(self.lead)))
        entry.implied += self.faces
        return entry


def lead_of(face: Face, origin: Array, axis: Array) -> float | None:
    """How far a screw surface advances in a turn: its normals are square to that motion."""
    rise = face.normals @ axis
    turn = np.sum(np.cross(axis, radial(face.points, origin, axis)) * face.normals, axis=1)
    if face.kind == "plane" or np.count_nonzero(sloping := np.abs(rise) > 0.03) < len(rise) / 2:
        return None
    leads = -math.tau * turn[sloping] / rise[sloping]
    lead = float(np.median(leads))
    return lead if abs(lead) > 0.1 and np.median(np.abs(leads - lead)) < 0.03 * abs(lead) else None


def helices(shape: Shape, origin: Array, axis: Array, reach: float = math.inf) -> Iterator[Helix]:
    """Each comes with the crests, roots and ends that lie among its flanks."""
    near = [face for face in shape.faces if face.kind == "free" and radii(face.points, origin, axis).max() < reach]
    leads = {face: lead for face in near if (lead := lead_of(face, origin, axis))}
    groups: list[list[Face]] = []
    for face in sorted(leads, key=lambda face: face.span(axis)):
        r, lead = float(radii(face.points, origin, axis).mean()), abs(leads[face])
        for group in groups:
            close = abs(radii(group[0].points, origin, axis).mean() - r) < lead / 2
            if close and face.span(axis)[0] < max(one.span(axis)[1] for one in group) + lead:
                group.append(face)
                break
        else:
            groups.append([face])
    for group in groups:
        nodes, normals = (np.concatenate([getattr(face, key) for face in group]) for key in ("nodes", "normals"))
        along, out = nodes @ axis, radii(nodes, origin, axis)
        lead = float(np.median([leads[face] for face in group]))
        if np.ptp(along) < _LEAST_TURNS * abs(lead) or abs(lead) > out.max() * 1.5:
            continue
        z0, z1, low, high = float(along.min()), float(along.max()), float(out.min()), float(out.max())
        flanks = np.abs(normals @ axis)
        flank = math.degrees(math.acos(np.quantile(flanks, 0.75)))
        beside = (shape.faces[index] for index in {index for face in group for index in face.neighbours})
        small = [face for face in beside if not face.is_round_about(origin, axis) and face.area < lead**2]
        yield Helix((*group, *small), z0, z1, low, high, round(lead, 3), flank)

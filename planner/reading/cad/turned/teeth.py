"""Gears, splines and sprockets, known by the count, tip and root of their teeth."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from planner.base.wording import say
from planner.formulas import chains, gears, splines
from planner.geometry.ends import SIDES
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import SAME, Face, Shape, Z, mm, radii
from planner.reading.cad.threads import lead_of
from planner.reading.cad.turned.ends import ring
from planner.reading.cad.turned.envelope import ORIGIN
from planner.reading.cad.turned.rows import Row, Rows

_FEWEST = 5
# ISO 54 with the small modules of DIN 780, then the usual diametral pitches.
_MODULES = (
    *(0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9, 1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3),
    *(3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25),
)
_PITCHES = tuple(round(25.4 / pitch, 4) for pitch in (4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64))
_DEPTH = (2.1, 2.45)  # of a gear's tooth, in modules


@dataclass(frozen=True)
class Teeth:
    faces: tuple[Face, ...]
    count: int
    tip: float  # diameters
    root: float
    z0: float
    z1: float
    gap_area: float

    @property
    def depth(self) -> float:
        return abs(self.tip - self.root) / 2


def add_teeth(shape: Shape, faces: Sequence[Face], rows: Rows) -> list[Face]:
    """Returns the faces that they take."""
    taken: list[Face] = []
    for row, teeth in _toothed(shape, faces, rows):
        for key, value in (*_spline(teeth, rows.inner), *(() if rows.inner else (*_gear(teeth), *_sprocket(teeth)))):
            row = rows.isolate(row, teeth.z0, teeth.z1, SAME)
            teeth = _with_thinned_tips(rows, row, teeth) if key == "sprocket" else teeth
            row.features[key] = value, row.piece.z0, row.piece.z1
            zone = ring(teeth.z0, teeth.z1, *sorted((teeth.root / 2, teeth.tip / 2)))
            row.entry.zones.append(zone)
            row.entry.implied += teeth.faces
            row.entry.guesses.append(say("cad.teeth_guessed", count=teeth.count, tip=teeth.tip, root=teeth.root))
            taken += teeth.faces
            break
    return taken


def _with_thinned_tips(rows: Rows, row: Row, teeth: Teeth) -> Teeth:
    """The sides of a sprocket's teeth belong to its section, and the planner thins them by itself."""
    spans = np.array([face.span(Z) for face in teeth.faces])
    z0, z1 = float(spans.min()) - SAME, float(spans.max()) + SAME
    for side in SIDES:
        while (flank := rows.beside(row, side)) and not flank.piece.level and z0 < flank.piece.z0 < flank.piece.z1 < z1:
            row.entry.implied += flank.piece.faces
            rows.absorb(row, side, [flank])
    return replace(teeth, z0=row.piece.z0, z1=row.piece.z1)


def add_stand_ins(shape: Shape, faces: Sequence[Face], rows: Rows) -> None:
    """Teeth of no known form become slots that take as much metal. Their faces stay on the list of those missed."""
    for row, teeth in _toothed(shape, faces, rows):
        row = rows.isolate(row, teeth.z0, teeth.z1, SAME)
        room = 0.95 * teeth.root * math.tan(math.pi / teeth.count)
        slots = Entry(count=teeth.count, width=round(min(teeth.gap_area / teeth.depth, room), 2), depth=mm(teeth.depth))
        slots.guesses.append(say("cad.teeth_unknown", count=teeth.count, tip=teeth.tip, root=teeth.root))
        row.features["slots"] = slots, row.piece.z0, row.piece.z1


def _toothed(shape: Shape, faces: Sequence[Face], rows: Rows) -> Iterator[tuple[Row, Teeth]]:
    patches = [(patch, np.concatenate([face.nodes for face in patch])) for patch in shape.patches(faces)]
    for row in [row for row in rows if row.cylinder and not row.features and "thread" not in row.entry]:
        own = []
        for patch, nodes in patches:
            out = radii(nodes, ORIGIN, Z)
            shared = min(nodes[:, 2].max(), row.piece.z1) - max(nodes[:, 2].min(), row.piece.z0)
            if abs((out.min() if rows.inner else out.max()) - row.r) < 0.03 and shared > row.piece.length / 10:
                own += patch
        if len(own) >= _FEWEST and (teeth := _measured(shape, own, row, rows.inner)):
            yield row, teeth


def _measured(shape: Shape, faces: list[Face], row: Row, inner: bool) -> Teeth | None:
    spans = np.array([face.span(Z) for face in faces])
    z0, z1 = max(float(spans.min()), row.piece.z0), min(float(spans.max()), row.piece.z1)
    lines = replace(shape, faces=tuple(faces)).section(z0 + 0.47 * (z1 - z0)) @ (1, 1j)
    if not len(lines):
        return None
    out = np.abs(lines)
    root = float(out.max() if inner else out.min())
    middle = (root + row.r) / 2
    cut = (out[:, 0] > middle) != (out[:, 1] > middle)
    share = (middle - out[cut, 0]) / (out[cut, 1] - out[cut, 0])
    flanks = np.sort(np.angle(lines[cut, 0] + share * (lines[cut, 1] - lines[cut, 0])))
    count = len(flanks) // 2
    if count < _FEWEST or len(flanks) % 2 or np.ptp(np.diff(flanks[::2])) > 0.05 * math.tau / count:
        return None
    # What the section lacks of the full circle is the gaps.
    whole = shape.section(z0 + 0.47 * (z1 - z0)) @ (1, 1j)
    whole = whole[np.abs(whole).min(axis=1) > root - 0.03]
    swept = np.abs((whole[:, 0].conj() * whole[:, 1]).imag).sum() / 2
    gap = max(math.pi * row.r**2 - float(swept), 0) / count
    return Teeth(tuple(faces), count, mm(2 * row.r), mm(2 * root), z0, z1, gap)


def _gear(teeth: Teeth) -> Iterator[tuple[str, Any]]:
    """The normals of an involute all touch its base circle, which tells it from other teeth of the same size."""
    points, normals = (np.concatenate([getattr(face, key) for face in teeth.faces]) for key in ("points", "normals"))
    out = 2 * radii(points, ORIGIN, Z)
    flank = (out > teeth.tip - 1.1 * teeth.depth) & (out < teeth.tip - 0.4 * teeth.depth)
    if not flank.any():
        return
    arms = np.abs(np.cross(points, normals)[flank, 2]) / np.maximum(np.hypot(*normals[flank, :2].T), 1e-9)
    lead = lead_of(max(teeth.faces, key=lambda face: face.area), ORIGIN, Z)
    found = []
    for module in (*_MODULES, *_PITCHES):
        # On the pitch circle, sin β = π·m·z / lead.
        sine = math.pi * module * teeth.count / lead if lead else 0
        if _DEPTH[0] < teeth.depth / module < _DEPTH[1] and abs(sine) < 0.8:
            helix = round(math.degrees(math.asin(sine)), 2)
            shift = round((teeth.tip - gears.tip_diameter(module, teeth.count, helix)) / (2 * module), 2)
            miss = abs(2 * float(np.median(arms)) / gears.base_diameter(module, teeth.count, helix) - 1)
            if miss < 0.025 and -0.6 < shift < 1:
                found.append((abs(shift) > 0.02, module in _PITCHES, miss, module, helix, shift))
    for shifted, _, _, module, helix, shift in sorted(found)[:1]:
        yield "gear", Entry(module=module, teeth=teeth.count, helix=helix or None, shift=shift if shifted else None)


def _spline(teeth: Teeth, inner: bool) -> Iterator[tuple[str, Any]]:
    small, large = sorted((teeth.tip, teeth.root))
    for one in splines.ISO_14:
        straight = sum(face.area for face in teeth.faces if face.kind == "plane") > sum(f.area for f in teeth.faces) / 2
        if straight and one.teeth == teeth.count and abs(one.inner - small) < 0.3 and abs(one.outer - large) < 0.3:
            yield "spline", f"{one.teeth}x{one.inner:g}x{one.outer:g}"
    for module in _MODULES:
        reference = round(teeth.tip + (2 if inner else 0.2) * module, 2)
        if 0.95 < teeth.depth / module < 1.3 and abs(reference - round(reference)) < 0.03:
            with suppress(ValueError):
                splines.din_5480(round(reference), module, teeth.count)
                yield "spline", f"DIN 5480 {'WN'[inner]}{reference:.0f}x{module:g}x{teeth.count}"


def _sprocket(teeth: Teeth) -> Iterator[tuple[str, Any]]:
    for name, chain in chains.CHAINS.items() if teeth.count >= chains.FEWEST_TEETH else ():
        least, most = chains.tip_limits(chain, teeth.count)
        if abs(chains.root_diameter(chain, teeth.count) - teeth.root) < 0.3 and least - 0.5 < teeth.tip < most + 0.5:
            yield "sprocket", Entry(chain=f"{name}-1", teeth=teeth.count)

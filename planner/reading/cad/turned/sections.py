"""Sections as the part file states them."""

import math
from contextlib import suppress
from typing import Any

from planner.formulas.circlips import circlip_groove
from planner.formulas.tapers import MORSE
from planner.geometry.ends import SIDES, Side, other
from planner.reading.cad.draft import Entry
from planner.reading.cad.flow import figure
from planner.reading.cad.shape import SAME, Z, mm
from planner.reading.cad.threads import Use, round_entry
from planner.reading.cad.tolerances import Tolerances
from planner.reading.cad.turned.rows import Groove, Row, Rows

_POINT = 0.01  # a section cannot begin at Ø0
_TAPERS = (3, 4, 5, 6, 10, 12, 15, 16, 20, 30, 50)


def section(rows: Rows, row: Row, tolerances: Tolerances, first: Side = "left") -> Entry:
    """Its list runs from the end `first`."""
    piece, entry = row.piece, Entry()
    z0, z1 = mm(piece.z0), mm(piece.z1)
    length = tolerances.distance(Z, z0, z1)
    entry.update(_size(rows, row, tolerances, first))
    entry["l"] = length
    for key, (value, start, end) in row.features.items():
        if key in ("keyway", "flats"):
            value.update(_stretch(row, start, end, key == "keyway" and not rows.inner))
        entry[key] = value
    grooves = [_groove(row, one, rows.inner, tolerances) for one in sorted(row.grooves, key=lambda one: one.z0)]
    entry.update(Entry(grooves=grooves, **edges_of(rows, row)))
    for size in row.undercuts.values():
        entry["undercut"] = f"DIN 509 {row.entry.get('form', 'E')}{size.r:g}x{size.t1:g}"
    order = sorted(entry, key=lambda key: key not in ("thread", "hex", "sphere", "d", "d_end", "taper"))
    return Entry(**{key: entry[key] for key in order}).taking([row.entry])


def edges_of(rows: Rows, row: Row) -> Entry:
    return Entry(chamfer=_chamfers(rows, row), radius=_radii(rows, row))


def _size(rows: Rows, row: Row, tolerances: Tolerances, first: Side) -> dict[str, Any]:
    piece = row.piece
    start, end = (2 * abs(row.tip(side).imag) for side in (first, other(first)))
    if "thread" in row.entry:
        return {"thread": row.entry["thread"]}
    if "d" in row.entry:  # a feature has settled it
        return Entry(d=row.entry["d"])
    if piece.level:
        d = tolerances.diameter(piece.faces, start)
        if isinstance(d, str) or row.features:
            return {"d": d}
        # A thread's chamfer starts from its core, wherever the model has that.
        faces = [face for one in (piece, *row.chamfers.values()) for face in one.faces]
        use: Use = "clearing" if all(one.r > SAME for one in rows) else "blind"
        row.entry.taking([found := round_entry(start, faces, rows.inner, use)])
        return found
    if piece.centre is not None and abs(piece.centre.imag) < SAME and min(start, end) < SAME and not rows.inner:
        return {"sphere": mm(2 * piece.radius)}
    sizes: dict[str, Any] = {"d": max(mm(start), _POINT), "d_end": mm(end)}
    if piece.centre is not None:
        # Rounded sizes must leave the arc long enough to reach.
        least = ((end - start) ** 2 / 4 + piece.length**2) / (2 * piece.length)
        radius = mm(piece.radius) + 0.002 * (piece.radius < least + 0.002 and abs(end - start) > SAME)
        return sizes | {"arc": round(radius if piece.above else -radius, 3)}
    ratio = piece.length / abs(end - start)
    named = [(f"1:{one}", float(one)) for one in _TAPERS] + [(f"Morse {n}", one.ratio) for n, one in MORSE.items()]
    name, best = min(named, key=lambda pair: abs(pair[1] - ratio))
    if abs(piece.length / best - abs(end - start)) < 0.002 and piece.length > max(start, end) / 2:
        gauge = MORSE[int(name[-1])].gauge_d if name.startswith("Morse") else max(start, end)
        if abs(gauge - max(start, end)) < 0.5:
            return {"d": mm(max(start, end)), "taper": name, "small_end": other(first) if start > end else first}
    return sizes


def _stretch(row: Row, z0: float, z1: float, needs_length: bool) -> Entry:
    before, after = z0 - row.piece.z0, row.piece.z1 - z1
    if max(before, after) < SAME and not needs_length:
        return Entry()
    return Entry(length=mm(mm(z1) - mm(z0)), at=None if abs(before - after) < SAME else mm(mm(z0) - mm(row.piece.z0)))


def _groove(row: Row, groove: Groove, inner: bool, tolerances: Tolerances) -> Entry:
    at, width = mm(mm(groove.z0) - mm(row.piece.z0)), tolerances.distance(Z, mm(groove.z0), mm(groove.z1))
    d = tolerances.diameter(groove.faces, 2 * groove.r)
    with suppress(ValueError):
        ring = circlip_groove(mm(2 * row.r), inner)
        if (ring.d, ring.width) == (d, width) and not (groove.radius or groove.angle):
            return Entry(at=at, circlip=True)
    return Entry(at=at, width=width, d=d, radius=groove.radius and mm(groove.radius), angle=groove.angle)


def _sided(values: dict[Side, Any], suited: list[Side]) -> Any:
    """A plain value where it would go to just these ends."""
    plain = len(set(values.values())) == 1 and set(values) == set(suited)
    return next(iter(values.values())) if plain else {side: values[side] for side in SIDES if side in values}


def _chamfers(rows: Rows, row: Row) -> Any:
    texts: dict[Side, Any] = {}
    for side, cone in row.chamfers.items():
        low = cone.start if side == "left" else cone.end
        length = mm(cone.length)
        angle = round(math.degrees(math.atan((row.tip(side) - low).imag / cone.length)), 1)
        # One that takes a whole step must not come out deeper for its rounding.
        room = round(-rows.rise(row, side), 3) if rows.beside(row, side) else math.inf
        if length * math.tan(math.radians(angle)) > room + 1e-6:
            if angle == round(angle):
                length = math.floor(room / math.tan(math.radians(angle)) * 1000 + 1e-3) / 1000
            else:
                angle = math.floor(math.degrees(math.atan(room / length)) * 100) / 100
        texts[side] = length if angle == 45 else f"{figure(length)}x{angle:g}°"
    return _sided(texts, [side for side in SIDES if rows.rise(row, side) < -SAME])


def _radii(rows: Rows, row: Row) -> Any:
    rises = {side: rows.rise(row, side) for side in SIDES}
    corners = [side for side in SIDES if rises[side] > SAME] or list(SIDES)
    stepped = all(abs(rise) > SAME for rise in rises.values())
    return _sided({side: mm(radius) for side, radius in row.radii.items()}, corners if stepped else [])

"""From the lines and arcs of an outline to sections with their radii, chamfers, grooves and undercuts.

A bore is read mirrored in the axis, so that the metal always lies below the outline.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from planner.formulas.undercuts import SIZES, Undercut
from planner.geometry.ends import SIDES, Side, other, outward
from planner.reading.cad.draft import Entry
from planner.reading.cad.meridian import Piece
from planner.reading.cad.shape import OFF, SAME, Face, mm

_TANGENT = 0.02  # radians
_GROOVE = (12, 35)  # the widest with upright flanks, and with sloping ones; a wider one is a neck
_RAMP = (10, 20)  # degrees, about the 15 of DIN 509


@dataclass
class Groove:
    z0: float
    z1: float
    r: float
    faces: tuple[Face, ...]
    radius: float | None = None
    angle: float | None = None


@dataclass(eq=False)
class Row:
    """A section. `features` holds each key's value and the stretch that it takes."""

    piece: Piece
    radii: dict[Side, float] = field(default_factory=dict)
    chamfers: dict[Side, Piece] = field(default_factory=dict)
    undercuts: dict[Side, Undercut] = field(default_factory=dict)
    grooves: list[Groove] = field(default_factory=list)
    features: dict[str, tuple[Any, float, float]] = field(default_factory=dict)
    entry: Entry = field(default_factory=Entry)

    @property
    def r(self) -> float:
        return max(abs(self.piece.start.imag), abs(self.piece.end.imag))

    @property
    def straight(self) -> bool:
        return self.piece.centre is None and self.r > SAME

    @property
    def cylinder(self) -> bool:
        return self.piece.level and self.r > SAME

    def tip(self, side: Side) -> complex:
        return self.piece.start if side == "left" else self.piece.end

    def is_bare(self, side: Side) -> bool:
        return not (side in self.radii or side in self.chamfers or side in self.undercuts)

    def stretch(self, side: Side, z: float) -> None:
        point = complex(z, self.piece.at(z))
        self.piece = replace(self.piece, start=point) if side == "left" else replace(self.piece, end=point)


class Rows(list[Row]):
    def __init__(self, pieces: Sequence[Piece], inner: bool) -> None:
        super().__init__(Row(piece.mirrored() if inner else piece) for piece in pieces)
        self.inner = inner

    def simplify(self) -> None:
        for take in (self._undercut, self._radius, self._groove, self._relief, self._chamfer):
            for row in list(self):
                if row in self:
                    take(row)

    def beside(self, row: Row, side: Side) -> Row | None:
        index = self.index(row) + outward(side)
        return self[index] if 0 <= index < len(self) else None

    def rise(self, row: Row, side: Side) -> float:
        """Of the metal beyond an end."""
        beyond = self.beside(row, side)
        return (beyond.tip(other(side)) - row.tip(side)).imag if beyond else -math.inf

    def split(self, row: Row, z: float) -> tuple[Row, Row]:
        right = Row(row.piece.between(z, row.piece.z1))
        row.piece = row.piece.between(row.piece.z0, z)
        for name in ("radii", "chamfers", "undercuts"):
            if "right" in getattr(row, name):
                getattr(right, name)["right"] = getattr(row, name).pop("right")
        right.grooves, row.grooves = ([one for one in row.grooves if (one.z0 >= z) == past] for past in (True, False))
        for key in [key for key, (_, z0, _) in row.features.items() if z0 >= z - SAME]:
            right.features[key] = row.features.pop(key)
        self.insert(self.index(row) + 1, right)
        return row, right

    def isolate(self, row: Row, z0: float, z1: float, near: float) -> Row:
        """The stretch as a section of its own. It takes an end of the row that is `near`, or only a chamfer away."""
        z0, z1 = self.snapped(row, z0, z1, near)
        row = self.split(row, z0)[1] if z0 > row.piece.z0 else row
        return self.split(row, z1)[0] if z1 < row.piece.z1 else row

    def snapped(self, row: Row, z0: float, z1: float, near: float = SAME) -> tuple[float, float]:
        ends = []
        for side, z in zip(SIDES, (z0, z1), strict=True):
            edge = row.chamfers[side].length if side in row.chamfers else row.radii.get(side, 0)
            end = row.tip(side).real
            ends.append(end if (end - z) * outward(side) <= near + edge * (self.rise(row, side) < 0) else z)
        return ends[0], ends[1]

    def absorb(self, host: Row, side: Side, rows: Sequence[Row]) -> None:
        host.stretch(side, rows[-1].tip(side).real)
        for row in rows:
            self.remove(row)

    def _undercut(self, row: Row) -> None:
        """The key stands for both shoulders of a section, so one of two is left as it is."""
        found = {side: match for side in SIDES if row.cylinder and (match := self._undercut_at(row, side))}
        if len({size for size, _ in found.values()}) != 1 or any(self.rise(row, side) > SAME for side in SIDES):
            return
        for side, (size, rows) in found.items():
            row.undercuts[side] = size
            row.entry.implied += (face for one in rows for face in one.piece.faces)
            self.absorb(row, side, rows)

    def _undercut_at(self, row: Row, side: Side) -> tuple[Undercut, list[Row]] | None:
        top, rows = row.tip(side).imag, [row]
        while (beyond := self.beside(rows[-1], side)) and abs(self.rise(rows[-1], side)) < SAME and len(rows) < 6:
            rows.append(beyond)
        rows = rows[1:]
        if not rows or self.rise(rows[-1], side) < SAME or not _RAMP[0] < abs(rows[0].piece.slope) < _RAMP[1]:
            return None
        width = abs(rows[-1].tip(side).real - row.tip(side).real)
        depth = top - min(one.piece.at(one.piece.z0 + one.piece.length * i / 8) for one in rows for i in range(9))
        radius = max(one.piece.radius for one in rows)
        sizes = [one for one in SIZES if abs(one.t1 - depth) < OFF and abs(one.f - width) < 0.12 * one.f]
        return (min(sizes, key=lambda one: abs(one.r - radius)), rows) if sizes else None

    def _radius(self, row: Row) -> None:
        arc = row.piece
        if arc.centre is None or (abs(arc.centre.imag) < SAME and min(abs(arc.start.imag), abs(arc.end.imag)) < SAME):
            return
        hosts = {side: host for side in SIDES if (host := self._tangent(row, side))}
        if len(hosts) == 2:
            left, right = hosts["left"].piece, hosts["right"].piece
            slopes = [math.tan(math.radians(one.slope)) for one in (left, right)]
            z = arc.z0 + (right.at(arc.z0) - left.at(arc.z0)) / (slopes[0] - slopes[1])
            hosts["left"].stretch("right", z)
            hosts["right"].stretch("left", z)
            side: Side = "right" if right.level and not left.level else "left"
            hosts[side].radii[other(side)] = arc.radius
            self.remove(row)
        elif hosts:
            ((side, host),) = hosts.items()
            far, beyond = other(side), self.beside(row, other(side))
            upright = abs(arc.heading(row.tip(far)).real) < _TANGENT
            runs_out = beyond and beyond.cylinder and abs(self.rise(row, far)) < SAME and arc.length < host.piece.length
            if upright or runs_out:
                host.radii[far] = arc.radius
                self.absorb(host, far, [row])

    def _tangent(self, row: Row, side: Side) -> Row | None:
        host = self.beside(row, side)
        if host and host.straight and host.is_bare(other(side)) and abs(self.rise(row, side)) < SAME:
            return host if abs(host.piece.heading(0) - row.piece.heading(row.tip(side))) < _TANGENT else None
        return None

    def _groove(self, row: Row) -> None:
        """Whatever dips briefly between two stretches of one cylinder."""
        while row.cylinder and row.is_bare("right") and "thread" not in row.entry:
            following = self[self.index(row) + 1 :][:4]
            again = next((one for one in following if one.cylinder and abs(one.r - row.r) < SAME), None)
            between = following[: following.index(again)] if again else []
            groove = (
                self._trough(row, between) if again and between and again.is_bare("left") and not again.entry else None
            )
            if not (again and groove):
                return
            row.grooves += [groove, *again.grooves]
            for name in ("radii", "undercuts"):
                getattr(row, name).update(getattr(again, name))
            row.entry.taking([again.entry])
            row.piece = replace(row.piece, faces=row.piece.faces + again.piece.faces)
            self.absorb(row, "right", [*between, again])

    def _trough(self, host: Row, rows: list[Row]) -> Groove | None:
        first, last, top = rows[0].piece, rows[-1].piece, host.piece.end.imag
        floor, width = rows[len(rows) // 2], last.z1 - first.z0
        bottom = floor.piece.at((first.z0 + last.z1) / 2)
        widest = min(max(0.7 * host.r, 3), max(_GROOVE[len(rows) > 1], 0.2 * host.r))
        if bottom > top or abs(bottom) < SAME or width > widest + SAME:
            return None
        groove = Groove(first.z0, last.z1, abs(bottom), floor.piece.faces)
        if len(rows) != 2 and floor.piece.centre is not None and not floor.piece.above:
            groove.radius = floor.piece.radius
            return groove if len(rows) == 1 and abs((first.start - first.end).imag) < SAME else None
        if len(rows) != 2:
            sizes = {mm(floor.radii.get(side, 0)) for side in SIDES}
            if not floor.cylinder or len(sizes) > 1 or floor.undercuts or floor.grooves:
                return None
            groove.radius = sizes.pop() or None
        if len(rows) > 1:
            joined = all(abs(self.rise(one, "right")) < SAME for one in (host, *rows))
            plain = all(one.straight and not one.radii for one in (rows[0], rows[-1]))
            if not (joined and plain and first.slope < -15 and abs(first.slope + last.slope) < 0.1):
                return None
            groove.angle = round(180 + 2 * first.slope, 2)
        return groove

    def _relief(self, row: Row) -> None:
        """A narrow groove in the corner of a shoulder belongs to the section that it relieves."""
        for side in SIDES if row.cylinder else ():
            narrow = self.beside(row, side)
            if narrow and row.is_bare(side) and 0 < (depth := -self.rise(row, side)) < max(0.2 * row.r, 1):
                shoulder, beyond = self.rise(narrow, side) > depth + SAME, self.beside(narrow, side)
                fits = narrow.piece.length < min(row.piece.length / 2, max(0.4 * row.r, 3), 10) + SAME
                if beyond and shoulder and fits and (groove := self._trough(row, [narrow])) and narrow.cylinder:
                    row.grooves.append(groove)
                    self.absorb(row, side, [narrow])

    def _chamfer(self, row: Row) -> None:
        cone = row.piece
        side: Side = "left" if cone.slope > 0 else "right"
        host = self.beside(row, other(side))
        if not (row.straight and host and host.straight and not row.radii and not row.chamfers and host.is_bare(side)):
            return
        angle, d, rise = abs(cone.slope), 2 * row.r, self.rise(row, side)
        small = max(cone.length, abs((cone.end - cone.start).imag)) < max(2.5, min(0.17 * d, 5), 0.06 * d) + SAME
        is_edge = rise < -SAME or (rise < SAME and angle > 29)
        slender = abs(host.piece.slope) < 9 and abs(self.rise(row, other(side))) < SAME
        pointed = abs(row.tip(side).imag) < SAME
        if small and is_edge and slender and not pointed and 10 <= angle <= 80 and cone.length < 2 * host.piece.length:
            host.chamfers[side] = cone
            self.absorb(host, side, [row])

"""Grooves whose standard sizes tell what a section is for: a thread's relief, and the grooves of a pulley."""

import math
from collections.abc import Iterator
from contextlib import suppress

from planner.base.wording import say
from planner.formulas import v_belts
from planner.geometry.ends import SIDES, Side
from planner.reading.cad.draft import Entry
from planner.reading.cad.shape import SAME, mm
from planner.reading.cad.threads import relieved, spelt
from planner.reading.cad.turned.ends import ring
from planner.reading.cad.turned.rows import Groove, Row, Rows

_RAMP = (25, 61)  # degrees to the axis; DIN 76-1 asks for 30 at least
_SHALLOW = 1.5  # on the diameter
_MOST_PIECES = 5  # a ramp and a floor, each with its radii
_NEAR = 0.3  # mm between a modelled belt groove and the standard's


def take_thread_reliefs(outside: Rows) -> None:
    """Most outer threads are modelled as plain cylinders, and only the groove at their shoulder shows them."""
    for row in list(outside):
        for side in SIDES if row in outside and row.cylinder else ():
            dip = _dip(outside, row, side)
            floor = min((one for one in dip if one.cylinder), key=lambda one: one.r, default=None)
            if floor is None:
                continue
            z0, z1 = sorted((row.tip(side).real, dip[-1].tip(side).real))
            thread, less = relieved(2 * row.r, 2 * floor.r, z1 - z0), 2 * (row.r - floor.r)
            ramped = any(one.straight and _RAMP[0] < abs(one.piece.slope) < _RAMP[1] for one in dip)
            # A square groove that is shallow, or of a round depth, may as well be for a grinding wheel.
            telling = ramped or (less > _SHALLOW and abs(less - round(less)) > SAME)
            if thread and telling and row.piece.length > 2 * thread.pitch:
                row.entry["thread"] = spelt(thread)
                row.entry.guesses.append(say("cad.thread_relieved", thread=thread, d=mm(2 * floor.r)))
                row.entry.implied += (face for one in dip if one is not floor for face in one.piece.faces)
                row.entry.zones.append(ring(z0, z1, floor.r, row.r))
                row.grooves.append(Groove(z0, z1, floor.r, floor.piece.faces))
                outside.absorb(row, side, dip)


def _dip(rows: Rows, row: Row, side: Side) -> list[Row]:
    """What lies under a cylinder's surface between it and a shoulder."""
    found = [row]
    while len(found) <= _MOST_PIECES and (beyond := rows.beside(found[-1], side)):
        if beyond.r > row.r + SAME:
            return found[1:] if rows.rise(found[-1], side) > SAME else []
        if beyond.cylinder and beyond.r > row.r - SAME:
            break
        found.append(beyond)
    return []


def add_belt_grooves(outside: Rows) -> None:
    for row in (row for row in outside if row.grooves and not row.features):
        for entry in _belts(row):
            for groove in row.grooves:
                entry.zones.append(ring(groove.z0 - _NEAR, groove.z1 + _NEAR, groove.r, row.r))
            entry.guesses.append(say("cad.belt_guessed", section=entry["section"], d=mm(2 * row.grooves[0].r)))
            row.features["v_grooves"], row.grooves = (entry, row.piece.z0, row.piece.z1), []
            break


def _belts(row: Row) -> Iterator[Entry]:
    """The part file puts equal grooves in the middle of their section."""
    grooves = sorted(row.grooves, key=lambda groove: groove.z0)
    first, middle = grooves[0], (row.piece.z0 + row.piece.z1) / 2
    for name, sizes in v_belts.SECTIONS.items() if first.angle else ():
        flare = math.tan(math.radians((first.angle or 0) / 2))
        datum_d = 2 * row.r - (first.z1 - first.z0 - sizes.datum_width) / flare
        datum_d = round(datum_d) if abs(datum_d - round(datum_d)) < _NEAR else round(datum_d, 1)
        with suppress(ValueError):
            standard = v_belts.v_groove(name, datum_d)
            places = (middle + (index - (len(grooves) - 1) / 2) * sizes.pitch for index in range(len(grooves)))
            fitting = (
                abs(one.z0 - at + (first.z1 - first.z0) / 2) < _NEAR
                and abs(one.z1 - at - (first.z1 - first.z0) / 2) < _NEAR
                and abs(row.r - one.r - sizes.depth) < 2 * _NEAR
                and one.angle == standard.angle
                for one, at in zip(grooves, places, strict=True)
            )
            if all(fitting) and abs(row.r - datum_d / 2 - sizes.above_datum) < _NEAR and datum_d >= sizes.least_datum_d:
                yield Entry(section=name, count=len(grooves), pitch_d=datum_d)

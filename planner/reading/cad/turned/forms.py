"""A file's tolerances of form and position, on the sections of a turned part."""

from planner.geometry.ends import SIDES
from planner.reading.cad.draft import Entry
from planner.reading.cad.flow import figure
from planner.reading.cad.shape import SAME, Z, parallel
from planner.reading.cad.tolerances import Tolerances
from planner.reading.cad.turned.rows import Row

_FORM_KEYS = {
    "circular_runout": "runout",
    "coaxiality": "coaxiality",
    "concentricity": "coaxiality",
    "roundness": "roundness",
    "cylindricity": "cylindricity",
    "straightness": "straightness",
}


def add_forms(sections: list[tuple[Row, Entry]], tolerances: Tolerances) -> None:
    """Tolerances of form and position, where their datums are sections too."""
    letters = set()
    for row, entry in sections:
        for callout in tolerances.on(row.piece.faces, "datum")[:1]:
            if len(letter := "".join(callout.datums)) == 1 and letter.isalpha() and letter not in letters:
                entry["datum"] = tolerances.given[callout] = letter
                letters.add(letter)
    for row, entry in sections:
        for callout in tolerances.on(row.piece.faces, *_FORM_KEYS):
            key = _FORM_KEYS[callout.kind]
            if key not in entry and callout.value > 0 and letters >= set(callout.datums) and len(callout.datums) < 3:
                entry[key] = tolerances.given[callout] = f"{figure(callout.value)} {'-'.join(callout.datums)}".strip()
    for callout, (faces, *_) in tolerances.ends.items():
        key = {"flatness": "flatness", "circular_runout": "face_runout"}.get(callout.kind, "")
        if not (key and faces and letters >= set(callout.datums) and len(callout.datums) < 3 and callout.value > 0):
            continue
        for row, entry in (
            sections if all(face.faces(faces[0].axis) and parallel(face.axis, Z) for face in faces) else ()
        ):
            side = SIDES[bool(faces[0].axis[2] > 0)]
            if row.piece.outward and all(abs(face.origin[2] - row.tip(side).real) < SAME for face in faces):
                text = f"{figure(callout.value)} {'-'.join(callout.datums)}".strip()
                entry.setdefault(key, {})[side] = tolerances.given[callout] = text

"""What a drawing says of a surface besides its size: tolerance frames, datums, the finish of a face, remarks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from planner.base.frozen import frozen
from planner.base.wording import Wording
from planner.documents.sketches.signs import Datum, Finish, Frame, Sign
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.half_section import HalfSection
from planner.geometry.segment import Segment
from planner.model.plan import Mark, Operation
from planner.model.turned import Placed, TurnedPart
from planner.requirements.form import Kind, Related

_SAME = 0.35  # a cut this near a surface is the cut of that surface


@frozen
class Note:
    """On a round surface; or, with a `side` that it looks to, on the flat ring that `on` spans."""

    on: Segment
    inner: bool
    signs: tuple[Sign, ...] = ()
    text: str = ""
    side: Side | None = None
    of_axis: bool = False  # it means the surface's axis, and so stands in line with the diameter's dimension

    def mirrored(self) -> "Note":
        return replace(self, on=self.on.moved(0, -1), side=self.side and other(self.side))

    @property
    def datum(self) -> str | None:
        return next((sign.letter for sign in self.signs if isinstance(sign, Datum)), None)


def notes_of(part: TurnedPart, wording: Wording) -> list[Note]:
    """Those on one surface share a leader; a datum has its own."""
    body, sections = part.body(), part.outer_sections() + part.inner_sections()
    notes = [note for placed in sections for note in _of_section(placed, body, wording)]
    if part.parallelism:
        letter = next((one for one in ascii_uppercase if all(note.datum != one for note in notes)), "Z")
        frame = Frame("parallelism", wording(part.parallelism), (letter,))
        notes += [replace(_end(body, "left"), signs=(Datum(letter),)), replace(_end(body, "right"), signs=(frame,))]
    bare = (side for side in SIDES if part.centres and part.centres.forbids(side))
    notes += (replace(_end(body, side), text=wording.text("sketch.no_centre")) for side in bare)
    joined: dict[object, Note] = {}
    for note in notes:
        key = note.on, note.inner, note.side, note.of_axis, note.datum
        first = joined.get(key, Note(note.on, note.inner))
        text = wording([text for text in (first.text, note.text) if text])
        joined[key] = replace(note, signs=tuple(dict.fromkeys(first.signs + note.signs)), text=text)
    return list(joined.values())


def _of_section(placed: Placed, body: HalfSection, wording: Wording) -> Iterator[Note]:
    section, seat = placed.section, placed.seat(body)

    def frame(kind: Kind, value: Related) -> tuple[Frame]:
        zone = wording.text("sketch.diameter", d=value.tolerance) if kind == "coaxiality" else wording(value.tolerance)
        return (Frame(kind, zone, value.datums),)

    def face(side: Side) -> Note:
        (z, d), rise = seat.segment.edge(side), seat.rise(side)
        if z == body.end(side):
            return _end(body, side)
        low, high = sorted((d, d + (-2 if seat.inner else 2) * rise))
        return Note(Segment(z, z, round(low, 2), round(high, 2)), seat.inner, side=other(side) if rise > 0 else side)

    surface = Note(seat.segment, seat.inner)
    if section.datum:
        yield replace(surface, signs=(Datum(section.datum),), of_axis=True)
    for kind, value in section.of_the_surface().items():
        yield replace(surface, signs=frame(kind, value), of_axis=kind == "coaxiality")
    if not section.machined:
        yield replace(surface, signs=(Finish(),))
    remarks = [*[wording.text("sketch.sharp")] * bool(section.edges), *section.other]
    yield from (replace(surface, text=text) for text in remarks)
    for kind, side, value in section.of_the_faces(seat.ring_faces()):
        yield replace(face(side), signs=frame(kind, value))
    for side, ra in section.face_ra.on(seat.ring_faces()).items() if section.face_ra else ():
        yield replace(face(side), signs=(Finish(wording.text("size.ra", ra=ra)),))


def _end(body: HalfSection, side: Side) -> Note:
    return Note(Segment(body.end(side), body.end(side), *body.face(side)), False, side=side)


def due_in(operation: Operation, route: Sequence[Operation], notes: Sequence[Note]) -> list[Note]:
    """The notes that this operation settles, as the last to cut their surface or their datum; and those datums."""

    def named(note: Note) -> list[Note]:
        letters = {letter for sign in note.signs if isinstance(sign, Frame) for letter in sign.datums}
        return [datum for datum in notes if datum.datum in letters]

    def last(*own: Note) -> Operation | None:
        marks = ((op, mark) for op in reversed(route) for step in op.steps for mark in step.marks)
        return next((op for op, mark in marks if any(_cuts(mark, note) for note in own)), None)

    due = [note for note in notes if not note.datum and last(note, *named(note)) is operation]
    return list(dict.fromkeys([*due, *(datum for note in due for datum in named(note))]))


def _cuts(mark: Mark, note: Note) -> bool:
    on = note.on
    if mark.surface == "face":
        return note.side is not None and abs(mark.z0 - on.z0) < 0.01
    if mark.surface == "recess" or mark.shape in ("edge", "groove"):
        return False
    if mark.surface == "feature":  # teeth and threads run on their flanks, and a keyway changes nothing
        whole = min(mark.z1, on.z1) - max(mark.z0, on.z0) > on.length / 2
        runs = not (mark.feature or "").startswith(("keyway", "flats", "slots", "holes", "cross_hole", "centre"))
        return note.side is None and whole and runs and abs(mark.d0 - on.d0) < 0.15 * on.d0
    if (mark.surface == "inner") != note.inner:
        return False
    if note.side:  # a shoulder is faced with the surface at its foot
        z, d = mark.segment.edge(other(note.side))
        return abs(z - on.z0) < 0.01 and abs(d - (on.d1 if note.inner else on.d0)) < 2 * _SAME
    z0, z1 = max(mark.z0, on.z0), min(mark.z1, on.z1)
    near = mark.shape == "form" or (z1 > z0 and abs(mark.segment.at(z0) - on.at(z0)) < _SAME)
    return z1 - z0 > 0.3 * min(on.length, mark.z1 - mark.z0) and near

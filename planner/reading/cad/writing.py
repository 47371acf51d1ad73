"""A draft as the text of a part file, with every doubt in a comment and in a warning."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from planner.base.findings import Finding, Where, warning
from planner.base.wording import Phrase, Wording, say
from planner.reading.cad.flow import flow
from planner.reading.cad.reading import VOLUME_SLACK, Line, Reading

_WIDTH = 120
_IN_A_WARNING = 5  # places; the draft lists them all
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffd-\uffff]")


@dataclass
class _Page:
    wording: Wording
    file: str
    lines: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def worded(self, phrase: object) -> str:
        return _UNPRINTABLE.sub("_", self.wording(phrase).replace("\u00a0", " "))

    def comment(self, phrase: Phrase, first: str = "# ", further: str = "# ") -> None:
        self.lines += textwrap.wrap(self.worded(phrase), _WIDTH, initial_indent=first, subsequent_indent=further)

    @property
    def here(self) -> Where:
        return Where(self.file, len(self.lines) + 1)

    def listing(self, heading: Phrase, items: tuple[Phrase, ...]) -> None:
        self.comment(heading)
        for item in items:
            self.comment(item, "# - ", "#   ")


def written(
    reading: Reading, source: str, name: str, material: str, origin: Phrase | None, file: str, wording: Wording
) -> tuple[str, list[Finding]]:
    """`origin` says where a material came from that nobody chose. The findings point at lines of `file`."""
    page = _Page(wording, file)
    error = round(100 * reading.volume_error, 1) + 0.0
    volumes = {"draft": round(reading.volume, 1), "solid": round(reading.solid_volume, 1), "error": error}
    page.comment(say("cad.draft_of", file=source))
    page.comment(say("cad.some_tolerances" if reading.toleranced else "cad.no_tolerances"))
    if reading.kind == "turned":
        page.comment(say("cad.plain_threads"))
    if abs(reading.volume_error) > VOLUME_SLACK:
        page.findings.append(warning("step_volume", page.here, **volumes))
    page.comment(say("cad.volumes", **volumes))
    _doubts(page, reading)
    page.lines.append(f"name: {flow(page.worded(name))}")
    if origin:
        page.findings.append(warning("step_material", page.here, material=material, origin=origin))
    page.lines.append(f"material: {flow(material)}" + (f"  # {page.worded(origin)}" if origin else ""))
    for key, value in reading.keys.items():
        if isinstance(value, list):
            page.lines.append(f"{key}:")
            for line in value:
                _entry(page, line)
        elif key == "block" and "outline" in value:
            page.lines += ["block:", *_unfolded(value, "  ", "  ")]
        else:
            page.lines.append(f"{key}: {flow(value)}")
    # A comment does not reach the sheets, and these do.
    notes = [say("cad.note_missed", count=reading.faces_missed)] * bool(reading.missed)
    notes += [say("cad.note_tolerances", count=len(reading.unplaced))] * bool(reading.unplaced)
    if notes := [*notes, *reading.guesses]:
        page.lines += ["notes:", *(f"  - {flow(page.worded(note))}" for note in notes)]
    return "\n".join(page.lines) + "\n", page.findings


def _doubts(page: _Page, reading: Reading) -> None:
    if not reading.extents_agree:
        sizes = (
            " × ".join(page.wording(round(at, 2)) for at in own) for own in (reading.extents, reading.solid_extents)
        )
        page.findings.append(found := warning("step_extents", page.here, draft=next(sizes), solid=next(sizes)))
        page.comment(say("cad.check", what=found.phrase))
    if reading.gap:
        page.findings.append(found := warning("step_gap", page.here, gap=round(reading.gap, 2)))
        page.comment(say("cad.check", what=found.phrase))
    if reading.missed:
        places, count = tuple(place for _, place in reading.missed), reading.faces_missed
        page.findings.append(warning("step_faces_missed", page.here, count=count, places=_some(places)))
        page.listing(say("cad.missed", count=count, faces=reading.faces), places)
    else:
        page.comment(say("cad.all_faces", faces=reading.faces))
    if unplaced := reading.unplaced:
        page.findings.append(warning("step_tolerances_left", page.here, count=len(unplaced), places=_some(unplaced)))
        page.listing(say("cad.unplaced"), unplaced)
    for guess in reading.guesses:
        page.findings.append(warning("step_guessed", page.here, what=guess))
        page.comment(say("cad.check", what=guess))


def _some(places: tuple[Phrase, ...]) -> Phrase:
    shown, more = places[:_IN_A_WARNING], len(places) - _IN_A_WARNING
    text = say("cad.more", count=more) if more > 0 else None
    for place in reversed(shown):
        text = say("cad.and", first=place, rest=text) if text else place
    assert text
    return text


def _entry(page: _Page, line: Line) -> None:
    page.findings += (warning("step_guessed", page.here, what=guess) for guess in line.guesses)
    remarks = [*(say("cad.check", what=guess) for guess in line.guesses), *line.remarks]
    comment = "  # " + "; ".join(map(page.worded, remarks)) if remarks else ""
    text = f"  - {flow(line.values)}"
    first, *further = [text] if len(text) <= _WIDTH else _unfolded(line.values, "  - ", "    ")
    page.lines += [first + comment, *further]


def _unfolded(values: dict[str, object], first: str, further: str) -> Iterator[str]:
    for index, (key, value) in enumerate(values.items()):
        text = f"{further if index else first}{key}: {flow(value)}"
        if len(text) > _WIDTH and isinstance(value, list):
            yield f"{further if index else first}{key}:"
            yield from (f"{further}  - {flow(item)}" for item in value)
        else:
            yield text

"""The title block, and what every page repeats of it."""

import os
from collections.abc import Sequence
from datetime import UTC, date, datetime
from typing import NamedTuple

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.font import line_count, printable, shortened, text_width
from planner.model.plan import Plan
from planner.model.settings import Company

Field = tuple[Words, object]  # a label and its value

_PADDING = 3.6
_SIGNATURE = 30  # room to sign in
_LOGO = 26


@frozen
class Head:
    """`fields` stand beside the title on every page, `details` under them on the first."""

    title: Words
    fields: Sequence[Field] = ()
    details: Sequence[Field] = ()
    footer: Words = ""
    author: str = ""
    approver: str = ""
    date: Words = ""  # today when empty
    void: bool = False  # the plan has errors, and every page says so


class Cell(NamedTuple):
    kind: str  # title, field or company
    label: str
    value: str
    width: str  # for CSS
    short: str  # the value on one line


def part_head(plan: Plan, title: Words, fields: Sequence[Field] = (), details: Sequence[Field] = ()) -> Head:
    """The head of a sheet about one part: its name and drawing, then `fields`."""
    part = plan.part
    revision = say("sheet.revision_of", revision=part.revision or "–")
    return Head(
        title,
        [(say("sheet.part"), part.name), (say("sheet.drawing"), part.drawing), *fields],
        [(say("sheet.revision"), part.revision or "–"), *details],
        say(
            "sheet.footer" if part.drawing else "sheet.footer_no_drawing",
            drawing=part.drawing,
            name=part.name,
            revision=revision,
        ),
        part.author,
        part.approver,
        part.date,
        void=not plan.ok,
    )


def today() -> date:
    """`SOURCE_DATE_EPOCH` stands in for the clock, so that a run can be repeated to the byte."""
    try:
        return datetime.fromtimestamp(int(os.environ["SOURCE_DATE_EPOCH"]), UTC).date()
    except (KeyError, ValueError, OverflowError, OSError):
        return date.today()


def date_phrase(day: date) -> Phrase:
    return say("sheet.day", day=day.day, month=day.month, year=day.year, iso=day.isoformat())


def title_rows(head: Head, company: Company, wording: Wording, width: float) -> list[list[Cell]]:
    """The rows of the title block, each cell as wide as its text needs."""

    def field(label: Words, value: object, least: float = 0) -> tuple[str, str, str, float]:
        name, text = printable(wording(label)), printable(wording(value))
        return "field", name, text, max(text_width(name), text_width(text, 10, True), least) + _PADDING

    title = printable(wording(head.title)).upper()
    top = [("title", "", title, text_width(title, 14, True) + _PADDING + 1), *(field(*f) for f in head.fields)]
    details = [field(*f) for f in head.details]
    last = [
        field(say("sheet.author"), head.author or company.author, _SIGNATURE),
        field(say("sheet.approver"), head.approver or company.approver, _SIGNATURE),
        field(say("sheet.date"), head.date or date_phrase(today())),
    ]
    firm = []
    if company.name or company.logo:
        _, address, name, need = field(company.address, company.name)
        firm = [("company", address, name, need + (_LOGO if company.logo else 0))]
    if sum(cell[3] for cell in firm + details + last) <= width:
        return [_fitted(top, width), _fitted(firm + details + last, width)]
    return [_fitted(row, width) for row in (top, details, firm + last) if row]


def title_height(head: Head, company: Company, wording: Wording, width: float) -> float:
    """In mm, with the gap under it."""

    def lines(cell: Cell) -> int:
        room = width * float(cell.width[:-1]) / 100 - _PADDING
        return 1 if cell.short == cell.value else line_count(cell.value, room, 10.5)

    return 3 + sum(5.05 + 4.3 * max(map(lines, row)) for row in title_rows(head, company, wording, width))


def _fitted(cells: list[tuple[str, str, str, float]], width: float) -> list[Cell]:
    """Spare room is shared evenly; where room is short, the widest cells give way and wrap."""
    needs = [cell[3] for cell in cells]
    spare = width - sum(needs)
    widths = [need + spare / len(needs) for need in needs]
    if spare < 0:
        left = width
        order = sorted(range(len(cells)), key=lambda index: (cells[index][0] != "title", needs[index]))
        for rank, index in enumerate(order):
            share = width * 0.4 if cells[index][0] == "title" else left / (len(order) - rank)
            widths[index] = min(needs[index], share)
            left -= widths[index]
    return [
        Cell(
            kind,
            label,
            value,
            f"{100 * room / width:.2f}%",
            shortened(value, room - _PADDING + 0.01, 14 if kind == "title" else 10, True),
        )
        for (kind, label, value, _), room in zip(cells, widths, strict=True)
    ]

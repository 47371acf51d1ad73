"""The shop-floor packet: the sheets of a job in order, and bound into one PDF."""

import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from planner.base.findings import InputError, error
from planner.base.wording import Wording, say
from planner.documents.choice import Choice, chosen_sheets
from planner.documents.part_files import part_sheet
from planner.documents.render.sheet import Sheet
from planner.documents.render.templating import is_shops_own
from planner.documents.sheets.costing import costing_sheet, job_costing_sheet
from planner.documents.sheets.cover import cover_sheet
from planner.documents.sheets.inspection import inspection_sheet
from planner.documents.sheets.job_item import Item, items_of
from planner.documents.sheets.order import cutting_sheet, purchase_sheet
from planner.documents.sheets.routing import routing_sheet
from planner.documents.sheets.tools import tools_sheet
from planner.documents.sheets.traveller import traveller_sheet
from planner.model.job import Job
from planner.reading.catalogs.wording import load_wording


class Printed(NamedTuple):
    """A sheet's file. `last_title` is that of a second sheet, which shares its last page."""

    name: str
    title: str
    content: bytes
    last_title: str = ""


Progress = Callable[[int, int], None]  # parts done, and how many there are
# Gives what `print_item` gives for each number from 0 on, in order.
Press = Callable[[Job, str, str, Sequence[str]], Iterable[list[Printed]]]


def print_item(job: Job, item: Item | None, wording: Wording, format: str, chosen: Sequence[str]) -> list[Printed]:
    """The sheets of a part, or without one those of the whole job."""
    return [
        Printed(
            sheet.name,
            wording(sheet.head.title),
            sheet.content(format),
            wording.text("job.sheet.tools") if sheet.values.get("store_rows") else "",
        )
        for sheet in _sheets_of(job, item, wording, chosen, bound=format == "pdf")
    ]


def one_by_one(job: Job, lang: str, format: str, chosen: Sequence[str]) -> Iterator[list[Printed]]:
    wording = load_wording(lang, job.shop)
    return (print_item(job, item, wording, format, chosen) for item in (None, *items_of(job)))


def printed_sheets(
    job: Job, lang: str, format: str, sheets: Choice, progress: Progress | None = None, press: Press = one_by_one
) -> Iterator[tuple[Item | None, Printed]]:
    """They are made a part at a time, since a job may have hundreds."""
    chosen, found = chosen_sheets(sheets), False
    for item, own in zip((None, *items_of(job)), press(job, lang, format, chosen), strict=True):
        found |= bool(own)
        yield from ((item, printed) for printed in own)
        if progress:
            progress(item.number if item else 0, len(job.plans))
    if not found:
        raise InputError([error("no_sheet_applies", names=chosen)])


def packet_pdf(
    job: Job, lang: str = "cs", sheets: Choice = None, progress: Progress | None = None, press: Press = one_by_one
) -> bytes:
    """One PDF with a bookmark for each part and sheet. `sheets` are names from `SHEETS`; by default `PACKET`."""
    # WeasyPrint could join the pages itself, but holds 2 MB of layout for each until all are written.
    from pypdf import PdfWriter

    wording, packet = load_wording(lang, job.shop), PdfWriter()
    parents = {}
    for item, sheet in printed_sheets(job, lang, "pdf", sheets, progress, press):
        page = len(packet.pages)
        packet.append(io.BytesIO(sheet.content), import_outline=False)
        if item and item.number not in parents:
            title = wording.text("job.bookmark", item=item.number, name=item.title, count=item.plan.part.batch)
            parents[item.number] = packet.add_outline_item(title=title.replace("\u00a0", " "), page_number=page)
        parent = parents[item.number] if item else None
        packet.add_outline_item(title=sheet.title, page_number=page, parent=parent)
        if sheet.last_title:
            packet.add_outline_item(title=sheet.last_title, page_number=len(packet.pages) - 1, parent=parent)
    packet.add_metadata({"/Title": wording.text("job.title", number=job.number)})
    packet.page_mode = "/UseOutlines"
    output = io.BytesIO()
    packet.write(output)
    return output.getvalue()


def _sheets_of(
    job: Job, item: Item | None, wording: Wording, chosen: Sequence[str], bound: bool = False
) -> Iterator[Sheet]:
    """In a `bound` packet the tool issue list shares the traveller's page if it fits there, unless the shop has its own
    template of either."""
    if item is None:
        yield from filter(None, (_of_job(name, job, wording) for name in chosen))
        return
    own = any(is_shops_own(name, job.shop.folder) for name in ("traveller.html", "tools.html"))
    issued = False
    for name in chosen:
        if name == "traveller":
            traveller = traveller_sheet(item, wording, with_tools=bound and not own and "tools" in chosen)
            issued = bool(traveller.values["store_rows"])
            yield _in_job(traveller, item)
        elif name == "routing":
            yield _in_job(routing_sheet(item.plan, wording, chosen), item)
        elif not (name == "tools" and issued) and (sheet := _of_part(name, item, wording)):
            yield _in_job(sheet, item)


def _of_job(name: str, job: Job, wording: Wording) -> Sheet | None:
    if name == "cover":
        return cover_sheet(job, wording)
    if name == "order":
        return purchase_sheet(job.order, wording)
    if name == "cutting" and job.order.groups:
        return cutting_sheet(job.order, wording)
    return job_costing_sheet(job, wording) if name == "costing" and job.plans else None


def _in_job(sheet: Sheet, item: Item) -> Sheet:
    """The footer names the job, so that a loose page finds its way back."""
    footer = say("job.footer", number=item.job.number, item=item.number, part=sheet.head.footer)
    return replace(sheet, head=replace(sheet.head, footer=footer))


def _of_part(name: str, item: Item, wording: Wording) -> Sheet | None:
    own = {"tools": tools_sheet, "inspection": inspection_sheet, "costing": costing_sheet}
    return own[name](item, wording) if name in own else part_sheet(name, item.plan, wording)

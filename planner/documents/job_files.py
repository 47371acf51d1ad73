"""The files of a job: its packet, the export for an ERP, and the remnants after the cutting."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

from planner.documents.choice import PACKET, SHEETS, Choice, chosen_sheets
from planner.documents.editions import job_stamp
from planner.documents.export.erp import erp_grids
from planner.documents.export.spreadsheet import csv_bytes, xlsx_bytes
from planner.documents.order_files import remnants_csv, sparing
from planner.documents.packet import Press, Progress, one_by_one, packet_pdf, printed_sheets
from planner.documents.render.output import safe_name, writing_to
from planner.documents.render.sets import Saved, replace_set
from planner.documents.render.stamp import Stamp, read_stamp
from planner.model.job import Job
from planner.reading.catalogs.wording import load_wording


def write_job(
    job: Job,
    folder: Path | str,
    lang: str = "cs",
    format: str = "pdf",
    sheets: Choice = None,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the packet and the exports, all or none, and never over the job's own lists."""
    return save_job(job, Path(folder), lang, format, sheets, progress).written


def save_job(
    job: Job,
    folder: Path,
    lang: str,
    format: str,
    sheets: Choice,
    progress: Progress | None,
    waiting: Callable[[], None] | None = None,
    press: Press = one_by_one,
) -> Saved:
    """A run that prints the packet deletes every obsolete sheet of the job; any other, those of the kinds it prints."""
    chosen, stamp = chosen_sheets(sheets), job_stamp(job)
    files = job_files(job, lang, format, chosen, progress, press)

    def may_delete(path: Path, unaltered: bool) -> bool:
        renewed = path.suffix == f".{format}" == ".html" and path.stem.rpartition("-")[2] in chosen
        return unaltered and (renewed or set(chosen) >= set(PACKET))

    with writing_to(folder, waiting):
        contents = {sparing(folder / name, job.order.inputs): data for name, data in files.items()}
        return replace_set(contents, stamp, list(_earlier_sheets(folder, job.number, stamp)), may_delete)


def _earlier_sheets(folder: Path, number: str, stamp: Stamp) -> Iterator[Path]:
    """A sheet with no stamp is taken for the job's only by a name that nothing else gets."""
    prefix, sheet = re.escape(safe_name(number)), "|".join(SHEETS)
    stamped = re.compile(rf"{prefix}-(\d+-)?(packet|{sheet})(-(all|{sheet}))*\.(pdf|html)")
    unstamped = re.compile(rf"{prefix}-(\d\d+-\w+\.html|packet.*\.pdf)")
    with suppress(OSError):
        for name in filter(stamped.fullmatch, sorted(os.listdir(folder))):
            found, _ = read_stamp(folder / name)
            if found.owner == stamp.owner if found else unstamped.fullmatch(name):
                yield folder / name


def job_files(
    job: Job,
    lang: str = "cs",
    format: str = "pdf",
    sheets: Choice = None,
    progress: Progress | None = None,
    press: Press = one_by_one,
) -> dict[str, bytes]:
    """By file name, the packet first. In HTML each sheet is a file of its own."""
    wording, chosen = load_wording(lang, job.shop), chosen_sheets(sheets)
    if format == "pdf":
        files = {f"{_packet_name(chosen)}.pdf": packet_pdf(job, lang, chosen, progress, press)}
    else:
        files = {
            f"{item.number if item else 0:02d}-{sheet.name}.{format}": sheet.content
            for item, sheet in printed_sheets(job, lang, format, chosen, progress, press)
        }
    grids = erp_grids(job, wording)
    files["erp.xlsx"] = xlsx_bytes(grids, wording)
    files |= {f"{grid.name}.csv": csv_bytes(grid, wording) for grid in grids}
    files["remnants.csv"] = remnants_csv(job.order, wording)
    return {f"{safe_name(job.number)}-{name}": data for name, data in files.items()}


def _packet_name(chosen: tuple[str, ...]) -> str:
    """A subset has a name of its own: the office's costs must not replace the packet that goes to the floor."""
    if set(chosen) | {"overview"} == set(SHEETS):
        return "packet-all"
    if set(chosen) >= set(PACKET):
        return "-".join(("packet", *chosen[len(PACKET) :]))
    return "-".join(chosen)

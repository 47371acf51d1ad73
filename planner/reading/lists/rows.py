"""Lists of parts, of blanks and of remnants, from CSV or a workbook."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from planner.base.findings import Finding, InputError, Where, error, warning
from planner.base.frozen import frozen
from planner.base.typed import shown
from planner.base.wording import say
from planner.model.order import BarRow, PartRow, Reading
from planner.model.shop import Shop
from planner.reading.hints import hint, spelled
from planner.reading.lists.reader import TableReader
from planner.reading.lists.table import csv_tables
from planner.reading.lists.workbook import is_workbook, workbook_tables
from planner.reading.text import decode, read_bytes

LARGEST_LIST = 5_000_000  # bytes
EVERY_SHEET = "all"


@frozen
class PartsList:
    parts: tuple[PartRow, ...]
    bars: tuple[BarRow, ...]
    warnings: tuple[Finding, ...] = ()
    readings: tuple[Reading, ...] = ()


def read_list(path: Path | str, shop: Shop, *, remnants: bool = False, worksheets: Sequence[str] = ()) -> PartsList:
    return parse_list(read_bytes(path, LARGEST_LIST), str(path), shop, remnants=remnants, worksheets=worksheets)


def parse_list(
    data: bytes, file: str, shop: Shop, *, remnants: bool = False, worksheets: Sequence[str] = ()
) -> PartsList:
    """Raises `InputError` naming the rows that cannot be read. A list of remnants may be empty or lack quantities.

    Of a workbook, the first visible sheet with a list is read, unless `worksheets` names others or says `all`.
    """
    tables = workbook_tables(data, file) if is_workbook(data) else csv_tables(decode(data, file), file)
    readers = [TableReader(table, file, shop, remnants) for table in tables]
    chosen = _chosen(readers, file, remnants, worksheets if is_workbook(data) else ())
    rows: list[PartRow | BarRow] = []
    warnings: list[Finding] = []
    readings: list[Reading] = []
    for reader in chosen:
        if len(chosen) > 1:
            reader.file = f"{file}[{reader.table.sheet}]"  # so that a message tells the sheet of its row
        own, reading, findings = reader.read()
        rows += own
        warnings += findings
        readings.append(replace(reading, file=Path(file).name))
    if not rows and not remnants:
        raise InputError([error("list_empty", Where(file, chosen[0].layout.row.line)), *warnings])
    if unread := [reader.table.sheet for reader in readers if reader.table.sheet and reader not in chosen]:
        read = ", ".join(reader.table.sheet or "" for reader in chosen)
        code = "list_other_remnant_sheets" if remnants else "list_other_sheets"
        warnings.insert(0, warning(code, Where(file), sheet=read, others=unread, hint=say("hint.sheet_advice")))
    parts, bars = (row for row in rows if isinstance(row, PartRow)), (row for row in rows if isinstance(row, BarRow))
    return PartsList(tuple(parts), tuple(bars), tuple(warnings), tuple(readings))


def _chosen(readers: list[TableReader], file: str, remnants: bool, worksheets: Sequence[str]) -> list[TableReader]:
    visible = [reader for reader in readers if reader.table.visible]
    lists = [reader for reader in visible if reader.has_list]
    by_name = {reader.table.sheet or "": reader for reader in readers}
    chosen = [] if worksheets else lists[:1]
    for name in worksheets:
        if sheet := spelled(name, by_name):
            if not by_name[sheet].has_list:
                raise InputError([_no_headings([by_name[sheet]], file, remnants)])
            chosen.append(by_name[sheet])
        elif name == EVERY_SHEET:
            chosen += lists
        else:
            raise InputError([error("list_no_such_sheet", Where(file), name=shown(name), hint=hint(name, by_name))])
    if not chosen:
        raise InputError([_no_headings(visible, file, remnants)])
    return list(dict.fromkeys(chosen))


def _no_headings(readers: list[TableReader], file: str, remnants: bool) -> Finding:
    nearest = max((reader.layout for reader in readers), key=lambda layout: layout.known, default=None)
    right = say("list.remnant_headings" if remnants else "list.headings")
    if nearest is None or nearest.known < 1:
        broken = next((reader.faults[0] for reader in readers if reader.faults), None)
        return broken or error("list_no_headings", Where(file, 1), right=right)
    missing = ["quantity"] if not remnants and nearest.of("part", "drawing") else nearest.missing_for_bars(remnants)
    return error("list_missing_columns", Where(file, nearest.row.line), missing=missing, right=right)

"""The files of an order: its sheets, its workbook, and the remnants after the cutting."""

from collections.abc import Iterable
from itertools import count
from pathlib import Path

from planner.base.typed import scalar
from planner.base.wording import Wording, built_in_wording, say
from planner.documents.editions import order_stamp
from planner.documents.export.spreadsheet import Column, Grid, csv_bytes, xlsx_bytes
from planner.documents.render.output import safe_name, writing_to
from planner.documents.render.sets import replace_set, sheet_paths
from planner.documents.sheets.order import order_sheets, remarks, runs
from planner.model.order import BarRow, Order
from planner.model.shop import Shop
from planner.reading.catalogs.wording import load_wording
from planner.reading.lists.stock_rows import grade_name
from planner.stock.flat import FlatBar
from planner.stock.round import RoundBar


def write_order(order: Order, folder: Path | str, lang: str = "cs", format: str = "pdf") -> list[Path]:
    """Write `<name>-order`, `-cutting`, `-order.xlsx` and `-remnants.csv`, all or none, and never over an input."""
    wording = load_wording(lang, order.shop)
    contents = {f"{sheet.name}.{format}": sheet.content(format) for sheet in order_sheets(order, wording)}
    contents |= {"order.xlsx": order_workbook(order, wording), "remnants.csv": remnants_csv(order, wording)}
    folder, prefix = Path(folder), f"{safe_name(order.name)}-"
    with writing_to(folder):
        files = {sparing(folder / f"{prefix}{name}", order.inputs): data for name, data in contents.items()}
        return replace_set(files, order_stamp(order), sheet_paths(folder, prefix, ("order", "cutting"))).written


def sparing(path: Path, inputs: Iterable[Path]) -> Path:
    """`path`, or where that is an input, the first of `-2`, `-3`, ... that is free."""
    if not any(_same(path, given) for given in inputs):
        return path
    return next(other for number in count(2) if not (other := path.with_stem(f"{path.stem}-{number}")).exists())


def _same(a: Path, b: Path) -> bool:
    try:
        return a.samefile(b)
    except OSError:
        return False


def order_workbook(order: Order, wording: Wording) -> bytes:
    currency = order.shop.settings.company.currency

    def column(key: str, decimals: int | None = None, summed: bool = False) -> Column:
        return Column(say(f"order.column.{key}", currency=currency), decimals, summed)

    material = column("material")
    lines = Grid(
        say("order.title"),
        [
            *(column("designation"), material, column("bar_length"), column("count")),
            *(column("mass", 1, True), column("each", 2), column("cost", 2, True), column("supplier"), column("part")),
            column("remarks"),
        ],
        [
            (
                x.designation,
                x.material.label,
                x.length,
                x.count,
                x.mass_kg,
                x.each,
                x.cost,
                x.supplier,
                x.label,
                remarks(x),
            )
            for x in order.lines
        ],
        say("sheet.total"),
    )
    cuts = Grid(
        say("order.cutting_title"),
        [material, *map(column, ("section", "source", "bar_length", "bars", "cuts", "leftover"))],
        [
            (
                *(group.material.label, group.section.name, say(f"order.source.{bar.origin}"), bar.length, bar.count),
                *(" + ".join(map(wording, runs(bar))), bar.leftover),
            )
            for group in order.groups
            for bar in group.bars
        ],
    )
    blanks = Grid(
        say("order.blanks"),
        [material, *map(column, ("section", "length", "count", "name"))],
        [
            (group.material.label, group.section.name, row.length, row.quantity, row.label)
            for group in order.groups
            for row in group.wanted
        ],
    )
    return xlsx_bytes([lines, cuts, blanks], wording)


def remnants_csv(order: Order, wording: Wording) -> bytes:
    """A list that `--remnants` reads."""
    headings = ["material", "diameter", "length", "quantity"]
    if any(row.label for row in order.remnants):
        headings.append("note")
    rows = [_remnant(row, order.shop)[: len(headings)] for row in order.remnants]
    return csv_bytes(Grid("", [Column(heading) for heading in headings], rows), wording)


def _remnant(row: BarRow, shop: Shop) -> tuple[object, ...]:
    name, section = grade_name(row.material, shop), row.section
    if isinstance(section, RoundBar | FlatBar):
        size: object = section.sizes.diameter or "x".join(scalar(side) for side in section.keys().values())
    else:
        size = built_in_wording("en")(section.name).replace("×", "x")  # a shop's own wording might not be read back
    return name, size, row.length, row.quantity, row.label

"""Kontrolní protokol: each characteristic with its limits, its gauge and boxes for the readings."""

from collections.abc import Iterable, Iterator

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.demands import demand_fields
from planner.documents.sheets.job_item import Item
from planner.model.plan import Characteristic, Plan
from planner.planning.general_sizes import general_sizes
from planner.planning.inspection import frequency, sample_size

READINGS = 5
_ROOM, _ROW, _LOWEST_ROW = 137, 6.4, 5  # mm, on the first page of templates/inspection.html
_MOST_PLACES = 8  # equal seats get a row each; a circle of many holes shares one


@frozen
class RecordRow:
    name: Words
    gauge: Words
    frequency: Phrase
    limits: Phrase | None = None  # None: it passes or it does not


def inspection_sheet(item: Item, wording: Wording) -> Sheet:
    plan = item.plan
    batch = plan.part.batch
    rest = frequency(sample_size(batch, "general", plan.shop.settings.sampling), batch, "general")
    groups = {
        "stated": list(_rows(plan.characteristics, batch, wording)),
        "welds": list(_weld_rows(plan)),
        "general": [
            *_rows(general_sizes(plan), batch, wording),
            RecordRow(say("record.rest"), say("record.by_drawing"), rest),
        ],
    }
    numbered, count = [], 0
    for key, rows in groups.items():
        if rows:
            numbered.append((say(f"record.group.{key}"), list(enumerate(rows, count + 1))))
            count += len(rows)
    values = {
        "groups": numbered,
        "readings": min(READINGS, plan.part.batch),
        "notes": plan.part.notes,
        "sampled": batch > 1,
        "row_height": _row_height(count, len(numbered) + len(plan.part.notes)),
    }
    head = item.head(
        say("job.sheet.inspection"), [(say("sheet.material"), plan.material.label), *demand_fields(plan.part)]
    )
    return Sheet("inspection", "inspection.html", head, plan.shop, wording, values, landscape=True)


def _row_height(rows: int, other_lines: int) -> float:
    """Lower boxes, while a reading can still be written in them, where that keeps the record to one page."""
    each = round((_ROOM - 4.8 * other_lines) / (rows + 1), 1)  # one row spare, for those of two lines
    return each if _LOWEST_ROW <= each < _ROW else _ROW


def limits_of(characteristic: Characteristic, wording: Wording) -> Phrase | None:
    """Lengths to the micrometre, or finer where a limit falls on a half."""
    lower, upper, unit = characteristic.lower, characteristic.upper, characteristic.unit
    decimals = None
    if unit == "mm" and lower is not None and upper is not None:
        decimals = 3 if all(round(limit, 3) == round(limit, 6) for limit in (lower, upper)) else 4
    low, high = (None if value is None else wording.number(value, decimals) for value in (lower, upper))
    if low and high:
        return say("record.between", lower=low, upper=high, unit=unit)
    if low or high:
        return say("record.at_least" if low else "record.at_most", limit=low or high, unit=unit)
    return None


def _rows(characteristics: Iterable[Characteristic], batch: int, wording: Wording) -> Iterator[RecordRow]:
    for each in characteristics:
        name, limits = each.name, limits_of(each, wording)
        names = [name]
        if limits and isinstance(name, Phrase) and name.key == "gauged.times":
            count = name.args["count"]
            if isinstance(count, int) and count <= _MOST_PLACES:
                names = [say("record.place", name=name.args["name"], place=n + 1, count=count) for n in range(count)]
        yield from (
            RecordRow(one, each.gauge.name if each.gauge else "–", frequency(each.sample, batch, each.level), limits)
            for one in names
        )


def _weld_rows(plan: Plan) -> Iterator[RecordRow]:
    for weld in plan.weldment.welds if plan.weldment else ():
        for test in weld.tests:
            yield RecordRow(
                say("record.weld", id=weld.id, names=weld.names),
                f"{test.method}, {test.standard}",
                say("sample.all") if test.extent >= 100 else say("sample.extent", percent=test.extent),
                say("record.acceptance", level=test.level, standard=test.acceptance),
            )

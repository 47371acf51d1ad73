"""The names of the sheets, and `--sheets` as people type it."""

import re
from collections.abc import Iterable, Mapping

from planner.base.findings import InputError, error
from planner.base.typed import shown
from planner.documents.render.sets import PART_SHEETS
from planner.reading.hints import fold, hint

PACKET = ("cover", "order", "cutting", "traveller", "routing", "tools", "inspection", "welding")
SHEETS = (*PACKET, "overview", "material", "checks", "costing")
USUAL_PART_SHEETS = tuple(name for name in PART_SHEETS if name != "overview")
_OTHER_NAMES = {
    **{"prikaz": "cover", "objednavka": "order", "rezny_plan": "cutting", "pruvodka": "traveller"},
    **{"postup": "routing", "naradi": "tools", "protokol": "inspection", "svarovani": "welding", "wps": "welding"},
    **{"norma": "material", "vypocet": "checks", "kalkulace": "costing", "vse": "all"},
    **{"traveler": "traveller", "cost": "costing", "costs": "costing", "prehled": "overview"},
}

Choice = Iterable[str] | str | None


def chosen_sheets(sheets: Choice) -> tuple[str, ...]:
    """Of a job: the names in the packet's order, from names or comma-separated lists of them."""
    return PACKET if sheets is None else _chosen(sheets, SHEETS, {"packet": PACKET})


def chosen_part_sheets(sheets: Choice) -> tuple[str, ...]:
    return USUAL_PART_SHEETS if sheets is None else _chosen(sheets, PART_SHEETS, {})


def _chosen(
    sheets: Iterable[str] | str, known: tuple[str, ...], sets: Mapping[str, tuple[str, ...]]
) -> tuple[str, ...]:
    names = {**{name: (name,) for name in known}, **sets, "all": known}
    texts = [sheets] if isinstance(sheets, str) else sheets
    chosen: set[str] = set()
    for word in [word for text in texts for word in re.split(r"[\s,;+]+", text) if word] or [""]:
        name = _OTHER_NAMES.get(fold(word), fold(word))
        if name not in names and name in (*SHEETS, "packet"):
            raise InputError([error("sheet_of_a_job", name=shown(word), known=list(names))])
        if name not in names:
            raise InputError([error("no_such_sheet", name=shown(word), hint=hint(word, list(names)))])
        chosen.update(names[name])
    return tuple(name for name in known if name in chosen)

"""`planner list`."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Annotated, Any

import typer

from planner.base.wording import Wording
from planner.cli import console
from planner.cli.options import Json, Lang, ShopFolder, open_shop
from planner.model.machine import Machine
from planner.model.material import Material
from planner.model.tool import Tool
from planner.requirements.coating import Coating


class Kind(StrEnum):
    machines = "machines"
    tools = "tools"
    materials = "materials"
    weld_processes = "weld_processes"
    suppliers = "suppliers"
    coatings = "coatings"


def command(
    kind: Annotated[Kind, typer.Argument(metavar="KIND", case_sensitive=False, help=f"One of: {', '.join(Kind)}.")],
    lang: Lang = None,
    shop: ShopFolder = None,
    json: Json = False,
) -> None:
    """Show a catalog, with the shop's changes. With --json, every key of every entry."""
    found = open_shop(shop)
    wording = console.speak(lang, found)
    entries: Mapping[str, Any] = getattr(found, kind.value)
    if json:
        console.echo_json([_json(entry, wording) for entry in entries.values()])
    elif rows := [{"id": entry.id, **_row(entry, wording)} for entry in entries.values()]:
        heads = [wording.text(f"terminal.column.{key}") for key in rows[0]]
        right = [index for index, key in enumerate(rows[0]) if key in ("rate", "price", "thickness")]
        console.echo_table([heads, *([wording(cell) for cell in row.values()] for row in rows)], right)


def _json(entry: Any, wording: Wording) -> dict[str, Any]:
    name = entry.label if isinstance(entry, Material) else wording(entry.name).replace("\u00a0", " ")
    return {**entry.model_dump(mode="json"), "name": name}


def _row(entry: Any, wording: Wording) -> dict[str, object]:
    if isinstance(entry, Machine):
        name = console.workplace(entry)
        return {"name": name, "rate": entry.rate or None, "limits": _limits(entry, wording), "work": entry.kinds}
    if isinstance(entry, Tool):
        sizes = (min(entry.sizes), max(entry.sizes)) if entry.sizes else (entry.size_min, entry.size_max)
        span = "–".join(dict.fromkeys(wording(size) for size in sizes if size is not None))
        return {"name": entry.name.filled(size="…", thread="…"), "sizes": span, "work": entry.does}
    if isinstance(entry, Material):
        return {
            "name": entry.label,
            "also": entry.numbers,
            "price": entry.price_per_kg,
            "treatments": list(entry.treatments),
        }
    if isinstance(entry, Coating):
        thickness = entry.thickness_um or None
        return {"name": entry.name, "thickness": thickness, "workplace": entry.workplace, "words": entry.words}
    return {"name": entry.name, "work": getattr(entry, "kind", None) or entry.process}


def _limits(machine: Machine, wording: Wording) -> str:
    limits = (
        ("Ø{}", machine.max_diameter),
        ("L {}", machine.max_length),
        ("{} /min", machine.max_rpm),
        ("{} kW", machine.power_kw),
    )
    return ", ".join(form.format(wording(value)) for form, value in limits if value)

"""The catalogs as tables to read."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from planner.base.typed import scalar
from planner.base.wording import Wording, say
from planner.model.machine import Machine
from planner.model.material import Material
from planner.model.shop import Shop
from planner.model.tool import Tool
from planner.model.welding_catalog import Supplier, WeldProcess
from planner.requirements.coating import Coating
from planner.web.shop.keys import flat, keys_of
from planner.web.shop.words import Words

_SLOT = re.compile(r"\{\w+\}")  # where the name of a family of tools has the size
_NOT_FIGURES = {"id", "name", "type_name", "source", "assumed"}
Cells = dict[str, object]  # by column; its heading is the wording web.catalog.column.<key>


@dataclass(frozen=True)
class Line:
    id: str
    name: str
    cells: Cells
    source: str
    details: list[tuple[str, object, bool]]  # the label, the value, whether it is assumed


def _range(low: float | None, high: float | None) -> object:
    if low == high or not (low or high):
        return low or None
    return say(f"web.catalog.{'range' if low and high else 'from' if low else 'up_to'}", low=low, high=high)


def _machine(machine: Machine) -> Cells:
    steps = machine.rpm_steps
    return {
        "diameter": machine.max_diameter,
        "length": machine.max_length,
        "rpm": _range(machine.min_rpm or min(steps, default=None), machine.max_rpm or max(steps, default=None)),
        "power": machine.power_kw,
        "rate": machine.rate or None,
        "subcontract": say("web.catalog.true") if machine.subcontract else None,
    }


def _tool(tool: Tool) -> Cells:
    return {
        "sizes": _range(min(tool.sizes, default=tool.size_min), max(tool.sizes, default=tool.size_max)),
        "feed": _range(tool.f_min, tool.f_max) or tool.f,
        "depth": tool.ap_max,
    }


def _material(material: Material) -> Cells:
    return {
        "numbers": material.numbers,
        "rm": material.rm,
        "price": material.price_per_kg,
        "treatments": [say(f"process.{process}") for process in material.treatments],
    }


def _weld_process(process: WeldProcess) -> Cells:
    return {
        "process": process.process,
        "filler": process.filler,
        "shield": process.gas or process.flux,
        "hydrogen": process.hydrogen,
    }


def _supplier(supplier: Supplier) -> Cells:
    return {
        "diameters": _range(supplier.min_diameter, supplier.max_diameter),
        "height": _range(supplier.min_height, supplier.max_height),
        "mass": supplier.max_mass_kg,
        "standard": supplier.standard,
    }


def _coating(coating: Coating) -> Cells:
    fits = say(f"web.catalog.fits.{coating.fits}")
    return {"words": coating.words[:2], "thickness": coating.thickness_um or None, "fits": fits}


CATALOGS: Mapping[str, Callable[[Any], Cells]] = {
    "machines": _machine,
    "tools": _tool,
    "materials": _material,
    "weld_processes": _weld_process,
    "suppliers": _supplier,
    "coatings": _coating,
}


def catalog_lines(shop: Shop, kind: str, wording: Wording) -> list[Line]:
    lines, words, entries = [], Words(wording), getattr(shop, kind).values()
    stated = [_as_text(entry.model_dump(mode="json", exclude_defaults=True, exclude=_NOT_FIGURES)) for entry in entries]
    keys = keys_of(kind, stated)
    for entry, data in zip(entries, stated, strict=True):
        name = entry.label if isinstance(entry, Material) else _SLOT.sub("…", wording(entry.name))
        details: list[tuple[str, object, bool]] = [(wording.text("web.shop.column.id"), entry.id, False)]
        for path, value in flat(data, keys).items():
            assumed = any(".".join(path[:end]) in entry.assumed for end in range(1, len(path) + 1))
            workplace = shop.machines.get(str(value)) if path == ("workplace",) else None
            text = workplace.name if workplace else words.text(keys[path], value, " | ")
            details.append((words.label(kind, path), text, assumed))
        source = words.text(keys["source",], entry.source)
        lines.append(Line(entry.id, name, CATALOGS[kind](entry), source, details))
    return lines


def _as_text(data: Any) -> Any:
    """As a file would have it."""
    if isinstance(data, dict):
        return {key: _as_text(value) for key, value in data.items()}
    return [_as_text(item) for item in data] if isinstance(data, list) else data if data is None else scalar(data)

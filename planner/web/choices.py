"""What a field may be set to where that depends on the rest of the part, or on the shop."""

from collections.abc import Iterator, Mapping
from typing import Any

from planner.base.wording import Term, Words, say
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import PartFeatures, registered
from planner.geometry.faces import FACES
from planner.model.shop import Shop
from planner.reading.hints import fold
from planner.web.edits import Document
from planner.web.layout import SECTIONS, shape_of
from planner.web.spans import Address

Choices = dict[str, Words]  # by the value that is written


def choices_at(document: Document, address: Address, group: str, shop: Shop | None) -> Choices | None:
    """None for a field that is typed in."""
    key, data = address[-1], document.data
    if (group, key) in (("welds", "joins"), ("machining", "component")):
        return _components(data)
    if (group, key) == ("machining", "of"):
        wanted = fold(str(document.value((*address[:-1], "component"))))
        return _surfaces(next((one for one in _entries(data, "components") if fold(str(one.get("id"))) == wanted), {}))
    if group == "heat_treatment" and key in ("only", "except"):
        owner = document.value(address[:-3])
        if "block" in owner:
            return _terms(*FACES) | _named(owner, *registered(BlockFeatures))
        whole = ("threads", "teeth") if key == "except" else ("teeth",)
        return _terms(*whole) | _named(owner, *SECTIONS) | _named(owner, *registered(PartFeatures), by_id=True)
    if group.startswith("check.") and key == "of":
        names = _components(data)
        choices = _named(data, *SECTIONS, *registered(PartFeatures), "welds") | names
        for part in _entries(data, "components"):
            if isinstance(id := part.get("id"), str):
                rows = _named(part, *SECTIONS, *registered(PartFeatures)).items()
                for row, name in rows:
                    choices[f"{id}.{row}"] = say("check.feature.component", component=names[id], feature=name)
        return choices
    if key == "torque_from":
        earlier = list(_entries(data, "checks"))[: int(address[1])]
        givers = (one for check in earlier for one in (check, *_entries(check, "stages")))
        return {id: id for one in givers if isinstance(id := one.get("id"), str)}
    if shop and key == "supplier":
        return {id: supplier.name for id, supplier in shop.suppliers.items()}
    if shop and key == "process" and group in ("welds", "welding"):
        numbers = sorted({process.process for process in shop.weld_processes.values()})
        return {number: Term(number, "process") for number in numbers}
    return None


def _components(data: Mapping[str, Any]) -> Choices:
    """By the names that the sheets print, where those tell them apart."""
    names = {one["id"]: one.get("name") for one in _entries(data, "components") if isinstance(one.get("id"), str)}
    every = list(names.values())
    return {
        id: id if not isinstance(name, str) else name if every.count(name) == 1 else f"{name} ({id})"
        for id, name in names.items()
    }


def _surfaces(component: Mapping[str, Any]) -> Choices:
    shape = shape_of(component)
    if shape in ("plate", "section"):
        kinds = [key for key in registered(BlockFeatures) if component.get(key)]
        return _terms(*("top", "bottom") * (shape == "plate"), *kinds) | _named(component, *kinds)
    sections = [entry for key in SECTIONS for entry in _entries(component, key)]
    kinds = [key for key in registered(PartFeatures) if component.get(key)]
    present = {
        "inner": component.get("bore") or component.get("bore_right"),
        "teeth": any(key in entry for entry in sections for key in ("gear", "worm", "spline", "sprocket")),
        "keyways": any("keyway" in entry for entry in sections),
        **{key: key in kinds for key in ("holes", "cross_holes", *kinds)},
    }
    # What another file holds is not known here.
    words = [word for word, has in present.items() if has or shape == "file"]
    return _terms("left", "right", "outer", *words) | _named(component, *SECTIONS, *kinds)


def _terms(*words: str) -> Choices:
    return {word: Term(word, "of") for word in words}


def _named(owner: Mapping[str, Any], *tables: str, by_id: bool = False) -> Choices:
    """Rows by their ids, or else by their numbers."""
    choices: Choices = {}
    for table in tables:
        for number, entry in enumerate(_entries(owner, table), 1):
            if isinstance(id := entry.get("id"), str):
                choices[id] = id
            elif not by_id and (isinstance(owner[table], list) or table in (*SECTIONS, "holes")):
                row, size = Term(f"{table}.{number}"), entry.get("thread") or entry.get("d")
                choices[row.word] = say("web.form.sized", row=row, size=size) if isinstance(size, str) else row
    return choices


def _entries(owner: Mapping[str, Any], key: str) -> Iterator[dict[str, Any]]:
    held = owner.get(key)
    rows = held if isinstance(held, list) else [held] * bool(held)
    return (entry if isinstance(entry, dict) else {} for entry in rows)

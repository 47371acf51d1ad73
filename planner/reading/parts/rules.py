"""The rules that every part must keep, beyond what its single values show."""

from collections.abc import Collection, Iterator
from typing import Any, TypeVar

from planner.base.findings import Finding, error, warning
from planner.base.model import Located, Model
from planner.base.typed import shown
from planner.model.delivery import foreign_states
from planner.model.part import Part
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.reading.hints import fold, hint, unknown_material
from planner.reading.parts.spelling import respelled
from planner.reading.parts.turned_rules import turned_faults
from planner.reading.yaml.validation import refusal
from planner.requirements.heat_treatment import HeatTreatment, Process

P = TypeVar("P", bound=Part)

# Entries of one list, and of all lists of that name in a file. They keep planning and drawing quick.
MOST_ENTRIES = {
    "profile": (200, 2000),
    "bore": (100, 1000),
    "bore_right": (100, 1000),
    "grooves": (100, 200),
    "holes": (100, 500),
    "cross_holes": (100, 500),
    "heat_treatment": (10, 200),
    "operations": (200, 1000),
    "extra": (100, 500),
    "adjustments": (200, 1000),
    "steps": (500, 5000),
    "notes": (100, 1000),
    "checks": (200, 1000),
    "only": (200, 2000),
}
# One key of each group must be stated.
_NEEDED: dict[Process, tuple[tuple[str, ...], ...]] = {
    "case_harden": (("depth",), ("hardness",)),
    "harden": (("hardness",),),
    "induction_harden": (("hardness",),),
    "quench_temper": (("strength", "hardness"),),
    "nitride": (("depth",),),
}
_EXAMPLES = {"depth": "depth: 0.5", "hardness": "hardness: 56-60 HRC", "strength": "strength: 900-1100 MPa"}
_WHOLE_PART: tuple[Process, ...] = ("quench_temper", "normalize", "stress_relieve")


def checked(part: P, shop: Shop, datums: Collection[str] = ()) -> P:
    """The part with its ids in their defined spelling and its warnings; raises `InputError` with every fault.

    `datums` are the letters of the weldment that it belongs to.
    """
    part = part.completed() if isinstance(part, TurnedPart) else part
    features = list(_features(part))
    if part.stock and not part.stock.where.line:  # it is one line of text
        part = part.model_copy(update={"stock": part.stock.model_copy(update={"where": part.where.at("stock")})})
    part = respelled(part.general_tolerance.applied(part), shop, [feature.id for feature in features])
    findings = [*_material_faults(part, shop), *_id_faults(features)]
    for treatment in part.heat_treatment:
        findings += _treatment_faults(treatment, part, [feature.id for feature in features])
    if isinstance(part, TurnedPart):
        findings += turned_faults(part, datums)
    elif hasattr(part, "block"):
        from planner.model.block import BlockPart
        from planner.reading.parts.block_rules import faults

        assert isinstance(part, BlockPart)
        findings += faults(part)
    if errors := [finding for finding in findings if finding.severity == "error"]:
        raise refusal(errors)
    return part.model_copy(update={"warnings": (*part.warnings, *findings)})


def size_faults(data: Any, totals: dict[str, int] | None = None) -> Iterator[Finding]:
    """Lists that are too long, found before any work is spent on their entries."""
    totals = {} if totals is None else totals
    for entry in data if isinstance(data, list) else [data]:
        if not isinstance(entry, Located):
            continue
        for key, value in entry.items():
            if isinstance(value, list) and key in MOST_ENTRIES:
                before, (most, in_all) = totals.get(key, 0), MOST_ENTRIES[key]
                totals[key] = before + len(value)
                if len(value) > most or before <= in_all < totals[key]:
                    limit = most if len(value) > most else in_all
                    yield error("too_many_items", entry.where.at(key), key=key, limit=limit)
                    continue
            yield from size_faults(value, totals)


def _material_faults(part: Part, shop: Shop) -> Iterator[Finding]:
    where = part.where.at("material")
    if not part.name:
        yield error("value_missing", part.where.at("name"))
    material = shop.find_material(part.material)
    if material is None:
        yield unknown_material(part.material, shop, where)
        return
    for state in foreign_states(material):
        yield warning("state_unsuited", where, state=shown(state), material=material.label)


def _features(part: Part) -> Iterator[Any]:
    """The sections and features that have an id."""
    for key, value in vars(part).items():
        for item in value if isinstance(value, tuple) else (value,):
            if key not in ("checks", "components", "welds") and isinstance(item, Model) and getattr(item, "id", None):
                yield item


def _id_faults(features: list[Any]) -> Iterator[Finding]:
    seen: dict[str, Any] = {}
    for feature in features:
        first = seen.setdefault(fold(feature.id), feature)
        if first is not feature:
            yield error("id_twice", feature.where.at("id"), id=shown(feature.id), first=str(first.where.line))


def _treatment_faults(treatment: HeatTreatment, part: Part, ids: list[str]) -> Iterator[Finding]:
    where, process = treatment.where, treatment.process
    for keys in _NEEDED.get(process, ()):
        if all(getattr(treatment, key) is None for key in keys):
            yield error("treatment_needs", where, process=process, key=keys[0], example=_EXAMPLES[keys[0]])
    if (treatment.only or treatment.but) and process in _WHOLE_PART:
        yield error("treatment_whole", where.at("only" if treatment.only else "except"), process=process)
    if not isinstance(part, TurnedPart):
        return
    toothed = any(entry.toothed for _, entry in part.entries()) or any(
        entry.toothed for section in (*part.profile, *part.bore, *part.bore_right) for _, entry in section.entries()
    )
    refs = [placed.ref for placed in part.outer_sections() + part.inner_sections()]
    for name in treatment.only:
        if name == "teeth" and not toothed and name not in ids:
            yield error("no_teeth", where.at("only"))
        elif name not in ("teeth", *ids, *refs):
            advice = hint(name, [*ids, *(["teeth"] if toothed else [])] or refs)
            yield error("no_such_id", where.at("only"), id=shown(name), hint=advice)
    for name in treatment.but:
        if name not in ("threads", "teeth", *ids, *refs):
            yield error("no_such_id", where.at("except"), id=shown(name), hint=hint(name, ["threads", *(ids or refs)]))
    radius = max(section.nominal for section in part.profile) / 2
    if treatment.depth and treatment.depth.least >= radius:
        yield error("layer_too_deep", where.at("depth"), depth=treatment.depth, radius=radius)

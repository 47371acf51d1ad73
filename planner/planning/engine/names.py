"""The machines, tools and kinds that a part file names: finding them, and saying so when they do not exist."""

from collections.abc import Collection, Iterable, Iterator

from planner.base.findings import Finding, Where, error
from planner.base.typed import shown
from planner.model.machine import Machine
from planner.model.part import Part
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.model.tool import Tool
from planner.reading.hints import hint


def _folded(text: str) -> str:
    return "".join(text.casefold().split())


def find_machine(shop: Shop, text: str) -> Machine | None:
    wanted = _folded(text)
    return shop.machines.get(text) or next(
        (m for m in shop.machines.values() if wanted in map(_folded, (m.id, *m.name.texts.values()))), None
    )


def find_tool(shop: Shop, text: str) -> Tool | None:
    """By id, by holder or by name."""
    wanted = _folded(text)
    tools = (*shop.tools.values(), *shop.tools_aside)
    return shop.tools.get(text) or next(
        (t for t in tools if wanted in map(_folded, (t.id, t.holder or t.id, *t.name.texts.values()))),
        None,
    )


def unknown_names(part: Part, shop: Shop, steps: Collection[str]) -> list[Finding]:
    """Faults of the part file that only the shop's catalogs can show."""
    kinds = _kinds(shop)
    findings = []
    for kind, name in part.machines.items():
        where = part.where.at("machines")
        if kind not in kinds:
            findings.append(_unknown("unknown_operation", where, kind, kinds))
        findings += _machine_faults(shop, name, kind, where)
    for extra in part.extra:
        for key, word in (("after", extra.after), ("before", extra.before)):
            if isinstance(word, str) and word and word not in kinds:
                findings.append(_unknown("unknown_operation", extra.where.at(key), word, kinds))
    for operation in (*part.operations, *part.extra):
        findings += _operation_faults(operation, shop, steps, kinds)
    return findings


def _kinds(shop: Shop) -> set[str]:
    built_in = "saw supply turn mill drill broach slot hob heat_treat grind grind_bore grind_teeth grind_thread"
    more = "grind_flat weld ndt coat lap balance shape grind_centreless manual inspect"
    return {*built_in.split(), *more.split(), *(kind for machine in shop.machines.values() for kind in machine.kinds)}


def _operation_faults(
    operation: OperationSpec, shop: Shop, steps: Collection[str], kinds: set[str]
) -> Iterator[Finding]:
    if operation.kind not in kinds and not operation.workplace:
        yield _unknown("unknown_operation", operation.where.at("kind"), operation.kind, kinds)
    elif operation.machine:
        yield from _machine_faults(shop, operation.machine, operation.kind, operation.where.at("machine"))
    for step in operation.steps:
        if step.kind not in steps:
            yield _unknown("unknown_step", step.where.at("kind"), step.kind, steps)
        elif step.tool and step.kind != "note" and not find_tool(shop, step.tool):
            yield _unknown("unknown_tool", step.where.at("tool"), step.tool, shop.tools)


def _machine_faults(shop: Shop, name: str, kind: str, where: Where) -> Iterator[Finding]:
    machine = find_machine(shop, name)
    if machine is None:
        yield _unknown("unknown_machine", where, name, shop.machines)
    elif kind not in machine.kinds and kind != "manual":
        yield error("machine_not_for", where, name=machine.name, kind=kind, kinds=machine.kinds)


def _unknown(code: str, where: Where, name: str, known: Iterable[str]) -> Finding:
    return error(code, where, name=shown(name), hint=hint(name, sorted(known)))

"""Výdejka nářadí: what to draw from the store, under the codes that the routing uses."""

from collections.abc import Iterator, Sequence

from planner.base.wording import Phrase, Wording, Words, say
from planner.documents.render.sheet import Sheet
from planner.documents.sheets.job_item import Item, due_field
from planner.documents.sheets.labels import figure, listed_tools, operation_number
from planner.model.plan import Clamp, Operation, Plan
from planner.planning.costing import materials
from planner.planning.general_sizes import general_sizes

Row = tuple[str, Words, Sequence[str]]  # code, name, operations


def tools_sheet(item: Item, wording: Wording) -> Sheet:
    rows = store_rows(item.plan, wording)
    values = {
        "groups": [(say(f"store.{key}"), group) for key, group in rows.items() if group],
        "outside": sum(bool(code) for own in rows.values() for code, *_ in own)
        < len(listed_tools(item.plan.operations)),
    }
    head = item.head(say("job.sheet.tools"), [due_field(item)])
    return Sheet("tools", "tools.html", head, item.plan.shop, wording, values)


def store_rows(plan: Plan, wording: Wording) -> dict[str, list[Row]]:
    """By kind. A subcontractor brings its own tools, so those are left out."""
    own = [operation for operation in plan.operations if not operation.machine.subcontract]
    numbers = set(map(operation_number, own))
    rows: dict[str, list[Row]] = {"tools": [], "gauges": [], "fixtures": _fixtures(own, wording), "consumables": []}
    amounts = {wording(line.name): line for line in materials(plan) if line.blank is None}
    listed = listed_tools(plan.operations)
    drawn = {id: entry for id, entry in listed.items() if numbers.intersection(entry.operations)}
    for entry in drawn.values():
        operations = [number for number in entry.operations if number in numbers]
        group, name = "gauges" if entry.tool.gauge else "tools", entry.tool.name
        if line := amounts.get(wording(name)):
            amount = figure(line.amount, 1, wording)
            group, name = "consumables", say("store.amount", name=name, amount=amount, unit=line.unit)
        rows[group].append((entry.code, name, operations))
    final = [operation_number(operation) for operation in own if operation.kind == "inspect"][-1:]
    on_record = {each.gauge.id: each.gauge for each in (*plan.characteristics, *general_sizes(plan)) if each.gauge}
    rows["gauges"] += [("", gauge.name, final) for id, gauge in on_record.items() if id not in drawn]
    return rows


def _fixtures(operations: Sequence[Operation], wording: Wording) -> list[Row]:
    uses: dict[str, list[str]] = {}
    for operation in operations:
        for name in _held_by(operation.clamp) if operation.clamp else ():
            uses.setdefault(wording(name), []).append(operation_number(operation))
    return [("", name, numbers) for name, numbers in uses.items()]


def _held_by(clamp: Clamp) -> Iterator[Phrase]:
    """What does not stay on the machine."""
    if clamp.soft_jaws:
        yield say("store.soft_jaws", d=clamp.d) if clamp.d else say("store.soft_pads")
    if clamp.method in ("mandrel", "dividing_head", "centres"):
        yield say(f"store.{clamp.method}", d=clamp.d)
    if clamp.steady:
        yield say(f"store.{clamp.steady}")

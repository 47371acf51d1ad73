"""How every sheet numbers operations, steps and tools, and prints a figure."""

import math
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import TypeVar

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Wording, Words, say
from planner.model.plan import Operation, Plan, ToolUse

T = TypeVar("T")


@frozen
class ListedTool:
    """T1, T2… for tools and M1, M2… for gauges, in the order of first use."""

    code: str
    tool: ToolUse
    operations: list[str]


def operation_number(operation: Operation) -> str:
    return f"{operation.number:02d}"


def step_letter(index: int) -> str:
    """a to z, then aa, ab…"""
    return (step_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("a") + index % 26)


def listed_tools(operations: Iterable[Operation]) -> dict[str, ListedTool]:
    """By the tool's id."""
    listed: dict[str, ListedTool] = {}
    counts = {"T": 0, "M": 0}
    for operation in operations:
        for tool in {tool.id: tool for step in operation.steps for tool in step.tools}.values():
            if tool.id not in listed:
                letter = "M" if tool.gauge else "T"
                counts[letter] += 1
                listed[tool.id] = ListedTool(f"{letter}{counts[letter]}", tool, [])
            listed[tool.id].operations.append(operation_number(operation))
    return listed


def mass_phrase(mass_kg: float, wording: Wording) -> Phrase:
    return say("routing.kg", mass=figure(mass_kg, 3 if mass_kg < 1 else 2 if mass_kg < 100 else 0, wording))


def figure(value: float | None, decimals: int, wording: Wording) -> str:
    """With more decimals where a small value would otherwise print as zero."""
    if value is None:
        return ""
    while value and decimals < 4 and abs(value) < 0.95 * 10**-decimals:
        decimals += 1
    return wording.number(value, decimals, group=True)


def component_words(plan: Plan, key: str) -> Words:
    for line in plan.weldment.components if plan.weldment else ():
        if line.id == key:
            return say("routing.component", item=line.item, name=line.name, quantity=line.quantity)
    return key


def operation_times(operation: Operation, wording: Wording) -> tuple[str, str]:
    """tBC and tAC."""
    piece = figure(operation.piece_min, 2 if operation.piece_min < 100 else 0, wording)
    return wording.number(round(operation.setup_min, 1)), piece


def down_columns(entries: Sequence[T], count: int) -> list[tuple[T | None, ...]]:
    """Rows of a list that runs down one column after another."""
    each = math.ceil(len(entries) / count)
    return list(zip_longest(*(entries[index * each : (index + 1) * each] for index in range(count))))

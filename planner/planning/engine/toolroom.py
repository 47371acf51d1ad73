"""Choosing a tool from the catalog, and checking one that the engineer named."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from planner.base.wording import Name, Phrase, say
from planner.model.material import STEELS, CuttingClass
from planner.model.route import StepSpec
from planner.model.shop import Shop
from planner.model.tool import Tool
from planner.planning.engine.bench import Bench
from planner.planning.engine.names import find_tool
from planner.planning.engine.tools import Picked, has_size

Objection = Callable[[Picked], Phrase | None]


def _sizes(tool: Tool, size: float | None, up_to: float | None) -> list[float | None]:
    if size is not None:
        return [size] if has_size(tool, size) else []
    if tool.sizes:
        return [stocked for stocked in sorted(tool.sizes, reverse=True) if up_to is None or stocked <= up_to + 1e-6]
    if up_to is None or tool.size_max is None:
        return [tool.diameter]
    largest = min(up_to, tool.size_max)
    largest = math.floor(largest / tool.size_step + 1e-6) * tool.size_step if tool.size_step else largest
    return [largest] if has_size(tool, largest) else []


def _offered(bench: Bench[Any], spec: StepSpec, does: str, cut: str | None) -> Iterator[Tool]:
    across = bench.envelope.diameter or bench.envelope.length
    # Values in a written route may be older than the tools for a series, and meant for the usual ones.
    stated = bench.work.part.operations and (spec.vc or spec.n or spec.f)
    series = bench.work.part.batch if bench.machine.cnc and not stated else 0
    ranked = (t for t in _ranked(bench.work.shop, does, bench.work.cutting_class) if t.id not in bench.passed_over)
    tools = [tool for tool in ranked if (tool.min_work or 0) <= across and (tool.min_batch or 0) <= series]
    yield from (tool for tool in tools if cut is None or tool.cut in (None, cut))
    if cut == "rough":
        yield from (tool for tool in tools if tool.cut == "finish")


@lru_cache(maxsize=256)
def _ranked(shop: Shop, does: str, column: CuttingClass) -> tuple[Tool, ...]:
    tools = [t for t in shop.tools.values() if does in t.does and (not t.suits or column in t.suits)]
    if any(tool.vc for tool in tools):
        tools = [tool for tool in tools if tool.vc or tool.id not in shop.own_tools]
    return tuple(sorted(tools, key=lambda tool: _rank(tool, column)))


def _rank(tool: Tool, column: CuttingClass) -> int:
    """First a tool that is made for the material, and last one that has speeds, but none for it."""
    if tool.suits or (column in tool.vc and column not in STEELS and tool.vc.keys().isdisjoint(STEELS)):
        return 0
    return 2 if tool.vc and column not in tool.vc else 1


def pick(
    bench: Bench[Any],
    spec: StepSpec,
    does: str,
    *,
    size: float | None = None,
    up_to: float | None = None,
    cut: str | None = None,
    objection: Objection = lambda picked: None,
    largest: bool = False,
) -> Picked:
    """The step's own tool, checked; or the first in the catalog against which there is no objection.

    `size` asks for exactly that size, `up_to` for the largest size of a family not above it. With `largest`, size
    counts before the catalog's order.
    """
    named = find_tool(bench.work.shop, spec.tool) if spec.tool else None
    if named and does not in named.does:
        bench.fail("tool_not_for", "tool", tool=named.name.filled(size="", thread=""), step=does, does=named.does)
        named = None
    if spec.size and (abs(spec.size - size) > 1e-6 if size else up_to and spec.size > up_to + 1e-6):
        bench.fail("wrong_size" if size else "size_too_large", "size", stated=spec.size, right=size or up_to)
    size = size or spec.size
    tools = [named] if named else list(_offered(bench, spec, does, cut))
    offers = [Picked(tool, one) for tool in tools for one in _sizes(tool, size, up_to)]
    if largest:
        offers.sort(key=lambda offer: -(offer.size or 0))
    if not offers:
        wanted = size or up_to
        bench.refuse("no_tool" if wanted is None else "no_tool_size", "tool", step=does, size=wanted)
    refused: list[tuple[Picked, Phrase]] = []
    for offer in offers:
        reason = objection(offer)
        if reason is None:
            why = say("why.tool_stated" if named else "why.tool", tool=offer.name, step=does)
            if refused and not named:
                why = say("why.tool_after", tool=offer.name, other=refused[0][0].name, reason=refused[0][1])
            if not named and offer.tool.id in bench.work.shop.own_tools:
                bench.own_picks.add(offer.tool.id)
            return _with_insert(bench, spec, Picked(offer.tool, offer.size, (why,)))
        refused.append((offer, reason))
    offer, reason = max(refused, key=lambda pair: _nearness(*pair))
    bench.fail("tool_unfit" if named else "no_tool_fits", "tool", step=does, tool=offer.name, reason=reason)
    return offer


def _nearness(picked: Picked, reason: Phrase) -> tuple[float, ...]:
    """Of tools that do not fit, the one to name: it gets into the hole if any does, and goes furthest."""
    if reason.key == "tool.too_big":
        return 0, -picked.min_bore
    return 1, picked.tool.depth_max or 0, picked.reach


def _with_insert(bench: Bench[Any], spec: StepSpec, picked: Picked) -> Picked:
    """ISO 5608 and ISO 1832: a holder's 2nd and 4th letters are its insert's shape and clearance angle."""
    tool = picked.tool
    insert = (spec.insert or tool.insert or "").upper()
    holder = (tool.holder or "").upper().split("-")[-1]
    if len(holder) > 4 and holder[:5].isalpha() and insert and insert[:2] != holder[1] + holder[3]:
        bench.fail("insert_misfit", "insert", insert=insert, holder=tool.holder, right=holder[1] + holder[3])
    elif spec.insert and spec.insert != tool.insert:
        name = Name({"": f"{tool.holder or tool.id}, {spec.insert}".replace("{", "(")})
        return replace(picked, tool=tool.model_copy(update={"id": f"{tool.id}+{spec.insert}", "name": name}))
    return picked


def too_short(picked: Picked, depth: float) -> Phrase | None:
    return say("tool.too_short", reach=picked.reach, depth=depth) if depth > picked.reach + 1e-6 else None


def too_big(picked: Picked, hole: float) -> Phrase | None:
    return say("tool.too_big", needs=picked.min_bore, hole=hole) if hole < picked.min_bore - 1e-6 else None


def too_shallow(picked: Picked, depth: float) -> Phrase | None:
    limit = picked.tool.depth_max or math.inf
    return say("tool.too_shallow", limit=limit, depth=depth) if depth > limit + 1e-6 else None

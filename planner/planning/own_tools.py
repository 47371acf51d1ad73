"""A plan that fails with the shop's own tools is made again with ever fewer of them.

A step that fails with one takes the next by itself. What is left for here shows only later: a feed too coarse for the
drawing's roughness, or a drill that the route counted on and that cannot cut.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache

from planner.model.plan import Plan
from planner.model.shop import Shop


def with_suitable_tools(shop: Shop, plan_in: Callable[[Shop], Plan]) -> Plan:
    """If the built-in tools do no better, the first plan stands with its faults."""
    first = plan_in(shop)
    if first.ok or not shop.own_tools:
        return first
    for ids in dict.fromkeys(filter(None, _suspects(shop, first))):
        if (plan := plan_in(_setting_aside(shop, ids))).ok:
            return replace(plan, shop=shop)
    return first


def _suspects(shop: Shop, plan: Plan) -> Iterator[frozenset[str]]:
    """Those that the route took or that have no speed, and then all."""
    used = {tool.id for operation in plan.operations for step in operation.steps for tool in step.tools}
    own = [tool for tool in shop.tools.values() if tool.id in shop.own_tools and not tool.gauge]
    # One size of a family is listed as the family's id and the size.
    yield frozenset(t.id for t in own if not t.vc or any(f"{one}-".startswith(f"{t.id}-") for one in used))
    yield frozenset(tool.id for tool in own)


@lru_cache(maxsize=32)
def _setting_aside(shop: Shop, ids: frozenset[str]) -> Shop:
    tools = {key: tool for key, tool in shop.tools.items() if key not in ids}
    aside = (*shop.tools_aside, *(shop.tools[key] for key in ids))
    return replace(shop, tools=tools, own_tools=shop.own_tools - ids, tools_aside=aside)

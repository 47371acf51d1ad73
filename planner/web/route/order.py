"""Writing a new order of operations as the fewest moves."""

from collections.abc import Sequence

from planner.model.part import Part
from planner.model.plan import Operation, Plan
from planner.planning.adjustments.places import Route, operation_ref, operations_at, targets
from planner.web.edits import Document
from planner.web.route.entries import appended, extra_of, owns, typed, without

Item = tuple[str, int]  # an operation of the "route" by its index there, or an "extra" by its index in the file


def item_of(part: Part, operation: Operation) -> Item | None:
    if operation.origin and operation.origin.index is not None:
        return "route", operation.origin.index
    return None if (index := extra_of(part, operation)) is None else ("extra", index)


def placed(document: Document, plan: Plan, item: Item, near: Operation, after: bool) -> Document:
    """With `item`, which may be an extra that has just been added, put next to an operation."""
    assert near.origin
    part, route = plan.part, near.origin.route
    same = (item_of(part, one) for one in plan.operations if one.component == near.component)
    old = [one for one in same if one]
    new = [one for one in old if one != item]
    neighbour = item_of(part, near)
    assert neighbour
    new.insert(new.index(neighbour) + after, item)
    if item[0] == "route":
        document = _moved(document, part, near, [index for kind, index in new if kind == "route"], item[1])
    for one in new:
        if one[0] == "extra" and (one not in old or _between(old, one) != _between(new, one)):
            document = _anchored(document, route, one[1], *_between(new, one))
    return _in_order(document, [index for kind, index in new if kind == "extra"])


def _moved(document: Document, part: Part, near: Operation, order: list[int], picked: int) -> Document:
    """The earlier moves are written anew, so that one which is taken back leaves nothing. Stale ones stay."""
    assert near.origin
    route = near.origin.route
    for index, one in reversed(list(enumerate(part.adjustments))):
        if (ref := one.after or one.before) and owns(one, near) and targets(route, one) and operations_at(route, ref):
            document = without(document, index, "after", "before")
    stay = _staying(order, picked)
    for place, index in enumerate(order):
        if index not in stay:
            key, neighbour = ("after", order[place - 1]) if place else ("before", stay[0])
            refs = {"operation": operation_ref(route, index), key: operation_ref(route, neighbour)}
            document = appended(document, "adjustments", {"component": near.component, **refs})
    return document


def _staying(order: Sequence[int], picked: int) -> list[int]:
    """The most operations that still follow one another as they did; if it is all one, not the `picked`."""

    def worth(chain: list[int]) -> tuple[int, bool]:
        return len(chain), picked not in chain

    chains: list[list[int]] = []
    for index in order:
        chains.append([*max((chain for chain in chains if chain[-1] < index), key=worth, default=[]), index])
    return max(chains, key=worth)


def _between(items: list[Item], extra: Item) -> tuple[int | None, int | None]:
    place = items.index(extra)
    before, after = ([index for kind, index in side if kind == "route"] for side in (items[:place], items[place:]))
    return before[-1] if before else None, after[0] if after else None


def _anchored(document: Document, route: Route, extra: int, follows: int | None, precedes: int | None) -> Document:
    key, neighbour = ("before", precedes) if follows is None else ("after", follows)
    if neighbour is None:
        return document
    document = document.remove(("extra", extra, "after")).remove(("extra", extra, "before"))
    return document.set(("extra", extra, key), typed(operation_ref(route, neighbour)))


def _in_order(document: Document, wanted: list[int]) -> Document:
    """Extras at one place follow one another as they do in the file."""
    places = dict(zip(wanted, sorted(wanted), strict=True))
    goals = [places.get(index, index) for index in range(max(wanted, default=-1) + 1)]
    while (at := next((at for at in range(len(goals) - 1) if goals[at] > goals[at + 1]), None)) is not None:
        goals[at : at + 2] = goals[at + 1], goals[at]
        document = document.swap(("extra",), at)
    return document

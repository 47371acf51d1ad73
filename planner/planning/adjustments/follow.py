"""Replaying a route with its adjustments, and telling which of them cannot be made."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import TypeVar

from planner.base.findings import Finding, error
from planner.base.wording import Phrase, say
from planner.model.adjustment import Adjustment
from planner.model.origin import Named, Origin
from planner.model.part import Part
from planner.model.route import OperationSpec
from planner.planning.adjustments.arrange import Row, arranged
from planner.planning.adjustments.checks import misordered, reworded, uninspected, unused
from planner.planning.engine.bench import Trade
from planner.planning.engine.replay import Replay
from planner.planning.engine.work import Work

W = TypeVar("W", bound=Work)

FAILS = "adjustment_fails"


def followed(
    part: Part, trade: Trade[W], work: W, draft: Replay[W] | None = None, *, numbered: bool = True
) -> Replay[W]:
    """The generator's `draft`, or else the part's written route, run from the blank and compared with the drawing.

    An adjustment that spoils it is an error, and the route is then that without it. Unless `numbered`, stated
    numbers are left for a weldment's list to check.
    """
    specs = draft.route if draft else part.operations
    route = tuple(Named(spec, tuple(trade.subjects(work, spec, step) for step in spec.steps)) for spec in specs)

    @cache
    def run(taken: tuple[int, ...]) -> Replay[W]:
        rows, findings = arranged(route, [part.adjustments[index] for index in taken], part.extra, work.shop)
        done = Replay(trade, work, findings=(*findings, *misordered(route, rows)))
        for row in rows:
            done = _then(done, row, route, draft, numbered)
        done = replace(done, work=trade.brought(done.work, OperationSpec()))
        late = uninspected(route, rows, [part.adjustments[index] for index in taken])
        return replace(done, findings=(*done.findings, *trade.differences(done.work), *late))

    every = tuple(range(len(part.adjustments)))
    if not run(every).errors:
        return run(every)
    kept, failed = _sorted_out(every, lambda taken: run(taken).errors)
    if not failed:
        return run(every)
    blamed = (_fails(part.adjustments[index], errors) for index, errors in failed.items())
    return replace(run(kept), findings=(*blamed, *run(kept).findings))


def _sorted_out(
    every: tuple[int, ...], errors: Callable[[tuple[int, ...]], list[Finding]]
) -> tuple[tuple[int, ...], dict[int, list[Finding]]]:
    """Those to keep, and the errors of the others. Two may be sound only together, so one is left out first."""
    for index in reversed(every):
        if not errors(others := tuple(one for one in every if one != index)):
            return others, {index: errors(every)}
    kept, failed = tuple[int, ...](), dict[int, list[Finding]]()
    for index in () if errors(()) else every:
        if found := errors((*kept, index)):
            failed[index] = found
        else:
            kept = (*kept, index)
    return kept, failed


def _fails(adjustment: Adjustment, errors: Sequence[Finding]) -> Finding:
    reasons: dict[str, Phrase] = {}
    for one in errors:
        reasons.setdefault(one.code, one.phrase)
    first, *others = reasons.values()  # beyond the second, they mostly follow from these
    return error(FAILS, adjustment.where, reason=say("word.and_next", first=first, rest=others[0]) if others else first)


def _then(done: Replay[W], row: Row, route: tuple[Named, ...], draft: Replay[W] | None, numbered: bool) -> Replay[W]:
    before = replace(done, work=done.trade.brought(done.work, row.spec))
    spec = _for_the_strip(row, before.work) if row.of_steps else row.spec
    spec = spec if numbered else spec.model_copy(update={"number": None})
    was = None if row.index is None else route[row.index].spec
    moved = was is not None and (spec.machine, spec.workplace) != (was.machine, was.workplace)
    done = before.then(spec)
    for other in _reclamped(spec) if draft and moved else ():
        if len(done.errors) > len(before.errors) and len((tried := before.then(other)).errors) == len(before.errors):
            done = tried
    if len(done.operations) == len(before.operations):
        return done
    operation, made = done.operations[-1], done.route[-1].model_copy(update={"number": row.spec.number})
    found = list(done.findings[len(before.findings) :])
    if row.own:
        found = [one if one.line else replace(one, where=row.own[-1].where) for one in found]
    found += unused(row, operation, before.work.shop)
    operation, made, replaced = reworded(row, operation, made, found)
    if draft and row.index is not None and not moved:
        # A generated route names its machines; why they were chosen is known to the draft.
        operation = replace(operation, why=draft.operations[row.index].why)
    operation = replace(operation, origin=Origin(route, row.index, row.spec, before.work.part.batch, replaced))
    return replace(
        done,
        route=(*before.route, made),
        operations=(*before.operations, operation),
        findings=(*before.findings, *found),
    )


def _for_the_strip(row: Row, work: Work) -> OperationSpec:
    """An adjusted time is that of one piece, whatever the batch; a step's own is that of all that are cut as one."""
    pieces, steps = work.envelope().pieces, list(row.spec.steps)
    for at, adjustment in row.of_steps if pieces > 1 and row.spec.kind != "heat_treat" else ():
        if adjustment.time_min is not None:
            steps[at] = steps[at].model_copy(update={"time_min": adjustment.time_min * pieces})
    return row.spec.model_copy(update={"steps": tuple(steps)})


def _reclamped(spec: OperationSpec) -> Iterator[OperationSpec]:
    """Another machine has other jaws, so the place of a generated grip may have to be found again."""
    if clamp := spec.clamp:
        for freed in (("at", "grip"), ("at", "grip", "d", "steady", "soft_jaws")):
            yield spec.model_copy(update={"clamp": clamp.model_copy(update=dict.fromkeys(freed))})

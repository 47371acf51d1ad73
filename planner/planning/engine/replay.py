"""Run a route on the work, operation by operation. Generated and written routes both go through here."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, reduce
from itertools import groupby
from typing import Any, Generic, TypeVar

from planner.base.findings import Finding, error, warning
from planner.base.frozen import frozen
from planner.base.wording import Name, Phrase, say
from planner.model.machine import Machine
from planner.model.plan import Alternative, Operation
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.planning.coating import coating_operations
from planner.planning.engine.bench import Bench, Trade
from planner.planning.engine.names import find_machine
from planner.planning.engine.timing import close, cost
from planner.planning.engine.work import Work
from planner.planning.inspection import FINAL_INSPECTION

W = TypeVar("W", bound=Work)

NUMBER_STEP = 5
_MACHINE_WARNINGS = ("needs_contouring", "spindle_too_narrow")


@frozen
class Replay(Generic[W]):
    """A route so far, and the work as it left it."""

    trade: Trade[W]
    work: W
    route: tuple[OperationSpec, ...] = ()
    operations: tuple[Operation, ...] = ()
    findings: tuple[Finding, ...] = ()
    start: W | None = None  # the work before the first operation
    alternatives: tuple[Alternative, ...] = ()
    choice: str = ""  # the key of this one among them

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @cached_property
    def cost(self) -> float:
        return sum(cost(operation, self.work.part.batch) for operation in self.operations)

    @property
    def outside(self) -> int:
        """The operations that a shop with only its own workplaces sends out."""
        return sum(self.work.shop.is_outside(operation.machine) for operation in self.operations)

    @property
    def given_away(self) -> int:
        """Those of them that are of a kind which it does itself."""
        shop = self.work.shop
        return sum(shop.is_outside(one.machine) and one.kind in shop.own_kinds for one in self.operations)

    def bench(self, spec: OperationSpec, machine: Machine) -> Bench[W]:
        last = self.operations[-1].number if self.operations else 0
        return Bench(self.trade, self.work, spec, machine, spec.number or (last // NUMBER_STEP + 1) * NUMBER_STEP)

    def then(self, spec: OperationSpec) -> "Replay[W]":
        """Do one operation, on the cheapest machine that can do it unless it names one."""

        def on(machine: Machine) -> Replay[W]:
            bench = self.bench(spec, machine)
            for step in spec.steps:
                bench.do(step)
            return self.closed(bench)

        return self.cheapest(spec, on)

    def finished(self) -> "Replay[W]":
        """With the coating that is still to do, and the final inspection."""
        return reduce(Replay.then, (*coating_operations(self.work), FINAL_INSPECTION), self)

    def closed(self, bench: Bench[W]) -> "Replay[W]":
        """Add an operation whose steps were done on a bench."""
        last = self.operations[-1] if self.operations else None
        number = bench.number
        if last and number <= last.number:
            bench.where = bench.operation.where
            bench.fail("number_order", "number", number=number, last=last.number)
        operation = close(bench, number, last)
        named = bench.machine.id if bench.machine.id in self.work.shop.machines else None
        spec = bench.operation.model_copy(update={"machine": named, "steps": tuple(bench.specs)})
        return Replay(
            self.trade,
            bench.work,
            (*self.route, spec),
            (*self.operations, operation),
            (*self.findings, *bench.findings),
            self.start or self.work,
        )

    def cheapest(self, spec: OperationSpec, on: Callable[[Machine], "Replay[W]"]) -> "Replay[W]":
        """Let `on` do some work on each machine that `spec` allows, and keep the cheapest sound result."""
        machines, reason = _machines(self.work, spec)
        before = len(self.errors)
        shop = self.work.shop
        light = self.work.mass_kg() <= shop.settings.rules.outside_up_to_kg
        outside = self.work.may_go_oversize or light or shop.settings.workplaces.own_only
        tries: list[tuple[Machine, Replay[W]]] = []
        for circle in _circles(shop, [m for m in machines if outside or reason or not m.oversize]):
            # A limit of the machine that only warns is reason enough to ask a subcontractor.
            if all(
                len(done.errors) > before or (shop.is_outside(circle[0]) and self._overtaxed(done)) for _, done in tries
            ):
                tries += [(machine, on(machine)) for machine in circle]
        sound = [(machine, done) for machine, done in tries if len(done.errors) == before]
        if not sound:
            failed = self._none_can(spec, tries, before)
            untried = [] if reason or outside else [m for m in machines if m.oversize]
            beyond = any("machine" in f.args or f.code == "no_machine" for f in failed.errors[before:])
            return replace(failed, findings=(*failed.findings, *_offer(spec, untried if beyond else [], on, before)))
        chosen, best = min(sound, key=lambda pair: _merit(shop, *pair))
        why = [reason or say("why.cheapest", cost=best.cost - self.cost)]
        if shop.is_outside(chosen) and not reason:
            why.insert(0, say("why.sent_out"))
        for machine, done in tries:
            if len(done.errors) > before:
                why.append(_blamed(machine, done.errors[before:]))
            elif len(done.findings) > len(best.findings):
                why.append(say("why.cannot", machine=machine.name, reason=done.findings[-1].phrase))
            elif chosen.priced and not machine.priced:
                why.append(say("why.unpriced", machine=machine.name))
            elif machine is not chosen:
                why.append(say("why.dearer", machine=machine.name, cost=done.cost - self.cost))
        return best.explained(len(self.operations), tuple(why))

    def _overtaxed(self, done: "Replay[W]") -> bool:
        return any(finding.code in _MACHINE_WARNINGS for finding in done.findings[len(self.findings) :])

    def explained(self, first: int, why: tuple[Phrase, ...]) -> "Replay[W]":
        operations = tuple(op if i < first or op.why else replace(op, why=why) for i, op in enumerate(self.operations))
        return replace(self, operations=operations)

    def _none_can(self, spec: OperationSpec, tries: list[tuple[Machine, "Replay[W]"]], before: int) -> "Replay[W]":
        if not tries:
            return replace(self, findings=(*self.findings, error("no_workplace", spec.where, kind=spec.kind)))
        closest = min((done for _, done in tries), key=lambda done: _distance(done, before))
        limits = [finding for finding in closest.errors[before:] if "machine" in finding.args]
        if not limits or (len(tries) == 1 and spec.where.line):
            return closest
        # What else went wrong in a generated operation only follows from the machine's limit.
        others = [finding for finding in closest.errors[before:] if spec.where.line and finding not in limits]
        if len(tries) > 1:
            reasons = [_blamed(machine, done.errors[before:]) for machine, done in tries]
            limits = [error("no_machine", limits[0].where, kind=spec.kind, reasons=_joined(reasons))]
        return replace(closest, findings=(*self.findings, *limits, *others))


def replay(trade: Trade[W], work: W, route: Iterable[OperationSpec]) -> Replay[W]:
    """Run a whole route, then compare what is left with the drawing."""
    done = Replay(trade, work)
    for spec in route:
        done = done.then(spec)
    return replace(done, findings=(*done.findings, *trade.differences(done.work)))


def _merit(shop: Shop, machine: Machine, done: Replay[W]) -> tuple[object, ...]:
    return len(done.findings), shop.is_outside(machine), not machine.priced, done.cost


def _circles(shop: Shop, machines: list[Machine]) -> Iterator[list[Machine]]:
    """In the order in which they are asked: the shop, its partners, any subcontractor; of each, the oversize last."""

    def distance(machine: Machine) -> tuple[bool, ...]:
        return shop.is_outside(machine), machine.stand_in, machine.oversize

    return (list(circle) for _, circle in groupby(sorted(machines, key=distance), distance))


def _offer(
    spec: OperationSpec, outside: list[Machine], on: Callable[[Machine], Replay[W]], before: int
) -> list[Finding]:
    """The first subcontractor that could do what the shop's own machines cannot."""
    able = next((machine for machine in outside if len(on(machine).errors) == before), None)
    return [warning("subcontract_offer", spec.where, name=able.name, kind=spec.kind, id=able.id)] if able else []


def _distance(done: Replay[W], before: int) -> tuple[int, bool, int]:
    """A machine that held the work and failed at a cut tells more than one that could not hold it."""
    errors, not_held = done.errors[before:], bool(done.operations) and not done.operations[-1].steps
    return sum("machine" in finding.args for finding in errors), not_held, len(errors)


def _blamed(machine: Machine, errors: list[Finding]) -> Phrase:
    limit = next((finding for finding in errors if "machine" in finding.args), None)
    return limit.phrase if limit else say("why.cannot", machine=machine.name, reason=errors[0].phrase)


def _joined(phrases: list[Phrase]) -> Phrase:
    return phrases[0] if len(phrases) == 1 else say("word.and_next", first=phrases[0], rest=_joined(phrases[1:]))


def _machines(work: Work, spec: OperationSpec) -> tuple[list[Machine], Phrase | None]:
    """The machines an operation may go to, and the reason if there is no choice."""
    shop = work.shop
    stated = spec.machine or (None if spec.workplace else work.part.machines.get(spec.kind))
    if stated and (machine := find_machine(shop, stated)):
        return [machine], say("why.supplier" if spec.kind == "supply" and not spec.where.line else "why.stated")
    if spec.workplace:
        fields: dict[str, Any] = {"id": spec.workplace, "name": Name({"": "{text}"}, {"text": spec.workplace})}
        return [Machine.model_construct(kinds=(spec.kind,), **fields)], say("why.stated")
    return [machine for machine in shop.machines.values() if spec.kind in machine.kinds], None

"""From the steps on a bench to an operation with its times."""

import math
from dataclasses import replace
from typing import Any

from planner.base.wording import Phrase
from planner.model.machine import Machine
from planner.model.plan import Operation, Step, Wear
from planner.planning.engine.bench import Bench
from planner.stock.blank import Kerf


def close(bench: Bench[Any], number: int, follows: Operation | None, why: tuple[Phrase, ...] = ()) -> Operation:
    """tAC = (tAS + tAV) · shift factor, and the batch takes tBC + n · tAC; a furnace goes by whole loads."""
    spec, machine, times, batch = bench.operation, bench.machine, bench.settings.times, bench.work.part.batch
    pieces = bench.envelope.pieces
    mass_kg = bench.envelope.mass_kg / pieces
    if pieces > 1 and bench.kind != "heat_treat":
        bench.steps = [
            replace(step, time_min=step.time_min / pieces, edges=step.edges / pieces) for step in bench.steps
        ]
    stays = follows is not None and follows.machine.id == machine.id
    setup = machine.setup_min * (times.second_setup_share if stays else 1)
    setup = setup if spec.setup_min is None else spec.setup_min
    running = sum(step.time_min for step in bench.steps)
    load_pieces = None
    if spec.piece_min is not None:
        piece = spec.piece_min
        cutting = sum(step.time_min for step in bench.steps if step.vc)
        if piece < cutting:
            bench.where = spec.where
            bench.warn("time_too_short", "piece_min", stated=piece, needed=cutting)
    elif (machine.load_kg or machine.load_pieces) and not all(step.manual for step in bench.steps):
        by_mass = max(1, int(machine.load_kg / mass_kg)) if machine.load_kg and mass_kg > 0 else batch
        load_pieces = min(by_mass, machine.load_pieces or by_mass)
        piece = math.ceil(batch / load_pieces) * running / batch
    elif machine.subcontract and not machine.rate:
        piece = running
    else:
        piece = (running + _handling_min(bench) / pieces) * times.shift_factor
    return Operation(
        number=number,
        kind=spec.kind,
        machine=machine,
        steps=tuple(bench.steps),
        setup_min=setup,
        piece_min=piece,
        batch_min=setup + batch * piece,
        clamp=bench.clamp and replace(bench.clamp, safety=round(safety, 2) if (safety := _safety(bench)) else None),
        piece=bench.work.snapshot() if any(step.marks for step in bench.steps) else None,
        mass_kg=mass_kg,
        kerf=bench.work.blank.kerf if spec.kind == "supply" else None,
        load_pieces=load_pieces,
        load_min=running if load_pieces else None,
        component=spec.component,
        note=spec.note,
        why=why,
        spans=tuple(bench.spans),
        wear=() if machine.subcontract else _wear(bench.steps, batch),
    )


def _wear(steps: list[Step], batch: int) -> tuple[Wear, ...]:
    worn: dict[str, Wear] = {}
    for step in steps:
        if step.edges and step.tools:
            tool, edges = step.tools[0], step.edges * batch
            before = worn.get(tool.id, Wear(tool, 0, 0))
            worn[tool.id] = Wear(tool, before.edges + edges, before.cost + edges * step.edge_price)
    return tuple(worn.values())


def _safety(bench: Bench[Any]) -> float | None:
    """A wheel, a band or a broach has not asked the clamp, and is weighed here."""
    cuts = (step for step in bench.steps if step.force_n)
    return min((step.safety or bench.hold.safety(step.force_n or 0, step.d_start or 0) for step in cuts), default=None)


def _handling_min(bench: Bench[Any]) -> float:
    machine, times, clamp = bench.machine, bench.settings.times, bench.clamp
    supports = clamp.tailstock + (clamp.steady is not None) + (clamp.method == "mandrel") if clamp else 0
    between = sum(machine.step_min + machine.pass_min * (step.passes or 1) for step in bench.steps if not step.manual)
    between += machine.tool_change_min * _tool_changes(bench.steps)
    lifting = times.handling_per_kg * min(bench.envelope.mass_kg, times.crane_from_kg)
    loading = times.feed_bar + machine.handling_min / clamp.fed if clamp and clamp.fed else _loading_min(bench)
    return loading + lifting + supports * times.support + between + times.dial_in * bool(clamp and clamp.dialled)


def _loading_min(bench: Bench[Any]) -> float:
    """Only the sample goes onto the inspector's table, and a saw that feeds itself is loaded once a bar."""
    machine, steps = bench.machine, bench.steps
    if machine.feeds_bar and steps and all(step.kind == "saw" for step in steps):
        cuts = int(min(bench.settings.stock.bar_lengths, default=0) // bench.envelope.length)
        cuts = max(1, min(cuts, math.ceil(bench.work.part.batch / bench.envelope.pieces)))
        return min(machine.handling_min, bench.settings.times.saw_feed + machine.handling_min / cuts)
    return machine.handling_min * max((step.share for step in steps if step.kind != "preserve"), default=1)


def _tool_changes(steps: list[Step]) -> int:
    """In a cycle: the next piece starts with the tool that the last one ended with."""
    tools = [step.tools[0].id for step in steps if not step.manual and step.tools]
    return sum(tool != tools[index - 1] for index, tool in enumerate(tools))


def price_per_m(machine: Machine, kerf: Kerf | None) -> float | None:
    """Where a cut is priced by its length. A price by mass goes first."""
    if kerf is None or not machine.price_per_m or machine.price_per_kg is not None:
        return None
    return next((row for row in machine.price_per_m if kerf.thickness <= row[0]), machine.price_per_m[-1])[1]


def piece_price(machine: Machine, mass_kg: float, kerf: Kerf | None) -> float | None:
    """By the length of cut or by mass; None at a workplace that is priced by time."""
    if kerf and (price := price_per_m(machine, kerf)) is not None:
        return price * kerf.metres
    return None if machine.price_per_kg is None else machine.price_per_kg * mass_kg


def cost(operation: Operation, batch: int) -> float:
    """What the batch costs at this operation, with the tools that it wears."""
    return charge(operation, batch) + sum(wear.cost for wear in operation.wear)


def charge(operation: Operation, batch: int) -> float:
    """What the workplace asks for the batch."""
    machine = operation.machine
    each = piece_price(machine, operation.mass_kg, operation.kerf)
    price = machine.rate * operation.batch_min / 60 if each is None else each * batch
    return max(price, machine.minimum_charge * max(operation.loads, 1))

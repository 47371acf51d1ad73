"""Filling a joint with whole runs."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from planner.formulas import welding as formulas
from planner.formulas.joints import JointSection
from planner.model.weld_plan import Runs
from planner.model.welding_catalog import RunSetting, WeldProcess

FLAT = ("PA", "PB")
UPHILL = ("PF", "PH")
# The most filling runs of the first side that are laid without a turn, and with one turn there and back.
_ONE_TURN, _TWO_TURNS = 1, 12
_SAME_CURRENT = 0.1
_OVERFILLED = 1.3  # of a fillet's section
_ONE_FLAT_RUN = 1.1  # a fillet whose section is no more over a run's only comes out less convex
_HURRIED = 0.8  # of the range of speeds
_LEAST_CURRENT = 0.65  # of what the thickness asks for; a colder run does not fuse


def runs_of(
    section: JointSection,
    process: WeldProcess,
    thickness: float,
    position: str,
    length: float,
    metal: float = 0,
    wire: float | None = None,
    hardens: bool = False,
    most_a: float = math.inf,
) -> list[Runs]:
    """A butt weld starts with a root run. The speed of the rest is set, within its range, so that they fill the side.

    `thickness` picks the parameters, and `length` is of all the seams. Cooling times are left for the caller.
    The root goes by `metal`, the thinner part, which chills it however shallow the groove is. `wire` is in the feeder.
    In steel that `hardens`, a fillet gets hot runs. A small or thin joint bears no more than `most_a`.
    """
    # A root that bridges a gap and is not ground out would fall through at the current for flat work.
    bridging = section.gap > 1 and not section.gouge and not (process.flux or process.backing)
    root = _with_wire(_setting(process, "root", max(thickness, metal), position, bridging), process, wire)
    fill = _setting(process, "fill", thickness, position)
    if fill.current_a > most_a:
        cooler = (r for r in process.runs if (r.use, r.uphill) == (fill.use, fill.uphill) and r.current_a <= most_a)
        fill = max(cooler, key=lambda run: (run.current_a, -run.diameter), default=fill)
    elif not (section.butt or hardens):
        fill = _for_throat(fill, process, section.sides[0].area_mm2)
    fill = _with_wire(fill, process, wire)
    rooted = section.butt and section.sides[0].area_mm2 > _area(root, 0)

    def laid(side: int, use: Literal["root", "fill"], count: int, area: float) -> Runs:
        setting = root if use == "root" else fill
        low, high = setting.speed_cm_min
        speed = min(max(math.floor(formulas.run_section_mm2(setting.deposit_kg_h, 1) * count / area), low), high)
        efficiency = formulas.THERMAL_EFFICIENCY[process.process]
        heat = formulas.heat_input_kj_mm(setting.voltage_v, setting.current_a, 10 * speed, efficiency)
        feed = formulas.wire_feed_m_min(setting.deposit_kg_h / process.recovery, setting.diameter)
        one = formulas.run_section_mm2(setting.deposit_kg_h, speed)
        return Runs(1, count, side, use, setting, one, speed, heat, None, feed if process.wire else None, 0)

    roots = [laid(1, "root", 1, _area(root, 0.5) if rooted else section.sides[0].area_mm2)] * section.butt
    fills = []
    for number, side in enumerate(section.sides, 1):
        if section.butt and number == 1 and not rooted:
            continue
        left = side.area_mm2 - sum(runs.section_mm2 for runs in roots if number == 1)
        count = math.ceil(left / _area(fill, 0) - 1e-9)
        if not (section.butt or process.flux) and left <= _ONE_FLAT_RUN * _area(fill, 0):
            count = 1
        if section.butt or count > 2:
            count = max(count, round(left / _area(fill, 0.5)))
        elif count == 2 and not fill.uphill and position != "PA":
            # Two stringers do not build an even fillet against a wall, but three hurried ones would harden the steel.
            count = 2 if hardens and left / 3 < _area(fill, _HURRIED) else 3
        fills.append(laid(number, "fill", count, left))
    done: list[Runs] = []
    for runs, count in (*((runs, 1) for runs in roots), *_in_turn(fills)):
        first = done[-1].last + 1 if done else 1
        done.append(replace(runs, first=first, last=first + count - 1, arc_min=count * length / 10 / runs.speed_cm_min))
    return done


def _in_turn(fills: list[Runs]) -> Iterator[tuple[Runs, int]]:
    """The sides of a thick joint alternate, so that each pulls back what the other has bent."""
    if len(fills) < 2 or fills[0].count <= _ONE_TURN:
        yield from ((runs, runs.count) for runs in fills)
        return
    turns = 1 if fills[0].count <= _TWO_TURNS or fills[1].count < 2 else 2
    for index in range(2 * turns + 1):
        runs, (part, parts) = fills[index % 2], (index // 2, turns + 1 - index % 2)
        yield runs, runs.count * (part + 1) // parts - runs.count * part // parts


def _area(setting: RunSetting, share_of_range: float) -> float:
    low, high = setting.speed_cm_min
    return formulas.run_section_mm2(setting.deposit_kg_h, low + share_of_range * (high - low))


def _for_throat(own: RunSetting, process: WeldProcess, area: float) -> RunSetting:
    """The next lower setting, where even the highest speed lays a larger fillet than is drawn."""
    if _area(own, 1) <= _OVERFILLED * area:
        return own
    lower = (
        run
        for run in process.runs
        if (run.use, run.uphill) == (own.use, own.uphill) and run.flat_only <= own.flat_only
        if _LEAST_CURRENT * own.current_a <= run.current_a < own.current_a and _area(run, 1) < _area(own, 1)
    )
    return max(lower, key=lambda run: run.current_a, default=own)


def _with_wire(own: RunSetting, process: WeldProcess, wire: float | None) -> RunSetting:
    """Nobody changes a spool for one run, where the wire in the feeder burns at about the same current."""
    alike = (
        run
        for run in process.runs
        if (run.diameter, run.use, run.uphill, run.flat_only) == (wire, own.use, own.uphill, own.flat_only)
        and abs(run.current_a - own.current_a) <= _SAME_CURRENT * own.current_a
    )
    return next(alike, own) if process.wire and own.diameter != wire else own


def _setting(process: WeldProcess, use: str, thickness: float, position: str, bridging: bool = False) -> RunSetting:
    suited = (run for run in process.runs if ((position in FLAT and not bridging) or not run.flat_only))
    usable = [run for run in suited if position in UPHILL or not run.uphill] or list(process.runs)
    meant = [run for run in usable if run.use == use] or usable
    thin_enough = [run for run in meant if run.from_thickness <= thickness]
    if thin_enough:
        return max(thin_enough, key=lambda run: (run.uphill, run.from_thickness, run.flat_only))
    return min(meant, key=lambda run: run.from_thickness)

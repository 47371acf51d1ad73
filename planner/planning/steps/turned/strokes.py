"""Cuts that go straight along the axis: broaching, slotting and shaping."""

import math
from dataclasses import replace

from planner.base.wording import say
from planner.features.feature import Feature
from planner.formulas.cutting import broaching_force_n, cutting_power_kw
from planner.geometry.segment import EPS
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine import feeds, forces, speeds
from planner.planning.engine.tools import Picked
from planner.planning.turned import feature_cuts
from planner.planning.turned.access import TurnedBench

_TOOTH_PITCH = 1.75  # times the root of the length
_SIZING_TEETH = 5
_SPARE_STROKE = 40
_RESERVE = 1.8  # a machine is sized for a blunt broach
_RETURN_SPEED = 10  # m/min


def pulling(bench: TurnedBench, spec: StepSpec, picked: Picked, feature: Feature, width: float, depth: float) -> Step:
    """A broach whose teeth cut `width` in all. It must pass right through without touching anything else."""
    plain, length, machine = bench.work.drawing.plain, feature.length, bench.machine
    if (
        min(plain.inner.smallest(plain.z0, feature.z0), plain.inner.smallest(feature.z1, plain.z1))
        < feature.d + 2 * depth - EPS
    ):
        bench.fail("broach_blocked", of=feature_cuts.seat_of(bench, feature).label)
    rise, pitch = spec.f or picked.feed, _TOOTH_PITCH * math.sqrt(length)
    feeds.check_feed(bench, spec, picked)
    room = (machine.travel or math.inf) - bench.work.piece.length - _SPARE_STROKE - _SIZING_TEETH * pitch
    if room < 5 * pitch:
        bench.refuse(
            "over_travel", value=(machine.travel or 0) - room + 5 * pitch, limit=machine.travel, machine=machine.name
        )
    toothed = depth / rise * pitch
    passes = max(1, math.ceil(toothed / room))
    if spec.passes and spec.passes < passes:
        bench.fail("over_travel", "passes", value=toothed / spec.passes, limit=room, machine=machine.name)
    passes = spec.passes or passes
    force = broaching_force_n(width, rise, forces.specific_force(bench, rise), math.ceil(length / pitch))
    bench.within(_RESERVE * force, machine.max_force_n, "over_force")
    vc, stroke = _speed(bench, spec, picked, force), toothed / passes + _SIZING_TEETH * pitch + length + _SPARE_STROKE
    return Step(
        spec.kind,
        "",
        (picked.use(),),
        vc=vc,
        f=rise,
        ap=depth / passes,
        passes=passes,
        force_n=force,
        power_kw=cutting_power_kw(force, vc),
        time_min=passes * stroke * (1 / vc + 1 / _RETURN_SPEED) / 1000,
        why=(*picked.why, say("why.broach", stroke=stroke, passes=passes)),
        safety=(machine.max_force_n or _RESERVE * force) / force,  # it pulls the work against the machine's own face
    )


def stroking(bench: TurnedBench, spec: StepSpec, picked: Picked, width: float, stroke: float, travel: float) -> Step:
    """An edge `width` wide that goes up and down, and is fed through `travel`."""
    feeds.check_feed(bench, spec, picked)
    f = spec.f or picked.feed
    force, strokes = forces.plunge_load(bench, width)(0, f), math.ceil(travel / f)
    vc = _speed(bench, spec, picked, force)
    values = Step(spec.kind, "", (picked.use(),), vc=vc, f=f, passes=strokes, force_n=force, why=picked.why)
    return replace(values, power_kw=cutting_power_kw(force, vc), time_min=strokes * 2 * stroke / vc / 1000)


def _speed(bench: TurnedBench, spec: StepSpec, picked: Picked, force_n: float) -> float:
    vc = spec.vc or min(speeds.catalog_speed(bench, picked), bench.machine.max_speed or math.inf)
    bench.within(vc, bench.machine.max_speed, "over_cutting_speed")
    bench.within(cutting_power_kw(force_n, vc), speeds.spindle(bench).power_kw, "over_power")
    return vc

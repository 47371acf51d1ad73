"""Cutting values: the tool's data for the material, held inside the limits of the tool and the machine."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Words, say
from planner.formulas import cutting as formulas
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench
from planner.planning.engine.feeds import check_depth, feed_figure, feed_for, passes_for
from planner.planning.engine.forces import Load, MillingLoad
from planner.planning.engine.speeds import BACK_OFF, Spindle, catalog_speed, highest_speed, speed, spindle
from planner.planning.engine.tools import Picked
from planner.planning.engine.wear import Edge, edge

# A tool burns well above its catalog speed.
OVERSPEED = 1.5
_FASTEST_FOR_LIFE = 1.4
PECKING = 0.05  # more time for each diameter of depth beyond three


@frozen
class Cut:
    picked: Picked
    vc: float
    n: float
    f: float
    ap: float
    passes: int
    force_n: float
    power_kw: float
    torque_nm: float
    why: tuple[Phrase, ...]
    teeth: int = 1
    safety: float | None = None
    n_max: float | None = None  # that constant cutting speed may reach
    edge: Edge | None = None

    def minutes(self, path: float, between: tuple[float, float] | None = None) -> float:
        """For a path that runs evenly `between` two diameters, where the spindle follows the diameter."""
        n = self.n
        if self.n_max and between:
            n = formulas.mean_spindle_speed(self.vc, self.n_max, max(between), min(between))
        return formulas.cutting_time_min(path, self.f, n)

    def step(self, kind: str, text: Words, time_min: float, **more: Any) -> Step:
        """The step these values belong to; `more` adds or overrides its fields."""
        tools = (self.picked.use(self.teeth), *more.pop("gauges", ()))
        values: dict[str, Any] = {"vc": self.vc, "n": self.n, "n_max": self.n_max, "f": self.f, "ap": self.ap or None}
        values |= {"passes": self.passes, "time_min": time_min, "safety": self.safety, "why": self.why}
        values |= {"force_n": self.force_n, "power_kw": self.power_kw, "torque_nm": self.torque_nm}
        if self.edge:
            life = self.edge.life_at(self.vc)
            values |= {"life_min": life, "edges": time_min / life, "edge_price": self.edge.price}
        return Step(kind, text, **{"tools": tools, **values, **more})


def as_drilling(cut: Cut) -> Cut:
    """A drill's cutting force acts at half its radius, so it is twice the force at the rim."""
    return replace(cut, force_n=2 * cut.force_n)


def drilling_min(bench: Bench[Any], cut: Cut, d: float, length: float) -> float:
    """A twist drill comes out to clear its chips, more often the deeper it is; carbide drills are flushed."""
    pecking = 1 if cut.picked.tool.carbide else 1 + PECKING * max(0, length / d - 3)
    return pecking * cut.minutes(length + formulas.drill_point_length(d) + bench.settings.times.approach_mm)


def too_light(spec: StepSpec, picked: Picked, depth: float) -> Phrase | None:
    """A roughing insert does not break its chip in a shallow cut, so a lighter tool is looked for."""
    tool = picked.tool
    if not spec.tool and (tool.cut == "rough" or tool.min_work) and depth < (tool.ap_min or 0) - 1e-6:
        return say("tool.too_light", depth=depth, least=tool.ap_min)
    return None


def solve(
    bench: Bench[Any],
    spec: StepSpec,
    picked: Picked,
    d: float,
    load: Load,
    *,
    depth: float = 0,
    ra: float | None = None,
    feed: float | None = None,
    ap_cap: tuple[float, Phrase] | None = None,
    teeth: int = 1,
    passes: int | None = None,
    n_cap: float = math.inf,
    at: float | None = None,
    bending: "Bending | None" = None,
    down_to: Callable[[float], float] | float | None = None,
) -> Cut:
    """Values for a cut at Ø`d`. `depth` is split into equal passes; `feed` and `passes` are given where geometry fixes
    them. Whatever the step states is kept and checked. Feeds are for one turn of a tool with `teeth` teeth.

    `at` is the z at which it pushes round work aside; with none, it pushes along the axis. `down_to` is the
    smallest diameter that it cuts at, or gives that for a depth of cut; a CNC lathe keeps the cutting speed to there.
    """
    tool = picked.tool
    catalog = catalog_speed(bench, picked)
    start = catalog * (bench.machine.speed_factor if tool.carbide else 1)
    why = [*picked.why, say("why.vc", vc=start, material=bench.work.material.label)]
    engagement = load.engagement if isinstance(load, MillingLoad) else None
    wears = edge(bench, spec, tool, catalog, engagement) if _wears(picked, spec) else None
    if wears and (aim := wears.family.aim_min) and not (spec.vc or spec.n):
        # A machine that cannot reach the catalog's speeds gains nothing from a shorter life.
        start = min(wears.speed_for(aim), start if start < catalog else _FASTEST_FOR_LIFE * catalog)
        why.append(say("why.vc_for_life", vc=start, life=wears.life_at(start)))
    n = speed(bench, spec, d, start, why, n_cap)
    if formulas.cutting_speed(n, d) > OVERSPEED * catalog:
        values = {"vc": formulas.cutting_speed(n, d), "tool": picked.name, "catalog": catalog}
        if spec.vc or spec.n:
            bench.warn("overspeed", "vc" if spec.vc else "n", **values)
        else:
            bench.fail("too_fast", machine=bench.machine.name, **values)
    f_min = (tool.f_min or 0.2 * picked.feed) * teeth
    f = feed or feed_for(bench, spec, picked, ra, teeth, why)
    if feed and spec.f and abs(spec.f - feed) > 1e-6:
        bench.fail("feed_not_lead", "f", f=spec.f, lead=feed)
    count = spec.passes or passes or passes_for(spec, picked, depth, ap_cap, why)
    check_depth(bench, spec, picked, depth, count)
    drive, stated_depth = spindle(bench), bool(spec.ap or spec.passes or passes)
    least_ap = tool.ap_min or 0.1 * min(picked.ap_max, depth)
    limits: dict[str, Phrase] = {}
    while True:
        ap = spec.ap or depth / count
        force = load(ap, f)
        vc = formulas.cutting_speed(n, d)
        power, torque = formulas.cutting_power_kw(force, vc), force * d / 2000
        # A cutter pushes the work at the work's own rim.
        lever, turns = (d, n) if bench.kind == "turn" else (bench.envelope.diameter or 0, 0)
        safety = bench.hold.safety(force, lever, turns, at) if force else math.inf
        over = _overload(bench, drive, force, power, torque) or _too_weak(bench, safety, force, bending)
        if over is None:
            break
        code, value, limit = over
        if depth and not stated_depth and depth / (count + 1) >= least_ap:
            count, lowered = count + 1, "ap"
        elif not (spec.f or feed) and f > f_min + 1e-9:
            f, lowered = max(f_min, feed_figure(f * BACK_OFF)), "f"
        elif code == "power" and not (spec.n or spec.vc) and drive.snapped(n * BACK_OFF) < n:
            n, lowered = drive.snapped(n * BACK_OFF), "n"
        elif code in _NEWER_LIMITS:
            bench.warn(_NEWER_LIMITS[code], value=value, limit=limit, what=bending and bending.what)
            break
        else:
            bench.fail(f"over_{code}", value=value, limit=limit, machine=bench.machine.name)
            break
        limits[lowered] = say(f"why.lowered_{code}", name=lowered, limit=limit)
    why += limits.values()
    n_max = None
    if down_to is not None and bench.machine.cnc and bench.kind == "turn" and not (spec.n or drive.steps):
        smallest = down_to(ap) if callable(down_to) else down_to
        cap = min(n_cap, drive.highest, bench.settings.holding.parting_rpm if spec.kind == "part_off" else math.inf)
        if n_max := highest_speed(bench, n, min(cap, n * d / max(smallest, 1)), force, d, at):
            safety = bench.hold.safety(force, d, n_max, at) if force else math.inf
            why.append(say("why.constant_speed", n=n, n_max=n_max))
    held = safety if force else None
    return Cut(picked, vc, n, f, ap, count, force, power, torque, tuple(why), teeth, held, n_max, wears)


def _wears(picked: Picked, spec: StepSpec) -> bool:
    """Wheels and knurls have no cutting edge to time; they are in the machine's rate."""
    return spec.kind != "knurl" and not any("grind" in step for step in picked.tool.does)


class Bending(NamedTuple):
    """How far the work or the tool gives under a cut, and how far it may."""

    mm_per_n: float  # on the diameter, for each N of cutting force
    most: float
    what: Phrase


_NEWER_LIMITS = {"hold": "hold_unsafe", "bending": "bends"}  # warnings, since frozen routes never had them


def _too_weak(
    bench: Bench[Any], safety: float, force: float, bending: Bending | None
) -> tuple[str, float, float] | None:
    if safety < bench.settings.holding.safety:
        return "hold", safety, bench.settings.holding.safety
    if bending and force * bending.mm_per_n > bending.most:
        return "bending", force * bending.mm_per_n, bending.most
    return None


def _overload(
    bench: Bench[Any], drive: Spindle, force: float, power: float, torque: float
) -> tuple[str, float, float] | None:
    checks = (
        ("force", force, bench.machine.max_force_n or math.inf),
        ("torque", torque, drive.torque_nm),
        ("power", power, drive.power_kw),
    )
    return next((check for check in checks if check[1] > check[2]), None)


def roughness(bench: Bench[Any], cut: Cut) -> float:
    """The Ra that a turning cut really leaves."""
    radius = cut.picked.tool.nose_radius or 0.4
    return bench.settings.rules.roughness_factor * formulas.turned_ra_um(cut.f, radius)

"""The force of each kind of cut, as a function of its depth and its feed."""

import math
from collections.abc import Callable
from typing import Any

from planner.base.frozen import frozen
from planner.formulas import cutting as formulas
from planner.planning.engine.bench import Bench
from planner.planning.engine.tools import Picked

# The force at the tool's or the work's rim, for a depth of cut and a feed a turn.
Load = Callable[[float, float], float]


def turning_load(bench: Bench[Any], kappa: float = 90) -> Load:
    """Fc by the material's own law, by Kienzle, or estimated from its strength."""
    law, kienzle, rm = bench.work.material.force_law, bench.work.kienzle, bench.work.material.rm
    if law:
        return lambda ap, f: formulas.power_law_force_n(law.c, law.x, law.y, ap, f)
    if kienzle:
        return lambda ap, f: formulas.turning_force_n(kienzle.kc11, kienzle.mc, ap, f, kappa)
    return lambda ap, f: formulas.estimated_force_n(ap, f, rm)


def specific_force(bench: Bench[Any], chip: float) -> float:
    """kc at a chip thickness, whichever way the material states it."""
    return turning_load(bench)(1, chip) / chip


def plunge_load(bench: Bench[Any], width: float) -> Load:
    """An edge `width` wide, fed straight in."""
    load = turning_load(bench)
    return lambda _, f: load(width, f)


def drilling_load(bench: Bench[Any], picked: Picked, d: float, pilot: float = 0) -> Load:
    """The torque M = kc · f · (D² − d²) / 8, as a force at the rim."""
    sine = math.sin(math.radians(picked.tool.kappa))
    return lambda _, f: specific_force(bench, f / 2 * sine) * f * (d * d - pilot * pilot) / (4 * d)


@frozen
class MillingLoad:
    load: Load
    engagement: float  # ae/D

    def __call__(self, ap: float, f: float) -> float:
        return self.load(ap, f)


def milling_load(bench: Bench[Any], picked: Picked, d: float, ae: float) -> Load:
    """The mean force, from the metal taken in one turn."""
    teeth = picked.tool.teeth or 1

    def load(ap: float, f: float) -> float:
        chip = formulas.mean_chip(f / teeth, min(ae, d), d, picked.tool.kappa)
        return specific_force(bench, chip) * ap * ae * f / (math.pi * d)

    return MillingLoad(load, ae / d)

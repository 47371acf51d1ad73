"""Whether the work fits on a machine at all."""

import math
from collections.abc import Iterator

from planner.model.machine import Machine
from planner.planning.engine.work import Envelope

_GRINDING_STOCK = 1
_IN_A_SPINDLE = 1000  # the longest bar, with its tail guided


def misfits(machine: Machine, work: Envelope, in_the_chuck: bool = False) -> Iterator[tuple[str, dict[str, object]]]:
    """The code and the values of a finding for each limit that the work passes.

    A bar that is held `in_the_chuck` alone lies in the spindle, and needs no room on the bed.
    """
    passes = in_the_chuck and (work.diameter or math.inf) < machine.spindle_bore and work.length <= _IN_A_SPINDLE
    # A grinder's size is that of the ground work.
    stock = _GRINDING_STOCK if all(kind.startswith("grind") for kind in machine.kinds) else 0
    for code, value, limit in (
        ("too_wide", work.diameter, machine.max_diameter),
        ("too_long", None if passes else work.length, machine.max_length),
        ("too_broad", work.width, machine.max_width),
        ("too_high", work.height, machine.max_height),
        ("too_heavy", work.mass_kg, machine.max_mass_kg),
    ):
        if value is not None and limit is not None and value > limit + stock * (code == "too_wide") + 1e-9:
            yield code, {"value": value, "limit": limit, "machine": machine.name}
    across = work.diameter or work.length
    if machine.min_diameter and across < machine.min_diameter:
        yield "too_thin", {"value": across, "limit": machine.min_diameter, "machine": machine.name}

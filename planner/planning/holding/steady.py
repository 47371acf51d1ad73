"""Where a steady rest stands: on a plain, round cylinder that is wide enough, or on a sleeve centred over one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from planner.base.wording import say
from planner.geometry.prism import without
from planner.geometry.segment import EPS, Segment
from planner.model.plan import Clamp
from planner.planning.engine.bench import Bench
from planner.planning.holding.grips import seats
from planner.planning.holding.round_work import RoundWork, Span

W = TypeVar("W", bound=RoundWork)
_LEAST_REACH = 40  # it may stand this far from the place that is wanted, or a fifth of the work


def with_steady(bench: Bench[W], clamp: Clamp, kind: str, near: float) -> Clamp:
    work, machine = bench.work, bench.machine
    if clamp.method == "dividing_head":
        return replace(
            clamp, text=say("word.list", items=[clamp.text, say("clamp.jack")]), steady="fixed", steady_z=near
        )
    z, plain = _place(bench, clamp, near) if kind == "fixed" else (near, True)
    d = work.outline().at(z)
    if machine.steady_diameter is None:
        bench.fail("no_steady", machine=machine.name)
    bench.within(d, machine.steady_diameter, "steady_too_small")
    state = work.state_on(False, z, d)
    # Even a bright bar does not run true to centres.
    drawn = clamp.tailstock and bench.kind == "grind" and state and state.grade > 0 and not state.operation
    sleeve = not (plain and work.is_round(z, d)) or drawn
    key = "steady_travelling" if kind == "travelling" else "steady_raw" if sleeve else "steady"
    outline = work.outline()
    if key == "steady_raw" and min(outline.largest(work.end("left"), z), outline.largest(z, work.end("right"))) > d + 1:
        key = "steady_split"  # a whole sleeve does not pass either end
    text = say("word.list", items=[clamp.text, say(f"clamp.{key}", d=d)])
    return replace(clamp, text=text, steady="fixed" if kind == "fixed" else "travelling", steady_z=z)


def _place(bench: Bench[W], clamp: Clamp, near: float) -> tuple[float, bool]:
    """Its z, and whether that is on a plain cylinder."""
    work, outline = bench.work, bench.work.outline()
    alone = bench.kind == "grind" and not clamp.tailstock  # it must not stand on what the wheel takes off
    reach = max((outline.end("right") - outline.end("left")) / 5, _LEAST_REACH, work.steady_reach)
    barred = work.barred_to_a_steady(clamp)
    # A cut that it cannot keep clear of says so at its own line, and goes to another set-up.
    for cuts in (work.under_the_tools(bench.operation), []):
        spots = _spots(work, _unbroken(work), [*barred, *cuts], near)
        if alone:
            spots = [spot for spot in spots if spot[1] <= work.finished_outline().at(spot[0]) + EPS]
        spots = [spot for spot in spots if alone or abs(spot[0] - near) <= reach]
        spots = [spot for spot in spots if spot[1] <= (bench.machine.steady_diameter or 0)] or spots
        if spots := [spot for spot in spots if work.is_round(*spot)] or spots:
            return min((z for z, _ in spots), key=lambda z: abs(z - near)), True
    # A sleeve gives the rest a seat over a thread, a keyway or a cone. No undercut is wide enough for it.
    spots = _spots(work, outline.segments, barred, near)
    z = min((z for z, _ in spots), key=lambda z: abs(z - near), default=None)
    if z is None or abs(z - near) > reach:
        (bench.fail if work.needs_a_steady_seat else bench.warn)("no_steady_seat", width=2 * work.steady_room)
    return near if z is None else z, False


def _spots(work: RoundWork, lands: Sequence[Segment], barred: list[Span], near: float) -> list[tuple[float, float]]:
    """On each stretch that is wide enough, the z nearest to the wanted one, and its diameter."""
    room = work.steady_room
    free = ((z0, z1, s.d0) for s in lands for z0, z1 in without([(s.z0, s.z1)], barred))
    return [(min(max(near, z0 + room), z1 - room), d) for z0, z1, d in free if z1 - z0 >= 2 * room - EPS]


def _unbroken(work: RoundWork) -> list[Segment]:
    """A keyway or a cross hole would knock its pads."""
    cut = (f for ring in work.rings() for f in ring.features if not (f.inner or f.side))
    broken = [(f.z0, f.z1) for f in cut if f.ways()[0].posture not in ("turning", "standing")]
    return [s.between(*span) for s in seats(work, False) for span in without([(s.z0, s.z1)], broken)]

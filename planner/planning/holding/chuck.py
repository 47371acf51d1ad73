"""The chuck, the tailstock and the steady rest, for any round work: what the operation leaves open is filled in,
and all of it is checked."""

import math
from collections.abc import Callable
from typing import TypeVar

from planner.base.wording import Words, say
from planner.features.thread import Helix
from planner.geometry.ends import Side, outward
from planner.geometry.segment import EPS
from planner.model.machine import Machine
from planner.model.plan import Clamp
from planner.model.route import ClampSpec
from planner.planning.engine.bench import Bench
from planner.planning.holding.grips import Grip, bore_grips, grips, seats
from planner.planning.holding.loads import loaded
from planner.planning.holding.round_work import RoundWork
from planner.planning.holding.steady import with_steady

W = TypeVar("W", bound=RoundWork)
_BORE_SHARE = 0.3  # of the outer diameter; jaws in a smaller bore slip
_SPINDLE_LENGTH = 600  # a longer tail stands out behind the spindle, and whips
_SIZE_SLACK = 0.06  # a clamp may name a ground size with its decimals cut short
_LEVER, _STUBBY = 7, 1.5  # work stands out no further than both: lengths of its grip, and diameters
_FROM_THE_END = 25  # to the middle of a steady rest
_COLLET_BELOW = 8
_BUSH_FROM = 10  # pieces, for which an eccentric bush pays
_SKIMMED = 0.9  # of the clamped diameter
_IN_A_BORE = ("clamp.bore", "weld.clamp.table_bore")  # on a horizontal and on a vertical lathe


def is_size(stated: float | None, d: float) -> bool:
    return stated is None or abs(stated - d) < _SIZE_SLACK


def no_surface(bench: Bench[W], spec: ClampSpec, offered: list[float]) -> None:
    sizes = [say("size.d", size=d) for d in sorted({round(d, 3) for d in offered})] or say("word.none")
    if spec.d is None:
        bench.fail("nothing_to_clamp")
    else:
        bench.fail("clamp_surface", "d", d=spec.d, offered=sizes)


def on_centre(bench: Bench[W], side: Side) -> None:
    hole = bench.work.centre(side)
    if not bench.machine.tailstock:
        bench.fail("no_tailstock", machine=bench.machine.name)
    elif hole is None and bench.kind == "grind" and bench.work.pointed(side):
        return
    elif hole is None:
        bench.fail("no_centre_hole", side=say(f"side.{side}"))
    elif not hole.done:
        bench.fail("centre_not_reground")


def _on_a_ground_seat(work: RoundWork, grip: Grip) -> bool:
    state, rules = work.state_on(False, (grip.z0 + grip.z1) / 2, grip.d), work.shop.settings.rules
    return bool(state and 0 < state.grade < rules.turning_grade and grip.free <= rules.skim_ratio * grip.d)


def chuck(
    bench: Bench[W],
    spec: ClampSpec,
    side: Side,
    limit: float | None,
    across: bool = False,
    setting: Callable[[Grip], Words] | None = None,
) -> Clamp:
    """Jaws that keep clear of cuts reaching to z = `limit`. With `across`, a drill comes in from the side.

    `setting` says how the work is set true, where it always is.
    """
    work, machine, rules = bench.work, bench.machine, bench.settings.rules
    outline = work.outline()
    tailstock = spec.method == "chuck_tailstock" or bool(spec.tailstock)
    inside = spec.method == "chuck_bore"
    supported = tailstock or bool(spec.steady)

    def offered(limit: float | None, machine: Machine = machine) -> list[Grip]:
        found = (
            bore_grips(work, machine, side, spec.at, supported)
            if inside
            else grips(work, machine, side, limit, supported, spec.at)
        )
        if bench.kind.startswith("grind"):
            found = sorted(found, key=lambda grip: not (grip.holds and _on_a_ground_seat(work, grip)))
        return [grip for grip in found if is_size(spec.d, grip.d)]

    # With no grip clear of the cuts, clamp anyway: the cut that meets the jaws then says so at its own line.
    grip = next(iter(offered(limit) or offered(None)), None)
    if grip is None and work.part.operations and machine.largest_bar:
        # Routes were once planned as if the maker's largest bar passed the chuck.
        wider = machine.model_copy(update={"spindle_bore": machine.largest_bar})
        if grip := next(iter(offered(limit, wider) or offered(None, wider)), None):
            bench.warn("spindle_too_narrow", d=grip.d, name=machine.name, bore=machine.spindle_bore)
    if grip is None:
        sizes = [seat.d0 for seat in seats(work, inside)]
        if spec.d and any(is_size(spec.d, size) for size in sizes):
            bench.fail(
                "clamp_blocked", d=spec.d, machine=machine.name, bore=machine.spindle_bore, jaw=machine.jaw_length
            )
        else:
            no_surface(bench, spec, sizes)
        return Clamp(spec.method, say("clamp.chuck", d=spec.d or 0), spec.d, side, tailstock=tailstock)
    if not grip.holds:
        bench.fail("grip_short", d=grip.d, length=grip.length, needed=grip.needed)
    bench.within(grip.d, machine.chuck_diameter, "chuck_too_small")
    if inside and grip.d < (machine.chuck_min_bore or math.inf):
        bench.fail("bore_too_small_to_clamp", d=grip.d, machine=machine.name)
    if inside and grip.d < _BORE_SHARE * outline.largest():
        bench.fail("bore_cannot_drive", d=grip.d, outer=outline.largest())
    if grip.finished and spec.soft_jaws is False:
        bench.fail("hard_jaws", "soft_jaws", d=grip.d)
    soft = grip.finished if spec.soft_jaws is None else spec.soft_jaws
    place = "head" if spec.method == "dividing_head" else "table_jaws" if machine.vertical else "chuck"
    place = "rotary" if place == "head" and bench.kind in ("drill", "slot") and not (tailstock or across) else place
    words: list[Words] = [say(_IN_A_BORE[machine.vertical] if inside else f"clamp.{place}", d=grip.d)]
    small = grip.d < _COLLET_BELOW or (bench.kind.startswith("grind") and soft and grip.d <= rules.collet_up_to)
    collet, bushed = False, work.part.batch >= _BUSH_FROM and not inside
    if not inside and (flats := work.flats_at(grip.z0, grip.z1, grip.d)):
        words = [say(f"clamp.{'hexagon' if flats[0] == 6 else 'square'}", across=flats[1])]
    elif collet := place == "chuck" and not inside and small and not spec.offset:
        words = [say("clamp.collet", d=grip.d)]
    if spec.offset:
        words.append(say("clamp.offset_bush" if bushed else "clamp.offset", offset=spec.offset))
    deep = (grip.length >= machine.jaw_length - EPS and not inside) or work.fed
    words.append(say("clamp.stick_out", l=round(grip.free)) if deep else say("clamp.length", l=round(grip.length, 1)))
    jaws = sorted((grip.front, grip.front - outward(side) * machine.jaw_length))
    crests = (
        f for ring in work.rings() for f in ring.features if isinstance(f, Helix) and not f.inner and f.d > grip.d - 0.1
    )
    relieved = not inside and any(f.z0 < jaws[1] and jaws[0] < f.z1 for f in crests)
    if soft and not collet and grip.d >= _COLLET_BELOW:
        words.append(say("clamp.relieved_jaws" if relieved else "clamp.soft_jaws"))
    words += [say("clamp.tailstock")] * tailstock
    if bench.kind == "turn" and work.end("right") - work.end("left") - grip.free > _SPINDLE_LENGTH:
        words.append(say("clamp.guide_tail"))
    if bench.kind in ("turn", "grind", "grind_bore") and setting:
        words.append(setting(grip))
    clamp = Clamp(
        spec.method,
        say("word.list", items=words),
        grip.d,
        side,
        grip.z0,
        grip.z1,
        soft,
        tailstock,
        offset=spec.offset or 0,
        dialled=bool(spec.offset) and not bushed,
        collet=collet,
    )
    if tailstock:
        on_centre(bench, side)
        clamp = steadied(bench, spec, clamp, grip.front)
    elif spec.steady:
        behind = work.end(side) - outward(side) * _FROM_THE_END
        clamp = with_steady(bench, clamp, "fixed", behind if spec.steady_at is None else spec.steady_at)
    # No centre can stand in work that is off its axis; its low speed and the check of bending stand in for one.
    elif bench.kind not in ("drill", "slot") and not spec.offset:
        skimmed = work.finished_outline().smallest(*sorted((grip.front, work.end(side)))) >= _SKIMMED * grip.d
        # Nor is it a skim on work that is thicker than its grip, though routes were once frozen so.
        top_heavy = outline.largest(*sorted((grip.front, work.end(side)))) > grip.d / _SKIMMED
        skimmed = skimmed and (not top_heavy or bool(work.part.operations) or bench.kind != "turn")
        light = skimmed or work.fed or (clamp.collet and bench.kind == "grind") or not work.takes_a_centre(side)
        ratio = max(rules.tailstock_ratio, rules.skim_ratio * bool(light))
        ratio += work.pointed(side)  # a point takes light cuts, and no centre of any kind
        if grip.free > ratio * grip.d + EPS:
            bench.fail("needs_tailstock", free=grip.free, d=grip.d, ratio=ratio)
        elif bench.kind == "turn" and grip.free > max(_LEVER * grip.length, _STUBBY * grip.d):
            bench.warn("overhang_long", free=grip.free, length=grip.length)
    return loaded(bench, clamp)


def steadied(bench: Bench[W], spec: ClampSpec, clamp: Clamp, start: float) -> Clamp:
    """A long span needs a steady rest. Its stiffness is that of its middle half, as it will be when finished."""
    rules, finished = bench.settings.rules, bench.work.finished_outline()
    z0, z1 = sorted((start, bench.work.end(clamp.side)))
    middle = finished.within(z0 + (z1 - z0) / 4, z1 - (z1 - z0) / 4) or finished.segments
    d = sum(s.length * (s.d0 + s.d1) / 2 for s in middle) / sum(s.length for s in middle)
    needed = z1 - z0 > rules.steady_ratio * d
    if needed and spec.steady is False:
        bench.fail("needs_steady", "steady", span=z1 - z0, d=d, ratio=rules.steady_ratio)
    if not (needed if spec.steady is None else spec.steady):
        return clamp
    z = (z0 + z1) / 2 if spec.steady_at is None else spec.steady_at
    follows = bench.kind == "turn" and spec.steady_at is None
    return with_steady(bench, clamp, "travelling" if follows else "fixed", z)

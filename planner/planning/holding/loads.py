"""What a clamp on round work can take: its grip, what a thin wall bears, and the speeds that are safe."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from planner.base.wording import Phrase, Words, say
from planner.formulas import cutting as formulas
from planner.geometry.ends import other
from planner.geometry.segment import EPS
from planner.model.plan import Clamp
from planner.planning.engine.bench import Bench
from planner.planning.engine.hold import Hold
from planner.planning.holding.round_work import RoundWork

W = TypeVar("W", bound=RoundWork)
# Of the three jaws of an 8" chuck: their mass times its radius. It takes two thirds of 86 kN at 5000 /min.
_JAWS_KG_M, _THAT_CHUCK = 0.21, 210
_INSIDE_SHARE = 0.5  # of a chuck's force, when its jaws open into a bore
_JAW_ARC, _WIDE_ARC, _JAW_WIDTH = 0.5, 0.95, 0.17  # of the work's diameter; of the chuck's
# A ring under three equal forces P: out of round by 0.03·P·R³ / EI, with a bending moment of 0.19·P·R.
_RING_LOBES, _RING_MOMENT = 0.03, 0.19
_YIELD_SHARE = 0.5  # of Rm
_CREEP_SHARE = 0.4  # of the pressure that a plastic bears for a moment, it bears for a whole cut
_PLAIN_ROUNDNESS = 0.2
_NARROW_JAWS_FROM = 0.25  # of the chuck's force; where a ring bears less, it gets wide jaws
# The first whirling speed is this · √(E/ρ) · d / L², in 1/min with mm and m/s: clamped at one end, or held at both.
_WHIP_FREE, _WHIP_HELD = 8394, 23562
_OFF_RAW, _OFF_TURNED = 0.5, 0.05  # mm that the centre of mass lies off the axis
_SHAKE_SHARE = 0.02  # of the grip, that this may load the jaws with
_OFFSET_KG_MM, _OFFSET_MOST = 5, 3  # in a bush, a smaller unbalance may run faster, up to so many times
_BLACK_RIM_SPEED = 900  # m/min at the jaws, on a raw surface
_LINER_FROM = 300  # mm of tail in the spindle
_LINER_BELOW = 1000  # 1/min


def loaded(bench: Bench[W], clamp: Clamp) -> Clamp:
    """Gives the bench the clamp's hold, and the clamp the words that this needs."""
    words: list[Words] = []
    holding, work = bench.settings.holding, bench.work
    tail, end = work.end(other(clamp.side)), work.end(clamp.side)
    if clamp.method in ("chuck", "chuck_tailstock", "chuck_bore", "dividing_head") and clamp.d and clamp.z0 is not None:
        hold = _jaws(bench, clamp, words)
    elif clamp.method == "mandrel" and clamp.d and clamp.z0 is not None and clamp.z1 is not None:
        # The faces are clamped too, as hard as the bore is.
        force = 2 * holding.mandrel_mpa * math.pi * clamp.d * min(clamp.z1 - clamp.z0, 2 * clamp.d)
        hold = Hold(max(force, 1000 * holding.vise_kn), holding.soft_friction, clamp.d)
    elif clamp.method in ("centres", "mandrel", "dividing_head"):
        hold = Hold(1000 * holding.driver_kn, 1, max(work.outline().at(tail + (end - tail) / 1e4), 1))
    else:
        return clamp
    limits = list(_speed_limits(bench, clamp, hold.force_n, words)) if bench.kind == "turn" else []
    bench.hold = replace(hold, end=end, rpm=min(limits, key=lambda limit: limit[0], default=None))
    return replace(clamp, text=say("word.list", items=[clamp.text, *words])) if words else clamp


def _jaws(bench: Bench[W], clamp: Clamp, words: list[Words]) -> Hold:
    holding, machine, work, d = bench.settings.holding, bench.machine, bench.work, clamp.d or 0
    z0, z1, inside, rm = clamp.z0 or 0, clamp.z1 or 0, clamp.method == "chuck_bore", bench.work.material.rm
    chuck = machine.chuck_diameter or max(2 * d, _THAT_CHUCK)
    full = 1000 * (machine.grip_kn or holding.grip_kn_per_mm * chuck) * (_INSIDE_SHARE if inside else 1)
    lobes, swell, crushing = _ring(work, z0, z1)
    most = holding.bending_share * min(
        work.finest_pending(bench.kind) or math.inf, _PLAIN_ROUNDNESS / holding.bending_share
    )
    borne = min(most / (lobes + swell), crushing) if lobes else math.inf
    arc = min(_JAW_ARC * d, _JAW_WIDTH * chuck)
    if borne < _NARROW_JAWS_FROM * full:
        lobes, arc = lobes * holding.wide_jaw_share, _WIDE_ARC * d
        borne = min(most / (lobes + swell), crushing / holding.wide_jaw_share)
        words.append(say("clamp.wide_jaws"))
    dent = 3 * arc * (z1 - z0) * rm * (holding.pressure_share if clamp.soft_jaws else 1)
    dent *= _CREEP_SHARE if work.material.cutting_class == "plastic" and clamp.soft_jaws else 1
    force = min(full, dent, borne)
    if borne < 1000 * holding.least_grip_kn:
        force = 1000 * holding.least_grip_kn
        bench.warn("jaws_distort", d=d, lobes=force * (lobes + swell), most=most)
    if force < full / 2 and not clamp.collet and (force >= borne or bench.kind == "turn"):
        words.append(say("clamp.force", kn=max(math.floor(force / 1000), holding.least_grip_kn)))
    spins = bench.kind == "turn" and not inside
    return Hold(
        force,
        holding.soft_friction if clamp.soft_jaws else holding.hard_friction,
        d,
        z1 - z0,
        None if clamp.tailstock or clamp.steady else z1 if clamp.side == "right" else z0,
        jaws_kg_m=_JAWS_KG_M * (chuck / _THAT_CHUCK) ** 3 * spins * bool(machine.chuck_diameter),
        distortion=force * lobes,
    )


def _ring(work: RoundWork, z0: float, z1: float) -> tuple[float, float, float]:
    """How far each N of grip presses a ring out of round and out of size, and the grip that bends it for good."""
    stiffness = strength = hoop = 0.0
    for wall in work.walls():
        for outer, inner in wall.outer.beside(wall.inner):
            d, hole = outer.at(outer.middle), inner.at(outer.middle)
            # A ring bends as one over about its own diameter.
            length = min(outer.z1, z1 + d / 2) - max(outer.z0, z0 - d / 2)
            if length > 0 and d > hole:
                thickness, radius = (d - hole) / 2, (d + hole) / 4
                stiffness += length * thickness**3 / 12 / radius**3
                strength += length * thickness**2 / 6 / radius
                hoop += length * thickness / radius
                if hole < EPS and outer.z0 < z1 and z0 < outer.z1:
                    return 0, 0, math.inf
    material = work.material
    lobes = _RING_LOBES / 3 / (1000 * material.modulus_gpa * stiffness) if stiffness else 0
    swell = 1 / (math.pi * 1000 * material.modulus_gpa * hoop) if hoop else 0
    return lobes, swell, 3 * _YIELD_SHARE * material.rm * strength / _RING_MOMENT


def _speed_limits(bench: Bench[W], clamp: Clamp, force: float, words: list[Words]) -> Iterator[tuple[float, Phrase]]:
    holding, work, outline = bench.settings.holding, bench.work, bench.work.outline()
    sound = math.sqrt(work.material.modulus_gpa * 1e9 / work.material.density)

    def whip(factor: float, za: float, zb: float) -> float:
        z0, z1 = sorted((za, zb))
        mean = math.sqrt(4 * outline.volume(z0, z1) / math.pi / (z1 - z0)) if z1 - z0 > 1 else math.inf
        return holding.whip_share * factor * sound * mean / max(z1 - z0, 1) ** 2

    tail, end = work.end(other(clamp.side)), work.end(clamp.side)
    back, front = (clamp.z0, clamp.z1) if clamp.side == "right" else (clamp.z1, clamp.z0)
    if work.slug:
        words.append(say("clamp.slug", pieces=work.fed))
    elif work.fed:
        words.append(say("clamp.fed"))
        yield holding.fed_rpm, say("why.n_fed", n=holding.fed_rpm)
    elif back is not None and clamp.method in ("chuck", "chuck_tailstock"):
        n = whip(_WHIP_FREE, tail, back)
        if n < _LINER_BELOW:
            words.append(say("clamp.liner"))
            yield _LINER_BELOW, say("why.n_liner", n=_LINER_BELOW)
        else:
            words += [say("clamp.liner")] * (abs(back - tail) > _LINER_FROM)
            yield n, say("why.n_whip", n=n)
    if front is not None and back is not None and clamp.method == "chuck" and not clamp.steady:
        lever = max(abs(end - front) / 2 / max(abs(front - back), 1), 1)
        unbalance = bench.envelope.mass_kg * (_OFF_TURNED if clamp.soft_jaws else _OFF_RAW) / 1000 * lever
        n = 30 / math.pi * math.sqrt(_SHAKE_SHARE * force / unbalance)
        n = n if clamp.soft_jaws or work.fed else min(n, formulas.spindle_speed(_BLACK_RIM_SPEED, clamp.d or 1))
        yield n, say("why.n_unbalance", n=n)
    if clamp.tailstock:
        start = tail if front is None else front
        n = whip(_WHIP_HELD, start, end) * (4 if clamp.steady else 1)
        yield n, say("why.n_whip", n=n)
    if clamp.steady and clamp.steady_z is not None:
        n = formulas.spindle_speed(holding.steady_speed, outline.at(clamp.steady_z))
        yield n, say("why.n_steady", n=n, speed=holding.steady_speed)
    if clamp.offset:
        light = math.sqrt(_OFFSET_KG_MM / (bench.envelope.mass_kg * clamp.offset)) if not clamp.dialled else 1
        n = round(holding.offset_rpm * min(max(light, 1), _OFFSET_MOST))
        yield n, say("why.n_offset", n=n)

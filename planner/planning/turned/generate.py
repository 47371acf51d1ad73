"""A route for a turned part: propose the ways a technologist would try, and keep the first that the replay passes."""

import math
from collections.abc import Callable
from dataclasses import replace

from planner.base.findings import error
from planner.base.wording import built_in_wording
from planner.geometry.ends import SIDES, other, outward
from planner.model.machine import Machine
from planner.model.route import OperationSpec, step
from planner.planning.engine.limits import misfits
from planner.planning.engine.replay import Replay
from planner.planning.heat import AFTER_ROUGHING, BEFORE_MACHINING, treatment_operations
from planner.planning.material_use import material_use, price_per_kg
from planner.planning.turned.after_turning import after_turning
from planner.planning.turned.awkward import awkward
from planner.planning.turned.blank import BLADE, choose_blank, facing_allowance, from_the_bar, held_length
from planner.planning.turned.choices import Choices
from planner.planning.turned.compare import compare
from planner.planning.turned.driven import with_driven_tools
from planner.planning.turned.inside import share_out
from planner.planning.turned.lathe import Lathe, TurnedReplay, checked, faults, treated
from planner.planning.turned.lathe_steps import CUT_OFF, FALSE_CENTRE
from planner.planning.turned.runout import out_of_true
from planner.planning.turned.schemes import Scheme, schemes
from planner.planning.turned.tasks import needs_centres
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.requirements.heat_treatment import Process
from planner.stock.form import Bar

_FAMILIES = 3
_MANY_SECTIONS = 60
_STUB_UP_TO = 8  # diameters; on longer work a stub is only a last resort
_OUT_OF_REACH = 1.3  # times the cost on another lathe; no other way of holding makes up for that
_AWKWARD = 0.3  # what such a set-up adds to the cost that routes are compared by
_TURN = OperationSpec.model_construct(kind="turn")


def generate(start: TurnedReplay, own_blank: bool = True) -> TurnedReplay:
    """The route from the blank to the finished part, with no final inspection.

    With `own_blank`, the route may lengthen the blank by a stub to hold it by.
    """
    work = start.work
    stages = [BEFORE_MACHINING]
    if treatment_operations(work.part, AFTER_ROUGHING):
        # Once roughed, some parts have nothing left to be held by. Their blank is tempered instead.
        stages.insert(0 if work.may_temper_blank else 1, (*BEFORE_MACHINING, *AFTER_ROUGHING))
    if work.drawing.choices.fed:  # its lengths are treated whole
        stages = [(*BEFORE_MACHINING, *AFTER_ROUGHING)]
    turned = _turned(work, own_blank, stages[0])
    if turned.errors and stages[1:] and not (other_way := _turned(work, own_blank, stages[1])).errors:
        turned = other_way
    return turned if turned.errors else after_turning(with_driven_tools(turned))


def judged(done: TurnedReplay) -> TurnedReplay:
    """With what the drawing has against the work that it leaves."""
    return done if done.errors else replace(done, findings=(*done.findings, *compare(done.work)))


def ground_true(done: TurnedReplay, drafted: Callable[[Choices], TurnedReplay]) -> TurnedReplay:
    """What turning leaves out of true is ground, if that makes a sounder route."""
    astray = not done.errors and out_of_true(done.work)
    return min(done, drafted(replace(done.work.drawing.choices, ground=astray)), key=rank) if astray else done


def rank(done: TurnedReplay) -> tuple[object, ...]:
    """Less is better: no errors, then no warnings, then the work kept in the shop and the cost with the metal."""
    cost = 0 if done.errors else batch_cost(done) * (1 + _AWKWARD * awkward(done))
    return *faults(done), (0 if done.errors else done.given_away, cost)


def batch_cost(done: TurnedReplay) -> float:
    return done.cost + metal_cost(done.work)


def metal_cost(work: TurnedWork) -> float:
    blank, settings, batch = work.blank, work.shop.settings, work.part.batch
    norm_kg = material_use(blank, 0, work.material, batch, settings, work.part.where).norm_kg
    return batch * norm_kg * price_per_kg(blank.form, work.material, settings)


def _turned(work: TurnedWork, own_blank: bool, first: tuple[Process, ...]) -> TurnedReplay:
    """The route up to the end of turning; the blank has the treatments `first`."""
    drawing = work.drawing
    extensible = own_blank and (isinstance(work.blank.form, Bar) or work.blank.kind == "tube")
    extensible = extensible and not (work.part.stock and work.part.stock.length)
    candidates = [scheme for scheme in schemes(drawing) if extensible or not scheme.lengthens]
    if not candidates:
        return replace(_started(work, first), findings=(error("nothing_to_clamp", work.part.where),))
    holes = {side: share_out(drawing, work.shop, side) for side in {scheme.first for scheme in candidates}}
    centred = needs_centres(drawing)
    plain_start = _started(work, first)

    def start(scheme: Scheme) -> TurnedReplay:
        return _started(_lengthened(work, scheme), first) if scheme.lengthens else plain_start

    def order(done: TurnedReplay) -> tuple[object, ...]:
        return bool(done.errors), not done.errors and centred and not _has_centres(done), *rank(done)

    large = len(drawing.surfaces) > _MANY_SECTIONS
    long = drawing.length > _STUB_UP_TO * drawing.plain.diameter and not drawing.choices.fed
    cheapest = math.inf  # the turning of the sound routes so far, on any lathe

    def on(machine: Machine) -> TurnedReplay:
        nonlocal cheapest
        fits = not any(misfits(machine, work.envelope()))
        tries: list[TurnedReplay] = []
        # Families of schemes; a sound one has nothing against it.
        tried, passed, sound = set[object](), set[object](), set[object]()
        for scheme in candidates if fits else candidates[:1]:
            family = scheme.second, scheme.stub, scheme.extra > 0
            if sound and len(passed) >= _FAMILIES:
                break
            if family in sound or (large and passed and family in tried) or (sound and scheme.stub and long):
                continue
            tried.add(family)
            done = checked(Lathe(scheme, machine, holes[scheme.first], centred).run(start(scheme)))
            tries.append(done)
            if not done.errors:
                passed.add(family)
            if order(done)[:-1] == (False, False, *faults(plain_start)):
                if large:  # each try is slow, so the next lathe starts with the scheme that passed
                    candidates.sort(key=scheme.__ne__)
                    break
                if not awkward(done):
                    sound.add(family)
                    cheapest = min(cheapest, cost := batch_cost(done) - batch_cost(plain_start))
                    if cost > _OUT_OF_REACH * cheapest:
                        break
                # Where the clamp has made the cuts light or needs dialling in, another family may be cheaper.
                if not _strained(done):
                    break
        return min(tries, key=order)

    return plain_start if plain_start.errors else plain_start.cheapest(_TURN, on)


def _strained(done: TurnedReplay) -> bool:
    many = sum(operation.kind == "turn" for operation in done.operations) > 3 and not done.work.treated
    return (
        many or awkward(done) > 0 or any(operation.clamp and operation.clamp.dialled for operation in done.operations)
    )


def _has_centres(done: TurnedReplay) -> bool:
    """Or is too short to need them."""
    piece = done.work.piece
    return all(piece.centre(side) or done.work.pointed(side) for side in SIDES) or piece.length < piece.diameter


def _lengthened(work: TurnedWork, scheme: Scheme) -> TurnedWork:
    """The blank with its stub to be held by, and its false centres."""
    drawing, facing = work.drawing, facing_allowance(work.drawing)
    if drawing.choices.fed:
        return _fed(work, scheme)
    length = held_length(drawing, work.blank.diameter or 0, CUT_OFF) if scheme.stub else drawing.length + 2 * facing
    blank = choose_blank(
        drawing, work.shop, work.material, length + scheme.extra + FALSE_CENTRE * len(scheme.false_centres)
    )
    face = drawing.plain.end(scheme.first) + outward(scheme.first) * (
        facing + FALSE_CENTRE * (scheme.first in scheme.false_centres)
    )
    held = TurnedWork(drawing, work.shop, work.material, blank, face if scheme.first == "left" else face - blank.length)
    held.may_go_oversize = work.may_go_oversize
    return held


def _fed(work: TurnedWork, scheme: Scheme) -> TurnedWork:
    """The end of the bar, with the length that the chuck holds."""
    drawing, rules, first = work.drawing, work.shop.settings.stock, scheme.first
    face = drawing.turned_face(first) + outward(first) * rules.fed_facing
    spare = 0 if scheme.stub == "final" else facing_allowance(drawing)
    pitch = round(abs(face - drawing.turned_face(other(first))) + spare + BLADE, 6)
    blank = from_the_bar(drawing, work.material, pitch, whole=drawing.choices.whole)
    z0 = face if first == "left" else round(face - blank.held_length, 6)
    return TurnedWork(drawing, work.shop, work.material, blank, z0)


def _started(work: TurnedWork, first: tuple[Process, ...]) -> TurnedReplay:
    """The blank is cut or bought, and gets the treatments that come before machining."""
    done = Replay(TURNED, work)
    if not work.has_blank:
        kind, piece = "supply" if work.blank.supplier else "saw", work.piece
        form = work.drawing.choices.stock
        chosen = (
            built_in_wording("en")(form.name).replace("\u00a0", "")
            if isinstance(form, Bar) and not work.part.stock
            else work.drawing.choices.supplier
        )
        cutting = step(
            kind,
            start=piece.z0 + 0.0,
            end=piece.z1 + 0.0,
            stock=chosen,
            pieces=work.fed or None,
            slug=work.drawing.choices.whole or None,
        )
        done = done.then(OperationSpec.model_construct(kind=kind, machine=work.blank.supplier, steps=(cutting,)))
    return treated(done, first)

"""A bevel that is turned while its component is on the lathe anyway."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from planner.base.wording import say
from planner.geometry.ends import Side
from planner.geometry.profile import Profile
from planner.model.plan import Clamp, Step
from planner.model.route import OperationSpec, StepSpec, step
from planner.model.weld_plan import WeldPlan
from planner.planning.engine import cutting, forces
from planner.planning.engine.bench import Bench, Steps
from planner.planning.engine.names import find_tool
from planner.planning.engine.replay import Replay
from planner.planning.engine.toolroom import pick
from planner.planning.turned.trade import TURNED
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.phrases import bevel_sizes

_CLEAR_OF_JAWS = 3
_SPARES_A_BEVEL = 20  # mm of grip
_CHAMFER_ANGLE = 45


class Edge(NamedTuple):
    """The end from which a tool gets to a bevel, and the bevel's place on the component before welding."""

    side: Side
    z: float
    d: float
    at_root: bool = False  # the groove should open at the other end


Bevels = Mapping[str, tuple[WeldPlan, tuple[Edge, ...]]]


class RoundComponentWork(TurnedWork):
    may_go_oversize = True
    bevels: Bevels = {}  # noqa: RUF012  by the id of their weld
    finished_bore: Profile | None = None
    face_stock = 0.0  # on the left

    def final_bore(self, z: float) -> float:
        return self.finished_bore.at(z - self.face_stock) if self.finished_bore else super().final_bore(z)


STEPS = Steps[Any]()


@STEPS.add("turn")
def bevel(bench: Bench[RoundComponentWork], spec: StepSpec) -> Step:
    """Turn the bevel of the weld `of` at the free end."""
    if spec.of is None or spec.of not in bench.work.bevels:
        bench.refuse("no_bevel", id=spec.of)
    weld, edges = bench.work.bevels[spec.of]
    side = bench.clamp.side if bench.clamp else "right"
    edge = next((edge for edge in edges if edge.side == side), None)
    if edge is None or spec.side not in (None, side):
        bench.refuse("bevel_other_end", id=weld.id, side=say(f"side.{side}"))
    if edge.at_root:
        bench.warn("bevel_at_root", id=weld.id)
    sizes, depths = bevel_sizes(weld), [one.depth for one in weld.section.sides]
    if len(edges) > 1 and len(depths) > 1 and edges[0].d == edges[1].d and weld.tee:
        depths = [depths[edges.index(edge)]]  # the two sides of a web are bevelled from its two faces
        sizes["depths"] = round(depths[0], 1)
    # A chamfering tool plunges only its own angle. Any other is fed along the flank.
    named = find_tool(bench.work.shop, spec.tool) if spec.tool else None
    plunged = "chamfer" in named.does if named else sizes["angle"] == _CHAMFER_ANGLE
    picked = pick(bench, spec, "chamfer") if plunged else pick(bench, spec, "turn", cut="finish")
    deepest = max(one.width for one in weld.section.sides) / (1 if weld.one_edge else 2)
    values = cutting.solve(bench, spec, picked, edge.d, forces.turning_load(bench, picked.tool.kappa), depth=deepest)
    path = values.passes * (sum(depths) / 2 + bench.settings.times.approach_mm)
    return values.step("bevel", say("weld.step.turn_bevel", id=weld.id, d=edge.d, **sizes), values.minutes(path))


BEVELLED = replace(TURNED, steps=Steps[TurnedWork]().join(TURNED.steps, STEPS))


def with_bevels(done: Replay[Any], bevels: Bevels) -> tuple[OperationSpec, ...]:
    """Each bevel goes into the last set-up that has its edge free. A weld with an edge that none has is left out."""
    route = list(done.route)
    for id, (_, edges) in bevels.items():
        places = [_set_up(done, edge) for edge in edges]
        for edge, index in zip(edges, places, strict=True) if None not in places else ():
            assert index is not None
            steps = route[index].steps
            ends = next((n for n, one in enumerate(steps) if one.kind in ("part_off", "deburr")), len(steps))
            added = (*steps[:ends], step("bevel", of=id, side=edge.side), *steps[ends:])
            route[index] = route[index].model_copy(update={"steps": added})
    return tuple(route)


def _held_by(clamp: Clamp, edge: Edge) -> bool:
    """Whether the jaws have only a short grip, and that at the edge."""
    if clamp.z0 is None or clamp.z1 is None or abs((clamp.d or 0) - edge.d) > 1:
        return False
    return clamp.z1 - clamp.z0 < _SPARES_A_BEVEL and clamp.z0 - _CLEAR_OF_JAWS < edge.z < clamp.z1 + _CLEAR_OF_JAWS


def _set_up(done: Replay[Any], edge: Edge) -> int | None:
    for index, operation in reversed(list(enumerate(done.operations))):
        clamp = operation.clamp
        if operation.kind == "turn" and clamp and clamp.side != edge.side and _held_by(clamp, edge):
            return None  # cut before this, the bevel would take the jaws' seat away
        if operation.kind == "turn" and clamp and clamp.side == edge.side:
            jaws = clamp.z0 is not None and clamp.z1 is not None and clamp.method != "mandrel"
            jaws = jaws and not (clamp.method == "chuck_bore" and edge.d > (clamp.d or 0) + 2 * _CLEAR_OF_JAWS)
            if not (jaws and (clamp.z0 or 0) - _CLEAR_OF_JAWS < edge.z < (clamp.z1 or 0) + _CLEAR_OF_JAWS):
                return index
    return None

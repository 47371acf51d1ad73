"""A blank cut from plate: what each cutter can finish, and what it leaves stock on."""

from dataclasses import replace
from itertools import permutations

from planner.base.fields import Size
from planner.base.findings import Finding, ImpossibleError, error, warning
from planner.features.milled.feature import Feature
from planner.geometry.faces import SIDES, Face, axis_of, faces_of
from planner.model.block_features import OUTLINE
from planner.model.welding_catalog import Supplier
from planner.planning.block import words
from planner.planning.block.drawing import Drawing
from planner.planning.block.start import Axes, Start, laid, left_as_rolled, not_held, plus_minus, stock_place, within
from planner.planning.engine.names import find_machine
from planner.planning.supplied import cut_price, plate_cutters, supplied_plate
from planner.stock.blank import Kerf
from planner.stock.stated import Stock

_KEYS = ("length", "width", "thickness")
_OPENED_OUT = ("milled", "bored", "ground", "thread_milled")
_HARDENABLE = ("carbon", "alloy", "tempered")


def from_plate(drawing: Drawing) -> list[Start]:
    """For each set of features that can come finished, and each allowance, the cheapest cutter."""
    part, shop = drawing.part, drawing.shop
    stated, where = part.stock or Stock(), stock_place(part)
    cutters = plate_cutters(shop, stated, where)
    if OUTLINE in drawing.features:
        cutters = [cutter for cutter in cutters if not cutter.straight] or cutters
    if part.operations or "supply" in part.machines:
        names = [*(op.machine for op in part.operations if op.kind == "supply"), part.machines.get("supply")]
        machines = [machine.id for name in names if name and (machine := find_machine(shop, name))]
        cutters = [cutter for cutter in cutters if cutter.workplace in machines[:1]] or cutters
    starts: list[Start] = []
    faults: list[Finding] = []
    for cutter in cutters:
        try:
            starts.append(_cut_by(drawing, cutter, stated))
        except ImpossibleError as impossible:
            faults += impossible.findings
    if not starts:
        reasons = [
            reason for fault in faults if fault.code == "no_supplier" for reason in _reasons(fault.args["reasons"])
        ]
        if own := [fault for fault in faults if fault.code != "no_supplier"]:
            raise ImpossibleError(own[:1])
        size = words.box(part.size)
        raise ImpossibleError([error("no_supplier", where, size=size, reasons=reasons or words.NO_CUTTER)])
    if part.operations:
        return starts[:1]
    starts = [start for start in starts if not _hardens(drawing, start)] or starts
    starts.sort(key=lambda start: (cut_price(start.blank, part.batch, drawing.material, shop), _deviation(start)))
    distinct: dict[object, Start] = {}
    for start in starts:
        distinct.setdefault((start.delivered, start.blank.length), start)
    return list(distinct.values())


def _reasons(reasons: object) -> list[object]:
    return reasons if isinstance(reasons, list) else []


def _deviation(start: Start) -> float:
    return (start.supplier and start.supplier.deviation(start.blank.thickness or 0, start.blank.length)) or 0


def _hardens(drawing: Drawing, start: Start) -> bool:
    """Whether it leaves a quenched edge for a cutter to break on."""
    edges = (face for axis in start.axes[:2] for face in faces_of(axis) if face in drawing.machined)
    milled = any(start.cut_out.values()) or any(face not in start.delivered for face in edges)
    return bool(start.supplier and start.supplier.thermal) and milled and drawing.material.cutting_class in _HARDENABLE


def _axes(drawing: Drawing, stated: Stock) -> Axes:
    size = drawing.part.size
    fitting = [
        axes
        for axes in permutations(sorted(range(3), key=lambda axis: -size[axis]))
        if all((getattr(stated, key) or size[axis]) >= size[axis] for key, axis in zip(_KEYS, axes, strict=True))
    ]
    return min(fitting, key=lambda axes: (OUTLINE in drawing.features and axes[2] != 2, size[axes[2]]))


def _cut_by(drawing: Drawing, cutter: Supplier, stated: Stock) -> Start:
    part, shop, where, axes = drawing.part, drawing.shop, stock_place(drawing.part), _axes(drawing, stated)
    length, width, thickness = sizes = [part.size[axis] for axis in axes]
    rolled = [
        face
        for key, axis in zip(_KEYS, axes, strict=True)
        for face in left_as_rolled(drawing, axis, getattr(stated, key))
    ]
    held = [plus_minus(size, cutter.deviation(thickness, size) or size) for size in sizes[:2]]
    as_cut = [
        face
        for axis, size, own in zip(axes, held, (stated.length, stated.width), strict=False)
        if within(size, part.block.sizes[axis]) and not own and not drawing.routed(("mill_face", "mill_outline"))
        if all(_rough_will_do(drawing, face, cutter, thickness) for face in faces_of(axis) if face in drawing.machined)
        for face in faces_of(axis)
        if face in drawing.machined
    ]
    drawing = Drawing(part, shop, drawing.material, frozenset((*rolled, *as_cut))) if rolled or as_cut else drawing
    held.append(plus_minus(thickness, drawing.milling.raw_tolerance))
    if faults := [fault for axis, size in zip(axes, held, strict=True) for fault in not_held(drawing, axis, size)]:
        raise ImpossibleError(faults)
    raw = {key: size for key, axis, size in zip(_KEYS, axes, sizes, strict=True) if drawing.is_raw_between(axis)}
    stocked = (*shop.settings.stock.plate_thicknesses, *drawing.milling.raw_plates)
    if "thickness" in raw and not stated.thickness and thickness not in stocked:
        nearest = sorted(stocked, key=lambda size: abs(size - thickness))[:2]
        raise ImpossibleError([error("block_raw_not_stocked", where, size=thickness, stocked=sorted(nearest))])
    stock = stated.model_copy(
        update={**{key: getattr(stated, key) or size for key, size in raw.items()}, "supplier": cutter.id}
    )
    blank = supplied_plate(length, width, thickness, drawing.material, shop, stock, where)
    piece = laid(drawing, axes, (blank.length, blank.width or 0, blank.thickness or 0))
    findings = (warning("block_left_as_rolled", where, faces=[words.face_name(f) for f in rolled]),) if rolled else ()
    start = Start(blank, piece, axes, drawing.delivered, cutter, findings=findings)
    cut_out = _written(drawing, start) if part.operations else _chosen(drawing, start)
    inner = (drawing.features[key] for key in cut_out if key != OUTLINE)
    metres = sum(feature.count * feature.wall_length for feature in inner) / 1000
    metres += drawing.features[OUTLINE].wall_length / 1000 if OUTLINE in cut_out else (blank.kerf or Kerf(0, 0)).metres
    return replace(
        start,
        blank=replace(blank, kerf=Kerf(metres, blank.thickness or 0)),
        cut_out=cut_out,
        delivered=start.delivered | {key for key, left in cut_out.items() if not left},
    )


def _rough_will_do(drawing: Drawing, edge: Face, cutter: Supplier, thickness: float) -> bool:
    """Nobody mills the edges of sheet for the sake of the general roughness."""
    part, rules = drawing.part, drawing.milling
    sheet = thickness <= rules.sheet and part.ra >= rules.plain.ra and not part.stated_ra(edge)
    return sheet or drawing.need(edge).ra >= cutter.ra


def _written(drawing: Drawing, start: Start) -> dict[str, float]:
    steps = (step for operation in drawing.part.operations for step in operation.steps if step.kind == "cut_out")
    return {found[0].key: step.allowance or 0 for step in steps if (found := drawing.named(step.of))}


def _chosen(drawing: Drawing, start: Start) -> dict[str, float]:
    """To size where the cut will do, and large openings with stock."""
    part, cutter = drawing.part, start.supplier
    assert cutter
    stock = next((row for row in cutter.allowances if start.blank.length <= row[0]), cutter.allowances[-1])[1]
    # An engineer who places work at a drill or a mill expects the holes to be made there.
    in_house = {"drill", "mill"} & {
        kind for extra in part.extra if extra.steers for kind in (extra.after, extra.before)
    }
    found: dict[str, float] = {}
    for key, feature in drawing.features.items():
        large = 2 * min(feature.half) > drawing.milling.drill_up_to + 2 * stock
        if key == OUTLINE and can_cut(start, feature):
            found[key] = (
                0 if holds(drawing, start, feature) else min(filter(None, map(start.piece.stock.get, SIDES)), default=0)
            )
        elif in_house or "drill" in part.machines or not can_cut(start, feature):
            continue
        elif holds(drawing, start, feature) and all(s.cosmetic or s is feature for s in drawing.named(feature.ref)):
            found[key] = 0
        elif drawing.ways[key] in _OPENED_OUT and large and can_cut(start, feature, stock):
            found[key] = stock
    return found


def can_cut(start: Start, feature: Feature, stock: float = 0) -> bool:
    """Whether it goes right through the plate, and is wide enough for the jet."""
    cutter, thickness = start.supplier, start.blank.thickness or 0
    if cutter is None or cutter.straight or feature.depth or axis_of(feature.face) != start.axes[2]:
        return False
    return feature.outer or 2 * (min(feature.half) - stock) >= max(cutter.min_inner, cutter.hole_ratio * thickness)


def deviation(start: Start, feature: Feature) -> float | None:
    return start.supplier.deviation(start.blank.thickness or 0, 2 * max(feature.half)) if start.supplier else None


def holds(drawing: Drawing, start: Start, feature: Feature) -> bool:
    """Whether it can stay as it is cut. In a plate whose edges do, a plain size may be as coarse as ISO 2768-c."""
    edges = [face for axis in start.axes[:2] for face in faces_of(axis)]
    as_cut = any(face not in drawing.machined for face in edges)
    if feature.key == OUTLINE:
        return as_cut
    cutter, off = start.supplier, deviation(start, feature)
    if cutter is None or off is None or feature.thread or drawing.spoilt_by_hardening(feature.key):
        return False

    def allowed(size: Size) -> Size:
        return replace(size, general="c") if as_cut and size.general == "m" else size

    own = [size for size in (feature.size, feature.length) if size]
    narrow = cutter.deviation(start.blank.thickness or 0, own[0].nominal) or off
    sized = all(within(plus_minus(s.nominal, off if i else narrow), allowed(s)) for i, s in enumerate(own))
    placed = all(within(plus_minus(size.nominal, off), size) for size in feature.from_faces)
    return sized and placed and (feature.ra or (cutter.ra if as_cut else drawing.part.ra)) >= cutter.ra

"""From the components at their places to the planned welds, and to the work that the route starts from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import combinations

from planner.base.findings import Finding, ImpossibleError, error
from planner.base.wording import say
from planner.features.centre import Centre
from planner.geometry.ends import SIDES, Side, other
from planner.geometry.segment import EPS
from planner.model.assembly import Assembly, Member
from planner.model.material import Material
from planner.model.plan import Characteristic, Plan
from planner.model.shop import Shop
from planner.model.weld_plan import WeldPlan
from planner.model.weldment import Weldment
from planner.model.workpiece import Workpiece
from planner.planning.holding.round_work import ROUGH_GRADE, Span, SurfaceState
from planner.planning.inspection import counted, measured
from planner.planning.preheat import Steel
from planner.planning.turned.characteristics import characteristics
from planner.planning.turned.surfaces import Surface
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.contacts import collision, contacts
from planner.planning.weldment.datums import across, shared_letters
from planner.planning.weldment.dishing import dishes
from planner.planning.weldment.distortion import covered_fits
from planner.planning.weldment.fitting_up import bevels_of, blocked
from planner.planning.weldment.groove_stock import machined_away
from planner.planning.weldment.hollows import saddled
from planner.planning.weldment.item import Item
from planner.planning.weldment.other_item import OtherItem
from planner.planning.weldment.overall import overall_checks
from planner.planning.weldment.plate_item import PlateItem
from planner.planning.weldment.procedure import plan_weld
from planner.planning.weldment.protected import drawn_in, finished_surfaces, seals, takes_a_pin, to_mask
from planner.planning.weldment.relief import stress_relief
from planner.planning.weldment.round_item import RoundItem
from planner.planning.weldment.seams import site_of
from planner.planning.weldment.section_item import SectionItem
from planner.planning.weldment.steels import yield_mpa
from planner.planning.weldment.work import BEFORE_WELDING, WeldmentWork
from planner.requirements.check import Check, roughness_check


def laid_out(
    part: Weldment, items: Mapping[str, Item], shop: Shop, material: Material, clearances: Mapping[str, float]
) -> tuple[WeldmentWork, list[Finding]]:
    """Raises ImpossibleError when the components do not fit together or a weld cannot be planned."""
    plain = [member for item in items.values() for member in item.members(plain=True)]
    findings = list(_placing_faults(part, plain))
    if findings:
        raise ImpossibleError(findings)
    welds = list(_welds(part, items, plain, shop, material, findings))
    if len(welds) < len(part.welds):
        raise ImpossibleError(findings)
    wires = {
        w.process.id: max(r.setting.diameter for o in welds if o.process.id == w.process.id for r in o.runs)
        for w in welds
    }
    if any(w.process.wire and r.setting.diameter != wires[w.process.id] for w in welds for r in w.runs):
        findings = []
        welds = list(_welds(part, items, plain, shop, material, findings, wires))
    welds = [replace(weld, clearance=clearances.get(weld.id, 0)) for weld in welds]
    materials = {id: item.material for id, item in items.items()}
    relief, doubts = stress_relief(part, welds, materials, shop.settings.welding)
    members = [member for item in items.values() for member in item.members()]
    rounds = [item for item in items.values() if isinstance(item, RoundItem)]
    for item in rounds:
        item.bevels = bevels_of(item, welds, plain)
    turned = {m.key: _as_welded(item) for item in rounds if item.later.stock for m in members if m.id == item.id}
    finished = finished_members(members, items)
    whole = [
        *overall_checks(part, finished),
        *(Check(say("gauged.other", text=text, of=part.name), None) for text in part.other),
    ]
    whole += [part.balance.check(Assembly(tuple(finished)).mass_kg)] if part.balance else []
    checked = [*measured(shop, whole), *_characteristics(part, items, plain, shop)]
    work = WeldmentWork(part, shop, material, members, welds, relief, turned, checked)
    outer = any(surface.ref in one.later for one in rounds if one.component.at for surface in one.finished.outer)
    for item in rounds:
        item.centred = _outer_ends(work, item) if outer and not item.before.plain.inner.largest() else ()
    work.milled = {id: one.as_welded() for id, one in items.items() if isinstance(one, PlateItem) and one.later}
    work.drilled = {id: one.as_welded() for id, one in items.items() if isinstance(one, SectionItem) and one.later}
    work.as_rolled = {one.id: _as_rolled(one) for one in rounds}
    work.yields = {id: yield_mpa(item.material, item.thickness) for id, item in items.items()}
    work.drawn_in, work.datums = drawn_in(items), shared_letters(items)
    work.shared_stock = {frozenset((item.id, one.over)) for item in rounds for one in item.later.reliefs}
    work.fits = tuple(id for id, item in items.items() if finished_surfaces(item) or seals(item) or id in work.milled)
    work.to_mask = {id: surfaces for id, one in items.items() if (surfaces := to_mask(one))}
    work.finished_early = tuple(id for id in work.fits if finished_surfaces(items[id], early=True))
    work.zinc_fills = tuple(id for id, item in items.items() if finished_surfaces(item) or takes_a_pin(item))
    work.dished = tuple(one.id for one in dishes(plain, welds) if not set(SIDES) & set(part.machined(one.id)))
    return work, [*findings, *doubts, *blocked(welds, plain), *machined_away(welds, plain, as_drawn(plain, items))]


def finished_members(members: Sequence[Member], items: Mapping[str, Item]) -> list[Member]:
    def finished(member: Member) -> Member:
        item = items[member.id]
        if isinstance(item, RoundItem):
            return replace(member, piece=item.finished.piece)
        return replace(member, piece=item.finished_slab) if isinstance(item, PlateItem) else member

    return list(map(finished, members))


def as_drawn(members: Sequence[Member], items: Mapping[str, Item]) -> list[Member]:
    """With no stock on, so that what touches is what the drawing has touch."""
    plains = {id: item.finished.plain for id, item in items.items() if isinstance(item, RoundItem)}
    pieces = {id: Workpiece(plain.outer, plain.inner) for id, plain in plains.items()}
    return [replace(member, piece=pieces.get(member.id, member.piece)) for member in members]


def _as_rolled(item: RoundItem) -> list[Span]:
    """No tool has been over these, and no tolerance vouches for them."""
    blank = item.start().piece.outer.largest()
    plain = (s for s in item.finished.outer if s.ref not in item.later and not (s.size and s.size.toleranced))
    return [(s.segment.z0, s.segment.z1) for s in plain if s.delivered or s.segment.d0 > blank - EPS]


def _outer_ends(work: WeldmentWork, item: RoundItem) -> tuple[Side, ...]:
    """Its own ends that are the weldment's, finished already, so that their centres can carry the whole.

    A stub's centre counts where the other end has a stub too; a written route that drills it afterwards keeps to that.
    """
    pieces = [member for member in work.members if member.id == item.id and member.section]
    if not pieces or "left" in item.later or "right" in item.later:
        return ()
    own = tuple(
        side for side in SIDES if all(work.open_to_a_centre(m, side if m.sign > 0 else other(side)) for m in pieces)
    )
    steps = (step for spec in work.part.operations if not spec.component for step in spec.steps)
    drilled = any(step.kind == "centre_drill" for step in steps)
    solid = all(
        any(m.section and not m.section.inner.largest() and work.open_to_a_centre(m, side) for m in work.members)
        for side in SIDES
    )
    return own if own == SIDES or (solid and not drilled and not work.loose()) else ()


def with_what_was_made(work: WeldmentWork, items: Mapping[str, Item], made: Mapping[str, Plan]) -> WeldmentWork:
    """The components bring the bevels and the centre holes that their own routes gave them."""
    work = work.fork()
    for id, plan in made.items():
        if not isinstance(item := items[id], RoundItem):
            continue
        steps = [step for spec in plan.route for step in spec.steps if step.kind == "bevel"]
        work.bevelled |= {
            (weld, id)
            for weld, (_, edges) in item.bevels.items()
            if edges and len(edges) <= sum(s.of == weld for s in steps)
        }
        features, ends = item.made.piece.features if item.made else (), _outer_ends(work, item)
        centres = [f for f in features if isinstance(f, Centre) and f.pilot and f.side in ends]
        for member in [member for member in work.members if member.id == id]:
            if item.left:
                work.put(member, item.left.fork())
            elif member.key in work.turned:
                own = work.turned[member.key].fork()
                own.piece = reduce(Workpiece.with_feature, centres, own.piece)
                work.put(member, own)
            elif centres:
                assert isinstance(member.piece, Workpiece)
                centred = replace(member, piece=reduce(Workpiece.with_feature, centres, member.piece))
                work.members = tuple(centred if one is member else one for one in work.members)
    turned = (
        w.id
        for w in work.welds.values()
        if w.bevelled_ids and all((w.id, id) in work.bevelled for id in w.bevelled_ids)
    )
    work.stages |= {(id, "bevel") for id in turned}
    return work


def _placing_faults(part: Weldment, members: Sequence[Member]) -> Iterator[Finding]:
    for first, second in combinations([member for member in members if member.section], 2):
        if spot := collision(first, second):
            where = part.component(second.id).where.at("at")
            yield error("components_collide", where, first=first.key, second=second.key, z=spot[0], d=spot[1])
    for member in members:
        # With one piece, the weld itself finds out.
        if member.number and all(m.section for m in members) and not any(contacts(member, m) for m in members):
            yield error("piece_loose", part.component(member.id).where.at("at"), id=member.key)


def _welds(
    part: Weldment,
    items: Mapping[str, Item],
    members: Sequence[Member],
    shop: Shop,
    material: Material,
    findings: list[Finding],
    wires: Mapping[str, float] | None = None,
) -> Iterator[WeldPlan]:
    groups = {id: {id} for id in items}
    thicknesses = {id: item.thickness for id, item in items.items()}
    drawn = as_drawn(members, items)
    for weld in part.welds:
        joined = set[str]().union(*(groups[id] for id in weld.joins))
        groups |= dict.fromkeys(joined, joined)
        try:
            present = [member for member in members if member.id in joined]
            rounds = [item for id in weld.joins if isinstance(item := items[id], RoundItem)]
            stock = max((one.later.on(side) for one in rounds for side in SIDES), default=0)
            site = site_of(weld, present, thicknesses, shop.settings.welding.manhole, stock, drawn)
            steels = [
                Steel(item.material, thickness, item.component.analysis or _shared(part, item, material))
                for item, thickness in zip((items[id] for id in weld.joins), site.thicknesses, strict=True)
            ]
            plan, found = plan_weld(weld, part, site, steels, shop, wires or {})
        except ImpossibleError as impossible:
            findings += impossible.findings
        else:
            findings += found
            yield _as_it_stands(plan, [member for member in members if member.id in weld.joins])


def _as_it_stands(weld: WeldPlan, joined: Sequence[Member]) -> WeldPlan:
    """A loose part is drawn at its finished size, so its root gap comes off its edge. No positioner turns a saddle."""
    if weld.section.bevel_mm2 and not all(member.section for member in joined):
        weld = replace(weld, set_back=weld.section.gap)
    return replace(weld, saddle=True, position=weld.weld.position or "PB") if saddled(weld, joined) else weld


def _shared(part: Weldment, item: Item, material: Material) -> dict[str, float] | None:
    """The weldment's analysis is that of its own material, and says nothing of another grade."""
    own: dict[str, float] | None = getattr(item.part, "analysis", None)
    return own or (part.analysis if item.material.id == material.id else None)


def _as_welded(item: RoundItem) -> TurnedWork:
    """Its own route has been held to the drawing before welding, so what is not left for later is right."""

    def made(surface: Surface) -> int:
        return 0 if surface.delivered else BEFORE_WELDING

    work = item.start()
    work.drawing, work.part, work.piece = item.finished, item.finished.part, item.as_welded()
    work.has_blank, work.treated = True, tuple(one for one in item.part.heat_treatment if one not in item.deferred)
    work.states = tuple(
        SurfaceState(s.inner, s.segment.z0, s.segment.z1, s.grade or ROUGH_GRADE, s.ra, operation=made(s))
        for s in item.finished.surfaces
        if s.ref not in item.later
    )
    work.faces = {
        key: SurfaceState(face.inner, face.z, face.z, 0, 0, operation=BEFORE_WELDING)
        for key, face in item.finished.faces.items()
        if (face.side if face.end else face.ref) not in item.later
    }
    work.balanced = True
    return work


def _characteristics(
    part: Weldment, items: Mapping[str, Item], members: Sequence[Member], shop: Shop
) -> Iterator[Characteristic]:
    for item in items.values():
        own = list(characteristics(item.finished)) if isinstance(item, RoundItem) else []
        hidden = [size.limits() for size in covered_fits(part, item, members)]
        own += measured(shop, (requirement.check() for requirement in across(item)))
        if isinstance(item, SectionItem):
            own = counted(measured(shop, item.checks()))
        elif isinstance(item, PlateItem):
            close = (
                f for f in item.finished.features.values() if f.threaded or f.size.toleranced or f.ref in item.later
            )
            checks = [check for feature in close for check in feature.checks()]
            if item.faces and item.component.ra:
                checks.append(roughness_check(say("weld.machined_surfaces"), item.component.ra))
            own = counted(measured(shop, checks))
        for one in item.plan.characteristics if isinstance(item, OtherItem) else own:
            if (one.lower, one.upper) in hidden:
                one = replace(one, name=say("weld.before_fit_up", name=one.name))
            name = say("weld.item_name", item=item.number, name=item.part.name)
            count = item.component.quantity
            key = "weld.check_of_each" if count > 1 else "weld.check_of"
            yield replace(one, name=say(key, item=name, name=one.name, count=count))
    if "ra" in part.model_fields_set:
        yield from measured(shop, [roughness_check(say("weld.machined_surfaces"), part.ra)])

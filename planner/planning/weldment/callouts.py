"""What a component's drawing asks of the surfaces that its blank brings, and whether the whole route gives it."""

from collections.abc import Iterator

from planner.base.findings import Finding, warning
from planner.geometry.ends import SIDES
from planner.model.component import Component, Surface
from planner.model.turned import Placed, TurnedPart
from planner.model.weldment import Weldment
from planner.planning.holding.round_work import SurfaceState
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.faces import RingFace
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment.allowance import AfterWelding
from planner.planning.weldment.contacts import WIDEST_GAP
from planner.stock.stated import Stock

RAW_RA = 12.5  # the finest that a rolled, sawn or cut surface is taken to have


def all_over(part: TurnedPart) -> bool:
    """Whether it states a general roughness that no blank has."""
    return "ra" in part.model_fields_set and part.ra < RAW_RA


def crest_and_throat(part: TurnedPart) -> dict[Surface, Placed]:
    """The sections that the outside and the hole of a blank could stay as."""
    found: dict[Surface, Placed] = {"outer": max(part.outer_sections(), key=lambda one: one.segment.largest)}
    if part.body().inner.smallest():
        found["inner"] = min(part.inner_sections(), key=lambda one: one.segment.smallest)
    return found


def meant_raw(component: Component, part: TurnedPart) -> set[Surface]:
    """What the file itself leaves as delivered: by `as_supplied`, by `machined` or by a stock of that size."""
    stock, raw = part.stock or Stock(), set(component.as_supplied or ())
    hole = stock.inner or (stock.diameter and stock.thickness and stock.diameter - 2 * stock.thickness)
    for surface, placed in crest_and_throat(part).items():
        size = hole if placed.inner else stock.diameter
        if not placed.section.machined or (size and abs(size - placed.d0) < 0.01):
            raw.add(surface)
    if abs((stock.length or (stock.kind == "plate" and stock.thickness) or 0) - part.total_length) < 0.01:
        raw |= set(SIDES)
    return raw


def called_for(component: Component, part: TurnedPart) -> frozenset[Surface]:
    """The surfaces of a blank that must be machined although their own size is plain."""
    found: set[Surface] = set()
    body, bores = part.body(), part.inner_sections()
    for side, outer in zip(SIDES, (part.outer_sections()[0], part.outer_sections()[-1]), strict=True):
        for placed in (outer, *(one for one in bores if body.end(side) in (one.z0, one.z1))):
            section, suited = placed.section, placed.seat(body).ring_faces()
            ra = section.face_ra.on(suited).get(side) if section.face_ra else None
            formed = any(end == side for _, end, _ in section.of_the_faces(suited))
            if (ra and ra < RAW_RA) or formed or section.l.toleranced or part.parallelism:
                found.add(side)
    for surface, placed in crest_and_throat(part).items():
        if placed.section.roundness or placed.section.cylindricity:
            found.add(surface)
    if all_over(part):
        found |= {*SIDES, *crest_and_throat(part)}
    return frozenset(found - meant_raw(component, part))


def at_a_root(weldment: Weldment, component: Component, part: TurnedPart) -> bool:
    """Whether its bore carries on that of a pipe across a butt weld, where a cut edge would spoil the root."""
    throat = crest_and_throat(part).get("inner")
    butts = (weld for weld in weldment.welds if weld.joint != "fillet" and component.id in weld.joins)
    others = (weldment.component(id).part for weld in butts for id in weld.joins if id != component.id)
    bores = (placed.d0 for other in others if isinstance(other, TurnedPart) for placed in other.inner_sections())
    free = "inner" not in meant_raw(component, part)
    return bool(throat and free and any(abs(d - throat.d0) <= WIDEST_GAP for d in bores))


def missed(
    component: Component, finished: Drawing, later: AfterWelding, before: TurnedWork, after: TurnedWork | None
) -> Iterator[Finding]:
    """The drawing's roughness against the last cut on each surface, in its own route or after welding.

    The replays have judged the sections that they cut.
    """
    part, general = finished.part, all_over(finished.part)
    raw, shift = meant_raw(component, part), later.on("left")

    def last(face: RingFace) -> SurfaceState | None:
        if after and (state := after.faces.get(face.key)) and state.operation > 0:
            return state
        if face.end:
            return before.faces.get(before.drawing.end_face(face.side).key)
        return before.faces.get((round(face.z + shift, 6), face.inner))

    for face in finished.faces.values():
        state, where = last(face), finished.seats[face.ref].where
        ra = face.ra or (part.ra if general and face.end and face.side not in raw else None)
        if face.stated and not face.end and face.ref in later and face.key not in later.shoulders:
            yield warning("fit_before_welding", where, id=component.id, size=face.label)
        elif ra and ra < RAW_RA and state is None:
            yield warning("ra_left_raw", where, of=face.label, id=component.id, ra=ra)
        elif face.ra and state and not face.stock and state.ra > face.ra * 1.001:
            yield warning("face_too_rough", where, face=face.label, ra=face.ra, held=state.ra)
    cutters = (one for one in finished.shop.suppliers.values() if one.kind == "plate")
    edge_ra = next((one.ra for one in cutters if one.workplace == before.blank.supplier), RAW_RA)
    for name, placed in crest_and_throat(part).items() if "ra" in part.model_fields_set and part.ra < edge_ra else ():
        surface = finished.surface(placed.ref)
        assert surface
        state = after.state_of(surface) if after else None
        cut = (state and state.operation > 0) or before.state_at(placed.inner, placed.segment.middle + shift)
        if not (cut or name in raw or surface.delivered or surface.formed):
            yield warning("ra_left_raw", surface.where, of=surface.label, id=component.id, ra=surface.ra)

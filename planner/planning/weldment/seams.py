"""The seams of a weld: as the file states them, or from where its components touch."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from planner.base.findings import Finding, ImpossibleError, error, warning
from planner.base.frozen import frozen
from planner.formulas.joints import ONE_EDGE, TWO_SIDED
from planner.geometry.segment import EPS
from planner.model.assembly import Member, Sawn, Seam, Spot
from planner.model.weldment import Weld
from planner.planning.weldment.access import along_axis, opened, stock_over, turned_over
from planner.planning.weldment.contacts import WIDEST_GAP, Contact, Corner, butt_seam, contacts, corners
from planner.planning.weldment.groove_stock import faced_off, span, through_stock
from planner.planning.weldment.reach import cramped, shut_in
from planner.stock.section import Section

_FLUSH, _LEDGE = 1, 3
_SLEEVE = 1.5  # times the length of a spigot; a shorter ring is welded to it from its back
_TORCH = 15  # the least gap that a torch goes into
_OPENS = {
    "outside": (1, 1),
    "inside": (1, -1),
    "left": (0, -1),
    "right": (0, 1),
}  # which sign of `opens`, and its value


@frozen
class Site:
    seams: tuple[Seam, ...]
    thicknesses: tuple[float, ...]  # of each component of `joins`
    depth: float  # of a butt weld
    bevelled: str  # the component that takes the bevel, where only one does
    tee: bool = False  # a butt weld whose second part stands proud on both sides
    findings: tuple[Finding, ...] = ()
    gap: float | None = None  # between the parts of a butt weld as they are placed
    combined: float = 0  # the thicknesses of all the paths that draw heat from the weld
    backed: bool = False  # a spigot lies under a butt weld's root
    framed: bool = False  # a hollow section, an angle or a channel is welded
    pipes: tuple[float, ...] = ()  # the outer diameter of each component that is a tube, otherwise 0
    pipe_wall: float | None = None  # the thinnest, where a tube is welded
    stock: float = 0  # of `depth`, which is machined away after welding


def site_of(
    weld: Weld,
    members: Sequence[Member],
    plain_thickness: Mapping[str, float],
    manhole: float,
    stock: float,
    drawn: Sequence[Member],
) -> Site:
    """`members` are those in place by now; `plain_thickness` stands in for a component that touches nothing.

    `stock` is the most that an end face of its components has on, and `drawn` are the members with none.
    """
    first, *rest = weld.joins
    touching = {
        id: [c for a in members if a.id == first for b in members if b.id == id for c in _once(a, b, contacts(a, b))]
        for id in rest
    }
    if weld.joint != "fillet" or weld.side in ("left", "right"):
        touching = {id: _without_steps_in_stock(some, drawn) for id, some in touching.items()}
    found = [contact for some in touching.values() for contact in some]
    thicknesses = tuple(_thickness(id, found) or plain_thickness[id] for id in weld.joins)
    joined = [next(member for member in members if member.id == id) for id in weld.joins]
    site = _site(weld, members, touching, thicknesses, manhole, max(stock + 0.1, _LEDGE))
    if weld.joint != "fillet":
        site = _with_its_groove(site, weld, members, drawn, manhole)
    walls = [wall for member in joined if (wall := member.pipe_wall)]
    framed = any(isinstance(m.piece, Sawn) and isinstance(m.piece.form, Section) for m in joined)
    if weld.joint in ONE_EDGE and not found:
        site = replace(site, tee=len(walls) < len(joined) and not framed)
    combined = _combined(joined, thicknesses, found, site.tee or weld.joint == "fillet")
    pipes = tuple(member.cylinder[0] if member.cylinder and member.pipe_wall else 0 for member in joined)
    return replace(site, combined=combined, framed=framed, pipes=pipes, pipe_wall=min(walls, default=None))


def _without_steps_in_stock(found: list[Contact], drawn: Sequence[Member]) -> list[Contact]:
    """Where the drawing has only a bore on a shaft, surfaces that meet only in their stock are no joint."""
    keys = {(contact.first.key, contact.second.key) for contact in found}
    meant = [contact for a in drawn for b in drawn if (a.key, b.key) in keys for contact in contacts(a, b)]
    if not all(contact.mine.along_axis for contact in meant):
        return found
    kept = [c for c in found if c.mine.along_axis and any(min(c.high, m.high) - max(c.low, m.low) > EPS for m in meant)]
    return kept or found


def _with_its_groove(
    site: Site, weld: Weld, members: Sequence[Member], drawn: Sequence[Member], manhole: float
) -> Site:
    """A groove is cut at the open end of its joint. A stated depth is what remains when the stock over it is off."""
    if weld.side in ("left", "right") and not any(map(along_axis, site.seams)):
        raise ImpossibleError([error("groove_has_no_side", weld.where.at("side"), id=weld.id)])
    cut = [m for m in members if m.id in ((site.bevelled,) if weld.joint in ONE_EDGE else weld.joins)]
    seams = [through_stock(seam, cut, drawn) for seam in site.seams]
    grown = max((span(new) - span(old) for new, old in zip(seams, site.seams, strict=True) if new != old), default=0)
    if grown:  # a counterbore in the stock does not make a flange thinner
        spans, ids = {round(span(seam), 6) for seam in site.seams if along_axis(seam)}, {m.id for m in cut}
        pairs = zip(weld.joins, site.thicknesses, strict=True)
        site = replace(site, thicknesses=tuple(round(t + grown * (id in ids and t in spans), 6) for id, t in pairs))
    site = replace(site, seams=tuple(opened(seam, weld, members, site.bevelled, manhole) for seam in seams))
    if weld.joint == "I":
        return site
    if not weld.thickness:
        return site if weld.diameter or weld.length else replace(site, depth=round(site.depth + grown, 6))
    joined = ((a, b) for a in drawn for b in drawn if (a.id, b.id) == weld.joins)
    finished = [butt_seam(contact) for pair in joined for contact in contacts(*pair)]
    if weld.joint in TWO_SIDED:
        over = max(faced_off(seam, cut, drawn) + faced_off(turned_over(seam), cut, drawn) for seam in site.seams)
        over = min([over, *(max(span(seam) - site.depth, 0) for seam in site.seams if over and seam.start)])
    else:
        over = max(max(stock_over(seam, finished), faced_off(seam, cut, drawn)) for seam in site.seams)
    stock = min(over, max(max(site.thicknesses) - site.depth, 0))
    return replace(site, depth=site.depth + stock, stock=stock)


def _combined(joined: Sequence[Member], thicknesses: Sequence[float], found: Sequence[Contact], tee: bool) -> float:
    """In a T the part that runs through counts twice; where that is not known, the thicker one does.

    A solid bar counts by its radius.
    """
    paths = [
        min(thickness, member.cylinder[0] / 2) if member.cylinder and not member.cylinder[1] else thickness
        for member, thickness in zip(joined, thicknesses, strict=True)
    ]
    ending = {m.id for c in found for m in (c.first, c.second) if c.abuts(m)}
    sums = []
    for member, path in zip(joined[1:], paths[1:], strict=True):
        through = [own for one, own in ((joined[0], paths[0]), (member, path)) if one.id not in ending]
        sums.append(paths[0] + path + tee * max(through or (paths[0], path)))
    return round(max(sums), 6)


def _site(
    weld: Weld,
    members: Sequence[Member],
    touching: Mapping[str, list[Contact]],
    thicknesses: tuple[float, ...],
    manhole: float,
    ledge: float,
) -> Site:
    first, *rest = weld.joins
    found = [contact for some in touching.values() for contact in some]
    if weld.diameter or weld.length:
        return _stated(weld, members, found, thicknesses)
    if not found and (sized := sized_by_its_end(weld, members)):
        size = sized.diameter or sized.length
        guess = warning("seam_assumed", weld.where, id=weld.id, count=sized.count, size=round(size or 0, 1))
        return replace(_stated(sized, members, found, thicknesses), findings=(guess,) * (weld.count is None))
    for id, some in touching.items():
        if not some:
            placed = all(member.section for member in members if member.id in (first, id))
            code = "weld_no_contact" if placed else "weld_needs_size"
            raise ImpossibleError([error(code, weld.where, id=weld.id, first=first, second=id, gap=WIDEST_GAP)])
    if weld.joint == "fillet":
        return _fillets(weld, members, touching, thicknesses, manhole, ledge)
    longest = max(found, key=lambda contact: (_is_shoulder(contact, found), contact.length))
    second_abuts = longest.abuts(longest.second) and not longest.abuts(longest.first)
    way = (1 if second_abuts else -1) * (weld.joint in ONE_EDGE)
    equal = (
        c for c in found if c.mine.along_axis == longest.mine.along_axis and math.isclose(c.length, longest.length)
    )
    seams = tuple(replace(butt_seam(contact), bevel=way * contact.mine.normal) for contact in equal)
    depth = weld.thickness or (min(thicknesses) if seams[0].diameter is None else longest.length)
    tee = seams[0].diameter is None or len(list(corners(longest, members))) == 2
    for seam in seams if weld.joint in TWO_SIDED and seams[0].diameter and not longest.mine.along_axis else ():
        if seam.start and (inside := _too_deep(seam.start, members, manhole)) is not None:
            raise _unreachable(weld, "joint", seam.start[1], inside)
    gap = round(max((longest.theirs.level - longest.mine.level) * longest.mine.normal, 0), 3)
    spigot = not longest.mine.along_axis and any(contact.mine.along_axis for contact in found)
    bevelled = rest[0] if second_abuts else first
    return Site(
        seams, thicknesses, round(depth, 6), bevelled, tee, gap=gap, backed=spigot and weld.joint not in TWO_SIDED
    )


def _is_shoulder(contact: Contact, found: Sequence[Contact]) -> bool:
    """Faces take the groove, however long the spigot under them is, where they end flush or it ends inside a tube."""
    if contact.mine.along_axis:
        return False
    for spigot in (c for c in found if c.mine.along_axis and (c.first, c.second) == (contact.first, contact.second)):
        sleeve = (spigot.second if spigot.mine.normal > 0 else spigot.first).section
        under = min(spigot.mine.level, spigot.theirs.level) <= contact.low + _FLUSH
        if sleeve and under and sleeve.length > _SLEEVE * spigot.length:
            return True
    return abs(contact.mine.high - contact.theirs.high) <= _FLUSH


def _unreachable(weld: Weld, key: str, d: float | None, depth: float | None) -> ImpossibleError:
    code = "weld_shut_in" if depth is None else "weld_out_of_reach"
    return ImpossibleError([error(code, weld.where.at(key), id=weld.id, d=d, depth=depth)])


def _too_deep(spot: Spot, members: Sequence[Member], manhole: float) -> float | None:
    """How far inside a bore a spot lies, if no torch gets there: it reaches as far in as the way is wide."""
    (z, d), ways = spot, []
    pairs = [pair for m in members if m.section and not m.rib for pair in m.section.outer.beside(m.section.inner)]
    # A shaft that stands well inside the seam leaves the torch room beside it.
    walls = [inner for outer, inner in pairs if max(outer.d0, outer.d1) > d - 2 * _TORCH]
    for sign in (-1, 1):
        ahead = [(far, min(s.d0, s.d1)) for s in walls if (far := max(sign * (s.z0 - z), sign * (s.z1 - z))) > 0.1]
        depth, hole = max((far for far, _ in ahead), default=0), min((hole for _, hole in ahead), default=d)
        depth += max(d - hole, 0) / 2  # behind a wall, the torch must also get out from the opening to the seam
        ways.append((hole < min(manhole, depth), depth))
    barred, depth = min(ways)
    return depth if barred else None


def _once(a: Member, b: Member, found: list[Contact]) -> list[Contact]:
    """Two pieces of one component meet twice in the search."""
    return [] if a.id == b.id and a.number > b.number else found


def _thickness(id: str, found: list[Contact]) -> float:
    return max((c.thickness(member) for c in found for member in (c.first, c.second) if member.id == id), default=0)


def sized_by_its_end(weld: Weld, members: Sequence[Member]) -> Weld | None:
    """A loose section or round part is welded all round its end; of two, the slimmer one."""
    joined = [next(member for member in members if member.id == id) for id in weld.joins]
    ends = [(m.piece.girth, m) for m in joined if isinstance(m.piece, Sawn)]
    ends += [(math.pi * m.cylinder[0], m) for m in joined if m.cylinder and not isinstance(m.piece, Sawn)]
    if not ends or all(member.section for member in joined):
        return None
    girth, slimmer = min(ends, key=lambda end: end[0])
    mitres = [m.count * sum(map(bool, m.piece.mitre)) for m in joined if isinstance(m.piece, Sawn)]
    pieces = [sum(m.count for m in members if m.id == id) for id in weld.joins]
    count = min(mitres) if len(mitres) == len(joined) and all(mitres) else sum(max(pieces[0], n) for n in pieces[1:])
    size = {"diameter": slimmer.cylinder[0]} if slimmer.cylinder else {"length": round(girth)}
    return weld.model_copy(update={**size, "count": weld.count or count})


def _stated(weld: Weld, members: Sequence[Member], found: list[Contact], thicknesses: tuple[float, ...]) -> Site:
    first, *rest = (sum(member.count for member in members if member.id == id) for id in weld.joins)
    pieces = sum(max(first, other) for other in rest)
    count = (weld.count or pieces) * (2 if weld.side == "both" and weld.joint == "fillet" else 1)
    seam = Seam(weld.length or math.pi * (weld.diameter or 0), count, weld.diameter)
    if weld.joint == "fillet" and weld.diameter:
        known = [corner.seam for contact in found for corner in corners(contact, members)]
    else:
        known = [butt_seam(contact) for contact in found]
    if known:
        near = min(known, key=lambda other: abs(other.length - seam.length))
        seam = replace(seam, start=near.start, end=near.end, opens=near.opens)
    return Site((seam,), thicknesses, weld.thickness or min(thicknesses), weld.joins[0])


def _fillets(
    weld: Weld,
    members: Sequence[Member],
    touching: Mapping[str, list[Contact]],
    thicknesses: tuple[float, ...],
    manhole: float,
    ledge: float,
) -> Site:
    chosen: list[Corner] = []
    for id, found in touching.items():
        before, by_pair = len(chosen), dict[tuple[str, str], list[Corner]]()
        for contact in found:
            if contact.first.rib or contact.second.rib:
                seam = butt_seam(contact)
                chosen.append(
                    Corner(replace(seam, count=seam.count * (2 if weld.side in (None, "both") else 1)), math.inf)
                )
                continue
            open_corners = list(corners(contact, members))
            if weld.side in _OPENS:
                axis, sign = _OPENS[weld.side]
                open_corners = [c for c in open_corners if c.seam.opens and c.seam.opens[axis] == sign]
            elif weld.side == "one":
                open_corners = sorted(open_corners, key=lambda c: (c.seam.opens or (0, 0))[1])[-1:]
            start = len(chosen)
            for corner in open_corners:
                spot, opens = corner.seam.start, corner.seam.opens
                inside = _too_deep(spot, members, manhole) if spot and opens and opens[1] < 0 else None
                if inside is None and not shut_in(corner.seam, members):
                    chosen.append(corner)
                elif weld.side:
                    raise _unreachable(weld, "side", corner.seam.diameter, inside)
            if weld.side is None:
                chosen[start:] = [c for c in chosen[start:] if not cramped(c.seam, members, manhole)] or chosen[start:]
                # The stock on a face makes a ledge, which is machined away.
                chosen[start:] = [corner for corner in chosen[start:] if corner.room > ledge] or chosen[start:]
                by_pair.setdefault((contact.first.key, contact.second.key), []).extend(chosen[start:])
        for some in by_pair.values():
            if any(corner.room > ledge for corner in some):
                chosen[before:] = [c for c in chosen[before:] if c.room > ledge or c not in some]
        if len(chosen) == before:
            code = "weld_no_corner_there" if weld.side in _OPENS else "weld_no_corner"
            values = {"id": weld.id, "first": weld.joins[0], "second": id, "side": weld.side}
            raise ImpossibleError([error(code, weld.where.at("side"), **values)])
    leg, tightest = weld.throat * math.sqrt(2), min(chosen, key=lambda corner: corner.room)
    findings = []
    if leg > tightest.room + 0.1:
        sizes = {"a": round(weld.throat, 1), "leg": leg, "room": tightest.room, "d": tightest.seam.diameter}
        findings.append(warning("fillet_no_room", weld.where.at("a"), id=weld.id, **sizes))
    return Site(tuple(corner.seam for corner in chosen), thicknesses, 0, weld.joins[0], True, tuple(findings))

"""The features of a turned part as the shop takes them: with what it adds, and with the method of each hole."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from planner.base.size import Size
from planner.base.thread import Thread
from planner.features.chamfer import Edge
from planner.features.drilled import Drilled
from planner.features.eccentric import Throw
from planner.features.entry import Seat
from planner.features.feature import Contour, Feature, Teeth
from planner.features.groove import GrooveCut
from planner.features.thread import Helix, ScrewThread
from planner.geometry.ends import SIDES
from planner.geometry.segment import EPS
from planner.model.settings import Rules
from planner.model.shop import Shop
from planner.model.turned import Section, TurnedPart
from planner.planning.holes import HoleNeeds, choose

_BORED_DEPTH = 4  # diameters; no boring head goes further
_CLEARANCE_BAND = 0.1  # a shank with so wide a tolerance only passes through a hole


def tapped(thread: Thread, rules: Rules) -> bool:
    return thread.can_be_tapped and thread.d <= rules.tap_up_to


def shank_ends(part: TurnedPart) -> dict[tuple[float, float], bool]:
    """z and Ø at the ends of the plain sections, where a thread may run out; and whether that is a working surface."""
    return {
        placed.segment.edge(side): bool(own.ra or (_is_fit(own.d) and own.machined))
        for placed in part.outer_sections()
        if (own := placed.section).d and not own.thread and placed.segment.cylindrical
        for side in SIDES
    }


def _is_fit(size: Size) -> bool:
    low, high = size.limits()
    return size.toleranced and (size.fit is not None or high - low < _CLEARANCE_BAND - EPS)


def on_section(
    section: Section, seat: Seat, rules: Rules, shanks: Mapping[tuple[float, float], bool]
) -> Iterator[Feature]:
    own = [feature for _, entry in section.entries() for feature in entry.placed(seat)]
    contours = [feature for feature in own if isinstance(feature, Contour)]
    stated = [c.side for c in contours if not (isinstance(c, Edge) and c.implied)]
    contours = [c for c in contours if not (isinstance(c, Edge) and c.implied and c.side in stated)]
    for feature in own:
        if isinstance(feature, Helix) and not seat.inner:
            within = (side for side in SIDES if abs(seat.segment.edge(side)[0] - seat.body.end(side)) > EPS)
            feature = replace(feature, open_ends=tuple(side for side in within if seat.rise(side) < 0))
        if isinstance(feature, ScrewThread):
            runs_on = tuple(side for side in SIDES if not seat.inner and seat.segment.edge(side) in shanks)
            feature = replace(feature, tapped=seat.inner and tapped(feature.thread, rules), runs_on=runs_on)
            feature = replace(feature, into_a_fit=any(shanks[seat.segment.edge(side)] for side in runs_on))
            contours += feature.ends(seat, contours[:])
        elif isinstance(feature, Teeth):
            feature = _between_grooves(feature, contours)
        elif isinstance(feature, Throw):
            feature, contours = replace(feature, details=tuple(contours)), []
        if not isinstance(feature, Contour):
            yield feature
    counts = Counter[str]()
    for contour in sorted(contours, key=lambda contour: contour.side or ""):
        counts[contour.kind] += 1
        yield replace(contour, number=counts[contour.kind])


def _between_grooves(teeth: Teeth, contours: list[Contour]) -> Teeth:
    """A groove at an end of their section is the room for the cutter to run out in."""
    for groove in contours:
        if isinstance(groove, GrooveCut) and (groove.size.nominal - teeth.root_d) * (1 if teeth.inner else -1) > -0.5:
            if abs(groove.z0 - teeth.z0) < EPS:
                teeth = replace(teeth, z0=groove.z1)
            elif abs(groove.z1 - teeth.z1) < EPS:
                teeth = replace(teeth, z1=groove.z0)
    return teeth


def with_method(feature: Feature, shop: Shop) -> Feature:
    """Holes with the steps that give them their size."""
    if not isinstance(feature, Drilled):
        return feature
    size, rules = feature.size, shop.settings.milling
    drills = [m.max_drill or 0 for m in shop.machines.values() if "drill" in m.kinds and not (m.vertical or m.oversize)]
    needs = HoleNeeds(
        size,
        size.grade or math.inf,
        math.inf,
        feature.threaded,
        borable=feature.depth <= _BORED_DEPTH * size.nominal,
    )
    return replace(feature, method=choose(shop, needs, max(drills, default=rules.drill_up_to), rules.ream_up_to))

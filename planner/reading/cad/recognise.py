"""From the bytes of a STEP file to what is known of its part."""

from collections.abc import Iterator, Sequence

import numpy as np
from shapely.errors import GEOSException

from planner.base.findings import ImpossibleError, Where, error
from planner.base.wording import Phrase, say
from planner.model.shop import Shop
from planner.reading.cad.block.build import block_draft
from planner.reading.cad.block.frame import as_block
from planner.reading.cad.callouts import Callout, read_callouts
from planner.reading.cad.compare import Comparison, compared
from planner.reading.cad.draft import lines_of, plain
from planner.reading.cad.exchange import Exchange
from planner.reading.cad.flow import figure, flow
from planner.reading.cad.kernel import read_shape
from planner.reading.cad.reading import VOLUME_SLACK, Reading
from planner.reading.cad.shape import Shape, Z, radii
from planner.reading.cad.sheet import as_sheet
from planner.reading.cad.tolerances import tolerance_text
from planner.reading.cad.turned.build import along, main_axis, turned_draft

# Beyond both, a draft would be more misleading than useful.
_MOST_MISSED, _MOST_VOLUME = 0.2, 0.06
_DISC = 0.6  # diameters; a shorter round part may be milled from plate
_GAP = 0.05  # mm between the faces of a sound solid
_ROUND = 10  # of 24 directions; two flats may take the rest


def recognise(data: bytes, file: str, shop: Shop) -> Reading:
    """Raises `InputError` unless it holds one sound solid, and `ImpossibleError` for a part of another kind."""
    exchange = Exchange(data, file)
    callouts = read_callouts(exchange)
    shape = read_shape(exchange, numbered=bool(callouts))
    if (sheet := as_sheet(shape)) and sheet.bent:
        raise ImpossibleError([error("step_sheet_metal", Where(file), thickness=sheet.thickness)])
    best = _best(shape, callouts, shop)
    if best is None or not _is_of_use(best):
        raise ImpossibleError([error("step_not_described", Where(file))])
    keys, unplaced = best.draft.keys, tuple(_unplaced(best))
    if sheet and not best.turned:
        keys.guesses.append(say("cad.maybe_sheet", thickness=sheet.thickness))
    return Reading(
        keys=lines_of(keys),
        kind="turned" if best.turned else "block",
        volume=best.volume,
        solid_volume=shape.volume,
        extents=tuple(best.metal.extents),
        solid_extents=best.solid_extents,
        extents_agree=best.extents_agree,
        faces=len(shape.faces),
        missed=tuple(best.places()),
        guesses=tuple(keys.guesses),
        gap=shape.gap if shape.gap > _GAP + 10 * shape.sag else 0,
        unplaced=unplaced,
        toleranced=sum(callout.kind != "datum" for callout in callouts) - len(unplaced),
        material=exchange.material(),
    )


def _is_of_use(one: Comparison) -> bool:
    return one.missed_share < _MOST_MISSED or one.volume_error < _MOST_VOLUME


def _best(shape: Shape, callouts: Sequence[Callout], shop: Shop) -> Comparison | None:
    """Both kinds are tried unless the first is plainly right, and the one that leaves out less is taken."""
    axis = main_axis(shape)
    lying = along(shape, axis) if axis else None
    turned = compared(turned_draft(lying, callouts), shop) if lying and _may_be_turned(lying) else None
    is_round = turned is not None and _is_round(turned)
    if turned and is_round and _is_of_use(turned):
        length, diameter = turned.solid_extents
        if not turned.missed or length > _DISC * diameter:
            return turned
    try:
        block = compared(block_draft(as_block(shape), callouts), shop)
    except GEOSException:
        block = None

    def rank(one: Comparison) -> float:
        favoured = one.turned == is_round
        # A thread that is not modelled changes the volume too, so that counts only as far as faces are missed.
        off = min(max(one.volume_error - VOLUME_SLACK / 2, 0), 2 * one.missed_share)
        return one.missed_share + 3 * off - 0.03 * favoured

    return min(filter(None, (turned, block)), key=rank, default=None)


def _may_be_turned(shape: Shape) -> bool:
    """Its middle is near its axis, and it is long, or widest at many places round that axis."""
    reach = float(radii(shape.triangles, np.zeros(3), Z).max())
    return float(np.hypot(*shape.centre[:2])) < 0.4 * reach and (shape.bounds[1][2] > reach or _sectors(shape) >= 6)


def _sectors(shape: Shape) -> int:
    """In how many of 24 directions it reaches its greatest radius."""
    spokes = shape.triangles.reshape(-1, 3)[:, :2] @ (1, 1j)
    widest = spokes[np.abs(spokes) > 0.98 * np.abs(spokes).max()]
    return len(np.unique(np.floor(np.angle(widest) / np.pi * 12 + 0.25) % 24))


def _is_round(turned: Comparison) -> bool:
    """A square plate with a bore can be stated as a disc with four flats, but nobody would."""
    length, diameter = turned.solid_extents
    keys = {key for section in turned.draft.keys["profile"] for key in section}
    stepped = (
        length > diameter
        and any("flats" not in section for section in turned.draft.keys["profile"])
        and turned.missed_share < _MOST_MISSED
    )
    return (
        _sectors(turned.draft.shape) >= _ROUND
        or stepped
        or bool(keys & {"hex", "gear", "spline", "sprocket", "eccentric"})
    )


def _unplaced(best: Comparison) -> Iterator[Phrase]:
    """The file's tolerances that the draft does not state."""
    tolerances, text = best.draft.tolerances, flow(plain(best.draft.keys))
    for callout, ends in tolerances.ends.items():
        if callout.kind == "datum" or (callout in tolerances.given and tolerances.given[callout] in text):
            continue
        if callout.kind in ("size", "distance", "angle"):
            value = tolerance_text(callout, callout.value)
        else:
            value = f"{figure(callout.value)} {'|'.join(callout.datums)}".strip()
        faces = [face for end in ends for face in end]
        where = best.place(faces) if faces else say("cad.place.unknown")
        yield say("cad.callout", kind=say(f"cad.tolerance.{callout.kind}"), value=value, where=where)

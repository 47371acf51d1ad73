"""The ways to hold a block: jaws and clamps need metal to bear on, and stay clear of every cut."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.features.milled.feature import FAR
from planner.geometry.faces import AXES, Face, across, axis_of, faces_of, is_far, opposite
from planner.geometry.prism import EPS, Bounds, common, meet
from planner.model.block_features import OUTLINE
from planner.model.settings import Settings
from planner.model.solid import BlockClamp, Cut, Solid
from planner.planning.block import words
from planner.planning.holding.springing import springs

OVERHANG = 5  # of an end that is milled beside the jaws
_ONE_VISE, _A_VISE = 2.5, 3  # the longest work for one vise, and for each of several, in widths of the jaws
_MOST_VISES = 4
_LEAST_CONTACT = 0.2  # of a jaw's band
_AMPLE = 350  # mm², with which half that share will do
_EDGE_GRIP = 10
_LEAST_BOLT = 4.5  # the hole for an M4


class Room(NamedTuple):
    """What a step sweeps. `face` is set when that is a whole face."""

    name: Words
    bounds: Bounds
    face: Face | None = None
    cut: Cut | None = None
    corners: bool = False  # it only rounds the four upright edges


class Unfit(Exception):
    """`clamp` is the hold that would do but for this."""

    def __init__(self, code: str, clamp: BlockClamp | None = None, /, **values: object) -> None:
        self.clamp = clamp
        self.code = code
        self.values = values


def face_room(piece: Solid, face: Face) -> Room:
    slab = (piece.level(face, 0), FAR) if is_far(face) else (-FAR, 0.0)
    return Room(words.face_name(face), tuple(slab if a == axis_of(face) else (-FAR, FAR) for a in range(3)), face)


@frozen
class Setting:
    """A block with one face up, and the cuts to be made before it is released."""

    piece: Solid
    face: Face
    rooms: Sequence[Room]
    settings: Settings
    grip: float | None = None  # as stated

    @property
    def height(self) -> float:
        return self.piece.extent(axis_of(self.face))

    @property
    def axes(self) -> list[int]:
        """Those that jaws may close along, the broader faces first."""
        return sorted(across(axis_of(self.face)), key=self.piece.extent)

    @property
    def on_edge(self) -> bool:
        """Whether it stands higher than its foot is wide."""
        return self.piece.size[axis_of(self.face)] > self.piece.size[self.axes[0]]

    @cached_property
    def contoured(self) -> bool:
        """Whether it has an outline, or is to get one or a chamfer all round."""
        all_round = any(
            room.cut and room.cut.feature.outer and (room.cut.feature.cosmetic or not room.cut.feature.depth)
            for room in self.rooms
        )
        return all_round or OUTLINE in self.piece.cuts

    def soft_jaws(self, axis: int) -> BlockClamp:
        clamp = self.vise(axis, shaped=True)
        return replace(clamp, text=say("block.clamp.soft_jaws", grip=clamp.grip), soft_jaws=True)

    def vise(self, axis: int, shaped: bool = False) -> BlockClamp:
        rules, along = self.settings.milling, self._along(axis)
        span, length = self.piece.extent(axis), self.piece.extent(along)
        if span > rules.vise_opening:
            raise Unfit("block_vise_opening", size=span, limit=rules.vise_opening)
        if length > (most := _MOST_VISES * _A_VISE * rules.vise_width):
            raise Unfit("block_vise_length", size=length, limit=most)
        if span > rules.span_ratio * self.height:
            raise Unfit("block_bows", span=span, height=self.height, ratio=rules.span_ratio)
        ends = {room.face for room in self.rooms} & set(faces_of(along))
        if len(ends) == 2 and length < rules.vise_width + 2 * OVERHANG:
            raise Unfit("block_no_overhang", size=length, jaws=rules.vise_width)
        clear: Words = say("block.clamp.overhang") if ends else ""
        if any(room.corners for room in self.rooms):
            if self.piece.size[axis] > self.piece.size[along]:
                raise Unfit("block_no_overhang", size=length, jaws=rules.vise_width)
            clear = say("block.clamp.ends_in_turn" if length < rules.vise_width + span else "block.clamp.overhang")
        count = 1 if length <= _ONE_VISE * rules.vise_width else max(math.ceil(length / _A_VISE / rules.vise_width), 2)
        key = "block.clamp." + {1: "vise", 2: "two_vises"}.get(count, "vises")

        def held_by(grip: float) -> BlockClamp:
            self._stands(self.height - grip, min(span, length))
            return BlockClamp(
                "vise", say(key, grip=grip, ends=clear, count=count), face=self.face, axis=axis, grip=grip
            )

        clamp = held_by(self._grip(axis, rules.vise_depth, rules.grip_min, shaped))
        # Under an open slot there may be solid metal enough for the jaws.
        lower = () if self.grip else range(math.ceil(clamp.grip) - 1, math.ceil(rules.grip_min) - 1, -1)
        for grip in (clamp.grip, *lower):
            if not springs(self._as_cut, self.face, axis, grip):
                with suppress(Unfit):
                    return held_by(grip)
                break
        raise Unfit("block_squeezed", clamp, faces=[words.face_name(face) for face in faces_of(axis)])

    @cached_property
    def _as_cut(self) -> Solid:
        """With the recesses that it will have, and no holes, round which the metal stays stiff."""
        cuts = (*self.piece.cuts.values(), *(room.cut for room in self.rooms if room.cut))
        return Solid(self.piece.size, self.piece.stock).with_cuts(
            c for c in cuts if not (c.feature.round or c.feature.cosmetic)
        )

    def edge_clamps(self, axis: int) -> BlockClamp:
        self._lies()
        rules = self.settings.milling
        shaped = OUTLINE in self.piece.cuts and axis_of(self.face) == 2 and max(self.piece.size) > rules.vise_width
        if any(room.corners for room in self.rooms):
            raise Unfit("block_no_land", name=self.rooms[-1].name)
        grip = self._grip(axis, _EDGE_GRIP, rules.grip_min / 2, shaped)
        if shaped:  # clamps all round are in the way of a cut on any side
            grip = min(grip, self._grip(self._along(axis), _EDGE_GRIP, rules.grip_min / 2, shaped))
        where = say("block.all_round" if shaped else f"block.clamp.at_{AXES[axis]}")
        text = say("block.clamp.edge_clamps", grip=grip, where=where)
        clamp = BlockClamp("table", text, face=self.face, style="edge_clamps", axis=axis, grip=grip)
        if not shaped and springs(self._as_cut, self.face, axis, grip):
            raise Unfit("block_squeezed", clamp, faces=[words.face_name(face) for face in faces_of(axis)])
        return clamp

    @property
    def bolt_holes(self) -> list[Cut]:
        busy = {room.cut.feature.ref for room in self.rooms if room.cut}
        return [
            cut
            for cut in self.piece.cuts.values()
            if cut.bottom >= FAR and axis_of(cut.feature.face) == axis_of(self.face) and not cut.feature.inner_corners
            if not cut.feature.outer and cut.width >= _LEAST_BOLT and cut.feature.ref not in busy
        ]

    def bolted(self, axis: int) -> BlockClamp:
        """To a sacrificial plate, through holes that no tool is to enter."""
        self._top_stays()
        holes = self.bolt_holes
        places = [centre for cut in holes for centre in cut.feature.centres]
        spread = max((max(own) - min(own) for own in zip(*places, strict=True)), default=0)
        if spread < self.piece.extent(self.axes[1]) / 3:
            raise Unfit("block_no_land", name=self.rooms[0].name if self.rooms else words.face_name(self.face))
        text = say("block.clamp.bolted", tags=sorted({cut.feature.tag for cut in holes}))
        return BlockClamp("table", text, face=self.face, style="bolted", axis=axis)

    def moved_straps(self, axis: int) -> BlockClamp:
        """On a sacrificial plate, by straps that are moved past the cutter. Small work has one, on a pad."""
        self._top_stays()
        small = self.piece.extent(self.axes[1]) < 2 * self.settings.milling.strap_width
        if small and not all(room.cut and room.cut.feature.outer for room in self.rooms):
            raise Unfit("block_no_land", name=self.rooms[0].name)
        return BlockClamp(
            "table",
            say("block.clamp.pad" if small else "block.clamp.moved_straps"),
            face=self.face,
            style="moved_straps",
            axis=axis,
        )

    def _top_stays(self) -> None:
        """Bolts and straps lie on the face that is up."""
        self._lies()
        for room in self.rooms:
            feature = room.cut and room.cut.feature
            if room.face == self.face or (feature and feature.outer and feature.depth and not feature.cosmetic):
                raise Unfit("block_no_land", name=room.name)

    def angle_plate(self, axis: int) -> BlockClamp:
        if self.height < self.settings.milling.strap_width or any(room.corners for room in self.rooms):
            raise Unfit("block_no_land", name=self.rooms[0].name if self.rooms else words.face_name(self.face))
        grip = self._grip(axis, math.inf, max(self.height / 3, self.settings.milling.strap_width / 2))
        return BlockClamp(
            "table", say("block.clamp.angle_plate"), face=self.face, style="angle_plate", axis=axis, grip=grip
        )

    def magnet(self, axis: int) -> BlockClamp:
        self._lies()
        return BlockClamp("table", say("clamp.table_grind_flat"), face=self.face, style="magnet", axis=axis)

    def straps(self, axis: int) -> BlockClamp:
        """A clamp or two on each of two opposite edges, wherever there is metal that no tool passes."""
        self._lies()
        box, along, width = self.piece.box, self._along(axis), self.settings.milling.strap_width
        start, length = box[along][0], self.piece.extent(along)
        margin = 3 * self.settings.rules.jaw_clearance
        pads: list[Bounds] = []
        for side in faces_of(axis):
            free, blocker = [], words.face_name(self.face)
            for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9):
                middle = start + share * length
                edge = self._edge(side, middle)
                low = edge - width / 2 if is_far(side) else edge
                spans = {axis: (low, low + width / 2), along: (middle - width / 2, middle + width / 2)}
                pad = tuple(spans.get(a, box[a]) for a in range(3))
                wide = tuple((a - margin, b + margin) for a, b in pad)
                hit = next((room.name for room in self.rooms if meet(wide, room.bounds)), None)
                u, v = (sum(pad[a]) / 2 for a in across(axis_of(self.face)))
                if hit is None and self.piece.metal_under(self.face, [(u, v)])[0]:
                    free.append(pad)
                blocker = hit or blocker  # type: ignore[assignment]
            if not free or min(length, self.piece.extent(axis)) < width:
                raise Unfit("block_no_land", name=blocker)
            pads += dict.fromkeys((min(free), max(free))) if length > self.settings.milling.vise_width else free[:1]
        text = say("block.clamp.straps", count=len(pads), where=say(f"block.clamp.at_{AXES[axis]}"))
        return BlockClamp("table", text, face=self.face, style="straps", axis=axis, pads=tuple(pads))

    def _edge(self, side: Face, at: float) -> float:
        """Where the metal begins on one side, at a place along it. An outline may lie well inside the box."""
        piece, up = self.piece, axis_of(self.face)
        level = sum(piece.box[up]) / 2
        spot = (level, at) if up < self._along(axis_of(side)) else (at, level)
        spans = piece.metal_under(side, [spot])[0] if OUTLINE in piece.cuts else []
        return piece.level(side, spans[0][0] if spans else -piece.stock[side])

    def overhangs(self, clamp: BlockClamp) -> bool:
        """Whether a drill or a strap presses on metal that has air under it."""
        lateral, piece = across(axis_of(self.face)), self.piece
        spots = [(sum(pad[lateral[0]]) / 2, sum(pad[lateral[1]]) / 2) for pad in clamp.pads]
        spots += [
            at for room in self.rooms if room.cut and room.cut.feature.round for at in room.cut.feature.centres[:4]
        ]
        milled = Solid(piece.size, piece.stock).with_cuts(cut for cut in piece.cuts.values() if not cut.feature.round)
        rays = milled.metal_under(self.face, set(spots)) if spots and milled.cuts else []
        return any(
            spans and spans[0][1] - spans[0][0] < self.height / 3 and spans[0][1] < self.height / 2 for spans in rays
        )

    def _along(self, axis: int) -> int:
        return 3 - axis - axis_of(self.face)

    def _lies(self) -> None:
        self._stands(self.height, self.piece.extent(self.axes[0]))

    def _stands(self, free: float, thickness: float) -> None:
        ratio = self.settings.milling.stick_out_ratio
        if free > ratio * thickness + EPS:
            raise Unfit("block_sticks_out", free=free, ratio=ratio, thickness=thickness)

    def _grip(self, axis: int, most: float, least: float, shaped: bool = False) -> float:
        """As deep as the jaws go, short of the lowest cut that opens to their faces. `shaped` ones fit any outline."""
        box, up, clearance = self.piece.box, axis_of(self.face), self.settings.rules.jaw_clearance
        lowest, blocker = self.height, None
        for room in self.rooms:
            opens = room.bounds[axis][0] <= box[axis][0] + EPS or room.bounds[axis][1] >= box[axis][1] - EPS
            if opens and not room.corners and room.face not in faces_of(self._along(axis)):
                low, high = common(room.bounds[up], box[up])
                above = low - box[up][0] if is_far(self.face) else box[up][1] - high
                if above <= lowest:
                    lowest, blocker = above, room.name
        free = math.floor(2 * (lowest - clearance) + EPS) / 2
        grip = self.grip or min(most, free if free < 2 * least else math.floor(max(0.8 * free, 2 * least)))
        if blocker is not None and (grip > free or (grip < least and not self.grip)):
            raise Unfit("block_cuts_jaws", name=blocker, left=lowest, needed=max(grip, least) + clearance)
        if not least <= grip <= min(most, self.height):
            raise Unfit("block_grip", grip=grip, least=least, most=min(most, self.height))
        for face in faces_of(axis):
            band = grip * self.piece.extent(self._along(axis))
            if not shaped and self._contact(face, grip) < max(min(_LEAST_CONTACT, _AMPLE / band), _LEAST_CONTACT / 2):
                raise Unfit("block_nothing_to_grip", face=words.face_name(face), grip=grip)
        return grip

    def _contact(self, jaw: Face, grip: float) -> float:
        """The share of a jaw's band that meets the face."""
        piece, up, along = self.piece, axis_of(self.face), self._along(axis_of(jaw))
        base = opposite(self.face)
        levels = [piece.level(base, share * grip - piece.stock[base]) for share in (0.2, 0.5, 0.8)]
        places = [piece.box[along][0] + piece.extent(along) * (index + 0.5) / 8 for index in range(8)]
        spots = [(level, at) if up < along else (at, level) for level in levels for at in places]
        rays = piece.metal_under(jaw, spots)
        # Over its base, an outline is held where it was drawn, but only opposite a flat on its other side.
        if (outline := piece.cuts.get(OUTLINE)) and axis_of(jaw) != 2:
            near, far = 0.02 - outline.stock, piece.size[axis_of(jaw)] - 0.02 + outline.stock
            return sum(bool(spans) and spans[0][0] <= near and spans[-1][1] >= far for spans in rays) / len(rays)
        return sum(bool(spans) and spans[0][0] <= EPS - piece.stock[jaw] for spans in rays) / len(rays)

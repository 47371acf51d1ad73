"""A draft against its solid. The recognisers only propose: the draft is read as any part file is, and then measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from planner.base.findings import Finding, InputError
from planner.base.wording import Phrase, say
from planner.model.block import BlockPart
from planner.model.part import Part
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.reading.cad.block.metal import BlockMetal
from planner.reading.cad.draft import Draft, Entry, entries_in, plain
from planner.reading.cad.flow import flow
from planner.reading.cad.shape import OFF, Array, Face, Mask, Z, radii
from planner.reading.cad.turned.metal import TurnedMetal
from planner.reading.parts.file import parse_part

_STRAYS = 0.03  # of a face's points, which may lie in a sharp corner and so in the next face's metal
_ESSENTIAL = ("d", "d_end", "l", "thread", "sphere", "length", "width", "height")
_AT_A_MOUTH = ("chamfer", "far_chamfer", "countersink", "counterbore")
_EXTENT = 0.03  # mm


@dataclass
class Comparison:
    draft: Draft
    metal: TurnedMetal | BlockMetal
    missed: list[Face]

    @property
    def turned(self) -> bool:
        return isinstance(self.metal, TurnedMetal)

    @cached_property
    def volume(self) -> float:
        return self.metal.volume

    @property
    def volume_error(self) -> float:
        return abs(self.volume / self.draft.shape.volume - 1)

    @property
    def missed_share(self) -> float:
        return sum(face.area for face in self.missed) / self.draft.shape.area

    @cached_property
    def solid_extents(self) -> tuple[float, ...]:
        shape = self.draft.shape
        sizes = (shape.bounds[1] - shape.bounds[0]).tolist()
        return (sizes[2], 2 * float(radii(shape.triangles, np.zeros(3), Z).max())) if self.turned else tuple(sizes)

    @property
    def extents_agree(self) -> bool:
        slack = _EXTENT + 2 * self.draft.shape.sag
        return all(abs(a - b) < slack for a, b in zip(self.metal.extents, self.solid_extents, strict=True))

    def places(self) -> Iterator[tuple[int, Phrase]]:
        """The missed faces in groups that touch, the largest first. Those of a hole circle share one place."""
        alike: list[list[Face]] = []
        for patch in sorted(self.draft.shape.patches(self.missed), key=lambda own: -sum(face.area for face in own)):
            if twin := next((own for own in alike if self.turned and _same_ring(own, patch)), None):
                twin += patch
            else:
                alike.append(patch)
        for patch in alike:
            kinds = [say(f"cad.face.{kind}") for kind in dict.fromkeys(map(_kind, patch))]
            yield len(patch), say("cad.place.faces", count=len(patch), kinds=kinds, where=self.place(patch))

    def place(self, faces: Sequence[Face]) -> Phrase:
        nodes = np.concatenate([face.nodes for face in faces])
        if self.turned:
            return say("cad.place.turned", z=_span(nodes[:, 2]), d=_span(2 * radii(nodes, np.zeros(3), Z)))
        return say("cad.place.block", **{axis: _span(nodes[:, index]) for index, axis in enumerate("xyz")})


def _same_ring(first: Sequence[Face], second: Sequence[Face]) -> bool:
    def limits(faces: Sequence[Face]) -> Array:
        nodes = np.concatenate([face.nodes for face in faces])
        return np.asarray(np.quantile([nodes[:, 2], radii(nodes, np.zeros(3), Z)], (0, 1), axis=1))

    return bool(np.abs(limits(first) - limits(second)).max() < _EXTENT)


def _kind(face: Face) -> str:
    if face.kind != "revolved":
        return face.kind
    return "cone" if np.ptp(face.normals @ face.axis) < 1e-3 else "blend"


def _span(values: Array) -> Phrase:
    low, high = round(float(values.min()), 2) + 0.0, round(float(values.max()), 2) + 0.0
    return say("cad.place.span", low=low, high=high) if high > low else say("size.plain", size=low)


def compared(draft: Draft, shop: Shop) -> Comparison | None:
    """None where no part file comes of it."""
    part = _readable(draft.keys, shop)
    if not isinstance(part, TurnedPart | BlockPart):
        return None
    metal = TurnedMetal(part, draft.helical) if isinstance(part, TurnedPart) else BlockMetal(part)
    known = Entry().taking(entries_in(draft.keys))
    slack, implied = known.slack | draft.tolerances.slack, set(known.implied)
    faces = [face for face in draft.shape.faces if face not in implied]
    if not faces:
        return None
    points = np.concatenate([face.points for face in faces])
    off = np.concatenate([face.normals * (OFF + slack.get(face.index, 0)) for face in faces])

    def holds(points: Array) -> Mask:
        return np.asarray(np.all([metal.holds(points), *(~room(points) for room in known.rooms)], axis=0))

    right = holds(points - off) & ~holds(points + off)
    unchecked = np.any([np.zeros(len(points), bool), *(zone(points) for zone in known.zones)], axis=0)
    stops = np.cumsum([len(face.points) for face in faces])[:-1]
    missed = []
    for face, own, zoned in zip(faces, np.split(right, stops), np.split(unchecked, stops), strict=True):
        own = own | zoned if zoned.any() and face.is_round_about(np.zeros(3), Z) else own
        if np.count_nonzero(~own) > max(_STRAYS * len(own), 1):
            missed.append(face)
    missed += (face for face, under in known.under.items() if len(under) > 2 and not holds(under).any())
    return Comparison(draft, metal, missed)


def _readable(keys: Entry, shop: Shop) -> Part | None:
    """What the rules of a part file refuse is taken out of the draft. Its faces are then found to be missed."""
    head = {"name": "draft", "material": next(iter(shop.materials))}
    while True:
        try:
            return parse_part("".join(f"{key}: {flow(value)}\n" for key, value in (head | plain(keys)).items()), shop)
        except InputError as refusal:
            if not any(_taken_out(keys, finding) for finding in refusal.findings if finding.severity == "error"):
                return None


def _taken_out(keys: Entry, finding: Finding) -> bool:
    path: Sequence[Any] = finding.where.path
    if not path or path[0] not in keys:
        return False
    value = keys[path[0]]
    if path[0] == "block":
        return len(path) > 1 and path[1] not in _ESSENTIAL and value.pop(path[1], None) is not None
    if not isinstance(value, list) or len(path) < 2:
        keys.implied, keys.zones = [], []
        return path[0] != "profile" and keys.pop(path[0]) is not None
    entry = value[path[1]]
    sections, key = path[0] in ("profile", "bore", "bore_right"), path[2] if len(path) > 2 else None
    if key in entry and key not in _ESSENTIAL and (sections or key in _AT_A_MOUTH):
        del entry[key]
        entry.implied, entry.rooms, entry.zones, entry.guesses = [], [], [], entry.guesses * ("thread" in entry)
    elif not sections:
        del value[path[1]]
    elif path[0] != "profile":
        del value[path[1] :]
    else:
        return False
    if not value:
        del keys[path[0]]
    return True

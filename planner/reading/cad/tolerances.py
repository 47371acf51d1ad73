"""Giving the sizes of a draft the tolerances that the file states for their faces."""

from collections.abc import Iterable, Sequence

from planner.base.model import Fault
from planner.base.size import Size
from planner.reading.cad.callouts import Callout
from planner.reading.cad.flow import figure
from planner.reading.cad.shape import SAME, Array, Face, Shape, mm, parallel, square

Stated = float | str  # a size as it is written: plain, or with its tolerance


def tolerance_text(callout: Callout, size: float) -> str:
    """The same limits about `size`: a solid may be modelled in the middle of them."""
    if callout.fit or callout.lower is None or callout.upper is None:
        return f"{figure(callout.value)} {callout.fit}"
    shift = callout.value - size if abs(callout.value - size) > 6e-4 else 0
    upper, lower = round(callout.upper + shift, 4), round(callout.lower + shift, 4)
    if upper == -lower:
        return f"{figure(size)}±{figure(upper)}"
    return f"{figure(size)} " + "/".join("+" * (one > 0) + figure(one) for one in (upper, lower))


class Tolerances:
    """It keeps the callouts that each text stands for, so that those which found no place can be listed."""

    def __init__(self, shape: Shape, callouts: Sequence[Callout]) -> None:
        self.ends = {
            callout: [[face for face in shape.faces if face.entity in end] for end in callout.ends]
            for callout in callouts
        }
        self.given: dict[Callout, str] = {}
        self.slack: dict[int, float] = {}  # by face: how far the nominal size lies from the modelled one

    def on(self, faces: Iterable[Face], *kinds: str) -> list[Callout]:
        own = set(faces)
        return [one for one, ends in self.ends.items() if one.kind in kinds and own.intersection(ends[0])]

    def diameter(self, faces: Iterable[Face], d: float) -> Stated:
        cylinders = [face for face in faces if face.kind == "cylinder" and abs(2 * face.radius - d) < SAME]
        for callout in self.on(cylinders, "size"):
            if text := self._text(callout, d, False):
                self.slack |= {face.index: abs(callout.value - d) / 2 for face in cylinders}
                return text
        return mm(d)

    def distance(self, direction: Array, start: float, end: float, of: Iterable[Face] | None = None) -> Stated:
        """Between two planes or axes, at these values of `point · direction`; one of them is among `of`."""
        own = None if of is None else set(of)
        for callout, ends in self.ends.items():
            faces = [face for end_faces in ends for face in end_faces]
            if callout.kind not in ("size", "distance") or not (own is None or own.intersection(faces)):
                continue
            levels = [float(face.origin @ direction) for face in faces if _is_level(face, direction)]
            if len(levels) == len(faces) > 1:
                found = {next((at for at in (start, end) if abs(at - level) < SAME), None) for level in levels}
                if found == {start, end} and (text := self._text(callout, abs(end - start), True)):
                    return text
        return mm(abs(end - start))

    def _text(self, callout: Callout, size: float, exact: bool) -> str | None:
        """None where the solid is not within the callout, or a part file cannot state it."""
        text = tolerance_text(callout, mm(size) if exact else mm(callout.value))
        try:
            stated = Size.parse(text)
        except Fault:
            return None
        low, high = stated.limits()
        meant = min(low, callout.value) - SAME <= size <= max(high, callout.value) + SAME
        if not meant or (exact and abs(stated.nominal - size) > 6e-4):
            return None
        self.given[callout] = text
        return text


def _is_level(face: Face, direction: Array) -> bool:
    if face.kind == "plane":
        return parallel(face.axis, direction)
    return face.kind == "cylinder" and square(face.axis, direction)

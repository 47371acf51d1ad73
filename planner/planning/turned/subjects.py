"""What a step of a turned part makes, by name, where the step itself has only sizes."""

from planner.features.feature import Feature
from planner.model.route import OperationSpec, StepSpec
from planner.planning.turned.drawing import Drawing
from planner.planning.turned.surfaces import Surface

_AT_AN_END = ("face", "part_off", "centre_drill", "saw_off", "dress_parted", "grind_face")
_INSIDE = ("bore", "drill", "ream", "groove_bore", "grind_bore")


def subjects(drawing: Drawing, operation: OperationSpec, step: StepSpec) -> tuple[str, ...]:
    """A section or a feature by its id and by its place in the file, or an end of the part."""
    if step.of:
        names = _spellings(drawing, step.of)
        return tuple(f"{name}.{step.side}" for name in names) if step.side else names
    if step.kind in _AT_AN_END:
        if step.kind in ("face", "part_off") and step.end is not None:
            return ("left" if step.end < drawing.length / 2 else "right",)
        side = step.side or (operation.clamp and operation.clamp.side)
        return (side,) if side else ()
    surface = _cut_towards(drawing, operation, step)
    return _spellings(drawing, surface.ref) if surface else ()


def _spellings(drawing: Drawing, name: str) -> tuple[str, ...]:
    owners = [(surface.ref, surface.section.id) for surface in drawing.surfaces if surface.section.id]
    owners += [(one.ref, one.id) for one in drawing.named(name, Feature) if one.id and not drawing.surface(one.ref)]
    for ref, id in owners:
        for own in (ref, id):
            if f"{name}.".startswith(f"{own}."):
                return id + name.removeprefix(own), ref + name.removeprefix(own)
    return (name,)


def _cut_towards(drawing: Drawing, operation: OperationSpec, step: StepSpec) -> Surface | None:
    """Of the sections under a cut, the nearest to it; of equally near ones, the longest stretch."""
    if step.d is None:
        return None
    side = step.side or (operation.clamp and operation.clamp.side)
    entry, far = (0.0, drawing.length) if side == "left" else (drawing.length, 0.0)
    start, end = entry if step.start is None else step.start, far if step.end is None else step.end
    (z0, z1), d, d_end = sorted((start, end)), step.d, step.d if step.d_end is None else step.d_end

    def distance(surface: Surface) -> tuple[bool, float, float]:
        s = surface.segment
        shared = min(s.z1, z1) - max(s.z0, z0)
        gap = abs(min(s.d0, s.d1) - min(d, d_end)) if surface.inner else abs(max(s.d0, s.d1) - max(d, d_end))
        return shared <= min(0.5, s.length / 2), round(gap, 2), -shared

    return min(drawing.bores if step.kind in _INSIDE else drawing.outer, key=distance, default=None)

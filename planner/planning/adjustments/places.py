"""Finding the operations and steps that an adjustment names, and naming them for a new one."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from planner.model.adjustment import Adjustment, OperationRef, StepRef
from planner.model.origin import Named
from planner.model.route import StepSpec
from planner.reading.hints import fold

T = TypeVar("T")
Route = Sequence[Named]
Spot = tuple[int, int]  # an operation, and a step of it

_ENDS = ("left", "right")


def _is(step: StepSpec, names: tuple[str, ...], kind: str | None, ref: StepRef) -> bool:
    """A section stands for the features on it too."""
    if (kind and fold(kind) != step.kind) or (ref.cut and ref.cut != (step.cut or "finish")):
        return False
    return not ref.of or any(f"{fold(name)}.".startswith(f"{fold(ref.of)}.") for name in names)


def _nth(found: list[T], nth: int | None) -> list[T]:
    return found[nth - 1 : nth] if nth else found


def operations_at(route: Route, ref: OperationRef | str) -> list[int]:
    if isinstance(ref, str):
        return [index for index, one in enumerate(route) if one.spec.kind == fold(ref)]

    def has_step(one: Named) -> bool:
        return any(_is(step, names, ref.step, ref) for step, names in zip(one.spec.steps, one.subjects, strict=True))

    narrowed = ref.step or ref.of or ref.cut
    return _nth([at for at in operations_at(route, ref.kind) if not narrowed or has_step(route[at])], ref.nth)


def steps_at(route: Route, ref: StepRef, within: OperationRef | None = None) -> list[Spot]:
    found = [
        (index, at)
        for index in (operations_at(route, within) if within else range(len(route)))
        for at, (step, names) in enumerate(zip(route[index].spec.steps, route[index].subjects, strict=True))
        if _is(step, names, ref.kind, ref)
    ]
    return _nth(found, ref.nth)


def targets(route: Route, adjustment: Adjustment) -> list[tuple[int, int | None]]:
    if adjustment.step:
        return list(steps_at(route, adjustment.step, adjustment.operation))
    return [(at, None) for at in operations_at(route, adjustment.operation)] if adjustment.operation else []


def operation_ref(route: Route, index: int) -> OperationRef:
    """By the step that is likeliest to stay in it when sizes change: one that only it has, and that finishes."""
    refs = [(ref, operations_at(route, ref)) for ref in _refs_by_step(route[index])]
    ref, found = min(refs, key=lambda pair: (len(pair[1]) > 1, *_fickleness(pair[0])))
    return ref.model_copy(update={"nth": found.index(index) + 1}) if len(found) > 1 else ref


def _fickleness(ref: OperationRef) -> tuple[bool, ...]:
    may_leave = ref.kind == "turn" and ref.step not in ("turn", "bore", "face")  # as a keyway does, for a mill
    return not ref.of, may_leave, ref.cut == "rough", ref.of in _ENDS


def _refs_by_step(one: Named) -> Iterator[OperationRef]:
    for step, names in zip(one.spec.steps, one.subjects, strict=True):
        yield OperationRef(kind=one.spec.kind, step=step.kind, of=next(iter(names), None), cut=step.cut)
    yield OperationRef(kind=one.spec.kind)


def step_ref(route: Route, spot: Spot) -> tuple[StepRef, OperationRef | None]:
    """With its operation only where the step alone would name several, like a deburring."""
    step, names = route[spot[0]].spec.steps[spot[1]], route[spot[0]].subjects[spot[1]]
    ref = StepRef(kind=step.kind, of=next(iter(names), None), cut=step.cut)
    several = len({index for index, _ in steps_at(route, ref)}) > 1
    within = operation_ref(route, spot[0]) if several or (not names and step.kind == "deburr") else None
    found = steps_at(route, ref, within)
    return ref.model_copy(update={"nth": found.index(spot) + 1}) if len(found) > 1 else ref, within

"""The entries of a part file that belong to the operations of its plan, and writing them."""

from collections.abc import Iterator, Mapping
from typing import Any

from planner.base.findings import Finding
from planner.base.model import Model
from planner.model.adjustment import Adjustment, StepRef
from planner.model.part import Part
from planner.model.plan import Operation
from planner.planning.adjustments.places import targets
from planner.reading.hints import fold
from planner.web.edits import Document
from planner.web.splice import Value

_NAMING = ("component", "operation", "step", "line", "instead_of")


def key_of(part: Part, operation: Operation) -> str | None:
    """What the page calls an operation; a move does not change it. None for one that another file adds."""
    if operation.origin is None:
        return None
    if operation.origin.index is not None:
        return f"{operation.component or ''}:{operation.origin.index}"
    return None if (index := extra_of(part, operation)) is None else f"+{index}"


def extra_of(part: Part, operation: Operation) -> int | None:
    if operation.origin is None or operation.origin.index is not None:
        return None
    where = operation.origin.spec.where
    own = (
        index for index, one in enumerate(part.extra) if (one.where.file, one.where.path) == (where.file, where.path)
    )
    return next(own, None)


def owns(adjustment: Adjustment, operation: Operation) -> bool:
    """Whether it is for the route that the operation is in."""
    return fold(adjustment.component or "") == fold(operation.component or "")


def touching(part: Part, operation: Operation, step: int | None) -> Iterator[tuple[int, Adjustment, bool]]:
    """The adjustments of an operation or of one of its steps, and whether each is for that alone."""
    origin = operation.origin
    for index, one in enumerate(part.adjustments if origin and origin.index is not None else ()):
        if origin and owns(one, operation) and (origin.index, step) in (found := targets(origin.route, one)):
            yield index, one, len(found) == 1


def is_about(finding: Finding, entry: Model) -> bool:
    where = entry.where
    return finding.file == where.file and bool(where.path) and finding.where.path[: len(where.path)] == where.path


def typed(value: object) -> Value:
    """As it goes into the file."""
    if isinstance(value, StepRef):
        value = value.stated()
    if isinstance(value, Mapping):
        return {key: typed(item) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [typed(item) for item in value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def appended(document: Document, key: str, entry: Mapping[str, Any]) -> Document:
    document = document.append((key,))
    index = len(document.value((key,))) - 1
    for name, value in entry.items():
        if value is not None:
            document = document.set((key, index, name), typed(value))
    return document


def without(document: Document, index: int, *keys: str) -> Document:
    """An adjustment goes with the last thing that it changes."""
    held = document.value(("adjustments", index))
    if not any(value for key, value in held.items() if key not in (*keys, *_NAMING)):
        return document.remove(("adjustments", index))
    for key in keys:
        document = document.remove(("adjustments", index, key))
    return document

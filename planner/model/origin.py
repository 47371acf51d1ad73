"""Where an operation of a plan came from, so that it can be named in an adjustment."""

from planner.base.frozen import frozen
from planner.base.wording import Words
from planner.model.route import OperationSpec


@frozen
class Named:
    """An operation before any adjustment, with the names of what each of its steps makes; the best name first."""

    spec: OperationSpec
    subjects: tuple[tuple[str, ...], ...]


@frozen
class Origin:
    route: tuple[Named, ...]  # the whole of it, as it was generated or written
    index: int | None  # in `route`; None for an extra
    spec: OperationSpec  # as it was adjusted
    batch: int  # of a weldment's component, all its pieces
    replaced: tuple[tuple[int, Words], ...] = ()  # printed steps whose sentence is the engineer's, and their own one

"""One thing for the inspector to measure."""

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.wording import Words, say


@frozen
class Check:
    """`measures` is what the gauge must do in the tool catalog. A `size` gives the limits, or else `upper` does."""

    name: Words
    measures: str | None
    size: Size | Thread | None = None
    lower: float | None = None
    upper: float | None = None
    unit: str = "mm"
    certified: bool = False  # read from a certificate of the batch


def roughness_check(of: object, ra: float) -> Check:
    return Check(say("gauged.ra", ra=ra, of=of), "roughness", upper=ra, unit="µm")


def thread_check(name: object, thread: Thread, inner: bool) -> Check:
    return Check(say("gauged.thread", size=name), "inner_thread" if inner else "outer_thread", thread)

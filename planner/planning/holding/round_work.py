"""Work that turns about an axis, as a chuck sees it: a turned part, or the components of a weldment."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import field
from typing import ClassVar

from planner.base.findings import NOWHERE, Where
from planner.base.frozen import frozen
from planner.base.wording import Words
from planner.features.centre import Centre
from planner.features.flats import FlatFaces
from planner.geometry.axis import Axis
from planner.geometry.ends import Side, outward
from planner.geometry.half_section import HalfSection
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS
from planner.model.plan import Clamp
from planner.model.route import OperationSpec
from planner.model.workpiece import Workpiece
from planner.planning.engine.work import Work

ROUGH_GRADE = 12
Span = tuple[float, float]  # from z to z


@frozen
class SurfaceState:
    """What the last step left on a stretch of the surface."""

    inner: bool
    z0: float
    z1: float
    grade: float
    ra: float
    where: Where = NOWHERE
    drilled: bool = False
    operation: int = 0  # that made it; 0 for a surface as it is delivered
    axis: Axis = field(default_factory=Axis)
    form: float = 0  # its own error: out of round, or out of flat
    squeezed: float = 0  # the part of `form` that the jaws have caused
    taper: float = 0  # from bending under the cut
    spoilt_by: Words | None = None  # a treatment or a coating that has moved it by more than its tolerance allows


class RoundWork(Work):
    enters_spindle: ClassVar[bool] = True
    steady_room: ClassVar[float] = 4  # between the middle of a steady rest and the end of its seat
    steady_reach: ClassVar[float] = 0  # how far from its best place it may always stand
    needs_a_steady_seat: ClassVar[bool] = False  # with none the clamp is refused, and not only warned of

    @abstractmethod
    def rings(self) -> Sequence[Workpiece]:
        """The half-sections that go all round."""

    @abstractmethod
    def finished_outline(self) -> Profile:
        """The outside as it will be."""

    @abstractmethod
    def state_on(self, inner: bool, z: float, d: float) -> SurfaceState | None:
        """Of the surface Ø`d` at z; None while it is raw."""

    def is_round(self, z: float, d: float) -> bool:
        """Whether the pads of a steady rest may run on the outside there: they copy its shape into the cut."""
        return self.state_on(False, z, d) is not None

    def barred_to_a_steady(self, clamp: Clamp) -> list[Span]:
        return []

    def under_the_tools(self, operation: OperationSpec) -> list[Span]:
        """What the operation's cuts on the outside take up."""
        return []

    def takes_a_centre(self, side: Side) -> bool:
        return True

    def pointed(self, side: Side) -> bool:
        """Whether an end is a point, which a female centre can carry."""
        return False

    @property
    def fed(self) -> int:
        """How many pieces the bar gives that it is still part of."""
        return 0

    @property
    def slug(self) -> bool:
        """Whether all those pieces stand out of the chuck at once."""
        return bool(self.fed and self.blank.feed and self.blank.feed.whole)

    def dial_room(self) -> float:
        """How much of a finished seat the jaws leave open, for a dial to run on."""
        return 0

    def walls(self) -> Sequence[HalfSection]:
        """What carries the jaws' pressure: the rings, at their thinnest while they are held."""
        return self.rings()

    def finest_pending(self, operation: str) -> float | None:
        """The closest tolerance of the round surfaces that this kind of operation has still to finish."""
        return None

    def cut_later(self, inner: bool, z0: float, z1: float) -> bool:
        """Whether a thread or teeth will take this stretch of the surface away."""
        return False

    def flats_at(self, z0: float, z1: float, d: float) -> tuple[int, float] | None:
        """The sides and the size of the polygon that jaws meet on Ø`d`, if it is one."""
        for ring in self.rings():
            if ring.polygon and d > ring.polygon[1] + EPS:
                return ring.polygon
            for flats in ring.features:
                if isinstance(flats, FlatFaces) and flats.z0 < z1 and z0 < flats.z1:
                    return flats.count, flats.across.nominal
        return None

    def outline(self) -> Profile:
        first, *others = self.rings()
        if not others:
            return first.outer
        whole = Profile.cylinder(self.end("left"), self.end("right"), 0)
        return whole.raised(*(s for ring in self.rings() for s in ring.outer.segments))

    def end(self, side: Side) -> float:
        return outward(side) * max(outward(side) * ring.end(side) for ring in self.rings())

    def centre(self, side: Side) -> Centre | None:
        ends = (ring.centre(side) for ring in self.rings() if abs(ring.end(side) - self.end(side)) < EPS)
        return next(filter(None, ends), None)

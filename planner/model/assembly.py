"""Components at their places in a weldment, and the seams between them."""

import math
from functools import cached_property

from planner.base.frozen import frozen
from planner.geometry.piece import Piece
from planner.model.workpiece import Workpiece
from planner.stock.form import Bar
from planner.stock.hollow import HollowSection
from planner.stock.section import Section

Spot = tuple[float, float]  # z and diameter
_PIPE_BORE = 0.7  # of the outer diameter
_PIPE_WALL = 30


@frozen
class Slab:
    """A piece of plate within a rectangle; `shape` has its outline and its holes."""

    length: float
    width: float
    thickness: float
    shape: Piece | None = None

    def volume(self) -> float:
        return self.shape.volume() if self.shape else self.length * self.width * self.thickness


@frozen
class Sawn:
    """A length of a section or a bar. Each end is `mitre` degrees off square, across its `height`."""

    form: Bar
    length: float  # at its longest
    mitre: tuple[float, float] = (0, 0)
    holes: tuple[tuple[float, float], ...] = ()  # the place of each along it, and its diameter

    @property
    def height(self) -> float:
        return self.form.sizes.diameter or self.form.sizes.width or 0

    @property
    def width(self) -> float:
        return self.form.sizes.diameter or self.form.sizes.thickness or 0

    @property
    def wall(self) -> float:
        if isinstance(self.form, Section):
            return self.form.wall
        return (self.height - self.form.sizes.inner) / 2 if self.form.sizes.inner else self.width

    @property
    def hollow(self) -> bool:
        return isinstance(self.form, HollowSection) or self.form.sizes.inner > 0

    @property
    def girth(self) -> float:
        """The length of a weld round one end, on its outside."""
        if self.form.sizes.diameter:
            return math.pi * self.height
        return (self.height / math.cos(math.radians(max(self.mitre))) + self.width) * 2

    def cut_back(self, end: int) -> float:
        return self.height * math.tan(math.radians(self.mitre[end]))

    def volume(self) -> float:
        return self.form.area_mm2 * (self.length - (self.cut_back(0) + self.cut_back(1)) / 2)


@frozen
class Member:
    """One placed piece, or all `count` pieces of a component that has no place or is a set of ribs.

    Its own z lies at `origin + sign · z` in the weldment.
    """

    id: str
    number: int  # which of the component's placed pieces it is, from 1; 0 when it is the only member
    item: int  # in the parts list
    piece: Piece
    density: float
    count: int = 1
    origin: float | None = None
    sign: int = 1
    from_diameter: float = 0  # of a rib
    size: tuple[float, ...] = (1, 1, 1)  # of a piece that its own file describes

    @property
    def key(self) -> str:
        return f"{self.id}.{self.number}" if self.number else self.id

    @property
    def rib(self) -> bool:
        return isinstance(self.piece, Slab) and self.origin is not None

    @property
    def box(self) -> tuple[float, ...]:
        """The sides of the box that one piece fills, the longest first."""
        piece = self.piece
        sides: tuple[float, ...] = self.size
        if isinstance(piece, Slab):
            sides = piece.length, piece.width, piece.thickness
        elif isinstance(piece, Sawn):
            sides = piece.length, piece.height, piece.width
        elif isinstance(piece, Workpiece):
            sides = piece.length, piece.diameter, piece.diameter
        return tuple(sorted(sides, reverse=True))

    @property
    def cylinder(self) -> tuple[float, float, float] | None:
        """The diameter, the through bore and the length of a round piece."""
        piece = self.piece
        if isinstance(piece, Workpiece):
            return piece.diameter, piece.inner.smallest(), piece.length
        if isinstance(piece, Sawn) and piece.form.sizes.diameter:
            return piece.height, piece.form.sizes.inner, piece.length
        return None

    @property
    def pipe_wall(self) -> float | None:
        """Of a round piece that is a tube rather than a ring or a bush."""
        d, bore, length = self.cylinder or (0, 0, 0)
        wall = (d - bore) / 2
        return wall if bore > _PIPE_BORE * d and length > 4 * wall and wall <= _PIPE_WALL else None

    def z(self, own: float) -> float:
        return round((self.origin or 0) + self.sign * own, 6)

    def own(self, z: float) -> float:
        return round((z - (self.origin or 0)) * self.sign, 6)

    @cached_property
    def section(self) -> Workpiece | None:
        """Its half-section in the weldment's coordinates, if it has a place."""
        piece = self.piece
        if self.origin is None:
            return None
        if isinstance(piece, Slab):
            outer = self.from_diameter + 2 * piece.length
            return Workpiece.blank(self.origin, self.origin + piece.width, outer, self.from_diameter)
        assert isinstance(piece, Workpiece)
        return piece.moved(self.origin, self.sign)

    def covers(self, z: float, d: float) -> bool:
        section = self.section
        return bool(section and section.z0 < z < section.z1 and section.inner.at(z) <= d < section.outer.at(z))


@frozen
class Seam:
    """`count` equal runs of weld, round if there is a `diameter`.

    In the half-section a butt weld or a rib's weld lies from `start` to `end`. A round fillet sits at `start`, in the
    corner that opens towards `opens` (signs of z and of the diameter).
    """

    length: float
    count: int = 1
    diameter: float | None = None
    start: Spot | None = None
    end: Spot | None = None
    opens: tuple[int, int] | None = None
    bevel: int = 0  # of a groove in one part only: the way, across the seam, in which that part lies


@frozen
class Bead:
    """A weld as a sketch shows it."""

    id: str
    size: float  # a fillet's leg, a butt weld's width
    seams: tuple[Seam, ...]
    welded: bool = True  # False while it is only tacked
    two_sided: bool = False


@frozen
class Assembly:
    members: tuple[Member, ...]
    beads: tuple[Bead, ...] = ()

    def volume(self) -> float:
        return sum(member.count * member.piece.volume() for member in self.members)

    @property
    def mass_kg(self) -> float:
        """Of the components; the metal that fillets add is left out."""
        return sum(member.count * member.piece.volume() * member.density for member in self.members) * 1e-9

    @property
    def sections(self) -> list[Workpiece]:
        return [member.section for member in self.members if member.section]

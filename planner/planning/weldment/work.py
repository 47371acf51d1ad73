"""A weldment on its way from loose components to the finished part."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Self

from planner.base.wording import Words, say
from planner.features.centre import Centre
from planner.geometry.axis import Axis
from planner.geometry.ends import Side, other, outward
from planner.geometry.profile import Profile
from planner.geometry.segment import EPS, Segment
from planner.model.assembly import Assembly, Bead, Member, Slab
from planner.model.material import Material
from planner.model.plan import Characteristic, Clamp
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.model.turned import TurnedPart
from planner.model.weld_plan import StressRelief, WeldPlan
from planner.model.weldment import Weldment
from planner.model.workpiece import Workpiece
from planner.planning.block.work import BlockWork
from planner.planning.engine.work import Envelope
from planner.planning.holding.round_work import ROUGH_GRADE, RoundWork, Span, SurfaceState
from planner.planning.steps.weldment.sections import SectionWork
from planner.planning.turned.work import TurnedWork
from planner.planning.weldment import clearance
from planner.planning.weldment.overall import box_of, end_diameter, end_pieces
from planner.requirements.coating import Coat
from planner.requirements.heat_treatment import HeatTreatment
from planner.stock.blank import Blank
from planner.stock.plate import PlateRectangle

WHOLE = ""  # in place of a weld's id, for a stage of the whole weldment
BEFORE_WELDING = -1  # stands for the number of an operation in a component's own route
_SPANS = 0.9  # of an overall size
_RECESS, _RECESS_MOUTH = 30, 15  # a centre reaches this deep into a hole that is this much wider than its cone


class WeldmentWork(RoundWork):
    may_go_oversize = True
    enters_spindle = False
    steady_room = clearance.PAD
    steady_reach = 300
    needs_a_steady_seat = True

    def __init__(
        self,
        part: Weldment,
        shop: Shop,
        material: Material,
        members: Sequence[Member],
        welds: Sequence[WeldPlan],
        relief: StressRelief | None,
        turned: Mapping[str, TurnedWork],
        checked: Sequence[Characteristic],
    ) -> None:
        """`turned` has the members that are machined after welding, by key; `checked` is for final inspection."""
        super().__init__(part, shop, material, Blank(PlateRectangle(0, 0), 0, 0, part.name))
        self.has_blank = True
        self.weldment = part
        self.members = tuple(members)
        self.welds = {weld.id: weld for weld in welds}
        self.relief = relief
        self.turned = dict(turned)
        self.checked = checked
        self.groups = {component.id: frozenset({component.id}) for component in part.components}
        self.active = frozenset(self.groups)  # the components at the workplace
        self.stages: frozenset[tuple[str, str]] = frozenset()
        self.hot: frozenset[str] = frozenset()
        self.relieved = False
        self.dialled = True  # in the present set-up, by something that runs true to the datums
        self.dialled_on = Axis()  # the axis of that surface
        self.dialled_by_stock = False  # datums have been cut true to a surface that stays as it was welded
        self.bevelled: frozenset[tuple[str, str]] = frozenset()  # a weld, and a component that came with its bevel
        self.datums: tuple[str, ...] = ()  # the letters that one component takes from another
        self.shared_stock: set[frozenset[str]] = set()  # pairs of components whose stock comes off together
        # By the component's id:
        self.milled: dict[str, BlockWork] = {}  # the plates that are machined after welding,
        self.drilled: dict[str, SectionWork] = {}  # and the sections
        self.as_rolled: dict[str, list[Span]] = {}  # the stretches of the outside that stay as delivered
        self.to_mask: dict[str, list[Words]] = {}  # the surfaces that a coating must keep off, where they have names
        self.yields: dict[str, float] = {}
        self.drawn_in: dict[str, Words] = {}  # what is restored by hand after welding
        self.zinc_fills: tuple[str, ...] = ()  # those with a fit, a thread or a bore for a pin
        self.dished: tuple[str, ...] = ()  # thin discs that are welded from one side and not faced afterwards
        self.fits: tuple[str, ...] = ()  # those that have fits, threads or milled faces,
        self.finished_early: tuple[str, ...] = ()  # and of them, those that have some before welding

    def group(self, id: str) -> frozenset[str]:
        """The components that hold together with this one."""
        return self.groups[id]

    def join(self, ids: Iterable[str]) -> None:
        joined = frozenset[str]().union(*map(self.group, ids))
        self.groups = self.groups | dict.fromkeys(joined, joined)

    def weight(self, ids: frozenset[str]) -> float:
        return Assembly(tuple(member for member in self.members if member.id in ids)).mass_kg

    def reached(self, weld: str, stage: str) -> bool:
        return (weld, stage) in self.stages

    def waiting(self, stage: str) -> list[str]:
        return [id for id in self.welds if not self.reached(id, stage)]

    def brought_to(self, operation: OperationSpec) -> Self:
        """Only the parts that an operation's welds join go to its workplace."""
        work = self.fork()
        named = [self.welds[step.of] for step in operation.steps if step.of in self.welds and not step.component]
        groups = [self.group(id) for weld in named for id in weld.weld.joins]
        work.active = frozenset[str]().union(*groups) or frozenset(self.groups)
        return work

    def snapshot(self) -> Assembly:
        beads = (
            bead(weld, self.reached(weld.id, "weld"))
            for weld in self.welds.values()
            if self.reached(weld.id, "fit") and weld.weld.joins[0] in self.active
        )
        return Assembly(tuple(member for member in self.members if member.id in self.active), tuple(beads))

    def mass_kg(self) -> float:
        return self.weight(self.active)

    def envelope(self) -> Envelope:
        """Round work has a diameter. Work with a stated `overall`, or that is machined off its axis, is a box."""
        assembly = self.snapshot()
        wall = max(max(weld.thicknesses) for weld in self.welds.values())
        if self.boxed:
            length, width, height = box_of(assembly.members, self.weldment.overall)
            if self._stands_for_its_top(length, width, height):
                width, height = height, width
            return Envelope(length, assembly.mass_kg, wall, width=width, height=height)
        sections = assembly.sections
        loose = [member for member in assembly.members if not member.section]
        lengths = [max(s.z1 for s in sections) - min(s.z0 for s in sections)] if sections else []
        lengths += [_extent(member)[0] for member in loose]
        across = [section.diameter for section in sections]
        across += [_extent(member)[1] for member in loose]
        return Envelope(max(lengths), assembly.mass_kg, wall, max(across))

    def _stands_for_its_top(self, length: float, middle: float, least: float) -> bool:
        """A milled plate that spans the weldment lies flat, so the third side is the height, even if not the least."""
        overall = self.weldment.overall
        plates = (m.box for m in self.members if m.id in self.milled and "top" in self.weldment.machined(m.id))
        spans = any(box[0] >= _SPANS * length and _SPANS * least <= box[1] <= least for box in plates)
        return bool(overall and overall.height == middle and spans)

    @property
    def off_axis(self) -> list[Member]:
        """The loose components that are machined after welding."""
        return [m for m in self.loose() if m.key in self.turned or m.id in self.milled or m.id in self.drilled]

    @property
    def boxed(self) -> bool:
        return bool(self.loose() and (self.weldment.overall or self.off_axis))

    @property
    def arms(self) -> bool:
        """Whether something stands far out from the round components, as on a lever."""
        rings = [member.section.diameter for member in self.members if member.section and not member.rib]
        return bool(rings) and self.swing() > 2 * max(rings)

    def masked(self, coat: Coat) -> list[Words]:
        components = enumerate(self.weldment.components, 1)
        items = {one.id: say("weld.item_name", item=number, name=one.part.name) for number, one in components}
        zones: list[Words] = [say("weld.faces_of", faces=faces, item=items[id]) for id, faces in self.to_mask.items()]
        if whole := [items[id] for id in self.fits if id not in self.to_mask]:
            zones.append(say("weld.fits_of", items=whole))
        return zones if coat.growth and not self.coating_aim(coat) else []

    def coating_aim(self, coat: Coat) -> Words:
        return say("weld.coat_aim") if self.fits and coat.coating and coat.coating.fits == "grind" else ""

    def loose(self) -> list[Member]:
        return [member for member in self.members if not member.section]

    def swing(self) -> float:
        """The diameter that it sweeps, with the longest loose component standing straight out from its neighbour."""
        ids = {member.id for member in self.loose()}
        beside = {id for weld in self.welds.values() if ids & set(weld.weld.joins) for id in weld.weld.joins}
        root = max((m.section.diameter for m in self.members if m.section and m.id in beside), default=0)
        sizes = (size for m in self.loose() for size in _extent(m))
        rings = (member.section.diameter for member in self.members if member.section)
        return max(*rings, root + 2 * max(sizes, default=0), 0)

    def rings(self) -> list[Workpiece]:
        """Jaws stand between any ribs, and keep clear of each fillet."""
        rings = [member.section for member in self.members if member.section and not member.rib]
        # No centre or jaw gets past a loose part on an end. A written route was frozen without that knowledge.
        for member, side, loose in () if self.part.operations else end_pieces(self.weldment, self.members):
            assert member.section
            end, d = member.section.end(side), end_diameter(member.section, side)
            # A plate with a hole for that end goes over it, and leaves its centre free.
            over = isinstance(loose.piece, Slab) and any(
                0 <= hole - d <= 2 for hole in self.weldment.component(loose.id).hole_sizes
            )
            z0, z1 = sorted((end, end + outward(side) * (-loose.box[2] if over else loose.box[0])))
            rings.append(
                Workpiece(
                    Profile((Segment(z0, z1, loose.box[1], loose.box[1] - 1e-3),)), Profile.cylinder(z0, z1, d * over)
                )
            )
        for weld in self.welds.values():
            for seam in weld.seams:
                if seam.start and seam.opens and not weld.section.butt:
                    (z, d), (dz, dd), leg = seam.start, seam.opens, weld.section.sides[0].depth
                    (z0, z1), (low, high) = sorted((z, z + dz * leg)), sorted((d, d + 2 * dd * leg))
                    # It has no cylinder for a jaw to bear on.
                    rings.append(
                        Workpiece(
                            Profile((Segment(z0, z1, high, high - 1e-3),)), Profile((Segment(z0, z1, low, low + 1e-3),))
                        )
                    )
        return rings

    def is_round(self, z: float, d: float) -> bool:
        there = (member for member in self.members if not member.rib and member.covers(z, d - 0.01))
        rolled = any(z0 <= m.own(z) <= z1 for m in there for z0, z1 in self.as_rolled.get(m.id, ()))
        return super().is_round(z, d) and not rolled

    def barred_to_a_steady(self, clamp: Clamp) -> list[Span]:
        """Welds, ribs, shoulders, and the half of the work that the jaws carry anyway."""
        outline, tail = self.outline(), self.end(other(clamp.side))
        ribs = ((m.section.z0, m.section.z1) for m in self.members if m.rib and m.section)
        held = tail + (self.end(clamp.side) - tail) * (0.25 if clamp.tailstock else 0.5)
        ends = (tail, held, *(z for z in (clamp.z0, clamp.z1) if z is not None))
        return [
            *clearance.welds(self.welds.values(), outline),
            *ribs,
            *clearance.shoulders(outline),
            (min(ends), max(ends)),
        ]

    def under_the_tools(self, operation: OperationSpec) -> list[Span]:
        return list(clearance.cuts(operation, self.members, self.turned))

    def open_to_a_centre(self, member: Member, side: Side) -> bool:
        """Whether its end is the weldment's, or is solid and lies a little way down another component's bore."""
        if not member.section or member.rib:
            return False
        z0, z1 = sorted((member.section.end(side), self.end(side)))
        if z1 - z0 < EPS:
            return True
        mouth = _RECESS_MOUTH + 1.2 * (z1 - z0)
        solid = member.section.face(side)[0] < EPS
        return solid and z1 - z0 <= _RECESS and not any(ring.fills(z0, z1, 0, mouth) for ring in self.rings())

    def centre(self, side: Side) -> Centre | None:
        centred = ((m, m.section.centre(side)) for m in self.members if m.section)
        return next((hole for member, hole in centred if hole and self.open_to_a_centre(member, side)), None)

    def finished_outline(self) -> Profile:
        return self.outline()

    def state_on(self, inner: bool, z: float, d: float) -> SurfaceState | None:
        member = next((m for m in self.members if not m.rib and m.covers(z, d + (0.01 if inner else -0.01))), None)
        if member and member.key in self.turned:
            return self.turned[member.key].state_at(inner, member.own(z))
        part = self.weldment.component(member.id).part if member else None
        if member and isinstance(part, TurnedPart):  # it came finished, and hard jaws would mark its fits
            for placed in part.inner_sections() if inner else part.outer_sections():
                size, ra = placed.section.d, placed.section.ra
                if placed.z0 <= member.own(z) <= placed.z1 and size and (size.toleranced or ra):
                    grade = min(size.grade or ROUGH_GRADE, ROUGH_GRADE - 1)
                    return SurfaceState(inner, z, z, grade, ra or part.ra, operation=BEFORE_WELDING)
        return SurfaceState(inner, z, z, ROUGH_GRADE, 0)

    def heat(self, treatment: HeatTreatment) -> None:
        super().heat(treatment)
        self.relieved = self.relieved or not self.waiting("weld")

    def put(self, member: Member, work: TurnedWork) -> None:
        """Take back a member that has been machined."""
        self.turned = self.turned | {member.key: work}
        self.members = tuple(replace(m, piece=work.piece) if m.key == member.key else m for m in self.members)


def _extent(member: Member) -> tuple[float, float]:
    """The length and the width of a loose component."""
    piece = member.piece
    if isinstance(piece, Slab):
        return piece.length, piece.width
    return (piece.length, piece.diameter) if isinstance(piece, Workpiece) else (member.box[0], member.box[1])


def bead(weld: WeldPlan, welded: bool = True) -> Bead:
    side = weld.section.sides[0]
    size = side.width if weld.section.butt else side.depth
    return Bead(weld.id, size, weld.seams, welded, two_sided=len(weld.section.sides) == 2)

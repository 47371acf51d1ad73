"""A component cut from plate or flat bar. It is a block whose faces stay raw, but for those milled after welding."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from planner.base.findings import Finding, ImpossibleError, error, warning
from planner.base.size import Size
from planner.base.wording import Words, say
from planner.features.milled.holes import Holes
from planner.features.milled.places import InFace
from planner.features.milled.registry import BlockFeatures
from planner.features.registry import restated, stated
from planner.geometry.faces import FACES, Face
from planner.model.assembly import Member, Slab
from planner.model.block import BlockPart, FaceFinish
from planner.model.block_features import entries
from planner.model.component import Component
from planner.model.plan import Plan
from planner.model.route import OperationSpec
from planner.model.shop import Shop
from planner.model.solid import Cut
from planner.model.weldment import Weldment
from planner.planning.block.blank import choose_blanks
from planner.planning.block.characteristics import finished_marks
from planner.planning.block.compare import beyond_reach
from planner.planning.block.drawing import Drawing
from planner.planning.block.generate import generate
from planner.planning.block.plan import MILLED, cheapest, started
from planner.planning.block.plate import from_plate
from planner.planning.block.start import Start, plus_minus
from planner.planning.block.work import BlockWork
from planner.planning.engine.replay import Replay
from planner.planning.supplied import rolled_plates, wants_facing
from planner.planning.weldment.allowance import usual_allowance
from planner.planning.weldment.callouts import RAW_RA
from planner.planning.weldment.item import Replayed
from planner.stock.stated import Stock

BROAD: tuple[Face, ...] = ("bottom", "top")
_CLEANS_UP = 0.5  # the least stock on a rolled face
_AS_BURNT_RA = 100
_DETOUR = 0.1  # a plate that goes straight to the fitter may cost this share more than one that waits for a machine
_CUT_OUT_FROM, _IN_A_HOLE = 60, 5  # a hole's diameter, and the stock a side that is left in it


def _is_large(entry: InFace) -> bool:
    if not isinstance(entry, Holes) or entry.depth or entry.thread:
        return False
    return entry.face in BROAD and entry.nominal >= _CUT_OUT_FROM


class PlateItem(Replayed):
    def __init__(self, component: Component, number: int, weldment: Weldment, shop: Shop) -> None:
        super().__init__(component, number, weldment, shop)
        plate, drawn, asked = component.plate, self.part, weldment.machined(self.id)
        assert plate and isinstance(drawn, BlockPart)
        self.plate = plate
        self.faces = [face for face in BROAD if face in asked]
        raw = FaceFinish.model_construct(face=tuple(face for face in FACES if face not in self.faces), raw=True)
        self.finished = Drawing(drawn.model_copy(update={"faces": (raw,)}), shop, self.material)
        self.later = frozenset((*asked, *self._following(drawn)))
        longest = max(plate.length, *(weldment.overall.sizes if weldment.overall else (plate.width,)))
        spare = sum(asked[face] or usual_allowance(longest, shop.settings.welding) for face in self.faces)
        self.thickness = self._thickness(plate.thickness + spare) if spare else plate.thickness
        self.opened = {ref for ref, entry in stated(drawn, BlockFeatures) if ref in self.later and _is_large(entry)}
        changes = {
            "block": drawn.block.model_copy(update={"height": Size(self.thickness)}),
            "stock": self._stock(),
            **restated(drawn, BlockFeatures, self._before_welding),
        }
        self.before = Drawing(drawn.model_copy(update=changes), shop, self.material)
        starts = choose_blanks(self.before)
        if self.before.features and not (starts[0].supplier or self.part.stock or self.part.operations):
            with suppress(ImpossibleError):  # a jet may cut its holes for less than a drill does
                starts += from_plate(self.before)
        self.start = cheapest(self.before, starts, _DETOUR)
        if self.start.blank.kerf and wants_facing(self.thickness, shop):
            with suppress(ImpossibleError):
                self._mill_to_thickness()

    def _mill_to_thickness(self) -> None:
        """The next plate is milled on top before welding. A written route that mills no top keeps its blank."""
        part, written = self.before.part, self.part.operations
        thicker = next((t for t in rolled_plates(self.shop) if t >= self.thickness + _CLEANS_UP), None)
        milled = any(one.kind == "mill_face" and one.of == "top" for spec in written for one in spec.steps)
        if not thicker or (self.part.stock and self.part.stock.thickness) or (written and not milled):
            return
        raw = FaceFinish.model_construct(face=tuple(face for face in FACES if face != "top"), raw=True)
        stock = self._stock().model_copy(update={"kind": "plate", "thickness": thicker})
        before = Drawing(part.model_copy(update={"faces": (raw,), "stock": stock}), self.shop, self.material)
        start = cheapest(before, choose_blanks(before), _DETOUR)
        if written or not generate(Replay(MILLED, started(before, start))).errors:
            self.before, self.start = before, start

    def _following(self, drawn: BlockPart) -> Iterator[str]:
        """What is measured from a face follows that face; only a plain hole right through does not."""
        for ref, entry in stated(drawn, BlockFeatures) if self.faces else ():
            stages = self.finished.named(ref)
            if stages[0].depth or entry.face not in BROAD or len(stages) > 1 or stages[0].threaded:
                yield ref

    def _before_welding(self, ref: str, entry: InFace) -> InFace | None:
        """A large hole that is bored later is cut out with the blank, smaller."""
        if ref not in self.opened:
            return None if ref in self.later else entry
        assert isinstance(entry, Holes)
        plain = {
            "d": plus_minus(entry.nominal - 2 * _IN_A_HOLE, _IN_A_HOLE - 1),
            "ra": _AS_BURNT_RA,
            "chamfer": None,
            "far_chamfer": None,
            "countersink": None,
        }
        return entry.model_copy(update={**plain, "counterbore": ()})

    def _thickness(self, least: float) -> float:
        stocked = (t for t in self.shop.settings.stock.plate_thicknesses if t >= least)
        return (self.part.stock and self.part.stock.thickness) or min(stocked, default=least)

    def _stock(self) -> Stock:
        """Plate of the thickness that is welded, unless a flat bar has its section."""
        stock, plate = self.part.stock or Stock(), self.plate
        sizes = {"length": plate.length, "width": plate.width, "thickness": self.thickness}
        across = {"length": plate.width, "width": plate.length}
        stated = {key: value for key in (*sizes, "diameter", "inner") if (value := getattr(stock, key))}
        fits = any(stated.items() <= way.items() for way in (sizes, sizes | across))
        if (
            not fits
            or stock.kind not in (None, "plate", "flat")
            or self.thickness < plate.thickness + _CLEANS_UP * len(self.faces)
        ):
            raise ImpossibleError([error("plate_stock", self.component.where.at("stock"), id=self.id)])
        if stock.kind == "flat":
            return stock.model_copy(update={"thickness": self.thickness, "width": stock.width or plate.width})
        if self.thickness > min(plate.length, plate.width):  # a block would be cut across its least size
            stock = stock.model_copy(update={"length": plate.length, "width": plate.width})
        cut = self.written("supply") or self.opened or self.thickness not in self.shop.settings.stock.flat_thicknesses
        return stock.model_copy(update={"kind": "plate" if cut else stock.kind, "thickness": self.thickness})

    def members(self, plain: bool = False) -> list[Member]:
        slab = Slab(self.plate.length, self.plate.width, self.thickness, self.before.piece)
        origin = next(iter(self.component.at), None)
        return [self._member(slab, origin=origin, from_diameter=self.plate.from_diameter or 0)]

    @property
    def finished_slab(self) -> Slab:
        return Slab(self.plate.length, self.plate.width, self.plate.thickness, self.finished.piece)

    def as_welded(self) -> BlockWork:
        """In the coordinates of the finished plate, with all that was made before welding."""
        each = round((self.thickness - self.plate.thickness) / max(len(self.faces), 1), 6)
        piece = replace(self.finished.piece, stock={face: each * (face in self.faces) for face in FACES}, cuts={})
        work = BlockWork(self.finished, Start(self.start.blank, piece, self.start.axes))
        work.has_blank = True
        for ref, _ in entries(self.finished.part):
            if ref not in self.later:
                work.mark_as_made(ref)
            elif ref in self.opened:
                hole = self.finished.features[ref]
                work.piece = work.piece.with_cuts([Cut(hole, hole.bottom, _IN_A_HOLE)])
        return work

    def sizes(self) -> tuple[Words, Words]:
        plate = self.plate
        before, finished = (
            say("supply.size.box", l=plate.length, b=plate.width, t=t) for t in (self.thickness, plate.thickness)
        )
        return before, finished

    def make(self) -> Plan:
        findings = tuple(beyond_reach(self.finished))
        if any(finding.severity == "error" for finding in findings):
            return Plan(self.part, self.shop, self.material, findings=findings)
        plan = self._plan(self._run(self.before.part, MILLED), self.finished.piece, findings)
        return replace(plan, finished_marks=tuple(finished_marks(self.finished)))

    def missed(self, after: Any) -> Iterator[Finding]:
        """A plate's roughness holds for what is machined on it, so with nothing machined it would be lost."""
        ra, drawing = self.component.ra, self.finished
        plain = not self.faces and all(feature.kind == "outline" for feature in drawing.features.values())
        if ra and ra < RAW_RA and plain:
            yield warning("plate_left_raw", self.component.where.at("ra"), id=self.id, ra=ra)

    def _fresh(self, route: Sequence[OperationSpec]) -> BlockWork:
        return started(self.before, self.start)

    def _draft(self) -> Replay[Any]:
        return generate(Replay(MILLED, self._fresh(())))

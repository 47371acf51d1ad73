"""Sawing and drilling a section."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from planner.base.findings import Finding, error
from planner.base.size import Size
from planner.base.wording import Phrase, Words, say
from planner.features.milled.holes import Holes
from planner.model.assembly import Sawn
from planner.model.material import Material
from planner.model.part import Part
from planner.model.plan import Clamp, Mark, Step
from planner.model.route import StepSpec
from planner.model.shop import Shop
from planner.planning.engine.bench import Bench, Steps, Trade
from planner.planning.engine.toolroom import pick
from planner.planning.engine.work import ALL, Envelope, Work
from planner.planning.holes import last_drill
from planner.planning.steps.blank import sawing
from planner.planning.steps.common import COMMON
from planner.planning.steps.drilling import drilling, moves_min, reaming, tapping
from planner.stock.blank import Blank

_MARKED_WITHIN = 1
_SKETCHED = (Mark("feature", 0, 0, 0, 0),)


class SectionWork(Work):
    may_go_oversize = True

    def __init__(
        self, part: Part, shop: Shop, material: Material, blank: Blank, piece: Sawn, holes: Mapping[str, Holes]
    ) -> None:
        super().__init__(part, shop, material, blank)
        self.piece, self.holes = piece, holes
        self.made: frozenset[str] = frozenset()

    def snapshot(self) -> Sawn:
        return self.piece if self.made else replace(self.piece, holes=())

    def envelope(self) -> Envelope:
        piece = self.piece
        if piece.form.sizes.diameter:
            return Envelope(piece.length, self.mass_kg(), piece.wall, piece.height)
        return Envelope(piece.length, self.mass_kg(), piece.wall, width=piece.height, height=piece.width)

    @property
    def many_holes(self) -> bool:
        """Too many in the batch to mark out one by one."""
        holes, batch = sum(map(_count, self.holes.values())), self.part.batch
        return batch > 1 and holes * batch > self.shop.settings.milling.mark_out_holes

    def mark_as_made(self, name: str) -> bool:
        named = {ref for ref, holes in self.holes.items() if name in (ALL, ref, holes.id)}
        self.made |= named
        return super().mark_as_made(name) or bool(named)


STEPS = Steps[SectionWork]()


def _ends(piece: Sawn) -> Words:
    left, right = piece.mitre
    if not (left or right):
        return ""
    across = say("weld.section.across", size=piece.height) if piece.height != piece.width else ""
    if left and right:
        return say("weld.section.mitres", left=left, right=right, across=across)
    return say("weld.section.mitre", angle=left or right, across=across)


@STEPS.add("saw")
def saw(bench: Bench[SectionWork], spec: StepSpec) -> Step:
    """Saw it to length. Mitres that face each other leave an offcut, so each takes a cut of its own."""
    work = bench.work
    work.has_blank = True
    cuts = work.piece.mitre if any(work.piece.mitre) else (0,)
    area = sum(work.piece.form.area_mm2 / math.cos(math.radians(angle)) for angle in cuts)
    text = say(
        "weld.section.cut",
        what=say("step.saw", blank=work.blank.designation, length=work.blank.length),
        ends=_ends(work.piece),
    )
    return replace(sawing(bench, spec, area, text), passes=len(cuts), marks=_SKETCHED)


@STEPS.add("supply")
def supply(bench: Bench[SectionWork], spec: StepSpec) -> Step:
    """Have it cut by the stockist."""
    work = bench.work
    work.has_blank = True
    text = say("weld.section.cut", what=say("step.supply", blank=work.blank.designation), ends=_ends(work.piece))
    return Step("supply", text, manual=True, marks=_SKETCHED)


@STEPS.add("drill", "mill")
def drill_holes(bench: Bench[SectionWork], spec: StepSpec) -> list[Step]:
    """Make the holes of one entry. A plain hole with no depth goes through both walls of a tube."""
    work, piece = bench.work, bench.work.piece
    ref = next((ref for ref, holes in work.holes.items() if spec.of in (ref, holes.id)), None)
    if ref is None:
        bench.refuse("no_such_feature", "of", step=spec.kind, known=list(work.holes) or say("word.none"))
    holes, work.made = work.holes[ref], work.made | {ref}
    count = _count(holes)
    both = piece.hollow and not (holes.depth or holes.thread)
    length = 2 * piece.wall if both else min(holes.depth.nominal if holes.depth else piece.wall, piece.wall)
    reach = piece.width if both else length
    size = holes.d or Size(holes.thread.core_d if holes.thread else 0)
    reamed = (size.grade or math.inf) < bench.settings.milling.drilled.grade
    d = last_drill(work.shop, "tapped" if holes.thread else "reamed" if reamed else "drilled", size)
    walls = say("weld.section.both_walls" if both else "weld.section.one_wall") if piece.hollow else ""
    way, minutes = "mark", count * bench.settings.times.mark_out
    if bench.kind == "mill":
        way, minutes = "locate", moves_min(bench, count + 1)
    elif work.many_holes:
        way, minutes = "jig", minutes / work.part.batch + bench.settings.times.index
    marking = say(f"weld.section.{way}", count=count, places=list(_places(holes)))
    steps = [
        Step("mark_out", marking, time_min=minutes, manual=True, marks=_SKETCHED),
        drilling(bench, spec, d, length, reach, count, say("weld.section.drill", count=count, d=d, walls=walls)),
    ]
    if holes.thread:
        text = say("weld.section.tap", count=count, thread=holes.thread)
        steps.append(tapping(bench, spec, holes.thread, length, reach, count, text))
    elif reamed:
        steps.append(reaming(bench, spec, size, length, reach, count, say("weld.section.ream", count=count, size=size)))
    return steps


@STEPS.add()
def deburr(bench: Bench[SectionWork], spec: StepSpec) -> Step:
    """Break the edges of its ends or its holes, however long it is."""
    minutes = bench.settings.times.deburr * max(1, bench.work.piece.girth / 100)
    return Step("deburr", say("step.deburr"), (pick(bench, spec, "deburr").use(),), time_min=minutes, manual=True)


def _count(holes: Holes) -> int:
    return holes.count * (len(holes.at) or math.prod(len(sizes) or 1 for sizes in (holes.x, holes.y, holes.z)))


def closely_placed(holes: Holes) -> bool:
    """Closer than a scriber and a punch can put them."""
    sizes = (size for axis in holes.coordinates() for size in axis if size.toleranced)
    return any(size.limits()[1] - size.limits()[0] < _MARKED_WITHIN for size in sizes)


def _places(holes: Holes) -> Iterator[Phrase]:
    for axis, sizes in zip("xyz", (holes.x, holes.y, holes.z), strict=True):
        if stated := [size for point in holes.at if (size := getattr(point, axis))] or list(sizes):
            yield say(f"weld.section.{axis}", sizes=[say("weld.section.size", size=size) for size in stated])
    if holes.count > 1:
        yield say("weld.section.row", count=holes.count, pitch=holes.pitch)


def _hold(bench: Bench[SectionWork]) -> Clamp | None:
    return Clamp("vise", say("clamp.vise")) if bench.kind in ("saw", "drill", "mill") else None


def _undrilled(work: SectionWork) -> Iterator[Finding]:
    for ref, holes in work.holes.items():
        if ref not in work.made:
            yield error("feature_missing", holes.where, feature=say("size.d", size=holes.nominal), name=ref)


STEPS.join({name: kind for name, kind in COMMON.items() if name not in STEPS})
SAWN = Trade(STEPS, _hold, lambda work: [], _undrilled)

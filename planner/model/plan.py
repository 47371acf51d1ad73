"""A route with its tools, speeds, forces, times and findings. Nothing here is rounded for display."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from planner.base.findings import Finding
from planner.base.frozen import frozen
from planner.base.wording import Phrase, Words
from planner.features.feature import Contour, Feature
from planner.geometry.ends import Side, other
from planner.geometry.figures import Shape
from planner.geometry.piece import Piece
from planner.geometry.segment import Arc, Segment
from planner.model.machine import Machine
from planner.model.material import Material
from planner.model.origin import Origin
from planner.model.part import Part
from planner.model.route import ClampMethod, OperationSpec
from planner.model.shop import Shop
from planner.requirements.form import Outcome
from planner.stock.blank import Blank, Kerf

if TYPE_CHECKING:  # a turned part never loads these
    from planner.model.check_result import CheckResult
    from planner.model.weld_plan import WeldmentPlan

Level = Literal["fine", "other", "general", "paper"]  # of a tolerance, for its sample; or read from a certificate


@frozen
class MaterialUse:
    """The norm for one piece. The bar figures are None for a blank that is not cut from bars."""

    finished_mass_kg: float
    blank_mass_kg: float
    chips_kg: float
    kerf_kg: float
    bar_end_kg: float
    norm_kg: float
    utilisation: float
    kerf: float = 0
    end_loss: float = 0
    length_per_piece: float | None = None
    bar_length: float | None = None
    pieces_per_bar: int | None = None
    bars: int | None = None
    bar_designation: Words | None = None
    cut_length: float | None = None  # to have the stockist cut, where most of a heavy bar would be left


@frozen
class Alternative:
    """Another route that passed, and what it would add to the cost of the batch."""

    summary: Phrase
    dearer_by: float
    key: str = ""  # what an adjustment calls it


@frozen
class ToolUse:
    """One tool or gauge from the store; for a family, one size of it."""

    id: str
    name: Words
    gauge: bool = False
    f_min: float | None = None
    f_max: float | None = None
    ap_max: float | None = None


@frozen
class Mark:
    """A surface that a sketch draws bold and dimensions: `d0` at `z0` to `d1` at `z1`.

    A face has z0 == z1. A `feature` mark points at the workpiece's feature of that key, and a `recess` is open to
    `side`. Where `shape` is not given, the sketch tells it from the metal. `cuts` are a contour's outline.
    """

    surface: Literal["outer", "inner", "face", "feature", "recess"]
    z0: float
    z1: float
    d0: float
    d1: float
    label: Words | None = None
    feature: str | None = None
    arc: Arc | None = None
    shape: Shape | None = None
    cuts: tuple[Segment, ...] = ()
    side: Side | None = None

    @staticmethod
    def along(s: Segment, inner: bool, label: Words | None = None) -> "Mark":
        return Mark("inner" if inner else "outer", s.z0, s.z1, s.d0, s.d1, label, arc=s.arc)

    @staticmethod
    def round(contour: Contour) -> list["Mark"]:
        z0, z1, cuts = contour.z0, contour.z1, contour.cuts
        if recess := contour.recess if not cuts else None:
            low, high = recess.low.smallest(), recess.high.largest()
            return [Mark("recess", z0, z1, low, high, contour.caption, side=contour.side)]
        line = Mark.along(Segment(z0, z1, cuts[0].d0, cuts[-1].d1), contour.inner, contour.caption)
        return [replace(line, shape=contour.shape, cuts=cuts)]

    @staticmethod
    def of(feature: Feature) -> "Mark":
        return Mark("feature", feature.z0, feature.z1, feature.d, feature.d, feature.label, feature.key)

    @property
    def segment(self) -> Segment:
        return Segment(self.z0, self.z1, self.d0, self.d1, self.arc)

    def moved(self, origin: float, sign: int) -> "Mark":
        s = self.segment.moved(origin, sign)
        d0, d1 = (s.d0, s.d1) if s.length else (self.d0, self.d1)
        cuts = tuple(cut.moved(origin, sign) for cut in self.cuts[::sign])
        side = other(self.side) if self.side and sign < 0 else self.side
        return replace(self, z0=s.z0, z1=s.z1, d0=d0, d1=d1, arc=s.arc, cuts=cuts, side=side)


@frozen
class Step:
    kind: str
    text: Words
    tools: tuple[ToolUse, ...] = ()  # the cutting tool first, then gauges
    d_start: float | None = None
    d_end: float | None = None
    z_start: float | None = None
    z_end: float | None = None
    vc: float | None = None
    n: float | None = None
    f: float | None = None
    ap: float | None = None
    passes: int | None = None
    force_n: float | None = None
    power_kw: float | None = None
    torque_nm: float | None = None
    time_min: float = 0
    manual: bool = False  # hand time, not machine time
    cut: Literal["rough", "finish"] | None = None
    marks: tuple[Mark, ...] = ()
    why: tuple[Phrase, ...] = ()
    limits: tuple[float, float] | None = None  # of the diameter that it leaves, where that has its own tolerance
    safety: float | None = None  # what the clamp holds over what this cut needs
    n_max: float | None = None  # at constant cutting speed, the spindle rises from `n` to this
    life_min: float | None = None  # of the tool's edge in this cut
    edges: float = 0  # worn out by one piece
    edge_price: float = 0
    share: float = 1  # of the batch that it is done on; `time_min` is the mean over all pieces


@frozen
class Clamp:
    """How the work is held. `side` faces the tools; the jaws or the mandrel bear on Ø`d` from `z0` to `z1`."""

    method: ClampMethod
    text: Words
    d: float | None = None
    side: Side = "right"
    z0: float | None = None
    z1: float | None = None
    soft_jaws: bool = False
    tailstock: bool = False
    steady: Literal["fixed", "travelling"] | None = None
    steady_z: float | None = None
    fed: int = 0  # pieces from the length of bar in the spindle
    offset: float = 0  # of the spindle from the work's axis
    dialled: bool = False
    collet: bool = False
    bush: bool = False  # screwed into a fixture that covers its outer thread
    safety: float | None = None  # what it holds over what the worst cut needs


@frozen
class Wear:
    """What one tool loses to the batch. Part of an edge counts as a part, since the next job uses the rest."""

    tool: ToolUse
    edges: float
    cost: float


@frozen
class Operation:
    number: int
    kind: str
    machine: Machine
    steps: tuple[Step, ...]
    setup_min: float  # tBC
    piece_min: float  # tAC
    batch_min: float  # tBC + n·tAC; a furnace by whole loads
    clamp: Clamp | None = None
    piece: Piece | None = None  # the work after the operation, where it has a sketch
    mass_kg: float = 0  # of the work as it arrives
    kerf: Kerf | None = None  # of the plate that it supplies
    load_pieces: int | None = None  # a furnace: how many fit one load, and how long a load takes
    load_min: float | None = None
    component: str | None = None
    note: Words | None = None
    why: tuple[Phrase, ...] = ()
    wear: tuple[Wear, ...] = ()
    spans: tuple[range, ...] = ()  # of `steps`, for each step of the route
    origin: Origin | None = field(default=None, repr=False, compare=False)

    def steps_of(self, index: int) -> tuple[Step, ...]:
        """What one step of the route gave: an inspection gives many, and a refused step none."""
        return tuple(self.steps[at] for at in self.spans[index])

    @property
    def loads(self) -> int:
        """How many times a furnace is filled for the batch; 0 at any other workplace."""
        # From the time, since a weldment's component goes in at its own quantity.
        return round((self.batch_min - self.setup_min) / self.load_min) if self.load_pieces and self.load_min else 0

    @property
    def machine_min(self) -> float:
        """tAS."""
        return sum(step.time_min for step in self.steps if not step.manual)


@frozen
class Characteristic:
    """One thing to inspect. `lower` and `upper` are the limits themselves, in `unit`."""

    name: Words
    gauge: ToolUse | None = None
    lower: float | None = None
    upper: float | None = None
    unit: str = "mm"
    level: Level = "other"
    sample: int = 1  # how many pieces of the batch are measured, the first among them


@dataclass(frozen=True)
class Plan:
    """With an error among its findings, the other fields hold only what could be worked out."""

    part: Part
    shop: Shop = field(repr=False, compare=False)
    material: Material
    blank: Blank | None = None
    material_use: MaterialUse | None = None
    operations: tuple[Operation, ...] = ()
    characteristics: tuple[Characteristic, ...] = ()
    findings: tuple[Finding, ...] = ()
    finished: Piece | None = None  # the drawing
    finished_marks: tuple[Mark, ...] = ()  # its dimensions
    route: tuple[OperationSpec, ...] = ()  # written out far enough to give this plan again
    components: Mapping[str, "Plan"] = field(default_factory=dict)  # of a weldment, each at its whole quantity
    weldment: "WeldmentPlan | None" = None
    checks: tuple["CheckResult", ...] = ()
    alternatives: tuple["Alternative", ...] = ()
    outcomes: tuple[Outcome, ...] = ()  # of its form and position tolerances

    @property
    def ok(self) -> bool:
        return not any(finding.severity == "error" for finding in self.findings)

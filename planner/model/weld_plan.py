"""What a plan knows about a weldment beyond its operations."""

from typing import TYPE_CHECKING, Literal

from planner.base.frozen import frozen
from planner.base.wording import Phrase, Words
from planner.formulas.joints import ONE_EDGE, JointSection
from planner.model.material import Material
from planner.model.welding_catalog import RunSetting, WeldProcess
from planner.stock.blank import Blank

if TYPE_CHECKING:
    from planner.model.assembly import Assembly, Seam
    from planner.model.preheat import Preheat
    from planner.model.weldment import Weld


@frozen
class ComponentLine:
    """One item of the weldment's parts list. Masses are of one piece; `quantity` is for one weldment."""

    id: str
    item: int  # its number on the sketch
    name: str
    drawing: str
    quantity: int
    material: Material
    blank: Blank
    before_welding: Words  # its overall sizes
    finished: Words
    finished_mass_kg: float
    norm_kg: float


@frozen
class Consumable:
    """Filler, flux or gas for one weldment."""

    kind: Literal["filler", "flux", "gas"]
    name: Words
    amount: float
    unit: Literal["kg", "m³"]
    price: float  # of one unit


@frozen
class Runs:
    """Runs `first` to `last` of a joint, all on one side and with the same parameters."""

    first: int
    last: int
    side: int  # 1 or 2
    use: Literal["root", "fill"]
    setting: RunSetting
    section_mm2: float  # of one run
    speed_cm_min: float
    heat_input_kj_mm: float
    t85_s: float | None  # None for austenitic steel
    wire_m_min: float | None
    arc_min: float  # of all these runs, in all the seams

    @property
    def woven(self) -> bool:
        return self.setting.uphill

    @property
    def count(self) -> int:
        return self.last - self.first + 1


@frozen
class WeldTest:
    method: str
    standard: str
    acceptance: str  # its standard
    level: str
    extent: float = 100  # per cent of the weld's length
    testing_level: str = ""  # of a volume test


@frozen
class Heat:
    """The temperatures of one weld."""

    preheat_c: float | None  # as prescribed: the engineer's value, or the computed one
    interpass_c: float
    post_heat_c: tuple[float, float] | None = None
    post_heat_min: float = 0
    slow_cooling: bool = False


@frozen
class WeldPlan:
    """One joint. Amounts and times are for all its seams in one weldment."""

    id: str
    weld: "Weld"
    names: tuple[str, ...]  # of the components it joins
    materials: tuple[Material, ...]
    thicknesses: tuple[float, ...]
    pipes: tuple[float, ...]  # the outer diameter of each that is a tube, otherwise 0
    bevelled: str  # the id of the one that is bevelled, where only one is
    tee: bool  # one part stands on the face of another
    set_back: float  # what bevelling takes off the edge to open the root gap
    process: WeldProcess
    position: str
    level: str
    section: JointSection
    seams: tuple["Seam", ...]
    runs: tuple[Runs, ...]
    preheat: "Preheat"
    heat: Heat
    tack_length: float
    deposit_kg: float
    consumables: tuple[Consumable, ...]
    tests: tuple[WeldTest, ...]
    wait_h: float = 0  # from welding to testing
    purged: bool = False  # gas shields the back of the weld
    backed: bool = False  # a spigot lies under the root
    saddle: bool = False  # round a branch on the side of a tube
    partial: bool = False  # a butt weld that does not go right through
    clearance: float = 0  # on the diameter, that the plan adds where one part goes into the other
    notes: tuple[Phrase, ...] = ()
    operations: tuple[int, ...] = ()  # the numbers of those that weld it
    relief: "StressRelief | None" = None

    @property
    def preheat_c(self) -> float | None:
        return self.heat.preheat_c

    @property
    def interpass_c(self) -> float:
        return self.heat.interpass_c

    @property
    def hydrogen_release(self) -> bool:
        return self.heat.post_heat_c is not None

    @property
    def sealed(self) -> bool:
        """A submerged arc falls through an open root, so a hand run closes it first."""
        return bool(self.process.flux) and self.section.gap > 1 and not self.backed

    @property
    def pickled(self) -> bool:
        return self.process.steels != "ferritic"

    @property
    def one_edge(self) -> bool:
        return self.section.kind in ONE_EDGE

    @property
    def bevelled_ids(self) -> list[str]:
        if not self.section.bevel_mm2:
            return []
        return [self.bevelled] if self.one_edge else list(dict.fromkeys(self.weld.joins))

    @property
    def bevelled_name(self) -> str:
        return self.names[self.weld.joins.index(self.bevelled)]

    @property
    def length_m(self) -> float:
        return self.length / 1000

    @property
    def length(self) -> float:
        return sum(seam.length * seam.count for seam in self.seams)

    @property
    def run_count(self) -> int:
        return self.runs[-1].last

    @property
    def arc_min(self) -> float:
        return sum(runs.arc_min for runs in self.runs)


@frozen
class StressRelief:
    thickness: float
    temperature_c: tuple[float, float]
    hold_min: float
    rate_c_h: float
    load_c: float  # into and out of the furnace below this
    why: Phrase

    @property
    def cycle_min(self) -> float:
        return self.hold_min + 2 * 60 * max(sum(self.temperature_c) / 2 - self.load_c, 0) / self.rate_c_h


@frozen
class WeldmentPlan:
    components: tuple[ComponentLine, ...]
    welds: tuple[WeldPlan, ...]
    consumables: tuple[Consumable, ...]  # of all welds, summed by name
    stress_relief: StressRelief | None
    assembly: "Assembly"

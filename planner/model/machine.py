"""A machine or another workplace. A limit that is left out does not limit."""

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from planner.base.fields import Count, Flag, Names, NonNegative, Positive, Text, Texts
from planner.base.model import Model


class Machine(Model):
    id: Text
    name: Names
    type_name: Names | None = None  # without its maker, for when it stands in for a subcontractor's machine
    enabled: Flag = True
    kinds: Texts  # kinds of operation
    source: Text = ""
    assumed: Texts = ()  # keys whose values no source gives
    subcontract: Flag = False
    oversize: Flag = False  # taken only for a weldment or a block that no other machine fits, or when named
    # A built-in subcontractor, in a shop that has only its own workplaces.
    stand_in: SkipJsonSchema[bool] = Field(default=False, exclude=True)

    rate: NonNegative = 0  # an hour
    price_per_kg: NonNegative | None = None
    price_per_m: tuple[tuple[Positive, NonNegative], ...] = ()  # of cut; rows: up to this thickness, the price
    minimum_charge: NonNegative = 0
    setup_min: NonNegative = 0
    handling_min: NonNegative = 0
    step_min: NonNegative = 0  # to approach and to measure
    tool_change_min: NonNegative = 0  # where a step takes another tool than the one before
    pass_min: NonNegative = 0  # return and infeed

    min_diameter: Positive | None = None
    max_diameter: Positive | None = None
    max_length: Positive | None = None
    max_width: Positive | None = None
    max_height: Positive | None = None
    max_mass_kg: Positive | None = None
    travel: Positive | None = None  # the longest single cut or stroke

    power_kw: Positive | None = None
    efficiency: Positive = 0.8
    max_torque_nm: Positive | None = None
    max_force_n: Positive | None = None
    min_rpm: Positive | None = None
    max_rpm: Positive | None = None
    rpm_steps: tuple[Positive, ...] = ()
    max_speed: Positive | None = None  # of a band, a broach or a wheel, m/min
    max_thread_feed: Positive | None = None  # of the slide when it cuts a thread, mm/min
    speed_factor: Positive = 1  # share of the catalog's carbide speeds or sawing rates that it reaches
    driven_min_rpm: Positive | None = None
    driven_max_rpm: Positive | None = None
    driven_power_kw: Positive | None = None
    driven_torque_nm: Positive | None = None

    chuck_diameter: Positive | None = None
    chuck_min_bore: Positive | None = None
    jaw_length: Positive = 30
    jaw_stroke: Positive | None = None  # of a power chuck, on the diameter
    grip_kn: Positive | None = None  # of all jaws together, at rest
    spindle_bore: NonNegative = 0
    largest_bar: Positive | None = None  # that its maker names, where the chuck passes less
    tailstock: Flag = False
    steady_diameter: Positive | None = None  # the largest work its steady rest takes; none without one
    vertical: Flag = False
    cnc: Flag = False  # it runs its cycle unattended; as a lathe, it holds a constant cutting speed
    feeds_bar: Flag = False  # a saw that feeds its own bar
    contouring: Flag = True  # it follows a curve

    min_bore: Positive | None = None
    max_bore: Positive | None = None
    max_drill: Positive | None = None
    min_module: Positive | None = None
    max_module: Positive | None = None
    max_helix: NonNegative | None = None
    max_face: Positive | None = None
    max_tool_diameter: Positive | None = None

    load_kg: Positive | None = None
    load_pieces: Count | None = None

    @property
    def priced(self) -> bool:
        """It has a price for its work, or a rate and times to apply that to."""
        if self.price_per_kg is not None or self.price_per_m:
            return True
        timed = self.setup_min or self.handling_min or self.load_kg or self.load_pieces
        return bool(self.rate and (timed or "setup_min" in self.model_fields_set))

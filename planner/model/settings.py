"""The shop's own numbers. Their defaults stand in the built-in shop.yaml."""

from planner.base.fields import Flag, NonNegative, Positive, Text, Texts
from planner.base.model import Model
from planner.model.cost_settings import Pricing, Sampling, ToolLife
from planner.model.milling_settings import MillingSettings
from planner.model.welding_catalog import WeldingSettings


class Company(Model):
    name: Text = ""
    address: Text = ""
    logo: Text | None = None
    author: Text = ""
    approver: Text = ""
    currency: Text = "Kč"


class Workplaces(Model):
    own_only: Flag
    outside_rate_factor: Positive
    outside_minimum_charge: NonNegative


class FormSettings(Model):
    """How one form of stock is sold. A bright one holds the class `fit` and the roughness `ra`."""

    standard: Text = ""
    sizes: tuple[Positive, ...] = ()
    fit: Text = ""
    ra: Positive | None = None
    straightness: Positive | None = None  # mm a metre
    price_factor: Positive = 1  # over hot-rolled round bar
    bar_lengths: tuple[Positive, ...] = ()
    allowance: Positive | None = None  # of a casting or a forging, a side
    workplace: Text = ""  # that delivers it


# The inspection documents of EN 10204, from the least exacting.
CERTIFICATES = ("2.1", "2.2", "3.1", "3.2")


class CutToLength(Model):
    """What a stockist asks for a piece cut from a bar, and when a buyer asks for one."""

    enabled: Flag
    surcharge: NonNegative  # a share of the price of the metal
    per_cut: NonNegative
    step: Positive  # a piece for several blanks is ordered in steps of this length
    few_bars: NonNegative  # up to so many whole bars, one that stays unused by over `unused_share` is worth replacing
    unused_share: NonNegative


class StockSettings(Model):
    diameters: tuple[Positive, ...]
    bar_lengths: tuple[Positive, ...]
    diameter_share: NonNegative
    diameter_extra: NonNegative
    facing_short: Positive
    facing_long: Positive
    short_up_to: Positive
    kerf: NonNegative
    end_loss: NonNegative
    fed_length: NonNegative
    fed_grip: Positive
    fed_facing: Positive
    min_remnant: NonNegative
    flat_widths: tuple[Positive, ...]
    flat_thicknesses: tuple[Positive, ...]
    plate_thicknesses: tuple[Positive, ...]
    flat_standard: Text
    forms: dict[str, FormSettings]
    cut_to_length: CutToLength


class Allowances(Model):
    """On the diameter, unless the name says otherwise."""

    finishing: Positive
    before_tempering: Positive
    shoulder: NonNegative
    grinding: tuple[tuple[Positive, ...], ...]  # rows: up to Ø, then one value for each of `grinding_lengths`
    grinding_lengths: tuple[Positive, ...]
    grinding_bore: tuple[tuple[Positive, Positive], ...]
    grinding_hardened: NonNegative
    reaming: Positive
    flank: Positive
    face_grinding: Positive
    milling_side: Positive


class Rules(Model):
    """Where one way of working ends and the next begins."""

    turning_grade: Positive
    turning_ra: Positive
    grinding_grade: Positive
    grinding_ra: Positive
    roughness_factor: Positive
    tailstock_ratio: Positive
    neck_ratio: Positive
    steady_ratio: Positive
    straighten_ratio: Positive
    slender_ratio: Positive
    jaw_clearance: NonNegative
    grip_min: Positive
    grip_enough: Positive
    skim_ratio: Positive
    driven_up_to: NonNegative
    collet_up_to: NonNegative
    mandrel_up_to: Positive
    grip_share: Positive
    grip_overhang: Positive
    soft_grip_min: Positive
    soft_grip_share: Positive
    thin_wall_share: Positive
    max_hrc_to_cut: Positive
    tap_up_to: Positive
    drill_up_to: Positive
    ream_up_to: Positive
    slender_depth_share: Positive
    grinding_j_per_mm3: Positive
    outside_up_to_kg: NonNegative


class HoldingError(Model):
    """As a dial reads it: at the jaws, and growing over 100 mm from there."""

    runout: NonNegative
    tilt: NonNegative = 0


class Accuracy(Model):
    """What processes hold, and what spoils it."""

    fine_turning_grade: Positive
    fine_turning_ra: Positive
    spigot_tolerance: Positive
    groove_ra: Positive
    parted_ra: Positive
    polishing_ra: Positive
    lapping_grade: Positive
    lapping_ra: Positive
    lapping_stock: Positive
    regrinding_stock: Positive
    quenched_grade: Positive
    quench_growth: NonNegative
    quench_runout: NonNegative
    quench_bend: NonNegative
    induction_reach: NonNegative
    nitride_growth: NonNegative
    straightened: Positive
    fit_grade: Positive
    fit_runout: Positive
    one_cut_grade: Positive
    turned_form: Positive
    ground_form: Positive
    hard_jaws: HoldingError
    soft_jaws: HoldingError
    collet: HoldingError
    dialled: HoldingError
    centre: HoldingError
    mandrel: HoldingError
    thread: HoldingError
    steady: HoldingError
    centreless: HoldingError
    table: HoldingError


class Holding(Model):
    safety: Positive
    grip_kn_per_mm: Positive
    least_grip_kn: Positive
    hard_friction: Positive
    soft_friction: Positive
    pressure_share: Positive
    wide_jaw_share: Positive
    mandrel_mpa: Positive
    driver_kn: Positive
    vise_kn: Positive
    bending_share: Positive
    whip_share: Positive
    steady_speed: Positive
    fed_rpm: Positive
    offset_rpm: Positive
    parting_rpm: Positive


class Times(Model):
    """Minutes, unless the name says otherwise."""

    shift_factor: Positive
    second_setup_share: NonNegative
    handling_per_kg: NonNegative
    crane_from_kg: Positive
    support: NonNegative
    approach_mm: NonNegative
    deburr: NonNegative
    measure: NonNegative
    mark_out: NonNegative
    index: NonNegative
    preserve: NonNegative
    basket: NonNegative
    basket_kg: Positive
    basket_pieces: Positive
    saw_feed: NonNegative
    spark_out: NonNegative
    straighten: NonNegative
    lap_centres: NonNegative
    feed_bar: NonNegative
    dial_in: NonNegative
    polish_per_dm2: NonNegative
    lap_per_dm2: NonNegative
    balance: NonNegative
    heating_per_mm: NonNegative
    hold: NonNegative
    temper: NonNegative
    anneal: NonNegative
    carburise_mm_per_root_hour: Positive
    nitride_mm_per_root_hour: Positive
    induction_mm_per_min: Positive
    induction_handling: NonNegative


class Settings(Model):
    source: Text = ""
    assumed: Texts = ()
    company: Company = Company.model_construct()
    workplaces: Workplaces
    stock: StockSettings
    allowances: Allowances
    rules: Rules
    accuracy: Accuracy
    holding: Holding
    times: Times
    tool_life: ToolLife
    sampling: Sampling
    pricing: Pricing
    milling: MillingSettings
    welding: WeldingSettings

"""The state of one piece on its way through a route. Turned parts, blocks and weldments each have their own."""

import copy
from abc import ABC, abstractmethod
from typing import Self

from planner.base.frozen import frozen
from planner.base.wording import Words, say
from planner.geometry.piece import Piece
from planner.model.material import CuttingClass, Kienzle, Material
from planner.model.part import Part
from planner.model.shop import Shop
from planner.requirements.coating import Coat, coat_of
from planner.requirements.heat_treatment import HeatTreatment
from planner.stock.blank import Blank

ALL = "all"


@frozen
class Envelope:
    """What a machine must take. Round work has a diameter; a block has a width and a height."""

    length: float
    mass_kg: float
    wall: float  # the thickest section, which sets furnace times
    diameter: float | None = None
    width: float | None = None
    height: float | None = None
    pieces: int = 1  # that are still one strip


class Work(ABC):
    """The state of one piece. Steps replace its attributes and never change them in place, so a fork is cheap."""

    may_go_oversize: bool = False

    def __init__(self, part: Part, shop: Shop, material: Material, blank: Blank) -> None:
        self.part = part
        self.shop = shop
        self.material = material
        self.blank = blank
        self.has_blank = False
        self.carburised = False
        self.coated = False
        self.straightened = False
        self.treated: tuple[HeatTreatment, ...] = ()

    def fork(self) -> Self:
        return copy.copy(self)

    @property
    def kienzle(self) -> Kienzle | None:
        return (self.material.kienzle_tempered if self.tempered else None) or self.material.kienzle

    @property
    def cutting_class(self) -> CuttingClass:
        return "tempered" if self.tempered else self.material.cutting_class

    @property
    def tempered(self) -> bool:
        return any(treatment.process in ("quench_temper", "harden") for treatment in self.treated)

    @property
    def threaded(self) -> bool:
        return False

    @property
    def may_temper_blank(self) -> bool:
        """Whether roughing before tempering would gain nothing."""
        return False

    def mass_kg(self) -> float:
        return self.snapshot().volume() * self.material.density * 1e-9

    def heat(self, treatment: HeatTreatment) -> None:
        """Take a heat treatment."""
        self.treated = (*self.treated, treatment)

    def mark_as_made(self, name: str) -> bool:
        """Take `name`, or `all` of the drawing, as made by a free-text step. False if nothing has that name."""
        listed = enumerate(self.part.heat_treatment, 1)
        treatments = [t for i, t in listed if name in (ALL, t.process, f"heat_treatment.{i}") and t not in self.treated]
        for treatment in treatments:
            self.heat(treatment)
        self.coated |= name in (ALL, "coating")
        return bool(treatments) or name == "coating"

    @property
    def coat(self) -> Coat | None:
        return coat_of(self.part.coating, self.shop.coatings.values()) if self.part.coating else None

    def masked(self, coat: Coat) -> list[Words]:
        """What must be kept bare, so that its size holds after coating."""
        return [say("word.fits_and_threads")] if coat.growth else []

    def coating_aim(self, coat: Coat) -> Words:
        """What the coating shop must know beyond the drawing's words."""
        return ""

    def remarks(self) -> list[Words]:
        """What the last step must hold beyond what its sentence says. Each is given once."""
        return []

    def sharp_edges(self) -> list[Words]:
        """The sections whose edges must not be broken."""
        return []

    def case_stock(self, treatment: HeatTreatment) -> float:
        """How much of a hardened layer will be ground away."""
        return 0.0

    def uncut_under(self, treatment: HeatTreatment) -> list[Words]:
        """Surfaces to be treated that still carry so much metal that cutting it would take the layer off."""
        return []

    def zone_names(self, treatment: HeatTreatment) -> list[Words]:
        """What a treatment's `only` stands for, as the hardening shop would read it."""
        return list(treatment.only)

    def hardened_length(self, treatment: HeatTreatment) -> float:
        return self.envelope().length

    @abstractmethod
    def snapshot(self) -> Piece:
        """The metal as it stands."""

    @abstractmethod
    def envelope(self) -> Envelope: ...

    def envelope_at(self, operation: str) -> Envelope:
        """What this kind of operation handles."""
        return self.envelope()

"""What the child process finds in a STEP file, in values that need neither the kernel nor numpy."""

from dataclasses import dataclass
from typing import Any

from planner.base.wording import Phrase

VOLUME_SLACK = 0.02  # between a draft and its solid, without a warning


@dataclass(frozen=True)
class Reading:
    """Volumes are in mm³. The extents of a turned part are its length and its diameter."""

    keys: dict[str, Any]  # its lists hold `Line`s
    kind: str
    volume: float
    solid_volume: float
    extents: tuple[float, ...]
    solid_extents: tuple[float, ...]
    extents_agree: bool
    faces: int
    missed: tuple[tuple[int, Phrase], ...]  # groups of faces: how many, and what and where they are
    guesses: tuple[Phrase, ...] = ()
    unplaced: tuple[Phrase, ...] = ()  # tolerances
    gap: float = 0  # between faces that should meet, where that is too wide
    toleranced: int = 0
    material: str | None = None

    @property
    def volume_error(self) -> float:
        return self.volume / self.solid_volume - 1

    @property
    def faces_missed(self) -> int:
        return sum(count for count, _ in self.missed)


@dataclass(frozen=True)
class Line:
    """An entry of a list, with its comment."""

    values: dict[str, Any]
    remarks: tuple[Phrase, ...] = ()
    guesses: tuple[Phrase, ...] = ()

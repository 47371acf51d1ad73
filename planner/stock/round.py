"""Round bar."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.typed import figure
from planner.base.wording import Phrase, say
from planner.stock.form import NUMBER, Bar, Sizes, Stated


@frozen
class RoundBar(Bar):
    """Hot rolled."""

    kind = "bar"

    diameter: float

    @property
    def sizes(self) -> Sizes:
        return Sizes(self.diameter)

    @property
    def name(self) -> Phrase:
        return say("bar.round", diameter=self.diameter)

    @classmethod
    def read(cls, text: str) -> Self | None:
        match = re.fullmatch(rf"kr {NUMBER}", text)
        return cls(figure(match[1])) if match else None

    @classmethod
    def stated(cls, sizes: Stated, fit: str) -> Self | None:
        return cls(sizes.diameter.nominal) if sizes.diameter else None

    def keys(self) -> dict[str, object]:
        return {"diameter": self.diameter}

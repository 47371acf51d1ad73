"""A standard taper, and the end of a cone."""

import re
from typing import Annotated, Self

from pydantic import BeforeValidator

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.size import Size
from planner.base.typed import UNSIGNED, Typed, callout, figure, plain, shown
from planner.base.wording import Wording
from planner.formulas import tapers


@frozen
class Taper(Typed):
    """Morse 4, or a ratio such as '1:10' with d as the large end."""

    ratio: float
    morse: int | None = None

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, r"kuzel(?:ovitost)?|taper|c\.|no\.|[▷◁⊳⊲⌲]", "228|296|22 ?0420")
        if match := re.fullmatch(r"(?:morse|mk|mt)[ -]?(\d)", text):
            if int(match[1]) in tapers.MORSE:
                return cls(tapers.morse(int(match[1])).ratio, int(match[1]))
        elif (
            (match := re.fullmatch(rf"({UNSIGNED}) ?[:/] ?({UNSIGNED})", text))
            and figure(match[1])
            and figure(match[2])
        ):
            return cls(figure(match[2]) / figure(match[1]))
        raise Fault("not_a_taper", value=shown(value))

    @property
    def large_end(self) -> Size | None:
        return None if self.morse is None else Size(tapers.morse(self.morse).gauge_d)

    def worded(self, wording: Wording) -> str:
        return f"1:{wording.number(self.ratio)}" if self.morse is None else f"Morse\u00a0{self.morse}"


def _end_size(value: object) -> object:
    return Size(0) if not isinstance(value, Size) and re.fullmatch(r"[Øø]?0([.,]0*)?", plain(value)) else value


EndSize = Annotated[Size, BeforeValidator(_end_size)]  # 0 is a point

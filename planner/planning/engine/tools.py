"""A tool of one size, and the gauge for a size."""

import math
from functools import lru_cache

from planner.base.frozen import frozen
from planner.base.size import Size
from planner.base.thread import Thread
from planner.base.wording import Name, Phrase, say
from planner.model.plan import ToolUse
from planner.model.shop import Shop
from planner.model.tool import Tool

# A gauge must tell this many parts of the tolerance apart.
GAUGE_DIVISIONS = 7


@frozen
class Picked:
    """A tool; of a family, one size."""

    tool: Tool
    size: float | None = None
    why: tuple[Phrase, ...] = ()
    label: Size | Thread | None = None

    def _scaled(self, per_size: float | None) -> float | None:
        return per_size * self.size if per_size and self.size else None

    @property
    def name(self) -> Name:
        return self.tool.name.filled(size=self.label or self.size, thread=self.label or say("size.d", size=self.size))

    @property
    def reach(self) -> float:
        return min(self.tool.reach or math.inf, self._scaled(self.tool.reach_per_size) or math.inf)

    @property
    def min_bore(self) -> float:
        return max(self.tool.min_bore or 0, self._scaled(self.tool.min_bore_per_size) or 0)

    @property
    def ap_max(self) -> float:
        return min(self.tool.ap_max or math.inf, self._scaled(self.tool.ap_per_size) or math.inf)

    @property
    def feed(self) -> float:
        start = self._scaled(self.tool.f_per_size) or self.tool.f or self.tool.f_max or self.tool.f_min or 0.1
        return min(max(start, self.tool.f_min or 0), self.tool.f_max or math.inf)

    def use(self, teeth: int = 1) -> ToolUse:
        """As the plan lists it. The plan's feeds are for one turn, so a cutter's range is multiplied by its teeth."""
        tool = self.tool
        sized = any("{" in text for text in tool.name.texts.values())
        suffix = str(self.label).replace(" ", "") if self.label else f"{self.size:g}" if self.size else ""
        return ToolUse(
            id=f"{tool.id}-{suffix}" if sized and suffix else tool.id,
            name=self.name,
            gauge=tool.gauge,
            f_min=tool.f_min and tool.f_min * teeth,
            f_max=tool.f_max and tool.f_max * teeth,
            ap_max=self.ap_max if math.isfinite(self.ap_max) else None,
        )


def has_size(tool: Tool, size: float) -> bool:
    if tool.sizes:
        return any(abs(size - stocked) < 1e-6 for stocked in tool.sizes)
    if not (tool.size_min or 0) - 1e-6 <= size <= (tool.size_max or math.inf) + 1e-6:
        return False
    return not tool.size_step or abs(size / tool.size_step - round(size / tool.size_step)) < 1e-4


@lru_cache(maxsize=512)
def gauge(shop: Shop, measures: str, size: Size | Thread | None = None) -> ToolUse | None:
    """A limit gauge for a fit where there is one, otherwise the first instrument that is fine enough."""
    nominal = size.nominal if isinstance(size, Size) else size.d if size else None
    low, high = size.limits() if isinstance(size, Size) else (0, math.inf)
    kinds = [f"{measures}_fit", measures] if isinstance(size, Size) and size.fit else [measures]
    tools = [
        t for kind in kinds for t in shop.tools.values() if kind in t.does and (not nominal or has_size(t, nominal))
    ]
    fine = [tool for tool in tools if (tool.resolution or 0) * GAUGE_DIVISIONS <= high - low + 1e-9]
    best = fine[0] if fine else min(tools, key=lambda tool: tool.resolution or 0, default=None)
    return Picked(best, nominal, label=size).use() if best else None


def gauges(shop: Shop, measures: str, size: Size | Thread | None = None) -> tuple[ToolUse, ...]:
    found = gauge(shop, measures, size)
    return (found,) if found else ()

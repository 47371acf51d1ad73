"""Where each sketch of a routing stands, and where an operation is divided between pages.

The heights are estimates and the printing engine has the last word, so a shop's own styles cost paper at worst.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from planner.documents.sheets.route_rows import OperationRows, RowMaker
from planner.documents.sketches.pieces import BESIDE_WIDTH, RouteSketches
from planner.model.plan import Operation

FIRST_PAGE, PAGE = 188.5, 177.5  # between the margins, in mm
_TABLE_HEAD = 8.4
_SHARED_COLUMN = 88  # narrower sketches get one width, so that their steps line up
_SMALLER = (0.85, 0.7)
_LEAST_ROWS = 2


class Thrift(NamedTuple):
    """How much of a page may stay empty before an operation that would fit the next is squeezed in or divided."""

    shrink: float
    divide_text: float  # an operation with no sketch
    divide: float


# The first leaves no page half empty. Each of the others is taken only where it saves a page.
_THRIFTS = (Thrift(0.3 * PAGE, 0.3 * PAGE, 0.48 * PAGE), Thrift(0, 0, 0.48 * PAGE), Thrift(0, 0, 0.25 * PAGE))


@dataclass
class Pages:
    room: float  # left on the last page
    count: int = 1
    first_gap: float = 0  # left empty on the first page
    groups: list[OperationRows] = field(default_factory=list)

    def add(self, rows: OperationRows) -> None:
        if rows.height > self.room:
            self.turn()
        self.groups.append(rows)
        self.room -= rows.height

    @property
    def divisions(self) -> int:
        return sum(rows.continued for rows in self.groups)

    def turn(self) -> None:
        if self.count == 1:
            self.first_gap = self.room
        self.count, self.room = self.count + 1, PAGE - _TABLE_HEAD

    def end_with(self, blocks: Sequence[float]) -> None:
        """Blocks of these heights follow the operations."""
        for height in blocks:
            if height > self.room:
                self.count, self.room = self.count + 1, PAGE
            self.room -= height


def paged(
    operations: Sequence[Operation], maker: RowMaker, sketches: RouteSketches, above: float, after: Sequence[float]
) -> Pages:
    """`above` is the height of what the first page has before them, and `after` that of each list at the end."""
    widths = [sketch.width() for operation in operations if (sketch := sketches.of(operation))]
    column = max((width for width in widths if width <= _SHARED_COLUMN), default=0)
    wholes = [_sketched(maker.rows(operation), sketches, column) for operation in operations]

    def laid_out(thrift: Thrift) -> Pages:
        pages = Pages(FIRST_PAGE - _TABLE_HEAD - above)
        for whole in wholes:
            _place(whole, pages, maker, sketches, column, thrift)
        pages.end_with(after)
        return pages

    pages = laid_out(_THRIFTS[0])
    for thrift in _THRIFTS[1:]:
        if pages.count > 1 and pages.room > PAGE / 2 and (tighter := laid_out(thrift)).count < pages.count:
            pages = tighter
    # Where two can never share a page, saying so spares WeasyPrint laying the second out twice.
    pages.groups[1:] = [replace(b, new_page=a.height + b.height > PAGE) for a, b in pairwise(pages.groups)]
    return pages


def _sketched(rows: OperationRows, sketches: RouteSketches, column: float, share: float = 1) -> OperationRows:
    """With its sketch beside the steps or under them, whichever is lower."""
    sketch = sketches.of(rows.operation, share)
    under = replace(rows, sketch=sketch, beside=0)
    if sketch is None or (width := sketch.width()) > BESIDE_WIDTH + 1:
        return under
    beside = replace(under, beside=round(max(width, column) + 3))
    return beside if beside.height <= under.height else under


def _place(
    whole: OperationRows, pages: Pages, maker: RowMaker, sketches: RouteSketches, column: float, thrift: Thrift
) -> None:
    page = PAGE - _TABLE_HEAD
    if whole.height <= pages.room:
        return pages.add(whole)
    # A smaller sketch is a lesser evil than a divided operation.
    for room in (pages.room, page) if pages.room > thrift.shrink else (page,):
        within_reach = whole.sketch and 0 < whole.height - room < 0.2 * whole.sketch.height()
        for share in _SMALLER if within_reach else ():
            if (smaller := _sketched(whole, sketches, column, share)).height <= room:
                return pages.add(smaller)
    if whole.height <= page and pages.room <= (thrift.divide if whole.sketch else thrift.divide_text):
        return pages.add(whole)
    rest, done = whole, 0
    while rest.height > pages.room:
        first = _first_part(rest, pages.room)
        if first is None and pages.room == page:  # not even a few rows fit a page
            break
        if first:
            pages.add(first)
            done += len(first.steps)
            rest = maker.rows(whole.operation, done)
            if not any(rows.sketch for rows in pages.groups if rows.operation is whole.operation):
                rest = _sketched(rest, sketches, column)
        if rest.height > page or first:
            pages.turn()
        else:
            break
    return pages.add(rest)


def _first_part(rows: OperationRows, room: float) -> OperationRows | None:
    """As many steps as fit, with the sketch if a few do beside it or above it. Some are always left for later."""
    for kind in (rows, replace(rows, sketch=None, beside=0)):
        counts = range(len(rows.steps) - _LEAST_ROWS, _LEAST_ROWS - 1, -1)
        if count := next((count for count in counts if kind.height_with(count) <= room), 0):
            return replace(kind, steps=rows.steps[:count])
    return None

"""From a kept order to its job: the parts as they stand today or were sawn, and the cutting plan that was kept."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from planner.base.findings import Finding, InputError, PlannerError, error, warning
from planner.base.resources import BUILT_IN
from planner.base.typed import shown
from planner.model.job import Job
from planner.model.kept import Costed, KeptOrder, KeptPart, Source, Totals
from planner.model.order import BarRow, Group, Order, PartRow, StockKey, group_name, stock_key
from planner.model.plan import Plan
from planner.model.shop import Shop
from planner.ordering.cautions import cautions
from planner.ordering.group import tally
from planner.ordering.kept_cutting import cutting_of, group_of
from planner.ordering.kept_figures import costed, differ, totals_of, with_row_figures
from planner.ordering.kept_sources import SourceFinder, changed_since, sources_of
from planner.ordering.needs import Need, plan_rows
from planner.ordering.order import Progress, bought_items, cut_groups, grouped
from planner.ordering.rack import Rack, free_remnants, left_by, used_by, without
from planner.ordering.terms import Terms
from planner.reading.kept import Book
from planner.reading.lists.part_finder import EXAMPLES, PartFinder
from planner.reading.lists.stock_rows import StockRows
from planner.reading.parts.texts import part_texts

# Which groups of an order that is not sawn yet are cut anew.
Replan = Literal["none", "outdated", "all"]


@dataclass(frozen=True)
class Line:
    """One row of `parts`. Rows of one part share a plan."""

    kept: KeptPart
    plan: Plan
    today: Costed

    def row(self, renewed: bool = False) -> KeptPart:
        """With its part's title, and with today's figures where it has none for its quantity."""
        old, part = self.kept.costed, self.plan.part
        figures = old if old and old.quantity == self.kept.quantity and not renewed else self.today
        return self.kept.model_copy(update={"name": part.name, "drawing": part.drawing, "costed": figures})


@dataclass(frozen=True)
class Reopened:
    job: Job
    lines: tuple[Line, ...]
    outdated: tuple[Finding, ...]  # why the kept cutting plan no longer holds
    sources: tuple[Source, ...] = ()  # what the parts were planned from
    unused: tuple[Finding, ...] = ()  # free remnants that a new plan would take

    @property
    def today(self) -> Totals:
        return totals_of([line.row(renewed=True) for line in self.lines])

    def kept(self, order: KeptOrder) -> KeptOrder:
        """`order` with what has been worked out for it. The figures that it has stay."""
        changes: dict[str, object] = {} if order.sawn else {"cutting": cutting_of(self.job.order)}
        if len(self.lines) == len(order.parts):
            parts = tuple(line.row() for line in self.lines)
            totals = totals_of(parts)
            if order.totals and not any(line.kept.costed for line in self.lines) and differ(order.totals, totals):
                parts, totals = order.parts, order.totals  # it has only totals, and its rows' shares are not known
            purchase = round(sum(round(line.cost, 2) for line in self.job.order.lines), 2)
            changes |= {"parts": parts, "totals": totals.model_copy(update={"purchase": purchase})}
            changes |= {"sources": self.sources}
        return order.model_copy(update=changes)


def reopen(
    kept: KeptOrder,
    file: Path | None,
    book: Book,
    shop: Shop,
    replan: Replan,
    *,
    confined: bool = False,
    progress: Progress | None = None,
    try_rack: bool = False,
) -> Reopened:
    """`file` is the order's own, whose claim on the rack is not another's. Nothing is written.

    With `try_rack`, the groups that stay are also tried with the remnants that are free today.
    """
    kept, root, unused = with_row_figures(kept), book.folder.parent, list[Finding]()
    terms, notes = Terms.of(shop, certificate=kept.certificate), list[Finding]()
    finder = SourceFinder(replace(shop, folder=shop.folder or root), root, kept.sources if kept.sawn else (), confined)
    try:
        rows = [_part_row(part, finder, root, notes) for part in kept.parts]
        with part_texts(finder.texts):
            plans, needs, warnings = plan_rows((row for row, _ in rows), finder, terms.applied_to(shop))
        needs += _blanks(kept, shop, notes)
    except PlannerError as failure:
        if not kept.sawn:
            raise
        rows, plans, needs = [], [], []
        warnings = [warning("kept_parts_lost", failure.findings[0].where, cause=failure.findings[0].phrase)]
    rack = Rack(book.rack.rack().remnants, shop)
    old = _old_groups(kept, shop)
    if kept.sawn:
        groups, after, outdated = list(old.values()), rack.remnants, list[Finding]()
        notes += _other_blanks("kept_sawn_differs", kept, needs, old) if needs else ()
    else:
        free = free_remnants(rack, book, shop, file) if kept.use_rack else []
        holding, outdated = _holding(kept, needs, old, free, terms)
        if replan == "none" and kept.cutting:
            groups = [holding.get(key, group) for key, group in old.items()]
        else:
            settled = {} if replan == "all" else holding
            groups = cut_groups(_bars(needs), free, terms, shop.settings, progress, settled)
        if try_rack and replan != "all":
            unused += _unused(holding.values(), free, terms, shop)
        after = [*without(rack.remnants, used_by(groups)), *left_by(groups)]
        notes += rack.warnings if kept.use_rack else ()
    lines = tuple(_lines(kept.parts, [path for _, path in rows], plans))
    notes += _other_drawings(lines)
    findings = (*notes, *warnings, *cautions(groups, terms, shop.settings))
    order = Order(kept.order, shop, terms.kerf, terms.end_loss, tuple(groups), (), tuple(after), tuple(plans), findings)
    order = replace(
        order, items=bought_items(needs, terms), sawn=kept.sawn, inputs=(book.rack.path, *filter(None, [file]))
    )
    if kept.cutting and (kept.sawn or replan == "none"):
        order = _as_cut(order, kept.cutting.kerf, kept.cutting.end_loss, kept.cutting.min_remnant)
    dues = tuple(
        min(filter(None, (line.kept.due or kept.due for line in lines if line.plan is plan)), default=None)
        for plan in plans
    )
    # Parts that need other blanks than the plan cuts are not the ones that belong to it.
    cut = {stock_key(group): tally(group.wanted) for group in groups}
    fitting = cut == {key: tally(blanks) for key, blanks in grouped(_bars(needs)).items()}
    sources = sources_of(kept.parts, [path for _, path in rows], finder.texts, root) if fitting else kept.sources
    job = Job(order, kept.due, kept.customer, kept.note, dues)
    return Reopened(job, lines, tuple(outdated), sources, tuple(unused))


def _unused(groups: Iterable[Group], free: Sequence[BarRow], terms: Terms, shop: Shop) -> Iterator[Finding]:
    for group in groups:
        shortest, used = min(row.length for row in group.wanted), used_by([group])
        spare = (row for row in without(free, used) if stock_key(row) == stock_key(group) and row.length >= shortest)
        if group.lines and any(spare):
            anew = cut_groups(list(group.wanted), free, terms, shop.settings, None, {})
            if lengths := [row.length for row in without(used_by(anew), used)]:
                yield warning("kept_remnant_unused", group=group_name(group), lengths=lengths)


def _part_row(part: KeptPart, finder: PartFinder, root: Path, notes: list[Finding]) -> tuple[PartRow, Path]:
    """A path that is gone never falls back to the built-in example of that name."""
    row = PartRow((part.part,), part.quantity, part.where, certificate=part.certificate)
    if "/" not in part.part.replace("\\", "/"):
        return row, finder.find(row)
    for name in filter(None, (part.part, part.drawing)):
        named = replace(row, names=(name,))
        if (path := finder.look_up(named)) and (root == BUILT_IN or not path.is_relative_to(EXAMPLES)):
            if name != part.part:
                notes.append(warning("kept_part_moved", part.where, old=shown(part.part), new=path.name, drawing=name))
            return named, path
    raise InputError([error("kept_part_gone", part.where, name=shown(part.name or part.part), file=shown(part.part))])


def _other_drawings(lines: Iterable[Line]) -> Iterator[Finding]:
    """Another part may have taken the file's name."""
    for line in lines:
        if (old := line.kept.drawing) not in ("", new := line.plan.part.drawing):
            yield warning("kept_other_drawing", line.kept.where, name=line.plan.part.name, old=old, new=new or "–")


def _blanks(kept: KeptOrder, shop: Shop, notes: list[Finding]) -> list[BarRow]:
    reader = StockRows(shop)
    rows = [reader.read(row) for row in kept.blanks]
    notes += reader.notes
    return rows


def _bars(needs: Iterable[Need]) -> list[BarRow]:
    return [need for need in needs if isinstance(need, BarRow)]


def _old_groups(kept: KeptOrder, shop: Shop) -> dict[StockKey, Group]:
    """A group whose grade has left the catalog can be planned anew, unless it was sawn."""
    groups = {}
    for one in kept.groups:
        try:
            group = group_of(one, shop)
        except InputError:
            if kept.sawn:
                raise
            continue
        if stock_key(group) in groups:
            raise InputError([error("kept_group_twice", one.where, group=group_name(group))])
        groups[stock_key(group)] = group
    return groups


def _other_blanks(code: str, kept: KeptOrder, needs: Sequence[Need], old: dict[StockKey, Group]) -> Iterator[Finding]:
    blanks = grouped(_bars(needs))
    for key in {**old, **blanks}:
        now, then = blanks.get(key, []), old[key].wanted if key in old else ()
        if tally(now) != tally(then):
            yield warning(code, kept.where.at("cutting"), group=group_name((now or then)[0]))


def _holding(
    kept: KeptOrder, needs: Sequence[Need], old: dict[StockKey, Group], free: Sequence[BarRow], terms: Terms
) -> tuple[dict[StockKey, Group], list[Finding]]:
    """The kept groups that can still be sawn as they are, with today's labels; and why the others cannot."""
    where = kept.where.at("cutting")
    if not kept.cutting:
        return {}, [warning("kept_not_planned", where)]
    if old and (kept.cutting.kerf, kept.cutting.end_loss) != (terms.kerf, terms.end_loss):
        return {}, [warning("kept_saw_changed", where)]
    holding, outdated = {}, list(_other_blanks("kept_blanks_changed", kept, needs, old))
    for key, rows in grouped(_bars(needs)).items():
        if not (group := old.get(key)) or tally(rows) != tally(group.wanted):
            continue
        if gone := without(used_by([group]), free):
            outdated += (warning("kept_remnant_gone", where, group=group_name(row), length=row.length) for row in gone)
            continue
        certificate = max(terms.certificate, *(row.certificate for row in rows))
        lines = tuple(replace(line, certificate=certificate) for line in group.lines)
        holding[key] = replace(group, wanted=tuple(rows), lines=lines, certificate=certificate)
    return holding, outdated


def _as_cut(order: Order, kerf: float, end_loss: float, min_remnant: float) -> Order:
    settings = order.shop.settings
    stock = settings.stock.model_copy(update={"min_remnant": min_remnant})
    shop = replace(order.shop, settings=settings.model_copy(update={"stock": stock}))
    return replace(order, shop=shop, kerf=kerf, end_loss=end_loss)


def _lines(parts: Sequence[KeptPart], paths: Sequence[Path], plans: Sequence[Plan]) -> Iterator[Line]:
    by_file = dict(zip(dict.fromkeys(path.resolve() for path in paths), plans, strict=True))
    for part, path in zip(parts, paths, strict=False):
        plan = by_file[path.resolve()]
        yield Line(part, plan, costed(plan, part.quantity))


def sources_when_sawn(kept: KeptOrder, file: Path, book: Book, shop: Shop) -> tuple[Source, ...]:
    """Today's parts are those on the paper, unless they need other blanks than the saved plan cuts."""
    if not kept.parts or (kept.sources and not changed_since(kept, book.folder.parent)):
        return kept.sources
    try:
        found = reopen(kept, file, book, shop, "none", confined=True)
    except PlannerError:
        return kept.sources
    return found.sources or kept.sources

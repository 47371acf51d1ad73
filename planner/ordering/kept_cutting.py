"""A cutting plan into an order's file, and out of it again exactly as it was."""

from collections import Counter
from dataclasses import replace

from planner.model.kept import KeptBar, KeptBlank, KeptCutting, KeptGroup, StockRow
from planner.model.order import BarRow, CutBar, Group, Order
from planner.model.shop import Shop
from planner.ordering.group import purchase_lines
from planner.ordering.to_length import Taken
from planner.reading.lists.stock_rows import StockRows, stock_row


def cutting_of(order: Order) -> KeptCutting:
    return KeptCutting(
        kerf=order.kerf,
        end_loss=order.end_loss,
        min_remnant=order.shop.settings.stock.min_remnant,
        groups=tuple(_kept_group(group, order.shop) for group in order.groups),
    )


def _kept_group(group: Group, shop: Shop) -> KeptGroup:
    named = stock_row(group.wanted[0], shop)
    prices = {(line.length, line.to_length): round(line.each, 6) for line in group.lines}
    bars = (
        KeptBar.model_validate(
            {
                "source": bar.origin,
                "length": bar.length,
                "quantity": bar.count,
                "cuts": bar.pieces,
                "leftover": round(bar.leftover, 6),
                "keep": bar.reusable,
                "price": prices[bar.length, bar.to_length] if bar.source == "buy" else 0,
            }
        )
        for bar in group.bars
    )
    return KeptGroup(
        material=named.material,
        size=named.size,
        certificate=group.certificate,
        gap=round(group.gap, 9),
        blanks=tuple(KeptBlank(length=row.length, quantity=row.quantity, note=row.label) for row in group.wanted),
        bars=tuple(bars),
    )


def group_of(kept: KeptGroup, shop: Shop) -> Group:
    """Raises `InputError` where the shop no longer knows the grade."""
    row = StockRow(material=kept.material, size=kept.size, length="1000", where=kept.where)
    if not shop.find_material(kept.material):  # a grade that the shop has since switched off was sawn all the same
        shop = replace(shop, materials={**shop.materials, **{grade.id: grade for grade in shop.materials_off}})
    stock = StockRows(shop).read(row)
    material, section = stock.material, stock.section
    wanted = tuple(BarRow(material, section, b.length, b.quantity, b.note, b.where) for b in kept.blanks)
    bars = []
    bought: Counter[Taken] = Counter()
    for bar in kept.bars:
        cut = CutBar(bar.length, bar.quantity, "remnant", bar.cuts, bar.leftover, bar.keep and bar.leftover > 0)
        if bar.source != "remnant":
            cut = CutBar(cut.length, cut.count, "buy", cut.pieces, cut.leftover, cut.reusable, bar.source == "piece")
            bought[Taken(bar.price, cut.to_length, bar.length)] += bar.quantity
        bars.append(cut)
    lines = purchase_lines(material, section, bought, kept.certificate, shop.settings)
    bound = (1 - kept.gap) * sum(line.cost for line in lines)
    return Group(material, section, wanted, tuple(bars), lines, bound, kept.gap, kept.certificate)

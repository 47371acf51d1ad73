"""The filler, the flux and the gas that welds use up."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from planner.base.wording import say
from planner.formulas import welding as formulas
from planner.model.weld_plan import Consumable, Runs
from planner.model.welding_catalog import WeldProcess


def consumables_of(process: WeldProcess, runs: Sequence[Runs], length: float, purged: bool) -> Iterator[Consumable]:
    for run in runs:
        filler = run.count * run.section_mm2 * length * formulas.STEEL_KG_MM3 / process.recovery
        name = say("weld.filler", filler=process.filler, d=run.setting.diameter)
        yield Consumable("filler", name, filler, "kg", process.filler_price_per_kg)
        if process.flux:
            yield Consumable("flux", process.flux, filler * process.flux_per_kg, "kg", process.flux_price_per_kg)
        for gas in (process.gas, process.root_gas if purged and run.first == 1 else None):
            if gas:
                yield Consumable("gas", gas, run.arc_min * process.gas_l_min / 1000, "m³", process.gas_price_per_m3)


def summed(consumables: Iterable[Consumable]) -> tuple[Consumable, ...]:
    totals: dict[str, Consumable] = {}
    for item in consumables:
        key = repr((item.kind, item.name))
        totals[key] = replace(item, amount=item.amount + totals[key].amount) if key in totals else item
    return tuple(sorted(totals.values(), key=lambda item: item.kind))

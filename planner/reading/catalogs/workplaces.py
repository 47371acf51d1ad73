"""A shop that has only its own workplaces: each other machine of ours stands in for a subcontractor's."""

from collections.abc import Collection, Mapping

from planner.model.machine import Machine
from planner.model.settings import Workplaces

_IN_EVERY_SHOP = {"manual", "inspect"}
_TIMES = ("setup_min", "handling_min", "step_min", "tool_change_min", "pass_min")


def may_go_outside(built_in: Machine) -> bool:
    return not built_in.subcontract and not _IN_EVERY_SHOP.issuperset(built_in.kinds)


def own_workplaces(
    machines: Mapping[str, Machine],
    built_in: Mapping[str, Machine],
    stated: Mapping[str, Collection[str]],
    settings: Workplaces,
) -> dict[str, Machine]:
    """`stated` has the keys that the shop gives each machine. A listed one is its own unless it says otherwise."""
    result = {}
    for key, machine in machines.items():
        if key not in built_in:
            machine = _with_usual_times(machine, built_in.values())
        elif may_go_outside(built_in[key]) and (key not in stated or machine.subcontract):
            machine = _sent_out(machine, stated.get(key, ()), settings)
        result[key] = machine.model_copy(update={"stand_in": machine.subcontract and key not in stated})
    return result


def outside_figures(machine: Machine, settings: Workplaces) -> dict[str, object]:
    """How a subcontractor's machine differs from the built-in one that stands in for it."""
    return {
        "name": machine.type_name or machine.name,
        "subcontract": True,
        "rate": round(machine.rate * settings.outside_rate_factor, 2),
        "minimum_charge": machine.minimum_charge or settings.outside_minimum_charge,
    }


def _sent_out(machine: Machine, stated: Collection[str], settings: Workplaces) -> Machine:
    figures = {key: value for key, value in outside_figures(machine, settings).items() if key not in stated}
    return _assuming(machine, figures, ("rate", "minimum_charge"))


def _with_usual_times(machine: Machine, built_in: Collection[Machine]) -> Machine:
    """With no rival to lose to, a machine without times would be quoted at its cutting time alone."""
    kin = [one for one in built_in if machine.kinds and one.kinds[0] == machine.kinds[0] and one.rate]
    pattern = min(
        kin, key=lambda one: (one.oversize, one.cnc != machine.cnc, one.vertical != machine.vertical), default=None
    )
    if pattern is None or machine.price_per_kg is not None:
        return machine
    missing = {key: getattr(pattern, key) for key in _TIMES if key not in machine.model_fields_set}
    return _assuming(machine, missing, _TIMES)


def _assuming(machine: Machine, values: Mapping[str, object], figures: Collection[str]) -> Machine:
    assumed = dict.fromkeys((*machine.assumed, *(key for key in figures if values.get(key))))
    return machine.model_copy(update={**values, "assumed": tuple(assumed)})

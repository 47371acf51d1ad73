"""Warnings about a shop's own entries: those that no plan would use, and figures whose lack a plan would not show."""

from collections.abc import Collection, Iterator

from planner.base.findings import Finding, warning
from planner.base.typed import shown
from planner.base.wording import say
from planner.model.machine import Machine
from planner.model.tool import Tool
from planner.reading.hints import fold, nearest

# How the Czech and English names of machines and trades begin.
_TRADES = {
    "saw": ("pil", "rezan", "pasov", "band"),
    "turn": ("soustr", "karus", "lathe", "cnc_soustr"),
    "hob": ("odval",),
    "mill": ("frez", "cnc_frez", "obrabeci", "machining"),
    "drill": ("vrt",),
    "grind": ("brus", "brous"),
    "broach": ("protah",),
    "slot": ("obraz",),
    "heat_treat": ("kal", "pec", "tepel", "furnace", "harden"),
    "weld": ("svar",),
    "inspect": ("kontrol", "otk"),
    "manual": ("rucn", "zamecn", "bench"),
}
_SPINDLE = ("max_rpm", "power_kw")
_NEEDED = {
    "turn": ("max_diameter", "max_length", *_SPINDLE),
    "mill": _SPINDLE,
    "drill": _SPINDLE,
    "saw": ("max_diameter",),
    "grind": ("max_diameter", "max_length"),
}
# The keys that can give each limit of a tool.
_TOOL_LIMITS = {
    "sizes": ("sizes", "size_min", "size_max", "diameter", "width"),
    "min_bore": ("min_bore", "min_bore_per_size"),
    "reach": ("reach", "reach_per_size"),
}


def machine_cautions(machine: Machine, known: Collection[str]) -> Iterator[Finding]:
    """A kind of work of the shop's own is fine, unless it is another word for one of ours."""
    for kind in machine.kinds:
        meant = next((ours for ours, starts in _TRADES.items() if kind.startswith(starts)), None)
        if kind not in known and meant and meant not in machine.kinds:
            yield warning("kind_not_planned", machine.where.at("kinds"), name=machine.name, value=kind, meant=meant)
    if machine.subcontract:
        return
    needed = dict.fromkeys(key for kind in machine.kinds for key in _NEEDED.get(kind, ()))
    stated = {key for key in needed if getattr(machine, key) or (key == "max_rpm" and machine.rpm_steps)}
    if missing := [say(f"web.entry.{key}") for key in needed if key not in stated]:
        yield warning("machine_unlimited", machine.where, name=machine.name, figures=missing)
    if not machine.rate and machine.price_per_kg is None and not machine.price_per_m:
        yield warning("machine_without_rate", machine.where, name=machine.name)


def tool_cautions(tool: Tool, built_in: Collection[Tool]) -> Iterator[Finding]:
    known = sorted({use for other in built_in for use in other.does})
    name = tool.name.filled(size="…", thread="…")
    for use in tool.does:
        if use not in known:
            word = next((ours for ours, starts in _TRADES.items() if use.startswith(starts)), use)
            near = [one for one in known if fold(word) in one.split("_")] or [nearest(use, known) or ""]
            advice = say("hint.choose", words=near) if all(near) else say("hint.list_tools")
            yield warning("use_not_planned", tool.where.at("does"), name=name, value=shown(use), hint=advice)
    kin = [other for other in built_in if set(other.does) & set(tool.does)]
    if kin and not tool.vc and all(other.vc for other in kin):
        yield warning("tool_without_speed", tool.where, name=name)
    elif kin and not tool.gauge:
        missing = [
            say(f"web.entry.{limit}")
            for limit, keys in _TOOL_LIMITS.items()
            if not _has(tool, keys) and all(_has(other, keys) for other in kin)
        ]
        if missing:
            yield warning("tool_unlimited", tool.where, name=name, figures=missing)


def _has(tool: Tool, keys: tuple[str, ...]) -> bool:
    return any(getattr(tool, key) for key in keys)

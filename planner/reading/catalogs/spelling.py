"""Catalog values as people type them: a price with its currency, and one cutting speed for a tool."""

import re
from typing import Any

from planner.base.findings import Finding, error
from planner.base.model import Fault, Located
from planner.base.typed import parse_number, shown
from planner.model.material import STEELS
from planner.model.tool import speeds_from
from planner.reading.hints import fold
from planner.reading.yaml.tree import located

# The keys that hold money, with what each is the price of.
MONEY = {
    "rate": ("h", "hod", "hod.", "hodinu", "hr", "hour"),
    **dict.fromkeys(("price_per_kg", "filler_price_per_kg", "flux_price_per_kg"), ("kg",)),
    "gas_price_per_m3": ("m3",),
    **dict.fromkeys(("minimum_charge", "outside_minimum_charge", "minimum_order", "round_to"), ()),
    **dict.fromkeys(("edge_price", "per_cut"), ("ks", "pc")),
}
_SIGNS = {"kc": "czk", "€": "eur", "$": "usd", "£": "gbp", "zł": "pln", "euro": "eur"}
_CURRENCY = r"[^\W\d_]{1,4}\.?|[€$£]"
_PRICE = re.compile(rf"({_CURRENCY})? ?(\d[\d ',.]*?)(?:[,.][-–]+)? ?({_CURRENCY})? ?(?:(?:/|za |per ) ?(\S+))?")


def bare_prices(data: Any, currency: str, findings: list[Finding]) -> None:
    """Takes the shop's currency off every price in `data`. Another one is a fault, since nothing is converted."""
    for key, value in data.items() if isinstance(data, Located) else enumerate(data if isinstance(data, list) else ()):
        price = _PRICE.fullmatch(value.strip()) if key in MONEY and isinstance(value, str) else None
        if price is None:
            bare_prices(value, currency, findings)
        elif not price[4] or fold(price[4]) in MONEY[str(key)]:
            data[key], typed = price[2].strip(), price[1] or price[3]
            if typed and _code(typed) != _code(currency):
                findings.append(error("other_currency", data.where.at(key), value=shown(value), currency=currency))


def _code(currency: str) -> str:
    word = fold(currency).rstrip(".")
    return _SIGNS.get(word, word)


def spread_speed(tool: Located) -> None:
    """`vc: 220` is for the classes that the tool `suits`, or else for carbon steel and, lowered, the harder steels."""
    if not isinstance(typed := tool.get("vc"), str) or typed.lower() == "none":
        return
    suits = [word for word in tool.get("suits") or () if isinstance(word, str) and word.lower() != "none"]
    speeds: dict[str, str] = dict.fromkeys(suits or ["carbon"], typed)
    try:
        if not suits and (speed := parse_number(typed, ("m/min",))) > 0:
            speeds = {column: f"{speeds_from(speed)[column]:g}" for column in STEELS}
    except Fault:
        pass  # for validation to report
    tool["vc"] = located(speeds, tool.where.at("vc"))

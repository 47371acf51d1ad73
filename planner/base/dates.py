"""A date as people type it."""

import re
from contextlib import suppress
from datetime import date

from planner.base.model import Fault
from planner.base.typed import plain, shown

_YEAR_FIRST = re.compile(r"(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)")
_DOTTED = re.compile(r"(\d\d?) ?\. ?(\d\d?) ?\. ?(\d{4}|\d\d)")
_EITHER_WAY = re.compile(r"(\d\d?)([-/])(\d\d?)\2(\d{4})")


def parse_date(value: str) -> date:
    """2027-01-15 or 15. 1. 2027. With slashes, only where day and month cannot be taken for each other."""
    text = plain(value)
    readings = []
    if match := _YEAR_FIRST.fullmatch(text):
        readings = [(match[1], match[3], match[4])]
    elif match := _DOTTED.fullmatch(text):
        readings = [(match[3] if len(match[3]) == 4 else f"20{match[3]}", match[2], match[1])]
    elif match := _EITHER_WAY.fullmatch(text):
        readings = [(match[4], match[3], match[1]), (match[4], match[1], match[3])]
    days = set()
    for reading in readings:
        with suppress(ValueError):
            days.add(date(*map(int, reading)))
    if len(days) > 1:
        raise Fault("ambiguous_date", value=shown(value), one=min(days).isoformat(), other=max(days).isoformat())
    if not days:
        raise Fault("not_a_date", value=shown(value))
    return days.pop()

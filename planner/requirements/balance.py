"""The balance quality of a rotor, to ISO 21940-11."""

import re
from typing import Self

from planner.base.frozen import frozen
from planner.base.model import Fault
from planner.base.typed import Typed, callout, figure, shown
from planner.base.wording import say
from planner.formulas import balancing
from planner.requirements.check import Check


@frozen
class Balance(Typed):
    """G6.3, or with the service speed G6.3 1450/min."""

    grade: float
    rpm: float | None = None

    @classmethod
    def parse(cls, value: object) -> Self:
        text = callout(value, "vyvazit|balance", "2?1940")
        match = re.fullmatch(r"[gq]? ?(\d+(?:[.,]\d+)?)(?:[^\d.]+?(\d[\d ]*\d)\D*1?\D*)?", text)
        if not match or figure(match[1]) not in balancing.GRADES:
            raise Fault(
                "not_a_balance", value=shown(value), grades=[say("size.balance", grade=g) for g in balancing.GRADES[:6]]
            )
        return cls(figure(match[1]), (figure(match[2]) or None) if match[2] else None)

    def check(self, mass_kg: float) -> Check:
        if self.rpm is None:
            return Check(say("gauged.balance", grade=self.grade), "balance")
        most = round(balancing.permissible_unbalance_g_mm(self.grade, mass_kg, self.rpm), 1)
        return Check(
            say("gauged.unbalance", grade=self.grade, rpm=self.rpm, most=most), "balance", upper=most, unit="g·mm"
        )

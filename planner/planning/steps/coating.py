"""Coating, at a subcontractor."""

from typing import Any

from planner.base.wording import say
from planner.model.plan import Step
from planner.model.route import StepSpec
from planner.planning.engine.bench import Bench, Steps
from planner.planning.engine.work import Work
from planner.requirements.heat_treatment import HARDENING

STEPS = Steps[Any]()
_EMBRITTLED_FROM_MPA = 1000  # ISO 9588
_UPPER_STRENGTH = 1.15  # steel as it is delivered may be this much stronger than its catalog figure


@STEPS.add("coat")
def coat(bench: Bench[Any], spec: StepSpec) -> list[Step]:
    """The part's coating, with what must be masked for it and the baking that hard steel needs after it."""
    work: Work = bench.work
    wanted, material = bench.need(work.coat, "coating"), work.material
    work.coated = True
    if wanted.coating is None:
        bench.warn("coating_unknown", text=wanted.text, known=[one.name for one in work.shop.coatings.values()])
        return [Step("coat", say("step.coat_as_stated", text=wanted.text), manual=True)]
    if wanted.coating.suits and material.cutting_class not in wanted.coating.suits:
        bench.fail("coating_unsuited", text=wanted.text, material=material.label)
    texts = {"mask": say("step.mask_coating", zones=zones)} if (zones := work.masked(wanted)) else {}
    key = "step.coat_by_name" if wanted.text in wanted.coating.name.texts.values() else "step.coat"
    texts["coat"] = say(key, name=wanted.coating.name, text=wanted.text, aim=work.coating_aim(wanted))
    strong = (
        t.process in HARDENING or (t.strength and (t.strength.high or t.strength.low) >= _EMBRITTLED_FROM_MPA)
        for t in work.treated
    )
    if wanted.coating.embrittles and (any(strong) or material.rm * _UPPER_STRENGTH >= _EMBRITTLED_FROM_MPA):
        texts["bake"] = say("step.bake")
    return [Step(kind, text, manual=True) for kind, text in texts.items()]

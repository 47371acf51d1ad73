"""Taking a written route out of a part file, and keeping what its author stated."""

from planner.base.findings import ImpossibleError
from planner.base.wording import built_in_wording
from planner.model.part import Part
from planner.model.shop import Shop
from planner.planning.adjustments.carry import carried_over
from planner.planning.pipeline import plan_part
from planner.reading.catalogs.wording import languages
from planner.web.edits import Document
from planner.web.route.entries import appended


def thawed(text: str, part: Part, shop: Shop) -> str:
    """The part file without `operations`. Raises ImpossibleError if no route can be generated in their place."""
    if not part.operations:
        return text
    choices = tuple(one for one in part.adjustments if one.alternative)
    generated = plan_part(part.model_copy(update={"operations": (), "adjustments": choices, "checks": ()}), shop)
    if not generated.ok:
        raise ImpossibleError(generated.findings)
    document = Document(text).remove(("operations",))
    for key, entry in carried_over(part, generated):
        document = appended(document, key, entry)
    heads = {f"# {line}" for lang in languages() for line in built_in_wording(lang).text("remark.frozen").splitlines()}
    return "\n".join(line for line in document.text.split("\n") if line.strip() not in heads).rstrip("\n") + "\n"

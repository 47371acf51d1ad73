"""The built-in catalogs name their sources in English. A page shows them in its own language."""

import re
from functools import lru_cache

from planner.base.wording import Wording

CLAUSES = re.compile(r"; (?![^()]*\))")


def translated(source: str, written: Wording, wanted: Wording) -> str:
    """Clause by clause, from the wording `web.source`. A shop's own words stay."""
    keys = _keys(written)
    return "; ".join(wanted.sentences[keys[one]] if one in keys else one for one in CLAUSES.split(source))


@lru_cache(maxsize=4)
def _keys(wording: Wording) -> dict[str, str]:
    return {text: key for key, text in wording.sentences.items() if key.startswith("web.source.")}

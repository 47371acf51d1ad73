"""Findings as a sheet prints them: its reader has no part file, so advice about keys is left out."""

import re
from collections.abc import Mapping
from itertools import takewhile

from planner.base.wording import Wording

_ASIDE = re.compile(r" \(`[^`{]*`\)")
_CLAUSE = re.compile(r"(; |(?<=\w)\. |, (?=or |nebo ))")
_TICKED = re.compile(r"`([^`]*)`")


def _names_a_key(clause: str) -> bool:
    return any("{" not in name for name in _TICKED.findall(clause))


class OnPaper(Wording):
    """Only sentences are changed, never the user's text in their slots."""

    def fill(self, template: str, args: Mapping[str, object]) -> str:
        if "`" in template:
            first, *rest = _CLAUSE.split(_ASIDE.sub("", template))
            clauses = (mark + clause for mark, clause in zip(rest[::2], rest[1::2], strict=True))
            kept = [first, *takewhile(lambda clause: not _names_a_key(clause), clauses)]
            template = _TICKED.sub(r"„\1“" if self.lang == "cs" else r"“\1”", "".join(kept))
        return super().fill(template, args)

"""The planner's reasons for someone who never sees the part file."""

import re
from dataclasses import replace

from planner.base.naming import is_message, named
from planner.base.wording import Phrase, Wording
from planner.model.adjustment import StepRef

_ADVICE = re.compile(r"(; [^;]*`[^;]*)$")  # on how to write a route, which the page has no use for


def plain(phrase: Phrase, wording: Wording) -> str:
    """In the page's own sentence where it has one."""
    key = own if (own := f"web.{phrase.key}") in wording.sentences else phrase.key
    if phrase.key in ("finding.adjustment_fails", "word.and_next"):
        reasons = {name: plain(one, wording) for name, one in phrase.args.items() if isinstance(one, Phrase)}
        return wording.text(key, **reasons)
    text = named(replace(phrase, key=key), wording) if is_message(phrase.key) else wording(phrase)
    return text.rpartition("; ")[0] if _ADVICE.search(wording.sentences[key]) else text


def work_word(kind: str, wording: Wording) -> str:
    """A kind of operation."""
    keys = (f"{group}.{kind}" for group in ("terminal.work", "term_under.kind", "term_under.step"))
    return next((wording.sentences[key] for key in keys if key in wording.sentences), kind)


def described(ref: StepRef, wording: Wording) -> str:
    """What an adjustment is about, when the route no longer has it."""
    words = [wording.term(getattr(ref, "step", None) or ref.kind, "step")]
    words += [wording.text(f"web.route.cut.{ref.cut}")] if ref.cut else []
    words += [wording.term(".".join(ref.of.split(".")[:3]), "of")] if ref.of else []
    return wording(words)

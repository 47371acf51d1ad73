"""A language's sentences, with those of a shop laid over them."""

import re
from collections.abc import Iterator
from pathlib import Path

from planner.base.findings import Finding, InputError, Where, error
from planner.base.model import Located
from planner.base.resources import BUILT_IN
from planner.base.typed import shown
from planner.base.wording import Wording, built_in_wording, say
from planner.model.shop import Shop
from planner.reading.catalogs.entries import child, read_mapping, yaml_files
from planner.reading.hints import nearest
from planner.reading.yaml.validation import refusal

_SLOT = re.compile(r"\{(\w+)(?::\d)?\}")
# What a shop's copy of the first release's wording holds, and today's sentences take the place of: by key, a slot that
# has gone (or nothing, where the key has), and whole sentences that name a tolerance which a part now states itself.
_RETIRED = {"finding.inner_teeth": "", "finding.teeth_run_out": "{approach"}
_OUTDATED = (
    "Nepředepsané drsnosti Ra {ra}, netolerované rozměry ISO 2768-m",
    "Ra {ra} and tolerances to ISO 2768-m unless stated",
    "Kontrolovat ostatní rozměry podle ISO 2768-m a sražení hran",
    "Check the other sizes to ISO 2768-m, and the edges",
)


def languages(shop: Shop | None = None) -> list[str]:
    """A language is a folder under templates/wording."""
    return sorted({name for root in (BUILT_IN, shop and shop.folder) if root for name in _folders(root)})


def load_wording(lang: str, shop: Shop | None = None) -> Wording:
    """English stands in for any sentence that a language lacks."""
    code = lang.strip().lower().replace("-", "_")
    known = languages(shop)
    code = next((name for name in (code, code.partition("_")[0]) if name in known), "cs" if code == "cz" else code)
    if code not in known:
        raise InputError([error("no_such_language", lang=shown(lang), known=known)])
    base = built_in_wording(code)
    folder = _folders(shop.folder).get(code) if shop and shop.folder else None
    if folder is None:
        return base
    findings: list[Finding] = []
    sentences = dict(base.sentences)
    for path in yaml_files(folder):
        for key, text, where in _sentences(read_mapping(path, findings) or Located(), ""):
            if (key in _RETIRED and _RETIRED[key] in str(text)) or text in _OUTDATED:
                continue
            findings += _faults(key, text, where, base)
            sentences[key] = str(text)
    if findings:
        raise refusal(findings)
    return Wording(code, sentences)


def _folders(root: Path) -> dict[str, Path]:
    try:
        paths = list(child(child(root, "templates"), "wording").iterdir())
    except OSError:
        return {}
    return {path.name.lower().replace("-", "_"): path for path in paths if path.is_dir() and path.name[0].isalpha()}


def _sentences(tree: Located, prefix: str) -> Iterator[tuple[str, object, Where]]:
    for key, value in tree.items():
        if isinstance(value, Located) and any(item is not None for item in value.values()):
            yield from _sentences(value, f"{prefix}{key}.")
        elif value is not None:
            yield prefix + key, value, tree.where.at(key)


def _faults(key: str, text: object, where: Where, base: Wording) -> Iterator[Finding]:
    """Keys under `shop` are free, for the shop's own templates."""
    if not isinstance(text, str):
        yield error("single_value", where)
    elif key in base.sentences:
        slots = sorted(set(_SLOT.findall(base.sentences[key])))
        for slot in _SLOT.findall(text):
            if slot not in slots:
                yield error("no_such_slot", where, slot=f"{{{slot}}}", key=key, original=base.sentences[key])
    elif not key.startswith("shop."):
        group = [name for name in base.sentences if name.partition(".")[0] == key.partition(".")[0]]
        near = nearest(key, group or base.sentences)
        advice = say("hint.did_you_mean", word=near) if near else say("hint.own_wording")
        yield error("unknown_key", where, key=shown(key), hint=advice)

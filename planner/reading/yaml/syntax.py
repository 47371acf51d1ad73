"""A YAML parser's complaint, put as the slip that usually causes it."""

import re

import yaml

from planner.base.findings import Finding, Where, error
from planner.base.typed import shown
from planner.base.wording import say

DEEPEST = 20

_UNSPACED = re.compile(r"\s*(?:- )?([^\W\d]\w*):[^\s:]")
_UNSPACED_ITEM = re.compile(r"\s*-[^\s\d-]")


def syntax_finding(cause: yaml.YAMLError, text: str, file: str | None) -> Finding:
    if not isinstance(cause, yaml.MarkedYAMLError) or cause.problem_mark is None:
        return error("yaml_syntax", Where(file), problem=say("catalog.unreadable"))
    lines = text.rstrip("\n").split("\n")
    at = min(cause.problem_mark.line, len(lines) - 1)
    opened = min(cause.context_mark.line, at) if cause.context_mark else at
    problem, context = cause.problem or "", cause.context or ""

    def on(index: int, code: str, **values: object) -> Finding:
        return error(code, Where(file, index + 1), **values)

    if "nesting" in problem:  # the parser's own limit, which it may reach while it looks ahead
        return on(at, "too_deep", limit=DEEPEST)
    if re.match(r"[ -]*\t", lines[at]) or "\t" in lines[at][cause.problem_mark.column :][:1]:
        return on(at, "yaml_tab")
    if "quoted scalar" in context:
        return on(opened, "yaml_escape" if "escape" in problem or "hex" in problem else "yaml_open_quote")
    if "flow" in context:
        bracket = "]" if "sequence" in context or lines[opened].count("[") > lines[opened].count("]") else "}"
        if "node" in context and at and lines[at].lstrip().startswith("- "):
            opened = at - 1
        closed = lines[opened].count("{") + lines[opened].count("[") <= sum(map(lines[opened].count, "}]"))
        return on(at, "yaml_comma") if closed else on(opened, "yaml_open_bracket", bracket=bracket)
    before = next((index for index in range(at - 1, -1, -1) if lines[index].split("#")[0].strip()), at)
    for index in (opened if "simple key" in context else at, before):
        if unspaced := _UNSPACED.match(lines[index]):
            return on(index, "yaml_space_after_colon", key=shown(unspaced[1]))
        if _UNSPACED_ITEM.match(lines[index]):
            return on(index, "yaml_space_after_dash")
    if "simple key" in context:
        return on(opened, "yaml_no_colon")
    ahead = lines[at][: cause.problem_mark.column]
    if re.search(r":\s|^\s*- .*[\]}\"']", ahead) or "cannot start any token" in problem:
        return on(at, "yaml_needs_quotes")
    if "mapping values" in problem and ":" not in lines[before]:
        return on(before, "yaml_no_colon")
    if "block" in context or "not allowed" in problem or "document start" in problem:
        return on(at, "yaml_indentation")
    return on(at, "yaml_syntax", problem=say("catalog.near", text=shown(lines[at])))

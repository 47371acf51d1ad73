"""From values to HTML in one language."""

import posixpath
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Undefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from planner.base.findings import Finding, PlannerError
from planner.base.naming import named, spellings_of
from planner.base.wording import Phrase, built_in_wording
from planner.documents.sheets.labels import figure, operation_number
from planner.reading.hints import fold
from planner.reading.kept import RACK, orders_folder
from planner.web.folder import Folder
from planner.web.route.words import plain, work_word
from planner.web.shelf import part_name

HERE = Path(__file__).parent


@pass_context
def _worded(context: Context, value: object) -> str:
    if isinstance(value, Markup):
        return value
    return str(value if isinstance(value, Undefined) else context["wording"](value))


_environment = Environment(
    loader=FileSystemLoader(HERE / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    finalize=_worded,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_environment.filters.update(operation_number=operation_number, fold=fold)


class View:
    """A shop whose files are at fault still gets the built-in sentences, to say so."""

    def __init__(self, folder: Folder, lang: str) -> None:
        self.folder = folder
        try:
            self.wording = folder.wording(lang)
        except PlannerError:
            self.wording = built_in_wording(lang)

    def render(self, template: str, **values: Any) -> str:
        wording = self.wording
        return _environment.get_template(template).render(
            values,
            view=self,
            wording=wording,
            t=wording.text,
            num=lambda value, decimals=None: "" if value is None else wording.number(value, decimals, group=True),
            figure=lambda value, decimals: figure(value, decimals, wording),
        )

    def neighbours(self, file: str) -> list[str]:
        """The other parts, as a weldment in this file names them."""
        home = posixpath.dirname(file) or "."
        return [posixpath.relpath(name, home).removesuffix(".yaml") for name in self.folder.names() if name != file]

    def has(self, key: str) -> bool:
        return key in self.wording.sentences

    def message(self, finding: Finding) -> str:
        """Advice that names a command gives way to advice that names a page."""
        if finding.code == "adjustment_fails":
            return _capitalised(plain(finding.phrase, self.wording), finding)
        return _capitalised(self.wording(self._phrase(finding, "finding")), finding)

    def _phrase(self, finding: Finding, *variants: str) -> Phrase:
        keys = filter(self.has, (f"web.{variant}.{finding.code}" for variant in variants))
        return Phrase(next(keys, finding.phrase.key), self._for_pages(finding.args))

    def work(self, kind: str) -> str:
        return work_word(kind, self.wording)

    def _for_pages(self, args: Mapping[str, object]) -> dict[str, object]:
        hints = {
            name: Phrase(f"web.{hint.key}" if self.has(f"web.{hint.key}") else hint.key, self._for_pages(hint.args))
            for name, hint in args.items()
            if isinstance(hint, Phrase) and hint.key.startswith(("hint.", "finding."))
        }
        return {**args, **hints}

    def field_message(self, finding: Finding) -> str:
        """Beside a field, no key needs to be named."""
        return _capitalised(named(self._phrase(finding, "at_field", "finding"), self.wording), finding)

    def spellings(self, finding: Finding) -> str:
        """For the YAML view."""
        return self.wording(spellings_of([finding.phrase], self.wording)) if self.wording.names_terms else ""

    def place(self, finding: Finding) -> str:
        """A part or the rack is named as its page names it. A line is for what no field shows."""
        path, address = Path(finding.file or ""), finding.where.path
        if address[1:] and path == orders_folder(self.folder.root) / RACK and isinstance(address[1], int):
            row = self.wording.text("web.orders.row.remnants", number=address[1] + 1)
            return f"{self.wording.text('web.rack.title')}, {row}"
        if address and path.is_relative_to(self.folder.routings):
            row = f"{address[0]}.{address[1] + 1}" if address[1:] and isinstance(address[1], int) else ""
            terms = (term for word in (row, str(address[0])) if (term := self.wording.term(word)) != word)
            return ", ".join(filter(None, (part_name(path), next(terms, ""))))
        file = self.folder.shown(finding.file) if finding.file else ""
        return self.wording.text("web.place", file=file, line=str(finding.line)) if file and finding.line else file

    def findings(self, findings: Iterable[Finding]) -> str:
        return self.render("findings.html", findings=list(findings))


def _capitalised(text: str, finding: Finding) -> str:
    # A message may begin with a key or a size, whose case matters.
    word = text.partition(" ")[0]
    return (
        text[0].upper() + text[1:]
        if word.replace("-", "").isalpha() and word not in map(str, finding.args.values())
        else text
    )

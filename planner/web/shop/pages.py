"""The pages of My shop."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from urllib.parse import urlencode

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from planner.base.findings import Finding
from planner.documents.render.assets import picture_kind
from planner.reading.catalogs.entries import KINDS, unnamed
from planner.reading.catalogs.shop import built_in_entries
from planner.reading.hints import fold
from planner.reading.lists.rows import LARGEST_LIST
from planner.reading.text import read_bytes
from planner.web.pages import page, view_of
from planner.web.shop.draft import Draft
from planner.web.shop.fields import Field, Fields, settings_groups
from planner.web.shop.keys import flat
from planner.web.shop.patterns import PATTERNS, figures_of
from planner.web.shop.state import THE_SETTINGS, State, Subject, is_set
from planner.web.shop.words import Words
from planner.web.shop.workbook import workbook_bytes
from planner.web.view import View

LARGEST_LOGO = 2_000_000  # bytes
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Line(NamedTuple):
    """An entry in a table of a few of its fields."""

    subject: Subject
    name: str
    fields: Fields

    @property
    def kinds(self) -> list[str]:
        return [fold(str(kind)) for kind in self.fields.values.get(("kinds",), [""])]

    @property
    def work(self) -> list[str]:
        return [label for word, label, chosen in self.fields["kinds"].choices if chosen and "weld_" not in word]

    @property
    def outside(self) -> bool:
        return self.fields["subcontract"].on

    @property
    def price(self) -> Field:
        """The one that its work is charged by."""
        stated = (self.fields[key] for key in ("price_per_kg", "price_per_m") if (key,) in self.fields.values)
        return next(stated, self.fields["rate"])


class Told(NamedTuple):
    """A finding with the entry and the field that it is about."""

    severity: str
    about: Sequence[str]
    message: str
    address: str = ""
    field: str = ""


def address_of(subject: Subject, group: str = "") -> str:
    if subject == THE_SETTINGS:
        return f"/shop/settings?{urlencode({'group': group})}"
    return f"/shop/{subject.kind}?{urlencode({'id': subject.key})}"


def worded(finding: Finding, view: View) -> str:
    """Advice on how to write a file gives way to advice that fits a field or a cell."""
    own = f"web.shop.fault.{finding.code}"
    return view.wording.text(own, **finding.args) if view.has(own) else view.message(finding)


def told(finding: Finding, state: State, view: View) -> Told:
    words, place = Words(view.wording), state.place(finding)
    if place is None:
        return Told(finding.severity, [view.place(finding)], view.message(finding))
    subject, path = place
    name = "" if subject == THE_SETTINGS or finding.severity == "warning" else state.name(subject, view.wording)
    message = worded(words.fault(finding, subject.kind, path, state.keys(subject.kind)), view)
    about = [name, words.label(subject.kind, path) if finding.severity == "error" else ""]
    return Told(finding.severity, about, message, address_of(subject, *path[:1]), "/".join(path))


class _Page:
    def __init__(self, request: Request) -> None:
        self.request, self.view = request, view_of(request)
        self.draft, self.words = Draft(self.view.folder), Words(self.view.wording)
        self.state = self.draft.state

    def lines(self, kind: str) -> list[Line]:
        """Of the entries that are switched on."""
        return [
            Line(subject, self.state.name(subject, self.view.wording), Fields(self.state, self.words, subject))
            for subject in self.state.subjects(kind)
            if is_set(self.state.raw(subject), "enabled", True)
        ]

    def __call__(self, template: str, **values: Any) -> Response:
        settings = Fields(self.state, self.words, THE_SETTINGS)
        values |= {"settings": settings, "versions": self.draft.versions, "address_of": address_of, "words": self.words}
        values |= {"largest_logo": LARGEST_LOGO, "currency": settings["company/currency"].text or "Kč"}
        return page(self.request, self.view, f"shop/{template}.html", **values)


def overview(request: Request) -> Response:
    shown = _Page(request)
    state, machines = shown.state, shown.lines("machines")
    findings = [told(finding, state, shown.view) for finding in shown.draft.findings()]
    off = [
        (subject, state.name(subject, shown.view.wording))
        for kind in KINDS
        for subject in state.subjects(kind)
        if not is_set(state.raw(subject), "enabled", True)
    ]
    own = [line for line in machines if not line.outside]
    kept = {kind for line in own for kind in line.kinds}
    choices = machines[0].fields["kinds"].choices if machines else []
    bought = {kind for line in machines for kind in line.kinds if "weld_" not in kind} - kept
    outside = [label for word, label, _ in choices if word in bought]
    return shown("overview", told=findings, own=own, outside=outside, off=off, largest=LARGEST_LIST)


def guide(request: Request) -> Response:
    shown = _Page(request)
    state, machines = shown.state, shown.lines("machines")
    own, always, outside = [], [], []
    for line in machines:
        subject, listed = line.subject, state.own(line.subject) is not None
        if state.is_built_in(subject) and not state.may_go_outside(subject) and not line.outside:
            always.append(line)
        elif listed and not line.outside:
            own.append((line, figures_of(line.kinds)))
        elif "supply" not in line.kinds and not line.fields["oversize"].on:
            if state.may_go_outside(subject) and not listed:  # as it will be once the shop has only its own
                values = flat({**state.raw(subject), **state.outside(subject)}, state.keys("machines"))
                line = line._replace(fields=Fields(state, shown.words, subject, values))
            outside.append(line)
    keys = state.keys("machines")
    patterns = [
        (name, pattern, Fields(state, shown.words, Subject("machines"), values), figures_of(pattern.kinds))
        for name, pattern in PATTERNS.items()
        for values in [flat(built_in_entries("machines")[fold(pattern.like)], keys)]
    ]
    return shown("guide", own=own, always=always, outside=outside, patterns=patterns)


def prices(request: Request) -> Response:
    shown = _Page(request)
    machines = sorted(shown.lines("machines"), key=lambda line: line.outside)
    return shown("prices", machines=machines, materials=shown.lines("materials"))


def settings(request: Request) -> Response:
    shown = _Page(request)
    groups = settings_groups(shown.state)
    group = request.query_params.get("group") or groups[0]
    if group not in groups:
        raise HTTPException(404)
    return shown(
        "settings", group=group, groups=groups, sections=Fields(shown.state, shown.words, THE_SETTINGS).sections(group)
    )


def entry(request: Request) -> Response:
    """One entry by `id`, or a new one that is `like` it."""
    shown, kind, query = _Page(request), request.path_params["kind"], request.query_params
    state, new = shown.state, "id" not in query
    subject = state.find(kind, query.get("like" if new else "id", "")) if kind in KINDS else None
    if subject is None:
        raise HTTPException(404)
    values = flat(unnamed(state.entries(kind)[subject.key]), state.keys(kind)) if new else None
    return shown(
        "entry",
        subject=subject,
        new=new,
        name=state.name(subject, shown.view.wording),
        sections=Fields(state, shown.words, subject, values).sections(),
        built_in=state.is_built_in(subject),
        listed=state.own(subject) is not None,
        sent_out=state.is_sent_out(subject),
    )


def workbook(request: Request) -> Response:
    shown = _Page(request)
    name = shown.view.wording.text("web.shop.workbook.file")
    headers = {"Content-Disposition": f"attachment; {urlencode({'filename': f'{name}.xlsx'})}"}
    return Response(workbook_bytes(shown.state, shown.words), 200, headers, _XLSX)


def logo(request: Request) -> Response:
    folder = view_of(request).folder
    path = folder.shop().logo
    data = read_bytes(path, 10 * LARGEST_LOGO) if path and folder.holds(path) else b""
    if not (kind := picture_kind(data)):
        raise HTTPException(404)
    return Response(data, media_type=kind)

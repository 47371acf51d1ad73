"""Saving the shop's forms, and taking in its workbook."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, count
from typing import Literal

from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from planner.base.findings import InputError, Where, error
from planner.base.model import Fault
from planner.documents.render.assets import picture_kind
from planner.reading.catalogs.entries import KINDS, child
from planner.reading.hints import fold
from planner.reading.lists.rows import LARGEST_LIST
from planner.web.actions import REFUSED
from planner.web.jobs import Upload
from planner.web.pages import view_of
from planner.web.shop.draft import Draft, Typed
from planner.web.shop.keys import MODELS
from planner.web.shop.merge import differences, merge, spot_of
from planner.web.shop.pages import LARGEST_LOGO, Told, told, worded
from planner.web.shop.patterns import PATTERNS, completed
from planner.web.shop.sheets import Sheets, Spot
from planner.web.shop.state import THE_SETTINGS, Subject
from planner.web.shop.users import users_of
from planner.web.shop.words import Words, meant
from planner.web.shop.workbook import LOGO
from planner.web.splice import Value
from planner.web.view import View

_SUFFIXES = {"image/png": "png", "image/jpeg": "jpg", "image/gif": "gif", "image/svg+xml": "svg"}
_MOST_SHOWN = 200  # rows of faults or of differences


class Change(BaseModel):
    """Of the entry `id`, or of a new one that is `like` another or follows a `pattern`. Keys are joined by slashes."""

    kind: Literal[tuple(MODELS)]  # type: ignore[valid-type]
    id: str = ""
    like: str = ""
    pattern: Literal[("", *PATTERNS)] = ""  # type: ignore[valid-type]
    remove: bool = False
    values: dict[str, str] = {}
    was: dict[str, str] | None = None  # what the page showed in those fields


class SaveRequest(BaseModel):
    versions: dict[str, str]
    changes: list[Change] = Field(max_length=5000)
    logo: Upload | None = None


class WorkbookRequest(BaseModel):
    workbook: Upload
    versions: dict[str, str] | None = None  # those that the differences were shown for; with none, nothing is saved


async def save(request: Request) -> Response:
    return await run_in_threadpool(_save, request, SaveRequest.model_validate_json(await request.body()))


async def take_workbook(request: Request) -> Response:
    return await run_in_threadpool(_take_workbook, request, WorkbookRequest.model_validate_json(await request.body()))


def _save(request: Request, asked: SaveRequest) -> Response:
    view = view_of(request)
    draft = Draft(view.folder)
    changes: dict[Subject, Typed] = {THE_SETTINGS: {}}
    numbers: dict[tuple[Subject, str], int] = {}  # which change a field, or with "" an entry, belongs to
    new: list[tuple[str, dict[str, Value]]] = []
    faults: list[Told] = []
    for number, change in enumerate(asked.changes):
        typed = _typed(draft, view, change, number, faults)
        if change.like or change.pattern:
            typed = completed(PATTERNS[change.pattern], typed) if change.pattern else typed
            name = next(filter(None, (typed.get((key,)) for key in ("name", "en", "csn"))), "")
            if not name:
                key = "en" if change.kind == "materials" else "name"
                faults.append(Told("error", [], view.wording.text("web.shop.unnamed"), field=f"{number}/{key}"))
            subject = Subject(change.kind, fold(code := draft.new_id(change.kind, str(name))))
            new.append((change.kind, {"id": code, "like": _pattern_id(draft, change)}))
        else:
            subject = _subject(draft, change.kind, change.id)
            if ("name",) in typed and "name" not in (draft.state.own(subject) or {}):
                typed.setdefault(("name", "en"), None)  # the built-in English name does not translate the new one
        if not change.remove:
            changes[subject] = changes.get(subject, {}) | typed
        numbers |= {(subject, name): number for name in ("", *change.values)}
    if asked.logo:
        changes[THE_SETTINGS][LOGO] = _added_logo(draft, asked.logo)
    if not faults:
        draft.remove([_subject(draft, change.kind, change.id) for change in asked.changes if change.remove])
        draft.add(new)
        draft.change(changes)
        for finding in draft.faults():
            one, (subject, _) = told(finding, draft.state, view), draft.state.place(finding) or (Subject(""), ())
            number = numbers.get((subject, one.field), numbers.get((subject, ""), -1))
            faults.append(one._replace(field=f"{number}/{one.field}", address=one.address * (number < 0)))
    if faults:
        return _refused(view, faults)
    mergeable = all(change.was is not None for change in asked.changes)
    if mergeable and asked.versions != draft.versions and (clashes := list(_clashes(draft, view, asked.changes))):
        html = view.render("shop/told.html", told=clashes[:_MOST_SHOWN]) + view.render(
            "shop/seen.html", versions=draft.versions
        )
        return JSONResponse({"html": html}, 409)
    view.folder.save_shop(draft.contents, draft.versions if mergeable else asked.versions)
    return JSONResponse({"ids": [entry["id"] for _, entry in new]})


def _clashes(draft: Draft, view: View, changes: Iterable[Change]) -> Iterator[Told]:
    """The fields that someone else has changed too, and to something else."""
    words = Words(view.wording)
    for number, change in enumerate(changes):
        if change.like or change.pattern:
            continue
        keys, values = draft.before.keys(change.kind), draft.before.values(_subject(draft, change.kind, change.id))
        for name, typed in change.values.items():
            if (key := keys.get(tuple(name.split("/")))) is None:
                continue
            now, known = values.get(key.path), []
            for text in (typed, (change.was or {}).get(name, "")):
                with suppress(Fault):
                    known.append(meant(key, words.value(key, text)))
            if meant(key, now) not in known:
                message = view.wording.text("web.shop.clash", value=words.text(key, now, " | ") or "–")
                yield Told("error", [words.label(change.kind, key.path)], message, field=f"{number}/{name}")


async def removal(request: Request) -> Response:
    """What the user should know before an entry is removed."""
    asked = Change.model_validate_json(await request.body())

    def answer() -> str:
        view = view_of(request)
        draft = Draft(view.folder)
        subject = _subject(draft, asked.kind, asked.id)
        found = ([], []) if draft.before.is_built_in(subject) else users_of(view.folder, subject)
        return "".join(
            "\n\n"
            + view.wording.text(
                f"web.shop.used_by.{key}", count=len(names), names=[*names[:8], *["…"] * (len(names) > 8)]
            )
            for key, names in zip(("parts", "orders"), found, strict=True)
            if names
        )

    return JSONResponse({"warning": await run_in_threadpool(answer)})


def _subject(draft: Draft, kind: str, code: str) -> Subject:
    subject = draft.before.find(kind, code) if kind in KINDS else THE_SETTINGS
    if subject is None:
        raise InputError([error("shop_changed")])
    return subject


def _pattern_id(draft: Draft, change: Change) -> str:
    if change.kind not in (["machines"] if change.pattern else KINDS):
        raise HTTPException(400)
    like = PATTERNS[change.pattern].like if change.pattern else change.like
    return str(draft.state.raw(_subject(draft, change.kind, like))["id"])


def _typed(draft: Draft, view: View, change: Change, number: int, faults: list[Told]) -> Typed:
    keys, typed, words = draft.state.keys(change.kind), Typed(), Words(view.wording)
    for name, text in change.values.items():
        if (key := keys.get(tuple(name.split("/")))) is None:
            raise InputError([error("web_bad_request")])
        try:
            typed[key.path] = words.value(key, text)
        except Fault as fault:
            message = worded(error(fault.code, **fault.values), view)
            faults.append(Told("error", [words.label(change.kind, key.path)], message, field=f"{number}/{name}"))
    return typed


def _added_logo(draft: Draft, upload: Upload) -> str:
    """Under a name of ours that no other file has."""
    kind = picture_kind(upload.data) if len(upload.data) <= LARGEST_LOGO else None
    if kind is None:
        raise InputError([error("shop_logo_unusable", name=upload.name[:80], limit=LARGEST_LOGO / 1e6)])
    stems = chain(["logo"], (f"logo-{number}" for number in count(2)))
    paths = (child(draft.folder.root, f"{stem}.{_SUFFIXES[kind]}") for stem in stems)
    path = next(path for path in paths if not (path.exists() or path.is_symlink()))
    draft.contents[path] = upload.data
    return path.name


def _refused(view: View, faults: Iterable[Told]) -> Response:
    return JSONResponse({"html": view.render("shop/told.html", told=list(faults)[:_MOST_SHOWN])}, REFUSED)


def _take_workbook(request: Request, asked: WorkbookRequest) -> Response:
    view, upload = view_of(request), asked.workbook
    if len(upload.data) > LARGEST_LIST:
        raise InputError([error("file_too_large", Where(upload.name), limit=LARGEST_LIST / 1e6)])
    draft, words = Draft(view.folder), Words(view.wording)
    sheets = Sheets(draft, words)
    sheets.read(upload.data, upload.name)
    merge(draft, sheets)
    notes = [Told(one.severity, _cell(view, spot), worded(one, view)) for spot, one in sheets.findings]
    for finding in draft.faults():
        one, spot = told(finding, draft.state, view), spot_of(finding, draft, sheets)
        notes.append(one._replace(about=_cell(view, spot), address="") if spot else one)
    if any(note.severity == "error" for note in notes):
        return _refused(view, sorted(notes, key=lambda note: note.severity))
    if asked.versions is not None:
        view.folder.save_shop(draft.contents, asked.versions)
        return JSONResponse({})
    found = list(differences(draft.before, draft.state, words))
    values = {"told": notes[:_MOST_SHOWN], "differences": found[:_MOST_SHOWN], "count": len(found)}
    html = view.render("shop/differences.html", **values)
    return JSONResponse({"html": html, "versions": draft.versions})


def _cell(view: View, spot: Spot) -> list[str]:
    text = view.wording.text
    row = text("web.shop.workbook.row", row=str(spot.row)) if spot.row else ""
    return [text("web.shop.workbook.sheet", sheet=spot.sheet), row, spot.column]

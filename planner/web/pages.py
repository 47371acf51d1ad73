"""The pages."""

from contextlib import suppress
from itertools import count
from pathlib import PurePosixPath
from typing import Any

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from planner.base.findings import InputError, PlannerError
from planner.planning.preheat import preheat, working_of
from planner.reading.catalogs.wording import languages
from planner.reading.text import read_text
from planner.web.catalogs import CATALOGS, catalog_lines
from planner.web.edits import Edit, apply_edit
from planner.web.folder import Folder
from planner.web.form import form_of
from planner.web.preview import Preview, preview_json, preview_of, thumbnail
from planner.web.shelf import ORDERS, example_entries, example_files, part_name, shelf_of, shop_entries
from planner.web.starters import STARTERS, starter
from planner.web.view import View

_LANGUAGE_COOKIE = "planner_lang"
_YEAR_S = 365 * 24 * 3600
_PREHEAT_OPTIONS = ("analysis", "hydrogen", "heat_input", "other", "other_analysis", "combined_thickness")
# A copy is another drawing, which nobody has signed yet.
_NOT_COPIED = ("drawing", "revision", "approver", "date")


def view_of(request: Request) -> View:
    folder: Folder = request.app.state.folder
    asked = (request.query_params.get("lang"), request.cookies.get(_LANGUAGE_COOKIE))
    known = _languages(folder)
    return View(folder, next((lang for lang in asked if lang and lang in known), request.app.state.lang))


def _languages(folder: Folder) -> list[str]:
    try:
        return languages(folder.shop())
    except PlannerError:
        return languages()


def page(request: Request, view: View, template: str, status: int = 200, **values: Any) -> Response:
    links = [(lang, request.url.include_query_params(lang=lang).query) for lang in _languages(view.folder)]
    script_words = {
        key.removeprefix("web.script."): text
        for key, text in view.wording.sentences.items()
        if key.startswith("web.script.")
    }
    response = HTMLResponse(view.render(template, languages=links, script_words=script_words, **values), status)
    if "lang" in request.query_params:
        response.set_cookie(_LANGUAGE_COOKIE, view.wording.lang, _YEAR_S, httponly=True, samesite="lax")
    return response


def listed(request: Request, view: View) -> dict[str, Any]:
    query = request.query_params
    words, order = query.get("q", "")[:200], query.get("sort", "")
    order = order if order in ORDERS else "name"
    number = int(typed) if (typed := query.get("page", "")[:9]).isdecimal() else 1
    found = shelf_of(view.folder).page(words, order, number, sweep="sweep" in query)
    return {"found": found, "entries": found.entries, "words": words, "order": order, "orders": ORDERS}


def parts(request: Request) -> Response:
    view = view_of(request)
    return page(request, view, "parts.html", **listed(request, view))


def examples(request: Request) -> Response:
    view = view_of(request)
    return page(request, view, "examples.html", starters=STARTERS, entries=example_entries(view.folder.shop()))


def card(request: Request) -> Response:
    """The sketch and the state of one part or example."""
    view, query = view_of(request), request.query_params
    try:
        if "example" in query:
            preview = preview_of(view, view.folder.routings / "example.yaml", _example(view, query["example"]))
        else:
            name = query.get("file", "")
            preview = preview_of(view, view.folder.path(name), view.folder.read(name)[0])
    except InputError as failure:
        preview = Preview(failure.findings)
    sketch = preview.sketch and thumbnail(preview.sketch).svg()
    return JSONResponse({"status": view.render("state.html", preview=preview), "sketch": sketch})


def part(request: Request) -> Response:
    view, name = view_of(request), request.query_params.get("file", "")
    return _editor(request, view, name, *view.folder.read(name))


def new_part(request: Request) -> Response:
    view, query = view_of(request), request.query_params
    name = PurePosixPath(query.get("copy", "")).parent / f"{view.wording.text('web.part.unnamed')}.yaml"
    text = view.folder.read(query["copy"])[0] if "copy" in query else _example(view, query.get("example", ""))
    for key in _NOT_COPIED:
        with suppress(InputError):
            text = apply_edit(text, Edit(action="set", path=key))
    if "copy" in query:
        with suppress(InputError):
            text = apply_edit(text, Edit(action="set", path="name", value=_name_of_copy(view, query["copy"])))
    return _editor(request, view, str(name), text, None)


def _name_of_copy(view: View, file: str) -> str:
    taken, own = {entry.name for entry in shop_entries(view.folder)}, part_name(view.folder.path(file))
    marks = (view.wording.text("web.part.copied") + (f" {number}" if number > 1 else "") for number in count(1))
    return next(name for mark in marks if (name := f"{own} ({mark})") not in taken)


def _example(view: View, name: str) -> str:
    if name in STARTERS:
        return starter(name, view.wording)
    if name not in example_files():
        raise HTTPException(404)
    return read_text(example_files()[name])


def _editor(request: Request, view: View, name: str, text: str, version: str | None) -> Response:
    start = {"file": name, "text": text, "version": version, **preview_json(view, view.folder.path(name), text)}
    shop = view.folder.shop()
    return page(request, view, "part.html", start=start, form=form_of(text, shop), shop=shop, file=name)


def preheat_calculator(request: Request) -> Response:
    view = view_of(request)
    shop = view.folder.shop()
    typed = {key: request.query_params.get(key, "").strip() for key in ("material", "thickness", *_PREHEAT_OPTIONS)}
    restrained = bool(request.query_params.get("restrained"))
    values: dict[str, Any] = {"result": None, "findings": ()}
    if typed["material"] or typed["thickness"]:
        options = {key: typed[key] or None for key in _PREHEAT_OPTIONS}
        try:
            result = preheat(typed["material"], typed["thickness"], shop=shop, restrained=restrained, **options)
            values = {"result": result, "findings": result.findings, "working": working_of(result)}
        except PlannerError as failure:
            values["findings"] = failure.findings
    return page(request, view, "preheat.html", shop=shop, typed=typed, restrained=restrained, **values)


def catalog(request: Request) -> Response:
    view, kind = view_of(request), request.path_params.get("kind", "machines")
    if kind not in CATALOGS:
        raise HTTPException(404)
    shop = view.folder.shop()
    lines = catalog_lines(shop, kind, view.wording)
    return page(request, view, "catalog.html", kind=kind, kinds=list(CATALOGS), lines=lines, shop=shop)

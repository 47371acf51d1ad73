"""What the pages ask for without being left: previews, saving and the long jobs."""

import mimetypes
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any, TypeVar
from urllib.parse import quote

import anyio
from anyio import to_process
from markupsafe import escape
from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from planner.base.findings import InputError
from planner.documents.render.output import safe_name
from planner.web import jobs
from planner.web.edits import Edit, apply_edit
from planner.web.folder import Folder
from planner.web.form import form_of
from planner.web.merge import clash_rows, merged
from planner.web.pages import view_of
from planner.web.paste import pasted
from planner.web.preview import part_of, plan_text, preview_json
from planner.web.route.edits import RouteEdit, apply_route_edit, typo
from planner.web.view import View

REFUSED = 422
T = TypeVar("T")


class PreviewRequest(BaseModel):
    file: str
    text: str
    edit: Edit | RouteEdit | None = None
    form: bool = False  # draw the form again
    editor: bool = False  # draw the route for editing


class SaveRequest(BaseModel):
    file: str
    text: str
    version: str | None


class NameRequest(BaseModel):
    file: str


class MergeRequest(BaseModel):
    file: str
    base: str  # as the page opened or last saved it
    text: str


async def preview(request: Request) -> Response:
    asked = PreviewRequest.model_validate_json(await request.body())
    return JSONResponse(await run_in_threadpool(_preview, request, asked))


def _preview(request: Request, asked: PreviewRequest) -> dict[str, Any]:
    view = view_of(request)
    text, edit = asked.text, asked.edit
    path = view.folder.path(asked.file)
    if isinstance(edit, RouteEdit):
        text = apply_route_edit(text, edit, plan_text(view.folder, path, text), view.wording)
        try:
            part_of(view.folder, path, text)
        except InputError as failure:  # it is refused, since no field could then mend it
            raise InputError(typo(one, edit, view.wording) for one in failure.findings) from None
    elif edit and edit.action == "paste":
        text = pasted(text, edit.path, edit.value, view.wording, view.folder.shop())
    elif edit:
        text = apply_edit(text, _less_its_hint(view, text, edit))
    form = view.render("form.html", form=form_of(text, view.folder.shop()), file=asked.file) if asked.form else None
    return {"text": text, "form": form, **preview_json(view, path, text, asked.editor)}


def _less_its_hint(view: View, text: str, edit: Edit) -> Edit:
    """Typing what an empty field shows leaves it empty."""
    if edit.action in ("set", "list") and edit.value.strip() and not any(map(str.isdigit, edit.value)):
        form = form_of(text)
        fields = form.fields() if form else []
        if any(one.path == edit.path and one.is_hint(edit.value, view.wording) for one in fields):
            return edit.model_copy(update={"value": ""})
    return edit


async def free_name(request: Request) -> Response:
    asked = NameRequest.model_validate_json(await request.body())
    folder: Folder = request.app.state.folder
    return JSONResponse({"file": await run_in_threadpool(folder.free_name, asked.file)})


async def merge(request: Request) -> Response:
    """The page's changes joined with those on disk. Nothing is written."""
    asked = MergeRequest.model_validate_json(await request.body())

    def answer() -> dict[str, Any]:
        view = view_of(request)
        disk, version = view.folder.read(asked.file)
        found = merged(asked.base, asked.text, disk)
        clashes = view.render("clashes.html", rows=clash_rows(found, view.wording)) if found.clashes else ""
        return {"disk": disk, "version": version, "mine": found.mine, "theirs": found.theirs, "clashes": clashes}

    return JSONResponse(await run_in_threadpool(answer))


async def save(request: Request) -> Response:
    asked = SaveRequest.model_validate_json(await request.body())
    folder: Folder = request.app.state.folder
    return JSONResponse({"version": await run_in_threadpool(folder.save, asked.file, asked.text, asked.version)})


async def print_part(request: Request) -> Response:
    return await job(request, jobs.run, jobs.PrintRequest.model_validate_json(await request.body()))


async def quote_part(request: Request) -> Response:
    return await job(request, jobs.run, jobs.QuoteRequest.model_validate_json(await request.body()))


async def order(request: Request) -> Response:
    return await job(request, jobs.run, jobs.OrderRequest.model_validate_json(await request.body()))


async def job(request: Request, run: Callable[[Path, str, T], jobs.Outcome], asked: T) -> Response:
    """`run` is called in a worker process, which is ended when the page stops waiting."""
    view = await run_in_threadpool(view_of, request)

    async def work() -> jobs.Outcome:
        try:
            return await to_process.run_sync(run, view.folder.root, view.wording.lang, asked, cancellable=True)
        except KeyboardInterrupt:  # Ctrl+C in the terminal reaches the worker too
            return jobs.Refusal(escape(view.wording.text("terminal.interrupted")))

    return await while_awaited(request, work)


async def while_awaited(
    request: Request, work: Callable[[], Awaitable[jobs.Outcome]], stop: Callable[[], None] = lambda: None
) -> Response:
    """When the page stops waiting, the work is cancelled; `stop` ends what a cancellation does not reach."""
    outcome: jobs.Outcome | Exception = ""
    async with anyio.create_task_group() as tasks:

        async def cancel_when_left() -> None:
            await request.receive()  # the body has been read, so only the disconnection is left to come
            stop()
            tasks.cancel_scope.cancel()

        tasks.start_soon(cancel_when_left)
        try:
            outcome = await work()
        except Exception as failure:
            outcome = failure
        tasks.cancel_scope.cancel()
    if isinstance(outcome, Exception):
        raise outcome
    return response_of(outcome)


def response_of(outcome: jobs.Outcome) -> Response:
    if isinstance(outcome, dict):
        return JSONResponse(outcome)
    if isinstance(outcome, jobs.Refusal):
        return JSONResponse({"html": outcome.html}, REFUSED)
    if isinstance(outcome, str):
        return JSONResponse({"html": outcome})
    stem, _, suffix = outcome.name.rpartition(".")
    name = f"{safe_name(stem)}.{suffix}"
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
    return Response(outcome.content, 200, headers, mimetypes.guess_type(name)[0] or "application/octet-stream")

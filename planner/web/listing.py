"""What the list of parts asks for, and the bin."""

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from planner.web import filing
from planner.web.pages import listed, page, view_of


class FileRequest(BaseModel):
    file: str


class RenameRequest(FileRequest):
    to: str
    name: str = ""


def search(request: Request) -> Response:
    view = view_of(request)
    values = listed(request, view)
    return JSONResponse({"html": view.render("cards.html", **values)})


def bin_page(request: Request) -> Response:
    view = view_of(request)
    return page(request, view, "bin.html", deleted=filing.deleted(view.folder))


async def rename(request: Request) -> Response:
    asked = RenameRequest.model_validate_json(await request.body())
    await run_in_threadpool(filing.rename, request.app.state.folder, asked.file, asked.to, asked.name.strip())
    return JSONResponse({"file": asked.to})


async def delete(request: Request) -> Response:
    asked = FileRequest.model_validate_json(await request.body())
    return JSONResponse({"file": await run_in_threadpool(filing.delete, request.app.state.folder, asked.file)})


async def restore(request: Request) -> Response:
    asked = FileRequest.model_validate_json(await request.body())
    return JSONResponse({"file": await run_in_threadpool(filing.restore, request.app.state.folder, asked.file)})


ROUTES = [
    Route("/bin", bin_page),
    Route("/api/parts", search),
    Route("/api/parts/rename", rename, methods=["POST"]),
    Route("/api/parts/delete", delete, methods=["POST"]),
    Route("/api/parts/restore", restore, methods=["POST"]),
]

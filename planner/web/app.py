"""The workbench as an ASGI application."""

from pathlib import Path

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from planner.base.findings import PlannerError, error
from planner.documents.render.font import font_file
from planner.web import actions, listing, pages, step_import
from planner.web.folder import ConflictError, Folder
from planner.web.guard import Guard
from planner.web.help import help_page
from planner.web.order_routes import ORDER_ROUTES
from planner.web.preview import defect
from planner.web.shop.routes import ROUTES as SHOP_ROUTES
from planner.web.view import HERE

# Stated here, since Windows takes media types from its registry, where .js is often plain text.
_MEDIA = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


def workbench(root: Path, lang: str = "cs") -> ASGIApp:
    """The pages of the shop folder `root`, in `lang` until the user picks another."""
    return pages_of(Folder(root), lang)


def pages_of(folder: Folder, lang: str) -> ASGIApp:
    app = Starlette(
        routes=[
            Route("/", pages.parts),
            Route("/examples", pages.examples),
            Route("/new", pages.new_part),
            Route("/part", pages.part),
            *ORDER_ROUTES,
            Route("/preheat", pages.preheat_calculator),
            *SHOP_ROUTES,
            Route("/catalogs", pages.catalog),
            Route("/catalogs/{kind}", pages.catalog),
            Route("/help", help_page),
            Route("/help/{topic}", help_page),
            *listing.ROUTES,
            *step_import.ROUTES,
            Route("/api/card", pages.card),
            Route("/api/preview", actions.preview, methods=["POST"]),
            Route("/api/save", actions.save, methods=["POST"]),
            Route("/api/merge", actions.merge, methods=["POST"]),
            Route("/api/free-name", actions.free_name, methods=["POST"]),
            Route("/api/print", actions.print_part, methods=["POST"]),
            Route("/api/quote", actions.quote_part, methods=["POST"]),
            Route("/api/order", actions.order, methods=["POST"]),
            Route("/static/{name}", _static),
        ],
        exception_handlers=dict.fromkeys((PlannerError, ValidationError, HTTPException, Exception), _failed),
    )
    app.state.folder, app.state.lang = folder, lang
    return Guard(app)


def _static(request: Request) -> Response:
    files = {path.name: path for path in (HERE / "static").iterdir()}
    files |= {"regular.ttf": font_file(), "bold.ttf": font_file(bold=True)}
    path = files.get(request.path_params["name"])
    if path is None or path.suffix not in _MEDIA:
        raise HTTPException(404)
    return FileResponse(path, media_type=_MEDIA[path.suffix])


def _failed(request: Request, failure: Exception) -> Response:
    if isinstance(failure, PlannerError):
        status, findings = 409 if isinstance(failure, ConflictError) else actions.REFUSED, failure.findings
    elif isinstance(failure, HTTPException):
        status, findings = failure.status_code, (error("web_no_page"),)
    elif isinstance(failure, ValidationError):
        status, findings = 400, (error("web_bad_request"),)
    else:
        status, findings = 500, (defect(failure),)
    view = pages.view_of(request)
    if request.url.path.startswith("/api/"):
        return JSONResponse({"html": view.findings(findings)}, status)
    return pages.page(request, view, "trouble.html", status, findings=findings)

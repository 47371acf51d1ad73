"""The addresses of the orders and the rack."""

from collections.abc import Awaitable, Callable
from typing import TypeVar

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from planner.base.findings import PlannerError
from planner.ordering.booking import Action
from planner.web import actions, jobs, order_jobs, order_pages, rack_page
from planner.web.folder import ConflictError
from planner.web.order_book import book_order
from planner.web.order_form import faults_html
from planner.web.pages import view_of
from planner.web.view import View

M = TypeVar("M", bound=BaseModel)


class BookingRequest(BaseModel):
    file: str
    version: str
    action: Action


class _Nothing(BaseModel):
    pass


async def _kept_order(request: Request) -> Response:
    return await actions.job(request, order_jobs.run, order_jobs.KeptRequest.model_validate_json(await request.body()))


def _book(view: View, asked: BookingRequest) -> jobs.Outcome:
    book_order(view.folder, asked.file, asked.version, asked.action)
    return {}


def _short(model: type[M], do: Callable[[View, M], jobs.Outcome]) -> Callable[[Request], Awaitable[Response]]:
    """It runs in a thread, and so is finished even if its page is left."""

    def answer(request: Request, body: bytes) -> Response:
        view = view_of(request)
        try:
            return actions.response_of(do(view, model.model_validate_json(body)))
        except PlannerError as failure:
            status = 409 if isinstance(failure, ConflictError) else actions.REFUSED
            return JSONResponse({"html": faults_html(view, failure.findings)}, status)

    async def endpoint(request: Request) -> Response:
        return await run_in_threadpool(answer, request, await request.body())

    return endpoint


ORDER_ROUTES = [
    Route("/orders", order_pages.orders),
    Route("/order", order_pages.order),
    Route("/rack", rack_page.rack),
    Route("/api/orders", _kept_order, methods=["POST"]),
    Route("/api/booking", _short(BookingRequest, _book), methods=["POST"]),
    Route("/api/rack", _short(rack_page.RackRequest, rack_page.saved), methods=["POST"]),
    Route("/api/rack/list", _short(jobs.Upload, rack_page.listed), methods=["POST"]),
    Route("/api/rack/workbook", _short(_Nothing, rack_page.workbook), methods=["POST"]),
]

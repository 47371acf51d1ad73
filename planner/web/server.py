"""Serving the workbench on loopback."""

import errno
import socket
import threading
from collections.abc import Callable
from pathlib import Path

import anyio
import uvicorn
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from planner.base.findings import InputError, error
from planner.web.app import pages_of
from planner.web.folder import Folder
from planner.web.shelf import shelf_of

HOST = "127.0.0.1"
USUAL_PORTS = range(8470, 8490)


class _Stoppable:
    """Keeps track of the requests that have no answer yet, so that they can be ended."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._unanswered: set[anyio.CancelScope] = set()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = anyio.CancelScope()

        async def answer(message: Message) -> None:
            if not request.cancel_called:
                self._unanswered.discard(request)
                await send(message)

        self._unanswered.add(request)
        try:
            with request:
                await self._app(scope, receive, answer)
        finally:
            self._unanswered.discard(request)
        if request.cancel_called:
            await PlainTextResponse("The workbench is stopping.", 503)(scope, receive, send)

    def stop(self) -> None:
        for request in self._unanswered:
            request.cancel()


class _Server(uvicorn.Server):
    def __init__(self, app: ASGIApp) -> None:
        self._requests = _Stoppable(app)
        config = uvicorn.Config(
            self._requests,
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=3,
        )
        super().__init__(config)

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """A long job ends with its request, so ending those first leaves no worker behind."""
        self._requests.stop()
        await super().shutdown(sockets)


def serve(root: Path, port: int | None, lang: str, ready: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `ready` gets the address as soon as it takes connections."""
    folder = Folder(root)
    server = _Server(pages_of(folder, lang))
    with _listening(port) as listener:
        threading.Thread(target=shelf_of(folder).prepare, daemon=True).start()  # while the browser opens
        ready(f"http://{HOST}:{listener.getsockname()[1]}/")
        server.run([listener])


def _listening(port: int | None) -> socket.socket:
    """Without a port, the first usual one that is free."""
    for number in (*USUAL_PORTS, 0) if port is None else (port,):
        try:
            listener = socket.create_server((HOST, number))
        except OSError as failure:
            cause = failure
        else:
            # Or every small answer would wait 40 ms for the acknowledgement of its headers.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    code = "web_port_taken" if cause.errno == errno.EADDRINUSE else "web_port_refused"
    raise InputError([error(code, port=str(number), reason=cause.strerror)])

"""The page's routes, and the server that answers them."""

import gc
import json
import secrets
import socket
import threading
from collections.abc import Callable
from importlib import resources
from pathlib import Path
from urllib.parse import quote

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from ..errors import InputError, Place, Problem
from ..report import FORMATS, render, require_library
from ..report.document.font import embedded_font
from ..report.selection import LARGE, Selection
from ..verdicts.run import audit_model
from ..words import LANGUAGES, word
from ..words.errors import error_in
from .commands import Command, perform
from .draft import Draft
from .guard import HOST, Guard
from .results import model_of
from .view import View

_OF_REPORTS = "kantava.report.document"
_STATIC = {
    "": (__package__, "static", "page.html"),
    **{name: (__package__, "static", name) for name in ("page.css", "page.js", "form.js", "dom.js")},
    **{name: (_OF_REPORTS, "templates", name) for name in ("report.css", "derivations.js")},
}
"""All the files that are served."""
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript"}
_DOWNLOADS = ("pdf", "html", "xlsx")


def _json(content: object, status: int = 200) -> Response:
    return Response(json.dumps(content, allow_nan=False), status, media_type="application/json")


class Page:
    """One request at a time reaches the draft."""

    def __init__(self, path: Path) -> None:
        self.draft, self._lock = Draft(path), threading.Lock()
        self.view, self._has_audited = View(self.draft), False

    def static(self, request: Request) -> Response:
        if (name := request.path_params.get("name", "")) == "font.css":
            rule = f'@font-face {{ font-family: "Report Math"; src: url(data:font/woff;base64,{embedded_font()}); }}'
            return Response(rule, media_type=_TYPES["css"])
        if name not in _STATIC:
            return PlainTextResponse("Not found", 404)
        package, *parts = _STATIC[name]
        return Response(
            resources.files(package).joinpath(*parts).read_bytes(), media_type=_TYPES[parts[-1].rpartition(".")[2]]
        )

    def stamp(self, _: Request) -> Response:
        """By which the page sees that something has changed outside it."""
        with self._lock:
            self.draft.follow_file()
            return _json({"version": self.draft.version, "stamp": self.view.audit.stamp()})

    def _answer(self, command: Command) -> Response:
        with self._lock:
            self.draft.follow_file()
            more: dict[str, object] = {"refused": word("page stale", command.lang)}
            is_behind = command.version != self.draft.version
            try:
                if command.do == "show" or not is_behind:
                    more = perform(self.draft, command)
            except InputError as error:
                more = {"refused": str(error_in(error, command.lang))}
            state = self.view.state(command.chosen.model_dump(exclude_none=True), command.lang, opens=command.opens)
            if "status" in state and not self._has_audited:  # the packs are loaded, and stay
                self._has_audited = True
                gc.freeze()
            return _json(state | more | {"behind": is_behind})

    async def command(self, request: Request) -> Response:
        try:
            command = Command.model_validate_json(await request.body())
        except ValidationError:
            return PlainTextResponse("This is not a request of the page.", 400)
        return await run_in_threadpool(self._answer, command)

    def report(self, request: Request) -> Response:
        """Of the file, which must be saved, so that `kantava audit` gives the same bytes."""
        form, lang = request.path_params["form"], request.query_params.get("lang", "en")
        if form not in _DOWNLOADS or lang not in LANGUAGES:
            return PlainTextResponse("Not found", 404)
        try:
            with self._lock:
                self.draft.follow_file()
                if not self.draft.is_saved:
                    return PlainTextResponse(word("page stale", lang), 409)
                require_library(form)
                model = model_of(self.draft)
                steps = (
                    () if FORMATS[form].steps == "never" else Selection().names if len(model.elements) > LARGE else None
                )
                content = render(audit_model(model, lang=lang, steps=steps, described=True), form)
        except InputError as error:
            return PlainTextResponse(str(error_in(error, lang)), 409)
        name = quote(f"{self.draft.path.stem}.{form}")
        return Response(
            content,
            headers={"Content-Disposition": f"attachment; filename*=UTF-8''{name}"},
            media_type="application/octet-stream",
        )


def application(path: Path, token: str, port: int) -> Guard:
    page = Page(path)
    routes = [
        Route(f"/{token}/command", page.command, methods=["POST"]),
        Route(f"/{token}/stamp", page.stamp),
        Route(f"/{token}/report/{{form}}", page.report),
        Route(f"/{token}/", page.static),
        Route(f"/{token}/{{name}}", page.static),
    ]
    return Guard(Starlette(routes=routes), token, port)


def local_server(path: Path, listener: socket.socket) -> tuple[uvicorn.Server, str]:
    """One that is yet to be run on the socket, and its address."""
    token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
    config = uvicorn.Config(
        application(path, token, port), log_level="warning", lifespan="off", ws="none", proxy_headers=False
    )
    return uvicorn.Server(config), f"http://{HOST}:{port}/{token}/"


def serve(path: Path, port: int, announce: Callable[[str], None]) -> None:
    """Port 0 takes a free one. It is listening by the time that its address is announced."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise InputError(
            Problem(Place("--port"), f"cannot be used: {error.strerror}", str(port), "leave it out")
        ) from None
    with listener:
        server, address = local_server(path, listener)
        announce(address)
        server.run(sockets=[listener])

"""Hands each request to a process of the pool, so that no calculation runs in a web thread."""

import json
import pickle
import re
import shutil
import time
from collections.abc import Iterable
from concurrent.futures import CancelledError
from contextlib import ExitStack, suppress
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import mkdtemp
from threading import BoundedSemaphore
from typing import IO, Any, NamedTuple
from wsgiref.types import StartResponse, WSGIEnvironment

from django.conf import settings
from django.core.handlers.wsgi import WSGIRequest
from django.template.loader import render_to_string
from django.utils.html import format_html

from checks.pool import LimitError
from checks.pool.jobs import Job, unpacked
from checks.pool.manager import Pool
from checks.views.live import OVER_LIMIT
from checks.views.pages import address_of, whole_number
from config.middleware import POLICY
from config.wsgi import application

# These calculate nothing. Imports, exports and packages are as large as their projects, so no limit may apply to them.
ALWAYS_ANSWERED = re.compile(r"/static/|/health/?$")
IN_WEB_THREADS = re.compile(r"/accounts/|/projects/(import|\d+/export)|(/api)?/packages/\d+/package\.pdf")
# A POST to one of these stores nothing, so it is canceled when its visitor leaves. Any other runs to its end.
STORES_NOTHING = re.compile(r"/checks/(?!.*/save/)|/calculations/\d+/(report\.pdf)?$|/extrusions/|/api/run")
CHECK_PAGE = re.compile(r"(/checks/[\w-]+/|/calculations/\d+/)(save/|report\.pdf|table\.csv)?")
PROGRESS = "/progress/"
LARGEST_MESSAGE = 2**22  # A larger request goes to its process in a file.
POLL_SECONDS = 0.02
FORM_SECONDS = 20  # To show a form again, with no calculation.


class Answer(NamedTuple):
    status: str
    headers: list[tuple[str, str]]
    body: bytes


def answer(environ: WSGIEnvironment, body: bytes | Path) -> Answer:
    """Runs in the pool."""
    started: list[Any] = []
    stream: IO[bytes] = body.open("rb") if isinstance(body, Path) else BytesIO(body)
    with stream:
        response = application(environ | {"wsgi.input": stream}, lambda *head: started.extend(head))  # type: ignore[arg-type]
        try:
            return Answer(started[0], started[1], b"".join(response))
        finally:
            response.close()


def _plain(status: str, content_type: str, text: str) -> Answer:
    headers = {"Content-Type": content_type, "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}
    return Answer(status, [*headers.items(), ("Content-Security-Policy", POLICY)], text.encode())


def _visitor(request: WSGIRequest) -> str:
    """A token, a browser, or else an address. None is verified here, since it decides only whose turn it is."""
    browser = request.COOKIES.get(settings.CSRF_COOKIE_NAME) or request.COOKIES.get(settings.SESSION_COOKIE_NAME)
    return request.headers.get("Authorization") or browser or address_of(request)


class Dispatcher:
    """The WSGI application that `alucheck serve` serves."""

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self.own_work = BoundedSemaphore(8)  # Each takes a connection to the database.

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ["PATH_INFO"]
        if ALWAYS_ANSWERED.match(path):
            return application(environ, start_response)
        if IN_WEB_THREADS.match(path):
            with self.own_work:
                return application(environ, start_response)
        request = WSGIRequest(dict(environ))
        status, headers, body = self._progress(request) if path == PROGRESS else self._forward(request, environ)
        start_response(status, headers)
        return [body]

    def _progress(self, request: WSGIRequest) -> Answer:
        jobs = [
            {
                "path": job.label,
                "seconds": round(time.monotonic() - job.arrived, 1),
                "waiting": job.started is None,
                "progress": job.progress,
            }
            for job in self.pool.jobs_of(_visitor(request))
        ]
        return _plain("200 OK", "application/json", json.dumps({"jobs": jobs}))

    def _forward(self, request: WSGIRequest, environ: WSGIEnvironment) -> Answer:
        plain = {name: value for name, value in environ.items() if isinstance(value, str)}
        with ExitStack() as cleanup:
            body = _body(environ, cleanup)
            try:
                return self._wait(request, plain, body)
            except LimitError as error:
                reason = str(error)
            if page := CHECK_PAGE.fullmatch(request.path):  # The form comes back as it was typed, with the reason.
                with suppress(LimitError):
                    again = plain | {"PATH_INFO": page[1], OVER_LIMIT: reason}
                    return self._wait(request, again, body, FORM_SECONDS)
        if request.path.startswith("/api/"):
            refusal = json.dumps({"detail": reason, "errors": {"": reason}})
            return _plain("422 Unprocessable Content", "application/json", refusal)
        if "HX-Request" in request.headers:  # HTMX shows no answer with a status of error.
            return _plain("200 OK", "text/html; charset=utf-8", format_html('<p class="message error">{}</p>', reason))
        html = render_to_string("over_limit.html", {"reason": reason})
        return _plain("422 Unprocessable Content", "text/html; charset=utf-8", html)

    def _wait(
        self, request: WSGIRequest, plain: WSGIEnvironment, body: bytes | Path, seconds: float | None = None
    ) -> Answer:
        optional = request.method in ("GET", "HEAD") or STORES_NOTHING.match(request.path)
        # A page names itself and numbers its requests,
        # since not every proxy passes on that a browser has given up on a request.
        page, _, serial = request.headers.get("X-Page", "").partition(" ")
        job = Job(pickle.dumps(partial(answer, plain, body)), _visitor(request), request.path, most_seconds=seconds)
        if page and optional:
            job.supersedes, job.serial = f"{page} {request.get_full_path()}", whole_number(serial) or 0
        abandoned = request.META["waitress.client_disconnected"]
        self.pool.submit(job)
        try:
            while not job.outcome.done():
                with suppress(TimeoutError):
                    job.outcome.result(POLL_SECONDS)
                if optional and abandoned():
                    self.pool.cancel(job)
            found: Answer = unpacked(job.outcome.result())
        except CancelledError:
            return _plain("409 Conflict", "text/plain; charset=utf-8", "A newer request replaced this one.")
        return found


def _body(environ: WSGIEnvironment, cleanup: ExitStack) -> bytes | Path:
    if (length := int(environ.get("CONTENT_LENGTH") or 0)) <= LARGEST_MESSAGE:
        return bytes(environ["wsgi.input"].read(length))
    folder = mkdtemp(prefix="alucheck-")
    cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
    with Path(folder, "body").open("wb") as file:
        shutil.copyfileobj(environ["wsgi.input"], file)
    return Path(folder, "body")

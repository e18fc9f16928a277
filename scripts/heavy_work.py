"""Requests that take long, and can be left unanswered. Tests and benchmarks share them."""

import json
import time
from collections.abc import Callable
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlencode, urlsplit

from checks.kinds import get_kind

_TOKEN_LENGTH = 32


def span_table(rows: int = 16, variant: int = 0) -> dict[str, Any]:
    """Of 24 cells for each row. No two variants are alike, so no remembered result answers them."""
    inputs = {
        "sections": ["RT 4 x 2 x 1/8", "I 5 x 3.70", "I 6 x 4.03"],
        "material": "6061-T6",
        "spacings": [f"{2 + row / 4} ft" for row in range(rows)],
        "pressures": [f"{20 + 5 * column + variant / 100} psf" for column in range(8)],
        "continuous_spans": 3,
        "uplift": "25 psf",
    }
    return {"check": "span_table", "inputs": dict(get_kind("span_table").example) | inputs}


class Visitor:
    """A browser that has not logged in. A request is abandoned by closing the connection that `send` returns."""

    def __init__(self, site: str, name: str) -> None:
        self.address, self.token = urlsplit(site).netloc, name.ljust(_TOKEN_LENGTH, "0")

    def send(self, path: str, body: str | None = None, headers: dict[str, str] | None = None) -> HTTPConnection:
        own = {"Cookie": f"csrftoken={self.token}", "X-CSRFToken": self.token}
        own["Content-Type"] = "application/json" if path.startswith("/api/") else "application/x-www-form-urlencoded"
        connection = HTTPConnection(self.address, timeout=120)
        connection.request("GET" if body is None else "POST", path, body, own | (headers or {}))
        return connection

    def submit(self, file: dict[str, Any], button: str = "", headers: dict[str, str] | None = None) -> HTTPConnection:
        values = get_kind(file["check"]).inputs.to_form(file["inputs"]) | {"title": file.get("title", "")}
        return self.send(f"/checks/{file['check']}/{button}", urlencode(values), headers)

    def type(self, file: dict[str, Any], page: str = "") -> HTTPConnection:
        return self.submit(file, headers={"HX-Request": "true", "X-Page": page})

    def jobs(self) -> list[dict[str, Any]]:
        return list(json.loads(answer(self.send("/progress/"))[1])["jobs"])

    def wait_until(self, condition: Callable[[list[dict[str, Any]]], object]) -> None:
        end = time.monotonic() + 120
        while not condition(jobs := self.jobs()):
            if time.monotonic() > end:
                raise TimeoutError(jobs)
            time.sleep(0.05)


def answer(connection: HTTPConnection) -> tuple[int, bytes]:
    try:
        response = connection.getresponse()
        return response.status, response.read()
    finally:
        connection.close()

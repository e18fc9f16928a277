"""What applies to every request."""

import json
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import DisallowedRedirect
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.urls import reverse

from checks import __version__
from checks.views.api.auth import Token, refusal
from checks.views.kept_inputs import LONGEST_QUERY, to_login
from config.health import status

Handler = Callable[[HttpRequest], HttpResponse]

# Tall roots and brackets are data: images.
POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'"
)


def health(get_response: Handler) -> Handler:
    """Not a route, because a load balancer asks by any host name, without TLS and without a login."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path.rstrip("/") != "/health":
            return get_response(request)
        answer = {"status": status(), "version": __version__}
        code = 200 if answer["status"] == "ok" else 503
        return JsonResponse(answer, status=code, headers={"Cache-Control": "no-store"})

    return middleware


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


def api_errors(get_response: Handler) -> Handler:
    """Under /api/, even an unknown path, a wrong method and a crash answer in JSON."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if _is_api(request) and response.status_code >= 400 and "json" not in response.get("Content-Type", ""):
            response.content = json.dumps({"detail": f"{response.reason_phrase.capitalize()}."})
            response["Content-Type"], response["Content-Length"] = "application/json", len(response.content)
        return response

    return middleware


def _is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/") and request.path != "/api/docs"


class LoginForEverything(LoginRequiredMiddleware):
    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponseBase | None:
        if not settings.REQUIRE_LOGIN:
            return None
        if request.path.startswith("/api/") and "Authorization" in request.headers:
            return None if Token()(request) else refusal()
        return super().process_view(request, *view)

    def handle_no_permission(self, request: HttpRequest, view: Any) -> Any:
        return refusal() if _is_api(request) else _to_login_and_back(request)

    # A view's own redirect to the login holds its whole address, which can be too long for a proxy or for Django.

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        refused = isinstance(error, DisallowedRedirect) and not request.user.is_authenticated
        return _to_login_and_back(request) if refused else None

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        start, _, onward = response.get("Location", "").partition("?next=")
        is_long = len(onward) > LONGEST_QUERY + len(request.path) + 100 and start == reverse(settings.LOGIN_URL)
        return _to_login_and_back(request) if is_long else response


def _to_login_and_back(request: HttpRequest) -> HttpResponse:
    path, _, query = request.get_full_path().partition("?")
    return to_login(request, path, query) if query else redirect_to_login(path)

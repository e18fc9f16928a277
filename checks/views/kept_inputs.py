"""What was typed outlasts a reload and a login, even where it is too long for an address."""

from datetime import timedelta
from urllib.parse import quote

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils import timezone
from django.utils.crypto import salted_hmac

LONGEST_QUERY = 2400  # By default, nginx allows 4 kB for all of a response's headers.
KEPT = "kept-inputs"
KEPT_FOR = timedelta(days=30)


def _keep(query: str) -> str:
    """In a session of its own, which no login ends, and which the worker deletes when it expires."""
    key, store = salted_hmac(KEPT, query, algorithm="sha256").hexdigest()[:32], SessionStore()
    row = Session(key, store.encode({KEPT: query}), timezone.now() + KEPT_FOR)
    Session.objects.bulk_create([row], update_conflicts=True, unique_fields=["pk"], update_fields=["expire_date"])
    return f"{KEPT}={key}"


def shortened(query: str) -> str:
    """The query itself, or a short one that stands for it."""
    return query if len(query) <= LONGEST_QUERY else _keep(query)


def to_login(request: HttpRequest, path: str, query: str) -> HttpResponse:
    """Leads on to the page with what was typed."""
    return redirect_to_login(f"{path}?{query if len(quote(query)) <= LONGEST_QUERY else _keep(query)}")


def linked_values(request: HttpRequest) -> QueryDict:
    """Those in the address, or those that it stands for."""
    if KEPT in request.GET:
        key = request.GET[KEPT]
        if key.isalnum() and (kept := SessionStore(key).get(KEPT)):
            return QueryDict(kept)
        if not request.META.get(KEPT):  # A page may ask more than once.
            request.META[KEPT] = "missing"
            lapse = (
                f"The inputs in this address were kept for {KEPT_FOR.days} days and have expired. The inputs "
                "shown are not the same."
            )
            messages.warning(request, lapse)
    return request.GET

"""Small things that many pages need."""

from functools import cache
from typing import Any

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from checks.models.fields import digest_of


@cache
def panels(folder: str) -> list[str]:
    """The templates that other features add to a page. Each decides for itself whether it shows."""
    files = (settings.ASSETS / "templates" / folder / "panels").glob("*.html")
    return sorted(f"{folder}/panels/{file.name}" for file in files)


def flat(values: QueryDict) -> dict[str, str]:
    """The last value of each name, so that a ticked box overrides its hidden `false`."""
    return {name: str(value) for name, value in values.items()}


def download(content: bytes, content_type: str, title: str, extension: str) -> HttpResponse:
    name = f"{slugify(title, allow_unicode=True)[:80] or 'calculation'}.{extension}"
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})


def whole_number(text: str | None) -> int | None:
    return int(text) if text and text.isdecimal() and len(text) < 19 else None


def address_of(request: HttpRequest) -> str:
    """The client's. Behind the proxy it is the last forwarded one, since a client can write the others."""
    forwarded = request.headers.get("X-Forwarded-For", "") if settings.SECURE_PROXY_SSL_HEADER else ""
    return forwarded.rpartition(",")[2].strip() or str(request.META.get("REMOTE_ADDR", ""))


def link_to(request: HttpRequest, path: str) -> str:
    """A whole address, to send to someone else."""
    return f"{settings.PUBLIC_URL}{path}" if settings.PUBLIC_URL else request.build_absolute_uri(path)


class SharedForm(forms.ModelForm):  # type: ignore[type-arg]
    """If the row changed after the form was opened, shows what it now holds and waits for a second save."""

    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.stored = {name: getattr(self.instance, name) for name in self._meta.fields or ()}
        self.initial["seen"] = digest_of(repr(self.stored))

    def clean(self) -> None:
        super().clean()
        if self.cleaned_data.get("seen") in ("", self.initial["seen"]):
            return
        self.data = {name: self.data.get(name) for name in self.data} | {"seen": self.initial["seen"]}
        for name, value in self.stored.items():
            if self.cleaned_data.get(name, value) != value:
                self.add_error(name, f"Someone saved since you opened this, and it reads “{value}”.")
        if self.errors:
            self.add_error(None, "Not saved yet. Copy what you want from the other version, and save again.")

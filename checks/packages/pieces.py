"""The pieces of a package. None depends on the date, the title block or its own place, so each is rendered once."""

from base64 import b64encode
from collections.abc import Callable, Sequence
from io import BytesIO
from typing import Any, NamedTuple

from django.template.loader import render_to_string
from django.utils import timezone

from checks.models import Blob, Piece
from checks.models.fields import digest_of
from checks.pool import run_all
from checks.reports.pdf import html_to_pdf, printer_digest


class Pdf(NamedTuple):
    content: bytes
    pages: int

    @classmethod
    def of(cls, content: bytes) -> "Pdf":
        from pypdf import PdfReader

        return cls(content, len(PdfReader(BytesIO(content)).pages))

    def heading_pages(self) -> list[int]:
        """The page of each top heading, from 0."""
        from pypdf import PdfReader

        reader = PdfReader(BytesIO(self.content))
        return [reader.get_destination_page_number(each) or 0 for each in reader.outline if not isinstance(each, list)]


def piece_html(template: str, paper: str, **context: Any) -> str:
    return render_to_string(f"packages/sheets/{template}.html", {"paper": paper, **context})


def _printed(html: str) -> Pdf:
    return Pdf.of(html_to_pdf(html))


def _stored(key: str) -> Pdf | None:
    if not (piece := Piece.objects.filter(key=key).first()):
        return None
    if (timezone.now() - piece.used).days:
        Piece.objects.filter(key=key).update(used=timezone.now())
    return Pdf(bytes(piece.pdf), piece.pages)


def _store(key: str, pdf: Pdf) -> Pdf:
    Piece.objects.bulk_create([Piece(key, pdf.content, pdf.pages)], ignore_conflicts=True)
    return pdf


def rendered(html: str) -> Pdf:
    """In this process, which is quicker for one piece than to start another."""
    key = digest_of(printer_digest() + html)
    return _stored(key) or _store(key, _printed(html))


def all_rendered(htmls: Sequence[str], report: Callable[[int], object]) -> list[Pdf]:
    """On every core. Each is stored as soon as it is made, so that an interrupted build goes on from where it was."""
    keys = [digest_of(printer_digest() + html) for html in htmls]
    pdfs = {key: pdf for key in set(keys) if (pdf := _stored(key))}
    missing = {key: html for key, html in zip(keys, htmls, strict=True) if key not in pdfs}
    printed = run_all(_printed, missing.values()) if len(missing) > 1 else map(_printed, missing.values())
    for count, (key, pdf) in enumerate(zip(missing, printed, strict=True), 1 + len(htmls) - len(missing)):
        pdfs[key] = _store(key, pdf)
        report(count)
    return [pdfs[key] for key in keys]


def picture_address(blob: Blob | None) -> str:
    if not blob:
        return ""
    content = blob.content
    return f"data:image/{'png' if content.startswith(b'PNG', 1) else 'jpeg'};base64,{b64encode(content).decode()}"

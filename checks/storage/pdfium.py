"""What pypdf cannot do to someone else's PDF. PDFium is the engine of Chrome's viewer."""

from io import BytesIO
from threading import Lock

_one_at_a_time = Lock()  # PDFium is not safe in threads.


def without_restrictions(content: bytes) -> bytes | None:
    """None if it takes a password to open."""
    import pypdfium2

    with _one_at_a_time:
        try:
            document = pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError:
            return None
        with document:
            document.save(output := BytesIO(), flags=pypdfium2.raw.FPDF_REMOVE_SECURITY)
    return output.getvalue()


def with_appearances(content: bytes, pages: list[int]) -> bytes:
    """A viewer makes up the look of a field or a markup that has none stored. This stores it, for these pages."""
    import pypdfium2

    with _one_at_a_time, pypdfium2.PdfDocument(content) as document:
        document.init_forms()
        for number in pages:
            page = document[number]
            page.render(scale=20 / max(page.get_size())).close()
            page.close()
        document.save(output := BytesIO())
    return output.getvalue()

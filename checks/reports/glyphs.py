"""Finds text that no font on this server can print, so that it is said before a PDF has gaps in it."""

from functools import lru_cache
from html import escape

from checks.reports.pdf import PdfUnavailableError, missing_characters

MOST_SHOWN = 12


@lru_cache(maxsize=256)
def _missing(characters: str) -> str:
    try:
        return missing_characters(f"<p>{escape(' '.join(characters))}</p>")
    except PdfUnavailableError:
        return ""


def font_warning(*texts: str) -> str:
    """Empty where all of the text can be printed."""
    # The bundled fonts have all of Latin-1.
    unusual = "".join(sorted({each for text in texts for each in text if each > "ÿ" and each.isprintable()}))
    if not (missing := _missing(unusual) if unusual else ""):
        return ""
    shown = " ".join(missing[:MOST_SHOWN]) + (" and more" if len(missing) > MOST_SHOWN else "")
    return (
        f"Alucheck finds no font for {shown}, so a PDF cannot show them. Reword the text, or ask "
        "the administrator to install a font that has them, such as Noto Sans CJK, and to restart Alucheck."
    )

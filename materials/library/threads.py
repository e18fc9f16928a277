"""Finds a thread by any of the names that engineers give it."""

import re

from materials.errors import InputError, listed, quoted
from materials.evidence import MECHANICS
from materials.library.records import Library, ThreadRow
from materials.units import LENGTH, is_bare_number, parse_quantity

# ISO 261: the coarse pitch of each diameter, in mm.
_METRIC_PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1.0, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2.0, 16: 2.0, 18: 2.5, 20: 2.5} | {
    22: 2.5,
    24: 3.0,
    27: 3.0,
    30: 3.5,
    36: 4.0,
}
# ASME B1.1: the fine series' threads per inch, for the sizes from #6 to 1 in.
_FINE = dict(
    zip(
        "#6 #8 #10 #12 1/4 5/16 3/8 7/16 1/2 9/16 5/8 3/4 7/8 1".split(),
        (40, 36, 32, 28, 28, 24, 24, 20, 20, 18, 18, 16, 14, 12),
        strict=True,
    )
)
# ISO 1478 tapping screws are the inch sizes, named in millimeters.
_TAPPING = {"3.5": "#6", "4.2": "#8", "4.8": "#10", "5.5": "#12", "6.3": "1/4"}
_METRIC = re.compile(r"m ?(\d{1,2})(?: ?[x×-] ?([0-4](?:\.\d{1,3})?))?")
# The tabulated stripping areas are 2.04 to 2.33 diameters. By the same formula, small fine threads have 1.94 or more.
_LEAST_STRIPPING = 1.9


def _thread(series: str, size: str, D: float, pitch: float) -> ThreadRow:
    return ThreadRow(series, size, D, 1 / pitch, D - 1.191 * pitch, _LEAST_STRIPPING * D, MECHANICS, "", "")


def _diameter(text: str) -> float:
    """Zero if the text is no length. A bare size is in inches."""
    try:
        return parse_quantity(f"{text} in" if is_bare_number(text) else text, LENGTH)
    except InputError:
        return 0.0


def _metric(text: str) -> ThreadRow | None:
    match = _METRIC.fullmatch(re.sub(r"^(\d{1,2}) ?mm$", r"m\1", text))
    if not match or (D := int(match[1])) not in _METRIC_PITCHES:
        return None
    pitch = float(match[2] or _METRIC_PITCHES[D])
    if not 0.3 <= pitch <= _METRIC_PITCHES[D]:
        return None
    return _thread("metric", f"M{D}" if pitch == _METRIC_PITCHES[D] else f"M{D}x{pitch:g}", D / 25.4, pitch / 25.4)


def _inch_threads(library: Library) -> list[ThreadRow]:
    coarse = [row for row in library.threads if row.series == "UNC"]
    return [*library.threads, *(_thread("UNF", row.size, row.D, 1 / _FINE[row.size]) for row in coarse)]


def find_thread(library: Library, series: str | None, typed: str) -> ThreadRow:
    """`#12`, `No. 12`, `#14` or `0.25 in` in this series; or `#10-32`, `1/4-20` or `M6`, which name their own."""
    text = re.sub(r"^(no\.?|#)\s*", "#", re.sub(r"\s*[-‐‑–]\s*", "-", typed.lower().strip()))
    if suffix := re.search(r"\s*(unc|unf|spaced)$", text):
        text, series = text[: suffix.start()], suffix[1].upper().replace("SPACED", "spaced")
    if tapping := re.fullmatch(r"(?:st|m)? ?(3\.5|4\.2|4\.8|5\.5|6\.3)(?: ?mm)?", text):
        text, series = _TAPPING[tapping[1]], series or "spaced"
    if metric := _metric(text):
        return metric
    if re.fullmatch(r"#?14(-\d+)?", text):
        text, series = re.sub("#?14", "1/4", text, count=1), series or "spaced"
    threads = _inch_threads(library)
    size, _, count = text.rpartition("-")
    for row in threads:
        if count == f"{row.n:g}" and _is_size(row, size):
            return row
    sized = [row for row in threads if _is_size(row, text)]
    if sized and not series:
        choices = listed(f"{row.size}-{row.n:g}" for row in sized)
        raise InputError(f"{quoted(typed)} does not say which thread. Choose the thread, or type {choices}.")
    for row in sized:
        if row.series == series:
            return row
    sizes = dict.fromkeys(row.size for row in threads if row.series == (series or "spaced"))
    raise InputError(
        f"{quoted(typed)} is not a {series or 'listed'} thread size. Choose {listed(sizes)}; or type a size with its "
        "thread, such as #10-32, 1/4-20 or M6."
    )


def _is_size(row: ThreadRow, text: str) -> bool:
    return text in (row.size, row.size.lstrip("#")) or abs(row.D - _diameter(text)) < 0.00051


def bolt_sizes(library: Library) -> list[ThreadRow]:
    metric = [_thread("metric", f"M{D}", D / 25.4, pitch / 25.4) for D, pitch in _METRIC_PITCHES.items()]
    return [row for row in library.threads if row.series == "UNC"] + metric


def find_bolt_thread(library: Library, typed: str, pitch: float | None = None) -> ThreadRow:
    """A unified or a metric size, which is coarse unless it names its thread. With a pitch, any diameter."""
    try:
        thread: ThreadRow | None = find_thread(library, "UNC", typed)
    except InputError:
        thread = None
    if thread and thread.series != "spaced":
        return _thread("", thread.size, thread.D, pitch) if pitch else thread
    if pitch and (D := _diameter(typed)) > 0:
        return _thread("", typed, D, pitch)
    sizes = listed(row.size for row in bolt_sizes(library))
    raise InputError(
        f"{quoted(typed)} is not a listed size. Choose {sizes}; or give a diameter and its thread's pitch."
    )


def designation(thread: ThreadRow) -> str:
    """Such as `1/4-20` or `M6`."""
    return thread.size if thread.series in ("metric", "") else f"{thread.size}-{thread.n:g}"

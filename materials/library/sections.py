"""Finds catalog sections however their names are typed."""

import re
from functools import lru_cache

from materials.errors import InputError, did_you_mean, quoted
from materials.library.bundled import withdrawn_sections
from materials.library.records import Library, SectionRow
from materials.library.trade_names import plain
from materials.library.trade_sections import NotInCatalogError, Reading, read_trade_section, trade_matches

_TOKEN = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)|(\d+\.?\d*|\.\d+)|([a-z]+)", re.ASCII)
_SYNONYMS = {"schedule": "sch", "sched": "sch"}
_SHAPE_WORDS = (
    (("hss", "ts", "tube", "tubing"), "rectangular_tube"),
    (("pipe", "od"), "round_tube"),
    (("channel", "mc"), "channel"),
    (("beam",), "i"),
    (("angle",), "angle"),
    (("tee", "wt"), "tee"),
    (("zee",), "zee"),
)
_ANY_SERIES = {"channel": {"c", "channel", "aa"}, "i": {"i", "beam", "aa"}}
_GENERAL_ADVICE = " Type a designation, such as I 5 x 3.70, or choose a shape and give its dimensions."
Key = tuple[str | float, ...]


def _key(name: str) -> Key:
    """Words and numbers, so that `RT 2 1/2 x 1 x 1/8` and `rt2.5×1×.125` agree."""
    text = " ".join(plain(name).replace("x", " ").split())
    tokens: list[str | float] = []
    for whole, above, below, decimal, word in _TOKEN.findall(text):
        if word:
            tokens.append(_SYNONYMS.get(word, word))
        else:
            tokens.append(float(decimal) if decimal else int(whole or 0) + int(above) / int(below))
    return tuple(token for token in tokens if token != "wall")


def _same(typed: Key, known: Key) -> bool:
    # The tables round 3/16 to 0.188 and 1/16 to 0.062.
    return len(typed) == len(known) and all(
        a == b or (isinstance(a, float) and isinstance(b, float) and abs(a - b) < 0.00051)
        for a, b in zip(typed, known, strict=True)
    )


@lru_cache(maxsize=4)
def _index(library: Library) -> dict[Key, SectionRow]:
    return {_key(name): row for row in library.sections for name in (row.designation, row.alias) if name}


def read_section(library: Library, typed: str) -> Reading:
    """A designation or an alias comes first, and then the names that engineers use."""
    index, key = _index(library), _key(typed)
    if row := index.get(key) or next((row for known, row in index.items() if _same(key, known)), None):
        return Reading(row)
    if reading := _by_depth_and_weight(library, typed, key) or read_trade_section(library, typed):
        return reading
    if any(_same(key, _key(name)) for name in withdrawn_sections()):
        raise InputError(
            f"The printed dimensions of {quoted(typed)} do not give its printed properties, so it is left out of the "
            "catalog. Choose a tee, and give its measured dimensions."
        )
    alike = _of_the_shape_named(library, key)
    starts = [row.designation for row in search_sections(library, typed) if row.designation in alike]
    advice = did_you_mean(typed, starts or alike)
    raise NotInCatalogError(f"{quoted(typed)} is not in the catalog.{advice or _GENERAL_ADVICE}")


def _by_depth_and_weight(library: Library, typed: str, key: Key) -> Reading | None:
    """Suppliers call every channel C and every beam I, whatever its series. The weight tells them apart."""
    words, sizes = {token for token in key if isinstance(token, str)}, tuple(t for t in key if isinstance(t, float))
    shape = next((shape for shape, names in _ANY_SERIES.items() if words and words <= names), None)
    if shape is None or len(sizes) != 2:
        return None
    rows = {
        row.designation: row
        for known, row in _index(library).items()
        if row.shape == shape and _same(sizes, tuple(token for token in known if isinstance(token, float)))
    }
    if len(rows) != 1:
        return None
    (row,) = rows.values()
    return Reading(row, f"{quoted(typed)} is read as {row.designation}, the only one of that depth and weight.")


def find_section(library: Library, typed: str) -> SectionRow:
    return read_section(library, typed).row


def _of_the_shape_named(library: Library, key: Key) -> list[str]:
    """A name that only looks like another shape's is no help."""
    shapes = {row.shape for known, row in _index(library).items() if key and known[0] == key[0]}
    shapes |= {shape for words, shape in _SHAPE_WORDS if set(words) & set(key)}
    is_named = any(isinstance(token, str) for token in key)
    return [row.designation for row in library.sections if row.shape in shapes or not is_named]


def search_sections(library: Library, typed: str) -> list[SectionRow]:
    """Sections whose name starts as typed, those that it means in the trade, then those that hold every word."""
    key, words = _key(typed), typed.lower().split()
    found: dict[str, SectionRow] = {}
    for known, row in _index(library).items():
        if key and _same(key, known[: len(key)]):
            found[row.designation] = row
    for row in trade_matches(library, typed):
        found.setdefault(row.designation, row)
    for row in library.sections:
        text = f"{row.designation} {row.alias} {row.family.replace('_', ' ')}".lower()
        packed = text.replace(" ", "")
        if all(word.replace("×", "x").replace("-", "") in packed.replace("-", "") for word in words):
            found.setdefault(row.designation, row)
    return list(found.values())

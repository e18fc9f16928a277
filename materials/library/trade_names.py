"""Reads a tube, a pipe or an angle as engineers write it: `HSS4x4x1/4`, `2" sch 80`, `2x2x1/4 angle`."""

import re
import unicodedata
from typing import NamedTuple

_NUMBER = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)|(\d+\.?\d*|\.\d+)", re.ASCII)
_SCHEDULE = re.compile(r"(?<![a-z])(?:schedule|sched|sch)\.?[ -]*(\d+)s?|(?<![a-z])s(5|10|40|80|160)\b", re.ASCII)
_WEIGHTS = {"std": "standard", "standard": "standard", "xs": "extra strong", "xh": "extra strong"}
_WORDS = {
    "pipe": {"pipe", "nps", "ips", "nominal", "nom"},
    "round": {"od", "round", "rd", "rnd", "dia", "diameter", "chs"},
    "square": {"sq", "square", "shs"},
    "tube": {"hss", "ts", "rt", "tube", "tubing", "rhs", "rect", "rectangular", "box"},
    "square_end": {"ls", "sharp", "arch", "architectural"},
    "angle": {"l", "angle"},
    "flat": {"flat"},
    "": {"in", "inch", "inches", "wall", "thick", "thk", "al", "alum", "aluminum", "corner", "end", "by", *_WEIGHTS},
}
_MEANINGS = {word: meaning for meaning, words in _WORDS.items() for word in words}


class TradeName(NamedTuple):
    kind: str  # pipe, round, tube, angle or square_end. Empty where only sizes were typed.
    sizes: tuple[float, ...]
    schedule: float | None = None
    weight: str = ""  # A pipe's: standard or extra strong.
    flat: bool = False  # A rectangular tube lies on its wide side.


def plain(name: str) -> str:
    text = re.sub("([¼-¾⅐-⅞])", r" \1", name[:80])
    return " ".join(unicodedata.normalize("NFKC", text).lower().replace("⁄", "/").split())


def read_trade_name(typed: str) -> TradeName | None:
    """None if it holds a word that is not known, such as `mm`, which could change its meaning."""
    text = plain(typed).replace("o.d", "od").replace("ø", " od ").replace("∠", " l ")
    text = re.sub(r"(?:extra|x)[ -]?(?:strong|heavy)", "xs", text)
    schedule = _SCHEDULE.search(text)
    text = _SCHEDULE.sub(" ; ", text)
    words = [part for word in re.findall("[a-z]+", text) for part in _without_times(word)]
    if any(word not in _MEANINGS for word in words):
        return None
    meanings = {_MEANINGS[word] for word in words}
    weight = next((_WEIGHTS[word] for word in words if word in _WEIGHTS), "")
    sizes = tuple(
        float(decimal) if decimal else int(whole or 0) + int(above) / int(below)
        for whole, above, below, decimal in _NUMBER.findall(text)
    )
    if meanings & {"angle", "square_end"} and "tube" not in meanings:
        return TradeName("square_end" if meanings & {"square_end", "square"} else "angle", sizes)
    if schedule or weight or ("pipe" in meanings and len(sizes) < 2):
        kind = "round" if "round" in meanings else "pipe"
        return TradeName(kind, sizes, float(schedule[1] or schedule[2]) if schedule else None, weight)
    if "square" in meanings:
        return TradeName("tube", (sizes[0], *sizes) if len(sizes) == 2 and sizes[0] != sizes[1] else sizes)
    if meanings & {"round", "pipe"} or ("tube" in meanings and "rt" not in words and _is_round(sizes)):
        # A pipe with a wall is named by its nominal size, unless the name says that it is a diameter.
        return TradeName("round" if meanings & {"round", "tube"} else "pipe", sizes)
    return TradeName("tube" if "tube" in meanings else "", sizes, flat="flat" in meanings)


def _without_times(word: str) -> list[str]:
    """`x` separates sizes, and may touch a word, as in `2 sqx1/8`."""
    return [word] if word in _MEANINGS else [part for part in [word.removeprefix("x").removesuffix("x")] if part]


def _is_round(sizes: tuple[float, ...]) -> bool:
    """Steel's round tubes are named by diameter and wall."""
    return len(sizes) == 2 and sizes[1] < 0.8 and 2 * sizes[1] < sizes[0]

"""A package's chapters, and the sheets that they fall on."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from checks.packages.pieces import Pdf


class Outcome(NamedTuple):
    """A calculation's or a force table's line in the summary."""

    status: str
    verdict: str
    ratio: str
    governing: str
    makeup: tuple[str, str]  # Its sizes, and its alloys.
    checker: str = ""
    revision: int | None = None


class Chapter(NamedTuple):
    title: str  # Empty where several sections share the sheets, each under its own heading.
    pdf: Pdf
    outcome: Outcome | None = None
    attached: bool = False  # Someone else's PDF, to be fitted within our sheet.
    mark: str = ""
    sections: tuple[tuple[str, int], ...] = ()  # Each one's title and page, from 0.


class Placed(NamedTuple):
    title: str
    sheet: int
    outcome: Outcome | None

    def to_json(self) -> dict[str, Any]:
        line: dict[str, Any] = {"title": self.title, "sheet": self.sheet}
        if found := self.outcome:
            line |= {"revision": found.revision} if found.revision else {}
            line |= {"status": found.status, "verdict": found.verdict, "ratio": found.ratio}
        return line


def placed(chapters: Sequence[Chapter]) -> Iterator[Placed]:
    firsts = accumulate((chapter.pdf.pages for chapter in chapters), initial=1)
    for chapter, first in zip(chapters, firsts, strict=False):
        for title, page in chapter.sections or [(chapter.title, 0)]:
            yield Placed(title, first + page, chapter.outcome)

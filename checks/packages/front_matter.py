"""The sheets between a package's cover and its calculations."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from checks import __version__
from checks.models import Confirmation, Package
from checks.packages.chapters import Chapter, placed
from checks.packages.criteria import Criteria
from checks.packages.pieces import Pdf, piece_html, rendered
from checks.sheet import Status
from checks.sheet.verdict import tally_words

MOST_TO_SHARE = 20  # With more items, each section has its own sheets, so that an edit renders only the summary.
TITLES = {
    "contents": "Contents",
    "revisions": "Revisions",
    "criteria": "Design criteria",
    "summary": "Summary of calculations",
    "unconfirmed": "Provisions to confirm",
    "comments": "Review comments",
}


def _context(package: Package, facts: Criteria, body: Sequence[Chapter]) -> dict[str, Any]:
    project, outcomes = package.project, [chapter.outcome for chapter in body if chapter.outcome]
    judged = [each.status for each in outcomes if each.verdict == Status(each.status).label]
    settled = Confirmation.objects.in_bulk([doubt.key for doubt in facts.doubts])
    return {
        "facts": facts,
        "version": __version__,
        "form": package.form,
        "tally": tally_words(Counter(judged), len(outcomes) - len(judged)) or "there are none",
        "revisions": list(project.revision_notes.all()),
        "comments": [(number, each) for number, each in enumerate(project.comments.all(), 1) if each.printed],
        "unconfirmed": [
            (doubt, list(facts.doubts[doubt])) for doubt in sorted(facts.doubts) if doubt.key not in settled
        ],
        "confirmed": sorted({f"{each} ({each.engineer}, {each.created:%Y-%m-%d})" for each in settled.values()}),
    }


def front_matter(package: Package, facts: Criteria, cover: Chapter, body: Sequence[Chapter]) -> list[Chapter]:
    context = _context(package, facts, body)
    names = [name for name in TITLES if context.get(name, True)]
    groups = [names] if len(body) <= MOST_TO_SHARE else [[name] for name in names]

    def chapter(group: list[str], pdf: Pdf) -> Chapter:
        pages = pdf.heading_pages() if pdf.content and len(group) > 1 else [0] * len(group)
        return Chapter("", pdf, sections=tuple(zip((TITLES[name] for name in group), pages, strict=True)))

    # The contents and the summary give sheet numbers, which depend on their own lengths. Their columns are fixed, so
    # the numbers do not change those lengths, and a second pass is the last.
    front = [chapter(group, Pdf(b"", 1)) for group in groups]
    for _ in range(2):
        context["lines"] = list(placed([cover, *front, *body]))[2:]
        pages = (piece_html("front", package.paper, sections=_templates(group), **context) for group in groups)
        front = list(map(chapter, groups, map(rendered, pages)))
    return [cover, *front]


def _templates(names: Sequence[str]) -> list[tuple[str, str]]:
    return [(TITLES[name], f"packages/sheets/{name}.html") for name in names]

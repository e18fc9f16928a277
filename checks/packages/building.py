"""Builds a project's package in the background, and issues it."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django_tasks import task

from checks import __version__
from checks.calculation import calculate
from checks.garbage import uncollected
from checks.models import Attachment, Blob, Calculation, Form, Package, Project, Revision
from checks.models.fields import digest_of, name_of
from checks.packages.criteria import Criteria
from checks.packages.pieces import Pdf, picture_address, piece_html, rendered
from checks.reports.pdf import PdfUnavailableError, TitleBlock
from checks.reports.report import Report, marked
from checks.sheet import Result
from checks.sheet.verdict import tally_words
from checks.storage.comparing import result_changes
from checks.storage.linking import ProjectLinks
from materials.errors import InputError, quoted
from materials.stored import stored_library

Items = Sequence[Calculation | Attachment]


class Chapter(NamedTuple):
    title: str
    pdf: Pdf
    revision: Revision | None = None  # A calculation's.
    attached: bool = False  # Someone else's PDF, to be fitted within our sheet.
    mark: str = ""


def fingerprint(project: Project, items: Items) -> str:
    """Of all that the engineer has put into the project's package, and of the version that computes it."""
    facts: list[Any] = [getattr(project, name) for name in (*Project.TITLE_BLOCK, "logo_id", "criteria")]
    facts += [__version__, *filter(None, (project.site, project.values))]
    for item in items:
        if isinstance(item, Calculation):
            facts.append([item.title, item.current.number, item.current.file, item.current.checker])
        else:
            facts.append([item.title, item.text, item.blob_id])
    return digest_of(json.dumps(facts))


def is_outdated(package: Package) -> bool:
    return package.fingerprint != fingerprint(package.project, package.project.items())


def start_package(project: Project, user: User, paper: str = "", form: str = "", label: str = "") -> Package:
    """A second click, while the first still waits, asks for nothing more."""
    chosen = {"paper": paper or project.paper, "form": form or project.form, "label": label}
    if waiting := project.packages.filter(state=Package.State.WAITING, **chosen).first():
        return waiting
    package = Package(project=project, author=name_of(user), **chosen)
    package.start(build_package)
    return package


@transaction.atomic
def issue_package(package: Package, user: User) -> None:
    """Freezes the very file that was built and read."""
    if not Package.objects.select_for_update().filter(pk=package.pk, state=Package.State.DONE).first():
        raise InputError("Only a package that has been built can be issued.")
    package.refresh_from_db()
    if package.issued:
        return
    if is_outdated(package):
        raise InputError("The project or Alucheck has changed since this draft was built. Build it again.")
    package.update(issued=timezone.now(), issuer=name_of(user))


@task()
def build_package(pk: int) -> None:
    package = Package.objects.select_related("project").filter(pk=pk).first()
    if not package or not package.busy:  # The worker may have died just after it finished.
        return
    try:
        _Build(package).run()
    except (InputError, PdfUnavailableError) as error:
        package.update(state=Package.State.FAILED, error=str(error))
    superseded = package.project.packages.filter(issued=None, pk__lt=pk, paper=package.paper, form=package.form)
    superseded.filter(state__in=[Package.State.FAILED, package.state]).delete()


def _materials(inputs: Any) -> Iterator[str]:
    for name, value in inputs.items() if isinstance(inputs, dict) else ():
        if name.endswith("material") and isinstance(value, str):
            yield " ".join(value.split())
        elif name.endswith("material") and isinstance(value, dict):
            yield f"{value.get('name') or 'An alloy'} (user-defined)"
        else:
            yield from _materials(value)


class _Build:
    def __init__(self, package: Package) -> None:
        self.package, self.project, self.items = package, package.project, package.project.items()
        self.block, self.short = TitleBlock.of(self.project), package.form == Form.SHORT
        self.bases: dict[str, None] = {}
        self.criteria = Criteria(self.project)

    def run(self) -> None:
        from checks.packages.binding import Binding  # Imports pypdf.

        if not self.items:
            raise InputError("The project is empty. Save a calculation in it first.")
        steps = len(self.items) + 2
        self.package.advance(0, steps)
        calculations, body = self._calculations(), []
        for item in self.items:
            if isinstance(item, Calculation):
                title, piece = marked(item.mark, item.title), rendered(calculations.pop(item.pk))
                body.append(Chapter(title, piece, item.current, mark=item.mark))
            else:
                body.append(self._attachment(item))
            if len(body) % max(steps // 50, 1) == 0:
                self.package.advance(len(body), steps)
        chapters = self._front_matter(body) + body
        self.package.advance(steps - 1, steps)
        binding, frames = Binding(self.project.name, self.project.author), list(map(self._frame, chapters))
        with uncollected():
            for chapter, frame in zip(chapters, frames, strict=True):
                binding.add(chapter.title, chapter.pdf.content, frame, chapter.attached, chapter.mark)
            pdf = binding.finish()
        *sheets, end = _first_sheets(chapters)
        self.package.update(
            state=Package.State.DONE,
            done=steps,
            pdf=Blob.of(pdf),
            pages=end - 1,
            contents=list(map(_record, chapters, sheets)),
            fingerprint=fingerprint(self.project, self.items),
        )

    def _piece(self, template: str, **context: Any) -> Pdf:
        return rendered(piece_html(template, self.package.paper, **context))

    def _calculations(self) -> dict[int, str]:
        """The HTML of each. All are computed before any is rendered, so that a refusal is quick and whole."""
        pages, problems = {}, []
        calculations = [item for item in self.items if isinstance(item, Calculation)]
        if stale := ProjectLinks(self.project, calculations).find_stale(calculations):
            names = [quoted(marked(item.mark, item.title)) for item in calculations if item.pk in stale]
            some = ", ".join(names[:10]) + (f" and {len(names) - 10} more" if len(names) > 10 else "")
            raise InputError(f"These are out of date: {some}. Review the project's changes, and accept them.")
        for item in calculations:
            result = calculate(item.current.file, stored_library())
            if problem := _problem(item.current, result):
                problems.append(f"{quoted(item.title)} {problem}")
            self.bases[str(result.basis)] = None
            self.criteria.take_in(item, result)
            # Where there are no limit states, as in a table of stresses, the solution is the answer.
            short, report = self.short and bool(result.limit_states), Report(result)
            pages[item.pk] = piece_html("calculation", self.package.paper, report=report, short=short, bound=True)
        if problems:
            raise InputError("\n".join(problems))
        return pages

    def _attachment(self, item: Attachment) -> Chapter:
        blob = Blob.objects.filter(pk=item.blob_id or "").first()  # Not `item.blob`, which would stay in memory.
        if blob and item.kind == Attachment.Kind.PDF:
            return Chapter(item.title, Pdf.of(blob.content), attached=True)
        return Chapter(
            item.title, self._piece("attachment", title=item.title, text=item.text, picture=picture_address(blob))
        )

    def _front_matter(self, body: list[Chapter]) -> list[Chapter]:
        revisions = [chapter.revision for chapter in body if chapter.revision]
        logo, label = picture_address(self.project.logo), self.package.label
        cover = self._piece("cover", title_block=self.block, logo=logo, label=label, short=self.short)
        criteria = self._piece(
            "criteria",
            criteria=self.project.criteria,
            facts=self.criteria,
            bases=sorted(self.bases),
            materials=sorted({name for revision in revisions for name in _materials(revision.file.get("inputs"))}),
            version=__version__,
            short=self.short,
        )
        judged = [revision.status for revision in revisions if revision.status_label == revision.status.label]
        tally = tally_words(Counter(judged), len(revisions) - len(judged)) or "there are none"
        titles = ("Cover", "Contents", "Design criteria", "Summary of calculations")
        # The contents and the summary give sheet numbers, which depend on their own lengths. Their columns are fixed,
        # so the numbers do not change those lengths, and a second pass is the last.
        front = list(map(Chapter, titles, (cover, Pdf(b"", 1), criteria, Pdf(b"", 1))))
        for _ in range(2):
            placed = list(zip(front + body, _first_sheets(front + body), strict=False))
            contents = self._piece("contents", lines=[(each.title, sheet) for each, sheet in placed[2:]])
            lines = [(each.title, each.revision, sheet) for each, sheet in placed if each.revision]
            front = list(
                map(Chapter, titles, (cover, contents, criteria, self._piece("summary", lines=lines, tally=tally)))
            )
        return front

    def _frame(self, chapter: Chapter) -> bytes:
        block = replace(self.block, checker=(chapter.revision and chapter.revision.checker) or self.block.checker)
        caption = chapter.title if chapter.attached else ""
        return self._piece("frame", title_block=block, version=__version__, caption=caption).content


def _problem(revision: Revision, result: Result) -> str:
    if result.errors or revision.result.get("errors"):
        return "has inputs that need correcting. Correct them, or delete it."
    if result_changes(revision.result, result.to_json()):
        return "now gives another result than was saved. Open it, and accept or correct that."
    return ""


def _first_sheets(chapters: Sequence[Chapter]) -> list[int]:
    """Of each chapter, and then of what would follow."""
    return list(accumulate((chapter.pdf.pages for chapter in chapters), initial=1))


def _record(chapter: Chapter, sheet: int) -> dict[str, Any]:
    line: dict[str, Any] = {"title": chapter.title, "sheet": sheet}
    if saved := chapter.revision:
        line |= {"revision": saved.number, "status": saved.status, "verdict": saved.status_label, "ratio": saved.ratio}
    return line

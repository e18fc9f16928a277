"""Builds a project's package in the background, and issues it."""

import json
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django_tasks import task

from checks import __version__
from checks.calculation import NEW_DETAIL, calculate
from checks.garbage import uncollected
from checks.models import Attachment, Blob, Calculation, Confirmation, ForceTable, Form, Package, Project, Revision
from checks.models.fields import digest_of, name_of
from checks.packages.chapters import Chapter, Outcome, placed
from checks.packages.criteria import Criteria
from checks.packages.force_tables import TableSheets, checked_tables, member_results
from checks.packages.front_matter import front_matter
from checks.packages.makeup import makeup
from checks.packages.pieces import Pdf, all_rendered, picture_address, piece_html, rendered
from checks.pool import LimitError
from checks.reports.pdf import PdfUnavailableError, TitleBlock
from checks.reports.report import Report, marked
from checks.sheet import Result
from checks.storage.comparing import result_changes
from checks.storage.linking import ProjectLinks
from materials.errors import InputError, quoted
from materials.stored import stored_library

Items = Sequence[Calculation | Attachment]


def fingerprint(project: Project, items: Items) -> str:
    """Of all that the engineer has put into the project's package, and of the version that computes it."""
    facts: list[Any] = [getattr(project, name) for name in (*Project.TITLE_BLOCK, "logo_id", "criteria")]
    facts += [__version__, *filter(None, (project.site, project.values, stored_library().digest))]
    for item in items:
        if isinstance(item, Calculation):
            facts.append([item.title, item.current.number, item.current.file, item.current.checker])
        else:
            facts.append([item.title, item.text, item.blob_id])
    facts += project.force_tables.values_list("title", "source", "mapping", "assignments")
    facts += project.revision_notes.values_list("label", "note", "author")
    facts += project.comments.filter(printed=True).values_list("pk", "answer", "closer")
    facts += Confirmation.objects.order_by("key").values_list("key", "engineer")
    return digest_of(json.dumps(facts))


def printed_texts(project: Project) -> list[str]:
    """What the engineer has typed that a package prints."""
    texts = [getattr(project, name) for name in (*Project.TITLE_BLOCK, "criteria")]
    texts += [*project.site.values(), *project.values]
    lists = (
        project.calculations.values_list("title"),
        project.attachments.values_list("title", "text"),
        project.force_tables.values_list("title"),
        project.revision_notes.values_list("label", "note", "author"),
        project.comments.filter(printed=True).values_list("reviewer", "subject", "text", "answer", "answerer"),
    )
    return texts + [text for rows in lists for row in rows for text in row]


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
    except (InputError, LimitError, PdfUnavailableError) as error:
        package.update(state=Package.State.FAILED, error=str(error))
    alike = {"paper": package.paper, "form": package.form, "label": package.label}
    superseded = package.project.packages.filter(issued=None, pk__lt=pk, **alike)
    superseded.filter(state__in=[Package.State.FAILED, package.state]).delete()


class _Draft(NamedTuple):
    """A chapter that has yet to be rendered."""

    title: str
    html: str
    outcome: Outcome | None = None
    mark: str = ""


class _Build:
    def __init__(self, package: Package) -> None:
        self.package, self.project, self.items = package, package.project, package.project.items()
        self.block, self.short = TitleBlock.of(self.project), package.form == Form.SHORT
        self.criteria = Criteria(self.project)
        self.frames: dict[tuple[TitleBlock, str], bytes] = {}

    def run(self) -> None:
        from checks.packages.binding import Binding  # Imports pypdf.

        as_built, tables = fingerprint(self.project, self.items), checked_tables(self.project)
        if not (self.items or tables):
            raise InputError("The project is empty. Save a calculation in it first.")
        steps = len(self.items) + len(tables) + 2
        self.package.advance(0, steps)
        body = self._body(tables, steps)
        chapters = front_matter(self.package, self.criteria, self._cover(), body) + body
        self.package.advance(steps - 1, steps)
        binding, frames = Binding(self.project.name, self.project.author), list(map(self._frame, chapters))
        with uncollected():
            for chapter, frame in zip(chapters, frames, strict=True):
                binding.add(chapter.title, chapter.pdf.content, frame, chapter.attached, chapter.mark)
            pdf = binding.finish()
        self.package.update(
            state=Package.State.DONE,
            done=steps,
            pdf=Blob.of(pdf),
            pages=sum(chapter.pdf.pages for chapter in chapters),
            contents=[line.to_json() for line in placed(chapters)],
            fingerprint=as_built,
        )

    def _html(self, template: str, **context: Any) -> str:
        return piece_html(template, self.package.paper, **context)

    def _body(self, tables: Sequence[ForceTable], steps: int) -> list[Chapter]:
        calculations = self._calculations()
        drafts = [
            calculations[each.pk] if isinstance(each, Calculation) else self._attachment(each) for each in self.items
        ]
        drafts += map(self._force_table, tables)

        def report(done: int) -> None:
            if done % max(steps // 50, 1) == 0:
                self.package.advance(done, steps)

        pdfs = iter(all_rendered([each.html for each in drafts if isinstance(each, _Draft)], report))
        return [
            Chapter(each.title, next(pdfs), each.outcome, mark=each.mark) if isinstance(each, _Draft) else each
            for each in drafts
        ]

    def _calculate(self, file: dict[str, Any]) -> Result:
        """The standard form shortens every calculation but one that asks for all of its limit states."""
        is_shortened = self.package.form == Form.STANDARD and str(file.get("detail")).strip().lower() != "full"
        return calculate(file | {"detail": NEW_DETAIL} if is_shortened else file, stored_library())

    def _article(self, result: Result) -> dict[str, Any]:
        # Where there are no limit states, as in a table of stresses, the solution is the answer.
        return {"report": Report(result), "short": self.short and bool(result.limit_states), "bound": True}

    def _calculations(self) -> dict[int, _Draft]:
        """All are computed before any is rendered, so that a refusal is quick and whole."""
        drafts, problems = {}, []
        calculations = [item for item in self.items if isinstance(item, Calculation)]
        if stale := ProjectLinks(self.project, calculations).find_stale(calculations):
            names = [quoted(marked(item.mark, item.title)) for item in calculations if item.pk in stale]
            some = ", ".join(names[:10]) + (f" and {len(names) - 10} more" if len(names) > 10 else "")
            raise InputError(f"These are out of date: {some}. Review the project's changes, and accept them.")
        for item in calculations:
            saved = item.current
            result = self._calculate(saved.file)
            if problem := _problem(saved, result):
                problems.append(f"{quoted(item.title)} {problem}")
                continue
            self.criteria.take_in(item, result)
            found = saved.status, saved.status_label, saved.ratio, saved.governing
            outcome = Outcome(*found, makeup(item.title, saved.file.get("inputs"), result), saved.checker, saved.number)
            html = self._html("calculation", **self._article(result))
            drafts[item.pk] = _Draft(marked(item.mark, item.title), html, outcome, item.mark)
        if problems:
            raise InputError("\n".join(problems))
        return drafts

    def _force_table(self, table: ForceTable) -> _Draft:
        sheets = TableSheets(table)
        worst = self._calculate(sheets.worst_file)
        self.criteria.take_basis(table.title, worst, sheets.alloys)
        for result in member_results(table.results):
            self.criteria.take_basis(table.title, result)
        lines = sheets.lines(worst.units.moments_in_feet)
        html = self._html("force_table", table=sheets, lines=lines, **self._article(worst))
        return _Draft(table.title, html, sheets.outcome)

    def _attachment(self, item: Attachment) -> Chapter | _Draft:
        blob = Blob.objects.filter(pk=item.blob_id or "").first()  # Not `item.blob`, which would stay in memory.
        if blob and item.kind == Attachment.Kind.PDF:
            return Chapter(item.title, Pdf.of(blob.content), attached=True)
        html = self._html("attachment", title=item.title, text=item.text, picture=picture_address(blob))
        return (
            Chapter(item.title, rendered(html)) if blob else _Draft(item.title, html)
        )  # A picture is not kept waiting.

    def _cover(self) -> Chapter:
        logo, label = picture_address(self.project.logo), self.package.label
        html = self._html("cover", title_block=self.block, logo=logo, label=label, short=self.short)
        return Chapter("Cover", rendered(html))

    def _frame(self, chapter: Chapter) -> bytes:
        block = replace(self.block, checker=(chapter.outcome and chapter.outcome.checker) or self.block.checker)
        caption = chapter.title if chapter.attached else ""
        if (block, caption) not in self.frames:
            html = self._html("frame", title_block=block, version=__version__, caption=caption)
            self.frames[block, caption] = rendered(html).content
        return self.frames[block, caption]


def _problem(revision: Revision, result: Result) -> str:
    if result.errors or revision.result.get("errors"):
        return "has inputs that need correcting. Correct them, or delete it."
    if result_changes(revision.result, result.to_json()):
        return "now gives another result than was saved. Open it, and accept or correct that."
    return ""

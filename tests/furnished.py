"""A project that holds one of everything."""

from contextlib import suppress

from django.utils import timezone

from checks.kinds import get_kind
from checks.models import Blob, Calculation, Project, Role
from checks.storage.force_tables import check_table
from checks.storage.saving import ConflictError, mark_checked, save_calculation
from tests.files import blank_pdf, picture

OWN_SHAPE = {"shape": "outline", "units": "in", "outline": "0 0 2 0 2 4 0 4; 0.25 0.25 1.75 0.25 1.75 3.75 0.25 3.75"}


def furnished_project(owner, editor, words):
    """`words` is in all of its text."""
    texts = dict.fromkeys(("name", "number", "firm", "author", "checker", "criteria"), words)
    shared = {"site": {"address": words, "V": "115 mph"}, "values": {"bay": "4 ft"}}
    project = Project.create_for(owner, **texts, logo=Blob.of(picture()), paper="a4", **shared)
    project.memberships.create(user=editor, role=Role.EDITOR)

    def file(**inputs):
        return {"check": "member", "title": words, "inputs": {**get_kind("member").example, **inputs}}

    beam, tube, binned = (Calculation(project=project) for _ in range(3))
    save_calculation(beam, file(length=words), owner)
    save_calculation(beam, file(length="=bay") | {"mark": "B1"}, owner, base=1, note=words)
    with suppress(ConflictError):
        save_calculation(beam, file(length="8 ft"), editor, base=1)
    mark_checked(beam, editor, 2)
    project.attachments.create(kind="picture", title=words, text=words, blob=Blob.of(picture("JPEG")))
    save_calculation(tube, file(section=OWN_SHAPE, length="=B1.length"), editor)
    project.attachments.create(kind="note", title=words, text=words)
    project.attachments.create(kind="pdf", title=words, blob=Blob.of(blank_pdf()))
    save_calculation(binned, file(), owner)
    binned.move_to_bin()

    forces = f"member\tcase\tMx [kip-in]\n{words}\t{words}\t40\n".encode()
    rules = {"0.members": "*", "0.material": "6061-T6 B308", "0.section": "I 5 x 3.70", "0.length": "48 in"}
    table = project.force_tables.create(title=words, source=Blob.of(forces), assignments=rules)
    table.start(check_table)
    check_table.call(table.pk)
    project.revision_notes.create(label="A", note=words, author=words)
    names = dict.fromkeys(("reviewer", "subject", "text", "answer", "answerer", "closer"), words)
    project.comments.create(**names, answered=timezone.now(), closed=timezone.now())
    issue = {"label": words, "author": words, "issuer": words, "issued": timezone.now()}
    contents = [{"title": words, "sheet": 1, "revision": 2, "status": "pass", "verdict": "Pass", "ratio": "0.500"}]
    project.packages.create(state="done", pdf=Blob.of(blank_pdf(2)), pages=2, contents=contents, **issue)
    return project

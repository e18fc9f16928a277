"""A project as one file: a ZIP of `project.json` and the files that it names. docs/projects.md has the format."""

import json
from contextlib import suppress
from datetime import datetime
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import Model

from checks import __version__
from checks.models import Attachment, Blob, Calculation, Comment, ForceTable, Package, Project, Revision, RevisionNote
from checks.storage.blob_streams import read_blob
from checks.storage.carried_entries import entries_named

FORMAT = "alucheck-project"
FORMAT_VERSION = 2
EXTENSION = ".alucheck"
MANIFEST = "project.json"
ROOM_FOR_REVISIONS = 10_000_000  # Characters of the manifest.

# The format's keys. Each is a field of its model, and a file is named by its SHA-256.
_ITEM = "title position created deleted"
KEYS: dict[type[Model], list[str]] = {
    Project: [*Project.TITLE_BLOCK, *"logo criteria site values paper form created".split()],
    Calculation: f"{_ITEM} mark".split(),
    Revision: "number file result version note conflict author created checker checked".split(),
    Attachment: f"{_ITEM} kind text blob".split(),
    Package: "paper form pdf pages contents author created label issuer issued".split(),
    ForceTable: "title source mapping assignments created deleted".split(),
    RevisionNote: "label note author created".split(),
    Comment: "reviewer subject text printed created answer answerer answered closer closed".split(),
}
ADDED_IN_FORMAT_2: dict[str, dict[str, Any]] = {"project": {"site": {}, "values": {}}, "calculations": {"mark": ""}}


def names_a_file(model: type[Model], key: str) -> bool:
    return model._meta.get_field(key).related_model is Blob


def export_project(project: Project, output: IO[bytes]) -> None:
    with ZipFile(output, "w") as archive:
        _Export(archive).write(project)


class _Export:
    """Holds one revision, or one piece of a file, at a time."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive, self.room = archive, ROOM_FOR_REVISIONS
        self.digests: set[str] = set()
        self.firm_entries: set[str] = set()

    def _record(self, row: Model) -> dict[str, Any]:
        values = {key: row.serializable_value(key) for key in KEYS[type(row)]}
        self.digests.update(value for key, value in values.items() if value and names_a_file(type(row), key))
        return values

    def _revision(self, revision: Revision) -> dict[str, Any] | str:
        """Its record while the manifest has room, and after that the name of a part that holds it."""
        with suppress(KeyError, TypeError):
            self.firm_entries.update(revision.result["firm_library"]["entries"])
        text = _as_json(record := self._record(revision))
        self.room -= len(text)
        if self.room >= 0:
            return record
        self.archive.writestr(name := f"revisions/{len(self.archive.filelist) + 1}.json", text)
        return name

    def _calculation(self, calculation: Calculation) -> dict[str, Any]:
        revisions = calculation.revisions.order_by("number").iterator(20)
        return self._record(calculation) | {"revisions": list(map(self._revision, revisions))}

    def write(self, project: Project) -> None:
        record = self._record
        manifest = {
            "format": FORMAT,
            "format_version": FORMAT_VERSION,
            "program_version": __version__,
            "project": record(project),
            "calculations": list(map(self._calculation, Calculation.with_binned.filter(project=project))),
            "attachments": [record(each) for each in Attachment.with_binned.filter(project=project)],
            "packages": [record(each) for each in project.packages.exclude(issued=None)],
            "force_tables": [record(each) for each in ForceTable.with_binned.filter(project=project)],
            "revision_notes": [record(each) for each in project.revision_notes.all()],
            "comments": [record(each) for each in project.comments.all()],
        }
        manifest["library"] = entries_named(self.firm_entries)
        self.archive.writestr(MANIFEST, _as_json(manifest), ZIP_DEFLATED)
        for digest in sorted(self.digests):
            with self.archive.open(f"files/{digest}", "w") as part:
                part.writelines(read_blob(digest))


def _as_json(value: Any) -> str:
    return json.dumps(value, default=datetime.isoformat)

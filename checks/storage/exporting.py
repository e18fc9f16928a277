"""A project as one file: a ZIP of `project.json` and the files that it names. docs/projects.md has the format."""

import json
from datetime import datetime
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import Model

from checks import __version__
from checks.models import Attachment, Blob, Calculation, Comment, ForceTable, Package, Project, Revision, RevisionNote

FORMAT = "alucheck-project"
FORMAT_VERSION = 2
EXTENSION = ".alucheck"
MANIFEST = "project.json"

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
    digests: set[str] = set()

    def record(row: Model) -> dict[str, Any]:
        values = {key: row.serializable_value(key) for key in KEYS[type(row)]}
        digests.update(value for key, value in values.items() if value and names_a_file(type(row), key))
        return values

    manifest = {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "program_version": __version__,
        "project": record(project),
        "calculations": [
            record(calculation) | {"revisions": [record(each) for each in calculation.revisions.order_by("number")]}
            for calculation in Calculation.with_binned.filter(project=project)
        ],
        "attachments": [record(each) for each in Attachment.with_binned.filter(project=project)],
        "packages": [record(each) for each in project.packages.exclude(issued=None)],
        "force_tables": [record(each) for each in ForceTable.with_binned.filter(project=project)],
        "revision_notes": [record(each) for each in project.revision_notes.all()],
        "comments": [record(each) for each in project.comments.all()],
    }
    with ZipFile(output, "w") as archive:
        archive.writestr(MANIFEST, json.dumps(manifest, default=datetime.isoformat), ZIP_DEFLATED)
        for digest in sorted(digests):
            archive.writestr(f"files/{digest}", Blob.objects.get(pk=digest).content)

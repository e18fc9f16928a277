"""Reads an exported project. All of it is checked before any of it becomes a project."""

import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from datetime import datetime
from hashlib import sha256
from itertools import islice
from os import SEEK_END
from typing import IO, Any, TypeVar
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.utils import timezone

from checks.calculation_file import read_json
from checks.inputs.site import read_site, read_values
from checks.kinds import kind_names
from checks.links.names import read_mark
from checks.models import (
    Attachment,
    Calculation,
    Comment,
    ForceTable,
    Job,
    Package,
    Project,
    Revision,
    RevisionNote,
    Role,
)
from checks.models.fields import name_of
from checks.storage.blob_streams import LARGEST_BLOB, PIECE, write_blob
from checks.storage.carried_entries import is_entry, offer_entries
from checks.storage.exporting import ADDED_IN_FORMAT_2, FORMAT, FORMAT_VERSION, KEYS, MANIFEST, names_a_file
from checks.storage.uploads import is_pdf, read_pdf, read_picture
from materials.errors import InputError, quoted

# An export compresses only its manifest. These hold what is compressed, and the rest is no larger than the file itself.
LARGEST_PROJECT = 1_000_000_000
LARGEST_PART = 200_000_000  # Also of any part that must be read whole.
LARGEST_COUNT = 1_000_000

M = TypeVar("M", bound=models.Model)
Check = Callable[[bytes], object]


def _damaged(what: str) -> InputError:
    return InputError(f"The file is damaged: {what} Export the project again.")


@contextmanager
def _unzipping(problem: InputError) -> Iterator[None]:
    try:
        yield
    except (BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, OverflowError):
        raise problem from None


class _Archive:
    def __init__(self, file: IO[bytes]) -> None:
        with _unzipping(InputError("The file is not an exported project, or it was cut short.")):
            self.zip = ZipFile(file)
        parts = self.zip.infolist()
        if sum(part.file_size for part in parts if part.compress_type == ZIP_STORED) > file.seek(0, SEEK_END):
            raise _damaged("its parts are larger than the whole.")
        sizes = [part.file_size for part in parts if part.compress_type != ZIP_STORED]
        if sum(sizes) > LARGEST_PROJECT or max(sizes, default=0) > LARGEST_PART:
            raise InputError(
                f"The file is too large. Unpacked, its compressed parts may hold {LARGEST_PROJECT // 10**6} MB, "
                f"and each of them {LARGEST_PART // 10**6} MB."
            )
        self.stored: set[tuple[str, Check]] = set()

    def pieces(self, name: str) -> Iterator[bytes]:
        if name not in self.zip.NameToInfo:
            raise _damaged(f"{quoted(name)} is missing.")
        part = self.zip.getinfo(name)
        if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):  # Only these unpack no further than is asked.
            raise _damaged(f"{quoted(name)} is packed in an unknown way.")
        with _unzipping(_damaged(f"{quoted(name)} cannot be unpacked.")), self.zip.open(part) as stream:
            yield from iter(lambda: stream.read(PIECE), b"")

    def read(self, name: str) -> bytes:
        if name in self.zip.NameToInfo and self.zip.getinfo(name).file_size > LARGEST_PART:
            raise _damaged(f"{quoted(name)} is too large for what it holds.")
        return b"".join(self.pieces(name))

    def record(self, name: str) -> Any:
        content = self.read(name)
        try:
            return read_json(content)
        except InputError:
            raise _damaged(f"{quoted(name)} cannot be read.") from None

    def manifest(self) -> dict[str, Any]:
        try:
            manifest = read_json(self.read(MANIFEST)) if MANIFEST in self.zip.NameToInfo else None
        except InputError as error:
            raise InputError(f"In {MANIFEST}: {error}") from None
        if not isinstance(manifest, dict) or manifest.get("format") != FORMAT:
            raise InputError("The file is not an exported project.")
        version = manifest.get("format_version")
        if not isinstance(version, int) or version < 1:
            raise _damaged(f"its format_version cannot be {quoted(version)}.")
        if version > FORMAT_VERSION:
            raise InputError(f"The file has format {quoted(version)}, from a later version. Update Alucheck.")
        for key, added in ADDED_IN_FORMAT_2.items() if version == 1 else ():
            for record in manifest[key] if isinstance(manifest.get(key), list) else [manifest.get(key)]:
                if isinstance(record, dict):
                    record |= deepcopy(added) | record
        return manifest

    def _store(self, digest: str, check: Check) -> None:
        """Outside the transaction, which stays short. If the import is refused, a worker deletes what is unused."""
        if (digest, check) not in self.stored:
            name, found, size = f"files/{digest}", sha256(), 0
            for piece in self.pieces(name):
                found.update(piece)
                size += len(piece)
            if found.hexdigest() != digest:
                raise _damaged(f"{quoted(name)} was altered.")
            if size > LARGEST_BLOB:
                raise _damaged(f"{quoted(name)} is larger than a database can hold.")
            # Only what users attach is read whole, and that was limited when it was attached.
            check(next(self.pieces(name), b"") if check in (len, _any_pdf) else self.read(name))
            write_blob(digest, size, self.pieces(name))
            self.stored.add((digest, check))

    def row(self, model: type[M], record: Any, check: Check = len) -> M:
        """An unsaved row, whose file `check` has accepted."""
        name, keys = model._meta.verbose_name, KEYS[model]
        if not isinstance(record, dict) or not record.keys() >= set(keys):
            raise _damaged(f"a record of the kind “{name}” is incomplete.")
        values = {}
        for key in keys:
            field: Any = model._meta.get_field(key)
            try:
                values[field.attname] = value = _cleaned(field, record[key])
            except (ValidationError, TypeError, ValueError, OverflowError):
                raise _damaged(f"the {name}’s {key} cannot be {quoted(record[key])}.") from None
            if value and names_a_file(model, key):
                self._store(value, check)
        return model(**values)


def _cleaned(field: Any, value: Any) -> Any:
    if value is None and field.null:
        return None
    if isinstance(field, models.JSONField):
        wanted: type = type(field.get_default()) if field.has_default() else dict
    else:
        wanted = {"PositiveIntegerField": int, "BooleanField": bool}.get(field.get_internal_type(), str)
    if type(value) is not wanted or (wanted is int and not 0 <= value < LARGEST_COUNT):  # type: ignore[operator]
        raise TypeError
    if isinstance(value, str) and (b"\0" in value.encode() or (field.is_relation and not value)):
        raise ValueError
    if isinstance(field, models.DateTimeField):
        moment = datetime.fromisoformat(value)  # type: ignore[arg-type]
        if timezone.is_naive(moment) or not 1970 < moment.year < 9000:
            raise ValueError
        return moment
    return value if field.is_relation or isinstance(field, models.JSONField) else field.clean(value, None)


def _records(parent: dict[str, Any], key: str) -> list[dict[str, Any]]:
    records = parent.get(key)
    if not isinstance(records, list) or not all(isinstance(record, dict) for record in records):
        raise _damaged(f"its list of {key.replace('_', ' ')} is missing.")
    return records


def _revisions(archive: _Archive, record: dict[str, Any]) -> Iterator[Revision]:
    """One at a time. An entry of the list is a record, or the name of a part that holds one."""
    from checks.storage.result_shape import is_result  # pydantic is slow to import.

    if not isinstance(entries := record.get("revisions"), list):
        raise _damaged("its list of revisions is missing.")
    title, last, has_current = quoted(record["title"]), 0, False
    disordered = _damaged(f"the revisions of {title} are out of order or missing.")
    for entry in entries:
        revision = archive.row(Revision, archive.record(entry) if isinstance(entry, str) else entry)
        if revision.number <= last:
            raise disordered
        if (kind := revision.file.get("check") or "member") not in list(kind_names()):
            raise InputError(f"{title} is a check of the kind {quoted(kind)}, which needs a later version of Alucheck.")
        if not (isinstance(revision.file.get("inputs") or {}, dict) and is_result(revision.result)):
            raise _damaged(f"revision {revision.number} of {title} cannot be read.")
        last, has_current = revision.number, has_current or not revision.conflict
        yield revision
    if not has_current:
        raise disordered


def _save_revisions(calculation: Calculation, revisions: Iterator[Revision]) -> None:
    while batch := list(islice(revisions, 20)):
        for revision in batch:
            revision.calculation = calculation
        Revision.objects.bulk_create(batch)
    current = calculation.revisions.filter(conflict=False).values_list("pk", flat=True).latest("number")
    calculation.head_id = current
    calculation.save(update_fields=["head"])


def _printable_picture(content: bytes) -> None:
    if read_picture(content) != content:
        raise _damaged("a picture is not as Alucheck stores it.")


def _any_pdf(content: bytes) -> None:
    if not is_pdf(content):
        raise _damaged("a package is not a PDF.")


def _attachment(archive: _Archive, record: dict[str, Any]) -> Attachment:
    attachment = archive.row(Attachment, record, read_pdf if record.get("kind") == "pdf" else _printable_picture)
    if bool(attachment.blob_id) == (attachment.kind == Attachment.Kind.NOTE):
        raise _damaged(f"{quoted(attachment.title)} does not have the file that its kind needs.")
    return attachment


def _package(archive: _Archive, record: dict[str, Any]) -> Package:
    package = archive.row(Package, record, _any_pdf)
    if not (package.pdf_id and package.issued):
        raise _damaged("a package lacks its PDF or its date of issue.")
    if not all(isinstance(line, dict) for line in package.contents):
        raise _damaged("a package’s contents cannot be read.")
    package.state = Job.State.DONE
    return package


def _check_links(project: Project, calculations: list[Calculation]) -> None:
    try:
        project.site, project.values = read_site(project.site), read_values(project.values)
    except InputError as error:
        raise _damaged(f"its site or its values cannot be read. {error}") from None
    taken: set[str] = set()
    for calculation in (each for each in calculations if each.mark):
        try:
            folded = read_mark(calculation.mark).casefold()
        except InputError:
            raise _damaged(f"{quoted(calculation.mark)} cannot be a mark.") from None
        if not calculation.deleted:
            if folded in taken:
                raise _damaged(f"two calculations have the mark {calculation.mark}.")
            taken.add(folded)


def import_project(file: IO[bytes], owner: User, warn: Callable[[str], object] = len) -> Project:
    """A new project, with `owner` as all of its team. `warn` is told of entries that this firm's library lacks."""
    archive = _Archive(file)
    manifest = archive.manifest()
    project = archive.row(Project, manifest.get("project"), _printable_picture)
    calculations = [(archive.row(Calculation, record), record) for record in _records(manifest, "calculations")]
    for _, record in calculations:
        deque(_revisions(archive, record), maxlen=0)  # They are checked now, and read again to be stored.
    entries = _records({"library": []} | manifest, "library")
    if not all(map(is_entry, entries)):
        raise _damaged("an entry of its firm’s library cannot be read.")
    _check_links(project, [calculation for calculation, _ in calculations])
    manifest = {"revision_notes": [], "comments": []} | manifest  # Format 1 has neither.
    others: list[Attachment | Package | ForceTable | RevisionNote | Comment] = [
        *(_attachment(archive, record) for record in _records(manifest, "attachments")),
        *(_package(archive, record) for record in _records(manifest, "packages")),
        *(archive.row(ForceTable, record) for record in _records(manifest, "force_tables")),
        *(archive.row(RevisionNote, record) for record in _records(manifest, "revision_notes")),
        *(archive.row(Comment, record) for record in _records(manifest, "comments")),
    ]
    with transaction.atomic():
        project.save()
        project.memberships.create(user=owner, role=Role.OWNER)
        for row in (*(calculation for calculation, _ in calculations), *others):
            row.project = project
            row.save()
        for calculation, record in calculations:
            _save_revisions(calculation, _revisions(archive, record))
        offered = offer_entries(entries, name_of(owner))
    if offered:
        warn(
            f"The project uses entries of its firm's library that yours does not have: {'; '.join(offered[:10])}. "
            "Your library is unchanged, and results that differ are marked out of date. "
            "An administrator can review the entries in the firm's library."
        )
    return project

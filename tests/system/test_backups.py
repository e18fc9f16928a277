import hashlib
import random
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.error import HTTPError

import pytest

from config.backups import restore
from materials.errors import InputError
from scripts.servers import Engineer, installation


def test_a_backup_is_made_during_saves_and_restored_under_the_running_server(office, tmp_path):
    owner = Engineer(*office.serve("--no-worker")).sign_up("owner")
    project = owner.open("/projects/", {"name": "Depot"}).path
    beam, backup = owner.add_calculation(project, "Beam"), tmp_path / "backup.sqlite3"
    owner.edit(beam, "Before the backup.")
    with ThreadPoolExecutor() as pool:
        backing_up = pool.submit(office.run, "backup", str(backup))
        while not backing_up.done():
            owner.keep_editing(f"During {len(owner.saves)}", [beam], 0)
    assert backing_up.result() == 0
    owner.edit(beam, "After the backup.")
    later = owner.add_calculation(project, "Later")

    assert office.run("restore", str(backup)) == 0
    assert not owner.lost(owner.saves[:1])
    assert "After the backup." not in owner.open(project).text
    assert owner.add_calculation(project, "Newest") != later
    with pytest.raises(HTTPError, match="404"):
        owner.open(later)

    # What the restore replaced is a backup too, and opens on SQLite wherever it came from.
    with installation(tmp_path / "elsewhere") as elsewhere:
        assert elsewhere.run("restore", str(*(tmp_path / "data").glob("before-restore-*"))) == 0
        visitor = Engineer(*elsewhere.serve("--no-worker")).log_in("owner")
        assert "After the backup." in visitor.open(project).text


@pytest.mark.parametrize("place", [0, 150_000, 299_999])
def test_a_restore_refuses_a_backup_in_which_one_byte_of_a_file_has_changed(tmp_path, place):
    content, backup = random.Random(1).randbytes(300_000), tmp_path / "backup.sqlite3"
    with closing(sqlite3.connect(backup)) as database:
        database.executescript(
            "CREATE TABLE django_migrations (app); INSERT INTO django_migrations VALUES ('checks');"
            "CREATE TABLE checks_blob (digest, data);"
        )
        damaged = content[:place] + bytes([content[place] ^ 1]) + content[place + 1 :]
        rows = [(hashlib.sha256(b"whole").hexdigest(), b"whole"), (hashlib.sha256(content).hexdigest(), damaged)]
        database.executemany("INSERT INTO checks_blob VALUES (?, ?)", rows)
        database.commit()
    with pytest.raises(InputError, match=r"is damaged: 1 of its stored files.*Nothing was changed"):
        restore(backup, tmp_path / "replaced.sqlite3")
    assert list(tmp_path.iterdir()) == [backup]

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

import pytest

from scripts.servers import Engineer
from tests.support import pdf_pages


def wait_for(condition, seconds=120):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.1)


@pytest.mark.skipif(os.name != "posix", reason="It kills a process group.")
def test_killing_the_server_during_saves_and_a_package_build_loses_nothing_acknowledged(office):
    owner = Engineer(*office.serve()).sign_up("owner")
    project = owner.open("/projects/", {"name": "Depot"}).path
    for number in range(3):
        owner.add_calculation(project, f"Beam B{number}")
    other = owner.open("/projects/", {"name": "Canopy"}).path
    shared = owner.add_calculation(other, "Shared")

    # Each has a browser of its own, since two that share cookies can read each other's "Saved as revision".
    editors = {name: Engineer(owner.site).log_in("owner") for name in "AB"}
    for editor in editors.values():
        editor.saves = owner.saves

    with ThreadPoolExecutor() as pool:
        editing = [pool.submit(editor.keep_editing, name, [shared], 120) for name, editor in editors.items()]
        wait_for(lambda: len(owner.saves) >= 4)
        package = owner.open(f"{project}packages/", {}).path
        wait_for(lambda: "Building the package" in owner.open(package).text)
        os.killpg(office.processes[0].pid, signal.SIGKILL)  # The server and its worker, with no chance to clean up.
    assert all(isinstance(each.exception(), OSError | HTTPException | IndexError) for each in editing)

    (owner.site,) = office.serve("--no-worker")
    assert "Building the package" in owner.open(package).text
    assert not owner.lost(owner.saves)
    owner.edit(shared, "After the restart.")
    office.start("worker")
    wait_for(lambda: "Download PDF" in owner.open(package).text)
    pages = pdf_pages(owner.open(f"{package}package.pdf").content)
    assert all(f"Beam B{number}" in pages[1] for number in range(3))
    assert f"Sheet {len(pages)} of {len(pages)}" in pages[-1]

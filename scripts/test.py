"""Installs what the tests need, then runs lint, types and all tests. Further arguments go to pytest.

With CI set, nginx and PostgreSQL are installed if need be, the tests of stored data run again on a scratch cluster,
and the wheel is checked.
"""

import os
import sys
from tempfile import TemporaryDirectory

from bootstrap import ensure_browser, ensure_pango, install_python_packages, install_system_package, run
from nginx import find_nginx
from postgres import find_programs, scratch_cluster

STEPS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("lint-imports",),
    ("mypy",),
    ("pytest", "-q", "-n", "auto", *sys.argv[1:]),
)


def passes_on_postgresql() -> bool:
    if not find_programs():
        install_system_package("postgresql", "for the tests on it")
    if not (programs := find_programs()):
        return False
    with scratch_cluster(programs) as url:
        print("On PostgreSQL:", flush=True)
        os.environ["ALUCHECK_TEST_POSTGRES"] = url
        return not run("pytest", "-q", "-n", "auto", "tests/web", "tests/system")


if __name__ == "__main__":
    install_python_packages("requirements.txt", "requirements-dev.txt")
    ensure_pango()
    ensure_browser()
    if os.environ.get("CI") and not find_nginx():
        install_system_package("nginx", "for the tests behind it")
    with TemporaryDirectory() as scratch:
        os.environ["ALUCHECK_DATA"] = scratch
        failed = [" ".join(step[:2]) for step in STEPS if run(*step)]
        if os.environ.get("CI") and not passes_on_postgresql():
            failed.append("the tests on PostgreSQL")
        if os.environ.get("CI") and run("python", "scripts/check_wheel.py"):
            failed.append("the check of the wheel")
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)

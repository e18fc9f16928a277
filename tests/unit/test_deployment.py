import runpy
import secrets
import subprocess
import sys
from ctypes.macholib.dyld import dyld_default_search
from importlib.metadata import distribution
from types import SimpleNamespace

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from checks.reports import homebrew, pdf
from config import environment
from materials.errors import InputError
from scripts import bootstrap
from scripts.servers import ROOT, without_settings


def test_the_documented_production_settings_are_clean_and_keep_nothing_on_disk(tmp_path):
    production = {
        "ALUCHECK_DATA": str(tmp_path / "data"),
        "ALUCHECK_URL": "https://calcs.example.invalid",
        "ALUCHECK_SECRET_KEY": secrets.token_urlsafe(50),
        "ALUCHECK_REQUIRE_LOGIN": "1",
        "DATABASE_URL": f"postgres:///alucheck?host={tmp_path}",
    }
    command = [sys.executable, "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    done = subprocess.run(command, env=without_settings() | production, cwd=ROOT, capture_output=True, text=True)
    assert "no issues (1 silenced)" in done.stdout, done.stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("DATABASE_URL", "mysql://a:secret@db.invalid/b", environment.database),
        ("DATABASE_URL", "postgres://a:secret@db.invalid:port/b", environment.database),
        ("DATABASE_URL", "postgres://a:secret@db.invalid", environment.database),
        ("ALUCHECK_URL", "calcs.example.invalid", environment.public_url),
        ("ALUCHECK_URL", "https://example.invalid/calcs", environment.public_url),
        ("ALUCHECK_SMTP", "a:secret@mail.invalid", environment.mail_server),
    ],
)
def test_a_malformed_setting_is_named_and_its_password_is_not(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(InputError, match=f"^{name} must") as caught:
        read()
    assert "secret" not in str(caught.value)


@pytest.mark.parametrize(
    ("name", "value", "read"),
    [
        ("ALUCHECK_SECRET_KEY", "secret", environment.secret_key),
        ("ALUCHECK_SECRET_KEY", " " * 60, environment.secret_key),
        ("ALUCHECK_SECRET_KEY", "ab" * 30, environment.secret_key),
        ("ALUCHECK_TIME_ZONE", "Chicago", environment.time_zone),
        ("ALUCHECK_TIME_ZONE", "America", environment.time_zone),
        ("ALUCHECK_TIME_ZONE", "../UTC", environment.time_zone),
        ("ALUCHECK_URL", "https://[", environment.public_url),
        ("ALUCHECK_URL", "https://example.invalid:port", environment.public_url),
        ("ALUCHECK_SMTP", "smtp://[", environment.mail_server),
        ("ALUCHECK_CORES", "0", environment.cores),
        ("ALUCHECK_CORES", "two", environment.cores),
    ],
)
def test_a_setting_that_cannot_work_is_refused(monkeypatch, name, value, read):
    monkeypatch.setenv(name, value)
    with pytest.raises(InputError, match=f"^{name} must"):
        read()


@pytest.mark.parametrize("content", [b"", b"cut short", b"\xff" * 70])
def test_a_damaged_key_file_is_named(monkeypatch, tmp_path, content):
    monkeypatch.setenv("ALUCHECK_DATA", str(tmp_path))
    (tmp_path / "secret_key").write_bytes(content)
    with pytest.raises(InputError, match="secret_key is empty or damaged"):
        environment.secret_key()


@pytest.mark.parametrize("command", [("manage.py", "check"), ("-m", "config", "serve"), ("-m", "config", "worker")])
def test_a_wrong_time_zone_gives_one_line_and_no_traceback(tmp_path, command):
    wrong = {"ALUCHECK_DATA": str(tmp_path), "ALUCHECK_TIME_ZONE": "America/Chicgo"}
    done = subprocess.run([sys.executable, *command], env=without_settings() | wrong, cwd=ROOT, capture_output=True)
    assert (bool(done.returncode), done.stderr.count(b"\n")) == (True, 1)
    assert b"Did you mean America/Chicago" in done.stderr


@pytest.mark.parametrize("asked", [False, True])
def test_hsts_preload_is_sent_only_when_asked_for(monkeypatch, asked):
    monkeypatch.setenv("ALUCHECK_URL", "https://calcs.example.invalid")
    monkeypatch.setenv("ALUCHECK_HSTS_PRELOAD", "1" if asked else "")
    assert runpy.run_path(str(ROOT / "config" / "settings.py"))["SECURE_HSTS_PRELOAD"] is asked


@pytest.mark.skipif(not bootstrap.VENV.exists(), reason="There is no .venv.")
def test_manage_py_works_from_outside_the_virtual_environment(tmp_path):
    command = [sys._base_executable, "manage.py", "help", "changepassword"]
    environ = without_settings() | {"ALUCHECK_DATA": str(tmp_path)}
    assert b"Change a user's password" in subprocess.check_output(command, env=environ, cwd=ROOT)


def test_on_windows_no_unix_package_manager_is_tried(monkeypatch, capsys):
    monkeypatch.setattr(bootstrap, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(bootstrap.shutil, "which", lambda name: name)
    monkeypatch.setattr(bootstrap, "subprocess", None)
    monkeypatch.delattr("os.geteuid", raising=False)
    assert not bootstrap.install_system_package("pango", "to print PDFs")
    assert "winget install MSYS2" in capsys.readouterr().out


def test_what_only_windows_needs_is_pinned_too():
    pinned = {line.partition("==")[0] for line in (ROOT / "requirements.txt").read_text().splitlines()[1:]}
    needs = (Requirement(text) for name in pinned for text in distribution(name).requires or ())
    windows = {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt", "extra": ""}
    assert {canonicalize_name(need.name) for need in needs if need.marker and need.marker.evaluate(windows)} <= pinned


def test_on_macos_the_printer_looks_among_homebrews_libraries(monkeypatch):
    monkeypatch.setattr(homebrew, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/own")
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    with pytest.raises(ImportError):
        pdf._Printer()
    assert {"/own/libpango.dylib", "/opt/homebrew/lib/libpango.dylib"} <= set(dyld_default_search("libpango.dylib"))

import secrets
import subprocess
import sys

import pytest

from config import environment
from materials.errors import InputError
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

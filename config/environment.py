"""What the settings take from the environment and from the data folder."""

import os
import secrets
from contextlib import suppress
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any
from urllib.parse import SplitResult, urlsplit

from platformdirs import user_data_path

from materials.errors import InputError, did_you_mean

_MAKE_A_KEY = 'python -c "import secrets; print(secrets.token_urlsafe(50))"'


def flag(name: str) -> bool:
    return os.environ.get(name, "").strip().lower() in ("1", "true", "yes", "on")


def words(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def data_folder() -> Path:
    folder = Path(os.environ.get("ALUCHECK_DATA") or user_data_path("alucheck", appauthor=False)).expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def number(name: str, default: int, least: int) -> int:
    text = os.environ.get(name, "").strip()
    if text and not (text.isdecimal() and len(text) < 10 and int(text) >= least):
        raise InputError(f"{name} must be a whole number, {least} or more.")
    return int(text) if text else default


def cores() -> int:
    """Those that this process may use, but few enough that the pool's memory suits a small server."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return number("ALUCHECK_CORES", min(available, 4), least=1)


def is_strong_key(key: str | bytes) -> bool:
    """By Django's own rule for deployment."""
    return len(key) >= 50 and len(set(key)) >= 5


def secret_key() -> str:
    if key := os.environ.get("ALUCHECK_SECRET_KEY"):
        if not is_strong_key(key.strip()):
            raise InputError(f"ALUCHECK_SECRET_KEY must be 50 or more random characters. Make one with: {_MAKE_A_KEY}")
        return key
    if not is_strong_key(key := _generated_key(data_folder())):
        file = data_folder() / "secret_key"
        raise InputError(f"The secret key in {file} is empty or damaged. Delete the file, and a new key is made.")
    return key


def _generated_key(folder: Path) -> str:
    """Generated on first use, and readable by its owner alone."""
    file = folder / "secret_key"
    if not file.exists():
        with NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())  # Or a power failure could leave an empty key.
        # Of two processes that start together, one wins and both read the same key.
        try:
            with suppress(FileExistsError):
                os.link(draft.name, file)
        except OSError:  # A file system without links.
            Path(draft.name).replace(file)
        Path(draft.name).unlink(missing_ok=True)
    return file.read_text(encoding="ascii", errors="ignore").strip()


def time_zone() -> str:
    if not (name := os.environ.get("ALUCHECK_TIME_ZONE", "").strip()):
        return "UTC"
    from zoneinfo import available_timezones

    if name not in (known := available_timezones()):
        hint = did_you_mean(name, sorted(known))
        raise InputError(f"ALUCHECK_TIME_ZONE must name a time zone, such as America/Chicago.{hint}")
    return name


def public_url() -> str:
    url = os.environ.get("ALUCHECK_URL", "").strip().rstrip("/").lower()
    with suppress(ValueError):
        parts = urlsplit(url)
        is_whole = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        if not url or (is_whole and url == f"{parts.scheme}://{parts.netloc}"):
            return url
    raise InputError("ALUCHECK_URL must be an address with no path, such as https://calcs.example.com.")


def database() -> dict[str, Any]:
    kept_open = {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
    if url := os.environ.get("DATABASE_URL", "").strip():
        import dj_database_url

        with suppress(ValueError):
            if url.startswith(("postgres://", "postgresql://")) and (parsed := dj_database_url.parse(url))["NAME"]:
                return {**parsed, **kept_open, "OPTIONS": {"connect_timeout": 10, **parsed.get("OPTIONS", {})}}
        raise InputError("DATABASE_URL must read postgres://USER:PASSWORD@HOST:PORT/NAME. Unset it to use SQLite.")
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": data_folder() / "alucheck.sqlite3",
        "OPTIONS": {
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
        },
        **kept_open,
    }


def mail_server() -> SplitResult:
    with suppress(ValueError):
        server = urlsplit(os.environ.get("ALUCHECK_SMTP", "").strip())
        if not server.geturl() or (server.scheme in ("smtp", "smtp+tls", "smtps") and server.hostname and server.port):
            return server
    raise InputError("ALUCHECK_SMTP must read smtp+tls://USER:PASSWORD@HOST:PORT, or start with smtps:// or smtp://.")

"""Whether this server can do its work."""

import shutil
from pathlib import Path
from tempfile import gettempdir

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.db import Error, connection

from checks.models import Project
from config.environment import is_strong_key

LEAST_FREE_BYTES = 20 * 10**6


def _folders() -> list[Path]:
    """Uploads pass through the temporary folder."""
    own = [Path(connection.settings_dict["NAME"]).parent] if connection.vendor == "sqlite" else []
    return [*own, Path(gettempdir())]


def status() -> str:
    """`ok`, or what is wrong."""
    try:
        if any(shutil.disk_usage(folder).free < LEAST_FREE_BYTES for folder in _folders()):
            return "disk full"
    except OSError:
        return "no data folder"
    try:
        Project.objects.exists()
    except Error:
        return "no database"
    try:
        return "ok" if is_strong_key(settings.SECRET_KEY) else "no secret key"
    except ImproperlyConfigured:
        return "no secret key"

"""All that printing a PDF takes. `alucheck run` starts quickly on these, and touches no database or data folder."""

from pathlib import Path

from config.environment import time_zone

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the templates and static files within this package; a checkout has them at its top.
ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

INSTALLED_APPS = ["django.contrib.auth", "django.contrib.contenttypes", "materials", "checks"]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
STATICFILES_DIRS = [ASSETS / "static"]

USE_I18N = False
TIME_ZONE = time_zone()

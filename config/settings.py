"""Safe by default. docs/deployment.md lists the environment variables."""

import os
from urllib.parse import unquote, urlsplit

from config import print_settings
from config.environment import cores, database, flag, mail_server, number, public_url, secret_key, words
from config.print_settings import *  # noqa: F403

DEBUG = flag("ALUCHECK_DEBUG")
SECRET_KEY = secret_key()
REQUIRE_LOGIN = flag("ALUCHECK_REQUIRE_LOGIN")
PUBLIC_URL = public_url()
_PUBLIC_HOST = urlsplit(PUBLIC_URL).hostname
LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS = [*LOCAL_HOSTS, *words("ALUCHECK_HOSTS"), *([_PUBLIC_HOST] if _PUBLIC_HOST else [])]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if PUBLIC_URL else []
if PUBLIC_URL.startswith("https:"):  # Waitress has no TLS, so a proxy stands in front.
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    # Browsers' preload lists are slow to leave, so joining them is the owner's choice and not a fault to warn of.
    SECURE_HSTS_PRELOAD = flag("ALUCHECK_HSTS_PRELOAD")
    SILENCED_SYSTEM_CHECKS = ["security.W021"]

CORES = cores()
TIME_LIMIT = number("ALUCHECK_TIME_LIMIT", 300, least=1)  # Seconds, for one request.
MEMORY_LIMIT = number("ALUCHECK_MEMORY_LIMIT", 2000, least=300)  # MB, for one process of the pool.
UPLOAD_LIMIT = number("ALUCHECK_UPLOAD_LIMIT", 2000, least=200)  # MB. Only an exported project can be so large.

INSTALLED_APPS = [
    *print_settings.INSTALLED_APPS,
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
    "ninja",
]
MIDDLEWARE = [
    "config.middleware.health",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.middleware.content_security_policy",
    "config.middleware.api_errors",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "config.middleware.LoginForEverything",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

DATABASES = {"default": database()}
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "projects"
LOGOUT_REDIRECT_URL = "home"
PASSWORD_RESET_TIMEOUT = 24 * 3600

_MAIL = mail_server()
HAS_MAIL = bool(_MAIL.hostname)
EMAIL_HOST, EMAIL_PORT, EMAIL_TIMEOUT = _MAIL.hostname, _MAIL.port, 15
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_MAIL.username or ""), unquote(_MAIL.password or "")
EMAIL_USE_TLS, EMAIL_USE_SSL = _MAIL.scheme == "smtp+tls", _MAIL.scheme == "smtps"
DEFAULT_FROM_EMAIL = os.environ.get("ALUCHECK_MAIL_FROM") or f"alucheck@{_PUBLIC_HOST or 'localhost'}"

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # The few files are served where they lie, with no collection step.

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"], "level": "ERROR"},
}

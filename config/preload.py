"""Importing this does the slow imports that the pool's processes need. It opens no database and starts no thread."""

import gc
from contextlib import suppress
from importlib import import_module

from django.template.loader import get_template
from django.urls import reverse

from checks.calculation import calculate
from checks.kinds import all_kinds, get_kind
from checks.reports.homebrew import find_libraries

import_module("config.wsgi")
reverse("home")
all_kinds()
calculate({"check": "member", "inputs": dict(get_kind("member").example)})
for _name in ("check/page.html", "check/live.html", "reports/document.html"):
    get_template(_name)
find_libraries()
with suppress(OSError):  # Without Pango everything works but the PDFs.
    import_module("weasyprint")
gc.freeze()  # The collector then leaves these objects alone, and the processes go on sharing their memory.

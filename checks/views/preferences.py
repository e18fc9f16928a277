"""The units and the edition that were last chosen in this browser, which a new check starts with."""

from django.http import HttpRequest

from checks.kinds import Kind

COOKIE_PREFIX = "alucheck-"  # static/js/workspace.js writes them.


def remembered(request: HttpRequest, kind: Kind) -> dict[str, str]:
    offered = {"units": ["us", "si"], "code": [] if kind.finds_loads else [edition.id for edition in kind.editions]}
    chosen = {name: request.COOKIES.get(COOKIE_PREFIX + name, "") for name in offered}
    return {name: value for name, value in chosen.items() if value in offered[name]}

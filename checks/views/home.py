"""The home page, which leads by job."""

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from checks.kinds import all_kinds, get_kind
from checks.views.access import projects_of

COMMON_JOBS = ("guard_post", "beam", "mullion", "member", "screw", "bolt", "weld_group", "section")
GROUPS = ("Loads", "Beams and assemblies", "Members", "Connections", "Tables and tests")


def home(request: HttpRequest) -> HttpResponse:
    others = sorted((kind for kind in all_kinds() if kind.name not in COMMON_JOBS), key=lambda kind: kind.title)
    context = {
        "jobs": [get_kind(name) for name in COMMON_JOBS],
        "groups": [(group, [kind for kind in others if kind.group == group]) for group in GROUPS],
        "projects": projects_of(request)[:4],
        "first_visit": not User.objects.exists(),
    }
    return render(request, "home.html", context)


urlpatterns = [path("", home, name="home")]

"""The home page, which leads by job."""

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from checks.views.access import projects_of
from checks.views.jobs import jobs_by_group


def home(request: HttpRequest) -> HttpResponse:
    context = {
        "groups": jobs_by_group(),
        "projects": projects_of(request)[:4],
        "first_visit": not User.objects.exists(),
    }
    return render(request, "home.html", context)


urlpatterns = [path("", home, name="home")]

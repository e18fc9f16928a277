"""Changing a password, and resetting one by e-mail or by an administrator's link."""

from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordResetForm
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.contrib.messages.views import SuccessMessageMixin
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse, reverse_lazy
from django.utils.http import urlsafe_base64_encode
from django.views.decorators.http import require_POST

from checks.models import Attempt, Invitation
from checks.views.access import user_of
from checks.views.pages import address_of, link_to


class Change(SuccessMessageMixin, views.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/password.html"
    title = "Change your password"
    success_url = reverse_lazy("account")
    success_message = "Changed your password. Your other logins have ended, and any API tokens are revoked."


class AskByMail(views.PasswordResetView):
    template_name = "accounts/forgot.html"

    def dispatch(self, request: HttpRequest, *args: Any, **options: Any) -> HttpResponseBase:
        if not settings.HAS_MAIL:
            raise Http404
        return super().dispatch(request, *args, **options)

    dispatch.login_required = False  # type: ignore[attr-defined]

    def form_valid(self, form: PasswordResetForm) -> HttpResponse:
        email, site = form.cleaned_data["email"].casefold(), urlsplit(link_to(self.request, "/"))
        if Attempt.admit({f"mail to {email}": 3, f"mail for {address_of(self.request)}": 20}):
            form.save(
                domain_override=site.netloc,
                use_https=site.scheme == "https",
                subject_template_name="accounts/reset_subject.txt",
                email_template_name="accounts/reset_mail.txt",
            )
        messages.info(self.request, "If an account has that address, a link is on its way to it.")
        return redirect("login")


class Reset(SuccessMessageMixin, views.PasswordResetConfirmView):  # type: ignore[type-arg]
    template_name = "accounts/password.html"
    title = "Choose a new password"
    success_url = reverse_lazy("login")
    success_message = "Your password is set. Log in with it. Any API tokens that you had are revoked."


def _people(request: HttpRequest, **context: Any) -> HttpResponse:
    return render(request, "accounts/people.html", {"people": User.objects.order_by("username"), **context})


def _administrator(request: HttpRequest) -> User:
    if not (user := user_of(request)).is_superuser:
        raise PermissionDenied("Only an administrator manages accounts.")
    return user


@login_required
def people(request: HttpRequest) -> HttpResponse:
    _administrator(request)
    return _people(request)


@login_required
@require_POST
def manage(request: HttpRequest, pk: int) -> HttpResponse:
    # Nobody changes their own standing, so an administrator always remains.
    person = get_object_or_404(User.objects.exclude(pk=_administrator(request).pk), pk=pk)
    action = request.POST.get("action")
    if action == "reset":
        parts = [urlsafe_base64_encode(str(person.pk).encode()), default_token_generator.make_token(person)]
        return _people(request, person=person, link=link_to(request, reverse("password_reset_confirm", args=parts)))
    if action in ("disable", "enable"):
        person.is_active = action == "enable"
        Invitation.objects.filter(inviter=person).delete()
    elif action in ("promote", "demote"):
        person.is_superuser = action == "promote"
    person.save(update_fields=["is_active", "is_superuser"])
    return redirect("people")


urlpatterns = [
    path("accounts/password/", Change.as_view(), name="password_change"),
    path("accounts/reset/", AskByMail.as_view(), name="password_reset"),
    path("accounts/reset/<uidb64>/<token>/", Reset.as_view(), name="password_reset_confirm"),
    path("accounts/people/", people, name="people"),
    path("accounts/people/<int:pk>/", manage, name="person"),
]

"""A project's revision list, and its reviewers' comments with their responses."""

from django import forms
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from checks.models import Comment, Project, RevisionNote
from checks.models.fields import name_of
from checks.reports.report import marked
from checks.views.access import get_in_project, get_project, rights, user_of
from checks.views.pages import SharedForm

_BOX = forms.Textarea({"rows": 3})


class RevisionForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = RevisionNote
        fields = ("label", "note")
        help_texts = {"label": "The title block takes this. One that is already listed has its note replaced."}


class CommentForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Comment
        fields = ("reviewer", "subject", "text", "printed")
        widgets = {"text": _BOX, "subject": forms.TextInput({"list": "subjects"})}


class ResponseForm(SharedForm):
    class Meta:
        model = Comment
        fields = ("answer", "printed")
        widgets = {"answer": _BOX}


def _response_form(comment: Comment, request: HttpRequest | None = None) -> ResponseForm:
    return ResponseForm(request.POST if request else None, instance=comment, auto_id=f"comment-{comment.pk}-%s")


def _page(
    request: HttpRequest,
    project: Project,
    revision: RevisionForm | None = None,
    comment: CommentForm | None = None,
    response: ResponseForm | None = None,
) -> HttpResponse:
    """With the one form that was refused, if any, as it was typed."""
    comments = [
        (each, response if response and response.instance.pk == each.pk else _response_form(each))
        for each in project.comments.all()
    ]
    context = {
        "comments": comments,
        "subjects": [marked(each.mark, each.title) for each in project.calculations.all()],
        "revision_form": revision or RevisionForm(initial={"label": project.revision}),
        "comment_form": comment or CommentForm(initial={"reviewer": name_of(user_of(request))}),
    }
    status = 400 if revision or comment or response else 200
    return render(request, "packages/review.html", context | rights(request, project), status=status)


@login_required
def review(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, get_project(request, pk))


@login_required
@require_POST
@transaction.atomic
def add_revision(request: HttpRequest, pk: int) -> HttpResponse:
    project, form = get_project(request, pk), RevisionForm(request.POST)
    if not form.is_valid():
        return _page(request, project, revision=form)
    project.lock()
    label, line = form.cleaned_data["label"], {"note": form.cleaned_data["note"], "author": name_of(user_of(request))}
    if not project.revision_notes.filter(label=label).update(**line):
        project.revision_notes.create(label=label, **line)
        Project.objects.filter(pk=pk).update(revision=label)
    return redirect("project_review", pk)


def _at(comment: Comment) -> HttpResponse:
    return redirect(f"{reverse('project_review', args=[comment.project_id])}#comment-{comment.pk}")


@login_required
@require_POST
def add_comment(request: HttpRequest, pk: int) -> HttpResponse:
    project = get_project(request, pk)
    form = CommentForm(request.POST, instance=Comment(project=project))
    return _at(form.save()) if form.is_valid() else _page(request, project, comment=form)


@login_required
@require_POST
@transaction.atomic
def respond(request: HttpRequest, pk: int) -> HttpResponse:
    comment = get_in_project(request, Comment.objects.select_for_update(of=["self"]), pk)
    name, action = name_of(user_of(request)), request.POST.get("action")
    if action == "reopen":
        comment.closer, comment.closed = "", None
    else:
        before, form = comment.answer, _response_form(comment, request)
        if form.is_valid() and action == "close" and not comment.answer:
            form.add_error("answer", "Write a response before you close the comment.")
        if form.errors:
            return _page(request, comment.project, response=form)
        if comment.answer != before:
            comment.answerer, comment.answered = (name, timezone.now()) if comment.answer else ("", None)
        comment.closer, comment.closed = (name, timezone.now()) if action == "close" else ("", None)
    comment.save()
    return _at(comment)


urlpatterns = [
    path("projects/<int:pk>/review/", review, name="project_review"),
    path("projects/<int:pk>/review/revisions/", add_revision, name="revision_note_add"),
    path("projects/<int:pk>/review/comments/", add_comment, name="comment_add"),
    path("comments/<int:pk>/", respond, name="comment_respond"),
]

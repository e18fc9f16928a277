"""The engineer's own notes, pictures and PDFs."""

from collections.abc import Callable, Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.files.uploadedfile import UploadedFile
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from checks.models import Attachment, Blob, Role
from checks.storage.uploads import LARGEST_FILE, is_pdf, media_type, read_pdf, read_picture
from checks.views.access import get_in_project, get_project, rights
from checks.views.pages import SharedForm, download
from materials.errors import InputError, listed


class ReadFileField(forms.FileField):
    """Cleans to the bytes that `read` makes of the upload."""

    def __init__(self, read: Callable[[bytes], bytes], accept: str, **options: Any) -> None:
        super().__init__(widget=forms.FileInput({"accept": accept}), **options)
        self.read = read

    def clean(self, data: Any, initial: Any = None) -> bytes | None:
        upload: UploadedFile[bytes] | None = super().clean(data, initial)
        if not upload:
            return None
        if (upload.size or 0) > LARGEST_FILE:
            raise forms.ValidationError(f"The file is larger than {LARGEST_FILE // 10**6} MB.")
        try:
            return self.read(upload.read())
        except InputError as error:
            raise forms.ValidationError(str(error)) from None


class NoteForm(SharedForm):
    class Meta:
        model = Attachment
        fields = ["title", "text"]


class CaptionForm(NoteForm):
    class Meta(NoteForm.Meta):
        labels = {"text": "Caption"}
        widgets = {"text": forms.Textarea({"rows": 2})}


class UploadForm(CaptionForm):
    file = ReadFileField(
        lambda content: read_pdf(content) if is_pdf(content) else read_picture(content),
        ".pdf,.png,.jpg,.jpeg,.gif,.webp,.bmp,.tif,.tiff",
        help_text=f"A picture or a PDF, up to {LARGEST_FILE // 10**6} MB.",
    )
    title = forms.CharField(max_length=200, required=False, help_text="The file's name, if left empty.")
    field_order = ["file", "title", "text"]
    left_behind: Sequence[str] = ()

    def clean_file(self) -> bytes:
        content: bytes = self.cleaned_data["file"]
        if is_pdf(content):
            from checks.packages.binding import try_binding  # Imports pypdf.

            try:
                self.left_behind = try_binding(str(self.files["file"]), content)
            except InputError as error:
                raise forms.ValidationError(str(error)) from None
        return content

    def save(self, commit: bool = True) -> Any:
        content, attachment = self.cleaned_data["file"], self.instance
        attachment.kind = Attachment.Kind.PDF if is_pdf(content) else Attachment.Kind.PICTURE
        attachment.title = attachment.title or str(self.files["file"]).rsplit(".", 1)[0][:200] or "Untitled"
        attachment.blob = Blob.of(content)
        return super().save(commit)


def _edit(request: HttpRequest, attachment: Attachment, form_class: type[SharedForm], heading: str) -> HttpResponse:
    bound = (request.POST, request.FILES) if request.method == "POST" else ()
    form = form_class(*bound, instance=attachment)
    if form.is_valid():
        messages.success(request, f"Saved {form.save()}.")
        if lost := getattr(form, "left_behind", ()):
            some = listed([*lost[:8], f"{len(lost) - 8} more"] if len(lost) > 8 else lost, "and")
            advice = "To keep what your viewer shows, flatten it or print it to a new PDF, and attach that."
            messages.warning(request, f"A package will leave out {some}. {advice}")
        return redirect(attachment.project)
    context = {"form": form, "attachment": attachment, "heading": heading, **rights(request, attachment.project)}
    return render(request, "projects/attachment.html", context)


@login_required
def add_note(request: HttpRequest, pk: int) -> HttpResponse:
    note = Attachment(project=get_project(request, pk, Role.EDITOR), kind=Attachment.Kind.NOTE)
    return _edit(request, note, NoteForm, "New note")


@login_required
def add_file(request: HttpRequest, pk: int) -> HttpResponse:
    return _edit(request, Attachment(project=get_project(request, pk, Role.EDITOR)), UploadForm, "New picture or PDF")


@login_required
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = get_in_project(request, Attachment, pk)
    return _edit(request, attachment, CaptionForm if attachment.blob_id else NoteForm, attachment.title)


def stored_file(blob: Blob | None, title: str) -> HttpResponse:
    if blob is None:
        raise Http404
    kind = media_type(blob.content)
    return download(blob.content, kind, title, kind.partition("/")[2])


@login_required
def file(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = get_in_project(request, Attachment, pk)
    return stored_file(attachment.blob, attachment.title)


urlpatterns = [
    path("projects/<int:pk>/notes/new/", add_note, name="note_new"),
    path("projects/<int:pk>/files/new/", add_file, name="file_new"),
    path("attachments/<int:pk>/", edit, name="attachment"),
    path("attachments/<int:pk>/file/", file, name="attachment_file"),
]

"""A project's revision list, its reviewers' comments, and the provisions that the firm has confirmed."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from checks.models.projects import Project
from checks.sheet.doubts import title_of


class RevisionNote(models.Model):
    """One line of the revision list. `label` is what the title block calls that revision."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="revision_notes")
    label = models.CharField("revision", max_length=12)
    note = models.CharField("what changed", max_length=500)
    author = models.CharField(max_length=150)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["created", "pk"]

    def __str__(self) -> str:
        return f"Revision {self.label}"


class Comment(models.Model):
    """A reviewer's comment. None is ever deleted, so its place in the order is its number."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="comments")
    reviewer = models.CharField(max_length=150)
    subject = models.CharField("about", max_length=250, blank=True)
    text = models.TextField("comment", max_length=5000)
    printed = models.BooleanField("print it in packages", default=True)
    created = models.DateTimeField(default=timezone.now)
    answer = models.TextField("response", max_length=5000, blank=True)
    answerer = models.CharField(max_length=150, blank=True)
    answered = models.DateTimeField(null=True, blank=True)
    closer = models.CharField(max_length=150, blank=True)
    closed = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["created", "pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def state(self) -> str:
        return "Closed" if self.closed else "Answered" if self.answer else "Open"


class Confirmation(models.Model):
    """An engineer checked this formula against the book. It holds for the whole installation, while `key` matches."""

    key = models.CharField(max_length=64, primary_key=True)  # A `Doubt`'s.
    standard = models.TextField()
    name = models.TextField()
    formula = models.TextField(blank=True)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    engineer = models.CharField(max_length=150)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["standard", "name", "created"]

    def __str__(self) -> str:
        return title_of(self.standard, self.name)


class Confirmed:
    """The keys of the firm's confirmations. Most reports have no doubts, and so make no query."""

    def __init__(self) -> None:
        self._keys: set[str] | None = None

    def __contains__(self, key: object) -> bool:
        if self._keys is None:
            self._keys = set(Confirmation.objects.values_list("key", flat=True))
        return key in self._keys

"""Projects."""

from typing import TYPE_CHECKING, Any

from django.contrib.auth.models import User
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone

from checks.inputs.site import SITE
from checks.models.blobs import Blob
from checks.models.fields import Binnable, ExactJSONField
from checks.models.teams import Role

if TYPE_CHECKING:
    from checks.models import Attachment, Calculation


class Paper(models.TextChoices):
    LETTER = "letter", "Letter"
    A4 = "a4", "A4"


class Form(models.TextChoices):
    STANDARD = "standard", "Standard"
    FULL = "full", "Full"
    SHORT = "short", "Short"


class Project(Binnable):
    TITLE_BLOCK = ("name", "number", "firm", "author", "checker", "revision")

    name = models.CharField(max_length=120)
    number = models.CharField("job number", max_length=40, blank=True)
    firm = models.CharField(max_length=120, blank=True)
    author = models.CharField(max_length=60, blank=True)
    checker = models.CharField(max_length=60, blank=True)
    revision = models.CharField(max_length=12, blank=True, default="0")
    logo = models.ForeignKey(Blob, models.PROTECT, null=True, blank=True, related_name="+")
    criteria = models.TextField("design criteria", max_length=20_000, blank=True)
    site = ExactJSONField(default=dict, blank=True)  # With the defaults. `checks.inputs.site` has the keys.
    values = ExactJSONField(default=dict, blank=True)  # The engineer's own, by name.
    paper = models.CharField(max_length=6, choices=Paper, default=Paper.LETTER)
    form = models.CharField(max_length=8, choices=Form, default=Form.STANDARD)
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    @classmethod
    def create_for(cls, owner: User, **fields: Any) -> "Project":
        with transaction.atomic():
            project: Project = cls.objects.create(**fields)
            project.memberships.create(user=owner, role=Role.OWNER)
        return project

    @property
    def shared_values(self) -> dict[str, str]:
        """What an expression may name."""
        return {name: self.site[name] for name in SITE if name in self.site} | dict(self.values)

    def lock(self) -> None:
        """Until the transaction ends, others wait to change the project's order or its team."""
        Project.with_binned.select_for_update(no_key=True).get(pk=self.pk)

    def items(self) -> "list[Calculation | Attachment]":
        """The calculations, notes, pictures and attached PDFs, in the engineer's order."""
        items: list[Calculation | Attachment] = [*self.calculations.select_related("head"), *self.attachments.all()]
        return sorted(items, key=lambda item: (item.position, item.created))

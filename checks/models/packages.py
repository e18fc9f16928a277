"""Submittal packages, and the rendered pieces that they are joined from."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import models, transaction
from django.urls import reverse
from django.utils import timezone

from checks.models.blobs import Blob
from checks.models.fields import ExactJSONField
from checks.models.jobs import Job
from checks.models.projects import Form, Paper, Project


class Package(Job):
    """A draft until it is issued. From then on it can be neither changed nor deleted."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="packages")
    paper = models.CharField(max_length=6, choices=Paper, default=Paper.LETTER)
    form = models.CharField(max_length=8, choices=Form, default=Form.STANDARD)
    pdf = models.ForeignKey(Blob, models.PROTECT, null=True, blank=True, related_name="+")
    pages = models.PositiveIntegerField(default=0)
    contents = ExactJSONField(default=list, blank=True)  # What went into it.
    fingerprint = models.CharField(max_length=64, blank=True)  # Of the project as it then was.
    author = models.CharField(max_length=150, blank=True)
    created = models.DateTimeField(default=timezone.now)
    label = models.CharField(max_length=120, blank=True)  # Such as "For permit".
    issuer = models.CharField(max_length=150, blank=True)
    issued = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return self.label or "Package"

    def save(self, *args: Any, **options: Any) -> None:
        with transaction.atomic():
            self._refuse_if_issued()
            super().save(*args, **options)

    def get_absolute_url(self) -> str:
        return reverse("package", args=[self.pk])

    def delete(self, *args: Any, **options: Any) -> tuple[int, dict[str, int]]:
        with transaction.atomic():
            self._refuse_if_issued()
            return super().delete(*args, **options)

    def _refuse_if_issued(self) -> None:
        if Package.objects.select_for_update().filter(pk=self.pk).values_list("issued", flat=True).first():
            raise PermissionDenied("An issued package is frozen.")


class Piece(models.Model):
    """A rendered PDF, under the hash of all that it depends on. It is only a cache: backups leave it out."""

    key = models.CharField(max_length=64, primary_key=True)
    pdf = models.BinaryField()
    pages = models.PositiveIntegerField()
    used = models.DateTimeField(default=timezone.now)  # A worker deletes what was not used for 30 days.

    def __str__(self) -> str:
        return self.key

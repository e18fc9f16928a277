"""Saved calculations and their revisions. `checks.storage.saving` writes them."""

from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from checks.models.fields import ExactJSONField
from checks.models.items import Item
from checks.sheet import Status
from checks.sheet.verdict import status_label
from materials.units import format_ratio


class Calculation(Item):
    head = models.ForeignKey("Revision", models.SET_NULL, null=True, related_name="+")  # Null only while it is created.
    mark = models.CharField(max_length=24, blank=True, default="", editable=False)  # Its last valid one.

    class Meta(Item.Meta):
        indexes = [models.Index(fields=["project", "mark"], name="calculation_by_mark")]

    def get_absolute_url(self) -> str:
        return reverse("calculation", args=[self.pk])

    @property
    def current(self) -> "Revision":
        assert self.head
        return self.head

    @property
    def name(self) -> str:
        return self.mark or self.title

    @property
    def checker(self) -> str:
        """For the title block."""
        return self.current.checker or self.project.checker


class Revision(models.Model):
    """One save. `file` is the calculation file's object, and `result` the JSON result that `version` gave for it.

    The checked mark belongs to a revision, so the next one starts without it.
    """

    calculation = models.ForeignKey(Calculation, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    file = ExactJSONField()
    result = ExactJSONField()
    # By mark, the revision of each source that its links were resolved from. It only saves looking again.
    sources = ExactJSONField(default=dict, blank=True)
    version = models.CharField(max_length=20)
    note = models.CharField(max_length=200, blank=True)
    conflict = models.BooleanField(default=False)  # It lost a race with another save, and never was the current one.
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="+")
    author = models.CharField(max_length=150)
    created = models.DateTimeField(default=timezone.now)
    checker = models.CharField(max_length=150, blank=True)
    checked = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["calculation", "number"], name="one_revision_of_a_number")]

    def __str__(self) -> str:
        return f"Revision {self.number}"

    @property
    def status(self) -> Status:
        return Status(self.result["status"])

    @property
    def status_label(self) -> str:
        return status_label(self.status, "loads_found" in self.result)

    @property
    def ratio(self) -> str:
        return "" if self.result["ratio"] is None else format_ratio(self.result["ratio"])

    @property
    def governing(self) -> str:
        state: dict[str, Any] | None = self.result["limit_states"].get(self.result["governing"])
        return f"{state.get('name', state['title'])} ({state['clause']})".removesuffix(" ()") if state else ""

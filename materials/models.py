"""The library's tables. Strengths are in ksi and sizes in inches, and null is no value."""

from django.conf import settings
from django.db import models

from materials.evidence import Evidence

EVIDENCE = [(level.value, level.value) for level in Evidence]


class Sourced(models.Model):
    evidence = models.CharField(max_length=20, choices=EVIDENCE)
    source = models.TextField()
    note = models.TextField(blank=True)

    class Meta:
        abstract = True
        ordering = ["pk"]


class Correctable(Sourced):
    """A row is the firm's if it was never shipped, or differs from `shipped`. Loading leaves those alone."""

    shipped = models.JSONField(null=True, editable=False)  # Its values in the bundled files.

    class Meta(Sourced.Meta):
        abstract = True


class Alloy(models.Model):
    name = models.CharField(max_length=20, unique=True)

    def __str__(self) -> str:
        return self.name


class Temper(models.Model):
    alloy = models.ForeignKey(Alloy, models.CASCADE, related_name="tempers")
    name = models.CharField(max_length=10)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["alloy", "name"], name="one_of_each_temper")]

    def __str__(self) -> str:
        return f"{self.alloy}-{self.name}"


class Strength(Correctable):
    """Minimum strengths of one temper, product and range of thickness, in one edition's table."""

    temper = models.ForeignKey(Temper, models.CASCADE, related_name="strengths")
    table = models.CharField(max_length=4)
    spec = models.CharField(max_length=10, blank=True)
    product = models.CharField(max_length=100)
    t_min = models.FloatField(null=True)
    t_max = models.FloatField(null=True)
    Ftu = models.FloatField()
    Fty = models.FloatField()
    Fcy = models.FloatField(null=True)
    Fsu = models.FloatField(null=True)
    E = models.FloatField(null=True)
    kt = models.FloatField()
    Ftuw = models.FloatField(null=True)
    Ftyw = models.FloatField(null=True)
    Fcyw = models.FloatField(null=True)
    Fsuw = models.FloatField(null=True)
    Ftyw_reduced = models.FloatField(null=True)
    reduced_over_t = models.FloatField(null=True)
    reduced_fillers = models.CharField(max_length=50, blank=True)
    evidence_welded = models.CharField(max_length=20, choices=EVIDENCE, blank=True)

    def __str__(self) -> str:
        return f"{self.temper} {self.product} ({self.table})"


class TypicalProperties(Sourced):
    """Averages, which are not for design. No check can reach them."""

    temper = models.ForeignKey(Temper, models.CASCADE, related_name="typical")
    ultimate_MPa = models.FloatField(null=True)
    yield_MPa = models.FloatField(null=True)
    elongation_pct_1p6mm_thick = models.FloatField(null=True)
    elongation_pct_12p5mm_dia = models.FloatField(null=True)
    brinell = models.FloatField(null=True)
    shear_ultimate_MPa = models.FloatField(null=True)
    endurance_limit_MPa = models.FloatField(null=True)
    E_GPa = models.FloatField(null=True)

    def __str__(self) -> str:
        return f"{self.temper}, typical"


class Section(Correctable):
    designation = models.CharField(max_length=50, unique=True)
    alias = models.CharField(max_length=50, blank=True)
    family = models.CharField(max_length=40)
    shape = models.CharField(max_length=20)
    dimensions = models.JSONField()
    tabulated = models.JSONField()

    def __str__(self) -> str:
        return self.designation


class Fastener(Correctable):
    name = models.CharField(max_length=50)
    uses = models.CharField(max_length=20)
    material = models.CharField(max_length=100)
    in_adm = models.BooleanField()
    d_min = models.FloatField(null=True)
    d_max = models.FloatField(null=True)
    Ftu = models.FloatField()
    Fty = models.FloatField(null=True)
    Fsu = models.FloatField()
    Fsu_basis = models.CharField(max_length=20)

    def __str__(self) -> str:
        return f"{self.name} {self.uses}"


class Thread(Sourced):
    series = models.CharField(max_length=10)
    size = models.CharField(max_length=10)
    D = models.FloatField()
    n = models.FloatField()
    root_diameter = models.FloatField()
    Asn = models.FloatField(null=True)

    def __str__(self) -> str:
        return f"{self.size} {self.series}"


class Filler(Sourced):
    name = models.CharField(max_length=10, unique=True)
    Ftuw = models.FloatField()
    Fsuw_2005 = models.FloatField()
    evidence_2005 = models.CharField(max_length=20, choices=EVIDENCE)

    def __str__(self) -> str:
        return self.name


class FirmLibrary(models.Model):
    """Its one row lists the firm's entries that are in use, so that a process can read them at once, without Django."""

    digest = models.CharField(max_length=64, blank=True)
    entries = models.TextField(default="[]")

    def __str__(self) -> str:
        return self.digest


class LibraryChange(models.Model):
    """One addition, correction or removal. `before` or `after` is null where the row did not exist."""

    table = models.CharField(max_length=20)
    row = models.BigIntegerField()
    name = models.TextField()
    before = models.JSONField(null=True)
    after = models.JSONField(null=True)
    reason = models.TextField(blank=True)
    author = models.CharField(max_length=150, blank=True)  # Empty for a change that was not made in the admin.
    created = models.DateTimeField("date", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        verbose_name, verbose_name_plural = "change", "history"

    def __str__(self) -> str:
        return self.name


class OfferedEntry(models.Model):
    """An entry of another firm's library that came with an imported project. No check uses it."""

    table = models.CharField(max_length=20)
    name = models.TextField()
    values = models.JSONField()
    importer = models.CharField("imported by", max_length=150)
    created = models.DateTimeField("date", auto_now_add=True)

    class Meta:
        ordering = ["-pk"]
        verbose_name, verbose_name_plural = "entry from an import", "entries from imports"

    def __str__(self) -> str:
        return self.name


class Own(models.Model):
    """An engineer's own entry, as the calculation file writes it. A calculation copies it, and never refers to it."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="%(class)ss")
    name = models.CharField(max_length=60)
    definition = models.JSONField()
    saved = models.DateTimeField(auto_now=True)

    class Meta:
        abstract = True
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["owner", "name"], name="one_%(class)s_of_each_name")]

    def __str__(self) -> str:
        return self.name


class OwnAlloy(Own):
    """Its definition is a `material` object."""


class OwnShape(Own):
    """Its definition is a `section` object, whatever its `shape`."""


class OwnAnchor(Own):
    """Its definition is an `anchor` object: one product in one diameter and embedment, with its report's number.

    The whole firm may use it. Its owner is whoever saved it last.
    """

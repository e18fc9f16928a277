"""One record for each row of the library. Strengths are in ksi and sizes in inches; None is no value."""

from dataclasses import dataclass

from materials.evidence import Evidence


@dataclass(frozen=True)
class StrengthRow:
    """Minimum strengths of one temper, product and range of thickness, in one edition's table."""

    table: str
    alloy: str
    temper: str
    spec: str
    product: str
    t_min: float | None
    t_max: float | None
    Ftu: float
    Fty: float
    Fcy: float | None
    Fsu: float | None
    E: float | None
    kt: float
    Ftuw: float | None
    Ftyw: float | None
    Fcyw: float | None
    Fsuw: float | None
    Ftyw_reduced: float | None
    reduced_over_t: float | None
    reduced_fillers: str
    evidence: Evidence
    evidence_welded: Evidence | None
    source: str
    note: str
    firm: str = ""  # If the firm added or corrected the row, the sentence that says so on a report.

    @property
    def name(self) -> str:
        return f"{self.alloy}-{self.temper}"

    @property
    def is_outside_table(self) -> bool:
        """Specified minimums of an alloy that was not seen in the manual's table."""
        return self.source.startswith("Outside the ADM")


@dataclass(frozen=True)
class SectionRow:
    designation: str
    alias: str
    family: str
    shape: str
    dimensions: dict[str, float]
    tabulated: dict[str, float]
    evidence: Evidence
    source: str
    note: str
    firm: str = ""


@dataclass(frozen=True)
class FastenerRow:
    """One grade of fastener over one range of diameter."""

    name: str
    uses: str
    material: str
    in_adm: bool
    d_min: float | None
    d_max: float | None
    Ftu: float
    Fty: float | None
    Fsu: float
    Fsu_basis: str
    evidence: Evidence
    source: str
    note: str
    firm: str = ""


@dataclass(frozen=True)
class ThreadRow:
    series: str
    size: str
    D: float
    n: float
    root_diameter: float
    Asn: float | None
    evidence: Evidence
    source: str
    note: str


@dataclass(frozen=True)
class FillerRow:
    name: str
    Ftuw: float
    Fsuw_2005: float
    evidence: Evidence
    evidence_2005: Evidence
    source: str
    note: str


@dataclass(frozen=True)
class Library:
    """All that a check may use. Typical properties are left out, because they are not for design."""

    strengths: tuple[StrengthRow, ...]
    sections: tuple[SectionRow, ...]
    fasteners: tuple[FastenerRow, ...]
    threads: tuple[ThreadRow, ...]
    fillers: tuple[FillerRow, ...]
    digest: str = ""  # Of the firm's entries. Empty if it has none.

    # Lookups cache their indexes by library, and comparing a thousand rows would undo that.
    __hash__ = object.__hash__
    __eq__ = object.__eq__

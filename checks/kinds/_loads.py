"""What the calculations of loads share: their heading, and the way they publish a load."""

from dataclasses import dataclass, replace

from checks.codes.asce7.standard import Standard
from checks.sheet import Sheet
from materials.units import PRESSURE, Dimension


@dataclass(frozen=True)
class Loads:
    """The unfactored loads of one calculation."""

    sheet: Sheet
    standard: Standard

    @classmethod
    def on(cls, sheet: Sheet, standard: Standard) -> "Loads":
        """Also heads the sheet with the standard."""
        sheet.basis = replace(sheet.basis, load_standard=standard.name)
        return cls(sheet, standard)

    def add(
        self, name: str, value: float, case: str, title: str = "", dimension: Dimension = PRESSURE, carry: bool = False
    ) -> None:
        """One with a title is listed at the head of the report. `carry` marks the one that a beam starts with."""
        self.sheet.load(name, value, dimension, case=case, standard=self.standard.id, carry=carry)
        if title:
            self.sheet.loads_found[name] = title

    def withhold(self, name: str, why: str) -> None:
        """No calculation may link to this value, which another case of the same load can exceed."""
        self.sheet.data["not_for_links"] = {**self.sheet.data.get("not_for_links", {}), name: why}

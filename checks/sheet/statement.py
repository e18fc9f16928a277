"""The part of a sheet that states the problem, its assumptions and its named results."""

from collections.abc import Callable
from enum import Enum
from typing import Any

from checks.sheet.basis import Basis
from checks.sheet.doubts import Doubt, SourceNote, formulas_of
from checks.sheet.offers import Level, Offer, Place, PlaceKind
from checks.sheet.prose import Prose, Value
from materials.evidence import UNCONFIRMED, Evidence
from materials.units import NUMBER, US, Dimension, Quantity, Units


class Detail(Enum):
    """Which parts of the solution are recorded."""

    NONE = "none"
    GOVERNING = "governing"
    LOADED = "loaded"
    FULL = "full"


class Statement:
    def __init__(self, basis: Basis, units: Units = US, detail: Detail = Detail.NONE) -> None:
        self.basis, self.units, self.detail = basis, units, detail
        self.subject = ""
        self.data: dict[str, Any] = {}
        self.values: dict[str, Quantity] = {}
        self.answers: dict[str, Quantity] = {}  # By title: what to compare among editions, where strengths are not.
        self.loads_found: dict[str, str] = {}
        self.levels: dict[str, Level] = {}
        self.carried: dict[str, str] = {}
        self.places: dict[str, Offer] = {}
        self._sketch = ""
        self._given: list[Prose] = []
        self._required: Prose | None = None
        self._notes: list[Prose] = []
        self._not_checked: list[Prose] = []
        self._unconfirmed: dict[str, dict[str, None]] = {}  # The formulas under each name.

    def sketch(self, draw: Callable[[], str]) -> None:
        if self.detail is not Detail.NONE:
            self._sketch = draw()

    def given(self, template: str, /, **values: Value) -> None:
        self._given.append(Prose(template, **values))

    def required(self, template: str, /, **values: Value) -> None:
        self._required = Prose(template, **values)

    def note(self, template: str, /, **values: Value) -> None:
        """An assumption or a warning, for the report's closing notes."""
        self._notes.append(Prose(template, **values))

    def note_source(self, doubt: Doubt, template: str, /, **values: Value) -> None:
        """A note on a source that is not the printed standard. The firm can confirm its `doubt`."""
        self._notes.append(SourceNote(doubt, template, **values))

    def not_checked(self, template: str, /, **values: Value) -> None:
        """Something outside the check's stated scope. What is within it and cannot be done is `not_covered`."""
        self._not_checked.append(Prose(template, **values))

    def relies_on(self, evidence: Evidence, what: str, formula: str = "") -> None:
        """`formula` is what an engineer would compare with the book: an equation, or values with their units."""
        if evidence is UNCONFIRMED:
            formulas = (formula,) if formula else formulas_of(what)
            self._unconfirmed.setdefault(str(what), {}).update(dict.fromkeys(formulas))

    def value(self, name: str, value: float, dimension: Dimension = NUMBER) -> None:
        """A named result, for the JSON."""
        self.values[name] = Quantity(value, dimension)

    def load_found(self, name: str, title: str, value: float, dimension: Dimension) -> None:
        """A named result of a calculation of loads, which the report lists first."""
        self.value(name, value, dimension)
        self.loads_found[name] = title

    def load(
        self, name: str, value: float, dimension: Dimension, *, case: str, standard: str, carry: bool = False
    ) -> None:
        """A named result that is an unfactored load. With `carry`, it is on the beam that the page offers next."""
        self.value(name, value, dimension)
        self.levels[name] = Level("", case, standard)
        if carry:
            self.carried[case] = name

    def place(self, name: str, title: str, build: Callable[[], Place], kind: PlaceKind = "support") -> None:
        """A support or a member's end, whose forces other calculations may take."""
        self.places[name] = Offer(title, kind, build)

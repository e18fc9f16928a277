"""Resolves one calculation's links, and records what it took."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, Protocol, TypeVar

from checks.links.expressions import evaluate, names_in
from checks.links.measures import Measure, read_measure
from checks.links.records import DAMAGED, Record, place_record, read_place, read_value, value_record
from checks.sheet import CalculationError, Prose, Result
from checks.sheet.offers import Offer, Provenance
from materials.errors import InputError, at_field, did_you_mean, listed, quoted
from materials.units import Dimension, Quantity
from materials.units.parse import LARGEST, SMALLEST

T = TypeVar("T")


class Sources(Protocol):
    """The other calculations of a project or a list, and the values that they share."""

    @property
    def values(self) -> Mapping[str, str]: ...

    @property
    def marks(self) -> Iterable[str]: ...

    def result(self, mark: str) -> Result | None:
        """None if nothing has this mark. Raises `InputError` if it cannot be linked to, as in a loop."""


class Use(NamedTuple):
    """An expression at an input."""

    path: str
    expression: str
    measure: Measure


def offered_value(source: Result, name: str) -> Record | None:
    if name in source.data.get("not_for_links", ()):
        return None
    quantity = source.readings.get(name) or source.values.get(name)
    return value_record(quantity, source.levels.get(name)) if quantity else None


def offered_place(source: Result, name: str) -> Record | None:
    return place_record(source.places[name]) if name in source.places else None


class Links:
    """A source that is at hand is used. One that is not stands as the file kept it, under `project` and `linked`."""

    def __init__(self, file: Mapping[str, Any] | None = None, sources: Sources | None = None) -> None:
        self.file, self.sources = file or {}, sources
        self.project: dict[str, str] = {}
        self.linked: dict[str, Record] = {}
        self.uses: list[Use] = []
        self.provenance: list[Provenance] = []
        self.notes: list[Prose] = []
        self.gaps: list[Prose] = []  # Linked forces that the calculation cannot take.
        self._places: dict[tuple[str, str], Offer] = {}

    @property
    def resolved(self) -> dict[str, Any]:
        """The keys that make the file reproduce alone."""
        return {key: kept for key, kept in (("project", self.project), ("linked", self.linked)) if kept}

    @property
    def shared(self) -> Mapping[str, Any]:
        own = self.file.get("project")
        return {**(self.sources.values if self.sources else {}), **(own if isinstance(own, dict) else {})}

    def quantity(self, expression: str, dimension: Dimension, path: str, label: str) -> float:
        measure = evaluate(expression, self._look_up)
        if not measure.fits(dimension):
            raise InputError(
                f"{quoted(expression)} is {measure.words}. This field takes {dimension.name}, such as "
                f"{dimension.example}."
            )
        if abs(measure.value) > LARGEST:
            raise InputError(f"{quoted(expression)} is too large to be plausible.")
        value = measure.value if abs(measure.value) >= SMALLEST else 0.0
        self.uses.append(Use(path, expression, measure))
        names = [token.text for token in names_in(expression)]
        marks = tuple(dict.fromkeys(name.partition(".")[0] for name in names if "." in name))
        shared, source = any("." not in name for name in names), expression.strip()[1:].strip()
        self.provenance.append(Provenance(label, source, marks, Quantity(value, dimension), shared))
        return value

    def is_lessened(self, use: Use) -> bool:
        """Whether it comes to 0.7 or less of a load that it names, as it does at ASD level, however that was typed."""
        named = (self._look_up(token.text) for token in names_in(use.expression))
        loads = (abs(each.value) for each in named if each.levels and each.powers == use.measure.powers)
        return 0 < abs(use.measure.value) <= 0.7001 * max(loads, default=0.0)

    def note(self, template: str, mark: str) -> None:
        self.notes.append(Prose(template, mark=mark))

    def follow(self, name: str, chosen: str) -> None:
        """A choice that is the site's, such as the exposure, changes when the site's does."""
        if self.shared.get(name) == chosen:
            self.project[name] = chosen

    def place(self, mark: str, name: str) -> Offer:
        """Errors are at `from`, or at `support`."""
        if (mark, name) not in self._places:
            with at_field("from"):
                source = self._source(mark)
            try:
                record = offered_place(source, name) if source else None
            except (InputError, CalculationError) as error:
                raise InputError(f"{mark} cannot give these forces. {error}", "from") from None
            if source and not record:
                raise InputError(_no_such_place(mark, name, source), "support" if source.places else "from")
            with at_field("from"):
                self._places[mark, name] = self._take(mark, "places", name, record, read_place)
        return self._places[mark, name]

    def _look_up(self, name: str) -> Measure:
        mark, dot, value = name.partition(".")
        if not dot:
            return self._project_value(name)
        source = self._source(mark)
        record = offered_value(source, value) if source else None
        if source and (why := source.data.get("not_for_links", {}).get(value)):
            raise InputError(f"{name} could understate the load. {why}")
        if source and not record:
            reasons = [gap.reason.render(source.units, False) for gap in source.not_covered if gap.loaded]
            advice = did_you_mean(value, {**source.values, **source.readings})
            raise InputError(
                f"{mark} has no value {quoted(value)}." + (f" It is not covered: {reasons[0]}" if reasons else advice)
            )
        return self._take(mark, "values", value, record, read_value)

    def _project_value(self, name: str) -> Measure:
        shared = self.shared
        if name not in shared:
            if self.sources and name in self.sources.marks:
                raise InputError(f"{name} is a calculation. Add a dot and the name of one of its values.")
            raise InputError(f"There is no project value named {quoted(name)}.{did_you_mean(name, shared)}")
        self.project[name] = str(shared[name])
        try:
            return read_measure(self.project[name])
        except InputError as error:
            raise InputError(f"The project value {name} is not a quantity. {error}") from None

    def _source(self, mark: str) -> Result | None:
        source = self.sources.result(mark) if self.sources else None
        if source and source.errors:
            raise InputError(f"{mark} has an error of its own, so it gives no values. Correct {mark} first.")
        return source

    def _take(self, mark: str, section: str, name: str, record: Record | None, read: Callable[[Record], T]) -> T:
        kept = self.file.get("linked")
        if record is None and not (isinstance(kept, dict) and mark in kept):
            where = "Save this in a project that has it, or run the two in one list."
            advice = did_you_mean(mark, self.sources.marks) if self.sources else f" {where}"
            raise InputError(f"No calculation has the mark {quoted(mark)}.{advice}")
        try:
            record = record or self.file["linked"][mark][section][name]
            found = read(record)
        except DAMAGED:
            raise InputError(
                f"This file does not keep {quoted(name)} of {mark} in a form that can be read. Run it with {mark}."
            ) from None
        self.linked.setdefault(mark, {}).setdefault(section, {})[name] = record
        return found


def _no_such_place(mark: str, name: str, source: Result) -> str:
    supports = [each for each, offer in source.places.items() if offer.kind != "end" or "." not in each]
    if not source.places:
        return f"{mark} has no support whose forces could be carried. Link to one of its values, as in ={mark}.name."
    if "." in name:
        member, _, end = name.rpartition(".")
        return f"{mark} has no member {quoted(member)} that ends at {quoted(end)}."
    return f"{mark} has no support {quoted(name)}." + (f" Choose {listed(supports[:20])}." if supports else "")

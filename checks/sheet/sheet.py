"""The sheet that a check writes on. With recording off, the same code only computes."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar, cast

from checks.sheet.abridging import Closing, abridged, light_parts, of_one_piece, spare_entries
from checks.sheet.actions import Action, available_strength, demand_ratio
from checks.sheet.basis import Basis, Factors, restated
from checks.sheet.doubts import SourceNote, Unconfirmed
from checks.sheet.equation import CalculationError, Condition, Equation, Formula
from checks.sheet.findings import LimitState, NotCovered, Requirement
from checks.sheet.prose import OF_A_PIECE, Prose, Value, distinct, mid_sentence
from checks.sheet.result import Result
from checks.sheet.statement import Detail, Statement
from checks.sheet.symbols import symbol_text
from checks.sheet.trace import Comparison, Entry, Figure, Heading, Part, Step, Table
from checks.sheet.typeset import in_symbols
from materials.evidence import UNCONFIRMED
from materials.units import NUMBER, US, Dimension, Quantity, Units

T = TypeVar("T")
AnyFormula = TypeVar("AnyFormula", bound=Formula)


class Sheet(Statement):
    def __init__(self, basis: Basis, units: Units = US, detail: Detail = Detail.NONE) -> None:
        super().__init__(basis, units, detail)
        self.limit_states: list[LimitState] = []
        self.requirements: list[Requirement] = []
        self.gaps: list[NotCovered] = []
        self.curve_points: list[Any] = []  # Where each strength curve was read, so that it can be plotted.
        self.by_piece = False  # A short report works out one check of each component.
        # Trials of one piece share this, to find each strength once. Only their ratios and gaps may be read.
        self.strengths: dict[Hashable, Any] | None = None
        self._parts: list[Part] = []
        self._foremost: list[Part] = []
        self._closings: list[Closing] = []
        self._entries: list[Entry] | None = None  # None while nothing is being recorded.
        self._heading = Heading("", "")
        self._action: Action | None = None
        self._last: tuple[Equation, float] | None = None
        self._known: dict[Hashable, tuple[object, bool]] = {}
        self._known_to_all: dict[Hashable, tuple[object, bool]] = {}  # An assembly and its components share it.

    # The structure of the solution

    @property
    def recording(self) -> bool:
        return self._entries is not None

    @property
    def is_abridged(self) -> bool:
        """Whether only what governs is worked out. Leave out a figure or a table that the reader can do without."""
        return self.detail is Detail.GOVERNING

    @contextmanager
    def part(self, title: str, clause: str = "", loaded: bool = True) -> Iterator[None]:
        """A numbered part. One that is not loaded is computed, but printed only in full detail."""
        printed = self.detail is Detail.FULL or (self.detail is not Detail.NONE and loaded)
        entries: list[Entry] = []
        clause = self.basis.edition.clause(clause)
        outer, self._entries, self._heading = self._entries, entries if printed else None, Heading(title, clause)
        outer_closings, self._closings = self._closings, []
        yield
        if entries:
            spare = spare_entries(entries, self._closings) if self.is_abridged else frozenset()
            greatest = max((each.state.ratio for each in self._closings if each.state), default=None)
            self._parts.append(Part(title, clause, tuple(entries), spare, greatest=greatest))
        self._entries, self._closings = outer, outer_closings

    @contextmanager
    def on_first_sheet(self, title: str) -> Iterator[None]:
        """What others design from, such as reactions. It is printed under the summary, as is a note made here."""
        entries: list[Entry] = []
        outer, self._entries = self._entries, None if self.detail is Detail.NONE else entries
        notes = len(self._notes)
        yield
        self._entries = outer
        if entries := entries + self._notes[notes:]:
            self._foremost.append(Part(title, "", tuple(entries)))

    @contextmanager
    def action(
        self, id: str, title: str, clause: str, symbol: str, dimension: Dimension, required: float
    ) -> Iterator[Action]:
        """A part for one kind of load. It closes by naming the candidates and the least of them."""
        printed = len(self._parts)
        with self.part(title, clause, loaded=bool(required)):
            action = self._action = Action(id, title, symbol, dimension, abs(required))
            yield action
            self._action = None
            if self.recording and action.limit_states:
                self._conclude(action)
        if len(self._parts) > printed and action.available:
            self._parts[-1] = self._parts[-1]._replace(ratio=action.least.ratio)

    @contextmanager
    def component(self, id: str, title: str) -> Iterator["Sheet"]:
        """A sheet for one piece of an assembly. What is written on it joins this one, as `id.*` and under `title`."""
        inner = Sheet(self.basis, self.units, self.detail)
        inner._known_to_all = self._known_to_all
        yield inner

        def titled(text: str) -> str:
            return f"{title}, {mid_sentence(text)}"

        def attributed(sentences: list[Prose]) -> list[Prose]:
            return [
                prose if isinstance(prose, SourceNote) else Prose(OF_A_PIECE, title=title, sentence=prose)
                for prose in distinct(sentences)
            ]

        for state in inner.limit_states:
            # The verdict names a sum of ratios by its title alone.
            name = f"{state.title}, {mid_sentence(title)}" if state.dimension is NUMBER else state.title
            self.limit_states.append(state._replace(id=f"{id}.{state.id}", group=titled(state.group), title=name))
        self.gaps += [gap._replace(id=f"{id}.{gap.id}", group=titled(gap.group)) for gap in inner.gaps]
        self.requirements += [rule._replace(id=f"{id}.{rule.id}") for rule in inner.requirements]
        self.values |= {f"{id}.{name}": quantity for name, quantity in inner.values.items()}
        is_cut = self.by_piece and self.is_abridged and not any(gap.loaded for gap in inner.gaps)
        parts = of_one_piece(inner._parts) if is_cut else inner._parts
        self._parts += [part._replace(title=titled(part.title)) for part in parts]
        self._foremost += inner._foremost
        self._given += attributed(inner._given)
        self._notes += attributed(inner._notes)
        self._not_checked += attributed(inner._not_checked)
        for what, formulas in inner._unconfirmed.items():
            self._unconfirmed.setdefault(what, {}).update(formulas)

    @contextmanager
    def within_scope(self) -> Iterator[None]:
        """Steps of a larger check, which itself takes in what they list as not checked."""
        listed = len(self._not_checked)
        yield
        del self._not_checked[listed:]

    @contextmanager
    def unprinted(self) -> Iterator[None]:
        """Steps that are computed but left out of the solution."""
        outer, self._entries = self._entries, None
        try:
            yield
        finally:
            self._entries = outer

    def heading(self, title: str, clause: str) -> None:
        """Starts a limit state, which takes this title and clause."""
        self._heading = Heading(title, self.basis.edition.clause(clause))
        self._record(self._heading)

    def say(self, template: str, /, **values: Value) -> None:
        if self._entries is not None:
            self._entries.append(Prose(template, **values))

    def table(self, headers: Sequence[Value], rows: Sequence[Sequence[Value]]) -> None:
        self._record(Table(headers, rows))

    def figure(self, draw: Callable[[], str], caption: str, /, **values: Value) -> None:
        if self.recording:
            self._record(Figure(draw(), Prose(caption, **values)))

    def once(self, key: Hashable, work: Callable[[], T], *, in_all: bool = False) -> T:
        """Work that several parts need, shown in the first printed part that does; with `in_all`, of any component."""
        store = self._known_to_all if in_all else self._known
        known = store.get(key)
        if known is None or (self.recording and not known[1]):
            known = store[key] = work(), self.recording
        return cast(T, known[0])

    def in_trials(self, key: Hashable, work: Callable[[], T]) -> T:
        """A strength that no force changes, and whose work writes no limit state or gap. Trials find it once."""
        if self.strengths is None:
            return work()
        if key not in self.strengths:
            self.strengths[key] = work()
        return cast(T, self.strengths[key])

    # Steps

    def solve(self, equation: Equation, /, **values: float) -> float:
        return self._step(equation, values, is_ratio=False)

    def when(self, condition: Condition, /, **values: float) -> bool:
        """Tests a branch, and records it if it is taken."""
        holds = condition.holds(values)
        if holds:
            self._record(Comparison(self._cite(condition), values))
        return holds

    def require(self, id: str, condition: Condition, /, **values: float) -> bool:
        """A detailing rule. If it is not met, the check fails."""
        comparison = Comparison(self._cite(condition), values, condition.holds(values))
        self._record(comparison)
        self.requirements.append(Requirement(id, comparison))
        return bool(comparison.met)

    def limit_state(self, name: str, nominal: float, factors: Factors | None) -> LimitState:
        """Closes the current heading with its available strength. With no factors, `nominal` already is that."""
        action = self._current_action()
        if not nominal > 0:
            raise CalculationError(f"These inputs give no positive strength for {mid_sentence(self._heading.title)}.")
        available = self.available(nominal, factors, action.symbol, action.dimension) if factors else nominal
        state = LimitState(
            f"{action.id}.{name}", action.title, *self._heading, available, action.required, action.dimension
        )
        action.limit_states.append(state)
        self.limit_states.append(state)
        self._close(state)
        return state

    def available(self, nominal: float, factors: Factors, letter: str, dimension: Dimension) -> float:
        """Applies the resistance or the safety factor to a nominal strength or stress."""
        factor, evidence = factors.on(self.basis)
        name = "phi" if self.basis.method == "lrfd" else factors.symbol
        if evidence is UNCONFIRMED:
            what, (title, clause) = (
                f"the {'resistance' if name == 'phi' else 'safety'} factor {factor:g}",
                self._heading,
            )
            self.relies_on(
                evidence, what, f"{symbol_text(name)} = {factor:g} for {mid_sentence(title)} {clause}".strip()
            )
        symbol = f"{letter}_n"
        if self._last and self._last[1] == nominal and self._last[0].symbol.isidentifier():
            symbol = self._last[0].printed_as.get(self._last[0].symbol, self._last[0].symbol)
        return self.solve(available_strength(symbol, name, dimension), **{symbol: nominal, name: factor})

    def interaction(self, id: str, equation: Equation, /, **values: float) -> LimitState:
        """A sum of ratios that may not exceed 1. The equation's label and clause name it."""
        total = self._step(equation, values, is_ratio=True)
        clause = self.basis.edition.clause(equation.clause)
        state = LimitState(id, "Combined", equation.label, clause, 1.0, total, NUMBER)
        self.limit_states.append(state)
        self._close(state)
        return state

    def ratio(self, letter: str, found: Quantity, allowed: float) -> None:
        """Prints a ratio, and whether it is within 1."""
        values = {f"{letter}_r": found.value, f"{letter}_c": allowed}
        self._step(demand_ratio(letter, found.dimension), values, is_ratio=True)

    def limit(self, id: str, group: str, letter: str, found: Quantity, allowed: float) -> None:
        """Closes the current heading with a limit that is no strength, such as one on deflection."""
        if found.value:
            self.ratio(letter, found, allowed)
        self.limit_states.append(LimitState(id, group, *self._heading, allowed, *found))
        self._close(self.limit_states[-1])

    def not_covered(self, name: str, reason: str, /, **values: Value) -> None:
        """Closes the current heading without a strength. Outside an action, `name` is a whole id, and is loaded."""
        action, prose = self._action, Prose(reason, **values)
        if action:
            action.covered = False
            gap = NotCovered(f"{action.id}.{name}", action.title, *self._heading, prose, bool(action.required))
        else:
            gap = NotCovered(name, self._heading.title, *self._heading, prose, True)
        self.gaps.append(gap)
        self.curve_points = [point for point in self.curve_points if point.limit_state < len(self.limit_states)]
        self.say("Not covered: {reason}", reason=prose)
        self._close(None)

    def result(self) -> Result:
        return Result(
            basis=self.basis,
            units=self.units,
            subject=self.subject,
            values=dict(self.values),
            answers=dict(self.answers),
            loads_found=dict(self.loads_found),
            limit_states=tuple(self.limit_states),
            requirements=tuple(self.requirements),
            not_covered=tuple(self.gaps),
            not_checked=distinct(self._not_checked),
            notes=distinct(self._notes),
            unconfirmed=tuple(Unconfirmed.of(*each) for each in self._unconfirmed.items()),
            sketch=self._sketch,
            given=tuple(self._given),
            required=self._required,
            parts=abridged(self._parts, self.limit_states) if self.is_abridged else tuple(self._parts),
            foremost=tuple(self._foremost),
            clauses=tuple(dict.fromkeys(part.clause for part in self._parts if part.clause)),
            is_abridged=self.is_abridged,
            omits_light_checks=self.is_abridged and bool(light_parts(self._parts, self.limit_states)),
            by_piece=self.by_piece,
            data=dict(self.data),
            levels=dict(self.levels),
            carried=dict(self.carried),
            places=dict(self.places),
        )

    def _record(self, entry: Entry) -> None:
        if self._entries is not None:
            self._entries.append(entry)

    def _close(self, state: LimitState | None) -> None:
        if self._entries is not None:
            self._closings.append(Closing(len(self._entries), state))

    def _cite(self, formula: AnyFormula) -> AnyFormula:
        if self.basis.edition.borrowed:
            formula = cast(AnyFormula, restated(formula, self.basis.edition))
        if formula.evidence is UNCONFIRMED:
            label = mid_sentence(formula.label)
            self.relies_on(UNCONFIRMED, f"{formula.clause} ({label})" if label else formula.clause, in_symbols(formula))
        return formula

    def _step(self, equation: Equation, values: dict[str, float], is_ratio: bool) -> float:
        value = equation.evaluate(values)
        equation = self._cite(equation)
        self._last = equation, value
        if self._entries is not None:
            self._entries.append(Step(equation, values, value, is_ratio))
        return value

    def _current_action(self) -> Action:
        if self._action is None:
            raise RuntimeError("A limit state belongs within `with sheet.action(...)`.")
        return self._action

    def _conclude(self, action: Action) -> None:
        least = action.least
        if self.is_abridged:  # The summary lists the candidates.
            is_plain = any(closing.state is least for closing in self._closings)
        else:  # A lone strength that stands on the line above needs no sentence.
            is_plain = len(action.limit_states) == 1 and self._heading.title == least.title
        self._closings.append(Closing(len(self._entries or ()), None, is_aside=True))
        if not (is_plain and action.covered):
            self._record(action.conclusion())
        if action.required and action.covered:
            self.ratio(action.symbol, Quantity(action.required, action.dimension), least.available)
        self._close(None)

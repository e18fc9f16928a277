"""Cuts a solution down to the working of what governs.

A part is recorded whole. The working of each limit state that does not govern is then set aside, and any step of it
whose result the printed working uses is brought back, just before that use. So no number appears from nowhere.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import dropwhile
from typing import NamedTuple

from checks.sheet.findings import LimitState
from checks.sheet.prose import Prose, mid_sentence, render
from checks.sheet.trace import Comparison, Entry, Heading, Line, Part, Step, Table
from checks.sheet.typeset import in_symbols
from materials.units import US

MOST_CHECKS = 4  # With no more kinds of load than this, each is worked out however light it is.
LIGHT_SHARE = 0.25  # Of the greatest ratio.
_BUCKLING_CONSTANT = re.compile(r"[BCD]_")
_LONG_FORMULA = 4  # With this many symbols, it is printed once, and after that only with its numbers.
_LONG_SENTENCE = 100  # A shorter one is said again in each part, where it is quicker to read than to look up.


class Closing(NamedTuple):
    """Where the working of a limit state ends. With no `state`, what it closes is always printed."""

    end: int
    state: LimitState | None
    is_aside: bool = False  # It closes whatever follows the last limit state, such as one that does not apply.


def spare_entries(entries: Sequence[Entry], closings: Sequence[Closing]) -> frozenset[int]:
    """The places of the entries that work out a limit state which does not govern its kind of load."""
    states = sorted((each.state for each in closings if each.state), key=lambda state: (-state.ratio, state.available))
    governing = {state.group: state for state in reversed(states)}
    spare: set[int] = set()
    start, is_spare = 0, False
    for end, state, is_aside in closings:
        headings = [place for place in range(start, end) if isinstance(entries[place], Heading)]
        # What comes before the first limit state is common to all. Later, it trails the one before.
        if is_spare and (headings or is_aside):
            spare.update(range(start, headings[0] if headings else end))
        own = headings[-1 if start == 0 else 0] if headings else start
        if is_aside:
            spare.update(range(own, end) if headings and start else ())
        is_spare = state is not None and state is not governing[state.group]
        if is_spare:
            spare.update(range(own, end))
        start = end
    spare = {place for place in spare if not _is_rule(entries[place])}
    for place in reversed(range(len(entries))):  # A common step goes too, if all that uses it has gone.
        if spare and isinstance(step := entries[place], Step) and not step.is_ratio:
            users = {later for later in range(place + 1, len(entries)) if _uses(entries[later], step)}
            spare |= {place} if users and users <= spare else set()
    return frozenset(spare)


def _uses(entry: Entry, step: Step) -> bool:
    if isinstance(entry, Prose):
        return any(value is step.value for value in entry.values.values())
    return isinstance(entry, Step | Comparison) and any(_gives(step, entry, name) for name in entry[0].arguments)


def _is_rule(entry: Entry) -> bool:
    """A detailing rule has no row in the summary, so it is printed wherever it was tested."""
    return isinstance(entry, Comparison) and entry.met is not None


def light_parts(parts: Sequence[Part], states: Sequence[LimitState]) -> list[int]:
    """Where many kinds of load are checked, as in an assembly, the places of those that are far from governing."""
    ratios = {place: part.ratio for place, part in enumerate(parts) if part.ratio is not None}
    light = LIGHT_SHARE * min(max((state.ratio for state in states), default=0.0), 1)
    return [place for place, ratio in ratios.items() if ratio < light] if len(ratios) > MOST_CHECKS else []


def _set_aside(part: Part) -> Part:
    return part._replace(spare=frozenset(at for at, entry in enumerate(part.entries) if not _is_rule(entry)))


def of_one_piece(parts: Sequence[Part]) -> list[Part]:
    """Keeps the check that governs a piece, and any that fails. Its parts all take its ratio, to be light together."""
    checks = [part for part in parts if part.greatest is not None]
    if not checks:
        return list(parts)
    worst = max(checks, key=lambda part: part.greatest or 0.0)
    after = {id(part) for part in dropwhile(lambda part: part is not worst, parts)}

    def is_needed(part: Part) -> bool:
        if part.greatest is not None:
            return part is worst or part.greatest > 1
        if id(part) in after:
            return any(map(_is_rule, part.entries))
        return not all(isinstance(entry, Step) for entry in part.entries)  # A step returns where it is used.

    kept = (part if is_needed(part) else _set_aside(part) for part in parts)
    return [part._replace(ratio=worst.greatest) for part in kept]


def abridged(parts: Sequence[Part], states: Sequence[LimitState]) -> tuple[Part, ...]:
    if not states:  # As in a table of stresses, the working is the answer.
        return tuple(parts)
    steps, repeats, parts = _Steps(), _Repeats(), list(parts)
    for place in light_parts(parts, states):
        parts[place] = _set_aside(parts[place])
    cut = (part._replace(entries=tuple(steps.needed(part)), spare=frozenset()) for part in parts)
    kept = (part._replace(entries=tuple(_in_lines(repeats.without(part)))) for part in cut)
    return tuple(_under_one_title(part) for part in kept if part.entries)


class _Recorded(NamedTuple):
    step: Step
    branch: Comparison | None  # What chose its formula.


class _Steps:
    """Every step so far, by its result."""

    def __init__(self) -> None:
        self.by_value: dict[float, list[_Recorded]] = {}
        self.printed: set[int] = set()

    def needed(self, part: Part) -> Iterator[Entry]:
        for place, entry in enumerate(part.entries):
            if place not in part.spare:
                yield from self._with_sources(entry)
            # The summary has every available strength, whose symbol is a quotient or a product.
            if isinstance(entry, Step) and entry.equation.label not in ("Allowable strength", "Design strength"):
                before = part.entries[place - 1] if place else None
                branch = before if isinstance(before, Comparison) and before.met is None else None
                self.by_value.setdefault(entry.value, []).append(_Recorded(entry, branch))

    def _with_sources(self, entry: Entry) -> Iterator[Entry]:
        self.printed.add(id(entry))
        if isinstance(entry, Step | Comparison):
            for name in entry[0].arguments:
                sources = [each for each in self.by_value.get(entry.values[name], ()) if _gives(each.step, entry, name)]
                if sources and not any(id(each.step) in self.printed for each in sources):
                    step, branch = sources[-1]
                    if branch and id(branch) not in self.printed:
                        yield from self._with_sources(branch)
                    yield from self._with_sources(step)
        yield entry


def _gives(step: Step, user: Step | Comparison, name: str) -> bool:
    """Whether a value came from this step, which then has its name and its size, or made that very float."""
    symbol, value = step.equation.symbol, user.values[name]
    if step.equation.printed_as.get(symbol, symbol) in (name, user[0].printed_as.get(name)):
        return step.value == value
    return step.value is value and not any(value is given for given in step.values.values())


class _Repeats:
    def __init__(self) -> None:
        self.sentences: set[str] = set()
        self.tables: dict[str, str] = {}
        self.formulas: set[str] = set()

    def without(self, part: Part) -> Iterator[Entry]:
        here: set[str] = set()
        for entry in part.entries:
            if isinstance(entry, Heading):
                here.clear()
            elif isinstance(entry, Prose):
                text = entry.render(US, False)
                is_long = len(text) > _LONG_SENTENCE * (2 if entry.values else 1)
                if text in here or (is_long and text in self.sentences):
                    continue
                here.add(text)
                self.sentences.add(text)
            elif isinstance(entry, Step) and entry.value and len(entry.equation.arguments) >= _LONG_FORMULA:
                formula = in_symbols(entry.equation)
                entry = entry._replace(is_repeat=formula in self.formulas)
                self.formulas.update(() if _is_looked_up(entry) else [formula])
            elif isinstance(entry, Table):
                cells = "|".join(render(cell, US, False) for row in (entry.headers, *entry.rows) for cell in row)
                if (first := self.tables.setdefault(cells, part.title)) != part.title:
                    entry = Prose("See the table under “{title}”.", title=first)
            yield entry


def _is_looked_up(step: Step) -> bool:
    """The manual tabulates the buckling constants of each alloy, and the slenderness limits that follow from them."""
    label, symbol = step.equation.label, step.equation.symbol
    return symbol in ("lam_1", "lam_2") or (label.startswith("Table") and bool(_BUCKLING_CONSTANT.match(symbol)))


def _in_lines(entries: Iterator[Entry]) -> list[Entry]:
    """Tabulated constants share a line, as do results of zero, and a strength with its ratio."""
    lines: list[Entry] = []
    for entry in entries:
        last = lines[-1] if lines else None
        if not isinstance(entry, Step):
            lines.append(entry)
        elif _is_looked_up(entry) or (entry.value == 0 and not entry.is_ratio):
            if isinstance(last, Line) and not last.worked and _is_looked_up(last.steps[0]) == _is_looked_up(entry):
                lines[-1] = Line((*last.steps, entry), worked=False)
            else:
                lines.append(Line((entry,), worked=False))
        elif entry.is_ratio and isinstance(last, Step) and last.value is list(entry.values.values())[-1]:
            lines[-1] = Line((last, entry))
        else:
            lines.append(entry)
    return lines


def _under_one_title(part: Part) -> Part:
    """A part that is left with one limit state names it in its own title."""
    headings = [entry for entry in part.entries if isinstance(entry, Heading)]
    if len(headings) != 1 or not isinstance(ratio := part.entries[-1], Line) or not ratio.steps[-1].is_ratio:
        return part
    heading = headings[0]._replace(title=mid_sentence(headings[0].title))
    return part._replace(entries=tuple(each for each in part.entries if each is not headings[0]), governed_by=heading)

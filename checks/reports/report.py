"""A result in the words and tables that the page, the PDF and the text all show."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from checks.codes.terms import NO_BUILDING_VALUE
from checks.reports.advice import advice
from checks.reports.comparison import ComparisonReport
from checks.reports.conventions import conventions
from checks.reports.summary_rows import Group, Row
from checks.sheet import LimitState, Prose, Result, Status
from checks.sheet.doubts import Doubt, SourceNote
from checks.sheet.offers import Provenance
from checks.sheet.prose import OF_A_PIECE, mid_sentence
from checks.sheet.render import entry_html, entry_text
from checks.sheet.trace import Part
from checks.sheet.verdict import exceeds
from materials.errors import listed
from materials.units import NUMBER, format_ratio

SUMMARY_DIGITS = 3


def marked(mark: str, title: str) -> str:
    """The title, after its mark unless it names that already."""
    return f"{mark}: {title}" if mark and mark not in re.findall(r"\w+", title) else title


def _heading(part: Part) -> tuple[str, str]:
    if not part.governed_by:
        return part.title, part.clause
    title, clause = part.governed_by
    return part.title if title.lower() in part.title.lower() else f"{part.title}: {title}", clause or part.clause


@dataclass(frozen=True)
class Report:
    """With `html`, the sentences and the solution are markup in which users' text is already escaped."""

    result: Result
    html: bool = True
    confirmed: Container[str] = frozenset()  # The key of each doubt that the firm has settled.

    def _sentences(self, sentences: Iterable[Prose]) -> list[str]:
        return [sentence.render(self.result.units, self.html) for sentence in sentences]

    def _by_piece(self, sentences: Iterable[Prose]) -> list[str]:
        """In a short report, the sentences about one piece of an assembly follow its name once."""
        if not self.result.is_abridged:
            return self._sentences(sentences)
        items: list[str] = []
        for title, run in groupby(sentences, lambda prose: prose.template == OF_A_PIECE and prose.values["title"]):
            if title:
                first, *others = run
                rest = (Prose("{sentence}", sentence=prose.values["sentence"]) for prose in others)
                items.append(" ".join(self._sentences([first, *rest])))
            else:
                items += self._sentences(run)
        return items

    @property
    def heading(self) -> str:
        return marked(self.result.mark, self.result.title or self.result.subject or "Calculation")

    @property
    def links(self) -> list[tuple[Provenance, str]]:
        """Each linked input, with its value as plain text."""
        show = self.result.units.show
        return [(link, show(*link.value) if link.value else "") for link in self.result.provenance]

    @property
    def links_have_values(self) -> bool:
        return any(link.value for link in self.result.provenance)

    @cached_property
    def clauses(self) -> str:
        """Those that the solution applies."""
        named = self.result.clauses
        printed = [clause for clause in named if not any(clause.startswith(f"{other}.") for other in named)]
        return listed(sorted(printed, key=lambda clause: re.sub("^Chapter ", "", clause)), "and") if printed else ""

    @property
    def given(self) -> list[str]:
        return self._sentences(self.result.given)

    @property
    def required(self) -> str:
        return "".join(self._sentences([self.result.required] if self.result.required else []))

    @cached_property
    def notes(self) -> list[str]:
        foremost = [entry for part in self.result.foremost for entry in part.entries]
        return self._by_piece(
            note for note in self.result.notes if note not in foremost and not isinstance(note, SourceNote)
        )

    @cached_property
    def not_checked(self) -> list[str]:
        return self._by_piece(self.result.not_checked)

    @cached_property
    def not_covered(self) -> list[tuple[str, str, bool]]:
        """The name and the reason of each, and whether a load meets it."""
        return [
            (gap.name, reason, gap.loaded)
            for gap in self.result.not_covered
            for reason in self._sentences([gap.reason])
        ]

    @cached_property
    def doubts(self) -> list[Doubt]:
        """Those that the firm has not confirmed."""
        return [doubt for doubt in self.result.doubts if doubt.key not in self.confirmed]

    @property
    def unconfirmed(self) -> str:
        """Plain text, which names each clause once: "J.3 (hole, spacing); J.7 (shear rupture)"."""
        subjects: dict[str, list[str]] = {}
        for item in dict.fromkeys(doubt.name for doubt in self.doubts):
            cited = re.fullmatch(r"(\S+) \((.*)\)", item)
            subjects.setdefault(cited[1] if cited else item, []).extend([cited[2]] if cited else [])
        return "; ".join(f"{name} ({', '.join(within)})" if within else name for name, within in subjects.items())

    @property
    def parts(self) -> list[tuple[str, str, str]]:
        return [(*_heading(part), self._body(part)) for part in self.result.parts]

    @cached_property
    def foremost(self) -> list[tuple[str, str]]:
        """The reactions, the anchor forces and the like, each under its title."""
        bodies: dict[str, list[str]] = {}
        for part in self.result.foremost:
            bodies.setdefault(part.title, []).append(self._body(part))
        return [(title, "\n".join(dict.fromkeys(each))) for title, each in bodies.items()]

    def _body(self, part: Part) -> str:
        render, separator = (entry_html, "") if self.html else (entry_text, "\n")
        return separator.join(render(entry, self.result.units) for entry in part.entries)

    @property
    def conventions(self) -> str:
        return conventions(self.result)

    def _row(self, state: LimitState) -> Row:
        units = self.result.units
        required, available = (
            "" if state.dimension is NUMBER else units.show(value, state.dimension, SUMMARY_DIGITS)
            for value in (state.required, state.available)
        )
        if not state.required:
            return Row(state.title, state.clause, "", available, "", 0, Status.NO_LOADS)
        outcome, bar = Status.FAIL if exceeds(state.ratio) else Status.PASS, round(100 * min(state.ratio, 1))
        ratio, governs = format_ratio(state.ratio), state is self.result.governing
        return Row(state.title, state.clause, required, available, ratio, bar, outcome, governs)

    @cached_property
    def groups(self) -> list[Group]:
        groups = []
        titles = [state.group for state in self.result.limit_states] + [gap.group for gap in self.result.not_covered]
        for title in dict.fromkeys(titles):
            states = [state for state in self.result.limit_states if state.group == title]
            gaps = [gap for gap in self.result.not_covered if gap.group == title]
            rows = [self._row(state) for state in states]
            rows += [Row(gap.title, gap.clause, "", "not covered", "", 0, Status.NOT_COVERED) for gap in gaps]
            # Strengths in different units compare only by their ratios.
            is_loaded = any(state.required for state in states)
            comparable = not gaps and (is_loaded or len({state.dimension for state in states}) == 1)
            comparable |= self.result.governing in states
            least = self._row(max(states, key=lambda state: (state.ratio, -state.available))) if comparable else None
            loaded = is_loaded or any(gap.loaded for gap in gaps)
            groups.append(Group(title, loaded, rows, least))
        return groups

    @property
    def summary(self) -> list[Group]:
        """What is loaded; or, where nothing is, every strength."""
        if self.result.basis and self.result.basis.load_standard:
            return []
        return [group for group in self.groups if group.loaded or not self.result.loaded]

    @property
    def unloaded(self) -> list[Group]:
        return [group for group in self.groups if not group.loaded and self.result.loaded]

    @property
    def judges(self) -> bool:
        """False for a sheet of properties or a table of stresses, which has no verdict to give."""
        result = self.result
        found = result.limit_states or result.loads_found
        return bool(result.errors or found or result.not_covered or result.requirements)

    @cached_property
    def loads_found(self) -> list[tuple[str, str, str]]:
        """The title, the name and the value of each."""
        result = self.result
        return [(title, name, result.units.show(*result.values[name])) for name, title in result.loads_found.items()]

    def _least(self, worked_out: bool) -> list[tuple[str, Row]]:
        printed = {part.title for part in self.result.parts}
        return [
            (group.title, group.least)
            for group in self.groups
            if group.least and (group.least.available or group.least.governs)
            if worked_out == (group.loaded or not self.result.loaded or group.title in printed)
        ]

    @cached_property
    def strengths(self) -> list[tuple[str, Row]]:
        """The least strength against each kind of load that the solution works out."""
        return self._least(worked_out=True)

    @cached_property
    def other_strengths(self) -> str:
        """Plain text: those that it leaves out."""
        return "; ".join(f"{mid_sentence(title)}, {row.available}" for title, row in self._least(worked_out=False))

    @cached_property
    def comparison(self) -> ComparisonReport | None:
        return ComparisonReport(self.result.comparison) if self.result.comparison else None

    @property
    def needs_bridge_values(self) -> bool:
        """Whether ASCE 1962's bridge values would cover something that is not covered now."""
        return any(NO_BUILDING_VALUE in gap.reason.render(self.result.units, False) for gap in self.result.not_covered)

    @property
    def ratio(self) -> str:
        return "" if self.result.ratio is None else format_ratio(self.result.ratio)

    @cached_property
    def verdict(self) -> str:
        """Plain text, to follow the status."""
        result, sentences = self.result, []
        if result.errors:
            return "The inputs need correcting, so there is no result."
        if result.basis and result.basis.load_standard:
            if result.not_covered:
                return " ".join(gap.reason.render(result.units, False) for gap in result.not_covered)
            notes = (note.render(result.units, False) for note in result.notes)
            warnings = [note for note in notes if note.startswith("Warning:")]
            return " ".join([f"They are the unfactored loads of {result.basis}.", *warnings, *result.unusual.values()])
        if unmet := [mid_sentence(rule.comparison.condition.label) for rule in result.requirements if not rule.met]:
            sentences.append(f"Not met: {listed(dict.fromkeys(unmet), 'and')}.")
        if any(gap.loaded for gap in result.not_covered):
            sentences.append("A limit state that carries load is not covered, so adequacy is not shown.")
        if state := result.governing:
            sentences += advice(result, state)
            sentences.append(
                f"The greatest ratio is {self.ratio}, in {mid_sentence(state.name)} ({state.clause}).".replace(
                    " ()", ""
                )
            )
        elif self.judges and not result.loaded:
            sentences.append("The strengths are calculated, but there is no pass or fail verdict.")
        return " ".join([*sentences, *result.data.get("warnings", ())])

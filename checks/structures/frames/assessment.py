"""A frame's analyses and checks, before they are written up."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from checks.sheet import Basis, LimitState, Result, Sheet
from checks.structures.frames.deflection import Deflections
from checks.structures.frames.direct import Analyses
from checks.structures.frames.lengths import Lengths
from checks.structures.frames.model import Frame
from checks.structures.frames.patterns import CLOSE_ENOUGH
from checks.structures.frames.stability import Stability
from checks.structures.frames.strength import Checked, MemberVerdict, check_demands, demands_by_group
from materials.units import LENGTH, NUMBER


def _titled(state: LimitState) -> str:
    return state.name.replace(": ", ", ", 1)


class Assessment:
    """Raises `FrameError` for a mechanism."""

    def __init__(self, basis: Basis, frame: Frame) -> None:
        self.basis, self.frame, self.analyses = basis, frame, Analyses(frame)
        self.response, self.lengths = self.analyses.strength(basis.method), Lengths(self.analyses)
        self.stability = Stability(basis, self.analyses, self.response)
        self.verdicts: dict[int, MemberVerdict] = {}  # By bar.
        self.checks: list[list[Checked]] = [[] for _ in frame.groups]
        self.is_compressed, self.slight_torque = False, [False] * len(frame.groups)
        for group, demands in demands_by_group(basis, self.response, self.lengths, self.stability.factors_of):
            verdicts, checks = check_demands(basis, demands)
            self.verdicts |= verdicts
            self.checks[group] += checks
            self.stability.check_columns(demands)
            self.slight_torque[group] |= demands.has_slight_torque
            self.is_compressed |= bool(demands.compression.any())
        self.deflections = Deflections(Sheet(basis), self.analyses, self.lengths)

    def row_name(self, row: int) -> str:
        return self.analyses.row_name(self.basis.method, row)

    def governing(self, group: int) -> Checked | None:
        return max(self.checks[group], key=lambda check: round(check.ratio, 9), default=None)

    def _gather(self, sheet: Sheet, group: int) -> None:
        """Leaves on a group's own sheet the worst limit state of each action, and each gap and rule once."""
        sheets = [check.sheet for check in self.checks[group]]
        worst: dict[str, LimitState] = {}
        for state in (state for each in sheets for state in each.limit_states):
            action = state.id.partition(".")[0]
            if action not in worst or state.ratio > worst[action].ratio * (1 + 1e-9):
                worst[action] = state
        sheet.limit_states = list(worst.values())
        sheet.gaps = list({gap.id: gap for each in sheets for gap in each.gaps if gap.loaded}.values())
        rules = sorted((rule for each in sheets for rule in each.requirements), key=lambda rule: not rule.met)
        sheet.requirements = list({rule.id: rule for rule in rules}.values())

    @contextmanager
    def group_sheet(self, sheet: Sheet, group: int) -> Iterator[Sheet]:
        """A group's own sheet. Its limit states then join the frame's, under one heading."""
        name, before = self.frame.groups[group].name, len(sheet.limit_states)
        with sheet.component(name, f"Group {name}") as own:
            yield own
            self._gather(own, group)
        sheet.limit_states[before:] = [
            joined._replace(group=f"Group {name}", title=joined.title if state.dimension is NUMBER else _titled(state))
            for state, joined in zip(own.limit_states, sheet.limit_states[before:], strict=True)
        ]

    def judge_first_order(self, sheet: Sheet) -> None:
        if self.is_compressed and not self.frame.direct:
            sheet.heading("Second-order effects", "C.2")
            sheet.not_covered(
                "stability.first_order",
                "A first-order analysis gives forces for comparison, and cannot pass a frame that has compression. "
                "Choose the direct analysis.",
            )

    def judge_patterns(self, sheet: Sheet) -> None:
        """A pattern that was left out could raise a ratio by about its shortfall, and so matters only near 1."""
        ratio = max(each.ratio for each in self.verdicts.values())
        for each in self.frame.patternings:
            if each.shortfall > CLOSE_ENOUGH and ratio * (1 + 2 * each.shortfall) > 1:
                sheet.heading("Patterns of live load", "ASCE 7, 4.3.3")
                sheet.not_covered(
                    f"patterns.{each.case}",
                    "The frame has too many spans for every pattern of {case} that may govern to be tried. Enter the "
                    "patterns as the cases {case}1, {case}2 and so on, or turn the patterning off.",
                    case=each.case,
                )

    def judge_deflections(self, sheet: Sheet) -> None:
        sheet.limit_states += [
            LimitState(each.id, "Deflection", each.title, "as entered", each.limit, each.Delta, LENGTH)
            for each in self.deflections.limited
        ]

    @cached_property
    def result(self) -> Result:
        """The verdict alone."""
        sheet = Sheet(self.basis)
        self.stability.judge(sheet)
        self.judge_first_order(sheet)
        self.judge_patterns(sheet)
        self.judge_deflections(sheet)
        for number in range(len(self.frame.groups)):
            with self.group_sheet(sheet, number):
                pass
        return sheet.result()

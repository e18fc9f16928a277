"""Every member's check, along its length and in every combination."""

from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from checks.analysis.frames.model import Array
from checks.analysis.frames.response import Response
from checks.codes.members.member import Forces, Member, check_member
from checks.codes.members.screens import screen_weld_metal
from checks.sheet import Basis, LimitState, Sheet
from checks.sheet.column import numbers_of
from checks.structures.frames.columns import on_columns
from checks.structures.frames.demands import FORCES, Demands, posed
from checks.structures.frames.lengths import Lengths
from checks.structures.frames.model import MemberGroup

_BATCH = 8000  # Bars times rows: more would not stay in the processor's cache.


class Demand(NamedTuple):
    """One cross-section in one row."""

    bar: int
    row: int
    x: float
    member: Member
    forces: Forces


class Checked(NamedTuple):
    demand: Demand
    sheet: Sheet

    @property
    def worst(self) -> LimitState | None:
        return max(self.sheet.limit_states, key=lambda state: round(state.ratio, 9), default=None)

    @property
    def ratio(self) -> float:
        return self.worst.ratio if self.worst else 0.0


class MemberVerdict(NamedTuple):
    """Where a member's ratio is greatest."""

    ratio: float
    covered: bool
    governs: str
    row: int
    x: float
    lengths: tuple[float, ...]  # L_x, L_y, L_b and C_b.


def _check(basis: Basis, group: MemberGroup, member: Member, forces: Forces) -> Sheet:
    sheet = Sheet(basis)
    actions = check_member(sheet, member, forces, forces.loaded)
    if member.weld and member.weld.at_section:
        screen_weld_metal(sheet, member, actions, group.F_filler)
    return sheet


def checked(basis: Basis, group: MemberGroup, demand: Demand) -> Checked:
    return Checked(demand, _check(basis, group, demand.member, demand.forces))


def _on_a_sheet(basis: Basis, group: MemberGroup, member: Member, kind: int, values: Mapping[str, Any]) -> Sheet:
    return _check(basis, group, *posed(member, kind, values))


class Screening:
    """Some of the demands on a member, checked in columns. Arrays are by demand, and are zero for the others."""

    def __init__(self, basis: Basis, member: Member, demands: Demands, indices: Array) -> None:
        self.basis, self.member, self.demands, count = basis, member, demands, len(demands.kinds)
        self.ratio, self.covered = np.zeros(count), np.ones(count, bool)
        self.governs, self.names = np.zeros(count, int), {"": 0}
        self.leaders: dict[str, tuple[float, int]] = {}  # The worst of each action, and one of each gap or broken rule.
        self.check(indices)

    def check(self, indices: Array) -> None:
        columns = {name: column[indices] for name, column in self.demands.columns.items()}
        for name in FORCES[1:]:
            if name[0] != "M" or not self.member.differs_by_sense(name[-1]):
                columns[name] = abs(columns[name])
        kinds = lots = self.demands.kinds[indices]
        for name in FORCES:
            lots = 3 * lots + np.sign(columns[name]).astype(int) + 1
        order = lots.argsort(kind="stable")
        for lot in np.split(order, np.flatnonzero(np.diff(lots[order])) + 1) if len(order) else ():
            work = partial(_on_a_sheet, self.basis, self.demands.group, self.member, int(kinds[lot[0]]))
            for rows, sheet in on_columns(work, columns, lot):
                self._take(indices[rows], sheet)

    def _take(self, rows: Array, sheet: Sheet) -> None:
        greatest, governs = np.zeros(len(rows)), np.zeros(len(rows), int)
        for state in sheet.limit_states:
            ratios = np.broadcast_to(numbers_of(state.required) / numbers_of(state.available), len(rows))
            action, at = state.id.partition(".")[0], ratios.argmax()
            self.leaders[action] = max(self.leaders.get(action, (0.0, 0)), (ratios[at], rows[at]))
            governs[ratios > greatest + 1e-9] = self.names.setdefault(state.name, len(self.names))
            np.maximum(greatest, ratios, out=greatest)
        self.ratio[rows], self.governs[rows] = greatest, governs
        faults = [gap.id for gap in sheet.gaps if gap.loaded] + [rule.id for rule in sheet.requirements if not rule.met]
        self.covered[rows] = not faults
        self.leaders |= {f"fault {fault}": (0.0, rows[0]) for fault in faults}


def demand_at(demands: Demands, member: Member, index: int) -> Demand:
    station, row = divmod(int(index), demands.rows)
    posing = posed(member, int(demands.kinds[index]), demands.values(index))
    return Demand(int(demands.bar[station]), row, float(demands.x[station]), *posing)


def demands_by_group(
    basis: Basis, response: Response, lengths: Lengths, buckling: Callable[[Array], Array]
) -> Iterator[tuple[int, Demands]]:
    frame, step = lengths.frame, max(1, _BATCH // len(response.stable))
    lots = 2 * np.array(frame.group_of) + frame.geometry.ties
    for lot in np.unique(lots).tolist():
        bars = np.flatnonzero(lots == lot)
        has_joints = (lengths.between_supports[:, bars] > lengths.between_joints[bars]).any()
        factors = buckling(bars) if has_joints else np.ones(len(response.stable))
        for at in range(0, len(bars), step):
            yield lot // 2, Demands(basis, frame.groups[lot // 2], bars[at : at + step], response, lengths, factors)


def _screen_eccentric_struts(found: Screening) -> Iterator[Checked]:
    """A connection with shear lag is eccentric, which the model does not know. Either sign of its moment must pass."""
    demands, member, lag = found.demands, found.member, found.member.shear_lag
    P = (-demands.columns["N"]).clip(0)
    if not (lag and P.any()):
        return
    e_x, e_y = lag.x * ("y" not in member.section.symmetry), lag.y * ("x" not in member.section.symmetry)
    turn, bent, doubtful = np.radians(member.section.principal.turned_by), copy(demands), np.zeros(len(P), bool)
    for x, y in set(product((e_x, -e_x), (e_y, -e_y))) - {(0, 0)}:
        arms = {"M_x": y * np.cos(turn) - x * np.sin(turn), "M_y": y * np.sin(turn) + x * np.cos(turn)}
        bent.columns = demands.columns | {name: demands.columns[name] + P * arm for name, arm in arms.items()}
        trial = Screening(found.basis, replace(member, second_order=False), bent, np.flatnonzero(P))
        doubtful |= (trial.ratio > 1) | ~trial.covered
    if doubtful.any():
        found.covered &= ~doubtful
        demand, sheet = demand_at(demands, member, int(doubtful.argmax())), Sheet(found.basis)
        sheet.heading("Eccentric compression", "")
        sheet.not_covered(
            "eccentricity",
            "The end connection is eccentric, and {name} is not shown to carry the moment that its compression then "
            "causes. Choose a stronger section, or a concentric connection.",
            name=demands.lengths.frame.geometry.bars[demand.bar].name,
        )
        yield Checked(demand, sheet)


def check_demands(basis: Basis, demands: Demands) -> tuple[dict[int, MemberVerdict], list[Checked]]:
    """Each bar's verdict; and the cross-sections that govern an action, or show something that is not covered."""
    member = demands.group.member
    found = Screening(basis, member, demands, np.arange(len(demands.kinds)))
    found.check(demands.analyze_lateral_buckling(found.ratio))
    eccentric = list(_screen_eccentric_struts(found))
    names, verdicts = list(found.names), {}
    starts = (demands.starts * demands.rows).tolist()
    for bar, start, end in zip(demands.bars.tolist(), starts, [*starts[1:], len(found.ratio)], strict=True):
        at = start + int(found.ratio[start:end].round(9).argmax())
        _, row, x, own, _ = demand_at(demands, member, at)
        covered, lengths = bool(found.covered[start:end].all()), (own.L_x, own.L_y, own.L_b, own.C_b)
        verdicts[bar] = MemberVerdict(float(found.ratio[at]), covered, names[found.governs[at]], row, x, lengths)
    leaders = sorted({int(index) for _, index in found.leaders.values()})
    return verdicts, [checked(basis, demands.group, demand_at(demands, member, index)) for index in leaders] + eccentric

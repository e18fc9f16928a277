"""The frame's stability as a whole: its elastic buckling load, and its members as columns of the length that gives."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import inf, pi, sqrt

import numpy as np

from checks.analysis.frames.buckling import buckling_factors, buckling_mode
from checks.analysis.frames.model import Array
from checks.analysis.frames.response import Response
from checks.codes.members.member import Forces, Member, check_member
from checks.sheet import Basis, Condition, Equation, LimitState, Sheet
from checks.structures.frames.demands import Demands
from checks.structures.frames.direct import ALPHA, STIFFNESS, Analyses
from checks.structures.frames.strength import Checked, Demand
from materials.evidence import MECHANICS, SINGLE
from materials.units import NUMBER, Quantity

_DIMENSIONS = {"lam_cr": NUMBER, "n_u": NUMBER, "n_s": NUMBER}
BUCKLING = Equation(
    f"U = alpha/({STIFFNESS}*lam_cr)",
    "Elastic buckling of the frame",
    clause="C.2",
    evidence=MECHANICS,
    dims=_DIMENSIONS,
)
STABLE = Condition(
    "n_u <= 0", "The frame is stable in every combination", clause="C.2", evidence=SINGLE, dims=_DIMENSIONS
)
STANDS = Condition(
    "n_s <= 0", "The frame is stable with its ties slack", clause="C.2", evidence=MECHANICS, dims=_DIMENSIONS
)
_REMOTE = 50  # So great a buckling factor adds too little to any ratio to be worth refining.
_MOST_WORK = 1_000_000  # Groups times bars times rows.
AS_A_COLUMN = ("compression.member_buckling", "compression.interaction")


class Stability:
    def __init__(self, basis: Basis, analyses: Analyses, response: Response) -> None:
        self.basis, self.analyses, self.response = basis, analyses, response
        leans, self.columns = len(analyses.leans), list[Checked]()
        # One lean stands for the others, unless it changes which ties are taut.
        rows = np.arange(len(response.stable))
        leading = rows - rows % leans
        same = (response.engaged == response.engaged[:, leading]).all(0)
        self._rows, self._index = np.unique(np.where(same, leading, rows), return_inverse=True)
        self.factors = buckling_factors(response, self._rows)[self._index]
        self.row = int(self.factors.argmin())
        self.factor = float(self.factors[self.row])

    def factors_of(self, bars: Array) -> Array:
        """By row: a lower bound of the factor on those bars' forces alone, while the others stay at their design level.

        The frame's own factor would charge a lightly loaded chord with the weakness of another. Forces at s times the
        loads leave at least 1 - s/factor of the frame's stiffness, which is what those bars can then use up.
        """
        s, factors = ALPHA[self.basis.method] / STIFFNESS, np.full(len(self._rows), inf)
        factors[self._index] = self.factors
        matters = (s < factors) & (factors < _REMOTE)
        if matters.any() and len(self.analyses.frame.groups) * self.response.axial.size <= _MOST_WORK:
            alone = buckling_factors(self.response, self._rows[matters], bars)
            factors[matters] = np.maximum(factors[matters], s + alone * (1 - s / factors[matters]))
        return factors[self._index]

    @cached_property
    def mode(self) -> Array:
        return buckling_mode(self.response, self.row) if self.factor < inf else None

    def column_demands(self, demands: Demands, member: Member) -> Iterator[Demand]:
        """The most compressed bar in each row, at the length at which it would buckle with the frame."""
        compression = demands.compression.max(0)
        order = np.lexsort((-compression, self.factors))
        before = np.maximum.accumulate(np.concatenate([[0], compression[order]]))[:-1]
        section, E, lengths = member.section.principal, member.metal.E, demands.lengths
        for row in order[(compression[order] > before * (1 + 1e-9)) & np.isfinite(self.factors[order])].tolist():
            bar, P = int(demands.bars[demands.compression[:, row].argmax()]), float(compression[row])
            L_x, L_y = (pi * sqrt(E * axis.I / (self.factors[row] * P)) for axis in (section.x, section.y))
            own = lengths.frame.geometry.lengths[demands.bars]
            # Its welds count unless they are at the ends of a column that is no longer than one member.
            is_within = min(L_x, L_y) > 1.05 * own.max() and (lengths.between_supports[:, demands.bars] > own).any()
            weld = member.weld
            if weld and weld.transverse and (is_within or lengths.is_cantilever[demands.bars].any()):
                weld = weld._replace(transverse="span")
            column = replace(member, length=float(lengths.frame.geometry.lengths[bar]), weld=weld)
            yield Demand(bar, row, 0.0, replace(column, L_x=L_x, L_y=L_y, L_z=0.0), Forces(compression=P))

    def check_columns(self, demands: Demands) -> None:
        for demand in self.column_demands(demands, demands.group.member):
            sheet = Sheet(self.basis)
            check_member(sheet, demand.member, demand.forces, ["compression"])
            sheet.limit_states = [state for state in sheet.limit_states if state.id in AS_A_COLUMN]
            self.columns.append(Checked(demand, sheet))

    @property
    def worst_column(self) -> Checked | None:
        return max(self.columns, key=lambda each: (round(each.ratio, 6), each.demand.forces.compression), default=None)

    def _names(self, rows: Array) -> list[str]:
        combinations, leans = self.analyses.frame.strength[self.basis.method], len(self.analyses.leans)
        return list(dict.fromkeys(combinations[row // leans].name for row in np.flatnonzero(rows)))

    def judge(self, sheet: Sheet) -> None:
        """Within a part."""
        response, frame, method = self.response, self.analyses.frame, self.basis.method
        if self.factor == inf:
            sheet.say("No combination has enough compression to buckle the frame.")
        else:
            sheet.value("buckling_factor", self.factor)
            sheet.say(
                "At full stiffness, the frame buckles elastically at {factor} times the loads {loads}.",
                factor=Quantity(self.factor, NUMBER),
                loads=frame.strength[method][self.row // len(self.analyses.leans)].name,
            )
            state = sheet.interaction("stability.elastic", BUCKLING, alpha=ALPHA[method], lam_cr=self.factor)
            sheet.limit_states[-1] = state._replace(group="Stability")
        if collapsed := self._names(~response.standing):
            sheet.note(
                "Under {loads}, a tension-only member goes slack and leaves a mechanism. Add a tie that acts the other "
                "way, or let the member take compression. The forces shown for them are with the ties as struts.",
                loads="; ".join(collapsed),
            )
            sheet.require("stability.ties", STANDS, n_s=len(collapsed))
        if unstable := self._names(~response.stable & response.standing):
            sheet.note(
                "The frame buckles under {loads}, at the reduced stiffness of the direct analysis. The forces shown "
                "for those loads are first-order, and understate the true ones.",
                loads="; ".join(unstable),
            )
            sheet.require("stability.second_order", STABLE, n_u=len(unstable))
        self._judge_columns(sheet)

    def _judge_columns(self, sheet: Sheet) -> None:
        if not ((column := self.worst_column) and (state := column.worst)):
            return
        bar, row, _, member, forces = column.demand
        sheet.heading("Buckling with the frame", "E.2")
        sheet.say(
            "Out-of-plumbness does not trigger every buckling mode, such as that of a chord on flexible "
            "U-frames. So each member is also "
            "checked under its compression alone, at the length at which it would buckle with the frame. {name} "
            "governs, under {loads}, with {P=}, {L_x=} and {L_y=}. Its strength by {clause} is {P_c=}.",
            name=self.analyses.frame.geometry.bars[bar].name,
            loads=self.analyses.row_name(self.basis.method, row),
            P=forces.compression,
            L_x=member.L_x,
            L_y=member.L_y,
            clause=state.clause,
            P_c=state.available,
        )
        sheet.ratio("P", Quantity(state.required, state.dimension), state.available)
        sheet.limit_states.append(LimitState("stability.member", "Stability", "Buckling with the frame", *state[3:]))

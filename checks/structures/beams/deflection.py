"""Each span's deflection under service loads, against its limits."""

from __future__ import annotations

from collections.abc import Callable
from math import pi
from typing import TYPE_CHECKING, NamedTuple

from checks.analysis.loading import Arrangement, Effects
from checks.codes.members.deflection import STIFFNESS
from checks.codes.members.elastic_moment import face_heights
from checks.sheet import Equation, LimitState, Prose, Sheet
from checks.sheet.prose import Value
from checks.structures.beams.model import Beam, Limits
from checks.structures.beams.sideways import factors_of, skew_of, solved_sideways
from materials.units import LENGTH, Dimension, Quantity, format_ratio

if TYPE_CHECKING:
    from checks.analysis.stiffness import Array

FLEXIBILITY = Dimension("a force times a volume", 1, 3, "5000 kip-in^3", ("kip*in^3", "N*mm^3"))
UNRESTRAINED = Equation("I = I_e*(1 - I_xy**2/(I_x*I_y))", "Free to move sideways")
HELD_BY_ONE_FLANGE = Equation("I_r = I_y + (C_w + G*J*L**2/(pi**2*E))/h**2", "Sideways, about the braced flange")
TWISTING = Equation("I = I_e*(1 - I_xy**2/(I_x*I_r))", "Held sideways by one flange")
DEFLECTION = Equation("Delta = K/(E*I)", "Deflection", dims={"K": FLEXIBILITY})
RESULTANT = Equation("Delta = sqrt((Delta_y + k*Delta_x)**2 + Delta_x**2)", "In both directions")
SPAN_OVER_N = Equation("Delta_c = L/n", "Limit")
CURTAIN_WALL = Equation("Delta_c = L/240 + 0.25 in", "Limit")
TITLES = {"total": "Under all service loads", "live": "Without dead load"}


class Sag(NamedTuple):
    """The greatest deflection of one span, up or down. `K` is that times EI."""

    span: int
    row: int
    arrangement: Arrangement
    K: float
    Delta: float
    limit: float | None
    Delta_x: float = 0.0  # Of a beam that is also bent about y. `Delta` is then the resultant.

    @property
    def ratio(self) -> float:
        return self.Delta / self.limit if self.limit else 0.0


class Deflections(NamedTuple):
    effects: Effects
    M_service: float  # The moment that leaves the least stiffness.
    I: float
    sags: dict[str, list[Sag]]  # Under `total` and `live` loads, by span.

    @property
    def greatest(self) -> Sag:
        return max(self.sags["total"], key=lambda sag: round(sag.Delta, 12))

    def governing(self) -> dict[str, Sag]:
        limited = {name: sags for name, sags in self.sags.items() if sags and sags[0].limit}
        return {name: max(sags, key=lambda sag: round(sag.ratio, 12)) for name, sags in limited.items()}


def _clause(sheet: Sheet) -> str:
    return STIFFNESS.of(sheet).CLAUSE


def inertia(sheet: Sheet, beam: Beam, M: float) -> float:
    section, framing = beam.member.section, beam.framing
    I = STIFFNESS.of(sheet).effective_inertia(sheet, section, beam.member.metal, M)
    if section.is_principal or (framing.top_braces is None and framing.bottom_braces is None):
        return I
    values = {"I_e": I, "I_xy": section.Ixy, "I_x": section.x.I, "I_y": section.y.I}
    if framing.top_braces is not None and framing.bottom_braces is not None:
        return sheet.solve(UNRESTRAINED, **values)
    # It can move sideways only by twisting about the braced flange, in a half sine wave between points of no moment.
    layout, metal = framing.layout, beam.member.metal
    L = min(layout.spans) / (1 if layout.fixities == ("pinned", "pinned") else 2)
    h = max(abs(face_heights(section)[1 if framing.top_braces is None else -1]), min(section.thicknesses) / 2)
    I_r = sheet.solve(HELD_BY_ONE_FLANGE, C_w=section.Cw, J=section.J, G=metal.G, E=metal.E, L=L, h=h, **values)
    return sheet.solve(TWISTING, I_r=I_r, **values)


def _limit(sheet: Sheet, beam: Beam, name: str, span: int) -> float | None:
    layout, limits = beam.framing.layout, beam.framing.limits
    limits = limits if name == "total" else Limits(limits.live)
    L = layout.spans[span] * (2 if layout.is_cantilever(span) else 1)
    found = [sheet.solve(SPAN_OVER_N, L=L, n=limits.total)] if limits.total else []
    if limits.curtain_wall:
        found.append(sheet.solve(CURTAIN_WALL, L=L))
    if limits.cap:
        sheet.say("The deflection may not exceed {Delta}.", Delta=limits.cap)
        found.append(limits.cap)
    return min(found, default=None)


Stiffness = Callable[[Sheet, Beam, float], float]  # I under a service moment.


def _least_stiffness(sheet: Sheet, beam: Beam, effects: Effects, stiffness: Stiffness) -> tuple[float, float]:
    """I, and the moment that leaves it."""
    peaks = effects.response.moment.peaks
    moments = float(peaks[1].value.max()), float(peaks[-1].value.min())
    return min(((stiffness(sheet, beam, M), M) for M in moments), key=lambda pair: (pair[0], -abs(pair[1])))


def deflections_across(sheet: Sheet, beam: Beam, effects: Effects) -> Array:
    """The greatest along x, by arrangement and span."""
    import numpy as np

    framing, section, metal = beam.framing, beam.member.section, beam.member.metal
    if not (solved := solved_sideways(beam)) or framing.loading.rods is None:
        return np.zeros((len(effects.axial), len(framing.layout.spans)))
    response = solved.by_own_loads.combined(factors_of(effects))
    moments = (-response.moment.extreme(sense)[1] for sense in (1, -1))
    I = min(STIFFNESS.of(sheet).effective_inertia(sheet, section, metal, M, "y") for M in moments)
    EI = metal.E * I * (1 - skew_of(section) * section.Ixy / section.y.I)
    nearness = np.outer(effects.axial, [L_y**2 / (pi**2 * EI) for _, L_y in framing.column_lengths])
    found: Array = response.deflection.greatest_between(framing.layout.nodes) / EI / (1 - nearness.clip(0, 0.95))
    return found


def find_deflections(sheet: Sheet, beam: Beam, stiffness: Stiffness = inertia) -> Deflections:
    framing, E = beam.framing, beam.member.metal.E
    arrangements = framing.service + framing.service_live
    effects = framing.loading.effects(arrangements, beam.own_weight)
    I, M = _least_stiffness(sheet, beam, effects, stiffness)
    if (effects.axial > 0).any():
        # Past the buckling load there is no deflection to find, and the check of strength fails.
        effects = framing.loading.effects(arrangements, beam.own_weight, lambda P: P / (E * I))
        I, M = _least_stiffness(sheet, beam, effects, stiffness)
    by_span = effects.response.deflection.greatest_between(framing.layout.nodes)
    across, k = deflections_across(Sheet(sheet.basis), beam, effects), abs(skew_of(beam.member.section))
    if framing.sideways and framing.sideways.deflects_apart:
        by_span, across = by_span + k * across * E * I, 0 * across

    def sag(name: str, span: int, rows: range) -> Sag:
        K, Delta_x = by_span[:, span].tolist(), across[:, span].tolist()
        found = [RESULTANT.evaluate({"Delta_y": K[row] / (E * I), "Delta_x": Delta_x[row], "k": k}) for row in rows]
        row = rows[found.index(max(found))]
        return Sag(span, row, arrangements[row], K[row], max(found), _limit(sheet, beam, name, span), Delta_x[row])

    sets = {"total": range(len(framing.service)), "live": range(len(framing.service), len(arrangements))}
    spans = range(len(framing.layout.spans))
    sags = {name: [sag(name, span, rows) for span in spans] for name, rows in sets.items() if rows}
    return Deflections(effects, M, I, sags)


def judge_deflections(sheet: Sheet, beam: Beam, found: Deflections, stiffness: Stiffness = inertia) -> None:
    """Adds the limit states, and prints the span that governs each."""
    governing = found.governing()
    with sheet.part("Deflection", _clause(sheet)):
        if sheet.recording:
            sheet.say("The stiffness is least under the service moment {M=}.", M=found.M_service)
            sheet.say("The whole beam is taken to have {I=}.", I=stiffness(sheet, beam, found.M_service))
        for name, sag in governing.items():
            state = LimitState(
                f"deflection.{name}", "Deflection", TITLES[name], _clause(sheet), sag.limit or 0, sag.Delta, LENGTH
            )
            sheet.limit_states.append(state)
        if sheet.recording:
            for name, sag in (governing or {"total": found.greatest}).items():
                _print_sag(sheet, beam, found, name, sag)
            _tabulate(sheet, found)


def _print_sag(sheet: Sheet, beam: Beam, found: Deflections, name: str, sag: Sag) -> None:
    sheet.heading(TITLES[name], "")
    sheet.say(
        "Span {span} governs, under {loads}. The {order}analysis gives $K$, its greatest deflection times $E$$I$.",
        order="second-order " * bool(found.effects.is_second_order[sag.row]),
        span=str(sag.span + 1),
        loads=sag.arrangement.name,
    )
    equation = DEFLECTION.renamed(Delta="Delta_y") if sag.Delta_x else DEFLECTION
    Delta_y = sheet.solve(equation, K=sag.K, E=beam.member.metal.E, I=found.I)
    if sag.Delta_x:
        sheet.say(
            "Along x its greatest deflection is {Delta_x=}. Both are taken at one section. $k$ is |$I_xy$|/$I_x$.",
            Delta_x=sag.Delta_x,
        )
        sheet.solve(RESULTANT, Delta_y=Delta_y, Delta_x=sag.Delta_x, k=abs(skew_of(beam.member.section)))
    if sag.limit:
        _limit(sheet, beam, name, sag.span)
        sheet.ratio("Delta", Quantity(sag.Delta, LENGTH), sag.limit)


def _tabulate(sheet: Sheet, found: Deflections) -> None:
    rows: list[list[Value]] = [
        [
            str(sag.span + 1),
            sag.arrangement.name,
            Quantity(sag.Delta, LENGTH),
            Quantity(sag.limit, LENGTH) if sag.limit else "none",
            format_ratio(sag.ratio) if sag.limit else "",
        ]
        for sags in found.sags.values()
        for sag in sags
    ]
    if len(rows) > 1:
        sheet.heading("Every span", "")
        sheet.table(["Span", "Service loads", Prose("$Delta$"), "Limit", "Ratio"], rows)

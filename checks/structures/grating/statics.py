"""Bar grating on a simple span. The member check gives a bar's strength, and statics does the rest."""

from dataclasses import dataclass
from typing import NamedTuple

from checks.codes.members.member import Forces, Member, check_member
from checks.codes.terms import AS_TABULATED, Terms
from checks.sheet import Equation, Sheet
from materials.library.metals import Metal
from materials.shapes.standard import bar
from materials.units import LENGTH, LINE_LOAD, MOMENT, PRESSURE

# The manual's greatest span is the one at which this load gives this deflection.
COMFORT_LOAD, COMFORT_DEFLECTION = 100 / 144_000, 0.25


def _statics(text: str, label: str) -> Equation:
    loads = dict.fromkeys(("q", "q_c"), PRESSURE) | dict.fromkeys(("p", "p_c"), LINE_LOAD)
    return Equation(text, label, dims=loads)


MOMENT_ON_A_BAR = _statics("M_r = q*s*L**2/8 + p*s*L/4", "Moment at midspan")
SHEAR_ON_A_BAR = _statics("V_r = q*s*L/2 + p*s/2", "Shear at a support")
DEFLECTION = _statics("Delta = 5*q*s*L**4/(384*E*I) + p*s*L**3/(48*E*I)", "Deflection")
ENTERED_MOMENT = _statics("M_c = F_b*S", "Entered stress")
UNIFORM_LOAD = _statics("q_c = min(8*M_c/L**2, 2*V_c/L)/s", "Uniform load")
LINE_LOAD_AT_MIDSPAN = _statics("p_c = min(4*M_c/L, 2*V_c)/s", "Load at midspan")
UNIFORM_DEFLECTION = _statics("Delta_q = 5*q_c*s*L**4/(384*E*I)", "Its deflection")
LINE_DEFLECTION = _statics("Delta_p = p_c*s*L**3/(48*E*I)", "Its deflection")
GREATEST_SPAN = _statics("L_max = (384*E*I*Delta/(5*q*s))**(1/4)", "Greatest span")


@dataclass(frozen=True)
class Grating:
    metal: Metal
    d: float
    t: float
    s: float  # The width that each bar carries.
    cross_bar_spacing: float
    entered_E: float | None = None
    entered_stress: float | None = None
    terms: Terms = AS_TABULATED

    def member(self, span: float) -> Member:
        """One bar. The cross bars brace it."""
        L_b = min(self.cross_bar_spacing, span)
        return Member(bar(self.d, self.t), self.metal, span, span, L_b, L_b, L_b, span, terms=self.terms)

    @property
    def stiffness(self) -> dict[str, float]:
        return {"E": self.entered_E or self.metal.E, "I": self.t * self.d**3 / 12, "s": self.s}


class BarStrength(NamedTuple):
    M_c: float
    V_c: float


class Rating(NamedTuple):
    """The loads that a span can carry, each by itself, and the deflections that they cause."""

    uniform_load: float
    uniform_deflection: float
    line_load: float
    line_deflection: float


RATING_DIMENSIONS = PRESSURE, LENGTH, LINE_LOAD, LENGTH


def check_bar(sheet: Sheet, grating: Grating, span: float, M_r: float = 0.0, V_r: float = 0.0) -> BarStrength | None:
    """None where a limit state is not covered. The greatest moment and shear stress act at different places."""
    member = grating.member(span)
    M_c = check_member(sheet, member, Forces(M_x=M_r), only=["flexure_x"])["flexure_x"].available
    V_c = check_member(sheet, member, Forces(V_y=V_r), only=["shear_y"])["shear_y"].available
    if grating.entered_stress:
        with sheet.action("entered", "Flexure, on the entered stress", "", "M", MOMENT, M_r):
            sheet.heading("Entered stress", "as entered")
            M_c = sheet.solve(ENTERED_MOMENT, F_b=grating.entered_stress, S=member.section.x.S)
            sheet.limit_state("flexure", M_c, None)
    return BarStrength(M_c, V_c) if M_c and V_c else None


def rate(sheet: Sheet, grating: Grating, strength: BarStrength, span: float) -> Rating:
    values = grating.stiffness | strength._asdict() | {"L": span}
    q_c = sheet.solve(UNIFORM_LOAD, **values)
    uniform_deflection = sheet.solve(UNIFORM_DEFLECTION, q_c=q_c, **values)
    p_c = sheet.solve(LINE_LOAD_AT_MIDSPAN, **values)
    return Rating(q_c, uniform_deflection, p_c, sheet.solve(LINE_DEFLECTION, p_c=p_c, **values))


def greatest_span(sheet: Sheet, grating: Grating) -> float:
    return sheet.solve(GREATEST_SPAN, q=COMFORT_LOAD, Delta=COMFORT_DEFLECTION, **grating.stiffness)

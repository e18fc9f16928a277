"""Steel and stainless fasteners by AAMA TIR-A9-14: its cap on yielding, which always applies, and its own strengths."""

from checks.codes.fasteners.provisions import Nominal
from checks.sheet import Equation, Factors, Sheet
from materials.evidence import SINGLE, UNCONFIRMED
from materials.library.records import FastenerRow, ThreadRow
from materials.units import AREA, LENGTH, PER_LENGTH, Quantity

CLAUSE = "AAMA TIR-A9"
LARGEST_SCREW = 0.375
# Table 20.1: a UNC screw's diameter, its threads per inch, and the stripping area of one thread.
_STRIPPING_AREAS = (
    (0.138, 32, 0.006),
    (0.164, 32, 0.007),
    (0.19, 24, 0.011),
    (0.216, 24, 0.013),
    (0.25, 20, 0.018),
    (0.3125, 18, 0.026),
    (0.375, 16, 0.036),
)


def _rule(text: str, label: str) -> Equation:
    return Equation(text, label, clause=CLAUSE, evidence=SINGLE, dims={"n": PER_LENGTH})


_AREAS = {
    "tension": _rule("A_t = pi*(D - 0.9743/n)**2/4", "Tensile stress area"),
    "shear": _rule("A_t = pi*(D - 1.2269/n)**2/4", "Area in shear"),
}
_SOLID = Equation("A_t = pi*D**2/4", "Area")
_PLANES = Equation("A_v = 2*A_t", "Two shear planes")
_CAPS = {
    "tension": _rule("R_y = k*F_ty*A_t", "Limit against yielding"),
    "shear": _rule("R_y = k*F_ty*A_t/sqrt(3)", "Limit against yielding"),
}
_RUPTURE = {"tension": _rule("R_n = F_tu*A_t", "Rupture"), "shear": _rule("R_n = F_tu*A_t/sqrt(3)", "Rupture")}
_STRIPPING = _rule("R_a = L_e*n*A_tse*min(F_tu/Omega, 0.75*F_ty)/sqrt(3)", "Stripping of the screw's thread")


def factors(D: float) -> Factors:
    return Factors(None, 3.0 if D <= 0.25 + 1e-9 else 2.5, evidence=SINGLE)


def state_basis(sheet: Sheet, D: float) -> None:
    sheet.note(
        "The basis is AAMA TIR-A9-14, known from a secondary source, with a safety factor of {Omega}.",
        Omega=factors(D).omega,
    )
    if D > LARGEST_SCREW + 1e-9:
        sheet.relies_on(UNCONFIRMED, "AAMA TIR-A9 for fasteners over 3/8 in")


def state_hole(sheet: Sheet, D: float, hole: float, slot: float) -> None:
    """The table of greatest holes, from the 1991 edition's errata. `slot` is a slot's length, or zero."""
    clearance = 1 / 32 if D < 0.5 - 1e-9 else 1 / 16
    holes = {"standard hole": (D + clearance, 0.0), "oversized hole": (D + 2 * clearance, 0.0)}
    slots = {"short slot": (D + clearance, D + 0.25), "long slot": (D + clearance, 2.5 * D)}
    sheet.say("TIR-A9 gives these greatest holes for a bolt of {D=} in a friction connection.", D=D)
    sheet.table(
        ("Hole", "Width", "Length"),
        [
            (name.capitalize(), Quantity(width, LENGTH), Quantity(length or width, LENGTH))
            for name, (width, length) in (holes | slots).items()
        ],
    )
    sizes = (slots if slot else holes).items()
    name = next((name for name, (width, length) in sizes if hole <= width + 1e-9 and slot <= length + 1e-9), None)
    sheet.note(
        "In TIR-A9's table for friction connections, this hole is {which}. The joint is checked in bearing, with no "
        "help from friction, so the table does not limit it.",
        which=f"within the {name}" if name else "larger than any that is listed",
    )


def area(sheet: Sheet, load: str, thread: ThreadRow, solid: float | None = None, planes: int = 1) -> float:
    """`solid` is the diameter that resists in place of a machine thread: a shank, or a spaced thread's root."""

    def work() -> float:
        A = sheet.solve(_SOLID, D=solid) if solid else sheet.solve(_AREAS[load], D=thread.D, n=thread.n)
        return sheet.solve(_PLANES, A_t=A) if planes == 2 else A

    return sheet.once(("TIR-A9 area", load, thread.D, thread.n, solid, planes), work)


def rupture(sheet: Sheet, load: str, grade: FastenerRow, D: float, A: float) -> Nominal:
    return Nominal(sheet.solve(_RUPTURE[load], F_tu=grade.Ftu, A_t=A), factors(D))


def capped(sheet: Sheet, load: str, grade: FastenerRow, nominal: Nominal, A: float) -> Nominal:
    """A soft steel fastener stretches long before it breaks, so its service load is held to 0.75 of its yield load."""
    # With the least load factor of 1.2, a factored load of 0.9 is a service load of 0.75.
    is_lrfd, factor = sheet.basis.method == "lrfd", nominal.factors.on(sheet.basis)[0] if nominal.factors else 1.0
    k = 0.9 if is_lrfd else 0.75
    sheet.say("A steel fastener may carry at most {k=} of its yield load.", k=k)
    R_y = sheet.solve(_CAPS[load], k=k, F_ty=grade.Fty or 0, A_t=A)
    R_c = nominal.strength * factor if is_lrfd else nominal.strength / factor
    if R_y >= R_c:
        sheet.say("That does not govern.")
        return nominal
    sheet.say("That governs, since with its factor the strength in rupture is {R_c}.", R_c=R_c)
    sheet.note(
        "The fastener's yielding governs its {load}. AAMA TIR-A9 holds a service load to 0.75 of the yield load{lrfd}.",
        load=load,
        lrfd=", which Alucheck takes as 0.9 for a factored one" if is_lrfd else "",
    )
    return Nominal(R_y, None)


def stripping(sheet: Sheet, grade: FastenerRow, thread: ThreadRow, L_e: float) -> float:
    """An allowable strength. A fine or metric thread takes the area per length of the coarse one below its size."""
    _, n, A_tse = [row for row in _STRIPPING_AREAS if row[0] <= thread.D + 1e-9][-1]
    sheet.say("Each coarse thread strips on {A_tse=}.", A_tse=Quantity(A_tse, AREA))
    strengths = {"F_tu": grade.Ftu, "F_ty": grade.Fty or 0, "Omega": factors(thread.D).omega}
    return sheet.solve(_STRIPPING, L_e=L_e, n=n, A_tse=A_tse, **strengths)

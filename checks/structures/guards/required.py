"""The loads that reach a post and the top rail, with a continuous rail's sharing and the wind on the infill."""

from typing import NamedTuple

from checks.analysis.elastic_supports import on_springs
from checks.analysis.weld_groups import LINE_FORCE
from checks.sheet import Equation, Sheet
from checks.structures.guards.deflection import effective_inertia
from checks.structures.guards.guard import Guard, Infill, Sharing
from checks.structures.guards.insert import Nest
from checks.structures.guards.loads import PostLoads, live_factor
from materials.units import FORCE, MOMENT, NUMBER, PRESSURE, Quantity

LEAST_SHARE = 0.60  # Of the point load. It is the lowest that railing manuals give.

_ACROSS = Equation("V_y = k*max(P, C*w*s)", "On a post, across the guard")
_SHARED = Equation("V_y = k*max(C_P*P, C_L*w*s)", "On a post, across the guard")
_VERTICAL = Equation("V_z = k*max(P, C*w*s)", "On a post, vertically")
ALONG = Equation("V_x = k*P/n", "On each support, along the rail")
_BASE_MOMENT = Equation("M_post = V_y*h", "At its base")
RAIL_MOMENT = Equation("M_rail = k*max(P*s/4, w*s**2/8)", "In the rail")
_SHARING_MOMENT = Equation("M_rail = k*max(m_P*P*s, m_L*w*s**2)", "In the rail")
RAIL_SHEAR = Equation("V_rail = k*max(P, C*w*s/2)", "In the rail")
_STIFFNESS = Equation("alpha = k_p*s**3/(E*I)", "A post's stiffness against the rail's", dims={"k_p": LINE_FORCE})
_PRESSURES = dict.fromkeys(("p", "p_D"), PRESSURE)
_WIND_ON_RAIL = Equation("w_W = p*C_s*(h - z_b)/2", "Wind on each rail", dims=_PRESSURES)
_WIND_ON_POST = Equation("V_W = 2*C*w_W*s", "Wind on a post")
_WEIGHT = Equation("w_D = p_D*(h - z_b)", "Weight of the panels", dims=_PRESSURES)


class Shares(NamedTuple):
    """Of the point load and of one span's line load, on a post; and the rail's moments over P·s and w·s²."""

    C_P: float
    C_L: float
    m_P: float = 1 / 4
    m_L: float = 1 / 8


class Required(NamedTuple):
    """Unfactored. `w_W` is the wind on each of the two rails, and `w_D` the weight on the bottom one."""

    on_post: PostLoads
    shares: Shares
    M_rail: float
    V_rail: float
    w_W: float = 0.0
    w_D: float = 0.0


def unfactored(sheet: Sheet, equation: Equation, terms: dict[str, float]) -> float:
    """It is printed with its load factor, `k`."""
    sheet.solve(equation, **terms)
    return equation.evaluate(terms | {"k": 1.0})


def required_strengths(sheet: Sheet, guard: Guard, nest: Nest) -> Required:
    k, h, s, infill = live_factor(sheet.basis.method), guard.post.length, guard.rail.length, guard.infill
    shares = _share(sheet, guard, guard.sharing, nest) if guard.sharing else Shares(1.0, guard.reaction_factor)
    terms = {"k": k, "P": guard.P, "w": guard.w, "s": s, "C": guard.reaction_factor, "n": guard.posts}
    terms |= shares._asdict()
    with sheet.part("Required strengths"):
        sheet.say(
            "The point load and the line load are live loads, with the load factor {k=}, and do not act together. "
            "{unshared} post takes {C=} of a span's line load. Along the rail, {n=} posts share the point load.",
            unshared="Vertically, a" if guard.sharing else "A",
            **terms,
        )
        V_y = unfactored(sheet, _SHARED if guard.sharing else _ACROSS, terms)
        V_z = unfactored(sheet, _VERTICAL, terms) if guard.sharing else V_y
        if infill and V_y < infill.P:
            V_y = infill.P
            sheet.say("The load on the infill is greater, and is taken at the top of the post: {V_y=}.", V_y=k * V_y)
        V_x = unfactored(sheet, ALONG, terms)
        sheet.value("post_load", k * V_y, FORCE)
        sheet.value("base_moment", sheet.solve(_BASE_MOMENT, V_y=k * V_y, h=h), MOMENT)
        M = unfactored(sheet, _SHARING_MOMENT if guard.sharing else RAIL_MOMENT, terms)
        V = unfactored(sheet, RAIL_SHEAR, terms)
        sheet.value("rail_moment", k * M, MOMENT)
    w_W, V_W, w_D = _from_panels(sheet, guard, infill) if infill and infill.type == "panels" else (0.0, 0.0, 0.0)
    on_post = PostLoads(
        h=h,
        along=V_x,
        across=V_y,
        vertical=V_z,
        wind=V_W,
        wind_bottom=infill.bottom if infill else 0.0,
        wind_with_live=bool(infill and infill.wind_with_live),
        dead=w_D * s,
    )
    return Required(on_post, shares, M, V, w_W, w_D)


def _from_panels(sheet: Sheet, guard: Guard, infill: Infill) -> tuple[float, float, float]:
    terms = {"h": guard.post.length, "z_b": infill.bottom, "s": guard.rail.length, "C": guard.reaction_factor}
    w_W = V_W = 0.0
    with sheet.part("Loads from the panels"):
        w_D = sheet.solve(_WEIGHT, p_D=infill.weight, **terms)
        if infill.wind:
            sheet.say(
                "The wind is at strength level. Half of it is taken at the top of the panels and half at their "
                "bottom, which gives a post the same base moment as the pressure does, and no less elsewhere."
            )
            w_W = sheet.solve(_WIND_ON_RAIL, p=infill.wind, C_s=infill.solidity, **terms)
            V_W = sheet.solve(_WIND_ON_POST, w_W=w_W, **terms)
            sheet.value("post_wind", V_W, FORCE)
    return w_W, V_W, w_D


def _share(sheet: Sheet, guard: Guard, sharing: Sharing, nest: Nest) -> Shares:
    """A stiff post under a limber rail takes the most, and a stiff rail on limber posts bends the most."""
    rail, h, s, n = guard.rail, guard.post.length, guard.rail.length, guard.posts
    section, axes = rail.section.principal, sharing.axis if sharing.axis and rail.section.is_principal else "xy"
    terms = {"s": s, "E": rail.metal.E}
    stiffest = {"k_p": nest.stiffness(h, snug=False), "I": max(section.axis(axis).I for axis in axes)}
    bent = on_springs(n, _STIFFNESS.evaluate(terms | stiffest))
    m_P, m_L = max(bent.point_moment, 1 / 4), max(bent.line_moment, 1 / 8)
    M = max(m_P * guard.P * s, m_L * guard.w * s**2)
    terms |= {
        "k_p": nest.stiffness(h, snug=True),
        "I": min(effective_inertia(sheet, section, rail, M, a) for a in axes),
    }
    with sheet.part("Sharing among the posts"):
        sheet.say(
            "The rail is a continuous beam on {n=} posts, which are springs of {k_p=}. Across the guard it has {I=}.",
            n=n,
            k_p=Quantity(terms["k_p"], LINE_FORCE),
            I=terms["I"],
        )
        found = on_springs(n, sheet.solve(_STIFFNESS, **terms))
        rows = {"end": (found.point_on_end, found.line_on_end), "inner": (found.point_on_inner, found.line_on_inner)}
        rows = {name: row for name, row in rows.items() if any(row)}
        sheet.say("With the point load anywhere, and the line load on any parts of the rail, a post takes at most:")
        sheet.table(
            ("Post", "Of the point load", "Of one span's line load"),
            [(name.capitalize(), *(Quantity(share, NUMBER) for share in row)) for name, row in rows.items()],
        )
        for name, (of_point, _) in rows.items():
            sheet.value(f"{name}_post_share", of_point)
        C_P = found.point_on_inner if sharing.inner_only else max(found.point_on_end, found.point_on_inner)
        if C_P < LEAST_SHARE:
            C_P = LEAST_SHARE
            sheet.say("Slack in the joints leaves more to the loaded post, so it takes no less than {C_P=}.", C_P=C_P)
        shares = Shares(C_P, max(found.line_on_end, found.line_on_inner), m_P, m_L)
        sheet.say(
            "So {post} is checked with {C_P=} and {C_L=}. The rail's greatest moments have {m_P=} and {m_L=}, which "
            "are taken as no less than those of a simple span.",
            post="an inner post" if sharing.inner_only else "every post",
            **shares._asdict(),
        )
    sheet.note(
        "The rail shares the loads only if it is straight and unbroken over all {n=} posts. An expansion joint or a "
        "sleeved splice ends a run. Its joints to the posts take no moment, and the mounts are rigid.",
        n=n,
    )
    if sharing.inner_only:
        warning = "Only the inner posts are checked. The rail's ends need a wall, or stronger posts."
        sheet.data.setdefault("warnings", []).append(warning)
        sheet.not_checked("The end posts, or whatever holds the ends of the rail.")
    return shares

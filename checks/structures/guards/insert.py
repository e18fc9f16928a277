"""How a post and the insert that is nested in it share a load. These are mechanics.

Nothing joins the two, so the share lies between two cases, and each piece takes the one that is worse for it. A snug
insert bends with the post, and they share the moment by stiffness. Otherwise it touches the post only at its tip.
"""

from collections.abc import Sequence
from typing import NamedTuple

from checks.analysis.fastener_group import GroupLoads
from checks.sheet import Equation, Sheet
from checks.structures.guards.guard import Guard
from checks.structures.guards.loads import OnPost, Push, shear_and_moment
from materials.units import FORCE

SHARE = Equation("beta = E_i*I_i/(E*I + E_i*I_i)", "The insert's share of the stiffness")
AT_TIP = Equation("R_t = beta*V*(3*h - a)/(2*a)", "On its tip")
WITH_GAP = Equation("R_g = max(R_t - 3*beta*E*I*g/a**3, 0)", "On its tip, once the gap has closed")


class Nest(NamedTuple):
    """A post and its insert, bent one way. With no insert, `a` and `beta` are zero."""

    EI: float  # Of the post.
    a: float = 0.0
    beta: float = 0.0
    gap: float = 0.0

    def at_tip(self, pushes: Sequence[Push]) -> float:
        """With no gap. A load below the tip counts as if it were at the tip, which is more."""
        if not self.a:
            return 0.0
        return sum(AT_TIP.evaluate({"beta": self.beta, "V": F, "h": max(z, self.a), "a": self.a}) for F, z in pushes)

    def least_at_tip(self, pushes: Sequence[Push]) -> float:
        """With the gap, and without any load below the tip."""
        R_t = self.at_tip([push for push in pushes if push.z >= self.a])
        terms = {"R_t": abs(R_t), "beta": self.beta, "E": self.EI, "I": 1.0, "g": self.gap, "a": self.a}
        return R_t and WITH_GAP.evaluate(terms) * R_t / abs(R_t)

    def in_post(self, pushes: Sequence[Push], z: float) -> tuple[float, float]:
        """The shear and the moment at the height `z`, with the sign of the load."""
        V, M = shear_and_moment(pushes, z)
        if z >= self.a or not M:
            return V, M
        tips = self.at_tip(pushes), self.least_at_tip(pushes)
        shear = max(abs(V), *(abs(V - R) for R in tips))
        moment = max(abs(M) * (1 - self.beta), *(abs(M - R * (self.a - z)) for R in tips))
        return (shear, moment) if M > 0 else (-shear, -moment)

    def in_insert(self, pushes: Sequence[Push], z: float = 0.0) -> tuple[float, float]:
        R, M = self.at_tip(pushes), shear_and_moment(pushes, z)[1]
        return R, max(R * (self.a - z), self.beta * M, key=abs)

    def stiffness(self, h: float, snug: bool) -> float:
        """Of the post's top: at its greatest, with a snug insert, or else with none."""
        return 3 * self.EI / (h**3 - snug * self.beta * (h**3 - (h - self.a) ** 3))


class Nests(NamedTuple):
    along: Nest
    across: Nest

    def in_post(self, on: OnPost, z: float = 0.0) -> GroupLoads:
        return _together(self.along.in_post(on.along, z), self.across.in_post(on.across, z))

    def in_insert(self, on: OnPost) -> GroupLoads:
        return _together(self.along.in_insert(on.along), self.across.in_insert(on.across))


def _together(along: tuple[float, float], across: tuple[float, float]) -> GroupLoads:
    return GroupLoads((0.0, 0.0), along[0], across[0], M_x=across[1], M_y=along[1])


def _stiffnesses(guard: Guard, axis: str) -> dict[str, float]:
    post, insert = guard.post, guard.insert
    own = {"E": post.metal.E, "I": post.section.axis(axis).I}
    return own | ({"E_i": insert.member.metal.E, "I_i": insert.member.section.axis(axis).I} if insert else {})


def nests_of(guard: Guard) -> Nests:
    def nest(axis: str, way: int) -> Nest:
        terms, insert = _stiffnesses(guard, axis), guard.insert
        EI = terms["E"] * terms["I"]
        return Nest(EI, insert.member.length, SHARE.evaluate(terms), insert.gaps[way]) if insert else Nest(EI)

    return Nests(nest("y", 0), nest("x", 1))


def explain_insert(sheet: Sheet, guard: Guard, nest: Nest, V: float) -> None:
    """For the live load `V` across the guard. Other loads and directions are shared in the same way."""
    terms = _stiffnesses(guard, "x") | {"V": V, "h": guard.post.length, "a": nest.a, "g": nest.gap}
    with sheet.part("The insert's share"):
        sheet.say(
            "The post and the insert are both fixed at the base, and nothing joins them above it. If they bend "
            "together, they share the moment by stiffness. Across the guard:"
        )
        terms["beta"] = sheet.solve(SHARE, **terms)
        sheet.say("If they touch only at the insert's tip, their deflections there agree. Under {V=}:", V=V)
        terms["R_t"] = sheet.solve(AT_TIP, **terms)
        if nest.gap:
            sheet.solve(WITH_GAP, **terms)
        sheet.say(
            "Each piece takes the greatest moment and shear of these cases. Above the insert the post acts alone. "
            "Other directions and loads are shared in the same way."
        )
    sheet.value("insert_share", terms["beta"])
    sheet.value("insert_tip_force", terms["R_t"], FORCE)
    sheet.note(
        "The insert is centered in the post. Its share is found by rational analysis: the specification has no rule."
    )

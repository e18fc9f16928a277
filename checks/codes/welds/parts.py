"""The parts that a group of welds joins: the attached one beside the welds, and the base in bending."""

from typing import NamedTuple

from checks.analysis.weld_faces import PartForces, outline_box, part_forces
from checks.analysis.weld_groups import DIMS, LINE_FORCE, Circle, Loads, WeldPattern
from checks.codes.fasteners.flanges import OWN_RULE, strip_moment
from checks.codes.fasteners.provisions import Case
from checks.codes.welds.joint import WeldedJoint, WeldRules
from checks.codes.welds.strength import part_strength
from checks.sheet import Equation, Sheet
from checks.sheet.provisos import proviso
from checks.sheet.verdict import exceeds
from materials.shapes.geometry import Point
from materials.shapes.section import Section
from materials.shapes.standard import BUILDERS
from materials.units import FORCE

CLOSEST_SUPPORT = 0.5  # in. No anchor stands closer to a weld.

_DIMS = DIMS | {"m_b": FORCE, "m_t": FORCE, "f_c": LINE_FORCE}
_ON_PART = Equation(
    "f_e = sqrt((f_v + 2*m_t/t_1)**2 + ((f_z + 4*m_b/t_1)*F_suw/F_tuw)**2)", "Equivalent shear", dims=_DIMS
)
_IN_BENDING = Equation("f_e = f_z + 4*m_b/t_1", "Equivalent normal force", dims=_DIMS)
_YIELD = Equation("f_n = F_tyw*t_1", "Yielding", clause=OWN_RULE, dims=_DIMS)
_BASE = Equation("f_c = 2*M_c/(a*b)", "Plastic hinges at the weld and at the support", dims=_DIMS)
_SPREAD = Equation("b_f = b + 2*a", "Effective width in bending")


class Attached(NamedTuple):
    """The cross-section that a drawn pattern goes around. Its y axis lies along the unit vector `axis`."""

    section: Section
    center: Point
    axis: Point

    def turned(self, loads: Loads) -> Loads:
        """The same loads, on the section's axes."""
        u, v = self.axis
        V_x, V_y = loads.V_x * v - loads.V_y * u, loads.V_x * u + loads.V_y * v
        M_y, M_x = loads.M_y * v - loads.M_x * u, loads.M_y * u + loads.M_x * v
        return Loads(*(round(force, 12) for force in (loads.P, V_x, V_y, M_x, M_y, loads.T)))


def attached_section(joint: WeldedJoint, pattern: WeldPattern) -> Attached | None:
    """A flat bar, a rod or a tube, if the welds show one. A complete groove runs along the middle of a wall."""
    t = joint.part1.thickness
    outside = t * (joint.type == "complete_groove")
    if isinstance(circle := pattern.welds[0], Circle):
        D = circle.diameter + outside
        return Attached(BUILDERS["round_tube"](D=D, t=t) if 2 * t < D else BUILDERS["rod"](D=D), circle.centre, (0, 1))
    box = outline_box(pattern, joint.across_faces)
    if box is None:
        return None
    d, b = box.along, box.across
    if b <= joint.across_faces or b + outside <= 2 * t:
        return Attached(BUILDERS["bar"](d=d, t=t), box.center, box.axis)
    return Attached(BUILDERS["rectangular_tube"](d=d + outside, b=b + outside, t=t), box.center, box.axis)


def _terms(joint: WeldedJoint, forces: PartForces) -> dict[str, float]:
    metal, t_1 = joint.part1
    terms = dict(zip(("f_v", "f_z", "m_b", "m_t"), (round(force, 12) for force in forces), strict=True))
    return terms | {"t_1": t_1, "F_suw": metal.F_su, "F_tuw": metal.F_tu}


def check_attached_part(sheet: Sheet, rules: WeldRules, joint: WeldedJoint, pattern: WeldPattern, loads: Loads) -> None:
    places = (_terms(joint, forces) for forces in part_forces(pattern, loads, joint.across_faces))
    terms = max(places, key=_ON_PART.evaluate)
    with sheet.action("attached", "Attached part", rules.clause, "f", LINE_FORCE, _ON_PART.evaluate(terms)):
        sheet.say(
            "Part 1 takes the forces of the welds on both of its faces. Where they differ, they bend it by $m_b$ and "
            "twist it by $m_t$ across its thickness. At the worst place, with the normal force counted as shear:"
        )
        sheet.solve(_ON_PART, **terms)
        part_strength(sheet, rules, joint, 1, "shear")


def check_attached_yielding(
    sheet: Sheet, rules: WeldRules, joint: WeldedJoint, pattern: WeldPattern, loads: Loads
) -> None:
    """For a part whose cross-section is not known, and so has no plastic modulus."""
    places = (_terms(joint, forces) for forces in part_forces(pattern, loads, joint.across_faces))
    terms = max(places, key=_IN_BENDING.evaluate)
    if not (f_e := _IN_BENDING.evaluate(terms)):
        return
    with sheet.action("attached_normal", "Attached part, normal force", OWN_RULE, "f", LINE_FORCE, f_e):
        sheet.say(
            "The weld pattern matches no bar or tube, so part 1 is held to first yield of its weld-affected metal."
        )
        sheet.solve(_IN_BENDING, **terms)
        sheet.heading("Yielding beside the welds", OWN_RULE)
        metal, t_1 = joint.part1
        sheet.limit_state("yielding", sheet.solve(_YIELD, F_tyw=min(metal.F_ty, metal.F_cy), t_1=t_1), rules.yielding)


def _base_strength(sheet: Sheet, joint: WeldedJoint, b: float, a: float) -> float:
    M_c = strip_moment(sheet, Case((joint.part2,)), sheet.solve(_SPREAD, b=b, a=a))
    return sheet.solve(_BASE, M_c=M_c, a=a, b=b)


def check_base(sheet: Sheet, joint: WeldedJoint, pattern: WeldPattern, loads: Loads, a: float | None) -> None:
    """Part 2 bends between the welds and its supports, which are `a` from them. None means that this is not known."""
    f_z = abs(pattern.forces(loads, pattern.critical_point(loads, normal_weight=1e6))[2])
    if not f_z or a == 0:
        return
    b = max([pattern.longest_straight, *(weld.diameter for weld in pattern.welds if isinstance(weld, Circle))])
    if a:
        with sheet.action("base", "Part 2 in bending", OWN_RULE, "f", LINE_FORCE, f_z):
            sheet.heading("Bending of part 2", OWN_RULE)
            sheet.say("It spans {a=} from a weld of {b=} to its support, and is clamped at both.", a=a, b=b)
            sheet.limit_state("bending", _base_strength(sheet, joint, b, a), None)
        return
    f_c = _base_strength(Sheet(sheet.basis), joint, b, CLOSEST_SUPPORT)
    if joint.type == "fillet" and exceeds(f_z / f_c):
        with sheet.part("Part 2 in bending"):
            sheet.not_covered(
                "base.bending",
                "Part 2 is too thin to carry the welds' normal force even {a} to a support. Enter the distance to "
                "its supports, or zero if it is backed directly under the welds.",
                a=CLOSEST_SUPPORT,
            )
        return
    if exceeds(f_z / f_c):
        proviso(sheet, "Part 2 is taken to continue the attached part, or to be backed directly under the grooves.")
        return
    # The strength is c*(1/a + 2/b), which gives the distance at which it runs out.
    spare = f_z / f_c * (1 / CLOSEST_SUPPORT + 2 / b) - 2 / b
    proviso(
        sheet,
        "No distance to the supports of part 2 was given. It is adequate in bending if an anchor or a web clamps it "
        "within {a} of the welds.",
        a=1 / max(spare, 1 / max(b, CLOSEST_SUPPORT)),
    )

"""H.1 and H.3: sums of ratios, for forces that act together."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from checks.codes.members.design import Design
from checks.codes.members.round_sections import is_round
from checks.sheet import Action, Equation, Sheet
from materials.evidence import CONFIRMED, MECHANICS, SINGLE, Evidence
from materials.units import MOMENT


class Ratio(NamedTuple):
    """An action's required strength over an available one."""

    action: Action
    available: float

    @property
    def symbols(self) -> tuple[str, str]:
        letter, axis = self.action.symbol, self.action.id.partition("_")[2]
        return f"{letter}_r{axis}", f"{letter}_c{axis}"


_EVIDENCE = {"H.3.1": CONFIRMED, "H.3.2": SINGLE}
RESULTANT_SHEAR = Equation("V_r = sqrt(V_rx**2 + V_ry**2)", "Resultant shear")
Term = tuple[Sequence[Ratio], int]  # Ratios that are added, and the power to which their sum is raised.


@cache
def sum_of_ratios(text: str, label: str, clause: str, evidence: Evidence) -> Equation:
    return Equation(f"U = {text}", label, clause=clause, evidence=evidence)


def write_sum(sheet: Sheet, id: str, label: str, clause: str, evidence: Evidence, *terms: Term) -> None:
    texts = []
    values: dict[str, float] = {}
    for ratios, power in terms:
        total = " + ".join("/".join(ratio.symbols) for ratio in ratios)
        if total:
            texts.append(total if power == 1 else f"({total})**{power}")
        for ratio in ratios:
            values.update(zip(ratio.symbols, (ratio.action.required, ratio.available), strict=True))
    sheet.interaction(f"combined.{id}", sum_of_ratios(" + ".join(texts), label, clause, evidence), **values)


def _ratios(actions: Sequence[Action], limit_state: str = "") -> list[Ratio]:
    """On each action's least strength, or on one limit state's where the action has it."""
    return [
        Ratio(
            action,
            next(
                (state.available for state in action.limit_states if state.id == f"{action.id}.{limit_state}"),
                action.available or 0,
            ),
        )
        for action in actions
    ]


def _greatest(ratios: list[Ratio]) -> list[Ratio]:
    return [max(ratios, key=lambda ratio: ratio.action.required / ratio.available)] if len(ratios) > 1 else ratios


def linear_sum(design: Design, axial: list[Action], moments: list[Action], evidence: Evidence = SINGLE) -> None:
    design.sheet.say("Each required strength is divided by its available strength, and the sum may not exceed 1.")
    label = "Axial force and flexure" if axial else "Flexure about both axes"
    ratios = _greatest(_ratios(axial)) + _ratios(moments)
    write_sum(design.sheet, "axial_flexure", label, "H.1", evidence, (ratios, 1))


def combined_forces(
    design: Design,
    actions: Mapping[str, Action],
    bending: Sequence[Action],
    axial_flexure: Callable[[Design, list[Action], list[Action]], None] = linear_sum,
) -> None:
    """`bending` holds the flexure about the axes on which the member bends."""
    sheet = design.sheet
    axial, shears, torque = (
        [actions[name] for name in ids if name in actions and actions[name].required]
        for ids in (("tension", "compression"), ("shear_y", "shear_x"), ("torsion",))
    )
    moments = [action for action in bending if action.required]
    if len(axial + moments + shears + torque) < 2:
        return
    with sheet.part("Combined forces", "Chapter H"):
        if any(action.available is None for action in axial + moments + shears + torque):
            sheet.not_covered("combined.forces", "One of the strengths in the sum of ratios is not covered.")
            return
        if len(axial) > 1:
            sheet.note("Both tension and compression were given. Each sum takes the one with the greater ratio.")
        if moments and (axial or len(moments) > 1):
            axial_flexure(design, axial, moments)
        if torque:
            _with_torsion(design, axial, moments, shears, torque)
        elif shears:
            _with_shear(design, [action for action in axial if action.id == "compression"], moments, shears)


def _form(design: Design) -> tuple[str, int]:
    """The clause, and the power of the ratio in flexure."""
    section = design.member.section
    is_flat = section.shape == "bar" or (section.elements and len(section.flats) == len(section.elements))
    return ("H.3.1", 2) if is_flat else ("H.3.2", 1)


def _with_shear(design: Design, axial: list[Action], moments: list[Action], shears: list[Action]) -> None:
    """With no torsion, the shear is greatest in the webs, so it meets their own stresses and strengths."""
    sheet, (clause, power) = design.sheet, _form(design)
    section, shear_ratios = design.member.section, _shear_ratios(design, shears)
    if len(shears) > 1 and is_round(design.member):
        write_sum(sheet, "shear_resultant", "Resultant shear", "", MECHANICS, ([_resultant(design, shears)], 1))
    if section.is_solid:  # Its shear peaks where its bending stress is nil.
        axial, moments = [], []
    if len(axial + moments) + len(shear_ratios) < 2:
        return
    if axial or moments:
        sheet.say(
            "The forces are taken to act at one section. The element in shear also carries the other forces, "
            "each over the strength at which that element, or else the section, buckles locally."
        )
    shear_terms: list[Term] = [(shear_ratios, 2)]
    if len(shear_ratios) > 1 and (section.is_solid or section.shape == "round_tube"):
        sheet.say("The two shears act at right angles, so their resultant is checked.")
        shear_terms = [([ratio], 2) for ratio in shear_ratios]
    flexure = _ratios(moments, "local_buckling")
    for index, action in enumerate(moments):
        # A web that buckles before the flange sheds moment to it, so the section's own strength then stands.
        if action.id in design.web_moments:
            M_nw, factors = design.web_moments[action.id]
            sheet.say("About {axis}, a web reaches $F_b$ at {M=}.", axis=action.id[-1], M=M_nw)
            flexure[index] = Ratio(action, sheet.available(M_nw, factors, "M", MOMENT) if factors else M_nw)
    terms = (_ratios(axial, "local_buckling"), 1), (flexure, power), *shear_terms
    write_sum(sheet, "shear", "Shear with other forces", clause, _EVIDENCE[clause], *terms)


def _resultant(design: Design, shears: list[Action]) -> Ratio:
    """Of the two shears on a round section."""
    V_r = design.sheet.solve(RESULTANT_SHEAR, V_ry=shears[0].required, V_rx=shears[1].required)
    return Ratio(replace(shears[0], id="shear", required=V_r), min(action.available or 0 for action in shears))


def _shear_ratios(design: Design, shears: list[Action]) -> list[Ratio]:
    """In a box or a flanged shape the two shears fall on different plates."""
    apart = design.member.section.shape in ("i", "channel", "zee", "tee", "angle", "rectangular_tube")
    return _greatest(_ratios(shears)) if apart else _ratios(shears)


def _with_torsion(
    design: Design, axial: list[Action], moments: list[Action], shears: list[Action], torque: list[Action]
) -> None:
    sheet, (clause, power) = design.sheet, _form(design)
    force, twist = _greatest(_ratios(axial)), _ratios(torque)
    sheet.say("The shear stresses of shear and of torsion add, and all the forces are taken to act at one section.")
    is_resolved = len(shears) > 1 and is_round(design.member)
    shear = [_resultant(design, shears)] if is_resolved else _shear_ratios(design, shears)
    terms = (force, 1), (_ratios(moments), power), (shear + twist, 2)
    write_sum(sheet, "torsion", "Torsion with other forces", clause, _EVIDENCE[clause], *terms)
    if moments and design.member.section.shape == "rectangular_tube":
        sheet.say("In the compression flange the bending stress is uniform, so its ratio is not squared.")
        normal = _greatest(_ratios(axial, "local_buckling")) + _ratios(moments, "local_buckling")
        write_sum(sheet, "torsion_flange", "Torsion in the flange", clause, _EVIDENCE[clause], (normal, 1), (twist, 2))
    if (axial or moments) and any(state.id == "torsion.warping" for state in torque[0].limit_states):
        sheet.say("The normal stress of warping adds to the others.")
        normal = force + _ratios(moments) + _ratios(torque, "warping")
        write_sum(sheet, "warping", "Warping with other forces", "H.2.4", MECHANICS, (normal, 1))

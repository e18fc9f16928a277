"""What the chapter's limit states share: their symbols, their factors (17.5.3), and the step to a design strength."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from checks.codes.aci318.anchor import PSI, STANDARD, Anchorage
from checks.sheet import CalculationError, Condition, Equation, Sheet
from materials.evidence import CONFIRMED, Evidence
from materials.units import FORCE, NUMBER, Dimension, Quantity

Item = TypeVar("Item")

SEISMIC_FACTOR = 0.75
_BY_CATEGORY = {1: 0.65, 2: 0.55, 3: 0.45}
_FORCES = "N_sa N_b N_cb N_cbg N_p N_pn N_sb N_sbg N_ba N_ag N_cpg N_ua N_n N_c N_1 N_ua1"
_FACTORS = "psi_ec psi_ed psi_c psi_cp psi_h psi_cP"
DIMS: dict[str, Dimension] = (
    dict.fromkeys(_FORCES.split(), FORCE)
    | dict.fromkeys(_FACTORS.split(), NUMBER)
    | dict.fromkeys(("tau", "tau_0", "tau_cr", "tau_uncr"), PSI)
)


def provision(text: str, label: str, clause: str, evidence: Evidence = CONFIRMED, **dims: Dimension) -> Equation:
    return Equation(text, label, clause=f"ACI {clause}", evidence=evidence, dims=DIMS | dims)


def rule(text: str, label: str, clause: str, evidence: Evidence = CONFIRMED) -> Condition:
    return Condition(text, label, clause=f"ACI {clause}", evidence=evidence, dims=DIMS)


class Resistance(NamedTuple):
    """A nominal strength, and the factored force that it is compared with."""

    nominal: float
    demand: float


def worst_of(sheet: Sheet, items: Sequence[Item], resist: Callable[[Item], Resistance]) -> Item:
    """The one with the greatest ratio; with no load, the weakest."""
    if len(items) == 1:
        return items[0]
    with sheet.unprinted():
        found = [resist(item) for item in items]
    ranks = [(round(demand / nominal, 12), -nominal) for nominal, demand in found]
    return items[ranks.index(max(ranks))]


def steel_phi(joint: Anchorage, shear: bool) -> float:
    anchor = joint.anchor
    if shear:
        return anchor.phi_steel_shear or (0.65 if anchor.ductile else 0.60)
    return anchor.phi_steel_tension or (0.75 if anchor.ductile else 0.65)


def breakout_phi(joint: Anchorage) -> float:
    """In tension. It serves bond and side-face blowout too."""
    anchor, reinforced = joint.anchor, joint.concrete.supplementary
    general = 0.70 + 0.05 * reinforced if anchor.cast_in else _BY_CATEGORY[anchor.category] + 0.10 * reinforced
    return anchor.phi_breakout or general


def pullout_phi(joint: Anchorage) -> float:
    anchor = joint.anchor
    return anchor.phi_pullout or (0.70 if anchor.cast_in else _BY_CATEGORY[anchor.category])


def shear_phi(joint: Anchorage, pryout: bool) -> float:
    stated = joint.anchor.phi_shear
    return min(stated or 0.70, 0.70) if pryout else stated or (0.75 if joint.concrete.supplementary else 0.70)


@cache
def _design(symbol: str, share: float) -> Equation:
    text = f"phi*{symbol}" if share == 1 else f"{share}*phi*{symbol}"
    return Equation(f"{text} = {text}", "Design strength", dims={text: FORCE, symbol: FORCE})


def design_strength(sheet: Sheet, symbol: str, nominal: float, phi: float, share: float = 1.0) -> float:
    if not nominal > 0:
        raise CalculationError(f"These inputs give no positive strength by {STANDARD}.")
    return sheet.solve(_design(symbol, share), phi=phi, **{symbol: nominal})


def concrete_in_tension(sheet: Sheet, joint: Anchorage, symbol: str, nominal: float, phi: float) -> float:
    """The design strength of a concrete failure mode in tension, which an earthquake lowers (17.10.5.4)."""
    return design_strength(sheet, symbol, nominal, phi, SEISMIC_FACTOR if joint.exposure.seismic else 1.0)


def compare(sheet: Sheet, id: str, group: str, demand: float, strength: float) -> None:
    sheet.limit(id, group, "N" if id.startswith("tension") else "V", Quantity(demand, FORCE), strength)


def numbered(members: Sequence[int]) -> str:
    """Such as "anchors 1, 2 and 4"."""
    *others, last = (str(index + 1) for index in members)
    return f"anchors {', '.join(others)} and {last}" if others else f"anchor {last}"

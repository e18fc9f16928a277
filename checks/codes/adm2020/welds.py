"""J.2: welds."""

from typing import Any

from checks.codes.adm2020.factors import RUPTURE, YIELDING
from checks.codes.welds.joint import SizeRules, Stresses, WeldRules
from checks.sheet import Condition, Equation
from materials.evidence import PRINTED, UNCONFIRMED
from materials.units import LENGTH, PER_LENGTH

_J2: dict[str, Any] = {
    "clause": "J.2",
    "evidence": PRINTED,
    "dims": dict.fromkeys(("S_w", "S_we", "S_min"), LENGTH) | {"n": PER_LENGTH},
}


def _weld_stress(stress: str) -> Equation:
    return Equation(f"F_nw = {stress}", "On the filler", **_J2)


def _stresses(base: str, weld: str) -> Stresses:
    return Stresses(Equation(f"F_nBM = {base}", "On the base metal", **_J2), _weld_stress(weld))


_SHEAR, _TENSION = _stresses("0.6*F_tuw", "0.6*F_tuw"), _stresses("F_tuw", "F_tuw")
_FILLET = _stresses("0.6*F_tuw", "0.6*0.85*F_tuw")
_STRENGTH = Equation("R_n = F*A", "Nominal strength")
_PART = _STRENGTH.cited("J.7", UNCONFIRMED, label="Rupture of a connected part")

RULES = WeldRules(
    clause="J.2",
    factors=RUPTURE,
    yielding=YIELDING,
    tabulates_filler_shear=False,
    stresses={
        **{(name, "shear"): _SHEAR for name in ("complete_groove", "partial_groove", "plug", "slot", "stud")},
        ("fillet", "shear"): _FILLET,
        ("fillet", "tension"): _FILLET,
        ("complete_groove", "tension"): _TENSION,
        ("partial_groove", "tension"): _stresses("F_tuw", "0.6*F_tuw"),
        ("stud", "tension"): _TENSION,
    },
    transverse_fillet=_weld_stress("1.36*0.6*0.85*F_tuw"),
    base_metal=_STRENGTH.cited("J.2", PRINTED, "J.2-1").renamed(F="F_nBM", A="A_BM"),
    weld_metal=_STRENGTH.cited("J.2", PRINTED, "J.2-2").renamed(F="F_nw", A="A_we"),
    part_rupture={"shear": _PART.renamed(F="F_suw", A="A_n"), "tension": _PART.renamed(F="F_tuw", A="A_n")},
    throat=Equation("S_we = 0.707*S_w", "Throat", **_J2),
    is_short=Condition("L < 4*S_w", "Short fillet", **_J2),
    short_size=Equation("S_w = L/4", "Effective leg", **_J2),
    end_loaded_length=Equation("L_we = min(L, 100*S_w)", "End-loaded length", **_J2),
    stud_area=Equation("A_we = N*pi*(D - 1.191/n)**2/4", "Root area", **_J2),
    sizes=SizeRules(
        least_fillet=Condition("S_w >= S_min", "Minimum fillet size", **_J2),
        thin_edge=Condition("S_w <= t", "Maximum fillet size", **_J2),
        thick_edge=Condition("S_w <= t - 0.0625 in", "Maximum fillet size", **_J2),
        segment=Condition("L >= max(4*S_w, 1.5 in)", "Intermittent segment", **_J2),
        slot_length=Condition("L <= 10*t_1", "Slot length", **_J2),
        stud_base={
            "arc": Condition("t_2 >= 0.50*D", "Base metal under the stud", **_J2),
            "capacitor_discharge": Condition("t_2 >= 0.25*D", "Base metal under the stud", **_J2),
        },
    ),
)

"""7.3: welds. Shear strengths are tabulated, where later editions take them from the tensile strength."""

from checks.codes.adm2005.factors import N_U, N_Y
from checks.codes.adm2020.welds import RULES as LATER
from checks.codes.welds.joint import Stresses, WeldRules
from checks.sheet import Equation
from materials.evidence import UNCONFIRMED


def _stresses(clause: str, strength: str) -> Stresses:
    return Stresses(
        Equation(f"F_nBM = {strength}", "Base metal", clause=clause, evidence=UNCONFIRMED),
        Equation(f"F_nw = {strength}", "Filler", clause=clause, evidence=UNCONFIRMED),
    )


_GROOVES = ("complete_groove", "partial_groove")

RULES = WeldRules(
    clause="7.3",
    factors=N_U,
    yielding=N_Y,
    tabulates_filler_shear=True,
    stresses={
        **{(name, "shear"): _stresses("7.3.1", "F_suw") for name in _GROOVES},
        **{(name, "tension"): _stresses("7.3.1", "F_tuw") for name in _GROOVES},
        **{("fillet", load): _stresses("7.3.2", "F_suw") for load in ("shear", "tension")},
        **{(name, "shear"): _stresses("7.3.3", "F_suw") for name in ("plug", "slot")},
    },
    transverse_fillet=None,
    base_metal=LATER.base_metal.cited("7.3", UNCONFIRMED),
    weld_metal=LATER.weld_metal.cited("7.3", UNCONFIRMED),
    part_rupture={load: equation.cited("7.2.1", UNCONFIRMED) for load, equation in LATER.part_rupture.items()},
    throat=LATER.throat.cited("7.3.2", UNCONFIRMED),
    is_short=LATER.is_short.cited("7.3.2", UNCONFIRMED),
    short_size=LATER.short_size.cited("7.3.2", UNCONFIRMED),
    end_loaded_length=LATER.end_loaded_length.cited("7.3.2", UNCONFIRMED),
    stud_area=None,
    sizes=None,
)

"""The inputs of a snow calculation."""

from checks.codes.asce7.snow import Snow
from checks.codes.asce7.standard import FT, PSF, STANDARDS
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.site_loads import RISK_CATEGORIES, Slope, size, standard_field
from materials.units import DENSITY, NUMBER, PRESSURE

TERRAINS = {
    "B": "B: suburban or wooded",
    "C": "C: open terrain",
    "D": "D: water or flats",
    "windswept": "Above the tree line, or treeless Alaska",
}
SHELTER = {"fully_exposed": "Fully exposed", "partly_exposed": "Partly exposed", "sheltered": "Sheltered"}
THERMAL = {
    "unheated": "Open-air or unheated",
    "heated": "Heated",
    "cold": "Cold and ventilated, or kept just above freezing",
    "freezer": "Freezer",
    "greenhouse": "Heated greenhouse",
}
_PCF = PSF / FT


class SnowSiteInputs(Inputs):
    """What any calculation needs to find its own snow loads."""

    _site = Legend("Site")
    standard = standard_field()
    pg = Amount(
        PRESSURE,
        "Ground snow load",
        symbol="p_g",
        sign="not negative",
        most=1500 * PSF,
        site="pg",
        help="From the ASCE Hazard Tool, for this edition. ASCE 7-22's is at strength level, and ASCE 7-16's is not.",
    )
    risk = Choice("Risk category", RISK_CATEGORIES, default="II", site="risk")
    W2 = Amount(
        NUMBER,
        "Winter wind parameter",
        symbol="W_2",
        least=0.05,
        most=1,
        site="W2",
        help="ASCE 7-22 needs it for a drift.",
    ).optional()
    exposure = Choice("Terrain", TERRAINS, site="exposure").optional("Not known")

    def snow(self, density: float | None = None) -> Snow:
        return Snow(STANDARDS[self.standard], self.pg, self.risk, self.W2, density)


class SnowInputs(SnowSiteInputs):
    _roof = Legend("Roof")
    roof_exposure = Choice("Exposure of the roof", SHELTER).optional("Not known")
    thermal = Choice("Thermal condition", THERMAL).optional("Not known")
    R_value = Amount(
        NUMBER, "R-value of the roof", most=200, when=("thermal", ["heated"]), help="In US units, such as 30."
    ).optional()
    roof = Choice("Shape", {"flat": "Flat", "monoslope": "Monoslope", "gable": "Gable", "hip": "Hip"}).optional(
        "Not stated"
    )
    slope = Slope("Slope", default=0.0)
    run = size("Run from eave to ridge", symbol="W", help="In plan. A gable or a hip roof needs it.").optional()
    slippery = Flag("The surface is smooth, and nothing holds the snow")
    _drift = Legend("Drift at a wall")
    step = size("Height of the wall", 1000, symbol="h_r", help="From this roof up to the higher one.").optional(
        "no wall"
    )
    parapet = Flag("The wall is a parapet, with no roof behind it")
    upper_length = size("Length of the upper roof", symbol="l_u", when=("parapet", ["false"])).optional()
    lower_length = size(
        "Length of this roof", symbol="l_l", help="Away from the wall: a canopy's projection."
    ).optional()
    _sliding = Legend("Snow sliding from the upper roof", folded=True)
    upper_slope = Slope("Upper roof's slope toward this roof").optional("it sheds none")
    upper_run = size("Upper roof's run from eave to ridge", symbol="W").optional("its length")
    upper_slippery = Flag("The upper roof's surface is smooth", default=True)
    upper_pf = Amount(PRESSURE, "Upper roof's flat roof snow load", symbol="p_f", most=1500 * PSF).optional(
        "this roof's"
    )
    _own = Legend("Your own factors", folded=True)
    Ce = Amount(NUMBER, "Exposure factor", symbol="C_e", least=0.7, most=1.5).optional("by description")
    Ct = Amount(NUMBER, "Thermal factor", symbol="C_t", least=0.85, most=1.5).optional("by description")
    density = Amount(DENSITY, "Density of the snow", symbol="gamma", least=10 * _PCF, most=60 * _PCF).optional(
        "from pg"
    )

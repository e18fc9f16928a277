"""The inputs of a wind calculation: the site, the surface, and any coefficients of the engineer's own."""

from checks.codes.asce7.standard import FT, SQUARE_FT, STANDARDS
from checks.codes.asce7.velocity import RIGID_G, Hill, Wind
from checks.inputs.base import Field, When
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag, Sign
from checks.inputs.site_loads import RISK_CATEGORIES, Slope, size, standard_field
from materials.errors import InputError
from materials.units import LENGTH, NUMBER, SPAN, SPEED, SURFACE

SURFACES = {
    "wall": "Wall cladding",
    "roof": "Roof cladding",
    "parapet": "Parapet",
    "canopy": "Attached canopy",
    "free_roof": "Free roof: frame",
    "free_roof_cladding": "Free roof: cladding and purlins",
    "sign": "Solid sign or freestanding wall",
    "open_frame": "Open sign or frame",
    "solar": "Solar panels, flush with a roof",
}
_ROOFS = {"flat": "Flat", "monoslope": "Monoslope", "gable": "Gable", "hip": "Hip", "pitched": "Pitched free roof"}
_ENCLOSURES = {
    "enclosed": "Enclosed",
    "partially_enclosed": "Partially enclosed",
    "partially_open": "Partially open",
    "open": "Open",
}
_ZONES = {zone: zone for zone in "1' 1 2 2' 2e 2n 2r 3 3' 3e 3r 4 5".split()}
_HIGHEST = 700  # ft. The least of the gradient heights.


def _on(surfaces: str) -> When:
    return "surface", surfaces.split()


_CLADDING = "wall roof parapet canopy free_roof_cladding solar"
_FREE, _RIGID = "free_roof free_roof_cladding", "free_roof free_roof_cladding sign open_frame"
_HILLY = ("topography", ["ridge", "escarpment", "hill"])


def _coefficient(label: str, symbol: str, surfaces: str, sign: Sign = "any") -> Field[float | None]:
    return Amount(NUMBER, label, symbol=symbol, when=_on(surfaces), sign=sign, least=-10, most=10).optional(
        "from ASCE 7"
    )


class WindSiteInputs(Inputs):
    """What any calculation needs to find its own wind pressures."""

    _site = Legend("Site")
    standard = standard_field()
    V = Amount(
        SPEED,
        "Basic wind speed",
        symbol="V",
        least=30,
        most=350,
        site="V",
        help="At strength level, for the risk category, from the ASCE Hazard Tool.",
    )
    exposure = Choice(
        "Exposure", {"B": "B: suburban or wooded", "C": "C: open terrain", "D": "D: water or flats"}, site="exposure"
    )
    risk = Choice(
        "Risk category", RISK_CATEGORIES, site="risk", help="For the record: V already depends on it."
    ).optional("Not stated")
    _ground = Legend("Topography and elevation", folded=True)
    elevation = Amount(
        SPAN,
        "Ground elevation",
        symbol="z_e",
        sign="any",
        most=15_000 * FT,
        default=0.0,
        site="elevation",
        help="Above sea level.",
    )
    topography = Choice(
        "Topography",
        {"none": "No feature", "ridge": "Ridge", "escarpment": "Escarpment", "hill": "Hill"},
        default="none",
    )
    hill_height = size("Height of the feature", 15_000, symbol="H", when=_HILLY)
    hill_length = size(
        "Half-length", 50_000, symbol="L_h", when=_HILLY, help="Upwind from the crest to half its height."
    )
    crest_distance = Amount(SPAN, "Distance from the crest", symbol="x", sign="not negative", default=0.0, when=_HILLY)
    side = Choice("Side of the crest", {"downwind": "Downwind", "upwind": "Upwind"}, default="downwind", when=_HILLY)
    Kzt = Amount(NUMBER, "Topographic factor", symbol="K_zt", least=1, most=4, when=("topography", ["none"])).optional(
        "1"
    )
    Kd = Amount(NUMBER, "Directionality factor", symbol="K_d", least=0.85, most=1, default=0.85)

    def wind(self, K_z: float | None = None, G: float = RIGID_G) -> Wind:
        if self.elevation < -1500 * FT:
            raise InputError("No dry land lies this far below sea level.", "elevation")
        hill = None
        if self.topography != "none":
            downwind = self.side == "downwind"
            hill = Hill(self.topography, self.hill_height, self.hill_length, self.crest_distance, downwind)
        return Wind(STANDARDS[self.standard], self.V, self.exposure, self.elevation, hill, self.Kzt, K_z, self.Kd, G)


class WindInputs(WindSiteInputs):
    _surface = Legend("Surface")
    surface = Choice("Surface", SURFACES)
    height = size(
        "Height",
        _HIGHEST,
        symbol="h",
        help="The mean roof height, or the eave's where the slope is 10° or less. For a sign or a parapet, its top.",
    )
    width = size(
        "Width",
        symbol="B",
        when=_on(f"wall roof parapet solar {_RIGID}"),
        help="A building's least plan dimension, a sign's width, or a free roof's length along its ridge.",
    ).optional()
    length = size(
        "Length along the wind", symbol="L", when=_on(_FREE), help="In plan, across the ridge or down the slope."
    ).optional()
    roof = Choice("Roof", _ROOFS, when=_on(f"wall roof parapet solar {_FREE}")).optional("Not stated")
    slope = Slope("Roof slope", when=_on(f"{_CLADDING} free_roof")).optional()
    enclosure = Choice("Enclosure", _ENCLOSURES, when=_on("wall roof parapet")).optional("Not known")
    flow = Choice(
        "Flow below the roof",
        {"clear": "Clear", "obstructed": "Obstructed"},
        when=_on(_FREE),
        help="Obstructed where more than half of the space below is blocked.",
    )
    fascia = size("Depth of the fascia", 50, symbol="d", when=_on("free_roof")).optional("none")
    parapet = Flag("A parapet of 3 ft or more runs all around", when=_on("roof solar"))
    overhang = Flag("The member is in an overhang", when=_on("roof"))
    component_height = size(
        "Height of the component", _HIGHEST, symbol="z", when=_on("wall"), help="It matters only above 60 ft."
    ).optional("the worst")
    roof_height = size("Mean roof height", _HIGHEST, when=_on("parapet")).optional("the parapet's top")
    canopy_height = size("Height of the canopy", _HIGHEST, symbol="h_c", when=_on("canopy")).optional("at the eave")
    eave_height = size("Height of the eave", _HIGHEST, symbol="h_e", when=_on("canopy")).optional()
    panel_height = size("Height of the panel", _HIGHEST, symbol="s", when=_on("sign open_frame")).optional()
    solidity = Amount(
        NUMBER, "Solid fraction", symbol="epsilon", least=0.001, most=1, when=_on("sign open_frame")
    ).optional("1 for a sign")
    diameter = Amount(LENGTH, "Diameter of round members", symbol="D", most=240, when=_on("open_frame")).optional(
        "flat-sided"
    )
    return_wall = size("Return wall at each end", symbol="L_r", when=_on("sign")).optional("none")
    exposed = Flag("The panel is exposed, near the end of a row", default=True, when=_on("solar"))
    standoff = Amount(LENGTH, "Height above the roof", most=240, when=_on("solar")).optional("10 in. or less")
    _member = Legend("Zone and area")
    zone = Choice("Zone", _ZONES, when=_on("wall roof parapet free_roof_cladding solar")).optional("The most severe")
    area = Amount(
        SURFACE,
        "Area",
        symbol="A",
        least=0.001 * SQUARE_FT,
        most=1e6 * SQUARE_FT,
        when=_on(f"{_CLADDING} sign open_frame"),
        help="Cladding's effective wind area: for a fastener, its own tributary area. A sign's gross area, if it is "
        "no rectangle. An open frame's solid area.",
    ).optional()
    span = size(
        "Span", 1000, symbol="L", when=_on(_CLADDING), help="With the spacing, in place of the area."
    ).optional()
    spacing = size("Spacing", 1000, symbol="s", when=_on(_CLADDING)).optional()
    _own = Legend("Your own coefficients", folded=True)
    Kz = Amount(NUMBER, "Exposure coefficient", symbol="K_z", least=0.5, most=2.5).optional("from ASCE 7")
    flexible = Flag("The structure is flexible, below 1 Hz", when=_on(_RIGID))
    G = Amount(NUMBER, "Gust-effect factor", symbol="G", least=0.7, most=3, when=_on(_RIGID)).optional("0.85")
    GCp_positive = _coefficient("Positive", "GC_p", "wall roof parapet canopy solar", sign="not negative")
    GCp_negative = _coefficient("Negative", "GC_p", "wall roof parapet canopy solar")
    CN_positive = _coefficient("Positive, net", "C_N", "free_roof_cladding", sign="not negative")
    CN_negative = _coefficient("Negative, net", "C_N", "free_roof_cladding")
    CNW_A = _coefficient("Case A, windward", "C_NW", "free_roof")
    CNL_A = _coefficient("Case A, leeward", "C_NL", "free_roof")
    CNW_B = _coefficient("Case B, windward", "C_NW", "free_roof")
    CNL_B = _coefficient("Case B, leeward", "C_NL", "free_roof")
    Cf = _coefficient("Force coefficient", "C_f", "sign open_frame", sign="positive")

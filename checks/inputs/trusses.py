"""The inputs of a roof truss or a gangway."""

from checks.codes.asce7.standard import FT, PSF
from checks.inputs.fasteners import refuse
from checks.inputs.framing import service_wind_field
from checks.inputs.generated import MetalInputs, SnowyInputs, area_load, limit, sized_section
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag
from checks.inputs.site_loads import size
from checks.structures.trusses.layout import Truss
from materials.units import FORCE, LINE_LOAD, NUMBER, PRESSURE

MOST_PANELS = 24
_ROOF, _GANGWAY = ("use", ["roof"]), ("use", ["gangway"])
_ENCLOSURES = {"partially_enclosed": "Partially enclosed", "enclosed": "Enclosed", "open": "Open: a free roof"}
_OPEN, _WALLED = ("enclosure", ["open"]), ("enclosure", ["partially_enclosed", "enclosed"])


class _Shape(Inputs):
    _truss = Legend("Truss")
    use = Choice("Use", {"gangway": "Gangway: two pony trusses", "roof": "One truss of a flat roof"})
    pattern = Choice("Pattern", {"pratt": "Pratt", "warren": "Warren, with verticals"}, default="pratt")
    span = size("Span", 200, 4, symbol="L")
    depth = size("Depth", 20, 0.5, symbol="d", help="Between the centerlines of the chords.")
    width = size("Width", 20, 1, when=_GANGWAY, search="span", help="Between the centerlines of the trusses.")
    spacing = size("Tributary width of roof", 60, 0.5, when=_ROOF)
    panels = Amount(NUMBER, "Panels", whole=True, least=2, most=MOST_PANELS).optional("about square")
    height = size("Height of the top chord", 700, 1, symbol="h", help="Above the ground or the water, for the wind.")
    deck = Choice(
        "The deck spans", {"across": "Across, onto the chords", "along": "Along, onto the floor beams"}, when=_GANGWAY
    )
    joints = Choice("Web members are", {"welded": "Welded", "bolted": "Bolted, as pins"}, default="welded", when=_ROOF)
    bottom_braced = Flag("The bottom chord is braced at each panel point", when=_ROOF)


class _Loads(Inputs):
    _loads = Legend("Loads")
    dead = area_load("Deck and fixtures", symbol="D", help="The frame's own weight is added.")
    live = area_load("Live load", symbol="L", default=100 * PSF, when=_GANGWAY)
    guard_line = Amount(
        LINE_LOAD, "Guard load on the top chords", sign="not negative", most=1 / FT, default=0.05 / FT, when=_GANGWAY
    )
    guard_point = Amount(FORCE, "Concentrated guard load", sign="not negative", most=5, default=0.2, when=_GANGWAY)
    infill = Amount(
        NUMBER,
        "Solid fraction of the infill on each side",
        sign="not negative",
        most=1,
        when=_GANGWAY,
        help="Pickets, handrails and toe plates, which catch the wind.",
    )
    roof_live = area_load("Roof live load", symbol="L_r", default=20 * PSF, when=_ROOF)
    enclosure = Choice("The building is", _ENCLOSURES, default="partially_enclosed", when=_ROOF)
    roof_length = size("Length of the roof", when=_OPEN, help="Across the trusses.")
    parapet = Flag("A parapet of 3 ft or more runs all around", when=_WALLED)
    drift = Amount(
        PRESSURE,
        "Drift surcharge",
        symbol="p_d",
        sign="not negative",
        most=1000 * PSF,
        default=0.0,
        when=_ROOF,
        help="From a snow calculation, where a wall or a parapet is near. It is put on the whole span.",
    )


class TrussInputs(MetalInputs, _Loads, SnowyInputs, _Shape):
    top_chord = sized_section("Top chord")
    bottom_chord = sized_section("Bottom chord")
    verticals = sized_section("Verticals")
    diagonals = sized_section("Diagonals")
    floor_beams = sized_section("Floor beams", when=_GANGWAY)
    braces = sized_section("Plan braces", when=_GANGWAY)
    _limits = Legend("Deflection limits", folded=True)
    deflection_limit = limit("Under all service loads, L/n", 240.0)
    service_wind = service_wind_field()

    def truss(self) -> Truss:
        is_gangway = self.use == "gangway"
        panels = int(self.panels or min(max(2 * round(self.span / self.depth / 2.4), 2), MOST_PANELS))
        refuse(
            [
                ("depth", self.depth > self.span / 2, "This is more than half of the span. Enter a smaller value."),
                ("panels", self.span / panels < 6, "These panels are under 6 in long. Enter a smaller number."),
                ("drift", self.parapet and bool(self.pg) and not self.drift, "Snow drifts at a parapet. Enter it."),
                ("height", self.height < self.depth, "This is less than the truss's depth."),
            ]
        )
        return Truss(
            is_gangway,
            self.pattern,
            self.span,
            self.depth,
            self.width if is_gangway else self.spacing,
            panels,
            welded=self.joints == "welded",
            bottom_braced=self.bottom_braced,
            deck_across=self.deck == "across",
        )

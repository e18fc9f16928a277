"""One element of a section, in uniform compression or in flexure."""

from math import radians, sin

from checks.codes.editions import editions_with
from checks.codes.elements.element import IN_COMPRESSION, IN_FLEXURE, ElementWeld, LoneElement, Stiffener, check_element
from checks.codes.elements.statement import state_element
from checks.inputs import Amount, Choice, Context, Flag, Inputs, Legend
from checks.inputs.asce1962 import Asce1962Inputs
from checks.inputs.materials import filler_field, material_field
from checks.inputs.sections import size
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sketches.curves import plot_limit_state
from checks.sketches.element import element_sketch
from materials.errors import InputError, at_field
from materials.library.metals import Metal
from materials.units import ANGLE, AREA, INERTIA, NUMBER, STRESS

TYPES = {
    "one_edge": "One edge, compression",
    "both_edges": "Both edges, compression",
    "edge_stiffener": "Lipped, compression",
    "intermediate_stiffener": "With a rib, compression",
    "curved": "Curved, compression",
    "direct_compression": "Direct strength, compression",
    "web": "Web, flexure",
    "free_edge": "Free edge, flexure",
    "stiffened_web": "Stiffened web, flexure",
    "tube": "Round tube, flexure",
    "direct_flexure": "Direct strength, flexure",
}
DIRECT, ROUND = ("direct_compression", "direct_flexure"), ("curved", "tube")


def _for(*types: str) -> tuple[str, tuple[str, ...]]:
    return "type", types


_FLAT = _for(*(name for name in TYPES if name not in DIRECT + ROUND))
_LIP, _RIB, _WEB = _for("edge_stiffener"), _for("intermediate_stiffener"), _for("stiffened_web")
_LIP_OR_RIB = _for("edge_stiffener", "intermediate_stiffener")


class _Element(Inputs):
    _element = Legend("Element")
    material = material_field()
    type = Choice("Element", TYPES)
    b = size("Flat width", "b", when=_FLAT, help="To the toe of each fillet or bend, or to an intermediate stiffener.")
    Rb = size("Mid-thickness radius", "R_b", when=_for(*ROUND))
    t = size("Thickness", "t", help="At the supported edge, if it tapers. It also chooses the material's row.")
    t_tip = size("Thickness at the other edge", "t_2", when=_for("one_edge", "both_edges")).optional("no taper")
    compressed_depth = size(
        "Compressed depth", "c", when=_for("web", "free_edge"), help="From the neutral axis to the compressed edge."
    ).optional("half of b")
    symmetric = Flag(
        "In a beam, or a column that buckles about an axis of symmetry", when=_for("one_edge", "edge_stiffener")
    )
    in_beam = Flag("Part of a beam", when=_for(*IN_COMPRESSION), help="ADM 2005 and ASCE 1962 allow less in a column.")
    Fe = Amount(STRESS, "Elastic buckling stress", symbol="F_e", least=0.001, most=1e6, when=_for(*DIRECT))
    shape_factor = Amount(
        NUMBER, "Shape factor Z/S", least=0.5, most=3, default=1.0, when=_for("direct_flexure"), help="For ADM 2015."
    )

    stiffener_width = size("Stiffener's flat width", "d_s", when=_LIP_OR_RIB)
    stiffener_thickness = size("Stiffener's thickness", "t_s", when=_LIP_OR_RIB).optional("t")
    stiffener_angle = Amount(ANGLE, "Stiffener's angle", symbol="theta", least=5, most=175, default=90.0, when=_LIP)
    stiffener_depth = size("Stiffener's depth", "D_s", when=_LIP, help="From the element's inner face, with the bend.")
    rs = size("Stiffener's radius of gyration", "r_s", when=_LIP).optional("a straight lip's")
    rib_area = Amount(AREA, "Rib area", symbol="A_s", when=_RIB).optional("a plain rib's")
    Io = Amount(INERTIA, "Rib inertia", symbol="I_o", when=_RIB, help="With half of each flat.").optional(
        "a plain rib's"
    )
    As = Amount(AREA, "Stiffener's area", symbol="A_s", when=_WEB)
    Is = Amount(INERTIA, "Stiffener's inertia", symbol="I_Ls", when=_WEB, help="About the web.")
    both_sides = Flag("On both sides of the web", when=_WEB)
    stiffener_spacing = size("Transverse stiffeners", "s", when=_WEB, help="Their spacing.")

    _load = Legend("Required strength")
    stress = Amount(STRESS, "Compressive stress", symbol="f", sign="not negative", default=0.0)

    _weld = Legend("Weld", folded=True)
    weld = Choice("Weld", {"none": "None", "longitudinal": "Longitudinal", "transverse": "Transverse"}, default="none")
    filler = filler_field(when=("weld", ("longitudinal", "transverse")))
    weld_width = size(
        "Weld-affected width",
        "b_wz",
        when=("weld", ("longitudinal",)),
        help="Within the compressed part. The zone reaches 1 in (25 mm) each way from a weld.",
    )
    arc = Amount(ANGLE, "Arc of the wall", least=1, most=360, default=360.0, when=_for("curved"))


class ElementInputs(Asce1962Inputs, _Element):
    def _stiffener(self) -> Stiffener:
        width, t_s = self.stiffener_width, self.stiffener_thickness or self.t
        if self.type == "edge_stiffener":
            if self.stiffener_depth < 0.999 * width * sin(radians(self.stiffener_angle)):
                raise InputError("The stiffener's flat alone is deeper than this.", "stiffener_depth")
            return Stiffener(width, t_s, self.stiffener_angle, self.stiffener_depth, self.rs or 0.0)
        if self.type == "intermediate_stiffener":
            if (self.rib_area is None) != (self.Io is None):
                raise InputError(
                    "Give both the area and the inertia, or neither.", "Io" if self.rib_area else "rib_area"
                )
            return Stiffener(width, t_s, A_s=self.rib_area or width * t_s, I=self.Io or self._rib_inertia(width, t_s))
        if self.type == "stiffened_web":
            return Stiffener(A_s=self.As, I=self.Is, spacing=self.stiffener_spacing, both_sides=self.both_sides)
        return Stiffener()

    def _rib_inertia(self, width: float, t_s: float) -> float:
        """A plain rib on one face, with the plate under it and half of each flat."""
        rib, plate = width * t_s, (self.b + t_s) * self.t
        own = (rib * width**2 + plate * self.t**2) / 12
        return own + rib * plate / (rib + plate) * ((width + self.t) / 2) ** 2

    def _weld_of(self, metal: Metal, thickness: float) -> ElementWeld | None:
        if self.weld == "none":
            return None
        with at_field("material"):
            return ElementWeld(metal.weakened(self.filler.name, thickness), self.filler.name, self.weld_width)

    def element(self, context: Context) -> LoneElement:
        stiffener, t_tip = self._stiffener(), self.t_tip or self.t
        thicknesses = [self.t, t_tip, stiffener.t or self.t]
        with at_field("t"):
            metal = self.material.at(thicknesses, context.units)
        if self.type in ROUND and self.Rb <= self.t / 2:
            raise InputError("The mid-thickness radius must exceed half of the thickness.", "Rb")
        b = self.b or 0.0
        return LoneElement(
            self.type,
            metal,
            b,
            self.t,
            t_tip,
            R_b=self.Rb or 0.0,
            arc=self.arc,
            compressed_depth=(self.compressed_depth or b / 2) if self.type in IN_FLEXURE else 0.0,
            symmetric=self.symmetric or self.in_beam,
            in_beam=self.in_beam,
            terms=self.terms,
            stiffener=stiffener,
            F_e=self.Fe or 0.0,
            shape_factor=self.shape_factor,
            weld=self._weld_of(metal, max(thicknesses)),
        )


def run(sheet: Sheet, inputs: ElementInputs, context: Context) -> None:
    element = inputs.element(context)
    sheet.sketch(lambda: element_sketch(element, sheet.units))
    state_element(sheet, element, inputs.stress)
    check_element(sheet, element, inputs.stress)
    for state in sheet.limit_states:
        plot_limit_state(sheet, state)


KIND = Kind(
    name="element",
    title="Element",
    group="Members",
    summary="One flange, web or curved wall: plain, stiffened, tapered or welded, or by direct strength.",
    inputs=ElementInputs,
    example={
        "material": "6061-T6 B221",
        "type": "edge_stiffener",
        "b": "2 in",
        "t": "0.08 in",
        "symmetric": True,
        "stiffener_width": "0.6 in",
        "stiffener_depth": "0.7 in",
        "stress": "14 ksi",
    },
    editions=editions_with("element_check"),
    run=run,
)

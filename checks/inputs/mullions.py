"""The inputs of a curtain wall mullion, and the mullion that they describe."""

from dataclasses import replace

from checks.analysis.beam_column import is_mechanism
from checks.analysis.loads import Axial, Distributed, Layout, Load
from checks.codes.members.member import Member
from checks.inputs.base import Context
from checks.inputs.beams import bearing_field, on_beam, position, spans_field
from checks.inputs.bracing import MOST_BRACES, Bracing
from checks.inputs.frame_loads import TemperatureChange
from checks.inputs.framing import frame, span_ratio_field
from checks.inputs.groups import Group, Inputs, Legend
from checks.inputs.lists import Amounts
from checks.inputs.materials import material_field
from checks.inputs.members import MemberMethods
from checks.inputs.mullion_parts import NEAREST, BreakInputs, SteelInputs, snapped, stiffened
from checks.inputs.rows import Rows
from checks.inputs.scalars import Amount, Flag
from checks.inputs.sections import section_field
from checks.inputs.wall_wind import WallWind
from checks.structures.beams.model import Beam, Limits, Sideways
from checks.structures.mullions.anchors import dead_load_anchors
from checks.structures.mullions.lites import trapezoids
from checks.structures.mullions.model import Mullion
from materials.errors import InputError, at_field
from materials.shapes.section import Section
from materials.units import FORCE, LENGTH, SPAN


def _width(label: str) -> Amount:
    hint = "To the next mullion. Give both in place of the tributary width; a jamb has 0 on one side."
    return Amount(SPAN, label, sign="not negative", most=1200, help=hint)


class _Wall(Inputs):
    _mullion = Legend("Mullion")
    material = material_field()
    section = section_field(help="Its +y side is the outside.")
    spans = spans_field(10, help="Between anchors, from the bottom up, separated by semicolons.")
    splices = Amounts(position("Splices at"), most=9, default=(), help="From the bottom. Each is a hinge.")
    spacing = Amount(SPAN, "Tributary width", symbol="b").optional("from the bays")
    width_left = _width("Left bay width").optional()
    width_right = _width("Right bay width").optional()
    transoms = Amounts(
        position("Transoms at"), most=MOST_BRACES, default=(), help="From the bottom. Each braces both flanges."
    )


class _Details(WallWind, _Wall):
    _deflection = Legend("Deflection limits")
    deflection_limit = span_ratio_field("At most L/n", default=175.0)
    curtain_wall_limit = Flag(
        "At most L/240 + 1/4 in", default=True, help="This governs over L/175 for spans over 13 ft 6 in."
    )
    deflection_cap = Amount(LENGTH, "Maximum deflection", symbol="Delta", least=0.001, help="Often 3/4 in.").optional(
        "no limit"
    )
    lite_limit = span_ratio_field(
        "Along each lite, L/n", help="Measured from a straight line between the lite's ends. Often 175."
    ).optional("none")
    lite_cap = Amount(LENGTH, "Maximum deflection along each lite", least=0.001, help="Often 3/4 in.").optional(
        "no limit"
    )

    _other = Legend("Dead load and anchors", folded=True)
    dead_load = Amount(
        FORCE,
        "Weight carried",
        symbol="P",
        sign="not negative",
        default=0.0,
        help="Include the mullion's own weight. With splices, that of the heaviest length.",
    )
    hung = Flag(
        "Hung from the top (dead load anchor at the head)",
        help="With splices, each length hangs from its highest anchor. If not hung, it is in compression.",
    )
    bearing_length = bearing_field("Bearing at anchors", help="For web crippling.")
    temperature_range = TemperatureChange(
        "Range of temperature", help="Of the metal, such as 180 F, for the joints' movement."
    ).optional("no movement")
    joint_allowance = Amount(
        LENGTH, "Movement capacity of a joint", least=0.001, help="For thermal movement."
    ).optional()

    _steel = Legend("Steel reinforcement", folded=True)
    steel = Group("Steel", SteelInputs).optional()

    _break = Legend("Thermal break", folded=True)
    thermal_break = Group("Thermal break", BreakInputs).optional()

    _pieces = Legend("Split or nested pieces", folded=True)
    pieces = Rows(
        "Additional pieces",
        section_field("Shape"),
        "piece",
        most=3,
        default=(),
        help="Of the same material. They bend with the section above, and share the wind by stiffness.",
    )


class MullionInputs(MemberMethods, _Details):
    @property
    def widths(self) -> tuple[float, float]:
        """Of the bays on each side."""
        bays = {"width_left": self.width_left, "width_right": self.width_right}
        missing = [name for name, width in bays.items() if width is None]
        if self.spacing and len(missing) == 2:
            return self.spacing, self.spacing
        if self.spacing or len(missing) == 2:
            raise InputError("Give the tributary width, or else the bay on each side, and not both.", "spacing")
        if missing or not any(bays.values()):
            raise InputError("Give the bay on each side. A jamb has 0 on one side.", [*missing, "width_left"][0])
        return self.width_left or 0.0, self.width_right or 0.0

    def layout(self, context: Context) -> Layout:
        layout, hinges = Layout(self.spans), list[float]()
        with at_field("splices"):
            for x in sorted(snapped(on_beam(x, layout, context.units), layout.nodes) for x in self.splices):
                if x in (0.0, layout.length) or (hinges and x - hinges[-1] < 4 * NEAREST):
                    raise InputError("A splice must lie within the mullion, and clear of every other splice.")
                hinges.append(x)
            layout = replace(layout, hinges=tuple(hinges))
            if hinges and is_mechanism(layout):
                raise InputError(
                    "With these splices the mullion is unstable. One length needs two anchors, and each of the others "
                    "needs one. Remove a splice, or add an anchor."
                )
            if (self.dead_load or self.temperature_range) and len(dead_load_anchors(layout, self.hung)) <= len(hinges):
                raise InputError("A length between two splices has no anchor to hold it up. Move one of them.")
        return layout

    def _loads(self, context: Context, edges: list[float]) -> tuple[Load, ...]:
        loads: list[Load] = []
        for case, _, p in self.winds(context):
            if self.distribution == "trapezoidal":
                loads += trapezoids(case, p, edges, self.widths)
            else:
                w = p * sum(self.widths) / 2
                loads.append(Distributed(case, 0.0, edges[-1], w, w))
        if self.dead_load:
            loads.append(Axial("D", -self.dead_load if self.hung else self.dead_load))
        return tuple(loads)

    def _torque(self, transoms: tuple[float, ...]) -> Sideways | None:
        """Each bay's glass bears at its own edge of the section, so unequal bays twist the mullion."""
        left, right = self.widths
        offset = (right - left) / (right + left) * self.section.y.depth / 2
        return Sideways(twist_held=transoms, offset=offset, from_shear_center=True) if offset else None

    def mullion(self, context: Context) -> Mullion:
        layout = self.layout(context)
        if self.joint_allowance and not self.temperature_range:
            raise InputError("Give the range of temperature that the joints must allow for.", "temperature_range")
        with at_field("transoms"):
            transoms = Bracing(at=self.transoms).positions(layout, context.units) or ()

        def member(section: Section) -> Member:
            return self.build_member(context, self.material, section, layout.length)

        first, others = member(self.section), tuple(map(member, self.pieces))
        broken = self.thermal_break
        core = broken.thermal_break(member(broken.outer_section)) if broken else None
        EI = first.metal.E * sum(each.section.x.I for each in (first, *others, *([core.outer] if core else ())))
        with at_field("steel"):
            steel = self.steel.steel(context, layout, first) if self.steel else None
        stiffer = stiffened(steel, layout, EI) if steel else ()
        layout = replace(layout, stiffer=stiffer, slip=core.slip(first.section, EI) if core else None)
        loads = self._loads(context, sorted({0.0, *transoms, layout.length}))
        framing = frame(
            layout,
            loads,
            self.combined(context.basis.method, {load.case for load in loads}),
            (transoms, transoms),
            marks=(
                *(x for bar in (steel.bars if steel else ()) for x in bar),
                *(x for each in stiffer for x in each[:2]),
            ),
            limits=Limits(self.deflection_limit, None, self.deflection_cap, self.curtain_wall_limit),
            load_position="top",
            bearing_length=self.bearing_length,
            self_weight=False,
            sides=("outside", "inside"),
            braces_others=bool(steel or core),
            beyond_face=max(core.a + core.outer.section.x.c_positive - self.section.x.c_positive, 0.0) if core else 0.0,
            sideways=self._torque(transoms),
        )
        lite_limits = Limits(self.lite_limit, cap=self.lite_cap)
        return Mullion(Beam(framing, first), others, steel, core, transoms, lite_limits, self.hung)

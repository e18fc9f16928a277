"""The inputs that describe a lag screw or a wood screw, and the wood that holds it."""

import re

from checks.codes.aci318.anchor import PSI
from checks.codes.nds.screws import LAGS, WOOD_SCREWS, ScrewInWood, Size, Wood, WoodScrew, standard_thread
from checks.codes.parts import Part
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag, Named, matching
from checks.sheet import Prose
from checks.structures.attachments.wood import WoodSupport
from materials.errors import InputError, listed, quoted
from materials.units import AREA, LENGTH, NUMBER, STRESS, parse_quantity

DOWEL_BEARING = 1.25  # Times Ftu: the ADM's bearing strength of 2·Ftu, over the 1.6 that the NDS applies to steel's.
COMMON_STEEL = 60.0  # The tensile strength of ASTM A307, the weakest grade that screws are made of.
_MOISTURE = {"wet": "Wet in service, as outdoors", "dry": "Always dry", "dried": "Wet when built, dry later"}
_TEMPERATURES = {str(degrees): f"Up to {degrees} °F" for degrees in (100, 125, 150)}


def _suggest_sizes(context: Context, typed: str) -> dict[str, str]:
    return matching(dict.fromkeys(LAGS, "lag screw") | dict.fromkeys(WOOD_SCREWS, "wood screw"), typed)


def find_size(lag: bool, typed: str) -> tuple[str, Size]:
    if not lag:
        number = re.fullmatch(r"(?:#|no\.?)? ?(\d{1,2})", typed, re.IGNORECASE)
        if number and (name := f"#{number[1]}") in WOOD_SCREWS:
            return name, WOOD_SCREWS[name]
    for text in (typed, f"{typed} in") if lag else ():
        try:
            D = parse_quantity(text, LENGTH)
        except InputError:
            continue
        for name, size in LAGS.items():
            if abs(size.D - D) < 0.002:
                return name, size
    kind, sizes = ("lag", LAGS) if lag else ("wood", WOOD_SCREWS)
    raise InputError(f"{quoted(typed)} is not a size of {kind} screw. Choose {listed(sizes)}.", "size")


class WoodInputs(Inputs):
    _screw = Legend("Screw")
    type = Choice("Type", {"lag": "Lag screw", "screw": "Wood screw"})
    size = Named("Size", lambda context, typed: typed, _suggest_sizes, help="A lag of 1/4 to 3/4, or #6 to #14.")
    length = Amount(
        LENGTH, "Length", symbol="L", most=48, search="embedment", help="Under the head; overall if it is countersunk."
    )
    countersunk = Flag("The head is countersunk", when=("type", ["screw"]))
    washer_thickness = Amount(LENGTH, "Washer thickness", symbol="t_w", most=1).optional("no washer")

    _wood = Legend("Wood")
    G = Amount(
        NUMBER,
        "Specific gravity",
        symbol="G",
        least=0.31,
        most=0.73,
        help="Southern Pine 0.55, Douglas Fir-Larch 0.50, Hem-Fir 0.43, Spruce-Pine-Fir 0.42.",
    )
    moisture = Choice("Moisture", _MOISTURE, default="wet", help="Wet is over 19%.")
    grain = Choice("Grain", {"x": "Along x", "y": "Along y", "z": "Along the screws: end grain"}, default="x")
    wood_thickness = Amount(LENGTH, "Thickness", symbol="t_m", search="support", help="Along the screws.").optional(
        "holds the whole screw"
    )
    end_distance = Amount(
        LENGTH, "To the nearest end", search="support", help="Both are from the outer screws."
    ).optional("far")
    wood_edge_distance = Amount(LENGTH, "To the nearest edge", search="support").optional("far")

    _details = Legend("Details of the screw and the wood", folded=True)
    toward_end = Flag("The shear may act toward that end", default=True)
    loaded_edge = Flag("The shear may act toward that edge", default=True)
    temperature = Choice("Sustained temperature", _TEMPERATURES, default="100")
    Fyb = Amount(
        STRESS,
        "Bending yield strength",
        symbol="F_yb",
        least=10,
        most=250,
        help="Enter it for stainless or proprietary screws.",
    ).optional("of carbon steel")
    Ftu = Amount(STRESS, "Tensile strength", symbol="F_tu", least=10, most=250).optional("60 ksi")
    root_diameter = Amount(LENGTH, "Root diameter", symbol="D_r", least=0.05).optional("standard")
    thread_length = Amount(LENGTH, "Threaded length, with the tip").optional("standard")
    Fes = Amount(STRESS, "Dowel bearing of the plate", symbol="F_es", least=1, most=150).optional("1.25 Ftu")
    wood_area = Amount(
        AREA, "Area of the wood member", symbol="A_m", least=0.5, most=2000, help="For group action."
    ).optional("the least possible")
    wood_modulus = Amount(STRESS, "Modulus of the wood", symbol="E_m", least=300, most=3000, default=1000.0)

    def screw(self) -> tuple[WoodScrew, list[Prose]]:
        """With what was assumed of it."""
        lag = self.type == "lag"
        name, size = find_size(lag, self.size)
        refuse(
            [
                (
                    "root_diameter",
                    (self.root_diameter or 0) > size.D,
                    "The root lies within the screw. Enter a smaller value.",
                ),
                ("thread_length", (self.thread_length or 0) > self.length, "This is more than the screw's length."),
                ("thread_length", (self.thread_length or 2 * size.tip) <= size.tip, "This is no more than the tip."),
            ]
        )
        screw = WoodScrew(
            lag=lag,
            name=f"{name} {'lag' if lag else 'wood'} screw",
            D=size.D,
            D_r=self.root_diameter or size.D_r,
            tip=size.tip,
            length=self.length,
            thread=self.thread_length or standard_thread(lag, size.D, self.length),
            F_yb=self.Fyb or size.F_yb,
            F_tu=self.Ftu or min(COMMON_STEEL, self.Fyb or COMMON_STEEL),
            washer_thickness=self.washer_thickness or 0.0,
        )
        assumed = [] if self.Fyb else [Prose("The screws are of carbon steel. For stainless steel, enter its $F_yb$.")]
        if not self.Ftu:
            assumed.append(Prose("The screws' tensile strength is taken as {F_tu=}.", F_tu=screw.F_tu))
        return screw, assumed

    def support(self, plate: Part, F_c_perp: float | None = None, unloaded_angle: float = 90.0) -> WoodSupport:
        """`plate` is the aluminum under the heads, weld-affected where a weld is near."""
        screw, assumed = self.screw()
        wood = Wood(
            G=self.G,
            grain=self.grain,
            thickness=self.wood_thickness,
            moisture=self.moisture,
            temperature=int(self.temperature),
            end_distance=self.end_distance,
            edge_distance=self.wood_edge_distance,
            toward_end=self.toward_end,
            loaded_edge=self.loaded_edge,
            E=self.wood_modulus,
            area=self.wood_area,
        )
        usual = DOWEL_BEARING * plate.metal.F_tu
        joint = ScrewInWood(screw, wood, plate.thickness, self.Fes or usual)
        breaks = "The screw breaks through. Enter a larger value."
        refuse(
            [
                ("length", joint.reach <= screw.tip, "Only the tip, or less, reaches the wood. Type a longer screw."),
                (
                    "wood_thickness",
                    (wood.thickness or joint.reach) <= joint.reach - screw.thread,
                    "The thread lies wholly beyond the wood.",
                ),
                ("end_distance", (self.end_distance or screw.D) <= screw.D / 2, breaks),
                ("wood_edge_distance", (self.wood_edge_distance or screw.D) <= screw.D / 2, breaks),
            ]
        )
        basis = (
            "The NDS gives no dowel bearing strength for aluminum. By its rule for steel, that is 1.25 $F_tu$ = {F}."
        )
        if self.Fes:
            basis += " The entered {F_es=} is {side} that, and is used."
        assumed.append(Prose(basis, F=usual, F_es=joint.F_es, side="more than" if joint.F_es > usual else "within"))
        return WoodSupport(
            joint=joint, F_c_perp=F_c_perp, unloaded_angle=unloaded_angle, countersunk=self.countersunk, assumed=assumed
        )


class WoodUnderPlateInputs(WoodInputs):
    """For a plate or a clip, which bears on the wood too."""

    _bearing = Legend("Bearing on the wood")
    Fc_perp = Amount(
        PSI,
        "Compression across the grain",
        symbol="F_cperp",
        least=0.1,
        most=2,
        help="The reference value, such as 625 psi for Douglas Fir-Larch.",
    ).optional("not covered")

"""The inputs that describe the concrete around anchors, and the allowable values of anchors that it does not cover."""

from typing import Any, Self

from checks.analysis.anchor_layout import OUTWARD
from checks.codes.aci318.anchor import PSI, Concrete
from checks.inputs.anchors import AnchorInputs
from checks.inputs.base import Context
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Builds, Group, Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag, Text
from checks.structures.attachments.concrete import ConcreteSupport, modular_ratio
from checks.structures.attachments.supports import RatedSupport
from materials.errors import InputError
from materials.units import FORCE, LENGTH, NUMBER

MASONRY_RATIO = 30.0  # Steel over weak masonry. A soft bed shortens the lever arm, which is safe for the anchors.
_SPECIAL = {
    "masonry": "Anchors in masonry",
    "stood_off": "Stood-off anchors",
    "anchor_reinforcement": "Anchors that rely on anchor reinforcement",
}
_EDGE_BARS = {"none": "None", "bar": "A No. 4 bar or larger", "stirrups": "That bar, in stirrups at 4 in or less"}


class RatedInputs(Builds["RatedInputs"]):
    source = Text("Source of the allowable values", longest=120, default="", placeholder="A report or a catalog")
    tension = Amount(FORCE, "Allowable tension", help="Of one anchor.").optional("not covered")
    shear = Amount(FORCE, "Allowable shear").optional("not covered")
    least_spacing = Amount(LENGTH, "Minimum spacing for these values", symbol="s_min").optional()
    least_edge = Amount(LENGTH, "Minimum edge distance for these values", symbol="c_min").optional()
    bearing = Amount(PSI, "Allowable bearing stress", most=10, help="Of the support, under a plate.").optional()

    def build(self, context: Context) -> Self:
        return self

    def support(self, **known: Any) -> RatedSupport:
        return RatedSupport(**{name: getattr(self, name) for name in RatedInputs.fields()}, **known)


def _edge(side: str, hint: str = "") -> Amount:
    return Amount(LENGTH, f"To the {side} edge", help=hint, search="support")


class ConcreteInputs(Inputs):
    _concrete = Legend("Concrete")
    fc = Amount(PSI, "Compressive strength", symbol="f_c", least=2.5, most=30)
    cracked = Flag("Cracked", default=True, help="Clear this only if an analysis shows no cracking at service loads.")
    thickness = Amount(LENGTH, "Thickness", symbol="h_a", search="support")
    edge_left = _edge("left", "Each is from the outer anchors, seen in plan.").optional("far")
    edge_right = _edge("right").optional("far")
    edge_bottom = _edge("bottom").optional("far")
    edge_top = _edge("top").optional("far")

    _details = Legend("Details of the concrete", folded=True)
    lambda_a = Amount(
        NUMBER,
        "Lightweight factor",
        symbol="lam_a",
        least=0.3,
        most=1,
        default=1.0,
        help="By ACI 17.2.4, or the report.",
    )
    supplementary = Flag("Supplementary reinforcement ties the breakout in")
    edge_bars = Choice("Edge reinforcement", _EDGE_BARS, default="none")
    grout_pad = Flag("The plate stands on a grout pad")
    shear_shared = Flag("The holes are tight or filled", help="Otherwise the row nearest an edge takes all the shear.")
    interaction = Choice(
        "Tension with shear", {"linear": "Sum of ratios up to 1.2", "five_thirds": "5/3 powers"}, default="linear"
    )
    sustained = Amount(
        NUMBER, "Fraction of the tension that is sustained", sign="not negative", most=1, help="For adhesive anchors."
    ).optional("0 for wind or earthquake, else 1")
    seismic = Flag("The forces include an earthquake", help="The load case E says so too.")
    low_seismic = Flag("The Seismic Design Category is A or B")
    overstrength = Flag("The earthquake's forces include the overstrength factor")
    special = Choice("Outside Chapter 17", _SPECIAL, help="These need a manufacturer's allowable values.").optional(
        "No"
    )
    allowable = Group("Allowable values", RatedInputs, when=("special", list(_SPECIAL))).optional()

    def support(self, context: Context, anchor: AnchorInputs) -> ConcreteSupport | RatedSupport:
        edges = {side: getattr(self, f"edge_{side}") for side in OUTWARD}
        through = "The anchor breaks through the edge. Enter a larger value."
        refuse([(f"edge_{side}", (c or anchor.diameter) <= anchor.diameter / 2, through) for side, c in edges.items()])
        refuse(
            [("thickness", self.thickness <= anchor.hef, "The anchor passes through. Type more than its embedment.")]
        )
        if self.special:
            ratios = {"masonry": MASONRY_RATIO, "stood_off": 0.0, "anchor_reinforcement": modular_ratio(self.fc)}
            return (self.allowable or RatedInputs.parse({}, context)).support(
                D=anchor.diameter,
                what=_SPECIAL[self.special],
                modular_ratio=ratios[self.special],
                edge_distance=min(filter(None, edges.values()), default=None),
            )
        product = anchor.anchor(context)
        if self.cracked and (product.k_cr or 0) > 24:
            raise InputError("In cracked concrete this may be 24 at most. Enter the report's cracked value.", "kc")
        concrete = Concrete(
            f_c=self.fc,
            h_a=self.thickness,
            cracked=self.cracked,
            lam_a=self.lambda_a,
            edge_bars=self.edge_bars,
            supplementary=self.supplementary,
            grout_pad=self.grout_pad,
            shear_shared=self.shear_shared,
            five_thirds=self.interaction == "five_thirds",
        )
        return ConcreteSupport(
            anchor=product,
            concrete=concrete,
            edges=edges,
            seismic=self.seismic,
            low_seismic=self.low_seismic,
            overstrength=self.overstrength,
            sustained=self.sustained,
        )

"""The inputs for an insert that reinforces a guard's post."""

from dataclasses import replace
from math import hypot

from checks.codes.members.member import CANTILEVER_K, Member
from checks.codes.parts import Part
from checks.codes.welds.group import WeldGroup
from checks.codes.welds.patterns import all_round
from checks.inputs.base import Context
from checks.inputs.connected import aluminum_or_steel_field
from checks.inputs.fasteners import refuse
from checks.inputs.groups import Inputs, Legend
from checks.inputs.guard_mounts import only_when, outside
from checks.inputs.scalars import Amount, Flag
from checks.inputs.sections import section_field
from checks.inputs.welds import welded_joint
from checks.structures.guards.guard import Insert
from materials.errors import InputError
from materials.library.records import FillerRow
from materials.shapes.geometry import bounds, integrals
from materials.shapes.section import Section
from materials.units import LENGTH

_REINFORCED = ("insert", ["true"])
_ROUNDING = 0.002
_SNUG = 1 / 16  # With no more room than this beside it, an insert cannot buckle sideways.


def _gaps(post: Section, insert: Section) -> tuple[float, float]:
    """On each side of a centered insert: along x, and along y. They are negative where it does not fit."""
    if post.shape == "round_tube":
        reach = max(hypot(*point) for ring in insert.outline for point in ring)
        gap = post.dimensions["D"] / 2 - post.dimensions["t"] - reach
        return gap, gap
    cell = sorted(post.outline, key=lambda ring: abs(integrals((ring,)).A))[-2]
    (left, bottom, right, top), (b, d) = bounds((cell,)), outside(insert)
    return (right - left - b) / 2, (top - bottom - d) / 2


def _unbraced_length(insert: Member, gaps: tuple[float, float]) -> float:
    """A bar or an open shape with room beside it stands free, as a cantilever."""
    section = insert.section
    is_loose = gaps[section.y.I > section.x.I] > _SNUG + _ROUNDING
    return CANTILEVER_K * insert.length if is_loose and not section.closed and section.shape != "rod" else 0.0


class InsertInputs(Inputs):
    _insert = Legend("Reinforcing insert")
    insert = Flag("The post has an insert")
    insert_material = only_when(aluminum_or_steel_field(), _REINFORCED)
    insert_section = section_field(when=_REINFORCED, help="Its depth runs across the guard.")
    insert_height = Amount(
        LENGTH, "Insert height", symbol="a", least=1, when=_REINFORCED, help="It is measured as the guard's height is."
    )
    insert_gap = Amount(
        LENGTH, "Gap on each side", symbol="g", sign="not negative", when=_REINFORCED, help="0 if shimmed or grouted."
    ).optional("from the sections")
    insert_weld = Amount(
        LENGTH, "Fillet weld, insert to base plate", least=0.01, most=12, when=_REINFORCED, help="All around it."
    ).optional()

    def build_insert(
        self, context: Context, post: Member, member: Member, plate: Part | None, filler: FillerRow | None
    ) -> Insert:
        """`member` is the insert, which is welded to `plate` if that is given."""
        section, has_cell = member.section, post.section.closed and len(post.section.outline) > 1
        skewed = "An insert is covered only where x and y are the principal axes of both sections."
        refuse(
            [
                ("section", not has_cell, "An insert needs a hollow post, given by its shape."),
                ("insert_section", not (section.is_principal and post.section.is_principal), skewed),
                (
                    "insert_height",
                    member.length > post.length,
                    "The insert is taller than the post. Enter a smaller value.",
                ),
            ]
        )
        along, across = _gaps(post.section, section)
        refuse([("insert_section", min(along, across) < -_ROUNDING, "The insert does not fit inside the post.")])
        gaps = (max(along, 0.0), max(across, 0.0)) if self.insert_gap is None else (self.insert_gap, self.insert_gap)
        member = replace(member, L_b=_unbraced_length(member, gaps))
        if not (plate and filler):
            return Insert(member, gaps)
        parts = {"insert_material": Part(member.metal, max(section.thicknesses)), "plate": plate}
        joint = welded_joint("fillet", self.insert_weld, filler, parts, context.units, base_name="Plate")
        try:
            return Insert(member, gaps, WeldGroup(joint, all_round(section, groove=False), member_is_checked=True))
        except InputError as error:
            raise error.moved_to("insert_section") from None

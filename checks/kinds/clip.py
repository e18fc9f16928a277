"""An angle or a tee between a member and a wall, a slab or a beam."""

from collections.abc import Mapping

from checks.analysis.fastener_group import GroupLoads
from checks.codes.editions import ADM2015, ADM2020
from checks.codes.parts import cite_metal
from checks.inputs import Context, Inputs, Legend
from checks.inputs.anchor_loads import LoadLevelInputs, force_field
from checks.inputs.clips import ClipInputs
from checks.inputs.links import ForcesFrom
from checks.kinds import Kind
from checks.kinds._anchors import EXAMPLE_ANCHOR
from checks.sheet import Prose, Sheet
from checks.sketches.clip import clip_sketch
from checks.structures.attachments.clip import check_clip
from checks.structures.attachments.supports import name_standard


class _Forces(Inputs):
    _loads = Legend("Required strengths, at the member's fasteners")
    forces = ForcesFrom({"tension": "P", "Vx": "Vx", "Vy": "Vy"}, beam_axis="x", own_loop=True)
    tension = force_field("Tension", "P", "Away from the support. Negative presses on it.")
    Vy = force_field("Shear along the clip", "V_y", "Positive is toward the top.")
    Vx = force_field("Shear across the stem", "V_x", "Positive is to the right, toward an angle's toe.")


class LoadedClipInputs(LoadLevelInputs, _Forces, ClipInputs):
    pass


def _forces(values: Mapping[str, float]) -> GroupLoads:
    return GroupLoads((0.0, 0.0), values["Vx"], values["Vy"], values["tension"])


def run(sheet: Sheet, inputs: LoadedClipInputs, context: Context) -> None:
    clip = inputs.clip(context)
    base = clip.anchors.holes
    sheet.subject = f"{inputs.shape.capitalize()} clip, on {inputs.support}"
    sheet.given(
        "{shape} of {row}, {L=} long. Its base is {b=} by {t=}, and its stem is {d=} by {t_s=}.",
        shape="A tee" if clip.tee else "An angle",
        row=cite_metal(sheet, base.part.metal),
        L=clip.length,
        b=clip.width,
        t=base.part.thickness,
        d=clip.depth,
        t_s=clip.t_s,
    )
    sheet.given(
        "The anchors are {where}, in holes of {D_h=}. The member's fasteners are {e=} from the support.",
        where=Prose("in two lines {g=} apart" if clip.tee else "{g=} from the heel", g=clip.gage),
        D_h=base.diameter,
        e=clip.stand_off,
    )
    for name, line in (("anchors", clip.anchors), ("fasteners in the member", clip.fasteners)):
        if line.n > 1:
            sheet.given("Each line has {n} {name} at {s=}.", name=name, n=str(line.n), s=line.spacing)
    if base.slot:
        sheet.given("The anchors are in slots of {L_s=} along the clip.", L_s=base.slot_length)
    demands = inputs.demands(sheet, context, clip.support, _forces)
    sheet.required("Whether the clip's legs, the fasteners in both, and the parts that they fasten to are adequate.")
    shares = check_clip(sheet, clip, demands)
    sheet.sketch(lambda: clip_sketch(sheet, clip, shares))
    sheet.note("The clip is extruded or bent, and is not welded. Its holes may be punched.")
    name_standard(sheet, clip.support)


KIND = Kind(
    name="clip",
    title="Clip",
    group="Connections",
    summary="An angle or a tee from a member to a wall, slab or beam: both legs, prying, slots and all its fasteners.",
    inputs=LoadedClipInputs,
    example={
        "material": "6061-T6 B221",
        "thickness": "3/8 in",
        "length": "6 in",
        "width": "3 in",
        "depth": "4 in",
        "gage": "1.75 in",
        "anchors": 2,
        "anchor_spacing": "4 in",
        "stand_off": "2.5 in",
        "fasteners": 2,
        "fastener_spacing": "3 in",
        "member": {
            "size": "3/8",
            "bolt_material": "F593C",
            "part2": {"material": "6063-T6 B221", "thickness": "1/8 in"},
            "edge_distance": "1 in",
        },
        "anchor": EXAMPLE_ANCHOR,
        "concrete": {"fc": "4000 psi", "thickness": "8 in", "edge_top": "4 in"},
        "tension": "600 lb",
        "Vy": "-200 lb",
        "load_case": "W",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    small_units=True,
)

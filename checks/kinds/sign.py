"""A solid sign on one or more posts, from its dimensions and its site."""

from checks.codes.asce7.signs import Sign, sign_loads
from checks.codes.asce7.standard import length, pressure
from checks.codes.asce7.velocity import RIGID_G
from checks.codes.editions import ADM2015, ADM2020
from checks.inputs import Context
from checks.inputs.signs import SignInputs
from checks.kinds import Kind
from checks.kinds._generated import Generator, state_site
from checks.sheet import Prose, Sheet
from checks.structures.generated.draft import Draft, Sections
from checks.structures.generated.earthquake import add_earthquake, on_panel, shaking
from checks.structures.generated.site import member_wind
from checks.structures.signs.layout import PostedSign, add_wind, lay_out, roles
from materials.units import FORCE, PRESSURE


def _state(sheet: Sheet, inputs: SignInputs, sign: PostedSign) -> None:
    sheet.given(
        "A solid panel {B=} wide and {s=} high, with its top at {h=}, weighs {D}. It spans up and down between {rails} "
        "rails, which are {joined} to {posts}. x is square to the face, and y runs from its left end.",
        B=length(sign.B),
        s=length(sign.s),
        h=length(sign.h),
        D=pressure(inputs.dead),
        rails=str(sign.rails),
        joined="welded" if sign.welded else "bolted rigidly",
        posts=Prose("{n} posts at {s}", n=str(sign.posts), s=length(sign.post_spacing))
        if sign.posts > 1
        else "one post",
    )
    held = "welded to base plates" if sign.on_plates else "set in footings"
    sheet.given("The posts are {held}, and are fixed at the ground.", held=held)
    state_site(sheet, inputs)
    if inputs.G:
        sheet.given("The engineer's gust-effect factor is {G}.", G=f"{inputs.G:g}")
    sheet.note("The panel stiffens nothing, and its weight acts in the plane of the posts.")
    sheet.note("The force of case B is applied as a pressure that varies in a straight line across the width.")
    sheet.not_checked("The panel and its fasteners, the footings, vortex shedding, galloping and ice.")


def run(sheet: Sheet, inputs: SignInputs, context: Context) -> None:
    from checks.structures.signs.frequency import check_rigid

    sign, wind = inputs.sign(), inputs.wind(G=inputs.G or RIGID_G)
    sheet.subject = f"Sign on {sign.posts} post{'s' * (sign.posts > 1)}"
    sheet.required("Its wind; whether it is stable, and every member strong and stiff enough; and its reactions.")
    _state(sheet, inputs, sign)
    with sheet.within_scope():
        loads = sign_loads(sheet, wind, Sign(sign.h, sign.B, sign.s))
    # A lone post is as open as a frame can be, which gives the greatest force coefficient.
    on_members = member_wind(sheet, wind, sign.h, 0.05 * sign.B * sign.h, sign.B * sign.h)
    for name, load, dimension in (("F", loads.F, FORCE), ("F_C", loads.F_C, FORCE), ("p", loads.p, PRESSURE)):
        sheet.load(name, load, dimension, case="W", standard=inputs.standard)
    quake = shaking(sheet, inputs.SDS, inputs.risk, "free", inputs.dead)

    def draw(draft: Draft, sections: Sections) -> None:
        lay_out(draft, sign)
        draft.pressure(draft.case("D", "The panel, and the frame's own weight"), sign.face, inputs.dead)
        add_wind(draft, sign, loads, on_members, sections)
        add_earthquake(draft, quake, sections, on_panel(draft, sign.face))

    settings = {"drift_limit": inputs.drift_limit}
    found = Generator(inputs, context, roles(sign, inputs.deflection_limit), draw, settings).check(sheet)
    if not inputs.G:
        check_rigid(sheet, found, loads.F, inputs.dead * sign.B * sign.s)


KIND = Kind(
    name="sign",
    title="Sign",
    group="Beams and assemblies",
    summary="A sign on one or more posts, from its dimensions: wind in cases A to C, the twist, sizes and anchors.",
    inputs=SignInputs,
    example={
        "width": "8 ft",
        "panel_height": "4 ft",
        "height": "10 ft",
        "post_count": 2,
        "V": "115 mph",
        "exposure": "C",
        "SDS": 0.3,
        "dead": "4 psf",
        "material": "6061-T6 B221",
        "filler": "5356",
        "posts": "RT 6 x 6 x 0.125",
        "rails": "RT 2 x 2 x 0.125",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    slow=True,
    drafts_frame=True,
)

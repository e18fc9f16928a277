"""A canopy from its dimensions and its site: on posts, on a wall and posts, or hung from a wall."""

from checks.codes.asce7.coefficients import Entered
from checks.codes.asce7.drifts import Step, sliding_snow, step_drifts
from checks.codes.asce7.standard import length, pressure
from checks.codes.editions import ADM2015, ADM2020, UncoveredError
from checks.inputs import Context
from checks.inputs.canopies import SUPPORTS, CanopyInputs
from checks.kinds import Kind
from checks.kinds._generated import Generator, state_site
from checks.sheet import Prose, Sheet
from checks.structures.canopies.gravity import CanopySnow, add_roof_live, add_snow
from checks.structures.canopies.layout import Canopy, lay_out, roles
from checks.structures.canopies.wind import FLOWS, CanopyWind, add_wind, attached, free_standing
from checks.structures.generated.draft import Draft, Sections
from checks.structures.generated.earthquake import add_earthquake, on_panel, shaking
from checks.structures.generated.site import open_air_snow
from materials.units import FORCE, PRESSURE, Quantity

_LEAST_TO_DRAIN = 1.19  # Degrees, or 1/4 on 12.


def _state(sheet: Sheet, inputs: CanopyInputs, c: Canopy) -> None:
    sheet.given(
        "The canopy is {L=} by {B=} in plan, {slope}, with its low edge {z} above the ground. It has {rafters} rafters "
        "at {s}, in {bays} between {what}. x runs along the rafters, from {start}.",
        L=length(c.L),
        B=length(c.B),
        slope=Prose("sloped at {theta=}", theta=c.slope) if c.slope else "flat",
        z=length(c.low),
        rafters=str(c.rafters),
        s=length(c.spacing),
        bays=f"{c.bays} bay{'s' * (c.bays > 1)}",
        what="hangers" if c.support == "hung" else "posts",
        start="the high edge" if c.is_free else "the wall",
    )
    joints = "welded and rigid" if c.welded else "pinned, and each beam spans simply between two posts"
    sheet.given(
        "Its joints are {joints}.{wall}", joints=joints, wall=" Each rafter is pinned to the wall." * (not c.is_free)
    )
    if c.support == "hung":
        sheet.given(
            "Each hanger is pinned to the wall {rise} above the canopy, and to a rafter {reach} from the wall. Under "
            "uplift it is a strut.",
            rise=length(c.hanger_rise),
            reach=length(c.hanger_reach),
        )
    else:
        sheet.given("The posts are welded to base plates, which the foundations hold fixed.")
    if not c.is_free:
        heights = {"h_e": length(inputs.eave_height), "h": length(inputs.roof_height)}
        sheet.given("The building's eave is at {h_e=}, and its mean roof height is {h=}.", **heights)
    state_site(sheet, inputs)
    sheet.given(
        "The deck and its fixtures weigh {D}. The roof live load is {p}, or a worker of {P}.",
        D=pressure(inputs.dead),
        p=pressure(inputs.roof_live),
        P=Quantity(inputs.worker, FORCE),
    )
    sheet.note("The deck braces nothing, and is not a diaphragm.")
    if c.slope < _LEAST_TO_DRAIN:
        sheet.note("Warning: a roof flatter than 1/4 on 12 can pond. It is taken to drain freely over its edge.")
    sheet.not_checked(
        "The deck and its fasteners, the {held}, rain and ice.",
        held="foundations" if c.is_free else "building",
    )


def _wind(sheet: Sheet, inputs: CanopyInputs, c: Canopy) -> CanopyWind:
    if c.is_free:
        flows = FLOWS if inputs.flow == "both" else (inputs.flow,)
        on_frame = inputs.CNW_A, inputs.CNL_A, inputs.CNW_B, inputs.CNL_B
        return free_standing(sheet, inputs.wind(), c, flows, on_frame, Entered(inputs.CN_positive, inputs.CN_negative))
    entered = Entered(inputs.GCp_positive, inputs.GCp_negative)
    return attached(sheet, inputs.wind(), c, inputs.roof_height, inputs.eave_height, entered)


def _snow(sheet: Sheet, inputs: CanopyInputs, c: Canopy) -> CanopySnow:
    snow = inputs.snow(inputs.W2)
    balanced = open_air_snow(sheet, snow, inputs.exposure, inputs.roof_exposure, c.slope, c.L)
    sheet.load("p_uniform", balanced.uniform, PRESSURE, case="S", standard=inputs.standard)
    if not (inputs.step and inputs.upper_length):
        sheet.note("No higher roof is taken to stand within 20 ft (6 m) of the canopy, so there is no drift.")
        return CanopySnow(balanced)
    sheet.given(
        "The wall rises {h_r=} above the canopy, and the upper roof's length is {l_u=}.",
        h_r=length(inputs.step),
        l_u=length(inputs.upper_length),
    )
    drifts = step_drifts(sheet, snow, balanced.p_s, Step(inputs.step, inputs.upper_length, c.L))
    sheet.load("pd", drifts.governing.p_d, PRESSURE, case="S", standard=inputs.standard)
    if inputs.upper_slope is None:
        sheet.note("The upper roof is taken to shed no snow onto the canopy. If it slopes this way, give its slope.")
        return CanopySnow(balanced, drifts)
    sheet.note("The upper roof is taken to be smooth, to slope over its whole length, and to have the canopy's $p_f$.")
    return CanopySnow(balanced, drifts, sliding_snow(sheet, balanced.p_f, inputs.upper_slope, inputs.upper_length))


def run(sheet: Sheet, inputs: CanopyInputs, context: Context) -> None:
    canopy = inputs.canopy()
    sheet.subject = f"Canopy, {SUPPORTS[canopy.support].lower()}"
    sheet.required("Its loads; whether it is stable, and every member strong and stiff enough; its reactions.")
    _state(sheet, inputs, canopy)
    try:
        wind = _wind(sheet, inputs, canopy)
    except UncoveredError as error:
        with sheet.part("Wind"):
            sheet.not_covered("wind", "{reason}", reason=str(error))
        return
    for name, p in wind.cladding._asdict().items():
        sheet.load(f"p_{name}", p, PRESSURE, case="W1" if p > 0 else "W2", standard=inputs.standard)
    snow = _snow(sheet, inputs, canopy) if inputs.pg else None
    form, p_f = "free" if canopy.is_free else "carried", snow.balanced.p_f if snow else 0.0
    quake = shaking(sheet, inputs.SDS, inputs.risk, form, inputs.dead, p_f)

    def draw(draft: Draft, sections: Sections) -> None:
        lay_out(draft, canopy)
        draft.pressure(draft.case("D", "The deck, and the frame's own weight"), canopy.deck, inputs.dead)
        add_roof_live(draft, canopy, inputs.roof_live, inputs.worker)
        if snow:
            add_snow(draft, canopy, snow)
        add_wind(draft, canopy, wind, sections)
        add_earthquake(draft, quake, sections, on_panel(draft, canopy.deck))

    settings = {"drift_limit": None if canopy.support == "hung" else inputs.drift_limit}
    Generator(inputs, context, roles(canopy, inputs.deflection_limit), draw, settings).check(sheet)


KIND = Kind(
    name="canopy",
    title="Canopy",
    group="Beams and assemblies",
    summary="A carport, patio cover or hung canopy from its dimensions: wind, snow, frame, sizes, joints and anchors.",
    inputs=CanopyInputs,
    example={
        "support": "posts",
        "projection": "12 ft",
        "length": "20 ft",
        "height": "9 ft",
        "joints": "bolted",
        "V": "115 mph",
        "exposure": "C",
        "pg": "25 psf",
        "SDS": 0.3,
        "dead": "3 psf",
        "material": "6061-T6 B221",
        "filler": "5356",
        "rafters": "RT 5 x 2 x 1/8",
        "beams": "RT 5 x 2 x 1/8",
        "posts": "RT 4 x 4 x 0.125",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    slow=True,
    drafts_frame=True,
)

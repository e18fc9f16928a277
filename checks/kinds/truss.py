"""A Pratt or Warren truss from its dimensions and its site: one of a flat roof, or the two of a gangway."""

from checks.codes.asce7.cladding import Building, roof_pressures
from checks.codes.asce7.coefficients import Pair, effective_area
from checks.codes.asce7.free_roofs import FreeRoof, free_roof_cladding
from checks.codes.asce7.snow import Balanced
from checks.codes.asce7.standard import length, pressure
from checks.codes.editions import ADM2015, ADM2020, UncoveredError
from checks.inputs import Context
from checks.inputs.trusses import TrussInputs
from checks.kinds import Kind
from checks.kinds._generated import Drawing, Generator, state_site
from checks.sheet import Sheet
from checks.structures.generated.draft import Draft, Sections
from checks.structures.generated.earthquake import add_earthquake, on_panel, shaking
from checks.structures.generated.site import member_wind, open_air_snow
from checks.structures.trusses.layout import Truss, lay_out, roles
from checks.structures.trusses.loads import Guard, add_gangway_wind, add_roof_loads, add_walkers, deck_wind
from materials.units import FORCE, LINE_LOAD, Quantity


def _snow(sheet: Sheet, inputs: TrussInputs) -> Balanced | None:
    return open_air_snow(sheet, inputs.snow(), inputs.exposure, inputs.roof_exposure) if inputs.pg else None


def _gangway(sheet: Sheet, inputs: TrussInputs, truss: Truss) -> Drawing:
    sheet.given(
        "Two of them stand {b} apart, on a floor beam at each panel point and a brace in each panel. Every joint is "
        "welded. Only the U-frames, of a floor beam and two verticals, hold the top chords.",
        b=length(truss.width),
    )
    sheet.given("It is level. One end is pinned and the other rolls, and the left bearings hold it sideways.")
    sheet.given(
        "The deck weighs {D}, and spans onto the {onto}. The live load is {L}. The top chords are the guards, and "
        "take {w} or {P} with it. Infill closes {infill} of each side.",
        D=pressure(inputs.dead),
        onto="bottom chords" if truss.deck_across else "floor beams",
        L=pressure(inputs.live),
        w=Quantity(inputs.guard_line, LINE_LOAD),
        P=Quantity(inputs.guard_point, FORCE),
        infill=f"{inputs.infill:.0%}",
    )
    wind, outline = inputs.wind(), truss.span * truss.depth
    on_deck = deck_wind(sheet, wind, inputs.height)
    on_members = member_wind(sheet, wind, inputs.height, 0.05 * outline, outline)
    snow = _snow(sheet, inputs)
    sheet.note("Both trusses take the whole wind, with no shielding. The deck braces nothing.")
    sheet.note(
        "The U-frames' corners are taken as rigid. A floor beam on a thin chord wall is softer: stiffen the joint."
    )
    sheet.not_checked("The deck, the infill, the hinges and rollers, a float's movement, and ice.")
    quake = shaking(sheet, inputs.SDS, inputs.risk, "carried", inputs.dead, snow.p_f if snow else 0.0)

    def draw(draft: Draft, sections: Sections) -> None:
        lay_out(draft, truss)
        draft.pressure(draft.case("D", "The deck, and the frame's own weight"), truss.deck, inputs.dead)
        add_walkers(draft, truss, inputs.live, Guard(inputs.guard_line, inputs.guard_point))
        if snow:
            draft.pressure(draft.case("S", "Uniform snow"), truss.deck, snow.uniform)
        add_gangway_wind(draft, truss, on_deck, on_members, inputs.infill, sections)
        add_earthquake(draft, quake, sections, on_panel(draft, truss.deck))

    return draw


def _roof_wind(sheet: Sheet, inputs: TrussInputs, truss: Truss) -> Pair:
    wind, A = inputs.wind(), effective_area(sheet, truss.span, truss.width)
    sheet.note("The whole span takes the cladding pressures of the roof's worst zone.")
    if inputs.enclosure != "open":
        building = Building(inputs.height, None, "flat", 0.0, inputs.enclosure, inputs.parapet)
        return roof_pressures(sheet, wind, building, A).pressures
    found = []
    for flow in ("clear", "obstructed"):
        with sheet.component(flow, f"{flow.capitalize()} flow") as own:
            roof = FreeRoof("monoslope", 0.0, inputs.height, truss.span, inputs.roof_length, flow)
            found.append(free_roof_cladding(own, wind, roof, A).pressures)
    return Pair(max(each.positive for each in found), min(each.negative for each in found))


def _roof(sheet: Sheet, inputs: TrussInputs, truss: Truss) -> Drawing:
    sheet.given(
        "Its chords are continuous, and its web members are {joined}. It is held out of its plane at the bearings, and "
        "at each panel point of {chords}.",
        joined="welded" if truss.welded else "pinned",
        chords="both chords" if truss.bottom_braced else "the top chord",
    )
    sheet.given(
        "The top chord carries {s} of flat roof all along its length. The roof weighs {D}, and its live load is {L}.",
        s=length(truss.width),
        D=pressure(inputs.dead),
        L=pressure(inputs.roof_live),
    )
    wind, snow = _roof_wind(sheet, inputs, truss), _snow(sheet, inputs)
    if inputs.drift:
        sheet.given("A drift adds {p_d=} over the whole span.", p_d=pressure(inputs.drift))
    elif snow:
        sheet.note("No wall or parapet is taken to drift snow onto this truss. If one does, enter the surcharge.")
    sheet.note("The truss takes no part in the building's lateral system, and no wind across its plane.")
    sheet.not_checked("The roof deck, the braces, rain and ponding, and ice.")
    quake = shaking(sheet, inputs.SDS, inputs.risk, "braced", inputs.dead)

    def draw(draft: Draft, sections: Sections) -> None:
        lay_out(draft, truss)
        add_roof_loads(draft, truss, inputs.dead, inputs.roof_live, snow, inputs.drift, wind)
        add_earthquake(draft, quake, sections, lambda case, p, way: draft.line(case, "Top", p * truss.width, way))

    return draw


def run(sheet: Sheet, inputs: TrussInputs, context: Context) -> None:
    truss, pattern = inputs.truss(), inputs.pattern.capitalize()
    sheet.subject = f"Gangway, {pattern} pony trusses" if truss.is_gangway else f"{pattern} roof truss"
    sheet.required("Its loads; whether it is stable, and every member strong and stiff enough; and its reactions.")
    sheet.given(
        "A {pattern} truss spans {L=} in {n} panels. It is {d=} deep, with its top chord at {h=}.",
        pattern=pattern,
        L=length(truss.span),
        n=str(truss.panels),
        d=length(truss.depth),
        h=length(inputs.height),
    )
    state_site(sheet, inputs)
    try:
        draw = (_gangway if truss.is_gangway else _roof)(sheet, inputs, truss)
    except UncoveredError as error:
        with sheet.part("Wind"):
            reason = str(error).partition(" To go on")[0]
            sheet.not_covered("wind", "{reason} Use a frame, with pressures of your own.", reason=reason)
        return
    Generator(inputs, context, roles(truss, inputs.deflection_limit), draw, {}).check(sheet)


KIND = Kind(
    name="truss",
    title="Truss or gangway",
    group="Beams and assemblies",
    summary="A Pratt or Warren roof truss, or a pony-truss gangway on its U-frames: loads, sizes and joints.",
    inputs=TrussInputs,
    example={
        "use": "roof",
        "span": "20 ft",
        "depth": "2.5 ft",
        "spacing": "6 ft",
        "height": "14 ft",
        "V": "115 mph",
        "exposure": "C",
        "pg": "25 psf",
        "SDS": 0.3,
        "dead": "4 psf",
        "material": "6061-T6 B221",
        "filler": "5356",
        "top_chord": "RT 2.5 x 2.5 x 0.125",
        "bottom_chord": "RT 2.5 x 2.5 x 0.125",
        "verticals": "RT 1.5 x 1.5 x 0.125",
        "diagonals": "RT 1.5 x 1.5 x 0.125",
    },
    editions=(ADM2020, ADM2015),
    run=run,
    slow=True,
    drafts_frame=True,
)

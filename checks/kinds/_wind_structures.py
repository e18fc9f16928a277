"""The wind calculation's surfaces that stand free: free roofs, signs and open frames."""

from checks.codes.asce7.coefficients import Entered, Pair
from checks.codes.asce7.free_roofs import BANDS, FreeRoof, free_roof_cladding, free_roof_pressures
from checks.codes.asce7.signs import MOST_OPEN_SOLIDITY, Sign, open_frame_loads, sign_loads
from checks.codes.asce7.standard import at_most, length
from checks.codes.asce7.velocity import Velocity, Wind
from checks.codes.editions import UncoveredError
from checks.inputs.wind import WindInputs
from checks.kinds._loads import Loads
from checks.kinds._wind_cladding import add_cladding, add_pressures, roof_slope, wind_area
from checks.sheet import Prose, Sheet
from checks.sketches.wind_curves import stepped_plot
from checks.sketches.wind_structures import free_roof_sketch, open_frame_sketch, sign_sketch
from checks.sketches.wind_zones import free_roof_zones
from materials.errors import InputError
from materials.units import FORCE, MOMENT, SPAN, SURFACE, Quantity


def _needed(inputs: WindInputs, *names: str) -> list[float]:
    fields, values = WindInputs.fields(), vars(inputs)
    if missing := {name: f"{fields[name].label} is required for this surface." for name in names if not values[name]}:
        raise InputError(missing)
    return [values[name] for name in names]


def _free_roof(sheet: Sheet, inputs: WindInputs, L: float, B: float) -> FreeRoof:
    slope = roof_slope(inputs) or 0.0
    if inputs.roof == "hip":
        raise UncoveredError("ASCE 7 has no coefficients for a hipped free roof. Choose pitched, and enter your own.")
    if inputs.roof in (None, "flat") and slope >= 7.5:
        raise InputError("Say whether this roof is monoslope or pitched.", "roof")
    shape = "pitched" if inputs.roof in ("pitched", "gable") else "monoslope"
    sheet.given(
        "A {shape} free roof with a slope of {theta=}, at a mean height of {h=}. In plan it is {L=} across the ridge "
        "and {B=} along it. The flow below is {flow}.",
        shape=shape,
        theta=slope,
        h=length(inputs.height),
        L=length(L),
        B=length(B),
        flow=inputs.flow,
    )
    if inputs.flow == "clear":
        sheet.note("The space below stays at least half open. Where goods or vehicles may fill it, check both flows.")
    return FreeRoof(shape, slope, inputs.height, L, B, inputs.flow, inputs.fascia or 0.0)


def free_roof(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet = loads.sheet
    roof = _free_roof(sheet, inputs, *_needed(inputs, "length", "width"))
    found = free_roof_pressures(sheet, wind, roof, (inputs.CNW_A, inputs.CNL_A, inputs.CNW_B, inputs.CNL_B))
    sheet.sketch(lambda: free_roof_sketch(roof, found, sheet.units))
    add_pressures(
        loads, found.envelope, "Greatest downward pressure, with the minimum", "Greatest uplift, with the minimum"
    )
    for case, halves in found.across.items():
        repeated = case[1:] == "180" and halves == found.across[f"{case[0]}0"]
        for half, p in halves._asdict().items():
            title = "" if repeated else f"Case {case[0]}, direction {case[1:]}, {half} half"
            loads.add(f"{case}.{half}", p, "W1" if p > 0 else "W2", title)
    for case, pressures in found.along.items():
        for number, (band, p) in enumerate(zip(BANDS, pressures, strict=True), 1):
            loads.add(f"{case}90.band{number}", p, "W1" if p > 0 else "W2", f"Case {case}, along the ridge, {band}")
    if found.F_fascia:
        loads.add("F_fascia", found.F_fascia, "W", "Horizontal force on the fascias", FORCE)
    if found.F_min:
        loads.add("F_min", found.F_min, "W", "Least horizontal force on the roof", FORCE)
    return found.velocity


def free_roof_purlins(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet = loads.sheet
    if not (side := inputs.length or inputs.width):
        raise InputError("Give the roof's length and its width in plan.", "length")
    if not (inputs.length and inputs.width):
        sheet.note("Only one plan dimension is given. It is taken as the least, and as the length along the wind.")
    roof, A = _free_roof(sheet, inputs, side, inputs.width or side), wind_area(sheet, inputs)
    found = free_roof_cladding(sheet, wind, roof, A, inputs.zone, Entered(inputs.CN_positive, inputs.CN_negative))
    sheet.sketch(lambda: free_roof_zones(roof, found, sheet.units))
    add_cladding(loads, found, "CN")
    if found.zones:
        with sheet.part("Coefficient against area"):
            sheet.figure(lambda: stepped_plot(roof, found, A, sheet.units), "The coefficients, marked at this area.")
    return found.velocity


def sign(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet, (B, s), solidity = loads.sheet, _needed(inputs, "width", "panel_height"), inputs.solidity or 1.0
    _check_outline(inputs, B, s)
    if at_most(solidity, MOST_OPEN_SOLIDITY):
        raise InputError("With 30% or more of it open, this is an open sign. Choose that surface.", "solidity")
    panel = Sign(inputs.height, B, s, solidity, inputs.area, inputs.return_wall or 0.0)
    sheet.given(
        "The panel is {B=} wide and {s=} high, with its top at {h=}. It is {share} solid.{area}",
        B=length(B),
        s=length(s),
        h=length(panel.h),
        share=f"{solidity:.0%}",
        area=Prose(" Its gross area is {A_s=}.", A_s=Quantity(panel.area, SURFACE)) if panel.area else "",
    )
    found = sign_loads(sheet, wind, panel, inputs.Cf)
    sheet.sketch(lambda: sign_sketch(panel, found, sheet.units))
    sheet.value("Cf", found.C_f)
    loads.add("F", found.F, "W", "Force in cases A and B", FORCE)
    sheet.load_found("z_F", "Its height above the ground", found.z_F, SPAN)
    sheet.load_found("e", "Its offset from the center in case B", found.e, SPAN)
    loads.add("p", found.p, "W", "Its pressure on the face")
    loads.add("F_AB", found.F, "W", dimension=FORCE)
    loads.add("p_AB", found.p, "W")
    if found.regions:
        loads.add("F_C", found.F_C, "W", "Force in case C", FORCE)
        sheet.load_found("e_C", "Its offset from the center", found.e_C, SPAN)
    for number, region in enumerate(found.regions, 1):
        loads.add(f"C.region{number}", region.p, "W")
    greatest = max([found.p, *(region.p for region in found.regions)])
    add_pressures(loads, Pair(greatest, -greatest), "Greatest pressure on any part of the face", "")
    loads.add("F_max", max(found.F, found.F_C), "W", "Greatest force in any case" if found.regions else "", FORCE)
    loads.add("M", max(found.F, found.F_C) * found.z_F, "W", "Greatest overturning moment at the ground", MOMENT)
    loads.add("T", max(found.F * found.e, found.F_C * found.e_C), "W", "Greatest torque about the center", MOMENT)
    if found.F_C > found.F:
        sheet.note("Warning: case C gives a greater force than F. The greater of the two is F_max.")
        loads.withhold("F", "Case C is greater. Link to F_max, or to F_AB for cases A and B alone.")
        loads.withhold("p", "Case C is greater. Link to p_positive, or to p_AB for cases A and B alone.")
    return found.velocity


def _check_outline(inputs: WindInputs, B: float | None, s: float | None) -> None:
    if s and not at_most(s, inputs.height):
        raise InputError("The panel is taller than the height of its top.", "panel_height")
    if B and s and inputs.area and not at_most(inputs.area, B * s * 1.001):
        raise InputError("This is more than the width times the panel's height.", "area")


def open_frame(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet, h, B, s = loads.sheet, inputs.height, inputs.width, inputs.panel_height
    _check_outline(inputs, B, s)
    if inputs.area and B and s:
        A_f, solidity = inputs.area, inputs.area / (B * s)
        if inputs.solidity and abs(inputs.solidity - solidity) > 0.01:
            raise InputError(f"The solid area is {solidity:.3g} of the outline. Give one or the other.", "solidity")
    elif inputs.area:
        A_f, solidity = _needed(inputs, "area", "solidity")
    else:
        B, s, solidity = _needed(inputs, "width", "panel_height", "solidity")
        A_f = solidity * B * s
    if not at_most(solidity, MOST_OPEN_SOLIDITY):
        raise InputError("With less than 30% of it open, this is a solid sign. Choose that surface.", "solidity")
    z = h - (s or 0) / 2
    sheet.given(
        "An open frame with its top at {h=}, and a solid area of {A_f=}.{round}",
        h=length(h),
        A_f=Quantity(A_f, SURFACE),
        round=Prose(" Its members are round, with {D=}.", D=inputs.diameter) if inputs.diameter else "",
    )
    sheet.note(
        "The centroid of the solid area is taken at {where}.", where="the frame's mid-height" if s else "its top"
    )
    found = open_frame_loads(sheet, wind, z, A_f, solidity, inputs.diameter, inputs.Cf)
    sheet.sketch(lambda: open_frame_sketch(h, B, s, found.F, sheet.units))
    sheet.value("Cf", found.C_f)
    sheet.value("A", A_f, SURFACE)
    loads.add("F", found.F, "W", "Force on the frame", FORCE)
    sheet.load_found("z_F", "Its height above the ground", z, SPAN)
    add_pressures(loads, Pair(found.p, -found.p), "Pressure on the solid area", "")
    loads.add("M", found.F * z, "W", "Overturning moment at the ground", MOMENT)
    return found.velocity

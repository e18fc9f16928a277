"""The wind calculation's surfaces that belong to a building."""

from collections.abc import Sequence

from checks.codes.asce7.appendages import canopy_pressures, parapet_pressures
from checks.codes.asce7.cladding import Building, Cladding, roof_pressures, solar_pressures, wall_pressures
from checks.codes.asce7.cladding_figures import Figure
from checks.codes.asce7.coefficients import Entered, Pair, effective_area
from checks.codes.asce7.standard import SQUARE_FT, at_most, length
from checks.codes.asce7.velocity import Velocity, Wind
from checks.inputs.wind import WindInputs
from checks.kinds._loads import Loads
from checks.sheet import Prose, Sheet
from checks.sketches.wind_curves import coefficient_plot
from checks.sketches.wind_structures import canopy_sketch, parapet_sketch
from checks.sketches.wind_zones import roof_zones, wall_zones
from materials.errors import InputError
from materials.units import SPAN, SURFACE, Quantity


def wind_area(sheet: Sheet, inputs: WindInputs) -> float:
    span, spacing = inputs.span, inputs.spacing
    if inputs.area and (span or spacing):
        raise InputError("Give either the area, or the span and the spacing.", "area")
    if bool(span) != bool(spacing):
        raise InputError("The effective wind area needs both the span and the spacing.", "spacing" if span else "span")
    A = inputs.area or SQUARE_FT
    if span and spacing:
        sheet.given("The member spans {L=}, at a spacing of {s=}.", L=length(span), s=length(spacing))
        # A solar panel's equalization goes by the area that is really carried.
        A = span * spacing if inputs.surface == "solar" else effective_area(sheet, span, spacing)
    elif inputs.area:
        sheet.given("The effective wind area is {A=}.", A=Quantity(A, SURFACE))
    else:
        sheet.note("No effective wind area is given, so the greatest coefficients are used, as for a fastener.")
    sheet.value("A", A, SURFACE)
    return A


def roof_slope(inputs: WindInputs) -> float | None:
    """None where neither the roof nor its slope is given."""
    if inputs.slope is None and inputs.roof not in (None, "flat"):
        raise InputError(f"A {inputs.roof} roof needs its slope.", "slope")
    return 0.0 if inputs.roof == "flat" and inputs.slope is None else inputs.slope


def _building(sheet: Sheet, inputs: WindInputs, h: float) -> Building:
    slope, shape = roof_slope(inputs), "gable" if inputs.roof == "pitched" else inputs.roof or "flat"
    if shape == "flat" and slope and not at_most(slope, 7) and (inputs.roof or inputs.surface != "wall"):
        raise InputError("A roof steeper than 7° is not flat. Choose monoslope, gable or hip.", "roof")
    if slope is None and inputs.surface != "wall":
        sheet.note("The roof is taken as flat.")
    elif shape == "flat" and slope and slope > 3 and inputs.surface != "wall":
        sheet.note("The roof is taken as a low gable or hip. A monoslope roof steeper than 3° has curves of its own.")
    if inputs.enclosure is None and inputs.surface in ("wall", "roof"):
        sheet.note("The enclosure is not given, so the most severe class is used: partially enclosed.")
    sheet.given(
        "The building's mean roof height is {h=}.{width}{roof}",
        h=length(h),
        width=Prose(" Its least plan dimension is {B=}.", B=length(inputs.width)) if inputs.width else "",
        roof=Prose(" Its {shape}roof slopes {theta=}.", shape=f"{shape} " * bool(inputs.roof), theta=slope)
        if slope
        else " Its roof is flat." * (slope is not None),
    )
    return Building(h, inputs.width, shape, slope, inputs.enclosure or "partially_enclosed", inputs.parapet)


def _entered(inputs: WindInputs) -> Entered:
    return Entered(inputs.GCp_positive, inputs.GCp_negative)


def add_pressures(loads: Loads, pair: Pair, toward: str, away: str) -> None:
    loads.add("p_positive", pair.positive, "W1", toward, carry=True)
    loads.add("p_negative", pair.negative, "W2", away, carry=True)


def add_cladding(loads: Loads, found: Cladding, symbol: str = "GCp") -> None:
    """The chosen zone's pressures, and every zone's under a name such as `zone2` or, for 1', `zone1p`."""
    zone = f", zone {found.zone}" if found.zone else ""
    add_pressures(loads, found.pressures, f"Pressure toward the surface{zone}", f"Suction{zone}")
    loads.sheet.value(f"{symbol}_positive", found.coefficients.positive)
    loads.sheet.value(f"{symbol}_negative", found.coefficients.negative)
    for name, pair in found.zones.items():
        prefix = "zone" + name.replace("'", "p")
        loads.add(f"{prefix}.p_positive", pair.positive, "W1")
        loads.add(f"{prefix}.p_negative", pair.negative, "W2")
    if found.a:
        loads.sheet.load_found("a", "Width of the edge zones", found.a, SPAN)


def _plot(sheet: Sheet, curves: Sequence[tuple[Figure | None, str | None]], A: float) -> None:
    with sheet.part("Coefficient against area"):
        for figure, zone in curves:
            if figure and zone:
                _plot_figure(sheet, figure, zone, A)


def _plot_figure(sheet: Sheet, figure: Figure, zone: str, A: float) -> None:
    sheet.figure(
        lambda: coefficient_plot(figure, zone, A, sheet.units),
        "The curves for {title} ({clause}), marked at this area.",
        title=figure.title,
        clause=figure.clause,
    )


def wall(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet, z = loads.sheet, inputs.component_height
    building, A = _building(sheet, inputs, inputs.height), wind_area(sheet, inputs)
    found = wall_pressures(sheet, wind, building, A, inputs.zone, z, _entered(inputs))
    sheet.sketch(lambda: wall_zones(building, found, sheet.units))
    add_cladding(loads, found)
    _plot(sheet, [(found.figure, found.zone)], A)
    return found.velocity


def roof(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet = loads.sheet
    building, A = _building(sheet, inputs, inputs.height), wind_area(sheet, inputs)
    found = roof_pressures(sheet, wind, building, A, inputs.zone, inputs.overhang, _entered(inputs))
    return _on_roof(loads, building, found, A)


def solar(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet = loads.sheet
    building, A = _building(sheet, inputs, inputs.height), wind_area(sheet, inputs)
    found = solar_pressures(sheet, wind, building, A, inputs.zone, inputs.exposed, inputs.standoff, _entered(inputs))
    return _on_roof(loads, building, found, A)


def _on_roof(loads: Loads, building: Building, found: Cladding, A: float) -> Velocity:
    loads.sheet.sketch(lambda: roof_zones(building, found, loads.sheet.units))
    add_cladding(loads, found)
    _plot(loads.sheet, [(found.figure, found.zone)], A)
    return found.velocity


def parapet(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet, top = loads.sheet, inputs.height
    if inputs.zone not in (None, "2", "3", "4", "5"):
        raise InputError("A parapet is in zone 4 (roof zone 2), or at a corner in zone 5 (roof zone 3).", "zone")
    if inputs.zone is None:
        sheet.note("No zone is given, so the parapet is taken to be at a corner.")
    corner = inputs.zone not in ("2", "4")
    sheet.given("The parapet's top is at {z=}, {where} a corner.", z=length(top), where="at" if corner else "away from")
    building, A = _building(sheet, inputs, inputs.roof_height or top), wind_area(sheet, inputs)
    found = parapet_pressures(sheet, wind, building, top, A, corner, bool(inputs.enclosure), _entered(inputs))
    sheet.sketch(lambda: parapet_sketch(top, found, sheet.units))
    add_pressures(loads, found.pressures, "Case A, toward the roof", "Case B, away from the roof")
    loads.add("windward", found.frame.positive, "W1", "On the building's frame, windward parapet")
    loads.add("leeward", found.frame.negative, "W2", "On the building's frame, leeward parapet")
    if found.skin:
        loads.add("skin.p_positive", found.skin.positive, "W1", "Pressure on one skin")
        loads.add("skin.p_negative", found.skin.negative, "W2", "Suction on one skin")
    _plot(sheet, found.curves, A)
    return found.velocity


def canopy(loads: Loads, inputs: WindInputs, wind: Wind) -> Velocity:
    sheet, h, h_c, h_e = loads.sheet, inputs.height, inputs.canopy_height, inputs.eave_height
    if h_e and not at_most(h_e, h):
        raise InputError(
            "The eave is above the mean roof height. Height is the building's, not the canopy's.", "eave_height"
        )
    if h_c and not h_e and not at_most(h_c, h):
        raise InputError("The canopy is above the building's mean roof height.", "canopy_height")
    sheet.given("The building's mean roof height is {h=}.", h=length(h))
    if h_c and h_e:
        sheet.given("The canopy is at {h_c=}, under an eave at {h_e=}.", h_c=length(h_c), h_e=length(h_e))
    if inputs.slope is None:
        sheet.note("The canopy is taken to slope no more than 2%.")
    A = wind_area(sheet, inputs)
    found = canopy_pressures(sheet, wind, h, A, h_c, h_e, inputs.slope or 0.0, _entered(inputs))
    sheet.sketch(lambda: canopy_sketch(h, h_c, h_e, found.pressures, sheet.units))
    add_pressures(loads, found.pressures, "Net pressure, downward", "Net uplift")
    for side in ("upper", "lower") if found.zones else ():
        loads.add(f"{side}.p_positive", found.zones[side].positive, "W1")
        loads.add(f"{side}.p_negative", found.zones[side].negative, "W2", f"Suction on the {side} surface alone")
    sheet.value("GCp_positive", found.coefficients.positive)
    sheet.value("GCp_negative", found.coefficients.negative)
    _plot(sheet, [(found.figure, "net")], A)
    return found.velocity

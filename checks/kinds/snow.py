"""Snow on one roof, to ASCE 7: balanced, drifted, unbalanced and sliding."""

from checks.codes.asce7.drifts import SLIDING_WIDTH, Step, forms_unbalanced, sliding_snow, step_drifts, unbalanced_snow
from checks.codes.asce7.snow import (
    EXPOSURE_FACTORS,
    IMPORTANCE,
    Balanced,
    Snow,
    SnowRoof,
    balanced_snow,
    snow_density,
    thermal_factor,
)
from checks.codes.asce7.standard import ASCE7_16, ASCE7_22, length, pressure, rests_on
from checks.codes.editions import EDITIONS
from checks.inputs import Context
from checks.inputs.snow import SHELTER, THERMAL, SnowInputs
from checks.kinds import Kind
from checks.kinds._loads import Loads
from checks.sheet import Prose, Sheet
from checks.sketches.snow import drift_sketch, roof_snow_sketch
from materials.errors import InputError
from materials.evidence import SINGLE
from materials.units import DENSITY, NUMBER, SPAN, Quantity

_TOTALS = ("p_uniform", "peak", "sliding.peak", "unbalanced.peak", "unbalanced.rafters")


def run(sheet: Sheet, inputs: SnowInputs, context: Context) -> None:
    snow, step = inputs.snow(inputs.density), _step(inputs)
    loads = Loads.on(sheet, snow.standard)
    sheet.subject = "Snow, with drift" if step else "Snow"
    sheet.given(
        "The ground snow load is {p_g=}, in risk category {risk}{more}.",
        p_g=pressure(snow.p_g),
        risk=snow.risk,
        more=Prose(", so {I_s=}", I_s=Quantity(IMPORTANCE[snow.risk], NUMBER))
        if snow.standard == ASCE7_16
        else Prose(", with {W_2=}", W_2=Quantity(snow.W_2, NUMBER))
        if snow.W_2
        else "",
    )
    C_e, C_t = _exposure_factor(sheet, inputs), _thermal_factor(sheet, inputs, snow)
    roof = SnowRoof(C_e, C_t, inputs.slope, inputs.slippery, inputs.run, inputs.R_value)
    if roof.slope:
        sheet.given(
            "The roof slopes {theta=}{run}. Its surface is {surface}.",
            theta=roof.slope,
            run=Prose(", over a run of {W=}", W=length(roof.run)) if roof.run else "",
            surface="slippery" if roof.slippery else "not slippery",
        )
    sheet.required("The design snow loads, on the horizontal projection.")
    balanced = balanced_snow(sheet, snow, roof)
    _add_balanced(loads, roof, balanced)
    _unbalanced(loads, inputs, snow, balanced)
    if step:
        _drift(loads, snow, balanced, step)
    else:
        sheet.note("No wall, parapet or higher roof is taken to stand near this roof, so there is no drift.")
    _sliding(loads, inputs, balanced)
    # A beam that starts from this calculation must not miss a drift, so it starts with the worst load everywhere.
    greatest = max(sheet.values[name].value for name in _TOTALS if name in sheet.values)
    title = "Greatest load at any point, in any case" if greatest > balanced.uniform else ""
    loads.add("p_greatest", greatest, "S", title, carry=True)
    if inputs.roof is None and not inputs.run and forms_unbalanced(snow, inputs.slope):
        loads.withhold(
            "p_greatest", "A gable or a hip roof of this slope takes unbalanced snow. Give the roof's shape."
        )
    sheet.note(
        "These loads belong in the combinations of {standard}, where snow takes {factors}.",
        standard=snow.standard.name,
        factors=snow.standard.pick("1.6 in LRFD and 1.0 in ASD", "1.0 in LRFD and 0.7 in ASD"),
    )
    sheet.not_checked("Partial loading of continuous spans, ice dams, ponding, and drifts from a separate building.")


def _step(inputs: SnowInputs) -> Step | None:
    if inputs.step is None:
        if inputs.parapet or inputs.lower_length or (inputs.upper_length and inputs.upper_slope is None):
            raise InputError("A drift needs the height of its wall.", "step")
        return None
    if inputs.upper_length is None and not inputs.parapet:
        raise InputError("A drift needs the length of the upper roof, unless the wall is a parapet.", "upper_length")
    if inputs.lower_length is None:
        raise InputError("A drift needs the length of this roof, away from the wall.", "lower_length")
    return Step(inputs.step, inputs.upper_length, inputs.lower_length)


def _exposure_factor(sheet: Sheet, inputs: SnowInputs) -> float:
    if inputs.Ce:
        if inputs.roof_exposure:
            raise InputError("Give either this factor or the exposure of the roof.", "Ce")
        sheet.given("The engineer's exposure factor is {C_e=}.", C_e=inputs.Ce)
        return inputs.Ce
    terrain = inputs.exposure or "B"
    factors = EXPOSURE_FACTORS[terrain]
    shelter = inputs.roof_exposure or max(factors, key=factors.__getitem__)
    if shelter not in factors:
        raise InputError("ASCE 7 has no sheltered roof in windswept terrain. Choose another exposure.", "roof_exposure")
    if not (inputs.exposure and inputs.roof_exposure):
        sheet.note("The terrain or the roof's exposure is not given, so the one that holds the most snow is used.")
    sheet.given(
        "The roof is {shelter}, in terrain {terrain}, so {C_e=} (Table 7.3-1).",
        shelter=SHELTER[shelter].lower(),
        terrain="that is windswept" if terrain == "windswept" else terrain,
        C_e=factors[shelter],
    )
    return factors[shelter]


def _thermal_factor(sheet: Sheet, inputs: SnowInputs, snow: Snow) -> float:
    if inputs.Ct:
        if inputs.thermal:
            raise InputError("Give either this factor or the thermal condition.", "Ct")
        sheet.given("The engineer's thermal factor is {C_t=}.", C_t=inputs.Ct)
        return inputs.Ct
    thermal = inputs.thermal or "unheated"
    if inputs.thermal is None:
        sheet.note("The thermal condition is not given, so the roof is taken as unheated. A freezer holds more snow.")
    if thermal == "heated" and snow.standard == ASCE7_22 and inputs.R_value is None:
        sheet.note("The roof's R-value is not given, so the greatest thermal factor of a heated roof is used.")
    if thermal == "cold" and snow.standard == ASCE7_16:
        rests_on(sheet, SINGLE, "the thermal factor of a cold roof")
    C_t = thermal_factor(snow, thermal, inputs.R_value)
    sheet.given(
        "The thermal condition is {thermal}{insulation}, so {C_t=}.",
        thermal=THERMAL[thermal].lower(),
        insulation=f", with an R-value of {inputs.R_value:g}" if inputs.R_value else "",
        C_t=C_t,
    )
    return C_t


def _add_balanced(loads: Loads, roof: SnowRoof, balanced: Balanced) -> None:
    loads.add("p_uniform", balanced.uniform, "S", "Greatest uniform load: balanced, minimum, or with rain")
    loads.add("pf", balanced.p_f, "S", "Flat roof snow load" if balanced.C_s < 1 else "")
    loads.add("ps", balanced.p_s, "S", "Balanced snow load")
    if balanced.p_m is not None:
        loads.add("pm", balanced.p_m, "S", "Minimum snow load, a case of its own")
    if balanced.with_rain is not None:
        loads.add("p_rain", balanced.with_rain, "S", "Balanced load with rain on snow")
    for name, value in (("Ce", roof.C_e), ("Ct", roof.C_t), ("Cs", balanced.C_s)):
        loads.sheet.value(name, value)


def _unbalanced(loads: Loads, inputs: SnowInputs, snow: Snow, balanced: Balanced) -> None:
    sheet, slope, W, found = loads.sheet, inputs.slope, inputs.run, None
    ridged = inputs.roof in ("gable", "hip")
    if inputs.roof is None and slope and W:
        ridged = True
        sheet.note("The roof's shape is not given, so it is taken as a gable, which also takes unbalanced snow.")
    if ridged:
        if W is None or not slope:
            raise InputError(f"A {inputs.roof} roof needs its slope and its run.", "run" if slope else "slope")
        found = unbalanced_snow(sheet, snow, balanced.p_s, slope, W)
    elif slope and inputs.roof is None:
        sheet.note("Warning: the roof is taken as one slope. For a gable or a hip roof, give its shape and its run.")
    sheet.sketch(lambda: roof_snow_sketch(slope, W, ridged, balanced, found, sheet.units))
    if found:
        loads.add("unbalanced.windward", found.windward, "S", "Unbalanced: on the windward slope")
        loads.add("unbalanced.surcharge", found.surcharge, "S")
        loads.add("unbalanced.peak", balanced.p_s + found.surcharge, "S", "Unbalanced: leeward, next to the ridge")
        sheet.load_found("unbalanced.width", "Unbalanced: the surcharge's extent", found.extent, SPAN)
        sheet.value("unbalanced.hd", found.h_d, SPAN)
        sheet.value("gamma", snow_density(sheet, snow), DENSITY)
        if found.on_rafters:
            loads.add("unbalanced.rafters", found.on_rafters, "S", "Unbalanced: leeward, on simple rafters")


def _drift(loads: Loads, snow: Snow, balanced: Balanced, step: Step) -> None:
    sheet = loads.sheet
    sheet.given(
        "The roof runs {l_l=} out from a {wall} of height {h_r=}.{upper}",
        l_l=length(step.lower_length),
        wall="wall" if step.upper_length else "parapet",
        h_r=length(step.height),
        upper=Prose(" The upper roof's length is {l_u=}.", l_u=length(step.upper_length)) if step.upper_length else "",
    )
    found = step_drifts(sheet, snow, balanced.p_s, step)
    sheet.sketch(lambda: drift_sketch(step, balanced.p_s, found, sheet.units))
    drift = found.governing
    loads.add("pd", drift.p_d, "S", "Drift surcharge at the wall")
    loads.add("peak", found.peak, "S", "Balanced load and drift together, at the wall")
    sheet.load_found("hd", "Height of the drift", drift.h_d, SPAN)
    sheet.load_found("width", "Width of the drift", drift.width, SPAN)
    if found.reach != drift.width and drift.p_d:
        sheet.load_found("reach", "Length of roof under any drift", found.reach, SPAN)
    if found.reach > drift.width and drift.p_d:
        loads.withhold("width", "The other drift is wider. Link to reach and pd_end, or to each side's own width.")
    sheet.value("reach", found.reach, SPAN)
    loads.add("pd_end", found.p_end, "S", "Drift surcharge at the roof's edge" if found.p_end else "")
    sheet.value("hb", found.h_b, SPAN)
    sheet.value("gamma", snow_density(sheet, snow), DENSITY)
    for side, each in found.sides.items():
        sheet.value(f"{side}.hd", each.h_d, SPAN)
        sheet.value(f"{side}.width", each.width, SPAN)
        loads.add(f"{side}.pd", each.p_d, "S")


def _sliding(loads: Loads, inputs: SnowInputs, balanced: Balanced) -> None:
    sheet, W = loads.sheet, inputs.upper_run or inputs.upper_length
    if inputs.upper_slope is None:
        if inputs.upper_run or inputs.upper_pf:
            raise InputError("Sliding snow needs the slope of the upper roof.", "upper_slope")
        if inputs.upper_length:
            sheet.note("The upper roof is taken to shed no snow onto this one. If it slopes this way, give its slope.")
        return
    if W is None:
        raise InputError("Sliding snow needs the upper roof's run from eave to ridge.", "upper_run")
    sheet.given("The upper roof slopes {theta=} toward this one, over {W=}.", theta=inputs.upper_slope, W=length(W))
    if inputs.upper_pf is None:
        sheet.note("The upper roof is taken to have this roof's flat roof snow load.")
    surcharge = sliding_snow(sheet, inputs.upper_pf or balanced.p_f, inputs.upper_slope, W, inputs.upper_slippery)
    loads.add("sliding.surcharge", surcharge, "S")
    loads.add("sliding.peak", balanced.p_s + surcharge, "S", "Balanced load with sliding snow" if surcharge else "")
    sheet.value("sliding.width", min(SLIDING_WIDTH, inputs.lower_length or SLIDING_WIDTH), SPAN)


KIND = Kind(
    name="snow",
    title="Snow",
    group="Loads",
    summary="ASCE 7 snow on a roof or a canopy: balanced, minimum, rain on snow, drift, unbalanced and sliding.",
    inputs=SnowInputs,
    example={
        "pg": "40 psf",
        "W2": 0.45,
        "exposure": "C",
        "roof_exposure": "partly_exposed",
        "thermal": "unheated",
        "step": "8 ft",
        "upper_length": "60 ft",
        "lower_length": "16 ft",
    },
    editions=tuple(EDITIONS.values()),
    run=run,
    finds_loads=True,
)

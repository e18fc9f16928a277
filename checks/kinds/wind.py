"""Wind pressures and forces on one surface, to ASCE 7."""

from checks.codes.asce7.standard import length
from checks.codes.asce7.velocity import RIGID_G, Wind
from checks.codes.editions import EDITIONS, UncoveredError
from checks.inputs import Context
from checks.inputs.wind import SURFACES, WindInputs
from checks.kinds import Kind, _wind_cladding, _wind_structures
from checks.kinds._loads import Loads
from checks.sheet import Sheet
from materials.errors import InputError
from materials.units import NUMBER, SPEED, Quantity

_PROCEDURES = {
    "wall": _wind_cladding.wall,
    "roof": _wind_cladding.roof,
    "solar": _wind_cladding.solar,
    "parapet": _wind_cladding.parapet,
    "canopy": _wind_cladding.canopy,
    "free_roof": _wind_structures.free_roof,
    "free_roof_cladding": _wind_structures.free_roof_purlins,
    "sign": _wind_structures.sign,
    "open_frame": _wind_structures.open_frame,
}
_WITH_GUSTS = ("free_roof", "free_roof_cladding", "sign", "open_frame")


def run(sheet: Sheet, inputs: WindInputs, context: Context) -> None:
    for name in ("GCp_negative", "CN_negative"):
        if (vars(inputs)[name] or 0) > 0:
            raise InputError("This coefficient is a suction. Type it with a minus sign.", name)
    wind = inputs.wind(inputs.Kz, inputs.G or RIGID_G)
    loads = Loads.on(sheet, wind.standard)
    sheet.subject = f"Wind: {SURFACES[inputs.surface].lower().replace(':', ',')}"
    _state_site(sheet, inputs, wind)
    sheet.required("The design wind load, at strength level.")
    sheet.note("These loads are at strength level. The ASD combinations multiply them by 0.6.")
    try:
        if inputs.flexible and inputs.G is None:
            raise UncoveredError(
                "Alucheck does not find the gust-effect factor of a flexible structure, which can be far above 0.85. "
                "To continue, enter it yourself."
            )
        velocity = _PROCEDURES[inputs.surface](loads, inputs, wind)
    except UncoveredError as error:
        with sheet.part("Wind load"):
            sheet.not_covered("wind", "{reason}", reason=str(error))
        return
    for name, value in (("Kz", velocity.K_z), ("Kzt", velocity.K_zt), ("Ke", velocity.K_e)):
        sheet.value(name, value)
    loads.add("qh", velocity.q, "W", f"Velocity pressure, {wind.standard.pick('with', 'without')} Kd")
    sheet.not_checked("Tornado loads, and channeling or buffeting by nearby buildings.")


def _state_site(sheet: Sheet, inputs: WindInputs, wind: Wind) -> None:
    sheet.given(
        "The basic wind speed is {V=}{risk}, in exposure {exposure}, with {K_d=}.",
        V=Quantity(wind.V, SPEED),
        risk=f" for risk category {inputs.risk}" if inputs.risk else "",
        exposure=wind.exposure,
        K_d=wind.K_d,
    )
    if wind.elevation:
        sheet.given("The ground's elevation is {z_e=}.", z_e=length(wind.elevation))
    if hill := wind.hill:
        sheet.given(
            "The site is {x=} {side} of the crest of {feature}, with {H=} and {L_h=}.",
            x=length(hill.x),
            side=inputs.side,
            feature=f"{'an' if hill.feature == 'escarpment' else 'a'} {hill.feature}",
            H=length(hill.H),
            L_h=length(hill.L_h),
        )
    if inputs.surface not in _WITH_GUSTS:
        return
    if inputs.G:
        sheet.given("The engineer's gust-effect factor is {G=}.", G=Quantity(wind.G, NUMBER))
        if wind.G < RIGID_G:
            sheet.note("Warning: the entered gust-effect factor is less than a rigid structure's usual 0.85.")
    elif not inputs.flexible:
        sheet.note("The structure is taken as rigid, at 1 Hz or more, so $G$ is 0.85. A flexible one takes more.")


KIND = Kind(
    name="wind",
    title="Wind",
    group="Loads",
    summary="ASCE 7 pressures on walls, roofs, parapets, canopies, free roofs, signs, open frames and solar panels.",
    inputs=WindInputs,
    example={
        "V": "115 mph",
        "exposure": "C",
        "surface": "wall",
        "height": "30 ft",
        "width": "80 ft",
        "roof": "flat",
        "enclosure": "enclosed",
        "span": "12 ft",
        "spacing": "5 ft",
    },
    editions=tuple(EDITIONS.values()),
    run=run,
    finds_loads=True,
)

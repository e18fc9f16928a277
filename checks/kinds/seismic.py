"""The seismic force on one nonstructural component, to ASCE 7."""

from checks.codes.asce7.seismic import Component, System, component_forces
from checks.codes.asce7.standard import ASCE7_16, STANDARDS, length
from checks.codes.editions import EDITIONS
from checks.inputs import Amount, Context, Inputs, Legend
from checks.inputs.site_loads import size, standard_field
from checks.kinds import Kind
from checks.kinds._loads import Loads
from checks.sheet import Prose, Sheet
from checks.sketches.seismic import component_sketch
from materials.errors import InputError
from materials.units import FORCE, NUMBER, PERIOD, SPAN, Quantity

_IN_16, _IN_22 = ("standard", ["asce7-16"]), ("standard", ["asce7-22"])
_FROM_TABLE = "From Table 13.5-1 or 13.6-1."


class SeismicInputs(Inputs):
    _site = Legend("Site")
    standard = standard_field()
    SDS = Amount(
        NUMBER, "Short-period acceleration", symbol="S_DS", most=4, site="SDS", help="In g, from the ASCE Hazard Tool."
    )
    _component = Legend("Component")
    Wp = Amount(FORCE, "Operating weight", symbol="W_p", most=1e5)
    Ip = Amount(NUMBER, "Importance factor", symbol="I_p", least=1, most=1.5, help="1.5 for life safety, or else 1.")
    ap = Amount(NUMBER, "Amplification factor", symbol="a_p", least=1, most=2.5, when=_IN_16, help=_FROM_TABLE)
    Rp = Amount(NUMBER, "Response factor", symbol="R_p", least=1, most=12, when=_IN_16, help=_FROM_TABLE)
    CAR = Amount(NUMBER, "Resonance factor", symbol="C_AR", least=1, most=4, when=_IN_22, help=_FROM_TABLE)
    Rpo = Amount(NUMBER, "Strength factor", symbol="R_po", least=1, most=4, when=_IN_22, help=_FROM_TABLE)
    Omega0p = Amount(
        NUMBER, "Overstrength factor", symbol="Omega_0p", least=1, most=3, help="For anchors in concrete or masonry."
    ).optional()
    z = Amount(SPAN, "Height of attachment", symbol="z", sign="any", help="Above the base.").optional("at the roof")
    _building = Legend("Building")
    height = size("Average roof height", 3000, symbol="h")
    Ta = Amount(PERIOD, "Fundamental period", symbol="T_a", least=0.01, most=20, when=_IN_22).optional("not known")
    R = Amount(NUMBER, "Response modification coefficient", symbol="R", least=1, most=8, when=_IN_22).optional(
        "not known"
    )
    Omega0 = Amount(NUMBER, "Building's overstrength factor", symbol="Omega_0", least=1, most=3, when=_IN_22).optional()
    Ie = Amount(NUMBER, "Building's importance factor", symbol="I_e", least=1, most=1.5, when=_IN_22).optional()


def _system(inputs: SeismicInputs) -> System | None:
    if inputs.R and inputs.Omega0 and inputs.Ie:
        return System(inputs.R, inputs.Omega0, inputs.Ie)
    missing = [name for name in ("R", "Omega0", "Ie") if vars(inputs)[name] is None]
    if len(missing) < 3:
        raise InputError(dict.fromkeys(missing, "Give all three of the building's factors, or none of them."))
    return None


def _numbers(template: str, **values: float) -> Prose:
    return Prose(template, **{name: Quantity(value, NUMBER) for name, value in values.items()})


def run(sheet: Sheet, inputs: SeismicInputs, context: Context) -> None:
    standard, system, h = STANDARDS[inputs.standard], _system(inputs), inputs.height
    loads, z = Loads.on(sheet, standard), h if inputs.z is None else inputs.z
    if standard == ASCE7_16:
        factors, stated = (inputs.ap, inputs.Rp), _numbers("{a_p=} and {R_p=}", a_p=inputs.ap, R_p=inputs.Rp)
    else:
        factors, stated = (inputs.CAR, inputs.Rpo), _numbers("{C_AR=} and {R_po=}", C_AR=inputs.CAR, R_po=inputs.Rpo)
    component = Component(inputs.Wp, inputs.Ip, z, h, *factors, inputs.Omega0p)
    sheet.subject = "Seismic force on a component"
    sheet.given("The site has {S_DS=}.", S_DS=Quantity(inputs.SDS, NUMBER))
    sheet.given(
        "The component weighs {W_p=}, with {I_p=}, {stated}.",
        W_p=Quantity(inputs.Wp, FORCE),
        I_p=Quantity(inputs.Ip, NUMBER),
        stated=stated,
    )
    sheet.given("It is attached at {z=}, in a building of height {h=}.", z=length(z), h=length(h))
    if inputs.Ta:
        sheet.given("The building's period is {T_a=}.", T_a=Quantity(inputs.Ta, PERIOD))
    if system:
        sheet.given("Its system has {factors}.", factors=_numbers("{R=}, {Omega_0=} and {I_e=}", **system._asdict()))
    sheet.required("The horizontal and the vertical seismic force, at strength level.")
    found = component_forces(sheet, standard, inputs.SDS, component, inputs.Ta, system)
    sheet.sketch(lambda: component_sketch(component, found, sheet.units))
    loads.add("Fp", found.F_p, "E", "Horizontal force, in any direction", FORCE)
    loads.add("Fv", found.F_v, "E", "Vertical force, up or down, acting with it", FORCE)
    if found.F_anchor:
        loads.add("Fp_anchor", found.F_anchor, "E", "Horizontal force with overstrength, for anchors", FORCE)
    sheet.load_found("Fp_ratio", "Horizontal force as a share of the weight", found.F_p / inputs.Wp, NUMBER)
    if found.H_f and found.R_mu:
        sheet.value("Hf", found.H_f)
        sheet.value("Rmu", found.R_mu)
    if inputs.z is None:
        sheet.note("The height of attachment is not given, so the component is taken to be at the roof.")
    sheet.note("These forces are at strength level. The ASD combinations multiply them by 0.7.")
    sheet.note("The component's factors are the engineer's. Alucheck does not hold the standard's tables of them.")
    sheet.not_checked(
        "Relative displacements, and the higher forces on the fasteners of wall panels. A freestanding canopy or sign "
        "is a structure, under Chapter 12 or 15, and this force is not its base shear."
    )


KIND = Kind(
    name="seismic",
    title="Seismic",
    group="Loads",
    summary="The ASCE 7 seismic force on a component, such as an attached canopy, a screen or a sign on a wall.",
    inputs=SeismicInputs,
    example={
        "SDS": 1.0,
        "Wp": "800 lb",
        "Ip": 1,
        "CAR": 2.8,
        "Rpo": 1.5,
        "Omega0p": 2,
        "z": "12 ft",
        "height": "30 ft",
    },
    editions=tuple(EDITIONS.values()),
    run=run,
    finds_loads=True,
)

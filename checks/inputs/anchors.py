"""The inputs that describe one anchor: a cast-in bolt, or a product as its evaluation report lists it."""

from typing import Any

from checks.codes.aci318.anchor import MECHANICAL, PSI, TYPES, Anchor
from checks.inputs.base import Context, Field
from checks.inputs.fasteners import Fault, refuse
from checks.inputs.groups import Builds, Group, Inputs, Legend
from checks.inputs.scalars import Amount, Choice, Flag, Text
from materials.library.threads import bolt_sizes
from materials.units import AREA, FORCE, LENGTH, NUMBER, STRESS

_DRILLED = ("type", [*MECHANICAL, "adhesive"])
_MECHANICAL, _ADHESIVE = ("type", MECHANICAL), ("type", ["adhesive"])
_HEADED, _ROD = ("type", ["headed"]), ("type", ["headed", "adhesive"])
_CATEGORIES = {"1": "1: least sensitive", "2": "2", "3": "3: most sensitive"}
# No anchor comes near these. A greater value is a slip of the unit, such as kip for lb.
_MOST_STEEL, _MOST_BOND = 250.0, 6.0


def _phi(label: str, most: float, **options: Any) -> Amount:
    return Amount(NUMBER, label, symbol="phi", least=0.2, most=most, **options)


def _bond(label: str, symbol: str) -> Amount:
    return Amount(PSI, label, symbol=symbol, most=_MOST_BOND, when=_ADHESIVE, help="For the temperature and the hole.")


class AnchorInputs(Inputs):
    _anchor = Legend("Anchor")
    type = Choice("Type", TYPES)
    name = Text("Product", longest=60, default="")
    report = Text("Evaluation report", longest=60, default="", placeholder="Report number", when=_DRILLED)
    diameter = Amount(LENGTH, "Diameter", symbol="d_a", least=0.125, most=4)
    hef = Amount(LENGTH, "Effective embedment", symbol="h_ef", least=0.5, most=120)
    category = Choice("Category", _CATEGORIES, default="3", when=_DRILLED, help="From the report. It sets ϕ.")
    ductile = Flag(
        "The steel is ductile",
        help="At least 14% elongation and 30% reduction in area, or as the evaluation report states.",
    )
    futa = Amount(STRESS, "Tensile strength", symbol="f_uta", least=20, most=_MOST_STEEL, when=_ROD).optional()
    fya = Amount(STRESS, "Yield strength", symbol="f_ya", least=10, most=_MOST_STEEL, when=_ROD).optional()
    Abrg = Amount(AREA, "Bearing area of the head", symbol="A_brg", when=_HEADED)
    Nsa = Amount(FORCE, "Steel in tension", symbol="N_sa", help="Nominal, as is every strength here.").optional()
    Vsa = Amount(FORCE, "Steel in shear", symbol="V_sa").optional()
    kc = Amount(NUMBER, "Effectiveness factor, cracked", symbol="k_cr", least=5, most=30, when=_DRILLED).optional("17")
    Np = Amount(FORCE, "Pullout, cracked", symbol="N_p", when=_MECHANICAL, help="At 2,500 psi.").optional()
    no_pullout = Flag("Pullout does not govern where no value is entered", when=_MECHANICAL)
    tau_cr = _bond("Bond stress, cracked", "tau_cr")
    tau_uncr = _bond("Bond stress, uncracked", "tau_uncr")
    exponent = Amount(
        NUMBER,
        "Exponent of f'c/2,500 psi",
        symbol="n",
        sign="not negative",
        most=1,
        default=0.0,
        when=_DRILLED,
        help="On the pullout or the bond strength.",
    )
    hmin = Amount(LENGTH, "Minimum concrete thickness", symbol="h_min").optional("by ACI 17.9")
    cmin = Amount(LENGTH, "Minimum edge distance", symbol="c_min").optional("by ACI 17.9")
    smin = Amount(
        LENGTH,
        "Minimum spacing",
        symbol="s_min",
        help="If the report pairs each edge distance with a spacing, enter one pair.",
    ).optional("by ACI 17.9")

    _more = Legend("More of the anchor's values", folded=True)
    Ase = Amount(AREA, "Effective area", symbol="A_se", when=_ROD).optional("of a coarse thread")
    deep_formula = Flag("Use the 5/3 power from 11 to 25 in deep", when=_HEADED, help="ACI 17.6.2.2.3.")
    kc_uncracked = Amount(
        NUMBER, "Effectiveness factor, uncracked", symbol="k_uncr", least=5, most=35, when=_DRILLED
    ).optional()
    Np_uncracked = Amount(FORCE, "Pullout, uncracked", symbol="N_p_uncr", when=_MECHANICAL).optional("as cracked")
    cac = Amount(LENGTH, "Critical edge distance", symbol="c_ac", when=_DRILLED).optional("by ACI 17.9.5")
    le = Amount(LENGTH, "Load-bearing length", symbol="L_e").optional("hef, up to 8 diameters")
    kcp = Amount(NUMBER, "Pryout coefficient", symbol="k_cp", least=0.5, most=2).optional("1 or 2, by depth")
    Nsa_seismic = Amount(FORCE, "Steel in tension, seismic", symbol="N_sa_eq").optional("as static")
    Vsa_seismic = Amount(FORCE, "Steel in shear, seismic", symbol="V_sa_eq").optional()
    Np_seismic = Amount(FORCE, "Pullout, seismic", symbol="N_p_eq", when=_MECHANICAL).optional()
    seismic_bond = Amount(NUMBER, "Factor on bond, seismic", symbol="alpha_seis", most=1, when=_ADHESIVE).optional()
    phi_steel_tension = _phi("For steel in tension", 0.75).optional("by ACI 17.5.3")
    phi_steel_shear = _phi("For steel in shear", 0.65).optional("by ACI 17.5.3")
    phi_breakout = _phi("For breakout in tension", 0.75).optional("by ACI 17.5.3")
    phi_pullout = _phi("For pullout or bond", 0.70).optional("by ACI 17.5.3")
    phi_shear = _phi("For concrete in shear", 0.75).optional("by ACI 17.5.3")

    def anchor(self, context: Context) -> Anchor:
        threads = next((row.n for row in bolt_sizes(context.library) if abs(row.D / self.diameter - 1) < 0.002), None)
        refuse(self._faults(threads))
        return Anchor(
            type=self.type,
            name=self.name,
            report=self.report,
            d_a=self.diameter,
            h_ef=self.hef,
            category=int(self.category),
            ductile=self.ductile,
            A_se=self.Ase,
            threads_per_inch=threads,
            f_uta=self.futa,
            f_ya=self.fya,
            A_brg=self.Abrg,
            deep_formula=self.deep_formula,
            N_sa=self.Nsa,
            N_sa_seismic=self.Nsa_seismic,
            V_sa=self.Vsa,
            V_sa_seismic=self.Vsa_seismic,
            k_cr=self.kc,
            k_uncr=self.kc_uncracked,
            N_p=self.Np,
            N_p_uncracked=self.Np_uncracked,
            N_p_seismic=self.Np_seismic,
            no_pullout=self.no_pullout,
            exponent=self.exponent,
            tau_cr=self.tau_cr or 0.0,
            tau_uncr=self.tau_uncr or 0.0,
            seismic_bond=self.seismic_bond,
            l_e=self.le,
            k_cp=self.kcp,
            c_ac=self.cac,
            h_min=self.hmin,
            c_min=self.cmin,
            s_min=self.smin,
            phi_steel_tension=self.phi_steel_tension,
            phi_steel_shear=self.phi_steel_shear,
            phi_breakout=self.phi_breakout,
            phi_pullout=self.phi_pullout,
            phi_shear=self.phi_shear,
        )

    def _faults(self, threads: float | None) -> list[Fault]:
        tested, by_formula = self.type in MECHANICAL, self.type not in MECHANICAL and not (self.Nsa and self.Vsa)
        gross = 0.7854 * self.diameter**2
        steel = "Enter the rod's strength, or both Nsa and Vsa."
        # A report's pullout value may exceed the steel's several times over, but not a thousand times.
        limits = dict.fromkeys(("Nsa", "Vsa", "Nsa_seismic", "Vsa_seismic"), 1) | dict.fromkeys(
            ("Np", "Np_uncracked", "Np_seismic"), 4
        )
        slip = "No anchor of this diameter is so strong. Check the unit."
        return [
            *((name, (getattr(self, name) or 0) > times * _MOST_STEEL * gross, slip) for name, times in limits.items()),
            ("Nsa", tested and not self.Nsa, "Enter the steel strength in tension from the evaluation report."),
            ("Vsa", tested and not self.Vsa, "Enter the steel strength in shear from the evaluation report."),
            ("futa", by_formula and not self.futa, steel),
            ("fya", by_formula and not self.fya, steel),
            ("fya", bool(self.futa) and (self.fya or 0) > (self.futa or 0), "This cannot exceed the tensile strength."),
            (
                "Ase",
                by_formula and not (self.Ase or threads),
                "No coarse thread is listed in this size. Enter its area.",
            ),
            ("Ase", (self.Ase or 0) > gross, "This is more than the anchor's whole area."),
            ("tau_cr", (self.tau_cr or 0) > (self.tau_uncr or 0), "This cannot exceed the uncracked bond stress."),
            ("le", (self.le or 0) > self.hef * (1 + 1e-9), "This cannot exceed the embedment."),
        ]


class _Product(Builds[Anchor], AnchorInputs):
    def build(self, context: Context) -> Anchor:
        unnamed = self.type != "headed" and not self.report
        refuse([("report", unnamed, "Enter the number of the evaluation report that these values come from.")])
        return self.anchor(context)


def product_field() -> Field[Anchor]:
    """An anchor as a library keeps it: complete, and with its source."""
    return Group("Anchor", _Product)

"""Bar grating: one bar size checked, and a load table over bar sizes and spans."""

from dataclasses import replace
from math import isclose

from checks.codes.editions import editions_with
from checks.codes.parts import cite_metal, tabulate_metals
from checks.codes.serviceability import check_deflection
from checks.inputs import Amount, Context, Flag, Inputs, Legend
from checks.inputs.asce1962 import Asce1962Inputs
from checks.inputs.lists import Amounts, Table
from checks.inputs.load_levels import ALREADY_COMBINED, state_load_level
from checks.inputs.materials import material_field
from checks.inputs.sections import size
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.sheet.prose import Prose, joined
from checks.sketches.grating import grating_sketch
from checks.structures.grating import statics
from checks.structures.grating.statics import BarStrength, Grating, check_bar
from checks.structures.grating.table import write_table
from materials.errors import InputError, at_field
from materials.units import LENGTH, LINE_LOAD, NUMBER, PRESSURE, STRESS, Quantity

USUAL_BARS = tuple((d / 4, t) for d in range(4, 11) for t in (1 / 8, 3 / 16))
USUAL_SPANS = (24.0, 36.0, 48.0, 60.0, 72.0, 96.0)


class _Grating(Inputs):
    _grating = Legend("Grating")
    material = material_field()
    bar_depth = size("Bar depth", "d")
    bar_thickness = size("Bar thickness", "t")
    bar_spacing = size("Bar spacing", "s")
    cross_bar_spacing = size("Cross bar spacing", "L_b")
    span = size("Span", "L")

    _loads = Legend("Loads")
    pressure = Amount(PRESSURE, "Uniform load", symbol="q", sign="not negative", default=0.0, help=ALREADY_COMBINED)
    midspan_load = Amount(
        LINE_LOAD, "Load at midspan", symbol="p", sign="not negative", default=0.0, help="For each unit of width."
    )
    self_weight = Flag("Add the weight of the bars", default=True)
    deflection_limit = size("Deflection limit", "Delta").optional("not checked")

    _overrides = Legend("Overrides", folded=True)
    bars_per_foot = Amount(NUMBER, "Bars per foot", least=0.1, most=200).optional("from the spacing")
    E = Amount(STRESS, "Modulus, for deflection", symbol="E", least=8000, most=12500).optional("the material's")
    allowable_stress = Amount(
        STRESS, "Bending stress", symbol="F_b", least=0.1, most=120, help="Allowable, or design in LRFD."
    ).optional("by the edition")

    _table = Legend("Load table", folded=True)
    table_bars = Table(
        "Bars", {"depth": size("Depth", "d"), "thickness": size("Thickness", "t")}, most=40, help="One per row."
    ).optional("depth; thickness")
    table_spans = Amounts(size("Spans", "L"), most=8).optional("2 to 8 ft")


class GratingInputs(Asce1962Inputs, _Grating):
    def grating(self, context: Context) -> Grating:
        s = 12 / self.bars_per_foot if self.bars_per_foot else self.bar_spacing
        if self.bar_thickness > self.bar_depth:
            raise InputError("A bearing bar stands on edge. Make it no thicker than it is deep.", "bar_thickness")
        if self.bar_thickness >= min(s, self.bar_spacing):
            where = "bar_spacing" if self.bar_thickness >= self.bar_spacing else "bars_per_foot"
            raise InputError("The bars would touch. Space them by more than their thickness.", where)
        with at_field("bar_thickness"):
            metal = self.material.at([self.bar_thickness], context.units)
        return Grating(
            metal,
            self.bar_depth,
            self.bar_thickness,
            s,
            self.cross_bar_spacing,
            self.E,
            self.allowable_stress,
            self.terms,
        )

    def tabulated(self, own: Grating, context: Context) -> list[Grating]:
        """The bars of the table, the checked one among them. A usual bar that cannot be made is left out."""
        gratings = [own]
        for number, (d, t) in enumerate(self.table_bars or USUAL_BARS, 1):
            try:
                if t > d or t >= own.s:
                    raise InputError("The bar must be no thicker than it is deep, and thinner than the spacing.")
                if not any(isclose(d, other.d) and isclose(t, other.t) for other in gratings):
                    gratings.append(replace(own, d=d, t=t, metal=self.material.at([t], context.units)))
            except InputError as error:
                if self.table_bars:
                    raise InputError(f"Row {number}: {error}", "table_bars") from None
        return sorted(gratings, key=lambda grating: (grating.d, grating.t))


def _state(sheet: Sheet, inputs: GratingInputs, grating: Grating) -> None:
    word = sheet.basis.strength_word
    sheet.given("Bearing bars: {d=} by {t=}, at {s}.", d=grating.d, t=grating.t, s=inputs.bar_spacing)
    sheet.given("Material: {row}, unwelded.", row=cite_metal(sheet, grating.metal))
    sheet.given("A simple span of {L=}, with cross bars at {L_b=}.", L=inputs.span, L_b=grating.cross_bar_spacing)
    if inputs.bars_per_foot:
        sheet.given(
            "As entered, {n} bars count in each foot, so each carries {s=}.", n=inputs.bars_per_foot, s=grating.s
        )
    if inputs.E:
        sheet.given("As entered, deflections take {E=}.", E=inputs.E)
    if inputs.allowable_stress:
        sheet.given("As entered, the {word} bending stress is {F_b=}.", word=word, F_b=inputs.allowable_stress)
        sheet.note("The rated loads and the table take the entered stress. The verdict also needs the edition's own.")
    if inputs.pressure or inputs.midspan_load:
        loads = {
            "{load} all over": Quantity(inputs.pressure, PRESSURE),
            "{load} across the middle of the span": Quantity(inputs.midspan_load, LINE_LOAD),
        }
        sheet.given(
            "Loads, from {method} combinations: {loads}.",
            method=sheet.basis.method.upper(),
            loads=joined([Prose(words, load=load) for words, load in loads.items() if load.value], "together with"),
        )
        state_load_level(sheet)
    sheet.required("The {word} loads on this grating and their deflections, and a table for other sizes.", word=word)
    sheet.note("The cross bars are taken to brace the bearing bars, and to weaken them by no weld, notch or hole.")
    sheet.note("The rated loads are totals, which include the grating's own weight.")
    if sheet.basis.method == "lrfd":
        sheet.note("The loads are factored, so the deflections are greater than those in service.")
    sheet.not_checked("Wheels and other loads on a few bars, the cross bars, and the supports and fastenings.")


def _check(sheet: Sheet, inputs: GratingInputs, grating: Grating) -> BarStrength | None:
    section, loaded = grating.member(inputs.span).section, bool(inputs.pressure or inputs.midspan_load)
    with sheet.part("Properties"):
        tabulate_metals(sheet, [grating.metal])
        sheet.say("One bar has {A=}, {I=}, {S=} and {Z=}.", A=section.A, I=section.x.I, S=section.x.S, Z=section.x.Z)
    if not loaded:
        return check_bar(sheet, grating, inputs.span)
    q = inputs.pressure
    with sheet.part("Forces on one bar"):
        if inputs.self_weight:
            factor = 1.4 if sheet.basis.method == "lrfd" else 1.0
            weight = Quantity(section.weight / grating.s, PRESSURE)
            sheet.say("The bearing bars weigh {w}, which is added to $q$ with a factor of {k}.", w=weight, k=factor)
            q += factor * weight.value
        loads = {"q": q, "p": inputs.midspan_load, "L": inputs.span, **grating.stiffness}
        M_r, V_r, Delta = (
            sheet.solve(equation, **loads)
            for equation in (statics.MOMENT_ON_A_BAR, statics.SHEAR_ON_A_BAR, statics.DEFLECTION)
        )
    strength = check_bar(sheet, grating, inputs.span, M_r, V_r)
    check_deflection(sheet, Delta, inputs.deflection_limit)
    return strength


def run(sheet: Sheet, inputs: GratingInputs, context: Context) -> None:
    grating = inputs.grating(context)
    tabulated = inputs.tabulated(grating, context)
    sheet.subject = "Bar grating"
    sheet.sketch(lambda: grating_sketch(grating, inputs.bar_spacing, inputs.span, sheet.units))
    _state(sheet, inputs, grating)
    strength = _check(sheet, inputs, grating)
    with sheet.part("Rated loads"):
        if strength:
            sheet.say("Each of these loads, by itself, takes a bar to its strength.")
            rating = statics.rate(sheet, grating, strength, inputs.span)
            for name, value, dimension in zip(rating._fields, rating, statics.RATING_DIMENSIONS, strict=True):
                sheet.value(name, value, dimension)
        sheet.say(
            "For comfort underfoot, $L_max$ is the span at which {q} deflects the grating {Delta}.",
            q=Quantity(statics.COMFORT_LOAD, PRESSURE),
            Delta=statics.COMFORT_DEFLECTION,
        )
        sheet.value("Lmax", statics.greatest_span(sheet, grating), LENGTH)
    with sheet.part("Load table"):
        write_table(sheet, tabulated, inputs.table_spans or USUAL_SPANS)


KIND = Kind(
    name="grating",
    title="Bar grating",
    group="Beams and assemblies",
    summary="One bar size checked, with the load and deflection table over bar sizes and spans.",
    inputs=GratingInputs,
    example={
        "material": "6063-T6 B221",
        "bar_depth": "1 1/2 in",
        "bar_thickness": "3/16 in",
        "bar_spacing": "1 3/16 in",
        "cross_bar_spacing": "4 in",
        "span": "4'-0\"",
        "pressure": "100 psf",
        "deflection_limit": "1/4 in",
    },
    editions=editions_with("member"),
    run=run,
    takes_combined_loads=True,
    small_units=True,
)

"""Plots of strength curves, with the points at which a check read them."""

from collections.abc import Sequence

from checks.codes.curves import CurvePoint
from checks.sheet import LimitState, Sheet
from checks.sheet.prose import mid_sentence
from checks.sheet.symbols import symbol_text
from materials.drawing.plot import Axis, Mark, Series, line_plot
from materials.units import Units


def curve_plot(points: Sequence[CurvePoint], units: Units) -> str:
    """The nominal curves on which these points lie, with each point marked. They share one dimension."""
    dimension = points[0].curve.plateau.dimension
    end = max(max(1.25 * point.lam, 1.8 * point.curve.limits(point.constants, **point.known)[1]) for point in points)
    lines: dict[tuple[object, ...], Series] = {}
    marks = []
    for curve, constants, lam, known, _ in points:
        label = curve.clause + (", welded" if constants.metal.welded else "")
        nominal = curve.points(constants, end, **known)
        line = Series(label, [(x, units.to_familiar(y, dimension)) for x, y in nominal])
        lines[curve, constants.metal, *known.values()] = line
        strength = curve.at(constants, lam, **known)
        marks.append(Mark((lam, units.to_familiar(strength, dimension)), units.show(strength, dimension, 3)))
    sheet = points[0].constants.sheet
    slenderness = symbol_text(sheet.basis.edition.symbols.get("lam", "lam"))
    words = "Allowable stress" if "n_y" in points[0].constants.table.numbers else "Nominal strength"
    strengths = Axis(f"{words} ({units.familiar(dimension).replace('*', '·')})")
    series = list(lines.values())
    return line_plot(
        "Strength against slenderness", Axis(f"Slenderness {slenderness}", high=end), strengths, series, marks, 360, 150
    )


def plot_limit_state(sheet: Sheet, state: LimitState) -> None:
    """A part that plots the curves behind one limit state. It adds nothing if that read no curve."""
    index = sheet.limit_states.index(state)
    read = [point for point in sheet.curve_points if point.limit_state == index]
    points = [point for point in read if point.curve.plateau.dimension is read[-1].curve.plateau.dimension]
    if points and not sheet.is_abridged:
        with sheet.part("Strength curve"):
            sheet.figure(
                lambda: curve_plot(points, sheet.units),
                "{group}: {title}. The marks are the values used above.",
                group=state.group,
                title=mid_sentence(state.title),
            )


def plot_governing(sheet: Sheet) -> None:
    """Call it last. It plots the limit state with the greatest ratio among those that are loaded and read a curve."""
    indices = sorted({point.limit_state for point in sheet.curve_points if point.limit_state < len(sheet.limit_states)})
    loaded = [state for index in indices if (state := sheet.limit_states[index]).required]
    if loaded:
        plot_limit_state(sheet, max(loaded, key=lambda state: state.ratio))

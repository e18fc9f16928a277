"""A beam's elevation with its loads, and its diagrams of shear, moment and deflection."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import cos, radians, sin

from checks.analysis.diagrams import Diagram
from checks.analysis.loads import Axial, Couple, Distributed, Layout, Load, Point
from checks.structures.beams import Assessment
from checks.structures.beams.model import Beam, Framing
from checks.structures.beams.sideways import side_effects
from materials.drawing.canvas import ACCENT, DARK_METAL, FAINT, INK, LOAD, METAL, Canvas
from materials.drawing.sections import draw_section
from materials.units import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, Dimension, Units

_HALF_DEPTH, _LANE, _PLOT = 4, 27, 62
Across = Callable[[float], float]  # From a position on the beam to the canvas.


def beam_sketch(beam: Beam, units: Units, outlined: bool = False) -> str:
    """With `outlined`, a case that has many loads is drawn as one outline."""
    section = beam.member.section
    canvas = Canvas(f"Section and elevation of the {section.name}")
    draw_section(canvas, section.outline, section.shape, section.dimensions, units, extent=70)
    draw_elevation(canvas, beam.framing, units, outlined)
    if beam.framing.bends_about_y:
        _gravity(canvas, beam.framing, units)
    return canvas.svg()


def draw_elevation(canvas: Canvas, framing: Framing, units: Units, outlined: bool) -> None:
    _elevation(canvas, framing, _across(framing.layout, canvas.right + 24, 250), -30, units, outlined)


def beam_diagrams(beam: Beam, found: Assessment, units: Units, with_loads: bool = True, outlined: bool = False) -> str:
    """Each diagram is the line of one arrangement of the loads, over the band of them all."""
    canvas, layout = Canvas(f"{'Loads, shear' if with_loads else 'Shear'}, moment and deflection"), beam.framing.layout
    across = _across(layout, 0, 460)
    if with_loads:
        _elevation(canvas, beam.framing, across, 0, units, outlined)
    strength, deflections = found.effects.response, found.deflections
    upward = -1 / (beam.member.metal.E * deflections.I)
    row, side = found.governing.demand.row, side_effects(beam, found.effects)
    plots = (
        ("Shear", strength.shear, row, 1.0, FORCE),
        ("Moment", strength.moment, row, 1.0, MOMENT),
        *([("Moment, y", side.moment, row, 1.0, MOMENT)] if side and side.moment.terms.any() else []),
        ("Deflection", deflections.effects.response.deflection, deflections.greatest.row, upward, LENGTH),
    )
    for number, (title, diagram, line, factor, dimension) in enumerate(plots):
        top = -62 - number * (_PLOT + 34)
        canvas.text((-12, top - _PLOT / 2), title, "end")
        for x in layout.supports:
            canvas.line((across(x), top), (across(x), top - _PLOT), colour=FAINT, width=0.4, dash="2 3")
        _plot(canvas, Diagram(diagram.cuts, diagram.terms * factor), line, across, top, dimension, units)
    return canvas.svg()


def _gravity(canvas: Canvas, framing: Framing, units: Units) -> None:
    """Which way is down, beside a section that is drawn upright."""
    slope, x = framing.sideways.slope if framing.sideways else 0.0, canvas.right + 44
    canvas.arrow((x, 10), (x + 26 * sin(radians(slope)), 10 - 26 * cos(radians(slope))), INK)
    canvas.text((x, 20), f"Down, {units.show(slope, ANGLE, 3)}")


def _across(layout: Layout, left: float, width: float) -> Across:
    return lambda x: left + width * x / layout.length


def _plot(
    canvas: Canvas, diagram: Diagram, row: int, across: Across, top: float, dimension: Dimension, units: Units
) -> None:
    import numpy as np

    t = np.linspace(0, 1, max(3, 48 // len(diagram.lengths) + 1, min(9, 200 // len(diagram.lengths))))
    xs = [across(x) for x in (diagram.cuts[:-1, None] + diagram.lengths[:, None] * t).ravel().tolist()]
    values = diagram.on_pieces(t[:, None, None]).transpose(1, 2, 0).reshape(-1, len(xs))
    extremes = {sense: diagram.extreme(sense) for sense in (1, -1)}
    high, low = max(extremes[1][1], 0), min(extremes[-1][1], 0)
    scale = _PLOT / (high - low) if high - low > 1e-12 else 0
    zero = top - high * scale if scale else top - _PLOT / 2

    def curve(heights: Sequence[float]) -> list[tuple[float, float]]:
        return [(x, zero + scale * height) for x, height in zip(xs, heights, strict=True)]

    band = curve(values.max(0).clip(0).tolist()) + curve(values.min(0).clip(None, 0).tolist())[::-1]
    canvas.shape(band, fill=METAL, stroke="none")
    canvas.line((xs[0], zero), (xs[-1], zero), width=0.6)
    canvas.line((xs[0], zero), *curve(values[row].tolist()), (xs[-1], zero), colour=ACCENT, width=1.3)
    for sense, (x, value) in extremes.items():
        if sense * value * scale > 0.05:
            canvas.text((across(x), zero + scale * value + 8 * sense), units.show(value, dimension, 3))


def _elevation(canvas: Canvas, framing: Framing, across: Across, level: float, units: Units, outlined: bool) -> None:
    layout = framing.layout
    left, right, base = across(0), across(layout.length), level - _HALF_DEPTH
    canvas.box(left, base, right, level + _HALF_DEPTH)
    for node, fixity in zip(layout.nodes, layout.fixities, strict=True):
        x = across(node)
        if fixity == "fixed":
            canvas.box(x, level - 14, x + (6 if node else -6), level + 14, DARK_METAL)
        elif fixity == "pinned":
            canvas.shape([(x, base), (x - 6, base - 10), (x + 6, base - 10)], fill=DARK_METAL)
    for sense, braces in zip((1, -1), (framing.top_braces, framing.bottom_braces), strict=True):
        y = level + sense * _HALF_DEPTH
        if braces is None:
            canvas.line((left, y), (right, y), colour=ACCENT, width=2.2)
        for brace in braces or ():
            canvas.circle((across(brace), y), 2.2, ACCENT, "none")
    for rod in framing.loading.rods or ():
        canvas.line((across(rod) - 4, level - 9), (across(rod) + 4, level + 9), colour=ACCENT, width=1.2)
    for start, end, _ in layout.stiffer:
        canvas.box(across(start), level - 1.5, across(end), level + 1.5, INK)
    for hinge in layout.hinges:
        canvas.circle((across(hinge), level), 3.6, "white")
    for weld in framing.welds:
        canvas.line((across(weld), level - 7), (across(weld), level + 7), colour=INK, width=2.5)
    for start, end in pairwise(layout.nodes):
        label = units.show(end - start, SPAN)
        fits = across(end) - across(start) > 5.5 * len(label)
        canvas.horizontal_dimension(across(start), across(end), base - 13, -8, label if fits else label.split()[0])
    loads, lanes = framing.loading.loads, 0
    for case in framing.loading.cases if outlined else ():
        if len(own := [load for load in loads if load.case == case]) > 1:
            _outline(canvas, own, across, level + _HALF_DEPTH + 3 + _LANE * lanes, units)
            loads, lanes = tuple(load for load in loads if load.case != case), lanes + 1
    _loads(canvas, (*loads, *framing.loading.across), across, (left, right), level, units, lanes, len(loads))


def _outline(canvas: Canvas, loads: Sequence[Load], across: Across, base: float, units: Units) -> None:
    spread = [load for load in loads if isinstance(load, Distributed)]
    peak = max((w for load in spread for w in (load.w_start, load.w_end)), key=abs)
    tops = [(across(x), base + 12 * load.intensity(x) / (peak or 1)) for load in spread for x in (load.start, load.end)]
    canvas.line(*tops, colour=LOAD, width=0.7)
    tail, tip = (base + 13, base) if peak > 0 else (base, base + 13)
    for x in (across(load.at) for load in loads if isinstance(load, Point)):
        canvas.arrow((x, tail), (x, tip), width=0.8)
    label = f"{loads[0].case}: up to {units.show(peak, LINE_LOAD, 3)}"
    canvas.text(((tops[0][0] + tops[-1][0]) / 2, base + 19), label, colour=LOAD)


def _loads(
    canvas: Canvas,
    loads: Sequence[Load],
    across: Across,
    ends: tuple[float, float],
    level: float,
    units: Units,
    lanes_used: int,
    along_y: int,
) -> None:
    """Each load takes the lowest lane in which it has room. Those after the first `along_y` are along x."""
    lanes: list[list[tuple[float, float]]] = [[] for _ in loads]
    for number, load in sorted(enumerate(loads), key=lambda pair: not isinstance(pair[1], Distributed)):
        label = f"{load.case}{', along x' * (number >= along_y)}: {load_size(load, units, 3)}"
        if isinstance(load, Distributed):
            left, right = across(load.start), across(load.end)
        else:
            left = right = ends[1] if isinstance(load, Axial) else across(load.at)
        middle, half = (left + right) / 2, max(right - left, 6 * len(label)) / 2 + 2
        lane = [all(abs(middle - other) >= half + room for other, room in taken) for taken in lanes].index(True)
        lanes[lane].append((middle, half))
        _load(canvas, load, left, right, level + _HALF_DEPTH + 3 + _LANE * (lanes_used + lane), label)
    if axial := sum(load.P for load in loads if isinstance(load, Axial)):
        tail, tip = (32, 8) if axial > 0 else (8, 32)
        canvas.arrow((ends[1] + tail, level), (ends[1] + tip, level))


def _load(canvas: Canvas, load: Load, left: float, right: float, base: float, label: str) -> None:
    def arrow(x: float, height: float, width: float) -> None:
        if abs(height) > 4:
            canvas.arrow((x, base + max(height, 0)), (x, base - min(height, 0)), width=width)

    if isinstance(load, Distributed):
        scale = 12 / (max(abs(load.w_start), abs(load.w_end)) or 1)
        count = max(1, round((right - left) / 40))
        shares = [step / count for step in range(count + 1)]
        tops = [(left + (right - left) * s, scale * (load.w_start + (load.w_end - load.w_start) * s)) for s in shares]
        canvas.line(*((x, base + abs(height)) for x, height in tops), colour=LOAD, width=0.7)
        for x, height in tops:
            arrow(x, height, 0.5)
    elif isinstance(load, Point):
        arrow(left, 13 if load.P >= 0 else -13, 1.6)
    elif isinstance(load, Couple):
        turns = [radians(degrees) for degrees in range(0, 181, 20)][:: -1 if load.M >= 0 else 1]
        arc = [(left + 10 * cos(turn), base + 10 * sin(turn)) for turn in turns]
        canvas.line(*arc, colour=LOAD, width=1.2)
        canvas.arrowhead(arc[-3], arc[-1], LOAD, 7)
    canvas.text(((left + right) / 2, base + 19), label, colour=LOAD)


def load_size(load: Load, units: Units, digits: int = 4) -> str:
    if isinstance(load, Distributed):
        return " to ".join(dict.fromkeys(units.show(w, LINE_LOAD, digits) for w in (load.w_start, load.w_end)))
    if isinstance(load, Axial):
        return f"{units.show(abs(load.P), FORCE, digits)} {'compression' if load.P >= 0 else 'tension'}"
    return units.show(load.P, FORCE, digits) if isinstance(load, Point) else units.show(load.M, MOMENT, digits)

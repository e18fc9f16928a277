"""A frame in a plane or in space, by direct analysis."""

from __future__ import annotations

from math import ceil, inf
from typing import TYPE_CHECKING

from checks.analysis.combinations import PATTERNED, STANDARDS
from checks.analysis.frames.model import FrameError
from checks.codes.editions import EDITIONS
from checks.inputs import Context
from checks.inputs.frame_panels import AreaLoad
from checks.inputs.frames import FrameInputs
from checks.inputs.framing import state_standard
from checks.kinds import Kind
from checks.sheet import Sheet
from checks.structures.frames.combinations import TEMPERATURE_FACTORS, family
from checks.structures.frames.model import Frame
from materials.errors import listed
from materials.units import FORCE, Quantity

if TYPE_CHECKING:
    from checks.structures.frames.assessment import Assessment


def _state_loads(sheet: Sheet, inputs: FrameInputs, frame: Frame, patterned: bool) -> None:
    families, method = [family(case) for case in frame.cases], sheet.basis.method
    if frame.self_weight:
        sheet.given("Load D includes the frame's own weight, {W}.", W=Quantity(frame.weight, FORCE))
    else:
        sheet.note("The frame's own weight is not added to the loads.")
    if inputs.combinations == "as_entered":
        sheet.given("The loads act together as entered, with no factors, for strength and for deflection.")
        return
    if inputs.combinations in STANDARDS:
        state_standard(sheet, inputs.combinations, inputs.service_wind, families)
    else:
        service = "with every factor set to 1" if method == "lrfd" else "as entered"
        sheet.given("The combinations are the engineer's own. Deflection takes them {how}.", how=service)
    for name in dict.fromkeys(families):
        if len(own := [case for case in frame.cases if family(case) == name]) > 1:
            sheet.given("{cases} are alternatives: one acts at a time.", cases=listed(own, "and"))
        elif name in ("S", *(() if inputs.pattern_live else PATTERNED)) and not patterned:
            sheet.note(
                "{case} acts all at once. Enter each pattern that may govern as a case: {case}1, {case}2.", case=name
            )
    for each in frame.patternings:
        if each.shortfall < inf:
            sheet.note(
                "{case} is patterned span by span. No other pattern adds more than {share} of its greatest effect.",
                case=each.case,
                share=f"{max(ceil(100 * each.shortfall), 1)}%",
            )
    if "T" in families:
        sheet.note("Each combination is taken without T and with {factor}T.", factor=f"{TEMPERATURE_FACTORS[method]:g}")


def check_frame(sheet: Sheet, inputs: FrameInputs, context: Context, drafted: Assessment | None = None) -> Assessment:
    """Writes the frame's picture, statement, solution, limit states and values on the sheet.

    `drafted` is the assessment of these inputs, from a kind that made them with each pattern that may govern.
    """
    from checks.sketches.frame import fault_sketch, frame_sketch, live_sketch
    from checks.structures.frames.assessment import Assessment
    from checks.structures.frames.offers import offer_places
    from checks.structures.frames.solution import write_solution

    try:
        found = drafted or Assessment(sheet.basis, inputs.frame(context))
    except FrameError as fault:
        fault.sketch = fault_sketch(inputs.nodes, inputs.bars(), fault)
        raise
    frame = found.frame
    sheet.sketch(lambda: live_sketch(found, sheet.units))
    counts = {"nodes": f"{len(frame.geometry.nodes):,}", "members": f"{len(frame.geometry.bars):,}"}
    sheet.given("The frame has {nodes} nodes and {members} members, as tabulated below.", **counts)
    if inputs.plane:
        sheet.given("It is braced out of its plane at each support, and wherever members meet at an angle.")
    _state_loads(sheet, inputs, frame, patterned=bool(drafted))
    if any(isinstance(row, AreaLoad) for row in inputs.loads):
        sheet.note("A panel spans simply between the members under it. A continuous one loads the inner members more.")
    loads = [row.words() for row in inputs.loads] if sheet.detail.value != "none" else []
    write_solution(sheet, found, loads, lambda show: frame_sketch(found, show))
    offer_places(sheet, found, inputs.combinations)
    return found


def run(sheet: Sheet, inputs: FrameInputs, context: Context) -> None:
    sheet.subject = "Frame"
    sheet.required("Whether the frame is stable, and every member strong and stiff enough; and its reactions.")
    check_frame(sheet, inputs, context)


_CORNERS = {"1": ("0 ft", "0 ft"), "2": ("12 ft", "0 ft"), "3": ("12 ft", "10 ft"), "4": ("0 ft", "10 ft")}

KIND = Kind(
    name="frame",
    title="Frame",
    group="Beams and assemblies",
    summary="A frame or truss, plane or in space: direct analysis, every member checked, and the lightest sizes.",
    inputs=FrameInputs,
    example={
        "nodes": [
            *({"name": f"A{n}", "x": x, "y": y, "z": "0 ft", "support": "fixed"} for n, (x, y) in _CORNERS.items()),
            *({"name": f"N{n}", "x": x, "y": y, "z": "9 ft"} for n, (x, y) in _CORNERS.items()),
        ],
        "members": [
            *({"name": f"P{n}", "from": f"A{n}", "to": f"N{n}", "group": "Posts"} for n in range(1, 5)),
            *({"name": f"B{n}", "from": f"N{n}", "to": f"N{n % 4 + 1}", "group": "Beams"} for n in range(1, 5)),
        ],
        "loads": [
            {"type": "area", "case": "D", "nodes": "N1 N2 N3 N4", "p": "3 psf", "span": "y"},
            {"type": "area", "case": "S", "nodes": "N1 N2 N3 N4", "p": "35 psf", "span": "y"},
            {"type": "uniform", "case": "W", "member": "B4", "w": "60 plf", "direction": "+x"},
        ],
        "groups": [
            {"name": "Posts", "material": "6061-T6 B221", "section": "RT 4 x 4 x 1/8"},
            {"name": "Beams", "material": "6061-T6 B221", "section": "RT 6 x 2 x 1/8", "deflection_limit": 180},
        ],
        "drift_limit": 100,
    },
    editions=(EDITIONS["adm2020"], EDITIONS["adm2015"]),
    run=run,
    moments_in_feet=True,
    slow=True,
)

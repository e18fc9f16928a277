"""What a beam's report states before it solves anything: the framing, the limits and the assumptions."""

from checks.analysis.combinations import PATTERNED
from checks.analysis.loads import Axial, Point
from checks.sheet import Prose, Sheet
from checks.sheet.prose import joined
from checks.structures.beams.buckling import is_analyzed
from checks.structures.beams.model import Beam, Framing, Limits
from materials.units import SPAN, Quantity

_POSITIONS = {
    "toward": "on whichever face makes them act toward the shear center, the worst case",
    "shear_center": "at the shear center",
    "away": "on a face, and away from the shear center",
}


def lengths(values: tuple[float, ...]) -> Prose:
    return joined([Prose("{x}", x=Quantity(value, SPAN)) for value in values])


def state_spans(sheet: Sheet, framing: Framing) -> None:
    layout = framing.layout
    sheet.given(
        "{noun}: {spans}. The left end is {left} and the right end {right}.",
        noun="Continuous spans" if len(layout.spans) > 1 else "Span",
        spans=lengths(layout.spans),
        left=layout.ends[0],
        right=layout.ends[1],
    )


def state_bracing(sheet: Sheet, framing: Framing, upper: Prose, lower: Prose | None = None) -> None:
    """`upper` and `lower` say where the flanges are braced."""
    (top, bottom), position = framing.sides, framing.load_position
    if lower:
        sentence = "The {top} flange is braced {upper}, and the {bottom} one {lower}."
        sheet.given(sentence, top=top, bottom=bottom, upper=upper, lower=lower)
    else:
        sheet.given("Both flanges are braced {where}.", where=upper)
    if any(segment.L_b for segment in framing.segments):
        face = f"on the {top if position == 'top' else bottom} face"
        others = any(getattr(load, "face", None) for load in framing.loading.loads)
        sheet.given(
            "The {other}loads are applied {where}.", other="other " * others, where=_POSITIONS.get(position, face)
        )


def state_limits(sheet: Sheet, limits: Limits, bearing_length: float | None) -> None:
    total = [Prose("$L$/{n}", n=limits.total)] if limits.total else []
    total += [Prose("$L$/240 + {Delta}", Delta=0.25)] if limits.curtain_wall else []
    total += [Prose("{Delta}", Delta=limits.cap)] if limits.cap else []
    stated = [Prose("{each} under all service loads", each=joined(total))] if total else []
    stated += [Prose("$L$/{n} without dead load", n=limits.live)] if limits.live else []
    if stated:
        sheet.given("Deflection is limited to {limits}.", limits=joined(stated, "and to"))
    else:
        sheet.not_checked("Deflection against a limit, because none was given.")
    if bearing_length:
        sheet.given("Each support bears on a length of {L}.", L=bearing_length)
    else:
        sheet.not_checked("Web crippling and yielding at the supports, because no bearing length was given.")


def state_assumptions(sheet: Sheet, beam: Beam) -> None:
    framing, section = beam.framing, beam.member.section
    layout, loads = framing.layout, framing.loading.loads
    cases, is_twisted = set(framing.loading.cases), bool(framing.sideways and framing.sideways.twist_held is not None)
    sheet.note(
        "The beam {prismatic}has no holes, and is bent about {axes}. Shear deformation is neglected.",
        prismatic="is prismatic, " * (not layout.stiffer),
        axes="x and y, with the same end conditions" if framing.bends_about_y else "x",
    )
    sheet.note("Each support is rigid, and keeps the beam from twisting, moving sideways and lifting off.")
    if "y" not in section.symmetry and not is_twisted:
        sheet.note("The loads are taken to pass through the shear center, or the beam to be held against their twist.")
    if len(layout.spans) > 1 and cases & set(PATTERNED):
        sheet.note(
            "Live loads are patterned over the spans."
            if framing.loading.patterned
            else "Live loads are not patterned: they act on all their spans at once."
        )
    if "free" in layout.ends:
        sheet.note("A cantilever takes $C_b$ = 1, and its deflection limits take $L$ as twice its length.")
    if is_analyzed(beam):
        is_cantilever = len(layout.spans) == 1 and layout.is_cantilever(0)
        sheet.note(
            "The whole beam is also analyzed for elastic lateral buckling, with each load at its own height and its "
            "own weight at the centroid. That is a limit state wherever it gives less than the standard. {ends} A "
            "brace holds its flange sideways, and the web does not distort.",
            ends="The fixed end is taken not to warp." if is_cantilever else "The supports leave it free to warp.",
        )
    if any(isinstance(load, Axial) for load in loads):
        sheet.note("Axial loads act on the centroid along the whole beam. Each span buckles as a pinned column.")
    if any(isinstance(load, Point) and not load.bearing for load in (*loads, *framing.loading.across)):
        sheet.not_checked("Web crippling and yielding under the point loads that have no bearing length.")
    if "S" in cases and len(layout.spans) > 1:
        sheet.not_checked("Partial, drifted and unbalanced snow, beyond the loads that were entered.")
    sheet.not_checked("Flange bending under concentrated forces.")
    sheet.not_checked(
        "{first}, vibration, ponding, the connections and the braces themselves.",
        first="Fatigue" if is_twisted else "Torsion, fatigue",
    )

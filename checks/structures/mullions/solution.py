"""A mullion's check and its written solution. Each piece goes through the whole check of a beam."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from checks.analysis.beam_column import buckling_length
from checks.analysis.loads import Distributed
from checks.sheet import Basis, Equation, Sheet
from checks.structures.beams import Assessment, check_strength, keep_the_worst
from checks.structures.beams.deflection import FLEXIBILITY, Deflections, find_deflections, judge_deflections
from checks.structures.beams.model import Beam
from checks.structures.beams.solution import conclude, name_extremes, write_analysis, write_strength
from checks.structures.mullions.lites import from_chords, judge_lites, lite_limit
from checks.structures.mullions.model import Mullion
from checks.structures.mullions.sharing import Sharing
from checks.structures.mullions.steel import check_steel
from checks.structures.mullions.thermal_break import check_thermal_break
from materials.library.steels import E_STEEL
from materials.units import INERTIA, MOMENT

SHARE = Equation("k = I/I_0", "Its share of the aluminum's moment")
NEEDED = Equation("I_r = K/(E*Delta_c)", "Required", dims={"K": FLEXIBILITY})
NEEDED_IN_COMPRESSION = Equation("I_r = K/(E*Delta_c) + P*L_e**2/(pi**2*E)", "Required", dims={"K": FLEXIBILITY})
STEEL_NEEDED = Equation("I_s = (I_r - I)*E/E_s", "Or steel over the whole length")


def _assessed(basis: Basis, sharing: Sharing, piece: Beam, deflections: Deflections) -> Assessment:
    sheet, (own, whole) = Sheet(basis), sharing.effects_on(piece)
    checks = check_strength(sheet, piece, own, True, whole)
    keep_the_worst(sheet)
    return Assessment(piece, own, checks, deflections, sheet.result())


def check_mullion(sheet: Sheet, mullion: Mullion, draw: Callable[[Assessment], str]) -> None:
    sharing, quiet = Sharing(sheet.basis, mullion), Sheet(sheet.basis)
    deflections = find_deflections(quiet, mullion.beam, sharing.inertia)
    first, *others = (_assessed(sheet.basis, sharing, piece, deflections) for piece in mullion.pieces)
    whole = replace(first, effects=sharing.whole)
    write_analysis(sheet, whole, lambda: draw(whole))
    _write_piece(sheet, sharing, first)
    for number, found in enumerate(others, 2):
        with sheet.component(f"piece_{number}", f"Piece {number}") as own:
            _write_piece(own, sharing, found)
            conclude(own, found)
    if mullion.steel:
        with sheet.component("steel", "Steel") as own:
            check_steel(own, sharing, mullion.steel)
    if mullion.thermal_break:
        check_thermal_break(sheet, sharing, mullion.thermal_break, _greatest_suction(mullion))
    judge_deflections(sheet, mullion.beam, deflections, sharing.inertia)
    sheet.gaps += quiet.gaps
    judge_lites(sheet, mullion, deflections)
    write_needed_inertia(sheet, mullion, deflections)
    conclude(sheet, first)
    name_extremes(sheet, whole)


def _write_piece(sheet: Sheet, sharing: Sharing, found: Assessment) -> None:
    mullion = sharing.mullion
    if not mullion.is_one_piece:
        with sheet.part("Share of the aluminum"):
            sheet.say("All that bends together shares the moment by stiffness. $I_0$ is the sum of the aluminum's $I$.")
            sheet.solve(SHARE, I=found.beam.member.section.x.I, I_0=mullion.I_0)
            if mullion.steel:
                sheet.say("The steel's moment is taken off first. The aluminum keeps all the shear.")
            if mullion.thermal_break and found.beam is mullion.beam:
                sheet.say(
                    "This is the inner face. As a beam it takes all the shear, and its own moment plus $N$$S$/$A$, "
                    "which gives the stress of its axial force."
                )
            if found.beam.framing.braces_others:
                sheet.say("It braces the rest, so it is analyzed for lateral buckling under their moments too.")
        sheet.value("M_share", float(sharing.moment_in(found.beam).magnitudes.max()), MOMENT)
    write_strength(sheet, found)


def _greatest_suction(mullion: Mullion) -> float:
    framing = mullion.beam.framing
    factor = max(dict(each.combination.terms).get("W2", 0.0) for each in framing.strength)
    outward = (load for load in framing.loading.loads if isinstance(load, Distributed) and load.case == "W2")
    return factor * max((-min(load.w_start, load.w_end) for load in outward), default=0.0)


def write_needed_inertia(sheet: Sheet, mullion: Mullion, found: Deflections) -> None:
    """That of a one-piece mullion, on the same anchors and splices, which just meets every limit on deflection."""
    framing, E = mullion.beam.framing, mullion.beam.member.metal.E
    layout, loading, edges = replace(framing.layout, stiffer=(), slip=None), framing.loading, mullion.lite_edges
    effects = (loading if layout == framing.layout else replace(loading, layout=layout)).effects(framing.service)
    deflection = effects.response.deflection
    K = [*deflection.greatest_between(layout.nodes).max(0), *from_chords(deflection, edges).max(0)]
    limits = [sag.limit for sag in found.sags["total"]]
    limits += [lite_limit(Sheet(sheet.basis), mullion.lite_limits, end - start) for start, end in pairwise(edges)]
    _, worst, limit = max(
        (float(each) / limit, float(each), limit) for each, limit in zip(K, limits, strict=True) if limit
    )
    values, P = {"K": worst, "E": E, "Delta_c": limit}, float(effects.axial.max())
    with sheet.part("The moment of inertia that is needed"):
        sheet.say("A mullion of one piece needs this much, about x, to meet every limit on deflection.")
        if P > 0:
            I_r = sheet.solve(NEEDED_IN_COMPRESSION, P=P, L_e=buckling_length(layout), **values)
        else:
            I_r = sheet.solve(NEEDED, **values)
        if I_r > found.I and not mullion.thermal_break:
            sheet.value("I_steel_required", sheet.solve(STEEL_NEEDED, I_r=I_r, I=found.I, E=E, E_s=E_STEEL), INERTIA)
    sheet.value("I_required", I_r, INERTIA)

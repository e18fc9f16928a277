"""The check of anchors in any support, and of the aluminum at their holes."""

from checks.codes.fasteners.bearing import CLEAR_OF_EDGE, STRIP
from checks.codes.fasteners.common import Demand, greatest, tension_with_shear
from checks.codes.fasteners.flanges import BARE_HEAD, OWN_RULE, pull_through, strip_moment
from checks.codes.fasteners.provisions import Case, attempt, require, resist
from checks.codes.fasteners.rules import rules_for
from checks.codes.screws.joint import SCREWS
from checks.codes.screws.tension import WIDEST_WASHER
from checks.sheet import Sheet
from checks.structures.attachments.demands import Demands, Load, at_worst
from checks.structures.attachments.metal import MetalSupport
from checks.structures.attachments.sharing import Share, Shares, write_shares
from checks.structures.attachments.supports import Holes, Points, Support
from materials.units import FORCE

STANDARD_CLEARANCE = 1 / 16
THICKEST_COUNTERSUNK = 0.19
NO_LEVER_ARM = "These anchors have no lever arm for a moment that acts on them. Add an anchor off their line."


def check_anchorage(
    sheet: Sheet, support: Support, points: Points, holes: Holes, demands: Demands, share: Share
) -> Shares | None:
    """Writes the components `anchors` and `holes`, each for its worst load. Returns the shares of the first."""
    if isinstance(support, MetalSupport):
        support = support.under(holes, points)
    with sheet.component("anchors", "Anchors") as piece:
        shares = check_anchors(piece, support, points, demands, share)
    sheet.data |= piece.data
    if not isinstance(support, MetalSupport):  # A joint in metal checks its own holes.
        at_holes(sheet, support, holes, demands, share)
    return shares


def at_holes(sheet: Sheet, support: Support, holes: Holes, demands: Demands, share: Share) -> None:
    def write(on: Sheet, load: Load) -> None:
        if shares := share(load):
            _check_holes(on, holes, support, shares)

    with sheet.component("holes", "Aluminum at the holes") as piece:
        at_worst(piece, demands.own, write)


def check_anchors(sheet: Sheet, support: Support, points: Points, demands: Demands, share: Share) -> Shares | None:
    """The anchors and the bearing, without the aluminum."""

    def write(on: Sheet, load: Load) -> Shares | None:
        shares = share(load)
        if shares is None:
            with on.part("Forces on the anchors"):
                on.not_covered("forces", NO_LEVER_ARM)
            return None
        write_shares(on, shares, support, "Factored forces" if support.factored else "Forces")
        support.check(on, points, shares.forces, load)
        if shares.seating:
            support.check_bearing(on, shares.seating.peak, load)
        return shares

    support.state(sheet, points)
    return at_worst(sheet, demands.factored if support.factored else demands.own, write)


def _check_holes(sheet: Sheet, holes: Holes, support: Support, shares: Shares) -> None:
    rules, D, case = rules_for(sheet), support.D, Case((holes.part,))
    demands = [Demand(force.V, max(force.P, 0.0) if support.modular_ratio else abs(force.P)) for force in shares.forces]
    V_r, P_r = greatest(demands)
    with sheet.action("shear", "Shear", rules.bearing["bolt"].clause, "V", FORCE, V_r) as shear:
        if holes.slot and any(getattr(force, f"V_{holes.slot}") for force in shares.forces):
            sheet.heading("Slip", rules.slot_bearing.clause)
            sheet.not_covered(
                "slip", "Only friction resists a load along a slot. Slip-critical joints are not covered."
            )
        _bearing(sheet, holes, D)
    with sheet.action("tension", "Tension", "", "P", FORCE, P_r) as tension:
        if holes.screwed:
            _pull_over(sheet, holes, D)
        else:
            oversize = holes.slot or holes.diameter > D + STANDARD_CLEARANCE * (1 + 1e-9)
            slot = holes.diameter if holes.slot else 0.0
            if oversize and not holes.washer:
                sheet.heading("Pull-through", "")
                sheet.not_covered("pull_through", "An oversize hole or a slot needs a washer. Enter its diameter.")
            else:
                pull_through(sheet, "pull_through", "Pull-through", case, D, holes.washer, slot)
    tension_with_shear(sheet, shear, tension, demands)
    with sheet.part("Edge distance", rules.detailing["bolt"].clause):
        require(sheet, "edge_distance", rules.detailing["bolt"].edge, d_e=holes.edge_distance, D=D)


def _bearing(sheet: Sheet, holes: Holes, D: float) -> None:
    rules, screws, (metal, t) = rules_for(sheet), SCREWS.of(sheet).RULES, holes.part
    terms = {"d_e": holes.edge_distance, "D": D, "t": t, "F_tu": metal.F_tu}
    if holes.screwed:
        if not screws.scope.holds({"D": D}):
            sheet.note(
                "The ADM's rules for the part under a screw's head start at #8, and are applied to a smaller one."
            )
        sheet.heading("Bearing", screws.bearing.clause)
        if holes.countersunk:
            sheet.say("The countersink is taken to run through the whole thickness.")
            terms["t"] = sheet.solve(screws.countersunk_thickness, t_1=t, d_cs=t)
        sheet.limit_state("bearing", sheet.solve(screws.bearing, **terms), screws.bearing_factors)
    else:
        resist(sheet, "bearing", "Bearing", rules.bearing["bolt"], Case((holes.part,)), **terms)
    if holes.slot or holes.diameter > D + STANDARD_CLEARANCE * (1 + 1e-9):
        title = "Bearing across a slot" if holes.slot else "Bearing in an oversize hole, as in a slot"
        resist(sheet, "slot_bearing", title, rules.slot_bearing, Case((holes.part,)), **terms)
    if holes.slot:
        with attempt(sheet, "slot_edge", "Strip beside the slot", OWN_RULE):
            L_c = sheet.solve(CLEAR_OF_EDGE, d_e=holes.edge_distance, D_h=holes.diameter)
            M_c = strip_moment(sheet, Case((holes.part,)), t, L_c)
            sheet.limit_state("slot_edge", sheet.solve(STRIP, M_c=M_c, L_s=holes.slot_length), None)


def _pull_over(sheet: Sheet, holes: Holes, D: float) -> None:
    rules, (metal, t_1) = SCREWS.of(sheet).RULES, holes.part
    with attempt(sheet, "pull_over", "Pull-over", rules.pull_over.clause):
        if holes.slot:
            sheet.not_covered("pull_over", "The rule for a screw's pull-over is for a round hole, and not for a slot.")
        elif not holes.countersunk:
            D_ws = min(holes.washer or BARE_HEAD * D, WIDEST_WASHER)
            if not holes.washer:
                sheet.note("No head was given, so pull-over is checked under a small one of {D_ws}.", D_ws=D_ws)
            R_n = sheet.solve(rules.pull_over, C_pov=1.0, t_1=t_1, F_tu1=metal.F_tu, D_ws=D_ws, D_h=holes.diameter)
            sheet.limit_state("pull_over", R_n, rules.factors)
        elif t_1 >= THICKEST_COUNTERSUNK or sheet.when(rules.countersunk_range, t_1=t_1):
            if t_1 > THICKEST_COUNTERSUNK:
                sheet.say(
                    "The rule stops at {t}. A thicker part is no weaker, so that much counts.", t=THICKEST_COUNTERSUNK
                )
            R_n = sheet.solve(rules.countersunk, t_1=min(t_1, THICKEST_COUNTERSUNK), D=D, F_ty1=metal.F_ty)
            sheet.limit_state("pull_over", R_n, rules.factors)
        else:
            sheet.not_covered("pull_over", "The part is too thin for the rule of a countersunk head.")

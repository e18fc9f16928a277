"""17.9: the least spacing, edge distance and thickness, which keep the concrete from splitting."""

from math import dist, inf

from checks.analysis.fastener_group import closest_pair
from checks.codes.aci318.anchor import MECHANICAL, Anchorage
from checks.codes.aci318.strengths import rule
from checks.sheet import Sheet
from materials.evidence import PRINTED, UNCONFIRMED

STATED_SPACING = rule("s >= s_min", "Anchor spacing", "17.9.2")
STATED_EDGE = rule("c_amin >= c_min", "Distance to the concrete's edge", "17.9.2")
STATED_THICKNESS = rule("h_a >= h_min", "Thickness of the concrete", "17.9.4")
SPACING = rule("s >= 6*d_a", "Anchor spacing", "17.9.2", UNCONFIRMED)
SCREW_SPACING = rule("s >= max(6*d_a, 0.6*h_ef)", "Anchor spacing", "17.9.2", UNCONFIRMED)
UNTORQUED_SPACING = rule("s >= max(4*d_a, s_min)", "Anchor spacing", "17.9.2", UNCONFIRMED)
EDGES = {
    times: rule(f"c_amin >= {times}*d_a", "Distance to the concrete's edge", "17.9.2", UNCONFIRMED)
    for times in (6, 8, 10)
}
DEPTH = rule("h_ef <= max(2*h_a/3, h_a - 4 in)", "Thickness of the concrete", "17.9.4", PRINTED)
BONDED_DEPTH = rule("4*d_a <= h_ef <= 20*d_a", "Embedment of an adhesive anchor", "17.3.3", UNCONFIRMED)
_EDGE_DIAMETERS = {"expansion": 8, "drop_in": 10}


def check_detailing(sheet: Sheet, joint: Anchorage) -> None:
    anchor, points = joint.anchor, joint.points
    terms = {"d_a": anchor.d_a, "h_ef": anchor.h_ef, "h_a": joint.concrete.h_a}
    general = []
    with sheet.part("Spacing, edges and thickness", "ACI 17.9"):
        if len(points) > 1:
            s = dist(*joint.at(closest_pair(points)))
            if anchor.s_min:
                spacing = UNTORQUED_SPACING if anchor.cast_in else STATED_SPACING
                sheet.require("spacing", spacing, s=s, s_min=anchor.s_min, **terms)
            else:
                sheet.require("spacing", SCREW_SPACING if anchor.type == "screw" else SPACING, s=s, **terms)
                general.append("smin")
        if (c_amin := joint.slab.least_distance(points)) < inf:
            edge = STATED_EDGE if anchor.c_min else EDGES[_EDGE_DIAMETERS.get(anchor.type, 6)]
            sheet.require("edge_distance", edge, c_amin=c_amin, c_min=anchor.c_min or 0.0, **terms)
            general += [] if anchor.c_min else ["cmin"]
        if anchor.h_min:
            sheet.require("thickness", STATED_THICKNESS, h_min=anchor.h_min, **terms)
        elif anchor.type in MECHANICAL:
            sheet.require("thickness", DEPTH, **terms)
            general.append("hmin")
        elif not anchor.cast_in:
            # The chapter has no rule for these, and the one for drilled mechanical anchors is stricter than reports.
            if not sheet.when(DEPTH, **terms):
                sheet.not_covered("thickness", "The concrete is thin for this embedment. Enter the report's hmin.")
            general.append("hmin")
        if anchor.type == "adhesive":
            sheet.require("embedment", BONDED_DEPTH, **terms)
    if anchor.cast_in:
        sheet.not_checked("The concrete cover over the anchors.")
    elif general:
        sheet.note(
            "The chapter's general limits stand in for the product's {names}. Its evaluation report may ask for more.",
            names=" and ".join(general),
        )

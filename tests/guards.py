"""Guards for tests to vary. Each is 42 in high, with a 3 x 3/16 round post at 48 in."""

from checks.calculation import calculate
from checks.kinds import get_kind

EXAMPLE = dict(get_kind("guard_post").example)
# As the first release's files are: a welded plate, with no support.
UNANCHORED = {
    **{name: value for name, value in EXAMPLE.items() if name not in ("support", "anchor", "concrete")},
    "plate": {"material": "6061-T6 B209", "thickness": "1/2 in"},
    "plate_width": "6 in",
    "plate_depth": "6 in",
}
GROUTED = {
    **{name: value for name, value in UNANCHORED.items() if not name.startswith(("plate", "anchor", "size"))},
    "mount": "grouted",
    "embedment": "5 in",
    "core_diameter": "4 in",
    "grout_strength": "5000 psi",
    "grout_bond": "50 psi",
    "fc": "4000 psi",
    "slab_thickness": "12 in",
    "edge_distance": "8 in",
}
FASCIA = EXAMPLE | {
    "mount": "fascia",
    "section": "RT 3 x 3 x 0.25",
    "size": None,
    "fascia_weld": "1/4 in",
    "plate_width": "8 in",
    "plate_depth": "8 in",
    "anchors_along": "6 in",
    "anchors_across": "5 in",
    "concrete": {"fc": "4000 psi", "thickness": "24 in", "edge_top": "4 in", "edge_bottom": "4 in"},
}
SCREWED = EXAMPLE | {
    "mount": "screwed",
    "section": "RT 3 x 3 x 0.25",
    "size": None,
    "screws_along": "2.25 in",
    "screws_across": "2.25 in",
}
BOSS_SCREWS = {
    "size": "1/4-20",
    "screw_material": "F593 CW1",
    "head_diameter": "0.48 in",
    "hole_diameter": "0.266 in",
    "engagement": "1.5 in",
}
ON_WOOD = {"support": "wood", "anchor": None, "concrete": None} | {
    "wood": {"type": "lag", "size": "1/2", "length": "7 in", "G": 0.5, "moisture": "dry", "Fc_perp": "625 psi"}
}
ON_STEEL = {"support": "steel", "anchor": None, "concrete": None} | {
    "steel": {
        "size": "1/2",
        "bolt_material": "F593 CW1",
        "part2": {"material": "A36", "thickness": "1/2 in"},
        "edge_distance": "1.5 in",
        "flange": "none",
    }
}
PICKETS = {
    "infill": "pickets",
    "infill_bottom": "4 in",
    "picket_material": "6061-T6 B221",
    "picket_section": {"shape": "rod", "D": "3/4 in"},
    "picket_spacing": "4.5 in",
    "infill_rail_material": "6061-T6 B221",
    "infill_rail_section": {"shape": "rectangular_tube", "d": "1 in", "b": "1.5 in", "t": "1/8 in"},
}
GLASS = {name: value for name, value in PICKETS.items() if not name.startswith("picket")} | {
    "infill": "panels",
    "panel_weight": "6 psf",
    "wind_pressure": "50 psf",
    "wind_level": "strength",
}
INSERT = {
    "insert": True,
    "insert_material": "A36",
    "insert_section": {"shape": "round_tube", "D": "2.625 in", "t": "1/4 in"},
    "insert_height": "18 in",
}
SHARED = {"continuous_rail": True, "shares_load": True, "sharing_posts": 5}


def guard_from(inputs, changes=None, **settings):
    """None removes an input."""
    return untraced("guard_post", inputs | (changes or {}), **settings)


def untraced(check, inputs, **settings):
    """The JSON result, without the time that a written solution takes."""
    return calculate({"check": check, **settings, "inputs": inputs}, trace=False).to_json()


def unanchored_guard(changes=None, **settings):
    return guard_from(UNANCHORED, changes, **settings)


def value(result, name):
    assert name in result.get("values", ()), result.get("errors")
    return result["values"][name]["value"]


def required(result, limit_state):
    assert limit_state in result["limit_states"], result.get("errors") or list(result["limit_states"])
    return result["limit_states"][limit_state]["required"]

"""What else depends on an input, so that changing it alone would describe nothing that can be built or bought."""

import re

from checks.inputs import Amount
from checks.inputs.sections import ByDimensions
from checks.links.expressions import is_expression
from checks.search import roles
from checks.search.entries import Edits, Entry, Scope, size_of
from checks.search.plates import keeping_the_edges
from checks.search.roles import Role
from checks.search.stock import written
from materials.units import FORCE, MOMENT, Dimension

_RATED = re.compile(r"manufacturer|maker|allowable|tested", re.IGNORECASE)
_OF_THE_FASTENER = re.compile(r"manufacturer's (shear|tension)", re.IGNORECASE)
_BY_SIZE = ("root_diameter", "shear_area", "thread_pitch", "thread_length")  # Each falls back on the tabulated one.
_BY_EMBEDMENT = ("hmin", "cac", "le", "thread_length")  # Each falls back on the standard's.
_BY_SHAPE = ("Fe", "rs", "Io", "shape_factor")  # The engineer found these from an element's dimensions.
_ANCHOR_LIMITS = ("hmin", "cmin", "smin", "cac", "le")


def _ratings(scope: Scope | None, dimension: Dimension) -> list[str]:
    """The labels of the strengths that were typed from a catalog or a test, here or in what holds this."""
    if scope is None:
        return []
    typed = (field for name, field in scope.declared.fields().items() if scope.typed(name))
    labels = (field.label for field in typed if isinstance(field, Amount) and field.dimension is dimension)
    return [*filter(_RATED.search, labels), *_ratings(scope.parent, dimension)]


def _section_of(entry: Entry, role: Role) -> tuple[str, Scope] | None:
    """The name of the section that this input is, or is a dimension of, and the inputs that it stands among."""
    scope = entry.scope
    if role is roles.SECTION:
        return entry.key, scope
    return (str(scope.path[-1]), scope.parent) if issubclass(scope.declared, ByDimensions) and scope.parent else None


def _is_anchor(scope: Scope) -> bool:
    return "hef" in scope.declared.fields()


def _anchor_type(scope: Scope) -> str:
    return str(scope.raw.get("type")).strip().lower() if _is_anchor(scope) else ""


def _is_rated_anchor(scope: Scope) -> bool:
    around = (scope.parent or scope).raw.get("concrete") or scope.raw
    return _is_anchor(scope) and bool(around.get("allowable"))


def why_held(entry: Entry, role: Role) -> str:
    """Why no other value may be tried, if that is so."""
    if is_expression(entry.raw):
        return "It is linked, so change it at its source."
    derived = ("bars_per_foot",) if entry.key == "bar_spacing" else _BY_SHAPE
    if own := [entry.scope.declared.fields()[name].label for name in derived if entry.scope.typed(name)]:
        return f"What you entered as “{own[0]}” belongs to these dimensions."
    if found := _section_of(entry, role):
        name, scope = found
        if name == "section" and (_ratings(scope, MOMENT) or scope.typed("screws_along")):
            return "The joint that you entered is made for this section."
        if name == "outer_section" or (name == "section" and scope.typed("thermal_break")):
            return "The thermal break's values are for this section."
    if role not in (roles.THREAD, roles.DIAMETER):
        return ""
    scope = entry.scope
    if _anchor_type(scope) not in ("", "headed") or _is_rated_anchor(scope) or _ratings(scope, FORCE):
        return "The strengths that you entered are for this size. Enter the manufacturer's values for another."
    return ""


def only_grows(entry: Entry, role: Role) -> bool:
    """Whether typed strengths would overstate a smaller one."""
    scope = entry.scope
    if role is roles.DIAMETER:
        return _is_anchor(scope)
    if role is roles.EMBEDMENT and _anchor_type(scope) not in ("", "headed", "adhesive"):
        return True
    ratings = [*_ratings(scope, FORCE), *_ratings(scope, MOMENT)]
    rated = _is_rated_anchor(scope) or scope.typed("allowable") or not all(map(_OF_THE_FASTENER.match, ratings))
    return rated and role in (roles.SECTION, roles.THICKNESS, roles.EMBEDMENT, roles.EDGE, roles.SUPPORT)


def followers(entry: Entry, role: Role, old: float, new: float, system: str) -> Edits:
    """The other inputs that change with this one."""
    scope = entry.scope
    if role in (roles.THREAD, roles.DIAMETER):
        return _cleared(scope, *_BY_SIZE, *_ANCHOR_LIMITS) | _around_the_shank(scope, old, new, system)
    if role is roles.EMBEDMENT:
        return _cleared(scope, *_BY_EMBEDMENT)
    if found := _section_of(entry, role):
        name, beside = found
        has_gap = name in ("section", "insert_section") and size_of(beside.raw.get("insert_gap"))
        own_name = {} if beside is scope else _cleared(scope, "name")
        return own_name | (_cleared(beside, "insert_gap") if has_gap else {})
    return keeping_the_edges(entry, old, new, system) if role in (roles.PITCH, roles.COUNT) else {}


def _cleared(scope: Scope, *names: str) -> Edits:
    return {(*scope.path, name): None for name in names if scope.typed(name)}


def _around_the_shank(scope: Scope, old: float, new: float, system: str) -> Edits:
    """A hole keeps its clearance, and a head its proportion."""
    holder = scope if "hole_diameter" in scope.declared.fields() else scope.parent or scope
    edits: Edits = {}
    for name in ("hole_diameter", "head_diameter", "washer_diameter"):
        if size := size_of(holder.raw.get(name)):
            fitted = size + new - old if name == "hole_diameter" else size * new / old
            edits[*holder.path, name] = written(fitted, system)
    return edits


def caution(entry: Entry, role: Role) -> str:
    """What the engineer must still see to after a change of this input."""
    scope = entry.scope
    if scope.typed("stress") or (scope.parent or scope).typed("ply_stress"):
        return "The stress stays as you entered it. Revise it for the new dimensions."
    if entry.key == "picket_spacing":
        return "The building code also limits the openings between pickets."
    if role.greatest:
        return "Forces, pressures and positions stay as they are. Revise any that depend on a span or a spacing."
    if role is roles.EMBEDMENT and _anchor_type(scope) not in ("", "headed"):
        return "Confirm that the anchor's report lists this embedment, and enter its values for it."
    if role in (roles.PITCH, roles.COUNT) and any(scope.typed(name) for name in ("concrete", "wood", "fc", "G")):
        return "The support's edge distances, from the outer anchors, stay as they are. Leave room for the nuts."
    if found := _section_of(entry, role):
        _, beside = found
        if any(map(beside.typed, ("holes", "shear_lag", "weld", "weld_points", "stiffeners"))):
            return "Holes, welds and stiffeners stay as you entered them. Confirm that they suit the new section."
        if "steel" in beside.path or (beside.typed("spans") and any(map(beside.typed, ("steel", "pieces")))):
            return "Confirm that the pieces still fit together."
        if isinstance(beside.raw.get("forces"), dict) and beside.raw["forces"].get("member"):
            return "The linked forces come from the frame's own section. Change it there too."
    return ""

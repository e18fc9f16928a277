"""How well a centerline model stands for an outline. Where it does not, no local buckling strength may rest on it."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely import Polygon

from materials.shapes.extrusions.limits import MOST_WALLS
from materials.shapes.extrusions.polygons import Gauge, extent, mean_thickness, outline_of
from materials.shapes.extrusions.walls import Wall, Walls, solid, walls_at
from materials.shapes.geometry import Outline, integrals

TOLERANCE = 0.05  # On A, Ix and Iy.
MOST_AREA_ONLY = 0.3  # Of the area.
_COMPACT = 14  # The length of a lump, over its own thickness.


@dataclass(frozen=True)
class Fit:
    """The model is its walls and its lumps: the bosses, nibs and fillets, which count as area only."""

    A: float = 0.0
    Ix: float = 0.0
    Iy: float = 0.0
    lumps: Outline = ()
    area_only: float = 0.0
    missed: Outline = ()  # Slender metal that has no wall.
    astray: Walls = ()  # Walls that are thicker than the metal, or leave it.
    fault: str = ""


def _rings(polygons: list[Polygon]) -> Outline:
    return tuple(ring for polygon in polygons if polygon.area for ring in outline_of(polygon))


def _tips(walls: Walls) -> shapely.Geometry:
    """A wall may run to the very end of a rounded tip, which only makes it more slender."""
    free = (shapely.Point(node).buffer(here[0].t, 2) for node, here in walls_at(walls).items() if len(here) == 1)
    return shapely.union_all(list(free))


def _is_astray(gauge: Gauge, wall: Wall) -> bool:
    if wall.length < 3 * wall.t:  # Part of a junction, where no thickness can be measured.
        return not shapely.dwithin(gauge.polygon, shapely.LineString(wall[:2]).centroid, wall.t / 2)
    stations = np.linspace(wall.t, wall.length - wall.t, 25)
    left, right = gauge.faces(np.array(wall.start), wall.leaving(wall.start), stations)
    thickness = left + right
    return bool(np.median(thickness) < 0.97 * wall.t or np.mean(thickness < 0.6 * wall.t) > 0.1)


def _closes_an_opening(outline: Outline, walls: Walls) -> bool:
    cells = shapely.get_parts(shapely.polygonize(shapely.linestrings([wall[:2] for wall in walls])))
    holes = [Polygon(ring).representative_point() for ring in outline[1:]]
    return any(not holes or not shapely.contains(cell, holes).any() for cell in cells)


@lru_cache(maxsize=256)
def fit_of(outline: Outline, walls: Walls) -> Fit:
    """Both are about the outline's centroid."""
    if not walls:
        return Fit(fault="the outline has no thin walls to make a centerline model of")
    if len(walls) > MOST_WALLS:
        return Fit(fault=f"the centerline model needs more than {MOST_WALLS} walls")
    gauge = Gauge(outline)
    metal = solid(walls).difference(_tips(walls).difference(gauge.polygon))
    t, whole = mean_thickness(gauge.polygon), integrals(outline)
    # Slivers along the walls are neither lumps nor missed: they show in A, Ix and Iy.
    skin = min([t, *(wall.t for wall in walls if wall.length > wall.t)]) / 10
    bare = gauge.polygon.difference(metal)
    opened = bare.buffer(-skin, join_style="mitre").buffer(skin, join_style="mitre")
    rest = shapely.make_valid(opened, method="structure").intersection(bare)
    lumps, missed = list[Polygon](), list[Polygon]()
    for piece in (piece for piece in shapely.get_parts(rest) if piece.area):
        thickness = 2 * shapely.maximum_inscribed_circle(piece, skin).length
        (lumps if extent(piece) <= _COMPACT * thickness or piece.area < 0.005 * whole.A else missed).append(piece)
    model = integrals(_rings([*shapely.get_parts(metal), *lumps]))
    area_only = sum(piece.area for piece in lumps)
    astray = tuple(wall for wall in walls if _is_astray(gauge, wall))
    errors = {"A": model.A / whole.A - 1, "Ix": model.yy / whole.yy - 1, "Iy": model.xx / whole.xx - 1}
    name, error = max(errors.items(), key=lambda item: abs(item[1]))
    faults = {
        f"the centerline model's {name} differs from the outline's by {abs(error):.1%}, "
        f"which is more than {TOLERANCE:.0%}": abs(error) > TOLERANCE,
        "a wall of the centerline model is thicker than the metal, or leaves it": astray,
        "the centerline model leaves out a slender part of the outline": missed,
        "the centerline model closes a cell that is open in the outline": _closes_an_opening(outline, walls),
        f"the centerline model's walls leave out more than {MOST_AREA_ONLY:.0%} of the area": (
            area_only > MOST_AREA_ONLY * whole.A
        ),
    }
    fault = next((fault for fault, found in faults.items() if found), "")
    return Fit(model.A, model.yy, model.xx, _rings(lumps), area_only, _rings(missed), astray, fault)

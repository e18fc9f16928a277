"""Section properties against sectionproperties, and a mullion from its upload to its signature curves.

ALUCHECK_MULLION names a DXF drawing in mm to use in place of the mullion that is drawn here.
"""

import os
from collections.abc import Iterator
from io import StringIO
from itertools import count
from pathlib import Path
from time import perf_counter

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from benchmarks import Figure, ask_peer, median_seconds
from materials.shapes import outlines
from materials.shapes.geometry import Outline
from materials.shapes.section import area_and_axes, centred

# Times the coarsest of the peer's meshes that gives J and Cw within 1%.
_PEER = """
import json, sys, time
from shapely import Polygon
from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
rings, J, Cw = json.load(sys.stdin)
polygon = Polygon(rings[0], rings[1:])
def solve(area, coarse):
    start = time.perf_counter()
    section = Section(Geometry(polygon).create_mesh(area, coarse=coarse))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    section.calculate_plastic_properties()
    return time.perf_counter() - start, max(abs(section.get_j() / J - 1), abs(section.get_gamma() / Cw - 1))
for mesh in [(0, True), (0, False), *((polygon.area / 50 / 2**step, False) for step in range(8))]:
    if solve(*mesh)[1] <= 0.01:
        break
print(json.dumps(sorted(solve(*mesh) for _ in range(3))[1]))
"""


def _mullion() -> bytes:
    """60 x 150 mm: a box with two screw bosses, a stem and a lipped pressure plate, with every corner rounded."""
    import ezdxf
    import shapely

    lines = [
        [(1, 56), (59, 56), (59, 149), (1, 149), (1, 56), (2, 56)],
        [(30, 56), (30, 1)],
        [(9, 15), (1, 15), (1, 1), (59, 1), (59, 15), (51, 15)],
    ]
    metal = shapely.MultiLineString(lines).buffer(1, cap_style="flat", join_style="mitre")
    for y, inward in ((144.5, -1), (60.5, 1)):
        slot = shapely.Point(30, y).buffer(2, 8) | shapely.box(29, y, 31, y + 5 * inward)
        metal = (metal | shapely.Point(30, y).buffer(4, 8)) - slot
    document, stream = ezdxf.new(), StringIO()  # type: ignore[attr-defined]
    for ring in shapely.get_rings(metal.buffer(0.5, 6).buffer(-0.9, 6).buffer(0.4, 6)):
        document.modelspace().add_polyline2d(shapely.get_coordinates(ring)[:-1] + 500, close=True)
    document.write(stream)
    return stream.getvalue().encode()


def _properties(name: str, outline: Outline) -> Iterator[Figure]:
    from materials.shapes.extrusions.warping import solve_warping

    converged, ours = solve_warping(outline, 0.0002), solve_warping(outline)
    seconds = median_seconds(lambda: (area_and_axes(outline), solve_warping(outline)), 9)
    error = max(abs(ours.J / converged.J - 1), abs(ours.Cw / converged.Cw - 1))
    yield Figure(f"Properties, {name}", 1000 * seconds, "ms")
    yield Figure("  error in J or Cw", 100 * error, "%", 1)
    answer = ask_peer("sectionproperties", _PEER, [outline, converged.J, converged.Cw])
    if not answer:
        return
    peer_seconds, peer_error = answer
    yield Figure(f"  sectionproperties, with an error of {peer_error:.2%}", 1000 * peer_seconds, "ms")
    yield Figure("  speed over sectionproperties", peer_seconds / seconds, "times", 10, at_least=True)


def _untraced() -> Figure:
    """A stocky grid of twelve bores, which has no thin walls to trace."""
    import shapely

    from checks.calculation import calculate
    from materials.shapes.extrusions.polygons import outline_text

    bores = [shapely.Point(10 + 20 * (n % 4), 10 + 20 * (n // 4)).buffer(6) for n in range(12)]
    outline = outline_text(shapely.box(0, 0, 80, 60) - shapely.union_all(bores))
    section = {"shape": "outline", "outline": outline, "units": "mm"}
    start = perf_counter()
    result = calculate({"inputs": {"material": "6063-T6 B221", "section": section, "length": "1 m", "Mx": "1 kN-m"}})
    assert "whole outline" in str(result.to_json()["notes"])
    return Figure("First check of a shape by its whole outline", perf_counter() - start, "s")


def measure() -> Iterator[Figure]:
    named = os.environ.get("ALUCHECK_MULLION")
    drawing = Path(named).read_bytes() if named else _mullion()
    client = Client(headers={"Host": "localhost", "HX-Request": "true"})

    # Once only, because the results are then cached by their geometry.
    start = perf_counter()
    text = client.post("/extrusions/drawing/", {"file": SimpleUploadedFile("mullion.dxf", drawing)}).json()["outline"]
    section = {"section.shape": "outline", "section.outline": text, "section.units": "mm"}
    assert client.post("/checks/section/", section).content.count(b'aria-label="Signature curve"') >= 3
    yield Figure("Mullion, from the first upload to all its signature curves", perf_counter() - start, "s", 3)

    member, loads = section | {"material": "6063-T6 B221", "length": "100 in"}, count(100)

    def keystroke() -> None:
        assert b"Solution" in client.post("/checks/member/", member | {"Mx": f"{next(loads) / 50}"}).content

    yield Figure("Live recompute, a member of that mullion", 1000 * median_seconds(keystroke, 50), "ms")

    yield _untraced()

    from materials.shapes.extrusions.polygons import read_outline

    yield from _properties("mullion", centred(read_outline(text))[0])
    yield from _properties("I 5 x 3.70", outlines.i_shape(5, 3.5, 0.32, 0.19, 0.3))

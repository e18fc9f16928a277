"""Dimensions and center lines that are drawn as plain lines on the outline's own layer."""

import numpy as np
import pytest

from materials.errors import InputError
from tests.drawings import TWO_CELLS, box, dxf
from tests.unit.test_dxf import area, lines, profile


def arrow(space, tip, tail, head):
    along = np.subtract(tail, tip) / np.hypot(*np.subtract(tail, tip))
    left, right = (tuple(tip + 0.8 * along + side * along[::-1] * [-1, 1]) for side in (0.2, -0.2))
    if head == "lines":
        lines(space, [left, tip, right])
    elif head == "tick":
        lines(space, [np.subtract(tip, 0.5), np.add(tip, 0.5)])
    elif head != "none":
        space.add_lwpolyline([left, tip, right], close=head == "closed")


def dimension(space, start, end, head):
    lines(space, [start, end])
    arrow(space, start, end, head)
    arrow(space, end, start, head)


@pytest.mark.parametrize("head", ["lines", "polyline", "closed", "tick", "none"])
@pytest.mark.parametrize("gap", [0, 1])
def test_dimensions_around_the_outline(head, gap):
    def draw(space):
        for x in (0, 50):
            lines(space, [(x, -gap), (x, -12)])
        for y in (0, 100):
            lines(space, [(50 + gap, y), (62, y)])
        dimension(space, (0, -10), (50, -10), head)
        dimension(space, (60, 0), (60, 100), head)

    assert area(*TWO_CELLS, draw=draw) == pytest.approx(676)


@pytest.mark.parametrize("head", ["lines", "polyline", "closed"])
def test_a_dimension_across_a_wall_and_a_leader_into_it(head):
    def draw(space):
        dimension(space, (0, 20), (2, 20), head)
        dimension(space, (2, 70), (48, 70), head)
        space.add_lwpolyline([(48.5, 30), (60, 40), (70, 40)])
        arrow(space, (48.5, 30), (60, 40), head)

    assert area(*TWO_CELLS, draw=draw) == pytest.approx(676)


@pytest.mark.parametrize(("below", "above"), [(0, 0), (0, 5), (5, 5)])
def test_center_lines_that_are_not_dashed(below, above):
    def draw(space):
        lines(space, [(25, -below), (25, 100 + above)])
        lines(space, [(-below, 30), (50 + above, 30)])

    assert area(*TWO_CELLS, draw=draw) == pytest.approx(676)


def test_a_line_between_two_parts_still_parts_them():
    found = profile(dxf(box(0, 0, 10, 4), draw=lambda space: lines(space, [(3, 0), (3, 4)])))
    assert [body.area for body in found.bodies] == pytest.approx([28, 12])


def test_a_pointed_cell_with_a_center_line_is_no_arrowhead():
    def draw(space):
        lines(space, [(20, -5), (20, 45)])

    assert area(box(0, 0, 40, 40), [(20, 35), (10, 5), (30, 5)], draw=draw) == pytest.approx(1300)
    with pytest.raises(InputError, match="does not close"):
        area(box(0, 0, 40, 40), draw=lambda space: (lines(space, [(10, 5), (20, 35), (30, 5)]), draw(space)))


def test_a_triangular_bar_with_a_center_line_is_no_arrowhead():
    assert area([(20, 35), (10, 5), (30, 5)], draw=lambda space: lines(space, [(20, -5), (20, 45)])) == pytest.approx(
        300
    )

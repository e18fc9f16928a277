"""Outlines of the standard shapes, with `d` along y. A sloped flange is `tf` thick at mid-overhang."""

from materials.shapes.geometry import Corner, Outline, above, circle, ellipse, moved, rectangle, rounded


def _flanged_side(d: float, web: float, tip: float, tf: float, R: float, R_tip: float, slope: float) -> list[Corner]:
    """The +x side of two flanges and the web between them, from the bottom up."""
    rise = slope * (tip - web) / 2
    lower = [(tip, -d / 2, 0.0), (tip, -d / 2 + tf - rise, R_tip), (web, -d / 2 + tf + rise, R)]
    return lower + [(x, -y, radius) for x, y, radius in reversed(lower)]


def _mirrored(side: list[Corner]) -> Outline:
    return (rounded(side + [(-x, y, radius) for x, y, radius in reversed(side)]),)


def i_shape(
    d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0, slope: float = 0,
    b_bottom: float = 0, tf_bottom: float = 0,
) -> Outline:  # fmt: skip
    lower = _flanged_side(d, tw / 2, (b_bottom or b) / 2, tf_bottom or tf, R, R_tip, slope)[:3]
    return _mirrored(lower + _flanged_side(d, tw / 2, b / 2, tf, R, R_tip, slope)[3:])


def tee(d: float, b: float, tf: float, tw: float, R: float = 0, t_tip: float = 0) -> Outline:
    """With `t_tip`, the flange and the stem taper to it from `tf` and `tw` at their junction."""
    top = d / 2
    stem, flange = ((t_tip or tw) / 2, -top, 0.0), (b / 2, top - (t_tip or tf), 0.0)
    return _mirrored([stem, (tw / 2, top - tf, R), flange, (b / 2, top, 0.0)])


def zee(d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0) -> Outline:
    """The top flange points to +x."""
    side = [(tw / 2, -d / 2, 0.0), *_flanged_side(d, tw / 2, b - tw / 2, tf, R, R_tip, 0)[3:]]
    return (rounded(side + [(-x, -y, radius) for x, y, radius in side]),)


def channel(d: float, b: float, tf: float, tw: float, R: float = 0, R_tip: float = 0, slope: float = 0) -> Outline:
    return (rounded([*_flanged_side(d, tw, b, tf, R, R_tip, slope), (0, d / 2, 0), (0, -d / 2, 0)]),)


def angle(d: float, b: float, t: float, R: float = 0, R_tip: float = 0) -> Outline:
    # A tip radius greater than the thickness is drawn on thicker legs, which are then cut back to their outer faces.
    back = min(t - R_tip, 0)
    thick = rounded([(back, back, 0), (b, back, 0), (b, t, R_tip), (t, t, R), (t, d, R_tip), (back, d, 0)])
    turned = moved(above((thick,), 0), lambda point: (-point[1], point[0]))
    return moved(above(turned, 0), lambda point: (point[1], -point[0]))


def rectangular_tube(d: float, b: float, t: float) -> Outline:
    return rectangle(b, d), rectangle(b - 2 * t, d - 2 * t)[::-1]


def round_tube(D: float, t: float) -> Outline:
    return circle(D), circle(D - 2 * t)[::-1]


def oval_tube(d: float, b: float, t: float) -> Outline:
    """An ellipse, with a wall of constant thickness."""
    return ellipse(b, d), ellipse(b, d, inset=t)[::-1]


def rod(D: float) -> Outline:
    return (circle(D),)


def bar(d: float, t: float) -> Outline:
    return (rectangle(t, d),)

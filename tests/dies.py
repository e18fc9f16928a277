"""Outlines like those of real dies, in millimeters: T-slots, and random ribbed, lipped and slotted shapes."""

import random
from itertools import product

import shapely
from shapely import affinity

from materials.shapes.extrusions.polygons import outline_text


def section_of(polygon, **inputs):
    return {"shape": "outline", "outline": outline_text(polygon), "units": "mm", **inputs}


def t_slot(across, up, lip=2.0, web=1.6):
    """A framing profile on a grid of 20, with a bore in each module and a slot in each of its outer faces."""
    mouth, w = shapely.box(-3, 7, 3, 11), web / 2**0.5
    slot = mouth | shapely.Polygon(
        [(w - 4, 4), (4 - w, 4), (5.6, 5.6 + w), (5.6, 10 - lip), (-5.6, 10 - lip), (-5.6, 5.6 + w)]
    )
    metal = shapely.box(-9, -9, 20 * across - 11, 20 * up - 11).buffer(1, 4)
    for i, j in product(range(across), range(up)):
        metal -= shapely.Point(20 * i, 20 * j).buffer(2.2, 8)
        for turn, (di, dj) in enumerate([(0, 1), (-1, 0), (0, -1), (1, 0)]):
            is_outer = not (0 <= i + di < across and 0 <= j + dj < up)
            void = (
                slot
                if is_outer
                else shapely.Polygon([(w - 4, 4), (4 - w, 4), (8, 8 + w), (8, 10.1), (-8, 10.1), (-8, 8 + w)])
            )
            metal -= affinity.translate(affinity.rotate(void, 90 * turn, (0, 0)), 20 * i, 20 * j)
    return metal


def mast():
    return shapely.Polygon(affinity.scale(shapely.Point(0, 0).buffer(1, 24), 38.75, 58.75)).exterior.buffer(1.25)


def random_die(seed):
    """A box, channel or hat, with ribs, lipped fins, screw ports and T-slots along it, and perhaps with fillets."""
    rng = random.Random(seed)
    b, d, t = rng.uniform(20, 80), rng.uniform(20, 120), rng.uniform(1.2, 4)
    spine = shapely.LineString(
        rng.choice(
            [
                [(0, 0), (b, 0), (b, d), (0, d), (0, 0), (b / 2, 0)],
                [(b, d / 5), (b, 0), (0, 0), (0, d), (b, d), (b, 0.8 * d)],
                [(-b / 2, 0), (0, 0), (b / 4, d), (b, d), (1.25 * b, 0), (1.75 * b, 0)],
            ]
        )
    )
    metal = spine.buffer(t / 2, cap_style="flat", join_style="mitre")
    for _ in range(rng.randint(1, 5)):
        h, thin = rng.uniform(3, 20), rng.uniform(0.8, 3)
        feature = rng.choice(
            [
                shapely.box(-thin / 2, 0, thin / 2, h),
                shapely.LineString([(0, 0), (0, h), (h / 3 + thin, h)]).buffer(thin / 2, join_style="mitre"),
                shapely.Point(0, 3).buffer(3.6, 6) - shapely.Point(0, 3.5).buffer(2, 6) - shapely.box(-1, 4, 1, 9),
                shapely.box(-6, 0, 6, 8) - shapely.box(-4.5, 2, 4.5, 6) - shapely.box(-2.5, 5, 2.5, 9),
            ]
        )
        at = spine.interpolate(rng.random(), normalized=True)
        metal |= affinity.translate(affinity.rotate(feature, rng.choice([0, 90, 180, 270, 45]), (0, 0)), at.x, at.y)
    R = rng.choice([0.05, 0.3, 1])
    return max(shapely.get_parts(metal.buffer(R, 3).buffer(-R, 3)), key=lambda part: part.area)


def random_centerline(seed):
    """A wandering run of walls, long and short, with slight folds, hairpins and branches."""
    rng = random.Random(seed)
    t, rows, heading = rng.uniform(0.04, 0.25), [(0.0, 0.0, 0.0)], 0.0
    for _ in range(rng.randint(2, 9)):
        if rng.random() < 0.15:
            rows.append((*rng.choice(rows)[:2], 0.0))
        heading += rng.choice([0, 0, 5, 15, 30, -30, 45, 90, -90, 90, 170, 180])
        step = affinity.rotate(shapely.Point(rng.choice([0.07, 0.2, 0.4, 1, 2.5]), 0), heading, (0, 0))
        rows.append((round(rows[-1][0] + step.x, 2), round(rows[-1][1] + step.y, 2), t * rng.choice([1, 1, 1, 0.6])))
    return {"shape": "centreline", "points": [[f"{size:.3f} in" for size in row] for row in rows]}

"""Torsion where no standard has a rule: safe bounds from mechanics, for any edition."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from checks.codes.editions import UncoveredError
from checks.codes.members.member import Member
from checks.codes.members.net_section import Holes
from checks.codes.members.shear_paths import is_supported_twice
from checks.sheet import Action, Equation, Sheet
from materials.shapes.section import Section
from materials.units import MODULUS

CELL = Equation("C = 2*A_m*t_min", "Torsional shear constant", dims={"C": MODULUS})
KEPT = Equation("k_h = (1 - n*d_h/b)*(1 - d_h/s)", "Fraction of strength left by the holes")
WITH_HOLES = Equation("T_ch = k_h*T_c", "With the holes")


class Cell(NamedTuple):
    """A loop of metal that is nowhere thinner than `t_min`, and the area within its centerline."""

    A_m: float
    t_min: float


@lru_cache(maxsize=64)
def best_cell(section: Section) -> Cell:
    """One shear flow around some of the voids balances the torque. The other walls only add strength."""
    import shapely

    outside, *rings = (shapely.LinearRing(ring) for ring in section.outline)
    rings.sort(key=lambda ring: -shapely.Polygon(ring).area)

    # Voids of one size have no order, so they are also gathered across the thinnest wall first.
    by_nearness, gaps = rings[:1], {ring: rings[0].distance(ring) for ring in rings[1:]}
    while gaps:
        by_nearness.append(nearest := min(gaps, key=gaps.__getitem__))
        gaps = {ring: min(gap, nearest.distance(ring)) for ring, gap in gaps.items() if ring is not nearest}
    gathered = [order[:count] for order in (rings, by_nearness) for count in range(1, len(rings) + 1)]

    def cells() -> Iterator[Cell]:
        for chosen in dict.fromkeys(map(frozenset, gathered + [[ring] for ring in rings[1:]])):
            voids = shapely.union_all([shapely.Polygon(ring) for ring in chosen])
            others = [outside, *(ring for ring in rings if ring not in chosen)]
            t = min(voids.distance(ring) for ring in others)
            yield Cell(voids.buffer(t / 2).area, t)

    return max(cells(), key=lambda cell: cell.A_m * cell.t_min)


@lru_cache(maxsize=64)
def thickest_mass(section: Section) -> float:
    """The greatest circle within the metal, to whose diameter the stress of uniform torsion is in proportion."""
    import shapely

    polygon = shapely.Polygon(section.outline[0], section.outline[1:])
    return float(2 * shapely.maximum_inscribed_circle(polygon).length)


def cell_constant(sheet: Sheet, section: Section) -> float:
    sheet.say("The torque is carried by one shear flow around the closed part, at the stress in its thinnest wall.")
    return sheet.solve(CELL, **best_cell(section)._asdict())


def _weakest_wall(section: Section, holes: Holes) -> tuple[float, float]:
    """The number of holes across it, and its width. An open or a solid section counts as one wall."""
    d_h, count = holes.width, len(holes.chain.holes)
    walls = [(holes.chain.width_lost / d_h, section.A / holes.thickness)]
    if section.closed and holes.placed:
        counts = Counter(hole.wall for hole in holes.placed)
        walls += [(count, wall.area / wall.t) for wall, count in counts.items() if wall]
        if any(n * d_h >= b for n, b in walls):
            raise UncoveredError("The holes take a whole wall, so they cut the closed section open.")
    elif section.closed:
        widths = [wall.area / wall.t for wall in section.elements if is_supported_twice(wall)]
        if max(widths, default=0) <= d_h:
            raise UncoveredError("A hole is as wide as the walls, so it may cut the closed section open.")
        # No more lie in one wall than fit at two diameters apart.
        walls += [(min(count, (b + d_h) // (2 * d_h)), b) for b in widths if b > d_h]
    return max(walls, key=lambda wall: wall[0] / wall[1])


def with_holes(sheet: Sheet, member: Member, action: Action) -> None:
    """Shear must pass between the holes both across the member and along it."""
    holes, T_c = member.holes, action.available
    if not (holes and T_c):
        return
    sheet.heading("Net section", "mechanics")
    d_h = holes.width
    pitches = [abs(a[0] - b[0]) for a, b in combinations(holes.at, 2) if a[0] != b[0] and abs(a[1] - b[1]) < d_h]
    s = min([2 * d_h, *pitches])
    try:
        if s <= d_h:
            raise UncoveredError("Two holes run together along the member, which makes a slot.")
        n, b = _weakest_wall(member.section, holes)
    except UncoveredError as reason:
        sheet.not_covered("holes", "{reason}", reason=str(reason))
        return
    sheet.say(
        "No rule covers torsion with holes. The shear must pass between the holes across the weakest wall, "
        "and between those in a row along it at {s=}, so the strength is reduced for both.",
        s=s,
    )
    if action.required:
        sheet.note("Torsion with holes is a safe bound from mechanics, for holes at least {s} apart on centers.", s=s)
    k_h = sheet.solve(KEPT, n=n, d_h=d_h, b=b, s=s)
    sheet.limit_state("holes", sheet.solve(WITH_HOLES, k_h=k_h, T_c=T_c), None)

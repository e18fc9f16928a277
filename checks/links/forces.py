"""The forces at a place: in each combination, and in the axes of the piece that carries them."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import combinations, product
from math import hypot
from typing import NamedTuple

from checks.analysis.combinations import CASES, STANDARDS, Combination, standard_combinations
from checks.sheet.offers import Acting, Place, Wrench
from materials.errors import InputError, listed

_NOISE = 1e-10
Vector = tuple[float, float, float]
Subset = tuple[int, ...]

# The carrying piece's x, y and z, in the place's axes. Where its z is level, its y is up.
_AXES: dict[str, tuple[Vector, Vector, Vector]] = {
    "z": ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    "-z": ((1, 0, 0), (0, -1, 0), (0, 0, -1)),
    "x": ((0, 1, 0), (0, 0, 1), (1, 0, 0)),
    "-x": ((0, -1, 0), (0, 0, 1), (-1, 0, 0)),
    "y": ((-1, 0, 0), (0, 0, 1), (0, 1, 0)),
    "-y": ((1, 0, 0), (0, 0, 1), (0, -1, 0)),
}


class Demand(NamedTuple):
    """On a piece whose axis is z. `P` is tension, and `Mx` and `My` compress its +y and +x sides."""

    P: float
    Vx: float
    Vy: float
    Mx: float
    My: float
    T: float

    @classmethod
    def of(cls, wrench: Wrench) -> "Demand":
        Fx, Fy, Fz, Mx, My, Mz = (each if abs(each) > _NOISE else 0.0 for each in wrench)
        return cls(Fz, Fx, Fy, -Mx + 0.0, My, Mz)


class Component(NamedTuple):
    """What an input may take from a demand, and which of the demand's parts it then accounts for."""

    of: Callable[[Demand], float]
    covers: tuple[str, ...]


COMPONENTS = {
    "P": Component(lambda d: d.P, ("tension", "compression")),
    "axial": Component(lambda d: abs(d.P), ("tension", "compression")),
    "tension": Component(lambda d: max(0.0, d.P), ("tension",)),
    "compression": Component(lambda d: max(0.0, -d.P), ("compression",)),
    "Vx": Component(lambda d: d.Vx, ("Vx",)),
    "Vy": Component(lambda d: d.Vy, ("Vy",)),
    "V": Component(lambda d: hypot(d.Vx, d.Vy), ("Vx", "Vy")),
    "Mx": Component(lambda d: d.Mx, ("Mx",)),
    "My": Component(lambda d: d.My, ("My",)),
    "M": Component(lambda d: hypot(d.Mx, d.My), ("Mx", "My")),
    "T": Component(lambda d: d.T, ("T",)),
}
PARTS = {
    "tension": "a tension",
    "compression": "a compression",
    "Vx": "a shear along x",
    "Vy": "a shear along y",
    "Mx": "a moment about x",
    "My": "a moment about y",
    "T": "a torque",
}


def turned(wrench: Wrench, axis: str, quarter_turns: int) -> Wrench:
    """In the axes of a piece whose z lies along `axis`, and which is then turned counterclockwise about it."""
    x, y, z = _AXES[axis]
    for _ in range(quarter_turns):
        x, y = y, (-x[0], -x[1], -x[2])
    vectors = (wrench[:3], wrench[3:])
    return Wrench(*(sum(a * b for a, b in zip(each, onto, strict=True)) for each in vectors for onto in (x, y, z)))


def at_far_end(wrench: Wrench, length: float) -> Wrench:
    """The same forces, about a point `length` back along z."""
    return wrench._replace(Mx=wrench.Mx - wrench.Fy * length, My=wrench.My + wrench.Fx * length)


def transformed(place: Place, change: Callable[[Wrench], Wrench]) -> Place:
    cases = {case: list(map(change, parts)) for case, parts in place.cases.items()}
    combined = place.combined and {
        method: [row._replace(wrench=change(row.wrench)) for row in rows] for method, rows in place.combined.items()
    }
    return Place(cases, place.standard, combined)


def total(parts: Sequence[Wrench]) -> Wrench:
    return reduce(Wrench.plus, parts, Wrench())


def patterns(parts: Sequence[Wrench]) -> list[Subset]:
    """Which parts act: all, none, and each choice that makes a component, or any mix of two, greatest or least."""
    everything = tuple(range(len(parts)))
    acting = [index for index in range(6) if any(part[index] for part in parts)]
    found = dict.fromkeys([everything, ()])
    if len(acting) > 2 and len(parts) <= 4:
        found |= dict.fromkeys(subset for size in everything for subset in combinations(everything, size))
    for index, sense in product(acting, (1, -1)):
        found[tuple(n for n in everything if sense * parts[n][index] > 0)] = None
    # The sums of two components fill a polygon, each of whose edges is parallel to one part.
    for (i, j), edge, sense in product(combinations(acting, 2), everything, (1, -1)):
        sides = [sense * (parts[edge][i] * part[j] - parts[edge][j] * part[i]) for part in parts]
        for along in (1, -1):
            ties = [along * (parts[edge][i] * part[i] + parts[edge][j] * part[j]) for part in parts]
            found[tuple(n for n in everything if (sides[n] or ties[n]) > 0)] = None
    return list(found)


def _ways(place: Place, combination: Combination) -> Iterator[Acting]:
    def choices(case: str) -> list[Subset]:
        parts = place.cases[case]
        if case != "D" and (combination.loads_may_be_absent or len(parts) > 1):
            return patterns(parts)
        return [tuple(range(len(parts)))]

    for subsets in product(*(choices(case) for case, _ in combination.terms)):
        acting = [(term, subset) for term, subset in zip(combination.terms, subsets, strict=True) if subset]
        terms = tuple(term for term, _ in acting)
        in_part = [case for (case, _), subset in acting if len(subset) < len(place.cases[case])]
        name = Combination(terms).name + (f" ({listed(in_part, 'and')} patterned)" if in_part else "")
        parts = [place.cases[case][n].times(factor) for (case, factor), subset in acting for n in subset]
        if terms:
            yield Acting(name, terms, total(parts))


def combine(place: Place, by: Sequence[Combination]) -> list[Acting]:
    """Each distinct way in which these combinations act. Cases that the place does not have are left out."""
    present = (each._replace(terms=tuple(term for term in each.terms if term[0] in place.cases)) for each in by)
    ways = (way for combination in present for way in _ways(place, combination))
    return list({(way.terms, way.wrench): way for way in ways}.values())


def in_every_combination(mark: str, place: Place, method: str) -> Sequence[Acting]:
    if place.combined and method in place.combined:
        return place.combined[method]
    if place.combined is None and place.standard in STANDARDS:
        cases = frozenset(case for case in CASES if case in place.cases)
        return combine(place, standard_combinations(place.standard, method, cases))
    raise InputError(
        f"{mark} has no {method.upper()} combinations, which this check needs. Give {mark} the combinations of "
        f"ASCE 7, or set it to {method.upper()}."
    )

"""A guard's load combinations, and the forces that they put on a post in any direction."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from checks.analysis.combinations import Combination, standard_combinations
from checks.analysis.fastener_group import GroupLoads
from checks.structures.attachments.demands import Direction, Load, Sweep
from materials.shapes.section import Section

STANDARD = "asce7-22"  # ASCE 7-16 has the same factors on dead, live and wind loads.
ROUND = ("round_tube", "rod")
_DEAD_BESIDE_OTHERS = {"asd": 1.0, "lrfd": 1.2}


class Search(NamedTuple):
    """The directions in plan from which the worst one is sought."""

    turns: Sequence[float]
    steps: Sequence[float] = ()
    tilts: bool = False
    rings: Sequence[float] = ()


def around(section: Section) -> Search:
    """Only to a round section are all directions the same."""
    if section.shape in ROUND:
        return Search((0,))
    return Search(range(0, 91 if section.symmetry == "xy" else 360, 15), (8, 4, 2, 1))


def combinations(method: str, cases: Collection[str] = ("L",), wind_with_live: bool = True) -> list[Combination]:
    """Each once, since the wind is turned to add to the live load."""
    sets = [set(cases)] if wind_with_live else [set(cases) - {"W"}, set(cases) - {"L"}]
    found = (each for present in sets for each in standard_combinations(STANDARD, method, frozenset(present)))
    return list(dict.fromkeys(each for each in found if all(factor > 0 for _, factor in each.terms)))


def factor(combination: Combination, case: str) -> float:
    return dict(combination.terms).get(case, 0.0)


def live_factor(method: str) -> float:
    return factor(combinations(method)[0], "L")


def in_any_direction(
    among: Sequence[Combination],
    forces: Callable[[Combination, Direction], GroupLoads],
    search: Search,
    wind_turns: bool = False,
) -> list[Load]:
    """A load for each combination. Wind alone acts only along y, unless a piece may be set any way to it."""
    across = Search([turn for turn in (0, 180) if turn in search.turns])
    loads = []
    for each in among:
        turned, way = partial(forces, each), search if factor(each, "L") or wind_turns else across
        is_fixed = len(way.turns) == 1 and not (way.tilts or way.rings)
        loads.append(Load(turned(Direction()), each.terms, each.name, None if is_fixed else Sweep(turned, *way)))
    return loads


class Push(NamedTuple):
    """A level force on a post, at a height above its base."""

    F: float
    z: float


class OnPost(NamedTuple):
    """The forces that act together on a post."""

    along: Sequence[Push]
    across: Sequence[Push]
    upward: float


def shear_and_moment(pushes: Sequence[Push], z: float = 0.0) -> tuple[float, float]:
    """At the height `z`."""
    above = [push for push in pushes if push.z >= z]
    return sum(push.F for push in above), sum(push.F * (push.z - z) for push in above)


@dataclass(frozen=True, kw_only=True)
class PostLoads:
    """Unfactored. The live load is one of `along`, `across` and `vertical`, or lies between them."""

    h: float
    along: float
    across: float
    vertical: float
    wind: float = 0.0  # Half acts at the top and half at `wind_bottom`, which bounds a pressure between the two.
    wind_bottom: float = 0.0
    wind_with_live: bool = True
    dead: float = 0.0

    def combinations(self, method: str) -> list[Combination]:
        return combinations(method, ("L", "W") if self.wind else ("L",), self.wind_with_live)

    def weight(self, method: str) -> float:
        return _DEAD_BESIDE_OTHERS[method] * self.dead

    def acting(self, combination: Combination, direction: Direction) -> OnPost:
        (x, y, z), k = direction.shares, factor(combination, "L")
        half = factor(combination, "W") * self.wind / (2 if y >= 0 else -2)
        across = Push(k * y * self.across + half, self.h), Push(half, self.wind_bottom)
        return OnPost((Push(k * x * self.along, self.h),), across, k * z * self.vertical)

    def each(self, method: str, forces: Callable[[OnPost], GroupLoads], search: Search) -> list[Load]:
        """`forces` gives those on one piece."""
        return in_any_direction(self.combinations(method), lambda *way: forces(self.acting(*way)), search)


def at_base(on: OnPost) -> GroupLoads:
    """Of the post and its insert together."""
    (V_x, M_y), (V_y, M_x) = shear_and_moment(on.along), shear_and_moment(on.across)
    return GroupLoads((0.0, 0.0), V_x, V_y, on.upward, M_x=M_x, M_y=M_y)

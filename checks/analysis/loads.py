"""A beam's spans and the loads on it. Positions run from its left end; down and clockwise are positive."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, NamedTuple, TypeVar, cast

from materials.errors import InputError


class Distributed(NamedTuple):
    """Varies linearly from `w_start` to `w_end`."""

    case: str
    start: float
    end: float
    w_start: float
    w_end: float
    face: str | None = None  # Where it acts, if not where the beam's other loads do: top, shear_center or bottom.
    width: float | None = None  # Of a pressure, if it was given as one.
    direction: str | None = None  # On a slope: vertical, normal or across.

    def intensity(self, x: float) -> float:
        return self.w_start + (self.w_end - self.w_start) * (x - self.start) / (self.end - self.start)


class Point(NamedTuple):
    case: str
    at: float
    P: float
    bearing: float | None = None
    share: int = 0  # Of a carried live load, whose downward (1) and upward (−1) shares each act or not.
    face: str | None = None
    direction: str | None = None


class Couple(NamedTuple):
    case: str
    at: float
    M: float


class Axial(NamedTuple):
    """Acts along the whole beam. Compression is positive."""

    case: str
    P: float


Load = Distributed | Point | Couple | Axial


AnyLoad = TypeVar("AnyLoad", bound=Load)
_SIZES = ("w_start", "w_end", "P", "M")


def scaled(load: AnyLoad, factor: float) -> AnyLoad:
    sizes: dict[str, Any] = {name: factor * getattr(load, name) for name in _SIZES if name in load._fields}
    return cast(AnyLoad, load._replace(**sizes))


class Stretch(NamedTuple):
    """A length of the beam, with its stiffness as a multiple of the beam's own EI."""

    start: float
    end: float
    ratio: float


class Slip(NamedTuple):
    """What a core between two faces adds to the beam, over the beam's own EI."""

    bending: float  # E*(Is − I0), which a rigid core would add.
    shear: float  # c*a², with c the core's force per length per slip.


@dataclass(frozen=True)
class Layout:
    """Spans meet on pinned supports. An end is `pinned`, `fixed` or `free`."""

    spans: tuple[float, ...]
    ends: tuple[str, str] = ("pinned", "pinned")
    hinges: tuple[float, ...] = ()  # In order. They pass shear, and no moment.
    stiffer: tuple[Stretch, ...] = ()
    slip: Slip | None = None
    positions: tuple[float, ...] = ()  # Of the nodes, where the sums of the spans would not give them exactly.

    @classmethod
    def through(cls, nodes: Iterable[float], ends: tuple[str, str] = ("pinned", "pinned")) -> "Layout":
        positions = tuple(sorted(set(nodes)))
        return cls(tuple(end - start for start, end in pairwise(positions)), ends, positions=positions)

    def __post_init__(self) -> None:
        if len(self.supports) > 1 or "fixed" in self.ends:
            return
        if not self.supports:
            advice = "Neither end has a support. Pin both ends, or fix one."
        elif len(self.spans) == 2:
            advice = "It can rock on its one support, and needs another. Pin its left or its right end."
        else:
            free, pinned = ("left", "right") if self.ends[0] == "free" else ("right", "left")
            advice = f"A support is missing at the {free} end. Pin that end, or fix the {pinned} one."
        raise InputError(f"The beam is unstable. {advice}")

    @cached_property
    def nodes(self) -> tuple[float, ...]:
        return self.positions or (0.0, *accumulate(self.spans))

    @property
    def length(self) -> float:
        return self.nodes[-1]

    @cached_property
    def fixities(self) -> tuple[str, ...]:
        """Of each node."""
        return self.ends[0], *["pinned"] * (len(self.spans) - 1), self.ends[1]

    @cached_property
    def supports(self) -> tuple[float, ...]:
        return tuple(x for x, fixity in zip(self.nodes, self.fixities, strict=True) if fixity != "free")

    @cached_property
    def joints(self) -> tuple[float, ...]:
        """The nodes, the hinges, and wherever the stiffness changes."""
        return tuple(sorted({*self.nodes, *self.hinges, *(x for each in self.stiffer for x in each[:2])}))

    @cached_property
    def members(self) -> tuple[Stretch, ...]:
        """Between the joints."""
        return tuple(Stretch(start, end, self.stiffness_at((start + end) / 2)) for start, end in pairwise(self.joints))

    def stiffness_at(self, x: float) -> float:
        return next((each.ratio for each in self.stiffer if each.start < x < each.end), 1.0)

    def is_cantilever(self, span: int) -> bool:
        return "free" in self.fixities[span : span + 2]

    def span_at(self, x: float) -> int:
        """A support belongs to the span on its right, if it has one."""
        return min(bisect_right(self.nodes, x), len(self.spans)) - 1

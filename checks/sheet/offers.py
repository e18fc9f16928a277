"""What a calculation offers to those that link to it, and what it took from others."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NamedTuple

from materials.units import Quantity

PlaceKind = Literal["support", "beam", "end"]  # A frame's or a post's support, a beam's support, a member's end.


class Level(NamedTuple):
    """How far a load has been factored. `method` is `asd` or `lrfd`, or empty for an unfactored load of `case`."""

    method: str = ""
    case: str = ""
    standard: str = ""


class Wrench(NamedTuple):
    """What a piece puts on whatever holds it, as right-handed vectors.

    At a support z is up; at a beam's, x also points along the beam and into it. At a member's end z points from the
    joint into the member, and y is the section's.
    """

    Fx: float = 0.0
    Fy: float = 0.0
    Fz: float = 0.0
    Mx: float = 0.0
    My: float = 0.0
    Mz: float = 0.0

    def times(self, factor: float) -> "Wrench":
        return Wrench(*(factor * component for component in self))

    def plus(self, other: "Wrench") -> "Wrench":
        return Wrench(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))


class Acting(NamedTuple):
    """The forces that act together in one combination. `terms` holds each case that acts, with its factor."""

    name: str
    terms: tuple[tuple[str, float], ...]
    wrench: Wrench


class Place(NamedTuple):
    """The forces at a support or a member's end.

    Each of `cases` is unfactored, in the parts that may act or not on their own, such as live load span by span.
    `combined` is by method, and is given where the cases cannot simply be added by the combinations of `standard`.
    """

    cases: Mapping[str, Sequence[Wrench]]
    standard: str
    combined: Mapping[str, Sequence[Acting]] | None = None


class Offer(NamedTuple):
    """A place, whose forces are worked out only if something links to it.

    From the source's mark, `starts` gives the kinds that suit the place, each with the inputs that it starts from.
    """

    title: str
    kind: PlaceKind
    build: Callable[[], Place]
    starts: Callable[[str], Mapping[str, Mapping[str, Any]]] | None = None


class Provenance(NamedTuple):
    """Where a linked input came from. `source` is the expression as typed, or the place in words."""

    label: str
    source: str
    marks: tuple[str, ...]
    value: Quantity | None = None
    shared: bool = False  # It uses a value of the project's.

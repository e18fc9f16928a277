"""A frame's nodes, bars and loads. Global z is up."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

from materials.errors import InputError, listed

Array: TypeAlias = Any  # A numpy array. Its axes are named where it is made.
Vector = tuple[float, float, float]
FREEDOMS = ("x", "y", "z", "rx", "ry", "rz")


class Node(NamedTuple):
    name: str
    at: Vector
    held: tuple[bool, ...] = (False,) * 6  # By freedom.
    springs: tuple[float, ...] = (0.0,) * 6

    @property
    def is_support(self) -> bool:
        return any(self.held) or any(self.springs)


class Stiffness(NamedTuple):
    """About the section's principal axes. `GA_y` resists shear along y, which goes with bending about x."""

    EA: float
    EI_x: float
    EI_y: float
    GA_y: float
    GA_x: float
    GJ: float
    turned_by: float = 0.0  # Degrees from the section as drawn to its principal axes.


class Bar(NamedTuple):
    """Its section's +y is upward, or along global +x if it is vertical, and x × y points from its start to its end."""

    name: str
    start: int
    end: int
    roll: float = 0.0  # Degrees, right-handed about the bar.
    pinned: tuple[bool, bool] = (False, False)  # A pin frees both bending moments, and not the torque.
    tie: bool = False  # It takes tension and nothing else.


class NodeLoad(NamedTuple):
    case: str
    node: int
    forces: tuple[float, ...]  # By freedom.


class LineLoad(NamedTuple):
    """It varies from `w1` to `w2`, per length of the bar."""

    case: str
    bar: int
    start: float
    end: float
    w1: float
    w2: float
    direction: Vector


class PointLoad(NamedTuple):
    case: str
    bar: int
    at: float
    P: float
    direction: Vector


class Strain(NamedTuple):
    """How much a bar would lengthen, per length, if it were free."""

    case: str
    bar: int
    strain: float


Load = NodeLoad | LineLoad | PointLoad | Strain


class FrameError(InputError):
    """A frame that cannot be analyzed, with what a picture of it should mark."""

    def __init__(
        self, message: str, field: str, nodes: Sequence[int] = (), bars: Sequence[int] = (), motion: Array = None
    ) -> None:
        super().__init__(message, field)
        self.nodes, self.bars, self.motion = nodes, bars, motion  # The motion is by node and direction.


def named(noun: str, names: Sequence[str], most: int = 6) -> str:
    """Such as `nodes A, B and 12 more`."""
    shown = [*names[:most], f"{len(names) - most:,} more"] if len(names) > most else names
    return f"{noun}{'s' * (len(names) > 1)} {listed(shown, 'and')}"

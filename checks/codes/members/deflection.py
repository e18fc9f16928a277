"""What an edition says of a member's stiffness under service loads."""

from typing import Protocol

from checks.codes.editions import Topic
from checks.sheet import Sheet
from materials.library.metals import Metal
from materials.shapes.section import Section


class DeflectionProvisions(Protocol):
    @property
    def CLAUSE(self) -> str: ...

    def effective_inertia(self, sheet: Sheet, section: Section, metal: Metal, M: float, axis: str = "x") -> float:
        """Under the service moment `M`, which is positive if it compresses the + side."""


STIFFNESS = Topic[DeflectionProvisions]("deflection")

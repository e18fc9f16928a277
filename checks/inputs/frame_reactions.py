"""A frame's load that is another calculation's reaction."""

from collections.abc import Iterator
from math import cos, radians, sin

from checks.analysis.frames.model import Load, NodeLoad, PointLoad
from checks.inputs.base import Context
from checks.inputs.frame_loads import FORMS, LoadRow, Names, OnMember, distance, loads_field, look_up
from checks.inputs.frame_model import Name
from checks.inputs.frame_panels import AreaLoad
from checks.inputs.links import ReactionFrom
from checks.inputs.scalars import Amount
from checks.links.forces import total
from checks.sheet import Prose
from checks.sheet.offers import Wrench
from checks.sheet.prose import joined
from checks.structures.frames.combinations import family
from checks.structures.frames.crossing import LIFTING
from materials.errors import InputError
from materials.units import ANGLE, FORCE, SPAN, Quantity


class _Reaction(ReactionFrom[LoadRow], OnMember):
    """`direction` is the way that the source's own downward points in the frame."""

    node = Name("Node").optional()
    member = Name("Member or group", default="")
    at = distance("At").optional()
    turn = Amount(ANGLE, "Angle from global x to the source's x", sign="any", least=-360, most=360).optional()

    def build(self, context: Context) -> LoadRow:
        if bool(self.node) == bool(self.member) or bool(self.member) != (self.at is not None):
            raise InputError("Say where the reaction acts: give a node, or else a member and its at.", "node")
        self.wrenches: list[tuple[str, Wrench]] = []
        for case, parts in self.place(context).cases.items():
            down, up = ([part for part in parts if (part.Fz > 0) == lifts] for lifts in (False, True))
            is_patterned = len(parts) > 1 and down and up
            sums = [(case, down), (family(case) + LIFTING, up)] if is_patterned else [(case, list(parts))]
            self.wrenches += [(name, total(own)) for name, own in sums if any(total(own))]
        if any(any(wrench._replace(Fz=0.0)) for _, wrench in self.wrenches) and (
            self.turn is None or not self.node or self.direction != "-z"
        ):
            raise InputError(
                "That support also brings a moment or a horizontal force. Put it on a node, acting along -z, and give "
                "turn: the angle about z from global x to the source's x.",
                "turn",
            )
        return self

    def placed(self, names: Names) -> Iterator[Load]:
        if not self.node:
            for bar, _, direction in self.bars(names):
                at = self.on_bar(names, bar, "at", 0.0)
                yield from (PointLoad(case, bar, at, -wrench.Fz, direction) for case, wrench in self.wrenches)
            return
        if self.direction[1:] not in ("x", "y", "z"):
            raise InputError("At a node the direction must be a global one, such as -z.", "direction")
        node, c, s = (
            look_up(names.nodes, self.node, "node", "node"),
            cos(radians(self.turn or 0)),
            sin(radians(self.turn or 0)),
        )
        for case, (F_x, F_y, F_z, M_x, M_y, M_z) in self.wrenches:
            forces = [c * F_x - s * F_y, s * F_x + c * F_y, 0.0, c * M_x - s * M_y, s * M_x + c * M_y, M_z]
            forces["xyz".index(self.direction[1])] += F_z if self.direction[0] == "-" else -F_z
            yield NodeLoad(case, node, tuple(forces))

    def words(self) -> tuple[str, str, Prose]:
        sizes = [Prose("{case} {P}", case=case, P=Quantity(-wrench.Fz, FORCE)) for case, wrench in self.wrenches]
        text = "{sizes} along {way}" + ", at {x}" * (not self.node) + ", from support {support} of {mark}"
        text += ", with its other forces turned by {turn}" * (self.turn is not None)
        if any(case.endswith(LIFTING) for case, _ in self.wrenches):
            text += f". The case numbered {LIFTING} is the uplift of its worst pattern"
        where = {"x": Quantity(self.at or 0, SPAN), "turn": Quantity(self.turn or 0, ANGLE)}
        size = Prose(text, sizes=joined(sizes), way=self.direction, support=self.support, mark=self.mark, **where)
        return "each", f"node {self.node}" if self.node else self.member, size


LOADS = loads_field(FORMS | {"area": ("On a panel", AreaLoad), "reaction": ("Reaction", _Reaction)})

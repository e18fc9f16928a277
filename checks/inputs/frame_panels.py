"""A frame's load that is a pressure on a panel."""

from collections.abc import Iterator

from checks.analysis.frames.model import Load
from checks.inputs.base import Field
from checks.inputs.frame_loads import GLOBAL, SAME_PLACE, Direction, Names, OfCase, global_way, load_size, look_up
from checks.inputs.frame_model import FARTHEST, Name, Words
from checks.inputs.scalars import Amount, Choice, Flag
from checks.sheet import Prose
from materials.errors import InputError
from materials.units import PRESSURE, SPAN, Quantity


def _coordinate(label: str) -> Field[float | None]:
    return Amount(SPAN, label, sign="any", least=-FARTHEST, most=FARTHEST).optional()


class AreaLoad(OfCase):
    nodes = Words("Corners")
    p, p2 = load_size(PRESSURE, "Pressure"), load_size(PRESSURE, "Pressure at the end").optional()
    direction = Direction([*GLOBAL, "normal"])
    span = Choice("The panel spans along", dict.fromkeys("xyz", "")).optional("its first edge")
    member = Name("Only this group supports it").optional()
    along = Choice("Pressure varies or stops along", dict.fromkeys("xyz", "")).optional()
    start, end = _coordinate("From"), _coordinate("To")
    projected = Flag("Per area of the panel's projection across the load")

    def placed(self, names: Names) -> Iterator[Load]:
        from checks.analysis.frames.areas import Panel, Pressure

        geometry, pressure = names.geometry, Pressure(self.p, self.p if self.p2 is None else self.p2)
        if not 3 <= len(self.nodes) <= 20:
            raise InputError("Name 3 to 20 corners, in order around the panel.", "nodes")
        corners = geometry.points[[look_up(names.nodes, name, "node", "nodes") for name in self.nodes]]
        panel = Panel(corners, global_way(f"+{self.span}") if self.span else None)
        if self.along:
            axis = "xyz".index(self.along)
            start = float(corners[:, axis].min()) if self.start is None else self.start
            end = float(corners[:, axis].max()) if self.end is None else self.end
            if (
                abs(end - start) < SAME_PLACE
                or max(start, end) <= corners[:, axis].min()
                or min(start, end) >= corners[:, axis].max()
            ):
                raise InputError(
                    f"No part of the panel lies between the start and the end along {self.along}.", "along"
                )
            pressure = pressure._replace(axis=axis, start=start, end=end)
        elif (self.p2, self.start, self.end) != (None, None, None):
            raise InputError("Say along which axis the pressure varies or stops: x, y or z.", "along")
        direction = tuple((-panel.normal).tolist()) if self.direction == "normal" else global_way(self.direction)
        if self.projected:
            share = abs(float(panel.normal @ direction))
            pressure = pressure._replace(p1=pressure.p1 * share, p2=pressure.p2 * share)
        bars = look_up(names.members, self.member, "group", "member") if self.member else range(len(geometry.bars))
        yield from panel.line_loads(geometry, bars, self.case, pressure, direction)

    def words(self) -> tuple[str, str, Prose]:
        text = ("{p}" if self.p2 is None else "{p} to {p2}") + " {way}" + ", projected" * self.projected
        text += ", spanning along {span}" + ", from {axis} = {start}" * (self.start is not None)
        text += ", up to {axis} = {end}" * (self.end is not None) + ", on {group}" * bool(self.member)
        size = Prose(
            text,
            p=Quantity(self.p, PRESSURE),
            p2=Quantity(self.p2 or 0, PRESSURE),
            way="against the panel" if self.direction == "normal" else f"along {self.direction}",
            span=self.span or "-".join(self.nodes[:2]),
            axis=self.along or "",
            start=Quantity(self.start or 0, SPAN),
            end=Quantity(self.end or 0, SPAN),
            group=self.member or "",
        )
        return self.case, f"panel {' '.join(self.nodes)}", size

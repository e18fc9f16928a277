"""A frame's inputs, and the frame that they describe."""

from collections.abc import Iterable
from dataclasses import replace
from math import copysign, inf
from typing import Any

from checks.analysis.combinations import ASD_WIND, STANDARDS, Combination
from checks.analysis.frames.model import Bar, Load, Node
from checks.inputs.base import Context
from checks.inputs.beams import OwnCombinations
from checks.inputs.frame_loads import Names, look_up
from checks.inputs.frame_model import GroupInputs, groups_field, members_field, nodes_field
from checks.inputs.frame_reactions import LOADS
from checks.inputs.framing import service_wind_field
from checks.inputs.groups import Inputs, Legend
from checks.inputs.links import ReactionFrom
from checks.inputs.member_details import check_details
from checks.inputs.members import MemberMethods
from checks.inputs.records import in_row
from checks.inputs.scalars import Amount, Choice, Flag
from checks.structures.frames.combinations import by_own_factors, by_standard, family, in_order
from checks.structures.frames.crossing import crossed
from checks.structures.frames.model import MOST_WORK, Frame, MemberGroup
from materials.errors import InputError, at_field, listed, quoted
from materials.library.fasteners import find_filler
from materials.shapes.section import Section
from materials.units import LENGTH, NUMBER


def _numbered(names: Iterable[str], field: str) -> dict[str, int]:
    numbers: dict[str, int] = {}
    for number, name in enumerate(names):
        if numbers.setdefault(name, number) != number:
            message = f"Rows {numbers[name] + 1} and {number + 1} are both named {quoted(name)}."
            raise InputError(message, f"{field}.{number + 1}.name")
    if not numbers:
        raise InputError(f"A frame needs {field}.", field)
    return numbers


class _Model(Inputs):
    _frame = Legend("Frame")
    nodes = nodes_field()
    members = members_field()
    plane = Choice(
        "A plane frame",
        {"xz": "In x and z, braced along y", "yz": "In y and z, braced along x"},
        help="It is then held out of its plane at each support, and wherever members meet at an angle.",
    ).optional("No: a frame in space")

    _loads = Legend("Loads")
    loads = LOADS

    _groups = Legend("Groups of members")
    groups = groups_field()

    _deflection = Legend("Deflection limits")
    drift_limit = Amount(NUMBER, "Drift of posts, h/n", least=10, most=5000).optional("none")
    deflection_cap = Amount(LENGTH, "Maximum displacement of any point", symbol="Delta", least=0.001).optional(
        "no limit"
    )

    _analysis = Legend("Analysis and combinations", folded=True)
    analysis = Choice("Analysis", {"direct": "Direct, second-order", "first_order": "First-order"}, default="direct")
    out_of_plumb = Amount(NUMBER, "Out of plumb, h/n", sign="not negative", most=1e5, default=500.0, help="0 for none.")
    combinations = Choice(
        "Combinations",
        STANDARDS | {"own": "Custom factors", "as_entered": "All loads as entered"},
        default="asce7-22",
        site="standard",
    )
    factors = OwnCombinations("Factors", placeholder="1.2D + 1.6L; 0.9D + W", when=("combinations", ["own"]))
    service_wind = service_wind_field(when=("combinations", list(STANDARDS)))
    pattern_live = Flag("Pattern L and Lr, span by span", default=True)
    self_weight = Flag("Add the frame's own weight to D", default=True)


class FrameInputs(MemberMethods, _Model):
    def member_group(self, context: Context, group: GroupInputs, section: Section) -> MemberGroup:
        holes = group.holes and group.holes._replace(thickness=group.holes.thickness or max(section.thicknesses))
        member = self.build_member(
            context,
            group.material,
            section,
            1.0,
            weld=group.weld,
            holes=holes,
            shear_lag=group.shear_lag,
            second_order=self.analysis == "direct",
            principal_axes=not section.is_principal,
            load_position=group.load_position,
        )
        check_details(member)
        F_filler = find_filler(context.library, group.weld.filler).Ftuw if group.weld else inf
        return MemberGroup(group.name, member, group.bracing, group.Lb, group.deflection_limit, F_filler)

    def bars(self) -> list[Bar]:
        nodes, bars = _numbered((node.name for node in self.nodes), "nodes"), []
        _numbered((row.name for row in self.members), "members")
        for number, row in enumerate(self.members, 1):
            try:
                start, end = (
                    look_up(nodes, *pair) for pair in zip(row.nodes, ["node"] * 2, ("from", "to"), strict=True)
                )
            except InputError as error:
                raise InputError(in_row(number, error).under("members")) from None
            bars.append(Bar(row.name, start, end, row.roll, row.pinned, row.tie))
        return bars

    def _braced_nodes(self, bars: list[Bar]) -> list[Node]:
        """The nodes, with what holds a plane frame out of its plane."""
        nodes = list(self.nodes)
        if not self.plane:
            return nodes
        axis = "yz xz".split().index(self.plane)
        if stray := next((node for node in nodes if abs(node.at[axis] - nodes[0].at[axis]) > 0.01), None):
            message = f"Nodes {nodes[0].name} and {stray.name} differ in {'xy'[axis]}, so this is not a plane frame."
            raise InputError(message, "plane")
        ways: list[list[list[float]]] = [[] for _ in nodes]
        for bar in bars:
            chord = [b - a for a, b in zip(nodes[bar.start].at, nodes[bar.end].at, strict=True)]
            length = sum(each**2 for each in chord) ** 0.5 or 1
            for end in (bar.start, bar.end):
                ways[end].append([each / length for each in chord])
        for number, (node, own) in enumerate(zip(self.nodes, ways, strict=True)):
            is_corner = any(abs(sum(a * b for a, b in zip(own[0], way, strict=True))) < 0.9998 for way in own)
            if is_corner or node.is_support:
                nodes[number] = node._replace(held=tuple(each or at == axis for at, each in enumerate(node.held)))
        return nodes

    def frame(self, context: Context) -> Frame:
        """Raises `FrameError`, with what to picture, for a bad layout."""
        from checks.analysis.frames.geometry import Geometry

        if 0 < self.out_of_plumb < 50:
            raise InputError("This is the n of h/n. Type 50 or more, such as 500, or 0 for none.", "out_of_plumb")
        bars, numbers = self.bars(), _numbered((group.name for group in self.groups), "groups")
        members: dict[str, list[int]] = {name: [] for name in numbers}
        for number, row in enumerate(self.members):
            try:
                look_up(members, row.group, "group", "group").append(number)
            except InputError as error:
                raise InputError(in_row(number + 1, error).under("members")) from None
        for number, bar in enumerate(bars):
            if members.get(bar.name, [number]) != [number]:
                raise InputError(f"{quoted(bar.name)} names both a member and a group. Rename one.", "members")
            members[bar.name] = [number]
        groups = []
        for number, group in enumerate(self.groups, 1):
            with at_field(f"groups.{number}"):
                groups.append(self.member_group(context, group, group.section))
        geometry = Geometry(self._braced_nodes(bars), bars)
        names = Names(geometry, {node.name: number for number, node in enumerate(self.nodes)}, members, context)
        loads: list[Load] = []
        sources: dict[str, list[Load]] = {}
        for number, load in enumerate(self.loads, 1):
            try:
                placed = list(load.placed(names))
            except InputError as error:
                raise InputError(in_row(number, error).under("loads")) from None
            loads += placed
            whose = f"{load.mark}'s" if isinstance(load, ReactionFrom) else "this frame's"
            sources.setdefault(whose, []).extend(placed)
        together, crossings = ([], {}) if self.combinations == "as_entered" else crossed(list(sources.items()))
        loads += together
        cases = in_order([load.case for load in loads] + ["D"] * self.self_weight) or ("D",)
        combined = self._combined(context.basis.method, cases)
        if (count := len(combined["strength"][context.basis.method])) * max(len(bars), 50) > MOST_WORK:
            raise InputError(
                f"{len(bars):,} members in {count:,} combinations are too many: the product may be {MOST_WORK:,}. "
                "Check the frame in parts, or with fewer load cases.",
                "loads",
            )
        frame = Frame(
            geometry,
            tuple(groups),
            tuple(numbers[row.group] for row in self.members),
            tuple(loads),
            cases,
            **combined,
            self_weight=self.self_weight,
            direct=self.analysis == "direct",
            out_of_plumb=self.out_of_plumb,
            drift_limit=self.drift_limit,
            deflection_cap=self.deflection_cap,
            crossings=tuple(crossings.items()),
        )
        is_patterned = self.pattern_live and self.combinations != "as_entered"
        return self._patterned(frame, context.basis.method) if is_patterned else frame

    def _patterned(self, frame: Frame, method: str) -> Frame:
        """With fewer patterns, where all of them would make too many combinations."""
        from checks.structures.frames.patterns import MOST_PATTERNS, with_patterns

        for most in (MOST_PATTERNS, MOST_PATTERNS // 4, 0):
            found = with_patterns(frame, most)
            cases = in_order([*frame.cases, *(case for each in found.patternings for case in each.loaded)])
            found = replace(found, cases=cases, **self._combined(method, cases))
            if len(found.strength[method]) * max(len(frame.group_of), 50) <= MOST_WORK:
                break
        return found

    def _combined(self, method: str, cases: tuple[str, ...]) -> dict[str, Any]:
        if self.combinations in STANDARDS:
            strength = {each: by_standard(self.combinations, each, cases) for each in ("asd", "lrfd")}
            winds = [case for case in cases if family(case) == "W"]
            service = tuple(each.scaled(winds, self.service_wind / ASD_WIND) for each in strength["asd"])
            return {"strength": strength, "service": service}
        if self.combinations == "as_entered":
            summed = (Combination(tuple((case, 1.0) for case in cases)),)
            return {"strength": {method: summed}, "service": summed}
        own = by_own_factors(self.factors, method, cases)
        if unused := set(cases) - {case for each in own for case, _ in each.terms}:
            weight = " The frame's own weight is in D." if "D" in unused and self.self_weight else ""
            raise InputError(f"No combination includes {listed(sorted(unused))}. Give it a factor.{weight}", "factors")
        unfactored = (Combination(tuple((case, copysign(1, f)) for case, f in each.terms)) for each in own)
        return {"strength": {method: own}, "service": tuple(dict.fromkeys(unfactored)) if method == "lrfd" else own}

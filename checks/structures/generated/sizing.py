"""Sizes a drafted frame, whose wind depends on its sections, in a hundred combinations or more.

Few of them govern. So the search runs on those that have, and what it finds is drafted anew and checked in all.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from checks.analysis.combinations import Combination
from checks.sheet import Basis, Status
from checks.structures.frames.assessment import Assessment
from checks.structures.frames.model import Frame, MemberGroup
from checks.structures.frames.sizing import size_groups
from checks.structures.generated.draft import Role, Sections, width

Choices = Mapping[str, Sequence[MemberGroup]]  # By group.
_ROUNDS = 6


def _governing(found: Assessment) -> tuple[list[Combination], list[Combination]]:
    """In strength and in service."""
    frame, leans = found.frame, len(found.analyses.leans)
    checks = [found.governing(number) for number in range(len(frame.groups))] + [found.stability.worst_column]
    rows = [found.stability.row, *(check.demand.row for check in checks if check)]
    rows += [each.row for each in found.verdicts.values() if each.ratio > 1 or not each.covered][:2]
    rows += (~found.response.stable).nonzero()[0][:1].tolist()
    strength = [frame.strength[found.basis.method][row // leans] for row in rows]
    return strength, [frame.service[each.row] for each in found.deflections.limited] or [frame.service[0]]


def _least_width(role: Role, sections: Sections) -> float:
    return max((width(sections[group]) for group in role.receives), default=0.0)


def lightest(
    basis: Basis, build: Callable[[Sections], Frame], roles: Sequence[Role], start: Sections, choices: Choices
) -> tuple[Sections, Assessment]:
    """The last set that was tried, where none passes. `roles` are in the order of the frame's groups."""
    sections, own = dict(start), {number: role for number, role in enumerate(roles) if role.group in choices}
    least = dict.fromkeys(own, 0.0)
    strength: dict[Combination, None] = {}
    service: dict[Combination, None] = {}
    frame = build(sections)
    if not choices:
        return sections, Assessment(basis, frame)
    found = Assessment(basis, replace(frame, out_of_plumb=0))  # The first guess only shows what governs.
    for _ in range(_ROUNDS):
        for known, new in zip((strength, service), _governing(found), strict=True):
            known |= dict.fromkeys(new)
        few, before = replace(frame, strength={basis.method: tuple(strength)}, service=tuple(service)), sections
        for _ in roles:
            wide = {
                number: [each for each in choices[role.group] if width(each.member.section) >= least[number]]
                or choices[role.group]
                for number, role in own.items()
            }
            few = size_groups(basis, few, wide).found.frame
            sections = sections | {role.group: few.groups[number].member.section for number, role in own.items()}
            narrow = {
                n: b for n, role in own.items() if (b := _least_width(role, sections)) > width(sections[role.group])
            }
            if not any(b > least[number] for number, b in narrow.items()):
                break
            least |= narrow
        frame = build(sections)
        found = Assessment(basis, frame)
        is_stuck = sections == before and all(each in strength for each in _governing(found)[0])
        if found.result.status is Status.PASS or is_stuck:
            break
    return sections, found

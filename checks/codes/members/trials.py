"""Lets many trials of one member, under different forces, find each of its strengths once."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Any

from checks.codes.members.bending import Bending
from checks.codes.members.design import Design
from checks.sheet import Action


def remembered(step: Callable[..., Action]) -> Callable[..., Action]:
    """`step` takes a design, perhaps an axis, and a force. Without stiffeners, no strength depends on that force."""

    def run(design: Design, *arguments: Any) -> Action:
        sheet, member, known = design.sheet, design.member, design.sheet.strengths
        if known is None or member.stiffeners:
            return step(design, *arguments)
        *about, required = arguments
        ways: list[Hashable] = [(way.label, way.sense) if isinstance(way, Bending) else way for way in about]
        key = getattr(step, "func", step), id(member), *ways, bool(required)
        if key in known:
            _, first, web_moments = known[key]
            states = [state._replace(required=abs(required)) for state in first.limit_states]
            sheet.limit_states += states
            design.web_moments |= web_moments
            again: Action = replace(first, required=abs(required), limit_states=states)
            return again
        states_before, others_before = len(sheet.limit_states), len(sheet.gaps) + len(sheet.requirements)
        action = step(design, *arguments)
        is_whole = sheet.limit_states[states_before:] == action.limit_states
        if is_whole and others_before == len(sheet.gaps) + len(sheet.requirements):
            own = {name: moment for name, moment in design.web_moments.items() if name == action.id}
            known[key] = member, action, own  # Holding the member keeps its id its own.
        return action

    return run

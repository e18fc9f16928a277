"""The forces at the base of a member that stands under another calculation's support."""

from dataclasses import replace

from checks.codes.adm2020.stability import required_moments
from checks.codes.members.member import Member
from checks.links.forces import at_far_end, in_every_combination, transformed
from checks.sheet import Basis, Sheet
from checks.sheet.offers import Acting, Place, Wrench
from materials.errors import InputError


def with_weight(top: Place, member: Member) -> Place:
    """Of an upright post. A source with no dead load has no factor for it, so it then only adds to a compression."""
    weight = Wrench(Fz=-member.section.weight * member.length)

    def loaded(way: Acting, method: str) -> Acting:
        factor = dict(way.terms).get("D", (1.4 if method == "lrfd" else 1.0) * (way.wrench.Fz < 0))
        return way._replace(wrench=way.wrench.plus(weight.times(factor)))

    first, *others = top.cases.get("D") or [Wrench()]
    cases = top.cases and {**top.cases, "D": [first.plus(weight), *others]}
    combined = top.combined and {method: [loaded(way, method) for way in ways] for method, ways in top.combined.items()}
    return Place(cases, top.standard, combined)


def at_base(mark: str, top: Place, member: Member, basis: Basis) -> Place:
    """Its moments are amplified for the compression in each combination, as they are in the member's own check."""
    base = transformed(top, lambda wrench: at_far_end(wrench, member.length))
    wrenches = [part for parts in base.cases.values() for part in parts]
    wrenches += [way.wrench for ways in (base.combined or {}).values() for way in ways]
    if not any(wrench.Mx or wrench.My for wrench in wrenches):
        return base
    combined = {
        method: [
            _amplified(way, member, replace(basis, method=method)) for way in in_every_combination(mark, base, method)
        ]
        for method in base.combined or ("asd", "lrfd")
    }
    return base._replace(combined=combined)


def _amplified(way: Acting, member: Member, basis: Basis) -> Acting:
    wrench, sheet, askew = way.wrench, Sheet(basis), bool(member.section.principal.turned_by)
    acting = {"x": float(askew or bool(wrench.Mx)), "y": float(askew or bool(wrench.My))}
    factors = required_moments(sheet, replace(member, second_order=False), max(-wrench.Fz, 0.0), acting)
    if not all(rule.met for rule in sheet.requirements):
        raise InputError(f"It buckles under {way.name}, so its base moment cannot be found. Use a stiffer section.")
    B_x, B_y = [max(factors.values())] * 2 if askew else (factors["x"], factors["y"])
    return way._replace(wrench=wrench._replace(Mx=B_x * wrench.Mx, My=B_y * wrench.My))

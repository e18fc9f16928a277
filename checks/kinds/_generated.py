"""Checks a structure that drafts its own frame: sizes it, writes it up as a frame, and offers its joints."""

import json
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from checks.codes.asce7.standard import pressure
from checks.inputs import Context
from checks.inputs.frames import FrameInputs
from checks.kinds._joints import offer_joints
from checks.kinds.frame import check_frame
from checks.links.resolver import Links
from checks.sheet import Prose, Sheet, Status
from checks.sheet.offers import Level
from checks.structures.frames.model import MemberGroup
from checks.structures.generated.draft import Draft, Role, Row, Sections
from checks.structures.generated.stock import STOCK, stocked
from materials.errors import InputError
from materials.units import SPEED, Quantity

if TYPE_CHECKING:
    from checks.structures.frames.assessment import Assessment

Drawing = Callable[[Draft, Sections], None]  # Drafts the structure with these sections.
_STAND_INS = {"material": "6061-T6 B221", "section": "RT 4 x 4 x 0.125"}
_MOST_KEPT = 8
_sized: dict[
    Hashable, tuple[Sections, "Assessment"]
] = {}  # A page, its report and each linked joint ask for the same search.


@dataclass
class Generator:
    """`inputs` has a site, `MetalInputs`, and the field of each role. `settings` are inputs of the frame."""

    inputs: Any
    context: Context
    roles: Sequence[Role]
    draw: Drawing
    settings: Row

    def draft(self, sections: Sections) -> Draft:
        draft = Draft(self.context.units.system)
        self.draw(draft, sections)
        return draft

    def file(self, draft: Draft, sections: Sections) -> Row:
        """The inputs of the same structure as a `frame`."""
        inputs, groups = self.inputs, []
        for role in self.roles:
            section = inputs.typed[role.field] if getattr(inputs, role.field) else sections[role.group].name
            group = {"name": role.group, "material": inputs.typed["material"], "section": section}
            if role.welded:
                group["weld"] = {"type": "transverse", "filler": inputs.filler.name, "location": "ends"}
            groups.append(group | ({"deflection_limit": role.deflection_limit} if role.deflection_limit else {}))
        settings = self.settings | {"combinations": inputs.standard, "service_wind": inputs.service_wind}
        rows = {"nodes": draft.nodes, "members": draft.members, "loads": draft.loads, "groups": groups}
        return rows | {name: value for name, value in settings.items() if value is not None}

    def parsed(self, file: Row, sections: Sections) -> FrameInputs:
        """The material and the sections have been read once, with their links, and are not read again."""
        scratch = replace(self.context, readings={}, notes=[], links=Links())
        frame = FrameInputs.parse(file | {"groups": [group | _STAND_INS for group in file["groups"]]}, scratch)
        for group in frame.groups:
            vars(group).update(material=self.inputs.material, section=sections[group.name])
        return frame

    def frame_inputs(self, sections: Sections) -> FrameInputs:
        return self.parsed(self.file(self.draft(sections), sections), sections)

    def sized(self) -> tuple[Sections, "Assessment"]:
        """With the engineer's sections, and the lightest for the rest."""
        from checks.structures.generated.sizing import lightest

        context, named = self.context, {role.group: getattr(self.inputs, role.field) for role in self.roles}
        stock = {role.group: stocked(context.library, role.stock) for role in self.roles if not named[role.group]}
        start = named | {group: own[len(own) // 2] for group, own in stock.items()}
        file = self.file(self.draft(start), start)
        frame, choices = self.parsed(file, start), dict[str, list[MemberGroup]]()
        for group in (group for group in frame.groups if group.name in stock):
            own, refusal = choices.setdefault(group.name, []), None
            for section in stock[group.name]:
                try:
                    own.append(frame.member_group(context, group, section))
                except InputError as error:  # The material may have no strengths for so thick a section.
                    refusal = error
            if refusal and not own:
                raise refusal
            start[group.name] = own[len(own) // 2].member.section
        names = tuple(each.member.section.name for own in choices.values() for each in own)
        key = context.basis, json.dumps(file), repr((self.inputs.material, named)), names
        if (found := _sized.get(key)) is None:
            if len(_sized) >= _MOST_KEPT:
                _sized.clear()
            found = _sized[key] = lightest(
                context.basis, lambda each: self.frame_inputs(each).frame(context), self.roles, start, choices
            )
        return found

    def check(self, sheet: Sheet) -> "Assessment":
        try:
            sections, found = self.sized()
            draft = self.draft(sections)
            file = self.file(draft, sections)
            with sheet.part("Load cases"):
                sheet.say(
                    "The loads above make these cases. Cases with the same letter are alternatives, and act "
                    "one at a time."
                )
                sheet.table(["Case", "Load"], list(draft.cases.items()))
            self._state_sections(sheet, sections)
            check_frame(sheet, self.parsed(file, sections), self.context, found)
        except InputError as error:
            raise self._as_own(error) from None
        sized = {role.field: sections[role.group].name for role in self.roles if not getattr(self.inputs, role.field)}
        if sized and found.result.status is not Status.PASS:
            sheet.note("No set of stock tubes was found that passes. Shorten the spans, or name stronger sections.")
        sheet.data |= {"sized": sized, "frame": file}
        sheet.levels["weight"] = Level("", "D", self.inputs.standard)
        sheet.levels["equilibrium_error"] = Level(sheet.basis.method)  # As is every force of the analysis.
        groups, frame = {group["name"]: group for group in file["groups"]}, found.frame
        longest = {
            name: float(frame.geometry.lengths[found.analyses.group_of == n].max()) for n, name in enumerate(groups)
        }
        offer_joints(sheet, draft, sections, groups, self.inputs.filler.name, longest)
        return found

    def _state_sections(self, sheet: Sheet, sections: Sections) -> None:
        for role in self.roles:
            how = "" if getattr(self.inputs, role.field) else f", sized from the catalog's {STOCK[role.stock].words}"
            sheet.given("{group}: {name}{how}.", group=role.group, name=sections[role.group].name, how=how)

    def _as_own(self, error: InputError) -> InputError:
        """With the paths of this kind's inputs in place of the frame's."""
        errors = {}
        for path, message in error.errors.items():
            _, number, field, *_ = *path.split("."), "", ""
            if path.startswith("groups.") and number.isdigit():
                path = {"material": "material", "weld": "filler"}.get(field, self.roles[int(number) - 1].field)
            errors[path if path in self.inputs.fields() else ""] = message
        return InputError(errors)


def state_site(sheet: Sheet, inputs: Any) -> None:
    wind, p_g = inputs.wind(), vars(inputs).get("pg")
    sheet.given(
        "The loads follow {standard}. The basic wind speed is {V=}, in exposure {exposure}.{snow}",
        standard=wind.standard.name,
        V=Quantity(wind.V, SPEED),
        exposure=wind.exposure,
        snow=""
        if p_g is None
        else Prose(" The ground snow load is {p_g=}, in risk category {risk}.", p_g=pressure(p_g), risk=inputs.risk),
    )

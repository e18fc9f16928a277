"""Runs a kind in every combination of the forces that it takes from another calculation."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

from checks.inputs import Amount, Context
from checks.inputs.ignored import note_ignored
from checks.inputs.links import Carried, ForcesFrom, forces_field
from checks.kinds import Kind
from checks.kinds._guessed_axis import doubting_the_axis
from checks.kinds._posts import at_base, with_weight
from checks.links.forces import COMPONENTS, PARTS, Demand, at_far_end
from checks.sheet import Detail, Prose, Result, Sheet
from checks.sheet.doubts import merged
from checks.sheet.findings import NotCovered
from checks.sheet.offers import Acting, Offer, Place, Provenance
from checks.sheet.prose import Value
from checks.sheet.provisos import further_provisos, with_provisos
from checks.sheet.trace import Entry, Part, Table
from checks.sheet.verdict import SEVERITY
from materials.errors import InputError, Uncovered, listed
from materials.units import Quantity, format_ratio

MOST_ROWS, FEW_ROWS = 24, 4
_UP = "points up, so a downward reaction is a compression"
_LEVEL = "lies level, {along}, with its y up, so a vertical reaction is a shear along y"
_AXIS_WORDS = {
    "z": _UP,
    "-z": "points down, so a downward reaction is a tension",
    **{axis: _LEVEL.format(along=f"along the source's {axis}") for axis in ("x", "-x", "y", "-y")},
}


class Trial(NamedTuple):
    acting: Acting
    inputs: Any
    result: Result

    @property
    def severity(self) -> tuple[int, float]:
        return SEVERITY.index(self.result.status), round(self.result.ratio or 0.0, 9)


def run_kind(kind: Kind, inputs: Any, context: Context, detail: Detail) -> Result:
    """With its numeric inputs among its values. Where the forces are linked, those are the worst combination's."""
    field = forces_field(kind.inputs)
    if field and inputs.forces:

        def run_with(link: Carried) -> Result:
            turned = copy(inputs)
            turned.forces = link
            return _Carrier(kind, field, turned, replace(context, readings={})).run(Detail.NONE)

        result = with_provisos(_Carrier(kind, field, inputs, context).run(detail))
        return doubting_the_axis(result, inputs.forces, run_with)
    return with_provisos(_run_once(kind, inputs, context, detail))


def _run_once(kind: Kind, inputs: Any, context: Context, detail: Detail) -> Result:
    units = replace(context.units, moments_in_feet=True) if kind.moments_in_feet else context.units
    sheet = Sheet(context.basis, units, detail)
    try:
        kind.run(sheet, inputs, context)
    except InputError as error:
        if not all(isinstance(message, Uncovered) for message in error.errors.values()):
            raise
        sheet = Sheet(sheet.basis, sheet.units, detail)
        sheet.subject = kind.title
        with sheet.part("Material"):
            sheet.not_covered("material", "{why}", why=str(error))
    for sentence in context.notes:
        sheet.note("{sentence}", sentence=sentence)
    note_ignored(sheet, kind.name, inputs)
    sheet.values = inputs.quantities() | sheet.values
    return sheet.result()


class _Carrier:
    def __init__(self, kind: Kind, field: ForcesFrom, inputs: Any, context: Context) -> None:
        self.kind, self.field, self.inputs, self.context = kind, field, inputs, context
        self.link: Carried = inputs.forces
        self.method = field.method or context.basis.method
        self.axis, self.where = self.link.axis, f"{self.link.mark}, {self.link.offer.title}"
        # A member that takes a frame member's end is that member, so the forces are already its own.
        self.stands_under = bool(field.length) and self.link.offer.kind != "end"
        self.length: float = getattr(inputs, field.length) if self.stands_under else 0.0
        self.ways = self.link.ways(self.method)
        self.demands = [self._demand(way) for way in self.ways]
        self.taken = [name for name, each in field.components.items() if any(map(each.of, self.demands))]
        self.typed = [name for name in field.components if getattr(inputs, name)]

    def _demand(self, way: Acting) -> Demand:
        near, far = Demand.of(way.wrench), Demand.of(at_far_end(way.wrench, self.length))
        return near._replace(Mx=max(near.Mx, far.Mx, key=abs), My=max(near.My, far.My, key=abs))

    def run(self, detail: Detail) -> Result:
        if twice := [name for name in self.typed if name in self.taken]:
            raise InputError(dict.fromkeys(twice, f"This force comes from {self.where}. Clear it, or clear the link."))
        if self.stands_under and self.inputs.second_order and any(each.Mx or each.My for each in self.demands):
            raise InputError(
                f"The moments from {self.where} are first-order in this member. Clear this.", "second_order"
            )
        for name in self.taken:
            self.context.readings.pop(name, None)
        if self.field.own_loop:
            return self._stated(_run_once(self.kind, self.inputs, self.context, detail), Prose(""))
        trials = [self._try(way, demand) for way, demand in zip(self.ways, self.demands, strict=True)]
        worst = max(trials, key=lambda trial: trial.severity)
        printed = worst.result
        if detail is not Detail.NONE:
            printed = _run_once(self.kind, worst.inputs, self._context(worst.acting), detail)
        which = Prose(
            " Those above are of {name}, the worst of {count} by {method}.",
            name=worst.acting.name,
            count=f"{len(trials)} combination{'s' * (len(trials) > 1)}",
            method=self.method.upper(),
        )
        result = self._stated(_at_their_worst(printed, [trial.result for trial in trials]), which)
        result = replace(result, data={**result.data, "combination": worst.acting.name, "combinations": len(trials)})
        if detail is Detail.NONE:
            return result
        part = Part("Forces in each combination", "", self._tables(trials, worst, result))
        return replace(result, parts=(part, *result.parts))

    def _context(self, way: Acting) -> Context:
        return replace(self.context, cases=tuple(case for case, _ in way.terms))

    def _try(self, way: Acting, demand: Demand) -> Trial:
        inputs = copy(self.inputs)
        vars(inputs).update({name: self.field.components[name].of(demand) for name in self.taken})
        try:
            return Trial(way, inputs, _run_once(self.kind, inputs, self._context(way), Detail.NONE))
        except InputError as error:
            errors = {
                "forces.from" if path in self.taken else path: f"In {way.name}: {text}" if path in self.taken else text
                for path, text in error.errors.items()
            }
            raise InputError(errors) from None

    def _stated(self, result: Result, which: Prose) -> Result:
        covered = {part for component in self.field.components.values() for part in component.covers}
        left = [part for part in PARTS if part not in covered and any(map(COMPONENTS[part].of, self.demands))]
        not_checked, gaps, notes = list(result.not_checked), list(result.not_covered), list(result.notes)
        # Off center, a compression would pry on the fasteners as well as bear.
        centered = not any(getattr(self.inputs, name, None) for name in ("load_x", "load_y"))
        if self.field.bears and centered and "compression" in left:
            left.remove("compression")
            not_checked.append(
                Prose("The compression from {where}, which is transferred by bearing.", where=self.where)
            )
        if left:
            reason = Prose(
                "{where} also brings {forces}, which this check cannot take. {advice}",
                advice="Use a check that can, such as a group's." if centered else "Put the load at the centroid.",
                where=f"{self.where},",
                forces=listed((PARTS[part] for part in left), "and"),
            )
            gaps.append(NotCovered("forces", "Linked forces", "Linked forces", "", reason, True))
        if self.typed:
            notes.append(Prose("The typed {names} acts in every combination.", names=listed(self.typed, "and")))
        if self.stands_under and any(demand.Vx or demand.Vy for demand in self.demands):
            notes.append(Prose("The shear acts at the member's end, and its moment over the whole length is added."))
        if self.stands_under:
            passed = " It is passed on at its base, as dead load." * (self.axis == "z")
            notes.append(Prose(f"The member's own weight is not added here.{passed}"))
        if self.field.length and not self.stands_under:
            notes.append(Prose("These are the forces at one end. Those along the member may be greater."))
        source = self.where + (f", times {self.link.times:g}" if self.link.times != 1 else "")
        return replace(
            result,
            given=(*result.given, self._given(source, which)),
            not_checked=tuple(not_checked),
            not_covered=tuple(gaps),
            notes=tuple(notes),
            provenance=(Provenance("Forces, in every combination", source, (self.link.mark,)),),
            places={**result.places, **self._passed_on()},
        )

    def _given(self, source: str, which: Prose) -> Prose:
        along_member = self.link.offer.kind == "end" and self.axis == "z"
        return Prose(
            "The forces come from {source}.{which} This piece's axis {axis}{turn}.",
            source=source,
            which=which,
            axis="is the member's" if along_member else _AXIS_WORDS[self.axis],
            turn=f". It is then turned {90 * self.link.quarter_turns}° about it" if self.link.quarter_turns else "",
        )

    def _passed_on(self) -> dict[str, Offer]:
        def forces() -> Place:
            if self.typed:
                raise InputError(
                    f"Its {listed(self.typed, 'and')} is typed and has no load case, so its forces cannot be passed "
                    "on. Use a frame for a post with loads of its own."
                )
            member = self.inputs.member(self.context)
            top = with_weight(self.link.place, member) if self.axis == "z" else self.link.place
            return at_base(self.link.mark, top, member, self.context.basis)

        kind: Any = "support" if self.axis == "z" else "end"
        return {"base": Offer("its base", kind, forces)} if self.stands_under else {}

    def _tables(self, trials: Sequence[Trial], worst: Trial, result: Result) -> list[Entry]:
        fields = [field for name in self.taken if isinstance(field := self.kind.inputs.fields()[name], Amount)]
        cut = sorted((trial.severity for trial in trials), reverse=True)[:MOST_ROWS][-1]
        shown = [trial for trial in trials if trial.severity >= cut][: 2 * MOST_ROWS]
        if result.is_abridged:  # The worst few, and any other that a limit state of the summary comes from.
            few = sorted(trials, key=lambda trial: trial.severity, reverse=True)[:FEW_ROWS]
            few += [
                next(each for each in (worst, *trials) if state in each.result.limit_states)
                for state in result.limit_states
                if state.required
            ]
            shown = [trial for trial in trials if any(trial is each for each in few)]

        def row(trial: Trial) -> list[Value]:
            found, named = trial.result, zip(self.taken, fields, strict=True)
            forces = [Quantity(getattr(trial.inputs, name), field.dimension) for name, field in named]
            gap = ", not covered" if any(each.loaded for each in found.not_covered) else ""
            governing = found.governing.name if found.governing else ""
            return [trial.acting.name, *forces, governing, format_ratio(found.ratio or 0.0) + gap]

        same = [field.symbol for field in fields]
        headers = [
            Prose(f"${field.symbol}$") if field.symbol and same.count(field.symbol) == 1 else field.label
            for field in fields
        ]
        some = (
            f" Of the {len(trials)}, the {len(shown)} that matter most are listed." if len(shown) < len(trials) else ""
        )
        entries: list[Entry] = [
            Prose(
                "Each combination is checked with the forces that act together.{some} What follows is for {name}.",
                some=some,
                name=worst.acting.name,
            ),
            Table(["Combination", *headers, "Governed by", "Ratio"], list(map(row, shown))),
        ]
        printed = {state.id: state.ratio for state in worst.result.limit_states}
        elsewhere: list[list[Value]] = [
            [state.name, next(each.acting.name for each in trials if state in each.result.limit_states), ratio]
            for state in result.limit_states
            if (ratio := format_ratio(state.ratio)) != format_ratio(printed.get(state.id, 0.0))
        ]
        if elsewhere and result.is_abridged:
            where = listed(dict.fromkeys(str(name) for _, name, _ in elsewhere), "or")
            entries.append(
                Prose("The summary has each limit state at its worst, which for some is in {where}.", where=where)
            )
        elif elsewhere:
            entries.append(Prose("These limit states are worst in another combination, which the summary gives."))
            entries.append(Table(["Limit state", "Combination", "Ratio"], elsewhere))
        return entries


def _at_their_worst(printed: Result, others: Sequence[Result]) -> Result:
    """The printed result, with each limit state, gap and rule as it stands in its own worst combination."""
    states = {state.id: state for state in printed.limit_states}
    gaps = {gap.id: gap for gap in printed.not_covered}
    rules = {rule.id: rule for rule in printed.requirements}
    for other in others:
        for state in other.limit_states:
            if state.ratio > (states[state.id].ratio if state.id in states else 0.0):
                states[state.id] = state
        gaps |= {
            gap.id: gap for gap in other.not_covered if gap.loaded and not (gap.id in gaps and gaps[gap.id].loaded)
        }
        rules |= {rule.id: rule for rule in other.requirements if not rule.met}
    return replace(
        printed,
        limit_states=tuple(states.values()),
        not_covered=tuple(gaps.values()),
        requirements=tuple(rules.values()),
        notes=(*printed.notes, *further_provisos(printed, others)),
        unconfirmed=merged(what for each in (printed, *others) for what in each.unconfirmed),
    )

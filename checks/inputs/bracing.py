"""The field for a beam's lateral bracing."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil
from typing import Any, NamedTuple

from checks.analysis.loads import Layout
from checks.inputs.base import Context, Control, Field, Params
from checks.inputs.beams import on_beam, position
from checks.inputs.lists import Amounts
from checks.inputs.scalars import Amount, Choice
from checks.sheet import Prose
from checks.structures.beams.statement import lengths
from materials.errors import InputError, at_field
from materials.units import NUMBER, SPAN, Units

MOST_BRACES = 200


class Bracing(NamedTuple):
    """As it was entered. With nothing set, the beam is braced at its supports only."""

    continuous: bool = False
    at: tuple[float, ...] = ()
    every: float = 0.0
    per_span: float = 0.0

    def positions(self, layout: Layout, units: Units) -> tuple[float, ...] | None:
        if self.continuous:
            return None
        if self.every and layout.length / self.every > MOST_BRACES:
            raise InputError(f"That makes more than {MOST_BRACES} braces. Choose bracing all along.")
        found = list(self.at)
        for span, (start, L) in enumerate(zip(layout.nodes, layout.spans, strict=False)):
            spacing = self.every or L / (self.per_span + 1)
            steps = [spacing * step for step in range(1, ceil(L / spacing - 1e-6))]
            from_right = span == 0 and layout.ends[0] == "free"
            found += [start + (L - step if from_right else step) for step in steps]
        return tuple(sorted({on_beam(x, layout, units) for x in found}))

    @property
    def words(self) -> Prose:
        if self.at:
            return Prose("at the supports and at {at}", at=lengths(self.at))
        if self.every:
            return Prose("at the supports and every {spacing} from them", spacing=lengths((self.every,)))
        if self.per_span:
            return Prose("at the supports and at {n} evenly spaced in each span", n=self.per_span)
        return Prose("all along" if self.continuous else "at the supports only")


def _is_word(raw: Any) -> bool:
    return isinstance(raw, str) and not any(map(str.isdigit, raw))


class BracingField(Field[Bracing]):
    _WORDS = {"supports": "At the supports only", "continuous": "All along"}
    _RULES: dict[str, tuple[str, Field[Any]]] = {
        "at": ("At given positions", Amounts(position("Positions"), most=MOST_BRACES, help="From the left end.")),
        "every": ("At a regular spacing", Amount(SPAN, "Spacing", least=1, help="From each span's left support.")),
        "per_span": ("Evenly in each span", Amount(NUMBER, "Braces in a span", whole=True, most=20)),
    }

    def parse(self, raw: Any, context: Context, path: str) -> Bracing:
        if _is_word(raw):
            return Bracing(continuous=Choice("", self._WORDS).parse(raw) == "continuous")
        rules = raw if isinstance(raw, dict) else {"at": raw}
        if len(rules) != 1 or rules.keys() - self._RULES:
            raise InputError(f"Give {self.accepts()}.")
        [(name, value)] = rules.items()
        with at_field(name):
            return Bracing(**{name: self._RULES[name][1].parse(value, context, f"{path}.{name}")})

    def accepts(self) -> str:
        return 'supports, continuous, a list of positions, {"every": spacing} or {"per_span": count}'

    def from_form(self, params: Params, path: str, units: Units) -> Any:
        chosen = params.get(path, "").strip()
        if chosen in self._RULES:
            value = self._RULES[chosen][1].from_form(params, f"{path}.{chosen}", units)
            return value if isinstance(value, list) else {chosen: value or ""}
        return None if not chosen or (chosen == "supports" and self.default is not None) else chosen

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        if _is_word(raw):
            return {path: raw.strip().lower()}
        name, value = next(iter(raw.items()), ("at", "")) if isinstance(raw, dict) else ("at", raw)
        return {path: name} | (self._RULES[name][1].to_form(value, f"{path}.{name}") if name in self._RULES else {})

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        options = self._WORDS | {name: title for name, (title, _) in self._RULES.items()}
        default = None if self.default is None else "supports"
        choice = Choice(self.label, options, default=default, help=self.help, placeholder=self.placeholder)
        yield choice.control(params, path, units)
        for name, (_, field) in self._RULES.items():
            yield replace(field.control(params, f"{path}.{name}", units), when=[(path, [name])])

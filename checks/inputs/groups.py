"""Sets of fields: a kind's inputs, a nested object, and an object that takes one of several forms."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, Generic, NamedTuple, Self, TypeVar

from checks.inputs.base import REQUIRED, Context, Control, Field, Params
from checks.inputs.scalars import Amount, Choice
from materials.errors import InputError, did_you_mean, join_path, listed, quoted
from materials.units import Quantity, Units

T = TypeVar("T")


class Legend(NamedTuple):
    """Starts a fieldset of the form. Rare options are `folded` away."""

    title: str
    folded: bool = False
    edition: str = ""  # The only one that reads these inputs.


def is_blank(raw: Any) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def unknown_keys(raw: Mapping[str, Any], known: Mapping[str, Any]) -> dict[str, str]:
    return {
        str(key): f"{quoted(key)} is not a known key.{did_you_mean(str(key), known, 1) or f' Use {listed(known)}.'}"
        for key in raw
        if key not in known
    }


class Inputs:
    """Subclasses list their fields and legends in the order of the form. Base classes come first."""

    @classmethod
    @cache
    def declared(cls) -> dict[str, Field[Any] | Legend]:
        members = (member for base in reversed(cls.__mro__) for member in vars(base).items())
        return {name: member for name, member in members if isinstance(member, Field | Legend)}

    @classmethod
    @cache
    def fields(cls) -> dict[str, Field[Any]]:
        return {name: member for name, member in cls.declared().items() if isinstance(member, Field)}

    @classmethod
    def is_named_in(cls, paths: Iterable[str]) -> bool:
        return any(path.partition(".")[0] in cls.fields() for path in paths)

    @classmethod
    def _applies(cls, field: Field[Any], values: Mapping[str, Any]) -> bool:
        if field.when is None:
            return True
        name, wanted = field.when
        value = values.get(name, cls.fields()[name].default)
        return str(value).lower() in map(str.lower, wanted) and cls._applies(cls.fields()[name], values)

    @classmethod
    def parse(cls, raw: Any, context: Context, path: str = "") -> Self:
        """Reads every field, so that all the errors are reported at once."""
        if not isinstance(raw, dict):
            raise InputError(f"Give an object, with keys from {listed(cls.fields(), 'and')}.")
        errors, inputs = unknown_keys(raw, cls.fields()), cls()
        values = vars(inputs)
        for name, field in cls.fields().items():
            values[name] = None if field.default is REQUIRED else field.default
            given = raw.get(name)
            if field.when and field.when[0] in errors:
                continue
            if field.when and not cls._applies(field, values):
                if not is_blank(given) and given != field.default:
                    errors[name] = f"This applies only where {field.when[0]} is {listed(field.when[1])}."
            elif not is_blank(given):
                try:
                    values[name] = field.parse(given, context, join_path(path, name))
                except InputError as error:
                    errors |= error.under(name)
            elif field.default is REQUIRED:
                example = f", such as {field.dimension.example}" if isinstance(field, Amount) else ""
                errors[name] = f"{field.label} is required. Give {field.accepts()}{example}."
        if errors:
            raise InputError(errors)
        return inputs

    @classmethod
    def from_form(cls, params: Params, path: str, units: Units) -> dict[str, Any]:
        raw: dict[str, Any] = {}
        for name, field in cls.fields().items():
            if (
                cls._applies(field, raw)
                and (value := field.from_form(params, join_path(path, name), units)) is not None
            ):
                raw[name] = value
        return raw

    @classmethod
    def to_form(cls, raw: Mapping[str, Any], path: str = "") -> dict[str, str]:
        params: dict[str, str] = {}
        for name, field in cls.fields().items():
            if not is_blank(raw.get(name)):
                params |= field.to_form(raw[name], join_path(path, name))
        return params

    @classmethod
    def field_controls(cls, name: str, params: Params, path: str, units: Units) -> Iterator[Control]:
        field = cls.fields()[name]
        for control in field.controls(params, join_path(path, name), units):
            when = field.when
            while when:  # A field that does not apply hides those that depend on it too.
                control.only_when(join_path(path, when[0]), when[1])
                when = cls.fields()[when[0]].when
            yield control

    @classmethod
    def controls(cls, params: Params, path: str, units: Units) -> Iterator[Control]:
        for name in cls.fields():
            yield from cls.field_controls(name, params, path, units)

    def quantities(self) -> dict[str, Quantity]:
        """The numeric inputs that have a value, defaults included."""
        values = vars(self)
        return {
            name: Quantity(values[name], field.dimension)
            for name, field in self.fields().items()
            if isinstance(field, Amount) and values[name] is not None
        }


class Builds(Inputs, Generic[T]):
    """Inputs that stand for one value, such as a part or a section."""

    def build(self, context: Context) -> T:
        raise NotImplementedError


class Group(Field[T]):
    """A nested object."""

    def __init__(self, label: str, inputs: type[Builds[T]], **options: Any) -> None:
        super().__init__(label, **options)
        self.inputs = inputs

    def parse(self, raw: Any, context: Context, path: str) -> T:
        return self.inputs.parse(raw, context, path).build(context)

    def accepts(self) -> str:
        return f"an object with {listed(self.inputs.fields(), 'and')}"

    def from_form(self, params: Params, path: str, units: Units) -> dict[str, Any] | None:
        # A required group stays even when empty, so that each of its fields asks for itself.
        return self.inputs.from_form(params, path, units) or ({} if self.default is REQUIRED else None)

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        return self.inputs.to_form(raw, path) if isinstance(raw, dict) else {}

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        return self.inputs.controls(params, path, units)


class Variant(Field[T]):
    """An object whose `key` says which form it takes; or, where `named` is given, a name in its place.

    With a single form the key may be left out. Forms share the control of a field that has the same name.
    A form with no title is for files only.
    """

    def __init__(
        self,
        label: str,
        key: str,
        forms: Mapping[str, tuple[str, type[Builds[T]]]],
        named: tuple[str, Field[T]] | None = None,
        **options: Any,
    ) -> None:
        super().__init__(label, **options)
        self.key, self.forms, self.named = key, forms, named

    def _selector(self) -> Choice:
        return Choice(self.label, {name: title for name, (title, _) in self.forms.items()}, help=self.help)

    def _form_name(self, raw: Mapping[str, Any]) -> Any:
        return raw.get(self.key, next(iter(self.forms)) if len(self.forms) == 1 else None)

    def parse(self, raw: Any, context: Context, path: str) -> T:
        if self.named and not isinstance(raw, dict):
            return self.named[1].parse(raw, context, path)
        if not isinstance(raw, dict) or is_blank(self._form_name(raw)):
            raise InputError(f"Give {self.accepts()}.")
        try:
            inputs = self.forms[self._selector().parse(self._form_name(raw))][1]
        except InputError as error:
            raise InputError(error.under(self.key)) from None
        return inputs.parse({key: raw[key] for key in raw if key != self.key}, context, path).build(context)

    def accepts(self) -> str:
        (_, only), *others = self.forms.values()
        keys = f"whose {self.key} is {listed(self.forms)}" if others else f"with {listed(only.fields(), 'and')}"
        built = f"an object {keys}"
        return f"{self.named[1].accepts()}, or {built}" if self.named else built

    def from_form(self, params: Params, path: str, units: Units) -> Any:
        chosen = params.get(join_path(path, self.key), "")
        if not chosen:
            return self.named[1].from_form(params, path, units) if self.named else None
        return {self.key: chosen} | (
            self.forms[chosen][1].from_form(params, path, units) if chosen in self.forms else {}
        )

    def to_form(self, raw: Any, path: str) -> dict[str, str]:
        if not isinstance(raw, dict):
            return self.named[1].to_form(raw, path) if self.named else {}
        selector = join_path(path, self.key)
        params = self._selector().to_form(self._form_name(raw) or "", selector)
        return params | self.forms[params[selector]][1].to_form(raw, path) if params[selector] in self.forms else params

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        selector = self._selector().control(params, join_path(path, self.key), units)
        blank = self.named[0] if self.named else self.placeholder or "Choose"
        offered = {key: text or key for key, text in selector.options.items() if text or key == selector.value}
        selector.options = {"": blank} | {key: offered[key] for key in offered if key}
        yield selector
        if self.named:
            for control in self.named[1].controls(params, path, units):
                yield control.only_when(selector.name, [""])
        shared: dict[str, tuple[Control, list[str]]] = {}
        order: list[str] = []
        for name, (title, inputs) in self.forms.items():
            place = len(order)
            # A form's own control stands before the one that follows it in that form.
            for control in reversed(list(inputs.controls(params, path, units))) if title else ():
                if control.name in shared:
                    place = order.index(control.name)
                else:
                    order.insert(place, control.name)
                shared.setdefault(control.name, (control, []))[1].append(name)
        for control, names in (shared[name] for name in order):
            yield control.only_when(selector.name, names)

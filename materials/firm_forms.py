"""The admin's forms for the firm's entries. What could raise a strength is shown back, and saved once confirmed."""

import hashlib
from dataclasses import replace
from math import inf, sqrt
from typing import Any, ClassVar

from django import forms

from materials.evidence import PRINTED, SINGLE, UNCONFIRMED
from materials.firm_tables import TABLES, published_entries, set_values, stored_values
from materials.library.bundled import FAMILIES
from materials.library.firm import Entry, Values, differences, figures, key_of, name_of_row, row_of, shown, with_entries
from materials.library.records import Library
from materials.library.slips import ALLOY, TEMPER, USES, clashes, problems
from materials.models import Alloy, Fastener, Section, Strength, Temper

MPA = 6.894757  # In a ksi.
_EVIDENCE = [
    (SINGLE.value, "single source: reports list it as not confirmed"),
    (PRINTED.value, "printed: I read it from the source itself"),
    (UNCONFIRMED.value, "unconfirmed: recalled or estimated"),
]


def _number(label: str, required: bool = False, help: str = "") -> forms.FloatField:
    return forms.FloatField(label=label, required=required, help_text=help)


def _choice(label: str, options: Any) -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=[("", "Choose"), *options])


class EntryForm(forms.ModelForm):  # type: ignore[type-arg]
    """Its fields are a row's plain values, so that the checks of `slips` see what a calculation would."""

    identity: ClassVar[tuple[str, ...]]  # What cannot change in a bundled row, because calculations name it so.
    offered: ClassVar[Values | None] = None  # From an import, to start from.

    source = forms.CharField(max_length=300, help_text="The document, its edition and its table. Reports print it.")
    evidence = forms.ChoiceField(choices=_EVIDENCE)
    note = forms.CharField(required=False, max_length=2000, widget=forms.Textarea({"rows": 2}))
    reason = forms.CharField(
        max_length=300, required=False, label="Reason for the change", help_text="For the history."
    )
    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.listed_in = TABLES[type(self.instance)]
        self.before = stored_values(self.instance) if self.instance.pk else None
        self.initial = self.to_fields(self.offered or self.before or {}) | {"seen": _digest(self.before)}
        self.to_review: list[str] = []
        if self.instance.shipped and self.before == self.instance.shipped and not self.offered:
            self.initial |= {"source": "", "evidence": SINGLE.value, "note": ""}  # A correction needs its own.
        for name in self.identity if self.instance.shipped else ():
            self.fields[name].disabled = True

    def to_fields(self, values: Values) -> Values:
        return values

    def to_values(self, typed: Values) -> Values:
        return typed

    def doubts(self, values: Values, others: Library) -> list[str]:
        """How it stands to the rest of the library, for the review."""
        return []

    def clean(self) -> None:
        if self.errors:
            return
        typed = dict(self.cleaned_data)
        _, seen, confirmed = typed.pop("reason"), typed.pop("seen"), self.data.get("confirmed")
        if seen and seen != self.initial["seen"]:
            raise forms.ValidationError("Someone changed this row after you opened it. Open it again.")
        self.values = values = self.to_values(typed)
        row, (others, together) = row_of(self.listed_in, values), self._libraries(values)
        for name, message in (problems(row) or clashes(row, others, together)).items():
            self.add_error(name if name in self.fields else None, message)
        if self.errors or confirmed == _digest(values) or self._only_weakens(values):
            return
        self.to_review = [name_of_row(row), *self._read_back(values), *self.doubts(values, others)]
        self.token = _digest(values)
        raise forms.ValidationError("Not saved yet. Compare the figures above with the source, and confirm them.")

    def _post_clean(self) -> None:
        """The row is neither filled in nor validated by its model: `write` does the one, and `clean` the other."""

    def _libraries(self, values: Values) -> tuple[Library, Library]:
        shipped = self.instance.shipped
        entries = [entry for entry in published_entries() if entry.values != self.before]
        others = with_entries(entries)
        if shipped:
            key = key_of(self.listed_in, shipped)
            rest: Any = tuple(
                row for row in getattr(others, self.listed_in) if key_of(self.listed_in, vars(row)) != key
            )
            others = replace(others, **{self.listed_in: rest})
        return others, with_entries([*entries, Entry(self.listed_in, values, shipped)])

    def _only_weakens(self, values: Values) -> bool:
        if not self.before or not _is_in_use(self.instance):
            return False
        old, new = figures(self.before), figures(values)
        changed = (name for name in old | new if old.get(name) != new.get(name))
        return all(
            name in ("Ftu", "Fty", "Fsu", "Ftuw", "Ftyw") and _is_lower(new[name], old[name]) for name in changed
        )

    def _read_back(self, values: Values) -> list[str]:
        if self.before and _is_in_use(self.instance):
            return [f"{change}." for change in differences(self.before, values)]
        return [
            f"{name} = {shown(name, value)}" + (f" ({value * MPA:.0f} MPa)." if name.startswith(("F", "E")) else ".")
            for name, value in figures(values).items()
            if isinstance(value, float)
        ]

    def write(self) -> None:
        set_values(self.instance, self.values)
        self.instance.save()


def _is_in_use(row: Any) -> bool:
    values = stored_values(row)
    return values == row.shipped or any(entry.values == values for entry in published_entries())


def _is_lower(new: float | None, old: float | None) -> bool:
    return new is not None and old is not None and new < old


def _digest(values: Values | None) -> str:
    return hashlib.sha256(repr(sorted((values or {}).items())).encode()).hexdigest()[:16]


def _alloy_name(typed: str) -> str:
    return " ".join(typed.upper().split()).replace("ALCLAD", "Alclad")


class StrengthForm(EntryForm):
    identity = ("alloy", "temper_name", "table", "spec", "product")

    alloy = forms.CharField(max_length=20, help_text="Such as 6061. A new alloy or temper is added with the row.")
    temper_name = forms.CharField(label="Temper", max_length=10, help_text="It chooses the buckling constants.")
    table = _choice("Edition", [("2020", "ADM 2020 and 2015"), ("2005", "ADM 2005")])
    spec = forms.CharField(label="ASTM number", max_length=10, required=False, help_text="Such as B221.")
    product = forms.CharField(max_length=100, help_text="Such as extrusion.")
    t_min, t_max = _number("Least thickness, in"), _number("Greatest thickness, in", help="Empty is no limit.")
    Ftu, Fty = _number("Ftu, ksi", True), _number("Fty, ksi", True)
    kt = _number("kt", True, "The tension coefficient.")
    Ftuw, Ftyw = _number("Ftuw, ksi"), _number("Ftyw, ksi", help="Without these it cannot be designed welded.")
    Ftyw_reduced, reduced_over_t = _number("Reduced Ftyw, ksi"), _number("In metal thicker than, in")
    reduced_fillers = forms.CharField(label="With the fillers", max_length=50, required=False)
    Fcy, Fsu, E, Fcyw, Fsuw = (_number(f"{name}, ksi") for name in ("Fcy", "Fsu", "E", "Fcyw", "Fsuw"))

    class Meta:
        model = Strength
        fields = ()

    def to_fields(self, values: Values) -> Values:
        return values | {"temper_name": values.get("temper")}

    def to_values(self, typed: Values) -> Values:
        temper = typed.pop("temper_name").upper().lstrip("-")
        names = {"alloy": _alloy_name(typed["alloy"]), "temper": temper, "spec": typed["spec"].upper()}
        return typed | names | {"evidence_welded": typed["evidence"] if typed["Ftuw"] else None}

    def doubts(self, values: Values, others: Library) -> list[str]:
        name = f"{values['alloy']}-{values['temper']}"
        if not (alike := [row for row in others.strengths if row.name == name]):
            return [f"The library has no other row of {name}."]
        lines = [
            f"{symbol} is {values[symbol] / greatest - 1:.0%} above that of any other row of {name}, {greatest:g} ksi."
            for symbol in ("Ftu", "Fty", "Ftuw", "Ftyw")
            if (values[symbol] or 0) > (greatest := max(getattr(row, symbol) or 0 for row in alike) or inf)
        ]
        if values["kt"] < (kt := max(row.kt for row in alike)):
            lines.append(f"Other rows of {name} have a greater kt, {kt:g}.")
        if values["Ftyw"] and not values["Ftyw_reduced"] and any(row.Ftyw_reduced for row in alike):
            lines.append(f"Other rows of {name} have a reduced Ftyw with some fillers, and this row has none.")
        return lines


class FastenerForm(EntryForm):
    identity = ("name", "uses", "material")

    name = forms.CharField(max_length=50, help_text="As engineers will type it. A grade has a row for each range.")
    uses = _choice("For a", [(use, use) for use in USES])
    material = forms.CharField(max_length=100, help_text="“aluminum”, or the kind of steel.")
    d_min, d_max = _number("Least diameter, in"), _number("Greatest diameter, in", help="Empty is no limit.")
    Ftu, Fty = _number("Ftu, ksi", True), _number("Fty, ksi")
    Fsu = _number("Fsu, ksi", help="For aluminum. That of a steel is taken as Ftu/√3.")

    class Meta:
        model = Fastener
        fields = ()

    def to_fields(self, values: Values) -> Values:
        return values if values.get("in_adm") else values | {"Fsu": None}

    def to_values(self, typed: Values) -> Values:
        in_adm = typed["material"].lower().startswith("aluminum")
        Fsu = typed["Fsu"] or (0.0 if in_adm else round(typed["Ftu"] / sqrt(3), 1))
        return typed | {"in_adm": in_adm, "Fsu": Fsu, "Fsu_basis": "tabulated" if in_adm else "Ftu/sqrt(3)"}


class SectionForm(EntryForm):
    identity = ("designation", "family")
    sizes = ("d", "b", "tf", "tw", "t", "D", "R", "R_tip", "t_tip", "slope")

    designation = forms.CharField(max_length=50)
    alias = forms.CharField(max_length=50, required=False)
    family = _choice("Family", [(name, family.title) for name, family in FAMILIES.items()])
    d, b, D = _number("Depth d, in"), _number("Width b, in"), _number("Outside diameter D, in")
    tf, tw = _number("Flange thickness tf, in"), _number("Web thickness tw, in")
    t = _number("Thickness t, in", help="Of a tube or an angle.")
    R, R_tip = _number("Fillet radius R, in"), _number("Tip radius, in")
    t_tip, slope = _number("Tip thickness, in", help="Of a tapered tee."), _number("Slope of the flange")
    A, Ix, Iy = _number("A, in²", True), _number("Ix, in⁴", True), _number("Iy, in⁴")

    class Meta:
        model = Section
        fields = ()

    def to_fields(self, values: Values) -> Values:
        size, printed = (
            each if isinstance(each := values.get(key), dict) else {} for key in ("dimensions", "tabulated")
        )
        properties = {"A": printed.get("A"), "Ix": printed.get("Ix", printed.get("I")), "Iy": printed.get("Iy")}
        return values | size | properties

    def to_values(self, typed: Values) -> Values:
        size = {name: value for name in self.sizes if (value := typed.pop(name))}
        printed = {name: value for name in ("A", "Ix", "Iy") if (value := typed.pop(name)) is not None}
        if shipped := self.instance.shipped:  # Its other properties hold only for its own dimensions.
            same = size == {name: value for name, value in shipped["dimensions"].items() if value}
            keeps_J = typed["family"] == "canadian_i_beams"
            printed = {k: v for k, v in shipped["tabulated"].items() if same or (k == "J" and keeps_J)} | printed
        return typed | {"shape": FAMILIES[typed["family"]].shape, "dimensions": size, "tabulated": printed}


class AlloyForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Alloy
        fields = ("name",)

    def clean_name(self) -> str:
        if not ALLOY.fullmatch(name := _alloy_name(self.cleaned_data["name"])):
            raise forms.ValidationError("Type a wrought alloy's four digits, such as 6061, 6005A or Alclad 3004.")
        return name


class TemperForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Temper
        fields = ("alloy", "name")

    def clean_name(self) -> str:
        if not TEMPER.fullmatch(name := str(self.cleaned_data["name"]).upper().lstrip("-")):
            raise forms.ValidationError("Type O, an H temper, or T1 to T9, such as H32 or T6.")
        return name

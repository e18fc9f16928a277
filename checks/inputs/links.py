"""Fields that take forces from another calculation: as required strengths, or as a load."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from checks.analysis.combinations import Terms
from checks.inputs.base import Context, Control, Params
from checks.inputs.groups import Builds, Group, Inputs
from checks.inputs.scalars import Amount, Choice, Text
from checks.links.forces import COMPONENTS, Component, Demand, in_every_combination, transformed, turned
from checks.links.levels import check_combinations_agree
from checks.links.names import read_mark
from checks.sheet.offers import Acting, Offer, Place, Provenance
from materials.errors import InputError, at_field
from materials.units import NUMBER, Units

T = TypeVar("T")

SHEARS_AND_MOMENTS = {name: name for name in ("Vx", "Vy", "Mx", "My", "T")}
AXES = {
    "z": "Up: it is under the support",
    "-z": "Down: the support hangs from it",
    "x": "Along x, or along the beam",
    "-x": "Along −x",
    "y": "Along y, or across the beam",
    "-y": "Along −y",
}


class Mark(Text):
    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        return read_mark(super().parse(raw))

    def accepts(self) -> str:
        return "a mark, such as B1"


class _Suggested(Text):
    """The page offers the project's marks, or the source's supports, as one types."""

    def __init__(self, label: str, offers: str, **options: Any) -> None:
        super().__init__(label, longest=60, **options)
        self.offers = offers

    def parse(self, raw: Any, context: Context | None = None, path: str = "") -> str:
        # Some programs write support 1 as 1.0.
        return super().parse(int(raw) if isinstance(raw, float) and raw.is_integer() and abs(raw) < 1000 else raw)

    def control(self, params: Params, path: str, units: Units) -> Control:
        control = super().control(params, path, units)
        control.extra = {"offers": self.offers}
        return control


class _From(Inputs):
    @property
    def mark(self) -> str:
        return str(vars(self)["from"])


setattr(_From, "from", _Suggested("From", "marks", placeholder="a mark, such as B1"))  # It is a keyword in Python.
_SUPPORT = _Suggested("Support", "supports", help="A beam's supports are numbered from 1 at the left.")
_TIMES = Amount(NUMBER, "Multiplier", most=1000, default=1.0, help="2 where two such pieces meet; 0.5 for half of one.")


class ReactionFrom(_From, Builds[T]):
    """A load that is another calculation's reaction. A subclass adds where it acts."""

    support = _SUPPORT
    times = _TIMES

    def place(self, context: Context) -> Place:
        """Its cases are unfactored, and are what the source puts on this piece, with z up."""
        offer = context.links.place(self.mark, self.support)
        if offer.kind == "end":
            raise InputError("This is a member's end. Only a support's forces can be carried as a load.", "support")
        place = offer.build()
        if place.combined and not place.cases:
            if offer.title.startswith("every "):
                raise InputError("This stands for several supports. Name one of them to carry it as a load.", "support")
            message = f"{self.mark} has ties that can go slack, so its reactions cannot be carried case by case."
            raise InputError(f"{message} Model both pieces in one frame.", "from")
        if not place.cases:
            raise InputError(
                f"{self.mark} gives no reactions case by case: it has no loads, or has ties that go slack, so that its "
                "cases do not add up. Model this piece in the same frame.",
                "from",
            )
        check_combinations_agree(self.mark, place, context.combinations)
        if place.combined is not None and place.standard.startswith("asce"):
            context.links.note("The reactions of {mark} are carried case by case, so they are first-order.", self.mark)
        source = f"{self.mark}, {offer.title}" + (f", times {self.times:g}" if self.times != 1 else "")
        context.links.provenance.append(Provenance("Reaction, case by case", source, (self.mark,)))
        return transformed(place, lambda wrench: wrench.times(self.times))


class Carried(NamedTuple):
    """A place whose forces a piece takes, and how the piece lies."""

    mark: str
    offer: Offer
    axis: str
    quarter_turns: int
    times: float
    components: Mapping[str, Component] = {}  # By the input that takes each.
    guessed: bool = False  # No axis was chosen, and a beam's reaction was taken in shear.

    @property
    def place(self) -> Place:
        """In the piece's own axes."""
        return transformed(
            self.offer.build(), lambda wrench: turned(wrench, self.axis, self.quarter_turns).times(self.times)
        )

    def ways(self, method: str) -> Sequence[Acting]:
        with at_field("forces.from"):
            if not (ways := in_every_combination(self.mark, self.place, method)):
                raise InputError(f"{self.mark} has no loads.")
        return ways

    def combinations(self, context: Context, method: str) -> list[tuple[str, Terms, dict[str, float]]]:
        """For a kind with `own_loop`: each combination's name, its terms, and the value of each input in it."""
        return [
            (name, terms, {key: component.of(Demand.of(wrench)) for key, component in self.components.items()})
            for name, terms, wrench in self.ways(method)
        ]


class _CarriedInputs(_From, Builds[Carried]):
    support = _SUPPORT.optional()
    member = Text("Or a frame member", longest=60).optional()
    end = Text("At the node", longest=60).optional()
    axis = Choice("This piece's axis", AXES, help="That of the member, or of the fasteners.").optional("Default")
    turn = Choice("Rotation about that axis", {str(angle): f"{angle}°" for angle in (0, 90, 180, 270)}, default="0")
    times = _TIMES

    def build(self, context: Context) -> Carried:
        if self.support and (self.member or self.end):
            raise InputError("Give a support or a member's end, and not both.", "member" if self.member else "end")
        if not self.support and not (self.member and self.end):
            missing = "end" if self.member else "member" if self.end else "support"
            raise InputError("Give a support, or a frame's member and the node at its end.", missing)
        offer = context.links.place(self.mark, self.support or f"{self.member}.{self.end}")
        return Carried(self.mark, offer, self.axis or "", int(self.turn) // 90, self.times)


class ForcesFrom(Group[Carried | None]):
    """A kind that has this field, as `forces`, is run in every combination of the source's forces.

    `inputs` names, for each of the kind's inputs, the one of `COMPONENTS` that it takes. With `bears`, a compression
    that no input takes passes by bearing. `method` is for a standard that has only one. `beam_axis` is how the piece
    usually lies at a beam's support. `length` is the member's, which passes the forces on to its base.
    With `own_loop` the kind is run once, and goes through `Carried.combinations` itself.
    """

    def __init__(
        self,
        inputs: Mapping[str, str],
        *,
        bears: bool = False,
        method: str = "",
        beam_axis: str = "y",
        length: str = "",
        own_loop: bool = False,
    ) -> None:
        hint = "Checks every combination of the forces at another calculation's support."
        super().__init__("Forces from", _CarriedInputs, default=None, help=hint)  # type: ignore[arg-type]
        self.components = {name: COMPONENTS[component] for name, component in inputs.items()}
        self.bears, self.method, self.beam_axis, self.length = bears, method, beam_axis, length
        self.own_loop = own_loop

    def parse(self, raw: Any, context: Context, path: str) -> Carried:
        link: Carried = self.inputs.parse(raw, context, path).build(context)  # type: ignore[assignment]
        usual = self.beam_axis if link.offer.kind == "beam" else "z"
        guessed = not link.axis and usual != "z"
        return link._replace(axis=link.axis or usual, components=self.components, guessed=guessed)

    def controls(self, params: Params, path: str, units: Units) -> Iterator[Control]:
        source, *others = super().controls(params, path, units)
        source.label, source.help = self.label, self.help
        yield source
        yield from (control.only_when(source.name, ["*"]) for control in others)

    def from_form(self, params: Params, path: str, units: Units) -> dict[str, Any] | None:
        return super().from_form(params, path, units) if params.get(f"{path}.from", "").strip() else None


def forces_field(inputs: type[Inputs]) -> ForcesFrom | None:
    field = inputs.fields().get("forces")
    return field if isinstance(field, ForcesFrom) else None

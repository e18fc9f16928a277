"""Expressions in quantities. Inside, values are in kip and inch."""

import random

import pytest

from checks.links.names import source_marks, with_marks_renamed
from checks.links.resolver import Links
from materials.errors import InputError
from materials.units import ANGLE, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, SPEED, SURFACE

PROJECT = {"snow": "30 psf", "bay": "4'-6\"", "V": "115 mph", "count": "3", "exposure": "C"}


def value(expression, dimension):
    return Links({"project": PROJECT}).quantity(expression, dimension, "field", "Field")


@pytest.mark.parametrize(
    ("expression", "dimension", "expected"),
    [
        ("=10 ft / 2", LENGTH, 60),
        ("=10 ft/2", LENGTH, 60),
        (" = 2 + 3 * 4", NUMBER, 14),
        ("=(2 + 3) * 4", NUMBER, 20),
        ("=8 / 4 / 2", NUMBER, 1),
        ("=8 - 4 - 2", NUMBER, 2),
        ("=8-4", NUMBER, 4),
        ("=-(-2) * -3", NUMBER, -6),
        ("=3/8 in", LENGTH, 0.375),
        ("=2 * 1 1/2 in", LENGTH, 3),
        ("=1½ in × 2", LENGTH, 3),
        ("=10'-6\" * 2", LENGTH, 252),
        ("=10 ft 6 in", LENGTH, 126),
        ("=10 ft - 6 in", LENGTH, 114),
        ("=1 m − 492 mm", LENGTH, 20),
        ("=1,200 lb + 1 k", FORCE, 2.2),
        ("=2 kip-ft / 6 in", FORCE, 4),
        ("=2 kip*ft*3", MOMENT, 72),
        ("=2 kip/ft*3 ft", FORCE, 6),
        ("=1e3 lb", FORCE, 1),
        ("=snow * 4 ft", LINE_LOAD, 0.010),
        ("=snow*bay*2 ft", FORCE, 0.27),
        ("=snow * 10 ft2", FORCE, 0.3),
        ("=bay * bay / count", SURFACE, 972),
        ("=V", SPEED, 115),
        ("=V + 5 mph", SPEED, 120),
        ("=90 deg - 30 deg", ANGLE, 60),
        ("=max(bay, 5 ft, 0)", LENGTH, 60),
        ("=min(1,2)", NUMBER, 1),
        ("=abs(-2 kip)", FORCE, 2),
    ],
)
def test_an_expression_is_worked_out(expression, dimension, expected):
    assert value(expression, dimension) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("=snow", "is a pressure. This field takes a force"),
        ("=2 * 3", "is a plain number"),
        ("=V", "is a speed"),
        ("=2 kip + 3 ft", "adds a force and a length"),
        ("=2 kip + 3", "adds a force and a plain number"),
        ("=2 kip / (1 - 1)", "divides by zero"),
        ("=2 kip * 10' - 6\"", "could be a minus"),
        ("=2 kip * 1-1/2 in", "could be a minus"),
        ("=snwo * 1 ft2", "Did you mean snow"),
        ("=exposure", "is not a quantity"),
        ("=B1.R1_max", "No calculation has the mark “B1”"),
        ("=", "is incomplete"),
        ("=(2 kip", "closing parenthesis is missing"),
        ("=2 kip)", "has no opening one"),
        ("=2 tons", "“tons” is not a unit"),
        ("=9**9**9 kip", "missing before “*”"),
        ("=__import__('os')", "has no meaning"),
        ("=" + "(" * 50 + "1 kip" + ")" * 50, "nested"),
        ("=1e11 kip * 1e11", "too large"),
        ("=" + "1 kip + " * 100, "characters long"),
    ],
)
def test_a_bad_expression_is_refused_with_its_cause(expression, cause):
    with pytest.raises(InputError) as refusal:
        value(expression, FORCE)
    assert cause in str(refusal.value)


def test_any_text_gives_a_number_or_a_message():
    pieces = [*"+-*/(),;.'\"#½ =e", "1", "12", "0", "3/8", " ft", " kip", " in", "snow", "max", "B1.", "²", "٣", "\0"]
    rng, numbers = random.Random(1), 0
    for _ in range(3000):
        try:
            numbers += abs(value("=" + "".join(rng.choices(pieces, k=rng.randint(1, 7))), NUMBER)) < 1e13
        except InputError as error:
            assert str(error).endswith((".", "?"))  # noqa: PT017
    assert numbers > 50


def test_renaming_changes_only_the_mark():
    inputs = {
        "loads": [{"type": "reaction", "from": "B1"}, {"w": "=B1.w × 2 + B10.w + B1"}],
        "members": [{"from": "B1", "to": "B2"}],
        "forces": {"from": "B1"},
    }
    renamed = with_marks_renamed({"inputs": inputs, "linked": {"B1": {}}}, {"B1": "Girder"})
    assert renamed["inputs"] == {
        "loads": [{"type": "reaction", "from": "Girder"}, {"w": "=Girder.w × 2 + B10.w + B1"}],
        "members": [{"from": "B1", "to": "B2"}],
        "forces": {"from": "Girder"},
    }
    assert (source_marks(renamed), list(renamed["linked"])) == (["Girder", "B10"], ["Girder"])

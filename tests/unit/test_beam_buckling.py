"""No open-section beam passes in ASD above 1/1.65 of its elastic buckling load, as a separate solution finds that."""

import random
from dataclasses import replace
from itertools import accumulate
from math import sqrt

import pytest
from pytest import approx  # noqa: PT013

from checks.codes.members.elastic_moment import with_elastic_moment
from checks.codes.members.member import Member
from materials.shapes.flanged import channel, i_shape, tee, zee
from tests import ritz
from tests.member_support import shape
from tests.ritz import Force, buckling_factor
from tests.support import available, run

BUILDERS = {"i": i_shape, "channel": channel, "tee": tee, "zee": zee}
BY_ANALYSIS = "flexure_x.elastic_buckling"


def inches(lengths):
    return [f"{length} in" for length in lengths]


def random_section(chance, kind):
    d = chance.choice([4, 6, 8, 12])
    size = {"d": d, "b": round(d * chance.uniform(0.25, 0.6), 2)}
    size |= {"tf": round(d * chance.uniform(0.025, 0.05), 3), "tw": round(d * chance.uniform(0.02, 0.035), 3)}
    if kind == "unequal":
        kind, size = "i", size | {"b_bottom": round(size["b"] * chance.choice([0.5, 0.75, 1.5]), 2)}
    return shape(kind, **size), BUILDERS[kind](**size)


def random_beam(seed):
    """The product's inputs without loads, its loads, and the arguments of the separate solution."""
    chance = random.Random(seed)
    described, section = random_section(chance, ["i", "channel", "tee", "zee", "unequal"][seed % 5])
    d = section.x.depth * chance.choice([1, 1.5, 2])  # Only a slender beam is near its elastic limit when it passes.
    spans = [6 * round(d * chance.uniform(12, 45) / 6) for _ in range(chance.choice([0, 1, 1, 2, 2, 3]))]
    left, right = ([6 * round(d * chance.uniform(3, 18) / 6)] * (chance.random() < odds) for odds in (0.2, 0.4))
    ends = ["free" if left else "pinned", "free" if right else "pinned"]
    if built_in := not spans:
        left, spans, right, ends = [], [6 * round(d * chance.uniform(8, 30) / 6)], [], ["fixed", "free"]
    nodes = [0, *accumulate(left + spans + right)]
    length, supports = nodes[-1], nodes[len(left) : len(nodes) - (ends[1] == "free")]

    def places(count):
        return sorted(chance.sample(range(0, length + 1, 6), count))

    some = places(chance.randint(1, 3))
    top, bottom = chance.choice([([], []), ([], []), (some, some), (some, []), (None, []), (None, some), ([], None)])
    is_worst = seed % 2  # Gravity loads on the top of a bare beam are where the standard's equations are least safe.
    top, bottom = (top, top) if is_worst and top is not None else (top, bottom)
    center = section.shear_centre[1]
    heights = {"top": section.x.c_positive - center, "shear_center": 0, "bottom": -section.x.c_negative - center}
    loads, forces = [], []
    for _ in range(chance.randint(1, 3)):
        face, size = chance.choice(["top", "top", *heights]), chance.choice([1, 1, -1]) * chance.uniform(0.3, 1)
        face, size = ("top", abs(size)) if is_worst else (face, size)
        start, end = chance.choice([(0, length), (0, length), places(2), places(1) * 2, (length, length)])
        loads.append({"type": "point", "at": f"{start} in"} if start == end else {"type": "uniform"})
        loads[-1] |= {"case": "D", "face": face} | ({"start": f"{start} in", "end": f"{end} in"} if start < end else {})
        forces.append(Force(size / (1 if start == end else 50), start, end, heights[face]))
    inputs = {"material": "6061-T6 B221", "section": described, "spans": inches(left + spans + right), "ends": ends}
    for name, at in (("bracing", top), ("bottom_bracing", bottom)):
        inputs[name] = "continuous" if at is None else inches(at) or "supports"
    inputs["self_weight"] = chance.random() < 0.5
    beam = section, length, supports, built_in, [(heights["top"], top), (heights["bottom"], bottom)]
    return inputs, loads, forces, beam


def margin(seed):
    """The product's ratio over the one that the separate solution asks for, under loads near to that limit."""
    inputs, loads, forces, beam = random_beam(seed)
    section, length = beam[:2]
    factor = buckling_factor(*beam, forces)
    if factor > 1e4:  # Its loads stand on its supports, or its braces leave it no way to buckle.
        return None
    forces, factor = [force._replace(size=force.size * factor / 1.65) for force in forces], 1.65
    for load, force in zip(loads, forces, strict=True):
        load |= {"P": f"{force.size:.12f} kip"} if "at" in load else {"w": f"{force.size:.12f} kip/in"}
    if inputs["self_weight"]:
        factor = buckling_factor(*beam, [*forces, Force(section.weight, 0, length, -section.shear_centre[1])])
    result = run("beam", inputs | {"loads": loads})
    return result["ratio"] * factor / 1.65


def test_no_beam_of_a_sweep_passes_above_its_buckling_load():
    margins = {seed: found for seed in range(80) if (found := margin(seed))}
    assert len(margins) > 60
    assert {seed: found for seed, found in margins.items() if found < 1} == {}
    assert min(margins.values()) < 1.01  # The sweep does reach the limit.


def test_the_separate_solution_gives_the_textbook_load():
    """Timoshenko and Gere: a narrow beam under a uniform load at its axis buckles at 28.3·√(EI·GJ)/L³."""
    section, L = replace(i_shape(d=6, b=1, tf=0.25, tw=0.25), Cw=0), 600
    expected = 28.3 * sqrt(ritz.E * section.y.I * ritz.G * section.J) / L**3
    assert buckling_factor(section, L, [0, L], False, [], [Force(1, 0, L, 0)]) == approx(expected, rel=0.003)


def test_a_top_loaded_continuous_channel_fails_on_a_number():
    """It buckles at 1.10 times D + 0.7S, by a sine series."""
    loads = [{"type": "uniform", "case": "S", "w": "1600 plf"}]
    inputs = {"material": "6061-T6", "section": "CS 8 x 4.15", "spans": inches([96, 120, 120, 120, 96]), "loads": loads}
    result = run("beam", inputs)
    assert (result["status"], result["governing"]) == ("fail", BY_ANALYSIS)
    assert result["limit_states"]["flexure_x.ltb"]["ratio"] < 1
    assert result["values"]["Mex_analysis"]["value"] / result["values"]["M_max"]["value"] == approx(1.10, abs=0.01)


def test_the_beams_own_weight_earns_no_credit_for_a_load_that_hangs_at_a_brace():
    loads = [{"type": "point", "case": "L", "P": "2.2 kip", "at": "15 ft"}]
    inputs = {"material": "6061-T6", "section": "I 8 x 6.18", "spans": ["30 ft"], "bracing": ["15 ft"], "loads": loads}
    hung, centered = (run("beam", inputs | {"load_position": where}) for where in ("bottom", "shear_center"))
    assert available(hung, "flexure_x.ltb") == available(centered, "flexure_x.ltb") == approx(159.9, rel=0.005)
    assert hung["status"] == "fail"


def test_a_weak_span_does_not_set_the_strength_of_a_well_braced_one():
    loads = [{"type": "uniform", "case": "D", "w": "4 kip/ft", "end": "60 in"}]
    loads.append({"type": "uniform", "case": "D", "w": "5 plf", "start": "60 in"})
    inputs = {"material": "6061-T6", "section": "I 6 x 4.03", "spans": inches([60, 60, 400]), "loads": loads}
    result = run("beam", inputs | {"bracing": inches(range(10, 120, 10))})
    assert result["status"] == "pass"
    assert available(result, BY_ANALYSIS) < 0.2 * result["values"]["M_max"]["value"]


@pytest.mark.parametrize("braces", [(), (80,)])
def test_a_member_with_a_moment_diagram_buckles_as_the_beam_does(braces):
    """A propped span under a uniform load on its top is half of two equal spans."""
    section, L, metal = i_shape(d=8, b=4, tf=0.3, tw=0.2), 200, type("Metal", (), {"E": ritz.E})
    stations = [L * step / 20 for step in range(41)]
    moments = [3 * L * x / 8 - x**2 / 2 for x in (min(x, 2 * L - x) for x in stations)]
    member = with_elastic_moment(Member(section, metal, *[2 * L] * 6), stations, moments, braces=(L, *braces))
    factor = buckling_factor(section, 2 * L, [0, L, 2 * L], False, [(4, braces), (-4, braces)], [Force(1, 0, 2 * L, 4)])
    assert dict(member.elastic_moments) == {"x": approx(factor * L**2 / 8, rel=0.01)}


@pytest.mark.parametrize("code", ["adm2020", "adm2005"])
def test_a_beam_bent_about_its_minor_axis_can_still_roll_over(code):
    """It hardly warps, so a load at midspan, h above the shear center, tips it when P·h is 4GJ/L."""
    size = {"d": 3, "b": 7, "t": 0.5, "A": 2, "Ix": 3, "Iy": 6, "J": 0.0005}
    units = {"A": "in^2", "Ix": "in^4", "Iy": "in^4", "J": "in^4"}
    section = {name: f"{value} {units.get(name, 'in')}" for name, value in size.items()}
    inputs = {"material": "6061-T6", "section": section | {"shape": "properties", "symmetry": "both"}}
    inputs |= {"spans": ["100 in"], "self_weight": False}
    loads = [{"type": "point", "case": "D", "P": "0.01 kip", "at": "50 in"}]
    P = 4 * ritz.G * 0.0005 / (100 * 1.5)
    assert available(run("beam", inputs | {"loads": loads}, code=code), BY_ANALYSIS) == approx(P * 25 / 1.65, rel=0.01)

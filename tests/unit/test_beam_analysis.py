"""The beam solver against closed forms and equilibrium, and the combinations against lists written out by hand."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checks.analysis.combinations import Combination, own_combinations, read_terms, standard_combinations
from checks.analysis.loading import Arrangement, Loading
from checks.analysis.loads import Couple, Distributed, Layout, Point
from checks.analysis.stiffness import solve
from materials.errors import InputError

L = 120.0
PINNED, FIXED, CANTILEVER = ("pinned", "pinned"), ("fixed", "fixed"), ("fixed", "free")
TRIANGLE_PEAK = (1 - (8 / 15) ** 0.5) ** 0.5
PROPPED_PEAK = (1 + 33**0.5) / 16


def uniform(length=L):
    return Distributed("D", 0, length, 1, 1)


# Spans, ends, load; then the greatest and least moments, the greatest EI times deflection, and the reactions.
CLOSED_FORMS = {
    "simple, uniform": ([L], PINNED, uniform(), L**2 / 8, 0, 5 * L**4 / 384, [L / 2, L / 2]),
    "simple, point off center": (
        [L], PINNED, Point("D", 90, 1), 90 * 30 / L, 0, 30 * (L**2 - 30**2) ** 1.5 / (9 * 3**0.5 * L), [0.25, 0.75],
    ),
    "simple, triangle": (
        [L], PINNED, Distributed("D", 0, L, 0, 1), L**2 / (9 * 3**0.5), 0,
        L**4 * TRIANGLE_PEAK * (7 - 10 * TRIANGLE_PEAK**2 + 3 * TRIANGLE_PEAK**4) / 360, [L / 6, L / 3],
    ),
    "simple, middle half": (
        [L], PINNED, Distributed("D", 30, 90, 1, 1), 3 * L**2 / 32, 0, 19 * L**4 / 2048, [30, 30],
    ),
    "simple, end couple": ([L], PINNED, Couple("D", 0, 1), 1, 0, L**2 / (9 * 3**0.5), [-1 / L, 1 / L]),
    "simple, middle couple": ([L], PINNED, Couple("D", 60, 1), 0.5, -0.5, L**2 / (72 * 3**0.5), [-1 / L, 1 / L]),
    "fixed, uniform": ([L], FIXED, uniform(), L**2 / 24, -(L**2) / 12, L**4 / 384, [L / 2, L / 2]),
    "fixed, point": ([L], FIXED, Point("D", 60, 1), L / 8, -L / 8, L**3 / 192, [0.5, 0.5]),
    "cantilever, uniform": ([L], CANTILEVER, uniform(), 0, -(L**2) / 2, L**4 / 8, [L, 0]),
    "cantilever, tip": ([L], CANTILEVER[::-1], Point("D", 0, 1), 0, -L, L**3 / 3, [0, 1]),
    "two spans": (
        [L, L], PINNED, uniform(2 * L), 9 * L**2 / 128, -(L**2) / 8,
        L**4 * PROPPED_PEAK * (1 - 3 * PROPPED_PEAK**2 + 2 * PROPPED_PEAK**3) / 48, [3 * L / 8, 5 * L / 4, 3 * L / 8],
    ),
    "overhang, tip": (
        [L, 40], ("pinned", "free"), Point("D", 160, 1), 0, -40, 40**2 * 160 / 3, [-1 / 3, 4 / 3, 0],
    ),
    "point on a support": ([L, L], PINNED, Point("D", L, 1), 0, 0, 0, [0, 1, 0]),
}  # fmt: skip


@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_closed_forms(name):
    spans, ends, load, *expected, reactions = CLOSED_FORMS[name]
    found = solve(Layout(tuple(spans), ends), [[load]])
    peaks = found.moment.peaks
    extremes = [peaks[1].value.max(), peaks[-1].value.min(), found.deflection.magnitudes.max()]
    assert extremes == pytest.approx(expected, rel=1e-9, abs=1e-8)
    assert found.reactions[0] == pytest.approx(reactions, abs=1e-9)


@st.composite
def beams(draw):
    spans = tuple(draw(st.lists(st.integers(6, 400).map(float), min_size=1, max_size=10)))
    stable = [ends for ends in product(("pinned", "fixed", "free"), repeat=2) if "fixed" in ends]
    stable += [ends for ends in product(("pinned", "free"), repeat=2) if ends.count("free") < len(spans)]
    place, size = st.integers(0, int(sum(spans))).map(float), st.integers(-20, 20).map(float)
    stretch = st.lists(place, min_size=2, max_size=2, unique=True).map(sorted)
    load = st.one_of(
        st.builds(Point, st.just("L"), place, size),
        st.builds(Couple, st.just("L"), place, size),
        st.builds(lambda ends, a, b: Distributed("L", *ends, a / 50, b / 50), stretch, size, size),
    )
    return Layout(spans, draw(st.sampled_from(stable))), draw(st.lists(load, min_size=1, max_size=5))


def left_of(x, layout, loads, found):
    """Shear and moment by the statics of everything to the left of x."""
    V = M = 0.0
    for at, R, M_R in zip(layout.nodes, found.reactions[0], found.fixing_moments[0], strict=True):
        if at < x:
            V, M = V + R, M + R * (x - at) - M_R
    for load in loads:
        if isinstance(load, Distributed) and load.start < x:
            end = min(x, load.end)
            for at, weight in ((load.start, 1), ((load.start + end) / 2, 4), (end, 1)):  # Simpson's rule is exact.
                P = load.intensity(at) * weight * (end - load.start) / 6
                V, M = V - P, M - P * (x - at)
        elif isinstance(load, Point) and load.at < x:
            V, M = V - load.P, M - load.P * (x - load.at)
        elif isinstance(load, Couple) and load.at < x:
            M += load.M
    return V, M


@settings(max_examples=60, derandomize=True, deadline=None)
@given(beams())
def test_any_beam_is_in_equilibrium_and_fits_its_supports(beam):
    layout, loads = beam
    found = solve(layout, [loads])
    assert left_of(layout.length + 1, layout, loads, found) == pytest.approx((0, 0), abs=1e-4)
    for x in np.linspace(0.123, layout.length - 0.123, 6):
        ours = found.shear.at([x])[0, 0], found.moment.at([x])[0, 0]
        assert ours == pytest.approx(left_of(x, layout, loads, found), abs=1e-4)
    small, slope = 1e-8 * (1 + found.deflection.magnitudes.max()), found.deflection.derivative()
    assert abs(found.deflection.greater_at(layout.supports)).max() < small
    for diagram in (found.deflection, slope):
        assert abs(diagram.at(diagram.cuts, "left") - diagram.at(diagram.cuts, "right")).max() < small
    for x, end in zip((0, layout.length), layout.ends, strict=True):
        assert end != "fixed" or abs(slope.at([x])[0, 0]) < small
    for diagram in (found.shear, found.moment, found.deflection):
        sampled = diagram.on_pieces(np.linspace(0, 1, 200)[:, None, None])
        assert (diagram.peaks[1].value >= sampled.max(0) - small).all()
        assert (diagram.peaks[-1].value <= sampled.min(0) + small).all()


@pytest.mark.parametrize(
    ("spans", "ends", "advice"),
    [
        ([L], ("pinned", "free"), "missing at the right end"),
        ([L], ("free", "pinned"), "missing at the left end"),
        ([L], ("free", "free"), "Neither end"),
        ([L, L], ("free", "free"), "one support"),
    ],
)
def test_an_unstable_beam_says_what_is_missing(spans, ends, advice):
    with pytest.raises(InputError, match=advice):
        Layout(tuple(spans), ends)


def test_the_chosen_patterns_have_the_envelope_of_all_patterns():
    layout = Layout((40.0, 120.0, 90.0, 200.0, 60.0, 150.0, 100.0), ("free", "fixed"))
    loading = Loading(layout, (Distributed("L", 0, layout.length, 1, 2), Point("L", 300, 50)))
    live = Combination((("L", 1.0),))
    subsets = (tuple(span for span in range(7) if flags[span]) for flags in product((0, 1), repeat=7))
    every = loading.effects([Arrangement(live, (spans,)) for spans in subsets]).response
    chosen = loading.effects(loading.arrangements([live])).response
    assert len(chosen.reactions) < 64
    for name in ("moment", "shear", "deflection"):
        assert getattr(chosen, name).magnitudes.max(0) == pytest.approx(getattr(every, name).magnitudes.max(0))
    assert chosen.reactions.min(0) == pytest.approx(every.reactions.min(0))


def test_floor_and_roof_live_loads_are_patterned_together():
    layout = Layout((100.0, 60.0, 140.0))
    loading = Loading(layout, (Distributed("L", 0, 300, 1, 1), Distributed("Lr", 30, 280, -2, 1)))
    both = Combination((("L", 1.0), ("Lr", 0.5)))
    subsets = [tuple(span for span in range(3) if flags[span]) for flags in product((0, 1), repeat=3)]
    every = loading.effects([Arrangement(both, spans) for spans in product(subsets, repeat=2)]).response.moment
    chosen = loading.effects(loading.arrangements([both])).response.moment
    for sense in (1, -1):
        assert (sense * chosen.peaks[sense].value).max(0) == pytest.approx((sense * every.peaks[sense].value).max(0))


@pytest.mark.parametrize(
    ("standard", "method", "cases", "expected"),
    [
        ("asce7-22", "asd", "D L S", "D; D + L; D + 0.7S; D + 0.75L + 0.525S"),
        ("asce7-16", "asd", "D L S", "D; D + L; D + S; D + 0.75L + 0.75S"),
        ("asce7-22", "lrfd", "D L S", "1.4D; 1.2D + 1.6L + 0.3S; 1.2D + S + L"),
        ("asce7-16", "lrfd", "D L S", "1.4D; 1.2D + 1.6L + 0.5S; 1.2D + 1.6S + L"),
        ("asce7-22", "asd", "D W", "D; D + 0.6W; D − 0.6W; 0.6D + 0.6W; 0.6D − 0.6W"),
        ("asce7-22", "asd", "W1 W2", "0.6W1; 0.6W2"),
        ("asce7-22", "asd", "D Lr W1", "D; D + Lr; D + 0.6W1; D + 0.45W1 + 0.75Lr; 0.6D + 0.6W1"),
        ("asce7-16", "lrfd", "D R W2", "1.4D; 1.2D + 1.6R + 0.5W2; 1.2D + W2 + 0.5R; 0.9D + W2"),
        ("asce7-22", "lrfd", "D S E", "1.4D; 1.2D + S; 1.2D + E + 0.15S; 1.2D − E + 0.15S; 0.9D + E; 0.9D − E"),
        ("asce7-22", "asd", "S E", "0.7S; 0.7E; − 0.7E; 0.525E + 0.1S; − 0.525E + 0.1S"),
    ],
)
def test_the_combinations_of_asce_7(standard, method, cases, expected):
    found = standard_combinations(standard, method, frozenset(cases.split()))
    assert sorted(each.name for each in found) == sorted(expected.split("; "))


def test_own_combinations_are_read_as_engineers_write_them():
    written = [read_terms("1.2 d+1.6*LR − .5W"), read_terms("D")]
    names = [each.name for each in own_combinations(written, {"D", "Lr", "W"})]
    assert names == ["1.2D + 1.6Lr − 0.5W", "1.2D + 1.6Lr + 0.5W", "D"]


@pytest.mark.parametrize("text", ["", "1.2", "1.2D 1.6L", "D + X", "D + D", "1,2D", "D +", "0.75(L + S)"])
def test_what_is_no_combination_is_refused(text):
    with pytest.raises(InputError):
        read_terms(text)

"""The beam solver against closed forms."""

from itertools import product

import pytest

from ec4_plugins.mechanics.diagram import Diagram, Loading
from ec4_plugins.mechanics.frame import NO_LOAD, Frame, Stretch, only_on, patterns

L, EI, q, P = 8000.0, 5e13, 12.0, 40e3
UNIFORM, CENTRAL = Loading(((0.0, L, q),)), Loading((), ((L / 2, P),))


def frame(count, left="pinned", right="pinned", curvature=0.0):
    return Frame(((Stretch(L, EI, curvature),),) * count, left, right)


@pytest.mark.parametrize(
    ("beam", "loads", "moments"),
    [
        (frame(2), [UNIFORM] * 2, [0, -q * L**2 / 8, 0]),
        (frame(2), [CENTRAL, NO_LOAD], [0, -3 * P * L / 32, 0]),
        (frame(3), [UNIFORM] * 3, [0, -q * L**2 / 10, -q * L**2 / 10, 0]),
        (frame(4), [UNIFORM] * 4, [0, *(-k * q * L**2 / 28 for k in (3, 2, 3)), 0]),
        (frame(1, "fixed", "fixed"), [UNIFORM], [-q * L**2 / 12] * 2),
        (frame(1, "fixed"), [CENTRAL], [-3 * P * L / 16, 0]),
        (frame(1, "fixed", "free"), [UNIFORM], [-q * L**2 / 2, 0]),
        (frame(2, "free", "fixed"), [CENTRAL, NO_LOAD], [0, -P * L / 2, P * L / 4]),
    ],
)
def test_support_moments(beam, loads, moments):
    assert beam.support_moments(loads) == pytest.approx(moments, abs=1e-3)


@pytest.mark.parametrize(
    ("beam", "loads", "span", "deflection"),
    [
        (frame(1), [UNIFORM], 0, 5 * q * L**4 / 384),
        (frame(1), [Loading((), ((L / 4, P),))], 0, P * (L / 4) * (15 * L**2 / 16) ** 1.5 / (9 * 3**0.5 * L)),
        (frame(1, "fixed", "fixed"), [UNIFORM], 0, q * L**4 / 384),
        (frame(2), [UNIFORM] * 2, 1, (39 + 55 * 33**0.5) / 65536 * q * L**4),
        (frame(1, "free", "fixed"), [UNIFORM], 0, q * L**4 / 8),
        (frame(2, right="free"), [NO_LOAD, Loading((), ((L, P),))], 1, 2 * P * L**3 / 3),
        (frame(2, left="free"), [Loading((), ((0.0, P),)), NO_LOAD], 0, 2 * P * L**3 / 3),
    ],
)
def test_deflections(beam, loads, span, deflection):
    assert beam.deflection(loads, span) == pytest.approx(deflection / EI, rel=1e-6)


def test_imposed_curvature():
    kappa = 1e-6
    assert frame(1, curvature=kappa).deflection([NO_LOAD], 0, True) == pytest.approx(kappa * L**2 / 8)
    assert frame(2, curvature=kappa).support_moments([NO_LOAD] * 2, True)[1] == pytest.approx(-1.5 * EI * kappa)


def test_stepped_stiffness():
    # Two equal spans are one propped cantilever: the moment is a ratio of two integrals of polynomials.
    a, ratio = 0.85, 2.5
    spans = (Stretch(a * L, EI), Stretch(L, EI / ratio)), (Stretch(L - a * L, EI / ratio), Stretch(L, EI))
    inner = a**3 / 3 - a**4 / 4
    expected = q * L**2 / 2 * (inner + ratio * (1 / 12 - inner)) / (a**3 / 3 + ratio * (1 - a**3) / 3)
    assert Frame(spans).support_moments([UNIFORM] * 2)[1] == pytest.approx(-expected)


def test_the_top_of_a_diagram():
    assert Diagram(L, UNIFORM, 0, -q * L**2 / 8).extreme() == pytest.approx((9 * q * L**2 / 128, 3 * L / 8))
    assert Diagram(L, Loading((), ((L / 4, P), (3 * L / 4, P)))).extreme() == pytest.approx((P * L / 4, L / 2))


@pytest.mark.parametrize("ends", [("pinned", "pinned"), ("free", "fixed")])
def test_six_patterns_bound_all_of_them(ends):
    lengths = [3000.0, 9000.0, 5000.0, 8000.0, 6000.0]
    beam = Frame(tuple((Stretch(length, EI),) for length in lengths), *ends)
    loads = [Loading(((0.0, length, q),), ((length / 3, P),)) for length in lengths]
    every = [frozenset(n for n, on in enumerate(mask) if on) for mask in product((0, 1), repeat=5)]
    solved = {pattern: beam.solve(only_on(pattern, loads)) for pattern in every}
    for span, step, extreme in product(range(5), range(21), (min, max)):
        found = {pattern: diagrams[span].moment(lengths[span] * step / 20) for pattern, diagrams in solved.items()}
        assert extreme(found[p] for p in patterns(5, span)) == pytest.approx(extreme(found.values()), abs=1)


def test_moments_and_shears_on_both_sides_of_a_point_load():
    """P at a quarter of the span, with a uniform load and a hogging moment at the right end."""
    diagram = Diagram(L, Loading(UNIFORM.patches, ((L / 4, P),)), 0.0, -8e6)
    R = q * L / 2 + 3 * P / 4 - 8e6 / L
    positions = [0.0, 1000.0, L / 4, 5000.0, L]
    expected = [R * x - q * x**2 / 2 - P * max(x - L / 4, 0) for x in positions]
    assert diagram.moments([*positions, L + 1]) == pytest.approx([*expected, -8e6])
    assert diagram.shear(L / 4) == diagram.shear_range(L / 4, L / 4) == pytest.approx(R - q * L / 4)
    assert diagram.shear(L / 4 + 1) == pytest.approx(abs(R - q * (L / 4 + 1) - P))
    assert diagram.shear(L) == pytest.approx(q * L + P - R)

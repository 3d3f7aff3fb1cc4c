"""The geometry, forces and stresses at a beam's sections, against closed forms. Values are in N and mm."""

from functools import partial
from math import pi

import pytest
from pytest import approx

from ec4.plugin import BadInput
from ec4_plugins.mechanics.cases import Case, Cases, Envelope
from ec4_plugins.mechanics.diagram import Diagram, Loading
from ec4_plugins.mechanics.i_section import ISection, Properties
from ec4_plugins.members.beam import analysis, construction, forces, geometry, guards, stresses
from ec4_plugins.members.beam.geometry import Run, StudRows


def test_the_slab():
    assert [geometry.h_c(150, *below) for below in ((60, None, None), (None, 50, None), (None, None, 30))] == [
        90,
        100,
        120,
    ]
    assert geometry.h_stiff(150, 60, None) == 90
    assert [geometry.drying_faces(ribs) for ribs in ("none", "parallel")] == [2, 1]
    assert (geometry.b_side_1(3000, None), geometry.b_side_1(None, 400), geometry.b_side_2(2500)) == (1500, 400, 1250)
    # Moments about the next beam: a slab 3.6 m wide, with its centre 1.8 m from it, on a beam 3 m away.
    assert geometry.b_slab(600, 1500, edge_beam=True) == approx(3600 * 1800 / 3000)
    assert geometry.b_slab(600, 1500, edge_beam=False) == 2100
    assert geometry.h_0(3000, 150, u=6000) == 150


def test_the_bars():
    assert geometry.a_bar(10, 200) == approx(pi / 8)
    assert geometry.z_s([3, 1], [30, 110], a_s=4) == 50
    assert geometry.z_s_top([110, 30]) == 30
    assert geometry.i_s_squared([3, 1], [30, 110], z_s=50, a_s=4) == 1200


def test_the_rows_of_studs():
    assert geometry.s(9000, n_r=2, n_span=60) == 300
    assert [geometry.s_max(s, "transverse", 300) for s in (302.9, 303.2, 600)] == [300, 600, 600]
    assert geometry.s_max(310, "parallel", 300) == 310
    assert [geometry.n_rows(length, 300) for length in (8999, 9000)] == [29, 30]
    zones = partial(geometry.stud_rows, s=[500, 1000], n_r=[2, 1], P_Rd=[50, 70], L=[8000], x_span=[])
    assert zones([1000, 3000], n_rows=[2, 3]).positions(0, 8000) == [250, 750, *range(1500, 7000, 1000), 7250, 7750]
    assert zones([1000, 7000], n_rows=[2, 7]).between(0, 8000) == (11, 690)


ROWS = StudRows((Run(0, 1000, 100, 10, 3, 90e3), Run(1000, 3000, 250, 8, 1, 50e3), Run(3000, 9000, 500, 12, 1, 50e3)))
"""The span runs from 1 m to 9 m; the zone before it must never count."""


def case(q, *ends, **more):
    return Case(f"{q} kN/m", Diagram(8000, Loading(((0, 8000, q),)), *ends), **more)


def test_forces_at_a_section():
    light, heavy = case(10), case(20, -160e6, 0)
    cases = Cases((light, heavy))
    assert forces.x__peak(cases) == approx(5000)
    assert (forces.case__span(cases, 2000), forces.case__span(cases, 6000)) == (light, heavy)
    assert (forces.M_Ed__span(heavy, 5000), forces.M_Ed__span(heavy, 1000)) == approx((90e6, 0))
    assert forces.V_Ed__span(cases, 1000) == approx(80e3)
    assert forces.e_d(Case("", Diagram(8000, Loading(((2000, 6000, 10),))))) == 5
    assert forces.x__halfway(5000, [2000], 8000, i_gap=2, gap_share=0.25) == 2750


def test_the_studs_of_a_shear_span():
    assert (forces.sum_P_Rd_left(ROWS, 1000, 3000), forces.sum_P_Rd_right(ROWS, 1000, 1500, 8000)) == (500e3, 700e3)
    assert [forces.L_v(5000, 8000, side) for side in ("left", "right")] == [5000, 3000]
    assert [forces.x_v(1000, 8000, 3000, side) for side in ("left", "right")] == [1000, 6000]
    assert (forces.n_studs(ROWS, 1000, 3000), forces.sum_P_Rd(ROWS, 1000, 3000)) == (10, 500e3)
    assert forces.v_studs(ROWS, 1000, 3000) == 200
    assert (forces.studs_uneven(ROWS, 1000, 8000), forces.studs_uneven(ROWS, 3000, 6000)) == (True, False)
    assert forces.studs_uneven(StudRows((Run(0, 1000, 100, 10, 1, 50), Run(1000, 2000, 102, 9, 1, 50))), 0, 2000)


def test_the_zone_with_the_most_shear_for_its_studs():
    assert forces.weakest_zone(Cases((case(5), case(10))), ROWS, 1000, 8000) == approx((40e3, 100))
    dense_right = StudRows(
        (Run(1000, 3000, 250, 8, 1, 50e3), Run(3000, 6000, 1000, 3, 1, 50e3), Run(6000, 9000, 250, 12, 1, 50e3))
    )
    assert forces.weakest_zone(Cases((case(10),)), dense_right, 1000, 8000) == approx((20e3, 50))
    assert forces.weakest_zone(Cases((case(10, 0, -240e6),)), dense_right, 1000, 8000) == approx((40e3, 50))


def test_moments_by_stage():
    staged = case(20, -160e6, 0, steel=(1.5, case(4, -32e6, 0).diagram), variable=(Loading(((0, 8000, 9),)), -72e6, 0))
    cases = Cases((staged, case(1, -1e6, 0), case(50, -900e6, 0, long_term=True)))
    assert forces.staged__sagging(cases, 4000, False)[:3] == approx((24e6, 20e6, 36e6))
    assert forces.staged__hogging([cases], [2], 1, False)[:3] == approx((-48e6, -40e6, -72e6))


STEEL = Properties(A=10_000, z=200, I=3e8)


def test_transformed_sections():
    # Equal areas, 300 mm apart.
    assert stresses.lasting__sagging(STEEL, 150, 100, 1800, 18, True) == approx((20_000, 200, 3e8 + 4.5e8 + 1e8 / 12))
    assert stresses.brief__sagging(STEEL, 150, 100, 1800, 6, False) == (10_000, 350, 3e8)
    # The axis lies in the slab, where 500 x^2 / 2 = 10 000 (350 - x).
    assert stresses.brief__sagging(STEEL, 150, 150, 3000, 6, True).z == approx(100)
    cracked = stresses.lasting__hogging(STEEL, 150, A_2=12_000, A_a=10_000, z_s=50, i_s_squared=400)
    assert cracked == approx((12_000, 300, 3e8 + 1e4 * 50**2 + 2000 * (250**2 + 400)))


def test_stresses_by_stage():
    composite = (100e6, 200e6, Properties(0, 200, 5e8), Properties(0, 120, 8e8))
    assert stresses.sigma_top_c(*composite, h=150) == approx(-10 + 7.5)
    assert stresses.sigma_bottom_c(*composite, h=150, h_a=400) == approx(70 + 107.5)
    assert stresses.sigma_slab_c__concrete(*composite, n=20, n_short=6, connected=True) == approx(-2 - 5)
    assert stresses.sigma_slab_c__bars(-100e6, -200e6, composite[2], 50, E_s=200, E_a=210, A_s=1) == approx(90 / 1.05)
    assert stresses.N_slab(*composite, STEEL, h=150) == approx(10_000 * (30 + 57.5))
    assert stresses.sigma_top(90e6, STEEL, -5, sigma_sh_top=-20, gamma_SH=1.2) == approx(-5 - 60 - 24)
    assert stresses.sigma_bottom(90e6, STEEL, 450, 150, sigma_sh_bottom=10, gamma_SH=1.2) == approx(150 + 75 + 12)
    assert stresses.sigma_slab(-7, sigma_sh_c=1, gamma_SH=1.2) == approx(-5.8)


def test_stress_ratios_of_the_web():
    shape, I_a = ISection(440, 200, 20, 200, 20, 10), (200 * 440**3 - 190 * 400**3) / 12

    def stress(M, z, area, depth, own):
        """At z below the steel's centroid, with an area at a height above it."""
        rise = area * depth / (area + 12_000)
        return M * (z + rise) / (I_a + own + 12_000 * rise * depth)

    def sagging(z):
        parts = (
            stress(100e6, z, 0, 0, 0),
            stress(50e6, z, 5000, 320, 5000e4 / 12),
            stress(80e6, z, 15e3, 320, 15e7 / 12),
        )
        return sum(parts) - 30 + 44 * (z + 220) / 440

    found = stresses.psi_staged__sagging(shape, 100e6, 50e6, 80e6, 150, 100, 900, True, 18, 6, -30, 14)
    assert found == approx(sagging(200) / sagging(-200))
    top, bottom = (stress(-100e6, z, 0, 0, 0) + stress(-130e6, z, 2000, 320, 2000 * 400) for z in (-200, 200))
    assert stresses.psi_staged__hogging(shape, -100e6, -50e6, -80e6, 150, 14_000, 12_000, 50, 400) == approx(
        top / bottom
    )


@pytest.mark.parametrize(
    ("guard", "possible", "impossible"),
    [
        (guards.studs_on_flange, (131, 19, 150), (132, 19, 150)),
        (guards.slab_covers_flange, (75, 150), (74, 150)),
        (guards.beams_stand_apart, (150, 3000, 150), (149, 3000, 150)),
        (guards.bars_within_slab, (5, 10, 200, 150), (4.9, 10, 200, 150)),
        (guards.bars_within_slab, (145, 10, 200, 150), (145.1, 10, 200, 150)),
        (guards.encasement_fits, (150, 150, 200, 10), (151, 150, 200, 10)),
        (guards.encased_bars_fit, (379, 400, 20, 20), (380, 400, 20, 20)),
        (guards.zones_fill_beam, ([3000, 5005], [8000]), ([3000, 5005.2], [8000])),
        (guards.zones_fill_beam, ([1000, 3000], [8000]), ([1000, 3003], [8000])),
        (guards.studs_on_beam, ((1, 2), [8000, 8000]), ((1, 3), [8000, 8000])),
        (guards.rows_stand_apart, (300, 19, 300), (301, 19, 300)),
        (guards.wet_outweighs_dry, (9.8, 10), (9.7, 10)),
        (guards.point_on_beam, ((1000, 8000), None, [8000]), ((1000, 8001), None, [8000])),
        (guards.spread_on_beam, (0, 6000, (2,), [8000, 6000]), (0, 6001, (2,), [8000, 6000])),
    ],
)
def test_beams_that_cannot_exist(guard, possible, impossible):
    guard(*possible)
    with pytest.raises(BadInput):
        guard(*impossible)


def test_the_shear_at_a_support_is_the_greatest_of_either_side_in_any_case():
    """q L / 2, plus M / L at the end that hogs: 80 + 10 kN on the left of the support, 40 + 10 kN on its right."""
    left, right = Cases((case(5), case(20, 0, -80e6))), Cases((case(10, -80e6, 0), case(5)))
    assert analysis.V_Ed__support([left, right], [1, 2], 1) == approx(90e3)
    assert construction.V_Ed__bare_support(Envelope((left, right)), 1) == approx(90e3)

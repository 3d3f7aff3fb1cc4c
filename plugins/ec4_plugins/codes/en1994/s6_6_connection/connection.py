"""The shear connection between critical sections, its least degree, and elastic shear flow."""

from collections.abc import Sequence
from typing import Annotated

from ec4.plugin import AtMost, Clauses, NotApplicable, at, each
from ec4.units import Area, Force, ForcePerLength, Inertia, Length, Moment, MPa, Ratio, Stress, m, mm
from ec4_plugins.mechanics.cases import Cases, ZoneShear
from ec4_plugins.members.beam.geometry import StudRows

rule = Clauses("EN 1994-1-1")
peak = rule.where(at=("span peak", "given sagging"), when="connected")
shear_span = rule.where(at="shear span")
flow = rule.where(
    at=("composite span", "given section"),
    when="needs_shear_flow",
    otherwise="the studs are ductile and the resistance plastic",
)

LeftBars = Annotated[Force | None, at("left", "N_s")]
RightBars = Annotated[Force | None, at("right", "N_s")]


@rule("6.6.2.2", at="span section", when="is_checked")
def N_studs(sum_P_Rd_left: Force, sum_P_Rd_right: Force, N_s_left: LeftBars, N_s_right: RightBars) -> Force:
    """Compression that the studs can put in the slab, once they have anchored the bars over the supports."""
    return max(min(sum_P_Rd_left - (N_s_left or 0), sum_P_Rd_right - (N_s_right or 0)), 0)


@peak("6.6.1.2(1)", always=True)
def n_over_n_f(N_studs: Force, N_c_f: Force) -> Ratio:
    """Studs provided over those for full shear connection."""
    return N_studs / N_c_f


@rule("6.6.1.2(2)", at="composite section")
def flange_ratio(b_f: Length, t_f: Length, b_fb: Length, t_fb: Length) -> Ratio:
    """Area of the bottom flange over that of the top one."""
    return b_fb * t_fb / (b_f * t_f)


@peak("6.6.1.2(1)", equation="6.12, 6.13")
def eta_min_equal(f_y: Stress, L_e: Length) -> Ratio:
    """Least degree of connection with equal flanges."""
    return max(1 - 355 * MPa / f_y * (0.75 - 0.03 * L_e / m), 0.4) if L_e <= 25 * m else 1.0


@peak("6.6.1.2(1)", equation="6.14, 6.15", when="flange_ratio > 1")
def eta_min_unequal(f_y: Stress, L_e: Length) -> Ratio:
    """Least degree of connection with a bottom flange three times the top one."""
    return max(1 - 355 * MPa / f_y * (0.30 - 0.015 * L_e / m), 0.4) if L_e <= 20 * m else 1.0


@peak("6.6.1.2(3)", when="ribs == 'transverse' and partial_connection == 'linear' and not edge_beam", recalled=True)
def relaxed_rule_holds(
    d: Length,
    h_sc: Length,
    flange_ratio: Ratio,
    b_0: Length,
    h_p: Length,
    b_s: Length,
    n_r: Annotated[Sequence[int], each("own_zones")],
    s: Annotated[Sequence[Length], each("own_zones")],
) -> bool:
    """Whether the relaxed least degree applies: one 19 mm stud in every wide, shallow rib."""
    return (
        abs(d - 19 * mm) < 0.1 * mm
        and h_sc >= 76 * mm
        and abs(flange_ratio - 1) < 0.001
        and b_0 >= 2 * h_p
        and h_p <= 60 * mm
        and max(n_r) == 1
        and max(s) < 1.05 * b_s
    )


@peak("6.6.1.2", equation="6.12 to 6.17")
def eta_min(
    eta_min_equal: Ratio,
    eta_min_unequal: Ratio | None,
    flange_ratio: Ratio,
    relaxed_rule_holds: bool | None,
    f_y: Stress,
    L_e: Length,
) -> Ratio:
    """Least degree of shear connection at which the studs count as ductile."""
    if relaxed_rule_holds and L_e <= 25 * m:
        return max(1 - 355 * MPa / f_y * (1 - 0.04 * L_e / m), 0.4)
    if eta_min_unequal is None:
        return eta_min_equal
    return eta_min_equal + (eta_min_unequal - eta_min_equal) * (flange_ratio - 1) / 2 if flange_ratio <= 3 else 1.0


@peak("6.6.1.2, 6.1.1(4)", at="span peak", method="the least under a load whose moment the steel cannot carry alone")
def eta_loads(
    x_concentrated: tuple[Length, ...],
    cases: Cases,
    M_a_Rd: Moment,
    stud_rows: StudRows,
    x_span: Length,
    L: Length,
    N_s_left: LeftBars,
    N_s_right: RightBars,
    N_c_f: Force,
) -> Ratio:
    """Degree of shear connection under the concentrated loads."""
    relied_on = [x for x in x_concentrated if max(diagram.moment(x) for diagram in cases.diagrams()) > M_a_Rd]
    if not relied_on:
        raise NotApplicable("no section under a concentrated load relies on the studs")
    studs = stud_rows.either_side(x_span, x_span + L, [x_span + x for x in relied_on])
    return min(min(N_studs(*pair, N_s_left, N_s_right) for pair in studs) / N_c_f, 1)


@peak.check(
    "6.6.1.2",
    at="span peak",
    category="detailing",
    when="basis == 'plastic' and M_Ed > 0 and 0 < x < L",
    otherwise="the span does not rely on a plastic sagging resistance",
)
def minimum_connection(eta_min: Ratio, eta: Ratio, eta_loads: Ratio | None) -> AtMost[Ratio]:
    """Least degree of connection."""
    return eta_min, eta if eta_loads is None else min(eta, eta_loads)


@shear_span.check("6.2.1.3(2)", when="hogs and L_v > 0", otherwise="no hogging region starts here")
def hogging_connection(N_s: Annotated[Force, at("hogging_end")], sum_P_Rd: Force) -> AtMost[Force]:
    """Studs that anchor the bars."""
    return N_s, sum_P_Rd


@shear_span("6.6.2.2")
def V_L_Ed(N_c: Annotated[Force | None, at("peak")], N_s: Annotated[Force | None, at("hogging_end")]) -> Force:
    """Longitudinal shear force in the shear span."""
    return (N_c or 0) + (N_s or 0)


@rule("6.6.1.3(5)", at=("composite span", "given section"))
def needs_shear_flow(
    is_plastic: Annotated[Sequence[bool], each("critical_sections")], studs_ductile: bool, connected: bool
) -> bool:
    """Whether the studs must follow the elastic shear flow."""
    return connected and not (studs_ductile and all(is_plastic))


@flow("6.6.1.3(5)")
def V_c_Ed(weakest_zone: ZoneShear) -> Force:
    """Design shear on the composite section, where the studs are most used."""
    return weakest_zone.V_c_Ed


@flow("6.6.1.3(5)")
def v_L_Ed(
    V_c_Ed: Force, A_a: Area, a_a: Annotated[Length, at("own_short")], I_1: Annotated[Inertia, at("own_short")]
) -> ForcePerLength:
    """Elastic shear flow, on the uncracked short-term section."""
    return V_c_Ed * A_a * a_a / I_1


@flow("6.6.1.3(5)")
def v_L_Rd(weakest_zone: ZoneShear) -> ForcePerLength:
    """Resistance of the studs per length."""
    return weakest_zone.v_L_Rd


@flow.check("6.6.1.3(5)")
def shear_flow(v_L_Ed: ForcePerLength, v_L_Rd: ForcePerLength) -> AtMost[ForcePerLength]:
    """Studs for the elastic shear flow."""
    return v_L_Ed, v_L_Rd

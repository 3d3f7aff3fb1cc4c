"""Plastic resistance to bending, with full or partial shear connection and with vertical shear."""

from ec4.plugin import AtMost, Clauses, NotVerified
from ec4.units import Area, Force, Length, Moment, MPa, Ratio, Stress
from ec4_plugins.codes.en1993.shear import shear_reduction
from ec4_plugins.codes.en1994.s6_2_resistance.stress_blocks import (
    Encasement,
    capacity,
    plastic_state,
    sagging_axis,
    with_effective_web,
)
from ec4_plugins.mechanics.deck import over_dovetail
from ec4_plugins.mechanics.i_section import ISection

rule = Clauses("EN 1994-1-1")
whole = rule.where(at="composite section")
region = rule.where(at="sagging region")
sagging = rule.where(at="sagging section", when="is_checked", otherwise="the other sections cover this one")
hogging = rule.where(at="hogging section")
PINNED_CLASS = "a section in Class 3 or 4 has no plastic resistance; set options.resistance to elastic"
BLOCKS = "stress blocks in the steel, in balance with the slab's force"


@whole("6.2.1.2(1)")
def sigma_block(f_cd: Stress) -> Stress:
    """Stress in the concrete's stress block."""
    return 0.85 * f_cd


@whole("6.3.2", when="encased and not rotates", method="concrete in compression and bars in tension", recalled=True)
def encasement(
    b_c: Length, sigma_block: Stress, A_s_web: Area, u_s_web: Length | None, f_sd: Stress, h_a: Length
) -> Encasement:
    """What the encasement adds to the stress blocks; nothing where hinges must rotate, 5.4.4(4) and 5.4.5(4)."""
    return Encasement(b_c, sigma_block, A_s_web * f_sd, h_a - (u_s_web or 0))


@whole("6.2.1.2(1)")
def N_pl_a(A_a: Area, f_yd: Stress, encasement: Encasement | None) -> Force:
    """Plastic resistance of the steel to tension."""
    return A_a * f_yd if encasement is None else A_a * f_yd + encasement.bar_force


@region("6.2.1.2(1)")
def N_c_max(sigma_block: Stress, b_eff: Length, h_c: Length, h_dovetail: Length | None, ribs: str) -> Force:
    """Plastic resistance of the concrete flange to compression."""
    return sigma_block * b_eff * (over_dovetail(h_c, h_dovetail) if ribs == "transverse" else h_c)


@region("6.2.1.2(1)")
def N_c_f(N_pl_a: Force, N_c_max: Force) -> Force:
    """Compression in the slab with full shear connection."""
    return min(N_pl_a, N_c_max)


@region("6.2.1.2(1)")
def x_c_f(N_c_f: Force, sigma_block: Stress, b_eff: Length) -> Length:
    """Depth of the concrete's stress block with full shear connection."""
    return N_c_f / (sigma_block * b_eff)


@region("6.2.1.2(1)", method=BLOCKS)
def x_a_f(shape: ISection, f_yd: Stress, encasement: Encasement | None, N_c_f: Force) -> Length:
    """Depth of steel in compression with full shear connection."""
    return sagging_axis(shape, f_yd, 0.0, encasement, N_c_f)


@region("6.2.1.2(1)")
def x_pl(x_c_f: Length, x_a_f: Length, h: Length) -> Length:
    """Depth of the plastic neutral axis below the top of the slab."""
    return h + x_a_f if x_a_f > 0 else x_c_f


@region("6.2.1.2(1)", method=BLOCKS, signed=True)
def M_a_f(shape: ISection, f_yd: Stress, encasement: Encasement | None, N_c_f: Force, z_a: Length) -> Moment:
    """Moment in the steel about its centroid, with full shear connection."""
    return round(plastic_state(shape, f_yd, 0.0, encasement, N_c_f, True, z_a)[1], 3)


@region("6.2.1.2(1)")
def M_pl_Rd__sagging(M_a_f: Moment, N_c_f: Force, x_c_f: Length, h: Length, z_a: Length) -> Moment:
    """Plastic resistance moment with full shear connection."""
    return M_a_f + N_c_f * (h + z_a - x_c_f / 2)


@region("6.2.1.2(2)", when="resistance != 'elastic'")
def beta(f_y_nominal: Stress, x_pl: Length, h: Length, h_a: Length, connected: bool) -> Ratio:
    """Reduction of the plastic moment for S420 and S460."""
    depth = x_pl / (h + h_a)
    if f_y_nominal <= 355 * MPa or depth <= 0.15 or not connected:
        return 1.0
    if depth > 0.4:
        raise NotVerified("x_pl exceeds 40 % of the depth, beyond 6.2.1.2(2); set options.resistance to elastic")
    return 1 - 0.6 * (depth - 0.15)


@region("6.6.1.3(3)")
def moment_ratio(M_pl_Rd: Moment, M_pl_a_Rd: Moment) -> Ratio:
    """Plastic moment of the composite section over that of the steel."""
    return M_pl_Rd / M_pl_a_Rd


@sagging("6.2.2.4(2)", equation="6.5")
def rho__sagging(V_Ed: Force, V_Rd: Force) -> Ratio:
    """Share of the shear area's strength that shear takes."""
    return shear_reduction(V_Ed, V_Rd)


@sagging("6.2.2.4(2)", when="rho > 0", method="the steel, with (1 - rho) f_yd in the shear area")
def N_pl_V(shape: ISection, f_yd: Stress, rho: Ratio, encasement: Encasement | None) -> Force:
    """Resistance of the steel to tension, with vertical shear."""
    return capacity(shape, f_yd, rho, encasement)


@sagging("6.2.1.3(3)")
def N_c(eta: Ratio, N_c_f: Force, N_pl_V: Force | None) -> Force:
    """Compression in the slab."""
    connected = min(eta, 1) * N_c_f
    return connected if N_pl_V is None else min(connected, N_pl_V)


@sagging("6.2.1.3(3)")
def eta(N_studs: Force, N_c_f: Force) -> Ratio:
    """Degree of shear connection."""
    return min(N_studs / N_c_f, 1)


@sagging("6.2.1.3(3)")
def x_c(N_c: Force, sigma_block: Stress, b_eff: Length) -> Length:
    """Depth of the concrete's stress block."""
    return N_c / (sigma_block * b_eff)


@sagging("6.2.1.3(3)", method=BLOCKS)
def x_a__sagging(shape: ISection, f_yd: Stress, encasement: Encasement | None, N_c: Force) -> Length:
    """Depth of the plastic neutral axis below the top of the steel."""
    return sagging_axis(shape, f_yd, 0.0, encasement, N_c)


@sagging("6.2.1.3(3)", method=BLOCKS, signed=True)
def M_a__sagging(
    shape: ISection, f_yd: Stress, rho: Ratio, encasement: Encasement | None, N_c: Force, z_a: Length
) -> Moment:
    """Moment in the steel about its centroid."""
    return round(plastic_state(shape, f_yd, rho, encasement, N_c, True, z_a)[1], 3)


@sagging("6.2.1.3(3)")
def M_blocks(M_a: Moment, N_c: Force, x_c: Length, h: Length, z_a: Length) -> Moment:
    """Moment of the stress blocks with the connection and shear at the section."""
    return M_a + N_c * (h + z_a - x_c / 2)


@sagging("6.2.1.3(3)", when="basis == 'plastic' and partial_connection == 'equilibrium'")
def M_Rd__equilibrium(beta: Ratio, M_blocks: Moment, eta: Ratio, rho: Ratio, M_pl_Rd: Moment) -> Moment:
    """Resistance moment."""
    return beta * M_pl_Rd if eta >= 1 and rho == 0 else beta * min(M_blocks, M_pl_Rd)


@sagging("6.2.1.3(5)", when="basis == 'plastic' and partial_connection == 'linear'", equation="6.1")
def M_Rd__linear(M_pl_a_Rd: Moment, M_pl_Rd: Moment, beta: Ratio, eta: Ratio, M_lost: Moment | None) -> Moment:
    """Resistance moment."""
    return M_pl_a_Rd + (beta * M_pl_Rd - M_pl_a_Rd) * min(eta, 1) - (M_lost or 0)


@sagging("6.2.2.4(2)", when="rho > 0", method="the greater loss of the steel alone and of the fully connected section")
def M_lost(
    shape: ISection,
    f_yd: Stress,
    rho: Ratio,
    encasement: Encasement | None,
    N_pl_V: Force,
    N_c_f: Force,
    x_c_f: Length,
    h: Length,
) -> Moment:
    """Resistance moment that vertical shear takes away."""

    def moment(rho: float, force: float) -> float:
        return plastic_state(shape, f_yd, rho, encasement, force, True, 0.0)[1] + force * (
            h - x_c_f * force / N_c_f / 2
        )

    return max(moment(0, 0) - moment(rho, 0), moment(0, N_c_f) - moment(rho, min(N_c_f, N_pl_V)))


@hogging("6.2.1.2(1)")
def N_s(A_s: Area, f_sd: Stress, A_a: Area, f_yd: Stress) -> Force:
    """Tension in the bars."""
    return min(A_s * f_sd, A_a * f_yd)


@hogging("6.2.1.2(1)", method=f"{BLOCKS}; an encasement is left out")
def x_a__hogging(shape: ISection, f_yd: Stress, N_s: Force) -> Length:
    """Depth of the plastic neutral axis below the top of the steel."""
    return plastic_state(shape, f_yd, 0.0, None, N_s, False, 0.0)[0]


@hogging("6.2.1.2(1)", always=True)
def x_pl__hogging(h: Length, x_a: Length) -> Length:
    """Depth of the plastic neutral axis below the top of the slab."""
    return h + x_a


@hogging("5.5.2(3)", when="web_as_class_2 and not encased", recalled=True)
def web_strip(t_w: Length, epsilon: Ratio) -> Length:
    """Depth of each effective part of the compressed web."""
    return 20 * t_w * epsilon


def hogging_moment(
    shape: ISection,
    strength: float,
    rho: float,
    encasement: Encasement | None,
    N_s: float,
    strip: float | None,
    z_a: float,
) -> float:
    effective = shape if strip is None else with_effective_web(shape, strength, rho, N_s, strip)
    if N_s > capacity(effective, strength, rho, None) * (1 + 1e-9):
        raise NotVerified("the steel cannot balance the tension in the bars; use fewer bars or a heavier section")
    return plastic_state(effective, strength, rho, encasement, N_s, False, z_a)[1]


@hogging("6.2.1.2(1)", method=BLOCKS, signed=True)
def M_a_f__hogging(
    shape: ISection, f_yd: Stress, encasement: Encasement | None, N_s: Force, web_strip: Length | None, z_a: Length
) -> Moment:
    """Moment in the steel about its centroid, without shear."""
    return hogging_moment(shape, f_yd, 0.0, encasement, N_s, web_strip, z_a)


@hogging("6.2.1.2(1)")
def M_pl_Rd__hogging(M_a_f: Moment, N_s: Force, a_bars: Length) -> Moment:
    """Plastic resistance moment with full shear connection."""
    return M_a_f + N_s * a_bars


@hogging("6.2.2.4(2)", equation="6.5")
def rho__hogging(V_Ed: Force, V_Rd: Force) -> Ratio:
    """Share of the shear area's strength that shear takes."""
    return shear_reduction(V_Ed, V_Rd)


@hogging("6.2.2.4(2)", when="rho > 0", method=BLOCKS, signed=True)
def M_a__hogging(
    shape: ISection,
    f_yd: Stress,
    rho: Ratio,
    encasement: Encasement | None,
    N_s: Force,
    web_strip: Length | None,
    z_a: Length,
) -> Moment:
    """Moment in the steel about its centroid."""
    return hogging_moment(shape, f_yd, rho, encasement, N_s, web_strip, z_a)


@hogging("6.2.2.4(2)")
def M_blocks__hogging(M_pl_Rd: Moment, M_a: Moment | None, N_s: Force, a_bars: Length) -> Moment:
    """Moment of the stress blocks with the shear at the section."""
    return M_pl_Rd if M_a is None else M_a + N_s * a_bars


@hogging("6.2.1.2(1)", when="basis == 'plastic'")
def M_Rd__hogging(M_blocks: Moment) -> Moment:
    """Resistance moment."""
    return M_blocks


@sagging.check("6.2.1", when="analysis_allowed")
def bending(M_Ed: Moment, M_Rd: Moment, section_class: int, basis: str) -> AtMost[Moment]:
    """Sagging bending."""
    if section_class > 2 and basis != "elastic":
        raise NotVerified(PINNED_CLASS)
    return M_Ed, M_Rd


@hogging.check(
    "6.2.1",
    when="(method != 'plastic' or not is_hinge) and analysis_allowed",
    otherwise="the support is a plastic hinge, whose resistance the span checks use",
)
def hogging_bending(M_Ed: Moment, M_Rd: Moment, section_class: int, basis: str) -> AtMost[Moment]:
    """Hogging bending."""
    if section_class > 2 and basis != "elastic":
        raise NotVerified(PINNED_CLASS)
    return M_Ed, M_Rd


@rule.check("6.2.2", at="shear section", when="analysis_allowed")
def vertical_shear(V_Ed: Force, V_Rd: Force) -> AtMost[Force]:
    """Vertical shear."""
    return V_Ed, V_Rd

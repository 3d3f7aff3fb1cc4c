"""Which sections of a span are critical, which others are checked, and the search for the worst of them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated

from ec4.plugin import AtMost, Clauses, NotApplicable, at, each
from ec4.units import Force, Length, Moment, Ratio, Stress
from ec4_plugins.codes.en1993.shear import shear_reduction
from ec4_plugins.codes.en1994.s6_2_resistance.bending import hogging_moment
from ec4_plugins.codes.en1994.s6_2_resistance.stress_blocks import plastic_state
from ec4_plugins.codes.en1994.s6_6_connection.connection import LeftBars, N_studs, RightBars
from ec4_plugins.mechanics.cases import Cases
from ec4_plugins.mechanics.diagram import Diagram
from ec4_plugins.mechanics.i_section import ISection
from ec4_plugins.mechanics.load_shape import concentrations, grid, kinks, unevenness
from ec4_plugins.members.beam.geometry import StudRows

rule = Clauses("EN 1994-1-1")
peak = rule.where(at="span peak")

CONCENTRATED, UNEVEN = 0.1, 0.02
"""The standard names no negligible load. These are shares of M_pl_a_Rd, so more load never makes one negligible."""
ELASTIC_FLOOR = 0.8
"""Of the steel's own resistance: a bound on that of any section, with room for the stresses of shrinkage."""


@peak("6.1.1(4)", method="point loads and short patches whose own moment exceeds 10 % of M_pl_a_Rd")
def x_concentrated(cases: Cases, M_pl_a_Rd: Moment) -> tuple[Length, ...]:
    """Positions of the concentrated loads."""
    loaded = [diagram for diagram in cases.diagrams() if diagram.pieces[1:]]
    return tuple(sorted({round(x, 3) for item in loaded for x in concentrations(item, CONCENTRATED * M_pl_a_Rd)}))


@rule("6.1.1(4)", at="marked section", method="whether a concentrated load acts there")
def is_critical(x: Length, x_concentrated: tuple[Length, ...]) -> bool:
    """Whether the section is a critical one."""
    return any(abs(x - position) < 0.01 for position in x_concentrated)


@peak("6.6.1.3(3)", method="whether the moments differ from those of a uniform load by more than 2 % of M_pl_a_Rd")
def loads_uneven(cases: Cases, M_pl_a_Rd: Moment) -> bool:
    """Whether the load on the span is uneven."""
    return max([unevenness(diagram) for diagram in cases.diagrams()]) > UNEVEN * M_pl_a_Rd


@peak("6.6.1.3(3), (4)")
def checked_throughout(
    loads_uneven: bool,
    basis: str,
    connected: bool,
    moment_ratio: Ratio,
    studs_uneven: bool,
    has_props: bool,
    continuous: bool,
) -> bool:
    """Whether bending is checked between the critical sections too."""
    if basis != "plastic":
        return loads_uneven or has_props or continuous
    return loads_uneven or (connected and (moment_ratio > 2.5 or studs_uneven))


@rule("6.1.1(4)", at="marked section")
def is_checked__marked(is_critical: bool, checked_throughout: bool) -> bool:
    """Whether the section is checked."""
    return is_critical or checked_throughout


@rule("6.6.1.3(4)", at="halfway section")
def is_checked__halfway(
    moment_ratio: Ratio, basis: Annotated[str, at("peak")], studs_uneven: bool, connected: bool
) -> bool:
    """Whether the section is checked."""
    return connected and basis == "plastic" and (moment_ratio > 2.5 or studs_uneven)


@rule("6.1.1", at="worst section")
def is_checked__worst(x: Length | None) -> bool:
    """Whether the section is checked."""
    return x is not None


def _where_shear_is(force: float, diagrams: Sequence[Diagram]) -> list[float]:
    """At V_Rd the web has lost all its strength, so the resistance to bending has a corner."""
    pieces = [piece for diagram in diagrams for piece in diagram.pieces]
    found = [(a, a + (V - level) / q, b) for a, b, _, V, q in pieces if q for level in (force, -force)]
    return [x for a, x, b in found if a < x < b]


@lru_cache(maxsize=64)  # a sweep over a load asks the same at every point
def _slab_forces(
    rows: StudRows,
    x_span: float,
    L: float,
    left: float | None,
    right: float | None,
    at_rows: bool,
    more: tuple[float, ...],
) -> tuple[list[float], list[float]]:
    """Positions along a span, in order, and `N_studs` at each. A row does not count at its own position."""
    positions = sorted({*more, *([x - x_span for x in rows.positions(x_span, x_span + L)] if at_rows else ())})
    studs = rows.either_side(x_span, x_span + L, [x_span + x for x in positions])
    return positions, [N_studs(before, after, left, right) for before, after in studs]


@rule.search(
    "6.1.1, 6.2.2.4, 6.6.1.3(4)",
    at="worst section",
    of=("bending", "steel_stress", "concrete_stress", "elastic_bending_with_shear"),
    method="the worst of each row of studs, each load and the twentieths of the span",
)
def x__worst(
    cases: Cases,
    stud_rows: StudRows,
    checked_throughout: bool,
    x_span: Length,
    L: Length,
    V_Rd: Force,
    M_a_Rd: Moment,
    M_pl_a_Rd: Moment,
    moment_ratio: Ratio,
    partial_connection: str,
    beta: Ratio | None,
    N_c_f: Force,
    N_s_left: LeftBars,
    N_s_right: RightBars,
    basis: Annotated[str, at("peak")],
    x_peak: Annotated[Length, at("peak", "x")],
    M_Ed: Annotated[Moment, at("peak")],
    M_Rd: Annotated[Moment, at("peak")],
    eta: Annotated[Ratio, at("peak")],
    M_marked: Annotated[Sequence[Moment], each("marked_sections", "M_Ed")],
    M_Rd_marked: Annotated[Sequence[Moment], each("marked_sections", "M_Rd")],
) -> Sequence[Length]:
    """Position of the section, from the left end of the span.

    A position is tried only if a lower bound of its resistance leaves it in doubt. The plastic resistance is concave
    in the slab's force, so the chord from the steel alone to the greatest moment is such a bound.
    """
    diagrams = cases.diagrams()
    rho_max = shear_reduction(max([diagram.shear_range(0, L) for diagram in diagrams]), V_Rd)
    sheared = rho_max > 0
    if not (checked_throughout or sheared):
        return ()
    known = max([M / R for M, R in zip((M_Ed, *M_marked), (M_Rd, *M_Rd_marked), strict=True) if R > 0], default=0)
    concave = basis == "plastic" and M_a_Rd >= M_pl_a_Rd
    steel = (beta or 1) * M_a_Rd if concave else ELASTIC_FLOOR * M_a_Rd
    between = [*grid(L, 20), *_where_shear_is(V_Rd, diagrams)] if sheared or not concave else []
    more = (*kinks(diagrams), *between)
    tried, forces = _slab_forces(stud_rows, x_span, L, N_s_left, N_s_right, basis != "elastic", more)
    N_peak = eta * N_c_f
    slope = max(M_Rd - steel, 0) / N_peak if concave and eta > 0 else 0.0
    # The linear method takes off what shear costs the fully connected section, however few studs there are.
    lost = known * moment_ratio * M_pl_a_Rd if basis == "plastic" and partial_connection == "linear" else 0.0
    moments = map(max, *[item.moments(tried) for item in diagrams]) if diagrams[1:] else diagrams[0].moments(tried)
    shear = diagrams[0].shear if not diagrams[1:] else lambda x: max([diagram.shear(x) for diagram in diagrams])
    # Most positions lie in the middle, where shear seldom counts.
    middle = sheared and shear_reduction(max([item.shear_range(L / 6, 5 * L / 6) for item in diagrams]), V_Rd)
    first, last = L / 5, 4 * L / 5
    doubtful: dict[tuple[float, ...], float] = {}
    least, gain = known * steel * (1 + 1e-9), known * slope * (1 + 1e-9)
    for x, N, M in zip(tried, forces, moments, strict=True):
        safe = least + gain * (N_peak if N_peak < N else N)
        if safe >= M and (not sheared or (not middle and first < x < last)):
            continue
        at_stake = safe if safe > lost else lost
        if M > safe - rho_max * at_stake:
            V = shear(x) if sheared else 0.0
            rho = shear_reduction(V, V_Rd)
            if (checked_throughout or rho > 0) and M > safe - rho * at_stake:
                doubtful.setdefault((round(M), round(N), round(V), round(min(x, L - x))), x)
    return [x_peak, *doubtful.values()] if doubtful else ()


@rule.check(
    "6.6.1.3(1), 6.6.2.2",
    at="shear span",
    when="hogs and not cantilever and not needs_shear_flow and (studs_uneven or loads_uneven)",
    otherwise="only beside a plastic hogging section, where the studs or the loads are uneven",
    method="stress blocks in the steel at each row and load, with the tension that the studs have left in the bars",
)
def bars_anchored_in_time(
    cases: Cases,
    stud_rows: StudRows,
    x_span: Length,
    L: Length,
    L_v: Length,
    side: str,
    N_s: Annotated[Force, at("hogging_end")],
    M_blocks: Annotated[Moment, at("hogging_end")],
    a_bars: Annotated[Length, at("hogging_end")],
    shape: ISection,
    f_yd: Stress,
    z_a: Length,
) -> AtMost[Moment]:
    """Sagging where the bars still pull."""
    end = 0.0 if side == "left" else L
    rows = [x - x_span for x in stud_rows.positions(x_span, x_span + L)]
    positions = [x for x in (*rows, *kinks(cases.diagrams())) if 0 < abs(x - end) <= L_v]
    taken = [stud_rows.between(*sorted((x_span + end, x_span + x)))[1] for x in positions]

    def gain(N: float) -> float:
        return plastic_state(shape, f_yd, 0.0, None, N, False, z_a)[1] + N * a_bars - alone

    alone, found = plastic_state(shape, f_yd, 0.0, None, 0.0, False, z_a)[1], []
    for diagram in cases.diagrams():
        # The resistance is concave in the bars' force, so chords near the force that this case needs from above.
        wanted, needed = gain(N_s) - max(M_blocks + diagram.moment(end), 0), N_s
        if wanted < 1:
            continue
        for _ in range(10):
            needed *= wanted / gain(needed)
        for x, anchored in zip(positions, taken, strict=True):
            if (pull := needed - anchored) > 0 and (M := diagram.moment(x) + pull * a_bars) > 0:
                found.append((M, plastic_state(shape, f_yd, 0.0, None, -pull, True, z_a)[1]))
    if not found:
        raise NotApplicable("the studs anchor the bars before the steel sags")
    return max(found, key=lambda pair: pair[0] / max(pair[1], 1))


@rule.check(
    "6.6.1.3(1), 6.6.2.2",
    at="shear span",
    when="hogs and has_zones and not needs_shear_flow",
    otherwise="only beside a plastic hogging section, where the studs are in zones",
    method="stress blocks at each row, with the tension that the studs further out can spare for the bars",
)
def hogging_beyond_studs(
    cases: Cases,
    stud_rows: StudRows,
    x_span: Length,
    L: Length,
    L_v: Length,
    side: str,
    N_s_left: LeftBars,
    N_s_right: RightBars,
    a_bars: Annotated[Length, at("hogging_end")],
    web_strip: Annotated[Length | None, at("hogging_end")],
    N_c: Annotated[Force | None, at("peak")],
    M_Rd: Annotated[Moment | None, at("peak")],
    M_a_Rd: Moment,
    N_pl_a: Force,
    V_Rd: Force,
    shape: ISection,
    f_yd: Stress,
    z_a: Length,
) -> AtMost[Moment]:
    """Hogging where the bars have lost force."""
    end, peak, far = (0.0, L_v, L) if side == "left" else (L, L - L_v, 0.0)
    N_s, N_far = (N_s_left or 0, N_s_right or 0) if side == "left" else (N_s_right or 0, N_s_left or 0)
    # One case may hog beyond another's peak. If the far end hogs too, its own shear span has those rows.
    reach = L_v if N_far else L
    rows = [x - x_span for x in stud_rows.positions(x_span, x_span + L) if abs(x - x_span - end) < reach]

    def studs(x: float, other: float) -> float:
        return stud_rows.between(*sorted((x_span + x, x_span + other)))[1]

    def needed(M: float) -> float:
        """The sagging resistance is concave in the slab's force, so its chord overstates the force that is needed."""
        if (excess := M - M_a_Rd) > 0:
            return N_c * excess / max(M_Rd - M_a_Rd, excess) if N_c and M_Rd else 0.0
        # The chord to the squash load understates the tension that the section can bear.
        return excess / (a_bars + M_a_Rd / N_pl_a)

    found = []
    for diagram in cases.diagrams():
        # A heavy load nearer the support has fewer studs to draw on than the peak.
        loaded = [y for y in kinks([diagram]) if abs(y - end) < L_v and diagram.moment(y) > M_a_Rd]
        needs = {y: needed(diagram.moment(y)) for y in (peak, *loaded)}
        for x in rows:
            if (M := -diagram.moment(x)) > 0:
                N = max(min(studs(x, far) + N_far, *[studs(x, y) - need for y, need in needs.items()]), 0)
                if N_s > N:
                    rho = shear_reduction(diagram.shear(x), V_Rd)
                    found.append((M, hogging_moment(shape, f_yd, rho, None, N, web_strip, z_a) + N * a_bars))
    if not found:
        raise NotApplicable("the studs anchor all of the bars wherever the span hogs")
    return max(found, key=lambda pair: pair[0] / max(pair[1], 1))

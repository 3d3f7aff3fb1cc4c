"""Design moments and shears at the sections of a span, and the studs on either side of them."""

from collections.abc import Sequence
from typing import Annotated

from ec4.plugin import Clauses, at, each
from ec4.units import Force, ForcePerLength, Length, Moment, Ratio
from ec4_plugins.mechanics.cases import Case, Cases, Staged, ZoneShear
from ec4_plugins.members.beam.geometry import StudRows

statics = Clauses("statics")
section = statics.where(at="span section", when="is_checked")
peak = statics.where(at="span peak")
shear_span = statics.where(at="shear span")


@peak(method="where the sagging moment is greatest, over all cases")
def x__peak(cases: Cases) -> Length:
    """Position of the section, from the left end of the span."""
    return max([diagram.extreme() for diagram in cases.diagrams()], key=lambda found: round(found[0], 3))[1]


@statics(at="halfway section", method="a point in a gap between supports, marked sections and the greatest moment")
def x__halfway(
    x_peak: Annotated[Length, at("peak", "x")],
    marked: Annotated[Sequence[Length], each("marked_sections", "x")],
    L: Length,
    i_gap: int,
    gap_share: Ratio,
) -> Length:
    """Position of the section, from the left end of the span."""
    sections = sorted((0.0, x_peak, *marked, L))
    return sections[i_gap - 1] + gap_share * (sections[i_gap] - sections[i_gap - 1])


@statics(at="span peak")
def is_checked__critical() -> bool:
    """Whether the section is checked."""
    return True


@section(method="the case of most sagging at the section")
def case__span(cases: Cases, x: Length) -> Case:
    """Load case that governs."""
    moments = [case.diagram.moment(x) for case in cases.items]
    # The first of those that are equal within rounding.
    least, first = max(moments) - 1e-3, 0
    while moments[first] < least:
        first += 1
    return cases.items[first]


@section(method="read from the governing case; zero if the section never sags")
def M_Ed__span(case: Case, x: Length) -> Moment:
    """Design sagging moment."""
    return max(case.diagram.moment(x), 0.0)


@section(method="the greatest shear on either side of the section, over all cases")
def V_Ed__span(cases: Cases, x: Length) -> Force:
    """Design shear force."""
    return round(max([diagram.shear(x) for diagram in cases.diagrams()]), 6)


@peak(method="the spread load of the governing case, over the span", always=True)
def e_d(case: Case) -> ForcePerLength:
    """Mean design load along the span, without point loads."""
    return sum([q * (b - a) for a, b, q in case.diagram.loading.patches]) / case.diagram.L


@peak(method="read from the governing case", always=True)
def V_left(case: Case) -> Force:
    """Shear at the left end of the span, in the case of most sagging."""
    return abs(case.diagram.V_left)


@section(method="the rows between the left support and the section")
def sum_P_Rd_left(stud_rows: StudRows, x_span: Length, x: Length) -> Force:
    """Resistance of the studs to the left."""
    return stud_rows.between(x_span, x_span + x)[1]


@section(method="the rows between the section and the right support")
def sum_P_Rd_right(stud_rows: StudRows, x_span: Length, x: Length, L: Length) -> Force:
    """Resistance of the studs to the right."""
    return stud_rows.between(x_span + x, x_span + L)[1]


@peak(method="whether the resistance of the studs per length varies by more than 1 %")
def studs_uneven(stud_rows: StudRows, x_span: Length, L: Length) -> bool:
    """Whether the studs of the span are unevenly spaced."""
    flows = [flow for *_, flow in stud_rows.flows(x_span, x_span + L)]
    return max(flows, default=0) > 1.01 * min(flows, default=0)


@shear_span()
def L_v(x_peak: Annotated[Length | None, at("peak", "x")], L: Length, side: str) -> Length:
    """Length from the support to the greatest sagging moment, or to the free end."""
    if x_peak is None:
        return L
    return x_peak if side == "left" else L - x_peak


@shear_span()
def x_v(x_span: Length, L: Length, L_v: Length, side: str) -> Length:
    """Start of the shear span, from the left end of the beam."""
    return x_span if side == "left" else x_span + L - L_v


@shear_span(method="the rows within the shear span", always=True)
def n_studs(stud_rows: StudRows, x_v: Length, L_v: Length) -> int:
    """Number of studs in the shear span."""
    return stud_rows.between(x_v, x_v + L_v)[0]


@shear_span(method="the rows within the shear span")
def sum_P_Rd(stud_rows: StudRows, x_v: Length, L_v: Length) -> Force:
    """Resistance of the studs in the shear span."""
    return stud_rows.between(x_v, x_v + L_v)[1]


@shear_span(method="the closest rows within the shear span")
def v_studs(stud_rows: StudRows, x_v: Length, L_v: Length) -> ForcePerLength:
    """Greatest shear per length that the studs can pass to the slab."""
    return max([flow for *_, flow in stud_rows.flows(x_v, x_v + L_v)], default=0.0)


@statics(at="composite span", when="needs_shear_flow", method="of the zones, that with the most shear for its studs")
def weakest_zone(cases: Cases, stud_rows: StudRows, x_span: Length, L: Length) -> ZoneShear:
    """Shear on the composite section, and the studs that it meets."""
    diagrams = [case.composite_part() for case in cases.items]
    zones = [
        ZoneShear(max(diagram.shear_range(a - x_span, b - x_span) for diagram in diagrams), flow)
        for a, b, flow in stud_rows.flows(x_span, x_span + L)
    ]
    return max(zones, key=lambda zone: zone.V_c_Ed / zone.v_L_Rd)


def _staged(states: Sequence[tuple[Case, float]], long_term: bool, sign: int) -> Staged:
    timed = [(case, x) for case, x in states if case.long_term == long_term]
    case, x = max(timed, key=lambda state: sign * state[0].diagram.moment(state[1]))
    steel, brief = case.on_steel(x), case.from_variable(x)
    return Staged(steel, case.diagram.moment(x) - steel - brief, brief, case.name)


@section(at="span stress point", when="basis != 'plastic'", method="the case of most sagging at this time")
def staged__sagging(cases: Cases, x: Length, long_term: bool) -> Staged:
    """Design moment, by stage."""
    return _staged([(case, x) for case in cases.items], long_term, 1)


@statics(at="support stress point", when="basis != 'plastic'", method="the case of most hogging at this time")
def staged__hogging(
    cases: Annotated[Sequence[Cases], each("composite_beside")],
    i_span: Annotated[Sequence[int], each("beside")],
    i_node: int,
    long_term: bool,
) -> Staged:
    """Design moment, by stage."""
    sides = zip(cases, i_span, strict=True)
    states = [(case, case.diagram.L if span == i_node else 0.0) for found, span in sides for case in found.items]
    return _staged(states, long_term, -1)

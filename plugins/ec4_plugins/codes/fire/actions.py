"""The accidental combination, and its moments and shears. All permanent load acts on the composite beam."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NamedTuple

from ec4.plugin import Clauses, each
from ec4.units import Force, Length, Moment, Ratio
from ec4_plugins.mechanics.cases import Case, Cases
from ec4_plugins.mechanics.diagram import Diagram, Loading, add_loadings
from ec4_plugins.mechanics.frame import Frame, patterns
from ec4_plugins.mechanics.loads import Loads, add_loads
from ec4_plugins.members.beam.stiffness import LongFrame, ShortFrame

rule = Clauses("EN 1991-1-2")
statics = Clauses("statics")

Beside = Annotated[Sequence[Cases], each("fire_beside", "cases_fi")]


class FireLoads(NamedTuple):
    permanent: Loads
    variable: tuple[Loads, ...]
    """With each action leading in turn."""

    def __str__(self) -> str:
        totals = zip(*([span.total() for span in loads.spans] for loads in self.variable), strict=True)
        pairs = zip(self.permanent.spans, totals, strict=True)
        return f"{', '.join(f'{G.total() / 1e3:.4g} + {max(Q) / 1e3:.4g}' for G, Q in pairs)} kN in all, by span"


@rule("4.3.1(2)", at="action in fire")
def psi_fi(leading_in_fire: str, psi_1: Ratio, psi_2: Ratio) -> Ratio:
    """Factor on the variable action where it leads in fire."""
    return psi_1 if leading_in_fire == "frequent" else psi_2


@rule("4.3.1", at="fire beam", method="the permanent actions, and psi_fi on one variable action with psi_2 on the rest")
def combinations_fi(
    permanent: Annotated[Sequence[Loads], each("permanent_actions", "loads")],
    variable: Annotated[Sequence[Loads], each("fire_actions", "loads")],
    psi_fi: Annotated[Sequence[Ratio], each("fire_actions")],
    psi_2: Annotated[Sequence[Ratio], each("fire_actions")],
) -> FireLoads:
    """Design loads in fire."""
    count = len(permanent[0].spans)
    factors = [[*psi_2[:leading], psi, *psi_2[leading + 1 :]] for leading, psi in enumerate(psi_fi)] or [[]]
    combined = [add_loads(list(zip(psi, variable, strict=True)), count) for psi in factors]
    return FireLoads(add_loads([(1, loads) for loads in permanent], count), tuple(combined))


def _arrangements(loads: FireLoads, span: int) -> Iterator[tuple[Loading, ...]]:
    for variable in loads.variable:
        for loaded in patterns(len(variable.spans), span):
            both = enumerate(zip(loads.permanent.spans, variable.spans, strict=True))
            yield tuple([add_loadings([(1, G), (1, Q)]) if other in loaded else G for other, (G, Q) in both])


def _support_moments(frame: Frame, loadings: Sequence[Loading], released: bool) -> Iterator[Sequence[float]]:
    """The elastic ones stay beside the released ones, as they may give the greater shear."""
    moments = frame.support_moments(loadings)
    yield moments
    if released:
        yield [0.0 if node in frame.redundant else moment for node, moment in enumerate(moments)]


@statics(at="fire span", method="each pattern of the variable loads, on the cracked beam or on simple spans")
def cases_fi(combinations_fi: FireLoads, short: ShortFrame, long: LongFrame, fire_analysis: str, i_span: int) -> Cases:
    """Moments and shears of the span in fire."""
    span = i_span - 1
    found = dict.fromkeys(
        (loadings[span], *moments[span : span + 2])
        for loadings in _arrangements(combinations_fi, span)
        for frame in (short, long)
        for moments in _support_moments(frame, loadings, fire_analysis == "simple_spans")
    )
    return Cases(tuple([Case("fire", Diagram(short.lengths[span], *case)) for case in found]))  # type: ignore[arg-type]


@statics(at="fire sagging", method="the greatest of the cases")
def M_fi_Ed__sagging(cases_fi: Cases, x: Length) -> Moment:
    """Design moment in fire."""
    return max(0.0, *[case.diagram.moment(x) for case in cases_fi.items])


@statics(at=("fire sagging", "fire hogging length"), method="the greatest of the cases, on either side of the section")
def V_fi_Ed__sagging(cases_fi: Cases, x: Length) -> Force:
    """Design shear in fire."""
    return round(max([case.diagram.shear(x) for case in cases_fi.items]), 3)


def _ends(cases: Sequence[Cases], i_node: int) -> Iterator[tuple[float, float]]:
    """The moment and shear of each case at a support. Only the first node has no span to its left."""
    for side, span in enumerate(cases):
        for diagram in span.diagrams():
            yield (diagram.M_left, diagram.V_left) if side or not i_node else (diagram.M_right, diagram.V_right)


@statics(at="fire hogging", method="the greatest of the cases")
def M_fi_Ed__hogging(cases: Beside, i_node: int) -> Moment:
    """Design hogging moment in fire."""
    return max(0.0, *[-M for M, _ in _ends(cases, i_node)])


@statics(at="fire support", method="the greatest of the cases, on either side of the support")
def V_fi_Ed__support(cases: Beside, i_node: int) -> Force:
    """Design shear in fire."""
    return max([abs(V) for _, V in _ends(cases, i_node)])

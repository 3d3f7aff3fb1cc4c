"""Design moments and shears of the composite slab, which carries every load once the props are gone."""

from collections.abc import Sequence
from math import sqrt
from operator import itemgetter
from typing import Annotated, NamedTuple

from ec4.plugin import Clauses, each
from ec4.units import ForcePerLength, Length, MomentPerWidth, Pressure, Ratio, kN, kPa
from ec4_plugins.mechanics.cases import Case, Cases, Envelope, pattern_name
from ec4_plugins.mechanics.diagram import NEAR, Diagram, Loading, add_loadings
from ec4_plugins.mechanics.frame import only_on, patterns
from ec4_plugins.mechanics.loads import Combination
from ec4_plugins.members.slab.frames import Part, parts, roots
from ec4_plugins.members.slab.loading import Spans, StripLoads

statics = Clauses("statics")
stage = statics.where(at="composite slab")
span = statics.where(at="slab span")
held = statics.where(at=("slab held support", "slab held support under Q_k"))
each_stage = statics.where(at=("composite slab", "slab under Q_k"))


class Effects(NamedTuple):
    """With concentrated loads spread as for bending, and as for vertical shear."""

    bending: Envelope
    shear: Envelope

    def __str__(self) -> str:
        return str(self.bending)


def _simple(L: float, combinations: Sequence[Combination], loads: Sequence[Loading]) -> Cases:
    loadings = [(name, add_loadings(zip(factors, loads, strict=True))) for name, factors in combinations]
    return Cases(tuple([Case(name, Diagram(L, loading)) for name, loading in loadings]))


def _local(loads: Sequence[Loading], L: Sequence[float]) -> list[Loading]:
    """What is left of an action once the load that covers every span is taken off."""
    covering = [sum([q for a, b, q in own.patches if (a, b) == (0, end)]) for own, end in zip(loads, L, strict=True)]
    common = [Loading(((0.0, end, min(covering)),)) for end in L]
    return [add_loadings([(1, own), (-1, shared)]) for own, shared in zip(loads, common, strict=True)]


def _continuous(
    part: Part,
    total: int,
    combinations: Sequence[Combination],
    actions: Sequence[Sequence[Loading]],
    favourable: Sequence[float],
) -> list[Cases]:
    """A local permanent load has no common source with the rest, so it is at its upper value in the pattern only."""
    frame, L, count, fixed = part.frame, part.frame.lengths, len(part.spans), len(favourable)
    local = _local(actions[fixed - 1], L)
    permanent = [*actions[:fixed], local]
    patterned = len(actions) > fixed or any(load.total() for load in local)

    def factored(factors: Sequence[float], loads: Sequence[Sequence[Loading]]) -> list[Loading]:
        return [add_loadings([(k, load[i]) for k, load in zip(factors, loads, strict=True)]) for i in range(count)]

    cases: list[list[Case]] = [[] for _ in L]
    for name, factors in combinations:
        swing = factors[fixed - 1] - favourable[-1]
        varying = factored((*factors[fixed:], swing), (*actions[fixed:], local))
        influence = [frame.support_moments(only_on(frozenset([i]), varying)) for i in range(count)]
        for level, words in (((*factors[:fixed], -swing), ""), ((*favourable, 0.0), "; least permanent load")):
            lasting = factored(level, permanent)
            moments = frame.support_moments(lasting)
            for i, length in enumerate(L):
                loaded = add_loadings([(1, lasting[i]), (1, varying[i])])
                for pattern in patterns(count, i) if patterned else [frozenset(range(count))]:
                    ends = [moments[end] + sum([influence[j][end] for j in pattern]) for end in (i, i + 1)]
                    diagram = Diagram(length, loaded if i in pattern else lasting[i], *ends)
                    spans = pattern_name(frozenset([part.spans[j] for j in pattern]), total)
                    cases[i].append(Case(f"{name}, on {spans}{words}", diagram))
    return [Cases(tuple(own)) for own in cases]


def analyse(
    systems: Sequence[Part],
    combinations: Sequence[Combination],
    actions: Sequence[Sequence[Loading]],
    favourable: Sequence[float],
) -> Envelope:
    """`actions` starts with the permanent ones, which have the factors `favourable`."""
    spans: list[Cases] = []
    for part in systems:
        if len(part.spans) == 1:
            spans.append(_simple(part.frame.lengths[0], combinations, [loads[part.spans[0]] for loads in actions]))
        else:
            spans += _continuous(part, len(actions[0]), combinations, [part.of(own) for own in actions], favourable)
    return Envelope(tuple(spans))


@stage(method="each combination on simple spans; or three-moment equations for each pattern, at uniform stiffness")
def elastic_effects(
    continuous: bool,
    cantilevers: str,
    L: Spans,
    factors: Annotated[Sequence[Combination], each("combinations")],
    loads: Annotated[Sequence[StripLoads], each("actions")],
    gamma_F_inf: Annotated[Sequence[Ratio], each("permanent_actions")],
) -> Effects:
    """Elastic moments and shears."""
    systems = parts(tuple(L), continuous, cantilevers)
    bending, shear = [action.bending for action in loads], [action.shear for action in loads]
    found = analyse(systems, factors, bending, gamma_F_inf)
    return Effects(found, found if shear == bending else analyse(systems, factors, shear, gamma_F_inf))


def _hogging(envelope: Envelope, node: int) -> float:
    return max(0.0, *[-(case.diagram.M_right if x else case.diagram.M_left) for case, x in envelope.at_node(node)])


def _redistributed(envelope: Envelope, share: float, cantilevers: str) -> Envelope:
    count = len(envelope.spans)
    shares = [0.0 if node in roots(count, cantilevers) else share for node in range(count + 1)]
    caps = [-(1 - own) * _hogging(envelope, node) for node, own in enumerate(shares)]
    spans = []
    for index, cases in enumerate(envelope.spans):
        left, right = caps[index : index + 2]
        capped = [c.with_ends(max(c.diagram.M_left, left), max(c.diagram.M_right, right)) for c in cases.items]
        spans.append(Cases(tuple(capped)))
    return Envelope(tuple(spans))


@each_stage(
    when="continuous", method="hogging moments are capped at the reduced peak of each support; statics gives the rest"
)
def effects__redistributed(elastic_effects: Effects, redistribution: Ratio, cantilevers: str) -> Effects:
    """Design moments and shears."""
    bending, shear = elastic_effects
    found = _redistributed(bending, redistribution, cantilevers)
    return Effects(found, found if shear is bending else _redistributed(shear, redistribution, cantilevers))


@each_stage(when="not continuous", method="those of the simple spans")
def effects__simple(elastic_effects: Effects) -> Effects:
    """Design moments and shears."""
    return elastic_effects


@statics(at=("slab span", "slab cantilever"), method="this span's part of the envelope")
def cases(effects: Effects, i_span: int) -> Cases:
    """Design moments and shears of the span."""
    return effects.bending.spans[i_span - 1]


@statics(at="slab span in service", method="the greatest total load on the span, over its length")
def e_d__composite(cases: Cases) -> Pressure:
    """Mean design load."""
    return max([case.diagram.loading.total() / case.diagram.L for case in cases.items])


class Worst(NamedTuple):
    """The case of most effect, told with its design loads so that a checker can redo the statics."""

    effect: float
    case: Case

    def __str__(self) -> str:
        diagram = self.case.diagram
        loads = [f"{sum([q * (b - a) for a, b, q in diagram.loading.patches]) / diagram.L / kPa:.4g} kN/m2"]
        loads += [f"{F:.4g} kN/m at {x:.0f} mm" for x, F in diagram.loading.points if F]
        if diagram.M_left or diagram.M_right:
            loads.append(f"end moments {diagram.M_left / kN + 0:.4g} and {diagram.M_right / kN + 0:.4g} kNm/m")
        return f"{self.case.name}: {', '.join(loads)}"


@span(method="the case of most sagging, with concentrated loads spread over b_em")
def case_M(cases: Cases) -> Worst:
    """Design loads for bending."""
    return max([Worst(case.diagram.extreme()[0], case) for case in cases.items], key=itemgetter(0))


@span(method="the greatest sagging moment under those loads")
def M_Ed__span(case_M: Worst) -> MomentPerWidth:
    """Design sagging moment."""
    return max(0.0, case_M.effect)


class ShearCase(NamedTuple):
    V: ForcePerLength
    L_s: Length
    name: str

    def __str__(self) -> str:
        return self.name


def shear_cases(cases: Cases) -> list[ShearCase]:
    """Each case's shear with its own shear span, less those that another exceeds in both. The greatest shear leads."""
    shear_spans: dict[Loading, float] = {}
    found, tried = [], list(cases.items)
    for case in cases.items:
        diagram = case.diagram
        # Continuity adds shear that the simple span lacks, so a load beside a support could seem to relieve the span.
        if diagram.loading.points and (diagram.M_left or diagram.M_right):
            spread = Diagram(diagram.L, Loading(diagram.loading.patches), diagram.M_left, diagram.M_right)
            tried.append(Case(f"{case.name}; distributed load alone", spread))
    for case in tried:
        diagram = case.diagram
        if diagram.loading not in shear_spans:
            free = Diagram(diagram.L, diagram.loading) if diagram.M_left or diagram.M_right else diagram
            shear_spans[diagram.loading] = free.extreme()[0] / max(free.V_left, free.V_right)
        found.append(ShearCase(max(diagram.V_left, diagram.V_right), shear_spans[diagram.loading], case.name))
    front: list[ShearCase] = []
    for one in sorted(found, key=lambda one: (-one.V, -one.L_s)):
        if not front or one.L_s > front[-1].L_s + NEAR:
            front.append(one)
    return front


@span.search(of="longitudinal_shear_m_k", method="every load case, each with its own shear and shear span")
def shear_case(cases: Cases) -> Sequence[ShearCase]:
    """Load case for longitudinal shear."""
    return shear_cases(cases)


@span(method="the greater shear at the ends in that case, with concentrated loads spread as for bending")
def V_Ed__span(shear_case: ShearCase) -> ForcePerLength:
    """Design shear force, for longitudinal shear."""
    return shear_case.V


@statics(at="slab support", method="the case of most shear on either side, with concentrated loads spread over b_ev")
def case_V(effects: Effects, i_node: int) -> Worst:
    """Design loads for vertical shear."""
    found = [Worst(abs(c.diagram.V_right if x else c.diagram.V_left), c) for c, x in effects.shear.at_node(i_node)]
    return max(found, key=itemgetter(0))


@statics(at="slab support", method="the shear at the support under those loads")
def V_Ed__support(case_V: Worst) -> ForcePerLength:
    """Design shear force."""
    return case_V.effect


def contraflexure(diagram: Diagram, inside: float, end: float) -> float:
    """Where the moment changes sign between a sagging position and an end, or that end if it does not hog."""
    if diagram.moment(end) >= 0:
        return end
    for start, stop, M, V, q in diagram.pieces:
        root = sqrt(max(V * V + 2 * q * M, 0.0))
        for s in ((V - root) / q, (V + root) / q) if q else (-M / V,) if V else ():
            if -NEAR <= s <= stop - start + NEAR and min(inside, end) <= start + s <= max(inside, end):
                return start + s
    return inside


@statics(at="slab contraflexure", method="the greatest shear where the span starts to sag, over all cases")
def V_Ed__contraflexure(effects: Effects, i_span: int) -> ForcePerLength:
    """Design shear force that the top bars do not help to resist."""
    shears = [0.0]
    for diagram in effects.shear.spans[i_span - 1].diagrams():
        peak, x_peak = diagram.extreme()
        for end, M in ((0.0, diagram.M_left), (diagram.L, diagram.M_right)):
            if peak > 0 and M:
                x = contraflexure(diagram, x_peak, end)
                shears.append(diagram.shear(x))
    return max(shears)


@held(method="the greatest hogging moment, over all cases")
def M_el_Ed(elastic_effects: Effects, i_node: int) -> MomentPerWidth:
    """Hogging moment before redistribution."""
    return _hogging(elastic_effects.bending, i_node)


@held()
def M_Ed__support(M_el_Ed: MomentPerWidth, redistribution: Ratio) -> MomentPerWidth:
    """Design hogging moment."""
    return (1 - redistribution) * M_el_Ed


@each_stage.note(when="continuous or cantilevers != 'none'")
def end_lifts(effects: Effects, L: Spans, continuous: bool, cantilevers: str) -> str:
    """An end support that must hold the slab down."""
    reactions = [0.0]
    for spans, frame in parts(tuple(L), continuous, cantilevers):
        first, last = effects.bending.spans[spans[0]].items, effects.bending.spans[spans[-1]].items
        reactions += [case.diagram.V_left for case in first if frame.left != "free"]
        reactions += [case.diagram.V_right for case in last if frame.right != "free"]
    least = min(reactions)
    return f"An end of the slab lifts with up to {-least:.3g} kN/m; tie it to its support" if least < -1e-6 else ""

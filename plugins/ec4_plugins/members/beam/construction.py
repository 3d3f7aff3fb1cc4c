"""The bare steel beam under wet concrete, on its supports and any props."""

from collections.abc import Sequence
from typing import Annotated

from ec4.plugin import Clauses, at, each
from ec4.units import Force, ForcePerLength, Inertia, Length, Moment, Pressure, Ratio, Stress
from ec4_plugins.mechanics.actions import CARRIES_WET_CONCRETE, FULLY_PROPPED
from ec4_plugins.mechanics.cases import Case, Cases, Envelope, SteelStage, pattern_name
from ec4_plugins.mechanics.diagram import NEAR, Diagram, Loading, add_loadings
from ec4_plugins.mechanics.frame import Frame, Stretch, only_on, patterns, sagging_pattern
from ec4_plugins.mechanics.loads import Loads, add_loads, uniform
from ec4_plugins.members.beam.loading import Spans

statics = Clauses("statics")
bare = Clauses("statics", when=CARRIES_WET_CONCRETE, otherwise=FULLY_PROPPED)
stage = statics.where(at="bare beam")
Early = Annotated[Sequence[Loads], each("early_loads", "loads")]


def cut_at_props(frame: Frame, loads: Loads) -> list[Loading]:
    """The loads of the spans, cut at the props."""
    per_span = len(frame.spans) // len(loads.spans)
    if per_span == 1:
        return list(loads.spans)
    bays = []
    for span, loading in enumerate(loads.spans):
        length = frame.lengths[span * per_span]
        for bay in range(per_span):
            patches, points = loading.part(bay * length, (bay + 1) * length, first=not bay)
            within = tuple((a, min(b, length), q) for a, b, q in patches)
            bays.append(Loading(within, tuple((min(a, length), P) for a, P in points)))
    return bays


def _whole_span(frame: Frame, bays: Sequence[Loading], moments: Sequence[float], first: int, count: int) -> Diagram:
    """The diagram of the bays of one span, with the props' reactions as upward loads."""
    length = frame.lengths[first]
    if count == 1:
        return Diagram(length, bays[first], moments[first], moments[first + 1])
    patches, points, props = [], [], [0.0] * (count + 1)
    for bay in range(count):
        start, loading = bay * length, bays[first + bay]
        patches += [(start + a, start + b, q) for a, b, q in loading.patches]
        points += [(start + a, P) for a, P in loading.points]
        left = (loading.moment_about(length) + moments[first + bay + 1] - moments[first + bay]) / length
        props[bay] -= left
        props[bay + 1] += left - loading.total()
    loads = add_loadings([(1, Loading(tuple(patches), tuple(points)))])
    # A prop stays apart from a load above it, because they act at different heights.
    pushes = [(prop * length, props[prop]) for prop in range(1, count)]
    return Diagram(
        count * length, Loading(loads.patches, (*loads.points, *pushes)), moments[first], moments[first + count]
    )


def _solve(frame: Frame, loads: Loads) -> list[Diagram]:
    bays = cut_at_props(frame, loads)
    moments, per_span = frame.support_moments(bays), len(bays) // len(loads.spans)
    return [_whole_span(frame, bays, moments, first, per_span) for first in range(0, len(bays), per_span)]


@bare(at="beam", method="the steel's stiffness, with a support at each prop")
def frame_steel(L: Spans, n_props: int | None, E_a: Stress, I_a: Inertia, left_end: str, right_end: str) -> Frame:
    """Stiffness along the bare beam."""
    bays = (n_props or 0) + 1
    return Frame(
        tuple([(Stretch(length / bays, E_a * I_a),) for length in L for _ in range(bays)]), left_end, right_end
    )


@bare(at="beam", method="three-moment equations; taking the props away puts their reactions on the composite beam")
def steel_stage(frame_steel: Frame, weight: Annotated[Loads, at("self_weight", "loads")]) -> SteelStage:
    """Moments that the self-weight leaves in the steel."""
    diagrams = _solve(frame_steel, weight)
    props = [
        add_loadings([(1, Loading((), given.points)), (-1, Loading((), diagram.loading.points))])
        for given, diagram in zip(weight.spans, diagrams, strict=True)
    ]
    return SteelStage(tuple(diagrams), Loads(tuple(props)))


@stage(when="not has_construction_load and not slab_arrives")
def q_ca(q_outside: Pressure, q_working: Pressure, b_slab: Length) -> ForcePerLength:
    """Construction load; that of the working area is taken everywhere."""
    return max(q_outside, q_working) * b_slab


@stage(method="the file's construction loads, with the standard's unless one is spread over the beam")
def casting_loads(
    given: Annotated[Sequence[Loads], each("casting_loads", "loads")], q_ca: ForcePerLength | None, L: Spans
) -> Loads:
    """Construction load on each span."""
    return add_loads([(1, loads) for loads in (given if q_ca is None else (uniform(q_ca, L), *given))], len(L))


@bare.note(at="bare beam", when="has_construction_load and not slab_arrives")
def light_construction_load(casting_loads: Loads, q_outside: Pressure, b_slab: Length, L: Spans) -> str:
    """A load that stands in for the standard's, and is less than its least."""
    given = min(loads.total() / length for loads, length in zip(casting_loads.spans, L, strict=True)) / b_slab
    if given < 0.99 * q_outside:
        return f"The construction load of {given * 1e3:.2g} kN/m2 is less than the {q_outside * 1e3:g} of EN 1991-1-6"
    return ""


@stage()
def g_bare(g_a: ForcePerLength, g_wet: ForcePerLength) -> ForcePerLength:
    """Part of the self-weight that is there before casting."""
    return min(g_a, g_wet)


@stage(method="the wet self-weight less the beam's own, with the permanent loads of this stage")
def wet_loads(g_wet: ForcePerLength, g_bare: ForcePerLength, early: Early, L: Spans) -> Loads:
    """Weight that casting adds to each span."""
    return add_loads([(1, loads) for loads in (uniform(g_wet - g_bare, L), *early)], len(L))


@stage()
def gamma_wet(wet_concrete: str, gamma_G_c: Ratio, gamma_Q_c: Ratio) -> Ratio:
    """Factor on the wet concrete."""
    return gamma_Q_c if wet_concrete == "variable" else gamma_G_c


@stage(method="wet concrete and construction load, factored")
def placed_loads(wet_loads: Loads, casting_loads: Loads, gamma_wet: Ratio, gamma_Q_c: Ratio) -> Loads:
    """Design load that casting puts on each span."""
    return add_loads([(gamma_wet, wet_loads), (gamma_Q_c, casting_loads)], len(wet_loads.spans))


@stage(method="the beam's own weight and all that casting adds, over the most loaded span", always=True)
def e_d__construction(placed_loads: Loads, g_bare: ForcePerLength, gamma_G_c: Ratio, L: Spans) -> ForcePerLength:
    """Mean design load during casting, on the beam or on its props."""
    return gamma_G_c * g_bare + max(loads.total() / length for loads, length in zip(placed_loads.spans, L, strict=True))


@bare(at="bare beam", method="three-moment equations for each pattern of casting")
def envelope__construction(
    frame_steel: Frame, placed_loads: Loads, g_bare: ForcePerLength, gamma_G_c: Ratio, gamma_G_inf: Ratio, L: Spans
) -> Envelope:
    """Design moments and shears of the bare beam."""
    placed, count = cut_at_props(frame_steel, placed_loads), len(frame_steel.spans)
    per_span = count // len(L)
    solved: dict[tuple[frozenset[int], float], tuple[list[Loading], list[float]]] = {}
    spans = []
    for first in range(0, count, per_span):
        wanted = [pattern for bay in range(first, first + per_span) for pattern in patterns(count, bay)]
        cases = []
        for pattern in dict.fromkeys(filter(None, wanted)):
            for factor in (gamma_G_c, gamma_G_inf) if count > 1 else (gamma_G_c,):
                if (pattern, factor) not in solved:
                    own = uniform(factor * g_bare, frame_steel.lengths).spans
                    bays = [add_loadings([(1, a), (1, b)]) for a, b in zip(own, only_on(pattern, placed), strict=True)]
                    solved[pattern, factor] = bays, frame_steel.support_moments(bays)
                name = f"casting on {pattern_name(pattern, count)}".replace("span", "bay" if per_span > 1 else "span")
                cases.append(Case(name, _whole_span(frame_steel, *solved[pattern, factor], first, per_span)))
        spans.append(Cases(tuple(cases)))
    return Envelope(tuple(spans))


@bare(at="bare span", method="this span's part of the envelope")
def cases__construction(envelope: Envelope, i_span: int) -> Cases:
    """Design moments and shears of the span."""
    return envelope.spans[i_span - 1]


@bare(at="bare peak", method="the greatest sagging moment, over all cases")
def M_Ed__bare_span(cases: Cases) -> Moment:
    """Design sagging moment."""
    return max(0.0, *(diagram.extreme()[0] for diagram in cases.diagrams()))


@bare(at="bare peak", method="the greatest shear at a point load or where a case sags most")
def V_Ed__bare_span(cases: Cases) -> Force:
    """Design shear force that meets the sagging moment."""
    shears = [0.0]
    for diagram in cases.diagrams():
        points = [x for x, P in diagram.loading.points if P > 0 and NEAR < x < diagram.L - NEAR]
        shears += [diagram.shear(x) for x in (diagram.extreme()[1], *points) if diagram.moment(x) > 0]
    return round(max(shears), 6)


def _props(diagram: Diagram, count: int) -> list[float]:
    return [diagram.L * prop / (count + 1) for prop in range(1, count + 1)]


@bare(at="bare props", method="the greatest hogging moment over a prop")
def M_Ed__props(cases: Cases, n_props: int) -> Moment:
    """Design hogging moment."""
    return max(0.0, *(-diagram.moment(x) for diagram in cases.diagrams() for x in _props(diagram, n_props)))


@bare(at="bare props", method="the greatest shear beside a prop")
def V_Ed__props(cases: Cases, n_props: int) -> Force:
    """Design shear force."""
    return max(diagram.shear(x) for diagram in cases.diagrams() for x in _props(diagram, n_props))


@bare(at="bare held support", method="the greatest hogging moment, over all cases")
def M_Ed__bare_support(envelope: Envelope, i_node: int) -> Moment:
    """Design hogging moment."""
    return max(0.0, *(-case.diagram.moment(x) for case, x in envelope.at_node(i_node)))


@bare(at="bare support", method="the greatest shear on either side")
def V_Ed__bare_support(envelope: Envelope, i_node: int) -> Force:
    """Design shear force."""
    return max(case.diagram.shear(x) for case, x in envelope.at_node(i_node))


def steel_deflection(frame: Frame, always: Loads, patterned: Loads | None, span: int) -> float:
    per_span = len(frame.spans) // len(always.spans)
    fixed, found = cut_at_props(frame, always), []
    for bay in range(span * per_span, (span + 1) * per_span):
        extra = only_on(sagging_pattern(len(fixed), bay), cut_at_props(frame, patterned)) if patterned else None
        loads = [add_loadings([(1, a), (1, b)]) for a, b in zip(fixed, extra, strict=True)] if extra else fixed
        found.append(frame.deflection(loads, bay))
    return max(found)


@bare(at="bare beam", method="the beam's own weight and the wet concrete")
def cast_loads(g_bare: ForcePerLength, wet_loads: Loads, L: Spans) -> Loads:
    """Characteristic load when casting is done."""
    return add_loads([(1, uniform(g_bare, L)), (1, wet_loads)], len(L))


CastLoads = Annotated[Loads, at("construction", "cast_loads")]


@bare(at="beam span", method="integration of the curvature, with every span cast")
def delta_a(frame_steel: Frame, cast_loads: CastLoads, i_span: int) -> Length:
    """Deflection that the wet concrete leaves in the steel."""
    return steel_deflection(frame_steel, cast_loads, None, i_span - 1)


@bare(at="cantilever", method="integration of the curvature, with every span cast", signed=True)
def rise_a(frame_steel: Frame, cast_loads: CastLoads, i_span: int, left_end: str) -> Length:
    """Rise of the tip that the wet concrete leaves in the steel."""
    bay = 0 if i_span == 1 and left_end == "free" else len(frame_steel.spans) - 1
    return -frame_steel.tip(cut_at_props(frame_steel, cast_loads), bay)


@bare(at="bare span", method="integration of the curvature, with casting in its worst pattern")
def delta_casting(
    frame_steel: Frame, g_bare: ForcePerLength, wet_loads: Loads, casting_loads: Loads, L: Spans, i_span: int
) -> Length:
    """Deflection of the steel during casting."""
    placed = add_loads([(1, wet_loads), (1, casting_loads)], len(L))
    return steel_deflection(frame_steel, uniform(g_bare, L), placed, i_span - 1)


@bare(at="hogging support", method="three-moment equations, with every span cast", signed=True)
def M_Ek_a(frame_steel: Frame, cast_loads: CastLoads, i_node: int) -> Moment:
    """Hogging moment that the wet concrete leaves in the steel."""
    per_span = len(frame_steel.spans) // len(cast_loads.spans)
    return -frame_steel.support_moments(cut_at_props(frame_steel, cast_loads))[i_node * per_span]

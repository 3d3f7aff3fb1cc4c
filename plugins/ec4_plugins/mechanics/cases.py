"""Load cases: the moment diagrams of each span under each combination and pattern."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ec4.units import Force, ForcePerLength, Moment
from ec4_plugins.mechanics.diagram import Diagram, Loading, add_loadings
from ec4_plugins.mechanics.frame import NO_LOAD, Frame, only_on, patterns
from ec4_plugins.mechanics.loads import Combination, Loads


@dataclass(slots=True)
class Case:
    """One span under one combination and pattern, at one time."""

    name: str
    diagram: Diagram
    long_term: bool = False
    steel: tuple[float, Diagram] | None = field(default=None, compare=False)
    """The part that the steel carries alone, and its factor."""
    variable: tuple[Loading, float, float] = field(default=(NO_LOAD, 0.0, 0.0), compare=False)
    """The part that variable actions cause: their loading and end moments."""

    def __str__(self) -> str:
        return self.name

    def on_steel(self, x: float) -> float:
        return self.steel[0] * self.steel[1].moment(x) if self.steel else 0.0

    def from_variable(self, x: float) -> float:
        return Diagram(self.diagram.L, *self.variable).moment(x)

    def composite_part(self) -> Diagram:
        if self.steel is None:
            return self.diagram
        (k, steel), total = self.steel, self.diagram
        loading = add_loadings([(1, total.loading), (-k, steel.loading)])
        return Diagram(total.L, loading, total.M_left - k * steel.M_left, total.M_right - k * steel.M_right)

    def with_ends(self, M_left: float, M_right: float) -> "Case":
        if (M_left, M_right) == (self.diagram.M_left, self.diagram.M_right):
            return self
        return replace(self, diagram=Diagram(self.diagram.L, self.diagram.loading, M_left, M_right))


class Cases(NamedTuple):
    """The cases of one span."""

    items: tuple[Case, ...]

    def __str__(self) -> str:
        return f"{len(self.items)} load cases"

    def diagrams(self) -> list[Diagram]:
        found, last = [], None
        for case in self.items:
            # The two times of a case often share one. Any other repeat does no harm.
            if case.diagram is not last:
                found.append(last := case.diagram)
        return found


class Envelope(NamedTuple):
    """The cases of every span."""

    spans: tuple[Cases, ...]

    def __str__(self) -> str:
        return f"{sum(len(span.items) for span in self.spans)} load cases in {len(self.spans)} spans"

    def at_node(self, node: int) -> Iterator[tuple[Case, float]]:
        """The cases of the spans beside a support, each with the support's position in its span."""
        for span in range(max(node - 1, 0), min(node + 1, len(self.spans))):
            yield from ((case, case.diagram.L if span < node else 0.0) for case in self.spans[span].items)


class SteelStage(NamedTuple):
    """What stays in the steel when the concrete has hardened, and what passes to the composite beam."""

    diagrams: tuple[Diagram, ...]
    composite: Loads

    def __str__(self) -> str:
        return "; ".join(map(str, self.diagrams))


def pattern_name(pattern: frozenset[int], count: int) -> str:
    if len(pattern) in (0, count):
        return "every span" if pattern else "no span"
    return f"span{'s' * (len(pattern) > 1)} {', '.join(str(span + 1) for span in sorted(pattern))}"


class Actions(NamedTuple):
    permanent: Sequence[Loads]
    """The self-weight, then any added permanent action."""
    favourable: Sequence[float]
    local: Loads | None
    """The part of the added action that lies on some spans only. It has no common source with the rest."""
    variable: Sequence[Loads]
    uplift: Loads | None = None
    """Design upward loads. They act on the spans that a pattern leaves unloaded."""


def _influence(frame: Frame, loads: Loads) -> list[list[float]]:
    """The support moments from the load on each span alone."""
    return [frame.support_moments(only_on(frozenset([span]), loads.spans)) for span in range(len(loads.spans))]


class Superposition:
    """The elastic cases of each combination, pattern, level of permanent load, and time."""

    def __init__(
        self, actions: Actions, frames: tuple[Frame, Frame], secondary: Sequence[float], steel: SteelStage | None
    ) -> None:
        self.actions, self.secondary, self.steel, self.lengths = actions, secondary, steel, frames[0].lengths
        self.is_simple = frames[0].is_simple
        if self.is_simple:
            return
        composite = [steel.composite if steel else actions.permanent[0], *actions.permanent[1:]]
        self.lasting = [[frame.support_moments(loads.spans) for loads in composite] for frame in frames]
        self.local = [_influence(frame, actions.local) if actions.local else [] for frame in frames]
        self.brief = [_influence(frames[0], loads) for loads in actions.variable]
        self.lifting = _influence(frames[0], actions.uplift) if actions.uplift else []

    def envelope(self, combinations: Sequence[Combination]) -> Envelope:
        count = len(self.lengths)
        # In a single span the most load is the worst for everything.
        patterned = (count > 1 and bool(self.actions.variable or self.actions.local)) or bool(self.actions.uplift)
        spans = []
        for span in range(count):
            cases: list[Case] = []
            for name, factors in combinations:
                for pattern in patterns(count, span) if patterned else [frozenset(range(count))]:
                    title = f"{name}, on {pattern_name(pattern, count)}" if patterned else name
                    cases += self._cases(span, title, factors, pattern)
            spans.append(Cases(tuple(cases)))
        return Envelope(tuple(spans))

    def _cases(self, span: int, title: str, factors: Sequence[float], pattern: frozenset[int]) -> Iterator[Case]:
        permanent, favourable, local, variable, uplift = self.actions
        upper, varying = factors[: len(permanent)], factors[len(permanent) :]
        on_span = zip(varying, variable, strict=True) if span in pattern else [(1.0, uplift)] if uplift else ()
        brief = add_loadings([(k, loads.spans[span]) for k, loads in on_span])
        variable_part = (brief, *self._brief_ends(span, varying, pattern))
        count, levels = len(self.lengths), [(upper, title)]
        if count > 1 or uplift:
            levels.append((favourable, f"{title}; least permanent load"))
        for level, name in levels:
            terms = [(1, brief), *[(k, loads.spans[span]) for k, loads in zip(level, permanent, strict=True)]]
            swings: list[float] = []
            if local:
                # A local load is at its upper value on the spans of the pattern, and at its lower one elsewhere.
                swings = [(upper if other in pattern else favourable)[-1] - level[-1] for other in range(count)]
                terms.append((swings[span], local.spans[span]))
            loading = add_loadings(terms)
            steel = (level[0], self.steel.diagrams[span]) if self.steel else None
            diagram = None
            for time, when in enumerate(("first loading", "long term")):
                left, right = self._lasting_ends(span, level, swings, time)
                left += variable_part[1] + (steel[0] * steel[1].M_left if steel else 0.0)
                right += variable_part[2] + (steel[0] * steel[1].M_right if steel else 0.0)
                if diagram is None or left != diagram.M_left or right != diagram.M_right:
                    diagram = Diagram(self.lengths[span], loading, left, right)
                yield Case(f"{name}; {when}", diagram, bool(time), steel, variable_part)

    def _brief_ends(self, span: int, varying: Sequence[float], pattern: frozenset[int]) -> tuple[float, float]:
        if self.is_simple:
            return 0.0, 0.0
        loaded = [(k, moments[other]) for k, moments in zip(varying, self.brief, strict=True) for other in pattern]
        loaded += [(1.0, moments) for other, moments in enumerate(self.lifting) if other not in pattern]
        return _end_moments(loaded, span)

    def _lasting_ends(
        self, span: int, level: Sequence[float], swings: Sequence[float], time: int
    ) -> tuple[float, float]:
        if self.is_simple:
            return 0.0, 0.0
        parts = [*zip(level, self.lasting[time], strict=True), *zip(swings, self.local[time], strict=True)]
        return _end_moments([*parts, (time, self.secondary)], span)


def _end_moments(terms: Sequence[tuple[float, Sequence[float]]], span: int) -> tuple[float, float]:
    left = right = 0.0
    for factor, moments in terms:
        left += factor * moments[span]
        right += factor * moments[span + 1]
    return left, right


def with_hinges(case: Case, M_left: float | None, M_right: float | None) -> Case:
    """The case with hogging moments of these sizes at the ends that are hinges.

    Any smaller moment is admissible too. They are scaled down to at most those of a fixed-ended span, so that a lightly
    loaded span keeps a sagging region to place its studs in.
    """
    diagram = case.diagram
    free = Diagram(diagram.L, diagram.loading).extreme()[0]
    mean = ((M_left or 0.0) + (M_right or 0.0)) / 2
    share = min(2 / 3 * free / mean, 1.0) if mean > 0 else 1.0
    left = diagram.M_left if M_left is None else -share * M_left
    return case.with_ends(left, diagram.M_right if M_right is None else -share * M_right)


class ZoneShear(NamedTuple):
    V_c_Ed: Force
    v_L_Rd: ForcePerLength

    def __str__(self) -> str:
        return f"{self.V_c_Ed / 1e3:.4g} kN of shear on studs that resist {self.v_L_Rd:.4g} kN/m"


class Staged(NamedTuple):
    """A moment by what carries it; sagging is positive."""

    steel: Moment
    lasting: Moment
    brief: Moment
    case: str

    def __str__(self) -> str:
        return self.case

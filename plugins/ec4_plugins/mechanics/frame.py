"""A continuous beam on rigid supports, with stepped stiffness and imposed curvature: the three-moment method."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ec4_plugins.mechanics.diagram import Diagram, Loading

NO_LOAD = Loading()


class Stretch(NamedTuple):
    """A part of a span, up to `end`. An imposed curvature is positive if it sags."""

    end: float
    EI: float
    curvature: float = 0.0


Segment = tuple[float, float, float, float, float, float, float]
"""(start, length, the curvature's three coefficients, and its first and second integral at the start)"""


@dataclass(frozen=True)
class Frame:
    """The stiffness of each span, and how the two ends are held."""

    spans: tuple[tuple[Stretch, ...], ...]
    left: str = "pinned"
    right: str = "pinned"
    """Each end is pinned, fixed or free."""

    def __str__(self) -> str:
        spans = (", ".join(f"{part.EI / 1e9:.0f} to {part.end / 1e3:.4g} m" for part in span) for span in self.spans)
        return f"{self.left} to {self.right}; EI in kNm2: {' | '.join(spans)}"

    @cached_property
    def lengths(self) -> list[float]:
        return [span[-1].end for span in self.spans]

    def is_cantilever(self, span: int) -> bool:
        return (span == 0 and self.left == "free") or (span == len(self.spans) - 1 and self.right == "free")

    @cached_property
    def is_simple(self) -> bool:
        """One span, whose ends take no moment."""
        return len(self.spans) == 1 and self.left == self.right == "pinned"

    @cached_property
    def redundant(self) -> range:
        """The supports whose moments statics alone does not give."""
        beyond = {"fixed": 0, "pinned": 1, "free": 2}
        return range(beyond[self.left], len(self.spans) + 1 - beyond[self.right])

    @cached_property
    def _flexibility(self) -> list[tuple[float, float, float]]:
        """For each span, the end rotations under unit end moments: left-left, left-right, right-right."""
        found = []
        for span, L in enumerate(self.lengths):
            own, across = self._rotations(span, Diagram(L, NO_LOAD, 1.0, 0.0), False)
            found.append((own, across, self._rotations(span, Diagram(L, NO_LOAD, 0.0, 1.0), False)[1]))
        return found

    def support_moments(self, loadings: Sequence[Loading], imposed: bool = False) -> list[float]:
        """At every support and free end, from the left. `imposed` adds the imposed curvatures."""
        if self.is_simple:
            return [0.0, 0.0]
        count, lengths = len(self.spans), self.lengths
        moments = [0.0] * (count + 1)
        if self.left == "free":
            moments[1] = -loadings[0].moment_about(lengths[0])
        if self.right == "free":
            moments[-2] = loadings[-1].moment_about(0.0)
        if not self.redundant:
            return moments
        free = [
            self._rotations(span, Diagram(lengths[span], loadings[span], *moments[span : span + 2]), imposed)
            if imposed or loadings[span] != NO_LOAD or moments[span] or moments[span + 1]
            else (0.0, 0.0)
            for span in range(count)
        ]
        # The slopes meet at each redundant support: a tridiagonal system.
        sweep: list[tuple[float, float]] = []
        for support in self.redundant:
            _, before, from_left = self._flexibility[support - 1] if support else (0.0, 0.0, 0.0)
            from_right, after, _ = self._flexibility[support] if support < count else (0.0, 0.0, 0.0)
            gap = (free[support - 1][1] if support else 0.0) + (free[support][0] if support < count else 0.0)
            ratio, part = sweep[-1] if sweep else (0.0, 0.0)
            pivot = from_left + from_right - before * ratio
            sweep.append((after / pivot, (-gap - before * part) / pivot))
        following = 0.0
        for support, (ratio, part) in zip(reversed(self.redundant), reversed(sweep), strict=True):
            following = moments[support] = part - ratio * following
        return moments

    def solve(self, loadings: Sequence[Loading], imposed: bool = False) -> list[Diagram]:
        moments = self.support_moments(loadings, imposed)
        return [Diagram(L, loadings[span], moments[span], moments[span + 1]) for span, L in enumerate(self.lengths)]

    def deflection(self, loadings: Sequence[Loading], span: int, imposed: bool = False) -> float:
        """The greatest downward deflection in a span, or zero."""
        if self.is_simple:
            return self.sag(0, Diagram(self.lengths[0], loadings[0]), imposed)
        if self.is_cantilever(span):
            return max(self.tip(loadings, span, imposed), 0.0)
        moments = self.support_moments(loadings, imposed)
        return self.sag(span, Diagram(self.lengths[span], loadings[span], *moments[span : span + 2]), imposed)

    def tip(self, loadings: Sequence[Loading], span: int, imposed: bool = False) -> float:
        """How far the free end of a cantilever drops; negative if it rises."""
        diagrams = self.solve(loadings, imposed)
        on_left = span == 0 and self.left == "free"
        neighbour = span + 1 if on_left else span - 1
        turn = self._rotations(span, diagrams[span], imposed)[on_left]
        if 0 <= neighbour < len(self.spans):
            turn += self._rotations(neighbour, diagrams[neighbour], imposed)[not on_left]
        return -turn * self.lengths[span]

    def drops(self, loadings: Sequence[Loading], positions: Sequence[Sequence[float]]) -> list[list[float]]:
        """The downward deflections at some positions in each span, which are in rising order."""
        found = []
        for span, diagram in enumerate(self.solve(loadings)):
            segments = list(self._segments(span, diagram, False))
            chord, row, index = _integrals(segments[-1], segments[-1][1])[1] / diagram.L, [], 0
            tip = self.tip(loadings, span) if self.is_cantilever(span) else 0.0
            for x in positions[span]:
                while index + 1 < len(segments) and segments[index + 1][0] < x:
                    index += 1
                outwards = 1 - x / diagram.L if span == 0 and self.left == "free" else x / diagram.L
                row.append(chord * x - _integrals(segments[index], x - segments[index][0])[1] + tip * outwards)
            found.append(row)
        return found

    def sag(self, span: int, diagram: Diagram, imposed: bool = False) -> float:
        """The greatest deflection below the chord of a span."""
        if len(diagram.pieces) == len(self.spans[span]) == 1 and diagram.M_left == diagram.M_right == 0:
            ((L, EI, curvature),), q = self.spans[span], diagram.pieces[0][4]
            if q >= 0 and curvature >= 0:
                return 5 * q * L**4 / (384 * EI) + imposed * curvature * L**2 / 8
        segments = list(self._segments(span, diagram, imposed))
        chord = _integrals(segments[-1], segments[-1][1])[1] / diagram.L
        deepest = 0.0
        for segment in segments:
            start, length, k0, k1, k2, *_ = segment
            low, low_slope = 0.0, chord - segment[5]
            for high in (length / 3, 2 * length / 3, length):
                high_slope = chord - _integrals(segment, high)[0]
                if low_slope > 0 >= high_slope:
                    s = low + (high - low) * low_slope / (low_slope - high_slope)
                    for _ in range(3):
                        if (curvature := k0 + (k1 + k2 * s) * s) > 0:
                            s = min(max(s + (chord - _integrals(segment, s)[0]) / curvature, low), high)
                    deepest = max(deepest, chord * (start + s) - _integrals(segment, s)[1])
                low, low_slope = high, high_slope
        return deepest

    def _rotations(self, span: int, diagram: Diagram, imposed: bool) -> tuple[float, float]:
        """Of the two ends against the chord, positive as under a sagging moment."""
        *_, last = self._segments(span, diagram, imposed)
        turn, rise = _integrals(last, last[1])
        return rise / diagram.L, turn - rise / diagram.L

    def _segments(self, span: int, diagram: Diagram, imposed: bool) -> Iterator[Segment]:
        turn = rise = low = 0.0
        for high, EI, curvature in self.spans[span]:
            for a, b, M, V, q in diagram.pieces:
                start, end = max(a, low), min(b, high)
                if end > start:
                    s = start - a
                    k0 = (M + (V - q * s / 2) * s) / EI + (curvature if imposed else 0.0)
                    segment = (start, end - start, k0, (V - q * s) / EI, -q / 2 / EI, turn, rise)
                    yield segment
                    turn, rise = _integrals(segment, end - start)
            low = high


def _integrals(segment: Segment, s: float) -> tuple[float, float]:
    _, _, k0, k1, k2, turn, rise = segment
    return turn + (k0 + (k1 / 2 + k2 * s / 3) * s) * s, rise + (turn + (k0 / 2 + (k1 / 6 + k2 * s / 12) * s) * s) * s


def sagging_pattern(count: int, span: int) -> frozenset[int]:
    """The spans to load for the most sagging in one."""
    return frozenset(range(span % 2, count, 2))


def hogging_pattern(count: int, support: int) -> frozenset[int]:
    """The spans to load for the most hogging at a support: those beside it, then every other one."""
    return frozenset((*range(support - 1, -1, -2), *range(support, count, 2)))


def patterns(count: int, span: int) -> list[frozenset[int]]:
    """Six patterns at most bound every effect in a span, because influences alternate in sign from span to span."""
    worst = (hogging_pattern(count, span), hogging_pattern(count, span + 1), sagging_pattern(count, span))
    return list(dict.fromkeys((*worst, *(frozenset(range(count)) - pattern for pattern in worst))))


def only_on(pattern: frozenset[int], loadings: Sequence[Loading]) -> list[Loading]:
    return [loading if span in pattern else NO_LOAD for span, loading in enumerate(loadings)]

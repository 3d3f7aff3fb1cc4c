"""The statics of one span. Loads act downwards, and sagging moments are positive."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ec4.units import Length, Moment

NEAR = 1e-6
"""Positions closer than this, in mm, are the same."""


class Loading(NamedTuple):
    patches: tuple[tuple[float, float, float], ...] = ()
    """(start, end, load per length)"""
    points: tuple[tuple[float, float], ...] = ()
    """(position, force)"""

    def total(self) -> float:
        spread = points = 0.0
        for a, b, q in self.patches:
            spread += q * (b - a)
        for _, P in self.points:
            points += P
        return spread + points

    def moment_about(self, x: float) -> float:
        """Positive for loads to the left of x."""
        total = 0.0
        for a, b, q in self.patches:
            total += q * (b - a) * (x - (a + b) / 2)
        for a, P in self.points:
            total += P * (x - a)
        return total

    def part(self, start: float, end: float, first: bool = False) -> "Loading":
        """What lies in a stretch, measured from its start. A load at the start belongs to it only if it is `first`."""
        cuts = ((max(a, start), min(b, end), q) for a, b, q in self.patches)
        after = start - NEAR if first else start + NEAR
        points = ((a - start, P) for a, P in self.points if after < a <= end + NEAR)
        return Loading(tuple((a - start, b - start, q) for a, b, q in cuts if b > a), tuple(points))


def add_loadings(terms: Iterable[tuple[float, Loading]]) -> Loading:
    patches: dict[tuple[float, float], float] = {}
    points: dict[float, float] = {}
    for factor, loading in terms:
        for a, b, q in loading.patches:
            patches[a, b] = patches.get((a, b), 0.0) + factor * q
        for a, P in loading.points:
            points[a] = points.get(a, 0.0) + factor * P
    spread = tuple([(a, b, q) for (a, b), q in patches.items() if q])
    return Loading(spread, tuple([point for point in points.items() if abs(point[1]) > 1e-6]) if points else ())


@dataclass(slots=True)
class Diagram:
    """Moments and shears under a loading and two end moments. A cantilever is the case with its root moment."""

    L: Length
    loading: Loading
    M_left: Moment = 0.0
    M_right: Moment = 0.0
    pieces: list[tuple[float, float, float, float, float]] = field(init=False, compare=False, repr=False)
    """(start, end, moment and shear at the start, load per length): the moment is a parabola in each."""

    def __post_init__(self) -> None:
        L, (patches, points) = self.L, self.loading
        if not points and (not patches or (len(patches) == 1 and patches[0][:2] == (0.0, L))):
            q = patches[0][2] if patches else 0.0
            self.pieces = [(0.0, L, self.M_left, q * L / 2 + (self.M_right - self.M_left) / L, q)]
            return
        cuts = {0.0, L}
        for a, b, _ in patches:
            cuts.update((a, b))
        cuts.update([a for a, _ in points])
        M, V = self.M_left, (self.loading.moment_about(L) + self.M_right - self.M_left) / L
        self.pieces = []
        for start, end in pairwise(sorted(cuts)):
            q, length = 0.0, end - start
            for a, b, load in patches:
                if a <= start < b:
                    q += load
            for a, P in points:
                if a == start:
                    V -= P
            if length > NEAR:
                self.pieces.append((start, end, M, V, q))
            M, V = M + (V - q * length / 2) * length, V - q * length

    def moment(self, x: float) -> float:
        for start, end, M, V, q in self.pieces:
            if x <= end:
                return M + (V - q * (x - start) / 2) * (x - start)
        return self.M_right

    def moments(self, positions: Sequence[float]) -> list[float]:
        """At many positions, which are in rising order."""
        found: list[float] = []
        for start, end, M, V, q in self.pieces:
            within = positions[len(found) : bisect_right(positions, end)]
            found += [M + (V - q * (x - start) / 2) * (x - start) for x in within]
        return found + [self.M_right] * (len(positions) - len(found))

    def shear(self, x: float) -> float:
        """The larger of the shears on the two sides of a position."""
        largest = 0.0
        for a, b, _, V, q in self.pieces:
            if a - NEAR < x < b + NEAR and (size := abs(V - q * (x - a))) > largest:
                largest = size
        return largest

    def shear_range(self, start: float, end: float) -> float:
        """The largest shear between two positions, or on either side of one if they are the same."""
        if end - start < NEAR:
            return self.shear(start)
        largest = 0.0
        for a, b, _, V, q in self.pieces:
            if a < end - NEAR and b > start + NEAR:
                first, last = V - q * ((start if start > a else a) - a), V - q * ((end if end < b else b) - a)
                largest = max(largest, abs(first), abs(last))
        return largest

    @property
    def V_left(self) -> float:
        """Positive if the support pushes up."""
        return self.pieces[0][3]

    @property
    def V_right(self) -> float:
        start, end, _, V, q = self.pieces[-1]
        return q * (end - start) - V

    def extreme(self, sign: int = 1, start: float = 0.0, end: float | None = None) -> tuple[float, float]:
        """The greatest sagging moment, or hogging for a sign of -1, and its position: the middle of a flat top."""
        end = self.L if end is None else end
        best, first, last = -float("inf"), 0.0, 0.0
        for a, b, M, V, q in self.pieces:
            low, high = max(a, start), min(b, end)
            if low > high:
                continue
            # Without its last digits, the top of a parabola stays where it is when the load is scaled.
            for x in (low, min(max(round(a + V / q, 9), low), high), high) if q else (low, high):
                value = sign * (M + (V - q * (x - a) / 2) * (x - a))
                if value > best + 1e-3:
                    best, first, last = value, x, x
                elif value > best - 1e-3 and not q and abs(V) < 1e-6:
                    last = x
        return best, (first + last) / 2

    def __str__(self) -> str:
        return f"{self.loading.total() / 1e3:.4g} kN, end moments {self.M_left / 1e6:.4g}, {self.M_right / 1e6:.4g} kNm"

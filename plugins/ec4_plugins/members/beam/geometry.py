"""The slab, its bars and the positions of the studs."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from math import ceil, floor, pi
from typing import Annotated, NamedTuple

from ec4.plugin import Clauses, each
from ec4.units import Area, AreaPerWidth, Force, ForcePerLength, Length
from ec4_plugins.mechanics.diagram import NEAR

geometry = Clauses("geometry")
slab = geometry.where(at="composite section")
beam = geometry.where(at="beam")

LayerAreas = Annotated[Sequence[AreaPerWidth], each("longitudinal")]
LayerDepths = Annotated[Sequence[Length], each("longitudinal")]


@slab()
def h_c(h: Length, h_p: Length | None, h_plank: Length | None, h_haunch: Length | None) -> Length:
    """Depth of the concrete above the ribs, planks or haunch."""
    return h - (h_p or h_plank or h_haunch or 0)


@slab()
def h_stiff(h: Length, h_p: Length | None, h_haunch: Length | None) -> Length:
    """Depth of the concrete that adds stiffness; planks do, ribs do not."""
    return h - (h_p or h_haunch or 0)


@geometry(at="solid slab")
def h_mean__solid(h: Length) -> Length:
    """Mean thickness of the concrete."""
    return h


@slab(unless_given=True)
def drying_faces(ribs: str) -> int:
    """Number of faces of the slab that dry."""
    return 2 if ribs == "none" else 1


@beam()
def b_side_1(a_1: Length | None, b_edge: Length | None) -> Length:
    """Width of slab that the beam carries, side 1."""
    return b_edge or (a_1 or 0) / 2


@beam()
def b_side_2(a_2: Length) -> Length:
    """Width of slab that the beam carries, side 2."""
    return a_2 / 2


@beam()
def b_slab(b_side_1: Length, b_side_2: Length, edge_beam: bool) -> Length:
    """Width of slab that loads the beam; an overhang also levers load off the next beam."""
    return b_side_1 + b_side_2 + b_side_1**2 / (4 * b_side_2) if edge_beam else b_side_1 + b_side_2


@slab()
def u(drying_faces: int, b_slab: Length) -> Length:
    """Perimeter of the slab that dries."""
    return drying_faces * b_slab


@slab()
def h_0(b_slab: Length, h_stiff: Length, u: Length) -> Length:
    """Notional size of the slab."""
    return 2 * b_slab * h_stiff / u


@geometry(at="bar layer", unless_given=True)
def a_bar(phi: Length, s_bar: Length) -> AreaPerWidth:
    """Area of the layer of bars."""
    return pi * phi**2 / 4 / s_bar


@slab()
def a_s(a_bar: LayerAreas) -> AreaPerWidth:
    """Area of the longitudinal bars."""
    return sum(a_bar)


@slab()
def a_t(a_bar: Annotated[Sequence[AreaPerWidth], each("transverse")]) -> AreaPerWidth:
    """Area of the transverse bars."""
    return sum(a_bar)


@slab()
def z_s(a_bar: LayerAreas, z_bar: LayerDepths, a_s: AreaPerWidth) -> Length:
    """Depth of the centroid of the longitudinal bars."""
    return sum(a * z for a, z in zip(a_bar, z_bar, strict=True)) / a_s if a_s > 0 else 0.0


@slab()
def z_s_top(z_bar: LayerDepths) -> Length:
    """Depth of the highest longitudinal bars."""
    return min(z_bar, default=0.0)


@slab()
def i_s_squared(a_bar: LayerAreas, z_bar: LayerDepths, z_s: Length, a_s: AreaPerWidth) -> Area:
    """Square of the radius of gyration of the longitudinal bars."""
    return sum(a * (z - z_s) ** 2 for a, z in zip(a_bar, z_bar, strict=True)) / a_s if a_s > 0 else 0.0


@geometry(at="beam span")
def x_span(L: Annotated[Sequence[Length], each("earlier_spans")]) -> Length:
    """Distance from the left end of the beam to the span."""
    return sum(L)


@geometry(at="span zone")
def L_zone(L: Length) -> Length:
    """Length over which the studs are evenly spaced."""
    return L


@geometry(at="span zone", unless_given=True)
def s(L: Length, n_r: int, n_span: int) -> Length:
    """Spacing of the rows of studs."""
    return L * n_r / n_span


@geometry(at="stud zone")
def s_max(s: Length, ribs: str, b_s: Length | None) -> Length:
    """Widest gap between rows; across ribs it is a whole number of them."""
    return ceil(s / b_s - 0.01) * b_s if ribs == "transverse" and b_s is not None else s


@geometry(at="stud zone")
def n_rows(L_zone: Length, s: Length) -> int:
    """Number of rows of studs."""
    return floor(L_zone / s + 1e-6)


class Run(NamedTuple):
    """Evenly spaced rows, centred in their zone. Positions are from the left end of the beam."""

    start: float
    end: float
    spacing: float
    rows: int
    per_row: int
    P_Rd: float

    @property
    def first(self) -> float:
        return (self.start + self.end - (self.rows - 1) * self.spacing) / 2


class StudRows(NamedTuple):
    runs: tuple[Run, ...]

    def __str__(self) -> str:
        return "; ".join(f"{run.rows} rows of {run.per_row} at {run.spacing:.4g} mm" for run in self.runs) or "none"

    def between(self, start: float, end: float) -> tuple[int, Force]:
        """The number and resistance of the studs strictly between two positions."""
        count, force = 0, 0.0
        for run in self.runs:
            first = run.first
            low, high = ceil((start + 1e-3 - first) / run.spacing), floor((end - 1e-3 - first) / run.spacing)
            rows = (high + 1 if high < run.rows else run.rows) - (low if low > 0 else 0)
            if rows > 0:
                studs = rows * run.per_row
                count, force = count + studs, force + studs * run.P_Rd
        return count, force

    def positions(self, start: float, end: float) -> list[float]:
        rows = [first + row * run.spacing for run in self.runs for first in [run.first] for row in range(run.rows)]
        return [x for x in rows if start < x < end]

    def either_side(self, start: float, end: float, positions: Sequence[float]) -> list[tuple[Force, Force]]:
        """The resistance of a stretch's studs strictly before each position, and strictly after it."""
        rows = sorted(
            [
                (x, force)
                for run in self.runs
                for first, force in [(run.first, run.per_row * run.P_Rd)]
                for row in range(run.rows)
                if start + 1e-3 <= (x := first + row * run.spacing) <= end - 1e-3
            ]
        )
        at, sums = [x for x, _ in rows], [0.0, *accumulate([force for _, force in rows])]
        total = sums[-1]
        return [(sums[bisect_right(at, x - 1e-3)], total - sums[bisect_left(at, x + 1e-3)]) for x in positions]

    def flows(self, start: float, end: float) -> list[tuple[float, float, ForcePerLength]]:
        """Each stretch of even spacing between two positions, with its resistance per length."""
        cuts = ((max(run.start, start), min(run.end, end), run) for run in self.runs)
        return [(a, b, run.per_row * run.P_Rd / run.spacing) for a, b, run in cuts if b > a + NEAR]


@beam(method="rows centred in each zone; zones that cover half the beam are mirrored")
def stud_rows(
    L_zone: Annotated[Sequence[Length], each("zones")],
    s: Annotated[Sequence[Length], each("zones")],
    n_rows: Annotated[Sequence[int], each("zones")],
    n_r: Annotated[Sequence[int], each("zones")],
    P_Rd: Annotated[Sequence[Force], each("zones")],
    L: Annotated[Sequence[Length], each("spans")],
    x_span: Annotated[Sequence[Length], each("span_zones")],
) -> StudRows:
    """Positions and resistances of the studs."""
    runs, length = [], sum(L)
    starts = x_span or [0.0, *accumulate(L_zone)]
    for start, (zone, *rows) in zip(starts, zip(L_zone, s, n_rows, n_r, P_Rd, strict=True), strict=False):
        runs.append(Run(start, start + zone, *rows))  # type: ignore[arg-type]
    if not x_span and sum(L_zone) < 0.75 * length:
        runs += [run._replace(start=length - run.end, end=length - run.start) for run in reversed(runs)]
    return StudRows(tuple(runs))

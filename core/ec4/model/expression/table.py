"""An annex's own table, with one key or several."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf, isclose
from typing import Any, NamedTuple

from ec4.dimension import Dimension, parse_quantity
from ec4.errors import fold, quoted
from ec4.model.signals import NotVerified
from ec4.units import DIMENSIONS, FLAG, RATIO, TEXT

_FLAGS = {"yes": True, "true": True, "no": False, "false": False}


class Row(NamedTuple):
    key: str
    number: float
    """The key in N and mm, or the top of its band. Zero for a text."""
    content: Any
    """A value, or the rows of the next key."""


class Axis(NamedTuple):
    dimension: Dimension
    banded: bool = False
    """Whether its rows are written `up to 40 mm`."""


class Between(NamedTuple):
    """A straight line from one row to the next. `low` and `high` are values, or lines along the next key."""

    level: int
    start: float
    end: float
    low: Any
    high: Any
    value: float


def value_of(found: Any) -> Any:
    return found.value if isinstance(found, Between) else found


@dataclass(frozen=True, eq=False)
class Table:
    """Values that a formula looks up."""

    name: str
    rows: Sequence[Row]
    axes: Sequence[Axis]
    dimension: Dimension
    source: str = ""
    unverified: bool = False

    def find(self, keys: Sequence[Any], interpolating: bool) -> Any:
        """A value, or a Between. A table says nothing beyond its rows."""
        return self._find(self.rows, keys, 0, interpolating)

    def _find(self, rows: Any, keys: Sequence[Any], level: int, interpolating: bool) -> Any:
        if level == len(keys):
            return rows
        key, axis = keys[level], self.axes[level]
        for row in rows:
            if _matches(row, key, axis):
                return self._find(row.content, keys, level + 1, interpolating)
        if interpolating and not isinstance(key, str | bool) and not axis.banded:
            for before, after in pairwise(rows):
                if before.number < key < after.number:
                    low, high = (self._find(row.content, keys, level + 1, True) for row in (before, after))
                    a, b = value_of(low), value_of(high)
                    value = a + (b - a) * (key - before.number) / (after.number - before.number)
                    return Between(level, before.number, after.number, low, high, value)
        listed = [row.key for row in rows]
        has = ", ".join(listed) if len(rows) <= 6 else f"{listed[0]} to {listed[-1]}"
        raise NotVerified(f"the table {self.name} has no value for {axis.dimension.show(key)}; its rows are {has}")

    def values(self, rows: Sequence[Row] | None = None) -> Iterator[Any]:
        for row in rows or self.rows:
            yield from self.values(row.content) if isinstance(row.content, list) else [row.content]


def _matches(row: Row, key: Any, axis: Axis) -> bool:
    if isinstance(key, bool):
        return _FLAGS[fold(row.key)] is key
    if isinstance(key, str):
        return fold(row.key) == fold(key)
    return isclose(key, row.number, rel_tol=1e-12) or (axis.banded and key < row.number)


def read_table(name: str, given: Any, source: str, unverified: bool) -> Table:
    """Raises ValueError with the fix."""
    axes: dict[int, Axis] = {}
    cells: set[tuple[int, Dimension]] = set()

    def read(rows: Any, level: int) -> Any:
        if isinstance(rows, str):
            value, dimension = _cell(rows)
            cells.add((level, dimension))
            return value
        if not (isinstance(rows, Mapping) and rows):
            raise ValueError("must map each key to a value, as in {50 mm: 1.0, 80 mm: 0.8}.")
        axis, numbers = _axis(list(rows))
        if axes.setdefault(level, axis) != axis:
            raise ValueError(f"the keys {quoted(', '.join(rows))} are not of the same kind as those in the first row.")
        found = [Row(key, number, read(rows[key], level + 1)) for key, number in zip(rows, numbers, strict=True)]
        return sorted(found, key=lambda row: row.number)

    rows = read(given if isinstance(given, Mapping) else None, 0)
    if len({level for level, _ in cells}) > 1:
        raise ValueError("some values have more keys than others. Give every row the same depth.")
    if len(cells) > 1:
        raise ValueError(f"mixes {' and '.join(sorted(item.name for _, item in cells))}. Give every value its unit.")
    return Table(name, rows, list(axes.values()), cells.pop()[1], source, unverified)


def _cell(text: str) -> tuple[Any, Dimension]:
    if text.strip()[:1] not in tuple("0123456789+-−.,"):
        return text.strip(), TEXT
    try:
        return parse_quantity(text, (RATIO, *DIMENSIONS.values()))
    except ValueError as error:
        if "plain number" in str(error):
            raise ValueError(f"{quoted(text)} is not a number with a known unit, such as 0.8 or 20 mm.") from None
        raise


def _axis(keys: Sequence[str]) -> tuple[Axis, list[float]]:
    if len({fold(key) if key[:1].isalpha() else key for key in keys}) < len(keys):
        raise ValueError(f"the keys {quoted(', '.join(keys))} hold one twice, in two spellings. Keep one.")
    if all(fold(key) in _FLAGS for key in keys):
        return Axis(FLAG), [0] * len(keys)
    bands = [key.lower().startswith("up to ") for key in keys if key.lower() != "above"]
    banded = any(bands)
    if banded and not all(bands):
        raise ValueError("mixes bands and single keys. Write each as in 'up to 40 mm', and the rest as 'above'.")
    if not banded and any(key[:1].isalpha() for key in keys):
        return Axis(TEXT), [0] * len(keys)
    cells = [(inf, None) if key.lower() == "above" else _cell(key[len("up to ") * banded :]) for key in keys]
    dimension, *others = {dimension for _, dimension in cells if dimension}
    if others or dimension is TEXT:
        raise ValueError(f"the keys {quoted(', '.join(keys))} are not of one kind. Give each a number and its unit.")
    if len({number for number, _ in cells}) < len(cells):
        raise ValueError(f"the keys {quoted(', '.join(keys))} hold one twice. Keep one.")
    return Axis(dimension, banded), [number for number, _ in cells]

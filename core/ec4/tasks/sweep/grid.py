"""The values that a sweep gives to its keys."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from math import prod
from typing import Any

from ec4.errors import Fault, InputError, quoted
from ec4.reading.amend import overlap
from ec4.reading.document import field_name
from ec4.reading.schedule.table import Column
from ec4.reading.yaml_tree import folded
from ec4.tasks.solve import unit_ratio
from ec4.tasks.vary import read_key

MAX_POINTS = 1_000_000
_QUANTITY = re.compile(r"\s*([+-]?(?:\d{1,15}\.?\d{0,15}|\.\d{1,15})(?:[eE][+-]?\d{1,2})?)\s*([^\d\s.,:+;][^,:+;@]*)?")
_ITEM = re.compile(r"(?:\[[^\]]*\]|\{[^}]*\}|[^,])+")


@dataclass(frozen=True)
class Axis:
    """One key and its values: those `listed`, or `size` of them from `start` in steps."""

    key: Column
    size: int
    listed: Sequence[str] = ()
    start: Decimal = Decimal(0)
    step: Decimal = Decimal(0)
    unit: str = ""

    @cached_property
    def name(self) -> str:
        return field_name(self.key.path)

    def text(self, index: int) -> str:
        if self.listed:
            return self.listed[index]
        return _stepped_text(self.start, self.step, index, self.unit)

    def texts(self) -> list[str]:
        return list(map(self.text, range(self.size)))

    @cached_property
    def common_unit(self) -> str | None:
        """None unless all the values are numbers in one unit."""
        units = {found and found[1] for found in map(number_and_unit, self.listed)} or {self.unit}
        return units.pop() if len(units) == 1 else None

    @cached_property
    def header(self) -> str:
        return f"{self.name} [{self.common_unit}]" if self.common_unit else self.name

    def number(self, text: str) -> float | str:
        found = self.common_unit is not None and number_and_unit(text)
        return float(found[0]) if found else text


@lru_cache(maxsize=1024)
def _stepped_text(start: Decimal, step: Decimal, index: int, unit: str) -> str:
    return f"{(start + index * step).normalize() + 0:f} {unit}".rstrip()


@lru_cache(maxsize=1024)
def number_and_unit(text: str) -> tuple[Decimal, str] | None:
    found = _QUANTITY.fullmatch(text)
    return (Decimal(found[1]), (found[2] or "").strip()) if found else None


def read_axes(vary: Mapping[str, Any] | Iterable[str] | str) -> list[Axis]:
    """From a mapping of keys to values, or from texts such as `spans=6m:18m:0.5m`."""
    texts = [vary] if isinstance(vary, str) else vary
    pairs = vary.items() if isinstance(vary, Mapping) else map(_split, texts)
    axes = [_axis(read_key(key), values) for key, values in pairs]
    if not axes:
        raise InputError(Fault("a sweep needs a key to vary, as in --vary spans=6m:12m:0.5m."))
    for index, axis in enumerate(axes):
        if any(overlap(folded(axis.key.path), folded(other.key.path)) for other in axes[:index]):
            raise InputError(Fault("is varied twice. Give it once.", axis.name))
    if (size := prod(axis.size for axis in axes)) > MAX_POINTS:
        raise InputError(Fault(f"the grid has {size:,} points; the limit is {MAX_POINTS:,}. Take longer steps."))
    return axes


def indices(axes: Sequence[Axis], number: int) -> list[int]:
    """Of the point with this number. The last key runs fastest."""
    found = []
    for axis in reversed(axes):
        number, index = divmod(number, axis.size)
        found.append(index)
    return found[::-1]


def _split(text: str) -> tuple[str, str]:
    key, equals, values = text.partition("=")
    if not equals:
        raise InputError(Fault(f"{quoted(text)} gives no values. Write KEY=VALUES, as in steel.grade=S275,S355."))
    return key, values


def _axis(key: Column, values: Any) -> Axis:
    if isinstance(values, str) and ":" in values and not re.search(r"[{\[]", values):
        return _stepped(key, values)
    items = _ITEM.findall(values) if isinstance(values, str) else values if isinstance(values, Iterable) else [values]
    listed = []
    for item in items:
        listed.append(_text(item, key.unit))
        if len(listed) > MAX_POINTS:
            break
    if not listed or not all(listed):
        raise InputError(Fault("has an empty value. List them as in S275,S355.", field_name(key.path)))
    return Axis(key, len(listed), listed)


def _text(item: Any, unit: str) -> str:
    if isinstance(item, list | tuple):
        return " + ".join(_text(part, unit) for part in item)
    text = "null" if item is None else str(item).strip()
    found = number_and_unit(text)
    return f"{text} {unit}" if unit and found and not found[1] else text


def _stepped(key: Column, text: str) -> Axis:
    def refusal(problem: str) -> InputError:
        return InputError(Fault(f"{quoted(text)} {problem}, as in 6m:18m:0.5m.", field_name(key.path)))

    parts = [found for part in text.split(":") if (found := number_and_unit(part))]
    if len(parts) != 3 or text.count(":") != 2:
        raise refusal("is not a range. Give its start, end and step, with decimal points")
    unit = next((unit for _, unit in parts if unit), key.unit)
    if len({own for _, own in parts if own} | {key.unit} - {""}) > 1 and not all(own for _, own in parts):
        raise refusal("leaves a unit in doubt. Give each number its own")
    factors = [1.0 if own in ("", unit) else unit_ratio(own, unit) for _, own in parts]
    if None in factors:
        raise refusal("mixes units of different quantities. Use one")
    start, end, step = (number * Decimal(f"{factor:.12g}") for (number, _), factor in zip(parts, factors, strict=True))
    if not step or (end - start) * step < 0:
        raise refusal("never reaches its end. Give a step towards it")
    return Axis(key, int((end - start) / step) + 1, (), start, step, unit)

"""Parameters: values that a rule set fixes and an annex may change."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ec4.dimension import Dimension
from ec4.errors import Fault, fold, quoted, suggest

NO_ROW = ""


@dataclass(frozen=True)
class Setting:
    """The value that one pack gives to a parameter, or to one row of a table."""

    value: Any
    pack: str
    source: str = ""
    unverified: bool = False
    layer: int = 0
    every_row: bool = False
    """Whether it was written as one value for a whole table."""


@dataclass(frozen=True, eq=False)
class Parameter:
    """A value that an edition recommends and an annex may set."""

    symbol: str
    title: str
    reference: str
    dimension: Dimension
    pack: str
    recommended: Mapping[str, Setting] = field(default_factory=dict)
    """By row. A single value is the row NO_ROW."""
    by: str = ""
    """For a table: the member's choice that picks the row, such as a load's category."""
    follows: str = ""
    """The parameter whose value this one takes, unless it is set in the same layer or a later one."""
    choices: tuple[str, ...] = ()
    plausible: tuple[float, float] | None = None
    safer: Literal["higher", "lower", ""] = ""
    national: bool = True
    also: tuple[str, ...] = ()
    """Other names in an annex. `a.b` is the key b under a, and `a[2]` the second item of a list there."""
    spellings: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Other names for a choice, or for one row or several."""
    hint: str = ""
    """Advice to the author of an annex."""
    divides: str = ""
    """The length that the number divides, so that 500 may be written L/500."""
    where: Fault | None = None
    """Its file, line and field, for an error message."""
    cap: str = ""
    """The parameter that takes the limit if it is given as a length. The number is then 0, for none."""
    usual: str = ""
    """The row for a member that does not make the choice."""
    moves: tuple[str, ...] = ()
    """Checks whose result it must change."""
    relaxed_by_row: tuple[str, ...] = ()
    """Member types for which one value for the whole table counts only if it is on the safe side."""

    def named(self, given: object, names: Iterable[str]) -> list[str]:
        """The rows or choices that a text stands for."""
        spelled = {**self.spellings, **{name: (name,) for name in names}}
        # A number such as 6.10 loses its last zero on the way through JSON or Python.
        number = isinstance(given, float)
        found = (key for key in spelled if fold(str(given)) in (fold(key), key.rstrip("0") if number else None))
        return list(spelled.get(next(found, ""), ()))

    def less_safe(self, row: str, value: Any) -> bool:
        """Whether a value lies on the unsafe side of the recommended one. Choices rank in the order listed."""
        return row in self.recommended and self.relaxes(value, self.recommended[row].value)

    def relaxes(self, value: Any, other: Any) -> bool:
        if not self.safer or (self.choices and value not in self.choices):
            return False
        given, before = map(self.choices.index, (value, other)) if self.choices else (value, other)
        return bool(given < before if self.safer == "higher" else given > before)

    def show(self, value: Any) -> str:
        return f"{self.divides}/{value:g}" if self.divides and value else self.dimension.show(value)

    def parse(self, given: object) -> Any:
        """A value as written in a file, in N and mm. Raises ValueError with the fix."""
        if self.choices:
            if found := self.named(given, self.choices):
                return found[0]
            raise ValueError(f"{quoted(given)} is not a choice for {self.symbol}. {suggest(str(given), self.choices)}")
        divided = self.divides and isinstance(given, str)
        value = self.dimension.parse(
            re.sub(rf"(?i)^\s*({re.escape(self.divides)}|span|1)\s*/", "", str(given)) if divided else given
        )
        if self.plausible and self.implausible(value) and not (self.cap and value == 0):
            low, high = map(self.dimension.show, self.plausible)
            raise ValueError(f"{quoted(given)} is not plausible for {self.symbol}. Give a value from {low} to {high}.")
        return value

    def implausible(self, value: Any) -> str:
        """Why the parameter cannot have a value, if it cannot."""
        if self.choices:
            return "" if value in self.choices else f"which is not one of {', '.join(self.choices)}"
        if self.plausible and not self.plausible[0] <= value <= self.plausible[1]:
            return "outside the plausible range of {} to {}".format(*map(self.dimension.show, self.plausible))
        return ""


@dataclass(frozen=True)
class Amendment:
    """A pack's entry for a parameter that an earlier layer declares, as written."""

    symbol: str
    row: str
    """The keys below the symbol, joined by dots."""
    given: object
    source: str
    unverified: bool
    where: Fault
    """The file, line and field, for an error message."""

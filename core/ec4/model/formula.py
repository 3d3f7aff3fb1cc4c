"""A clause that is written in a YAML file: a formula, a requirement or a text, with its condition."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from math import isfinite
from typing import Any, NamedTuple

from ec4.dimension import Dimension
from ec4.errors import Fault, InputError, quoted, suggest
from ec4.model.condition import Condition
from ec4.model.expression.evaluate import compared, evaluate
from ec4.model.expression.measure import Measure, advice, alike, is_zero, powers, worded
from ec4.model.expression.syntax import Expr, FormulaError, parse, units
from ec4.model.expression.table import Table
from ec4.model.parameter import Parameter
from ec4.model.roles import Category, Role
from ec4.model.signals import NotVerified
from ec4.model.signature import Kind
from ec4.units import COUNT, FLAG, RATIO, TEXT

ANYWHERE = "*"
"""In a clause's `at`: the plan finds its places."""


class Fit(NamedTuple):
    """What a rule set makes of a formula."""

    dimension: Dimension = RATIO
    replaces: bool = False
    at: tuple[str, ...] = (ANYWHERE,)
    category: Category = "strength"
    parameter: Parameter | None = None
    """The one that it replaces, whose range it must keep."""
    signed: bool = True
    title: str = ""
    """That of the rule which it replaces, if it has none."""
    apart_from: tuple[str, ...] = ()
    """The member types in which one of its symbols means something else."""


@dataclass(frozen=True, eq=False)
class Formula:
    """As its file gives it. It is parsed when a rule set needs it."""

    name: str
    pack: str
    role: Role
    section: str
    """The key of the file under which it stands."""
    body: str
    """The formula, the requirement or the text."""
    lines: Mapping[str, Fault]
    """Where each of its keys is in the file. The entry itself is under "" and its body under "body"."""
    when: str = ""
    title: str = ""
    source: str = ""
    unverified: bool = False
    at: tuple[str, ...] = ()
    units: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""
    category: Category | None = None
    of: tuple[str, ...] = ()
    key: str = ""
    tables: Mapping[str, Table] = field(default_factory=dict)
    clauses: dict[Fit, Any] = field(default_factory=dict, init=False, repr=False)
    """Those that `clause_of` has made of it."""

    @property
    def symbol(self) -> str:
        return self.name.partition("__")[0]

    def fault(self, key: str, message: str) -> InputError:
        return InputError(replace(self.lines.get(key) or self.lines[""], message=message))

    def _parse(self, key: str, text: str) -> Expr:
        try:
            return parse(text)
        except FormulaError as error:
            raise self.fault(key, str(error)) from None

    @cached_property
    def tree(self) -> Expr | None:
        return self._parse("body", self.body) if self.role in ("value", "check") else None

    @cached_property
    def tests(self) -> tuple[Expr, ...]:
        """The parts of the condition that `and` joins. Each is tried only if those before it hold."""
        tree = self._parse("when", self.when) if self.when else None
        return () if tree is None else tree.args if tree.op == "and" else (tree,)

    def trees(self) -> Iterator[tuple[str, Expr]]:
        yield from [("body", self.tree)] if self.tree else ()
        yield from (("when", test) for test in self.tests)

    @cached_property
    def arguments(self) -> tuple[str, ...]:
        return self.tree.symbols() if self.tree else ()

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """All that it reads. Its own symbol stands for the value that it replaces."""
        return tuple(dict.fromkeys(symbol for _, tree in self.trees() for symbol in tree.symbols()))

    @cached_property
    def tables_read(self) -> list[Table]:
        names = {item.name for _, tree in self.trees() for item in tree.walk() if item.op in ("lookup", "interpolate")}
        return [table for name, table in self.tables.items() if name in names]

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return tuple(Condition(test.text, test.symbols(), partial(self._holds, test)) for test in self.tests)

    @property
    def limit(self) -> tuple[Expr, Expr] | None:
        """Of a requirement that is one inequality: its effect and its resistance."""
        tree = self.tree
        if self.role != "check" or tree is None or len(tree.signs) != 1 or tree.signs[0] in ("==", "!="):
            return None
        return (tree.args[0], tree.args[1]) if tree.signs[0].startswith("<") else (tree.args[1], tree.args[0])

    def texts(self) -> Iterator[tuple[str, str, str]]:
        """Each symbol that is compared with a text or given one, as (key, symbol, text)."""
        if self.tree and self.tree.op == "text":
            yield "body", self.symbol, self.tree.value
        for key, tree in self.trees():
            for test in (item for item in tree.walk() if item.op in ("compare", "in")):
                symbols = [item.name for item in test.args if item.op == "symbol"]
                yield from ((key, symbol, item.value) for symbol in symbols for item in test.args if item.op == "text")

    def renamed(self, symbol: str) -> "Formula":
        """The same rule for another symbol."""
        swap = partial(re.sub, rf"\b{self.symbol}\b", symbol)
        name = symbol + self.name.removeprefix(self.symbol)
        stated = {swap(key): unit for key, unit in self.units.items()}
        return replace(self, name=name, body=swap(self.body), when=swap(self.when), units=stated)

    def measure(self, kinds: Mapping[str, Kind], replaced: Kind | None) -> Dimension:
        """The dimension of its value, or of a check's effect, if its symbols are of these kinds."""
        for key, tree in self.trees():
            for symbol in tree.symbols():
                dimension = kinds[symbol].dimension
                if kinds[symbol].series or not (dimension.numeric or dimension in (TEXT, FLAG)):
                    raise self.fault(key, f"{symbol} is not a single value. Use a value that comes from it.")
        given = {symbol: kind.dimension for symbol, kind in kinds.items()}
        key = "when"
        try:
            for test in self.tests:
                Measure(given, self.tables).condition(test)
                if not test.symbols():
                    raise FormulaError(f"{quoted(test.text)} reads no symbol, so it is the same for every member.")
            key = "units"
            plain = dict.fromkeys(self._stated(given), RATIO)
            key = "body"
            return self._result(Measure(given | plain, self.tables), replaced)
        except FormulaError as error:
            raise self.fault(key, str(error)) from None

    def _stated(self, given: Mapping[str, Dimension]) -> Iterator[str]:
        for symbol, unit in self.units.items():
            if symbol not in self.arguments:
                raise FormulaError(f"the formula does not read {quoted(symbol)}. {suggest(symbol, self.arguments)}")
            if not alike(given[symbol], units()[unit][1]):
                raise FormulaError(f"{symbol} is {worded(given[symbol])}, which cannot be given in {unit}.")
            yield symbol

    def _result(self, measure: Measure, replaced: Kind | None) -> Dimension:
        tree = self.tree
        if tree is None:
            return TEXT
        if self.role == "check":
            measure.condition(tree)
            return measure.shared(tree) if self.limit else FLAG
        found = measure.of(tree)
        if self.unit:
            if not found.numeric or powers(found):
                fix = "State the unit of each symbol under 'units', or leave 'unit' out."
                raise FormulaError(f"is {worded(found)} already, so it cannot be taken in {self.unit}. {fix}")
            found = units()[self.unit][1]
        if replaced is None:
            return found
        wanted = replaced.dimension
        if replaced.series or not (wanted.numeric or wanted in (TEXT, FLAG)):
            raise FormulaError(f"{self.symbol} is not a single value, so no formula can replace it.")
        if not (alike(found, wanted) or (is_zero(tree) and wanted.numeric and not self.unit)):
            fix = advice(found, wanted, tree)
            raise FormulaError(f"is {worded(found)}, but {self.symbol} is {worded(wanted)}. {fix}".rstrip())
        return wanted

    def in_stated_units(self, values: Sequence[Any]) -> dict[str, Any]:
        named = dict(zip(self.arguments, values, strict=True))
        return named | {symbol: named[symbol] / units()[unit][0] for symbol, unit in self.units.items()}

    def _evaluate(self, tree: Expr, values: Mapping[str, Any]) -> Any:
        try:
            return evaluate(tree, values, self.tables)
        except ArithmeticError as error:
            raise self._no_value(str(error)) from None

    def _no_value(self, why: str) -> NotVerified:
        return NotVerified(f"the formula of {self.pack} for {self.symbol} {why}")

    def _holds(self, test: Expr, *values: Any) -> Any:
        return self._evaluate(test, dict(zip(test.symbols(), values, strict=True)))

    def run(self, fit: Fit, *values: Any) -> Any:
        if self.tree is None:
            return self.body
        named = self.in_stated_units(values)
        if limit := self.limit:
            effect, resistance = (self._evaluate(side, named) for side in limit)
            # A ratio says nothing where the limit is not above zero, or where a strict one is just reached.
            strict_tie = "=" not in self.tree.signs[0] and compared(effect, "==", resistance)
            if resistance > 0 and not strict_tie:
                return effect, resistance
        value = self._evaluate(self.tree, named)
        if self.unit and not isfinite(value := value * units()[self.unit][0]):
            raise self._no_value("overflows")
        return self._kept(value, fit, named.get(self.symbol, 0)) if self.role == "value" else value

    def _kept(self, value: Any, fit: Fit, before: Any) -> Any:
        """The clauses that read a value rely on its range."""
        if fit.parameter and (why := fit.parameter.implausible(value)):
            raise self._no_value(f"gives {fit.parameter.dimension.show(value)}, {why}")
        if isinstance(value, str | bool):
            return value
        if value < 0 <= before and not fit.signed:
            raise self._no_value("gives a value below zero")
        if fit.dimension is COUNT and value % 1:
            raise self._no_value(f"gives {value:g}, which is not a whole number")
        return int(value) if fit.dimension is COUNT else float(value)

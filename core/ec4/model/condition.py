"""The conditions under which a clause applies."""

import ast
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from keyword import iskeyword
from operator import not_, truth
from typing import Any

from ec4 import units
from ec4.errors import RuleError

_GLOBALS: dict[str, Any] = {name: unit for name, unit in vars(units).items() if isinstance(unit, units.Unit)}
del _GLOBALS["m"]  # too good a symbol to give away
_GLOBALS |= {"min": min, "max": max, "abs": abs}
_WORDS = re.compile(r"""'[^']*'|"[^"]*"|[\d.]\w*|(\w+)""")
"""Finds names, and an empty text for each string, number or attribute."""


@dataclass(frozen=True, eq=False)
class Condition:
    """One test on the values of some symbols."""

    text: str
    symbols: tuple[str, ...]
    holds: Callable[..., Any]

    def describe(self, shown: Sequence[str]) -> str:
        """The condition with the values that decided it."""
        found = ", ".join(f"{symbol} = {text}" for symbol, text in zip(self.symbols, shown, strict=True))
        return f"{self.text} (here {found})"


@cache
def parse_conditions(text: str) -> tuple[Condition, ...]:
    """The parts of a condition that `and` joins. The text comes from a pack's source code, never from a file."""
    if _is_flag(text):
        return (_compile(text),)
    try:
        tree = ast.parse(text, mode="eval").body
    except SyntaxError as error:
        raise RuleError(f"The condition '{text}' is not a Python expression: {error.msg}.") from None
    parts = tree.values if isinstance(tree, ast.BoolOp) and isinstance(tree.op, ast.And) else [tree]
    return tuple(_compile(ast.unparse(part)) for part in parts)


def _is_flag(text: str) -> bool:
    """Most conditions are one name, with or without `not`, and need no compiler."""
    name = text.removeprefix("not ")
    return name.isidentifier() and not iskeyword(name) and name not in _GLOBALS


@cache
def _compile(text: str) -> Condition:
    if _is_flag(text):
        return Condition(text, (text.removeprefix("not "),), not_ if text.startswith("not ") else truth)
    names = (node.id for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Name))
    symbols = tuple(dict.fromkeys(name for name in names if name not in _GLOBALS))
    return Condition(text, symbols, eval(f"lambda {', '.join(symbols)}: {text}", dict(_GLOBALS)))


@cache
def symbols_in(conditions: tuple[str, ...]) -> tuple[str, ...]:
    words = (word for text in conditions for word in _WORDS.findall(text))
    return tuple(dict.fromkeys(word for word in words if word and word not in _GLOBALS and not iskeyword(word)))


@cache
def texts_in(condition: str) -> tuple[tuple[str, str], ...]:
    tests = ast.walk(ast.parse(condition)) if "'" in condition else ()
    return tuple(
        (test.left.id, node.value)
        for test in tests
        if isinstance(test, ast.Compare) and isinstance(test.left, ast.Name)
        for node in ast.walk(test)
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    )

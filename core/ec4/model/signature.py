"""Reads a clause's inputs and output from its annotations."""

import collections.abc
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from inspect import CO_VARARGS, CO_VARKEYWORDS
from types import NoneType, UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from ec4.dimension import Dimension
from ec4.errors import RuleError, described
from ec4.units import COUNT, FLAG, RATIO, TEXT

_PLAIN: dict[Any, Dimension] = {str: TEXT, bool: FLAG, int: COUNT, float: RATIO, NoneType: TEXT}
_ALIASES: dict[int, tuple[Any, str]] = {}
"""By an annotation's id, as its hash is slow: itself, which keeps the id taken, and the symbol that it names."""


@dataclass(frozen=True)
class Reach:
    """Where an argument is read."""

    link: str
    symbol: str
    many: bool


def at(link: str, symbol: str = "") -> Reach:
    """Read the argument at the place that `link` names. `symbol` defaults to the argument's name."""
    return Reach(link, symbol, many=False)


def each(link: str, symbol: str = "") -> Reach:
    """Read the argument at every place that `link` names, leaving out those where it does not apply."""
    return Reach(link, symbol, many=True)


class Kind(NamedTuple):
    """The type of a value: its dimension, and whether it is a series of them."""

    dimension: Dimension
    series: bool = False

    def __str__(self) -> str:
        return f"a series of {self.dimension.name}" if self.series else self.dimension.name

    def accepts(self, other: "Kind") -> bool:
        return self == other or (self.series == other.series and (self.dimension, other.dimension) == (RATIO, COUNT))


class Argument(NamedTuple):
    name: str
    symbol: str
    kind: Kind | None
    optional: bool = False
    link: str = ""
    many: bool = False


@cache
def _record(cls: type) -> Dimension:
    return Dimension(cls.__name__)


def unwrap(annotation: Any) -> tuple[Any, list[Any], bool]:
    """The bare type, its metadata, and whether None is allowed."""
    metadata: list[Any] = []
    optional = False
    while True:
        # The attributes of an alias are several times quicker to read than `get_origin` and `get_args` are.
        parts = getattr(annotation, "__args__", ())
        if parts and (more := getattr(annotation, "__metadata__", ())):
            annotation = parts[0]
            metadata += more
        elif parts and NoneType in parts and len(parts) == 2 and get_origin(annotation) in (Union, UnionType):
            annotation, optional = parts[parts[0] is NoneType], True
        else:
            return annotation, metadata, optional


def kind_of(annotation: Any) -> Kind:
    bare, metadata, _ = unwrap(annotation)
    for item in metadata:
        if isinstance(item, Dimension):
            return Kind(item)
    origin = get_origin(bare)
    if origin in (tuple, list, collections.abc.Sequence):
        return Kind(kind_of(get_args(bare)[0]).dimension, series=True)
    if origin is Literal:
        return Kind(TEXT)
    return Kind(_PLAIN.get(bare) or _record(origin or bare))


def read_signature(function: Callable[..., Any]) -> tuple[tuple[Argument, ...], Kind]:
    name = f"{function.__module__}.{function.__name__}"
    hints = function.__annotations__
    if str in map(type, hints.values()):
        try:
            hints = get_type_hints(function, include_extras=True)
        except Exception as error:
            raise RuleError(f"{name}: a type cannot be read ({described(error)}).") from None
    while function.__code__.co_flags & CO_VARARGS and hasattr(function, "__wrapped__"):
        function = function.__wrapped__
    code = function.__code__
    names = code.co_varnames[: code.co_argcount]
    if code.co_kwonlyargcount or code.co_flags & (CO_VARARGS | CO_VARKEYWORDS) or not hints.keys() >= set(names):
        raise RuleError(f"{name}: every argument must be a plain one with a type, such as Length.")
    if "return" not in hints:
        raise RuleError(f"{name}: declare the type of the result, such as '-> Length'.")
    return tuple([_argument(name, hints[name]) for name in names]), _result(hints["return"])


def plain_symbols(function: Callable[..., Any]) -> list[str] | None:
    """The symbols that a function reads, at a fraction of the cost of its signature. None if that is needed."""
    hints, symbols = getattr(function, "__annotations__", {}), []
    for name, hint in hints.items():
        if name != "return":
            if (known := _ALIASES.get(id(hint))) is None:
                if isinstance(hint, str):
                    return None
                reaches = [item.symbol for item in unwrap(hint)[1] if isinstance(item, Reach)]
                known = _ALIASES[id(hint)] = hint, reaches[0] if reaches else ""
            symbols.append(known[1] or name)
    return symbols if "return" in hints and len(symbols) == function.__code__.co_argcount else None


@cache
def _result(annotation: Any) -> Kind:
    return kind_of(annotation or NoneType)


@cache
def _argument(name: str, annotation: Any) -> Argument:
    bare, metadata, optional = unwrap(annotation)
    reach = next((item for item in metadata if isinstance(item, Reach)), Reach("", "", many=False))
    kind = kind_of(get_args(bare)[0] if reach.many else annotation)
    return Argument(name, reach.symbol or name, kind, optional, reach.link, reach.many)

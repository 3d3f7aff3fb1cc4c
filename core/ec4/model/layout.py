"""A member as the engine sees it: places, and the inputs given at them."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import cache, lru_cache
from types import NoneType
from typing import Any, NamedTuple, TypeVar

from ec4.model.keys import Block, Input
from ec4.model.other import Other, Others
from ec4.model.signature import kind_of

ROOT = ""
T = TypeVar("T")
Link = str | Sequence[str] | None


class Entry(NamedTuple):
    """An input at a place. `origin` is input, default or, for a key that was left out, missing."""

    input: Input
    place: str
    field: str
    origin: str


class Shape(NamedTuple):
    """Everything but the values: members of one shape share a plan."""

    places: tuple[Any, ...]
    links: tuple[Any, ...]
    entries: tuple[Any, ...]

    def __hash__(self) -> int:
        # Most items of equal shapes are the very same objects, so comparing them costs far less than hashing them.
        return hash((len(self.places), len(self.links), len(self.entries)))


class Layout:
    """What a member's `describe` fills in. A place is known by its label; the member as a whole is ROOT."""

    def __init__(self, member_type: str, others: Others | None = None, complete: bool = True) -> None:
        self.complete = complete
        """False if only some values are asked for, so that a key which is left out may still be meant."""
        self.others = others
        """Opens the members that this one names."""
        self.taken: dict[str, tuple[Other, str]] = {}
        """For the id of each input that another member gave: that member, and the value's id there."""
        self.places: list[tuple[str, tuple[str, ...], tuple[str, ...]]] = [(ROOT, (member_type,), ())]
        self.links: list[tuple[str, str, str | tuple[str, ...] | None]] = []
        self.entries: list[tuple[Input, str, str, str]] = []
        self.values: list[Any] = []
        self.parts: dict[tuple[str, Callable[..., object]], Layout] = {}
        """What `regardless_of` has added, here or for an earlier member that differs in that key alone."""
        self._basis: object = None

    def place(self, label: str, *kinds: str, within: Sequence[str] = (), **links: Link) -> str:
        """Add a place, or more kinds to one. Clauses declared `at` one of the kinds run there.

        A symbol that the place lacks is read from the places it lies `within`, nearest first, and last from ROOT.
        """
        self.places.append((label, kinds, tuple(within)))
        if links:
            self.link(label, **links)
        return label

    def link(self, label: str, /, **links: Link) -> None:
        """Name other places, for `at` and `each`. Places within this one see the links too."""
        for name, to in links.items():
            self.links.append((label, name, to if to is None or isinstance(to, str) else tuple(to)))

    def repeat(self, add: Callable[..., T], *arguments: Hashable) -> T:
        """As `add(layout, *arguments)`, which may depend on nothing else: what it adds is kept for the next member."""
        part, returned = _added(add, arguments)
        self._join(part)
        return returned

    def regardless_of(self, key: str, add: Callable[..., object], *arguments: Any, but: object = None) -> None:
        """As `add(layout, *arguments)`, which may not depend on this top-level key: a sweep over it adds it once.

        `but` is what it does take from that key. It is added anew when that differs.
        """
        part = self.parts.get((key, add))
        if part is None or part._basis != but:
            part = self.parts[key, add] = Layout("", self.others, self.complete)
            part._basis = but
            add(part, *arguments)
        self._join(part)

    def _join(self, part: "Layout") -> None:
        self.places += part.places[1:]
        self.links += part.links
        self.entries += part.entries
        self.values += part.values

    def labels(self, kind: str) -> list[str]:
        """The places of a kind that have been added so far."""
        return list(dict.fromkeys([label for label, kinds, _ in self.places if kind in kinds]))

    def give(
        self,
        symbol: str,
        value: Any,
        kind: Any,
        title: str,
        *,
        at: str = ROOT,
        field: str = "",
        default: bool = False,
        assumed: bool = False,
    ) -> None:
        """Add one input of type `kind`. None says that it was left out, and `field` names the key to add."""
        origin = "missing" if value is None else "default" if default else "input"
        # An annotated type is slow to hash, so the last one under these words is tried first.
        known = _LAST_INPUTS.get(words := (symbol, title, assumed))
        if known is None or known[0] is not kind:
            known = _LAST_INPUTS[words] = kind, _input(symbol, kind, title, assumed)
        self.entries.append((known[1], at, field, origin))
        self.values.append(value)

    def take(self, symbol: str, other: Other, theirs: tuple[str, str], kind: Any, title: str, at: str = ROOT) -> None:
        """Add an input that is another member's value, named by its symbol and place. The trace follows it there."""
        self.taken[value_id(symbol, at)] = other, value_id(*theirs)
        title = f"{title} ({value_id(*theirs)} of {other.name})"
        self.give(symbol, other.value(*theirs), kind, title, at=at, field=other.field)

    def read(self, block: Block, at: str = ROOT, path: str = "") -> None:
        """Add every field of the block that has a symbol, and those of the blocks in it. Lists are left alone."""
        self._read(type(block), block, at, f"{path}." if path else "")

    def _read(self, cls: type[Block], block: Block | None, at: str, prefix: str) -> None:
        entries, blocks = _entries(cls, prefix, at)
        data, stated = (block.__dict__, block.model_fields_set) if block else (defaultdict(NoneType), set())
        for key, missing, given, default in entries:
            self.values.append(value := data[key])
            self.entries.append(missing if value is None else given if key in stated else default)
        for key, inner_prefix, inner in blocks:
            self._read(inner, data[key], at, inner_prefix)

    def forget(self, fields: Sequence[str]) -> None:
        """Treat these fields as left out, so that a default does not stand in for a faulty value."""
        for index, (spec, at, field, _) in enumerate(self.entries):
            if any(field == name or field.startswith((f"{name}.", f"{name}[")) for name in fields):
                self.entries[index], self.values[index] = (spec, at, field, "missing"), None

    def shape(self) -> Shape:
        return Shape(tuple(self.places), tuple(self.links), tuple(self.entries))


_LAST_INPUTS: dict[tuple[str, str, bool], tuple[Any, Input]] = {}


@lru_cache(maxsize=1024)
def _added(add: Callable[..., object], arguments: tuple[Hashable, ...]) -> tuple[Layout, Any]:
    return (layout := Layout("")), add(layout, *arguments)


@lru_cache(maxsize=1024)
def _entries(cls: type[Block], prefix: str, at: str) -> tuple[list[Any], list[tuple[str, str, type[Block]]]]:
    """Each key with its entry for each origin. Shapes that share these objects are quick to compare."""
    inputs, blocks = cls.contents(prefix)
    origins = ("missing", "input", "default")
    return [(key, *[(spec, at, field, origin) for origin in origins]) for key, field, spec in inputs], blocks


@cache
def _input(symbol: str, kind: Any, title: str, assumed: bool) -> Input:
    return Input(symbol, kind_of(kind), title, assumed)


def value_id(symbol: str, place: str) -> str:
    """`M_Ed` at "composite stage, span 1" is `M_Ed@composite-stage/span-1`."""
    return f"{symbol}@{_slug(place)}" if place else symbol


def normal_id(name: str) -> str:
    """An id as the trace spells it, whether its place was written as a label or as in an id."""
    symbol, _, place = name.partition("@")
    return value_id(symbol.strip(), place.strip())


@cache
def _slug(place: str) -> str:
    return re.sub(r"\s+", "-", re.sub(r"\s*,\s*", "/", place))

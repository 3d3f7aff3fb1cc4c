"""The nodes of a plan. Each owns one slot in the list of values that a run fills."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ec4.cached import cached_property
from ec4.engine.stacking.rules import Determined, Rule
from ec4.model.condition import Condition
from ec4.model.layout import Entry, value_id
from ec4.model.parameter import Setting
from ec4.model.signals import Absent
from ec4.model.signature import Argument, Kind


@dataclass(eq=False, repr=False, kw_only=True)
class Node:
    """Something that has a value, or a reason to lack one."""

    symbol: str = ""
    place: str = ""
    kind: Kind
    slot: int = -1

    @cached_property
    def id(self) -> str:
        return value_id(self.symbol, self.place)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.id}>"

    def needs(self) -> list["Node"]:
        return []


class Rejected(NamedTuple):
    """A clause that the member's choices ruled out before the run."""

    rule: Rule
    reason: str
    deciders: tuple[Node, ...]


@dataclass(eq=False, repr=False, kw_only=True)
class Given(Node):
    """An input or default of the member, at `index` in its layout."""

    entry: Entry
    index: int
    displaces: "Fixed | Rule | None" = None
    """The annex's value or formula that it stands in for."""


@dataclass(eq=False, repr=False, kw_only=True)
class Pinned(Node):
    """A value that the override `key` puts in the place of `instead_of`."""

    key: str
    instead_of: Node


@dataclass(eq=False, repr=False, kw_only=True)
class Fixed(Node):
    """A parameter. In a table, `key` picked the row."""

    determined: Determined
    setting: Setting
    row: str = ""
    key: Node | None = None
    presumes: Given | None = None
    """The key that was left out, if another row would have given another value."""

    def needs(self) -> list[Node]:
        return [self.key] if self.key else []


@dataclass(eq=False, repr=False, kw_only=True)
class Blank(Node):
    """Known before the run to have no value."""

    absent: Absent
    rule: Rule | None = None
    deciders: list[Node] = field(default_factory=list)

    def needs(self) -> list[Node]:
        return self.deciders


@dataclass(eq=False, repr=False, kw_only=True)
class Gate(Node):
    """A condition on computed values. It is tested only if the gate before it is open."""

    condition: Condition
    reads: list[Node]
    gate: "Gate | None"

    def needs(self) -> list[Node]:
        return [self.gate, *self.reads] if self.gate else self.reads


@dataclass(eq=False, repr=False, kw_only=True)
class Gather(Node):
    """The values of one symbol at several places."""

    reads: list[Node]

    def needs(self) -> list[Node]:
        return self.reads


@dataclass(eq=False, repr=False, kw_only=True)
class Call(Node):
    """One clause at one place."""

    rule: Rule
    pending: list[Condition] = field(default_factory=list)
    """The conditions that need computed values."""
    met: list[tuple[Condition, list[Node]]] = field(default_factory=list)
    rejected: list[Rejected] = field(default_factory=list)
    gate: Gate | None = None
    bound: list[tuple[Argument, Node]] = field(default_factory=list)
    bears_on: Sequence[Node] = ()
    """Of an assumption: the nodes that carry it to their readers."""
    goals: Sequence[Node] = ()
    """Of a search: the nodes whose worst it seeks."""
    tried: Collection[Node] = ()
    """Of a search: the nodes that are worked out for each candidate."""
    weighed: Sequence[Node] = ()
    """Of a search: all else that those read."""

    def deciders(self) -> list[Node]:
        """The choices that selected this clause."""
        if not (self.met or self.rejected):
            return []
        against = [node for item in self.rejected for node in item.deciders]
        return [*(node for _, nodes in self.met for node in nodes), *against]

    def needs(self) -> list[Node]:
        gates = [self.gate] if self.gate else []
        return [*self.deciders(), *gates, *[node for _, node in self.bound], *self.weighed]


@dataclass(eq=False, repr=False, kw_only=True)
class Select(Node):
    """Clauses for one value whose conditions are settled during the run, latest layer first."""

    options: list[Call]
    otherwise: Node | None = None

    def needs(self) -> list[Node]:
        return [*self.options, *([self.otherwise] if self.otherwise else [])]

    def gates(self) -> list[Gate]:
        """It looks at these too, to tell two options that both apply from one whose condition is undecided."""
        return [call.gate for call in self.options if call.gate]


def rule_of(node: Any) -> Rule | None:
    """The clause that declares what a node is."""
    if isinstance(node, Pinned):
        return rule_of(node.instead_of)
    if isinstance(node, Select):
        return node.options[0].rule
    return node.rule if isinstance(node, Call | Blank) else None

"""Orders the nodes that a request needs. A plan is made once per rule set and member shape, then reused."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter
from typing import Any, Literal, NamedTuple, Protocol, TypeVar
from weakref import WeakKeyDictionary

import networkx as nx

from ec4.engine.planning.node import Blank, Call, Fixed, Gate, Gather, Given, Node, Pinned, Select, rule_of
from ec4.engine.planning.placing import cycle_error
from ec4.engine.planning.search import enclose, goals_of
from ec4.engine.planning.wiring import Wiring
from ec4.engine.stacking.rules import RuleSet
from ec4.errors import quoted, suggest
from ec4.model.layout import Layout, normal_id
from ec4.model.signals import Absent
from ec4.units import FLAG, TEXT

PLANS_KEPT = 128
T = TypeVar("T")
Wanted = tuple[str, ...] | Literal["verdicts"] | None
"""Values by name; the checks alone; or, if None, the checks with their remarks and the values that no check needs."""
Picker = Callable[[Any], Sequence[Any]]
"""Takes the values of some slots from a run."""

Step = tuple[int, Callable[..., Any] | None, int, tuple[int, ...], Picker, frozenset[int], int | None, int, Node]
"""A plain tuple, which unpacks several times faster than a named one:

- the slot to fill;
- the function, or None where the run has to decide what to do;
- its arguments: how many, their slots, what picks their values, and the slots as a set;
- the slot of the condition under which the step runs, if any;
- what the function returns: ANYTHING, a NUMBER or the TRUTH of a condition;
- the node.
"""
ANYTHING, NUMBER, TRUTH = range(3)


class Readers(Protocol):
    """For each slot, those of the steps that read it."""

    def __getitem__(self, slot: int, /) -> Sequence[int]: ...


class Trial(NamedTuple):
    """What a search runs for each candidate."""

    steps: list[Step]
    readers: dict[int, list[int]]
    """Among these steps, for every slot that they read or fill."""
    read: list[int]
    """The slots that they read and do not fill, the candidate's aside."""
    values: Picker
    """Of those slots."""
    goals: list[Node]


@dataclass(eq=False, repr=False)
class Plan:
    """The steps of a run, and what they fill."""

    nodes: list[Node]
    """In an order that has each node after those it needs."""
    steps: list[Step]
    inputs: int
    """How many slots the member's own values take."""
    start: list[Any]
    """The slots that follow the member's own values, as they are before the first step."""
    absent: frozenset[int]
    given: list[Given]
    pinned: list[Pinned]
    targets: list[Node]
    checks: list[Node]
    notes: list[Node]
    remarks: list[Node]
    """The assumptions, and what is not checked."""
    asides: list[Call]
    """The notes, remarks and guards. No check reads them, so none would show that one has broken down."""
    visible: set[Node]
    """The nodes that are values or checks, as against the parts that one of them is made of."""
    slips: list[str]
    """Warnings of formulas that have less effect than their author may think."""
    routes: dict[Any, dict[str, Any]] = field(default_factory=dict, init=False)
    """What the trace has worked out about who reads whom, by the branches that a run took. It holds no value."""
    overlaps: WeakKeyDictionary["Plan", Any] = field(default_factory=WeakKeyDictionary, init=False)
    """What it has in common with the plans of earlier runs."""
    _trials: dict[Call, Trial] = field(default_factory=dict, init=False)

    def trial(self, search: Call) -> Trial:
        if search not in self._trials:
            steps = [step for step in self.steps if step[-1] in search.tried]
            readers = _readers(steps, [search.slot, *(step[0] for step in steps)])
            read = sorted({self.inputs, *readers} - {search.slot, *(step[0] for step in steps)})
            goals = [goal for goal in search.goals if goal in search.tried]
            self._trials[search] = Trial(steps, {self.inputs: []} | readers, read, picker(read), goals)
        return self._trials[search]

    @cached_property
    def step_at(self) -> dict[int, Step]:
        """By slot. Slots rise in the order of calculation."""
        return {step[0]: step for step in self.steps}

    @cached_property
    def size(self) -> int:
        return self.inputs + len(self.start)

    @cached_property
    def readers(self) -> dict[int, list[int]]:
        """For each slot, those of the steps that read it."""
        return _readers(self.steps, range(self.size))

    @cached_property
    def run_checks(self) -> tuple[list[Node], Picker]:
        """The checks that the member's choices do not rule out, and what picks their values."""
        nodes: list[Node] = [node for node in self.checks if isinstance(node, Call | Select)]
        return nodes, picker([node.slot for node in nodes])


def _readers(steps: Iterable[Step], slots: Iterable[int]) -> dict[int, list[int]]:
    found: dict[int, list[int]] = {slot: [] for slot in slots}
    for slot, *_, node in steps:
        for needed in dict.fromkeys([*node.needs(), *(node.gates() if isinstance(node, Select) else ())]):
            found.setdefault(needed.slot, []).append(slot)
    return found


class UnknownName(LookupError):
    """A request or an override names nothing in this member."""


def matches(wiring: Wiring, name: str) -> list[Node]:
    """The nodes that an id names, or a symbol at all its places."""
    wanted = normal_id(name)
    symbol = wanted.partition("@")[0]
    nodes = [node for node in wiring.everywhere(symbol) if _role(node) in ("value", "check")]
    found = [node for node in nodes if wanted in (symbol, node.id)]
    if not found:
        known = [node.id for node in nodes] or wiring.symbols()
        raise UnknownName(f"this member has no value {quoted(name)}. {suggest(wanted, known)}")
    return found


def plan_for(
    rules: RuleSet, layout: Layout, overrides: Mapping[str, Any], names: Wanted, also: tuple[str, ...]
) -> Plan:
    """The plan for what `names` asks, and `also` for these values."""
    shape = layout.shape()
    # The newest of equal shapes is kept as the key, since it shares most objects with the next.
    by_shape: tuple[list[int], dict[Any, Plan]] | None = rules.plans.pop(shape, None)
    if by_shape is None:
        choices = [
            index
            for index, (spec, *_) in enumerate(layout.entries)
            if spec.symbol in rules.deciding and spec.kind.dimension in (TEXT, FLAG)
        ]
        by_shape = (choices, {})
    choices, plans = remember(rules.plans, shape, by_shape)
    pins = tuple((key, value if isinstance(value, str | bool) else None) for key, value in overrides.items())
    key = (names, also, pins, *map(layout.values.__getitem__, choices))
    plan: Plan | None = plans.get(key)
    return plan or remember(plans, key, _build(Wiring(rules, layout, overrides), len(layout.values), names, also))


def remember(cache: dict[Any, Any], key: Any, value: T) -> T:
    if len(cache) >= PLANS_KEPT and key not in cache:
        cache.clear()
    cache[key] = value
    return value


def _role(node: Node) -> str:
    rule = rule_of(node)
    return rule.clause.role if rule else "value"


def _targets(wiring: Wiring, names: Wanted) -> list[Node]:
    """Guards always run. A full run adds checks, notes, remarks, and the values that are ends in themselves."""
    wanted = [node for name in (names if isinstance(names, tuple) else ()) for node in matches(wiring, name)]
    roles = ("guard", "check") if names == "verdicts" else ("guard",)
    rules = wiring.rules
    ends: list[Node] = []
    for rule in rules.rules:
        clause = rule.clause
        is_end = clause.role == "value" and (clause.always or clause.symbol not in rules.consumed) and not rule.gap
        if clause.role in roles or (names is None and (clause.role != "value" or is_end)):
            nodes = (wiring.node(clause.symbol, place) for place in wiring.places.of_kinds(clause.at))
            (wanted if clause.role == "check" else ends).extend(node for node in nodes if node)
    return list(dict.fromkeys([*wanted, *ends]))


def _build(wiring: Wiring, inputs: int, names: Wanted, also: tuple[str, ...]) -> Plan:
    extra = [node for name in also for node in matches(wiring, name)]
    targets = list(dict.fromkeys([*_targets(wiring, names), *extra]))
    nodes = _ordered(wiring, targets)
    given = list(wiring.given.values())
    for leaf in given:
        leaf.slot = leaf.index
    others = [node for node in nodes if not isinstance(node, Given)]
    for slot, node in enumerate(others, inputs + 1):
        node.slot = slot
    start = [None, *(_known(node) for node in others)]  # the first slot stays None, for optional arguments
    absent = {node.slot for node in nodes if _lacks_value(node)}
    parts = {part for node in nodes if isinstance(node, Select) for part in node.needs()}
    steps = [_step(node, inputs) for node in others if isinstance(node, Call | Gate | Gather | Select)]
    return Plan(
        nodes=nodes,
        steps=steps,
        inputs=inputs,
        remarks=[node for node in targets if _role(node) in ("assumption", "not_checked")],
        slips=wiring.placing.slips(nodes),
        start=start,
        absent=frozenset(absent),
        given=given,
        pinned=[node for node in others if isinstance(node, Pinned)],
        targets=targets,
        checks=[node for node in targets if _role(node) == "check"],
        notes=[
            node for node in targets if (rule := rule_of(node)) and (rule.clause.role == "note" or rule.clause.warns)
        ],
        asides=[node for node in nodes if isinstance(node, Call) and _role(node) not in ("value", "check")],
        visible={node for node in nodes if node.symbol and node not in parts and _role(node) in ("value", "check")},
    )


def _ordered(wiring: Wiring, targets: Sequence[Node]) -> list[Node]:
    graph: nx.DiGraph[Node] = nx.DiGraph()
    waiting, found = list(targets), set(targets)
    searches, edges = [], []
    for node in waiting:
        if isinstance(node, Call) and not node.rule.gap:
            wiring.bind(node)
            if node.rule.clause.searches:
                searches.append(node)
                node.goals = goals_of(wiring, node)
        needs = node.needs()
        edges += [(node, needed) for needed in needs]
        for other in (*node.goals, *needs) if isinstance(node, Call) else needs:
            if other not in found:
                found.add(other)
                waiting.append(other)
    graph.add_nodes_from(waiting)
    graph.add_edges_from(edges)
    for search in searches:
        enclose(graph, search)
    # Depth first from each target: a value comes just before its first use, as in a calculation by hand.
    order = list(nx.dfs_postorder_nodes(graph))
    position = {node: index for index, node in enumerate(order)}
    if any(position[needed] >= position[node] for node, needed in graph.edges):
        raise cycle_error([edge[0] for edge in nx.find_cycle(graph) if edge[0].symbol])
    return order


def _known(node: Node) -> Any:
    if isinstance(node, Blank):
        return node.absent
    return node.setting.value if isinstance(node, Fixed) else None


def _lacks_value(node: Node) -> bool:
    return isinstance(node, Blank) or (isinstance(node, Given) and node.entry.origin == "missing")


def absence(node: Node, value: Any) -> Absent:
    """Why a node whose slot is marked absent has no value."""
    if isinstance(node, Given):
        return Absent("not_given", f"add {node.entry.field or node.symbol} ({node.entry.input.title})")
    assert isinstance(value, Absent)
    return value


def _step(node: Call | Gate | Gather | Select, none_slot: int) -> Step:
    function: Callable[..., Any] | None = None
    slots: list[int] = []
    gate = node.gate if isinstance(node, Call | Gate) else None
    returns = ANYTHING
    if isinstance(node, Call) and not node.rule.gap:
        function = None if node.goals else node.rule.clause.function
        if node.rule.clause.role == "value" and node.kind.dimension.numeric and not node.kind.series:
            returns = NUMBER
        slots = [none_slot if item.optional and _left_out(source) else source.slot for item, source in node.bound]
    elif isinstance(node, Gather):
        function, slots = _gather, [source.slot for source in node.reads]
    elif isinstance(node, Gate):
        function, slots, returns = node.condition.holds, [source.slot for source in node.reads], TRUTH
    read, under = tuple(slots), gate.slot if gate else None
    return node.slot, function, len(read), read, picker(read), frozenset(read), under, returns, node


def picker(slots: Sequence[int]) -> Picker:
    if len(slots) == 1:
        # itemgetter would return the value itself.
        (slot,) = slots
        return lambda values: (values[slot],)
    return itemgetter(*slots) if slots else lambda _: ()


def _left_out(node: Node) -> bool:
    return _lacks_value(node) and absence(node, _known(node)).why in ("not_given", "not_applicable")


def _gather(*values: Any) -> tuple[Any, ...]:
    return values

"""What a plan has in common with an earlier one, so that a run repeats only the steps that a change reaches."""

from collections.abc import Hashable
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from ec4.engine.planning.node import Call, Gate, Gather, Given, Node, Select
from ec4.engine.planning.plan import Picker, Plan, picker


@dataclass(eq=False, repr=False)
class Overlap:
    """Nodes of two plans are twins if they stand for the same thing."""

    earlier_slots: Picker
    """Puts an earlier run's values in this plan's slots. Its last item stands for those that have no twin."""
    twin_slots: dict[int, int]
    """For the slot of each step that has a twin, the twin's. Several steps may have one twin."""
    twins: dict[Node, Node]
    """For each earlier node, its twin."""
    leaves: list[int]
    """The slots that no step fills."""
    leaf_values: Picker
    fixed: list[int]
    """Those of them that lie beyond the member's own."""
    new: list[int]
    """The slots of the steps that must run whatever they read."""


def overlap(plan: Plan, earlier: Plan) -> Overlap:
    found: Overlap | None = plan.overlaps.get(earlier)
    return found or plan.overlaps.setdefault(earlier, _match(plan, earlier))


def _match(plan: Plan, earlier: Plan) -> Overlap:
    numbers: dict[Hashable, int] = {}
    names = _names(plan, numbers)
    old_names = _names(earlier, numbers)
    by_name = {name: node for node, name in old_names.items()}
    twin_of = {node: by_name[name] for node, name in names.items() if name in by_name}
    sources = [-1] * (plan.size + 1)
    for node, twin in twin_of.items():
        sources[node.slot] = twin.slot
    stepped, new = {step[-1] for step in plan.steps}, []
    for node in stepped:
        if node not in twin_of or _work(node, plan, names) != _work(twin_of[node], earlier, old_names):
            new.append(node.slot)
    leaves = [node.slot for node in names if node not in stepped]
    return Overlap(
        itemgetter(*sources),
        {node.slot: twin.slot for node, twin in twin_of.items() if node in stepped},
        {twin: node for node, twin in twin_of.items()},
        leaves,
        picker(leaves),
        [slot for slot in leaves if slot > plan.inputs],
        new,
    )


def _names(plan: Plan, numbers: dict[Hashable, int]) -> dict[Node, int]:
    """A number for each node, which is the same for the node of another plan that stands for the same thing."""
    parts = {part for node in plan.nodes if isinstance(node, Select) for part in node.needs()}
    names: dict[Node, int] = {}
    for node in plan.nodes:
        name: Hashable = node.id
        if isinstance(node, Gate | Gather):
            name = (isinstance(node, Gate) and id(node.condition), *(names[item] for item in node.needs()))
        elif isinstance(node, Given) and node.entry.origin == "missing":
            name = (node.id, node.entry)
        elif node in parts:
            name = (node.id, type(node).__name__, isinstance(node, Call) and node.rule.id)
        names[node] = numbers.setdefault(name, len(numbers))
    return names


def _work(node: Node, plan: Plan, names: dict[Node, int]) -> tuple[Any, ...]:
    """Equal for two nodes that give the same value whenever what they read is the same."""
    if isinstance(node, Call):
        rule, reads = node.rule, [names[source] for _, source in node.bound]
        trial = [_work(step[-1], plan, names) for step in (plan.trial(node).steps if node.goals else ())]
        return id(rule.clause), rule.id, rule.gap, node.gate and names[node.gate], reads, trial
    layers = [call.rule.layer for call in node.options] if isinstance(node, Select) else ()
    return type(node), [names[item] for item in node.needs()], layers

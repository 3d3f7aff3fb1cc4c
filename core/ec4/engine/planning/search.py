"""Plans a search: the steps between a value that is tried and the checks that it is tried for."""

from typing import TYPE_CHECKING

import networkx as nx

from ec4.engine.planning.node import Call, Node, Select
from ec4.engine.planning.wiring import Wiring
from ec4.errors import RuleError

if TYPE_CHECKING:
    Graph = nx.DiGraph[Node]


def goals_of(wiring: Wiring, call: Call) -> list[Node]:
    """The checks or values that the search names, at its place and at those within it."""
    goals = [node for symbol in call.rule.clause.of for node in wiring.within(symbol, call.place)]
    if not goals:
        raise RuleError(f"{call.rule.id} searches for {', '.join(call.rule.clause.of)}, which '{call.place}' lacks.")
    return goals


def enclose(graph: "Graph", call: Call) -> None:
    """Find what each trial runs again, and make the search wait for all else that those steps read."""
    readers = nx.ancestors(graph, call)
    waiting = [goal for goal in call.goals if goal in readers]
    call.tried = set(waiting)
    outside: dict[Node, None] = {}
    for node in waiting:
        for needed in (*graph.successors(node), *(node.gates() if isinstance(node, Select) else ())):
            if needed not in readers:
                outside[needed] = None
            elif needed not in call.tried:
                call.tried.add(needed)
                waiting.append(needed)
    call.weighed = [node for node in outside if node is not call]
    graph.add_edges_from((call, node) for node in call.weighed)

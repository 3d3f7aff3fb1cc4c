"""One rule set's run, as a comparison reads it."""

from math import isclose
from typing import Any

from ec4.engine.planning.node import Call, Fixed, Node, Pinned
from ec4.engine.running.records import limit_text
from ec4.engine.running.run import Run
from ec4.engine.running.sameness import identical
from ec4.engine.running.trace import Trace, by_route
from ec4.model.parameter import NO_ROW
from ec4.model.signals import Absent
from ec4.tasks.compare.records import Stance
from ec4.tasks.result import Result

NOISE = 1e-9
"""Two ways of writing one formula differ by less than this."""


def same(one: Any, other: Any) -> bool:
    """Whether two pieces of plain data are equal but for rounding."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(same(item, other[key]) for key, item in one.items())
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(same, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=NOISE, abs_tol=NOISE * 1e-3)
    return bool(one == other)


def plain(node: Node, raw: Any) -> Any:
    """A value as plain data. Of its absence only the sort counts, not the wording."""
    return {"absent": raw.why} if isinstance(raw, Absent) else node.kind.dimension.export(raw)


def state(run: Run, node: Node) -> Any:
    """The value in N and mm, or the Absent in its place."""
    return run.lack(node) if node.slot in run.absent else run.slots[node.slot]


def alike(node: Node, one: Any, other: Any) -> bool:
    """Whether two values of a node are equal but for rounding."""
    if one.__class__ is other.__class__ is float:
        return isclose(one, other, rel_tol=NOISE, abs_tol=NOISE * 1e-3)
    return identical(one, other) or same(plain(node, one), plain(node, other))


@by_route
def _reads(trace: Trace) -> dict[str, list[str]]:
    return {id: [item.id for item in trace.reads(node)] for id, node in trace.nodes.items()}


@by_route
def _readers(trace: Trace) -> dict[str, list[Node]]:
    found: dict[str, list[Node]] = {id: [] for id in trace.nodes}
    for id, reads in _reads(trace).items():
        for read in reads:
            found.setdefault(read, []).append(trace.nodes[id])
    return found


class Side:
    def __init__(self, result: Result) -> None:
        self.result, self.job, self.trace = result, result.calculation.job, result.calculation.trace
        self.rules, self.nodes = self.trace.rules, self.trace.nodes
        self.checks = {node.id: node for node in self.trace.plan.checks}

    def held(self, node: Node) -> Any:
        return state(self.trace.run, node)

    @property
    def reads(self) -> dict[str, list[str]]:
        return _reads(self.trace)

    @property
    def readers(self) -> dict[str, list[Node]]:
        return _readers(self.trace)

    def has_use_for(self, node: Node) -> bool:
        lack = self.trace.run.lack(node)
        return lack is None or lack.why != "not_applicable"

    def is_parameter(self, node: Node) -> bool:
        source = self.trace.producer(node)
        if node.symbol not in self.rules.parameters or isinstance(source, Pinned):
            return False
        return not isinstance(source, Call) or source.rule not in self.rules.producers.get(node.symbol, ())

    def is_follower(self, node: Node) -> bool:
        return self.is_parameter(node) and isinstance(self.trace.producer(node), Call)

    def row(self, node: Node) -> str:
        source = self.trace.producer(node)
        return source.row if isinstance(source, Fixed) else NO_ROW

    def gap(self, node: Node) -> bool:
        """Whether the rule set has no rule or no value for the node."""
        if self.is_parameter(node):
            return not self.trace.has_value(node)
        rule = self.trace.rule(node)
        return bool(rule and rule.gap) and not self.trace.has_value(node)

    def stance(self, like: Node, row: str) -> Stance:
        """What this rule set says about a node of any of the runs."""
        node, trace = self.nodes.get(like.id), self.trace
        if node is None:
            if setting := self.rules.settings(like.symbol).get(row):
                parameter = self.rules.parameters[like.symbol].parameter
                text = f"{parameter.dimension.show(setting.value)} (not used)"
                return Stance(text, parameter.reference, setting.pack, source=setting.source)
            return Stance("no rule" if self.job.uncovered or like.symbol not in self.rules.producers else "not used")
        if self.gap(node):
            return Stance("no rule")
        if node.id in self.checks:
            check = trace.check(node)
            text = limit_text(check) or (check.verdict if check.utilisation is None else f"{check.utilisation:.3f}")
            return Stance(text, check.clause, check.pack, check.rule, marks=trace.marks(node))
        if not trace.has_value(node):
            rule = trace.rule(node)
            about = (rule.clause.reference, rule.pack, rule.id) if rule else ("", "", "")
            return Stance(f"no value: {trace.reason(node)}", *about, marks=trace.marks(node))
        value = trace.value(node)
        if self.is_follower(node):
            leader = self.stance(trace.reads(node)[0], row)
            return Stance(leader.text, value.clause, leader.pack, source=leader.source, marks=leader.marks)
        return Stance(trace.show(node), value.clause, value.pack, value.rule, value.source, value.marks)

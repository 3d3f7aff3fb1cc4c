"""Reads a run: each value with its origin, each check with its verdict, and why the rest did not apply."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import fields, replace
from functools import wraps
from itertools import compress, repeat
from math import inf
from operator import attrgetter, is_not
from typing import Any, TypeVar

from ec4.cached import cached_property
from ec4.engine.planning.node import Call, Fixed, Gate, Gather, Given, Node, Pinned, Select, rule_of
from ec4.engine.planning.plan import remember
from ec4.engine.running.records import Check, Skipped, Value
from ec4.engine.running.run import Run
from ec4.engine.running.sameness import CLOSED, identical
from ec4.engine.running.verdict import Outcome, judge, reconciled
from ec4.engine.stacking.rules import Rule, RuleSet, Standing
from ec4.model.member import Reading
from ec4.model.signals import NotVerified

T = TypeVar("T")
BORROWED_INPUT = "borrowed input"
_CLOSED = Outcome("not_applicable", reason=CLOSED.reason)
_UNSEEN = object()
_TAIL = attrgetter(*(item.name for item in fields(Value)[4:]))


def by_route(method: Callable[["Trace"], T]) -> Callable[["Trace"], T]:
    """For what depends on the plan and the branches taken but on no number, so that runs can share it."""

    @wraps(method)
    def shared(trace: "Trace") -> T:
        if method.__name__ not in trace.route:
            trace.route[method.__name__] = method(trace)
        return trace.route[method.__name__]

    return shared


class Trace:
    def __init__(self, run: Run, rules: RuleSet, others: Sequence[tuple[Reading, "Trace"]] = ()) -> None:
        self.run, self.plan, self.rules = run, run.plan, rules
        self.others = others
        """The member's runs under other readings of keys that were left out."""
        self.first: Trace | None = None
        """If the member fell back to another: its run as it was asked for."""
        self._unmet: dict[Gate | None, str] = {}
        self._judged: tuple[Sequence[Any], dict[Node, Outcome]] | None = None
        """What the checks returned, here or in a like run, and the outcomes of that."""

    def reuse(self, earlier: "Trace") -> None:
        """A check that returned the very same thing need not be judged again."""
        if earlier.plan is self.plan and earlier.run.chosen == self.run.chosen:
            self._judged = earlier._judged

    @cached_property
    def route(self) -> dict[str, Any]:
        run = self.run
        closed = frozenset([slot for slot in run.absent if run.slots[slot] is CLOSED])
        key = (frozenset(run.absent), closed, tuple(run.chosen.values()))
        return self.plan.routes.get(key) or remember(self.plan.routes, key, {"inputs": {}})

    @property
    @by_route
    def nodes(self) -> dict[str, Node]:
        """Values and checks by id, in the order of calculation."""
        return {node.id: node for node in self.plan.nodes if node in self.plan.visible}

    @by_route
    def _named(self) -> dict[str, list[Node]]:
        found: dict[str, list[Node]] = {}
        for node in self.nodes.values():
            found.setdefault(node.symbol, []).append(node)
        return found

    def has_value(self, node: Node) -> bool:
        return node.slot not in self.run.absent

    def raw(self, node: Node) -> Any:
        """The value in N and mm, or None."""
        return self.run.slots[node.slot] if self.has_value(node) else None

    def found(self, symbol: str) -> list[Any]:
        """A symbol's values wherever it applies, with a NotVerified for each that is lacking."""
        held = [(self.run.lack(node), self.raw(node)) for node in self._named().get(symbol, ())]
        return [
            NotVerified(lack.reason) if lack else raw for lack, raw in held if not lack or lack.why != "not_applicable"
        ]

    def show(self, node: Node) -> str:
        return node.kind.dimension.show(self.raw(node))

    def producer(self, node: Node) -> Node:
        """The node itself or, where clauses were alternatives, the one that held."""
        return self.run.chosen[node] if isinstance(node, Select) else node

    def rule(self, node: Node) -> Rule | None:
        return rule_of(self.producer(node))

    def inputs(self, node: Node) -> list[Node]:
        """All that the node's value, or its lack of one, depends on."""
        known: dict[Node, list[Node]] = self.route["inputs"]
        if node not in known:
            known[node] = [item for item in self.reads(node) if self.has_value(item)]
        return known[node]

    def reads(self, node: Node, weighed: bool = True) -> list[Node]:
        """The node's inputs, and those that it would have used if they had a value.

        A search also depends on all that its trials `weighed`.
        """
        call = self.producer(node)
        tried = self._visible(call.weighed) if weighed and isinstance(call, Call) and self.has_value(call) else ()
        return [item for item in dict.fromkeys((*self.read_by(node), *tried)) if item.symbol]

    def _visible(self, nodes: Iterable[Node]) -> Iterator[Node]:
        for node in nodes:
            yield from [node] if node in self.plan.visible else self._visible(node.needs())

    def read_by(self, node: Node) -> Iterator[Node]:
        if isinstance(node, Select):
            yield from self.read_by(self.producer(node))
            for call in node.options:
                yield from self._tested(call.gate)
        elif isinstance(node, Call):
            if self.run.slots[node.slot] is not CLOSED:
                for _, source in node.bound:
                    yield from source.reads if isinstance(source, Gather) else [source]
            yield from self._tested(node.gate)
            yield from node.deciders()
        else:
            yield from node.needs()

    def _gates(self, gate: Gate | None) -> list[Gate]:
        """The conditions that were tested, in order."""
        if gate is None:
            return []
        reached = gate.gate is None or self.has_value(gate.gate)
        return [*self._gates(gate.gate), *([gate] if reached else [])]

    def _tested(self, gate: Gate | None) -> Iterator[Node]:
        return (node for item in self._gates(gate) for node in item.reads)

    def conditions(self, node: Node) -> list[str]:
        """Why the clause applied."""
        call = self.producer(node)
        if not isinstance(call, Call):
            return []
        tests = [*call.met, *((gate.condition, gate.reads) for gate in self._gates(call.gate) if self.has_value(gate))]
        return [condition.describe([self.show(item) for item in reads]) for condition, reads in tests]

    def passed_over(self, node: Node) -> list[tuple[Rule, str]]:
        """The other clauses for this value, and why each did not apply."""
        chosen = self.producer(node)
        options = node.options if isinstance(node, Select) else [node] if isinstance(node, Call) else []
        closed = [call for call in options if call is not chosen and self.run.slots[call.slot] is CLOSED]
        rejected = [(item.rule, item.reason) for call in options[:1] for item in call.rejected]
        return [*((call.rule, self.reason(call)) for call in closed), *rejected]

    def reason(self, node: Node) -> str:
        """Why the node has no value."""
        lack = self.run.lack(node)
        if lack is not CLOSED:
            return lack.reason if lack else ""
        if isinstance(node, Select):
            return "; ".join(dict.fromkeys(self.reason(call) for call in node.options))
        assert isinstance(node, Call)
        if node.gate not in self._unmet:
            gate = self._gates(node.gate)[-1]
            self._unmet[node.gate] = f"only when {gate.condition.describe([self.show(item) for item in gate.reads])}"
        return node.rule.clause.otherwise or self._unmet[node.gate]

    def marks(self, node: Node) -> tuple[str, ...]:
        """What a checker should know about the node's own rule."""
        node = self.producer(node)
        if isinstance(node, Fixed):
            found = {"borrowed": _is_borrowed(node)}
            found["unverified"] = node.setting.unverified
            found["recommended"] = self.rules.standing(node.determined.parameter, node.setting) == "recommended"
            return tuple(mark for mark, holds in found.items() if holds)
        if isinstance(node, Call) and not node.rule.gap:
            unverified = node.rule.clause.recalled and node.rule.pack in self.rules.annexes
            lent = self.rules.stack[0].based_on and not node.rule.borrowed and self._reads_borrowed(node)
            return (*node.rule.marks, *["unverified"] * unverified, *[BORROWED_INPUT] * bool(lent))
        return ("override",) if isinstance(node, Pinned) else ()

    def _reads_borrowed(self, call: Call) -> bool:
        """Whether one of its arguments comes straight from a borrowed clause or parameter."""
        read = (item for _, source in call.bound for item in (source.reads if isinstance(source, Gather) else [source]))
        return any(_is_borrowed(self.producer(item)) for item in read if self.has_value(item))

    def _passed_on(self, node: Node) -> set[str]:
        """A value that is the recommended one, whether an annex repeats it or not, puts no check in doubt."""
        source, marks = self.producer(node), set(self.marks(node))
        if marks and isinstance(source, Fixed):
            recommended = source.determined.parameter.recommended.get(source.row)
            if source.setting.pack in self.rules.annexes and recommended and recommended.value == source.setting.value:
                marks.discard("unverified")
        return marks - {"recommended", BORROWED_INPUT}

    @by_route
    def _inherited_marks(self) -> dict[Node, frozenset[str]]:
        own = {node: marks for node in self.plan.visible if (marks := self._passed_on(node))}
        found: dict[Node, frozenset[str]] = {}
        for node in self.nodes.values() if own else ():
            found[node] = frozenset(own.get(node, ())).union(*(found[item] for item in self.inputs(node)))
        return found

    @by_route
    def standings(self) -> Counter[Standing]:
        """How many parameters of each standing the values and checks rest on. A row of a table counts as one."""
        read = {item for node in self.nodes.values() for item in self.inputs(node)} if self.rules.annexes else set()
        used = {
            (source.symbol, source.row): self.rules.standing(source.determined.parameter, source.setting)
            for source in map(self.producer, read)
            if isinstance(source, Fixed)
        }
        return Counter(standing for standing in used.values() if standing)

    def value(self, node: Node) -> Value:
        dimension, source = node.kind.dimension, self.producer(node)
        head = (node.id, node.symbol, node.place, dimension.export(self.raw(node)), dimension.unit)
        inputs, marks = _ids(self.inputs(node)), self.marks(node)
        if isinstance(source, Given):
            origin: Any = source.entry.origin
            return Value(*head, origin, "", "", inputs, _capital(source.entry.input.title), source=source.entry.field)
        if isinstance(source, Fixed):
            parameter, setting = source.determined.parameter, source.setting
            about = (parameter.reference, setting.pack, inputs, parameter.title)
            return Value(*head, "parameter", *about, source=setting.source, marks=marks)
        reference, title = self.about(node)
        if isinstance(source, Pinned):
            return Value(*head, "override", reference, "", (), title, source=f"overrides.{source.key}", marks=marks)
        assert isinstance(source, Call)
        return Value(*head, "computed", reference, source.rule.pack, inputs, title, source.rule.id, marks=marks)

    @by_route
    def _last_values(self) -> list[list[Any]]:
        """For each value, its node, its record in the last run that asked, and what that was made from."""
        checks = set(self.plan.checks)
        nodes = (node for node in self.nodes.values() if self.has_value(node) and node not in checks)
        return [[node, (self.raw(node), self.value(node))] for node in nodes]

    def values(self) -> list[Value]:
        """In the order of calculation. Of a record, only the value can differ between runs that take one route."""
        slots, found = self.run.slots, []
        for kept in self._last_values():
            node, (last, record) = kept
            raw = slots[node.slot]
            # A list or a dict is never shared between results, since a caller may change it.
            if (raw is not last and not identical(raw, last)) or record.value.__class__ in (list, dict):
                record = Value(record.id, record.symbol, record.at, node.kind.dimension.export(raw), *_TAIL(record))
                kept[1] = raw, record
            found.append(record)
        return found

    def about(self, node: Node) -> tuple[str, str]:
        """The reference and title of what produces the node, or would have."""
        if rule := self.rule(node):
            return rule.clause.reference, rule.clause.title
        if determined := self.rules.parameters.get(node.symbol):
            return determined.parameter.reference, determined.parameter.title
        return "", node.symbol

    def skipped(self, node: Node) -> Skipped:
        return Skipped(node.id, node.symbol, node.place, self.about(node)[0], self.reason(node))

    @by_route
    def _lacking(self) -> list[tuple[Node, Skipped]]:
        checks = set(self.plan.checks)
        nodes = (node for node in self.nodes.values() if not self.has_value(node) and node not in checks)
        return [(node, self.skipped(node)) for node in nodes]

    def all_skipped(self) -> list[Skipped]:
        reasons = ((record, self.reason(node)) for node, record in self._lacking())
        return [
            item if item.reason == why else Skipped(item.id, item.symbol, item.at, item.clause, why)
            for item, why in reasons
        ]

    @cached_property
    def outcomes(self) -> dict[Node, Outcome]:
        """Of the checks that the member's choices do not rule out. Only `outcome` says by how much one is missed."""
        chosen, (checks, values_of) = self.run.chosen, self.plan.run_checks
        returned = values_of(self.run.slots)
        before, found = self._judged or (repeat(_UNSEEN), dict.fromkeys(checks, _CLOSED))
        found = found.copy()
        for node, value in compress(zip(checks, returned, strict=True), map(is_not, returned, before)):
            call = chosen[node] if isinstance(node, Select) else node
            if isinstance(call, Call):
                found[node] = _CLOSED if value is CLOSED else judge(value, call.rule.clause, False)
            else:
                found.pop(node, None)
        self._judged = returned, found
        found = found.copy() if self.others else found
        for reading, other in self.others:
            theirs = {node.id: outcome for node, outcome in other.outcomes.items()}
            for node, own in found.items():
                found[node] = reconciled(own, theirs.get(node.id, Outcome("not_applicable")), reading)
        return found

    @cached_property
    def governing(self) -> Node | None:
        """The worst failure or, if none fails, the check with the highest utilisation."""
        fails, highest, found = False, -1.0, None
        for node, outcome in self.outcomes.items():
            if outcome is _CLOSED:
                continue
            size = outcome[1]
            if (failed := outcome[0] == "fail") and size is None:
                size = inf
            # Within rounding, so that of two mirrored places the first one governs.
            if size is not None and (size - 1e-9 > highest if failed is fails else failed):
                fails, highest, found = failed, size, node
        return found

    @cached_property
    def doubts(self) -> list[Check]:
        """The checks that only another reading has, and does not pass."""
        own = {node.id for node in self.outcomes} if self.others else set()
        found = {}
        for reading, other in self.others:
            for node, theirs in other.outcomes.items():
                outcome = reconciled(Outcome("not_applicable"), theirs, reading)
                if node.id not in own and outcome.verdict == "not_verified":
                    found[node.id] = replace(other.check(node), **outcome._asdict(), inputs=())
        return list(found.values())

    def outcome(self, node: Node) -> Outcome:
        rule = self.rule(node)
        assert rule
        known = self.outcomes.get(node)
        if known and (known.reason or known.verdict == "pass"):
            return known
        return judge(self.run.slots[node.slot], rule.clause)

    def check(self, node: Node) -> Check:
        rule, outcome = self.rule(node), self.outcome(node)
        assert rule
        clause, dimension = rule.clause, rule.clause.kind.dimension
        return Check(
            id=node.id,
            title=clause.title,
            at=node.place,
            clause=clause.reference,
            verdict=outcome.verdict,
            utilisation=outcome.utilisation,
            reason=outcome.reason or (None if self.has_value(node) else self.reason(node)),
            inputs=_ids(self.inputs(node)),
            symbol=node.symbol,
            category=clause.category,
            effect=dimension.export(outcome.effect),
            resistance=dimension.export(outcome.resistance),
            unit=dimension.unit,
            pack=rule.pack,
            rule=rule.id,
            marks=tuple(sorted(self._inherited_marks().get(node, ()))),
        )


def _is_borrowed(node: Node) -> bool:
    if isinstance(node, Fixed):
        return node.determined.borrowed and node.setting.layer == 0
    return isinstance(node, Call) and node.rule.borrowed


def _ids(nodes: Iterable[Node]) -> tuple[str, ...]:
    return tuple(node.id for node in nodes)


def _capital(title: str) -> str:
    return title[:1].upper() + title[1:]

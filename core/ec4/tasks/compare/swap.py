"""The base's run with some of the other side's rules in it. No new plan is made: each side runs its own steps."""

from collections.abc import Collection
from functools import cached_property
from typing import Any, NamedTuple

from ec4.engine.planning.node import rule_of
from ec4.engine.running.run import Run
from ec4.engine.running.sameness import identical
from ec4.engine.running.verdict import Outcome, judge
from ec4.model.signals import Absent
from ec4.tasks.compare.causes import Pair
from ec4.tasks.compare.side import state

ROUNDS = 30
"""A swapped rule may read what another has changed, so the two sides take turns until nothing moves."""


class Mixed(NamedTuple):
    outcomes: dict[str, Outcome]
    by_value: bool
    """Whether a rule gave nothing in the base, so that its value stands in."""


class Mixer:
    def __init__(self, pair: Pair) -> None:
        self.pair = pair
        self._needed: dict[frozenset[str], list[int]] = {}

    def mixed(self, origins: Collection[str], checks: Collection[str]) -> Mixed:
        """These checks, with these origins swapped into the base."""
        pair = self.pair
        swaps = frozenset(id for origin in origins for id in pair.origins[origin].swaps)
        theirs = {id: pair.value(pair.other, id) for id in swaps}
        inputs = [node.id for node in pair.excerpt(pair.other, swaps).inputs]
        among = self._steps_for(frozenset([*checks, *inputs]))
        run, fed, by_value = pair.base.trace.run, None, False
        for _ in range(ROUNDS):
            feed = {id: self._value(run, id) for id in inputs}
            if fed is not None and all(identical(feed[id], fed[id]) for id in inputs):
                break
            fed, values = feed, pair.rework(pair.other, swaps, feed.__getitem__)
            lost = [id for id in swaps if _lost(values[id]) and not _lost(theirs[id])]
            by_value = bool(lost)
            values |= {id: theirs[id] for id in lost}
            run = self._holding(values, among)
        else:
            # The rule and one of the base need each other.
            values, by_value = theirs, True
            run = self._holding(values, among)
        return Mixed({id: self._outcome(id, run, values) for id in checks}, by_value)

    def _holding(self, values: dict[str, Any], among: list[int]) -> Run:
        base = self.pair.base
        held = {base.nodes[id].slot: value for id, value in (self.pair.constant | values).items() if id in base.nodes}
        return base.trace.run.holding(held, among)

    def _value(self, run: Run, id: str) -> Any:
        base = self.pair.base
        return state(run, base.nodes[id]) if id in base.nodes else self.pair.value(base, id)

    def _outcome(self, id: str, run: Run, values: dict[str, Any]) -> Outcome:
        sides = (self.pair.other, self.pair.base) if id in values else (self.pair.base, self.pair.other)
        rule = rule_of(next(side.trace.producer(side.nodes[id]) for side in sides if id in side.nodes))
        assert rule
        return judge(values[id] if id in values else self._value(run, id), rule.clause)

    def _steps_for(self, ids: frozenset[str]) -> list[int]:
        if ids not in self._needed:
            needed = 0
            for id in ids:
                needed |= self._behind.get(id, 0)
            self._needed[ids] = [slot for slot, bit in enumerate(bin(needed)[:1:-1]) if bit == "1"]
        return self._needed[ids]

    @cached_property
    def _behind(self) -> dict[str, int]:
        """For each id of the base, a bit for each slot that it depends on."""
        trace = self.pair.base.trace
        if "behind" not in trace.route:
            bits: dict[int, int] = {}
            for node in trace.plan.nodes:
                bits[node.slot] = 1 << node.slot
                for needed in node.needs():
                    bits[node.slot] |= bits[needed.slot]
            trace.route["behind"] = {id: bits[node.slot] for id, node in trace.nodes.items()}
        return trace.route["behind"]


def _lost(value: Any) -> bool:
    return isinstance(value, Absent) and value.why in ("not_verified", "not_given", "error", "bad_input")

"""Runs a plan as plain calls. The filled slots, with the plan, are the trace."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import compress
from math import isfinite
from operator import is_not
from typing import Any

from ec4.engine.planning.node import Call, Gate, Gather, Node, Select
from ec4.engine.planning.overlap import overlap
from ec4.engine.planning.plan import ANYTHING, NUMBER, Picker, Plan, Readers, Step, absence
from ec4.engine.running.readers import Among, Open
from ec4.engine.running.sameness import CLOSED, COMPARABLE, identical
from ec4.engine.running.search import Searched, worst
from ec4.errors import RuleError
from ec4.model.signals import Absent, Signal

_GRAVITY = {"not_applicable": 0, "not_given": 1, "not_verified": 2, "error": 3, "fail": 4, "bad_input": 5}

_NOTHING = object()


class Run:
    """With an `earlier` run, of any plan, only the steps that a difference reaches are run. The result is the same."""

    def __init__(
        self, plan: Plan, inputs: Sequence[Any], overrides: Mapping[str, Any], earlier: "Run | None" = None
    ) -> None:
        self.plan = plan
        self.slots: Any
        """A list or, in a part of a run, a dict of the slots that the part uses."""
        self.absent: set[int]
        self.refusals: list[tuple[Call, Absent]] = []
        self.chosen: dict[Select, Node] = {}
        self.searched: dict[Call, Searched] = {}
        self._open_readers: Open | None = None
        given = {pinned.slot: overrides[pinned.key] for pinned in plan.pinned} if plan.pinned else {}
        if earlier and earlier.plan is plan and not earlier.refusals:
            self.slots, self.absent = earlier.slots.copy(), earlier.absent.copy()
            self.chosen, self.searched = earlier.chosen.copy(), earlier.searched.copy()
            self._open_readers = earlier._open_readers
            for slot in compress(range(plan.inputs), map(is_not, inputs, self.slots)):
                given[slot] = inputs[slot]
            self.hold(self._differing(given), plan.readers)
            return
        self.slots, self.absent = [*inputs, *plan.start], set(plan.absent)
        for slot, value in given.items():
            self.slots[slot] = value
        if earlier is None or earlier.refusals:
            self.execute(plan.steps)
        else:
            self._follow(self._take_over(earlier), plan.readers)

    def copy(self, slots: dict[int, Any] | None = None) -> "Run":
        """The whole run or, given the values of some slots, the part that has those alone."""
        run = object.__new__(Run)
        run.plan, run.refusals = self.plan, []
        run._open_readers = self._open_readers if slots is None else None
        if slots is None:
            run.slots, run.absent = self.slots.copy(), self.absent.copy()
            run.chosen, run.searched = self.chosen.copy(), self.searched.copy()
        else:
            run.slots, run.absent, run.chosen, run.searched = slots, self.absent.intersection(slots), {}, {}
        return run

    def holding(self, held: Mapping[int, Any], among: Sequence[int] | None = None) -> "Run":
        """The run as it would be with these values in these slots. Only the steps `among`, in order, follow."""
        run = self.copy()
        free = self.plan.step_at.keys() - held.keys() if among is None else set(among).difference(held)
        run._open_readers = None
        run._put(self._differing(held), Among(self.plan.readers, free))
        return run

    def _differing(self, values: Mapping[int, Any]) -> dict[int, Any]:
        return {slot: value for slot, value in values.items() if not identical(value, self.slots[slot])}

    def hold(self, changed: Mapping[int, Any], readers: Readers) -> None:
        """Put these values in their slots, and follow the change. A run is always given the same `readers`."""
        if self._open_readers is None or self._open_readers.outdated:
            self._open_readers = Open(self.plan, readers, frozenset(self.absent))
        self._put(changed, self._open_readers)

    def _put(self, changed: Mapping[int, Any], readers: Readers) -> None:
        due: list[int] = []
        for slot, value in changed.items():
            self.slots[slot] = value
            (self.absent.add if value.__class__ is Absent else self.absent.discard)(slot)
            due += readers[slot]
        self._follow(due, readers)

    def _take_over(self, earlier: "Run") -> list[int]:
        """From a run of another plan. Returns the slots of the steps that are due."""
        plan, start = self.plan, self.slots
        shared = overlap(plan, earlier.plan)
        before, twins = shared.earlier_slots([*earlier.slots, _NOTHING])[:-1], shared.twins
        self.absent.update(slot for slot, twin in shared.twin_slots.items() if twin in earlier.absent)
        self.chosen = {
            twin: twins[call]
            for node, call in earlier.chosen.items()
            if isinstance(twin := twins.get(node), Select) and call in twins
        }
        slots = self.slots = list(before)
        slots[: plan.inputs + 1] = start[: plan.inputs + 1]
        for slot in shared.fixed:
            slots[slot] = start[slot]
        due = shared.new.copy()
        for slot in compress(shared.leaves, map(is_not, shared.leaf_values(start), shared.leaf_values(before))):
            if not identical(start[slot], before[slot]):
                due += plan.readers[slot]
        return due

    def _follow(self, due: Iterable[int], readers: Readers) -> None:
        """Run the steps that are `due`, and those that a change reaches, lowest slot first."""
        waiting = bytearray(self.plan.size)
        for slot in due:
            waiting[slot] = 1
        self.execute(map(self.plan.step_at.__getitem__, iter(partial(waiting.find, 1), -1)), waiting, readers)

    def execute(self, steps: Iterable[Step], waiting: bytearray | None = None, readers: Readers = ()) -> None:
        """If the steps have run before, each leaves the `waiting` and, if its value changes, adds its readers."""
        slots, absent = self.slots, self.absent
        all_present = absent.isdisjoint
        for slot, function, count, read, values_of, needs, gate, returns, node in steps:
            if gate is not None and (value := slots[gate]) is not True:
                absent.add(slot)
            else:
                try:
                    if function is not None and all_present(needs):
                        # A call whose arguments are written out takes a third less time.
                        if count == 1:
                            value = function(slots[read[0]])
                        elif count == 2:
                            value = function(slots[read[0]], slots[read[1]])
                        elif count == 3:
                            value = function(slots[read[0]], slots[read[1]], slots[read[2]])
                        else:
                            value = function(*values_of(slots))
                    elif (value := self._decide(node, function, read, values_of)).__class__ is Absent:
                        returns = ANYTHING
                        absent.add(slot)
                    if returns == NUMBER:
                        if not isfinite(value):
                            raise ArithmeticError("the result is not finite")
                    elif returns:
                        value = True if value else CLOSED
                        if value is CLOSED:
                            absent.add(slot)
                except RuleError:
                    raise
                except Exception as error:
                    value = self._stopped(node, error)
                    absent.add(slot)
            if waiting is not None:
                waiting[slot] = 0
                kind, old = value.__class__, slots[slot]
                if kind is not Absent and old.__class__ is Absent:
                    absent.discard(slot)
                if value is old:
                    continue
                if kind not in COMPARABLE or (kind is float and value != old) or not identical(value, old):
                    for reader in readers[slot]:
                        waiting[reader] = 1
            slots[slot] = value

    def lack(self, node: Node) -> Absent | None:
        """Why the node has no value, if it has none."""
        return absence(node, self.slots[node.slot]) if node.slot in self.absent else None

    def _stopped(self, node: Node, error: Exception) -> Absent:
        if not isinstance(error, Signal):
            name = node.rule.id if isinstance(node, Call) else "a condition"
            return Absent("error", f"{name} cannot be evaluated for these values ({type(error).__name__}: {error})")
        if error.absent.why == "bad_input" and isinstance(node, Call):
            self.refusals.append((node, error.absent))
        return error.absent

    def _decide(self, node: Node, function: Any, read: tuple[int, ...], values_of: Picker) -> Any:
        """A step that is not a plain call: a choice, a search, or one that lacks an input."""
        slots, absent = self.slots, self.absent
        if isinstance(node, Call):
            if node.rule.gap:
                return Absent("not_verified", node.rule.gap)
            values, lacks = list(values_of(slots)), []
            for index in compress(range(len(read)), map(absent.__contains__, read)):
                argument, source = node.bound[index]
                lack, values[index] = absence(source, values[index]), None
                if not (argument.optional and lack.why in ("not_applicable", "not_given")):
                    lacks.append((source, lack))
            if lacks:
                return _gravest(lacks)
            return function(*values) if function else worst(self, node, node.rule.clause.function(*values))
        if isinstance(node, Gather):
            present = []
            for slot in read:
                if slot not in absent:
                    present.append(slots[slot])
                elif slots[slot].__class__ is not Absent or slots[slot].why != "not_applicable":
                    return _gravest(self._lacks(node.reads))
            return tuple(present)
        if isinstance(node, Select):
            return self._select(node)
        assert isinstance(node, Gate)
        return _gravest(self._lacks(node.reads))

    def _lacks(self, nodes: Iterable[Node]) -> list[tuple[Node, Absent]]:
        return [(node, lack) for node in nodes if (lack := self.lack(node))]

    def _select(self, node: Select) -> Any:
        slots = self.slots
        live = [call for call in node.options if slots[call.slot] is not CLOSED]
        if len(live) > 1 and live[0].rule.layer == live[1].rule.layer and self._open(live[0]) and self._open(live[1]):
            raise RuleError(f"{node.id} is produced by both {live[0].rule.id} and {live[1].rule.id}: both apply.")
        chosen = self.chosen[node] = live[0] if live else node.otherwise or node.options[0]
        return self.lack(chosen) or slots[chosen.slot]

    def _open(self, call: Call) -> bool:
        return not call.rule.gap and (call.gate is None or call.gate.slot not in self.absent)


def _gravest(lacks: Sequence[tuple[Node, Absent]]) -> Absent:
    """What a value inherits from inputs that it cannot do without. It is never just 'not applicable'."""
    source, lack = max(lacks, key=lambda item: _GRAVITY[item[1].why])
    if lack.why == "not_applicable":
        why = f": {lack.reason}" if lack.reason else ""
        return Absent("not_verified", f"needs {source.id or 'a neighbour'}, for which no rule applies here{why}")
    return Absent("not_verified", lack.reason) if lack.why == "not_given" else lack

"""Runs a search: the steps up to its goals, for each candidate in turn."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import compress
from operator import is_not
from typing import Any, NamedTuple, Protocol

from ec4.engine.planning.node import Call, Node, Select, rule_of
from ec4.engine.planning.plan import Plan, Readers, Step
from ec4.engine.running.records import GRAVITY
from ec4.engine.running.sameness import identical
from ec4.engine.running.verdict import badness
from ec4.model.signals import Absent

NEAR_PEAK = 0.8
"""A lesser peak is climbed too if it reaches this part of the highest: its top may lie between two candidates."""
Gravity = tuple[int, float]


class Searched(NamedTuple):
    """A search as it last ran, so that a later run repeats for each candidate only the steps that a change reaches."""

    read: Sequence[Any]
    trials: dict[Any, "Running"]
    """The later run takes each away, since it changes them."""


class Running(Protocol):
    """The run that a search takes place in, or one of its trials."""

    plan: Plan
    slots: Any
    absent: set[int]
    chosen: dict[Select, Node]
    searched: dict[Call, Searched]

    def copy(self, slots: dict[int, Any] | None = None) -> "Running": ...

    def hold(self, changed: Mapping[int, Any], readers: Readers) -> None: ...

    def execute(self, steps: Iterable[Step]) -> None: ...


def worst(run: Running, call: Call, candidates: Sequence[Any]) -> Any:
    """The worst candidate, or the first of equals. Each is tried in a run of its own."""
    if not candidates[1:]:
        return candidates[0] if candidates else Absent("not_applicable", "there is nothing to try")
    steps, readers, read, values_of, goals = run.plan.trial(call)
    now = Searched(values_of(run.slots), {})
    last, run.searched[call] = run.searched.get(call) or Searched(now.read, {}), now
    others = compress(zip(read, now.read, last.read, strict=True), map(is_not, now.read, last.read))
    changed = {slot: new for slot, new, old in others if not identical(new, old)}
    heights: dict[Any, Gravity] = {}
    trial: Running | None = None

    def gravity(candidate: Any) -> Gravity:
        nonlocal trial
        if (height := heights.get(candidate)) is not None:
            return height
        if (known := last.trials.pop(candidate, None)) and identical(known.slots[call.slot], candidate):
            trial = known
            trial.hold(changed, readers)
        elif trial:
            trial = trial.copy()
            trial.hold({call.slot: candidate}, readers)
        else:
            trial = run.copy(dict(zip(read, now.read, strict=True)))
            trial.slots[call.slot] = candidate
            trial.execute(steps)
        now.trials[candidate] = trial
        height = heights[candidate] = _gravity(trial, goals)
        return height

    found = max(candidates, key=gravity)
    if halvings := call.rule.clause.refine:
        found = max([found, *_peaks(sorted(candidates), gravity, halvings)], key=gravity)
    return found


def _gravity(run: Running, goals: Sequence[Node]) -> Gravity:
    """Of the worst goal. That of one which does not apply is the least of all."""
    worst: Gravity = GRAVITY["not_applicable"], 0.0
    for goal in goals:
        value = run.slots[goal.slot]
        if value.__class__ is Absent and value.why == "not_applicable":
            continue
        rule = goal.rule if isinstance(goal, Call) else rule_of(run.chosen[goal] if isinstance(goal, Select) else goal)
        if rule and (rule.clause.role == "check" or goal.slot in run.absent):
            found = badness(value, rule.clause)
        else:
            found = GRAVITY["pass"], float(f"{value:.9g}")
        worst = found if found > worst else worst
    return worst


def _peaks(points: Sequence[Any], gravity: Callable[[Any], Gravity], halvings: int) -> Iterator[Any]:
    heights = [gravity(point) for point in points]
    best = max(heights)
    for index, height in enumerate(heights):
        before, after = max(index - 1, 0), min(index + 1, len(points) - 1)
        is_peak = (index == 0 or heights[before] < height) and height >= heights[after]
        if is_peak and (height == best or height[1] > NEAR_PEAK * best[1] > 0):
            low, top, high = points[before], points[index], points[after]
            for _ in range(halvings if low < high else 0):
                row = [low, (low + top) / 2, top, (top + high) / 2, high]
                middle = max((2, 1, 3), key=lambda item: gravity(row[item]))
                low, top, high = row[middle - 1 : middle + 2]
            yield top

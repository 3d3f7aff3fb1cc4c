"""`ec4.sweep`: one member over a grid of values, under one or more rule sets."""

import random
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import asdict, replace
from functools import cached_property
from itertools import product
from math import prod
from os import urandom
from pathlib import Path
from typing import Any

from ec4.engine.running.records import Check, Value
from ec4.errors import Fault, InputError
from ec4.reading.amend import overlap
from ec4.reading.document import field_name
from ec4.reading.job import Source, open_document, prepare
from ec4.reading.spec import Rules
from ec4.reading.yaml_tree import folded
from ec4.tasks.check import run
from ec4.tasks.compare import labels
from ec4.tasks.compare.ranking import Rank, Tally
from ec4.tasks.json_text import dumps
from ec4.tasks.result import SCHEMA, Result
from ec4.tasks.schedule.pool import in_order
from ec4.tasks.solve import Search
from ec4.tasks.sweep.grid import Axis, read_axes
from ec4.tasks.sweep.points import DEFAULT, Batch, Point, add_remark, shown, work
from ec4.tasks.vary import Varied, read_key

__all__ = ["Axis", "Point", "Rank", "Sweep", "sweep"]

RANKED = 200
"""Seeking the causes at a point takes many times as long as checking it, so a larger grid is sampled."""
BATCH_CHECKS, CHECKS_PER_SOLVE = 400, 80
AHEAD = 64


class Sweep:
    """Nothing is run until it is asked for. `stream` keeps no point, so its memory does not grow with the grid."""

    def __init__(
        self, batch: Batch, first: Result | None, shown: dict[str, str], executor: Executor | None = None
    ) -> None:
        self._batch, self._executor = batch, executor
        self.axes, self.rules, self.size = batch.axes, list(batch.specs), len(batch.numbers)
        self._first = first
        self.member = first.member if first else ""
        self.name = first.name if first else Path(batch.document.file).stem
        self.solve = field_name(batch.solve.path) if batch.solve else None
        self.show, self.shown = list(batch.show), list(shown)
        """The names asked for, and the ids that they stand for at the first point and at the last."""
        self.titles = shown
        """By id: what each is, with its unit."""
        self.valid = False
        """Whether any point so far is not bad input."""
        self.checks = self.size * len(self.rules) * (CHECKS_PER_SOLVE if batch.solve else 1)
        """About how many runs it takes."""
        self._tally: Tally | None = None
        self._remarks: dict[tuple[str, str], str] = {}

    def __repr__(self) -> str:
        return f"<Sweep of {self.size} points under {', '.join(self.rules)}>"

    @cached_property
    def first(self) -> Result | None:
        """The first point or else the file's own member, under the first rule set, if either is valid."""
        job = self._first and self._first.calculation.job
        return run(prepare(job.document, job.rules)) if job and job.verdicts_only else self._first

    def stream(self, executor: Executor | None = None) -> Generator[list[Point], None, None]:
        """The points in order, a batch at a time. The last key runs fastest, and within it the rule sets."""
        step = max(BATCH_CHECKS * self.size // self.checks, 1)
        whole = replace(self._batch, stream=urandom(16))
        batches = (replace(whole, numbers=whole.numbers[i : i + step]) for i in range(0, self.size, step))
        tally, executor = Tally(), executor or self._executor
        for worked in in_order(executor, work, batches, AHEAD) if executor else map(work, batches):
            tally.merge(worked.tally)
            for key, text in worked.remarks.items() if len(self._remarks) < 500 else ():
                add_remark(self._remarks, key, text)
            self.valid = self.valid or any(point.status != "error" for point in worked.points)
            yield worked.points
        self._tally = tally

    @cached_property
    def points(self) -> list[Point]:
        return [point for batch in self.stream() for point in batch]

    @property
    def causes(self) -> list[Rank]:
        if self._tally is None:
            _ = self.points
        assert self._tally
        return self._tally.ranks(at_limit=bool(self.solve))

    @property
    def remarks(self) -> list[str]:
        """The warnings, assumptions and omissions at the ranked points. One that not all share names its rule sets."""
        _ = self.causes
        texts: dict[str, str] = {}
        by: dict[str, list[str]] = {}
        for (label, wording), text in self._remarks.items():
            add_remark(texts, wording, text)
            by.setdefault(wording, []).append(label)
        defaults = [texts.pop(key).removeprefix(DEFAULT) for key in list(texts) if key.startswith(DEFAULT)]
        found = [
            text if len(by[key]) == len(self.rules) or text.startswith(by[key][0]) else f"{', '.join(by[key])}: {text}"
            for key, text in sorted(texts.items(), key=lambda item: item[1].startswith(("Assumed", "Not checked")))
        ]
        return found + [DEFAULT + ", ".join(defaults)] * bool(defaults)

    @property
    def ranked(self) -> int:
        """At how many points the causes are sought."""
        return self.size if self._batch.ranked is None else len(self._batch.ranked)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return map(self.record, self.points)

    def records(self) -> list[dict[str, Any]]:
        """One flat dict for each point, for `pandas.DataFrame` or `polars.DataFrame`."""
        return list(self)

    def record(self, point: Point) -> dict[str, Any]:
        """A key that holds numbers in one unit is a number, under a header such as `spans [m]`."""
        at = {axis.header: axis.number(point.at[axis.name]) for axis in self.axes}
        rest = {"utilisation": point.utilisation, "governing": point.governing, "title": point.title}
        solved = {"solved": point.solved, "unit": point.unit} if self.solve else {}
        found = {**at, "rules": point.rules, "status": point.status, **rest, **solved, "reason": point.reason}
        if not self.show:
            return found
        others = "; ".join(f"{id} = {value}" for id, value in point.values.items() if id not in self.shown)
        return found | {id: point.values.get(id) for id in self.shown} | {"other values": others}

    @property
    def columns(self) -> list[str]:
        return list(self.record(Point({axis.name: axis.text(0) for axis in self.axes}, "", "error")))

    def head(self) -> dict[str, Any]:
        """The JSON before the points."""
        keys = [axis.name for axis in self.axes]
        return {
            "schema": SCHEMA,
            "member": self.member,
            "name": self.name,
            "rules": self.rules,
            "keys": keys,
            "solve": self.solve,
        }

    def tail(self) -> dict[str, Any]:
        causes = [asdict(rank) | {"clauses": list(rank.clauses)} for rank in self.causes]
        return {"causes": causes, "ranked": self.ranked, "warnings": self.remarks}

    def to_dict(self) -> dict[str, Any]:
        return {**self.head(), "points": [point.to_dict() for point in self.points], **self.tail()}

    def to_json(self) -> str:
        return dumps(self.to_dict())


def sweep(
    member: Source,
    *specs: Rules,
    vary: Mapping[str, Any] | Iterable[str] | str = (),
    rules: Rules | Sequence[Rules] | None = None,
    show: str | Sequence[str] = (),
    solve: str | None = None,
    ranked: int | None = RANKED,
    executor: Executor | None = None,
) -> Sweep:
    """`vary` gives each key a list of values, or a text such as "6m:18m:0.5m". The first rule set is the base.

    The causes are sought at no more than `ranked` points, or at all if it is None.
    """
    document, axes, key = open_document(member), read_axes(vary), read_key(solve) if solve else None
    every: list[Any] = [item for spec in (*specs, rules) if spec is not None for item in _listed(spec)] or [None]
    sides = [Varied(document, spec) for spec in every]
    for side, column in product(sides, [*(axis.key for axis in axes), *([key] if key else [])]):
        side.require(column)
    if key and any(overlap(folded(key.path), folded(axis.key.path)) for axis in axes):
        raise sides[0].refusal(key, "is both varied and solved for. Choose one.")
    names = [name.strip() for text in _listed(show) for name in text.split(",") if name.strip()]
    lean = ranked == 0 and not (names or key)
    results = [_start(side, axes, end, lean) for end in ((0, -1) if names else (0,)) for side in sides]
    if key:
        Search(sides[0], sides[0].document.data, key)
    ids: dict[str, Any] = {}
    for name, valid in product(names, [[result for result in results if result]]):
        if not (found := {id: _title(result, id) for result in valid for id in shown(result, [name])}) and valid:
            _refuse_name(valid[0], name)
        ids |= found
    size = prod(axis.size for axis in axes)
    by_label = dict(zip(labels([side.rules.names for side in sides]), every, strict=True))
    batch = Batch(document, axes, by_label, names, key, range(size), _sample(axes, size, ranked))
    return Sweep(batch, results[0], ids, executor)


def _title(result: Result, id: str) -> str:
    item = next(iter(result.find(id)), None)
    if isinstance(item, Value):
        return item.title + f", {item.at}" * bool(item.at) + f" [{item.unit}]" * bool(item.unit)
    return f"{item.title}: utilisation" if isinstance(item, Check) else id


def _listed(given: Any) -> list[Any]:
    return list(given) if isinstance(given, list | tuple) else [given]


def _start(side: Varied, axes: Sequence[Axis], index: int, verdicts_only: bool) -> Result | None:
    """An end point, or else the file as it is. A fault that both have is the file's, and stops the sweep."""
    data, faults = side.document.data, []
    try:
        for axis in axes:
            data = side.amended(data, axis.key, axis.text(index % axis.size))
    except InputError:
        data = side.document.data
    for tried in (data, side.document.data):
        try:
            return side.check(tried, verdicts_only=verdicts_only)
        except InputError as error:
            faults.append(error.faults)
    varied = {str(axis.key.path[0]).lower() for axis in axes}
    if lasting := [f for f in faults[0] if f in faults[1] and f.field.replace("[", ".").split(".")[0] not in varied]:
        raise InputError(*lasting)
    return None


def _refuse_name(result: Result, name: str) -> None:
    try:
        result.calculation.job.trace([name])
    except LookupError as error:
        raise InputError(Fault(str(error), "--show", result.calculation.document.file)) from None


def _sample(axes: Sequence[Axis], size: int, most: int | None) -> frozenset[int] | None:
    """A seeded sample of the points, with the grid's corners, where a share is most often greatest."""
    if most is None or size <= most:
        return None
    corners = {0}
    for axis in axes:
        corners = {number * axis.size + end for number in corners for end in (0, axis.size - 1)}
    drawn = dict.fromkeys([*sorted(corners), *random.Random(0).sample(range(size), most)])
    return frozenset(list(drawn)[:most])

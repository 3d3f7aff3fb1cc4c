"""Works out a run of a sweep's points. A batch holds all that it needs, so that any process can take it."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from threading import local
from typing import Any, Literal, NamedTuple, TypeVar

from ec4.engine.planning.plan import UnknownName
from ec4.engine.running.trace import Trace, by_route
from ec4.errors import Ec4Error, InputError
from ec4.model.layout import normal_id
from ec4.reading.document import Document
from ec4.reading.schedule.table import Column
from ec4.reading.spec import Rules
from ec4.tasks.compare.ranking import Tally
from ec4.tasks.result import Result
from ec4.tasks.solve import Search, obstacle
from ec4.tasks.sweep.grid import Axis, indices
from ec4.tasks.vary import Varied

T = TypeVar("T")
_FIGURE = re.compile(r"(?<![\w.\[-])(\d+(?:\.\d+)?|…)")
DEFAULT = "Assumed by default: "
_worker = local()


@dataclass(slots=True)
class Point:
    """One point of the grid under one rule set. With a key to solve for, all is taken at the solved value."""

    at: dict[str, str]
    rules: str
    status: Literal["pass", "fail", "incomplete", "error"]
    utilisation: float | None = None
    governing: str | None = None
    """The id of the governing check, or of the one that stops the solved value."""
    title: str = ""
    values: dict[str, Any] = field(default_factory=dict)
    solved: float | None = None
    unit: str = ""
    """Of the solved value."""
    edge: str | None = None
    """Whether the solved value is the least or the greatest that passes."""
    reason: str | None = None
    """Why the point is bad input or incomplete, or what must be known about its solved value."""

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}

    def __reduce__(self) -> tuple[Any, ...]:
        """Points cross between processes in their thousands, and this is the quick way."""
        return Point, _CONTENTS(self)


_CONTENTS = attrgetter(*Point.__dataclass_fields__)


@dataclass(frozen=True)
class Batch:
    document: Document
    axes: Sequence[Axis]
    specs: dict[str, Rules | None]
    show: Sequence[str]
    solve: Column | None
    numbers: range
    ranked: Collection[int] | None
    """The points at which causes are sought; None for all."""
    stream: bytes = b""
    """The same for all the batches of one pass over the grid, so that a worker goes on from its last point."""


class Worked(NamedTuple):
    points: list[Point]
    tally: Tally
    remarks: dict[tuple[str, str], str]
    """The warnings, assumptions and omissions at the ranked points, by rule set and wording without its figures."""


def work(batch: Batch) -> Worked:
    if getattr(_worker, "stream", None) != batch.stream:
        _worker.sides = {label: Varied(batch.document, spec) for label, spec in batch.specs.items()}
        _worker.stream = batch.stream
    sides: dict[str, Varied] = _worker.sides
    worked = Worked([], Tally(), {})
    amended: list[tuple[str, dict[str, Any]]] = []
    for number in batch.numbers:
        at = {axis.name: axis.text(i) for axis, i in zip(batch.axes, indices(batch.axes, number), strict=True)}
        results: list[Result | None] = []
        data = last = None
        ranked = batch.ranked is None or number in batch.ranked
        for label, varied in sides.items():
            try:
                data = data or _amended(varied, batch.axes, at, amended)
                if batch.solve:
                    point, result = _solved(varied, data, batch.solve)
                else:
                    (point, result), last = _checked(varied.check(data, last, not (ranked or batch.show))), varied
                point.values = shown(result, batch.show) if batch.show else {}
            except Ec4Error as error:
                faults = error.faults if isinstance(error, InputError) else ()
                reason = " ".join(f"{fault.field}: {fault.message}".removeprefix(": ") for fault in faults)
                point, result = Point({}, "", "error", reason=reason or str(error)), None
            point.at, point.rules = dict(at), label
            worked.points.append(point)
            results.append(result)
        if ranked:
            _rank(worked, sides, results, at, batch.solve is not None)
    return worked


def _amended(
    varied: Varied, axes: Sequence[Axis], at: dict[str, str], last: list[tuple[str, dict[str, Any]]]
) -> dict[str, Any]:
    """`last` has each axis's text at the last point, and the data once that was set. The slow axes seldom move."""
    data = varied.document.data
    for index, axis in enumerate(axes):
        if index == len(last) or last[index][0] != at[axis.name]:
            last[index:] = [(at[axis.name], varied.amended(data, axis.key, at[axis.name]))]
        data = last[index][1]
    return data


def _checked(result: Result) -> tuple[Point, Result]:
    point = Point({}, "", result.status)
    trace = result.calculation.trace
    if node := trace.governing:
        point.utilisation, point.governing = trace.outcomes[node].utilisation, node.id
        point.title = trace.about(node)[1]
    if result.status == "incomplete":
        lacking = (node for node, outcome in trace.outcomes.items() if outcome.verdict == "not_verified")
        check = next(map(trace.check, lacking), None) or obstacle(result)
        point.reason = f"{check.title}: {check.reason}"
    return point, result


def _solved(varied: Varied, data: dict[str, Any], key: Column) -> tuple[Point, Result]:
    found = Search(varied, data, key).solution()
    point, result = _checked(found.result or varied.check(data))
    point.solved, point.unit, point.reason = found.value, found.unit, found.reason
    if edge := found.edge:
        point.governing, point.title, point.edge = edge.governing, edge.title or "Bad input", edge.side
        beyond = edge.beyond != "fail" and f"{edge.beyond.replace('_', ' ')} beyond this: {edge.reason}"
        notes = ["the least that passes" * (edge.side == "least"), beyond or ""]
        point.reason = "; ".join(filter(None, notes)) or None
    return point, result


def _rank(
    worked: Worked, sides: dict[str, Varied], results: list[Result | None], at: dict[str, str], solved: bool
) -> None:
    for label, result in zip(sides, results, strict=True):
        for text in _remarks(result) if result else ():
            add_remark(worked.remarks, (label, _FIGURE.sub("", _head(text))), text)
    base = results[0] if not solved or worked.points[-len(sides)].solved is not None else None
    for (label, varied), result in list(zip(sides.items(), results, strict=True))[1:]:
        try:
            # The sides are held against each other at the base's limit.
            other = varied.check(base.calculation.document.data) if base and solved else result
        except InputError:
            continue
        if base and other:
            worked.tally.add(base, other, label, at)


def _head(text: str) -> str:
    return re.split(r"[.;] ", text)[0]


def add_remark(remarks: dict[T, str], key: T, text: str) -> None:
    """What is not the same at every point is left out: all after the first sentence, and its figures."""
    known = remarks.setdefault(key, text)
    if known != text:
        pieces = [_FIGURE.split(_head(version)) for version in (known, text)]
        remarks[key] = "".join(a if a == b else "…" for a, b in zip(*pieces, strict=False))


def _remarks(result: Result) -> Iterator[str]:
    told = {item.text for item in result.assumptions} | {item.text for item in result.not_checked}
    yield from (text for text in result.warnings if text not in told)
    yield from (f"Assumed: {item.worded}" for item in result.assumptions if not (item.safe or item.default))
    yield from (f"{DEFAULT}{item.key} {item.default}" for item in result.assumptions if item.default and not item.safe)
    yield from (f"Not checked: {item.text}" for item in result.not_checked)


@by_route
def _by_name(trace: Trace) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for id, node in trace.nodes.items():
        for name in {id, node.symbol}:
            found.setdefault(name, []).append(id)
    return found


def shown(result: Result, names: Sequence[str]) -> dict[str, Any]:
    """By id, the values and the utilisations that the names stand for, where the member has them."""
    found: dict[str, Any] = {}
    for name in map(normal_id, names):
        trace = result.calculation.trace
        if name not in _by_name(trace):
            try:
                trace = result.calculation.job.trace([name])
            except UnknownName:
                continue
        for node in map(trace.nodes.__getitem__, _by_name(trace).get(name, ())):
            if node in trace.outcomes:
                found[node.id] = trace.check(node).ratio
            elif trace.has_value(node):
                value = node.kind.dimension.export(trace.raw(node))
                found[node.id] = trace.show(node) if isinstance(value, dict | list) else value
    return found

"""Opens and runs the members that a member names."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from ec4.engine.planning.plan import UnknownName
from ec4.engine.running.trace import Trace
from ec4.engine.stacking.rules import RuleSet
from ec4.errors import Fault, InputError
from ec4.model.layout import Layout, value_id
from ec4.model.member import Member, Reading
from ec4.reading.document import Document, beside, field_path, is_schedule, read_document

MAX_DEPTH = 40


class Worked:
    """A job with its full run. Each file is worked out once, however many members name it."""

    def __init__(self, job: Any) -> None:
        self.job = job

    @cached_property
    def trace(self) -> Trace:
        trace: Trace = replace(self.job, readings=()).settled(None)[1]
        return trace

    @cached_property
    def variants(self) -> list[tuple[Reading, "Worked"]]:
        return [
            (reading, Worked(replace(self.job, model=reading.member, layout=layout, readings=())))
            for reading, layout in self.job.readings
        ]

    def value(self, id: str) -> Any:
        trace = self.trace if id in self.trace.nodes else self.job.settled([id])[1]
        node = trace.nodes[id]
        if not trace.has_value(node):
            raise UnknownName(trace.reason(node))
        return trace.raw(node)


@dataclass(eq=False, repr=False)
class OtherMember:
    """A member that another one names in this `field`."""

    name: str
    field: str
    worked: Worked
    files: "OtherFiles"

    @property
    def model(self) -> Any:
        return self.worked.job.model

    def labels(self, kind: str) -> list[str]:
        layout: Layout = self.worked.job.layout
        return layout.labels(kind)

    def value(self, symbol: str, at: str = "") -> Any:
        try:
            return self.worked.value(value_id(symbol, at))
        except UnknownName as error:
            self.files.refuse(self.field, f"{self.name} has no {symbol}: {str(error).removesuffix('.')}.")
            return None


@dataclass(eq=False, repr=False)
class OtherFiles:
    """The files that one member names. `above` is those of the member that named it in turn."""

    document: Document
    rules: RuleSet
    prepare: Callable[..., Any]
    above: "OtherFiles | None" = None
    faults: list[Fault] = field(default_factory=list)
    opened: dict[Path, OtherMember] = field(default_factory=dict)

    @cached_property
    def _known(self) -> dict[Path, Worked | InputError]:
        return self.above._known if self.above else {}

    @cached_property
    def _chain(self) -> list[Path]:
        own = [Path(self.document.file).resolve()] if self.document.file else []
        return [*(self.above._chain if self.above else ()), *own]

    def refuse(self, field: str, message: str) -> None:
        self.faults.append(self.document.fault(field_path(field), message))

    def open(self, name: str, field: str) -> OtherMember | None:
        try:
            document = self._read(name, field)
        except InputError as error:
            for fault in error.faults:
                self.refuse(field, str(fault))
            return None
        path = Path(document.file).resolve()
        if path in self._chain:
            circle = " -> ".join(item.name for item in (*self._chain[self._chain.index(path) :], path))
            self.refuse(field, f"closes a circle of files: {circle}. A member cannot rest on itself.")
            return None
        if len(self._chain) >= MAX_DEPTH:
            self.refuse(field, f"makes a chain of more than {MAX_DEPTH} files. Give these values as numbers.")
            return None
        if path not in self._known:
            self._known[path] = self._work(document)
        worked = self.opened[path].worked if path in self.opened else self._known[path]
        if isinstance(worked, InputError):
            self.refuse(field, f"{name} cannot be worked out. Mend that file first.")
            self.faults += worked.faults
            return None
        pins = ", ".join(worked.job.overrides)
        remarks = [*worked.job.document.warnings, *([f"Override: {name} pins {pins}"] if pins else [])]
        self.document.warnings = list(dict.fromkeys([*self.document.warnings, *remarks]))
        self.opened[path] = OtherMember(name, field, worked, self)
        return self.opened[path]

    def _read(self, name: str, field: str) -> Document:
        if is_schedule(Path(name)):
            raise InputError(Fault("is a schedule. Name one member's YAML or JSON file.", file=name))
        return read_document(beside(self.document.folder_of(field_path(field)), name))

    def _work(self, document: Document) -> Worked | InputError:
        try:
            worked = Worked(self.prepare(document, self.rules, above=self))
        except InputError as error:
            return error
        if worked.job.uncovered:
            return InputError(document.fault(("member",), f"{worked.job.uncovered}."))
        return InputError(*worked.job.refusals(worked.trace)) if worked.trace.run.refusals else worked

    def readings(self, model: Member, complete: bool) -> list[tuple[Reading, Layout]]:
        """The member's own other readings, then those that it inherits from the files it names, each laid out."""
        found = []
        own = [(reading, self) for reading in model.readings()]
        for reading, files in (*own, *self._inherited(model)) if self.opened else own:
            found.append((reading, Layout(model.type_name, files, complete)))
            reading.member.lay_out(found[-1][1])
        return found

    def _inherited(self, model: Member) -> Iterator[tuple[Reading, "OtherFiles"]]:
        for path, other in self.opened.items():
            for reading, variant in other.worked.variants:
                files = replace(self, opened=self.opened | {path: replace(other, worked=variant)})
                yield reading._replace(key=f"{reading.key} in {other.name}", member=model), files

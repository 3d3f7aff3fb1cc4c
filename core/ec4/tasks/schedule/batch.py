"""Checks a run of rows. A batch holds all that it needs, so that any process can take it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

from ec4.engine.stacking.rules import RuleSet
from ec4.errors import Ec4Error, Fault, InputError, quoted
from ec4.model.keys import KeyPath
from ec4.model.member import Member
from ec4.reading.amend import amend_at, key_path, overlap, with_blocks_read
from ec4.reading.document import Document
from ec4.reading.job import prepare, rules_and_type
from ec4.reading.schedule.cells import cell_value, is_free_text
from ec4.reading.schedule.table import Column, Header, Line, Unreadable, column_letters
from ec4.reading.spec import Rules, load_rules
from ec4.reading.yaml_tree import folded
from ec4.tasks.check import run
from ec4.tasks.result import Result
from ec4.tasks.schedule.row import Row, json_text, summarise

Detail = Literal["summary", "json", "result"]


@dataclass(frozen=True)
class Batch:
    header: Header
    lines: Sequence[Line]
    bases: Mapping[str, Document | str]
    """By the text of the `base` cell: the file, or why it cannot be used."""
    rules: Rules | None
    detail: Detail


def check_batch(batch: Batch) -> list[Row]:
    return list(map(_Checker(batch).row, batch.lines))


def column_of(header: Header, key: str) -> Column | None:
    return next((column for column in header.columns if folded(column.path) == (key,)), None)


def cell_at(line: Line, column: Column | None) -> str:
    return line.cells[column.position] if column and column.position < len(line.cells) else ""


class _Checker:
    def __init__(self, batch: Batch) -> None:
        self.batch, self.header = batch, batch.header
        self.folder = Path(self.header.file).parent
        self.name, self.base, self.member, self.rules = (
            column_of(self.header, key) for key in ("name", "base", "member", "rules")
        )
        amending = [column for column in self.header.columns if column not in (self.base, self.member, self.rules)]
        self.amending = [(column, is_free_text(column)) for column in amending]
        self.starts: dict[tuple[str, ...], tuple[Document, RuleSet, type[Member]]] = {}

    def row(self, line: Line) -> Row:
        header, detail, result = self.header, self.batch.detail, None
        try:
            result = self._check(line)
            row = summarise(result, header.file, header.sheet, line.number)
        except Ec4Error as error:
            faults = error.faults if isinstance(error, InputError) else (self._fault(line, None, str(error)),)
            name = "" if isinstance(cell := cell_at(line, self.name), Unreadable) else str(cell)
            row = Row(header.file, header.sheet, line.number, name, "error", errors=faults)
        if detail == "json":
            return replace(row, _json=json_text(row, result))
        return replace(row, result=result) if detail == "result" else row

    def _fault(self, line: Line, column: Column | None, message: str) -> Fault:
        where = self.header.where(line.number)
        return Fault(message, f"{where}, {column.label}" if column else where, self.header.file)

    def _check(self, line: Line) -> Result:
        if faults := self._cell_faults(line):
            raise InputError(*faults)
        start, rules, model = self._start(line)
        data, placed, faults = self._amended(line, start.data, model)
        # A file that a cell names is relative to the schedule.
        folders = {key: at for key, at in start.folders.items() if not any(key[: len(p)] == p for p in placed)}
        folders |= dict.fromkeys(placed, self.folder)
        warnings = [*start.warnings, *line.warnings]
        document = Document(data, start.file, start.folder, start.lines, start.faults, warnings, folders)
        try:
            job = prepare(document, rules)
            if not faults:
                result = run(job)
                result.name = job.model.name or self.header.where(line.number)
                return result
        except InputError as error:
            faults += [self._located(line, fault, placed) for fault in error.faults]
        raise InputError(*faults)

    def _cell_faults(self, line: Line) -> list[Fault]:
        titles = self.header.titles
        faults = [
            self._fault(line, column, str(cell))
            for column in self.header.columns
            if isinstance(cell := cell_at(line, column), Unreadable)
        ]
        for index, cell in enumerate(line.cells):
            if cell and not (index < len(titles) and titles[index]):
                message = (
                    f"{quoted(cell)} stands in column {column_letters(index)}, which has no header. Look for a stray "
                    "comma in the row, or give the column a header; one that starts with # is for comments."
                )
                return [*faults, self._fault(line, None, message)]
        return [self._fault(line, None, line.fault)] if line.fault else faults

    def _start(self, line: Line) -> tuple[Document, RuleSet, type[Member]]:
        """The file that the row amends, the rule set and the member type."""
        key = base, member, rules = tuple(cell_at(line, column) for column in (self.base, self.member, self.rules))
        if key in self.starts:
            return self.starts[key]
        if not (base or member):
            message = (
                "is empty. Name a base file or a member type. If the row holds totals, units or a heading, remove it; "
                "units go in the header, as in spans [m]."
            )
            raise InputError(self._fault(line, self.base or self.member, message))
        document = self.batch.bases[base] if base else Document({}, folder=self.folder)
        if isinstance(document, str):
            raise InputError(self._fault(line, self.base, document))
        if member:
            document = replace(document, data=amend_at(document.data, ("member",), member)[0])
        try:
            own = load_rules(rules, self.folder) if rules and self.batch.rules is None else self.batch.rules
        except InputError as error:
            raise InputError(*(self._fault(line, self.rules, str(fault)) for fault in error.faults)) from None
        try:
            rule_set, model, _ = rules_and_type(document, own)
        except InputError as error:
            placed = {("member",): self.member} if member and self.member else {}
            raise InputError(*(self._located(line, fault, placed) for fault in error.faults)) from None
        return self.starts.setdefault(key, (with_blocks_read(document, model), rule_set, model))

    def _amended(
        self, line: Line, data: dict[str, Any], model: type[Member]
    ) -> tuple[dict[str, Any], dict[KeyPath, Column], list[Fault]]:
        """The row's member, the column behind each key that it sets, and the cells that fit nowhere."""
        changes, faults = [], []
        for column, free_text in self.amending:
            if text := cell_at(line, column):
                try:
                    value = str(text) if free_text else cell_value(text, column, self.header.marks, self.folder)
                    changes.append((column, value))
                except ValueError as error:
                    faults.append(self._fault(line, column, str(error)))
        placed: dict[KeyPath, Column] = {}
        # Whole blocks go in before their keys. Removals come last, from the right, as they renumber a list's items.
        changes.sort(key=lambda item: (1, -item[0].position) if item[1] is None else (0, len(item[0].path)))
        for column, value in changes:
            try:
                data, path = amend_at(data, column.path, value, model)
                if (other := placed.setdefault(folded(path), column)) is not column and value is not None:
                    raise ValueError(f"sets the same value as {other.label}. Leave one of the two empty.")
            except ValueError as error:
                faults.append(self._fault(line, column, str(error)))
        return data, placed, faults

    def _located(self, line: Line, fault: Fault, placed: Mapping[Any, Column]) -> Fault:
        """A fault at the cell that caused it or, if it lies in the base file, at the row."""
        try:
            field = folded(key_path(fault.field))
        except ValueError:
            return self._fault(line, None, str(fault))
        for path, column in sorted(placed.items(), key=lambda item: -len(item[0])):
            if overlap(path, field):
                within = f"{fault.field}: " if any(isinstance(part, str) for part in field[len(path) :]) else ""
                unknown = len(column.path) == 1 and fault.message.startswith("unknown key")
                hint = " For a column of your own, start its header with #." * unknown
                return self._fault(line, column, within + fault.message + hint)
        return self._fault(line, None, str(fault))

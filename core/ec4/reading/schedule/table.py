"""A schedule as text cells under a header, whichever file it came from."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ec4.errors import Fault, InputError, fold, quoted
from ec4.model.keys import KeyPath
from ec4.reading.amend import key_path
from ec4.reading.document import is_data_file
from ec4.reading.marks import Marks
from ec4.reading.yaml_tree import folded

MAX_FILE_BYTES = 20_000_000
MAX_ROWS = 100_000
MAX_LINES = 1_048_576
"""Empty ones included: a spreadsheet may save every row that it has."""
MAX_COLUMNS = 500
HEADER_WITHIN = 50
COMMENTS = ("comment", "note", "remark")
NO_HEADER = (
    f"has no header in its first {HEADER_WITHIN} rows. A schedule needs a column `base` or `member`, "
    "as in: name,base,spans [m],steel.section."
)

_UNIT = re.compile(r"(.*?)[\[(]([^\[\]()]*)[\])]", re.DOTALL)


class Unreadable(str):
    """Stands in a cell that has no usable value, and says why."""


class Number(str):
    """A number of a workbook's own, whose point is decimal whatever the file's other marks."""

    __slots__ = ()


class Dressed(str):
    """A cell whose format shows more than it holds: a unit, or something that makes it a fault."""

    held: str
    unit: str
    fault: str

    @classmethod
    def of(cls, held: str, unit: str = "", fault: str = "") -> "Dressed":
        cell = cls(held)
        cell.held, cell.unit, cell.fault = held, unit, fault
        return cell


class Line(NamedTuple):
    number: int
    cells: Sequence[str]
    warnings: tuple[str, ...] = ()
    fault: str = ""
    """Why no cell of the row can be trusted."""


class Column(NamedTuple):
    position: int
    title: str
    path: KeyPath
    unit: str

    @property
    def label(self) -> str:
        return f"column {column_letters(self.position)} ({self.title})"


@dataclass(frozen=True)
class Header:
    file: str
    sheet: str
    number: int
    titles: tuple[str, ...]
    columns: tuple[Column, ...]
    """Without those that are untitled or comments."""
    marks: Marks = Marks()  # noqa: RUF009

    def where(self, number: int) -> str:
        return f"{self.sheet}, row {number}" if self.sheet else f"row {number}"


@dataclass(frozen=True)
class Table:
    header: Header
    size: int
    source: Callable[[], Iterable[Line]]

    def lines(self) -> Iterator[Line]:
        """The rows under the header, without empty ones and repeats of the header."""
        for line in self.source():
            if line.number > self.header.number and any(line.cells) and trimmed(line.cells) != self.header.titles:
                yield line


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def trimmed(cells: Sequence[str]) -> tuple[str, ...]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return tuple(cells[:end])


def too_many(what: str, limit: int, file: str) -> InputError:
    return InputError(Fault(f"has more than the limit of {limit} {what}. Split the schedule.", file=file))


def header_line(lines: Iterable[Line]) -> Line | None:
    """Every member needs a base or a type, so the header is the first row that offers either."""
    found = [
        line
        for line in lines
        if line.number <= HEADER_WITHIN
        and any(len(cell) < 20 and fold(cell) in ("base", "member") for cell in line.cells)
    ]
    # The word alone on a row may be a title.
    return next((line for line in found if sum(map(bool, line.cells)) > 1), found[0] if found else None)


def read_header(line: Line, first: Sequence[Line], file: str, sheet: str) -> Header:
    """The header in `line`, which is one of the `first` lines of its file."""
    titles = tuple(" ".join(title.split()) for title in trimmed(line.cells))
    if len(titles) > MAX_COLUMNS:
        raise too_many("columns", MAX_COLUMNS, file)
    columns: dict[KeyPath, Column] = {}
    faults = []
    for index, title in enumerate(titles):
        if not title or title.startswith("#") or fold(title).removesuffix("s") in COMMENTS:
            continue
        try:
            cell = line.cells[index]
            if problem := cell if isinstance(cell, Unreadable) else cell.fault if isinstance(cell, Dressed) else "":
                raise ValueError(problem)
            column = read_column(index, title)
            if other := columns.get(folded(column.path)):
                raise ValueError(f"{quoted(title)} repeats {other.label}. Keep one of the two.")
            columns[folded(column.path)] = column
        except ValueError as error:
            where = f"{sheet}, " * bool(sheet) + f"row {line.number}, column {column_letters(index)}"
            faults.append(Fault(str(error), where, file))
    header = Header(file, sheet, line.number, trimmed(line.cells), tuple(columns.values()))
    if faults := faults or list(_members_above(header, first)):
        raise InputError(*faults)
    return header


def _members_above(header: Header, first: Sequence[Line]) -> Iterator[Fault]:
    """Sorting a sheet can move members above their header, where they would pass for a title."""
    for column in header.columns:
        if folded(column.path) in (("base",), ("member",)):
            cells = [(line, line.cells[column.position]) for line in first if column.position < len(line.cells)]
            below = {cell for line, cell in cells if line.number > header.number and cell}
            for line, cell in cells:
                full = sum(map(bool, line.cells)) >= min(3, len(header.columns)) and not line.cells[0].startswith("#")
                if line.number < header.number and full and (cell in below or is_data_file(cell)):
                    message = "looks like a member, but stands above the header. Move it below, or start it with #."
                    yield Fault(message, header.where(line.number), header.file)


def read_column(index: int, title: str) -> Column:
    key, unit = split_unit(title)
    return Column(index, title, key_path(key), unit)


def split_unit(title: str) -> tuple[str, str]:
    """The key and the unit in a title such as `spans [m]`."""
    found = _UNIT.fullmatch(title) if len(title) < 200 else None
    key, unit = (found[1], found[2].strip()) if found and not found[2].strip().isdigit() else (title, "")
    return key.strip(), "" if unit in ("-", "–") else unit

"""Writes rows as CSV or XLSX, in which a user's text stays text."""

import csv
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from io import TextIOWrapper
from pathlib import Path
from typing import IO, Any

from ec4.report.target import check_writable, drafted, refusal
from ec4.tasks.schedule.row import Row
from ec4.wording.text import printable

Write = Callable[[Iterable[Row]], None]
WIDTHS = {
    "name": 28,
    "status": 12,
    "utilisation": 12,
    "governing": 36,
    "title": 32,
    "clause": 24,
    "member": 10,
    "rules": 14,
    "failed": 30,
    "not_verified": 30,
    "warnings": 50,
    "errors": 50,
    "file": 20,
    "sheet": 10,
    "row": 7,
    "assumptions": 50,
    "not_checked": 50,
}
"""The columns, and their widths in a workbook."""
FILLS = {"pass": "C6EFCE", "fail": "FFC7CE", "incomplete": "FFEB9C", "error": "FFC7CE"}


def _cells(row: Row) -> list[Any]:
    values = (getattr(row, name) for name in WIDTHS)
    joined = (" | ".join(map(str, value)) if isinstance(value, tuple) else value for value in values)
    return [printable(value) if isinstance(value, str) else value for value in joined]


def _looks_like_formula(value: Any) -> bool:
    return isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@", "＝", "＋", "－", "＠"))


@lru_cache(maxsize=1024)
def _as_text(cell: str) -> tuple[str, bool]:
    """Also whether it needs quotes: a spreadsheet that splits at semicolons would start a new cell within it."""
    text = printable(cell)
    text = f"'{text}" if _looks_like_formula(text) else text
    return text, any(_looks_like_formula(part.lstrip(' "')) for part in text.split(";")[1:])


def csv_lines(stream: IO[str]) -> Callable[[Iterable[Any]], None]:
    """Writes one line of cells."""
    plain = csv.writer(stream, lineterminator="\n")
    quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_ALL)

    def write(given: Iterable[Any]) -> None:
        cells, writer = [], plain
        for cell in given:
            if isinstance(cell, str):
                cell, needs_quotes = _as_text(cell)
                writer = quoting if needs_quotes else writer
            cells.append(cell)
        writer.writerow(cells)

    return write


def csv_writer(stream: IO[str]) -> Write:
    line = csv_lines(stream)
    line(WIDTHS)

    def write(rows: Iterable[Row]) -> None:
        for row in rows:
            line(_cells(row))
        stream.flush()

    return write


@contextmanager
def _xlsx_writer(stream: IO[bytes]) -> Iterator[Write]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Results")
    fills = {status: PatternFill("solid", fgColor=colour) for status, colour in FILLS.items()}
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A:{get_column_letter(len(WIDTHS))}"
    for number, width in enumerate(WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width

    def cell(value: Any, **style: Any) -> Any:
        if value in ("", None):
            return None
        text = isinstance(value, str)
        made: Any = WriteOnlyCell(sheet, value.replace("\ufffe", "").replace("\uffff", "") if text else value)
        if text:
            made.data_type = "s"
        for name, setting in (style | ({"quotePrefix": True} if _looks_like_formula(value) else {})).items():
            setattr(made, name, setting)
        return made

    def write(rows: Iterable[Row]) -> None:
        for row in rows:
            styles: dict[str, Any] = {"status": {"fill": fills[row.status]}, "utilisation": {"number_format": "0.000"}}
            sheet.append([cell(value, **styles.get(name, {})) for name, value in zip(WIDTHS, _cells(row), strict=True)])

    sheet.append([cell(name, font=Font(bold=True)) for name in WIDTHS])
    try:
        yield write
    finally:
        sheet.close()
    book.save(stream)


@contextmanager
def file_writer(path: Path, inputs: Iterable[Path], wanted: Callable[[], bool] = lambda: True) -> Iterator[Write]:
    """Replaces the file at the end, if that is still `wanted`, so that a run that stops leaves the old one whole."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise refusal(path, "the output must end in .xlsx or .csv.")
    check_writable(path, "output")
    if path.exists() and any(os.path.exists(file) and path.samefile(file) for file in inputs):
        raise refusal(path, "this file is being checked. Give the output another name.")
    with drafted(path, wanted) as stream:
        if path.suffix.lower() == ".xlsx":
            with _xlsx_writer(stream) as write:
                yield write
        else:
            # Without the byte-order mark, Excel reads UTF-8 as the local code page.
            text = TextIOWrapper(stream, "utf-8-sig", "replace", newline="", write_through=True)
            try:
                yield csv_writer(text)
            finally:
                text.detach()

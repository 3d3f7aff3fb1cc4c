"""A YAML or JSON file as plain data, with the line of every key."""

import codecs
import re
import stat
import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ec4.errors import Fault, InputError
from ec4.model.keys import KeyPath
from ec4.reading.fence import admitted
from ec4.reading.fence import is_data_file as is_data_file
from ec4.reading.marks import doubtful_points
from ec4.reading.yaml_tree import folded, parse_tree

MAX_BYTES = 1_000_000
INSIDE = "*"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class NoSuchFile(InputError):
    pass


@dataclass
class Document:
    """Scalars stay text, so that `no`, `6.10` and `007` mean what they say."""

    data: Any
    file: str = ""
    folder: Path = Path()
    lines: dict[KeyPath, tuple[str, int]] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    """Found in parsing, and reported with the faults that validation finds."""
    warnings: list[str] = field(default_factory=list)
    folders: dict[KeyPath, Path] = field(default_factory=dict)
    """The folder of the file that gave a folded key's value or, after INSIDE, the values within it."""

    def folder_of(self, path: Sequence[str | int]) -> Path:
        """The folder of the file that holds a key's value. The names of other files are relative to it."""
        key = folded(path)
        above = (at for size in range(len(key) - 1, 0, -1) for at in ((*key[:size], INSIDE), key[:size]))
        return next((self.folders[at] for at in (key, *above) if at in self.folders), self.folder)

    def include(self, name: str, path: Sequence[str | int]) -> "Document":
        """Read the file that a key names in place of its block, and take over its lines and warnings."""
        folder, warnings = self.folder_of(path), []
        try:
            inner = read_document(beside(folder, name))
        except NoSuchFile as error:
            if folder == self.folder:
                raise
            try:
                inner = read_document(beside(self.folder, name))
            except NoSuchFile:
                raise error from None
            warnings.append(
                f"{field_name(path)}: {name} was found beside the member's file, not beside the file that names it; "
                "move it there, or mend the path"
            )
        prefix = folded(path)
        self.lines = self.lines | {(*prefix, *key): line for key, line in inner.lines.items() if key}
        self.folders = self.folders | {(*prefix, INSIDE): inner.folder}
        self.warnings = [*self.warnings, *warnings, *inner.warnings]
        return inner

    def fault(self, path: Sequence[str | int], message: str) -> Fault:
        """A fault at a key, or at the nearest key above it that the file has."""
        key = folded(path)
        above = (self.lines[key[:size]] for size in range(len(key), -1, -1) if key[:size] in self.lines)
        file, line = next(above, (self.file, None))
        return Fault(message, field_name(path), file, line)


def field_name(path: Sequence[str | int]) -> str:
    """`loads[2].value`. Items count from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).removeprefix(".")


def field_path(name: str) -> KeyPath:
    parts = name.replace("[", ".[").split(".")
    return tuple(int(part[1:-1]) - 1 if part.startswith("[") else part for part in parts if part)


def beside(folder: Path, name: str) -> Path:
    """The path that one file gives for another. One written on Windows should work anywhere."""
    return folder / name.replace("\\", "/")


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    """Every member, block, base, schedule and annex is opened here."""
    real = admitted(path)
    try:
        if stat.S_ISDIR(real.stat().st_mode):
            raise InputError(Fault("this is a folder. Name a file in it.", file=str(path)))
        with real.open("rb") as stream:
            content = stream.read(limit + 1)
    except (FileNotFoundError, NotADirectoryError):
        content = _in_zipped_package(path, limit)
    except (OSError, ValueError) as error:
        raise InputError(Fault(f"cannot be read: {getattr(error, 'strerror', error)}.", file=str(path))) from None
    if len(content) > limit:
        raise InputError(Fault(f"is larger than the limit of {limit / 1e6:g} MB.", file=str(path)))
    return content


def _in_zipped_package(path: Path, limit: int) -> bytes:
    """Python imports a pack from an archive on its path, so the pack's YAML may lie there too."""
    for entry in sys.path:
        if Path(entry) in path.parents and Path(entry).is_file():
            from zipfile import BadZipFile, ZipFile

            with suppress(KeyError, OSError, BadZipFile), ZipFile(entry) as archive:
                return archive.open(path.relative_to(entry).as_posix()).read(limit + 1)
    raise NoSuchFile(Fault("there is no such file. Check the path.", file=str(path))) from None


def decode(content: bytes, file: str) -> tuple[str, list[str]]:
    """The text of a file, and a warning if its encoding had to be assumed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "")
    if not encoding and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8").lstrip("\ufeff"), []
    except UnicodeDecodeError:
        try:
            if not encoding and b"\0" not in content:
                warning = f"{Path(file).name} is not UTF-8 and was read as Windows-1252; check any accented names"
                return content.decode("cp1252"), [warning]
        except UnicodeDecodeError:
            pass
    raise InputError(Fault("is not text in a known encoding. Save it as UTF-8.", file=file))


def read_document(path: Path) -> Document:
    return parse_document(read_bytes(path), path)


def data_files_in(folder: Path) -> dict[str, Any]:
    """The data of each file in a folder, by its path. Raises ValueError if one is faulty."""
    try:
        admitted(folder, folder=True)
        documents = [read_document(path) for path in sorted(folder.glob("*")) if is_data_file(path.name)]
        if faults := [fault for document in documents for fault in document.faults]:
            raise InputError(*faults)
    except InputError as error:
        raise ValueError(str(error)) from None
    return {document.file: document.data for document in documents}


def parse_document(content: bytes, path: Path) -> Document:
    file = str(path)
    text, warnings = decode(content, file)
    data, lines, repeats = parse_tree(text, file)
    if not isinstance(data, dict):
        found = "is empty" if data is None else "does not hold keys and values"
        raise InputError(Fault(f"{found}. `ec4 new` prints a file to start from.", file=file))
    faults = [Fault(message, field_name(key), file, line) for key, line, message in repeats]
    document = Document(data, file, path.parent, {key: (file, line) for key, line in lines.items()}, faults, warnings)
    if re.search(r"\d,\d|\.\d{3}\.\d", text):
        faults += [document.fault(*found) for found in doubtful_points(data, json=path.suffix.lower() == ".json")]
    return document


def is_schedule(path: Path) -> bool:
    """Whether a file holds a member a row, not one member. Old workbooks count, so that they get the right advice."""
    return path.suffix.lower() in (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")

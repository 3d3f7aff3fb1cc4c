"""Builds plain data from YAML events. Nothing is constructed, so nothing in a file can run."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from ec4.errors import Fault, InputError, fold, quoted
from ec4.model.keys import KeyPath

Repeat = tuple[KeyPath, int, str]

MAX_DEPTH = 20
MAX_KEYS = 1000
MAX_ITEMS = 50_000
"""Counted with every alias written out."""
TOO_DEEP = f"is nested deeper than the limit of {MAX_DEPTH} levels."

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[+-]?(?:\d+|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)")
_DECIMALS_AND_UNIT = re.compile(r"(?:\d+|\d{3}\.\d+)(?:e[+-]?\d+)?\s*[^\d\s.].*")


def parse_tree(text: str, file: str) -> tuple[Any, dict[KeyPath, int], list[Repeat]]:
    """The data, the line of each folded key path, and the keys that are repeated."""
    # DOS ends a file with Ctrl-Z.
    text = text.removesuffix("\x1a")
    # A no-break space, as pasted from a web page, would otherwise join a key.
    text = re.sub(r"(?m)^[ \u00a0-]+|:\u00a0", lambda found: found[0].replace("\u00a0", " "), text)
    try:
        return _Builder(text, file).document()
    except yaml.YAMLError as error:
        if (plain := _json_as_yaml(text)) is not None:
            try:
                return _Builder(plain, file).document()
            except yaml.YAMLError:
                pass
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else None
        problem = getattr(error, "problem", None) or getattr(error, "reason", "")
        if "nesting" in str(problem):
            raise InputError(Fault(TOO_DEEP, file=file, line=line)) from None
        fix = "Check the indentation, brackets, colons and quotes here."
        if stray := re.search(r"(?m)^[ \t]*(```|//|/\*)", text):
            line = text.count("\n", 0, stray.start()) + 1
            fix = "Remove the lines with ```." if stray[1] == "```" else "Remove this comment, or start it with #."
        elif line and "\t" in "".join(text.splitlines()[line - 1 : line]):
            fix = "Indent with spaces, not tabs."
        raise InputError(Fault(f"is not valid YAML or JSON: {problem}. {fix}", file=file, line=line)) from None


def _json_as_yaml(text: str) -> str | None:
    """JSON without the two things that YAML does not share with it: tabs and surrogate pairs."""
    try:
        json.loads(text)
        pair = r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w"
        return re.sub(pair, lambda found: json.loads(f'"{found[0]}"'), text.replace("\t", " "))
    except (ValueError, RecursionError):
        return None


def folded(path: Sequence[str | int]) -> KeyPath:
    return tuple([fold(part) if isinstance(part, str) else part for part in path])


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self._events: Iterator[Any] = yaml.parse(text, _LOADER)
        self._next: Any = next(self._events)
        self._file = file
        self._lines: dict[KeyPath, int] = {}
        self._repeats: list[Repeat] = []
        self._anchors: dict[str, tuple[Any, int, int]] = {}
        self._items = self._deepest = 0

    def document(self) -> tuple[Any, dict[KeyPath, int], list[Repeat]]:
        data = None
        while self._next is not None:
            event = self._take()
            if isinstance(event, yaml.DocumentStartEvent) and (found := self._node((), ())) is not None:
                if data is not None:
                    raise self._refuse(event, "holds a second document. Keep one to a file.")
                data = found
        return data, self._lines, self._repeats

    def _take(self) -> Any:
        event, self._next = self._next, next(self._events, None)
        return event

    def _refuse(self, event: Any, message: str) -> InputError:
        return InputError(Fault(message, file=self._file, line=event.start_mark.line + 1))

    def _node(self, path: KeyPath, at: KeyPath, flow: bool = False) -> Any:
        """`at` is the path, folded."""
        event, before, deepest = self._take(), self._items, self._deepest
        self._lines.setdefault(at, event.start_mark.line + 1)
        alias = isinstance(event, yaml.AliasEvent)
        if alias and event.anchor not in self._anchors:
            raise self._refuse(event, f"the alias *{event.anchor} has no anchor that ends before it.")
        value, size, depth = self._anchors[event.anchor] if alias else (None, 1, 0)
        self._items += size
        self._deepest = len(path) + depth
        if self._items > MAX_ITEMS:
            raise self._refuse(event, f"holds more than the limit of {MAX_ITEMS} items, aliases written out.")
        if self._deepest > MAX_DEPTH:
            raise self._refuse(event, TOO_DEEP)
        if not alias:
            if event.tag and not re.fullmatch(r"!|tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
                raise self._refuse(event, f"the tag {quoted(event.tag)} is not allowed. Write a plain value.")
            if isinstance(event, yaml.ScalarEvent):
                value = self._scalar(event, flow)
            elif isinstance(event, yaml.SequenceStartEvent):
                value = self._sequence(path, at, bool(event.flow_style))
            else:
                value = self._mapping(path, at, bool(event.flow_style))
            if event.anchor:
                self._anchors[event.anchor] = (value, self._items - before, self._deepest - len(path))
        self._deepest = max(self._deepest, deepest)
        return value

    def _scalar(self, event: Any, flow: bool, in_mapping: bool = False) -> str | None:
        if event.style:
            return str(event.value)
        text, last = str(event.value), event
        # Between brackets YAML splits `3,8 kN` at the comma. A number needs its unit, so only one reading is valid.
        while flow and self._goes_on(text, last, in_mapping):
            last = self._take()
            if in_mapping:
                if not isinstance(self._next, yaml.ScalarEvent) or self._next.value:
                    raise self._refuse(last, f"{quoted(last.value)} is not a key. Use a decimal point here.")
                self._take()  # the empty value that YAML gave to the supposed key
            text += f",{last.value}"
        return None if text in ("", "~", "null", "Null", "NULL") else text

    def _goes_on(self, text: str, last: Any, in_mapping: bool) -> bool:
        """Whether the next scalar is the rest of a number."""
        rest = self._next
        if not isinstance(rest, yaml.ScalarEvent) or rest.style or rest.start_mark is None or len(text) > 100:
            return False
        if rest.start_mark.index != last.end_mark.index + 1:
            return False
        if in_mapping:
            return text[-1:].isdigit() and bool(rest.value[:1].isdigit())
        return bool(_WHOLE.fullmatch(text) and _DECIMALS_AND_UNIT.fullmatch(rest.value))

    def _sequence(self, path: KeyPath, at: KeyPath, flow: bool) -> list[Any]:
        items: list[Any] = []
        while not isinstance(self._next, yaml.SequenceEndEvent):
            items.append(self._node((*path, len(items)), (*at, len(items)), flow))
        self._take()
        return items

    def _mapping(self, path: KeyPath, at: KeyPath, flow: bool) -> dict[str, Any]:
        items: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        first_lines: dict[str, int] = {}
        while not isinstance(event := self._take(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._refuse(event, "a key must be a plain word. Check the brackets here.")
            if len(items) + len(self._repeats) >= MAX_KEYS:
                raise self._refuse(event, f"holds more than the limit of {MAX_KEYS} keys side by side.")
            key, line = str(event.value), event.start_mark.line + 1 if event.start_mark else 0
            self._lines.setdefault(inner := (*at, fold(key)), line)
            if flow and isinstance(self._next, yaml.ScalarEvent) and not (self._next.anchor or self._next.tag):
                self._items += 1
                value: Any = self._scalar(self._take(), flow, in_mapping=True)
            else:
                value = self._node((*path, key), inner)
            sources = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(source, dict) for source in sources):
                for source in reversed(sources):  # of several, the first wins
                    merged |= source
            elif key in items:
                message = f"this key is already given on line {first_lines[key]}. Keep one of the two."
                self._repeats.append(((*path, key), line, message))
            else:
                items[key], first_lines[key] = value, line
        return merged | items

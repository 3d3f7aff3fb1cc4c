"""Changes a member's data by key paths such as `steel.section` or `loads.imposed.value`."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, get_origin

from ec4.errors import InputError, fold, quoted, suggest
from ec4.model.keys import Block, Field, KeyPath
from ec4.model.signature import unwrap
from ec4.reading.document import Document, field_path, is_data_file
from ec4.reading.validate import match_key
from ec4.reading.yaml_tree import MAX_DEPTH

# A schedule asks about the same few spellings in every row.
_match = lru_cache(maxsize=4096)(match_key)


class Words(list[str]):
    """Text that is a list where its key takes one, as `a+b`, and otherwise one name, as `S355J2+N`."""

    def __init__(self, items: Sequence[str], text: str) -> None:
        super().__init__(items)
        self.text = text


def amend(data: Mapping[str, Any], path: str, value: Any) -> dict[str, Any]:
    """A copy of the data with one value set, or removed if it is None. Raises ValueError for a path that fits nothing.

    A list item is named by its `name`, its `kind`, or its number as in `loads[2]`.
    """
    return amend_at(data, key_path(path), value)[0]


def amend_at(
    data: Mapping[str, Any], path: KeyPath, value: Any, model: type[Block] | None = None
) -> tuple[dict[str, Any], KeyPath]:
    """As `amend`, and where the value went. With the data's `model`, lists gain the items that they lack."""
    reached: list[str | int] = []
    return _set_key(data, path, value, model, reached), tuple(reached)


def key_path(text: str) -> KeyPath:
    try:
        path = field_path(".".join(part.strip() for part in re.sub(r"\s*\[", "[", text).split(".")))
    except ValueError:
        path = ()
    if not 0 < len(path) <= MAX_DEPTH:
        raise ValueError(f"{quoted(text)} is not a key path. Write one such as steel.section or loads[2].value.")
    return path


def overlap(a: KeyPath, b: KeyPath) -> bool:
    """Whether one path is the other, or lies within it."""
    return a[: len(b)] == b[: len(a)]


def with_blocks_read(document: Document, model: type[Block]) -> Document:
    """The document with each block that it keeps in a file of its own written out, so that it can be amended."""
    whole = replace(document, faults=[*document.faults])
    whole.data = _read_blocks(document.data, model, (), whole)
    return whole


def _read_blocks(data: Any, model: type[Block], path: KeyPath, whole: Document) -> Any:
    if isinstance(data, list | tuple):
        return [_read_blocks(item, model, (*path, index), whole) for index, item in enumerate(data)]
    if isinstance(data, str) and is_data_file(data):
        try:
            inner = whole.include(data, path)
        except InputError:
            return data  # validation reports it, at its key
        whole.faults += inner.faults
        data = inner.data
    if not isinstance(data, Mapping):
        return data
    return {
        key: _read_blocks(value, field.block, (*path, key), whole)
        if (field := _field(model, key)) and field.block
        else value
        for key, value in data.items()
    }


@lru_cache(maxsize=4096)
def _field(model: type[Block] | None, key: str | int) -> Field | None:
    name = match_key(key, model.fields()) if model else None
    return model.fields()[name] if model and name else None


@lru_cache(maxsize=4096)
def _is_list(model: type[Block] | None, key: str) -> bool:
    field = _field(model, key)
    return field is not None and get_origin(unwrap(field.annotation)[0]) is tuple


def _set(data: Any, path: KeyPath, value: Any, model: type[Block] | None, reached: list[str | int]) -> Any:
    if not path:
        return value
    return (_set_item if isinstance(data, list | tuple) else _set_key)(data, path, value, model, reached)


def _set_key(data: Any, path: KeyPath, value: Any, model: type[Block] | None, reached: list[str | int]) -> Any:
    head, rest = path[0], path[1:]
    if isinstance(head, int) or not (data is None or isinstance(data, Mapping)):
        raise ValueError(f"there is nothing that could hold {quoted(head + 1 if isinstance(head, int) else head)}.")
    changed = dict(data or {})
    field = _field(model, head)
    key = field.name if field else head
    if key not in changed and (spelt := _match(key, tuple(changed))) and _field(model, spelt) is field:
        key = spelt
    reached.append(key)
    inner = changed.get(key)
    if isinstance(value, Words) and field and not rest:
        value = list(value) if _is_list(model, head) or field.block else value.text
    if inner is None and value is None:
        reached += rest
    elif rest and not isinstance(inner, list | tuple) and _is_list(model, head):
        inner = _set_item([] if inner is None else [inner], rest, value, field and field.block, reached)
    else:
        inner = _set(inner, rest, value, field and field.block, reached)
    changed[key] = inner
    if inner is None:
        del changed[key]
    return changed


def _set_item(data: Any, path: KeyPath, value: Any, model: type[Block] | None, reached: list[str | int]) -> Any:
    items, label = list(data), path[0]
    if isinstance(label, int):
        index = label
        if label == len(items) and value is not None:
            items.append(None)
        elif not 0 <= label < len(items):
            raise ValueError(f"there is no item {label + 1}; the list has {len(items)}.")
    elif (found := _named(items, label)) is not None:
        index = found
    elif kind := _kind(model, label):
        if value is None:
            return items
        index = len(items)
        items.append({"kind": kind})
    elif len(items) <= 1 and _field(model, label):
        return _set_item(items, (0, *path), value, model, reached)
    else:
        known = [text for key in ("name", "kind") for text in _labels(items, key) if text]
        hint = suggest(label, known) if known else "Give its number in brackets, counting from 1."
        raise ValueError(f"no item has the name or kind {quoted(label)}. {hint}")
    reached.append(index)
    items[index] = _set(items[index], path[1:], value, model, reached)
    return [item for item in items if item is not None]


def _labels(items: Sequence[Any], key: str) -> list[str]:
    return [str(item.get(_match(key, tuple(item))) or "") if isinstance(item, Mapping) else "" for item in items]


def _named(items: Sequence[Any], label: str) -> int | None:
    for key in ("name", "kind"):
        found = [index for index, text in enumerate(_labels(items, key)) if fold(text) == fold(label)]
        if len(found) > 1:
            raise ValueError(f"{len(found)} items have the {key} {quoted(label)}. Give each a name, and use that.")
        if found:
            return found[0]
    return None


def _kind(model: type[Block] | None, label: str) -> str | None:
    field = _field(model, "kind")
    return _match(label, tuple(field.key.choices)) if field and field.key else None

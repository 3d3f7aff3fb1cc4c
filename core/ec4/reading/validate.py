"""Validates a document against a model, and lists all its faults at once."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar, cast

from pydantic import ValidationError

from ec4.errors import Fault, InputError, fold, suggest
from ec4.model.keys import Block, Field, KeyPath
from ec4.reading.document import Document, data_files_in, field_name, is_data_file

B = TypeVar("B", bound=Block)
VALUES_KEPT = 1000


class Findings(NamedTuple):
    faults: list[Fault]
    dropped: list[str]
    """The faulty fields, which the model leaves out."""
    changed: Collection[str] | None = None
    """The top-level keys that were read, if the rest was taken from an earlier model."""


class Earlier(NamedTuple):
    """A sound document and its model."""

    document: Document
    model: Block
    sound: dict[tuple[str, int], tuple[Any, Any]]
    """By key and identity, the values that it and those before it gave: as given, and as read."""


def validate(
    cls: type[B], document: Document, complete: bool = True, earlier: Earlier | None = None
) -> tuple[B, Findings]:
    """The model of all that is sound in the document, and the faults of the rest.

    What the document shares with an `earlier` one is not read again.
    """
    faults, changed = list(document.faults), None
    dropped: list[str] = []
    if earlier and document.data is earlier.document.data and _can_follow(cls, document, earlier):
        return cast(B, earlier.model), Findings(faults, dropped, ())
    # For a block that is known by its name: the files in a folder beside the document.
    context = {"files_in": lambda folder: data_files_in(document.folder / folder)}
    unseen: dict[str, Any] = {}
    try:
        if earlier and _can_follow(cls, document, earlier):
            before, sound = earlier.document.data, earlier.sound
            given = {key: value for key, value in document.data.items() if value is not before[key]}
            unseen = {key: value for key, value in given.items() if (key, id(value)) not in sound}
            part = cls.model_validate(unseen, context=context).__dict__ if unseen else {}
            read = {key: part[key] if key in unseen else sound[key, id(value)][1] for key, value in given.items()}
            model, changed = cast(B, earlier.model).model_copy(update=read), given.keys()
        else:
            model = cls.model_validate(document.data, context=context)
    except ValidationError:
        data = _tidy(cls, document.data, (), document, faults)
        while True:
            try:
                model = cls.model_validate(data, context=context)
                break
            except ValidationError as error:
                problems = error.errors()
                faults += [document.fault(problem["loc"], _message(problem)) for problem in problems]
                keys = [_innermost_key(data, problem["loc"]) for problem in problems]
                removed = [field_name(path) for holder, path in keys if path]
                for holder, path in keys:
                    holder.pop(path[-1] if path else None, None)
                if not removed:
                    raise InputError(*faults) from None
                dropped += removed
    if changed is not None and cls.all_faults is Block.all_faults:
        found = model.faults_within(_fields_among(cls, tuple(unseen)), complete, ())
    else:
        found = model.all_faults(complete)
    for path, message in found:
        name = field_name(path)
        if not any(_related(name, other) for other in dropped):
            faults.append(document.fault(path, message))
    if earlier and changed and not faults:
        if len(earlier.sound) >= VALUES_KEPT:
            earlier.sound.clear()
        for key, value in unseen.items():
            earlier.sound[key, id(value)] = value, model.__dict__[key]
    return model, Findings(faults, dropped, changed)


@lru_cache(maxsize=64)
def _fields_among(cls: type[Block], keys: tuple[str, ...]) -> list[Field]:
    return [field for key, field in cls.fields().items() if key in keys]


def _can_follow(cls: type[Block], document: Document, earlier: Earlier) -> bool:
    """Only if each key is read by itself, and the model has cached nothing."""
    hooks, (before, model, _) = cls.__pydantic_decorators__, earlier
    alone = not (hooks.model_validators or hooks.field_validators or cls.__pydantic_post_init__)
    same_keys = document.data is before.data or document.data.keys() == before.data.keys()
    uncached = type(model) is cls and len(model.__dict__) == len(cls.fields())
    return alone and same_keys and document.folder is before.folder and uncached


def _related(name: str, dropped: str) -> bool:
    """Whether a fault may only be the echo of a dropped field."""
    return any(a == b or a.startswith((f"{b}.", f"{b}[")) for a, b in ((name, dropped), (dropped, name)))


def match_key(key: object, names: Iterable[str]) -> str | None:
    """The name that a key spells, letter case and spacing aside, if only one does."""
    names = list(names)
    if key in names:
        return str(key)
    found = [name for name in names if fold(name) == fold(str(key))]
    return found[0] if len(found) == 1 else None


def _tidy(cls: type[Block], given: Any, path: KeyPath, document: Document, faults: list[Fault]) -> Any:
    """A copy with keys in their own spelling, unknown keys reported, and blocks read from the files that hold them."""
    if isinstance(given, str) and is_data_file(given):
        given = _included(given, path, document, faults)
    if not isinstance(given, Mapping):
        return given
    fields = cls.fields()
    tidy: dict[str, Any] = {}
    for key, value in given.items():
        name = match_key(key, fields)
        if name is None:
            faults.append(document.fault((*path, str(key)), f"unknown key. {suggest(str(key), fields)}"))
        elif name in tidy:
            faults.append(document.fault((*path, name), "is given twice, in two spellings. Keep one."))
        elif (block := fields[name].block) is None:
            tidy[name] = dict(value) if isinstance(value, Mapping) else value
        elif not fields[name].many:
            if value is not None:
                tidy[name] = _tidy(block, value, (*path, name), document, faults)
        else:
            items = value if isinstance(value, list | tuple) else [] if value is None else [value]
            tidy[name] = [_tidy(block, item, (*path, name, i), document, faults) for i, item in enumerate(items)]
    return tidy


def _included(name: str, path: KeyPath, document: Document, faults: list[Fault]) -> Any:
    try:
        inner = document.include(name, path)
    except InputError as error:
        faults += [document.fault(path, str(fault)) for fault in error.faults]
        return None
    faults += inner.faults
    return inner.data


def _message(problem: Mapping[str, Any]) -> str:
    if problem["type"] == "value_error":
        return str(problem["ctx"]["error"])
    if problem["type"] in ("model_type", "dict_type"):
        return "must hold keys and values, as in {key: value, key: value}."
    return f"{problem['msg'][:1].lower()}{problem['msg'][1:]}."


def _innermost_key(data: Any, path: KeyPath) -> tuple[dict[Any, Any], KeyPath]:
    """The last key on the path that the data has, and the mapping that holds it."""
    holder, found = {}, 0
    for depth, part in enumerate(path, 1):
        if isinstance(data, dict) and part in data:
            holder, found = data, depth
        elif not (isinstance(data, list) and isinstance(part, int) and part < len(data)):
            break
        data = data[part]
    return holder, path[:found]

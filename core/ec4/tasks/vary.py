"""One member, checked again and again with other values of a few keys."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ec4.errors import Fault, InputError, suggest
from ec4.model.keys import Block, Field, KeyPath
from ec4.reading.amend import amend_at, with_blocks_read
from ec4.reading.document import Document, field_name
from ec4.reading.job import Job, prepare, rules_and_type
from ec4.reading.marks import Marks
from ec4.reading.schedule.cells import cell_value, is_free_text
from ec4.reading.schedule.table import Column, read_column
from ec4.reading.spec import Rules
from ec4.reading.validate import VALUES_KEPT, match_key
from ec4.tasks.check import run
from ec4.tasks.result import Result

_NEVER = object()


def read_key(header: str) -> Column:
    """A key as a schedule's header gives it: a path, with or without a unit."""
    try:
        return read_column(0, " ".join(str(header).split()))
    except ValueError as error:
        raise InputError(Fault(str(error))) from None


class Varied:
    def __init__(self, document: Document, rules: Rules | None) -> None:
        self.rules, self.model, _ = rules_and_type(document, rules)
        self.document = with_blocks_read(document, self.model)
        self._job: Job | None = None
        self._last: Result | None = None
        self._set: dict[tuple[Column, str], tuple[str, Any, Any]] = {}

    def check(self, data: dict[str, Any], beside: "Varied | None" = None, verdicts_only: bool = False) -> Result:
        """The member is read only where it differs from the last one: that of `beside`, or else its own."""
        earlier = (beside or self)._job
        same = beside and earlier and earlier.document.data is data
        document = earlier.document if earlier and same else replace(self.document, data=data)
        self._job = prepare(document, self.rules, earlier=earlier)
        self._job.verdicts_only = verdicts_only
        self._last = run(self._job, earlier=self._last)
        return self._last

    def amended(self, data: dict[str, Any], key: Column, text: str) -> dict[str, Any]:
        """The data with the key set as a schedule's cell would set it. One number sets all of a list of equal ones."""
        # Each row of a grid sets the same values, and gets the very same objects, which need not be read again.
        top, before, after = self._set.get((key, text), ("", _NEVER, None))
        if data.get(top) is before:
            return {**data, top: after}
        try:
            value = text if is_free_text(key) else cell_value(text, key, Marks(), self.document.folder)
            changed, path = amend_at(data, key.path, value, self.model)
            items = _at(data, path)
            if isinstance(items, list | tuple) and items[1:] and isinstance(value, str):
                self._require_equal(items, key)
                changed = amend_at(data, key.path, [value] * len(items), self.model)[0]
        except ValueError as error:
            raise self.refusal(key, str(error)) from None
        if (top := str(path[0])) in data and top in changed:
            if len(self._set) >= VALUES_KEPT:
                self._set.clear()
            self._set[key, text] = top, data[top], changed[top]
        return changed

    def given(self, data: dict[str, Any], key: Column) -> tuple[Any, Field, Any]:
        """What the data holds for the key, or None; what the key is; and its default."""
        try:
            path = amend_at(data, key.path, "", self.model)[1]
            value = _at(data, path)
            if isinstance(value, list | tuple):
                self._require_equal(value, key)
                value = value[0] if value else None
            return value, *self._field(path)
        except ValueError as error:
            raise self.refusal(key, str(error)) from None

    def require(self, key: Column) -> None:
        """Refuses a key that this type of member does not have."""
        try:
            self._field(amend_at(self.document.data, key.path, "", self.model)[1], leaf=False)
        except ValueError as error:
            raise self.refusal(key, str(error)) from None

    def refusal(self, key: Column, message: str) -> InputError:
        return InputError(Fault(message, field_name(key.path), self.document.file))

    def _field(self, path: KeyPath, leaf: bool = True) -> tuple[Field, Any]:
        block: type[Block] | None = self.model
        for part in (part for part in path if isinstance(part, str)):
            if block is None:
                break  # a free name, as in `overrides`
            if (name := match_key(part, block.fields())) is None:
                raise ValueError(f"unknown key. {suggest(part, (self.model if part is path[0] else block).fields())}")
            found, default = block.fields()[name], block.model_fields[name].default
            block = found.block
        if leaf and block:
            raise ValueError(f"holds several keys. Name one of them: {', '.join(block.fields())}.")
        return found, default

    @staticmethod
    def _require_equal(items: Any, key: Column) -> None:
        if len({"".join(str(item).split()) for item in items}) > 1:
            name = field_name(key.path)
            raise ValueError(f"holds {len(items)} different values. Name one, as in {name}[1].")


def _at(data: Any, path: KeyPath) -> Any:
    for part in path:
        if isinstance(data, Mapping) and isinstance(part, str):
            data = data.get(part)
        elif isinstance(part, int):
            items = data if isinstance(data, list | tuple) else [data]
            data = items[part] if part < len(items) else None
        else:
            return None
    return data

"""Building blocks for member models: pydantic models whose fields are the inputs of clauses."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cache
from typing import Any, NamedTuple, Self, get_args, get_origin

from pydantic import BaseModel, ConfigDict
from pydantic_core import core_schema

from ec4.dimension import Dimension
from ec4.errors import fold, quoted, suggest
from ec4.model.signature import Kind, kind_of, unwrap
from ec4.units import COUNT, FLAG, TEXT

KeyPath = tuple[str | int, ...]
MAX_LIST = 200
TEXTS_KEPT = 64
_YES, _NO = ("true", "yes", "on", "y"), ("false", "no", "off", "n")


@dataclass(frozen=True)
class Key:
    """Annotates a field: the symbol under which clauses read it (or ""), and what it may hold.

    A number must be above zero, unless `least` says what else is allowed. `least` and `most` are in N and mm.
    """

    symbol: str
    title: str
    _: KW_ONLY
    required: bool = False
    choices: Sequence[str] = ()
    parse: Callable[[Any], Any] | None = None
    """Reads the field in place of its type, raising ValueError with the fix."""
    least: float | None = None
    most: float | None = None
    longest: int = MAX_LIST
    assumed: bool = False
    """Whether the default may be on the unsafe side, so that a result lists it among its assumptions."""
    offers: Callable[[], Iterable[str]] = tuple
    """Names from a catalogue, for a form or an editor to offer. Others may be valid too."""
    clears: Callable[[], Iterable[str]] = tuple
    """The keys beside this one that an offered name stands for. A form removes them when one is picked."""

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        bare, _, optional = unwrap(source)
        listed = get_origin(bare) is tuple
        if block_in(source):
            schema = handler(source)
            return core_schema.no_info_before_validator_function(self._listed, schema) if listed else schema
        # Pydantic hands over `Length` as a bare float, with its dimension in the schema made so far.
        dimension = handler(source).get("metadata", {}).get("dimension") or kind_of(source).dimension
        schema = core_schema.no_info_plain_validator_function(self.parse or self._reader(dimension))
        if listed:
            items = core_schema.tuple_schema([schema], variadic_item_index=0)
            schema = core_schema.no_info_before_validator_function(self._listed, items)
        return core_schema.nullable_schema(schema) if optional else schema

    def _reader(self, dimension: Dimension) -> Callable[[Any], Any]:
        """Members of one job share most of their texts, so each is read once."""
        known: dict[str, Any] = {}

        def read(given: Any) -> Any:
            if given.__class__ is not str:
                return self.read(dimension, given)
            if (value := known.get(given)) is None:
                if len(known) >= TEXTS_KEPT:
                    known.clear()
                value = known[given] = self.read(dimension, given)
            return value

        return read

    def _listed(self, given: Any) -> Any:
        items = given if isinstance(given, list | tuple) else [] if given is None else [given]
        if len(items) > self.longest:
            raise ValueError(f"has {len(items)} items; the limit is {self.longest}.")
        return items

    def read(self, dimension: Dimension, given: Any) -> Any:
        if dimension is TEXT:
            return self._text(given)
        if dimension is FLAG:
            if str(given).strip().lower() not in (*_YES, *_NO):
                raise ValueError(f"{quoted(given)} is neither yes nor no. Write true or false.")
            return str(given).strip().lower() in _YES
        value = dimension.parse(given)
        if value <= 0 if self.least is None else value < self.least:
            bound = "more than zero" if self.least is None else f"at least {dimension.show(self.least)}"
            raise ValueError(f"{quoted(given)} is too small. The {self.title} must be {bound}.")
        if self.most is not None and value > self.most:
            bound = dimension.show(self.most) + (f" ({self.most:.0%})" if "%" in dimension.units else "")
            raise ValueError(f"{quoted(given)} is too large. The {self.title} can be at most {bound}.")
        if dimension is COUNT and value % 1:
            raise ValueError(f"{quoted(given)} is not a whole number. Write one such as {round(value) or 1}.")
        return int(value) if dimension is COUNT else value

    def _text(self, given: Any) -> str:
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            hint = f"Use one of: {', '.join(self.choices)}." if self.choices else "Write a word or a line of text."
            raise ValueError(f"{'nothing is given' if given is None else 'this is not text'}. {hint}")
        text = str(given).strip()
        if not self.choices or text in self.choices:
            return text
        for choice in self.choices:
            if fold(choice) == fold(text):
                return choice
        raise ValueError(f"{quoted(text)} is not a known {self.title}. {suggest(text, self.choices)}")


def _how_to_give(key: Key, dimension: Dimension) -> str:
    """No one figure suits every length or force, so those get their units."""
    if dimension.unit and not key.choices:
        return f", with its unit ({', '.join([*dimension.units][:3])})"
    example = " or ".join(key.choices[:4]) or dimension.example
    return f", such as {example}" if example else ""


def block_in(annotation: Any) -> tuple[type["Block"], bool] | None:
    """The block that a field holds, and whether it holds a list of them."""
    bare = unwrap(annotation)[0]
    many = get_origin(bare) is tuple
    item = get_args(bare)[0] if many else bare
    return (item, many) if isinstance(item, type) and issubclass(item, Block) else None


class Input(NamedTuple):
    symbol: str
    kind: Kind
    title: str
    assumed: bool = False


class Field(NamedTuple):
    name: str
    key: Key | None
    annotation: Any
    block: type["Block"] | None
    many: bool


class Block(BaseModel):
    """A group of keys. Give every field a default, None if there is no sound one: a request for some values
    needs only their inputs, and `Key(required=True)` says what a full check needs."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def empty(cls) -> Self:
        """The block with every key left out, as a field's default. It puts off pydantic's work until first use."""
        return cls.model_construct()

    def faults(self) -> Iterable[tuple[str, str]]:
        """Keys that contradict each other, as (key, message)."""
        return ()

    @classmethod
    @cache
    def fields(cls) -> dict[str, Field]:
        found = {}
        for name, info in cls.model_fields.items():
            key = next((item for item in info.metadata if isinstance(item, Key)), None)
            annotation = info.rebuild_annotation()
            found[name] = Field(name, key, annotation, *(block_in(annotation) or (None, False)))
        return found

    @classmethod
    @cache
    def contents(cls, prefix: str) -> tuple[list[tuple[str, str, Input]], list[tuple[str, str, type["Block"]]]]:
        """The inputs and the single blocks that `Layout.read` takes from this block."""
        fields = cls.fields().values()
        inputs = [
            (
                item.name,
                prefix + item.name,
                Input(item.key.symbol, kind_of(item.annotation), item.key.title, item.key.assumed),
            )
            for item in fields
            if item.key and item.key.symbol
        ]
        # A Key on a block says that the member reads it at a place of its own.
        return inputs, [(f.name, f"{prefix}{f.name}.", f.block) for f in fields if f.block and not (f.many or f.key)]

    @classmethod
    @cache
    def _to_inspect(cls) -> list[Field]:
        return [item for item in cls.fields().values() if item.block or (item.key and item.key.required)]

    def all_faults(self, complete: bool, path: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
        """The faults of this block and those in it. If the member must be `complete`, missing keys are faults."""
        return self.faults_within(self._to_inspect(), complete, path)

    def faults_within(self, fields: Iterable[Field], complete: bool, path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
        """The block's own faults, and those in these fields."""
        found = [(((*path, *key.split(".")) if key else path), message) for key, message in self.faults()]
        data = self.__dict__
        for name, spec, annotation, block, many in fields:
            value = data[name]
            if value is None or (value.__class__ is tuple and not value):
                if complete and spec and spec.required:
                    hint = "" if block else _how_to_give(spec, kind_of(annotation).dimension)
                    found.append(((*path, name), f"is missing. Give the {spec.title}{hint}."))
            elif many:
                for index, item in enumerate(value):
                    found += item.all_faults(complete, (*path, name, index))
            elif block:
                found += value.all_faults(complete, (*path, name))
        return iter(found)

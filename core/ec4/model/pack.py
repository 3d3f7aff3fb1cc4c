"""A pack: clauses, parameters and member types under one name."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

from ec4.model.addition import Addition, extended
from ec4.model.clause import Clause, clause_of
from ec4.model.formula import Formula
from ec4.model.member import Member
from ec4.model.parameter import Amendment, Parameter

ClauseSource = ModuleType | Callable[..., Any]


T = TypeVar("T")


class Lazy(NamedTuple):
    """Stands for a class in a pack's `members` or `additions`, so that only a file that uses it pays to load it."""

    type_name: str
    """The member type that it is, or that it adds to."""
    path: str
    """As `package.module:Name`."""


def loaded(item: type[T] | Lazy) -> type[T]:
    if not isinstance(item, Lazy):
        return item
    module, _, name = item.path.partition(":")
    found: type[T] = getattr(import_module(module), name)
    return found


@dataclass(frozen=True, eq=False)
class Pack:
    """One layer of a rule set, or a part of one."""

    name: str
    title: str
    clauses: Sequence[ClauseSource] = ()
    """Clause functions, or modules of them. Checks are reported in this order."""
    members: Sequence[type[Member] | Lazy] = ()
    parameters: Sequence[Parameter] = ()
    amendments: Sequence[Amendment] = ()
    extends: str | Sequence[str] = ""
    """The pack that this one is stacked on, or several of which the first is the default."""
    includes: Sequence[str] = ()
    """Packs that share this one's layer."""
    based_on: str = ""
    """The edition whose checks this edition answers. Its rules hold here only if `borrows` names them."""
    borrows: Sequence[str] = ()
    """Of `based_on`: subjects, clause numbers, or clause ids and parameter symbols with * as a wildcard."""
    covers: Sequence[str] = ()
    """The member types that this edition has rules for, if not all."""
    neutral: bool = False
    """Statics, geometry and member models, which belong to no edition."""
    notice: str = ""
    """A warning that every result under this pack carries."""
    version: str = ""
    file: str = ""
    by_path: bool = False
    """Whether it is a user's annex file, which a SPEC names by its path."""
    note: str = ""
    """What `ec4 packs` says about it, such as what it leaves out."""
    references: Sequence[str] = ()
    """The publications that its sources name."""
    additions: Sequence[type[Addition] | Lazy] = ()
    """Keys and places for member types of other packs."""
    lacks: Sequence[str] = ()
    """Exceptions to the subjects and clause numbers in `borrows`, written in the same way."""
    formulas: Sequence[Formula] = ()
    """The clauses that its YAML holds."""
    tables: Sequence[str] = ()
    """The names of the tables that those may read."""

    @property
    def bases(self) -> tuple[str, ...]:
        return tuple(filter(None, [self.extends] if isinstance(self.extends, str) else self.extends))

    @property
    def is_empty(self) -> bool:
        return not (self.amendments or self.formulas or self.parameters or self.clauses)

    def all_clauses(self) -> Iterator[Clause]:
        """A formula's dimension and places are not final until it is in a rule set."""
        yield from self.python_clauses()
        yield from map(clause_of, self.formulas)

    def python_clauses(self) -> Iterator[Clause]:
        for source in self.clauses:
            if isinstance(source, ModuleType):
                functions = [item for item in vars(source).values() if _defined_in(item, source)]
            else:
                functions = [source]
            yield from (vars(function)["clause"] for function in functions)


class MemberTypes(Mapping[str, type[Member]]):
    """By name, each with all that these packs add to it. A type is put together when it is first asked for."""

    def __init__(self, packs: Sequence[Pack]) -> None:
        additions = (item for pack in packs for item in pack.additions)
        self._additions = [(item.type_name if isinstance(item, Lazy) else item.adds_to, item) for item in additions]
        self._owners = {member.type_name: member for pack in packs for member in pack.members}
        self._made: dict[str, type[Member]] = {}

    def __getitem__(self, name: str) -> type[Member]:
        if name not in self._made:
            adding = [item for type_name, item in self._additions if type_name == name]
            self._made[name] = extended(loaded(self._owners[name]), tuple(map(loaded, adding)))
        return self._made[name]

    def for_keys(self, name: str, keys: Iterable[Any]) -> type[Member]:
        """Without the additions, and without loading them, if the type's own keys are all that a file has."""
        owner = loaded(self._owners[name])
        return owner if all(map(owner.fields().__contains__, keys)) else self[name]

    def __contains__(self, name: object) -> bool:
        return name in self._owners

    def __iter__(self) -> Iterator[str]:
        return iter(self._owners)

    def __len__(self) -> int:
        return len(self._owners)


def _defined_in(item: object, module: ModuleType) -> bool:
    return getattr(item, "__module__", "") == module.__name__ and isinstance(getattr(item, "clause", None), Clause)

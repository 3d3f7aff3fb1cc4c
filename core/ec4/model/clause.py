"""A clause: one pure function, with its reference and the places and conditions under which it runs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, TypedDict, TypeVar, Unpack, get_args

from ec4.cached import cached_property
from ec4.errors import RuleError, quoted, suggest
from ec4.model.condition import Condition, parse_conditions, symbols_in, texts_in
from ec4.model.formula import Fit, Formula
from ec4.model.roles import Category as Category
from ec4.model.roles import Role as Role
from ec4.model.signature import Argument, Kind, plain_symbols, read_signature

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])

AtMost = tuple[T, T]
"""What a check returns: the effect, and the resistance that it may not exceed."""


@dataclass(frozen=True, eq=False)
class Clause:
    """A function, with the options that it was declared with."""

    function: Callable[..., Any]
    reference: str
    role: Role = "value"
    at: tuple[str, ...] = ()
    when: tuple[str, ...] = ()
    category: Category = "strength"
    equation: str = ""
    method: str = ""
    otherwise: str = ""
    replaces: bool = False
    adjusts: str = ""
    """The name under which it reads the value that its symbol would have without it."""
    unless_given: bool = False
    signed: bool = False
    always: bool = False
    recalled: bool = False
    reconstructed: bool = False
    filed_under: str = ""
    """The pack that its id names, if that is not the one that offers it. An id outlives a move."""
    of: tuple[str, ...] = ()
    """For a search, the checks or values whose worst it seeks. For an assumption, those that it bears on."""
    refine: int = 0
    """How often a search halves the gaps beside its worst candidate."""
    key: str = ""
    """The key that would settle an assumption."""
    safe: bool = False
    """Whether an assumption errs on the safe side, and so concerns only checks that do not pass."""
    warns: bool = False
    """Whether the text of an assumption, or of what is not checked, joins the warnings too."""
    instead: Mapping[str, Any] | None = None
    """For a note: values to pin for a second run, whose outcome ends the note's sentence."""
    formula: Formula | None = None
    """What an annex wrote, if the clause is not Python."""
    fit: Fit = Fit()  # noqa: RUF009

    @property
    def searches(self) -> bool:
        return self.role == "value" and bool(self.of)

    @cached_property
    def name(self) -> str:
        return self.function.__name__

    @cached_property
    def symbol(self) -> str:
        """`M_Rd__linear` and `M_Rd__equilibrium` are two clauses for `M_Rd`."""
        return self.name.partition("__")[0]

    @cached_property
    def title(self) -> str:
        return " ".join((self.function.__doc__ or self.name).partition("\n\n")[0].split()).removesuffix(".")

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return tuple(condition for text in self.when for condition in parse_conditions(text))

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """The symbols of its arguments and conditions."""
        known = "_signature" in vars(self)
        plain = None if known else plain_symbols(self.function)
        return (*([argument.symbol for argument in self.arguments] if plain is None else plain), *self.deciding)

    @cached_property
    def deciding(self) -> tuple[str, ...]:
        """The symbols of its conditions. A rule set asks this of every clause, so Python's are not parsed for it."""
        if self.formula:
            return tuple(symbol for condition in self.conditions for symbol in condition.symbols)
        return symbols_in(self.when)

    @cached_property
    def tested(self) -> tuple[tuple[str, str], ...]:
        """Each symbol that a condition compares with a text, and that text."""
        if self.formula:
            return tuple((symbol, text) for _, symbol, text in self.formula.texts())
        return tuple(pair for condition in self.conditions for pair in texts_in(condition.text))

    @cached_property
    def _signature(self) -> tuple[tuple[Argument, ...], Kind]:
        return read_signature(self.function)

    @property
    def arguments(self) -> tuple[Argument, ...]:
        return self._signature[0]

    @cached_property
    def kind(self) -> Kind:
        """The type of the result; for a check, of its effect and resistance; for a search, of one candidate."""
        kind = self._signature[1]
        return Kind(kind.dimension) if self.role == "check" or self.searches else kind


def clause_of(formula: Formula, fit: Fit = Fit()) -> Clause:  # noqa: B008
    """One object for each fit, so that two rule sets can see that they share it."""
    if fit not in formula.clauses:
        function, tables = partial(formula.run, fit), formula.tables_read
        # A report makes a heading of the module's name.
        vars(function).update(__name__=formula.name, __module__=f"annex.rules_of_{formula.pack.replace('.', '_')}")
        sources = dict.fromkeys(filter(None, (formula.source, *(table.source for table in tables))))
        clause = formula.clauses[fit] = Clause(
            function,
            "; ".join(sources) or formula.pack,
            formula.role,
            fit.at,
            (formula.when,) if formula.when else (),
            fit.category,
            replaces=fit.replaces,
            unless_given=formula.role == "value" or bool(formula.key),
            signed=fit.signed,
            recalled=formula.unverified or any(table.unverified for table in tables),
            of=formula.of,
            key=formula.key,
            formula=formula,
            fit=fit,
        )
        signature = tuple(Argument(symbol, symbol, None) for symbol in formula.arguments), Kind(fit.dimension)
        title = formula.title or fit.title or formula.symbol
        vars(clause).update(title=title, conditions=formula.conditions, _signature=signature)
    return formula.clauses[fit]


class Options(TypedDict, total=False):
    at: str | tuple[str, ...]
    when: str
    category: Category
    equation: str
    method: str
    otherwise: str
    replaces: bool
    adjusts: str
    unless_given: bool
    signed: bool
    always: bool
    recalled: bool
    reconstructed: bool
    filed_under: str
    of: str | tuple[str, ...]
    refine: int
    key: str
    safe: bool
    warns: bool
    instead: Mapping[str, Any]


class Clauses:
    """Declares clauses that share a standard and options. The decorated function stays callable as it is."""

    def __init__(self, standard: str = "", **options: Unpack[Options]) -> None:
        self._standard = standard
        # Options that are not set stay the class's defaults, so that each clause has few to copy.
        self._shared = _amend(object.__new__(Clause), options)

    def where(self, **options: Unpack[Options]) -> "Clauses":
        """These clauses with more options. A further `when` adds to the conditions."""
        narrower = Clauses(self._standard)
        narrower._shared = _amend(self._shared, options)
        return narrower

    def __call__(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause that computes the value it is named after."""
        return self._declare("value", reference, options)

    def check(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause that returns (effect, resistance), or whether a requirement is met."""
        return self._declare("check", reference, options)

    def guard(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause that raises BadInput if the member cannot exist."""
        return self._declare("guard", reference, options)

    def note(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause whose text, if it returns any, joins the result's warnings."""
        return self._declare("note", reference, options)

    def search(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause that returns candidates. Its value is the one that is worst for the checks named in `of`."""
        return self._declare("value", reference, _with_subject(options, "a search"))

    def assumption(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause whose text, if it returns any, is carried to the checks that rest on the symbols in `of`."""
        return self._declare("assumption", reference, _with_subject(options, "an assumption"))

    def not_checked(self, reference: str = "", **options: Unpack[Options]) -> Callable[[F], F]:
        """A clause whose text, if it returns any, names something that is asked of the member and left out."""
        return self._declare("not_checked", reference, options)

    def _declare(self, role: Role, reference: str, options: Options) -> Callable[[F], F]:
        def decorate(function: F) -> F:
            full = f"{self._standard} {reference}".strip()
            clause = _amend(self._shared, options, function=function, reference=full, role=role)
            if clause.adjusts and (clause.when or role != "value" or not clause.at):
                raise RuleError(f"{clause.name} adjusts a value, so it must be one, with `at` and without `when`.")
            function.__dict__["clause"] = clause
            return function

        return decorate


def _with_subject(options: Options, what: str) -> Options:
    if not options.get("of"):
        raise RuleError(f"{what} must name the checks or values that it concerns, as in of='bending'.")
    return options


def _amend(clause: Clause, options: Options, **more: Any) -> Clause:
    if not options.keys() <= Options.__optional_keys__:
        unknown = min(options.keys() - Options.__optional_keys__)
        raise RuleError(f"a clause has no option {quoted(unknown)}. {suggest(unknown, Options.__annotations__)}")
    if "category" in options and (category := options["category"]) not in get_args(Category):
        raise RuleError(f"{quoted(category)} is not a category of checks. {suggest(str(category), get_args(Category))}")
    # As `dataclasses.replace`, which would take a twentieth of a cold check.
    amended = object.__new__(Clause)
    (fields := amended.__dict__).update(clause.__dict__, **options, **more)
    if "at" in options and isinstance(at := options["at"], str):
        fields["at"] = (at,)
    if "of" in options and isinstance(of := options["of"], str):
        fields["of"] = (of,)
    if "when" in options:
        fields["when"] = (*clause.when, options["when"])
    return amended

"""A rule set: a stack of packs, merged into the producers of each symbol."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from ec4.engine.stacking.amendment import targets
from ec4.engine.stacking.borrowing import borrowed
from ec4.engine.stacking.foreign import without_foreign
from ec4.engine.stacking.formulas import fit_formulas
from ec4.engine.stacking.rule import Determined as Determined
from ec4.engine.stacking.rule import Rule as Rule
from ec4.engine.stacking.vocabulary import Vocabulary
from ec4.errors import Fault, InputError, RuleError, suggest
from ec4.model.pack import MemberTypes, Pack
from ec4.model.parameter import Parameter, Setting
from ec4.model.signature import Kind
from ec4.units import TEXT

Standing = Literal["sourced", "unverified", "without a source", "recommended"]


@dataclass(eq=False, repr=False)
class RuleSet:
    """The clauses and parameters of a stack of packs."""

    stack: Sequence[Pack]
    """The edition, then each later layer."""
    packs: Sequence[Pack]
    """The stack and all that it includes."""
    rules: Sequence[Rule]
    parameters: Mapping[str, Determined]
    foreign: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By pack, what it holds for another edition that it extends, and is left out here."""
    plans: dict[Any, Any] = field(default_factory=dict, init=False, repr=False)

    @property
    def names(self) -> list[str]:
        return [pack.name for pack in self.stack]

    @cached_property
    def annexes(self) -> list[str]:
        """The packs above the edition that set parameters or hold formulas."""
        return [pack.name for pack in self.stack[1:] if pack.amendments or pack.formulas]

    def standing(self, parameter: Parameter, setting: Setting) -> Standing | None:
        """How well a value is known to be the annex's. None if no annex has a say in it."""
        if setting.pack in self.annexes:
            return "unverified" if setting.unverified else "sourced" if setting.source else "without a source"
        return "recommended" if self.annexes and parameter.national else None

    def follows(self, symbol: str) -> bool:
        """Whether a parameter takes its leader's value, as it does unless it is set in the same layer or later."""
        determined = self.parameters[symbol]
        leader = determined.parameter.follows
        return bool(leader) and determined.layer < self.parameters[leader].layer

    def settings(self, symbol: str) -> Mapping[str, Setting]:
        """The rows in force for a parameter: none if the rule set lacks it."""
        determined = self.parameters.get(symbol)
        if determined and self.follows(symbol):
            return self.settings(determined.parameter.follows)
        return determined.rows if determined and not determined.gap else {}

    @cached_property
    def members(self) -> MemberTypes:
        return MemberTypes(self.packs)

    @cached_property
    def producers(self) -> dict[str, list[Rule]]:
        by_symbol = defaultdict(list)
        for rule in self.rules:
            by_symbol[rule.clause.symbol].append(rule)
        return dict(by_symbol)

    @cached_property
    def adjusters(self) -> dict[str, list[Rule]]:
        """The clauses that adjust a value, in the order of the stack: by its symbol, and by each earlier name."""
        found = {symbol: [rule for rule in rules if rule.clause.adjusts] for symbol, rules in self.producers.items()}
        return {
            name: rules for symbol, rules in found.items() for rule in rules for name in (symbol, rule.clause.adjusts)
        }

    @cached_property
    def deciding(self) -> frozenset[str]:
        """The symbols that conditions and tables read."""
        tested = {symbol for rule in self.rules for symbol in rule.clause.deciding}
        return frozenset(tested | {item.parameter.by for item in self.parameters.values()})

    @cached_property
    def consumed(self) -> frozenset[str]:
        """A formula that scales the value it replaces is no reader of its own result."""
        clauses = [rule.clause for rule in self.rules]
        read = {item for clause in clauses for item in clause.reads if not (clause.formula and item == clause.symbol)}
        return frozenset(read | {item.parameter.by for item in self.parameters.values()})

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.rules, (item.parameter for item in self.parameters.values()), self.members)

    @cached_property
    def homonyms(self) -> dict[str, list[str]]:
        """For each symbol that a formula reads, the member types in which it has another meaning."""
        read = {symbol for rule in self.rules if rule.clause.formula for symbol in rule.clause.reads}
        return {symbol: [found[0] for found in self.vocabulary.homonyms(symbol)] for symbol in read}

    def base_symbol(self, symbol: str, layer: int) -> str:
        """Under which the trace shows the value that a layer's formula replaces."""
        below = {rule.layer for rule in self.producers[symbol] if rule.clause.formula and rule.layer < layer}
        return f"{symbol}_base{len(below) + 1 if below else ''}"


def build_rule_set(stack: Sequence[Pack], find: Callable[[str, Pack], Pack]) -> RuleSet:
    """Merge a stack. `find` gives the pack that another one names."""
    edition = stack[0]
    base = list(_with_included(find(edition.based_on, edition), find)) if edition.based_on else []
    layers = [base] if base else []
    for pack in stack:
        seen = [earlier for layer in layers for earlier in layer]
        layers.append([item for item in _with_included(pack, find) if item not in seen])

    rules: list[Rule] = []
    parameters: dict[str, Determined] = {}
    faults: list[Fault] = []
    foreign: dict[str, Sequence[str]] = {}
    for layer, packs in enumerate(layers):
        below = [pack for earlier in layers[:layer] for pack in earlier]
        for index, pack in enumerate(packs := list(packs)):
            if others := [find(name, pack) for name in pack.bases if pack.bases[1:] and not _among(name, below)]:
                theirs = [item for other in others for item in _with_included(other, find)]
                packs[index], foreign[pack.name] = without_foreign(pack, below, theirs)
        for pack in packs:
            rules += [Rule(clause, clause.filed_under or pack.name, layer) for clause in pack.python_clauses()]
            _declare(pack, layer, parameters)
        for pack in packs:
            faults += _amend(pack, layer, parameters)
        if formulas := [formula for pack in packs for formula in pack.formulas]:
            declared = [item.parameter for item in parameters.values()]
            words = Vocabulary(rules, declared, MemberTypes([*below, *packs]))
            try:
                rules = [*rules, *fit_formulas(formulas, layer, words, parameters)]
            except InputError as error:
                raise InputError(*faults, *error.faults) from None
        for pack in (pack for pack in packs if pack.by_path and pack.parameters):
            faults += _misdeclared(
                pack,
                Vocabulary(
                    [rule for rule in rules if rule.layer < layer],
                    [item.parameter for item in parameters.values() if item.parameter.pack != pack.name],
                    MemberTypes(below),
                ),
            )
        if base and layer == 0:
            rules, parameters = _lend(edition, base, rules, parameters)
    if faults:
        raise InputError(*dict.fromkeys(faults))
    _check_declarations(rules, parameters)
    return RuleSet(tuple(stack), [pack for packs in layers for pack in packs], rules, parameters, foreign)


def _among(name: str, packs: Sequence[Pack]) -> bool:
    return any(pack.name == name for pack in packs)


def _misdeclared(pack: Pack, words: Vocabulary) -> Iterator[Fault]:
    """Of the parameters that an annex file declares."""
    for parameter in pack.parameters:
        leaders = {**words.parameters, **{item.symbol: item for item in pack.parameters if not item.follows}}
        leader, message = leaders.get(parameter.follows), ""
        if parameter.symbol in words.kinds or parameter.symbol in words.producers:
            message = "the rule set has this symbol already. Give it a name of its own, or replace it under 'clauses'."
        elif parameter.by and not words.listed(parameter.by) and Kind(TEXT) not in words.kinds.get(parameter.by, ()):
            texts = [symbol for symbol, kinds in words.kinds.items() if Kind(TEXT) in kinds]
            message = f"'by' must name a choice of the member. {suggest(parameter.by, texts)}"
        elif parameter.follows and (leader is None or leader.dimension is not parameter.dimension):
            message = f"'follows' must name a parameter of the same dimension. {suggest(parameter.follows, leaders)}"
        if message and parameter.where:
            yield replace(parameter.where, message=message)


def _with_included(pack: Pack, find: Callable[[str, Pack], Pack], path: tuple[str, ...] = ()) -> Iterator[Pack]:
    if pack.name in path:
        raise RuleError(f"Packs include each other in a circle: {' -> '.join((*path, pack.name))}.")
    inner = [item for name in pack.includes for item in _with_included(find(name, pack), find, (*path, pack.name))]
    yield from dict.fromkeys([*inner, pack])


def _declare(pack: Pack, layer: int, parameters: dict[str, Determined]) -> None:
    for parameter in pack.parameters:
        if parameter.symbol in parameters:
            other = parameters[parameter.symbol].parameter.pack
            if pack.by_path and parameter.where:
                message = f"{other} declares this parameter. To give it a value, put it under 'parameters'."
                raise InputError(replace(parameter.where, message=message))
            raise RuleError(f"The parameter {parameter.symbol} is declared by both {other} and {pack.name}.")
        rows = {row: replace(setting, layer=layer) for row, setting in parameter.recommended.items()}
        parameters[parameter.symbol] = Determined(parameter, rows)


def _amend(pack: Pack, layer: int, parameters: dict[str, Determined]) -> Iterator[Fault]:
    declared = {symbol: item.parameter for symbol, item in parameters.items()}
    seen: dict[tuple[str, str], Any] = {}
    for entry in pack.amendments:
        try:
            for parameter, rows, given in targets(entry, declared):
                current = parameters[parameter.symbol]
                setting = Setting(
                    parameter.parse(given), pack.name, entry.source, entry.unverified, layer, not entry.row
                )
                if any(seen.setdefault((parameter.symbol, row), setting.value) != setting.value for row in rows):
                    raise ValueError(f"gives {parameter.symbol} a second value, in another spelling. Keep one.")
                # What an edition did not borrow does not come back with the first row that it sets.
                kept = {} if current.gap else dict(current.rows)
                parameters[parameter.symbol] = replace(current, rows=kept | dict.fromkeys(rows, setting), gap="")
        except ValueError as error:
            yield replace(entry.where, message=str(error))


def _lend(
    edition: Pack, base: Sequence[Pack], rules: Sequence[Rule], parameters: Mapping[str, Determined]
) -> tuple[list[Rule], dict[str, Determined]]:
    """Mark each rule of the base edition as borrowed, or as a gap."""
    neutral = {pack.name for pack in base if pack.neutral}
    declared = {symbol: item.parameter for symbol, item in parameters.items()}
    taken = borrowed(edition, {rule.id: rule.clause for rule in rules}, declared)

    def marks(name: str, pack: str, symbol: str) -> dict[str, Any]:
        if pack in neutral:
            return {}
        return {"borrowed": True} if name in taken else {"gap": f"{edition.name} has no rule for {symbol}"}

    return (
        [replace(rule, **marks(rule.id, rule.pack, rule.clause.symbol)) for rule in rules],
        {symbol: replace(item, **marks(symbol, item.parameter.pack, symbol)) for symbol, item in parameters.items()},
    )


def _check_declarations(rules: Sequence[Rule], parameters: Mapping[str, Determined]) -> None:
    ids: dict[str, Rule] = {}
    first_layer = dict.fromkeys(parameters, -1)
    for rule in rules:
        symbol = rule.clause.symbol
        if rule.id in ids:
            modules = " and ".join(item.clause.function.__module__ for item in (ids[rule.id], rule))
            raise RuleError(f"{modules} both define {rule.id}. Tell them apart by a suffix, as in {symbol}__variant.")
        ids[rule.id] = rule
        if rule.clause.replaces and first_layer.get(symbol, rule.layer) == rule.layer:
            hint = suggest(symbol, first_layer) if first_layer else ""
            raise RuleError(f"{rule.id} replaces {symbol}, which no earlier layer produces. {hint}")
        first_layer.setdefault(symbol, rule.layer)

"""Finds the producer of each value, and binds each clause's arguments to their producers."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, islice
from math import inf
from typing import Any

from ec4.engine.planning.node import Blank, Call, Fixed, Gate, Gather, Given, Node, Pinned, Rejected, Select
from ec4.engine.planning.placing import AllPlaces, Placed, Placing, rename, ruled_out
from ec4.engine.stacking.rules import Determined, Rule, RuleSet
from ec4.errors import RuleError, suggest
from ec4.model.clause import Clause
from ec4.model.condition import Condition
from ec4.model.layout import ROOT, Entry, Layout, value_id
from ec4.model.parameter import NO_ROW
from ec4.model.signals import Absent, Signal
from ec4.model.signature import Argument, Kind
from ec4.units import FLAG, TEXT

_CHOICES = Kind(TEXT), Kind(FLAG)


class Wiring:
    def __init__(self, rules: RuleSet, layout: Layout, overrides: Mapping[str, Any]) -> None:
        self.rules, self.places = rules, AllPlaces(layout)
        self._values, self._overrides = layout.values, overrides
        self.given: dict[tuple[str, str], Given] = {}
        for index, entry in enumerate(map(Entry._make, layout.entries)):
            symbol, kind = entry.input.symbol, entry.input.kind
            if (symbol, entry.place) in self.given:
                raise RuleError(f"The member's layout gives {value_id(symbol, entry.place)} twice.")
            node = Given(symbol=symbol, place=entry.place, kind=kind, entry=entry, index=index)
            self.given[symbol, entry.place] = node
        self._stated = {symbol for symbol, _ in self.given}
        self._nodes: dict[tuple[str, str], Node | None] = {}
        self._gates: dict[tuple[Any, ...], Gate] = {}
        self._gathers: dict[tuple[Any, ...], Gather] = {}
        self._arguments: dict[str, dict[Argument, Node]] = defaultdict(dict)
        self._produced_at: dict[str, set[str]] = {}
        self.placing = Placing(rules, self.places, self.node, self._produce)

    def node(self, symbol: str, place: str) -> Node | None:
        """The value of a symbol at exactly this place."""
        if (symbol, place) not in self._nodes:
            node = self._adjusted(symbol, place) if symbol in self.rules.adjusters else self._produce(symbol, place)
            if self._overrides and node and not ruled_out(node) and (key := self._override_of(symbol, place)):
                node = Pinned(symbol=symbol, place=place, kind=node.kind, key=key, instead_of=node)
            self._nodes[symbol, place] = node
        return self._nodes[symbol, place]

    def everywhere(self, symbol: str) -> list[Node]:
        return [node for place in self.places.kinds if (node := self.node(symbol, place))]

    def within(self, symbol: str, place: str) -> list[Node]:
        """The values of a symbol at a place and at those that lie within it."""
        labels = (label for label in self.places.kinds if place in self.places.scope(label))
        return [node for label in labels if (node := self.node(symbol, label))]

    def symbols(self) -> list[str]:
        clauses = (rule.clause for rule in self.rules.rules if rule.clause.role in ("value", "check"))
        produced = [clause.symbol for clause in clauses if self.places.of_kinds(clause.at)]
        return list(dict.fromkeys([*produced, *self.rules.parameters, *(symbol for symbol, _ in self.given)]))

    def bind(self, call: Call) -> None:
        for condition in call.pending:
            reads = [self._nearest(symbol, call.place, call.rule) for symbol in condition.symbols]
            gate = Gate(kind=Kind(FLAG), condition=condition, reads=reads, gate=call.gate)
            call.gate = self._gates.setdefault((condition, call.gate, *reads), gate)
        clause, known = call.rule.clause, self._arguments[call.place]
        for argument in clause.arguments:
            # A clause that reads its own symbol may mean another value than its neighbours do.
            if argument.symbol == clause.symbol:
                call.bound.append((argument, self._argument(argument, call)))
            else:
                source = known.get(argument) or known.setdefault(argument, self._argument(argument, call))
                call.bound.append((argument, source))
        if call.rule.clause.role == "assumption":
            call.bears_on = [node for symbol in call.rule.clause.of for node in self._around(symbol, call)]

    def _around(self, symbol: str, call: Call) -> list[Node]:
        """Within the call's place or, failing that, nearest around it. A member of another shape may have none."""
        if symbol not in self.rules.producers and symbol not in self.rules.parameters and symbol not in self._stated:
            hint = suggest(symbol, self.symbols())
            raise RuleError(f"{call.rule.id} bears on {symbol}, which nothing produces. {hint}")
        outer = (node for label in self.places.scope(call.place) if (node := self.node(symbol, label)))
        return self.within(symbol, call.place) or list(islice(outer, 1))

    def _override_of(self, symbol: str, place: str) -> str | None:
        return next((key for key in (value_id(symbol, place), symbol) if key in self._overrides), None)

    def _nearest(self, symbol: str, place: str, reader: Rule) -> Node:
        scope = self.places.scope(place)
        if symbol == reader.clause.symbol:
            placed = self._placed(reader, place)
            if placed and placed.replaced:
                return placed.replaced
            scope = scope[reader.clause.function is _same :]
        for label in scope:
            if node := self.node(symbol, label):
                return node
        where = f" at {place}" if place else ""
        hint = suggest(symbol, [name for name in self.symbols() if name != symbol])
        raise RuleError(f"{reader.id} needs {symbol}{where}, which nothing produces there. {hint}")

    def _argument(self, argument: Argument, call: Call) -> Node:
        places = self.places.follow(call.place, argument.link) if argument.link else (call.place,)
        if places is None or (len(places) > 1 and not argument.many):
            raise RuleError(f"{call.rule.id} follows the link '{argument.link}', which '{call.place}' cannot give it.")
        nodes = [self._nearest(argument.symbol, place, call.rule) for place in places]
        for node in nodes:
            if argument.kind and not argument.kind.accepts(node.kind):
                raise RuleError(
                    f"{call.rule.id} takes {argument.symbol} as {argument.kind}, "
                    f"but {_producer(node)} gives it as {node.kind}."
                )
        kind = argument.kind or nodes[0].kind
        if argument.many:
            reads = [node for node in nodes if not ruled_out(node)]
            return self._gathers.setdefault((kind, *reads), Gather(kind=kind, reads=reads))
        nowhere = Absent("not_applicable", f"there is no '{argument.link}' here")
        return nodes[0] if nodes else Blank(kind=kind, absent=nowhere)

    def _placed(self, rule: Rule, place: str) -> Placed | None:
        return self.placing.at(rule, place) if rule.clause.formula else None

    def _adjusted(self, name: str, place: str) -> Node | None:
        """A new node for a value that clauses adjust, or for what it is before one of them."""
        rules, kinds = self.rules.adjusters[name], self.places.kinds[place]
        symbol, rules = rules[0].clause.symbol, [rule for rule in rules if not kinds.isdisjoint(rule.clause.at)]
        names = [*(rule.clause.adjusts for rule in rules), symbol]
        if name not in names:
            return None
        if index := names.index(name):
            rule, earlier = rules[index - 1], self.node(names[index - 1], place)
            if earlier and not ruled_out(earlier):
                return Call(symbol=name, place=place, kind=earlier.kind, rule=rule)
        node = self._produce(symbol, place)
        if node and name != symbol:
            if isinstance(node, Given | Fixed):
                raise RuleError(f"{rules[0].id} adjusts {node.id}, which no clause computes.")
            rename(node, name)
        return node

    def _produce(self, symbol: str, place: str, below: float = inf) -> Node | None:
        """A new node, from the clauses of the layers `below` a given one."""
        kinds, given = self.places.kinds[place], self.given.get((symbol, place))
        if symbol not in self.rules.producers and symbol not in self.rules.parameters:
            return given
        rules = [
            rule
            for rule in self.rules.producers.get(symbol, ())
            if rule.layer < below
            and not rule.clause.adjusts
            and (
                self._placed(rule, place)
                if rule.clause.formula
                else (not kinds.isdisjoint(rule.clause.at) if rule.clause.at else place == ROOT)
            )
        ]
        if given and given.entry.origin != "missing":
            for rule in rules:
                if not (rule.clause.unless_given or rule.clause.role == "not_checked"):
                    raise RuleError(f"{given.id} is produced by both the member's input and {rule.id}.")
            given.displaces = self._of_annex(given)
            return given
        parameter = self._parameter(symbol, place)
        if isinstance(parameter, Fixed):
            self._check_layers(rules, parameter)
            rules = [rule for rule in rules if rule.layer + bool(rule.clause.formula) > parameter.setting.layer]
        if not rules:
            return parameter or given
        first = self._placed(rules[0], place)
        if first and first.replaced and first.replaced.place != place:
            # The value is an outer place's, and holds here too where the formula's condition is not met.
            clause, kind = rules[0].clause, first.kind
            outer = _passing_on(symbol, symbol, kind, clause.title, "", self.rules.names[0])
            return self._choose(rules, place, Call(symbol=symbol, place=place, kind=kind, rule=outer))
        return self._choose(rules, place, parameter or given)

    def _of_annex(self, given: Given) -> Fixed | Rule | None:
        """What an annex says of a parameter that the member gives too."""
        if not self.rules.annexes or given.symbol not in self.rules.parameters:
            return None
        fixed = self._parameter(given.symbol, given.place)
        if not isinstance(fixed, Fixed) or fixed.kind != given.kind:
            return None
        later = [rule for rule in self.rules.producers.get(given.symbol, ()) if rule.layer >= fixed.setting.layer]
        return later[-1] if later else fixed if fixed.setting.pack in self.rules.annexes else None

    def _parameter(self, symbol: str, place: str) -> Node | None:
        determined = self.rules.parameters.get(symbol)
        if determined is None:
            return None
        parameter, kind = determined.parameter, Kind(determined.parameter.dimension)
        key = self.node(parameter.by, place) if parameter.by else None
        follows = parameter.follows and self._follows(determined)
        # A formula may give the leader a value of its own at an inner place.
        led = follows and any(self._placed(rule, place) for rule in self.rules.producers.get(parameter.follows, ()))
        unsaid = key if isinstance(key, Given) and key.entry.origin == "missing" else None
        usual = parameter.usual if unsaid or (key is None and place == ROOT) else ""
        if ((key is None) if parameter.by else (place != ROOT)) and not (led or usual):
            return None
        if follows:
            rule = _passing_on(symbol, parameter.follows, kind, parameter.title, parameter.reference, parameter.pack)
            return Call(symbol=symbol, place=place, kind=kind, rule=rule)
        row = usual or (NO_ROW if key is None else self._choice(key))
        if determined.gap or row not in determined.rows:
            reason = determined.gap or f"this rule set has no {symbol} for {parameter.by} {row or '(not given)'}"
            return Blank(symbol=symbol, place=place, kind=kind, absent=Absent("not_verified", reason))
        setting = determined.rows[row]
        held = setting.every_row and not self.places.kinds[ROOT].isdisjoint(parameter.relaxed_by_row)
        if held and setting.value and parameter.less_safe(row, setting.value):  # 0 leaves the limit to its cap
            setting = replace(parameter.recommended[row], layer=setting.layer)
        fixed = Fixed(symbol=symbol, place=place, kind=kind, determined=determined, setting=setting, row=row)
        if not usual:
            fixed.key = key
        elif len({setting.value for setting in determined.rows.values()}) > 1:
            fixed.presumes = unsaid
        return fixed

    def _follows(self, determined: Determined) -> bool:
        leader = determined.parameter.follows
        return leader in self._overrides or determined.layer < self.rules.parameters[leader].layer

    def _choice(self, node: Node) -> Any:
        """The value of a text or flag that is known before the run, or None."""
        if node.kind not in _CHOICES:
            return None
        if isinstance(node, Pinned):
            return self._overrides[node.key]
        if isinstance(node, Fixed):
            return node.setting.value
        return self._values[node.index] if isinstance(node, Given) else None

    def _choose(self, rules: Sequence[Rule], place: str, otherwise: Node | None) -> Node:
        """The clause that holds here. A later layer yields to an earlier one where its conditions are not met."""
        first = rules[0].clause
        if len(rules) == 1 and not (first.when or first.formula):
            return Call(symbol=first.symbol, place=place, kind=first.kind, rule=rules[0])
        self._check_layers(rules, None)
        # An edition that has its own form of a clause has no gap where that form does not apply.
        restated = {rule.clause.name for rule in rules if not rule.gap}
        rules = [rule for rule in rules if not (rule.gap and rule.clause.name in restated)]
        placed = self._placed(rules[0], place)
        symbol, kind = rules[0].clause.symbol, placed.kind if placed else rules[0].clause.kind
        options: list[Call] = []
        rejected: list[Rejected] = []
        for _, layer in groupby(sorted(rules, key=_precedence), key=_precedence):
            tried = [self._try(rule, place) for rule in layer]
            calls = [item for item in tried if isinstance(item, Call)]
            rejected += [item for item in tried if isinstance(item, Rejected)]
            options += calls
            if any(not call.pending for call in calls):
                if len(calls) > 1:
                    raise _doubled(calls[0].rule, calls[1].rule, place)
                otherwise = None
                break
        for call in options:
            call.rejected = rejected
        if not options:
            deciders = [node for item in rejected for node in item.deciders]
            absent = Absent("not_applicable", "; ".join(dict.fromkeys(item.reason for item in rejected)))
            rule = rejected[0].rule
            return otherwise or Blank(
                symbol=symbol, place=place, kind=kind, absent=absent, rule=rule, deciders=deciders
            )
        if len(options) == 1 and otherwise is None:
            return options[0]
        return Select(symbol=symbol, place=place, kind=kind, options=options, otherwise=otherwise)

    def _check_layers(self, rules: Sequence[Rule], parameter: Fixed | None) -> None:
        for index, rule in enumerate(rules):
            clause = rule.clause
            if parameter and not clause.replaces:
                raise RuleError(f"{parameter.id} is produced by both {_producer(parameter)} and {rule.id}.")
            for other in rules[:index]:
                alternatives = other.layer == rule.layer and clause.when and other.clause.when
                if not alternatives and not (clause.replaces and other.layer < rule.layer):
                    raise _doubled(other, rule, "")
                if (
                    clause.role == "value"
                    and not (clause.formula or other.clause.formula)
                    and clause.kind != other.clause.kind
                ):
                    raise RuleError(f"{rule.id} gives {clause.kind}, but {other.id} gives {other.clause.kind}.")

    def _try(self, rule: Rule, place: str) -> Call | Rejected:
        """Settle the conditions that rest on choices alone, so that the plan holds only what can apply."""
        placed = self._placed(rule, place)
        if placed and placed.lacks:
            return Rejected(rule, f"it needs {placed.lacks}, which is not known here", ())
        rule, kind, pending = (
            (placed.rule, placed.kind, [*placed.inherited]) if placed else (rule, rule.clause.kind, [])
        )
        met = []
        for condition in rule.clause.conditions:
            nodes = [self._leaf(symbol, place) for symbol in condition.symbols]
            known = [node for node in nodes if node and self._choice(node) is not None]
            holds = _settled(condition, [*map(self._choice, known)]) if len(known) == len(nodes) else None
            if holds is None:
                pending.append(condition)
            elif holds:
                met.append((condition, known))
            else:
                shown = [node.kind.dimension.show(self._choice(node)) for node in known]
                return Rejected(rule, rule.clause.otherwise or f"only when {condition.describe(shown)}", tuple(known))
        return Call(symbol=rule.clause.symbol, place=place, kind=kind, rule=rule, pending=pending, met=met)

    def _leaf(self, symbol: str, place: str) -> Node | None:
        """The nearest node of a symbol, unless a clause could produce it: that might lead back here."""
        if symbol not in self._produced_at:
            rules = self.rules.producers.get(symbol, ())
            self._produced_at[symbol] = {label for rule in rules for label in self.places.of_kinds(rule.clause.at)}
        for label in self.places.scope(place):
            if label in self._produced_at[symbol]:
                given = self.given.get((symbol, label))
                if given is None or given.entry.origin == "missing":
                    return None
            if node := self.node(symbol, label):
                return node
        return None


def _settled(condition: Condition, choices: Sequence[Any]) -> bool | None:
    """None if it has no value, which the run then reports."""
    try:
        return bool(condition.holds(*choices))
    except Signal:
        return None


def _precedence(rule: Rule) -> tuple[int, bool]:
    return -rule.layer, bool(rule.gap)


def _producer(node: Node) -> str:
    if isinstance(node, Pinned):
        return _producer(node.instead_of)
    if isinstance(node, Select):
        return node.options[0].rule.id
    if isinstance(node, Call | Blank) and node.rule:
        return node.rule.id
    return f"the parameter of {node.determined.parameter.pack}" if isinstance(node, Fixed) else "the member's input"


def _doubled(first: Rule, second: Rule, place: str) -> RuleError:
    fix = "Give each a condition that excludes the other." if first.layer == second.layer else "Declare replaces=True."
    return RuleError(f"{value_id(first.clause.symbol, place)} is produced by both {first.id} and {second.id}. {fix}")


def _same(leader: Any) -> Any:
    return leader


def _passing_on(symbol: str, leader: str, kind: Kind, title: str, reference: str, pack: str) -> Rule:
    """The step that hands a parameter the value of the one it follows, or a place that of the one around it."""
    clause = Clause(_same, reference)
    vars(clause).update(name=symbol, symbol=symbol, title=title, _signature=((Argument("leader", leader, kind),), kind))
    return Rule(clause, pack)

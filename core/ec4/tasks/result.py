"""The result of checking one member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, get_args

from ec4.cached import cached_property
from ec4.engine.running.change import changed_by
from ec4.engine.running.given import idle_pins, pins_used, unread_inputs
from ec4.engine.running.records import Assumption, Check, NotChecked, Skipped, Value, as_dicts
from ec4.engine.running.remarks import assumptions, not_checked, relaxations
from ec4.engine.stacking.rules import Standing
from ec4.engine.stacking.slips import slips
from ec4.errors import Ec4Error, quoted, suggest
from ec4.model.layout import normal_id
from ec4.tasks.calculation import Calculation
from ec4.tasks.json_text import dumps
from ec4.tasks.notebook import ShownInNotebooks

if TYPE_CHECKING:
    from ec4.engine.formula.step import Working

Status = Literal["pass", "fail", "incomplete"]
SCHEMA = 1
_VERDICT = attrgetter("verdict")


class NoValue(Ec4Error, LookupError):
    """The result has no value of that name, or more than one."""


class Result(ShownInNotebooks):
    """Checks, values and warnings. They are read from the trace when they are first asked for."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation = calculation
        self._job, self._trace, self._unchecked = calculation.job, calculation.trace, calculation.unchecked
        self.member: str = calculation.model.type_name
        self.name: str = calculation.model.name or Path(calculation.document.file).stem or self.member
        self.rules: list[str] = calculation.rules.names

    def __repr__(self) -> str:
        return f"<Result {self.name!r}: {self.status}>"

    @cached_property
    def status(self) -> Status:
        verdicts = set(map(_VERDICT, self._trace.outcomes.values()))
        if self._trace.others:
            verdicts.update(map(_VERDICT, self._trace.doubts))
        if "fail" in verdicts:
            return "fail"
        return "incomplete" if self._unchecked or "not_verified" in verdicts or "pass" not in verdicts else "pass"

    @cached_property
    def checks(self) -> list[Check]:
        checks = [self._advised(self._trace.check(node)) for node in self._trace.plan.checks]
        checks = list({check.id: check for check in (*checks, *self._trace.doubts)}.values())
        if self._unchecked or all(check.verdict == "not_applicable" for check in checks):
            reason = self._unchecked or "no check of this rule set applies to the member"
            whole = Check(
                "member", "The member as a whole", "", "", "not_verified", None, reason, (), "member", "scope"
            )
            checks.append(whole)
        return checks

    @cached_property
    def governing(self) -> Check | None:
        """The worst failure or, if none fails, the check with the highest utilisation."""
        node = self._trace.governing
        return self._advised(self._trace.check(node)) if node else None

    def _advised(self, check: Check) -> Check:
        """A failure names the safe-side defaults that it rests on, and the keys that would change them."""
        if check.verdict != "fail":
            return check
        advice = [item.worded for item in self.assumptions if item.safe and check.id in item.checks]
        return replace(check, reason=". ".join([check.reason or "", *advice])) if advice else check

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return assumptions(self._trace)

    @cached_property
    def not_checked(self) -> list[NotChecked]:
        return not_checked(self._trace)

    @cached_property
    def values(self) -> list[Value]:
        """In the order of calculation."""
        return self._trace.values()

    @cached_property
    def skipped(self) -> list[Skipped]:
        return self._trace.all_skipped()

    @cached_property
    def annex_values(self) -> dict[str, int]:
        """How many nationally determined values of each standing were used. Empty without an annex."""
        counts = self._trace.standings()
        return {standing: counts[standing] for standing in get_args(Standing)} if counts else {}

    @cached_property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(self._all_warnings()))

    def _all_warnings(self) -> Iterator[str]:
        trace = self._trace
        yield from (pack.notice for pack in trace.rules.stack if pack.notice)
        if self.annex_values:
            yield self._annex_line()
        yield from self._job.document.warnings
        yield from relaxations(trace) if trace.rules.annexes else ()
        used = pins_used(trace)
        for key in self._job.overrides:
            if key in used:
                yield f"Override: {key} is pinned to {trace.show(used[key])}"
            else:
                yield f"Override: {key} is pinned, but nothing in this calculation reads it"
        for node in trace.plan.notes:
            if trace.raw(node):
                rule = trace.rule(node)
                yield str(trace.raw(node)) + (
                    self._outcome(rule.clause.instead) if rule and rule.clause.instead else ""
                )
        yield from self._rules_without_effect()
        if not self._unchecked and (idle := idle_pins(trace)):
            yield f"Pinned, but no check rests on it: {', '.join(idle)}"
        if not self._unchecked and (unread := unread_inputs(trace)):
            yield f"Given, but read by no clause that applies: {', '.join(node.entry.field for node in unread)}"

    def _outcome(self, pins: Mapping[str, Any]) -> str:
        """What these pins would do to the member, and to the check that they move most."""
        other = Result(Calculation(*replace(self._job, overrides={**self._job.overrides, **pins}).settled(None)))
        return f", {changed_by(self.checks, other.checks)}, and the member's status is {other.status}"

    def _rules_without_effect(self) -> Iterator[str]:
        """What the author of a pack or an annex meant to count, and no check would show to be lost."""
        rules, run = self._trace.rules, self._trace.run
        for pack in rules.stack:
            if pack.by_path and pack.is_empty:
                yield f"The annex {Path(pack.file).name} sets no parameter, so it changes nothing"
        for slip in () if self._job.uncovered else slips(rules):
            if not any(slip.kind in kinds for _, kinds, _ in self._job.layout.places):
                yield slip.warning
        yield from () if self._job.uncovered else self._trace.plan.slips
        for node in self._trace.plan.asides:
            lack = run.lack(node)
            if lack and lack.why == "error" and lack.reason.startswith(f"{node.rule.id} "):
                yield lack.reason

    def _annex_line(self) -> str:
        counts = {sort: count for sort, count in self.annex_values.items() if count or sort != "without a source"}
        listed = ", ".join(f"{count} {sort}" for sort, count in counts.items())
        rules = self._trace.rules
        spec = "+".join(Path(pack.file).name if pack.by_path else pack.name for pack in rules.stack[1:])
        return f"Values used under {'+'.join(rules.annexes)}: {listed} (left unset); `ec4 packs {spec}` lists them"

    @cached_property
    def _by_id(self) -> dict[str, Value | Check | Skipped]:
        items: list[Value | Check | Skipped] = [*self.values, *self.checks, *self.skipped]
        return {item.id: item for item in items}

    def __getitem__(self, id: str) -> Value | Check | Skipped:
        return self._by_id[id]

    def find(self, name: str) -> list[Value | Check | Skipped]:
        """All that an id names, or a symbol at all its places."""
        wanted = normal_id(name)
        return [item for item in self._by_id.values() if wanted in (item.id, item.symbol)]

    def value(self, symbol: str, at: str = "") -> Any:
        """One value, by id or by symbol and place. The place may be left out if there is only one."""
        name = f"{symbol}@{at}" if at else symbol
        found = self.find(name)
        values = [item for item in found if isinstance(item, Value)]
        values = [item for item in values if item.id == normal_id(name)] or values
        if len(values) == 1:
            return values[0].value
        if values:
            raise NoValue(f"{name} has several places. Use one of: {', '.join(item.id for item in values)}.")
        if found and isinstance(found[0], Skipped):
            raise NoValue(f"{found[0].id} has no value: {found[0].reason}.")
        raise NoValue(f"There is no value {quoted(name)}. {suggest(name, (item.id for item in self.values))}")

    def working(self, id: str) -> "Working | None":
        """How a computed value or a check was worked out: its formula or method, and why its clause applied."""
        from ec4.engine.formula.step import working

        node = self._trace.nodes.get(normal_id(id))
        return working(self._trace, node) if node else None

    def _contents(self) -> dict[str, Any]:
        return {
            "schema": SCHEMA,
            "member": self.member,
            "name": self.name,
            "rules": self.rules,
            "status": self.status,
            "governing": self.governing.id if self.governing else None,
            "checks": self.checks,
            "values": self.values,
            "skipped": self.skipped,
            "annex_values": self.annex_values,
            "assumptions": self.assumptions,
            "not_checked": self.not_checked,
            "warnings": self.warnings,
        }

    def follow(self, id: str) -> "tuple[Result, str] | None":
        """For an input that another member's file gave: that member's result, and the value's id in it."""
        other: Any
        other, theirs = self._job.layout.taken.get(normal_id(id), (None, ""))
        if other is None:
            return None
        job = other.worked.job
        return Result(Calculation(job, job.trace(None, [theirs]))), theirs

    def to_dict(self) -> dict[str, Any]:
        data = self._contents()
        return data | {
            key: as_dicts(data[key]) for key in ("checks", "values", "skipped", "assumptions", "not_checked")
        }

    def to_json(self) -> str:
        return dumps(self._contents())

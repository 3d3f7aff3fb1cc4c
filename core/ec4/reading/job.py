"""From a member file to a job: a valid member, laid out under its rule set."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

from ec4.engine.planning.overrides import read_overrides
from ec4.engine.planning.plan import Wanted, plan_for
from ec4.engine.running.given import first_input
from ec4.engine.running.run import Run
from ec4.engine.running.trace import Trace
from ec4.engine.stacking.rules import RuleSet
from ec4.errors import Fault, InputError, RuleError, fold, quoted, suggest
from ec4.model.layout import Layout
from ec4.model.member import Member, Reading
from ec4.model.pack import loaded
from ec4.reading.document import Document, field_path, is_schedule, read_document
from ec4.reading.others import OtherFiles
from ec4.reading.registry import Registry, installed
from ec4.reading.spec import Rules, load_rules
from ec4.reading.validate import Earlier, match_key, validate

Source = str | PathLike[str] | Mapping[str, Any] | Document
DEFAULT_RULES = "en1994"
MOST_FALLBACKS = 6


@dataclass(eq=False, repr=False)
class Job:
    """A valid member under a rule set, ready to run."""

    document: Document
    rules: RuleSet
    model: Member
    layout: Layout
    overrides: Mapping[str, Any]
    uncovered: str = ""
    """Why the rule set cannot check this type of member."""
    readings: Sequence[tuple[Reading, Layout]] = ()
    verdicts_only: bool = False
    """Whether a full run leaves out the remarks, and the values that no check needs."""
    read: Earlier | None = None
    """For a later job that differs in a few keys."""

    def trace(self, names: Sequence[str] | None, also: Sequence[str] = (), earlier: Trace | None = None) -> Trace:
        """What an `earlier` trace has worked out and no difference reaches is taken over."""
        wanted = () if self.uncovered else None if names is None else tuple(names)
        run = self._run(self.layout, wanted, tuple(also), earlier.run if earlier else None)
        others = [
            (reading, Trace(self._run(layout, None, (), run), self.rules))
            for reading, layout in (self.readings if run.plan.checks and not run.refusals else ())
        ]
        trace = Trace(run, self.rules, others)
        if earlier:
            trace.reuse(earlier)
        return trace

    def settled(
        self, names: Sequence[str] | None, also: Sequence[str] = (), earlier: Trace | None = None
    ) -> tuple["Job", Trace]:
        """The trace and its job: this one, or that of the member which this one falls back to."""
        job, first = self, None
        for _ in range(MOST_FALLBACKS):
            watched = () if job.uncovered else job.model.watched()
            # Like is taken from like: the run as asked from the earlier one as asked, and so the one fallen back to.
            like = earlier and (earlier if first else earlier.first or earlier)
            trace = job.trace(names, (*also, *watched), first if first and not (earlier and earlier.first) else like)
            trace.first, first = first, first or trace
            other = job.model.fallback(trace.found) if watched and not trace.run.refusals else None
            if other is None:
                return job, trace
            others = job.layout.others
            assert isinstance(others, OtherFiles)
            other.lay_out(layout := Layout(other.type_name, others, job.layout.complete))
            job = replace(job, model=other, layout=layout, readings=others.readings(other, layout.complete))
        raise RuleError(f"A {self.model.type_name} falls back more than {MOST_FALLBACKS} times.")

    def _run(self, layout: Layout, names: Wanted, also: tuple[str, ...], earlier: Run | None) -> Run:
        names = "verdicts" if names is None and self.verdicts_only else names
        return Run(plan_for(self.rules, layout, self.overrides, names, also), layout.values, self.overrides, earlier)

    def refusals(self, trace: Trace) -> Iterator[Fault]:
        faults = []
        for call, refusal in trace.run.refusals:
            sources = [source for argument, source in call.bound if argument.name == refusal.argument]
            given = first_input(trace, sources[0] if sources else call)
            faults.append(self.document.fault(field_path(given.entry.field) if given else (), refusal.reason))
        return iter(dict.fromkeys(faults))


def open_document(source: Source) -> Document:
    if isinstance(source, Document):
        return source
    if isinstance(source, Mapping):
        return Document(dict(source))
    if not isinstance(source, str | PathLike):
        raise InputError(Fault(f"a member is a path or a dict, not {type(source).__name__}."))
    if is_schedule(Path(source)):
        message = "is a schedule, and this takes one member file. `ec4 check` and `ec4.check_schedule` run its rows."
        raise InputError(Fault(message, file=str(source)))
    return read_document(Path(source))


def prepare(
    source: Source,
    rules: Rules | None = None,
    complete: bool = True,
    above: OtherFiles | None = None,
    earlier: Job | None = None,
) -> Job:
    """Read and validate a member. Unless it must be `complete`, keys that a full check needs may be missing."""
    document = open_document(source)
    rule_set, cls, uncovered = rules_and_type(document, rules, whole=False)
    complete = complete and not _top_level(document, "only")
    known = earlier.read if earlier and earlier.layout.complete == complete else None
    model, (faults, dropped, changed) = validate(cls, document, complete, known)
    # With no kinds and no places, no clause runs.
    others = OtherFiles(document, rule_set, prepare, above)
    layout = Layout("" if uncovered else cls.type_name, others, complete)
    overrides: dict[str, Any] = {}
    if not uncovered:
        layout = _laid_out(model, layout, earlier, changed)
        faults += others.faults
        if dropped:
            layout.forget(dropped)
        if model.overrides:
            overrides, bad = read_overrides(model.overrides, rule_set, layout)
            faults += [document.fault(("overrides", name), message) for name, message in bad]
    readings = [] if uncovered or faults else others.readings(model, complete)
    job = Job(document, rule_set, model, layout, overrides, uncovered, readings)
    job.read = Earlier(document, model, known.sound if known and changed is not None else {})
    if faults:
        faults += job.refusals(job.trace(()))
        raise InputError(*sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
    return job


def _laid_out(model: Member, layout: Layout, earlier: Job | None, changed: Collection[str] | None) -> Layout:
    """Other files are worked out under the rule set, so nothing is taken from a member that names any."""
    others = earlier.layout.others if earlier and not earlier.uncovered else None
    if earlier and changed is not None and isinstance(others, OtherFiles) and not others.opened:
        if not changed:
            vars(layout).update(vars(earlier.layout), others=layout.others)
            return layout
        layout.parts = {name: part for name, part in earlier.layout.parts.items() if {name[0]}.issuperset(changed)}
    model.lay_out(layout)
    return layout


def _top_level(document: Document, key: str) -> Any:
    if key in document.data:
        return document.data[key]
    name = _spellings(tuple(document.data)).get(key)
    return None if name is None else document.data[name]


@lru_cache(maxsize=64)
def _spellings(names: tuple[Any, ...]) -> dict[str, Any]:
    return {str(name).strip().lower(): name for name in reversed(names)}


@lru_cache(maxsize=1)
def _default_rules(registry: Registry) -> RuleSet:
    return load_rules(DEFAULT_RULES, registry=registry)


def _file_rules(document: Document, spec: Any) -> RuleSet:
    if not all(isinstance(part, str) for part in (spec if isinstance(spec, list | tuple) else [spec])):
        raise InputError(document.fault(("rules",), "must name packs or annex files, as in en1994+uk."))
    try:
        return load_rules(spec, document.folder)
    except InputError as error:
        here = document.fault(("rules",), "")
        raise InputError(*(f if f.file else replace(here, message=f.message) for f in error.faults)) from None


def rules_and_type(document: Document, rules: Rules | None, whole: bool = True) -> tuple[RuleSet, type[Member], str]:
    """Unless it must be `whole`, the type may lack the additions that this document does not use."""
    stated = None
    if rules is not None:
        rule_set = load_rules(rules)
    else:
        stated = _top_level(document, "rules")
        rule_set = _default_rules(installed()) if stated is None else _file_rules(document, stated)
    given = _top_level(document, "member")
    name = given if isinstance(given, str) and given in rule_set.members else match_key(given, rule_set.members)
    if name:
        edition = rule_set.stack[0]
        own = (member.type_name for pack in rule_set.stack for member in pack.members)
        covered = not edition.covers or name in edition.covers or name in own
        cls = rule_set.members[name] if whole else rule_set.members.for_keys(name, document.data)
        return rule_set, cls, "" if covered else f"{edition.name} has no rules for a {name}"
    offered = [(member, pack) for pack in installed().packs() for member in pack.members]
    for member, pack in offered:
        if fold(member.type_name) == fold(str(given)):
            if rules is None and stated is None:
                return load_rules([pack]), loaded(member), ""
            home = DEFAULT_RULES if member.type_name in load_rules(DEFAULT_RULES).members else pack.name
            return (
                rule_set,
                loaded(member),
                f"{'+'.join(rule_set.names)} has no rules for it; they are in the pack {home}",
            )
    known = [member.type_name for member, _ in offered]
    found = "is missing." if given is None else f"{quoted(given)} is not a member type."
    raise InputError(document.fault(("member",), f"{found} {suggest(str(given or ''), known)}"))

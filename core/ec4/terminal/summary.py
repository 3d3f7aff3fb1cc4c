"""What `ec4 check` prints for one member."""

import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from textwrap import wrap

from rich.text import Text

from ec4.engine.running.records import Check, Skipped, Value, limit_text
from ec4.tasks.result import Result
from ec4.terminal.printing import STYLES, console, styled, table
from ec4.wording.checks import is_met_rule, marks_text, utilisation_text, worst_places
from ec4.wording.remarks import assumed, notes
from ec4.wording.symbols import condition
from ec4.wording.text import printable


def summary(result: Result, every_check: bool = False) -> list[Text | str]:
    """Each check at its worst place, or `every_check` at every place."""
    checks = result.checks if every_check else worst_places(result.checks, result.governing)
    lines: list[Text | str] = [
        styled(result.name, "bold") + styled(f"  {result.member}, {'+'.join(result.rules)}", "dim"),
        "",
        *_asked_values(result),
    ]
    rows: list[Sequence[Text | str]] = [("", "Check", "At", "Clause", "Util.", "Verdict")]
    met = [] if every_check else [check for check in checks if is_met_rule(check)]
    rows += [_row(check, check == result.governing) for check in checks if check not in met]
    lines += table(rows, right=(4,)) if rows[1:] else []
    lines += _left_out(result, checks, met)
    lines += ["", *_reasons(result.checks if every_check else checks)]
    lines += _listed("Assumed", assumed(result))
    lines += _listed("Not checked", [item.text for item in result.not_checked])
    lines += [styled(f"Note: {warning}", "yellow") for warning in notes(result)]
    return [*lines, _verdict(result)]


def _left_out(result: Result, listed: Sequence[Check], met: Sequence[Check]) -> Iterator[Text]:
    if met:
        closest = max(met, key=lambda check: round(check.ratio or 0, 9))
        rules = f"{len(met)} rules of detailing and scope are met; closest: " if met[1:] else "Met: "
        yield styled(f"   {rules}{', '.join(filter(None, (closest.title, limit_text(closest))))}.", "dim")
    if hidden := len(result.checks) - len(listed) + len(met):
        skipped = sum(check.verdict == "not_applicable" for check in result.checks)
        yield styled(f"   --all lists {hidden} more, of which {skipped} do not apply.", "dim")


def _listed(heading: str, texts: Sequence[str]) -> list[Text]:
    """On a terminal, a long entry wraps under its own first word."""
    width = console().width if sys.stdout.isatty() else sys.maxsize
    parts = (
        part
        for text in texts
        for part in wrap(
            printable(text),
            width,
            initial_indent="  - ",
            subsequent_indent="    ",
            break_long_words=False,
            break_on_hyphens=False,
        )
    )
    return [styled(f"{heading}:", "bold"), *map(styled, parts)] if texts else []


def _row(check: Check, governs: bool) -> Sequence[Text | str]:
    style = "bold" if governs else "dim" if check.verdict == "not_applicable" else ""
    verdict = styled(check.verdict, STYLES[check.verdict])
    if limit := limit_text(check):
        verdict += styled(f"  {limit}", "dim")
    if check.marks:
        verdict += styled(f" ({marks_text(check.marks)})", "yellow")
    cells = ("*" if governs else "", check.title, check.at, check.clause, utilisation_text(check))
    return (*(styled(cell, style) for cell in cells), verdict)


def _reasons(checks: Sequence[Check]) -> list[Text]:
    titles: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for check in checks:
        if check.reason:
            titles[check.verdict, check.reason][check.title] = None
    lines = []
    for (verdict, reason), found in titles.items():
        names = [*found] if len(found) <= 3 else [f"{len(found)} checks"]
        lines.append(
            styled(f"{verdict}: ", STYLES[verdict])
            + styled(f"{'; '.join(names)}: {condition(reason) if reason.startswith('only when ') else reason}")
        )
    return lines


def _asked_values(result: Result) -> list[Text | str]:
    items = [
        item
        for name in result.calculation.model.only
        for item in result.find(name)
        if isinstance(item, Value | Skipped)
    ]
    if not items:
        return []
    from ec4.terminal.explain import shown  # a full check does not pay for loading it

    rows = [(item.id, shown(result, item), item.clause) for item in items]
    return [*table([("Value", "", "Clause"), *rows]), ""]


def _verdict(result: Result) -> Text:
    line = styled(result.status.upper(), f"bold {STYLES[result.status]}")
    if check := result.governing:
        place = f", {check.at}" if check.at else ""
        size = f" at {utilisation_text(check)}" if check.utilisation is not None else ""
        line += styled(f"  * governing: {check.title}{place}{size}  ") + styled(f"[{check.id}]", "dim")
    return line

"""From what a check returned to its verdict."""

from math import inf, isfinite
from typing import Any, NamedTuple

from ec4.engine.running.records import GRAVITY, Verdict
from ec4.model.clause import Clause
from ec4.model.member import Reading
from ec4.model.signals import Absent

ROUNDING = 1e-12
"""A value that equals its limit may differ from it in the last binary digits."""


class Outcome(NamedTuple):
    verdict: Verdict
    utilisation: float | None = None
    reason: str | None = None
    effect: float | None = None
    resistance: float | None = None


def judge(returned: Any, clause: Clause, worded: bool = True) -> Outcome:
    """Compares effect with resistance. The utilisation is for reading and decides nothing."""
    if returned.__class__ is not tuple and (told := _without_figures(returned, clause)):
        return told
    try:
        effect, resistance = returned
        if effect.__class__ is not float or resistance.__class__ is not float:
            effect, resistance = float(effect), float(resistance)
    except (TypeError, ValueError):
        return Outcome("not_verified", reason=f"{clause.name} did not return an effect and a resistance")
    if not (isfinite(effect) and isfinite(resistance)):
        return Outcome("not_verified", reason="the effect or the resistance is not finite")
    utilisation = (0.0 if effect < 0.0 else effect) / resistance if resistance > 0.0 else inf
    if resistance > 0.0 and effect <= resistance * (1 + ROUNDING):
        # A detail at its limit does not use the member up, so the highest utilisation is always a loaded check's.
        shown = (utilisation if utilisation < 1.0 else 1.0) if clause.category in ("strength", "service") else None
        return Outcome("pass", shown, None, effect, resistance)
    unmet = _unmet(clause)
    show, against = clause.kind.dimension.show, "exceeds" if resistance > 0 else "is needed, against"
    reason = f"{show(effect)} {against} {show(resistance)}" if worded else None
    return Outcome(
        unmet, utilisation if unmet == "fail" and isfinite(utilisation) else None, reason, effect, resistance
    )


def _unmet(clause: Clause) -> Verdict:
    """Beyond its scope a method says nothing about the member, good or bad."""
    return "not_verified" if clause.category == "scope" else "fail"


def _without_figures(returned: Any, clause: Clause) -> Outcome | None:
    if isinstance(returned, Absent):
        verdict: Verdict = returned.why if returned.why in ("not_applicable", "fail") else "not_verified"
        return Outcome(verdict, reason=returned.reason)
    if isinstance(returned, bool):
        return Outcome("pass") if returned else Outcome(_unmet(clause), reason="the requirement is not met")
    return None


def badness(returned: Any, clause: Clause) -> tuple[int, float]:
    """For ranking. It is rounded, so that mirrored places are equal."""
    verdict, _, _, effect, resistance = judge(returned, clause, worded=False)
    if effect is None or resistance is None or resistance <= 0:
        return GRAVITY[verdict], inf if verdict == "fail" else 0.0
    return GRAVITY[verdict], round(effect / resistance, 9)


def reconciled(own: Outcome, other: Outcome, reading: Reading) -> Outcome:
    """A check under two readings of a key. Its verdict stands only if both agree."""
    sound = ("pass", "not_applicable")
    if own.verdict in (other.verdict, "not_verified") or (own.verdict in sound and other.verdict in sound):
        return own
    sides = f"{_told(own)} if {reading.taken}, but {_told(other)} if {reading.instead}"
    return Outcome("not_verified", reason=f"{sides}; give {reading.key}")


def _told(outcome: Outcome) -> str:
    verb = {"pass": "passes", "fail": "fails", "not_applicable": "does not apply", "not_verified": "is not verified"}
    return verb[outcome.verdict] + ("" if outcome.utilisation is None else f" at {outcome.utilisation:.2f}")

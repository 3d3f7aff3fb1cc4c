"""What a result is made of. Values are in the printed units: mm, kN, kNm, MPa."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any, Literal

from ec4.dimension import show_number

Origin = Literal["input", "default", "parameter", "override", "computed"]
Verdict = Literal["pass", "fail", "not_applicable", "not_verified"]
GRAVITY = {"not_applicable": 0, "pass": 1, "not_verified": 2, "fail": 3}


@dataclass(frozen=True, slots=True)
class Value:
    """A value in its printed unit, with its origin."""

    id: str
    symbol: str
    at: str
    value: Any
    unit: str
    origin: Origin
    clause: str
    pack: str
    inputs: tuple[str, ...]
    title: str
    rule: str = ""
    """The id of the clause that computed it."""
    source: str = ""
    """The key of an input, or the source of a parameter."""
    marks: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Check:
    """A check at one place, with its verdict."""

    id: str
    title: str
    at: str
    clause: str
    verdict: Verdict
    utilisation: float | None
    reason: str | None
    inputs: tuple[str, ...]
    symbol: str
    category: str
    effect: float | None = None
    resistance: float | None = None
    unit: str = ""
    pack: str = ""
    rule: str = ""
    marks: tuple[str, ...] = ()
    """Its own and those of all that it rests on."""

    @property
    def ratio(self) -> float | None:
        """Effect over resistance, for a detailing rule too."""
        if self.utilisation is None and self.effect is not None and self.resistance and self.resistance > 0:
            return self.effect / self.resistance
        return self.utilisation


@dataclass(frozen=True, slots=True)
class Skipped:
    """A value that was asked for and has no result."""

    id: str
    symbol: str
    at: str
    clause: str
    reason: str


@dataclass(frozen=True, slots=True)
class Assumption:
    """Something that the result takes on trust."""

    id: str
    text: str
    key: str | None
    """The key that would settle it."""
    checks: tuple[str, ...]
    safe: bool = False
    """Whether it errs on the safe side. Then `checks` holds only those that do not pass."""
    default: str = ""
    """The value taken, if it is no more than a key's default."""

    @property
    def worded(self) -> str:
        return self.text + (f" (see {self.key})" if self.key and self.key not in self.text else "")


def defaults_worded(defaults: Sequence[Assumption]) -> str:
    """Plain defaults in one sentence, those of a block together."""
    blocks: dict[str, list[str]] = {}
    for block, _, key, value in sorted((*(item.key or item.id).rpartition("."), item.default) for item in defaults):
        blocks.setdefault(block, []).append(f"{key} = {value}")
    parts = (f"{block}{': ' if keys[1:] else '.'}" * bool(block) + ", ".join(keys) for block, keys in blocks.items())
    return f"By default: {'; '.join(parts)}"


@dataclass(frozen=True, slots=True)
class NotChecked:
    """Something that the standard asks of the member, and that the result leaves out."""

    id: str
    text: str
    clause: str = ""


def as_dicts(records: Sequence[Any]) -> list[dict[str, Any]]:
    """Records of one type as plain data."""
    if not records:
        return []
    names = [item.name for item in fields(records[0])]
    values_of = attrgetter(*names)
    found = [dict(zip(names, values_of(record), strict=True)) for record in records]
    for name in (name for name, value in found[0].items() if isinstance(value, tuple)):
        for item in found:
            item[name] = list(item[name])
    return found


def limit_text(check: Check) -> str:
    """The two sides of a rule that is met and has no utilisation."""
    if check.verdict != "pass" or check.utilisation is not None or check.effect is None:
        return ""
    return f"{show_number(check.effect, 3)} ≤ {show_number(check.resistance, 3)} {check.unit}".rstrip()
